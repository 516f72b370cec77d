"""A timetable or level triggers as ordinary EPANET controls and rules."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import compress

import numpy as np
from wntr.network import WaterNetworkModel

from ...design.operation import Operation
from ...network.controls import Clause, Control
from ...network.held_controls import controls_of
from ...network.origin import unused_name
from ...operation.controls import rule_step_s, switched, timed
from ...operation.triggers import level_premise
from ...search.solution import Genes
from ...spec.units import DAY_S, MINUTE_S
from .forms import PeriodTrigger
from .problem import ScheduleProblem
from .triggers import TriggerLayout

Window = tuple[int, int]


def windows_s(problem: ScheduleProblem, layout: TriggerLayout) -> tuple[bool, list[list[Window]]]:
    """Whether the periods go by the clock, as they do if all days are alike, and their times."""
    minutes_s = np.arange(0, problem.horizon_s, MINUTE_S)
    periods, day = layout.periods[problem.slots_at(minutes_s)], DAY_S // MINUTE_S
    is_daily = len(periods) >= day and np.array_equal(
        periods, np.resize(periods[:day], len(periods))
    )
    if is_daily:
        periods = np.roll(periods[:day], problem.clock_start_s // MINUTE_S)
    turns = [
        np.flatnonzero(np.diff(periods == n, prepend=False, append=False))
        for n in range(layout.count)
    ]
    return is_daily, [
        [(a, b) for a, b in (MINUTE_S * each_period).reshape(-1, 2).tolist()]
        for each_period in turns
    ]


def period_premises(
    problem: ScheduleProblem, layout: TriggerLayout
) -> list[tuple[tuple[Clause, ...], ...]]:
    """The premises that hold in each period.

    OR binds more tightly than AND, so each gap between two windows is ruled out.
    """
    is_daily, windows = windows_s(problem, layout)
    attribute, end_s = ("CLOCKTIME", DAY_S) if is_daily else ("TIME", problem.horizon_s)

    def groups(each_period: list[Window]) -> Iterator[tuple[Clause, ...]]:
        for before_s, after_s in zip(
            [0, *(b for _, b in each_period)], [*(a for a, _ in each_period), end_s], strict=True
        ):
            earlier = Clause("SYSTEM", "", attribute, "<", float(before_s))
            later = Clause("SYSTEM", "", attribute, ">=", float(after_s))
            if after_s > before_s:
                yield tuple(compress((earlier, later), (before_s > 0, after_s < end_s)))

    return [tuple(groups(each_period)) for each_period in windows]


def period_rules(
    wn: WaterNetworkModel, problem: ScheduleProblem, layout: TriggerLayout, genes: Genes
) -> Operation:
    """Triggers by period as rules. `wn` is the model without the controls that they replace."""
    kept, premises = controls_of(wn), period_premises(problem, layout)
    names, rules = {each.name for each in kept}, []
    banned = (
        (number, period, 1, None) for number, period in np.argwhere(layout.is_banned(problem))
    )
    for number, period, is_off, level_m in (*layout.ruled_m(genes, problem), *banned):
        watch, when = layout.watches[number], premises[period]
        if level_m is not None:
            when += (level_premise(problem.tanks[watch.tank].id, level_m, is_stop=bool(is_off)),)
        label = f"{('on', 'off')[is_off]}_{period + 1}_{problem.links[watch.link].id}"
        names.add(name := unused_name(label, names))
        then = switched(wn, problem.links[watch.link], 0.0 if is_off else watch.value)
        rules.append(Control(name, True, when, (then,)))
    start = timed(wn, problem.links, layout.at_start(genes), [each.link for each in layout.watches])
    return replace(start, controls=(*start.controls, *rules), rule_step_s=rule_step_s(wn))


def period_triggers(
    problem: ScheduleProblem, layout: TriggerLayout, genes: Genes
) -> Iterator[PeriodTrigger]:
    """The same triggers as an operator reads them."""
    is_daily, windows = windows_s(problem, layout)
    shift_s = 0 if is_daily else problem.clock_start_s
    levels_m = layout.levels_m(genes, problem).tolist()
    for (number, period), is_banned in np.ndenumerate(layout.is_banned(problem)):
        link, tank, speed = layout.watches[number]
        on_m, off_m = (None, None) if is_banned else levels_m[number][period]
        times_s = [(begin_s + shift_s, end_s + shift_s) for begin_s, end_s in windows[period]]
        ids = problem.links[link].id, problem.tanks[tank].id
        yield PeriodTrigger(*ids, period + 1, times_s, on_m, off_m, speed)
