"""Deadlines. A step that reaches its own stops as it would for the user."""

from __future__ import annotations

import time
from math import inf

from .monitor import Budget, Monitor

# After the budget, all that can be left out ends within this time, or longer in a larger network.
OVERTIME_S = 11.0


class TimedMonitor(Monitor):
    """A monitor that has also stopped from `ends_s` on, by `time.monotonic`.

    `budget` is cut short by that. A search, which is meant to use up its time, gives none.
    """

    def __init__(self, monitor: Monitor, budget: Budget | None, ends_s: float) -> None:
        super().__init__(monitor.listener, monitor.stop, monitor.checkpoint)
        self._budget, self.ends_s = budget, ends_s

    @property
    def left_s(self) -> float:
        return max(0.0, self.ends_s - time.monotonic())

    @property
    def is_late(self) -> bool:
        """Whether there is no time for the next piece of work, which the result then says."""
        if is_late := not self.left_s:
            self.cut_short()
        return is_late

    @property
    def stopped(self) -> bool:
        return self.is_cancelled or self.is_late

    @property
    def is_cancelled(self) -> bool:
        return self.stop.is_set()

    def cut_short(self) -> None:
        if self._budget:
            self._budget.cut_short()

    def within(self, share: float) -> TimedMonitor:
        """The monitor of a step that may take this share of the time that is left."""
        spared_s = (1 - share) * self.left_s if self.ends_s < inf else 0.0
        return TimedMonitor(self, self._budget, self.ends_s - spared_s)


def until_spent(monitor: Monitor, budget: Budget) -> TimedMonitor:
    """The monitor of a search, so that the end of its budget waits for no slow trial."""
    return TimedMonitor(monitor, None, budget.ends_s)
