"""Designs that keep the pumps, controls and tanks: other pipe sizes, and perhaps one more tank.

Here flows do depend on heads, and on what the controls make of them, so every trial is a whole day.
"""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from math import inf, pi, sqrt

import numpy as np

from ...design.plant_sizes import MOST_TURNOVER_DAYS, turnover_days
from ...hydraulics.project import EpanetError, Floats, Link, Node, Time
from ...hydraulics.results import HydraulicResults
from ...hydraulics.simulator import Simulator
from ...land.site import Site
from ...limits.checks import violation
from ...limits.proof import limited, violations
from ...limits.simulation import Simulation
from ...pipework.friction_power import most_of
from ...spec.limits import ON_THE_RUN
from ...spec.problems import Problem, problem
from ...spec.units import DAY_S
from .emergencies import HeadLack
from .pipework import LinkGraph, Pipework
from .site_solver import SiteSolver
from .solver_inputs import ResizingProblem, SiteDesign, Sizes
from .storage import LOWEST_LEVEL_M, Storage
from .tank_response import TankResponse
from .targets import DesignTargets, with_misses

_MOST_ROUNDS = 14
_MOST_STEPS = 8  # times those of the day as it is
_FINE_STEP_S = 600  # in longer steps, EPANET sends water to and fro between tanks that stand close
_FULL_SHARE = 0.75  # for this share of the day the head at its junction is below a new tank's top
_LEFT_SHARE = 0.5  # of its depth, at the lowest head of its junction
# Under level controls, where a tank ends the day depends on where it began. That is put right when
# the segments are joined, so until then it may end this share of its depth lower.
_PHASE_SHARE = 0.5
_NEVER_DAYS = 365.0
_OF_MAINS = ("pressure_high", "tank_not_refilled")
_ABOUT_LEVELS = ("tank_not_refilled", "tank_unbalanced")


class Resizer(SiteSolver):
    """The solver for a network with its own pumps and tanks, and perhaps one more tank."""

    def __init__(self, inputs: ResizingProblem) -> None:
        self._inputs, self._basis = inputs, inputs.basis
        self._project = project = Simulator(inputs.inp_text)
        self._pipework = Pipework(project, inputs.basis)
        self._targets = DesignTargets(inputs.basis, self._pipework)
        self._tank, self._riser = project.node_index[inputs.tank], self._pipework.links[-1]
        self._home = int(project.link_ends()[self._riser, 0])
        self._edges_s = np.arange(0, DAY_S + 1, inputs.basis.step_s)
        self._depths_m = project.nodes(Node.MAX_LEVEL)[project.tanks]
        self._as_it_is = project.run()
        self._own_step_s = project.time_s(Time.HYDRAULIC_STEP)

    def trial(
        self, site: Site | None, sizes: Sizes, gradient: float = inf
    ) -> tuple[float, float, Sizes]:
        """The little of a design that a search needs.

        It gets no allowance on the tanks' levels. The peaks of the model's other days, which would
        take half as long again, are left to the search's proof of its leaders.
        """
        design = self.design(site, sizes, gradient, is_strict=True)
        return *design.score, design.sizes

    def design(
        self,
        site: Site | None,
        sizes: Sizes,
        gradient: float = inf,
        *,
        is_strict: bool = False,
        every_fire: bool = True,
    ) -> SiteDesign:
        """The design with pipes grown from `sizes`. A gradient first sizes them all to it."""
        finer_s = [_FINE_STEP_S] if site and self._own_step_s > _FINE_STEP_S else []
        for step_s in (None, *finer_s):
            design = SiteDesign(site, sizes.copy(), keeps_pumps=True, hydraulic_step_s=step_s)
            if self._targets.kept_fires.are_sampled and not every_fire:
                design = replace(design, is_sampled=True)
            with suppress(EpanetError):
                self._project.set_time(Time.HYDRAULIC_STEP, step_s or self._own_step_s)
                design = self._with_tank(design)
                if design.reason is not None:
                    return design
                return self._priced(
                    design, *self._grow(design, gradient, is_strict=is_strict), is_strict=is_strict
                )
        reason = problem("site_unsolved", site.node if site else "", "junctions")
        return replace(design, reason=reason, shortfall=inf)

    def refuses(self, site: Site) -> bool:
        """Whether its design fails before any solve."""
        return bool(self._floors_m[self._project.node_index[site.node]] < site.ground_m)

    def layout(self) -> LinkGraph:
        return self._pipework.layout(np.ones(len(self._project.node_ids), dtype=bool))

    def sketch(self, like: SiteDesign, nodes: Sequence[str]) -> Floats:
        """Figures that a tank's cost follows, a row for each junction. They need no design."""
        columns = [self._project.node_index[name] for name in nodes]
        swings_m = np.ptp(self._as_it_is.head_m[:, columns], axis=0)
        return np.column_stack([self._floors_m[columns], swings_m])

    def least_floor_m(self, like: SiteDesign) -> float:
        """Infinity, as wider pipes never lower a tank that floats on the others."""
        return inf

    @cached_property
    def _floors_m(self) -> Floats:
        """By node, the floor of a tank that floats on the heads that it has now."""
        run, depth_m = self._as_it_is, self._inputs.size.depth_m
        heads_m = np.column_stack([run.period_means(own, self._edges_s) for own in run.head_m.T])
        floors_m: Floats = np.quantile(heads_m, _FULL_SHARE, axis=0) - depth_m
        if self._basis.prices.study.standard.weeks:  # in which no tank may run dry
            floors_m = np.minimum(floors_m, run.head_m.min(axis=0) - _LEFT_SHARE * depth_m)
        return floors_m

    def _with_tank(self, design: SiteDesign) -> SiteDesign:
        """The design with its tank, which floats on the heads that its junction has now."""
        project, site, size = self._project, design.site, self._inputs.size
        foot = project.node_index[site.node] if site else self._home
        self._pipework.move_riser(foot, self._tank, site)
        project.set_link(self._riser, Link.STATUS_AT_START, float(site is not None))
        if site is None:
            return design
        run, depth_m = self._as_it_is, size.depth_m
        floor_m = float(self._floors_m[foot])
        if floor_m < site.ground_m:
            return replace(
                design, reason=problem("site_too_high", site.node, "junctions"), shortfall=inf
            )
        lowest_m = max(LOWEST_LEVEL_M, self._basis.reserve.least_share * depth_m)
        # Where the old tanks end the day lower than they began, so would this one.
        rows = [0, -1] if self._basis.prices.study.standard.weeks else [0]
        level_m = float(np.clip(run.head_m[rows, foot].min() - floor_m, lowest_m, depth_m))
        project.set_node(self._tank, Node.ELEVATION, floor_m)
        project.set_node(self._tank, Node.LEVEL, level_m)
        design.sizes[-1] = max(design.sizes[-1], self._first_riser())
        levels_m = np.array([level_m])
        storage = Storage(np.zeros(0), 0.0, size.volume_m3, size.diameter_m, levels_m, depth_m)
        return replace(design, storage=storage, floor_m=floor_m, tower_m=floor_m - site.ground_m)

    def _first_riser(self) -> int:
        """The riser that empties the tank in six hours at 1 m/s. A smaller mostly has to grow."""
        diameters_m = self._basis.pipe_sizes.diameters_m[-1]
        wanted_m = sqrt(4 * self._inputs.size.volume_m3 / (6 * 3600) / pi)
        return int(
            min(np.searchsorted(diameters_m, wanted_m), self._basis.pipe_sizes.counts[-1] - 1)
        )

    def _grow(
        self, design: SiteDesign, gradient: float, *, is_strict: bool
    ) -> tuple[HydraulicResults, list[HeadLack]]:
        sizes, targets, limits = design.sizes, self._targets, self._basis.limits
        loadings = [each for each in limits.loadings if not (is_strict and each.is_models_own)]
        most_steps = _MOST_STEPS * len(self._as_it_is.times_s)
        most_steps += DAY_S // (design.hydraulic_step_s or DAY_S)
        self._project.patience = most_steps / (DAY_S // self._project.time_s(Time.HYDRAULIC_STEP))
        for number in range(_MOST_ROUNDS + 1):
            self._pipework.resize(sizes)
            run = self._project.run()
            solved, tried = self._pipework.solved(run), sizes.copy()
            if number == 0 and gradient < inf:
                sizes[:-1] = targets.sizes_for_flow(sizes, solved, gradient)[:-1]
                continue
            if number < _MOST_ROUNDS:
                np.maximum(sizes, targets.sizes_for_flow(sizes, solved), out=sizes)
                if (sizes != tried).any():
                    continue
                if targets.grow_for_pressure(sizes, solved.heads_m, solved.headloss_m):
                    continue
                if gradient < inf and self._restored(sizes, run):
                    continue
            lacks = targets.emergencies.in_run(run, loadings)
            if number < _MOST_ROUNDS and targets.grow_for_emergencies(sizes, lacks):
                continue
            by_head_m = np.full(len(run.node_ids), inf) if number == _MOST_ROUNDS else None
            lacks += targets.kept_fires.widen_in_run(
                run, sizes, by_head_m, every_fire=not design.is_sampled
            )
            if (sizes == tried).all():
                break
        return run, lacks

    def _restored(self, sizes: Sizes, run: HydraulicResults) -> bool:
        """Gives narrowed mains their old sizes, if they make the old pumps press too hard or
        fill too little. False if they do not, or if no standard is to be kept."""
        basis = self._basis
        if not basis.prices.study.standard.asks_anything:
            return False
        codes = limited(basis.limits, ON_THE_RUN)
        missed = violations(Simulation(run, basis.limits), [c for c in _OF_MAINS if c in codes])
        narrowed = np.flatnonzero(sizes < basis.pipe_sizes.as_built)
        if all(each.severity != "violation" for each in missed):
            return False
        flows_m3s = abs(run.link_flow_m3s[:, self._pipework.links[narrowed]])
        mains = narrowed[
            most_of(run.daily_mean(flows_m3s * self._pipework.solved(run).headloss_m[:, narrowed]))
        ]
        sizes[mains] = basis.pipe_sizes.as_built[mains]
        return bool(len(mains))

    def _priced(
        self, design: SiteDesign, run: HydraulicResults, lacks: list[HeadLack], *, is_strict: bool
    ) -> SiteDesign:
        basis, prices, site, storage = self._basis, self._basis.prices, design.site, design.storage
        heads_m = run.head_m[np.searchsorted(run.times_s, self._edges_s)]
        passed_on, kwh_passed_on = basis.passed_on(heads_m, self._project.node_index)
        tank_cost = 0.0
        if site is not None and storage is not None:
            tank_cost = prices.tank(storage.volume_m3, design.tower_m)
            tank_cost += prices.plot(storage.diameter_m, site.land_per_m2)
            levels_m = run.tank_level_m[:, run.tank_ids.index(self._inputs.tank)]
            balancing_m3 = min(1.0, float(np.ptp(levels_m)) / storage.depth_m) * storage.volume_m3
            lowest_m3 = float(levels_m.min()) / storage.depth_m * storage.volume_m3
            storage = replace(
                storage,
                balancing_m3=balancing_m3,
                emergency_m3=min(storage.volume_m3 - balancing_m3, max(0.0, lowest_m3)),
                levels_m=np.interp(self._edges_s, run.times_s, levels_m),
            )
        refilled = refill_factor(run)
        cost = basis.cost(
            design.sizes,
            site,
            tanks=tank_cost,
            energy_per_day=run.bill.cost_per_day * refilled + passed_on,
            kwh_per_day=run.bill.kwh_per_day * refilled + kwh_passed_on,
        )
        design = replace(
            design, cost=cost, storage=storage, kwh_per_day=run.bill.kwh_per_day * refilled
        )
        missed = self._missed(design, run, lacks, is_strict=is_strict)
        if site and storage and all(each.code == "tower_high" for each in missed):
            main_cost_per_m, none = basis.main_cost_per_m(design.sizes), np.zeros(1)
            moved = prices.yearly_share("tank") * tank_cost
            moved += prices.yearly_share("pipes") * main_cost_per_m * site.main_m
            sizes, floor_m = (storage.volume_m3, storage.diameter_m), np.array([design.floor_m])
            response = TankResponse(
                cost.tae - moved, *sizes, main_cost_per_m, floor_m, floor_m, none, none, none, True
            )
            design = replace(design, response=response)
        return with_misses(design, missed)

    def _missed(
        self, design: SiteDesign, run: HydraulicResults, lacks: list[HeadLack], *, is_strict: bool
    ) -> list[Problem]:
        basis, limits = self._basis, self._basis.limits
        simulation = Simulation(run, limits, steady_pumps=self._inputs.steady_pumps)
        missed = violations(simulation, limited(limits, ON_THE_RUN))
        if not is_strict:
            slack_m = dict(zip(run.tank_ids, _PHASE_SHARE * self._depths_m, strict=True))
            if basis.prices.study.standard.weeks and design.storage:  # it must only not run dry
                slack_m[self._inputs.tank] = design.storage.levels_m[0] - LOWEST_LEVEL_M
            missed = [
                each
                for each in missed
                if each.code not in _ABOUT_LEVELS
                or (
                    each.code == "tank_not_refilled"
                    and each.values["value"] > slack_m[each.element]
                )
            ]
        missed += [each.missed for each in lacks if each.missed]
        if design.site and design.tower_m > (most_m := basis.prices.study.tank.max_tower_m):
            missed.append(violation("tower_high", design.site.node, design.tower_m, most_m))
        missed = [each for each in missed if each.severity == "violation"]
        study = basis.prices.study
        if design.site and study.standard.weeks and not (missed or study.tank.required):
            days = turnover_days(run, self._inputs.tank, self._as_it_is, design.site.node)
            if days > MOST_TURNOVER_DAYS:
                figures = {"value": min(days, _NEVER_DAYS), "limit": MOST_TURNOVER_DAYS}
                missed.append(problem("site_stale", design.site.node, "junctions", None, **figures))
        return missed


def refill_factor(run: HydraulicResults) -> float:
    """What the day's pumping would grow by if it left the tanks as full as it missed them."""
    pumped_m3 = float((run.durations_s @ run.pump_flow_m3s).sum())
    drained_m3 = float((run.tank_volume_m3[0] - run.tank_volume_m3[-1]).sum())
    return float(np.clip(1 + drained_m3 / pumped_m3, 0.5, 2.0)) if pumped_m3 > 0 else 1.0
