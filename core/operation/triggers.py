"""Level triggers: the tank that a link watches, its levels, and the controls that they make."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np
from wntr.network import WaterNetworkModel

from ..design.operation import Operation
from ..hydraulics.project import Flags, Floats
from ..hydraulics.results import HydraulicResults
from ..network.controls import Clause, Control
from ..network.held_controls import controls_of
from ..segments.segments import Partition
from ..spec.units import DAY_S
from .controls import switched, timed
from .plant import LEAST_BAND, ControlledLink, LevelTrigger
from .timetable import Timetable, as_run

_UNREACHED_M = 0.1  # beyond the levels of a run, for a trigger that never acted in it


def control_levels(wn: WaterNetworkModel, link: str) -> Iterator[tuple[str, bool, float]]:
    """The levels in a link's own controls: the tank, whether it stops there, and the level."""
    for control in (each for each in controls_of(wn) if each.enabled):
        for action in (each for each in control.then if each.name == link):
            is_stop = action.value in ("CLOSED", 0)
            for each in control.conditions:
                is_level = each.attribute == "LEVEL" and each.name in wn.tank_name_list
                if is_level and (">" if is_stop else "<") in each.relation:
                    yield each.name, is_stop, float(each.value)


def watched_tank(wn: WaterNetworkModel, partition: Partition, links: Sequence[str]) -> str | None:
    """The tank that these links' controls watch, or else the widest of the segment they feed."""
    if watched := [tank for link in links for tank, *_ in control_levels(wn, link)]:
        return watched[0]
    if links[0] not in wn.pump_name_list:
        return None
    nodes = partition.of_node[wn.get_link(links[0]).end_node_name].nodes
    tanks = [tank for name, tank in wn.tanks() if name in nodes and tank.max_level > tank.min_level]
    return max(tanks, key=lambda tank: tank.diameter).name if tanks else None


def switching_levels_m(
    level_m: Floats, is_on: Flags, is_counted: Flags | bool = True, *, is_cyclic: bool = False
) -> tuple[float, float]:
    """The highest levels at which a run started a link, and at which it stopped it.

    The arrays are by instant. Where it did neither, the level is one that the run never reached.
    `is_cyclic` joins the run's end to its beginning.
    """
    was_on = np.append(is_on[-2] if is_cyclic else is_on[0], is_on[:-1])
    is_turn = (is_on != was_on) & is_counted
    is_turn[-1] = False
    starts_m, stops_m = level_m[is_turn & is_on], level_m[is_turn & ~is_on]
    below_m = level_m[~is_on & is_counted].min(initial=level_m.max()) - _UNREACHED_M
    above_m = level_m[is_on & is_counted].max(initial=level_m.min()) + _UNREACHED_M
    return max(starts_m.tolist(), default=below_m), max(stops_m.tolist(), default=above_m)


def trigger_as_run(
    wn: WaterNetworkModel, run: HydraulicResults, link: ControlledLink, tank: str
) -> LevelTrigger:
    """The trigger on that tank which works a link most nearly as a run did."""
    is_on = as_run(run, [link]).at(run.times_s)[:, 0] > 0
    on_m, off_m = switching_levels_m(run.tank_level_m[:, run.tank_ids.index(tank)], is_on)
    bottom_m, top_m = wn.get_node(tank).min_level, wn.get_node(tank).max_level
    band_m = LEAST_BAND * (top_m - bottom_m)
    off_m = float(np.clip(off_m, bottom_m + band_m, top_m))
    on_m = float(np.clip(on_m, bottom_m, off_m - band_m))
    return LevelTrigger(tank, round(on_m, 3), round(off_m, 3), bool(is_on[0]))


def level_premise(tank: str, level_m: float, *, is_stop: bool) -> tuple[Clause]:
    """The premise that a tank is above the level for stopping, or below that for starting."""
    return (Clause("NODE", tank, "LEVEL", ">" if is_stop else "<", level_m),)


def triggered(
    wn: WaterNetworkModel,
    links: Sequence[ControlledLink],
    triggers: Mapping[str, LevelTrigger],
    table: Timetable | None = None,
) -> Operation:
    """Simple controls that work these links: by level those with a trigger, the rest by `table`.

    `table` has a column for every link, and is needed only if one has no trigger.
    """
    table = table or Timetable.steady(np.zeros(len(links)), DAY_S)
    modes, controls, set_by_timer = table.modes.copy(), list[Control](), []
    for number, link in enumerate(links):
        if (trigger := triggers.get(link.id)) is None:
            continue
        modes[:, number] = link.fastest if trigger.starts_on else 0.0
        if link.setting or modes[0, number] not in (0, 1):  # a status cannot start it so
            set_by_timer.append(number)
        for level_m, value in ((trigger.on_below_m, link.fastest), (trigger.off_above_m, 0.0)):
            premise = level_premise(trigger.tank, level_m, is_stop=not value)
            name = f"trigger {len(controls) + 1}"
            controls.append(Control(name, False, (premise,), (switched(wn, link, value),)))
    start = timed(wn, links, Timetable.of(table.times_s, modes, table.horizon_s), set_by_timer)
    return replace(start, controls=(*start.controls, *controls))
