"""SCOPE's design for one site: pipe sizes, tank height, pump duties and cost.

With the inlets held at set flows, no flow depends on how high the tank stands. So the day is solved
once, at any height, and every head is then shifted until the lowest pressure is just met. Where
flows do depend on head, that answer is fed back in until it stops moving.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from math import inf

import numpy as np
from numpy.typing import NDArray

from ...hydraulics.limits import shortfall, violation
from ...hydraulics.project import EpanetError, Floats
from ...spec.problems import Problem, problem
from .brief import Brief, Sited, Sizes
from .pipework import Solved
from .pump import LEAST_LIFT_M, Duty, size_pump
from .rig import Boundary, Rig
from .site import Response, Site
from .storage import Storage, size_storage
from .targets import ROUNDING_M, Targets

SURPLUS = 1.0002  # the inlets aim this much above the mean flow, so that the tank always refills
_BLOCKED_M = 2000.0  # EPANET forces a set flow through a shut link, with an absurd head
_MOST_ROUNDS = 60
_SETTLED_M = 2e-4
_SETTLED_SHARE = 2e-5
_TOWER_MARGIN_M = 0.1  # left for joining the segments to add
_PROBE_M = 0.05  # the least move of the tank that shows which heads follow it


class _Unworkable(Exception):
    """Its argument is the code of the reason."""


@dataclass
class _State:
    """A design under way."""

    site: Site | None
    sizes: Sizes
    shape: Floats
    demand_m3s: Floats  # by step
    storage: Storage | None
    supply_m: Floats  # by step: the head at the top of the riser
    follows: NDArray[np.bool_]  # by loading and node: whether the head moves with the supply
    fire_supply_m: float = -inf  # what a fire needs of it at the peak, if wider pipes will not do
    highest_floor_m: float = inf

    @property
    def flows_m3s(self) -> Floats:
        return self.demand_m3s if self.storage is None else self.storage.inflows_m3s


class Solver:
    def __init__(self, brief: Brief) -> None:
        self._brief, self._terms = brief, brief.terms
        self._rig = rig = Rig(brief)
        stand_ins = [name for each in brief.inlets for name in (each.draw, each.feed)]
        self._targets = Targets(brief.terms, rig.pipework, [*stand_ins, *brief.cut_off])
        self._index = index = rig.project.node_index
        self._suctions = np.array([index[each.suction] for each in brief.inlets])
        self._discharges = np.array([index[each.discharge] for each in brief.inlets])
        self._is_pump = np.array([each.efficiency is not None for each in brief.inlets])
        self._lifted = np.isin(rig.project.node_ids, list(brief.lifted))
        self._behind_valves = np.isin(rig.project.node_ids, list(brief.behind_valves))
        self._peak = int(brief.demand_m3s.round(9).argmax())
        # Each solve starts from the last one's flows, so it helps to go by rising demand.
        by_demand = np.argsort(brief.demand_m3s[rig.first_steps], kind="stable")
        self._loadings = np.arange(len(by_demand)) if brief.has_controls else by_demand
        self._extremes = self._loadings if brief.has_controls else by_demand[[0, -1]]
        self._row_of_step = np.argsort(self._loadings)[brief.loading_of_step]

    def close(self) -> None:
        self._rig.project.close()

    def trial(
        self, site: Site | None, sizes: Sizes, gradient: float = inf
    ) -> tuple[float, float, Sizes]:
        """The little of a design that a search needs. With a gradient, pipes start from nothing."""
        design = self.design(site, sizes if gradient == inf else np.zeros_like(sizes), gradient)
        return *design.score, design.sizes

    def design(self, site: Site | None, sizes: Sizes, gradient: float = inf) -> Sited:
        """Pipes grow from `sizes` until they meet the limits, and lose at most `gradient` m/km.

        With no site, the riser stands in for a pump that follows the demand.
        """
        shapes = self._brief.shapes[: None if site else 1]
        designs = [self._design(site, sizes.copy(), gradient, shape) for shape in shapes]
        return min(designs, key=lambda each: each.score)

    def _design(self, site: Site | None, sizes: Sizes, gradient: float, shape: Floats) -> Sited:
        try:
            if site is not None and site.node not in self._brief.lifted:
                raise _Unworkable("site_upstream")
            state = self._start(site, sizes, shape)
            design = self._priced(state, *self._settle(state, gradient))
            return self._on_lower_tower(design, state, gradient) or design
        except (_Unworkable, EpanetError) as error:
            code = error.args[0] if isinstance(error, _Unworkable) else "site_unsolved"
            return Sited(site, sizes, problem(code, site.node if site else "", "junctions"), inf)

    def _on_lower_tower(self, design: Sited, state: _State, gradient: float) -> Sited | None:
        """Where the tower is too high, wider pipes may make do with the highest allowed."""
        site, storage, most_m = (
            state.site,
            state.storage,
            self._terms.prices.study["tank.max_tower_m"],
        )
        if site is None or storage is None or design.tower_m <= most_m:
            return None
        floor_m = site.ground_m + max(0.0, most_m - _TOWER_MARGIN_M)
        served = state.follows.all(axis=0)
        if self._targets.least_head_m[served].max(initial=-inf) > floor_m + storage.levels_m.mean():
            return None
        state = replace(
            state, sizes=state.sizes.copy(), highest_floor_m=floor_m, fire_supply_m=-inf
        )
        with suppress(_Unworkable, EpanetError):
            heads_m, solved = self._settle(state, gradient)
            is_enough = state.fire_supply_m <= state.supply_m[self._peak] + ROUNDING_M
            if (
                is_enough
                and self._lacks_m(heads_m, state.follows[self._row_of_step]).max() < _SETTLED_M
            ):
                lower = self._priced(state, heads_m, solved)
                # A tank on higher ground nearby would not need the wider pipes.
                return None if lower.reason else replace(lower, response=design.response)
        return None

    def _start(self, site: Site | None, sizes: Sizes, shape: Floats) -> _State:
        foot = self._index[site.node] if site else int(self._discharges[0])
        self._rig.pipework.move_riser(foot, self._rig.tank, site)
        if site is None:
            sizes[-1] = self._terms.ladders.rungs[-1] - 1
        demand_m3s = self._brief.demand_m3s
        # A low first guess: pipes only grow, and emitters would grow them too far from a high one.
        supply_m = np.full(len(demand_m3s), self._targets.least_head_m[self._lifted].max())
        follows = np.tile(self._lifted, (len(self._loadings), 1))
        storage = self._storage(site, demand_m3s, shape)
        return _State(site, sizes, shape, demand_m3s, storage, supply_m, follows)

    def _storage(self, site: Site | None, demand_m3s: Floats, shape: Floats) -> Storage | None:
        if site is None:
            if demand_m3s.min() < -1e-9:
                raise _Unworkable("site_blocked")  # wells give more than is drawn
            return None
        terms, depth_m = self._terms, self._terms.prices.study["tank.depth_m"]
        storage = size_storage(demand_m3s[:-1], terms.step_s, terms.reserve, depth_m, shape)
        if storage is None:
            raise _Unworkable("site_no_volume")
        return storage

    def _settle(self, state: _State, gradient: float) -> tuple[Floats, Solved]:
        """Solve and shift until nothing moves, and return the heads by step and node."""
        last: tuple[Floats, Floats] | None = None
        for number in range(_MOST_ROUNDS):
            solved = self._solve_growing(state, gradient)
            tried_m = state.supply_m
            if self._brief.depends_on_head:
                if last is not None:
                    self._find_held_heads(state, tried_m - last[0], solved.heads_m - last[1])
                last = tried_m, solved.heads_m
            demand_settled = self._update_demand(state, solved)
            state.supply_m = self._lowest_supply_m(state, solved)
            shift_m = state.supply_m - tried_m
            if self._brief.depends_on_head:
                if number == 0:
                    state.supply_m = state.supply_m + 2 * _PROBE_M * (abs(shift_m) < _PROBE_M)
                if number == 0 or not demand_settled or abs(shift_m).max() > _SETTLED_M:
                    continue
            rows = self._row_of_step
            heads_m: Floats = solved.heads_m[rows] + shift_m[:, None] * state.follows[rows]
            if not (
                self._targets.grow_for_pressure(state.sizes, heads_m, solved.headloss_m[rows])
                or self._grow_for_gravity(state, heads_m, solved.headloss_m[rows])
                or self._provide_for_fire(state)
            ):
                return heads_m, solved
            if not self._brief.depends_on_head:
                state.supply_m = tried_m
        raise _Unworkable("site_unsolved")

    def _boundary(self, state: _State) -> Boundary:
        steps = self._rig.first_steps
        return Boundary(state.flows_m3s[steps], state.supply_m[steps], state.storage is not None)

    def _solve_growing(self, state: _State, gradient: float) -> Solved:
        """Pipes grow a size at a time on the two extreme loadings; the whole day then confirms."""
        boundary, loadings = self._boundary(state), self._extremes
        while True:
            solved = self._rig.solve(state.sizes, boundary, loadings)
            if self._targets.grow_for_flow(state.sizes, solved, gradient):
                loadings = self._extremes
            elif loadings is self._loadings:
                break
            else:
                loadings = self._loadings
        in_pipes_m = solved.headloss_m.sum(axis=1)
        if (np.ptp(solved.heads_m[:, self._lifted], axis=1) - in_pipes_m).max() > _BLOCKED_M:
            raise _Unworkable("site_blocked")
        return solved

    def _lifts_m(self, heads_m: Floats) -> Floats:
        """By row and inlet."""
        return heads_m[:, self._discharges] - heads_m[:, self._suctions]

    def _gravity_lacks_m(self, heads_m: Floats) -> Floats:
        """By step and inlet: how far a source is too low to push its flow through its valve."""
        return np.where(self._is_pump, -inf, self._lifts_m(heads_m) + LEAST_LIFT_M)

    def _grow_for_gravity(self, state: _State, heads_m: Floats, headloss_m: Floats) -> bool:
        lacks_m = self._gravity_lacks_m(heads_m)
        step, inlet = divmod(int(lacks_m.argmax()), lacks_m.shape[1])
        if lacks_m[step, inlet] <= 0 or state.site is None:
            return False
        # The main's own losses count, those from it to the tank, and those that hold the tank up.
        above_m = np.where(self._lifted, self._targets.least_head_m - heads_m, -inf)
        peak, lowest = divmod(int(above_m.argmax()), above_m.shape[1])
        nodes = [int(self._suctions[inlet]), self._index[state.site.node]]
        losses_m, lack_m = headloss_m[step], float(lacks_m[step, inlet])
        filling = self._targets.growable(state.sizes, heads_m[step], losses_m, nodes)
        serving = self._targets.growable(state.sizes, heads_m[peak], headloss_m[peak], [lowest])
        gains_m = np.zeros(len(losses_m))
        gains_m[filling] = losses_m[filling]
        if above_m[peak, lowest] > -_PROBE_M:
            gains_m[serving] += headloss_m[peak, serving]
        if gains_m.sum() < lack_m:
            return False
        state.sizes += gains_m >= gains_m.max() / 2
        return True

    def _provide_for_fire(self, state: _State) -> bool:
        """By wider pipes, or else more head. True if the design must be solved again."""
        if self._terms.limits.fire is None or state.fire_supply_m > -inf:
            return False
        loading, boundary = int(self._brief.loading_of_step[self._peak]), self._boundary(state)
        boundary.head_m[loading] = state.supply_m[self._peak]
        burning = self._rig.burn(state.sizes, boundary, loading)
        has_grown, lack_m = self._targets.grow_for_fire(state.sizes, burning)
        if not has_grown and lack_m > 0:
            state.fire_supply_m = state.supply_m[self._peak] + lack_m
        return has_grown or (lack_m > 0 and state.storage is not None)

    def _find_held_heads(self, state: _State, moved_m: Floats, heads_moved_m: Floats) -> None:
        moved = abs(moved_m[self._loadings]) >= _PROBE_M
        held = self._behind_valves & (abs(heads_moved_m[moved]) < _PROBE_M / 50)
        state.follows[moved] = self._lifted & ~held

    def _update_demand(self, state: _State, solved: Solved) -> bool:
        """Take what the zone really drew, emitters and all. True if that has stopped changing."""
        if not self._brief.depends_on_head:
            return True
        by_riser = 0.0 if state.storage else self._brief.inlets[0].share
        drawn_m3s = state.flows_m3s * (1 - by_riser) - solved.riser_flow_m3s[self._row_of_step]
        change = abs(drawn_m3s - state.demand_m3s).max() / self._brief.demand_m3s.max()
        state.demand_m3s = drawn_m3s
        state.storage = self._storage(state.site, drawn_m3s, state.shape)
        return bool(change < _SETTLED_SHARE)

    def _lacks_m(self, heads_m: Floats, follows: NDArray[np.bool_]) -> Floats:
        """By row: how much higher the supply must be. Negative where it could be lower."""
        at_nodes_m = np.where(follows, self._targets.least_head_m - heads_m, -inf)
        at_pumps_m = np.where(self._is_pump, LEAST_LIFT_M - self._lifts_m(heads_m), -inf)
        return np.asarray(np.maximum(at_nodes_m.max(axis=1), at_pumps_m.max(axis=1)))

    def _lowest_supply_m(self, state: _State, solved: Solved) -> Floats:
        lacks_m = self._lacks_m(solved.heads_m, state.follows)[self._row_of_step]
        needed_m: Floats = state.supply_m + lacks_m
        if state.storage is None or state.site is None:
            return needed_m
        needed_m[self._peak] = max(needed_m[self._peak], state.fire_supply_m)
        levels_m = state.storage.levels_m
        floor_m = max(float((needed_m - levels_m).max()), state.site.ground_m)
        return min(floor_m, state.highest_floor_m) + levels_m

    def _duties(self, state: _State, heads_m: Floats) -> Iterator[Duty]:
        lifts_m, fire = self._lifts_m(heads_m), self._terms.limits.fire
        flows_m3s = state.flows_m3s.clip(0)
        for inlet, lift_m in zip(self._brief.inlets, lifts_m.T, strict=True):
            own_m3s = inlet.share * flows_m3s
            most_m3s, least_m = float(own_m3s.max()), 0.0
            if state.storage is not None:
                own_m3s = own_m3s * SURPLUS
            elif fire is not None:  # with no tank, the pumps must give the fire flow too
                most_m3s += inlet.share * fire.flow_m3s
                more_m = max(0.0, state.fire_supply_m - state.supply_m[self._peak])
                least_m = float(lift_m[self._peak]) + more_m
            if inlet.efficiency is None:
                yield Duty(most_m3s * SURPLUS, 0.0, np.ones(len(lift_m)), own_m3s, lift_m)
            else:
                yield size_pump(most_m3s, own_m3s, lift_m, least_m, may_stop=bool(state.storage))

    def _priced(self, state: _State, heads_m: Floats, solved: Solved) -> Sited:
        brief, prices, storage, site = self._brief, self._terms.prices, state.storage, state.site
        duties = tuple(self._duties(state, heads_m))
        design = Sited(site, state.sizes, storage=storage, duties=duties)
        tank_cost = 0.0
        if storage is not None and site is not None:
            floor_m = float(state.supply_m[0] - storage.levels_m[0])
            tower_m = max(0.0, round(floor_m - site.ground_m, 9))
            design = replace(design, floor_m=floor_m, tower_m=tower_m)
            tank_cost = prices.tank(storage.volume_m3, tower_m)
            tank_cost += prices.plot(storage.diameter_m, site.land_per_m2)
        power_kw, hourly, hourly_per_m = np.zeros((3, len(heads_m)))
        pump_cost = 0.0
        for inlet, duty in zip(brief.inlets, duties, strict=True):
            if inlet.efficiency is not None:
                kw_per_m = inlet.efficiency.kw_per_m(duty) * brief.specific_gravity
                power_kw += kw_per_m * duty.heads_m
                hourly += kw_per_m * duty.heads_m * inlet.price_per_kwh
                hourly_per_m += kw_per_m * (inlet.price_per_kwh + prices.co2_per_kwh)
                pump_cost += prices.pump(duty.flow_m3s)
        if solved.booster_kw is not None:
            booster_kw = solved.booster_kw[self._row_of_step]
            power_kw += booster_kw.sum(axis=1)
            hourly += (booster_kw.T * list(brief.boosters.values())).sum(axis=0)
        passed_on, kwh_passed_on = self._terms.passed_on(heads_m, self._index)
        charge = brief.demand_charge_per_kw * float(power_kw[:-1].max())
        kwh_per_day = 24 * float(power_kw[:-1].mean())
        cost = self._terms.cost(
            state.sizes,
            site,
            tanks=tank_cost,
            pumps=pump_cost,
            energy_per_day=24 * float(hourly[:-1].mean()) + charge + passed_on,
            kwh_per_day=kwh_per_day + kwh_passed_on,
        )
        design = replace(design, cost=cost, kwh_per_day=kwh_per_day)
        design = replace(design, outlet_heads_m=heads_m[:, self._discharges[0]])
        missed = list(self._missed(design, state, heads_m, solved))
        if site is not None and all(each.code == "tower_high" for each in missed):
            less_tank = cost.tae - prices.yearly_share("tank") * tank_cost
            response = self._response(state, heads_m, less_tank, hourly_per_m)
            design = replace(design, response=response)
        if not missed:
            return design
        reason = max(missed, key=lambda each: shortfall([each]))
        return replace(design, reason=reason, shortfall=shortfall(missed) + ROUNDING_M)

    def _missed(
        self, design: Sited, state: _State, heads_m: Floats, solved: Solved
    ) -> Iterator[Problem]:
        site, storage, terms = state.site, state.storage, self._terms
        yield from self._targets.missed(heads_m, solved, self._row_of_step, has_tank=bool(site))
        if site is None or storage is None:
            return
        if design.tower_m > (most_m := terms.prices.study["tank.max_tower_m"]):
            yield violation("tower_high", site.node, "junctions", design.tower_m, most_m)
        if (lack_m := self._gravity_lacks_m(heads_m).max()) > 0:
            yield violation("source_low", site.node, "junctions", lack_m, 0)
        if terms.limits.max_age_h < inf:
            # The time in the tank alone. The pipes add to it, as only the full check shows.
            turnover_m = np.diff(storage.levels_m).clip(0).sum()
            hours = 24 * storage.levels_m.mean() / max(turnover_m, ROUNDING_M)
            if hours > terms.limits.max_age_h:
                yield violation("age_high", site.node, "junctions", hours, terms.limits.max_age_h)

    def _response(
        self, state: _State, heads_m: Floats, tae_less_tank: float, hourly_per_m: Floats
    ) -> Response | None:
        site, storage, terms = state.site, state.storage, self._terms
        if site is None or storage is None:
            return None
        for each in terms.deliveries:
            hourly_per_m = hourly_per_m - each.kw_per_m * (
                each.price_per_kwh + terms.prices.co2_per_kwh
            )
        hours = np.append(np.full(len(heads_m) - 1, terms.step_s / 3600), 0.0)
        head_m = heads_m[:, self._index[site.node]]
        needed_m = head_m + self._lacks_m(heads_m, state.follows[self._row_of_step])
        for_fire_m = head_m[self._peak] + state.fire_supply_m - state.supply_m[self._peak]
        needed_m[self._peak] = max(needed_m[self._peak], for_fire_m)
        loss_per_m = (head_m - state.supply_m) / self._rig.pipework.length_m[-1]
        main_cost_per_m = terms.main_cost_per_m(state.sizes)
        main = terms.prices.yearly_share("pipes") * main_cost_per_m * site.main_m
        return Response(
            tae_less_tank=tae_less_tank - main,
            volume_m3=storage.volume_m3,
            diameter_m=storage.diameter_m,
            main_cost_per_m=main_cost_per_m,
            head_m=head_m,
            needed_m=needed_m,
            above_floor_m=storage.levels_m + loss_per_m * terms.prices.study["tank.riser_length_m"],
            loss_per_m=loss_per_m,
            yearly_per_m=hourly_per_m * hours * terms.prices.bill_days,
            is_floating=not self._is_pump.all(),
        )
