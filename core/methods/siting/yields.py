"""Keeps a segment's new inlets within the yields of their sources."""

from __future__ import annotations

from collections.abc import Container, Mapping
from dataclasses import replace
from math import inf

import numpy as np
from wntr.network import WaterNetworkModel

from ...design.sources import daily_yields_m3
from ...hydraulics.project import Floats
from ...limits.limits import Limits
from ...segments.segments import Segment
from ...spec.units import DAY_S
from .pumping_hours import allowed_shape
from .zone import HeldSupply

_USED_SHARE = 0.97  # of a yield, as a flow drifts with the level in the tank


def within_yields(
    supply: HeldSupply, wn: WaterNetworkModel, limits: Limits, segment: Segment, mean_m3s: float
) -> HeldSupply:
    """The supply with what a source cannot give shared among the other inlets, if they can."""
    peak = allowed_shape(wn, limits, [name for name in supply.shares if name in wn.links]).max()
    mains = {valve.id: valve.pipe for valve in supply.changes.valves}
    links = {mains.get(name, name): share for name, share in supply.shares.items()}
    flow_m3s, daily_m3s = inlet_yields_m3s(wn, limits, links, segment.nodes - segment.intake).T
    most = np.minimum(flow_m3s / peak, daily_m3s) / max(mean_m3s, 1e-9)
    shares = np.array(list(links.values()))
    if (shares <= most).all() or not most.any():
        return supply
    if most.sum() <= 1:  # with no margin, it may still do
        shares = most / most.sum()
    else:
        is_full = np.zeros(len(shares), bool)
        while (shares > most).any():
            is_full |= shares > most
            scale = (1 - most[is_full].sum()) / shares[~is_full].sum()
            shares = np.where(is_full, most, shares * scale)
    pairs = sorted(zip(supply.shares, shares.tolist(), strict=True), key=lambda each: -each[1])
    dry = {name for name, share in pairs if not share}  # their sources give nothing
    changes = replace(
        supply.changes,
        valves=tuple(valve for valve in supply.changes.valves if valve.id not in dry),
        statuses=supply.changes.statuses
        | {mains.get(name, name): "Closed" for name in sorted(dry)},
    )
    return replace(supply, shares={name: s for name, s in pairs if s}, changes=changes)


def inlet_yields_m3s(
    wn: WaterNetworkModel, limits: Limits, shares: Mapping[str, float], served: Container[str]
) -> Floats:
    """A row for each of these links into the `served` nodes: the most that it may draw at any
    time, and as a day's mean. Those on the same sources divide them by their shares."""
    sources = {name: _sources(wn, name, served) for name in shares}
    rows = np.full((len(shares), 2), inf)
    for row, (name, own) in zip(rows, sources.items(), strict=True):
        if own:
            part = shares[name] / sum(shares[n] for n in shares if sources[n] == own)
            flow_m3s = limits.bounds("source_flow_high", own).sum() / 1000
            row[:] = part * flow_m3s, part * sum(daily_yields_m3(limits, own)) / DAY_S
    return np.asarray(_USED_SHARE * rows)


def _sources(wn: WaterNetworkModel, inlet: str, served: Container[str]) -> list[str]:
    """The reservoirs that an inlet draws on. Empty if a tank or another pump feeds it too."""
    link = wn.get_link(inlet)
    seen, queue = set(), [link.start_node, link.end_node]
    while queue:
        node = queue.pop()
        if node.name in seen or (node.name in served and node.node_type != "Reservoir"):
            continue
        seen.add(node.name)
        links = [wn.get_link(name) for name in wn.get_links_for_node(node.name)]
        is_lifted = any(each.link_type == "Pump" and each.end_node is node for each in links)
        if node.node_type == "Tank" or is_lifted:
            return []
        if node.node_type == "Junction":
            passed = (each for each in links if each.link_type != "Pump")
            queue += [end for each in passed for end in (each.start_node, each.end_node)]
    return sorted(seen.intersection(wn.reservoir_name_list))
