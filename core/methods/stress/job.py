"""The stress command: other demands in both forms, then power cuts, then pipe failures."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import closing
from functools import partial
from itertools import compress
from math import ceil, inf

import numpy as np
from scipy.stats import qmc

from ...answer import Answer
from ...context import Context
from ...design.verification import Assessment
from ...hydraulics.isolation import isolations
from ...hydraulics.load_cases import LoadCase, PowerCut
from ...hydraulics.project import Floats
from ...hydraulics.results import HydraulicResults
from ...network.element_tables import known_ids
from ...network.origin import origin
from ...search.workers import Job
from ...spec.problems import Problem, problem
from ...spec.study import Study
from ...spec.text import listing
from ...spec.units import DAY_S, HOUR_S
from .findings import ranked_findings
from .forms import both_forms
from .results import StressTest, stress_answer
from .statistics import chances
from .trials import StressProblem, TrialResult, Trials

Batch = Sequence[tuple[str, LoadCase]]  # each case with the form that it is run in


def run(context: Context) -> Answer:
    """The network as it is, and how it fares when things are not as forecast."""
    study, problems, wn = context.study, context.problems, context.network
    named = known_ids(wn, study.stress.pipes or (), "stress.pipes", ("pipes",), problems)
    context.monitor.report("stressing")
    context.refuse_without_demand()
    baseline, forecast = context.baseline, context.baseline.run
    required_m, shares = context.limits["pressure_low"], _hypercube(forecast, study)
    day = partial(LoadCase, required_m=required_m)
    samples = {"forecast": [day()], "raised": [day(demand_factor=each) for each in 1 + shares]}
    texts, cuts, pipes = {"own": baseline.inp_text}, list[PowerCut](), list[str]()
    if not study.stress.raised_only:
        samples["lowered"] = [day(demand_factor=each) for each in 1 - shares]
        texts = both_forms(baseline, problems)
        cuts = _power_cuts(forecast, study.stress.outage_hours * HOUR_S)
        pipes = _busiest_pipes(forecast, study, problems) if study.stress.pipes is None else named
    own, stress = next(iter(texts)), _stress_problem(baseline, texts, day())
    ends = {name: (link.start_node_name, link.end_node_name) for name, link in wn.links()}
    stretches = isolations(ends, context.limits.joints)
    outs = {name: stretches[name].links if name in stretches else (name,) for name in pipes}
    each_once = list(dict.fromkeys(outs.values()))
    keys = [(form, case) for form in texts for case in samples]
    batches = [
        *([(form, each) for each in samples[case]] for form, case in keys),
        [(own, day(power_cut=each)) for each in cuts],
        [(own, day(links_out=links)) for links in each_once],
    ]
    *days, without_power, without_pipe = results = _run_trials(context, stress, batches)
    failures = dict(zip(each_once, without_pipe, strict=True))
    test = StressTest(
        dict(zip(keys, days, strict=True)),
        dict(zip((each.start_s for each in cuts), without_power, strict=True)),
        {name: failures[links] for name, links in outs.items()},
    )
    if low := list(compress(forecast.junction_ids, ~stress.is_counted)):
        names = listing([origin(wn).users_id("junctions", name) for name in low])
        problems.append(problem("low_already", count=len(low), found=names))
    if count := sum(each.has_failed is None for batch in results for each in batch):
        problems.append(problem("runs_unsolved", count=count))
    of_demand = _of_other_demand(test, stress, required_m, study.stress.spread)
    worst, *others = ranked_findings(of_demand, test, baseline, study.stress.outage_hours)
    problems += others
    return stress_answer(worst, baseline, test)


def _of_other_demand(
    test: StressTest, stress: StressProblem, limit_m: float, spread: float
) -> Problem:
    count, held = len(stress.least_m), int((stress.least_m > -inf).sum())
    share = test.raised_violation_share
    if (low := int((~stress.is_counted[:count]).sum())) > held / 2:
        return problem("verdict_pressure_failing", count=low, total=held, limit=limit_m)
    more = sum(compress(chances(test.days[test.form, "raised"])[0, :count] > 0, stress.is_counted))
    code = "verdict_pressure_stressed" if share or more else "verdict_pressure_unstressed"
    return problem(code, spread=spread, share=share, count=int(more), limit=limit_m)


def _hypercube(forecast: HydraulicResults, study: Study) -> Floats:
    """The share by which demand is raised, or lowered, by sample and junction."""
    draws, count = forecast.has_demand, ceil(study.stress.samples / 2)
    sampler = qmc.LatinHypercube(int(draws.sum()), rng=np.random.default_rng(study.search.seed))
    shares = np.zeros((count, len(draws)), np.float32)
    shares[:, draws] = study.stress.spread * sampler.random(count)
    return shares


def _stress_problem(baseline: Assessment, texts: dict[str, str], day: LoadCase) -> StressProblem:
    """What the trials need. What fails under the forecast already is not counted in them."""
    forecast, limits = baseline.run, baseline.limits
    ids = forecast.junction_ids
    is_held = forecast.has_demand | np.isin(ids, list(limits.local.get("pressure_low", ())))
    least_m = np.where(is_held, limits.bounds("pressure_low", ids), -inf)
    is_counted = np.ones(len(ids) + len(forecast.tank_ids), bool)
    stress = StressProblem(texts, least_m, is_counted)
    with closing(Trials(stress)) as trials:
        has_failed = trials.run(next(iter(texts)), day).has_failed
    return stress if has_failed is None else stress._replace(is_counted=~has_failed)


def _power_cuts(forecast: HydraulicResults, length_s: int) -> list[PowerCut]:
    """A cut from each hour at which it still ends within the day."""
    if not (length_s and forecast.pump_ids):
        return []
    columns = [forecast.link_ids.index(name) for name in forecast.pump_ids]
    speeds = (forecast.link_setting * forecast.link_is_open)[:, columns]
    return [
        PowerCut(end_s - length_s, end_s, speeds[forecast.times_s.searchsorted(end_s)].tolist())
        for end_s in range(length_s, DAY_S + 1, HOUR_S)
    ]


def _busiest_pipes(forecast: HydraulicResults, study: Study, problems: list[Problem]) -> list[str]:
    """The pipes that carry most, as many as the study allows, in the model's order."""
    most = study.stress.most_pipes
    order = np.argsort(-forecast.daily_mean(abs(forecast.flow_m3s)), kind="stable")
    if 0 < most < len(order):
        problems.append(problem("pipes_untried", count=len(order) - most))
    return [forecast.pipe_ids[each] for each in np.sort(order[:most])]


def _run_trials(
    context: Context, stress: StressProblem, batches: Sequence[Batch]
) -> list[list[TrialResult]]:
    """The results of each batch. Raises Cancelled on a stop."""
    monitor, budget = context.monitor, context.budget
    days, whole = list[list[TrialResult]](), sum(map(len, batches))
    with Job(context.workers, Trials, stress) as job:
        queued = [job.submit("run", each, monitor, lambda *_: TrialResult()) for each in batches]
        for results in queued:
            days.append([])
            for day in results:
                days[-1].append(day)
                budget.evaluations += 1
                if not budget.evaluations % (1 + whole // 100):
                    monitor.report("stressing", budget.evaluations / whole)
    monitor.cancel_if_stopped()
    return days
