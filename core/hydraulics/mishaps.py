"""One mishap after another at the same instant, such as a fire at each hydrant in turn."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import ExitStack
from typing import NamedTuple, TypeVar

from .project import Link, Option
from .simulator import UNBALANCED, Simulator

T = TypeVar("T")

# With more junctions than this, a solve for each of them takes many seconds.
LARGE_NETWORK = 3000
# EPANET's accuracy is a share of all the flows together. In a large network it would stop while
# the few pipes that feed a fire are still metres out.
_SETTLED_M = 0.0005
_MOST_TRIALS = 30


class Share(NamedTuple):
    """One of several equal runs of a list, for one of the simulators that work through it."""

    number: int = 0
    among: int = 1

    def of(self, items: Sequence[T]) -> Sequence[T]:
        first, last = (len(items) * n // self.among for n in (self.number, self.number + 1))
        return items[first:last]


WHOLE = Share()


class Mishaps:
    """Solves changes to the instant that stands solved, so that none depends on the last."""

    def __init__(self, simulator: Simulator) -> None:
        self._simulator = simulator
        self._has_valves = len(simulator.link_ids) > len(simulator.pipes) + len(simulator.pumps)
        self._switched = {link: self._state(link) for link in simulator.switched_by_pressure()}

    def _state(self, link: int) -> tuple[float, float]:
        return self._simulator.link(link, Link.STATUS), self._simulator.link(link, Link.SETTING)

    def forget(self) -> None:
        """Takes back what controls on pressure did in the last mishap."""
        simulator = self._simulator
        for link, (is_open, setting) in self._switched.items():
            if self._state(link) == (is_open, setting):
                continue
            if link in simulator.pipes or not setting or (link in simulator.pumps and not is_open):
                simulator.switch(link, "OPEN" if is_open else "CLOSED")
            else:
                simulator.switch(link, setting)

    def solve(self, settled_m3s: float = 0.0) -> None:
        """Solves until every link's loss agrees with its heads; or, failing that, as usual.

        Above a pressure valve, heads are those of the flow that it had a trial earlier. So with
        `settled_m3s`, it also goes on until no flow changes by more than that.
        """
        simulator = self._simulator
        with ExitStack() as undo:
            simulator.change_option(Option.HEAD_ERROR, _SETTLED_M, undo)
            simulator.change_option(Option.TRIALS, _MOST_TRIALS, undo)
            if settled_m3s and self._has_valves:
                simulator.settle_flows(settled_m3s, undo)
            if simulator.solve() != UNBALANCED:
                return
        simulator.solve()
