"""One worker process as its parent sees it: asked one thing at a time, and started anew if it dies.

Each has a pipe of its own. In an executor's shared queue one death breaks every task, nobody knows
whose it was, and nobody knows which process already has a recipe.
"""

from __future__ import annotations

import multiprocessing
import os
import runpy
import shutil
import signal
import sys
import tempfile
import threading
import uuid
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from math import inf
from multiprocessing.connection import wait
from pathlib import Path
from typing import Any

from loky.backend.process import LokyProcess

from . import serving
from .tasks import Part

_LAUNCHER = str(Path(__file__).parents[1] / "launch.py")
_ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")
_ENVIRONMENT = {**_ONE_THREAD, "PYTHONSAFEPATH": "1"}  # a user's random.py must not be imported
_KEPT_EVALUATORS = 6  # a job is worked on beside a few others, and then never again
_LOADING_S = 300.0
_MOST_FAILED_STARTS = 3
_STARTING = threading.Lock()
_ahead: list[Process] = []


class Died(Exception):
    """The process crashed, was killed, or ran out of time."""


class Process:
    """One worker process, which is started again if it dies."""

    def __init__(self, modules: tuple[str, ...] = ()) -> None:
        self._modules = modules
        self._build_s: dict[str, float] = {}  # by the jobs that it holds, the last used last
        self._left_s = inf
        self._lock = threading.Lock()
        self._process: Any = None
        self._is_retired = False
        self._scratch = Path(tempfile.gettempdir(), f"standpipe-{uuid.uuid4().hex}")
        self._start()

    def load(self, job: str, recipe: bytes) -> Part:
        """Have it build the job's evaluator, unless it has. The part has the time that took."""
        for _ in range(_MOST_FAILED_STARTS):
            with suppress(Died):
                return self._load(job, recipe)
        raise ChildProcessError(
            "a worker process keeps dying as it starts or loads the network; "
            "check the free memory, and lower search.workers"
        )

    def ask(
        self, limit_s: float, function: Callable[..., Part], first: bytes, *arguments: Any
    ) -> Part:
        """Call the function there. Its `first` argument is already pickled."""
        self._left_s = limit_s
        try:
            self._pipe.send((limit_s, function, arguments))
            self._pipe.send_bytes(first)
            answer: Part = self._pipe.recv()
        except (EOFError, OSError):
            self.close()
            raise Died from None
        finally:
            self._left_s = inf
        return answer

    def tick(self, seconds: float) -> None:
        """Kills it, from another thread, once it has used up the time for its question."""
        with self._lock:
            self._left_s -= seconds
            if self._left_s < 0:
                self._kill()

    def retire(self) -> None:
        """Kills it for good, from another thread."""
        with self._lock:
            self._is_retired = True
            self._kill()

    def close(self) -> None:
        with self._lock:
            self._kill()
            if self._process is not None:
                self._process.join()
                self._pipe.close()
                shutil.rmtree(self._scratch, ignore_errors=True)
            self._process = None
        self._build_s.clear()

    def _kill(self) -> None:
        if self._process is None or self._process.exitcode is not None:
            return
        with suppress(OSError):  # it has just ended
            if sys.platform == "win32":
                self._process.terminate()
            else:
                os.kill(self._process.pid, signal.SIGKILL)

    def _start(self) -> None:
        with _STARTING, self._lock:
            if self._is_retired:
                raise Died
            self._pipe, theirs = multiprocessing.Pipe()
            with theirs:
                given = {"ARGUMENTS": (theirs, os.getpid(), self._modules)}
                arguments = _LAUNCHER, given, "__worker__"
                process = LokyProcess(
                    target=runpy.run_path, args=arguments, daemon=True, env=_ENVIRONMENT
                )
                process.start()
            self._process, self._has_greeted, self._left_s = process, False, inf

    def _await_greeting(self) -> None:
        # On Windows, one that dies before it has taken its end of the pipe leaves the pipe open.
        if self._pipe in wait([self._pipe, self._process.sentinel], _LOADING_S):
            with suppress(EOFError, OSError):
                self._pipe.recv()
                self._has_greeted = True
                return
        self.close()
        raise Died

    def _load(self, job: str, recipe: bytes) -> Part:
        if self._process is None:
            self._start()
        if not self._has_greeted:
            self._await_greeting()
        if job not in self._build_s:
            oldest = next(iter(self._build_s)) if len(self._build_s) >= _KEPT_EVALUATORS else None
            if oldest is not None:
                del self._build_s[oldest]
            loaded = self.ask(_LOADING_S, serving.load, recipe, job, oldest, self._scratch)
            if loaded.error is not None:
                return loaded
            self._build_s[job] = loaded.seconds
        self._build_s[job] = self._build_s.pop(job)
        return Part(0, None, self._build_s[job])


@contextmanager
def started_ahead(modules: tuple[str, ...]) -> Iterator[None]:
    """A context in which the first worker is under way already. One is never too many."""
    _ahead.append(Process(modules))
    try:
        yield
    finally:
        if _ahead:
            _ahead.pop().close()


def next_process(modules: tuple[str, ...]) -> Process:
    return _ahead.pop() if _ahead else Process(modules)
