"""A machine's worker processes. An item that crashes or hangs one is found, and given up."""

from __future__ import annotations

import threading
from collections import OrderedDict

from . import serving
from .process import Died, Process, next_process
from .tasks import Part, Task

# An item hangs when it takes longer than all of these.
_LEAST_LIMIT_S = 10.0
_TIMES_LONGEST = 30
_TIMES_BUILD = 100  # tells of a huge network even if its first items were refused at once
_UNMEASURED_LIMIT_S = 60.0  # until one item of its kind has ended
_TRIES = 2  # of an item on its own: the first death may have come from outside
_TICK_S = 0.2
_KEPT_TIMES = 64


class Pool:
    """The worker processes of this machine. Each thread that runs a task gets one to itself."""

    def __init__(self, count: int = 0, modules: tuple[str, ...] = ()) -> None:
        """`count` processes start now and import those, and others start when they are needed."""
        self._all = [next_process(modules) for _ in range(count)]
        self._idle = self._all.copy()
        self._longest_s: OrderedDict[tuple[str, str], float] = OrderedDict()
        self._lock = threading.Lock()
        self._closed = threading.Event()
        threading.Thread(target=self._watch, daemon=True).start()

    def run(self, task: Task, recipe: bytes, cancelled: threading.Event) -> list[Part]:
        with self._lock:
            if self._closed.is_set():
                return []
            if not self._idle:
                self._all.append(Process())
                self._idle.append(self._all[-1])
            process = self._idle.pop()
        try:
            return self._run(process, task, recipe, cancelled)
        finally:
            with self._lock:
                self._idle.append(process)
            if self._closed.is_set():
                self.end_idle()

    def end_idle(self) -> None:
        with self._lock:
            while self._idle:
                self._all.remove(process := self._idle.pop())
                process.close()

    def close(self) -> None:
        with self._lock:
            self._closed.set()
            for process in self._all:
                process.retire()
        self.end_idle()

    def _watch(self) -> None:
        # Ticks are counted and no clock is read, so that a computer's sleep is not a hang.
        while not self._closed.wait(_TICK_S):
            for process in self._all.copy():
                process.tick(_TICK_S)

    def _run(
        self, process: Process, task: Task, recipe: bytes, cancelled: threading.Event
    ) -> list[Part]:
        parts: list[Part] = []
        done = strikes = 0
        is_suspect = False
        while done < task.size and not cancelled.is_set():
            loaded = process.load(task.job, recipe)
            if loaded.error is not None:
                return [*parts, loaded]
            end = done + 1 if is_suspect else task.size
            limit_s = serving.SLICE_S + self._limit_s(task, loaded.seconds)
            try:
                part = process.ask(
                    limit_s, serving.evaluate, task.items, task.job, task.method, done, end
                )
            except Died:
                # Only a death on its own counts against an item.
                is_suspect, strikes = True, strikes + (end == done + 1)
                if strikes < _TRIES:
                    continue
                part, is_suspect = Part(1, None), False
            parts.append(part)
            if part.error is not None:
                break
            if part.results is not None:
                self._note(task, part.longest_s)
            done, strikes = done + part.size, 0
        return parts

    def _limit_s(self, task: Task, build_s: float) -> float:
        known = task.longest_s, self._longest_s.get((task.job, task.method))
        by_items = (_TIMES_LONGEST * each for each in known if each is not None)
        return max(
            _LEAST_LIMIT_S, _TIMES_BUILD * build_s, max(by_items, default=_UNMEASURED_LIMIT_S)
        )

    def _note(self, task: Task, item_s: float) -> None:
        """Records how long items took, for the tasks that were queued before this was known."""
        with self._lock:
            key = task.job, task.method
            self._longest_s[key] = max(item_s, self._longest_s.get(key, 0.0))
            if len(self._longest_s) > _KEPT_TIMES:
                self._longest_s.popitem(last=False)
