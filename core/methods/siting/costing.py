"""Makes a design of a settled solve: its pumps, its cost, and the limits that it misses."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from math import inf

import numpy as np

from ...hydraulics.project import Floats, Time
from ...hydraulics.results import is_running
from ...limits.checks import violation
from ...limits.pumping import PUMPING_CODES, Pumping
from ...spec.problems import Problem, problem
from .pipework import SolvedInstants
from .pump import PumpDuty, size_pump
from .solver_inputs import SiteDesign
from .tank_response import TankResponse
from .targets import ROUNDING_M, with_misses
from .zone_model import DesignState, ZoneModel

SURPLUS = 1.0002  # the inlets aim this much above the mean flow, so that the tank always refills


def _duties(zone: ZoneModel, state: DesignState, heads_m: Floats) -> Iterator[PumpDuty]:
    lifts_m, limits = zone.lifts_m(heads_m), zone.basis.limits
    flows_m3s = state.flows_m3s.clip(0)
    emergencies_m3s = [zone.drawn_m3s(loading, state) for loading in limits.loadings]
    if limits.fire:
        emergencies_m3s.append(flows_m3s.max() + limits.fire.most_m3s)
    for inlet, lift_m in zip(zone.inputs.inlets, lifts_m.T, strict=True):
        own_m3s = inlet.share * flows_m3s
        most_m3s, least_m = float(own_m3s.max()), 0.0
        if state.storage is not None:
            own_m3s = own_m3s * SURPLUS
        elif emergencies_m3s:  # with no tank, the pumps must give those flows too
            most_m3s = max(most_m3s, inlet.share * max(emergencies_m3s))
            more_m = max(0.0, state.emergency_supply_m - state.supply_m[zone.peak])
            least_m = float(lift_m[zone.peak]) + more_m
        if inlet.efficiency is None:
            yield PumpDuty(most_m3s * SURPLUS, 0.0, np.ones(len(lift_m)), own_m3s, lift_m)
        else:
            may_stop = bool(state.storage)
            reserve = zone.basis.sizes.flow_reserve if may_stop else 1.0
            yield size_pump(most_m3s, own_m3s, lift_m, least_m, may_stop=may_stop, reserve=reserve)


def priced(
    zone: ZoneModel, state: DesignState, heads_m: Floats, solved: SolvedInstants
) -> SiteDesign:
    inputs, prices, storage, site = zone.inputs, zone.basis.prices, state.storage, state.site
    duties = tuple(_duties(zone, state, heads_m))
    design = SiteDesign(site, state.sizes, storage=storage, duties=duties)
    tank_cost = 0.0
    if storage is not None and site is not None:
        floor_m = float(state.supply_m[0] - storage.levels_m[0])
        tower_m = max(0.0, round(floor_m - site.ground_m, 9))
        design = replace(design, floor_m=floor_m, tower_m=tower_m)
        tank_cost = prices.tank(storage.volume_m3, tower_m)
        tank_cost += prices.plot(storage.diameter_m, site.land_per_m2)
    power_kw, hourly, hourly_per_m = np.zeros((3, len(heads_m)))
    pump_cost = 0.0
    for inlet, duty in zip(inputs.inlets, duties, strict=True):
        if inlet.efficiency is not None:
            kw_per_m = inlet.efficiency.kw_per_m(duty) * inputs.specific_gravity
            power_kw += kw_per_m * duty.heads_m
            hourly += kw_per_m * duty.heads_m * inlet.price_per_kwh
            hourly_per_m += kw_per_m * (inlet.price_per_kwh + prices.co2_per_kwh)
            pump_cost += zone.basis.station(duty.flow_m3s, duty.head_m, fills_tank=bool(storage))
    if solved.booster_kw is not None:
        booster_kw = solved.booster_kw[zone.row_of_step]
        power_kw += booster_kw.sum(axis=1)
        hourly += (booster_kw.T * list(inputs.boosters.values())).sum(axis=0)
    passed_on, kwh_passed_on = zone.basis.passed_on(heads_m, zone.index)
    charge = inputs.demand_charge_per_kw * float(power_kw[:-1].max())
    kwh_per_day = 24 * float(power_kw[:-1].mean())
    cost = zone.basis.cost(
        state.sizes,
        site,
        tanks=tank_cost,
        pumps=pump_cost,
        energy_per_day=24 * float(hourly[:-1].mean()) + charge + passed_on,
        kwh_per_day=kwh_per_day + kwh_passed_on,
    )
    design = replace(design, cost=cost, kwh_per_day=kwh_per_day - zone.basis.spared[1])
    design = replace(design, outlet_heads_m=heads_m[:, zone.discharges[0]])
    missed = list(_missed(zone, design, state, heads_m, solved))
    if site is not None and all(each.code == "tower_high" for each in missed):
        less_tank = cost.tae - prices.yearly_share("tank") * tank_cost
        response = _response(zone, state, heads_m, less_tank, hourly_per_m)
        design = replace(design, response=response)
    return with_misses(design, missed)


def _missed(
    zone: ZoneModel, design: SiteDesign, state: DesignState, heads_m: Floats, solved: SolvedInstants
) -> Iterator[Problem]:
    site, storage, basis = state.site, state.storage, zone.basis
    yield from zone.targets.missed(
        heads_m, solved, zone.row_of_step, has_tank=bool(site), to_full_m=zone.to_full_m(state)
    )
    yield from state.unmet
    if any(code in basis.limits for code in PUMPING_CODES):
        yield from _broken_rules(zone, design)
    if site is None or storage is None:
        return
    if design.tower_m > (most_m := basis.prices.study.tank.max_tower_m):
        yield violation("tower_high", site.node, design.tower_m, most_m)
    if (lack_m := zone.gravity_lacks_m(heads_m).max()) > 0:
        yield problem("source_low", site.node, "junctions", value=float(lack_m), limit=0)
    if basis.limits["age_high"] < inf:
        # The time in the tank alone. The pipes add to it, as only the full check shows.
        turnover_m = np.diff(storage.levels_m).clip(0).sum()
        hours = 24 * storage.levels_m.mean() / max(turnover_m, ROUNDING_M)
        if hours > basis.limits["age_high"]:
            yield violation("age_high", site.node, hours, basis.limits["age_high"])


def _broken_rules(zone: ZoneModel, design: SiteDesign) -> Iterator[Problem]:
    """The rules on starts, runs, rests and hours that the new pumps break."""
    pairs = zip(zone.inputs.inlets, design.duties, strict=True)
    if flows_m3s := {inlet.link: duty.flows_m3s for inlet, duty in pairs if inlet.efficiency}:
        is_on = is_running(np.column_stack(list(flows_m3s.values())))
        times_s = np.arange(len(is_on)) * zone.basis.step_s
        pumping = Pumping(list(flows_m3s), times_s, is_on, zone.project.time_s(Time.CLOCK_START))
        yield from (p for p in pumping.violations(zone.basis.limits) if p.severity == "violation")


def _response(
    zone: ZoneModel, state: DesignState, heads_m: Floats, tae_less_tank: float, hourly_per_m: Floats
) -> TankResponse | None:
    site, storage, basis = state.site, state.storage, zone.basis
    if site is None or storage is None:
        return None
    for each in basis.deliveries:
        hourly_per_m = hourly_per_m - each.kw_per_m * (
            each.price_per_kwh + basis.prices.co2_per_kwh
        )
    hours = np.append(np.full(len(heads_m) - 1, basis.step_s / 3600), 0.0)
    head_m = heads_m[:, zone.index[site.node]]
    follows = state.follows[zone.row_of_step]
    needed_m = head_m + zone.lacks_m(heads_m, follows) + zone.falls_m(state)
    for_emergency_m = head_m[zone.peak] + state.emergency_supply_m - state.supply_m[zone.peak]
    needed_m[zone.peak] = max(needed_m[zone.peak], for_emergency_m)
    loss_per_m = (head_m - state.supply_m) / zone.pipework.length_m[-1]
    spare_m = zone.targets.spare_head_m(heads_m, zone.to_full_m(state))
    spare_m = np.where(follows, spare_m, inf).min(axis=1)
    main_cost_per_m = basis.main_cost_per_m(state.sizes)
    main = basis.prices.yearly_share("pipes") * main_cost_per_m * site.main_m
    return TankResponse(
        tae_less_tank=tae_less_tank - main,
        volume_m3=storage.volume_m3,
        diameter_m=storage.diameter_m,
        main_cost_per_m=main_cost_per_m,
        head_m=head_m,
        needed_m=needed_m,
        above_floor_m=storage.levels_m + loss_per_m * basis.prices.study.tank.riser_length_m,
        loss_per_m=loss_per_m,
        yearly_per_m=hourly_per_m * hours * basis.prices.bill_days,
        is_floating=not zone.is_pump.all(),
        highest_m=head_m + spare_m,
    )
