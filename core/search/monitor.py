"""How a long job reports its progress, learns that it should stop, and knows what it may spend."""

from __future__ import annotations

import signal
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from copy import copy
from dataclasses import dataclass, field, replace
from math import inf, sqrt
from typing import Any

from ..spec.problems import Problem
from ..spec.shared_settings import DEFAULT_SEARCH_SECONDS
from ..spec.study import Study
from .checkpoint import Checkpoint

_SMALL_JUNCTIONS = 300  # with more, the default time grows as the root of their number
_GAIN_SHARE = 2e-4  # of a cost or a shortfall. Less is no gain
_FEW_STEPS = 20
_PATIENCE_SHARE = 0.15  # of the whole time: the shortest wait for a gain


@dataclass(frozen=True)
class Progress:
    """How far a job has come."""

    stage: str  # a key of spec.messages.STAGES
    done: float  # the share of this stage, from 0 to 1
    best_tae: float | None = None  # of a design that could be given now
    estimate_tae: float | None = field(default=None, kw_only=True)  # of one that has yet to pass
    warning: dict[str, Any] | None = field(default=None, kw_only=True)  # as in summary.json
    first_map: dict[str, Any] | None = None  # the sites of a segment, once they are ranked


class Cancelled(KeyboardInterrupt):
    """The job was stopped before it had any design to return."""


@dataclass
class Monitor:
    """A job's link to its caller: it takes progress, and holds the stop and the checkpoint."""

    listener: Callable[[Progress], object] | None = None
    stop: threading.Event = field(default_factory=threading.Event)
    checkpoint: Checkpoint | None = None
    started_s: float = field(default_factory=time.monotonic, kw_only=True)  # of the command
    _best_tae: float = field(default=inf, init=False)

    def part(self, first: float, last: float, offset_tae: float = 0.0) -> Monitor:
        """A monitor for a stretch of each stage, and for a part of the cost."""

        def listen(now: Progress) -> None:
            tae = None if now.best_tae is None else now.best_tae + offset_tae
            self.report(now.stage, first + (last - first) * now.done, tae, now.first_map)

        return Monitor(listen, self.stop, self.checkpoint)

    def without_costs(self) -> Monitor:
        """A monitor for a step whose costs are not those of the whole design."""

        def listen(now: Progress) -> None:
            self.report(now.stage, now.done, None, now.first_map)

        return Monitor(listen, self.stop, self.checkpoint)

    def estimating(self, sure_tae: float | None) -> Monitor:
        """A monitor for a search whose costs may rise when its designs are joined or proved.

        They go out as estimates. The best so far stays `sure_tae`, of a design that has passed.
        """

        def listen(now: Progress) -> None:
            if now.best_tae is not None:
                lower = now.best_tae if sure_tae is None or now.best_tae < sure_tae else None
                now = replace(now, best_tae=sure_tae, estimate_tae=lower)
            if self.listener is not None:
                self.listener(now)

        return Monitor(listen if self.listener else None, self.stop, self.checkpoint)

    def report(
        self,
        stage: str,
        done: float = 0.0,
        best_tae: float | None = None,
        first_map: dict[str, Any] | None = None,
    ) -> None:
        """Tells the listener. The best cost that it hears never rises."""
        if best_tae is not None:
            best_tae = self._best_tae = min(best_tae, self._best_tae)
        if self.listener is not None:
            self.listener(Progress(stage, min(done, 1.0), best_tae, first_map))

    def warn(self, found: Problem) -> None:
        """Tells the listener at once of a fault of the input, which is reason to stop."""
        if self.listener is not None:
            self.listener(Progress("reading", 1.0, warning=found.as_dict()))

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


@dataclass
class _Ledger:
    """What all the parts of one budget share."""

    whole_s: float
    earlier_s: float = 0.0  # spent before a checkpoint
    is_cut_short: bool = False
    gains: list[Gains] = field(default_factory=list)


class Budget:
    """What a search may spend: seconds, evaluations or both. Evaluations alone repeat exactly."""

    def __init__(self, study: Study, started_s: float | None = None, junctions: int = 0) -> None:
        """Its clock runs from `started_s`, or from now. The default time suits the junctions."""
        self.max_evaluations: int | None = study.search.evaluations
        self.max_seconds: float | None = study.search.seconds
        self.is_default = self.max_evaluations is None and self.max_seconds is None
        if self.is_default:
            self.max_seconds = DEFAULT_SEARCH_SECONDS * sqrt(max(1, junctions / _SMALL_JUNCTIONS))
        self.evaluations = 0
        self.lent_s = 0.0  # see `lending`
        self._ledger = _Ledger(self.max_seconds or inf)
        self._started_s = self._now_s() if started_s is None else started_s

    def _now_s(self) -> float:
        return time.monotonic() + self._ledger.earlier_s

    @property
    def seconds(self) -> float:
        return self._now_s() - self._started_s

    @property
    def left_s(self) -> float:
        """The time that is left. Infinite where there is no clock."""
        return inf if self.max_seconds is None else max(0.0, self.max_seconds - self.seconds)

    @property
    def ends_s(self) -> float:
        """When its time is up, by `time.monotonic`."""
        return time.monotonic() + (
            inf if self.max_seconds is None else self.max_seconds - self.seconds
        )

    @property
    def is_late(self) -> bool:
        return not self.left_s

    def cut_short(self) -> None:
        """Notes that a step was left out or ended early for lack of time, which the result says."""
        self._ledger.is_cut_short = True

    def breaks_off(self, monitor: Monitor) -> bool:
        """Whether a step must end here, as the run is stopped or is cut short for lack of time."""
        if is_late := self.is_late:
            self.cut_short()
        return is_late or monitor.stopped

    @property
    def is_cut_short(self) -> bool:
        return self._ledger.is_cut_short

    def gains(self) -> Gains:
        """The record of one search that begins now, on this budget."""
        self._ledger.gains.append(gains := Gains(self, _PATIENCE_SHARE * self._ledger.whole_s))
        return gains

    @property
    def would_gain(self) -> bool:
        """Whether more of it is likely to help, by the run's longest search."""
        longest = max(self._ledger.gains, key=lambda each: each.length, default=None)
        return self.is_cut_short or (longest.is_rising if longest else self.spent >= 1)

    @property
    def lacked_time(self) -> bool:
        """Whether that is so, and the clock ended the search, not a count of evaluations."""
        is_counted_out = self.evaluations >= (self.max_evaluations or inf)
        return self.max_seconds is not None and not is_counted_out and self.would_gain

    def charge(self, evaluations: int, seconds: float) -> None:
        """Adds what an earlier run of the same search spent."""
        self.evaluations += evaluations
        self._ledger.earlier_s += seconds

    def part(self, share: float, keep_s: float = 0.0) -> Budget:
        """A share of what is left, from now on, once `keep_s` seconds are set aside.

        Add its evaluations to these when it is done.
        """
        part = copy(self)
        part.evaluations, part._started_s = 0, self._now_s()
        if self.max_evaluations is not None:
            part.max_evaluations = max(0, int(share * (self.max_evaluations - self.evaluations)))
        if self.max_seconds is not None:
            part.max_seconds = max(0.0, share * (self.left_s - keep_s))
        return part

    @contextmanager
    def spending(self, share: float, keep_s: float = 0.0) -> Iterator[Budget]:
        """Such a part, whose evaluations are added to these when the context ends."""
        yield (part := self.part(share, keep_s))
        self.evaluations += part.evaluations

    @contextmanager
    def lending(self) -> Iterator[Budget]:
        """The whole default time for another command. This budget grows by what that takes."""
        own_s, part = self.max_seconds or 0.0, self.part(1.0)
        part.max_seconds = whole_s = self._ledger.whole_s
        self.max_seconds = own_s + whole_s
        yield part
        taken_s = min(part.seconds, whole_s)
        self.max_seconds, self.lent_s = own_s + taken_s, self.lent_s + taken_s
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


class Gains:
    """When one search last gained. On a default budget, it ends once that is long ago."""

    def __init__(self, budget: Budget, patience_s: float) -> None:
        self._budget, self._patience_s = budget, patience_s
        self._best: dict[object, tuple[float, float]] = {}
        self._steps, self._is_spent = 0, False
        self._began = self._gained = self._noted = self._now()

    def _now(self) -> float:
        """In seconds; or with no clock, in evaluations."""
        budget = self._budget
        return budget.evaluations if budget.max_seconds is None else budget.seconds

    def note(self, score: tuple[float, float], of: object = None) -> None:
        """Takes the shortfall and the cost of the best design so far, after each step.

        `of` tells apart the designs that a search improves side by side.
        """
        self._noted, self._steps = self._now(), self._steps + 1
        self._is_spent = self._budget.spent > 0.9
        shortfall, cost = self._best.setdefault(of, score)
        is_nearer = score[0] < (1 - _GAIN_SHARE) * shortfall
        is_cheaper = score[1] < cost - _GAIN_SHARE * abs(score[1])
        if is_nearer or (score[0] <= shortfall and is_cheaper):
            self._best[of], self._gained = score, self._noted

    @property
    def length(self) -> float:
        """How long the search has been seen to run."""
        return self._noted - self._began

    @property
    def is_rising(self) -> bool:
        """Whether it gained in the last third of that, or had too few steps to tell."""
        is_brief = self._is_spent and self._steps < _FEW_STEPS
        return is_brief or self._gained - self._began > 2 / 3 * self.length

    @property
    def have_ended(self) -> bool:
        """Whether the user set no budget, and it has waited as long as its last gain took."""
        waited_s = self._noted - self._gained
        return self._budget.is_default and waited_s > max(self._patience_s, self.length / 2)
