"""Runs an evaluator's methods on all cores, or on a cluster. Each worker builds its own, once."""

from __future__ import annotations

import threading
import time
import uuid
from collections import deque
from collections.abc import Callable, Generator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from math import ceil
from typing import Any, Self
from weakref import WeakSet

import cloudpickle
import loky

from ..spec.problems import Problem, problem
from .cluster import Cluster
from .monitor import Monitor
from .pool import Pool
from .tasks import Part, Task

_WORTH_A_POOL_S = 1.0  # less work than this is done sooner than workers start
_TASK_S = 0.2  # long enough to hide the cost of sending it, and short enough to cancel
_SHORT_TASK_S = 0.04
_MOST_ITEMS = 500  # in a task, as after a crash they are tried one by one
_UNMEASURED_TASKS = 8  # for each worker, when nothing is known of how long an item takes

Items = Sequence[tuple[Any, ...]]
Results = Generator[Any, None, None]


def core_count(asked: int | None) -> int:
    """The cores that were asked for, or all that this process is let use."""
    return int(asked or loky.cpu_count())


class Workers:
    """The evaluating processes, which start when there is enough to do and serve job after job.

    With a `scheduler`, its cluster does all the work and `count` becomes its threads.
    """

    def __init__(self, count: int | None, scheduler: str | None = None) -> None:
        self.count: int = core_count(count)
        self.lost = 0  # items that crashed or hung a worker twice
        self._scheduler = scheduler
        self._runner: Pool | Cluster | None = None

    def __enter__(self) -> Self:
        if self._scheduler:
            self._runner = cluster = Cluster(self._scheduler)
            self.count = cluster.threads
            self._threads = ThreadPoolExecutor(cluster.tasks_at_once)
        return self

    def __exit__(self, kind: object, *_: object) -> None:
        runner, self._runner = self._runner, None
        if runner is None:
            return
        self._threads.shutdown(wait=False, cancel_futures=True)
        runner.close()
        self._threads.shutdown()
        if kind is None and isinstance(runner, Cluster) and runner.failure is not None:
            raise runner.failure  # a caller took it for a fault of one design, and went on

    @property
    def has_started(self) -> bool:
        return self._runner is not None

    @property
    def problems(self) -> list[Problem]:
        """What a result must say of its evaluations."""
        return [problem("evaluations_lost", count=self.lost)] if self.lost else []

    def start(self, *modules: str) -> None:
        """Starts them, for work that is known to be long. No item then runs in this process.

        They import these modules at once, which their first job would otherwise wait for.
        """
        if self._runner is None:
            self._threads = ThreadPoolExecutor(self.count)
            self._runner = Pool(self.count, modules)

    def send(self, task: Task, recipe: bytes, cancelled: threading.Event) -> Future[list[Part]]:
        if self._runner is None:
            raise RuntimeError("the workers have not started")
        return self._threads.submit(self._runner.run, task, recipe, cancelled)


class Job:
    """One evaluator, built here and in each worker, whose methods are called on many items.

    Results never depend on how many workers there are, nor on which of them did the work, as long
    as the evaluator's methods keep nothing from one call to the next.
    """

    def __init__(self, workers: Workers, build: Callable[[Any], Any], recipe: Any) -> None:
        self.local = build(recipe)
        self.workers, self._id = workers, uuid.uuid4().hex
        self._recipe, self._pickled = (build, recipe), b""
        self._item_s: dict[str, float] = {}  # by method, of late
        self._longest_s: dict[str, float] = {}
        self._under_way: WeakSet[Results] = WeakSet()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        for results in list(self._under_way):
            results.close()
        self.local.close()

    def submit(
        self, method: str, items: Items, monitor: Monitor, lost: Callable[..., Any] | None = None
    ) -> Results:
        """Queue the items now, and yield their results in order. It ends early on a stop.

        Closing it cancels what has not started. `lost(*item)` stands in for the result of an item
        that crashes or hangs a worker twice.
        """
        if not self.workers.has_started:
            return self._run_here(method, items, monitor, lost)
        results = self._run_there(method, items, monitor, lost)
        next(results)  # which queues them, and enters the block that cancels them
        self._under_way.add(results)
        return results

    def _run_here(
        self, method: str, items: Items, monitor: Monitor, lost: Callable[..., Any] | None
    ) -> Results:
        spent_s = 0.0
        for done, item in enumerate(items):
            if monitor.stopped:
                return
            if spent_s > _TASK_S and spent_s / done * (len(items) - done) > _WORTH_A_POOL_S:
                self.workers.start()
            if self.workers.has_started:
                yield from self.submit(method, items[done:], monitor, lost)
                return
            started = time.perf_counter()
            result = getattr(self.local, method)(*item)
            item_s = time.perf_counter() - started
            spent_s += item_s
            self._note(method, spent_s / (done + 1), item_s)
            yield result

    def _run_there(
        self, method: str, items: Items, monitor: Monitor, lost: Callable[..., Any] | None
    ) -> Results:
        self._pickled = self._pickled or cloudpickle.dumps(self._recipe)
        cancelled = threading.Event()
        queued: deque[tuple[Items, Future[list[Part]]]] = deque()
        try:
            for chunk in self._chunks(method, items):
                longest_s = self._longest_s.get(method)
                task = Task(self._id, method, cloudpickle.dumps(chunk), len(chunk), longest_s)
                queued.append((chunk, self.workers.send(task, self._pickled, cancelled)))
            yield None
            while queued and not monitor.stopped:
                if wait([queued[0][1]], timeout=_TASK_S).done:
                    chunk, future = queued.popleft()
                    yield from self._unpacked(method, chunk, future.result(), lost)
        finally:
            cancelled.set()
            for _, future in queued:
                future.cancel()

    def _chunks(self, method: str, items: Items) -> list[Items]:
        """The items in chunks of even size, as many for each worker."""
        rounds = _UNMEASURED_TASKS
        if method in self._item_s:
            each = len(items) / self.workers.count
            # Of a short batch too, one worker must not be left with all the slow items.
            evening = min(rounds, int(each * self._longest_s[method] / _SHORT_TASK_S))
            rounds = max(evening, ceil(each * self._item_s[method] / _TASK_S))
        rounds = max(rounds, ceil(len(items) / self.workers.count / _MOST_ITEMS))
        size, count = len(items), min(len(items), rounds * self.workers.count)
        return [items[i * size // count : (i + 1) * size // count] for i in range(count)]

    def _unpacked(
        self, method: str, chunk: Items, parts: list[Part], lost: Callable[..., Any] | None
    ) -> Results:
        done = 0
        for part in parts:
            if part.results is None:
                if lost is None:
                    raise ChildProcessError(
                        "EPANET crashed or hung twice on the same design; "
                        "check the network with the simulate command, or try another search.seed"
                    )
                self.workers.lost += 1
                yield lost(*chunk[done])
            elif part.size:
                self._note(method, part.seconds / part.size, part.longest_s)
                yield from part.results
            if part.error is not None:
                raise part.error
            done += part.size

    def _note(self, method: str, item_s: float, longest_s: float) -> None:
        self._item_s[method] = max(item_s, 1e-6)
        self._longest_s[method] = max(longest_s, self._longest_s.get(method, 0.0))
