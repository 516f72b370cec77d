"""The genetic search for pipe sizes: for the cheapest, and along the front."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import product
from math import prod

import numpy as np

from ...context import Context
from ...search.fronts import unbeaten
from ...search.genetic import evolve_on
from ...search.islands import BreedingIsland, Subproblem
from ...search.monitor import Budget, Monitor
from ...search.solution import Genes, Solution, as_solutions
from ...search.workers import Job
from .front import ResilienceIsland
from .problem import SizingProblem

# Links solved in one task: about a third of a second, so that a search can stop or be saved.
_TASK_WORK = 500_000
_EFFORT_PER_GENE = 10
_USUAL_EFFORT = 200
_ENOUGH_EFFORT = 24  # for a repair to end. A task may take as long as the next line says for it
_LONG_TASK_WORK = 2_000_000
_LEAST_EFFORT = 6
_GLANCE = 8  # children
_FEW = 4


@dataclass(frozen=True)
class SizingSearch:
    """The searches of one problem, on the workers of a job."""

    context: Context
    job: Job
    problem: SizingProblem

    @property
    def effort(self) -> int:
        """The evaluations that each child gets."""
        wanted = max(_USUAL_EFFORT, _EFFORT_PER_GENE * len(self.problem.choices.counts))
        least = min(_ENOUGH_EFFORT, max(_LEAST_EFFORT, _LONG_TASK_WORK // self.problem.work))
        return max(least, min(wanted, _TASK_WORK // self.problem.work))

    def measured(self, designs: Iterable[Genes]) -> list[Solution]:
        return list(as_solutions(self.job.local.measure(genes) for genes in designs))

    def cheapest(
        self, starts: Sequence[Solution], budget: Budget, monitor: Monitor
    ) -> list[Solution]:
        """The best designs found, best first."""
        subproblem = Subproblem(None, self.problem.choices.counts, [], BreedingIsland, self.effort)
        subproblem.keep([*starts, *(every := self._every_design(budget))])
        return (
            subproblem.solutions if every else self._evolved(subproblem, budget, monitor, "sizing")
        )

    def _every_design(self, budget: Budget) -> list[Solution]:
        """Where there are no more than a few children would try. Else none."""
        counts = self.problem.choices.counts.tolist()
        if prod(counts) > budget.allows(_FEW * self.effort):
            return []
        budget.evaluations += prod(counts)
        return self.measured(np.array(list(product(*map(range, counts))), dtype=np.int16))

    def glance(self, starts: Sequence[Solution], budget: Budget) -> list[Solution]:
        """The first generations alone, to see whether smaller pipes mend what the largest miss."""
        part = budget.part(0.5)
        part.max_evaluations = part.allows(_GLANCE * self.effort)
        solutions = self.cheapest(starts, part, self.context.monitor.part(0, 0))
        budget.evaluations += part.evaluations
        return solutions

    def front(
        self, starts: Sequence[Solution], wanted: float | None, budget: Budget
    ) -> list[Solution]:
        """Cheapest first. With a `wanted` resilience, most of the search goes to that."""
        if every := self._every_design(budget):
            return unbeaten(every, wanted)
        effort, solutions = max(_LEAST_EFFORT, self.effort // 2), unbeaten(starts, wanted)
        subproblem = Subproblem(
            wanted, self.problem.choices.counts, solutions, ResilienceIsland, effort
        )
        return self._evolved(subproblem, budget, self.context.monitor, "front") if solutions else []

    def _evolved(
        self, subproblem: Subproblem, budget: Budget, monitor: Monitor, stage: str
    ) -> list[Solution]:
        seed = self.context.study.search.seed
        return evolve_on(self.job, "improve", subproblem, budget, seed, monitor, stage)
