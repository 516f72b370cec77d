"""Takes pumps and tanks out of a model, and with them the controls that need them."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import replace

from wntr.network import LinkStatus, WaterNetworkModel

from ..network.control_text import control_sections
from ..network.controls import Control, action
from ..network.held_controls import controls_of, set_controls
from ..network.origin import origin
from ..network.versions import portable_units
from ..spec.problems import Problem, problem


def release_links(
    wn: WaterNetworkModel,
    names: Collection[str],
    notes: list[Problem],
    code: str = "control_replaced",
) -> None:
    """Take links out of every action of a control or rule. A rule's other actions stay."""
    if not names:
        return
    kept = []
    for control in controls_of(wn):
        then, otherwise = (
            tuple(each for each in actions if each.name not in names)
            for actions in (control.then, control.otherwise)
        )
        released = sorted(acted_on(control).intersection(names))
        if not control.enabled or not released:
            kept.append(control)
            continue
        label = f"RULE {control.name}"
        if not control.is_rule:  # its name is only a number
            (label,) = control_sections([control], wn, portable_units(wn), 6)["CONTROLS"]
        for name in released:
            layer = wn.get_link(name).link_type.lower() + "s"
            notes.append(problem(code, name, layer, control=label))
        if then or otherwise:
            # A rule must have a THEN, and EPANET does nothing for this one.
            then = then or (action(otherwise[0].name, "ACTIVE"),)
            kept.append(replace(control, then=then, otherwise=otherwise))
    set_controls(wn, kept)


def acted_on(control: Control) -> set[str]:
    return {each.name for each in (*control.then, *control.otherwise)}


def watches(control: Control, nodes: Collection[str], links: Collection[str]) -> bool:
    watched = {"NODE": nodes, "LINK": links}
    return any(each.name in watched.get(each.space, ()) for each in control.conditions)


def set_statuses(wn: WaterNetworkModel, statuses: Mapping[str, str], notes: list[Problem]) -> None:
    """Opens or shuts links for good. A link that is not in the model lies in another segment."""
    here = {name: status for name, status in statuses.items() if name in wn.links}
    release_links(wn, here, notes, "control_dropped")
    for name, status in here.items():
        wn.get_link(name).initial_status = LinkStatus[status]


def risers_of(wn: WaterNetworkModel, tanks: Collection[str]) -> dict[str, str]:
    """The pipe that is each tank's only link. The other tanks have water pass through them."""
    links = {tank: wn.get_links_for_node(tank) for tank in tanks}
    return {
        tank: names[0]
        for tank, names in links.items()
        if len(names) == 1 and wn.get_link(names[0]).link_type == "Pipe"
    }


def retire(
    wn: WaterNetworkModel,
    pumps: Collection[str],
    tanks: Collection[str],
    stranded: Collection[str],
    notes: list[Problem],
) -> None:
    """A tank goes with its riser. One that water passes through becomes a junction."""
    if not (pumps or tanks):
        return
    risers = risers_of(wn, tanks)
    nodes, removed = {*tanks, *stranded}, {*risers, *stranded}
    links = {*pumps, *(link for name in removed for link in wn.get_links_for_node(name))}
    release_links(wn, links, notes, "control_dropped")
    set_controls(
        wn, [c for c in controls_of(wn) if not (watches(c, nodes, links) or acted_on(c) & links)]
    )
    for name in sorted(links):
        remove_link(wn, name)
    for name, source in list(wn.sources()):
        if source.node_name in nodes:
            wn.remove_source(name)
    if wn.options.quality.trace_node in removed:
        wn.options.quality.parameter, wn.options.quality.trace_node = "NONE", None
    for name in sorted(nodes):
        if name in removed:
            wn.remove_node(name, force=True)
        else:
            _to_junction(wn, name)


def remove_link(wn: WaterNetworkModel, name: str) -> None:
    if getattr(link := wn.get_link(name), "speed_pattern_name", None):
        link.speed_pattern_name = None  # with one, WNTR leaves the pump on its lists
    wn.remove_link(name, force=True)


def _to_junction(wn: WaterNetworkModel, name: str) -> None:
    tank = wn.get_node(name)
    links = [wn.get_link(link) for link in wn.get_links_for_node(name)]
    ends = [(link, end) for link in links for end in ("start", "end")]
    ends = [(link, end) for link, end in ends if getattr(link, f"{end}_node") is tank]
    # The ground under a tower is not in the model, but its pipes lead to junctions that are on it.
    around = [node for link in links for node in (link.start_node, link.end_node)]
    ground_m = max(
        (n.elevation for n in around if n.node_type == "Junction"), default=tank.elevation
    )
    for link in links:
        wn._node_reg.remove_usage(name, (link.name, link.link_type))
    wn.remove_node(name, force=True)
    wn.add_junction(name, elevation=min(tank.elevation, ground_m), coordinates=tank.coordinates)
    for link, end in ends:
        setattr(link, f"_{end}_node", wn.get_node(name))
        wn._node_reg.add_usage(name, (link.name, link.link_type))
    origin(wn).comments.pop(("nodes", name), None)
