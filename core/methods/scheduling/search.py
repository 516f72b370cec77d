"""The population of timetables, or of triggers, that the workers breed from."""

from __future__ import annotations

import time
from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass
from math import inf
from typing import Any, NamedTuple

import numpy as np

from ...search.genetic import evolve
from ...search.islands import Subproblem
from ...search.monitor import Budget, Monitor
from ...search.solution import Solution, Solutions, as_solutions
from ...search.workers import Job, Workers
from .coupling import LARGE_WORK
from .final_checks import Judged
from .problem import ScheduleProblem
from .timetable_optimiser import ScheduleTask

_KEPT = 6
_BATCH = 4
_ALIKE_SHARE = 3e-4  # of the usual cost: two that differ by less are taken for one
_MISSING_SHARE = 0.003  # what missing a limit counts for, however slightly
_STALE_CHILDREN = 120
_FOUNDERS = 6
_IN_TIME_SHARE = 0.9  # of the time that is left, as a child's last run is not cut short
_TASK_WORK = 16_000_000  # links solved in the runs of one child
_MOST_EFFORT, _LEAST_EFFORT = 36, 8


class _SearchSettings(NamedTuple):
    """What an island must know of its search."""

    usual: float  # a year's cost
    batch: int
    is_large: bool
    founders: Sequence[Solution]  # what a fresh start is mixed from; none: there is no fresh start


class _ScheduleIsland:
    """A small population of schedules.

    One that misses a limit by little and costs less is kept, as its children may not.
    """

    def __init__(
        self, subproblem: Subproblem, seed: Sequence[int], solutions: Sequence[Solution]
    ) -> None:
        self.subproblem, self.is_barren, self.fruitless = subproblem, False, 0
        self._settings: _SearchSettings = subproblem.label
        self._rng = np.random.default_rng(seed)
        self.solutions: list[Solution] = []
        self._idle = self._founding = self._era = 0
        self._asked: deque[int] = deque()
        self._add(solutions)

    def _worth(self, solution: Solution) -> float:
        missing = solution.shortfall + _MISSING_SHARE * (solution.shortfall > 0)
        return solution.cost + self._settings.usual * missing

    def _add(self, solutions: Sequence[Solution]) -> None:
        kept: list[Solution] = []
        for solution in sorted([*self.solutions, *solutions], key=self._worth):
            if (
                not kept
                or self._worth(solution)
                > self._worth(kept[-1]) + _ALIKE_SHARE * self._settings.usual
            ):
                kept.append(solution)
        self.solutions = kept[:_KEPT]

    def ask(self, allowed: int) -> tuple[list[Any], int]:
        rng, tasks = self._rng, []
        bar = self._worth(self.solutions[-1]) if len(self.solutions) == _KEPT else inf
        for left in range(allowed, 0, -self.subproblem.effort)[: self._settings.batch]:
            is_founding, self._founding = (
                self._founding > 0 or not self.solutions,
                self._founding - 1,
            )
            among = self._settings.founders if is_founding else self.solutions
            mother, father = (among[rng.integers(len(among), size=n).min()] for n in (2, 1))
            ways = ["mend", "polish", "change", "change"] if mother.shortfall else ["change"]
            if (
                self._settings.is_large
            ):  # few children are had, and none has been polished to its end
                ways = ["mend"] if mother.shortfall else ["polish", "polish", "change"]
            way = ways[rng.integers(len(ways))]
            seed, effort = int(rng.integers(2**32)), min(left, self.subproblem.effort)
            way, child_bar = ("mix", inf) if is_founding else (way, bar)
            tasks.append(ScheduleTask(way, mother.genes, father.genes, seed, effort, child_bar))
        self._asked.append(self._era)
        return tasks, sum(each.effort for each in tasks)

    def tell(self, solutions: Sequence[Solution]) -> None:
        best, leader = self.subproblem.solutions[0], self.solutions[:1]
        self.subproblem.keep(solutions)
        step = _ALIKE_SHARE * self._settings.usual
        if self._worth(self.subproblem.solutions[0]) < self._worth(best) - step:
            self.fruitless = 0
        if self._asked.popleft() != self._era:
            return
        self._add([each for each in solutions if each.shortfall < 1e9])
        is_better = not leader or self._worth(self.solutions[0]) < self._worth(leader[0]) - step
        self._idle = 0 if is_better else self._idle + len(solutions)
        if self._idle >= _STALE_CHILDREN:
            self._idle, self.fruitless = 0, self.fruitless + 3
            if self._settings.founders:
                self.solutions, self._founding, self._era = [], _FOUNDERS, self._era + 1


@dataclass
class _DeadlineMonitor(Monitor):
    """A monitor that also stops when the budget's time is up.

    A child of a large network takes seconds, and the end of the budget waits for none.
    """

    budget: Budget | None = None

    @property
    def stopped(self) -> bool:
        return self.stop.is_set() or bool(self.budget and self.budget.is_late)


@dataclass(frozen=True)
class ScheduleSearch:
    """Hands tasks to the workers' optimisers, and evolves what they return."""

    workers: Workers
    job: Job
    problem: ScheduleProblem
    seed: int
    times: int = 1  # the usual effort

    @property
    def effort(self) -> int:
        """The runs that one child may take."""
        return self.times * min(_MOST_EFFORT, max(_LEAST_EFFORT, _TASK_WORK // self.problem.work))

    def submit(self, tasks: Sequence[ScheduleTask], budget: Budget, monitor: Monitor) -> Solutions:
        """The results of these tasks, as they come."""

        def lost(task: ScheduleTask) -> Judged:
            return inf, inf, task.mother, 1

        self.workers.start()
        timed = _DeadlineMonitor(monitor.listener, monitor.stop, None, budget)
        left_s = inf if budget.max_seconds is None else budget.max_seconds - budget.seconds
        items = [
            (each._replace(deadline_s=time.time() + _IN_TIME_SHARE * left_s),) for each in tasks
        ]
        return as_solutions(self.job.submit("improve", items, timed, lost))

    def evolved(
        self,
        solutions: Sequence[Solution],
        budget: Budget,
        monitor: Monitor,
        stage: str,
        founders: Sequence[Solution] = (),
    ) -> list[Solution]:
        """The best found, best first."""
        problem, is_timed = self.problem, budget.max_seconds is not None
        batch = max(2, self.workers.count) if is_timed else _BATCH
        settings = _SearchSettings(
            problem.usual_cost * problem.horizons_a_year, batch, problem.work > LARGE_WORK, founders
        )
        subproblem = Subproblem(settings, np.zeros(0, np.intp), [], _ScheduleIsland, self.effort)
        subproblem.keep(solutions)
        if budget.spent < 1 and not monitor.stopped:
            evolve(
                [subproblem],
                lambda _, tasks: self.submit(tasks, budget, monitor),
                budget,
                self.seed,
                monitor,
                stage,
            )
        return subproblem.solutions
