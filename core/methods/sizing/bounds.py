"""The limits that the search steers by, as arrays by node and link."""

from __future__ import annotations

from math import inf, nan

import numpy as np

from ...hydraulics.fires import KEPT, FireFlowResult
from ...hydraulics.project import Floats, Link
from ...hydraulics.simulator import Simulator
from ...search.solution import Genes
from ...spec.limit_tables import Loading
from ...spec.limits import LIMITS
from .problem import SizingProblem

# The written file is solved from other first flows, and must still meet the limits.
_MARGIN_M = 0.002
_MARGIN_SHARE = 2e-4


class SizingBounds:
    """The heads, velocities and headlosses that a design must keep to, accepted misses allowed."""

    def __init__(self, simulator: Simulator, problem: SizingProblem) -> None:
        limits, is_customer = problem.limits, problem.is_customer
        junctions = simulator.node_ids[: len(simulator.junctions)]
        self._problem, self._limits, self._junctions = problem, limits, junctions
        self.ground_m, self.lengths_m = simulator.ground_m, simulator.links(Link.LENGTH)
        least_m, most_m = limits.pressures_m(junctions, is_customer)
        self.wanted_m = self.ground_m + least_m
        self.least_m = self._heads_needed_m("pressure_low", least_m)
        # No margin here: a junction beside its source may never be far below its limit.
        self.most_m = self.ground_m + self._aims("pressure_high", junctions, most_m)
        self.has_most = bool(np.isfinite(self.most_m).any())
        pipes = [simulator.link_ids[i] for i in simulator.pipes]
        self.of_links: dict[Link, Floats] = {}  # only the measures that have a limit
        for measure, code, scale in (
            (Link.VELOCITY, "velocity_high", 1.0),
            (Link.HEADLOSS, "headloss_high", self.lengths_m[simulator.pipes] / 1000),
        ):
            if (is_held := np.isfinite(most := limits.bounds(code, pipes))).any():
                aims = np.where(is_held, self._aims(code, pipes, most * (1 - _MARGIN_SHARE)), inf)
                self.of_links[measure] = np.full(len(simulator.link_ids), inf)
                self.of_links[measure][simulator.pipes] = aims * scale
        self._sized = np.array([simulator.link_index[name] for name in problem.choices.pipes])

    def of_links_with(self, genes: Genes) -> dict[Link, Floats]:
        """`of_links`, where a built pipe that is laid again has no excuse to be steep."""
        if not (self._limits.is_built and Link.HEADLOSS in self.of_links):
            return self.of_links
        laid, most_m = (
            self._sized[genes[self._problem.choices.gene_of] > 0],
            self.of_links[Link.HEADLOSS].copy(),
        )
        gradient = self._limits["headloss_high"] * (1 - _MARGIN_SHARE) / 1000
        most_m[laid] = np.minimum(most_m[laid], gradient * self.lengths_m[laid])
        return self.of_links | {Link.HEADLOSS: most_m}

    def fire_heads_m(self, fire: FireFlowResult) -> dict[int, float]:
        """The head that is needed in that fire, at its hydrant and at the junction with least."""
        code, name, aims = "fire_pressure_low", self._junctions[fire.hydrant], self._problem.aims
        least_m = self._limits.fire_aim_m(name, fire.case, _MARGIN_M)
        if fire.case == KEPT:
            own_m = max(least_m, aims.get((KEPT, name), -inf))
        else:
            own_m = least_m = max(least_m, aims.get((code, name), -inf))
        pressures_m = {fire.lowest: least_m} | {fire.hydrant: own_m}
        return {node: self.ground_m.item(node) + each for node, each in pressures_m.items()}

    def only(self, heads_m: dict[int, float]) -> Floats:
        """The head that each junction needs, where only these need any."""
        least_m = np.full(len(self._junctions), -inf)
        least_m[list(heads_m)] = list(heads_m.values())
        return least_m

    def loading_heads_m(self, loading: Loading) -> Floats:
        """The head that each junction needs under a loading."""
        is_served = self._problem.is_customer & (self.least_m >= self.wanted_m)
        pressures_m = self._limits.loading_pressures_m(loading, self._junctions, is_served)
        heads_m = self._heads_needed_m("loading_pressure_low", pressures_m, loading.name)
        return np.where(np.isfinite(pressures_m), heads_m, -inf)

    def _heads_needed_m(self, code: str, pressures_m: Floats, case: str = "") -> Floats:
        eased_m = self._aims(code, self._junctions, pressures_m + _MARGIN_M, case)
        return np.where(self._problem.is_cut_off, -inf, self.ground_m + eased_m)

    def _aims(self, code: str, ids: list[str], aims: Floats, case: str = "") -> Floats:
        """These aims, eased where a miss is accepted; or the problem's own, where stricter."""
        own = [self._problem.aims.get((code, name), nan) for name in ids]
        stricter = np.fmin if LIMITS[code].sign > 0 else np.fmax
        return np.asarray(stricter(self._limits.eased(code, ids, aims, case), own))
