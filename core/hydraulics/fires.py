"""Fires at one hydrant at a time: the one that the study asks for, and those that must be kept."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from enum import IntEnum
from math import inf
from typing import NamedTuple

import numpy as np

from .load_cases import full_tanks, loaded
from .mishaps import WHOLE, Mishaps, Share
from .project import EpanetError, Flags, Floats, Link, Node
from .simulator import Simulator

KEPT = "kept"  # the load case of a fire flow that the network had
_SMALL_FIRE_M3S = 0.001
_SETTLED_SHARE = 0.003  # of a fire's flow, by which the flows through valves may still change


class Held(IntEnum):
    """Who must keep the pressure of a fire, beside its hydrant. Utilities differ in this."""

    EVERYONE = 0  # each customer who has that pressure with no fire
    SERVED = 1  # those who have their ordinary pressure with no fire
    NOBODY = 2


class KeptFire(NamedTuple):
    """A fire that the network could fight, and that a design must fight too."""

    hydrant: str
    flow_m3s: float
    held: Held
    had_m: float  # the lowest pressure that it left


@dataclass(frozen=True)
class Fire:
    """The flows that are drawn at one hydrant at a time."""

    flow_m3s: float = 0.0  # that the study asks for
    hydrants: frozenset[str] | None = frozenset()  # of that flow. None: every junction with demand
    kept: tuple[KeptFire, ...] = ()  # neighbours follow each other, as they are then solved sooner
    carried: frozenset[str] | None = None  # the hydrants whose kept flows are tried. None: all
    everyone: frozenset[str] = frozenset()  # the customers who had the pressure of a fire
    served_m: float = -inf  # no less than this counts as served, in a kept fire
    measured_on: str = ""  # the digest of the text of the network that had them

    @property
    def tried(self) -> list[KeptFire]:
        """The kept fires that are carried."""
        return [each for each in self.kept if self.carried is None or each.hydrant in self.carried]

    @property
    def most_m3s(self) -> float:
        """The largest flow that any hydrant must give."""
        return max([self.flow_m3s, *(each.flow_m3s for each in self.kept)])

    @property
    def flows_m3s(self) -> dict[str, float]:
        """By hydrant, the flow that is kept with everyone's pressure."""
        return {each.hydrant: each.flow_m3s for each in self.kept if each.held is Held.EVERYONE}

    def by_time(self, first_s: int, hardest_s: int) -> dict[int, Fire]:
        """The fires of each instant: kept ones as the peak begins, the study's at its worst."""
        if not self.tried or not self.flow_m3s or first_s == hardest_s:
            return {first_s if self.tried else hardest_s: self}
        kept = replace(self, flow_m3s=0.0, hydrants=frozenset())
        return {first_s: kept, hardest_s: replace(self, kept=())}

    def tightest(self, count: int) -> list[str]:
        """In each of so many parts of the network, the hydrant that had least to spare."""
        size = -(-len(self.kept) // count)
        parts = (self.kept[first : first + size] for first in range(0, len(self.kept), size))
        return [min(p, key=lambda e: (round(e.had_m), -e.flow_m3s)).hydrant for p in parts]

    def carrying(self, hydrants: Iterable[str]) -> Fire:
        """The same, with only these hydrants' kept flows to try, and any that it carries."""
        return replace(self, carried=(self.carried or frozenset()).union(hydrants))


class FireFlowResult(NamedTuple):
    """The network with a fire at one hydrant."""

    hydrant: int
    lowest: int  # the junction with least pressure, of those that the limit holds at
    pressure_m: float
    head_m: Floats  # by node
    headloss_m: Floats  # by link
    flow_m3s: float
    case: str  # blank for the study's own fire, or KEPT


class Hydrants:
    """The hydrants of a model, at the instant that stands solved."""

    def __init__(self, simulator: Simulator, is_customer: Flags) -> None:
        self.simulator, self._full = simulator, full_tanks(simulator)
        self.count = count = len(simulator.junctions)
        self.is_customer = is_customer[:count]
        self.usual_m = simulator.heads_m()[:count] - simulator.ground_m  # with no fire
        self._mishaps = Mishaps(simulator)
        old = (pump for pump in simulator.pumps.tolist() if pump not in simulator.duty_pumps)
        running = (pump for pump in old if simulator.link(pump, Link.STATUS))
        self.slow_pumps = [p for p in running if 0 < simulator.link(p, Link.SETTING) < 1]

    def served(self, least_m: float) -> Flags:
        """The customers who have that pressure with no fire."""
        return np.asarray(self.is_customer & (self.usual_m >= least_m))

    def held(self, fire: Fire, least_m: float) -> list[Flags]:
        """The junctions that keep the pressure of a kept fire, for each kind of `Held`."""
        served = self.served(max(least_m, fire.served_m))
        had = np.array([name in fire.everyone for name in self.simulator.node_ids[: self.count]])
        return [served | (had & self.is_customer), served, np.zeros_like(served)]

    def heads_m(self, hydrant: int, flow_m3s: float, case: str = KEPT) -> Floats:
        """The head at every node with that fire. In a kept one, no pump runs below full speed."""
        simulator = self.simulator
        self._mishaps.forget()
        with loaded(simulator, 1.0, {hydrant: flow_m3s}, self._full) as undo:
            for pump in self.slow_pumps if case == KEPT else ():
                simulator.change_link(pump, Link.SPEED_PATTERN, 0, undo)
                simulator.change_link(pump, Link.SETTING, 1.0, undo)
            # Tanks are as they stand. One that took water though full would hide flow that is had.
            for tank in simulator.brimming if case == KEPT else ():
                undo.callback(simulator.set_node, tank, Node.CAN_OVERFLOW, 1.0)
                simulator.set_node(tank, Node.CAN_OVERFLOW, 0.0)
            try:
                self._mishaps.solve(_SETTLED_SHARE * max(flow_m3s, _SMALL_FIRE_M3S))
            except EpanetError:
                if case != KEPT:
                    raise
                return simulator.nodes(Node.ELEVATION)  # a flow that cannot be solved is not had
        return simulator.heads_m()

    def fire(self, hydrant: int, flow_m3s: float, is_held: Flags, case: str) -> FireFlowResult:
        """The network with that fire, where those junctions are held to the limit."""
        head_m = self.heads_m(hydrant, flow_m3s, case)
        every_m = head_m[: self.count] - self.simulator.ground_m
        pressure_m = np.where(is_held, every_m, inf)
        pressure_m[hydrant] = every_m[hydrant]
        lowest, losses_m = int(pressure_m.argmin()), self.simulator.links(Link.HEADLOSS)
        return FireFlowResult(hydrant, lowest, pressure_m[lowest], head_m, losses_m, flow_m3s, case)


def fires(
    simulator: Simulator, fire: Fire, least_m: float, is_customer: Flags, share: Share = WHOLE
) -> Iterator[FireFlowResult]:
    """Each fire in turn, at the instant that stands solved. A caller may leave the loop at any.

    A junction that lacks `least_m` with no fire is not held to the study's own fire as well.
    A part of a network has only some of the hydrants.
    """
    hydrants, index = Hydrants(simulator, is_customer), simulator.node_index
    count, is_served = hydrants.count, hydrants.served(least_m)
    asked = np.flatnonzero(is_customer).tolist()
    if fire.hydrants is not None:
        asked = sorted(node for name in fire.hydrants if (node := index.get(name, count)) < count)
    for hydrant in share.of(asked):
        yield hydrants.fire(hydrant, fire.flow_m3s, is_served, "")
    if tried := [each for each in fire.tried if index.get(each.hydrant, count) < count]:
        held = hydrants.held(fire, least_m)
        for each in share.of(tried):
            yield hydrants.fire(index[each.hydrant], each.flow_m3s, held[each.held], KEPT)
