"""Pareto fronts: the one filter, and the front of cost against a benefit, cheapest first."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from math import hypot, inf, log
from typing import TypeVar

import numpy as np
from numpy.typing import ArrayLike

from ..hydraulics.project import Floats
from .solution import Solution

T = TypeVar("T")


def pareto_front(
    items: Iterable[T],
    objectives: Callable[[T], Sequence[float]],
    absolute: ArrayLike = 0.0,
    relative: ArrayLike = 0.0,
) -> list[T]:
    """The items that no other beats, in the order of their objectives, of which less is better.

    An item stays only if, against each that stays before it, it gains more than the tolerance in
    some objective. A tolerance is one number or one for each objective; `relative` is a share of
    the earlier item's value.
    """
    ranked = sorted(((tuple(objectives(item)), item) for item in items), key=lambda pair: pair[0])
    if not ranked:
        return []
    values = np.array([pair[0] for pair in ranked], float)
    bars = values - np.asarray(absolute) - np.asarray(relative) * np.nan_to_num(abs(values))
    beats = (bars[:, None] <= values).all(axis=2)
    front, is_beaten = [], np.zeros(len(ranked), np.bool_)
    for number, (_, item) in enumerate(ranked):
        if not is_beaten[number]:
            front.append(item)
            is_beaten |= beats[number]
    return front


def unbeaten(
    solutions: Iterable[Solution], wanted: float | None, same: float = 1e-3
) -> list[Solution]:
    """The front of cost against benefit, among those that meet the limits.

    No one would pay for less benefit than `same`, unless it is what reaches the `wanted`.
    """

    def objectives(solution: Solution) -> tuple[float, float, bool]:
        return solution.cost, -solution.benefit, solution.benefit < (wanted or -inf)

    return pareto_front(
        (each for each in solutions if not each.shortfall), objectives, (0, same, 0)
    )


def thinned(front: Sequence[Solution], count: int, wanted: float | None) -> list[Solution]:
    """The ends, the cheapest that has what is wanted, and an even spread between."""
    kept, enough = list(front), next((t for t in front if t.benefit >= (wanted or -inf)), None)
    while len(kept) > count:
        inner = (i for i in range(1, len(kept) - 1) if kept[i] is not enough)
        del kept[min(inner, key=lambda i: width(front, kept[i - 1], kept[i + 1]))]
    return kept


def spread_out(points: Floats, first: Sequence[int], count: int) -> list[int]:
    """So many of these rows: the `first`, and then each time the farthest from those taken."""
    taken = list(first)
    while len(taken) < min(count, len(points)):
        gaps = np.linalg.norm(points[:, None] - points[taken], axis=2).min(axis=1)
        gaps[taken] = -1
        taken.append(int(gaps.argmax()))
    return taken


def random_gap(
    front: Sequence[Solution], rng: np.random.Generator, power: int = 1
) -> tuple[Solution, Solution]:
    """Two neighbours of the front, the likelier the wider their gap, raised to that power."""
    gaps = list(pairwise(front))
    odds = np.array([width(front, *gap) ** power for gap in gaps])
    return gaps[rng.choice(len(gaps), p=odds / odds.sum())]


def width(front: Sequence[Solution], left: Solution, right: Solution) -> float:
    """How far apart two solutions are. Costs count by ratio, as the last benefit is very dear."""
    first, last = front[0], front[-1]
    base = max((last.cost - first.cost) / 20, 1e-6) - first.cost
    whole = log((last.cost + base) / (first.cost + base)) or 1.0
    dearer = log((right.cost + base) / (left.cost + base)) / whole
    return hypot(dearer, (right.benefit - left.benefit) / (last.benefit - first.benefit))
