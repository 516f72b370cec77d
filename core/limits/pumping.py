"""When pumps run, and the checks of that against their rules."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from math import inf
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..hydraulics.project import Flags, Seconds
from ..hydraulics.results import HydraulicResults, is_running
from ..spec.problems import Problem
from ..spec.units import DAY_S, HOUR_S, MINUTE_S
from .checks import Check
from .limits import Limits

PUMPING_CODES = ("starts_many", "run_short", "rest_short", "run_forbidden")


def spells(times_s: Seconds, is_on: Flags) -> tuple[Seconds, Seconds, Flags]:
    """When each spell of running or of rest begins, how long it lasts, and whether it runs.

    The last of `times_s` is the end, which is joined to the beginning. With no change, none.
    """
    is_on = is_on[: len(times_s) - 1]
    changes = np.flatnonzero(is_on != np.roll(is_on, 1))
    begins_s = times_s[changes]
    return begins_s, np.diff(begins_s, append=begins_s[:1] + times_s[-1]), is_on[changes]


def starts_by_day(times_s: Seconds, is_on: Flags) -> NDArray[np.intp]:
    """How often one pump starts in each 24 hours."""
    begins_s, _, runs = spells(times_s, is_on)
    return np.bincount(begins_s[runs] // DAY_S, minlength=1)


def all_starts(times_s: Seconds, is_on: Flags) -> int:
    """The starts of all the pumps. `is_on` is by instant and pump."""
    return int(sum(starts_by_day(times_s, column).sum() for column in is_on.T))


def off_periods(off_hours: Collection[int], clock_start_s: int, period_s: int) -> Flags:
    """Whether each period of the day has a minute in these hours of the clock."""
    is_off = np.isin((np.arange(0, DAY_S, 60) + clock_start_s) // HOUR_S % 24, list(off_hours))
    return np.logical_or.reduceat(is_off, np.arange(0, DAY_S, period_s) // 60)


class Pumping(NamedTuple):
    """Which pumps run at each instant of a run."""

    ids: Sequence[str]
    times_s: Seconds
    is_on: Flags  # by instant and pump
    clock_start_s: int
    has_open_ends: bool = False  # the end of the run is not joined to its beginning

    @classmethod
    def of(cls, run: HydraulicResults, has_open_ends: bool = False) -> Pumping:
        is_on = is_running(run.pump_flow_m3s)
        return cls(run.pump_ids, run.times_s, is_on, run.clock_start_s, has_open_ends)

    def check(self, code: str, limits: Limits) -> Check:
        """The check of one of PUMPING_CODES."""
        worst = [self._worst(code, limits, column) for column in range(len(self.ids))]
        values, times_s = np.reshape(worst, (-1, 2)).T
        bounds = limits.bounds(code, self.ids)
        return Check(code, self.ids, values[None], bounds, times_s.astype(np.int64))

    def violations(self, limits: Limits) -> list[Problem]:
        """Every rule that is broken, for a search that has no whole results."""
        checks = (self.check(code, limits) for code in PUMPING_CODES if code in limits)
        return [missed for check in checks for missed in check.violations(limits)]

    def _worst(self, code: str, limits: Limits, column: int) -> tuple[float, int]:
        """One pump's worst value, and when it came."""
        times_s, is_on = self.times_s, self.is_on[:, column]
        if code == "run_forbidden":
            banned = list(limits.local_off_hours.get(self.ids[column], limits.off_hours))
            clock_s = np.array([times_s[:-1], times_s[1:] - 1]) + self.clock_start_s
            is_wrong = is_on[: len(times_s) - 1] & np.isin(clock_s // HOUR_S % 24, banned).any(0)
            return np.diff(times_s)[is_wrong].sum() / HOUR_S, times_s[is_wrong.argmax()]
        begins_s, lengths_s, runs = spells(times_s, is_on)
        is_seen = (begins_s > 0) | (not self.has_open_ends)
        if code == "starts_many":
            starts = np.bincount(begins_s[runs & is_seen] // DAY_S, minlength=1)
            return starts.max(), int(starts.argmax()) * DAY_S
        is_seen &= (begins_s + lengths_s < times_s[-1]) | (not self.has_open_ends)
        is_counted = is_seen & (runs if code == "run_short" else ~runs)
        pairs = zip(lengths_s[is_counted] / MINUTE_S, begins_s[is_counted], strict=True)
        return min(pairs, default=(inf, 0))
