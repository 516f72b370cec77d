"""A timetable and its strategy, as the genes that a search passes about."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...operation.timetable import Timetable
from ...search.solution import Genes
from ...spec.units import MINUTE_S
from .evaluator import OperatingStrategy
from .problem import ScheduleProblem

_GRAIN = 1000  # of a speed, and of a leaning
_DAY = 1440


class ScheduleCandidate(NamedTuple):
    """A timetable, and the strategy under which it was found."""

    timetable: Timetable
    strategy: OperatingStrategy


def as_genes(candidate: ScheduleCandidate) -> Genes:
    """A candidate as whole numbers: its strategy, and then each change to the minute."""
    table, strategy = candidate.timetable.to_the_minute(), candidate.strategy
    changes = [
        (*divmod(time_s // MINUTE_S, _DAY), link, round(_GRAIN * value))
        for time_s, link, value in table.changes()
    ]
    leanings = round(_GRAIN * strategy.holding), round(_GRAIN * strategy.stirring)
    return np.array([*strategy.shuts, *leanings, *np.ravel(changes)], np.int16)


def as_candidate(genes: Genes, problem: ScheduleProblem) -> ScheduleCandidate:
    """The candidate that these genes stand for."""
    shuts, leanings, rest = np.split(genes.astype(np.int64), np.array([0, 2]) + len(problem.tanks))
    days, minutes, links, values = rest.reshape(-1, 4).T
    times_s = (days * _DAY + minutes) * MINUTE_S
    changes = (
        (times_s[links == s].tolist(), (values[links == s] / _GRAIN).tolist())
        for s in range(len(problem.links))
    )
    strategy = OperatingStrategy((shuts > 0) & problem.may_shut, *(leanings / _GRAIN).tolist())
    return ScheduleCandidate(Timetable.by_link(changes, problem.horizon_s), strategy)
