"""The limits as arrays for the solvers: which pipes must grow, and what a design still misses."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from math import inf

import numpy as np
from numpy.typing import NDArray

from ...hydraulics.friction import BORE_EXPONENT
from ...hydraulics.project import Flags, Floats, Node
from ...limits.checks import shortfall, violation
from ...limits.pumping import PUMPING_CODES
from ...spec.problems import Problem
from .emergencies import Emergencies, HeadLack
from .kept_fires import KeptFires
from .pipework import Pipework, SolvedInstants
from .solver_inputs import SiteDesign, SitingBasis, Sizes

# The limits that the solvers and the repair design for. Any other is put to their best designs.
STEERED = (
    *("pressure_low", "pressure_high", "supply_lost", "swing_high", "headloss_high"),
    *("velocity_high", "pump_off_curve", "epanet_warning", "flow_unsteady", *PUMPING_CODES),
    *("tank_not_refilled", "tank_unbalanced", "level_low", "level_high"),
    *("fire_pressure_low", "loading_pressure_low", "tower_high", "storage_short"),
)
# Designs aim a hair inside each limit, so that they still hold in another build of EPANET.
PRESSURE_MARGIN_M = 0.003
_FLOW_MARGIN = 0.998
# Over a week the controls move flows a little, and a quiet one loses less on the way to a tank.
_FLOW_MARGIN_IN_WEEKS, _QUIET_MARGIN_M = 0.97, 0.5
ROUNDING_M = 1e-6
_AT_ONCE_SHARE = 0.8
_MOST_PATHS = 40  # followed in one round: the junctions that lack pressure share a few
BY_HEAD_M = 2.0  # an emergency that lacks no more is met by head, as any ordinary hour is


def with_misses(design: SiteDesign, missed: list[Problem]) -> SiteDesign:
    """The design with its shortfall from these misses, and the worst of them as its reason."""
    if not missed:
        return design
    reason = max(missed, key=lambda each: shortfall([each]))
    return replace(design, reason=reason, shortfall=shortfall(missed) + ROUNDING_M)


class DesignTargets:
    """What a solver aims at in one open model, by node and by pipe."""

    def __init__(self, basis: SitingBasis, pipework: Pipework, exempt: Iterable[str] = ()) -> None:
        self._basis, self._pipework = basis, pipework
        project, limits, pipes = pipework.project, basis.limits, basis.pipe_sizes.ids
        self._node_ids = nodes = project.node_ids
        self._ground_m = project.nodes(Node.ELEVATION)
        is_customer = np.isin(nodes, list(basis.customers))
        self._pressure_limit_m = limits.bounds("pressure_low", nodes, is_customer)
        aims_m = limits.eased("pressure_low", nodes, self._pressure_limit_m + PRESSURE_MARGIN_M)
        self.least_head_m = self._ground_m + aims_m
        for name, head_m in basis.least_heads_m.items():
            if (node := project.node_index.get(name)) is not None and head_m > self.least_head_m[
                node
            ]:
                self.least_head_m[node] = head_m
                self._pressure_limit_m[node] = head_m - self._ground_m[node]
        self.least_head_m[len(project.junctions) :] = -inf
        self.least_head_m[[project.node_index[name] for name in exempt]] = -inf

        def aims(code: str, margin: float) -> Floats:
            return limits.eased(code, nodes, limits.bounds(code, nodes, is_customer) + margin)

        self.emergencies = Emergencies(basis, pipework)
        self.kept_fires = KeptFires(basis, pipework)
        self._highest_m = limits.bounds("pressure_high", nodes, is_customer)
        self.most_head_m = self._ground_m + aims("pressure_high", -PRESSURE_MARGIN_M)
        weeks = basis.prices.study.standard.weeks
        had_m = [basis.quiet_highest_m.get(name, -inf) for name in nodes]
        quiet_m = np.maximum(self._highest_m - _QUIET_MARGIN_M, had_m) if weeks else inf
        self._most_quiet_m = self._ground_m + quiet_m
        self._swing_m = aims("swing_high", -3 * PRESSURE_MARGIN_M)
        margin = _FLOW_MARGIN_IN_WEEKS if weeks else _FLOW_MARGIN
        self._gradient, self._velocity = (
            limits.eased(code, pipes, limits.bounds(code, pipes) * margin)
            for code in ("headloss_high", "velocity_high")
        )
        self._laid_gradient = limits.bounds("headloss_high", pipes) * margin
        self._top = basis.pipe_sizes.counts - 1

    def flow_limits(self) -> tuple[Floats, Floats]:
        """The headloss and the velocity that each pipe may have, in m/km and m/s."""
        return self._gradient, self._velocity

    def _loads(self, sizes: Sizes, solved: SolvedInstants, gradient: float) -> Floats:
        """The diameter that each pipe's flow needs, as a share of the one it has."""
        most = self._gradient
        if self._basis.limits.is_built:  # a steep pipe may stay, but not be laid again as steep
            most = np.where(sizes == self._basis.pipe_sizes.as_built, most, self._laid_gradient)
        allowed_m = np.minimum(most, gradient) * self._pipework.length_m / 1000
        loads: Floats = (solved.headloss_m.max(axis=0) / allowed_m) ** (1 / BORE_EXPONENT)
        if solved.velocity_m_per_s is None:
            return loads
        for_velocity = np.sqrt(solved.velocity_m_per_s.max(axis=0) / self._velocity)
        return np.asarray(np.maximum(loads, for_velocity))

    def grow_for_flow(self, sizes: Sizes, solved: SolvedInstants, gradient: float) -> bool:
        """Take each pipe that is over a limit up one size. False if none can or need grow."""
        over = (self._loads(sizes, solved, gradient) > 1) & (sizes < self._top)
        sizes += over
        return bool(over.any())

    def sizes_for_flow(self, sizes: Sizes, solved: SolvedInstants, gradient: float = inf) -> Sizes:
        """The smallest sizes that would carry these flows within the limits."""
        diameters_m = self._basis.pipe_sizes.diameters_m
        needed_m = diameters_m[np.arange(len(sizes)), sizes] * self._loads(sizes, solved, gradient)
        counts = (diameters_m < needed_m[:, None]).sum(axis=1)
        return np.asarray(np.minimum(counts, self._top), dtype=np.int16)

    def lacking(self, heads_m: Floats) -> Iterator[tuple[int, int, float]]:
        """The step, node and lack of head at each junction that has too little, the worst first."""
        lack_m = self.least_head_m - heads_m
        worst_m = lack_m.max(axis=0)
        nodes = np.flatnonzero(worst_m > ROUNDING_M)
        for node in nodes[np.argsort(-worst_m[nodes], kind="stable")].tolist():
            yield int(lack_m[:, node].argmax()), node, float(worst_m[node])

    def spare_head_m(self, heads_m: Floats, to_full_m: Floats | float = 0.0) -> Floats:
        """By how much each head could rise, before its pressure is too high.

        In a quiet week the heads are `to_full_m` higher, as a tank then stands full.
        """
        return np.asarray(np.minimum(self.most_head_m, self._most_quiet_m - to_full_m) - heads_m)

    def grow_for_pressure(self, sizes: Sizes, heads_m: Floats, headloss_m: Floats) -> bool:
        """Widens the pipes that lose most, for pressure that no tank or pump will raise."""
        needs = ((heads_m[s], headloss_m[s], [node], m) for s, node, m in self.lacking(heads_m))
        return self.grow_paths(sizes, needs)

    def grow_for_emergencies(
        self, sizes: Sizes, lacks: Iterable[HeadLack], may_raise: Flags | None = None
    ) -> bool:
        """Widens the pipes to these junctions. `may_raise` says at which the head can be raised."""
        for_pipes = (
            each
            for each in sorted(lacks, key=lambda each: -each.lack_m)
            if may_raise is None or not may_raise[each.node] or each.lack_m > BY_HEAD_M
        )
        needs = ((each.heads_m, each.headloss_m, [each.node], each.lack_m) for each in for_pipes)
        return self.grow_paths(sizes, needs)

    def grow_paths(
        self, sizes: Sizes, needs: Iterable[tuple[Floats, Floats, list[int], float]]
    ) -> bool:
        """Widens paths. A need is an instant's heads and losses, nodes, and the head to gain."""
        grown: set[int] = set()
        for _, (heads_m, losses_m, nodes, lack_m) in zip(range(_MOST_PATHS), needs, strict=False):
            path = self.growable(sizes, heads_m, losses_m, nodes)
            # Not even pipes with no loss at all may do.
            if path and grown.isdisjoint(path) and losses_m[path].sum() >= lack_m:
                grown.update(self._grow_path(sizes, np.array(path), losses_m[path], lack_m))
        return bool(grown)

    def _grow_path(
        self, sizes: Sizes, path: NDArray[np.intp], losses_m: Floats, lack_m: float
    ) -> list[int]:
        """Widens a path by most of what the same flows would need, and returns what grew."""
        diameters_m, before = self._basis.pipe_sizes.diameters_m, sizes[path]
        aim_m = losses_m.sum() - _AT_ONCE_SHARE * lack_m
        while losses_m.sum() > aim_m and (can_grow := sizes[path] < self._top[path]).any():
            grows = can_grow & (losses_m >= losses_m[can_grow].max() / 2)
            was_m = diameters_m[path, sizes[path]]
            sizes[path] += grows
            losses_m = losses_m * (was_m / diameters_m[path, sizes[path]]) ** BORE_EXPONENT
        return list(path[sizes[path] != before].tolist())

    def growable(
        self, sizes: Sizes, heads_m: Floats, losses_m: Floats, nodes: list[int]
    ) -> list[int]:
        pipes = {pipe for n in nodes for pipe in self._pipework.uphill(heads_m, losses_m, n)[0]}
        return sorted(pipe for pipe in pipes if sizes[pipe] < self._top[pipe])

    def missed(
        self,
        heads_m: Floats,
        solved: SolvedInstants,
        row_of_step: NDArray[np.intp],
        *,
        has_tank: bool,
        to_full_m: Floats | float = 0.0,
    ) -> Iterator[Problem]:
        """The limits that are missed. `heads_m` is by step, and `solved` by case."""
        basis, limits = self._basis, self._basis.limits
        for step, node, _ in self.lacking(heads_m):
            pressures_m = heads_m[step, node] - self._ground_m[node], self._pressure_limit_m[node]
            name = self._node_ids[node]
            yield violation("pressure_low", name, *pressures_m, step * basis.step_s)
        spare_m = self.spare_head_m(heads_m, to_full_m)
        for node in np.flatnonzero(spare_m.min(axis=0) < 0).tolist():
            step, name = int(spare_m[:, node].argmin()), self._node_ids[node]
            head_m = heads_m[step, node]
            if head_m <= self.most_head_m[node]:  # so it is too high in a quiet week only
                head_m = max(self._most_quiet_m[node], self.most_head_m[node]) - spare_m[step, node]
            pressures_m = head_m - self._ground_m[node], self._highest_m[node]
            yield violation("pressure_high", name, *pressures_m, step * basis.step_s)
        if limits["swing_high"] < inf:
            swing_m = np.ptp(heads_m, axis=0)
            for node in np.flatnonzero(swing_m > self._swing_m).tolist():
                name = self._node_ids[node]
                yield violation("swing_high", name, swing_m[node], limits["swing_high"])
        gradients = solved.headloss_m / self._pipework.length_m * 1000
        checks = (
            ("headloss_high", gradients, self._gradient, limits["headloss_high"]),
            ("velocity_high", solved.velocity_m_per_s, self._velocity, limits["velocity_high"]),
        )
        for code, values, aims, limit in checks:
            if values is None:
                continue
            over = values.max(axis=0) > aims
            over[-1] &= has_tank  # with no tank, the riser is not a real pipe
            for pipe in np.flatnonzero(over):
                by_step, name = values[row_of_step, pipe], basis.pipe_sizes.ids[pipe]
                time_s = int(by_step.argmax()) * basis.step_s
                yield violation(code, name, by_step.max(), limit, time_s)
