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
from .problem import LEAST_EFFORT, SizingProblem

_GLANCE = 8  # children
_FEW = 4
_MOST_STEPS, _MOST_MENDS = 60, 20


@dataclass(frozen=True)
class SizingSearch:
    """The searches of one problem, on the workers of a job."""

    context: Context
    job: Job
    problem: SizingProblem

    def measured(self, designs: Iterable[Genes]) -> list[Solution]:
        return list(as_solutions(self.job.local.measure(genes) for genes in designs))

    def descended(self, genes: Genes) -> Solution:
        """The best that steps of the fires' programme make of these genes.

        Once it meets the limits, it goes on only while there is time.
        """
        for each in self.job.local.descent(genes, _MOST_STEPS):
            is_late = self.context.budget.is_late and not each.shortfall
            if is_late or self.context.monitor.stopped:
                break
        return Solution(*each)

    def mended(self, genes: Genes) -> Solution:
        """The first design that meets the limits on the way from these genes, or the nearest."""
        for each in self.job.local.descent(genes, _MOST_MENDS):
            if not each.shortfall or self.context.monitor.stopped:
                break
        return Solution(*each)

    def cheapest(
        self, starts: Sequence[Solution], budget: Budget, monitor: Monitor
    ) -> list[Solution]:
        """The best designs found, best first."""
        subproblem = Subproblem(
            None, self.problem.choices.counts, [], BreedingIsland, self.problem.effort
        )
        subproblem.keep([*starts, *(every := self._every_design(budget))])
        return (
            subproblem.solutions if every else self._evolved(subproblem, budget, monitor, "sizing")
        )

    def _every_design(self, budget: Budget) -> list[Solution]:
        """All the designs that there are, if a few children would try as many. Else none."""
        counts = self.problem.choices.counts.tolist()
        if prod(counts) > budget.allows(_FEW * self.problem.audits):
            return []
        budget.evaluations += prod(counts)
        return self.measured(np.array(list(product(*map(range, counts))), dtype=np.int16))

    def glance(self, starts: Sequence[Solution], budget: Budget) -> list[Solution]:
        """The best of one generation, to see whether smaller pipes mend what the largest miss."""
        with budget.spending(0.5) as part:
            part.max_evaluations = part.allows(_GLANCE * self.problem.effort)
            return self.cheapest(starts, part, self.context.monitor.part(0, 0))

    def front(
        self, starts: Sequence[Solution], wanted: float | None, budget: Budget
    ) -> list[Solution]:
        """The front, cheapest first. With a `wanted` resilience, most of the search goes to it."""
        if every := self._every_design(budget):
            return unbeaten(every, wanted)
        effort, solutions = max(LEAST_EFFORT, self.problem.effort // 2), unbeaten(starts, wanted)
        subproblem = Subproblem(
            wanted, self.problem.choices.counts, solutions, ResilienceIsland, effort
        )
        return self._evolved(subproblem, budget, self.context.monitor, "front") if solutions else []

    def _evolved(
        self, subproblem: Subproblem, budget: Budget, monitor: Monitor, stage: str
    ) -> list[Solution]:
        seed = self.context.study.search.seed
        return evolve_on(self.job, "improve", subproblem, budget, seed, monitor, stage)
