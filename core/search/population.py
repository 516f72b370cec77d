"""The population of a genetic algorithm, for one objective or for many. pymoo picks survivors."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Sequence

import numpy as np
from pymoo.algorithms.soo.nonconvex.ga import FitnessSurvival
from pymoo.config import Config
from pymoo.core.population import Population as Individuals
from pymoo.core.problem import Problem
from pymoo.operators.survival.rank_and_crowding import RankAndCrowding

from .solution import Genes, Solution

Config.warnings["not_compiled"] = False


class Population:
    """The fittest solutions so far, fittest first, with no two of the same `key`.

    They are ranked by cost, or as in NSGA-II if they have `objectives`. Those that miss their
    limits come last, unless it `ignores_shortfall`.
    """

    def __init__(
        self,
        size: int,
        rng: np.random.Generator,
        key: Callable[[Genes], Hashable] = np.ndarray.tobytes,
        *,
        ignores_shortfall: bool = False,
    ) -> None:
        self.solutions: list[Solution] = []
        self._size, self._rng, self._key = size, rng, key
        self._ignores_shortfall = ignores_shortfall

    def add(self, solutions: Iterable[Solution]) -> list[Solution]:
        """Lets these compete for a place, and returns those that were new to it."""
        # Repair sends many children to one design, and its copies would crowd out the rest.
        present = {self._key(each.genes) for each in self.solutions}
        unique = {self._key(each.genes): each for each in solutions}
        if fresh := [each for key, each in unique.items() if key not in present]:
            self.solutions = self._survivors([*self.solutions, *fresh])
        return fresh

    def parents(self, count: int) -> Genes:
        """Two tables of so many genes: mothers and fathers, each by a binary tournament."""
        genes = np.array([each.genes for each in self.solutions])
        return np.asarray(genes[self._rng.integers(len(genes), size=(2, 2, count)).min(axis=0)])

    def _survivors(self, rivals: Sequence[Solution]) -> list[Solution]:
        values = np.array([each.objectives or (each.cost,) for each in rivals])
        missed = np.array([[0.0 if self._ignores_shortfall else each.shortfall] for each in rivals])
        individuals = Individuals.new(F=values, G=missed, CV=missed)
        survival = RankAndCrowding() if values.shape[1] > 1 else FitnessSurvival()
        problem = Problem(n_obj=values.shape[1], n_ieq_constr=1)
        kept = survival.do(
            problem, individuals, n_survive=self._size, random_state=self._rng, return_indices=True
        )
        if values.shape[1] > 1:  # within a front, pymoo leaves them in no order
            ranks, crowding = (
                individuals.get(name, to_numpy=False) for name in ("rank", "crowding")
            )
            kept.sort(key=lambda n: (missed.item(n), ranks[n] or 0, -(crowding[n] or 0)))
        return [rivals[n] for n in kept]
