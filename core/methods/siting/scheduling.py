"""Ends a design by scheduling its pumps."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from wntr.network import WaterNetworkModel

from ...answer import Outcome
from ...costs.prices import Prices
from ...design.changes import Changes
from ...design.verification import Assessment, Verifier
from ...limits.limits import worse_sign
from ...limits.pumping import PUMPING_CODES
from ...network.copying import copied
from ...search.monitor import Budget, Cancelled, Monitor
from ...search.workers import Workers
from ...spec.problems import InputError, Problem, problem
from ...spec.settings import DEFAULT_SEARCH_SECONDS
from ...spec.study import Study
from ..scheduling.job import find_schedule
from ..scheduling.remarks import of_dry_junctions
from .verdicts import segment_cost

_SHARE = 0.25  # of the search
Method = Callable[[WaterNetworkModel, Prices, Monitor], Outcome]


def _with_share(prices: Prices, share: float) -> Prices:
    study = prices.study
    seconds, runs = study.search.seconds, study.search.evaluations
    seconds = seconds or (None if runs else DEFAULT_SEARCH_SECONDS)
    shares = {
        "search.seconds": seconds and share * seconds,
        "search.evaluations": runs and max(1, round(share * runs)),
    }
    return replace(prices, study=Study(study.given | shares, study.mapping))


def design_and_schedule(
    wn: WaterNetworkModel, prices: Prices, monitor: Monitor, *, method: Method
) -> Outcome:
    outcome = replace(method(wn, _with_share(prices, 1 - _SHARE), monitor), prices=prices)
    design, limits = outcome.design, outcome.limits
    if design is None or limits is None or outcome.baseline is None or monitor.stopped:
        return outcome
    if not (design.feasible and design.model.num_pumps):
        return replace(outcome, problems=[*outcome.problems, problem("schedule_not_kept")])
    study, notes = prices.study, list[Problem]()
    # A design aims at the value that a violation came with, so its own is no worse than that.
    before = {
        (p.code, p.element): p.values["value"]
        for p in outcome.baseline.problems
        if "value" in p.values
    }
    inherited = {
        key: max(
            p.values["value"],
            before.get(key, p.values["value"]),
            key=lambda v: worse_sign(p.code) * v,
        )
        for p in design.problems
        if p.severity == "inherited"
        for key in [(p.code, p.element)]
    }
    own = _with_share(prices, _SHARE)
    budget = Budget(own.study)
    with Workers(study.search.workers, study.search.scheduler) as workers:
        try:
            setup, found = find_schedule(
                Verifier(design.model, own, limits, inherited), workers, budget, monitor, notes
            )
        except Cancelled:
            return replace(outcome, problems=[*outcome.problems, problem("stopped")])
    outcome.evaluations += budget.evaluations
    network = copied(outcome.baseline.model)
    network.options.hydraulic.trials = setup.verifier.network.options.hydraulic.trials
    changes = replace(
        design.changes, pumps=tuple(replace(p, is_steady=False) for p in design.changes.pumps)
    )
    operation = found.forms[found.chosen].design.changes.operation
    try:
        final = replace(setup.verifier, network=network, prices=prices).verify(
            changes | Changes(operation=operation)
        )
    except InputError:
        final = design
    missed = [each for each in found.forms["own"].design.violations if each.code in PUMPING_CODES]
    is_better = final.cost.tae < design.cost.tae or missed
    if not (operation and final.feasible and is_better and final is not design):
        return _unscheduled(outcome, design, missed)
    saving, currency = design.cost.tae - final.cost.tae, study.finance.currency
    notes += [
        *of_dry_junctions(setup, final),
        problem("design_scheduled", extra=saving, currency=currency),
    ]
    others = [each for each in outcome.problems if each not in design.problems]
    return replace(
        _repriced(outcome, final, prices),
        problems=[*final.problems, *others, *notes, *workers.problems],
        limits=setup.verifier.limits,
        scheduling=found,
    )


def _unscheduled(outcome: Outcome, design: Assessment, missed: list[Problem]) -> Outcome:
    """The design with its own controls, and the limits on pumping that those miss."""
    shown = replace(design, problems=[*design.problems, *missed])
    return replace(
        outcome,
        verdict=problem("verdict_infeasible", count=len(missed)) if missed else outcome.verdict,
        design=shown,
        compared={
            name: shown if each is design else each for name, each in outcome.compared.items()
        },
        problems=[*outcome.problems, *missed, problem("schedule_not_kept")],
    )


def _repriced(outcome: Outcome, final: Assessment, prices: Prices) -> Outcome:
    def retold(verdict: Problem, tae: float) -> Problem:
        code = "verdict_only_schedule" if verdict.code == "verdict_nothing" else verdict.code
        return replace(verdict, code=code, values={**verdict.values, "tae": tae})

    answers = dict(outcome.answers)
    for segment in outcome.partition.segments if outcome.partition else ():
        cost, answer = segment_cost(final, segment, prices), answers[segment.id]
        answers[segment.id] = replace(answer, cost=cost, verdict=retold(answer.verdict, cost.tae))
    return replace(
        outcome,
        verdict=retold(outcome.verdict, final.cost.tae),
        model=final.model,
        inp_text=final.inp_text,
        design=final,
        compared=outcome.compared | {"scheduled": final},
        answers=answers,
    )
