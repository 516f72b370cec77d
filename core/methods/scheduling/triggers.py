"""Tank-level triggers by tariff period: their shape, and the search for their levels."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from math import inf
from typing import NamedTuple

import numpy as np

from ...hydraulics.project import Flags, Floats, Seconds
from ...operation.timetable import Timetable
from ...operation.triggers import switching_levels_m
from .allowance import Allowance
from .brief import Brief
from .judging import Judged, judged, pumping_shortfall
from .plans import Genes
from .rig import Rig
from .scheduler import Order
from .scoring import Scored, Scorer, Terms

MM_PER_M = 1000
RUNS_A_CHILD = 3  # times the effort of a timetable's child, as none needs a linear programme
_LEAST_BAND_SHARE, _LEAST_BAND_MM = 0.05, 20  # a narrower one would make a real pump chatter
_STEPPING_SHARE, _UNCHECKED_SHARE = 0.85, 1e-6
_SURE_M = 0.002  # inside the level at which a run switched, so that a trigger does too
_PER_PUMPING_MISS = 0.05  # of the usual cost


class Watch(NamedTuple):
    """A switch that is on while its tank is low."""

    switch: int
    store: int
    value: float


@dataclass(frozen=True, eq=False)
class Shape:
    """All of the triggers but their levels. Those are genes, by watch and period: on, then off.

    They are in millimetres above the tank's bottom. After them, whether each watch starts on.
    """

    watches: tuple[Watch, ...]
    periods: Seconds  # of each slot, from the cheapest
    timetable: Timetable  # for the switches that fill no tank

    @property
    def count(self) -> int:
        return int(self.periods.max()) + 1

    def is_banned(self, brief: Brief) -> Flags:
        """By watch and period. It is then off whatever the level."""
        firsts = np.unique(self.periods, return_index=True)[1]
        return ~brief.is_allowed[firsts][:, [each.switch for each in self.watches]].T

    def ruled_m(self, genes: Genes, brief: Brief) -> Iterator[tuple[int, int, int, float]]:
        """Watch, period, whether it is the level for off, and the level: one for each rule."""
        is_banned = self.is_banned(brief)
        for (watch, period, is_off), level_m in np.ndenumerate(self.levels_m(genes, brief)):
            if not is_banned[watch, period]:
                yield watch, period, is_off, float(level_m)

    def levels_mm(self, genes: Genes) -> Genes:
        return genes[: -len(self.watches)].reshape(len(self.watches), self.count, 2)

    def levels_m(self, genes: Genes, brief: Brief) -> Floats:
        bottoms_m = [brief.stores[each.store].bottom_m for each in self.watches]
        return np.asarray(
            self.levels_mm(genes) * self._grain_m(brief) + np.reshape(bottoms_m, (-1, 1, 1))
        ).round(3)

    def _grain_m(self, brief: Brief) -> Floats:
        """A millimetre, or more in a tank that is too deep for a gene to count them."""
        depths_m = [
            brief.stores[w.store].top_m - brief.stores[w.store].bottom_m for w in self.watches
        ]
        return np.asarray(np.ceil(np.reshape(depths_m, (-1, 1, 1)) / 30 + 1e-9) / MM_PER_M)

    def as_genes(self, levels_m: Floats, starts_on: Flags, brief: Brief) -> Genes:
        """Kept within each tank's limits, with the level for off above that for on."""
        stores = [brief.stores[each.store] for each in self.watches]
        ends_m = np.array([[s.bottom_m, s.least_m, s.most_m] for s in stores]).T[..., None, None]
        levels, least, most = (
            (m - ends_m[0]) / self._grain_m(brief) for m in (levels_m, *ends_m[1:])
        )
        levels = levels.clip(least + 2, most - 2).round()
        band = np.maximum(_LEAST_BAND_MM, _LEAST_BAND_SHARE * (most - least))[..., 0].round()
        levels[..., 0] = np.minimum(levels[..., 0], most[..., 0] - 2 - band)
        levels[..., 1] = np.maximum(levels[..., 1], levels[..., 0] + band)
        return np.array([*levels.ravel(), *starts_on], np.int16)

    def at_start(self, genes: Genes) -> Timetable:
        """The timetable, with each watched switch left as it starts."""
        table, modes = self.timetable, self.timetable.modes.copy()
        for watch, is_on in zip(self.watches, genes[-len(self.watches) :], strict=True):
            modes[:, watch.switch] = watch.value * is_on
        return Timetable.of(table.times_s, modes, table.horizon_s)


def like_timetable(shape: Shape, brief: Brief, found: Scored) -> Genes:
    """The levels at which that run's pumps started and stopped."""
    trace, table = found.trace, found.timetable
    periods, is_on = shape.periods[brief.slots_at(trace.times_s)], table.at(trace.times_s) > 0
    levels_m = np.empty((len(shape.watches), shape.count, 2))
    for number, period in np.ndindex(levels_m.shape[:2]):
        switch, store, _ = shape.watches[number]
        levels_m[number, period] = switching_levels_m(
            trace.read.level_m[:, store], is_on[:, switch], periods == period, is_cyclic=True
        )
    levels_m += (_SURE_M, -_SURE_M)
    return shape.as_genes(levels_m, table.modes[0, [w.switch for w in shape.watches]] > 0, brief)


def by_rule_of_thumb(shape: Shape, brief: Brief, low: float) -> Genes:
    """Full in the cheapest period, and in the dearest just above `low` of its depth."""
    shares = np.linspace([0.9, 0.98], [low, low + 0.15], shape.count)
    stores = [brief.stores[each.store] for each in shape.watches]
    levels_m = np.array([s.least_m + shares * (s.most_m - s.least_m) for s in stores])
    return shape.as_genes(levels_m, np.zeros(len(stores), bool), brief)


@dataclass(frozen=True, eq=False)
class TriggerBrief:
    brief: Brief
    shape: Shape
    text: str  # the true model, with rules in the order of the genes after its own
    first_rule: int
    premises: tuple[int, ...]  # by period, the number of the one that holds the level


class Triggerer:
    """A level that is not reached has no slope, so it takes random steps, and keeps the good."""

    def __init__(self, recipe: TriggerBrief) -> None:
        self._recipe, self._brief, self._shape = recipe, recipe.brief, recipe.shape
        self._rig = Rig(recipe.brief, recipe.text, is_real=True)
        self._scorer = Scorer(self._rig, Terms(recipe.brief.by_store("may_shut") > 0))
        watched = [each.switch for each in recipe.shape.watches]
        self._is_timed = ~np.isin(np.arange(len(recipe.brief.switches)), watched)

    def close(self) -> None:
        self._rig.close()

    def _run(self, genes: Genes, *, by_minute: bool = False) -> tuple[float, Scored | None]:
        ruled_m, recipe = self._shape.ruled_m(genes, self._brief), self._recipe
        for rule, (_, period, _, level_m) in enumerate(ruled_m, recipe.first_rule):
            self._rig.project.set_rule_level(rule, recipe.premises[period], level_m)
        self._rig.load(table := self._shape.at_start(genes), self._is_timed)
        if (found := self._scorer.run_loaded(table, by_minute=by_minute)) is None:
            return inf, None
        penalty = _PER_PUMPING_MISS * self._brief.usual_cost * pumping_shortfall(self._brief, found)
        return found.merit + penalty, found

    def improve(self, order: Order) -> Judged:
        rng, shape, mother = np.random.default_rng(order.seed), self._shape, order.mother
        allowance = Allowance(self._rig, order.effort, order.deadline_s)
        genes = mother.copy()
        if rng.random() < 0.3:
            taken = rng.random(len(shape.watches)) < 0.3
            shape.levels_mm(genes)[taken] = shape.levels_mm(order.father)[taken]
        until = _STEPPING_SHARE
        if self._brief.unsteered and order.effort > 1:
            # No step sees those limits, so a child goes any way at first, and then only a little.
            genes, until = self._stepped(genes, None, rng), until * rng.random() ** 2
        merit, found = self._run(genes)
        while allowance.spent < until:
            child = self._stepped(genes, found, rng)
            if (tried := self._run(child))[0] <= merit:
                (merit, found), genes = tried, child
        if self._brief.unsteered:  # which are put to the rules as they were last set
            merit, found = self._run(genes)
        if found is not None and merit == found.cost:
            is_wanted = found.cost * self._brief.horizons_a_year < order.bar
            unchecked = replace(found, missed=_UNCHECKED_SHARE * self._brief.usual_cost)
            found = self._run(genes, by_minute=True)[1] if is_wanted else unchecked
        runs = allowance.runs_made
        if found is None:
            return inf, inf, mother, runs
        return judged(self._brief, found, genes, runs, self._rig.text)

    def _stepped(self, genes: Genes, found: Scored | None, rng: np.random.Generator) -> Genes:
        """Mostly of a watch whose tank misses a limit, if any does."""
        shape, brief = self._shape, self._brief
        levels_m, starts_on = shape.levels_m(genes, brief), genes[-len(shape.watches) :] > 0
        lacks = [found is not None and found.lack_m[each.store] > 0 for each in shape.watches]
        weights = 1.0 + 3 * np.array(lacks)
        for watch in rng.choice(len(weights), rng.geometric(0.65), p=weights / weights.sum()):
            store = brief.stores[shape.watches[watch].store]
            size_m = (store.top_m - store.bottom_m) * np.exp(
                rng.uniform(np.log(0.002), np.log(0.5))
            )
            ways = ([1, 0], [0, 1], [1, 1])[rng.integers(3)]
            levels_m[watch, rng.integers(shape.count)] += np.multiply(ways, rng.normal(0, size_m))
            starts_on[watch] ^= rng.random() < 0.05
        return shape.as_genes(levels_m, starts_on, brief)
