"""Random numbers one at a time, drawn from NumPy in blocks.

A repair draws one for each pipe on its way. NumPy's own calls take 7 times as long for a share
(257 ns against 35) and 14 times as long to pick an item.
"""

from __future__ import annotations

from bisect import bisect
from collections.abc import Callable, Iterable, Sequence
from itertools import accumulate, chain, count
from typing import TypeVar

import numpy as np

T = TypeVar("T")
_BLOCK = 512


class RandomStream:
    """Single draws from a generator, which stays at hand for whole arrays."""

    def __init__(self, rng: np.random.Generator) -> None:
        self.rng = rng
        blocks = (rng.random(_BLOCK).tolist() for _ in count())
        self.share: Callable[[], float] = chain.from_iterable(blocks).__next__  # from 0, below 1

    def one_of(self, items: Sequence[T]) -> T:
        return items[int(self.share() * len(items))]

    def between(self, least: int, most: int) -> int:
        """A whole number from `least` to `most`, both included."""
        return int(least) + int(self.share() * (most - least + 1))

    def by_odds(self, items: Sequence[T], odds: Iterable[float]) -> T:
        sums = list(accumulate(odds))
        return items[bisect(sums, self.share() * sums[-1])]

    def some_of(self, items: Sequence[T], most: int) -> list[T]:
        return [items[i] for i in self.rng.permutation(len(items))[:most].tolist()]
