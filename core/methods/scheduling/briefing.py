"""Turns a model and a study into the brief for a search, and refuses what cannot be scheduled."""

from __future__ import annotations

from dataclasses import dataclass, replace
from math import inf

import numpy as np
from wntr.network import WaterNetworkModel

from ...design.changes import Changes, applied
from ...design.operation import LEAST_TRIALS, Operation
from ...design.retiring import acted_on
from ...design.verification import Assessment, Verifier
from ...hydraulics.project import Seconds
from ...hydraulics.results import HydraulicResults
from ...limits.pumping import Duty
from ...network.copying import copied
from ...network.held_controls import controls_of, set_controls
from ...network.inp import inp_text
from ...network.tariff import pump_prices_per_kwh
from ...network.timeline import HOUR_S, whole_hour_step_s
from ...operation.controlled_links import named, pump_duties, scheduled_links, switches_of
from ...operation.plant import ControlledLink, OperatedTank
from ...operation.tanks import deepened, level_limits, stores_of
from ...operation.timetable import Timetable, as_run
from ...segments.cutting import find_segments
from ...segments.segments import Partition
from ...spec.problems import InputError, Problem, has_errors, problem
from ...spec.study import Study
from ...spec.units import DAY_S, MINUTE_S
from .brief import Brief, Zone
from .coupling import coupled_groups

_FINEST_SLOT_S = 1800
_AT_M = 1e-6


@dataclass(frozen=True)
class Setup:
    verifier: Verifier  # with the limits of a schedule
    baseline: Assessment  # under its own controls
    brief: Brief
    own: Timetable  # what those controls did
    free: WaterNetworkModel  # without them


def set_up(verifier: Verifier, problems: list[Problem]) -> Setup:
    wn, study = verifier.network, verifier.prices.study
    found: list[Problem] = []
    links = scheduled_links(wn, study, found)
    named(wn, study, "schedule.variable_speed", ("pumps",), found)
    stores = stores_of(wn, study, found)
    duty = Duty(pump_duties(wn, study, links, found), level_limits(stores))
    if has_errors(found):
        raise InputError(found)
    problems += found
    if wn.options.hydraulic.trials < LEAST_TRIALS:
        problems.append(
            problem("trials_raised", before=wn.options.hydraulic.trials, count=LEAST_TRIALS)
        )
        wn = copied(wn)
        wn.options.hydraulic.trials = LEAST_TRIALS
    dry_m = -inf if study.schedule.free_dry_junctions else 0.0
    limits = replace(verifier.limits, duty=duty, min_dry_pressure_m=dry_m)
    verifier = replace(verifier, network=wn, limits=limits)
    baseline = verifier.verify(Changes())
    run = baseline.run
    partition = find_segments(wn, run, Study(), [])
    switches = switches_of(wn, study, links, duty, run, partition)
    free = applied(wn, Changes(operation=Operation(tuple(links))), [])
    brief = _brief(verifier, free, run, switches, stores, _zones(wn, partition, links, stores))
    own = as_run(run, switches)
    return Setup(verifier, baseline, replace(brief, groups=coupled_groups(brief, own)), own, free)


def with_stores(setup: Setup, stores: tuple[OperatedTank, ...]) -> Setup:
    deep_text, bare_text = _deep_texts(setup.free, stores)
    brief = replace(setup.brief, stores=stores, deep_text=deep_text, bare_text=bare_text)
    return replace(setup, brief=brief)


def _deep_texts(free: WaterNetworkModel, stores: tuple[OperatedTank, ...]) -> tuple[str, str]:
    deep = deepened(free, stores)
    text = inp_text(deep)
    set_controls(deep, [])
    return text, inp_text(deep)


def _brief(
    verifier: Verifier,
    free: WaterNetworkModel,
    run: HydraulicResults,
    switches: tuple[ControlledLink, ...],
    stores: tuple[OperatedTank, ...],
    zones: tuple[Zone, ...],
) -> Brief:
    prices, horizon_s = verifier.prices, int(run.times_s[-1])
    kept = [control for control in controls_of(free) if control.enabled]
    numbers = {store.id: number for number, store in enumerate(stores)}
    edges_s = _edges_s(free, horizon_s)
    per_kwh = np.column_stack([pump_prices_per_kwh(free, p, edges_s[:-1]) for p in run.pump_ids])
    # Where energy is free, the least of it is sought.
    co2_per_kwh = prices.co2_per_kwh or float(not (per_kwh.any() or run.demand_charge_per_kw))
    per_kwh, days = per_kwh + co2_per_kwh, horizon_s / DAY_S
    clock_s = run.clock_start_s + np.array([edges_s[:-1], edges_s[1:] - 1])
    is_banned = [np.isin(clock_s // HOUR_S % 24, list(s.duty.off_hours)).any(0) for s in switches]
    usual_kw = max(run.bill.kwh_per_day / 24, 0.1 * max(each.best[1] for each in switches), 1e-3)
    usual_cost = usual_kw * (abs(per_kwh).mean() * 24 + run.demand_charge_per_kw) * days
    return Brief(
        inp_text(free),
        *_deep_texts(free, stores),
        horizon_s=horizon_s,
        clock_start_s=run.clock_start_s,
        work=len(run.link_ids) * len(run.times_s),
        pump_ids=run.pump_ids,
        switches=switches,
        stores=stores,
        zones=zones,
        others=tuple(sorted({name for control in kept for name in acted_on(control)})),
        trips_m=tuple(
            (numbers[each.name], float(each.value))
            for control in kept
            for each in control.conditions
            if not control.is_rule and each.name in numbers
        ),
        edges_s=edges_s,
        prices=per_kwh,
        is_allowed=~np.column_stack(is_banned),
        charge_per_kw=run.demand_charge_per_kw * days,
        co2_per_kwh=co2_per_kwh,
        limits=verifier.limits,
        is_customer=verifier.limits.is_customer(run),
        inherited=verifier.inherited,
        usual_cost=float(usual_cost),
        horizons_a_year=prices.bill_days / days,
        usual_m3=max(1.0, DAY_S * float(run.daily_mean(run.outflow_m3s.clip(0)).sum())),
    )


def _edges_s(wn: WaterNetworkModel, horizon_s: int) -> Seconds:
    """Every clock hour and change of price, and every change of pattern that is not too fine."""
    times = wn.options.time
    step_s = whole_hour_step_s(wn)
    fine_s = np.arange(0, horizon_s, step_s)
    prices = np.array([pump_prices_per_kwh(wn, name, fine_s) for name in wn.pump_name_list])
    is_edge = np.append(True, (np.diff(prices) != 0).any(axis=0))
    is_edge |= (fine_s + int(times.start_clocktime)) % HOUR_S == 0
    if times.pattern_timestep >= _FINEST_SLOT_S:
        is_edge |= (fine_s + int(times.pattern_start)) % int(times.pattern_timestep) == 0
    return np.unique([*(fine_s[is_edge] // MINUTE_S * MINUTE_S), horizon_s]).astype(np.int64)


def _zones(
    wn: WaterNetworkModel, partition: Partition, links: list[str], stores: tuple[OperatedTank, ...]
) -> tuple[Zone, ...]:
    def switches(names: list[str]) -> tuple[int, ...]:
        return tuple(links.index(n) for n in names if n in links and n in wn.pump_name_list)

    return tuple(
        Zone(
            each.id,
            tuple(number for number, store in enumerate(stores) if store.id in each.nodes),
            switches([name for feed in each.inlets for name in feed.links]),
            switches([name for feed in each.outlets for name in feed.links]),
            not (each.nodes - each.intake).isdisjoint(wn.reservoir_name_list),
            tuple((name, feed.upstream) for feed in each.inlets for name in feed.links),
            (*(name for feed in each.stations for name in feed.links), *each.boosters),
        )
        for each in partition.segments
    )
