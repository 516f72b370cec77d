"""Runs any method, and has the last word on its design: the proof, the price and the verdict."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace

from .answer import Answer, Outcome
from .context import Context
from .design import remarks
from .design.changes import Changes
from .design.cures import cure_rows
from .design.needed_valves import valve_rows
from .design.outcomes import beyond_cure, buys_nothing, is_in_vain, why_missed
from .design.reach import with_reach
from .design.verification import Assessment, Verifier
from .hydraulics.threads import on_cores
from .network.inp import inp_text
from .search.deadline import OVERTIME_S
from .search.monitor import Cancelled
from .search.workers import core_count
from .service.figures import is_measured, service_figures, unproved
from .service.runs import STOPPED
from .spec.limits import LIMITS
from .spec.problems import Problem, problem
from .spec.service import RUNS
from .spec.settings import settings_of

_OVERTIME_JUNCTIONS = 1500  # with more, the overtime grows with their number
_OF_THE_CHOSEN = ("design", "joined", "plan")  # such names in a comparison read as the answer


def run_method(context: Context) -> Outcome:
    """The method's answer, as it was proved. Raises Cancelled if a stop left it with none."""
    with on_cores(core_count(context.study.search.workers), context.given.num_junctions):
        answer, budget = context.answer(), context.budget
        if budget.is_late and not budget.evaluations:
            budget.cut_short()
        outcome = _outcome(context := context.judge_of(answer.design), answer)
        if outcome.answer.design is not None:
            outcome = _with_service(context, outcome, outcome.answer.design)
    if context.monitor.stopped and not context.method.designs:
        raise Cancelled
    if context.method.designs:
        is_said = answer.summary.get("more_time_helps", False)  # by the method, in its own words
        would_gain = (is_said or budget.would_gain) and not outcome.answer.summary.get("incurable")
        summary = outcome.answer.summary | {"more_time_helps": would_gain}
        problems = [*outcome.problems, *(() if is_said else _of_the_search(context, would_gain))]
        return replace(outcome, answer=replace(outcome.answer, summary=summary), problems=problems)
    return outcome


def _of_the_search(context: Context, would_gain: bool) -> Iterator[Problem]:
    """Whether more time would help, where time was the budget."""
    budget, key = context.budget, "search.seconds"
    if context.monitor.stopped or budget.max_seconds is None:
        return
    if budget.is_cut_short and would_gain:
        yield problem("search_cut_short", seconds=budget.max_seconds)
    elif context.study.search.evaluations is None and key in settings_of(context.method.name):
        yield problem("search_gaining" if would_gain else "search_settled")


def _has_time(context: Context, seconds: float = 0.0) -> bool:
    """Whether a step that long, which can be left out, ends soon enough after the budget."""
    budget, size = context.budget, context.given.num_junctions / _OVERTIME_JUNCTIONS
    if budget.max_seconds is None or not context.method.designs:
        return True
    return budget.seconds + seconds < budget.max_seconds + OVERTIME_S * max(1.0, size)


def _can_prove(context: Context, rival: Assessment) -> bool:
    """Whether there is time to tell if a rival passes."""
    if not (rival.feasible and context.study.standard.asks_anything):
        return True
    return context.prover.has_proved(rival) or _has_time(context, context.prover.seconds)


def _outcome(context: Context, answer: Answer) -> Outcome:
    method, baseline, edited = context.method, None, None
    if (design := answer.design) is not None and method.designs:
        answer, baseline = _proved(context, answer, design)
        answer = _with_valves(_with_cures(answer, baseline))
    elif design is not None:
        baseline = context.verifier(None if method.tries else ()).judge(design)
        if method.is_proved:
            baseline = context.prove(baseline)
        answer = replace(answer, design=baseline)
    design, problems = answer.design, answer.problems
    model = answer.model or (design.whole.model if design else context.given)
    if design is not None:
        is_of_standard = not (method.designs or context.baseline.violations)
        code = "verdict_short" if is_of_standard else "verdict_existing"
        if not answer.summary.get("scenarios"):  # else the verdict is of one of those
            answer = replace(answer, verdict=remarks.with_existing(answer.verdict, design, code))
        problems = [
            *design.problems,
            *problems,
            *(p for p in context.problems if p not in problems),
        ]
        shut = design.changes.shut_pumps  # which stand by no longer
        problems = [p for p in problems if p.code != "pump_standby" or p.element not in shut]
    if design and baseline and method.designs:
        # New pipes alone have no need of the study's day and tariff in the user's layers.
        is_of_pipes = design.changes.is_of_pipes_alone
        edited = baseline.whole.verifier.network if is_of_pipes else context.given
    text = design.whole.inp_text if design and model is design.whole.model else inp_text(model)
    baseline = baseline if context.is_priced else None
    if baseline and method.is_proved and context.stand_in == Changes():
        problems = [*problems, *remarks.standby_priced(baseline)]
    return Outcome(method, answer, context.prices, model, text, problems, baseline, edited)


def _with_service(context: Context, outcome: Outcome, design: Assessment) -> Outcome:
    """The outcome with the figures of its proof, or with the note that there was none."""
    study, method = context.study, context.method
    if not study.standard.asks_anything:
        outcome = replace(outcome, problems=[*outcome.problems, problem("standard_none")])
    if not (context.is_priced and method.is_proved):
        return outcome
    if not study.standard.asks_anything:
        return replace(outcome, service=unproved(study))
    figures, fields = service_figures(
        context.prover, design, lambda: method.tries or not _has_time(context)
    )
    problems, before = [*outcome.problems], context.service
    is_whole = all(map(is_measured, (before, design.service or before)))
    if not (context.monitor.stopped or is_whole or method.tries):  # which wants no more of them
        problems.append(problem("figures_left_out"))
    if study.standard.weeks and before.lacks_water:
        problems.append(problem("yield_not_busy"))
    return replace(outcome, service=figures, service_fields=fields, problems=problems)


def _proved(
    context: Context, answer: Answer, design: Assessment, set_aside: Assessment | None = None
) -> tuple[Answer, Assessment]:
    """The answer with its design under every limit of the study, and the baseline beside it.

    `set_aside` is the method's own design, if this one is given in its place.
    """
    context.monitor.report("verifying")
    if context.method.keeps_plant and not set_aside:
        context.cannot_cure(with_reach(design, context.incurable))
    study, verifier = context.study, _final_verifier(context, design)
    sizing = _sizing(verifier, design)
    proved = context.prove(_judged(sizing, design))
    baseline = context.prove(verifier.judge(replace(context.baseline, minutes=None)))
    compared = {
        name: proved if each is design else baseline if name == "as_is" else _rival(context, each)
        for name, each in answer.compared.items()
        if each is design or name == "as_is" or _can_prove(context, each)
    }
    left_out = [problem("figures_left_out")] * (len(compared) < len(answer.compared))
    if not (compared or answer.is_scheduled or proved.changes == Changes()):
        compared = {"as_is": baseline, "design": proved}
    as_it_is = None
    if context.stand_in == Changes():
        as_it_is = context.prove(sizing.judge(context.baseline), ())
    may_yield = answer.may_fall_back and study.standard.asks_anything
    if may_yield and (rival := _better(context, proved, compared, baseline, as_it_is)):
        other = _instead(context, replace(answer, compared=compared), proved, rival)
        return _proved(context, other, other.design or rival, proved)
    always = context.deficiencies.always
    problems = [*answer.problems, *left_out]
    problems += remarks.excused(proved, always, context.incurable, context.explained, study)
    if as_it_is:
        problems += remarks.dearer(as_it_is, proved, study)
    problems += [*remarks.supply_cut(baseline, proved), *remarks.dry_lower(baseline, proved)]
    if "tank.required" not in settings_of(context.method.name):
        problems += remarks.plant_wanted(proved, study)
    if context.monitor.stopped:
        problems.append(problem("stopped"))
    if _has_failed(proved):
        answer = _missed(context, answer, proved, set_aside or proved)
    elif not proved.feasible:
        summary = answer.summary | {"incurable": False, "out_of_time": True}
        answer = replace(answer, verdict=problem("verdict_unproved"), summary=summary)
    return replace(answer, design=proved, problems=problems, compared=compared), baseline


def _missed(context: Context, answer: Answer, proved: Assessment, nearest: Assessment) -> Answer:
    """The answer whose verdict says if its limits can be met, and what change would do."""
    verdict, count = answer.verdict, len(proved.violations)
    is_news = answer.design is not None and answer.design.feasible  # to the method
    if nearest is not proved or is_news or verdict.code == "verdict_infeasible":
        is_as_it_is = proved.changes == Changes()
        verdict = problem("verdict_unchanged" if is_as_it_is else "verdict_infeasible", count=count)
    bounds = beyond_cure([*proved.violations, *nearest.violations], context.incurable)
    is_early = not bounds and (context.monitor.stopped or context.budget.lacked_time)
    why = why_missed(proved, nearest, bounds, context.study, is_early=is_early)
    verdict = replace(verdict, sequels=(*verdict.sequels, *why))
    summary = answer.summary | {"incurable": bool(bounds), "out_of_time": is_early}
    return replace(answer, verdict=verdict, summary=summary)


def _rival(context: Context, design: Assessment) -> Assessment:
    """A design that is only compared, proved as far as it takes to tell whether it passes."""
    return context.prove(design, RUNS if design.feasible else (), first_miss=True)


def _has_failed(design: Assessment) -> bool:
    """Whether it misses a limit, and does not only lack a run that was stopped."""
    return any(each.values.get("detail") != STOPPED for each in design.violations)


def _better(
    context: Context,
    proved: Assessment,
    compared: Mapping[str, Assessment],
    baseline: Assessment,
    as_it_is: Assessment | None,
) -> Assessment | None:
    """What is to be given in place of the design, if anything.

    `as_it_is` is the baseline under the design's own limits, if the network can be run as it is.
    """
    is_changed = as_it_is is not None and proved.changes != Changes()
    if not _has_failed(proved):
        is_plain = is_changed and proved.feasible and context.is_plain
        is_idle = (
            is_plain and as_it_is and buys_nothing(proved, as_it_is, context.deficiencies.always)
        )
        return baseline if is_idle else None
    rivals = [each for each in compared.values() if each.changes != baseline.changes]
    if rival := _next_best(context, [*rivals, baseline] if as_it_is else rivals):
        return rival
    return baseline if is_changed and is_in_vain(proved, baseline, context.incurable) else None


def _next_best(context: Context, rivals: list[Assessment]) -> Assessment | None:
    """The cheapest of them that passes."""
    for rival in sorted((each for each in rivals if each.feasible), key=lambda each: each.score):
        verifier = _sizing(_final_verifier(context, rival), rival)
        if context.prove(_judged(verifier, rival)).feasible:
            return rival
    return None


def _instead(context: Context, answer: Answer, failed: Assessment, rival: Assessment) -> Answer:
    """The answer for a rival of the design that failed. Nothing in it speaks of that as chosen."""
    if answer.instead:
        other = answer.instead(rival)
    else:
        code = "verdict_fallback_nothing" if rival.changes == Changes() else "verdict_fallback"
        code = "verdict_nothing" if failed.feasible else code
        values = {"tae": rival.cost.tae, "currency": context.study.finance.currency}
        verdict = problem(code, "", "", None, count=len(failed.violations), **values)
        other = Answer(verdict, rival, compared=answer.compared, is_scheduled=answer.is_scheduled)
    problems = [*context.problems, *other.problems, remarks.set_aside(failed, context.study)]
    compared = {
        "set_aside" if name in _OF_THE_CHOSEN and each.changes == failed.changes else name: each
        for name, each in other.compared.items()
    }
    other = replace(other, problems=problems, compared=compared)
    return replace(other, evaluations=answer.evaluations, may_fall_back=False)


def _sizing(verifier: Verifier, design: Assessment) -> Verifier:
    """With the pipes that the design sizes. One that stays steep, as the largest would, is not."""
    steep = {name for code, name in verifier.limits.accepted if code == "headloss_high"}
    return verifier.sizing(design.limits.sized - steep)


def _with_cures(answer: Answer, baseline: Assessment) -> Answer:
    """The answer with the table of what its design cures, if that is anything."""
    if not (rows := answer.design and cure_rows(baseline, answer.design)):
        return answer
    cures = {"cures": rows}
    return replace(answer, tables=answer.tables | cures, summary=answer.summary | cures)


def _with_valves(answer: Answer) -> Answer:
    """The answer with the valves that its new plant relies on, if there are any."""
    if not (rows := answer.design and valve_rows(answer.design, answer.segment_of)):
        return answer
    return replace(answer, summary=answer.summary | {"needed_valves": rows})


def _final_verifier(context: Context, design: Assessment) -> Verifier:
    """The study's own verifier. Of the method it takes only which old misses it could not cure."""
    if (design.changes.operation or design.minutes) and context.baseline.minutes is None:
        baseline = context.baseline.verifier.judge(context.baseline, by_minute=True)
        context.deficiencies = context.deficiencies_of(baseline)
    accepted = design.limits.accepted
    if context.budget.is_cut_short:  # so it has not shown that it cannot hold the user's limits
        accepted -= context.deficiencies.asked_for() - {*context.incurable, *context.explained}
    return context.verifier(accepted)


def _judged(verifier: Verifier, design: Assessment) -> Assessment:
    """The design under that verifier. Its runs are used again if they were on the same terms."""
    theirs, by_minute = design.verifier, bool(design.changes.operation or design.minutes)
    limits = replace(theirs.limits, existing=verifier.limits.existing, sized=verifier.limits.sized)
    if theirs.network is verifier.network and (theirs.prices, limits) == (
        verifier.prices,
        verifier.limits,
    ):
        return verifier.judge(design, by_minute=by_minute)
    proved = verifier.verify(design.changes, by_minute=by_minute)
    # A method may have a limit of its own, such as the least resilience.
    more = [p for p in design.violations if p.code not in LIMITS and p not in proved.problems]
    return replace(proved, problems=[*proved.problems, *more])
