"""The front of cost against resilience.

Each child is bred at a price for resilience: the slope across a gap in the front so far, as Aneja
and Nair (1979) did for linear programmes. The wider the gap, the likelier it is to be chosen.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from math import inf
from typing import Any

from ...search.fronts import random_gap, thinned, unbeaten
from ...search.islands import Island, Subproblem
from ...search.solution import Breeding, Solution

_MOST_KEPT = 40
_LITTLE, _MUCH = 0.005, 1.2  # more resilience, and times the cost
_END_SHARE = 0.1  # of the children push on each end
_AIMED_SHARE = 0.6  # of the rest close in on the resilience that is wanted
_FOUNDED_SHARE = 0.35
# No one price leads to a design in a hollow of the front. So some children are held to a resilience
# inside the gap, by a far higher price that ends there.
_HELD_SHARE = 0.5
_HOLDING = 10.0


class ResilienceIsland(Island):
    """An island of the front, cheapest first. Its label is the resilience that is wanted."""

    def __init__(
        self, subproblem: Subproblem, seed: Sequence[int], starts: Sequence[Solution]
    ) -> None:
        super().__init__(subproblem, seed)
        self.tell(starts)

    def tell(self, solutions: Sequence[Solution]) -> None:
        wanted = self.subproblem.label
        self.subproblem.solutions = thinned(
            unbeaten([*self.solutions, *solutions], wanted), _MOST_KEPT, wanted
        )

    def ask(self, allowed: int) -> tuple[list[Any], int]:
        efforts = self.subproblem.efforts(allowed)
        return [self._breeding(each) for each in efforts], sum(efforts)

    def _breeding(self, effort: int) -> Breeding:
        front, rng = self.solutions, self.rng
        gaps, draw, enough = list(pairwise(front)), rng.random(), inf
        is_founded = rng.random() < _FOUNDED_SHARE + 1 / len(front)
        if not gaps:  # even the largest pipes may break a limit, so the far end is sought
            pair, worth = (front[0], front[0]), max(front[0].cost, 1.0) * rng.lognormal(0, 2)
        elif draw < _END_SHARE:
            pair, worth = (front[0], front[0]), _slope(*gaps[0]) / 8
        elif draw < 2 * _END_SHARE:
            pair, worth = (front[-1], front[-1]), _slope(*gaps[-1]) * 8
        else:
            aimed = [
                (a, b) for a, b in gaps if a.benefit < (self.subproblem.label or 0) <= b.benefit
            ]
            pair = random_gap(front, rng, power=2)
            target = rng.uniform(pair[0].benefit, pair[1].benefit)
            if aimed and rng.random() < _AIMED_SHARE:
                pair, target = aimed[0], self.subproblem.label
            worth = _slope(*pair)
            if not is_founded and rng.random() < _HELD_SHARE:
                worth, enough = worth * _HOLDING, target
        mother, father = (each.genes for each in pair[:: rng.choice([1, -1])])
        seed, worth = self.next_seed(), max(worth, 1e-6) * rng.lognormal(0, 0.5)
        return Breeding(mother, None if is_founded else father, seed, effort, worth, enough)


def without_its_tail(front: Sequence[Solution], wanted: float | None) -> list[Solution]:
    """The front without its last designs, where they cost far more for next to nothing."""
    kept = list(front)
    while len(kept) > 2 and kept[-2].benefit >= max(kept[-1].benefit - _LITTLE, wanted or 0):
        if kept[-1].cost < _MUCH * kept[-2].cost:
            break
        kept.pop()
    return kept


def _slope(left: Solution, right: Solution) -> float:
    return (right.cost - left.cost) / (right.benefit - left.benefit)
