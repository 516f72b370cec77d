"""A timetable as ordinary EPANET controls."""

from __future__ import annotations

from collections.abc import Container, Sequence

from wntr.network import WaterNetworkModel

from ..design.operation import Operation
from ..network.controls import Clause, Control, action
from ..network.held_controls import controls_of
from ..network.versions import portable_units
from ..spec.units import DAY_S, MINUTE_S
from .plant import ControlledLink
from .timetable import Timetable


def switched(wn: WaterNetworkModel, link: ControlledLink, value: float) -> Clause:
    """The action that sets a link to a value of a timetable."""
    if isinstance(command := link.command(value), float) and not link.is_pump:
        command *= portable_units(wn).setting(wn.get_link(link.id).valve_type)
    return action(link.id, command)


def rule_step_s(wn: WaterNetworkModel) -> int | None:
    """The step for new rules. None where the model has rules of its own, which keep theirs."""
    has_rules = any(each.is_rule for each in controls_of(wn))
    return None if has_rules else min(MINUTE_S, int(wn.options.time.hydraulic_timestep))


def timed(
    wn: WaterNetworkModel,
    links: Sequence[ControlledLink],
    table: Timetable,
    only_at_start: Container[int] = (),
) -> Operation:
    """The controls that follow a timetable. A day's go by the clock, and so repeat.

    The links whose numbers are in `only_at_start` are set once, and then left to other controls.
    """
    is_daily, controls = table.horizon_s == DAY_S, list[Control]()
    again = [(table.horizon_s, n, value) for n, value in enumerate(table.modes[0].tolist())]
    for time_s, number, value in (*table.changes(), *again):
        link, is_once = links[number], number in only_at_start
        is_new = 0 < time_s < table.horizon_s or value != table.modes[-1, number]
        is_plain = value in (0, 1) and link.setting is None  # its status says as much
        is_needed = is_new or (not time_s and (is_once or not is_plain))
        if not is_needed or (is_daily and time_s == DAY_S):
            continue
        when = "TIME", time_s
        if is_daily and not is_once:
            when = "CLOCKTIME", (time_s + int(wn.options.time.start_clocktime)) % DAY_S
        premise = Clause("SYSTEM", "", when[0], "=", float(when[1]))
        name = f"schedule {len(controls) + 1}"
        controls.append(Control(name, False, ((premise,),), (switched(wn, link, value),)))
    names = tuple(each.id for each in links)
    controls.sort(key=lambda each: names.index(each.then[0].name))
    statuses = zip(links, table.modes[0].tolist(), strict=True)
    return Operation(
        names,
        tuple((each.id, value > 0) for each, value in statuses if each.setting is None),
        tuple(controls),
    )
