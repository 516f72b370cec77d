"""A worker's last word on a schedule: the limits that its descent does not steer by."""

from __future__ import annotations

from collections.abc import Callable
from math import inf

from ...hydraulics.project import EpanetError
from ...hydraulics.results import is_running
from ...hydraulics.simulator import simulate
from ...limits.checks import shortfall
from ...limits.proof import violations
from ...limits.pumping import Pumping
from ...limits.simulation import Simulation
from ...operation.timetable import Timetable
from ...search.solution import Genes, Solution
from ...spec.problems import InputError
from .evaluator import EvaluatedSchedule
from .problem import ScheduleProblem

_PER_MISS = 0.1  # of the usual cost, for a miss as great as its limit


def pumping_shortfall(problem: ScheduleProblem, evaluated: EvaluatedSchedule) -> float:
    """How far a run is from the pumps' rules, at whichever length of step is the worse."""
    runs = [(evaluated.run.times_s, evaluated.run.read.flow_m3s)]
    runs += [(evaluated.minutes.times_s, evaluated.minutes.flow_m3s)] if evaluated.minutes else []
    pumpings = (
        Pumping(problem.pump_ids, times_s, is_running(flow_m3s), problem.clock_start_s)
        for times_s, flow_m3s in runs
    )
    return max(shortfall(each.violations(problem.limits)) for each in pumpings)


def judged(
    problem: ScheduleProblem,
    evaluated: EvaluatedSchedule,
    genes: Genes,
    runs: int,
    text: Callable[[], str],
) -> Solution:
    """A schedule's shortfall from every limit, and its cost. `text` gives its true model."""
    missed = evaluated.missed / problem.usual_cost + _PER_MISS * pumping_shortfall(
        problem, evaluated
    )
    if problem.unsteered:
        try:
            simulation = Simulation(simulate(inp_text := text()), problem.limits, inp_text)
            missed += _PER_MISS * shortfall(violations(simulation, problem.unsteered))
        except (EpanetError, InputError):
            return Solution(inf, inf, genes, runs)
    return Solution(missed, evaluated.cost * problem.horizons_a_year, genes, runs)


def timed_text(problem: ScheduleProblem, table: Timetable) -> str:
    """The true model under this timetable, for checks that open a project of their own."""
    lines = [
        f"LINK {link.id} {link.command(value)} AT TIME {(time_s + 0.25) / 3600:.6f}"
        for time_s, number, value in table.changes()
        for link in [problem.links[number]]
    ]
    return problem.text.replace("[END]", "\n".join(["[CONTROLS]", *lines, "[END]"]))
