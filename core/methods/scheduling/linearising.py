"""How a run would answer to small moves of its switching times and speeds.

The tanks' volumes are followed through EPANET's own steps, so one run and a few single instants
give every slope. Running each move in full would take as many runs as there are moves.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from ...hydraulics.project import Flags, Floats
from ...spec.units import HOUR_S, MINUTE_S
from .evaluator import EvaluatedSchedule, ScheduleEvaluator
from .openings import NewSpell
from .probe import InstantProbe, LevelSlopes, state_at
from .simulator import InstantReadings

SPEED_UNIT = 0.001  # a move of speed is counted in these, as a move of time is in minutes
_SPEED_NUDGE = 0.01
_ORDERS_TRIED = 4
_ROUGH_S, _ROUGH_SHARE = 300, 0.1  # instants so near in time and in each tank's depth are alike


class SwitchingEvent(NamedTuple):
    """A change of one link. Variable 2n makes the nth event later, and 2n + 1 earlier."""

    link: int
    time_s: int
    before: float
    after: float


class SpeedSpell(NamedTuple):
    """A time in which a variable-speed pump keeps one speed.

    Its variable follows those of the events.
    """

    link: int
    begin_s: int
    end_s: int
    speed: float


@dataclass(frozen=True, eq=False)
class Linearised:
    """The slopes of a run's objective and tank volumes, for each move that can be made."""

    events: list[
        SwitchingEvent
    ]  # those of one instant in the order in which they are taken to happen
    spells: list[SpeedSpell]
    openings: list[NewSpell]  # their variables come last, and are in minutes
    prices: Floats  # by variable
    volumes: Floats  # by instant, tank and variable. An instant moves with its event
    slopes: list[LevelSlopes | None]  # by instant


class Lineariser:
    """Finds the slopes of runs.

    It remembers the slopes of each slot and mode, which change little as a search goes on.
    """

    def __init__(
        self, evaluator: ScheduleEvaluator, probe: InstantProbe, rng: np.random.Generator
    ) -> None:
        self.evaluator, self.probe, self._rng = evaluator, probe, rng
        self._problem = problem = evaluator.problem
        self._slopes: dict[Any, LevelSlopes | None] = {}
        self._readings: dict[Any, InstantReadings | None] = {}
        self._rough_m = (
            _ROUGH_SHARE * (problem.by_tank("top_m") - problem.by_tank("bottom_m")) + 1e-3
        )
        self._group_of = {s: g for g, group in enumerate(problem.groups) for s in group}
        self._trips_m = [
            *problem.trips_m,
            *((j, s.top_m) for j, s in enumerate(problem.tanks) if evaluator.strategy.shuts[j]),
            *((j, s.bottom_m) for j, s in enumerate(problem.tanks) if not s.deepened_m),
        ]

    def slopes(self, evaluated: EvaluatedSchedule) -> list[LevelSlopes | None]:
        """What a higher level in each tank would do, at each instant of a run."""
        run, read = evaluated.run, evaluated.run.read
        modes = np.ceil(20 * evaluated.timetable.at(run.times_s))
        # Demand moves them less than the mode does, so a few slots share theirs.
        when = run.times_s // (3 * HOUR_S), self._problem.has_fires(run.times_s)
        keys = np.column_stack([*when, modes, self.probe.is_full(read.level_m), read.others])
        for row, key in enumerate(map(np.ndarray.tobytes, keys)):
            if key not in self._slopes:
                mode = evaluated.timetable.at(run.times_s[row])
                self._slopes[key] = self.probe.slopes(state_at(evaluated.run, row), mode)
        return [self._slopes[key.tobytes()] for key in keys]

    def is_within(self, evaluated: EvaluatedSchedule) -> Flags:
        """Whether each tank is within its true ends, by instant.

        Past them it is so wide that its level stands still.
        """
        level_m, problem = evaluated.run.read.level_m, self._problem
        return (level_m > problem.by_tank("bottom_m") - 0.01) & (
            level_m < problem.by_tank("top_m") + 0.01
        )

    def about(self, evaluated: EvaluatedSchedule, openings: list[NewSpell]) -> Linearised:
        """The linear model of a run, in which these new spells may be opened."""
        run, read, evaluator = evaluated.run, evaluated.run.read, self.evaluator
        rates, steps_s = evaluator.rates(read, run.prices, evaluated.bounds), run.steps_s.tolist()
        events, prices, kicks = self._events(evaluated, rates)
        spells = list(self._spells(evaluated))
        first_spell, last = len(prices), len(run.times_s) - 1
        prices = np.append(prices, np.zeros(len(spells) + len(openings)))
        pushes = self._pushes(evaluated, spells, prices[first_spell:])
        for number, each in enumerate(openings, len(spells)):
            mode = evaluated.timetable.at(run.times_s[each.row])
            change = MINUTE_S * self._changed(evaluated, each.row, mode, each.link, each.value)
            pushes[each.row].append((number, change[:-1]))
            prices[first_spell + number] = change[-1]
        slopes, trips = self.slopes(evaluated), self._trips(evaluated)
        is_edge = np.isin(run.times_s, self._problem.edges_s)

        is_within = self.is_within(evaluated)
        volumes = np.zeros((last + 1, len(self._problem.tanks), len(prices)))
        now = np.zeros(volumes.shape[1:])
        for row, inflow in enumerate(read.inflow_m3s):
            came = read.inflow_m3s[max(row - 1, 0)]
            volumes[row] = now
            if row in kicks:
                _kick(now, volumes[row], kicks[row], came, inflow, is_fixed=row in (0, last))
            elif row in trips:
                later_s = -now[trips[row]] / came[trips[row]]
                volumes[row] += np.outer(came, later_s)
                now += np.outer(came - inflow, later_s)
                prices += (rates[row - 1] - rates[row]) * later_s
            if row == last:
                break
            prices += evaluator.per_held_m3_s * steps_s[row] * now.sum(axis=0)
            if (slope := slopes[row]) is not None:
                felt = (now if is_edge[row] else volumes[row]) * is_within[row, :, None]
                per_m3 = run.prices[row] @ slope.power_kw / HOUR_S
                per_m3 += (np.sign(inflow) * evaluator.per_moved_m3) @ slope.inflow_m3s
                prices += steps_s[row] * per_m3 @ felt
                now += _calmed(steps_s[row] * slope.inflow_m3s) @ felt
            for number, push in pushes.get(row, ()):
                now[:, first_spell + number] += push
        return Linearised(events, spells, openings, prices, volumes, slopes)

    def _trips(self, evaluated: EvaluatedSchedule) -> dict[int, int]:
        """By instant, the tank that made it by reaching a level at which something acts."""
        read, trips = evaluated.run.read, dict[int, int]()
        is_odd = ~np.isin(evaluated.run.times_s[1:], self._problem.edges_s)
        for tank, level_m in self._trips_m:
            came_m3s = abs(read.inflow_m3s[:-1, tank])
            near_m = 2 * came_m3s / self._problem.areas_m2[tank] + 1e-6
            is_there = (abs(read.level_m[1:, tank] - level_m) < near_m) & (came_m3s > 1e-6)
            trips |= dict.fromkeys((np.flatnonzero(is_there & is_odd) + 1).tolist(), tank)
        return trips

    def _events(
        self, evaluated: EvaluatedSchedule, rates: Floats
    ) -> tuple[list[SwitchingEvent], Floats, dict[int, list[tuple[int, Floats]]]]:
        """The events, the price of each of their variables, and what it adds to the tanks."""
        table, run = evaluated.timetable, evaluated.run
        inflow, last = run.read.inflow_m3s, len(run.times_s) - 1
        events: list[SwitchingEvent] = []
        prices: list[float] = []
        kicks: dict[int, list[tuple[int, Floats]]] = defaultdict(list)
        rows = run.times_s.searchsorted(table.times_s).tolist()
        is_edge = np.isin(table.times_s, self._problem.edges_s)
        for number, (row, time_s) in enumerate(zip(rows, table.times_s.tolist(), strict=True)):
            before, after = table.modes[number - 1], table.modes[number]
            order = np.flatnonzero(before != after).tolist()
            if not order:
                continue
            if len(order) == 1 and not is_edge[number]:
                gains = [np.append(inflow[row - 1] - inflow[row], rates[row - 1] - rates[row])]
                losses = gains
            else:
                order, gains, losses = self._chain(evaluated, row, order, before, after)
            for link, gain, loss in zip(order, gains, losses, strict=True):
                kicks[row].append((len(prices), MINUTE_S * gain[:-1]))
                kicks[row or last].append((len(prices) + 1, -MINUTE_S * loss[:-1]))
                prices += [MINUTE_S * gain[-1], -MINUTE_S * loss[-1]]
                events.append(SwitchingEvent(link, time_s, before[link], after[link]))
        return events, np.array(prices), kicks

    def _chain(
        self,
        evaluated: EvaluatedSchedule,
        row: int,
        links: list[int],
        before: Floats,
        after: Floats,
    ) -> tuple[list[int], list[Floats], list[Floats]]:
        """An order for the events of one instant, and what each gains and loses.

        Between each two is a mode of no length. A gain is the inflows and rate of the mode before
        an event less those of the mode after, just after the instant. A loss is the same just
        before it.
        """
        by_group: dict[int, list[int]] = defaultdict(list)
        for link in links:
            by_group[self._group_of[link]].append(link)
        whole, gains, losses = [], [], []
        for in_group in by_group.values():
            tried = []
            for _ in range(1 if len(in_group) == 1 else _ORDERS_TRIED):
                order = self._rng.permutation(in_group).tolist()
                later, is_sound = self._along(evaluated, row, order, after, before, after)
                tried.append((order, later))
                if is_sound:
                    break
            order, later = tried[-1]
            earlier = self._along(evaluated, row, order, before, before, after, is_earlier=True)[0]
            whole += order
            gains += [a - b for a, b in pairwise(later)]
            losses += [a - b for a, b in pairwise(earlier)]
        return whole, gains, losses

    def _along(
        self,
        evaluated: EvaluatedSchedule,
        row: int,
        order: list[int],
        base: Floats,
        before: Floats,
        after: Floats,
        *,
        is_earlier: bool = False,
    ) -> tuple[Floats, bool]:
        """The inflows and rate of the modes along an order of events, and whether it is sound.

        It is if the modes between are no worse than those at the ends.
        """
        modes = np.tile(base, (len(order) + 1, 1))
        for number, link in enumerate(order):
            modes[: number + 1, link], modes[number + 1 :, link] = before[link], after[link]
        row = (row or len(evaluated.run.times_s) - 1) if is_earlier else row
        state = state_at(evaluated.run, row)
        if is_earlier:
            row -= 1
            state = state_at(evaluated.run, row)._replace(time_s=state.time_s - 1)
        rough = (state.level_m / self._rough_m).round()
        key = state.time_s // _ROUGH_S, *map(np.ndarray.tobytes, (modes, rough, state.others))
        if key not in self._readings:
            self._readings[key] = self.probe.modes(state, modes)
        if (read := self._readings[key]) is None:
            return np.zeros((len(modes), len(state.level_m) + 1)), True
        misses = self.evaluator.misses(read, evaluated.bounds)
        rates = self._rates(evaluated, row, read, 0 if is_earlier else -1)
        is_sound = misses.max() <= misses[[0, -1]].max() + 1e-3
        return np.column_stack([read.inflow_m3s, rates]), bool(is_sound)

    def _rates(
        self, evaluated: EvaluatedSchedule, row: int, read: InstantReadings, ran: int
    ) -> Floats:
        """The rates of some modes. One of them was run, and the run knows best what it misses."""
        evaluator = self.evaluator
        rates = evaluator.rates(read, evaluated.run.prices[row], evaluated.bounds)
        probed, known = (
            evaluator.misses(r, evaluated.bounds)
            for r in (read.row(ran), evaluated.run.read.row(row))
        )
        rates[ran] += evaluator.per_missed_s * (known - probed)
        return rates

    def _spells(self, evaluated: EvaluatedSchedule) -> Iterator[SpeedSpell]:
        table = evaluated.timetable
        for number, link in enumerate(self._problem.links):
            speeds = table.modes[:, number]
            rows = np.flatnonzero(np.append(True, speeds[1:] != speeds[:-1]))
            times_s = [*table.times_s[rows].tolist(), table.horizon_s]
            for (begin_s, end_s), speed in zip(pairwise(times_s), speeds[rows], strict=True):
                if speed and link.is_variable:
                    yield SpeedSpell(number, begin_s, end_s, float(speed))

    def _pushes(
        self, evaluated: EvaluatedSchedule, spells: list[SpeedSpell], prices: Floats
    ) -> dict[int, list[tuple[int, Floats]]]:
        """By instant, what a faster spell adds to the tanks in that step. It fills in `prices`."""
        run, pushes = evaluated.run, defaultdict(list)
        modes, slots = evaluated.timetable.at(run.times_s), self._problem.slots_at(run.times_s)
        steps_s = run.steps_s
        for number, spell in enumerate(spells):
            key, change = None, np.zeros(len(self._problem.tanks) + 1)
            for row in range(*run.times_s.searchsorted([spell.begin_s, spell.end_s])):
                if key != (key := (slots[row], modes[row].tobytes())):
                    faster = spell.speed + _SPEED_NUDGE
                    change[:] = self._changed(evaluated, row, modes[row], spell.link, faster)
                    change *= SPEED_UNIT / _SPEED_NUDGE
                pushes[row].append((number, steps_s[row] * change[:-1]))
                prices[number] += steps_s[row] * change[-1]
        return pushes

    def _changed(
        self, evaluated: EvaluatedSchedule, row: int, mode: Floats, link: int, value: float
    ) -> Floats:
        """What that value of one link adds to the inflows, and last to the rate."""
        modes = np.array([mode, mode])
        modes[1, link] = value
        if (read := self.probe.modes(state_at(evaluated.run, row), modes)) is None:
            return np.zeros(len(self._problem.tanks) + 1)
        both = np.column_stack([read.inflow_m3s, self._rates(evaluated, row, read, 0)])
        return np.asarray(both[1] - both[0])


def _kick(
    now: Floats,
    seen: Floats,
    kicks: list[tuple[int, Floats]],
    came: Floats,
    inflow: Floats,
    *,
    is_fixed: bool,
) -> None:
    """Adds to the tanks what moving the events of one instant does.

    A tank turns where its flow changes, so it is looked at when the event that does so falls.
    """
    variables = np.array([variable for variable, _ in kicks])
    added = np.array([each for _, each in kicks]).T
    now[:, variables] += added
    if is_fixed:
        seen[:, variables] += added * (variables % 2)
        return
    tanks, leads = np.arange(len(now)), abs(added[:, ::2]).argmax(axis=1) * 2
    follows = abs(added[tanks, leads]) >= 0.4 * MINUTE_S * abs(inflow - came)
    seen[tanks, variables[leads]] += follows * (MINUTE_S * inflow + added[tanks, leads])
    seen[tanks, variables[leads + 1]] -= follows * MINUTE_S * came


def _calmed(growth: Floats) -> Floats:
    """The growth of a change of volume in one step, scaled so that it cannot overshoot.

    Tanks that are closely joined even out within a step.
    """
    return np.asarray(growth / np.maximum(1.0, -growth.diagonal()))
