"""A timetable as ordinary EPANET controls."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Protocol

from wntr.network import WaterNetworkModel

from ..design.operation import Operation
from ..network.controls import Clause, Control, action
from ..network.versions import portable_units
from ..spec.units import DAY_S
from .plant import ControlledLink
from .timetable import Timetable


class Clocked(Protocol):
    @property
    def switches(self) -> Sequence[ControlledLink]: ...

    @property
    def clock_start_s(self) -> int: ...


def switched(wn: WaterNetworkModel, own: ControlledLink, value: float) -> Clause:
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
