"""New runs and rests of no length, which a step of a descent may open or leave shut."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...limits.pumping import spells
from ...operation.timetable import Timetable
from ...spec.units import DAY_S
from .evaluator import EvaluatedSchedule
from .problem import ScheduleProblem

_OFFERED = 2  # for each link and day
_CLEAR_S = 1800  # of its other changes


class NewSpell(NamedTuple):
    """A run or a rest that may be put into a timetable."""

    link: int
    row: int  # the instant at which it begins
    time_s: int
    value: float
    least_s: int
    most_s: int


def offered(
    problem: ScheduleProblem, evaluated: EvaluatedSchedule, rng: np.random.Generator
) -> Iterator[NewSpell]:
    """Some new spells, of links that have a start to spare.

    Runs are likelier in cheap hours, and rests in dear ones.
    """
    table, times_s = evaluated.timetable, evaluated.run.times_s[:-1]
    slots, modes = problem.slots_at(times_s), table.at(times_s)
    price = problem.prices.mean(axis=1)[slots]
    dearness = (price - price.min()) / (np.ptp(price) or 1)
    ends_s = np.append(table.times_s, table.horizon_s)
    for number, link in enumerate(problem.links):
        rules, is_on = link.rules, modes[:, number] > 0
        begins_s, _, runs = spells(ends_s, table.modes[:, number] > 0)
        least_s = np.where(is_on, rules.min_rest_s, rules.min_run_s)
        most_s = np.maximum(problem.edges_s[slots + 1] - times_s, least_s)
        apart_s = (times_s[:, None] - begins_s) % table.horizon_s
        since_s = apart_s.min(axis=1, initial=table.horizon_s)
        until_s = table.horizon_s - apart_s.max(axis=1, initial=0)
        is_clear = np.minimum(since_s, until_s - most_s) > max(
            _CLEAR_S, rules.min_run_s, rules.min_rest_s
        )
        is_clear &= problem.is_allowed[slots, number] & (times_s + most_s < table.horizon_s)
        weights = is_clear * most_s * (0.2 + np.where(is_on, dearness, 1 - dearness))
        for day in range(-(-table.horizon_s // DAY_S)):
            in_day = weights * (times_s // DAY_S == day)
            spare = rules.max_starts - (begins_s[runs] // DAY_S == day).sum()
            if (count := int(min(_OFFERED, spare, np.count_nonzero(in_day)))) > 0:
                for row in rng.choice(
                    len(in_day), count, replace=False, p=in_day / in_day.sum()
                ).tolist():
                    value = 0.0 if is_on[row] else (link.slowest + link.fastest) / 2
                    lengths_s = int(least_s[row]), int(most_s[row])
                    yield NewSpell(number, row, int(times_s[row]), value, *lengths_s)


def opened(table: Timetable, openings: list[tuple[NewSpell, int]]) -> Timetable:
    """The timetable with these new spells, each for so many seconds."""
    ends_s = [each.time_s + way * length_s for each, length_s in openings for way in (0, 1)]
    times_s = np.unique([*table.times_s, *ends_s])
    modes = table.at(times_s)
    for each, length_s in openings:
        modes[(times_s >= each.time_s) & (times_s < each.time_s + length_s), each.link] = each.value
    return Timetable.of(times_s, modes, table.horizon_s)
