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
from ...spec.units import MINUTE_S
from .openings import Opening
from .probe import Place, Probe, Slopes
from .rig import Readings
from .scoring import Scored, Scorer

SPEED_UNIT = 0.001  # a move of speed is counted in these, as a move of time is in minutes
_SPEED_NUDGE = 0.01
_HOUR_S = 3600
_ORDERS_TRIED = 4
_ROUGH_S, _ROUGH_SHARE = 300, 0.1  # instants so near in time and in each tank's depth are alike


class Event(NamedTuple):
    """A switch changes. Variable 2n makes the nth event later, and 2n + 1 earlier."""

    switch: int
    time_s: int
    before: float
    after: float


class Spell(NamedTuple):
    """A variable-speed pump keeps one speed. Its variable follows those of the events."""

    switch: int
    begin_s: int
    end_s: int
    speed: float


@dataclass(frozen=True, eq=False)
class Linearised:
    events: list[Event]  # those of one instant in the order in which they are taken to happen
    spells: list[Spell]
    openings: list[Opening]  # their variables come last, and are in minutes
    prices: Floats  # by variable
    volumes: Floats  # by instant, tank and variable. An instant moves with its event
    slopes: list[Slopes | None]  # by instant


class Lineariser:
    """It remembers the slopes of each slot and mode, which change little as a search goes on."""

    def __init__(self, scorer: Scorer, probe: Probe, rng: np.random.Generator) -> None:
        self.scorer, self.probe, self._rng = scorer, probe, rng
        self._brief = brief = scorer.brief
        self._slopes: dict[Any, Slopes | None] = {}
        self._readings: dict[Any, Readings | None] = {}
        self._rough_m = _ROUGH_SHARE * (brief.by_store("top_m") - brief.by_store("bottom_m")) + 1e-3
        self._group_of = {s: g for g, group in enumerate(brief.groups) for s in group}
        self._trips_m = [
            *brief.trips_m,
            *((j, s.top_m) for j, s in enumerate(brief.stores) if scorer.terms.shuts[j]),
            *((j, s.bottom_m) for j, s in enumerate(brief.stores) if not s.deepened_m),
        ]

    def slopes(self, found: Scored) -> list[Slopes | None]:
        trace, read = found.trace, found.trace.read
        modes = np.ceil(20 * found.timetable.at(trace.times_s))
        # Demand moves them less than the mode does, so a few slots share theirs.
        keys = np.column_stack(
            [trace.times_s // (3 * _HOUR_S), modes, self.probe.is_full(read.level_m), read.others]
        )
        for row, key in enumerate(map(np.ndarray.tobytes, keys)):
            if key not in self._slopes:
                mode = found.timetable.at(trace.times_s[row])
                self._slopes[key] = self.probe.slopes(_place(found, row), mode)
        return [self._slopes[key.tobytes()] for key in keys]

    def is_within(self, found: Scored) -> Flags:
        """By instant and tank. Past its true ends a tank is so wide that its level stands still."""
        level_m, brief = found.trace.read.level_m, self._brief
        return (level_m > brief.by_store("bottom_m") - 0.01) & (
            level_m < brief.by_store("top_m") + 0.01
        )

    def about(self, found: Scored, openings: list[Opening]) -> Linearised:
        trace, read, scorer = found.trace, found.trace.read, self.scorer
        rates, steps_s = scorer.rates(read, trace.prices, found.bounds), trace.steps_s.tolist()
        events, prices, kicks = self._events(found, rates)
        spells = list(self._spells(found))
        first_spell, last = len(prices), len(trace.times_s) - 1
        prices = np.append(prices, np.zeros(len(spells) + len(openings)))
        pushes = self._pushes(found, spells, prices[first_spell:])
        for number, each in enumerate(openings, len(spells)):
            mode = found.timetable.at(trace.times_s[each.row])
            change = MINUTE_S * self._changed(found, each.row, mode, each.switch, each.value)
            pushes[each.row].append((number, change[:-1]))
            prices[first_spell + number] = change[-1]
        slopes, trips = self.slopes(found), self._trips(found)
        is_edge = np.isin(trace.times_s, self._brief.edges_s)

        is_within = self.is_within(found)
        volumes = np.zeros((last + 1, len(self._brief.stores), len(prices)))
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
            prices += scorer.per_held_m3_s * steps_s[row] * now.sum(axis=0)
            if (own := slopes[row]) is not None:
                felt = (now if is_edge[row] else volumes[row]) * is_within[row, :, None]
                per_m3 = trace.prices[row] @ own.power_kw / _HOUR_S
                per_m3 += (np.sign(inflow) * scorer.per_moved_m3) @ own.inflow_m3s
                prices += steps_s[row] * per_m3 @ felt
                now += _calmed(steps_s[row] * own.inflow_m3s) @ felt
            for number, push in pushes.get(row, ()):
                now[:, first_spell + number] += push
        return Linearised(events, spells, openings, prices, volumes, slopes)

    def _trips(self, found: Scored) -> dict[int, int]:
        """By instant, the tank that made it by reaching a level at which something acts."""
        read, trips = found.trace.read, dict[int, int]()
        is_odd = ~np.isin(found.trace.times_s[1:], self._brief.edges_s)
        for store, level_m in self._trips_m:
            came_m3s = abs(read.inflow_m3s[:-1, store])
            near_m = 2 * came_m3s / self._brief.areas_m2[store] + 1e-6
            is_there = (abs(read.level_m[1:, store] - level_m) < near_m) & (came_m3s > 1e-6)
            trips |= dict.fromkeys((np.flatnonzero(is_there & is_odd) + 1).tolist(), store)
        return trips

    def _events(
        self, found: Scored, rates: Floats
    ) -> tuple[list[Event], Floats, dict[int, list[tuple[int, Floats]]]]:
        """With the price of each variable, and by instant what it adds to the tanks."""
        table, trace = found.timetable, found.trace
        inflow, last = trace.read.inflow_m3s, len(trace.times_s) - 1
        events: list[Event] = []
        prices: list[float] = []
        kicks: dict[int, list[tuple[int, Floats]]] = defaultdict(list)
        rows = trace.times_s.searchsorted(table.times_s).tolist()
        is_edge = np.isin(table.times_s, self._brief.edges_s)
        for number, (row, time_s) in enumerate(zip(rows, table.times_s.tolist(), strict=True)):
            before, after = table.modes[number - 1], table.modes[number]
            order = np.flatnonzero(before != after).tolist()
            if not order:
                continue
            if len(order) == 1 and not is_edge[number]:
                gains = [np.append(inflow[row - 1] - inflow[row], rates[row - 1] - rates[row])]
                losses = gains
            else:
                order, gains, losses = self._chain(found, row, order, before, after)
            for switch, gain, loss in zip(order, gains, losses, strict=True):
                kicks[row].append((len(prices), MINUTE_S * gain[:-1]))
                kicks[row or last].append((len(prices) + 1, -MINUTE_S * loss[:-1]))
                prices += [MINUTE_S * gain[-1], -MINUTE_S * loss[-1]]
                events.append(Event(switch, time_s, before[switch], after[switch]))
        return events, np.array(prices), kicks

    def _chain(
        self, found: Scored, row: int, switches: list[int], before: Floats, after: Floats
    ) -> tuple[list[int], list[Floats], list[Floats]]:
        """Events of one instant are put in an order, with a mode of no length between each two.

        For each: the inflows and rate of the mode before it less those of the mode after, as they
        are just after the instant and just before it.
        """
        by_group: dict[int, list[int]] = defaultdict(list)
        for switch in switches:
            by_group[self._group_of[switch]].append(switch)
        whole, gains, losses = [], [], []
        for own in by_group.values():
            tried = []
            for _ in range(1 if len(own) == 1 else _ORDERS_TRIED):
                order = self._rng.permutation(own).tolist()
                later, is_sound = self._along(found, row, order, after, before, after)
                tried.append((order, later))
                if is_sound:
                    break
            order, later = tried[-1]
            earlier = self._along(found, row, order, before, before, after, is_earlier=True)[0]
            whole += order
            gains += [a - b for a, b in pairwise(later)]
            losses += [a - b for a, b in pairwise(earlier)]
        return whole, gains, losses

    def _along(
        self,
        found: Scored,
        row: int,
        order: list[int],
        base: Floats,
        before: Floats,
        after: Floats,
        *,
        is_earlier: bool = False,
    ) -> tuple[Floats, bool]:
        """And whether the modes between are no worse than those at the ends."""
        modes = np.tile(base, (len(order) + 1, 1))
        for number, switch in enumerate(order):
            modes[: number + 1, switch], modes[number + 1 :, switch] = before[switch], after[switch]
        row = (row or len(found.trace.times_s) - 1) if is_earlier else row
        place = _place(found, row)
        if is_earlier:
            row -= 1
            place = _place(found, row)._replace(time_s=place.time_s - 1)
        rough = (place.level_m / self._rough_m).round()
        key = place.time_s // _ROUGH_S, *map(np.ndarray.tobytes, (modes, rough, place.others))
        if key not in self._readings:
            self._readings[key] = self.probe.modes(place, modes)
        if (read := self._readings[key]) is None:
            return np.zeros((len(modes), len(place.level_m) + 1)), True
        misses = self.scorer.misses(read, found.bounds)
        rates = self._rates(found, row, read, 0 if is_earlier else -1)
        is_sound = misses.max() <= misses[[0, -1]].max() + 1e-3
        return np.column_stack([read.inflow_m3s, rates]), bool(is_sound)

    def _rates(self, found: Scored, row: int, read: Readings, ran: int) -> Floats:
        """Of some modes. One of them was run, and the run knows best what that one misses."""
        scorer = self.scorer
        rates = scorer.rates(read, found.trace.prices[row], found.bounds)
        probed, known = (
            scorer.misses(r, found.bounds) for r in (read.row(ran), found.trace.read.row(row))
        )
        rates[ran] += scorer.per_missed_s * (known - probed)
        return rates

    def _spells(self, found: Scored) -> Iterator[Spell]:
        table = found.timetable
        for number, switch in enumerate(self._brief.switches):
            speeds = table.modes[:, number]
            rows = np.flatnonzero(np.append(True, speeds[1:] != speeds[:-1]))
            times_s = [*table.times_s[rows].tolist(), table.horizon_s]
            for (begin_s, end_s), speed in zip(pairwise(times_s), speeds[rows], strict=True):
                if speed and switch.is_variable:
                    yield Spell(number, begin_s, end_s, float(speed))

    def _pushes(
        self, found: Scored, spells: list[Spell], prices: Floats
    ) -> dict[int, list[tuple[int, Floats]]]:
        """By instant, what a faster spell adds to the tanks in that step. It fills in `prices`."""
        trace, pushes = found.trace, defaultdict(list)
        modes, slots = found.timetable.at(trace.times_s), self._brief.slots_at(trace.times_s)
        steps_s = trace.steps_s
        for number, spell in enumerate(spells):
            key, change = None, np.zeros(len(self._brief.stores) + 1)
            for row in range(*trace.times_s.searchsorted([spell.begin_s, spell.end_s])):
                if key != (key := (slots[row], modes[row].tobytes())):
                    faster = spell.speed + _SPEED_NUDGE
                    change[:] = self._changed(found, row, modes[row], spell.switch, faster)
                    change *= SPEED_UNIT / _SPEED_NUDGE
                pushes[row].append((number, steps_s[row] * change[:-1]))
                prices[number] += steps_s[row] * change[-1]
        return pushes

    def _changed(self, found: Scored, row: int, mode: Floats, switch: int, value: float) -> Floats:
        """What that value of one switch adds to the inflows, and last to the rate."""
        modes = np.array([mode, mode])
        modes[1, switch] = value
        if (read := self.probe.modes(_place(found, row), modes)) is None:
            return np.zeros(len(self._brief.stores) + 1)
        both = np.column_stack([read.inflow_m3s, self._rates(found, row, read, 0)])
        return np.asarray(both[1] - both[0])


def _place(found: Scored, row: int) -> Place:
    read = found.trace.read
    return Place(int(found.trace.times_s[row]), read.level_m[row], read.others[row])


def _kick(
    now: Floats,
    seen: Floats,
    kicks: list[tuple[int, Floats]],
    came: Floats,
    inflow: Floats,
    *,
    is_fixed: bool,
) -> None:
    """A tank turns where its flow changes, so it is looked at when the event that does so falls."""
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
    """Tanks that are closely joined even out within a step. Its slope must not overshoot that."""
    return np.asarray(growth / np.maximum(1.0, -growth.diagonal()))
