"""Changes to the shape of a timetable: new runs, fewer runs, and runs at other times."""

from __future__ import annotations

import numpy as np

from ...hydraulics.project import Flags, Floats, Seconds
from ...limits.limits import PumpRules
from ...limits.pumping import spells
from ...operation.plant import ControlledLink
from ...operation.timetable import Timetable
from ...spec.units import DAY_S, MINUTE_S
from .brief import Brief

_DAY = DAY_S // MINUTE_S
_DEAR_MINUTES = 600  # that a run would rather be slid, than at double its price


def _spells(column: Floats) -> tuple[Seconds, Seconds, Flags]:
    return spells(np.arange(len(column) + 1), column > 0)


def _span(column: Floats, begin: int, length: int) -> Seconds:
    return np.arange(begin, begin + length) % len(column)


class Mover:
    """It works on a row for each minute."""

    def __init__(self, brief: Brief, rng: np.random.Generator) -> None:
        self._brief, self._rng = brief, rng
        slots = brief.slots_at(np.arange(0, brief.horizon_s, MINUTE_S))
        self._is_allowed = brief.is_allowed[slots]
        price = brief.prices.mean(axis=1)[slots]
        self._dearness = (price - price.min()) / (np.ptp(price) or 1)

    def legal(self, table: Timetable) -> Timetable:
        """Within each pump's hours, starts and times of run and rest. It pumps about as long."""
        if all(each.rules == PumpRules() for each in self._brief.switches):
            return table
        modes = table.minutes() * self._is_allowed
        for number, switch in enumerate(self._brief.switches):
            column, is_allowed = modes[:, number], self._is_allowed[:, number]
            while (faulty := _faulty(column, switch)).any():
                self._join(column, is_allowed, faulty)
        return Timetable.by_minute(modes, table.horizon_s)

    def _join(self, column: Floats, is_allowed: Flags, faulty: Flags) -> None:
        """Takes one run away, by sliding it up against its neighbour where that may be done."""
        begins, lengths, runs = _spells(column)
        options = []
        for n in np.flatnonzero(runs & faulty).tolist():
            own = _span(column, begins[n], lengths[n])
            options.append((1e7 + lengths[n], own, own[:0]))
            for way in (-1, 1) if len(runs) > 2 else ():
                gap = lengths[(n + way) % len(runs)]
                if is_allowed[to := (own + way * gap) % len(column)].all():
                    dearer = (self._dearness[to] - self._dearness[own]).sum()
                    harm = lengths[n] * gap + _DEAR_MINUTES * max(dearer, 0)
                    options.append((min(harm * self._rng.lognormal(0, 0.5), 9e6), own, to))
        _, own, to = min(options, key=lambda each: each[0])
        values, column[own] = column[own].copy(), 0
        column[to] = values[: len(to)]

    def changed(self, table: Timetable, other: Timetable) -> Timetable:
        modes, rng = table.minutes(), self._rng
        ways = (self._shift, self._split, self._merge, self._swap, self._cheapen)
        if other is not table and rng.random() < 0.2:
            self._cross(modes, other.minutes())
            return Timetable.by_minute(modes, table.horizon_s)
        for _ in range(rng.geometric(0.6) * max(1, len(modes) // _DAY // 2)):
            switch = int(rng.integers(modes.shape[1]))
            group = next(list(each) for each in self._brief.groups if switch in each)
            ways[rng.choice(len(ways), p=(0.25, 0.25, 0.25, 0.1, 0.15))](modes, switch, group)
        return Timetable.by_minute(modes, table.horizon_s)

    def _cross(self, modes: Floats, other: Floats) -> None:
        rng = self._rng
        if len(self._brief.groups) > 1 and len(modes) <= _DAY:
            for group in self._brief.groups:
                if rng.random() < 0.5:
                    modes[:, group] = other[:, group]
        else:
            first, length = rng.integers(len(modes), size=2).tolist()
            span = _span(modes, first, length // 2 + 60)
            modes[span] = other[span]

    def _minute(self, weights: Floats | Flags) -> int | None:
        total = np.cumsum(weights)
        return (
            int(total.searchsorted(self._rng.random() * total[-1], "right")) if total[-1] else None
        )

    def _length(self, switch: int) -> int:
        rules = self._brief.switches[switch].rules
        return int(
            max(self._rng.lognormal(3.3, 0.8), max(rules.min_run_s, rules.min_rest_s) / 60, 2)
        )

    def _shift(self, modes: Floats, switch: int, group: list[int]) -> None:
        """Slides a stretch of time, of one switch or of its whole group."""
        begins, lengths, _ = _spells(modes[:, switch])
        if not len(begins):
            return self._split(modes, switch, group)
        n, by = self._rng.integers(len(begins)), int(self._rng.normal(0, 120)) or 1
        span = _span(modes, begins[n] + min(by, 0), min(lengths[n] + abs(by), len(modes)))
        place = np.ix_(span, np.array(group if self._rng.random() < 0.5 else [switch]))
        modes[place] = np.roll(modes[place], by, axis=0)
        return None

    def _split(self, modes: Floats, switch: int, _: list[int]) -> None:
        """A new run or a new rest. Where starts are short, another is given up first."""
        column, own = modes[:, switch], self._brief.switches[switch]
        if _spells(column)[2].sum() >= own.rules.max_starts * max(1, len(modes) // _DAY):
            self._merge(modes, switch, [])
        is_on = column > 0
        weights = np.where(is_on, 0.15 + self._dearness, 1.15 - self._dearness)
        if (at := self._minute(weights * self._is_allowed[:, switch])) is not None:
            length = self._length(switch)
            speed = np.median(column[is_on]) if is_on.any() else own.fastest
            column[_span(column, at - length // 2, length)] = 0 if is_on[at] else speed

    def _merge(self, modes: Floats, switch: int, _: list[int]) -> None:
        """Does without one run or one rest. A short one is the likelier."""
        column = modes[:, switch]
        begins, lengths, runs = _spells(column)
        if (n := self._minute(1 / (lengths + 20)) if len(begins) else None) is None:
            return
        if len(runs) > 2 and self._rng.random() < 0.6:
            near = abs(np.arange(len(runs)) - n) <= 1
            self._join(column, self._is_allowed[:, switch], near)
        else:
            column[_span(column, begins[n], lengths[n])] = column[begins[n] - 1]

    def _swap(self, modes: Floats, switch: int, group: list[int]) -> None:
        """Hands a run to another pump, and takes what that one did meanwhile."""
        switches, column = self._brief.switches, modes[:, switch]
        others = [s for s in group if s != switch and switches[s].is_pump]
        begins, lengths, _ = _spells(column)
        if not (others and switches[switch].is_pump):
            return self._shift(modes, switch, group)
        other, span = int(self._rng.choice(others)), np.arange(len(modes))
        if len(begins) and self._rng.random() < 0.7:
            n = self._rng.integers(len(begins))
            span = _span(column, begins[n], lengths[n])
        for to, values in ((switch, modes[span, other]), (other, modes[span, switch])):
            modes[span, to] = (values > 0) * values.clip(switches[to].slowest, switches[to].fastest)
        return None

    def _cheapen(self, modes: Floats, switch: int, group: list[int]) -> None:
        """Takes some pumping from a dear time to a cheap one."""
        column, length = modes[:, switch], 2 * self._length(switch)
        dear = self._minute((column > 0) * (0.05 + self._dearness))
        cheap = self._minute((column == 0) * (1.05 - self._dearness) * self._is_allowed[:, switch])
        if dear is None or cheap is None:
            return self._split(modes, switch, group)
        speed = column[dear]
        column[_span(column, dear - length // 2, length)] = 0
        column[_span(column, cheap - length // 2, length)] = speed
        return None


def _faulty(column: Floats, switch: ControlledLink) -> Flags:
    """By spell: the runs of which one must go."""
    (begins, lengths, runs), rules = _spells(column), switch.rules
    if not len(begins):
        return runs
    is_brief_rest = ~runs & (lengths * MINUTE_S < rules.min_rest_s)
    faulty = runs & (lengths * MINUTE_S < rules.min_run_s)
    faulty |= np.roll(is_brief_rest, 1) | np.roll(is_brief_rest, -1)
    days = begins // _DAY
    return np.asarray(faulty | (runs & (np.bincount(days, runs) > rules.max_starts)[days]))
