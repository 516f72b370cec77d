"""Ends a design by asking the schedule command to work its pumps."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

from ...answer import Answer
from ...context import Context
from ...design.changes import Changes
from ...design.reacting import Band, PumpControl, merged, standby_for
from ...design.verification import Assessment
from ...hydraulics.results import HydraulicResults, is_running
from ...limits.checks import shortfall
from ...limits.pumping import PUMPING_CODES
from ...search.monitor import Cancelled
from ...spec.problems import InputError, problem
from ...spec.shared_settings import DEFAULT_SEARCH_SECONDS
from ...spec.study import Study
from ...spec.units import DAY_S
from .results import SitingFindings, as_answer

SCHEDULING_SHARE = 0.25  # of the search
_OF_OPERATION = (*PUMPING_CODES, "level_low", "level_high")  # a schedule alone may cure these


def with_schedule(context: Context, findings: SitingFindings) -> Answer:
    """The answer with its pumps scheduled, where that is cheaper or meets more of the limits."""
    design = findings.design
    for rival in _worth_scheduling(findings):
        if context.monitor.stopped:
            break
        with suppress(Cancelled, InputError):
            limits = context.limits
            if context.study.standard.weeks:  # the rule on headloss then holds in what it lays
                limits = limits.sizing(rival.limits.sized | rival.changes.new_links)
            share = _share(context.study)
            schedule = context.ask("schedule", share, context.monitor, rival.model, limits)
            context.budget.evaluations += schedule.evaluations
            scheduled = _operated(context, rival, schedule)
            if scheduled and scheduled.feasible and scheduled.score < design.score:
                return _scheduled_answer(findings, rival, scheduled, schedule)
    notes = [] if context.monitor.stopped else [problem("schedule_not_kept")]
    return as_answer(replace(findings, problems=[*findings.problems, *notes]))


def _worth_scheduling(findings: SitingFindings) -> list[Assessment]:
    """The design, after any cheaper rival that only its way of pumping rules out."""
    design, is_tank_required = findings.design, findings.whole.context.study.tank.required
    rivals = [
        each
        for each in findings.compared.values()
        if each.model.num_pumps
        and each.model.num_tanks
        and (each.changes.tanks or not is_tank_required)
        and (0, each.cost.tae) < design.score
        and not shortfall(p for p in each.problems if p.code not in _OF_OPERATION)
    ]
    cheapest = sorted(rivals, key=lambda each: each.cost.tae)[:1]
    return [*cheapest, design] if design.feasible and design.model.num_pumps else cheapest


def _share(study: Study) -> Study:
    """The study with scheduling's share of the search."""
    seconds, runs = study.search.seconds, study.search.evaluations
    seconds = seconds or (None if runs else DEFAULT_SEARCH_SECONDS)
    shares = {
        "search.seconds": seconds and SCHEDULING_SHARE * seconds,
        "search.evaluations": runs and max(1, round(SCHEDULING_SHARE * runs)),
        "quality.skip": True,
    }
    return Study(study.given | shares, study.mapping)


def _operated(context: Context, design: Assessment, schedule: Answer) -> Assessment | None:
    """The design as the schedule works it. None if that keeps the design's own controls."""
    if schedule.design is None or (operation := schedule.design.changes.operation) is None:
        return None
    context.raise_trials()
    pumps = tuple(replace(pump, is_steady=False) for pump in design.changes.pumps)
    changes = replace(design.changes, pumps=pumps) | Changes(operation=operation)
    # The design's accepted misses are held to what they were, at one-minute steps too.
    limits = design.limits
    at_minutes = {
        key: value
        for key, value in schedule.design.limits.existing.items()
        if key[:2] in limits.accepted
    }
    limits = replace(limits, existing={**at_minutes, **limits.existing})
    verifier = replace(design.verifier, network=context.network, limits=limits)
    scheduled = context.prove(verifier.verify(changes))
    if scheduled.feasible or (relieved := _with_standbys(changes, scheduled.run)) == changes:
        return scheduled
    return context.prove(verifier.verify(relieved))


def _with_standbys(changes: Changes, run: HydraulicResults) -> Changes:
    """The changes with each idle standby on its own rules again, for the hours of that run."""
    clock_s = ((run.times_s + run.clock_start_s) % DAY_S)[:-1].tolist()
    is_on = dict(zip(run.pump_ids, is_running(run.pump_flow_m3s[:-1]).T, strict=True))

    def as_run(duty: PumpControl) -> PumpControl:
        bands = merged(map(Band, clock_s, (1.0 * is_on[duty.link]).tolist()))
        return replace(duty, bands=bands)

    standbys = {
        each.link: standby_for(each.link, [*map(as_run, each.relieves)])
        for each in changes.controls
        if each.relieves and each.tanks and not is_on[each.link].any()
    }
    if not (standbys and (operation := changes.operation)):
        return changes
    operation = replace(
        operation,
        links=tuple(name for name in operation.links if name not in standbys),
        statuses=tuple(each for each in operation.statuses if each[0] not in standbys),
        controls=tuple(each for each in operation.controls if each.then[0].name not in standbys),
        overrides=tuple(each for each in operation.overrides if each.link not in standbys),
    )
    controls = tuple(standbys.get(each.link, each) for each in changes.controls)
    return replace(changes, controls=controls, operation=operation)


def _scheduled_answer(
    findings: SitingFindings, unscheduled: Assessment, design: Assessment, schedule: Answer
) -> Answer:
    """The answer for the scheduled design, with the tables and fields of its schedule."""
    currency = findings.whole.context.study.finance.currency
    saved = problem(
        "design_scheduled", extra=unscheduled.cost.tae - design.cost.tae, currency=currency
    )
    problems = [*findings.problems, *schedule.problems, saved]
    compared = findings.compared | {"scheduled": design}
    answer = as_answer(replace(findings, compared=compared, design=design, problems=problems))
    return replace(
        answer,
        tables=answer.tables | schedule.tables,
        fields={
            layer: {**own, **schedule.fields.get(layer, {})} for layer, own in answer.fields.items()
        },
        summary=answer.summary | schedule.summary,
        is_scheduled=True,
    )
