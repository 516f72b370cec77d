"""The timetables and strategies that a search begins from."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...hydraulics.project import Flags
from ...operation.timetable import Timetable
from ...search.solution import Genes
from .coupling import LARGE_WORK
from .evaluator import OperatingStrategy
from .freshness import STRONG_LEANINGS
from .genes import ScheduleCandidate, as_genes
from .problem import ScheduleProblem

_FULL_LEANINGS = ((-4.0, 0.0), (-1.0, 0.0))  # which keep the tanks fuller


def first_starts(
    problem: ScheduleProblem, present: Timetable, does_shut: Flags
) -> Iterator[tuple[str, Genes]]:
    """What to do with which genes, for each first timetable. The first are the present controls'.

    `does_shut` are the tanks that those controls fill until they close.
    """

    def genes(table: Timetable, shuts: Flags, *leaning: float) -> Genes:
        return as_genes(ScheduleCandidate(table, OperatingStrategy(shuts, *leaning)))

    yield "mix", genes(present, does_shut)
    yield "mend", genes(present, does_shut)
    yield "polish", genes(present, problem.may_shut)
    if problem.work <= LARGE_WORK:
        yield "mix", genes(present, problem.may_shut)
    if not all(each.rules.max_starts for each in problem.links):  # so a pump never stops
        yield "polish", genes(Timetable.steady(problem.all_on, problem.horizon_s), problem.may_shut)
    if problem.needs_fresh_water:
        yield from (("mix", genes(present, does_shut, *each)) for each in STRONG_LEANINGS)
    if problem.needs_full_tanks:
        yield from (("mix", genes(present, does_shut, *each)) for each in _FULL_LEANINGS)
        if not all(is_pump := [each.is_pump for each in problem.links]):
            # An emergency may need a main that no ordinary hour does.
            all_open = replace(present, modes=np.where(is_pump, present.modes, 1.0))
            yield "mend", genes(all_open, does_shut)
