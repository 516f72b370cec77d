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
from ...search.solution import Genes, Solution
from .allowance import RunAllowance
from .evaluator import EvaluatedSchedule, OperatingStrategy, ScheduleEvaluator
from .final_checks import judged, pumping_shortfall
from .problem import ScheduleProblem
from .simulator import ScheduleSimulator
from .timetable_optimiser import ScheduleTask

MM_PER_M = 1000
RUNS_A_CHILD = 3  # times the effort of a timetable's child, as none needs a linear programme
_LEAST_BAND_SHARE, _LEAST_BAND_MM = 0.05, 20  # a narrower one would make a real pump chatter
_STEPPING_SHARE, _UNCHECKED_SHARE = 0.85, 1e-6
_SURE_M = 0.002  # inside the level at which a run switched, so that a trigger does too
_PER_PUMPING_MISS = 0.05  # of the usual cost


class TankWatch(NamedTuple):
    """A link that is on while its tank is low."""

    link: int
    tank: int
    value: float


@dataclass(frozen=True, eq=False)
class TriggerLayout:
    """All of the triggers but their levels. Those are genes, by watch and period: on, then off.

    They are in millimetres above the tank's bottom. After them, whether each watch starts on.
    """

    watches: tuple[TankWatch, ...]
    periods: Seconds  # of each slot, from the cheapest
    timetable: Timetable  # for the links that fill no tank

    @property
    def count(self) -> int:
        return int(self.periods.max()) + 1

    def is_banned(self, problem: ScheduleProblem) -> Flags:
        """Whether a link must be off whatever the level, by watch and period."""
        firsts = np.unique(self.periods, return_index=True)[1]
        return ~problem.is_allowed[firsts][:, [each.link for each in self.watches]].T

    def ruled_m(
        self, genes: Genes, problem: ScheduleProblem
    ) -> Iterator[tuple[int, int, int, float]]:
        """Watch, period, whether it is the level for off, and the level: one for each rule."""
        is_banned = self.is_banned(problem)
        for (watch, period, is_off), level_m in np.ndenumerate(self.levels_m(genes, problem)):
            if not is_banned[watch, period]:
                yield watch, period, is_off, float(level_m)

    def levels_mm(self, genes: Genes) -> Genes:
        """A view of the genes of the levels, by watch and period."""
        return genes[: -len(self.watches)].reshape(len(self.watches), self.count, 2)

    def levels_m(self, genes: Genes, problem: ScheduleProblem) -> Floats:
        bottoms_m = [problem.tanks[each.tank].bottom_m for each in self.watches]
        return np.asarray(
            self.levels_mm(genes) * self._grain_m(problem) + np.reshape(bottoms_m, (-1, 1, 1))
        ).round(3)

    def _grain_m(self, problem: ScheduleProblem) -> Floats:
        """A millimetre, or more in a tank that is too deep for a gene to count them."""
        depths_m = [
            problem.tanks[w.tank].top_m - problem.tanks[w.tank].bottom_m for w in self.watches
        ]
        return np.asarray(np.ceil(np.reshape(depths_m, (-1, 1, 1)) / 30 + 1e-9) / MM_PER_M)

    def as_genes(self, levels_m: Floats, starts_on: Flags, problem: ScheduleProblem) -> Genes:
        """The genes of these levels, within each tank's limits and with off above on."""
        tanks = [problem.tanks[each.tank] for each in self.watches]
        ends_m = np.array([[s.bottom_m, s.least_m, s.most_m] for s in tanks]).T[..., None, None]
        levels, least, most = (
            (m - ends_m[0]) / self._grain_m(problem) for m in (levels_m, *ends_m[1:])
        )
        levels = levels.clip(least + 2, most - 2).round()
        band = np.maximum(_LEAST_BAND_MM, _LEAST_BAND_SHARE * (most - least))[..., 0].round()
        levels[..., 0] = np.minimum(levels[..., 0], most[..., 0] - 2 - band)
        levels[..., 1] = np.maximum(levels[..., 1], levels[..., 0] + band)
        return np.array([*levels.ravel(), *starts_on], np.int16)

    def at_start(self, genes: Genes) -> Timetable:
        """The timetable, with each watched link left as it starts."""
        table, modes = self.timetable, self.timetable.modes.copy()
        for watch, is_on in zip(self.watches, genes[-len(self.watches) :], strict=True):
            modes[:, watch.link] = watch.value * is_on
        return Timetable.of(table.times_s, modes, table.horizon_s)


def like_timetable(
    layout: TriggerLayout, problem: ScheduleProblem, evaluated: EvaluatedSchedule
) -> Genes:
    """The levels at which that run's pumps started and stopped."""
    run, table = evaluated.run, evaluated.timetable
    periods, is_on = layout.periods[problem.slots_at(run.times_s)], table.at(run.times_s) > 0
    levels_m = np.empty((len(layout.watches), layout.count, 2))
    for number, period in np.ndindex(levels_m.shape[:2]):
        link, tank, _ = layout.watches[number]
        levels_m[number, period] = switching_levels_m(
            run.read.level_m[:, tank], is_on[:, link], periods == period, is_cyclic=True
        )
    levels_m += (_SURE_M, -_SURE_M)
    return layout.as_genes(levels_m, table.modes[0, [w.link for w in layout.watches]] > 0, problem)


def by_rule_of_thumb(layout: TriggerLayout, problem: ScheduleProblem, low: float) -> Genes:
    """Levels that keep a tank full in the cheapest period, and `low` in the dearest."""
    shares = np.linspace([0.9, 0.98], [low, low + 0.15], layout.count)
    tanks = [problem.tanks[each.tank] for each in layout.watches]
    levels_m = np.array([s.least_m + shares * (s.most_m - s.least_m) for s in tanks])
    return layout.as_genes(levels_m, np.zeros(len(tanks), bool), problem)


@dataclass(frozen=True, eq=False)
class TriggerProblem:
    """What a worker must know to search for the levels of triggers."""

    problem: ScheduleProblem
    layout: TriggerLayout
    text: str  # the true model, with rules in the order of the genes after its own
    first_rule: int
    premises: tuple[int, ...]  # by period, the number of the one that holds the level


class TriggerOptimiser:
    """A worker's search for the levels of triggers.

    A level that is not reached has no slope, so it takes random steps, and keeps the good.
    """

    def __init__(self, trigger_problem: TriggerProblem) -> None:
        self._trigger_problem, self._problem, self._layout = (
            trigger_problem,
            trigger_problem.problem,
            trigger_problem.layout,
        )
        self._simulator = ScheduleSimulator(
            trigger_problem.problem, trigger_problem.text, is_real=True
        )
        self._evaluator = ScheduleEvaluator(
            self._simulator, OperatingStrategy(trigger_problem.problem.may_shut)
        )
        watched = [each.link for each in trigger_problem.layout.watches]
        self._is_timed = ~np.isin(np.arange(len(trigger_problem.problem.links)), watched)

    def close(self) -> None:
        self._simulator.close()

    def _run(
        self, genes: Genes, *, by_minute: bool = False
    ) -> tuple[float, EvaluatedSchedule | None]:
        ruled_m, trigger_problem = self._layout.ruled_m(genes, self._problem), self._trigger_problem
        for rule, (_, period, _, level_m) in enumerate(ruled_m, trigger_problem.first_rule):
            self._simulator.epanet.set_rule_level(rule, trigger_problem.premises[period], level_m)
        self._simulator.load(table := self._layout.at_start(genes), self._is_timed)
        if (evaluated := self._evaluator.run_loaded(table, by_minute=by_minute)) is None:
            return inf, None
        penalty = (
            _PER_PUMPING_MISS
            * self._problem.usual_cost
            * pumping_shortfall(self._problem, evaluated)
        )
        return evaluated.objective + penalty, evaluated

    def improve(self, task: ScheduleTask) -> Solution:
        """The child of a task, improved and put to every limit."""
        rng, layout, mother = np.random.default_rng(task.seed), self._layout, task.mother
        allowance = RunAllowance(self._simulator, task.effort, task.deadline_s)
        genes = mother.copy()
        if rng.random() < 0.3:
            taken = rng.random(len(layout.watches)) < 0.3
            layout.levels_mm(genes)[taken] = layout.levels_mm(task.father)[taken]
        until = _STEPPING_SHARE
        if self._problem.unsteered and task.effort > 1:
            # No step sees those limits, so a child goes any way at first, and then only a little.
            genes, until = self._stepped(genes, None, rng), until * rng.random() ** 2
        objective, evaluated = self._run(genes)
        while allowance.spent < until:
            child = self._stepped(genes, evaluated, rng)
            if (tried := self._run(child))[0] <= objective:
                (objective, evaluated), genes = tried, child
        if self._problem.unsteered:  # which are put to the rules as they were last set
            objective, evaluated = self._run(genes)
        if evaluated is not None and objective == evaluated.cost:
            is_wanted = evaluated.cost * self._problem.horizons_a_year < task.bar
            unchecked = replace(evaluated, missed=_UNCHECKED_SHARE * self._problem.usual_cost)
            evaluated = self._run(genes, by_minute=True)[1] if is_wanted else unchecked
        runs = allowance.runs_made
        if evaluated is None:
            return Solution(inf, inf, mother, runs)
        return judged(self._problem, evaluated, genes, runs, self._simulator.text)

    def _stepped(
        self, genes: Genes, evaluated: EvaluatedSchedule | None, rng: np.random.Generator
    ) -> Genes:
        """The genes after a random step, mostly of a watch whose tank misses a limit."""
        layout, problem = self._layout, self._problem
        levels_m, starts_on = layout.levels_m(genes, problem), genes[-len(layout.watches) :] > 0
        lacks = [
            evaluated is not None and evaluated.lack_m[each.tank] > 0 for each in layout.watches
        ]
        weights = 1.0 + 3 * np.array(lacks)
        for watch in rng.choice(len(weights), rng.geometric(0.65), p=weights / weights.sum()):
            tank = problem.tanks[layout.watches[watch].tank]
            size_m = (tank.top_m - tank.bottom_m) * np.exp(rng.uniform(np.log(0.002), np.log(0.5)))
            ways = ([1, 0], [0, 1], [1, 1])[rng.integers(3)]
            levels_m[watch, rng.integers(layout.count)] += np.multiply(ways, rng.normal(0, size_m))
            starts_on[watch] ^= rng.random() < 0.05
        return layout.as_genes(levels_m, starts_on, problem)
