"""Which pumps of a model make one station, and which of them have a drive."""

from __future__ import annotations

from collections.abc import Container, Iterator, Sequence
from functools import partial

from wntr.network import WaterNetworkModel

from ..spec.stations import near, side_by_side
from .held_controls import controls_of
from .to_sections import pump_speed


def stations(
    wn: WaterNetworkModel, pumps: Sequence[str] | None = None, links: Container[str] | None = None
) -> list[list[str]]:
    """The pumps that stand side by side: a little pipe joins their suctions, and their outlets.

    Only these `pumps` are grouped and only these `links` join them, if either is given.
    """
    names = wn.pump_name_list if pumps is None else pumps
    ends = {n: (wn.get_link(n).start_node_name, wn.get_link(n).end_node_name) for n in names}
    return side_by_side(ends, partial(_steps, wn, links))


def bypasses(wn: WaterNetworkModel, suction: str, outlet: str) -> list[str]:
    """The pipes and valves that a control or a rule opens to lead water round a station."""
    if outlet not in _near(wn, suction, None):
        return []
    enabled = (each for each in controls_of(wn) if each.enabled)
    switched = {act.name for each in enabled for act in (*each.then, *each.otherwise)}
    return [
        name
        for name in sorted(switched - {*wn.pump_name_list})
        if outlet not in _near(wn, suction, {*wn.link_name_list} - {name})
    ]


def leads_from(wn: WaterNetworkModel, link: str, node: str) -> bool:
    """Whether a link near that node is drawn away from it."""
    others = {*wn.link_name_list} - {link}
    return wn.get_link(link).start_node_name in _near(wn, node, others)


def _near(wn: WaterNetworkModel, start: str, links: Container[str] | None) -> set[str]:
    return near(start, partial(_steps, wn, links))


def _steps(
    wn: WaterNetworkModel, links: Container[str] | None, node: str
) -> Iterator[tuple[str, float]]:
    for link in map(wn.get_link, wn.get_links_for_node(node)):
        if link.link_type != "Pump" and (links is None or link.name in links):
            for end in (link.start_node_name, link.end_node_name):
                yield end, getattr(link, "length", 0.0)


def pumps_with_drives(wn: WaterNetworkModel) -> set[str]:
    """The pumps that a pattern, a control or a rule runs at more than one speed."""
    speeds = {name: {pump_speed(pump)} for name, pump in wn.pumps()}
    for name, pump in wn.pumps():
        if pump.speed_pattern_name:
            speeds[name] = {1.0, *wn.get_pattern(pump.speed_pattern_name).multipliers}
    for control in (each for each in controls_of(wn) if each.enabled):
        for act in (each for each in (*control.then, *control.otherwise) if each.name in speeds):
            # EPANET opens a pump at full speed.
            speeds[act.name].add(act.value == "OPEN" if isinstance(act.value, str) else act.value)
    return {name for name, each in speeds.items() if len(each - {0.0}) > 1}
