"""The size-pipes command: search, verify, and say what was found."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...answer import Answer
from ...context import Context
from ...curing.reasons import why_left
from ...curing.steps import Cures
from ...curing.worth import may_cure_in_part
from ...design.changes import Changes
from ...design.verification import Assessment
from ...limits.checks import excess, misses
from ...limits.limits import LOW_PRESSURE_CODES, STRAIN_CODES
from ...network.origin import located
from ...search.fronts import thinned
from ...search.monitor import Budget, Monitor
from ...search.solution import Genes, Solution
from ...search.workers import Job
from ...spec.problems import Problem, problem
from ...spec.text import listing
from .basis import SizingBasis, sizing_basis
from .breeding import SizingBreeder
from .capacity import in_doubt
from .front import without_its_tail
from .holding import HeldSizes, first_design, held, is_over
from .results import SizedFront, resilience_of, with_results
from .searching import SizingSearch

_CHEAPEST_SHARE = 0.4  # of the budget, where a front is traced too
_BEFORE_PROOF_SHARE = 0.85
_MOST_VERIFIED, _MOST_PROVED = 6, 3
_MOST_SHOWN = 12
_SHOWN_S = 4.0  # past the budget, in which they may still be verified
_PROOFS_KEPT = 2  # whose time the search leaves
_RESILIENCE_MARGIN = 1e-5  # the written file is solved from other first flows


def run(context: Context) -> Answer:
    """The cheapest pipe sizes that meet the limits, and if asked their front against resilience."""
    study, monitor = context.study, context.monitor
    monitor.report("sizing")
    basis = sizing_basis(context)
    monitor.cancel_if_stopped()
    basis, starts = _with_incurable_misses(context, basis)
    is_proved, first, whole = study.standard.asks_anything, None, basis.selection
    cures, widest = None, basis
    if _needs_nothing(context, basis) and not may_cure_in_part(context):
        as_it_is = context.prove(basis.baseline)
        return _answer(basis, as_it_is, as_it_is, [], SizedFront())
    if is_proved and not _lacks_only_capacity(basis):
        first, cures = first_design(context, basis, starts)
        starts = starts if first.basis.selection is whole else _usual_starts(first.basis)
        basis, starts = first.basis, [*starts, first.genes]
    ranked, front = _ranked(context, basis, starts, first)
    monitor.report("verifying")
    wanted = study.pipes.min_resilience or 0.0
    alternatives = _shown(context, basis, front)
    if alternatives:
        enough = [each for each in alternatives if resilience_of(each) >= wanted]
        design = _first_passing(context, enough or alternatives[-1:])
    elif first and first.design and ranked is None:
        design = first.design
    else:
        design = _cheapest_verified(basis, ranked or [], context.budget)
    if is_proved:
        design = _proved(context, basis, design, first, wanted)
        alternatives = _with_chosen(context, alternatives, design)
    if design.feasible and (reached := resilience_of(design)) < wanted:
        missed = problem("resilience_low", value=reached, limit=wanted)
        design = replace(design, problems=[*design.problems, missed])
    problems = _why_missed(context, widest, cures, design)
    problems += _remarks(context, basis, design, ranked[0]) if ranked else ()
    kept = [name for name in whole.sized if name not in design.changes.diameters_m]
    if kept and basis.selection is not whole and not _is_as_it_is(basis, design):
        problems.append(problem("mains_kept", count=len(kept), found=listing(kept)))
    if study.pipes.front and len(alternatives) == 1:
        problems.append(problem("front_single"))
    baseline = context.prove(basis.baseline, ())
    return _answer(basis, design, baseline, problems, SizedFront(front, alternatives))


def _why_missed(
    context: Context, basis: SizingBasis, cures: Cures | None, design: Assessment
) -> list[Problem]:
    """Tells the runner which of its misses no sizes cure, and returns what the cures found."""
    left = {
        key for key in misses(design.problems) if key[0] in (*LOW_PRESSURE_CODES, *STRAIN_CODES)
    }
    beyond = (*basis.beyond, *basis.largest.inherited)
    context.cannot_cure(each for each in beyond if (each.code, each.element) in left)
    if cures is None:
        return []
    context.cannot_cure(cures.beyond_pipes)
    return list(why_left(cures.reasons, design))


def _ranked(
    context: Context, basis: SizingBasis, starts: Sequence[Genes], first: HeldSizes | None
) -> tuple[list[Solution] | None, list[Solution]]:
    """The search's best designs and its front. None, if a first design leaves it nothing to do."""
    if not context.study.standard.asks_anything:
        with context.budget.spending(1.0) as budget:
            return _searched(context, basis, starts, budget, context.monitor, has_first=False)
    is_over_now = first is not None and first.design is not None and is_over(context)
    if is_over_now or (first and _needs_nothing(context, basis)):
        return None, []
    keep_s = _PROOFS_KEPT * context.prover.seconds
    sure = first.design if first else None
    monitor = context.monitor.estimating(sure.cost.tae if sure and sure.feasible else None)
    with context.budget.spending(_BEFORE_PROOF_SHARE, keep_s) as budget:
        return _searched(context, basis, starts, budget, monitor, has_first=first is not None)


def _shown(context: Context, basis: SizingBasis, front: Sequence[Solution]) -> list[Assessment]:
    """A few designs of the front, as verified. When time is up, only the one that is asked for."""
    aim = _resilience_aim(context)
    few = thinned(without_its_tail(front, aim), _MOST_SHOWN, aim)
    asked = next((each for each in few if each.benefit >= (aim or 0)), few[-1] if few else None)
    shown, until_s = list[Assessment](), context.budget.seconds + context.budget.left_s + _SHOWN_S
    for each in few:
        if each is asked or context.budget.seconds < until_s:
            shown += (design for design in basis.verified([each.genes]) if design.feasible)
    return shown


def _resilience_aim(context: Context) -> float | None:
    wanted: float | None = context.study.pipes.min_resilience
    return wanted and wanted + _RESILIENCE_MARGIN


def _first_passing(context: Context, designs: Sequence[Assessment]) -> Assessment:
    """The first of a few that passes the proof while there is time, or else the first of all."""
    for each in designs[:_MOST_PROVED] if context.study.standard.asks_anything else ():
        if context.prove(each, first_miss=True).feasible:
            return each
        if is_over(context):
            break
    return designs[0]


def _needs_nothing(context: Context, basis: SizingBasis) -> bool:
    """Whether the network is built and has nothing to cure, and no resilience is asked for."""
    pipes = context.study.pipes
    is_asked_more = pipes.front or pipes.min_resilience or basis.selection.placeholders
    return basis.verifier.limits.is_built and basis.baseline.feasible and not is_asked_more


def _answer(
    basis: SizingBasis,
    design: Assessment,
    baseline: Assessment,
    problems: list[Problem],
    front: SizedFront,
) -> Answer:
    compared = {"as_is": baseline} | ({} if _is_as_it_is(basis, design) else {"pipes": design})
    answer = Answer(_verdict(basis, design, baseline), design, problems, compared)
    return with_results(answer, design, front, basis)


def _is_as_it_is(basis: SizingBasis, design: Assessment) -> bool:
    return design.model is basis.baseline.model


def _usual_starts(basis: SizingBasis) -> list[Genes]:
    return [basis.selection.nearest, basis.selection.choices.largest]


def _proved(
    context: Context, basis: SizingBasis, design: Assessment, first: HeldSizes | None, wanted: float
) -> Assessment:
    """The search's design if it can be made to pass the proof, unless the first is cheaper.

    If no sizes pass, the network stays as it is, with its old misses.
    """
    judged = basis.verifier.judge(design)
    rivals = [context.prove(judged, first_miss=True) if judged.feasible else judged]
    held_first = first.design if first else None
    is_new = not (
        _is_as_it_is(basis, design) or (held_first and held_first.changes == design.changes)
    )
    if first and is_new and not rivals[0].feasible and not is_over(context):
        mended = held(context, basis, basis.selection.genes_of(design.changes)).design
        rivals += [mended] if mended else []
    rivals += [held_first] if held_first else []
    if passing := [each for each in rivals if each.feasible]:
        return min(passing, key=lambda each: (max(wanted - resilience_of(each), 0), each.score))
    if first and not basis.selection.placeholders:
        as_it_is = context.prove(context.verifier().judge(context.baseline))
        if as_it_is.feasible:
            return as_it_is
    return min(map(context.prove, rivals), key=lambda each: each.score)


def _with_chosen(context: Context, front: list[Assessment], chosen: Assessment) -> list[Assessment]:
    """The front at the prices of the proof, with the chosen design in its place."""
    others = (context.prove(each, ()) for each in front if each.changes != chosen.changes)
    rows = [chosen, *others] if front else []
    return sorted(rows, key=resilience_of)


def _with_incurable_misses(context: Context, basis: SizingBasis) -> tuple[SizingBasis, list[Genes]]:
    """The basis with the old misses that it may keep, and the designs to start from.

    Those are the misses that the largest pipes have too, but for any that a short search cures.
    """
    starts = _usual_starts(basis)
    uncured = context.deficiencies.uncured_by([basis.largest])
    if not (uncured := uncured - {each[:2] for each in context.deficiencies.always}):
        return basis, starts
    for doubted in (
        () if context.study.limits.accept_existing else in_doubt(uncured, basis.has_rival_sources)
    ):
        if context.budget.is_late:
            context.budget.cut_short()
            break
        strict = basis.excusing(context, uncured - doubted)
        with Job(context.workers, SizingBreeder, strict.problem) as job:
            search = SizingSearch(context, job, strict.problem)
            best = search.glance(search.measured(starts), context.budget)[0].genes
        for design in strict.verified([best]):
            fewer = uncured - (doubted - misses(design.problems))
            if basis.excusing(context, fewer).verifier.judge(design).feasible:
                uncured, starts = fewer, [*starts, best]
    return basis.excusing(context, uncured), starts


def _searched(
    context: Context,
    basis: SizingBasis,
    starts: Sequence[Genes],
    budget: Budget,
    monitor: Monitor,
    *,
    has_first: bool,
) -> tuple[list[Solution], list[Solution]]:
    """The best designs, best first; and the whole front, if one is asked for."""
    aim, sized = _resilience_aim(context), basis.problem
    has_front = bool(context.study.pipes.front or aim)
    with Job(context.workers, SizingBreeder, sized) as job:
        search = SizingSearch(context, job, sized)
        if basis.is_large and sized.keeps_fires:  # it has time for the first design only
            return search.measured(starts[-1:]), []
        with budget.spending(_CHEAPEST_SHARE if has_front else 1.0) as part:
            ranked, is_settled = _settled_early(basis, search, search.measured(starts), part)
            ranked = ranked if is_settled else search.cheapest(ranked, part, monitor)
        is_whole = is_settled or search.has_tried_all(part) or part.evaluations >= sized.effort
        if not is_whole:
            if part.is_late:
                part.cut_short()
            elif not context.monitor.stopped:
                context.problems.append(problem("descent_only", count=sized.effort))
            has_descended = has_first and sized.keeps_fires
            ranked = ranked if has_descended else search.finished(ranked)
        if not has_front or ranked[0].shortfall:
            return ranked, []
        measured = search.measured([*(e.genes for e in ranked), sized.choices.largest])
        with budget.spending(1.0) as part:
            return ranked, search.front(measured, aim, part, monitor)


def _settled_early(
    basis: SizingBasis, search: SizingSearch, starts: list[Solution], budget: Budget
) -> tuple[list[Solution], bool]:
    """The best designs so far, and whether a full search could do no better."""
    choices, (as_it_is, largest, *_) = basis.selection.choices, starts
    is_cheapest = not (as_it_is.shortfall or as_it_is.genes.any() or basis.largest.run.pump_ids)
    if (is_cheapest and not choices.prices.argmin(axis=1).any()) or not choices.largest.any():
        return [as_it_is], True
    if not (as_it_is.shortfall and basis.beyond):
        return starts, False
    # Between two sources or behind a pump, the largest pipes are not always the safest.
    ranked = search.glance(starts, budget)
    return ranked, ranked[0].shortfall > largest.shortfall / 2


def _cheapest_verified(
    basis: SizingBasis, ranked: Sequence[Solution], budget: Budget
) -> Assessment:
    """The cheapest design that meets the limits from its written text, or else the nearest."""
    if ranked[0].shortfall and _lacks_only_capacity(basis):
        return basis.largest
    rivals, selection = [basis.largest], basis.selection
    for design in basis.verified(each.genes for each in ranked[:_MOST_VERIFIED]):
        rivals.append(design)
        if design.feasible or (budget.is_late and not basis.problem.is_quick):
            break
    # As it is, it may meet its limits by less than the search's margin. Or it may have sizes that
    # the catalogue lacks, or strain a pipe more than it need: no answer, but better than none.
    is_listed = selection.changes(selection.nearest) == Changes()
    is_rival = is_listed and basis.problem.limits == basis.verifier.limits
    if not selection.placeholders and (is_rival or not any(each.feasible for each in rivals)):
        rivals.append(basis.baseline)
    return min(reversed(rivals), key=lambda each: each.score)


def _lacks_only_capacity(basis: SizingBasis) -> bool:
    """Whether the largest pipes miss limits that no sizes meet, and do no harm of their own."""
    return bool(basis.beyond) and misses(basis.largest.violations) <= misses(basis.beyond)


def _verdict(basis: SizingBasis, design: Assessment, baseline: Assessment) -> Problem:
    if design.model is basis.largest.model and _lacks_only_capacity(basis):
        missed = sorted(basis.beyond, key=excess, reverse=True)
        names = dict.fromkeys(located(each, design.model).element for each in missed)
        return problem("verdict_largest", count=len(missed), found=listing(list(names)))
    if not design.feasible:
        return problem("verdict_infeasible", count=len(design.violations))
    changed = "verdict_laid" if basis.baseline.changes.diameters_m else "verdict_sized"
    return problem(
        "verdict_nothing" if _is_as_it_is(basis, design) else changed,
        count=design.changes.pipes_laid,
        tae=design.cost.tae,
        before=baseline.cost.tae,
        currency=basis.verifier.prices.study.finance.currency,
    )


def _remarks(
    context: Context, basis: SizingBasis, design: Assessment, best: Solution
) -> Iterator[Problem]:
    """Why the design is no better: the search found none, or the catalogue lacks a size."""
    study, baseline = context.study, context.prove(basis.baseline, ())
    is_unproved = study.standard.asks_anything and basis.selection.changes(best.genes) != Changes()
    if (best.shortfall or is_unproved) and _is_as_it_is(basis, design) and design.feasible:
        yield problem("sizes_not_found")
    is_counted = context.budget.max_seconds is None  # of time, the runner speaks
    if best.shortfall and is_counted and not (design.feasible or basis.beyond or context.incurable):
        yield problem("search_fruitless", count=context.budget.evaluations)
    is_comparable = not (study.pipes.min_resilience or basis.selection.placeholders)
    extra = design.cost.tae - baseline.cost.tae
    if is_comparable and design.feasible and baseline.feasible and extra >= 0.5:
        yield problem("catalogue_dearer", extra=extra, currency=study.finance.currency)
