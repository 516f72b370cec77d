"""The age and chlorine of a schedule's water, and the curve of cost against freshness."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import closing
from typing import NamedTuple

import numpy as np

from ...hydraulics.project import Floats
from ...hydraulics.quality import Dosing
from ...operation.water_quality import settled_qualities
from ...search.islands import Trial
from ...search.monitor import Budget, Monitor
from ...search.workers import Workers
from .plans import Plan, as_genes, as_plan
from .scheduler import Order
from .searching import Searcher

# Less water is held, and less or more of it is passed through the tanks. See scoring.Terms.
STRONG_LEANINGS = ((4.0, 0.0), (4.0, 4.0), (1.0, -1.0))
_LEANINGS = (
    *((holding, 0.0) for holding in (0.1, 0.3, 1.0)),
    *((0.0, stirring) for stirring in (0.15, 0.5, 2.0, -0.5)),
    *((0.3, 0.3), (1.0, 1.0), *STRONG_LEANINGS),
)
_PART_WAY_RUNS = (5, 7, 9, 12, 16)  # a descent that is cut short ends between the two extremes


class Quality(NamedTuple):
    """By junction, and then as the mean of the water that customers draw."""

    age_h: Floats
    mean_age_h: float
    chlorine_mg_per_l: Floats
    mean_chlorine_mg_per_l: float


def qualities(
    texts: Sequence[str], period_s: int, dosing: Dosing | None, workers: Workers, monitor: Monitor
) -> list[Quality | None]:
    items = [(text, each, None) for text in texts for each in (None, dosing)]
    found = settled_qualities(items, period_s, workers, monitor)
    pairs = zip(found[::2], found[1::2], strict=True)
    return [Quality(*age, *chlorine) if age and chlorine else None for age, chlorine in pairs]


def leaning_trials(
    searcher: Searcher, best: Trial, budget: Budget, monitor: Monitor
) -> list[Trial]:
    """The best timetable, made again with a price on each thing that ages water."""
    plan, rng = as_plan(best.genes, searcher.brief), np.random.default_rng(searcher.seed)
    full = searcher.effort
    wanted = [("polish", each, full) for each in STRONG_LEANINGS]
    wanted += [("polish", each, runs) for each in STRONG_LEANINGS[:2] for runs in _PART_WAY_RUNS]
    wanted += [(way, each, full) for way in ("mix", "polish") for each in _LEANINGS]
    orders, left = [], budget.allows(2**30)
    for way, (holding, stirring), effort in dict.fromkeys(wanted):
        terms = plan.terms._replace(holding=holding, stirring=stirring)
        genes = as_genes(Plan(plan.timetable, terms))
        if (left := left - effort) >= 0:
            orders.append(Order(way, genes, genes, int(rng.integers(2**32)), effort))
    found: list[Trial] = []
    with closing(searcher.submit(orders, budget, monitor)) as results:
        for trial in results:
            found.append(trial)
            budget.evaluations += trial.evaluations
            monitor.report("freshness", len(found) / len(orders))
    return found
