"""The stress command: other demands in both forms, then power cuts, then pipe failures."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import closing
from dataclasses import replace
from itertools import compress
from math import ceil, inf
from typing import Any

import numpy as np
from scipy.stats import qmc
from wntr.network import WaterNetworkModel

from ...answer import Outcome
from ...costs.prices import Prices
from ...design.changes import Changes
from ...design.operation import LEAST_TRIALS
from ...design.pricing import prepare_for_pricing
from ...design.restrictions import controlled_pipes
from ...design.study_limits import with_local_limits
from ...design.verification import Assessment, Verifier
from ...hydraulics.project import Floats
from ...limits.limits import Limits
from ...network.element_tables import known_ids
from ...network.origin import origin
from ...network.timeline import HOUR_S, keep_design_day
from ...search.monitor import Cancelled, Monitor
from ...search.workers import Job, Workers
from ...spec.problems import InputError, Problem, has_errors, problem
from ...spec.settings import settings_of
from ...spec.study import Study
from ...spec.text import listing
from ...spec.units import DAY_S
from .answer import StressAnswer, chances
from .forms import both_forms
from .trials import Day, Recipe, Trials

Items = Sequence[tuple[Any, ...]]


def stress_network(wn: WaterNetworkModel, prices: Prices, monitor: Monitor) -> Outcome:
    # Nothing is built, so energy is all that there is to price.
    given = {k: v for k, v in prices.study.given.items() if k in settings_of("stress")}
    study = Study(given | {"finance.basis": "upgrade"}, prices.study.mapping)
    prices = replace(prices, study=study)
    problems = prepare_for_pricing(wn, prices, designing=False)
    keep_design_day(wn, problems)
    wn.options.hydraulic.trials = max(wn.options.hydraulic.trials, LEAST_TRIALS)
    named = known_ids(wn, study.stress.pipes or (), "stress.pipes", ("pipes",), problems)
    limits = with_local_limits(Limits.of(study, sizing=False), wn, study, problems)
    if has_errors(problems):
        raise InputError(problems)
    monitor.report("stressing")
    with Workers(study.search.workers, study.search.scheduler) as workers:
        found = Verifier(wn, prices, limits).assess(Changes())
        if not found.run.has_demand.any():
            raise InputError([problem("demand_missing")])
        recipe = _recipe(found, limits, both_forms(found, problems))
        own, shares = next(iter(recipe.texts)), _hypercube(found, study)
        cases = {"forecast": [None], "raised": list(1 + shares), "lowered": list(1 - shares)}
        keys = [(form, case) for form in recipe.texts for case in cases]
        cuts = _cuts(found, own, study.stress.outage_hours * HOUR_S)
        controlled = controlled_pipes(wn)
        pipes = _failing(found, study, problems) if study.stress.pipes is None else named
        batches: list[tuple[str, Items]] = [
            *(("demanding", [(form, each) for each in cases[case]]) for form, case in keys),
            ("without_power", cuts),
            ("without_pipe", [(own, name, name not in controlled) for name in pipes]),
        ]
        *days, cut, failed = _run(recipe, batches, workers, monitor)
    if monitor.stopped:
        raise Cancelled
    run = found.run
    answer = StressAnswer(
        dict(zip(keys, days, strict=True)),
        dict(zip((each[1] for each in cuts), cut, strict=True)),
        dict(zip(pipes, failed, strict=True)),
        DAY_S * float(run.daily_mean(run.outflow_m3s.clip(0)).sum()),
    )
    if low := list(compress(run.junction_ids, ~recipe.is_counted)):
        names = listing([origin(wn).users_id("junctions", name) for name in low])
        problems.append(problem("low_already", count=len(low), found=names))
    if count := sum(day.has_failed is None for own in (*days, cut, failed) for day in own):
        problems.append(problem("runs_unsolved", count=count))
    verdict = _verdict(answer.days[own, "raised"], recipe, study.stress.spread)
    problems = [*found.problems, *problems, *workers.problems]
    outcome = Outcome(verdict, found.model, found.inp_text, problems, found, limits, prices, found)
    return replace(outcome, evaluations=sum(len(items) for _, items in batches), stress=answer)


def _verdict(raised: Sequence[Day], recipe: Recipe, spread: float) -> Problem:
    share, count = float(np.mean([each.violation_share for each in raised])), len(recipe.least_m)
    is_held, limit_m = recipe.least_m > -inf, recipe.required_m
    if (low := int((~recipe.is_counted[:count]).sum())) > is_held.sum() / 2:
        return problem(
            "verdict_pressure_failing", count=low, total=int(is_held.sum()), limit=limit_m
        )
    more = sum(compress(chances(raised)[0, :count] > 0, recipe.is_counted))
    code = "verdict_pressure_stressed" if share or more else "verdict_pressure_unstressed"
    return problem(code, spread=spread, share=share, count=int(more), limit=limit_m)


def share_under_raised_demand(
    design: Assessment, limits: Limits, study: Study, workers: Workers, monitor: Monitor
) -> float | None:
    """Of the time with violations. Every design gets the same samples. None after a stop."""
    items = [("own", each) for each in 1 + _hypercube(design, study)]
    recipe = _recipe(design, limits, {"own": design.inp_text})
    (days,) = _run(recipe, [("demanding", items)], workers, monitor)
    return None if monitor.stopped else float(np.mean([each.violation_share for each in days]))


def _hypercube(found: Assessment, study: Study) -> Floats:
    """By sample and junction: the share by which its demand is raised, or lowered."""
    draws, count = found.run.has_demand, ceil(study.stress.samples / 2)
    sampler = qmc.LatinHypercube(int(draws.sum()), rng=np.random.default_rng(study.search.seed))
    shares = np.zeros((count, len(draws)), np.float32)
    shares[:, draws] = study.stress.spread * sampler.random(count)
    return shares


def _recipe(found: Assessment, limits: Limits, texts: dict[str, str]) -> Recipe:
    run = found.run
    least_m = replace(limits, min_dry_pressure_m=-inf).pressures_m(
        run.junction_ids, run.has_demand
    )[0]
    is_counted = np.ones(len(run.junction_ids) + len(run.tank_ids), bool)
    recipe = Recipe(texts, least_m, limits["pressure_low"], is_counted)
    with closing(Trials(recipe)) as trials:
        has_failed = trials.demanding(next(iter(texts)), None).has_failed
    return recipe if has_failed is None else recipe._replace(is_counted=~has_failed)


def _cuts(found: Assessment, form: str, length_s: int) -> Items:
    """Those that end within the day."""
    run = found.run
    if not (length_s and run.pump_ids):
        return []
    columns = [run.link_ids.index(name) for name in run.pump_ids]
    speeds = (run.link_setting * run.link_is_open)[:, columns]
    return [
        (form, at_s, at_s + length_s, speeds[run.times_s.searchsorted(at_s + length_s)].tolist())
        for at_s in range(0, DAY_S - length_s + 1, HOUR_S)
    ]


def _failing(found: Assessment, study: Study, problems: list[Problem]) -> list[str]:
    run, most = found.run, study.stress.most_pipes
    order = np.argsort(-run.daily_mean(abs(run.flow_m3s)), kind="stable")
    if 0 < most < len(order):
        problems.append(problem("pipes_untried", count=len(order) - most))
    return [run.pipe_ids[each] for each in np.sort(order[:most])]


def _run(
    recipe: Recipe, batches: Sequence[tuple[str, Items]], workers: Workers, monitor: Monitor
) -> list[list[Day]]:
    found, whole = list[list[Day]](), sum(len(items) for _, items in batches)
    with Job(workers, Trials, recipe) as job:
        for results in [job.submit(*batch, monitor, lambda *_: Day()) for batch in batches]:
            found.append([])
            for day in results:
                found[-1].append(day)
                if not (done := sum(map(len, found))) % (1 + whole // 100):
                    monitor.report("stressing", done / whole)
    return found
