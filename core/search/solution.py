"""A design as a search knows it, and a task to breed one. Workers load this, and not pymoo."""

from __future__ import annotations

from collections.abc import Generator, Sequence
from itertools import chain
from math import inf
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Genes = NDArray[np.int16]

_HOPELESS = 1e30  # pymoo cannot sort infinities


class Solution(NamedTuple):
    """A design as it was evaluated, which may have repaired it."""

    shortfall: float  # zero if it meets the limits
    cost: float
    genes: Genes
    evaluations: int = 1  # that it took
    benefit: float = 0.0  # what a front sets against the cost; more is better
    objectives: tuple[float, ...] = ()  # where there are many; less is better

    @property
    def score(self) -> tuple[float, float]:
        """Its place in a ranking: the cheapest that is feasible first, or else the nearest."""
        return self.shortfall, self.cost


class Breeding(NamedTuple):
    """A task for a worker that breeds the child of two parents itself, and then improves it."""

    mother: Genes
    father: Genes | None  # None: the child is to owe as little as it can to any parent
    seed: int
    effort: int  # the evaluations that it may take
    worth: float = 0.0  # what a benefit of one is worth, beside the cost
    enough: float = inf  # more benefit than this is worth nothing


Solutions = Generator[Solution, None, None]


def as_solutions(*batches: Generator[Any, None, None]) -> Solutions:
    """The solutions of an evaluator's tuples. Closing these cancels what is queued of those."""
    try:
        for shortfall, cost, *rest in chain(*batches):
            yield Solution(min(shortfall, _HOPELESS), min(cost, _HOPELESS), *rest)
    finally:
        for each in batches:
            each.close()


def stored(solutions: Sequence[Solution]) -> list[Any]:
    """The solutions as JSON can hold them."""
    return [
        [*map(float, (*each.score, each.benefit)), each.genes.tolist(), *each.objectives]
        for each in solutions
    ]


def restored(rows: list[Any]) -> list[Solution]:
    """The solutions that were stored as these rows."""
    return [
        Solution(shortfall, cost, np.array(genes, np.int16), 1, benefit, tuple(objectives))
        for shortfall, cost, benefit, genes, *objectives in rows
    ]
