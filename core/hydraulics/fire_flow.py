"""The fire flow that each junction has: the most that it can draw on top of its demand."""

from __future__ import annotations

from collections.abc import Iterator
from math import inf, log
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .branches import Branches
from .fires import Fire, Held, Hydrants, KeptFire
from .mishaps import LARGE_NETWORK, Share
from .project import Flags, Floats

SPARE_M = 0.05
_FINE_SHARE = 0.002  # a flow that is this near to the one that is sought is taken
_FIRST_M3S = 0.03  # to try, where nothing is known
_LEAST_M3S = 1e-4  # less is no fire flow
_USUAL_EXPONENT = 1.7  # of the fall in pressure by the fire's flow, which adds to others
_MOST_SOLVES = 25


class _Aim(NamedTuple):
    """Where a search for a flow may end."""

    least_m: float  # the lowest pressure is between these two above the limit
    most_m: float
    # Or else an estimate is within these shares of the first trial, or of a later one.
    first_share: float = 0.0
    later_share: float = 0.0


# So the network that had a flow passes with the margin that a search asks for, from whatever
# flows it is solved.
_TO_KEEP = _Aim(SPARE_M / 2, SPARE_M)
_ROUGHLY = _Aim(SPARE_M / 2, SPARE_M, 0.08, 0.08)  # to within about 1 %
# A hair below the limit, so that a customer whom a valve holds at the limit still has it.
_AT_THE_LIMIT = _Aim(-2e-5, -1e-5, 0.005, 0.02)


class AvailableFlow(NamedTuple):
    """The most that one junction can draw."""

    hydrant: str
    flow_m3s: float
    limited_by: str | None  # the junction that is then down to the limit; it may be the hydrant
    still_m: float  # its own pressure with no fire


class FireFlowSearch:
    """Finds the fire flows of one hydrant after another, at the instant that stands solved.

    Each of them is tried first at the flow that `fire` keeps there, or else at its neighbour's.
    """

    def __init__(
        self, hydrants: Hydrants, fire: Fire, most_m3s: float, pressures_m: tuple[float, float]
    ) -> None:
        """`pressures_m` are the lowest that a customer may have: ordinarily, and in a fire."""
        self._hydrants, self._most_m3s, (least_m, self._limit_m) = hydrants, most_m3s, pressures_m
        self._held = [np.flatnonzero(each) for each in hydrants.held(fire, least_m)]
        self._known_m3s, self._last_m3s = fire.flows_m3s, most_m3s
        self._exponent, self._is_large = _USUAL_EXPONENT, hydrants.count > LARGE_NETWORK
        self._still_m = self._spare_m(0, 0.0)

    def to_keep(self, share: Share) -> Iterator[KeptFire]:
        """Each hydrant's largest fire for each kind of `Held`, unless the last kind's is as large.

        A large network has time for the first kind only.
        """
        for hydrant, name in self._in_turn(self._hydrants.is_customer, share):
            solved, last_m3s = dict[float, Floats](), 0.0
            for held in [Held.EVERYONE] if self._is_large else Held:
                nodes = np.append(self._held[held], hydrant)
                flow_m3s = self._largest_m3s(hydrant, nodes, solved, _TO_KEEP)
                if flow_m3s > last_m3s + _LEAST_M3S:
                    had_m = float(solved[flow_m3s][nodes].min()) + self._limit_m
                    yield KeptFire(name, last_m3s := flow_m3s, held, had_m)
                if flow_m3s == self._most_m3s:
                    break

    def available(self, share: Share) -> Iterator[tuple[str, float]]:
        """Each hydrant's flow while everyone keeps the pressure; in a large network, roughly."""
        aim = _ROUGHLY if self._is_large else _TO_KEEP
        for hydrant, name in self._in_turn(self._hydrants.is_customer, share):
            nodes = np.append(self._held[Held.EVERYONE], hydrant)
            yield name, self._largest_m3s(hydrant, nodes, {}, aim)

    @property
    def is_short(self) -> Flags:
        """Which customers lack the pressure of a fire with none."""
        return self._hydrants.is_customer & (self._still_m < _AT_THE_LIMIT.most_m)

    def to_the_limit(self, is_hydrant: Flags, share: Share) -> Iterator[AvailableFlow]:
        """The flow of each of these junctions, with no margin. Whoever `is_short` is left out."""
        held = np.flatnonzero(self._hydrants.is_customer & ~self.is_short)
        self._last_m3s, ids = _FIRST_M3S, self._hydrants.simulator.node_ids
        for hydrant, name in self._in_turn(is_hydrant, share):
            nodes, solved = np.append(hydrant, held), dict[float, Floats]()
            flow_m3s, limited_by = self._largest_m3s(hydrant, nodes, solved, _AT_THE_LIMIT), name
            if solved:
                # Behind a valve that chokes, only a trial that failed shows who loses pressure.
                failed = (each for each in solved if flow_m3s < each < 1.01 * flow_m3s)
                nearest = min(failed, default=min(solved, key=lambda each: abs(each - flow_m3s)))
                used = self._used(nodes, solved[nearest][nodes], _AT_THE_LIMIT)
                limited_by = ids[nodes[(used > used.max() - 1e-4).argmax()]]
            still_m = float(self._still_m[hydrant]) + self._limit_m
            is_limited = flow_m3s < self._most_m3s
            yield AvailableFlow(name, flow_m3s, limited_by if is_limited else None, still_m)

    def _in_turn(self, is_hydrant: Flags, share: Share) -> Iterator[tuple[int, str]]:
        simulator = self._hydrants.simulator
        order = Branches(simulator, np.ones(len(simulator.link_ids), np.bool_)).order
        for hydrant in share.of([node for node in order if is_hydrant[node]]):
            yield hydrant, simulator.node_ids[hydrant]

    def _spare_m(self, hydrant: int, flow_m3s: float) -> Floats:
        """By how much each junction's pressure is above the limit, with that fire."""
        hydrants = self._hydrants
        heads_m = hydrants.heads_m(hydrant, flow_m3s)[: hydrants.count]
        return heads_m - hydrants.simulator.ground_m - self._limit_m

    def _used(self, nodes: NDArray[np.intp], spare_m: Floats, aim: _Aim) -> Floats:
        """The share of what these nodes had to spare that is gone, where they have that left."""
        still_m = self._still_m[nodes]
        return np.asarray((still_m - spare_m) / (still_m - (aim.least_m + aim.most_m) / 2))

    def _largest_m3s(
        self, hydrant: int, nodes: NDArray[np.intp], solved: dict[float, Floats], aim: _Aim
    ) -> float:
        """The largest flow that leaves these nodes their pressure. `solved` gains each trial."""
        most_m3s, is_first = self._most_m3s, not solved
        if self._still_m[nodes].min() < aim.most_m:
            return 0.0
        name = self._hydrants.simulator.node_ids[hydrant]
        waiting = list(solved) or [min(self._known_m3s.get(name, self._last_m3s), most_m3s)]
        low, high, trials = 0.0, inf, list[tuple[float, Floats]]()
        for _ in range(_MOST_SOLVES + len(waiting)):
            if (flow := waiting.pop(0)) not in solved:
                solved[flow] = self._spare_m(hydrant, flow)
            least_m = (spare_m := solved[flow][nodes]).min()
            trials.append((flow, self._used(nodes, spare_m, aim)))
            estimate = min(self._secant(trials), most_m3s)
            if least_m < aim.least_m:
                high = min(high, flow)
            else:
                low = max(low, flow)
                if flow > estimate * (1 - _FINE_SHARE) or least_m <= aim.most_m:
                    break
            near_share = aim.later_share if len(trials) > 1 else aim.first_share
            if abs(estimate - flow) < near_share * flow and low <= estimate < high:
                low = estimate
                break
            if low > high * (1 - _FINE_SHARE) or high < _LEAST_M3S:
                break
            flow = estimate if estimate == most_m3s else estimate * (1 - _FINE_SHARE / 3)
            waiting = waiting or [flow if low < flow < high else min((low + high) / 2, most_m3s)]
        if is_first and low:
            self._last_m3s = low
        return low

    def _secant(self, trials: list[tuple[float, Floats]]) -> float:
        """The flow at which the first node has used its spare pressure, if falls grow as a power.

        A trial is a flow, and the share of its spare pressure that each node then loses.
        """
        flow, used = trials[-1]
        if (most := float(used[node := used.argmax()])) <= 0:
            return inf
        exponent = self._exponent
        if len(trials) > 1 and (earlier := trials[-2][1][node]) > 0:
            exponent = min(max(log(most / earlier) / log(flow / trials[-2][0]), 0.3), 6)
            self._exponent = min(max(exponent, 1), 2)  # the next hydrant's is much the same
        return float(flow * most ** (-1 / exponent))
