"""The age and chlorine of a schedule's water, and the curve of cost against freshness."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import closing
from typing import NamedTuple

import numpy as np

from ...hydraulics.project import Floats
from ...hydraulics.quality import Dosing
from ...operation.water_quality import settled_qualities
from ...search.monitor import Budget, Monitor
from ...search.solution import Solution
from ...search.workers import Workers
from .genes import ScheduleCandidate, as_candidate, as_genes
from .search import ScheduleSearch
from .timetable_optimiser import ScheduleTask

# Less water is held, and less or more of it is passed through the tanks. See OperatingStrategy.
STRONG_LEANINGS = ((4.0, 0.0), (4.0, 4.0), (1.0, -1.0))
_LEANINGS = (
    *((holding, 0.0) for holding in (0.1, 0.3, 1.0)),
    *((0.0, stirring) for stirring in (0.15, 0.5, 2.0, -0.5)),
    *((0.3, 0.3), (1.0, 1.0), *STRONG_LEANINGS),
)
_PART_WAY_RUNS = (5, 7, 9, 12, 16)  # a descent that is cut short ends between the two extremes


class ScheduleQuality(NamedTuple):
    """A schedule's worst water by junction, and the mean of what customers draw."""

    age_h: Floats
    mean_age_h: float
    chlorine_mg_per_l: Floats
    mean_chlorine_mg_per_l: float


def qualities(
    texts: Sequence[str], period_s: int, dosing: Dosing | None, workers: Workers, monitor: Monitor
) -> list[ScheduleQuality | None]:
    """The age and chlorine of each model's water, or None where it could not be followed."""
    items = [(text, each) for text in texts for each in (None, dosing)]
    results = settled_qualities(items, period_s, workers, monitor)
    pairs = zip(results[::2], results[1::2], strict=True)
    return [
        ScheduleQuality(*age, *chlorine) if age and chlorine else None for age, chlorine in pairs
    ]


def leaning_trials(
    search: ScheduleSearch, best: Solution, budget: Budget, monitor: Monitor
) -> list[Solution]:
    """The best timetable, made again with a price on each thing that ages water."""
    candidate, rng = as_candidate(best.genes, search.problem), np.random.default_rng(search.seed)
    full = search.effort
    wanted = [("polish", each, full) for each in STRONG_LEANINGS]
    wanted += [("polish", each, runs) for each in STRONG_LEANINGS[:2] for runs in _PART_WAY_RUNS]
    wanted += [(way, each, full) for way in ("mix", "polish") for each in _LEANINGS]
    tasks, left = [], budget.allows(2**30)
    for way, (holding, stirring), effort in dict.fromkeys(wanted):
        strategy = candidate.strategy._replace(holding=holding, stirring=stirring)
        genes = as_genes(ScheduleCandidate(candidate.timetable, strategy))
        if (left := left - effort) >= 0:
            tasks.append(ScheduleTask(way, genes, genes, int(rng.integers(2**32)), effort))
    solutions: list[Solution] = []
    with closing(search.submit(tasks, budget, monitor)) as results:
        for solution in results:
            solutions.append(solution)
            budget.evaluations += solution.evaluations
            monitor.report("freshness", len(solutions) / len(tasks))
    return solutions
