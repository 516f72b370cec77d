"""The genetic search for pipe sizes: for the cheapest, and along the front."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import product
from math import inf, prod

import numpy as np

from ...context import Context
from ...search.fronts import staircase
from ...search.genetic import evolve_on
from ...search.islands import BreedingIsland, Subproblem
from ...search.monitor import Budget, Monitor
from ...search.solution import Breeding, Genes, Solution, as_solutions
from ...search.workers import Job
from .front import ResilienceIsland
from .problem import SizingProblem

_GLANCE = 8  # children
_GLANCE_SHARE, _SLOW_GLANCE_SHARE = 0.5, 0.1  # of the budget, at most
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

    def descended(self, genes: Genes, budget: Budget) -> Solution:
        """The best that steps of the fires' programme make of these genes in that time."""
        for each in self.job.local.descent(genes, _MOST_STEPS):
            if (self.context.budget if each.shortfall else budget).breaks_off(self.context.monitor):
                break
        return Solution(*each)

    def mended(self, genes: Genes) -> Solution:
        """The first design that meets the limits on the way from these genes, or the nearest."""
        for each in self.job.local.descent(genes, _MOST_MENDS):
            if not each.shortfall or self.context.budget.breaks_off(self.context.monitor):
                break
        return Solution(*each)

    def finished(self, ranked: Sequence[Solution]) -> list[Solution]:
        """These designs and one whole descent from the best, where no child had the effort."""
        is_slow = self.context.budget.left_s < inf and not self.problem.is_quick
        if is_slow or self.context.monitor.stopped:
            return list(ranked)
        task = Breeding(ranked[0].genes, None, self.context.study.search.seed, self.problem.effort)
        return sorted([self.job.local.finish(task), *ranked], key=lambda each: each.score)

    def cheapest(
        self, starts: Sequence[Solution], budget: Budget, monitor: Monitor
    ) -> list[Solution]:
        """The best designs found, best first."""
        subproblem = Subproblem(
            None, self.problem.choices.counts, [], BreedingIsland, self.problem.effort
        )
        subproblem.keep([*starts, *(every := self._every_design(budget))])
        # A child that is begun holds its worker to its end, which the next step would wait for.
        if every or budget.left_s < self.problem.child_s:
            return subproblem.solutions
        return self._evolved(subproblem, budget, monitor, "sizing")

    def has_tried_all(self, spent: Budget) -> bool:
        """Whether that part of the budget went on as many designs as there are."""
        return spent.evaluations >= prod(self.problem.choices.counts.tolist())

    def _every_design(self, budget: Budget) -> list[Solution]:
        """All the designs that there are, if a few children would try as many. Else none."""
        counts = self.problem.choices.counts.tolist()
        if prod(counts) > budget.allows(_FEW * self.problem.audits):
            return []
        budget.evaluations += prod(counts)
        return self.measured(np.array(list(product(*map(range, counts))), dtype=np.int16))

    def glance(self, starts: Sequence[Solution], budget: Budget) -> list[Solution]:
        """The best of one generation, to see whether smaller pipes mend what the largest miss."""
        is_slow = budget.left_s < inf and not self.problem.is_quick
        with budget.spending(_SLOW_GLANCE_SHARE if is_slow else _GLANCE_SHARE) as part:
            part.max_evaluations = part.allows(_GLANCE * self.problem.effort)
            return self.cheapest(starts, part, self.context.monitor.part(0, 0).without_costs())

    def front(
        self, starts: Sequence[Solution], wanted: float | None, budget: Budget, monitor: Monitor
    ) -> list[Solution]:
        """The front, cheapest first. With a `wanted` resilience, most of the search goes to it."""
        if every := self._every_design(budget):
            return staircase(every)
        effort, solutions = self.problem.front_effort, staircase(starts)
        subproblem = Subproblem(
            wanted, self.problem.choices.counts, solutions, ResilienceIsland, effort
        )
        return self._evolved(subproblem, budget, monitor, "front") if solutions else []

    def _evolved(
        self, subproblem: Subproblem, budget: Budget, monitor: Monitor, stage: str
    ) -> list[Solution]:
        seed = self.context.study.search.seed
        return evolve_on(self.job, "improve", subproblem, budget, seed, monitor, stage)
