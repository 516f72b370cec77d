"""Sets a network up for a master plan: its day, its limits, its offers and the workers' brief."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, replace
from math import ceil, inf

import numpy as np
from wntr.network import WaterNetworkModel

from ...costs.prices import Prices
from ...costs.valuation import duty_flow_m3s
from ...design.changes import Changes, NewPipe, applied
from ...design.operation import LEAST_TRIALS, Operation
from ...design.study_limits import with_local_limits
from ...design.verification import Assessment, Verifier, study_limits
from ...hydraulics.editing import TankShape
from ...hydraulics.quality import Dosing
from ...limits.limits import AT_MINUTES, Limits
from ...limits.pumping import Duty
from ...network.inp import inp_text
from ...network.timeline import HOUR_S, keep_design_day, start_day_at
from ...operation.controlled_links import pump_duties, scheduled_links, switches_of
from ...operation.tanks import level_limits, stores_of
from ...segments.cutting import find_segments
from ...spec.problems import InputError, Problem, has_errors, problem
from ...spec.study import Study
from ...spec.text import listing
from ...spec.units import DAY_S, MINUTE_S
from ..scheduling.freshness import dosing_of
from .brief import Brief, Terms
from .building import built, operation_of
from .offering import Offering, has_decisions, placeholders
from .offers import Offers
from .operating import banks_of
from .space import Plan, Space

QUALITY_DAYS = 3
_STEP_S, _LINK_STEP_S = 30e-6, 0.2e-6  # what a step of a rating takes, and more for each link

Key = tuple[str, str]  # of a violation: its code and its element


@dataclass(frozen=True)
class Setup:
    verifier: Verifier
    baseline: Assessment
    brief: Brief
    curable: frozenset[Key] = frozenset()  # of the limits that the network misses

    def changes(self, plan: Plan) -> Changes:
        space, verifier = self.brief.space, self.verifier
        found = built(space.offers, plan, verifier.prices, self.baseline.assets)
        return replace(found, operation=operation_of(verifier.network, space, plan))

    def limits(self, changes: Changes) -> Limits:
        """With those of its own new pipes and tanks."""
        limits, levels = self.verifier.limits, self.brief.terms.levels_m
        unsized = frozenset(self.verifier.network.pipe_name_list) - changes.new_links
        levels_m = {
            t.id: levels(t.id, TankShape(0, t.init_level_m, t.min_level_m, t.max_level_m, 0))
            for t in changes.tanks
        }
        duty = limits.duty and replace(limits.duty, levels_m={**limits.duty.levels_m, **levels_m})
        return replace(limits, unsized=unsized, duty=duty)

    def assess(self, plan: Plan, *, by_minute: bool = True) -> Assessment:
        changes = self.changes(plan)
        verifier = replace(self.verifier, limits=self.limits(changes))
        return verifier.verify(changes, by_minute=by_minute)

    def excusing(self, keys: Collection[Key]) -> Setup:
        """Those that the network came with are inherited, at the values that they had."""
        inherited, before = dict(self.verifier.inherited), self.baseline
        at_minutes = before.minutes.missed if before.minutes else []
        for ending, found in (("", before.at_own_steps), (AT_MINUTES, at_minutes)):
            inherited |= {
                (each.code + ending, each.element): each.values["value"]
                for each in found
                if (each.code, each.element) in keys
            }
        verifier = replace(self.verifier, inherited=inherited)
        brief = replace(self.brief, terms=replace(self.brief.terms, inherited=inherited))
        return Setup(verifier, verifier.judge(before), brief, self.curable)


def set_up(wn: WaterNetworkModel, prices: Prices, problems: list[Problem]) -> Setup:
    """Raises InputError with all that is wrong with the study."""
    study, faults = prices.study, list[Problem]()
    step_s = _set_the_day(wn, study, problems)
    limits = _limits(wn, study, faults)
    links = _worked_links(wn, study, faults)
    duty = Duty(
        pump_duties(wn, study, links, faults),
        level_limits(stores_of(wn, study, faults), study.design.headroom),
    )
    offers = Offering(wn, prices, faults).offers([n for n in links if n in wn.pump_name_list])
    if unworked := [each.beside for each in offers.pumps if each.beside not in links]:
        faults.append(problem("pumps_unworked", "design.more_pumps", found=listing(unworked)))
    if has_errors(faults):
        raise InputError(faults)
    problems += faults
    duty = replace(
        duty, pumps={**duty.pumps, **{n: duty.pumps[o.beside] for o in offers.pumps for n in o.ids}}
    )
    unsized = frozenset(wn.pipe_name_list)
    verifier = Verifier(wn, prices, replace(limits, duty=duty, unsized=unsized))
    baseline = _baseline(verifier, offers, links, problems)
    run = baseline.run
    if not run.has_demand.any():
        raise InputError([problem("demand_missing")])
    space = _space(baseline, study, _surveyed(offers, baseline, prices), links, duty)
    if not has_decisions(prices):
        offers = space.offers
        problems.append(
            problem(
                "decisions_offered",
                count=len(offers.pipes),
                sites=sum(len(each.sites) for each in offers.tanks),
                tanks=len(offers.growths),
                pumps=len(offers.pumps),
            )
        )
    demands_m3s = run.daily_mean(run.outflow_m3s.clip(0)) * run.has_demand
    terms = Terms(
        prices, verifier.limits, {}, run.has_demand, demands_m3s, int(run.times_s[run.peak]), step_s
    )
    decided = {each.id for each in space.offers.pipes}
    standing = baseline.assets.of(wn.nodes, set(wn.link_name_list) - decided).yearly(prices, 0, 0)
    texts = {form: _with_everything(verifier, baseline, space, form) for form in space.forms}
    stages = [each.stage for each in limits.loadings]
    steps = sum(
        4 + (each.duration_s if each else DAY_S / 2) / step_s for each in [*stages, None, None]
    )
    steps += int(run.has_demand.sum()) * bool(limits.fire and limits.fire.hydrants is None)
    seconds = steps * (_STEP_S + _LINK_STEP_S * (wn.num_links + len(decided)))
    return Setup(verifier, baseline, Brief(space, terms, texts, standing, seconds))


def _set_the_day(wn: WaterNetworkModel, study: Study, problems: list[Problem]) -> int:
    """Returns the step of the search. A model with a finer one keeps that."""
    own_s = int(wn.options.time.hydraulic_timestep)
    keep_design_day(wn, problems)
    step_s = int(wn.options.time.hydraulic_timestep)
    wn.options.time.hydraulic_timestep = min(step_s, max(own_s, MINUTE_S))
    if study.design.start_hour is not None:
        start_day_at(wn, study.design.start_hour)
    if (share := study.design.start_level) is not None:
        for _, tank in wn.tanks():
            tank.init_level = min(
                tank.min_level + share * (tank.max_level - tank.min_level), tank.max_level
            )
    wn.options.hydraulic.trials = max(wn.options.hydraulic.trials, LEAST_TRIALS)
    return step_s


def _limits(wn: WaterNetworkModel, study: Study, faults: list[Problem]) -> Limits:
    """Whatever is wrong, so that the decisions are checked too."""
    limits = Limits.of(study, sizing=True)
    try:
        limits = study_limits(wn, study, sizing=True)
    except InputError as error:
        faults += error.problems
    try:
        limits = with_local_limits(limits, wn, study, found := list[Problem](), is_staged=True)
        faults += found
    except InputError as error:
        faults += error.problems
    least, most = study.limits.min_chlorine_mg_per_l, study.limits.max_thm_ug_per_l
    is_reported = not study.quality.skip
    potential, rate = study.quality.thm_potential_ug_per_l, study.quality.thm_growth_per_day
    if (is_reported or most) and not any(key.startswith("quality.thm_") for key in study.given):
        faults.append(problem("thm_assumed", value=potential, rate=rate))
    return replace(
        limits,
        min_dry_pressure_m=-inf if study.schedule.free_dry_junctions else 0.0,
        min_chlorine_mg_per_l=least or 0.0,
        dosing=dosing_of(wn, study, faults if is_reported or least else []),
        max_thm_ug_per_l=most or inf,
        thm=Dosing(0.0, rate, potential=potential),
        quality_days=QUALITY_DAYS,
    )


def _worked_links(wn: WaterNetworkModel, study: Study, faults: list[Problem]) -> list[str]:
    """Unless it is named, a pump whose pattern has several speeds keeps that."""
    if study.design.operation == "own" or not wn.num_pumps:
        return []
    links = scheduled_links(wn, study, faults)
    if study.schedule.pumps is not None:
        return links
    patterns = ((name, pump.speed_pattern_name) for name, pump in wn.pumps())
    varied = {
        n for n, own in patterns if own and len(set(wn.get_pattern(own).multipliers) - {0}) > 1
    }
    return [name for name in links if name not in varied]


def _baseline(
    verifier: Verifier, offers: Offers, links: list[str], problems: list[Problem]
) -> Assessment:
    """No water passes a pipe of no size, so that is run at the least that it may have."""
    unsized = set(placeholders(verifier.network))
    least = {each.id: each.ladder[0].diameter_m for each in offers.pipes if each.id in unsized}
    changes = Changes(least, prices={("pipes", name): 0.0 for name in least})
    try:
        return verifier.verify(changes)
    except InputError:
        if not links:
            raise
    problems.append(problem("as_is_unsolvable"))
    running = Operation(tuple(links), tuple((name, True) for name in links))
    return verifier.verify(replace(changes, operation=running))


def _surveyed(offers: Offers, baseline: Assessment, prices: Prices) -> Offers:
    """With what takes a run to know: the head at each site, and the price of a pump."""
    run, wn, least_m = baseline.run, baseline.model, prices.study.limits.min_pressure_m
    pressures_m = dict(zip(run.junction_ids, run.daily_mean(run.pressure_m).tolist(), strict=True))
    peaks_m3s = dict(zip(run.pump_ids, run.pump_flow_m3s.max(axis=0).tolist(), strict=True))
    usual_m3s = float(run.outflow_m3s.clip(0).sum(axis=1).max())
    return offers._replace(
        tanks=tuple(
            replace(
                o, heads_m=o.grounds_m + np.maximum([pressures_m[n] for n in o.sites], least_m + 5)
            )
            for o in offers.tanks
        ),
        pumps=tuple(
            o._replace(price=o.price or prices.pump(flow_m3s if flow_m3s > 1e-5 else usual_m3s))
            for o in offers.pumps
            for flow_m3s in [duty_flow_m3s(wn.get_link(o.beside)) or peaks_m3s[o.beside]]
        ),
    )


def _space(
    baseline: Assessment, study: Study, offers: Offers, links: list[str], duty: Duty
) -> Space:
    wn, run, wanted = baseline.model, baseline.run, study.design.operation
    partition = find_segments(wn, run, Study(), [])
    own = switches_of(wn, study, links, duty, run, partition)
    if not any(each.get("ids") for each in study.design.more_pumps):  # one of each kind
        firsts = {each.id for each in own if each.twin is None}
        offers = offers._replace(pumps=tuple(o for o in offers.pumps if o.beside in firsts))
    switches, banks = banks_of(wn, partition, own, offers.pumps, has_triggers=wanted != "timetable")
    forms = (
        (False,)
        if not links
        else (True,)
        if wanted or baseline.changes.operation
        else (False, True)
    )
    period_s = study.design.period_hours * HOUR_S
    return Space(
        offers, switches, banks, forms, period_s, ceil(DAY_S / period_s), run.clock_start_s
    )


def _with_everything(
    verifier: Verifier, baseline: Assessment, space: Space, is_operated: bool
) -> str:
    offers = space.offers
    tanks = {each.id: each.tank([1, 0, 0, 0, 0, 0]) for each in offers.tanks}
    plan = Plan(
        tanks={name: tank for name, tank in tanks.items() if tank},
        pumps={each.beside: len(each.ids) for each in offers.pumps},
    )
    parallels = (
        NewPipe(o.parallel_id, o.id, 0.1, o.own.roughness) for o in offers.pipes if o.parallel_id
    )
    changes = replace(
        built(offers, plan, verifier.prices, baseline.assets),
        diameters_m=baseline.changes.diameters_m,
        pipes=tuple(parallels),
        operation=Operation(tuple(each.id for each in space.switches)) if is_operated else None,
    )
    return inp_text(applied(verifier.network, changes, []))
