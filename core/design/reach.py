"""A bound on the pressure that a network's own sources, tanks and pumps can give."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import compress
from math import inf

import networkx as nx
from wntr.network import WaterNetworkModel
from wntr.network.elements import HeadPump

from ..hydraulics.pump_curves import as_lines
from ..hydraulics.results import HydraulicResults
from ..limits.limits import LOW_PRESSURE_CODES, Miss
from ..network.zones import graph_without_pumps
from ..spec.problems import Problem, problem
from .verification import Assessment


def out_of_reach(design: Assessment) -> Iterator[Problem]:
    """Its low pressures that no size of pipe and no way of pumping could end, each saying so."""
    if not (low := [each for each in design.problems if each.code in LOW_PRESSURE_CODES]):
        return
    heads_m = _highest_heads_m(design.model, design.run)
    for each in low:
        most_m = heads_m[each.element] - design.model.get_node(each.element).elevation
        if -inf < most_m < each.values["limit"]:
            cause = problem("pressure_out_of_reach", value=most_m)
            yield replace(each, sequels=(*each.sequels, cause))


def with_reach(design: Assessment, shown: Mapping[Miss, Problem]) -> Iterator[Problem]:
    """Those, at the tighter bounds that a method has `shown` for any of them."""
    for each in out_of_reach(design):
        yield replace(shown.get((each.code, each.element), each), sequels=each.sequels)


def _highest_heads_m(wn: WaterNetworkModel, run: HydraulicResults) -> dict[str, float]:
    """By node, its head if tanks were full, pumps ran against a shut valve and nothing was lost."""
    graph = graph_without_pumps(wn)
    zone = {name: n for n, names in enumerate(nx.connected_components(graph)) for name in names}
    seen_m = dict(zip(run.node_ids, run.head_m.max(axis=0).tolist(), strict=True))
    own_m = {name: seen_m[name] for name in run.reservoir_ids}
    own_m |= {name: tank.elevation + tank.max_level for name, tank in wn.tanks()}
    own_m |= dict.fromkeys(compress(run.junction_ids, (run.outflow_m3s < 0).max(axis=0)), inf)
    heads_m = dict.fromkeys(zone.values(), -inf)
    for name, head_m in own_m.items():
        heads_m[zone[name]] = max(heads_m[zone[name]], head_m)
    lifts_m: dict[tuple[int, int], float] = {}
    for name, speed in zip(run.pump_ids, run.pump_speed.max(axis=0).tolist(), strict=True):
        pump = wn.get_link(name)
        ends = zone[pump.start_node_name], zone[pump.end_node_name]
        lift_m = _shut_off_m(pump) * max(1.0, speed) ** 2 if pump.pump_type == "HEAD" else inf
        # Within one zone, pumps may stand in a row.
        lifts_m[ends] = (sum if ends[0] == ends[1] else max)([lifts_m.get(ends, 0.0), lift_m])
    for _ in lifts_m:  # no water passes more stations than there are
        for (inlet, outlet), lift_m in lifts_m.items():
            if heads_m[inlet] > -inf:
                heads_m[outlet] = max(heads_m[outlet], heads_m[inlet] + lift_m)
    return {name: heads_m[number] for name, number in zone.items()}


def _shut_off_m(pump: HeadPump) -> float:
    (flow_1, head_1), (flow_2, head_2), *_ = as_lines(tuple(pump.get_pump_curve().points))
    return float(head_1 + flow_1 * (head_1 - head_2) / (flow_2 - flow_1))
