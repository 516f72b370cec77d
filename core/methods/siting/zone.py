"""Whether a network is one pumped zone, and which of its junctions the pump feeds."""

from __future__ import annotations

from dataclasses import dataclass

import networkx as nx
import numpy as np
from wntr.network import WaterNetworkModel

from ...network.connectivity import flow_graph
from ...network.inp import inp_sections
from ...network.origin import origin
from ...network.timeline import total_demand_m3s, whole_hour_step_s
from ...spec.problems import Problem, problem
from ...spec.study import Study
from ...spec.units import DAY_S

_REGULATING_VALVES = ("PRV", "PSV", "FCV")


@dataclass(frozen=True)
class Zone:
    pump: str
    lifted: frozenset[str]
    behind_valves: frozenset[str]
    has_bypass: bool  # water may get into it past the pump


def pumped_zone(wn: WaterNetworkModel) -> Zone:
    name, pump = next(wn.pumps())
    graph = flow_graph(inp_sections(wn, "LPS"))
    graph.remove_edges_from([edge for edge in graph.edges(keys=True) if edge[2] == name])
    lifted = {pump.end_node_name, *nx.descendants(graph, pump.end_node_name)}
    has_bypass = any(start not in lifted for start, _ in graph.in_edges(lifted))
    valves = {valve for valve, link in wn.valves() if link.valve_type in _REGULATING_VALVES}
    graph.remove_edges_from([edge for edge in graph.edges(keys=True) if edge[2] in valves])
    unregulated = {pump.end_node_name, *nx.descendants(graph, pump.end_node_name)}
    return Zone(name, frozenset(lifted), frozenset(lifted - unregulated), has_bypass)


def candidate_junctions(wn: WaterNetworkModel, study: Study) -> list[str]:
    wanted = set(study["tank.sites"] or ())
    users_id = origin(wn).users_id
    return [n for n in wn.junction_name_list if not wanted or users_id("junctions", n) in wanted]


def reasons_not_to_site(wn: WaterNetworkModel, study: Study) -> list[Problem]:
    known = {origin(wn).users_id("junctions", name) for name in wn.junction_name_list}
    unknown = [problem("site_unknown", n) for n in study["tank.sites"] or () if n not in known]
    return unknown + _reasons_in_network(wn)


def _reasons_in_network(wn: WaterNetworkModel) -> list[Problem]:
    counts = {"pumps": wn.num_pumps, "reservoirs": wn.num_reservoirs, "tanks": wn.num_tanks}
    if tuple(counts.values()) == (0, 1, 0):
        return [problem("pump_missing")]
    if tuple(counts.values()) != (1, 1, 0):
        return [problem("needs_partitioning", **counts)]
    zone = pumped_zone(wn)
    if zone.lifted & {*wn.reservoir_name_list, wn.get_link(zone.pump).start_node_name}:
        return [problem("pump_bypassed", zone.pump, "pumps")]
    times_s = np.arange(0, max(int(wn.options.time.duration), DAY_S), whole_hour_step_s(wn))
    if total_demand_m3s(wn, times_s, zone.lifted).sum() <= 0:
        return [problem("demand_missing", zone.pump, "pumps")]
    return []
