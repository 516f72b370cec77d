"""A worker's last word on a schedule: the limits that its descent does not steer by."""

from __future__ import annotations

from math import inf

from ...hydraulics.results import is_running
from ...hydraulics.simulator import simulate
from ...limits.checks import shortfall
from ...limits.limits import mark_inherited
from ...limits.proof import further_checks, needs_further
from ...limits.pumping import Duty, pump_violations
from ...operation.timetable import Timetable
from ...spec.problems import InputError
from .brief import Brief
from .plans import Genes
from .scoring import Scored

Judged = tuple[float, float, Genes, int]  # a shortfall, a yearly cost, the genes, the runs taken

_PER_FURTHER_MISS = 0.1


def duty_shortfall(brief: Brief, found: Scored) -> float:
    runs = [(found.trace.times_s, found.trace.read.flow_m3s)]
    runs += [(found.minutes.times_s, found.minutes.flow_m3s)] if found.minutes else []
    duty = brief.limits.duty or Duty()
    return max(
        shortfall(
            pump_violations(duty, brief.pump_ids, times_s, is_running(flow), brief.clock_start_s)
        )
        for times_s, flow in runs
    )


def judged(
    brief: Brief, found: Scored, genes: Genes, runs: int, *, has_rules: bool = False
) -> Judged:
    """Level triggers are put to the further checks only when they are verified."""
    missed = found.missed / brief.usual_cost + _PER_FURTHER_MISS * duty_shortfall(brief, found)
    if needs_further(brief.limits) and not has_rules:
        text = timed_text(brief, found.timetable)
        try:
            further = further_checks(text, simulate(text), brief.limits, brief.inherited)
        except InputError:
            return inf, inf, genes, runs
        failed = mark_inherited(further.violations(brief.limits), brief.inherited)
        missed += _PER_FURTHER_MISS * shortfall(failed)
    return missed, found.cost * brief.horizons_a_year, genes, runs


def timed_text(brief: Brief, table: Timetable) -> str:
    """The true model under this timetable, for checks that open a project of their own."""
    lines = [
        f"LINK {switch.id} {switch.command(value)} AT TIME {(time_s + 0.25) / 3600:.6f}"
        for time_s, number, value in table.changes()
        for switch in [brief.switches[number]]
    ]
    return brief.text.replace("[END]", "\n".join(["[CONTROLS]", *lines, "[END]"]))
