"""SCOPE's design for one site: pipe sizes, tank height, pump duty and cost.

With the pump held at a set flow, no flow depends on how high the tank stands. So the day is solved
once, at any height, and every head is then shifted until the lowest pressure is just met. Where
flows do depend on head, that answer is fed back in until it stops moving.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from math import inf

import numpy as np
from numpy.typing import NDArray

from ...hydraulics.project import EpanetError, Floats, Node
from ...spec.problems import problem
from .brief import Brief, Sited, Sizes
from .pump import size_pump
from .rig import Boundary, Rig, Solved
from .storage import Storage, size_storage
from .targets import Targets

_LEAST_PUMP_HEAD_M = 0.5  # a pump cannot hold back water that would flow by gravity
_SURPLUS = 1.0002  # the speeds aim this much above the mean flow, so that the tank always refills
_BLOCKED_M = 2000.0  # EPANET forces a set flow through a shut link, with an absurd head
_MOST_ROUNDS = 60
_SETTLED_M = 2e-4
_SETTLED_SHARE = 2e-5
_PROBE_M = 0.05  # the least move of the tank that shows which heads follow it


class _Unworkable(Exception):
    """Its argument is the code of the reason."""


@dataclass
class _State:
    """A design under way."""

    site: int | None
    sizes: Sizes
    demand_m3s: Floats  # by step
    storage: Storage | None
    supply_m: Floats  # by step: the head at the top of the riser
    follows: NDArray[np.bool_]  # by loading and node: whether the head moves with the supply


class Solver:
    def __init__(self, brief: Brief) -> None:
        self._brief = brief
        self._rig = rig = Rig(brief)
        self._targets = Targets(brief, rig)
        self._index = rig.project.node_index
        self._ground_m = rig.project.nodes(Node.ELEVATION)
        self._suction, self._discharge = self._index[brief.suction], self._index[brief.discharge]
        self._lifted = np.isin(rig.project.node_ids, list(brief.lifted))
        self._behind_valves = np.isin(rig.project.node_ids, list(brief.behind_valves))
        # Each solve starts from the last one's flows, so it helps to go by rising demand.
        by_demand = np.argsort(brief.demand_m3s[rig.first_steps], kind="stable")
        self._loadings = np.arange(len(by_demand)) if brief.has_controls else by_demand
        self._extremes = self._loadings if brief.has_controls else by_demand[[0, -1]]
        self._row_of_step = np.argsort(self._loadings)[brief.loading_of_step]

    def close(self) -> None:
        self._rig.project.close()

    def trial(
        self, site: str | None, sizes: Sizes, gradient: float = inf
    ) -> tuple[float, float, Sizes]:
        """The little of a design that a search needs."""
        design = self.design(site, sizes, gradient)
        return *design.score, design.sizes

    def design(self, site: str | None, sizes: Sizes, gradient: float = inf) -> Sited:
        """Pipes grow from `sizes` until they meet the limits, and lose at most `gradient` m/km.

        With no site, the riser stands in for a pump that follows the demand.
        """
        sizes = sizes.copy()
        try:
            if site is not None and site not in self._brief.lifted:
                raise _Unworkable("site_upstream")
            state = self._start(site, sizes)
            return self._priced(site, state, *self._settle(state, gradient))
        except (_Unworkable, EpanetError) as error:
            code = error.args[0] if isinstance(error, _Unworkable) else "site_unsolved"
            return Sited(site, sizes, problem(code, site or "", "junctions"), inf)

    def _start(self, site: str | None, sizes: Sizes) -> _State:
        node = None if site is None else self._index[site]
        self._rig.move_riser(self._discharge if node is None else node)
        if node is None:
            sizes[-1] = self._brief.ladders.rungs[-1] - 1
        demand_m3s = self._brief.demand_m3s
        # A low first guess: pipes only grow, and emitters would grow them too far from a high one.
        supply_m = np.full(len(demand_m3s), self._targets.least_head_m[self._lifted].max())
        follows = np.tile(self._lifted, (len(self._loadings), 1))
        return _State(node, sizes, demand_m3s, self._storage(node, demand_m3s), supply_m, follows)

    def _storage(self, site: int | None, demand_m3s: Floats) -> Storage | None:
        if site is None:
            if demand_m3s.min() < -1e-9:
                raise _Unworkable("site_blocked")  # wells give more than is drawn
            return None
        study = self._brief.prices.study
        storage = size_storage(
            demand_m3s[:-1], self._brief.step_s, study["tank.outage_hours"], study["tank.depth_m"]
        )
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
            if not self._targets.grow_for_pressure(state.sizes, heads_m, solved.headloss_m[rows]):
                return heads_m, solved
            if not self._brief.depends_on_head:
                state.supply_m = tried_m
        raise _Unworkable("site_unsolved")

    def _solve_growing(self, state: _State, gradient: float) -> Solved:
        """Pipes grow a size at a time on the two extreme loadings; the whole day then confirms."""
        steps = self._rig.first_steps
        if state.storage is None:
            flows = state.demand_m3s[steps], np.zeros(len(steps))
        else:
            flows = (np.full(len(steps), state.storage.inflow_m3s),) * 2
        boundary = Boundary(*flows, state.supply_m[steps])
        loadings = self._extremes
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

    def _find_held_heads(self, state: _State, moved_m: Floats, heads_moved_m: Floats) -> None:
        moved = abs(moved_m[self._loadings]) >= _PROBE_M
        held = self._behind_valves & (abs(heads_moved_m[moved]) < _PROBE_M / 50)
        state.follows[moved] = self._lifted & ~held

    def _update_demand(self, state: _State, solved: Solved) -> bool:
        """Take what the zone really drew, emitters and all. True if that has stopped changing."""
        if not self._brief.depends_on_head:
            return True
        fed_m3s = state.storage.inflow_m3s if state.storage else 0.0
        drawn_m3s = fed_m3s - solved.riser_flow_m3s[self._row_of_step]
        change = abs(drawn_m3s - state.demand_m3s).max() / self._brief.demand_m3s.max()
        state.demand_m3s = drawn_m3s
        state.storage = self._storage(state.site, drawn_m3s)
        return bool(change < _SETTLED_SHARE)

    def _lowest_supply_m(self, state: _State, solved: Solved) -> Floats:
        heads_m = solved.heads_m
        lack_m = np.where(state.follows, self._targets.least_head_m - heads_m, -inf).max(axis=1)
        pump_head_m = heads_m[:, self._discharge] - heads_m[:, self._suction]
        lack_m = np.maximum(lack_m, _LEAST_PUMP_HEAD_M - pump_head_m)
        needed_m: Floats = state.supply_m + lack_m[self._row_of_step]
        if state.storage is None or state.site is None:
            return needed_m
        levels_m = state.storage.levels_m
        return max(float((needed_m - levels_m).max()), float(self._ground_m[state.site])) + levels_m

    def _priced(self, site: str | None, state: _State, heads_m: Floats, solved: Solved) -> Sited:
        brief, prices, storage = self._brief, self._brief.prices, state.storage
        lifts_m = heads_m[:, self._discharge] - heads_m[:, self._suction]
        pipe_costs = brief.ladders.costs[np.arange(len(state.sizes)), state.sizes]
        design = Sited(site, state.sizes, storage=storage)
        if storage is None or state.site is None:
            flows_m3s = state.demand_m3s.clip(0)
            duty = size_pump(float(flows_m3s.max()), flows_m3s, lifts_m)
            pipe_costs, tank_cost = pipe_costs[:-1], 0.0
        else:
            flows_m3s = np.full(len(lifts_m), storage.inflow_m3s * _SURPLUS)
            duty = size_pump(storage.inflow_m3s, flows_m3s, lifts_m)
            floor_m = float(state.supply_m[0] - storage.levels_m[0])
            tower_m = max(0.0, round(floor_m - float(self._ground_m[state.site]), 9))
            design = replace(design, floor_m=floor_m, tower_m=tower_m)
            tank_cost = prices.tank(storage.balancing_m3 + storage.emergency_m3, tower_m)
        power_kw = brief.efficiency.water_kw(duty)[:-1] * brief.specific_gravity
        usage = 24 * float(power_kw @ brief.price_per_kwh[:-1]) / len(power_kw)
        cost = prices.yearly(
            pipes=float(pipe_costs.sum()),
            valves=brief.valve_cost,
            tanks=tank_cost,
            pumps=prices.pump(duty.flow_m3s),
            energy_per_day=usage + brief.demand_charge_per_kw * float(power_kw.max()),
        )
        reason, shortfall = self._targets.missed(design, heads_m, solved, self._row_of_step)
        kwh_per_day = 24 * float(power_kw.mean())
        return replace(
            design,
            cost=cost,
            duty=duty,
            kwh_per_day=kwh_per_day,
            reason=reason,
            shortfall=shortfall,
        )
