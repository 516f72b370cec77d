"""How a long job reports its progress, learns that it should stop, and knows what it may spend."""

from __future__ import annotations

import signal
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from copy import copy
from dataclasses import dataclass, field

from ..spec.shared_settings import DEFAULT_SEARCH_SECONDS
from ..spec.study import Study
from .checkpoint import Checkpoint


@dataclass(frozen=True)
class Progress:
    """How far a job has come."""

    stage: str  # a key of spec.messages.STAGES
    done: float  # the share of this stage, from 0 to 1
    best_tae: float | None = None


class Cancelled(KeyboardInterrupt):
    """The job was stopped before it had any design to return."""


@dataclass
class Monitor:
    """A job's link to its caller: it takes progress, and holds the stop and the checkpoint."""

    listener: Callable[[Progress], object] | None = None
    stop: threading.Event = field(default_factory=threading.Event)
    checkpoint: Checkpoint | None = None

    def part(self, first: float, last: float, offset_tae: float = 0.0) -> Monitor:
        """A monitor for a stretch of each stage, and for a part of the cost."""

        def listen(now: Progress) -> None:
            tae = None if now.best_tae is None else now.best_tae + offset_tae
            self.report(now.stage, first + (last - first) * now.done, tae)

        return Monitor(listen, self.stop, self.checkpoint)

    def report(self, stage: str, done: float = 0.0, best_tae: float | None = None) -> None:
        if self.listener is not None:
            self.listener(Progress(stage, min(done, 1.0), best_tae))

    @property
    def stopped(self) -> bool:
        return self.stop.is_set()

    def cancel_if_stopped(self) -> None:
        """Raises Cancelled after a stop, where there is no design to return yet."""
        if self.stopped:
            raise Cancelled

    @contextmanager
    def stopping_on_interrupt(self) -> Iterator[None]:
        """A context in which the first Ctrl-C asks for a stop, and a second interrupts."""
        is_main = threading.current_thread() is threading.main_thread()
        signals = (signal.SIGINT, signal.SIGTERM) if is_main else ()

        def handle(*_: object) -> None:
            if self.stopped:
                raise KeyboardInterrupt
            self.stop.set()

        before = {number: signal.signal(number, handle) for number in signals}
        try:
            yield
        finally:
            for number, handler in before.items():
                signal.signal(number, handler or signal.SIG_DFL)


class Budget:
    """What a search may spend: seconds, evaluations or both. Evaluations alone repeat exactly."""

    def __init__(self, study: Study) -> None:
        self.max_evaluations: int | None = study.search.evaluations
        self.max_seconds: float | None = study.search.seconds
        self.is_default = self.max_evaluations is None and self.max_seconds is None
        if self.is_default:
            self.max_seconds = DEFAULT_SEARCH_SECONDS
        self.evaluations = 0
        self._earlier_s = [0.0]  # spent before a checkpoint; all its parts hold this one list
        self._started_s = self._now_s()

    def _now_s(self) -> float:
        return time.monotonic() + self._earlier_s[0]

    @property
    def seconds(self) -> float:
        return self._now_s() - self._started_s

    @property
    def is_late(self) -> bool:
        return self.max_seconds is not None and self.seconds >= self.max_seconds

    def charge(self, evaluations: int, seconds: float) -> None:
        """Adds what an earlier run of the same search spent."""
        self.evaluations += evaluations
        self._earlier_s[0] += seconds

    def part(self, share: float) -> Budget:
        """A share of what is left, from now on. Add its evaluations to these when it is done."""
        part = copy(self)
        part.evaluations, part._started_s = 0, self._now_s()
        if self.max_evaluations is not None:
            part.max_evaluations = max(0, int(share * (self.max_evaluations - self.evaluations)))
        if self.max_seconds is not None:
            part.max_seconds = max(0.0, share * (self.max_seconds - self.seconds))
        return part

    @contextmanager
    def spending(self, share: float) -> Iterator[Budget]:
        """Such a part, whose evaluations are added to these when the context ends."""
        yield (part := self.part(share))
        self.evaluations += part.evaluations

    @property
    def spent(self) -> float:
        """The share that is used up; 1 or more when the search must end."""
        if 0 in (self.max_evaluations, self.max_seconds):
            return 1.0
        by_count = self.evaluations / self.max_evaluations if self.max_evaluations else 0.0
        by_time = self.seconds / self.max_seconds if self.max_seconds else 0.0
        return max(by_count, by_time)

    def allows(self, wanted: int) -> int:
        """How many of `wanted` more evaluations fit."""
        if self.spent >= 1:
            return 0
        return (
            min(wanted, self.max_evaluations - self.evaluations) if self.max_evaluations else wanted
        )
