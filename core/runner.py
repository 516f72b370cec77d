"""Runs any method, and has the last word on its design: the proof, the price and the verdict."""

from __future__ import annotations

from dataclasses import replace

from .answer import Answer, Outcome
from .context import Context
from .design import remarks
from .design.changes import Changes
from .design.cures import cure_rows
from .design.deficiencies import ExistingDeficiencies
from .design.verification import Assessment, Verifier
from .network.inp import inp_text
from .search.monitor import Cancelled
from .spec.limits import LIMITS
from .spec.problems import problem


def run_method(context: Context) -> Outcome:
    """The method's answer, as it was proved. Raises Cancelled if a stop left it with none."""
    answer, method = context.answer(), context.method
    if context.monitor.stopped and not method.designs:
        raise Cancelled
    baseline = edited = None
    if (design := answer.design) is not None:
        if method.designs:
            answer, baseline = _proved(context, answer, design)
            answer = _with_cures(answer, baseline)
            # New pipes alone have no need of the study's day and tariff in the user's layers.
            edited = context.network if design.changes.is_of_pipes_alone else context.given
        else:
            baseline = context.verifier(()).judge(design)
            answer = replace(answer, design=baseline)
    design, problems = answer.design, answer.problems
    model = answer.model or (design.model if design else context.given)
    if design is not None:
        answer = replace(answer, verdict=remarks.with_existing(answer.verdict, design))
        problems = [*design.problems, *problems]
    text = design.inp_text if design and model is design.model else inp_text(model)
    baseline = baseline if context.is_priced else None
    return Outcome(method, answer, context.prices, model, text, problems, baseline, edited)


def _proved(context: Context, answer: Answer, design: Assessment) -> tuple[Answer, Assessment]:
    """The answer with its design under every limit of the study, and the baseline beside it."""
    context.monitor.report("verifying")
    study, verifier = context.study, _final_verifier(context, design)
    # A pipe that keeps its size, as even the largest would be too steep, is not one that is sized.
    steep = {name for code, name in verifier.limits.accepted if code == "headloss_high"}
    sizing = verifier.sizing(design.limits.sized - steep)
    proved = _judged(sizing, design)
    as_it_is = replace(context.baseline, minutes=None)
    baseline = verifier.judge(as_it_is)
    problems = [*answer.problems, *remarks.excused(proved, study)]
    if context.stand_in == Changes():
        problems += remarks.dearer(sizing.judge(context.baseline), proved, study)
    problems += remarks.supply_cut(baseline, proved)
    if context.monitor.stopped:
        problems.append(problem("stopped"))
    verdict = answer.verdict
    if design.feasible and not proved.feasible:
        verdict = problem("verdict_infeasible", count=len(proved.violations))
    compared = {
        name: proved if each is design else baseline if name == "as_is" else each
        for name, each in answer.compared.items()
    }
    if not (compared or answer.is_scheduled or proved.changes == Changes()):
        compared = {"as_is": baseline, "design": proved}
    answer = replace(answer, verdict=verdict, design=proved, problems=problems, compared=compared)
    return answer, baseline


def _with_cures(answer: Answer, baseline: Assessment) -> Answer:
    """The answer with the table of what its design cures, if that is anything."""
    if not (rows := answer.design and cure_rows(baseline, answer.design)):
        return answer
    cures = {"cures": rows}
    return replace(answer, tables=answer.tables | cures, summary=answer.summary | cures)


def _final_verifier(context: Context, design: Assessment) -> Verifier:
    """The study's own verifier. Of the method it takes only which old misses it could not cure."""
    if (design.changes.operation or design.minutes) and context.baseline.minutes is None:
        baseline = context.baseline.verifier.judge(context.baseline, by_minute=True)
        context.deficiencies = ExistingDeficiencies(baseline, context.study)
    return context.verifier(design.limits.accepted)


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
