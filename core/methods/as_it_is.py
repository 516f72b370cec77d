"""The commands that change nothing: check, convert and simulate."""

from __future__ import annotations

from wntr.network import WaterNetworkModel

from ..costs.prices import Prices
from ..design.assessment import Assessment, Assessor, study_limits
from ..design.changes import Changes
from ..design.local_limits import with_local_limits
from ..design.pricing import prepare_for_pricing
from ..hydraulics.limits import Limits
from ..hydraulics.project import Floats
from ..network.copying import copied
from ..network.demand import apply_demand_pattern
from ..network.inp import inp_text
from ..network.timeline import run_at_least_a_day
from ..spec.problems import Problem, problem
from ..spec.study import Study
from .outcome import Outcome

_REVERSED_M = 0.01


def convert(wn: WaterNetworkModel, study: Study) -> Outcome:
    apply_demand_pattern(wn, study)
    verdict = problem("verdict_converted", nodes=wn.num_nodes, links=wn.num_links)
    return Outcome(verdict, wn, inp_text(wn))


def check(wn: WaterNetworkModel, prices: Prices) -> Outcome:
    """The network is run too, as many faults show only then. It is returned as it came."""
    run_at_least_a_day(day := copied(wn))
    apply_demand_pattern(day, prices.study)
    limits = _limits(wn, prices.study, notes := list[Problem]())
    found = Assessor(day, prices, limits).assess(Changes())
    count = len(found.violations)
    verdict = problem("verdict_checked" if count else "verdict_sound", count=count)
    problems = found.problems + notes + _idle_valves(found)
    return Outcome(verdict, wn, inp_text(wn), problems, found, limits)


def simulate(wn: WaterNetworkModel, prices: Prices) -> Outcome:
    warnings = prepare_for_pricing(wn, prices, designing=False)
    run_at_least_a_day(wn)
    limits = _limits(wn, prices.study, warnings, is_staged=True)
    found = Assessor(wn, prices, limits).assess(Changes())
    currency, count = prices.study.finance.currency, len(found.violations)
    code = "verdict_priced" if count else "verdict_priced_sound"
    verdict = problem(code, tae=found.cost.tae, currency=currency, count=count)
    problems = found.problems + warnings + _idle_valves(found)
    return Outcome(verdict, found.model, found.inp_text, problems, found, limits, prices, found)


def _limits(
    wn: WaterNetworkModel, study: Study, problems: list[Problem], *, is_staged: bool = False
) -> Limits:
    return with_local_limits(
        study_limits(wn, study, sizing=False), wn, study, problems, is_staged=is_staged
    )


def _idle_valves(found: Assessment) -> list[Problem]:
    """In a loop, a PRV that is drawn against the flow cuts nothing off. It only stays shut."""
    wn, column = found.model, {name: i for i, name in enumerate(found.run.junction_ids)}

    def heads_m(name: str) -> Floats:
        return found.run.pressure_m[:, column[name]] + float(wn.get_node(name).elevation)

    return [
        problem("valve_reversed", name, "valves")
        for name, valve in wn.prvs()
        if (heads_m(valve.end_node_name) > heads_m(valve.start_node_name) + _REVERSED_M).all()
    ]
