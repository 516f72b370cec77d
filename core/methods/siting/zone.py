"""Readies a segment for new inlets: which they are, what they do without, and what they feed."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import networkx as nx
import numpy as np
from wntr.network import WaterNetworkModel

from ...design.changes import Changes, NewValve
from ...design.retiring import acted_on, risers_of, watches
from ...hydraulics.project import Floats
from ...network.connectivity import flow_graph
from ...network.held_controls import controls_of
from ...network.inp import inp_sections
from ...network.origin import unused_name
from ...segments.cut_out import Recording
from ...segments.segments import NO_FEED_M3S, Feed, Segment

_REGULATING_VALVES = ("PRV", "PSV", "FCV")
_SURELY_MORE = 1.1  # times the inflow
_LEAST_SHARE = 0.002  # an inlet that gives less is no more than a leak through a shut link


@dataclass(frozen=True)
class HeldSupply:
    """A segment's water through inlets that each hold a set share of it."""

    shares: dict[str, float]  # by pump or new valve, the largest first
    changes: Changes  # all that this takes but the new pumps
    dry_links: frozenset[str]  # ways past the stations, which then carry nothing


@dataclass(frozen=True)
class FedZone:
    """The nodes that a segment's inlets feed, and what else bears on their heads."""

    lifted: frozenset[str]
    behind_valves: frozenset[str]
    cut_off: frozenset[str]  # by shut links, from every source
    has_bypass: bool  # water may get into it past the inlets
    has_other_heads: bool  # or out of it, into a reservoir or back to a suction


def held_supply(recording: Recording, segment: Segment, label: str) -> HeldSupply | None:
    """A pump for each station that runs, and a valve on each gravity main. None with neither."""
    wn = recording.wn
    flows_m3s: dict[str, float] = {}
    retired: set[str] = set()
    dry: set[str] = set()
    for station in segment.stations:
        bypasses = _bypasses(segment, station)
        flow_m3s = station.flow_m3s + sum(each.flow_m3s for each in bypasses)
        if station.flow_m3s >= NO_FEED_M3S:
            flows_m3s[station.links[0]] = flow_m3s
            retired.update(station.links[1:])
            dry.update(each.links[0] for each in bypasses)
    valves = []
    for number, (pipe, node, flow_m3s) in enumerate(_gravity_mains(recording, segment, dry), 1):
        if wn.get_link(pipe).link_type != "Pipe":
            return None
        name = unused_name(f"FCV{label}_{number}", {*wn.link_name_list, *wn.node_name_list})
        valves.append(NewValve(name, name, pipe, node, wn.get_link(pipe).diameter, flow_m3s))
        flows_m3s[name] = flow_m3s
    if (total_m3s := sum(flows_m3s.values())) < NO_FEED_M3S:
        return None
    shares = {n: flows_m3s[n] / total_m3s for n in sorted(flows_m3s, key=lambda n: -flows_m3s[n])}
    shut = {name: "Closed" for name in dry if not getattr(wn.get_link(name), "check_valve", False)}
    changes = Changes(valves=tuple(valves), retired_pumps=frozenset(retired), statuses=shut)
    return HeldSupply(shares, _with_orphans(recording, changes), frozenset(dry))


def _bypasses(segment: Segment, station: Feed) -> list[Feed]:
    """The transfers past a station, if it is the largest that draws from that place."""
    beside = [feed for feed in segment.inlets if feed.upstream == station.upstream]
    is_first = station is next(feed for feed in beside if feed.kind == "station")
    return [feed for feed in beside if feed.kind == "transfer" and is_first]


def _gravity_mains(
    recording: Recording, segment: Segment, dry: set[str]
) -> list[tuple[str, str, float]]:
    """Each link that brings water by gravity, with the node that it brings it to and its flow."""
    wn = recording.wn
    own = (name for name in wn.reservoir_name_list if name in segment.nodes - segment.intake)
    links = [link for name in own for link in wn.get_links_for_node(name) if link in segment.links]
    links += [feed.links[0] for feed in segment.inlets if feed.kind == "main"]
    mains = []
    for name in sorted(set(links) - dry):
        link, flow_m3s = wn.get_link(name), float(recording.flow_m3s(name).mean())
        node = link.end_node if flow_m3s > 0 else link.start_node
        if (
            link.link_type != "Pump"
            and node.node_type != "Reservoir"
            and node.name in segment.nodes
        ):
            mains.append((name, node.name, abs(flow_m3s)))
    most_m3s = max([NO_FEED_M3S / _LEAST_SHARE, *(flow_m3s for _, _, flow_m3s in mains)])
    return [main for main in mains if main[2] >= _LEAST_SHARE * most_m3s]


def without_tanks(recording: Recording, segment: Segment, supply: HeldSupply) -> Changes:
    """The supply's changes, with every tank retired and every booster that only filled them."""
    tanks = frozenset(name for name in recording.wn.tank_name_list if name in segment.nodes)
    changes = supply.changes | Changes(retired_tanks=tanks)
    if tanks and segment.boosters:
        changes |= _without_spare_boosters(recording, segment)
    return _with_orphans(recording, changes)


def _without_spare_boosters(recording: Recording, segment: Segment) -> Changes:
    """The retirement of boosters that serve no one whom the pipes alone do not."""
    wn, run = recording.wn, recording.run
    graph = flow_graph(inp_sections(wn, "LPS", with_map=False))
    graph.remove_edges_from([e for e in graph.edges(keys=True) if e[2] in wn.pump_name_list])
    in_use = set(np.compress(run.outflow_m3s.any(axis=0), run.junction_ids))
    in_use |= {pump.start_node_name for _, pump in wn.pumps()}
    in_use |= {node for link in _crossings(wn, segment) for node in link}
    spare, dry = set(), set()
    for name in segment.boosters:
        ends = wn.get_link(name).start_node_name, wn.get_link(name).end_node_name
        before, beyond = ({node, *nx.descendants(graph, node)} for node in ends)
        if in_use.isdisjoint(beyond - before):
            spare.add(name)
            dry |= beyond - before
    fed = {pump.end_node_name for name, pump in wn.pumps() if name not in spare}
    fed |= (set(graph) - dry).union(wn.reservoir_name_list)
    dry = dry.difference(*nx.bfs_layers(graph, fed))
    return Changes(retired_pumps=frozenset(spare), stranded=frozenset(dry & segment.nodes))


def _crossings(wn: WaterNetworkModel, segment: Segment) -> Iterator[tuple[str, str]]:
    for feed in segment.inlets + segment.outlets:
        for link in map(wn.get_link, feed.links):
            yield link.start_node_name, link.end_node_name


def _with_orphans(recording: Recording, changes: Changes) -> Changes:
    """The changes with a fixed status for each link whose controls watch what is retired."""
    wn = recording.wn
    gone = {*changes.retired_pumps, *risers_of(wn, changes.retired_tanks).values()}
    gone.update(link for name in changes.stranded for link in wn.get_links_for_node(name))
    nodes = changes.retired_tanks | changes.stranded
    controls = [c for c in controls_of(wn) if c.enabled and watches(c, nodes, gone)]
    opened = {a.name for c in controls for a in (*c.then, *c.otherwise) if a.value == "OPEN"}
    statuses = {}
    for name in sorted({name for control in controls for name in acted_on(control)} - gone):
        regulates = wn.get_link(name).link_type == "Valve" and name not in opened
        is_used = np.abs(recording.flow_m3s(name)).max() >= NO_FEED_M3S
        statuses[name] = "Closed" if not is_used else "Active" if regulates else "Open"
    return Changes(statuses=statuses) | changes


def fed_zone(wn: WaterNetworkModel, inlets: list[str]) -> FedZone:
    graph = flow_graph(inp_sections(wn, "LPS", with_map=False))

    def reached_without(links: set[str]) -> set[str]:
        graph.remove_edges_from([edge for edge in graph.edges(keys=True) if edge[2] in links])
        outlets = [wn.get_link(name).end_node_name for name in inlets]
        return {node for layer in nx.bfs_layers(graph, set(outlets)) for node in layer}

    drawing = [
        name for name, j in wn.junctions() if any(d.base_value for d in j.demand_timeseries_list)
    ]
    wet = nx.bfs_layers(graph.to_undirected(as_view=True), [*wn.reservoir_name_list, *drawing])
    cut_off = frozenset(graph).difference(*wet)
    lifted = reached_without(set(inlets))
    has_bypass = any(start not in lifted for start, _ in graph.in_edges(lifted))
    heads = {*wn.reservoir_name_list, *(wn.get_link(name).start_node_name for name in inlets)}
    valves = {valve for valve, link in wn.valves() if link.valve_type in _REGULATING_VALVES}
    behind_valves = frozenset(lifted - reached_without(valves))
    return FedZone(frozenset(lifted), behind_valves, cut_off, has_bypass, bool(lifted & heads))


def blocked_sites(
    wn: WaterNetworkModel, drawn_m3s: Mapping[str, Floats], inflows_m3s: Sequence[Floats]
) -> frozenset[str]:
    """The junctions beyond a one-way link, where those before it draw more than the inlets give.

    No tank there can make that up. `drawn_m3s` is by junction of the zone and by step, and each of
    `inflows_m3s` is a way to run the inlets.
    """
    graph = flow_graph(inp_sections(wn, "LPS", with_map=False))
    actions = (each for control in controls_of(wn) for each in (*control.then, *control.otherwise))
    opened = {each.name for each in actions if each.value == "OPEN"} & {*wn.valve_name_list}
    graph.add_edges_from(
        (link.end_node_name, link.start_node_name) for link in map(wn.get_link, opened)
    )
    parts = nx.condensation(graph.subgraph(drawn_m3s))
    members = dict(parts.nodes(data="members"))
    own_m3s = {part: sum(drawn_m3s[name] for name in names) for part, names in members.items()}
    total_m3s, blocked = sum(own_m3s.values()), set[str]()
    for part, names in members.items():
        before_m3s = total_m3s - sum(own_m3s[each] for each in (part, *nx.descendants(parts, part)))
        if all((before_m3s > _SURELY_MORE * each + NO_FEED_M3S).any() for each in inflows_m3s):
            blocked |= names
    return frozenset(blocked)
