"""The zones whose customers share the same stored water, and what each lacks of its reserve.

A zone between pumps is one of these, unless a valve keeps some of its water from some of them.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import compress

import networkx as nx
import numpy as np
from wntr.network import WaterNetworkModel

from ..costs.outages import emergency_hours
from ..hydraulics.results import NO_FLOW_M3S, HydraulicResults
from ..limits.checks import violation
from ..network.origin import model_ids
from ..segments.tracing import is_one_way
from ..spec.problems import InputError, Problem, problem
from ..spec.service import YIELD_KEYS
from ..spec.units import HOUR_S
from .comparing import in_run
from .service import Service
from .storage import ZoneStorage

Part = frozenset[str]  # nodes between which water can flow both ways
_NOISE = 1e-9


@dataclass(frozen=True)
class ServedZone:
    """Customers, and the tanks whose water reaches them with every pump stopped."""

    storage: ZoneStorage
    head: frozenset[str]  # the nodes from which water can reach all of them
    is_by_gravity: bool  # from a source, which is then their store

    @property
    def shortfall_m3(self) -> float:
        return max(0.0, self.storage.reserve_m3 - self.storage.least_m3)


def served_zones(service: Service) -> list[ServedZone]:
    """Every zone that has customers."""
    wn, run, study = service.model, service.whole.run, service.study
    graph = _parts(wn, run)
    stores = dict(zip(graph, service.storage_of(graph), strict=True))
    hours = _hours(graph, stores)
    sharing = graph.subgraph(hours).to_undirected()
    sharing.remove_edges_from([e for e in graph.edges if hours.get(e[0]) != hours.get(e[1])])
    groups = list(nx.connected_components(sharing))
    by_gravity = _by_gravity(graph, wn, run) if study.given.keys().isdisjoint(YIELD_KEYS) else set()
    outage_s, fire_m3 = HOUR_S * emergency_hours(study, []), service.fire_m3
    at_risk = {part for part in hours if stores[part].demands_m3s} - by_gravity
    zones = []
    wholes = service.storage_of(Part().union(*group) for group in groups)
    for group, storage in zip(groups, wholes, strict=True):
        own = group & at_risk
        reserve_m3 = outage_s * sum(stores[part].demand_m3s for part in own)
        # One fire comes at a time, so a zone below another draws on the reserve of that one.
        if any((nx.ancestors(graph, part) - group).isdisjoint(at_risk) for part in own):
            reserve_m3 += fire_m3
        drawing = (part for part in group if stores[part].demands_m3s)
        head = group.intersection(*(nx.ancestors(graph, part) | {part} for part in drawing))
        storage = replace(storage, reserve_m3=reserve_m3)
        zones.append(ServedZone(storage, Part().union(*(head or group)), not own))
    return zones


def _open_links(wn: WaterNetworkModel, run: HydraulicResults) -> Iterator[tuple[str, str, bool]]:
    """The ends of each pipe and valve that is ever open, and whether water can go back."""
    goes_back = run.link_flow_m3s.min(axis=0) < -NO_FLOW_M3S  # as in a PRV that is held open
    was_open = np.asarray(run.link_is_open.any(axis=0))
    for name, back in compress(zip(run.link_ids, goes_back, strict=True), was_open):
        if name in wn.links and (link := wn.get_link(name)).link_type != "Pump":
            yield link.start_node_name, link.end_node_name, bool(back) or not is_one_way(link)


def _parts(wn: WaterNetworkModel, run: HydraulicResults) -> nx.DiGraph:
    """The parts, with an edge from each to those that it feeds by a PRV or a check valve."""
    links = list(_open_links(wn, run))
    graph = nx.DiGraph([(start, end) for start, end, _ in links])
    graph.add_edges_from((end, start) for start, end, goes_back in links if goes_back)
    graph.add_nodes_from(wn.node_name_list)
    graph.remove_nodes_from(wn.reservoir_name_list)
    parts = nx.condensation(graph)
    return nx.relabel_nodes(parts, {n: Part(nodes) for n, nodes in parts.nodes(data="members")})


def _hours(graph: nx.DiGraph, stores: Mapping[Part, ZoneStorage]) -> dict[Part, float]:
    """How long each part has water, if it is shared as evenly as the valves allow.

    Those that run dry first are the set with the least water for its demand, among the sets that
    no other part can feed. A vertex of the programme is that set. The rest share what is left.
    """
    from scipy.optimize import linprog  # it takes a while to import

    hours, left = dict[Part, float](), graph.copy()
    while any(stores[part].demands_m3s for part in left):
        parts = list(left)
        held_m3 = np.array([stores[part].least_m3 for part in parts])
        hourly_m3 = np.array([HOUR_S * stores[part].demand_m3s for part in parts])
        feeds = nx.incidence_matrix(left, parts, oriented=True).T
        shares, none = [hourly_m3 / hourly_m3.max()], np.zeros(feeds.shape[0])
        weights = linprog(held_m3, feeds, none, shares, [1], method="highs-ds").x
        drawing = list(compress(parts, (weights > _NOISE) & (hourly_m3 > 0)))
        first = {*drawing, *(above for part in drawing for above in nx.ancestors(left, part))}
        is_first = [part in first for part in parts]
        hours |= dict.fromkeys(first, held_m3[is_first].sum() / hourly_m3[is_first].sum())
        left.remove_nodes_from(first)
    return hours


def _by_gravity(graph: nx.DiGraph, wn: WaterNetworkModel, run: HydraulicResults) -> set[Part]:
    """The parts that a source reaches, and that get no water from a pump or a well."""

    def reached(nodes: Collection[str]) -> set[Part]:
        entered = [part for part in graph if not part.isdisjoint(nodes)]
        return {part for layer in nx.bfs_layers(graph, entered) for part in layer}

    sources = set(wn.reservoir_name_list)
    links = ({start, end} for start, end, _ in _open_links(wn, run))
    running = compress(run.pump_ids, run.pump_flow_m3s.max(axis=0) > NO_FLOW_M3S)
    wells = compress(run.junction_ids, run.outflow_m3s.min(axis=0) < -NO_FLOW_M3S)
    pumped = {*wells, *(wn.get_link(name).end_node_name for name in running)}
    return reached({node for ends in links if ends & sources for node in ends}) - reached(pumped)


def asked_zones(service: Service) -> list[ServedZone]:
    """The zones that tank.zones names. Raises InputError if a junction there is in none."""
    if not (asked := service.study.tank.zones):
        return []
    zones, known = served_zones(service), model_ids(service.model, "junctions")
    served = {node for zone in zones for node in zone.storage.nodes}
    if unknown := [name for name in asked if known.get(name) not in served]:
        raise InputError(problem("zone_unknown", name) for name in unknown)
    return [zone for zone in zones if any(known[name] in zone.storage.nodes for name in asked)]


def reserves_short(asked: Sequence[ServedZone], service: Service) -> Iterator[Problem]:
    """The misses of a design in which any customer of those zones lacks the full reserve."""
    customers = {name for zone in asked for name in zone.storage.demands_m3s}
    new = [tank.id for tank in service.whole.changes.tanks]
    for zone in served_zones(service) if asked else ():
        own = zone.storage
        if zone.shortfall_m3 and not customers.isdisjoint(own.demands_m3s):
            name = (*(tank for tank in new if tank in own.tanks), *own.tanks, *own.demands_m3s)[0]
            short = violation("reserve_short", name, own.least_m3, own.reserve_m3)
            short = replace(short, layer="tanks" if own.tanks else "junctions")
            yield in_run(short, "storage", aim=own.reserve_m3)
