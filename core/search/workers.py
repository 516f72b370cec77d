"""Runs an evaluator's methods on all cores. Each process builds its own evaluator, once."""

from __future__ import annotations

import os
import runpy
import time
import uuid
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, Future, wait
from math import ceil
from pathlib import Path
from typing import Any, Self

import loky

from .monitor import Monitor

_LAUNCHER = str(Path(__file__).parents[1] / "launch.py")
_WORTH_A_POOL_S = 1.0  # less work than this is done sooner than workers start
_TASK_S = 0.2  # long enough to hide the cost of sending it, and short enough to cancel
_MOST_RESTARTS = 3
_KEPT_EVALUATORS = 4  # in a worker: a job is worked on beside a few others, and then never again
_ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")

_evaluators: dict[str, Any] = {}  # in a worker


def _evaluate(
    key: str,
    build: Callable[[Any], Any],
    recipe: Any,
    method: str,
    items: Sequence[tuple[Any, ...]],
) -> tuple[list[Any], float]:
    if key not in _evaluators:
        if len(_evaluators) >= _KEPT_EVALUATORS:
            _evaluators.pop(next(iter(_evaluators))).close()
        _evaluators[key] = build(recipe)
    started = time.perf_counter()
    results = [getattr(_evaluators[key], method)(*item) for item in items]
    return results, time.perf_counter() - started


class Workers:
    """The processes, which start when there is enough to do and then serve job after job."""

    def __init__(self, count: int | None) -> None:
        self.count: int = count or loky.cpu_count()
        self.pool: Any = None
        self._restarts = 0

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self.pool is not None:
            self.pool.shutdown(kill_workers=True)

    def start(self) -> None:
        """Start the processes, for work that is known to be long."""
        if self.pool is None and self.count > 1:
            self.pool = loky.ProcessPoolExecutor(
                self.count,
                initializer=runpy.run_path,
                initargs=(_LAUNCHER, {"PARENT_PID": os.getpid()}, "__worker__"),
                env=_ONE_THREAD,
            )

    def restart(self) -> None:
        self._restarts += 1
        if self._restarts > _MOST_RESTARTS:
            raise ChildProcessError("the worker processes keep dying; try search.workers = 1")
        self.pool.shutdown(kill_workers=True)
        self.pool = None
        self.start()


class Job:
    """Results never depend on how many workers there are, nor on which of them did the work.

    That holds as long as the evaluator's methods keep nothing from one call to the next.
    """

    def __init__(self, workers: Workers, build: Callable[[Any], Any], recipe: Any) -> None:
        self.local = build(recipe)
        self._workers = workers
        self._job = uuid.uuid4().hex, build, recipe
        self._item_s: float | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.local.close()

    def submit(
        self, method: str, items: Sequence[tuple[Any, ...]], monitor: Monitor
    ) -> Iterator[Any]:
        """Queue the items now, and yield their results in order. It ends early on a stop."""
        pool = self._workers.pool
        if pool is None or self._item_s is None:
            return self._run_here(method, items, monitor)
        size = max(1, min(ceil(len(items) / self._workers.count), int(_TASK_S / self._item_s)))
        chunks = [items[i : i + size] for i in range(0, len(items), size)]
        return self._collect(method, [(c, pool, self._send(method, c)) for c in chunks], monitor)

    def _run_here(
        self, method: str, items: Sequence[tuple[Any, ...]], monitor: Monitor
    ) -> Iterator[Any]:
        started = time.perf_counter()
        for done, item in enumerate(items, 1):
            if monitor.stopped:
                return
            yield getattr(self.local, method)(*item)
            elapsed_s = time.perf_counter() - started
            self._item_s = elapsed_s / done
            is_long = elapsed_s > _TASK_S and self._item_s * (len(items) - done) > _WORTH_A_POOL_S
            if is_long:
                self._workers.start()
            if self._workers.pool is not None:
                yield from self.submit(method, items[done:], monitor)
                return

    def _send(self, method: str, chunk: Sequence[tuple[Any, ...]]) -> Future[Any]:
        future: Future[Any] = Future()
        try:
            future = self._workers.pool.submit(_evaluate, *self._job, method, chunk)
        except BrokenExecutor as error:
            future.set_exception(error)
        return future

    def _collect(self, method: str, tasks: list[Any], monitor: Monitor) -> Iterator[Any]:
        for chunk, pool, future in tasks:
            while True:
                if monitor.stopped:
                    return
                if not wait([future], timeout=_TASK_S).done:
                    continue
                if not isinstance(future.exception(), BrokenExecutor):
                    break
                if pool is self._workers.pool:
                    self._workers.restart()
                pool, future = self._workers.pool, self._send(method, chunk)
            results, seconds = future.result()
            self._item_s = max(seconds / len(results), 1e-6)
            yield from results
