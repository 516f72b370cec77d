"""A worker's part of the search: it breeds a design, and then polishes it."""

from __future__ import annotations

from bisect import bisect
from math import inf
from typing import NamedTuple

import numpy as np

from ...search.dice import Dice
from .bench import Bench, Tried
from .brief import Brief
from .moves import Mover
from .space import Genes

_MOST_KEPT = 12
_FARTHEST = 0.1  # once a design meets the limits, none is kept that falls short by more
_CAPPED_SHARE, _EASED_SHARE = 0.5, 0.02
# Shares of the energy that a move may save. The last are for one that changes more than pipes.
_SAVINGS = (0.001, 0.003, 0.01, 0.02, 0.03, 0.2)
_TRIES = 8  # moves for each rating, as most cannot pay and are never run
_MINUTE_RATINGS = 8  # what a check at one-minute steps counts for

Polished = tuple[float, float, Genes, int, float, tuple[float, ...]]  # as a Trial has them


class Cap(NamedTuple):
    """The most that one aim may be, and the span of that aim on the front."""

    aim: int
    most: float
    span: float


class Order(NamedTuple):
    mother: Genes
    father: Genes | None
    seed: int
    effort: int  # the ratings that it may take
    cap: Cap | None = None
    is_drawn: bool = False  # the child is to owe its mother little


class _Kept(NamedTuple):
    cost: float
    miss: float  # the shortfall, and the share by which it is over the cap
    tried: Tried


class Polisher:
    """It keeps the designs that no other beats in both cost and shortfall, and changes those.

    So the way to a cheaper design may lead through some that miss the limits, with no penalty.
    """

    def __init__(self, brief: Brief) -> None:
        self._space, self._bench = brief.space, Bench(brief)
        self._mover = Mover(brief.space, self._bench)
        self._kept: list[_Kept] = []  # from the cheapest, which misses by most
        self._used = 0
        self._cap: Cap | None = None

    def close(self) -> None:
        self._bench.close()

    def polish(self, order: Order) -> Polished:
        mover, genes = self._mover, order.mother
        mover.dice = Dice(np.random.default_rng(order.seed))
        self._kept, self._used, self._cap = [], 0, order.cap
        if order.father is not None:
            genes = mover.crossed(genes, order.father)
        elif order.is_drawn:
            genes = mover.drawn(genes)
        self._try(genes, inf, 0.0)
        seen = {self._space.key(genes)}
        for _ in range(_TRIES * order.effort):
            if self._used >= order.effort or not self._kept:
                break
            if self._cap is order.cap and self._used > _CAPPED_SHARE * order.effort:
                self._ease_the_cap()
            parent = self._parent()
            child = mover.moved(parent)
            if (key := self._space.key(child)) not in seen and (bar := self._bar(child, parent)):
                seen.add(key)
                self._try(child, bar, parent.drift)
        used = min(self._used, order.effort)
        if not self._kept:
            return inf, inf, genes, used, 0.0, ()
        best = min(self._kept, key=lambda each: (each.tried.shortfall, each.miss)).tried
        return best.shortfall, best.tae, best.genes, used, 0.0, best.aims

    def _ease_the_cap(self) -> None:
        """One that is out of reach buys anything for the least gain. What is left sheds that."""
        if (cap := self._cap) is None or not (nearest := self._kept[-1]).miss:
            return
        self._cap = cap._replace(most=nearest.tried.aims[cap.aim] + _EASED_SHARE * cap.span)
        kept, self._kept = self._kept, []
        for each in kept:
            if self._is_new(each.tried):
                self._kept.append(each._replace(miss=self._miss(each.tried)))

    def _parent(self) -> Tried:
        kept, dice = self._kept, self._mover.dice
        if dice.share() < (0.7 if kept[-1].miss else 0.35):
            return kept[-1].tried
        return kept[max(dice.one_of(range(len(kept))), dice.one_of(range(len(kept))))].tried

    def _bar(self, child: Genes, parent: Tried) -> float:
        """By how much it may miss and be kept, if its energy costs a little less than before."""
        parts, own = self._space.parts(child), self._space.parts(parent.genes)
        is_alike = child[len(parts.pipes) :].tobytes() == parent.genes[len(own.pipes) :].tobytes()
        dice = self._mover.dice
        saving = dice.rng.exponential(dice.one_of(_SAVINGS[: 3 if is_alike else None]))
        cost = self._bench.priced(parts).tae + parent.cost.energy - saving * abs(parent.cost.energy)
        cheaper = bisect(self._kept, cost + parent.drift, key=lambda each: each.cost)
        bar = self._kept[cheaper - 1].miss if cheaper else inf
        return min(bar, self._kept[-1].miss + _FARTHEST)

    def _try(self, genes: Genes, bar: float, drift: float) -> None:
        """It is taken to drift as its parent does, until it is run at one-minute steps."""
        self._used += 1
        tried = self._bench.attempt(genes, bar)
        if tried is None or not self._is_new(tried := tried._replace(drift=drift)):
            return
        if not tried.shortfall and self._bench.needs_minutes(genes):
            self._used += _MINUTE_RATINGS
            if fine := self._bench.attempt(genes, by_minute=True):
                drift = (fine.cost.tae - tried.cost.tae) * self._bench.is_fine
                tried = tried._replace(shortfall=fine.shortfall, faults=fine.faults, drift=drift)
            if fine is None or not self._is_new(tried):
                return
        new = _Kept(tried.tae, self._miss(tried), tried)
        kept = [each for each in self._kept if each.cost < new.cost or each.miss < new.miss]
        kept = sorted([*kept, new], key=lambda each: each.cost)
        kept = [each for each in kept if each.miss <= kept[-1].miss + _FARTHEST]
        if len(kept) > _MOST_KEPT:
            del kept[min(range(len(kept) - 1), key=lambda n: kept[n + 1].cost - kept[n].cost)]
        self._kept = kept

    def _miss(self, tried: Tried) -> float:
        if (cap := self._cap) is None:
            return tried.shortfall
        return tried.shortfall + _FARTHEST * min(
            max(tried.aims[cap.aim] - cap.most, 0) / cap.span, 10
        )

    def _is_new(self, tried: Tried) -> bool:
        miss = self._miss(tried)
        return not any(k.cost <= tried.tae and k.miss <= miss for k in self._kept)
