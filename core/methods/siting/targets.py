"""The limits as arrays for the solver: which pipes must grow, and what a design still misses."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from math import inf

import numpy as np
from numpy.typing import NDArray

from ...hydraulics.limits import SOLVER_NOISE, shortfall, violation
from ...hydraulics.project import Floats, Node
from ...spec.problems import Problem
from .brief import Brief, Sited, Sizes
from .rig import Rig, Solved

# Designs aim a hair inside each limit, so that they still hold in another build of EPANET.
_PRESSURE_MARGIN_M = 0.003
_FLOW_MARGIN = 0.998
_ROUNDING_M = 1e-6


class Targets:
    def __init__(self, brief: Brief, rig: Rig) -> None:
        self._brief, self._rig = brief, rig
        project, limits, pipes = rig.project, brief.limits, brief.ladders.ids
        self._node_ids = nodes = project.node_ids
        self._ground_m = project.nodes(Node.ELEVATION)
        is_customer = np.isin(nodes, list(brief.customers))
        self._pressure_limit_m = np.where(is_customer, limits.min_pressure_m, 0.0)
        self.least_head_m = self._ground_m + self._aims(
            "pressure_low", nodes, self._pressure_limit_m + _PRESSURE_MARGIN_M, -1
        )
        self.least_head_m[len(project.junctions) :] = -inf
        self.least_head_m[[project.node_index[brief.draw], project.node_index[brief.feed]]] = -inf
        swing_m = np.where(is_customer, limits.max_swing_m - 3 * _PRESSURE_MARGIN_M, inf)
        self._swing_m = self._aims("swing_high", nodes, swing_m)
        self._gradient = self._aims(
            "headloss_high", pipes, limits.max_headloss_m_per_km * _FLOW_MARGIN
        )
        self._velocity = self._aims(
            "velocity_high", pipes, limits.max_velocity_m_per_s * _FLOW_MARGIN
        )
        self._length_km = rig.length_m / 1000
        self._top = brief.ladders.rungs - 1
        self._neighbours: dict[int, list[tuple[int, int]]] = defaultdict(list)
        for pipe, (start, end) in enumerate(rig.pipe_ends[:-1].tolist()):
            self._neighbours[start].append((end, pipe))
            self._neighbours[end].append((start, pipe))

    def _aims(self, code: str, ids: Sequence[str], limit: float | Floats, sign: int = 1) -> Floats:
        """The limit for each element; for an inherited violation, the value that it came with."""
        aims = np.array(np.broadcast_to(limit, len(ids)), dtype=float)
        for position, name in enumerate(ids):
            if (before := self._brief.inherited.get((code, name))) is not None:
                aims[position] = before + sign * SOLVER_NOISE / 2
        return aims

    def grow_for_flow(self, sizes: Sizes, solved: Solved, gradient: float) -> bool:
        """Take each pipe that is over a limit up one size. False if none can or need grow."""
        over = (
            solved.headloss_m.max(axis=0) > np.minimum(self._gradient, gradient) * self._length_km
        )
        if solved.velocity_m_per_s is not None:
            over |= solved.velocity_m_per_s.max(axis=0) > self._velocity
        over &= sizes < self._top
        sizes += over
        return bool(over.any())

    def grow_for_pressure(self, sizes: Sizes, heads_m: Floats, headloss_m: Floats) -> bool:
        """Pressure that no tank or pump can raise, before the pump or behind a valve, needs pipes.

        The pipes that lose most on the way to the worst such junction go up one size.
        """
        lack_m = self.least_head_m - heads_m
        step, node = divmod(int(lack_m.argmax()), lack_m.shape[1])
        if lack_m[step, node] <= _ROUNDING_M:
            return False
        heads, path = heads_m[step], []
        while higher := [each for each in self._neighbours[node] if heads[each[0]] > heads[node]]:
            node, pipe = max(higher, key=lambda each: heads[each[0]])
            path.append(pipe)
        growable = np.array([pipe for pipe in path if sizes[pipe] < self._top[pipe]], dtype=int)
        losses_m = headloss_m[step, growable]
        if losses_m.sum() < lack_m.max():
            return False  # not even pipes with no loss at all would do
        sizes[growable[losses_m >= losses_m.max() / 2]] += 1
        return True

    def missed(
        self, design: Sited, heads_m: Floats, solved: Solved, row_of_step: NDArray[np.intp]
    ) -> tuple[Problem | None, float]:
        """The limit that the design misses by most, and its shortfall over all of them."""
        found = list(self._violations(design, heads_m, solved, row_of_step))
        if not found:
            return None, 0.0
        return max(found, key=lambda each: shortfall([each])), shortfall(found) + _ROUNDING_M

    def _violations(
        self, design: Sited, heads_m: Floats, solved: Solved, row_of_step: NDArray[np.intp]
    ) -> Iterator[Problem]:
        brief, limits = self._brief, self._brief.limits
        most_m = brief.prices.study["tank.max_tower_m"]
        if design.site is not None and design.tower_m > most_m:
            yield violation("tower_high", design.site, "junctions", design.tower_m, most_m)
        for node in np.flatnonzero(heads_m.min(axis=0) < self.least_head_m - _ROUNDING_M):
            step = int(heads_m[:, node].argmin())
            pressures_m = heads_m[step, node] - self._ground_m[node], self._pressure_limit_m[node]
            name = self._node_ids[node]
            yield violation("pressure_low", name, "junctions", *pressures_m, step * brief.step_s)
        if limits.max_swing_m < inf:
            swing_m = np.ptp(heads_m, axis=0)
            for node in np.flatnonzero(swing_m > self._swing_m):
                name = self._node_ids[node]
                yield violation("swing_high", name, "junctions", swing_m[node], limits.max_swing_m)
        checks = (
            (
                "headloss_high",
                solved.headloss_m / self._length_km,
                self._gradient,
                limits.max_headloss_m_per_km,
            ),
            ("velocity_high", solved.velocity_m_per_s, self._velocity, limits.max_velocity_m_per_s),
        )
        for code, values, aims, limit in checks:
            if values is None:
                continue
            over = values.max(axis=0) > aims
            over[-1] &= design.site is not None  # with no tank, the riser is not a real pipe
            for pipe in np.flatnonzero(over):
                by_step = values[row_of_step, pipe]
                time_s = int(by_step.argmax()) * brief.step_s
                yield violation(
                    code, brief.ladders.ids[pipe], "pipes", by_step.max(), limit, time_s
                )
