"""Finds level triggers that do about what the best timetable does."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import closing
from dataclasses import replace
from math import inf

import numpy as np

from ...design.changes import Changes, applied
from ...hydraulics.project import Seconds
from ...network.held_controls import controls_of
from ...network.inp import inp_text
from ...search.islands import Trial
from ...search.monitor import Budget, Monitor
from ...search.workers import Job
from .brief import Brief
from .briefing import Setup
from .plans import Plan
from .probe import Place, Probe
from .scheduler import Order
from .scoring import Scored
from .searching import Searcher
from .triggers import (
    RUNS_A_CHILD,
    Shape,
    TriggerBrief,
    Triggerer,
    Watch,
    by_rule_of_thumb,
    like_timetable,
)
from .writing import period_premises, triggered

_MOST_PERIODS = 4
_FILLS_M3S = 1e-4
_FILLS_SHARE = 0.2  # of all that a switch changes of the tanks' flows


def find_triggers(
    setup: Setup, searcher: Searcher, best: Plan, budget: Budget, monitor: Monitor
) -> tuple[Shape, list[Trial]] | None:
    """None where no switch fills a tank."""
    brief = setup.brief
    found = searcher.job.local.scorer(best.terms).run(best.timetable)
    if found is None or not (watches := tuple(_watches(brief, found))):
        return None
    shape = Shape(watches, _periods(brief), best.timetable)
    starts = [
        like_timetable(shape, brief, found),
        *(by_rule_of_thumb(shape, brief, low) for low in (0.2, 0.5, 0.75)),
    ]
    operation = triggered(setup.free, brief, shape, starts[0])
    rules = tuple(each for each in operation.controls if each.is_rule)
    recipe = TriggerBrief(
        brief,
        shape,
        inp_text(
            applied(
                setup.free, Changes(operation=replace(operation, statuses=(), controls=rules)), []
            )
        ),
        sum(each.is_rule for each in controls_of(setup.free)),
        tuple(sum(map(len, groups)) for groups in period_premises(brief, shape)),
    )
    with Job(searcher.workers, Triggerer, recipe) as job:
        trials = [Trial(*job.local.improve(Order("", genes, genes, 0, 1, 0.0))) for genes in starts]
        budget.evaluations += sum(each.evaluations for each in trials)
        trials = [each for each in trials if each.shortfall < inf]
        own = replace(searcher, job=job, times=RUNS_A_CHILD)
        return (shape, own.evolved(trials, budget, monitor, "triggers")) if trials else None


def _periods(brief: Brief) -> Seconds:
    """Of each slot. The nearest prices are merged, and an hour with a ban is a period apart."""
    prices = brief.prices.mean(axis=1).round(9)
    levels = np.unique(prices)
    cuts = np.sort(levels[1:][np.argsort(-np.diff(levels), kind="stable")[: _MOST_PERIODS - 1]])
    bans = np.unique(~brief.is_allowed, axis=0, return_inverse=True)[1].ravel()
    keys = np.where(
        brief.is_allowed.all(axis=1), cuts.searchsorted(prices, "right"), _MOST_PERIODS + bans
    )
    return np.unique(keys, return_inverse=True)[1].astype(np.int64)


def _watches(brief: Brief, found: Scored) -> Iterator[Watch]:
    """Each switch that the timetable both starts and stops watches the tank that it fills most."""
    trace, table = found.trace, found.timetable
    modes = table.at(trace.times_s)
    direct = {  # a zone with no tank needs one of these at all times, whatever a far tank does
        switch
        for zone in brief.zones
        if not zone.stores and table.modes[:, zone.fed_by].any(axis=1).all()
        for switch in zone.fed_by
    }
    with closing(Probe(brief)) as probe:
        probe.reset(np.zeros(len(brief.stores), bool))
        for number in range(len(brief.switches)):
            on_s = trace.steps_s * (modes[:, number] > 0)
            if not len(brief.stores) or number in direct or on_s.sum() in (0, brief.horizon_s):
                continue
            gains_m3 = np.zeros(len(brief.stores))
            for row in np.argsort(-on_s, kind="stable")[: min(4, np.count_nonzero(on_s))]:
                both = np.array([modes[row], modes[row]])
                both[1, number] = 0
                place = Place(
                    int(trace.times_s[row]), trace.read.level_m[row], trace.read.others[row]
                )
                if (read := probe.modes(place, both)) is not None:
                    gains_m3 += read.inflow_m3s[0] - read.inflow_m3s[1]
            if gains_m3.max() > max(_FILLS_M3S, _FILLS_SHARE * abs(gains_m3).sum()):
                speed = round(float(np.average(modes[:, number], weights=on_s)), 3)
                yield Watch(number, int(gains_m3.argmax()), speed)
