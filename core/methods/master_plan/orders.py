"""How a plan works its pumps and valves, as an operator reads it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from math import ceil

import numpy as np

from ...answer import Row
from ...design.operation import Operation
from ...design.verification import Assessment
from ...hydraulics.project import Flags
from ...network.controls import Clause
from ...network.origin import origin
from ...results.series import link_values
from ...spec.text import clock_windows
from ...spec.units import DAY_S, HOUR_S, MINUTE_S
from .space import MasterPlan

_MINUTES_S = np.arange(0, DAY_S, MINUTE_S)


def control_rows(plan: MasterPlan, design: Assessment) -> Iterator[Row]:
    """The hours or the levels of each link whose controls are replaced, or added to.

    The controls of new plant, and a timetable's overrides, have tables of their own.
    """
    if (operation := design.changes.operation) is None:
        return
    run, users_id = design.run, origin(design.model).users_id
    period_s = HOUR_S * design.verifier.prices.study.design.period_hours
    times_s = (_MINUTES_S - run.clock_start_s) % DAY_S  # from the start of the run
    for name in dict.fromkeys([*operation.links, *(e.then[0].name for e in operation.controls)]):
        rows = list(_trigger_rows(design, operation, name))
        if name in plan.timetable:
            rows = [{"hours": _hours(np.take(plan.timetable[name], times_s // period_s) > 0)}]
        elif not rows:
            for day in range(days := min(timed_days(operation), int(run.times_s[-1]) // DAY_S)):
                steps = run.times_s.searchsorted(times_s + day * DAY_S, "right") - 1
                values, number = link_values(run, name)[steps], f"({day + 1}) " * (days > 1)
                rows += [
                    {"hours": number + _hours(values == n), "speed": None if n == 1 else n}
                    for n in sorted({*values.tolist()} - {0}, reverse=True)
                ]
        yield from ({"id": users_id("pumps", name)} | row for row in rows or [{"hours": ""}])


def timed_days(operation: Operation) -> int:
    """The days that its timers are written for. One, if the clock repeats them."""
    timers = (c for each in operation.controls for c in each.conditions if c.attribute == "TIME")
    return max([1, *(ceil(float(each.value) / DAY_S) for each in timers)])


def _trigger_rows(design: Assessment, operation: Operation, link: str) -> Iterator[Row]:
    """A link's levels, by the tank that it watches and the hours in which they hold."""
    overrides = [each for each in operation.overrides if each.link == link]
    of_overrides = {(e.node, m) for e in overrides for m in (e.on_below_m, e.off_above_m)}
    rows: dict[tuple[str, str], Row] = defaultdict(dict)
    for control in (each for each in operation.controls if each.then[0].name == link):
        levels = [each for each in control.conditions if each.space == "NODE"]
        if not levels or any((each.name, each.value) in of_overrides for each in levels):
            continue
        is_due = np.all([np.any(list(map(_holds, group)), 0) for group in control.premises], 0)
        row = rows[levels[0].name, "" if is_due.all() else _hours(is_due)]
        setting = control.then[0].value
        row["off_above_m" if setting in ("CLOSED", 0) else "on_below_m"] = levels[0].value
        if link in design.run.pump_ids and setting not in ("CLOSED", "OPEN", 0, 1):
            row["speed"] = setting
    for (tank, hours), row in rows.items():
        yield {"tank": origin(design.model).users_id("tanks", tank), "hours": hours or None} | row


def _holds(clause: Clause) -> Flags:
    """The minutes of the clock at which a condition may hold."""
    if clause.attribute != "CLOCKTIME":
        return np.ones(len(_MINUTES_S), bool)
    is_before = np.less(_MINUTES_S, float(clause.value))
    return is_before if "<" in clause.relation else ~is_before


def _hours(is_on: Flags) -> str:
    """These minutes of the clock as text."""
    turns_s = MINUTE_S * np.flatnonzero(np.diff(is_on, prepend=False, append=False))
    windows_s = [(first, last) for first, last in turns_s.reshape(-1, 2).tolist()]
    return clock_windows(windows_s) if windows_s else ""
