"""A real Dask cluster on 127.0.0.1, started with the commands of docs/cluster.md."""

import json
import os
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import psutil

LOCAL = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]


def until(is_true):
    deadline = time.monotonic() + 60
    while not (found := is_true()):
        assert time.monotonic() < deadline
        time.sleep(0.02)
    return found


def has_ended(process):
    with suppress(psutil.NoSuchProcess):
        return process.status() == psutil.STATUS_ZOMBIE
    return True


class DaskCluster:
    def __init__(self, folder):
        self.folder, self.processes = folder, []

    def __enter__(self):
        file = self.folder / "scheduler.json"
        self.scheduler = self._dask("scheduler", "--port", "0", "--scheduler-file", file)
        until(lambda: file.exists() and file.read_text().endswith("}"))
        self.address = json.loads(file.read_text())["address"]
        return self

    def __exit__(self, *_):
        for process in self.processes:
            self.kill(process)

    def add_worker(self, *options, first_on_path=()):
        return self._dask("worker", self.address, "--nthreads", "1", *options, path=first_on_path)

    def await_workers(self, count):
        from distributed import Client

        with Client(self.address, set_as_default=False) as client:
            until(lambda: len(client.nthreads()) == count)

    def kill(self, process):
        with suppress(psutil.NoSuchProcess):
            for each in [process, *process.children(recursive=True)]:
                with suppress(psutil.NoSuchProcess):
                    each.kill()
        process.wait()

    def _dask(self, *arguments, path=()):
        variables = {
            "PYTHONPATH": os.pathsep.join(map(str, [*path, Path(__file__).parent])),
            "TMPDIR": str(self.folder),
        }
        with (self.folder / f"{len(self.processes)}.log").open("w") as log:
            process = psutil.Popen(
                [sys.executable, "-m", "dask", *arguments, *LOCAL],
                cwd=self.folder,
                env=os.environ | variables,
                stdout=log,
                stderr=subprocess.STDOUT,
            )
        self.processes.append(process)
        return process
