"""The commands that change nothing: check, convert, run-model and simulate."""

from __future__ import annotations

from dataclasses import replace
from itertools import compress

from ..answer import Answer
from ..context import Context
from ..design.verification import Assessment
from ..hydraulics.project import Floats
from ..network.demand import apply_demand_pattern
from ..spec.problems import Problem, problem
from ..spec.units import HOUR_S

_REVERSED_M = 0.01


def convert(context: Context) -> Answer:
    """The network as it came, with any demand pattern of the study."""
    apply_demand_pattern(wn := context.given, context.study)
    return Answer(problem("verdict_converted", nodes=wn.num_nodes, links=wn.num_links), model=wn)


def check(context: Context) -> Answer:
    """The network as it came. It is run too, as many faults show only then."""
    baseline = context.baseline
    count = len(baseline.violations)
    sound = "verdict_runs" if context.prove(baseline).inherited else "verdict_sound"
    verdict = problem("verdict_checked" if count else sound, count=count)
    return Answer(verdict, baseline, _idle_valves(baseline), model=context.given)


def run_model(context: Context) -> Answer:
    """The network's own run, and nothing more."""
    baseline, run = context.baseline, context.baseline.run
    hours, pressure_m = float(run.times_s[-1]) / HOUR_S, run.pressure_m[:, run.has_demand]
    verdict = problem("verdict_ran", hours=hours)
    if customers := list(compress(run.junction_ids, run.has_demand)):
        lowest = customers[pressure_m.min(axis=0).argmin()]
        values = {"hours": hours, "least": float(pressure_m.min()), "most": float(pressure_m.max())}
        verdict = problem("verdict_pressures", lowest, "junctions", None, **values)
    if count := len(baseline.violations):
        verdict = replace(verdict, sequels=(problem("run_misses", count=count),))
    return Answer(verdict, baseline, _idle_valves(baseline))


def simulate(context: Context) -> Answer:
    """The network run, priced and held against every limit."""
    baseline, currency = context.baseline, context.study.finance.currency
    count = len(baseline.violations)
    sound = "verdict_costs" if context.prove(baseline).inherited else "verdict_priced_sound"
    code = "verdict_priced" if count else sound
    verdict = problem(code, tae=baseline.cost.tae, currency=currency, count=count)
    return Answer(verdict, baseline, _idle_valves(baseline))


def _idle_valves(baseline: Assessment) -> list[Problem]:
    """A warning of each PRV that is drawn against the flow. In a loop, it only stays shut."""
    column = {name: i for i, name in enumerate(baseline.run.node_ids)}

    def heads_m(name: str) -> Floats:
        return baseline.run.head_m[:, column[name]]

    return [
        problem("valve_reversed", name, "valves")
        for name, valve in baseline.model.prvs()
        if (heads_m(valve.end_node_name) > heads_m(valve.start_node_name) + _REVERSED_M).all()
    ]
