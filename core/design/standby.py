"""The pipes of which a day says nothing, as they wait for another."""

from __future__ import annotations

from itertools import compress

import networkx as nx
from wntr.network import WaterNetworkModel

from ..hydraulics.simulation import Run

_IDLE_M3S = 1e-5  # EPANET lets a little through a shut pump


def standby_pipes(wn: WaterNetworkModel, run: Run) -> set[str]:
    """Those that are shut all day, and the idle links as far as they reach from an idle pump."""
    most_m3s = dict(zip(run.pipe_ids, abs(run.flow_m3s).max(axis=0), strict=True))
    shut = {n for n, p in wn.pipes() if p.initial_status.name == "Closed" and not most_m3s.get(n)}
    is_idle = abs(run.link_flow_m3s).max(axis=0) < _IDLE_M3S
    idle = [wn.get_link(name) for name in compress(run.link_ids, is_idle) if name in wn.links]
    graph = nx.Graph((link.start_node_name, link.end_node_name) for link in idle)
    suctions = {link.start_node_name for link in idle if link.link_type == "Pump"}
    nodes = {node for layer in nx.bfs_layers(graph, suctions) for node in layer}
    return shut | {link.name for link in idle if link.start_node_name in nodes}
