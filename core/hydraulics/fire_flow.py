"""The fire flow that each junction has: the most that it can draw on top of its demand."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import compress
from math import inf, log

import numpy as np
from numpy.typing import NDArray

from .branches import Branches
from .fires import Fire, Held, Hydrants, KeptFire
from .project import Flags, Floats
from .simulator import Simulator

# A flow is taken where the lowest pressure is between these two above the limit. So the network
# that had it passes with the margin that a search asks for, from whatever flows it is solved.
_LEAST_SPARE_M, _MOST_SPARE_M = 0.025, 0.05
_FINE_M3S = 2e-5
_LEAST_M3S = 1e-4  # less is no fire flow
_USUAL_EXPONENT = 1.7  # of the fall in pressure by the fire's flow, which adds to others
_MOST_SOLVES = 25


def with_kept_flows(
    fire: Fire,
    simulator: Simulator,
    is_customer: Flags,
    most_m3s: float,
    pressures_m: tuple[float, float],
) -> Fire:
    """That fire, with the flows that the instant which stands solved has, up to `most_m3s`.

    `pressures_m` are the lowest that a customer may have: ordinarily, and in a fire.
    """
    hydrants, (least_m, fire_m) = Hydrants(simulator, is_customer), pressures_m
    served_m = fire_m + _MOST_SPARE_M
    everyone = frozenset(compress(simulator.node_ids, hydrants.served(served_m)))
    fire = replace(fire, everyone=everyone, served_m=served_m)
    search = _FlowSearch(hydrants, hydrants.held(fire, least_m), most_m3s, fire_m)
    branches = Branches(simulator, np.ones(len(simulator.link_ids), np.bool_))
    order = (node for node in branches.order if hydrants.is_customer[node])
    return replace(fire, kept=tuple(each for node in order for each in search.fires_at(node)))


class _FlowSearch:
    """Finds the fire flows of one hydrant after another."""

    def __init__(self, hydrants: Hydrants, held: list[Flags], most_m3s: float, limit_m: float):
        self._hydrants, self._most_m3s, self._limit_m = hydrants, most_m3s, limit_m
        self._held = [np.flatnonzero(each) for each in held]
        self._guess_m3s = most_m3s  # what the last hydrant had
        self._still_m = self._spare_m(0, 0.0)

    def _spare_m(self, hydrant: int, flow_m3s: float) -> Floats:
        """By how much each junction's pressure is above the limit, with that fire."""
        hydrants = self._hydrants
        heads_m = hydrants.heads_m(hydrant, flow_m3s)[: hydrants.count]
        return heads_m - hydrants.simulator.ground_m - self._limit_m

    def fires_at(self, hydrant: int) -> Iterator[KeptFire]:
        """Its largest fire for each kind of `Held`, unless that is no larger than the last."""
        solved, last_m3s = {0.0: self._still_m}, 0.0
        name = self._hydrants.simulator.node_ids[hydrant]
        for held in Held:
            nodes = np.append(self._held[held], hydrant)
            flow_m3s = self._largest_m3s(hydrant, nodes, solved)
            if held is Held.EVERYONE:
                self._guess_m3s = flow_m3s or self._guess_m3s
            if flow_m3s > last_m3s + _LEAST_M3S:
                had_m = float(solved[flow_m3s][nodes].min()) + self._limit_m
                yield KeptFire(name, flow_m3s, held, had_m)
                last_m3s = flow_m3s
            if flow_m3s == self._most_m3s:
                return

    def _largest_m3s(
        self, hydrant: int, nodes: NDArray[np.intp], solved: dict[float, Floats]
    ) -> float:
        """The largest flow that leaves these nodes their pressure. `solved` gains each trial."""
        aim_m = (_LEAST_SPARE_M + _MOST_SPARE_M) / 2
        still_m = self._still_m[nodes]
        if still_m.min() < _MOST_SPARE_M:
            return 0.0
        low, high, trials = 0.0, inf, list[tuple[float, Floats]]()
        waiting = [flow for flow in solved if flow] or [self._guess_m3s]
        for _ in range(_MOST_SOLVES + len(waiting)):
            if (flow := waiting.pop(0)) not in solved:
                solved[flow] = self._spare_m(hydrant, flow)
            least_m = (spare_m := solved[flow][nodes]).min()
            if least_m < _LEAST_SPARE_M:
                high = min(high, flow)
            elif least_m <= _MOST_SPARE_M or flow == self._most_m3s:
                return flow
            else:
                low = max(low, flow)
            if high - low < _FINE_M3S or high < _LEAST_M3S:
                break
            trials.append((flow, (still_m - spare_m) / (still_m - aim_m)))
            if not waiting:
                flow = min(_secant(trials), self._most_m3s)
                waiting = [flow if low < flow < high else min((low + high) / 2, self._most_m3s)]
        return low


def _secant(trials: list[tuple[float, Floats]]) -> float:
    """The flow at which the first node has used its spare pressure, if falls grow as a power.

    A trial is a flow, and the share of its spare pressure that each node then loses.
    """
    flow, used = trials[-1]
    if (most := float(used[node := used.argmax()])) <= 0:
        return inf
    exponent = _USUAL_EXPONENT
    if len(trials) > 1 and (earlier := trials[-2][1][node]) > 0:
        exponent = min(max(log(most / earlier) / log(flow / trials[-2][0]), 0.3), 6)
    return float(flow * most ** (-1 / exponent))
