"""How soon workers start, what a task costs, what a second worker gains, and that nothing grows."""

import os
import tempfile
import time
from pathlib import Path

import psutil

import standpipe
from standpipe.core.hydraulics.simulator import Simulator
from standpipe.core.search.monitor import Monitor
from standpipe.core.search.workers import Items, Job, Workers

TOWN = Path(__file__).resolve().parents[1] / "examples/town.gpkg"
BATCH = 32  # the next is sent only when this one is back, which is the worst case


class Evaluator:
    def __init__(self, inp_text: str) -> None:
        self.simulator = Simulator(inp_text)

    def close(self) -> None:
        self.simulator.close()

    def pid(self) -> int:
        return os.getpid()

    def compute(self, cpu_s: float) -> None:
        until = time.process_time() + cpu_s
        while time.process_time() < until:
            self.simulator.run()

    def sleep(self, seconds: float) -> None:
        time.sleep(seconds)


def timed(job: Job, method: str, items: Items, batches: int = 1) -> float:
    started = time.perf_counter()
    for _ in range(batches):
        list(job.submit(method, items, Monitor()))
    return time.perf_counter() - started


def seconds_with(count: int, text: str, method: str, item_s: float) -> float:
    with Workers(count) as workers, Job(workers, Evaluator, text) as job:
        workers.start()
        timed(job, method, [(0.1,)] * 6)
        timed(job, method, [(item_s,)] * 2)
        return timed(job, method, [(item_s,)] * BATCH, max(1, round(2 / BATCH / item_s)))


def footprint(process: psutil.Process) -> str:
    return f"{process.memory_info().rss / 1e6:.1f} MB and {process.num_fds()} files"


def main() -> None:
    with tempfile.TemporaryDirectory() as out:
        standpipe.convert(TOWN, out=out)
        text = Path(out, "network.inp").read_text()
    with Workers(1) as workers, Job(workers, Evaluator, text) as job:
        started = time.perf_counter()
        workers.start()
        [pid] = job.submit("pid", [()], Monitor())
        print(f"Start to first result: {time.perf_counter() - started:.2f} s")
        print(f"A task, there and back: {timed(job, 'pid', [()], 1000):.2f} ms")
        for items, batches in (("100,000", 2000), ("a million", 18_000)):
            timed(job, "pid", [()] * 50, batches)
            both = " | ".join(footprint(psutil.Process(each)) for each in (os.getpid(), pid))
            print(f"Parent and worker after {items} items: {both}")
    # Sleeping needs no free core, so it shows what the workers themselves lose.
    for method in ("sleep", "compute"):
        for item_s in (0.005, 0.05, 0.2):
            one, two = (seconds_with(count, text, method, item_s) for count in (1, 2))
            print(f"Items that {method} {1000 * item_s:.0f} ms: two workers gain {one / two:.2f}×")


if __name__ == "__main__":
    main()
