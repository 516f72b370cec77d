"""The population of timetables, or of triggers, that the workers breed from."""

from __future__ import annotations

import time
from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass
from math import inf
from typing import Any, NamedTuple

from ...search.deadline import until_spent
from ...search.genetic import evolve, submit_tasks
from ...search.islands import Island, Subproblem
from ...search.monitor import Budget, Monitor
from ...search.solution import Solution, Solutions
from ...search.workers import Job
from .coupling import LARGE_WORK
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


class _IslandSettings(NamedTuple):
    """What an island must know of its search."""

    usual: float  # a year's cost
    batch: int
    is_large: bool
    founders: Sequence[Solution]  # what a fresh start is mixed from; none: there is no fresh start


class _ScheduleIsland(Island):
    """A small population of schedules.

    One that misses a limit by little and costs less is kept, as its children may not.
    """

    def __init__(
        self, subproblem: Subproblem, seed: Sequence[int], solutions: Sequence[Solution]
    ) -> None:
        super().__init__(subproblem, seed)
        self._settings: _IslandSettings = subproblem.label
        self._alike: float = _ALIKE_SHARE * self._settings.usual
        self._kept: list[Solution] = []
        self._idle = self._founding = self._era = 0
        self._asked: deque[int] = deque()
        self._add(solutions)

    @property
    def solutions(self) -> list[Solution]:
        return self._kept

    def _worth(self, solution: Solution) -> float:
        missing = solution.shortfall + _MISSING_SHARE if solution.shortfall else 0.0
        return solution.cost + self._settings.usual * missing

    def _add(self, solutions: Sequence[Solution]) -> None:
        kept: list[Solution] = []
        for solution in sorted([*self._kept, *solutions], key=self._worth):
            if not kept or self._worth(solution) > self._worth(kept[-1]) + self._alike:
                kept.append(solution)
        self._kept = kept[:_KEPT]

    def ask(self, allowed: int) -> tuple[list[Any], int]:
        rng, tasks = self.rng, []
        bar = self._worth(self._kept[-1]) if len(self._kept) == _KEPT else inf
        for effort in self.subproblem.efforts(allowed, self._settings.batch):
            is_founding = self._founding > 0 or not self._kept
            self._founding -= 1
            among = self._settings.founders if is_founding else self._kept
            mother, father = (among[rng.integers(len(among), size=n).min()] for n in (2, 1))
            ways = ["mend", "polish", "change", "change"] if mother.shortfall else ["change"]
            if self._settings.is_large:  # it has few children, and none is polished to its end
                ways = ["mend"] if mother.shortfall else ["polish", "polish", "change"]
            way = ways[rng.integers(len(ways))]
            task = ScheduleTask(way, mother.genes, father.genes, self.next_seed(), effort, bar)
            tasks.append(task._replace(way="mix", bar=inf) if is_founding else task)
        self._asked.append(self._era)
        return tasks, sum(each.effort for each in tasks)

    def tell(self, solutions: Sequence[Solution]) -> None:
        best, leader = self.subproblem.solutions[0], self._kept[:1]
        self.subproblem.keep(solutions)
        if self._is_better(self.subproblem.solutions[0], best):
            self.fruitless = 0
        if self._asked.popleft() != self._era:
            return
        self._add([each for each in solutions if each.shortfall < 1e9])
        has_gained = not leader or self._is_better(self._kept[0], leader[0])
        self._idle = 0 if has_gained else self._idle + len(solutions)
        if self._idle >= _STALE_CHILDREN:
            self._idle, self.fruitless = 0, self.fruitless + 3
            if self._settings.founders:
                self._kept, self._founding, self._era = [], _FOUNDERS, self._era + 1

    def _is_better(self, solution: Solution, other: Solution) -> bool:
        return self._worth(solution) < self._worth(other) - self._alike


@dataclass(frozen=True)
class ScheduleSearch:
    """Hands tasks to the workers' optimisers, and evolves what they return."""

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
        self.job.workers.start()
        deadline_s = time.time() + _IN_TIME_SHARE * budget.left_s
        tasks = [each._replace(deadline_s=deadline_s) for each in tasks]
        return submit_tasks(self.job, "improve", tasks, until_spent(monitor, budget))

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
        batch = max(2, self.job.workers.count) if is_timed else _BATCH
        settings = _IslandSettings(
            problem.usual_cost * problem.horizons_a_year, batch, problem.work > LARGE_WORK, founders
        )
        subproblem = Subproblem(settings, island=_ScheduleIsland, effort=self.effort)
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
