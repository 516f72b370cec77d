"""The size-pipes command: set up, search, verify, and say what was found."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from wntr.network import WaterNetworkModel

from ...answer import Alternative, Outcome, Sizing
from ...costs.prices import Prices
from ...design.changes import Changes
from ...design.pricing import prepare_for_pricing
from ...design.remarks import cure_dearer, excused, supply_cut
from ...design.verification import Assessment
from ...limits.checks import shortfall
from ...network.origin import located
from ...network.timeline import keep_design_day
from ...pipework.options import Genes
from ...search.fronts import thinned
from ...search.islands import Trial
from ...search.monitor import Budget, Cancelled, Monitor
from ...search.workers import Job, Workers
from ...spec.problems import InputError, Problem, problem
from ...spec.text import listing
from .briefing import Setup, set_up
from .choosing import as_changes, nearest_genes
from .front import resilience_of, without_its_tail
from .improver import Improver
from .reach import in_doubt
from .searching import Searcher

_CHEAPEST_SHARE = 0.4  # of the budget, where a front is traced too
_MOST_VERIFIED = 6
_MOST_SHOWN = 12
_RESILIENCE_MARGIN = 1e-5  # the written file is solved from other first flows


def design_pipes(wn: WaterNetworkModel, prices: Prices, monitor: Monitor) -> Outcome:
    study = prices.study
    problems = prepare_for_pricing(wn, prices, designing=True, sizing_only=True)
    keep_design_day(wn, problems)
    wanted = study.pipes.min_resilience
    with Workers(study.search.workers, study.search.scheduler) as workers:
        monitor.report("sizing")
        setup = set_up(wn, prices, problems)
        if monitor.stopped:
            raise Cancelled
        budget = Budget(study)
        setup, starts = _with_fewer_excuses(setup, workers, budget, monitor)
        with Job(workers, Improver, setup.brief) as job:
            searcher, front = Searcher(workers, job, setup.brief), []
            has_front = bool(study.pipes.front or wanted)
            part = budget.part(_CHEAPEST_SHARE if has_front else 1.0)
            trials = _cheapest(setup, searcher.measured(starts), searcher, part, monitor)
            budget.evaluations += part.evaluations
            if has_front and not trials[0].shortfall:
                starts = [*(each.genes for each in trials), setup.brief.choices.largest]
                part, aim = budget.part(1.0), wanted and wanted + _RESILIENCE_MARGIN
                front = searcher.front(searcher.measured(starts), aim, part, monitor)
                front = thinned(without_its_tail(front, aim), _MOST_SHOWN, aim)
                budget.evaluations += part.evaluations
    monitor.report("verifying")
    alternatives = _verified_front(setup, front)
    design = _chosen(setup, trials, alternatives, wanted)
    limits = setup.verifier.limits
    reached = resilience_of(design, limits)
    if wanted and reached < wanted and design.feasible:
        design = replace(
            design,
            problems=[*design.problems, problem("resilience_low", value=reached, limit=wanted)],
        )
    if design is setup.baseline and design.feasible and trials[0].shortfall:
        problems.append(problem("sizes_not_found"))
    if not (design.feasible or setup.beyond) and trials[0].shortfall:
        problems.append(problem("search_fruitless", count=budget.evaluations))
    problems += [*excused(design, study), *supply_cut(setup.baseline, design)]
    problems += _remarks(setup, design, is_bought=bool(wanted))
    problems += [problem("front_single")] * (study.pipes.front and len(alternatives) == 1)
    problems += [problem("stopped")] * monitor.stopped + workers.problems
    return Outcome(
        verdict=_verdict(setup, design),
        model=design.model,
        inp_text=design.inp_text,
        problems=design.problems + problems,
        design=design,
        limits=limits,
        prices=prices,
        baseline=setup.baseline,
        compared={"as_is": setup.baseline}
        | ({} if design is setup.baseline else {"pipes": design}),
        given=wn,
        evaluations=budget.evaluations,
        sizing=Sizing(setup.selection.pipes, reached, alternatives),
    )


def _with_fewer_excuses(
    setup: Setup, workers: Workers, budget: Budget, monitor: Monitor
) -> tuple[Setup, list[Genes]]:
    """And designs to start from. What a short search can cure is not inherited."""
    choices, study = setup.brief.choices, setup.verifier.prices.study
    starts = [nearest_genes(setup.verifier.network, choices), choices.largest]
    doubted = in_doubt(setup.verifier.inherited)
    if not doubted or study.limits.accept_existing:
        return setup, starts
    strict = setup.held_to(doubted).brief
    with Job(workers, Improver, strict) as job:
        searcher = Searcher(workers, job, strict)
        best = searcher.glance(searcher.measured(starts), budget, monitor)[0].genes
    found = next(_verified(setup, [best]), None)
    if found is None or not found.feasible:
        return setup, starts
    return setup.held_to(doubted - {(p.code, p.element) for p in found.problems}), [*starts, best]


def _cheapest(
    setup: Setup,
    starts: list[Trial],
    searcher: Searcher,
    budget: Budget,
    monitor: Monitor,
) -> list[Trial]:
    wn, choices = setup.verifier.network, setup.brief.choices
    as_it_is, largest, *_ = starts
    is_cheapest = not (as_it_is.shortfall or as_it_is.genes.any() or wn.num_pumps)
    is_cheapest &= bool((choices.prices.argmin(axis=1) == 0).all())
    if is_cheapest or not choices.largest.any():
        return [as_it_is]
    if setup.beyond and as_it_is.shortfall:
        # Between two sources or behind a pump, the largest pipes are not always the safest.
        starts = searcher.glance(starts, budget, monitor)
        if starts[0].shortfall > largest.shortfall / 2:
            return starts
    return searcher.cheapest(starts, budget, monitor)


def _verified(setup: Setup, designs: Sequence[Genes]) -> Iterator[Assessment]:
    for genes in designs:
        with suppress(InputError):  # EPANET cannot run it
            found = setup.assess(genes)
            is_as_it_is = found.changes == Changes() == setup.baseline.changes
            yield setup.baseline if is_as_it_is else found


def _verified_front(setup: Setup, front: Sequence[Trial]) -> list[Alternative]:
    found = _verified(setup, [each.genes for each in front])
    limits = setup.verifier.limits
    return [Alternative(each, resilience_of(each, limits)) for each in found if each.feasible]


def _chosen(
    setup: Setup, trials: Sequence[Trial], alternatives: Sequence[Alternative], wanted: float | None
) -> Assessment:
    if alternatives:
        enough = (each for each in alternatives if each.resilience >= (wanted or 0))
        return next(enough, alternatives[-1]).design
    if trials[0].shortfall and setup.beyond:
        return setup.largest
    rivals = [setup.largest]
    for found in _verified(setup, [each.genes for each in trials[:_MOST_VERIFIED]]):
        rivals.append(found)
        if found.feasible:
            break
    # As it is, it may meet its limits by less than the search's margin, or with sizes that the
    # catalogue lacks. The second is no answer to what was asked, but better than none.
    wn, choices = setup.verifier.network, setup.brief.choices
    is_listed = as_changes(wn, setup.selection, choices, nearest_genes(wn, choices)) == Changes()
    if not setup.selection.placeholders and (is_listed or not any(r.feasible for r in rivals)):
        rivals.append(setup.baseline)
    return min(reversed(rivals), key=lambda each: each.score)


def _verdict(setup: Setup, design: Assessment) -> Problem:
    if design is setup.largest and setup.beyond:
        missed = sorted(setup.beyond, key=lambda each: -shortfall([each]))
        names = dict.fromkeys(located(each, design.model).element for each in missed)
        return problem("verdict_largest", count=len(missed), found=listing(list(names)))
    if not design.feasible:
        return problem("verdict_infeasible", count=len(design.violations))
    code = "verdict_nothing" if design is setup.baseline else "verdict_sized"
    return problem(
        code,
        count=design.changes.pipes_laid,
        tae=design.cost.tae,
        before=setup.baseline.cost.tae,
        currency=setup.verifier.prices.study.finance.currency,
    )


def _remarks(setup: Setup, design: Assessment, *, is_bought: bool) -> list[Problem]:
    """Why a design costs more than the network as it is, unless resilience was asked for."""
    baseline, currency = setup.baseline, setup.verifier.prices.study.finance.currency
    extra = design.cost.tae - baseline.cost.tae
    if is_bought or setup.selection.placeholders or not design.feasible or extra < 0.5:
        return []
    if baseline.violations:
        return [cure_dearer(baseline.violations, extra, currency)]
    return [problem("catalogue_dearer", extra=extra, currency=currency)]
