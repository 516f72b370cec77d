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
from ...operation.controls import switched, timed
from ...operation.triggers import level_premise
from ...spec.units import DAY_S, MINUTE_S
from .brief import Brief
from .plans import Genes
from .triggers import Shape

Window = tuple[int, int]


def windows_s(brief: Brief, shape: Shape) -> tuple[bool, list[list[Window]]]:
    """Whether they go by the clock, as they do if all days are alike. Then those of each period."""
    minutes_s = np.arange(0, brief.horizon_s, MINUTE_S)
    periods, day = shape.periods[brief.slots_at(minutes_s)], DAY_S // MINUTE_S
    is_daily = len(periods) >= day and np.array_equal(
        periods, np.resize(periods[:day], len(periods))
    )
    if is_daily:
        periods = np.roll(periods[:day], brief.clock_start_s // MINUTE_S)
    turns = [
        np.flatnonzero(np.diff(periods == n, prepend=False, append=False))
        for n in range(shape.count)
    ]
    return is_daily, [
        [(a, b) for a, b in (MINUTE_S * own).reshape(-1, 2).tolist()] for own in turns
    ]


def period_premises(brief: Brief, shape: Shape) -> list[tuple[tuple[Clause, ...], ...]]:
    """By period. OR binds more tightly than AND, so each gap between two windows is ruled out."""
    is_daily, windows = windows_s(brief, shape)
    attribute, end_s = ("CLOCKTIME", DAY_S) if is_daily else ("TIME", brief.horizon_s)

    def groups(own: list[Window]) -> Iterator[tuple[Clause, ...]]:
        for before_s, after_s in zip(
            [0, *(b for _, b in own)], [*(a for a, _ in own), end_s], strict=True
        ):
            earlier = Clause("SYSTEM", "", attribute, "<", float(before_s))
            later = Clause("SYSTEM", "", attribute, ">=", float(after_s))
            if after_s > before_s:
                yield tuple(compress((earlier, later), (before_s > 0, after_s < end_s)))

    return [tuple(groups(own)) for own in windows]


def triggered(wn: WaterNetworkModel, brief: Brief, shape: Shape, genes: Genes) -> Operation:
    """`wn` is the model without the controls that these replace."""
    kept, premises = controls_of(wn), period_premises(brief, shape)
    names, rules = {each.name for each in kept}, []
    banned = ((number, period, 1, None) for number, period in np.argwhere(shape.is_banned(brief)))
    for number, period, is_off, level_m in (*shape.ruled_m(genes, brief), *banned):
        watch, when = shape.watches[number], premises[period]
        if level_m is not None:
            when += (level_premise(brief.stores[watch.store].id, level_m, is_stop=bool(is_off)),)
        label = f"{('on', 'off')[is_off]}_{period + 1}_{brief.switches[watch.switch].id}"
        names.add(name := unused_name(label, names))
        then = switched(wn, brief.switches[watch.switch], 0.0 if is_off else watch.value)
        rules.append(Control(name, True, when, (then,)))
    start = timed(
        wn, brief.switches, shape.at_start(genes), [each.switch for each in shape.watches]
    )
    step_s = (
        None
        if any(each.is_rule for each in kept)
        else min(MINUTE_S, int(wn.options.time.hydraulic_timestep))
    )
    return replace(start, controls=(*start.controls, *rules), rule_step_s=step_s)
