"""Finds level triggers that do about what the best timetable does."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import closing
from dataclasses import replace
from math import inf

import numpy as np

from ...design.changes import Changes, applied
from ...hydraulics.project import Seconds
from ...network.held_controls import controls_of
from ...network.inp import inp_text
from ...search.monitor import Budget, Monitor
from ...search.solution import Solution
from ...search.workers import Job
from .evaluator import EvaluatedSchedule
from .genes import ScheduleCandidate
from .network import ScheduledNetwork
from .probe import InstantProbe, state_at
from .problem import ScheduleProblem
from .search import ScheduleSearch
from .timetable_optimiser import ScheduleTask
from .triggers import (
    RUNS_A_CHILD,
    TankWatch,
    TriggerLayout,
    TriggerOptimiser,
    TriggerProblem,
    by_rule_of_thumb,
    like_timetable,
)
from .writing import period_premises, period_rules

_MOST_PERIODS = 4
_FILLS_M3S = 1e-4
_FILLS_SHARE = 0.2  # of all that a link changes of the tanks' flows


def find_triggers(
    network: ScheduledNetwork,
    search: ScheduleSearch,
    best: ScheduleCandidate,
    budget: Budget,
    monitor: Monitor,
) -> tuple[TriggerLayout, list[Solution]] | None:
    """The layout of the triggers and their best levels, or None if no link fills a tank."""
    problem = network.problem
    evaluated = search.job.local.evaluator(best.strategy).run(best.timetable)
    if evaluated is None or not (watches := tuple(_watches(problem, evaluated))):
        return None
    layout = TriggerLayout(watches, _periods(problem), best.timetable)
    starts = [
        like_timetable(layout, problem, evaluated),
        *(by_rule_of_thumb(layout, problem, low) for low in (0.2, 0.5, 0.75)),
    ]
    operation = period_rules(network.free, problem, layout, starts[0])
    rules = tuple(each for each in operation.controls if each.is_rule)
    trigger_problem = TriggerProblem(
        problem,
        layout,
        inp_text(
            applied(
                network.free, Changes(operation=replace(operation, statuses=(), controls=rules)), []
            )
        ),
        sum(each.is_rule for each in controls_of(network.free)),
        tuple(sum(map(len, groups)) for groups in period_premises(problem, layout)),
    )
    with Job(search.job.workers, TriggerOptimiser, trigger_problem) as job:
        solutions = [
            job.local.improve(ScheduleTask("", genes, genes, 0, 1, 0.0)) for genes in starts
        ]
        budget.evaluations += sum(each.evaluations for each in solutions)
        solutions = [each for each in solutions if each.shortfall < inf]
        trigger_search = replace(search, job=job, times=RUNS_A_CHILD)
        return (
            (layout, trigger_search.evolved(solutions, budget, monitor, "triggers"))
            if solutions
            else None
        )


def _periods(problem: ScheduleProblem) -> Seconds:
    """The tariff period of each slot.

    The nearest prices are merged, and an hour with a ban is a period apart.
    """
    prices = problem.prices.mean(axis=1).round(9)
    levels = np.unique(prices)
    cuts = np.sort(levels[1:][np.argsort(-np.diff(levels), kind="stable")[: _MOST_PERIODS - 1]])
    bans = np.unique(~problem.is_allowed, axis=0, return_inverse=True)[1].ravel()
    keys = np.where(
        problem.is_allowed.all(axis=1), cuts.searchsorted(prices, "right"), _MOST_PERIODS + bans
    )
    return np.unique(keys, return_inverse=True)[1].astype(np.int64)


def _watches(problem: ScheduleProblem, evaluated: EvaluatedSchedule) -> Iterator[TankWatch]:
    """The tank that each link fills most, if the timetable both starts and stops it.

    It is measured, as several tanks may share a segment and the old controls may watch none.
    """
    run, table = evaluated.run, evaluated.timetable
    modes = table.at(run.times_s)
    direct = {  # a zone with no tank needs one of these at all times, whatever a far tank does
        link
        for zone in problem.zones
        if not zone.tanks and table.modes[:, zone.fed_by].any(axis=1).all()
        for link in zone.fed_by
    }
    with closing(InstantProbe(problem)) as probe:
        probe.reset(np.zeros(len(problem.tanks), bool))
        for number in range(len(problem.links)):
            on_s = run.steps_s * (modes[:, number] > 0)
            if not len(problem.tanks) or number in direct or on_s.sum() in (0, problem.horizon_s):
                continue
            gains_m3 = np.zeros(len(problem.tanks))
            for row in np.argsort(-on_s, kind="stable")[: min(4, np.count_nonzero(on_s))]:
                both = np.array([modes[row], modes[row]])
                both[1, number] = 0
                if (read := probe.modes(state_at(run, row), both)) is not None:
                    gains_m3 += read.inflow_m3s[0] - read.inflow_m3s[1]
            if gains_m3.max() > max(_FILLS_M3S, _FILLS_SHARE * abs(gains_m3).sum()):
                speed = round(float(np.average(modes[:, number], weights=on_s)), 3)
                yield TankWatch(number, int(gains_m3.argmax()), speed)
