"""A timetable or level triggers as ordinary EPANET controls and rules."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Protocol

import numpy as np
from wntr.network import WaterNetworkModel

from ...design.operation import Operation
from ...network.controls import Clause, Control, action
from ...network.held_controls import controls_of
from ...network.origin import unused_name
from ...network.versions import portable_units
from ...spec.units import DAY_S, MINUTE_S
from .brief import Brief, Switch
from .plans import Genes
from .timetable import Timetable
from .triggers import Shape

Window = tuple[int, int]


class Clocked(Protocol):
    @property
    def switches(self) -> Sequence[Switch]: ...

    @property
    def clock_start_s(self) -> int: ...


def switched(wn: WaterNetworkModel, own: Switch, value: float) -> Clause:
    if isinstance(command := own.command(value), float) and not own.is_pump:
        command *= portable_units(wn).setting(wn.get_link(own.id).valve_type)
    return action(own.id, command)


def timed(
    wn: WaterNetworkModel, brief: Clocked, table: Timetable, watched: tuple[int, ...] = ()
) -> Operation:
    """A day's timetable goes by the clock, and so repeats. Any other goes by the run's time."""
    is_daily, controls = table.horizon_s == DAY_S, list[Control]()
    again = [(table.horizon_s, s, value) for s, value in enumerate(table.modes[0].tolist())]
    for time_s, s, value in (*table.changes(), *again):
        is_new = 0 < time_s < table.horizon_s or value != table.modes[-1, s]
        is_plain = value in (0, 1) and brief.switches[s].setting is None  # its status says as much
        if (is_daily and time_s == DAY_S) or not (
            is_new or (not time_s and (s in watched or not is_plain))
        ):
            continue
        when = "TIME", time_s
        if is_daily and s not in watched:
            when = "CLOCKTIME", (time_s + brief.clock_start_s) % DAY_S
        premise = Clause("SYSTEM", "", when[0], "=", float(when[1]))
        name = f"schedule {len(controls) + 1}"
        controls.append(
            Control(name, False, ((premise,),), (switched(wn, brief.switches[s], value),))
        )
    controls.sort(key=lambda each: [s.id for s in brief.switches].index(each.then[0].name))
    statuses = zip(brief.switches, table.modes[0].tolist(), strict=True)
    return Operation(
        tuple(each.id for each in brief.switches),
        tuple((each.id, value > 0) for each, value in statuses if each.setting is None),
        tuple(controls),
    )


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
            clauses = [Clause("SYSTEM", "", attribute, "<", float(before_s))] * (before_s > 0)
            clauses += [Clause("SYSTEM", "", attribute, ">=", float(after_s))] * (after_s < end_s)
            if after_s > before_s:
                yield tuple(clauses)

    return [tuple(groups(own)) for own in windows]


def triggered(wn: WaterNetworkModel, brief: Brief, shape: Shape, genes: Genes) -> Operation:
    """`wn` is the model without the controls that these replace."""
    kept, premises = controls_of(wn), period_premises(brief, shape)
    names, rules = {each.name for each in kept}, []
    banned = ((number, period, 1, None) for number, period in np.argwhere(shape.is_banned(brief)))
    for number, period, is_off, level_m in (*shape.ruled_m(genes, brief), *banned):
        watch, when = shape.watches[number], premises[period]
        if level_m is not None:
            when += (
                (Clause("NODE", brief.stores[watch.store].id, "LEVEL", "<>"[is_off], level_m),),
            )
        label = f"{('on', 'off')[is_off]}_{period + 1}_{brief.switches[watch.switch].id}"
        names.add(name := unused_name(label, names))
        then = switched(wn, brief.switches[watch.switch], 0.0 if is_off else watch.value)
        rules.append(Control(name, True, when, (then,)))
    start = timed(wn, brief, shape.at_start(genes), tuple(each.switch for each in shape.watches))
    step_s = (
        None
        if any(each.is_rule for each in kept)
        else min(MINUTE_S, int(wn.options.time.hydraulic_timestep))
    )
    return replace(start, controls=(*start.controls, *rules), rule_step_s=step_s)
