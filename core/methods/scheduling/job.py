"""The schedule command: set up, plan, search, find triggers, verify, and say what was found."""

from __future__ import annotations

from dataclasses import replace

from wntr.network import WaterNetworkModel

from ...answer import Outcome
from ...costs.prices import Prices
from ...design.pricing import prepare_for_pricing
from ...design.study_limits import with_local_limits
from ...design.verification import Verifier, study_limits
from ...network.copying import copied
from ...search.monitor import Budget, Cancelled, Monitor
from ...search.workers import Workers
from ...spec.problems import InputError, Problem, has_errors, problem
from ...spec.units import DAY_S
from . import remarks
from .answer import Scheduling
from .briefing import Setup, set_up
from .excusing import beyond_cure
from .freshness import dosing_of, qualities
from .ranking import freshness_front, ranked
from .stages import Stages

_HURRIED_RUNS = 120  # fewer do not finish even the first timetables


def schedule_pumps(wn: WaterNetworkModel, prices: Prices, monitor: Monitor) -> Outcome:
    # Nothing is built, so energy is all that there is to price.
    study = prices.study.with_values({"finance.basis": "upgrade"})
    prices, given, budget = replace(prices, study=study), copied(wn), Budget(study)
    problems = prepare_for_pricing(wn, prices, designing=False)
    wn.options.time.duration = int(wn.options.time.duration) or DAY_S
    limits = with_local_limits(study_limits(wn, study, sizing=False), wn, study, problems)
    least = study.limits.min_chlorine_mg_per_l or 0.0
    is_reported = not study.quality.skip or study.schedule.freshness
    dosing = dosing_of(wn, study, problems if is_reported or least else [])
    if has_errors(problems):
        raise InputError(problems)
    verifier = Verifier(wn, prices, replace(limits, min_chlorine_mg_per_l=least, dosing=dosing))
    with Workers(study.search.workers, study.search.scheduler) as workers:
        setup, found = find_schedule(verifier, workers, budget, monitor, problems)
        if is_reported and not monitor.stopped:
            forms = [*found.forms.values(), *found.front]
            texts = list(dict.fromkeys(each.design.inp_text for each in forms))
            measured = qualities(texts, setup.brief.horizon_s, dosing, workers, monitor)
            for each in forms:
                each.quality = measured[texts.index(each.design.inp_text)]
    found.front = freshness_front(found.front)
    design = found.forms[found.chosen].design
    is_short = any(each.code == "pumps_short" for each in problems)
    is_plain = study.schedule.method == "ielgp"
    problems += remarks.of_the_design(
        setup, design, 0 if is_short or is_plain else budget.evaluations
    )
    if not ("triggers" in found.forms or is_plain or monitor.stopped):
        problems.append(problem("triggers_none"))
    if design.feasible and budget.is_late and budget.evaluations < _HURRIED_RUNS:
        problems.append(problem("schedule_hurried", count=budget.evaluations))
    problems += [problem("freshness_single")] * (len(found.front) == 1)
    problems += [problem("stopped")] * monitor.stopped + workers.problems
    return Outcome(
        verdict=remarks.verdict(setup, design, found.chosen),
        model=design.model,
        inp_text=design.inp_text,
        problems=design.problems + problems,
        design=design,
        limits=setup.verifier.limits,
        prices=prices,
        baseline=setup.baseline,
        given=given,
        evaluations=budget.evaluations,
        scheduling=found,
    )


def find_schedule(
    verifier: Verifier, workers: Workers, budget: Budget, monitor: Monitor, problems: list[Problem]
) -> tuple[Setup, Scheduling]:
    monitor.report("programming")
    study = verifier.prices.study
    if study.schedule.method == "full":
        workers.start()  # they load while the network is looked at
    setup, doubted = beyond_cure(set_up(verifier, problems), problems)
    problems += remarks.of_the_network(setup)
    if monitor.stopped:
        raise Cancelled
    search = Stages(setup, workers, budget, monitor)
    found = search.plain() if study.schedule.method == "ielgp" else search.full(doubted)
    forms, wanted = found.forms, study.schedule.form
    rivals = [name for name in forms if name in ("own", wanted)]
    if not any(forms[name].design.feasible for name in rivals):
        rivals = list(forms)
    found.chosen = min(
        rivals, key=lambda name: ranked(forms[name].design, search.setup.brief.inherited)
    )
    if found.chosen not in ("own", wanted) and forms[found.chosen].design.feasible:
        problems.append(problem("form_misses", "schedule.form"))
    return search.setup, found
