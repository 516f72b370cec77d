"""The site and optimise commands: try every junction, refine, verify, and choose."""

from __future__ import annotations

from collections.abc import Iterable
from copy import deepcopy
from dataclasses import replace
from math import inf
from typing import Any

import numpy as np
from wntr.network import WaterNetworkModel

from ...costs.prices import Prices
from ...hydraulics.limits import Limits, mark_inherited, shortfall, violation
from ...network.timeline import keep_design_day
from ...search.monitor import Budget, Cancelled, Monitor
from ...search.workers import Workers
from ...spec.problems import InputError, Problem, problem
from ..assessment import Assessment, Assessor
from ..changes import Changes
from ..outcome import Outcome
from ..pricing import prepare_for_pricing
from .brief import Brief, Sited
from .briefing import as_changes, make_brief
from .candidates import candidate_rows
from .inheritance import inherited_violations
from .solver import Solver
from .zone import candidate_junctions, pumped_zone

_MOST_VERIFIED = 12  # designs of one kind, before giving up on finding one that holds


def design_tank(
    wn: WaterNetworkModel, prices: Prices, monitor: Monitor, *, refining: bool
) -> Outcome:
    """The network must be one pumped zone: see zone.reasons_not_to_site."""
    study, given = prices.study, deepcopy(wn)
    problems = prepare_for_pricing(wn, prices, designing=True)
    keep_design_day(wn, problems)
    zone = pumped_zone(wn)
    assessor = Assessor(wn, prices, Limits.of(study, sizing=True))
    baseline = assessor.assess(Changes())
    assessor = replace(assessor, inherited=inherited_violations(assessor, baseline, zone.pump))
    baseline = replace(baseline, problems=mark_inherited(baseline.problems, assessor.inherited))
    brief = make_brief(assessor, baseline, zone)
    if np.ptp(brief.demand_m3s) <= 1e-6 * brief.demand_m3s.max():
        problems.append(problem("demand_flat"))
    if monitor.stopped:
        raise Cancelled

    budget = Budget(study)
    refined: list[Sited] = []
    with Workers(Solver, brief, study["search.workers"]) as workers:
        no_tank = workers.local.design(None, brief.ladders.as_built)
        sited = _try_every_junction(wn, brief, workers, budget, monitor)
        if refining and not monitor.stopped:
            if budget.spent >= 1:
                problems.append(problem("budget_spent"))
            else:
                from .refining import refine  # pymoo takes a while to import

                best = sorted(sited.values(), key=lambda each: each.score)[: study["search.sites"]]
                rivals = [] if study["tank.required"] else [no_tank]
                starts = [design for design in (*best, *rivals) if design.cost]
                workers.start()
                refined = refine(brief, starts, workers, budget, monitor) if starts else []
    if monitor.stopped:
        problems.append(problem("stopped"))

    monitor.report("verifying")
    compared = {"as_is": baseline}
    for name, designs in (
        ("no_tank", [no_tank, *(each for each in refined if each.site is None)]),
        ("tank", [*sited.values(), *(each for each in refined if each.site is not None)]),
    ):
        if verified := _best_verified(assessor, brief, designs, sited):
            compared[name] = verified
    design = min(compared.values(), key=lambda each: each.score)
    if study["tank.required"]:
        design = _insist_on_tank(compared, design, sited, problems)
    refined_tae = {each.site: each.score[1] for each in refined if each.reason is None}
    return Outcome(
        verdict=_verdict(compared, design, study["finance.currency"]),
        model=design.model,
        inp_text=design.inp_text,
        problems=design.problems + problems,
        design=design,
        limits=assessor.limits,
        prices=prices,
        baseline=baseline,
        compared=compared,
        candidates=candidate_rows(brief, sited.values(), baseline, refined_tae),
        given=given,
        evaluations=budget.evaluations,
    )


def _try_every_junction(
    wn: WaterNetworkModel, brief: Brief, workers: Workers, budget: Budget, monitor: Monitor
) -> dict[str, Sited]:
    names, start = candidate_junctions(wn, brief.prices.study), brief.ladders.as_built
    sited = {name: Sited(name, start, problem("site_untried", name), inf) for name in names}
    best_tae = None
    monitor.report("siting")
    for design in workers.submit("design", [(name, start) for name in names], monitor):
        sited[design.site] = design
        budget.evaluations += 1
        if design.reason is None:
            best_tae = min(design.cost.tae, best_tae or inf)
        monitor.report("siting", budget.evaluations / len(names), best_tae)
    return sited


def _best_verified(
    assessor: Assessor, brief: Brief, designs: Iterable[Sited], sited: dict[str, Sited]
) -> Assessment | None:
    """The cheapest that holds in the full model, or else the nearest.

    A site whose design fails there loses its place in `sited`, and gets the reason.
    """
    tried = []
    for design in sorted((d for d in designs if d.cost), key=lambda d: d.score)[:_MOST_VERIFIED]:
        try:
            found = _within_tower_limit(assessor, as_changes(assessor.network, brief, design))
        except InputError:
            missed, distance = problem("site_unsolved", design.site or ""), inf
        else:
            tried.append(found)
            if found.feasible or design.reason is not None:
                break
            missed, distance = found.violations[0], shortfall(found.problems)
        if design.site is not None and sited[design.site] is design:
            sited[design.site] = replace(design, reason=missed, shortfall=distance)
    return min(tried, key=lambda each: each.score, default=None)


def _within_tower_limit(assessor: Assessor, changes: Changes) -> Assessment:
    found, most_m = assessor.assess(changes), assessor.prices.study["tank.max_tower_m"]
    too_high = [
        violation("tower_high", tank.node, "junctions", tank.tower_m, most_m)
        for tank in changes.tanks
        if tank.tower_m > most_m
    ]
    return replace(found, problems=too_high + found.problems)


def _insist_on_tank(
    compared: dict[str, Assessment], best: Assessment, sited: dict[str, Sited], notes: list[Problem]
) -> Assessment:
    if "tank" not in compared:
        reasons = [replace(d.reason, severity="warning") for d in sited.values() if d.reason]
        raise InputError([problem("tank_impossible", "tank.required"), *reasons[:1]])
    tank = compared["tank"]
    if tank.feasible and tank is not best:
        notes.append(problem("tank_dearer", extra=tank.cost.tae - best.cost.tae))
    return tank


def _verdict(compared: dict[str, Assessment], design: Assessment, currency: str) -> Problem:
    if not design.feasible:
        return problem("verdict_infeasible", count=len(design.violations))
    before = compared["as_is"].cost.tae
    values: dict[str, Any] = {"tae": design.cost.tae, "before": before, "currency": currency}
    if design.changes.tanks:
        return problem("verdict_tank", design.changes.tanks[0].node, "junctions", **values)
    kind = "as_is" if design is compared["as_is"] else "no_tank"
    has_site = "tank" in compared and compared["tank"].feasible
    return problem(f"verdict_{kind}" if has_site else f"verdict_no_site_{kind}", **values)
