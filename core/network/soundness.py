"""What EPANET runs but what cannot be, so that any price or design would be false."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import compress, pairwise
from math import pi, sqrt
from typing import Any

import networkx as nx
import numpy as np
from wntr.network import WaterNetworkModel

from ..hydraulics.project import Flags
from ..hydraulics.results import HydraulicResults
from ..spec.problems import Problem, problem
from ..spec.text import hours_minutes
from .control_text import control_sections
from .held_controls import controls_of
from .origin import origin
from .units import Units
from .zones import graph_without_pumps

_FASTEST = 3.0  # as a share of a pump's rated speed
_EMPTY_M = 0.01
_WIDEST_TANK_M, _DEEPEST_TANK_M = 500.0, 150.0


def impossible_curves(wn: WaterNetworkModel) -> Iterator[Problem]:
    """With one of these not even a simulation means anything."""
    uses = [("volume_curve_falls", n, "tanks", t.vol_curve_name) for n, t in wn.tanks()]
    uses += [("loss_curve_falls", n, "valves", v.headloss_curve_name) for n, v in wn.gpvs()]
    for code, name, layer, curve in (each for each in uses if each[-1]):
        values = [y for _, y in wn.get_curve(curve).points]
        if any(after < before for before, after in pairwise(values)):
            yield problem(code, name, layer, curve=curve)


def unsound_plant(wn: WaterNetworkModel, *, is_fatal: bool) -> list[Problem]:
    """Warnings where the model is only run or converted as it is, and errors if `is_fatal`."""
    found = [*_tanks(wn), *_speeds(wn), *_efficiencies(wn)]
    return [replace(each, severity="error") for each in found] if is_fatal else found


def supply_faults(
    wn: WaterNetworkModel, run: HydraulicResults, is_sized: bool
) -> Iterator[Problem]:
    """A warning if customers are without water in the model's own run, with what causes that.

    Unless every pipe `is_sized`, only a link that never opens is a fault.
    """
    is_dry = (run.cut_off | (run.pressure_m < 0)) & run.has_demand
    if not is_dry.any():
        return
    row = int(is_dry.any(axis=1).argmax())
    said: dict[str, Any] = {
        "count": int(is_dry.any(axis=0).sum()),
        "time": hours_minutes(run.times_s[row]),
    }
    is_cut_off = run.cut_off & run.has_demand
    is_empty = run.tank_level_m[row] < run.tank_range_m[0] + _EMPTY_M
    is_empty &= (run.tank_level_m[row] < run.tank_level_m[0]) | (row == 0)
    sources, ever = run.reservoir_ids, run.link_is_open.max(axis=0)
    if link := _barrier(wn, run, ever, sources, is_cut_off.max(axis=0)):
        yield problem("supply_never_open", *link, None, **said)
    elif pump := _backwards(wn, run, set(compress(run.junction_ids, is_dry.max(axis=0)))):
        yield problem("supply_backwards", pump, "pumps", None, **said)
    elif not is_sized:
        return
    elif is_empty.any():
        yield problem("supply_drained", run.tank_ids[is_empty.argmax()], "tanks", None, **said)
    elif link := _barrier(wn, run, run.link_is_open[row], sources + run.tank_ids, is_cut_off[row]):
        yield problem("supply_shut", *link, None, **said)
    elif not run.choked:  # which has a warning of its own
        lowest = int(np.where(is_dry[row], run.pressure_m[row], np.inf).argmin())
        yield problem("supply_weak", run.junction_ids[lowest], "junctions", None, **said)


def _backwards(wn: WaterNetworkModel, run: HydraulicResults, dry: set[str]) -> str | None:
    """A pump that draws from dry customers whom no source reaches, and lifts to where one does."""
    graph = graph_without_pumps(wn).to_directed()
    graph.add_edges_from((pump.start_node_name, pump.end_node_name) for _, pump in wn.pumps())
    fed = set[str]().union(*nx.bfs_layers(graph, _sources(run)))
    for name, pump in wn.pumps():
        inlet = pump.start_node_name
        if inlet not in fed and pump.end_node_name in fed and dry & nx.ancestors(graph, inlet):
            return str(name)
    return None


def beyond_sources(wn: WaterNetworkModel, run: HydraulicResults) -> set[str]:
    """The nodes that only a pump which never runs joins to a source or a well."""
    may_pass = run.link_is_open.max(axis=0) | ~np.isin(run.link_ids, run.pump_ids)
    return set(run.node_ids) - _joined(wn, run, may_pass, _sources(run))


def _sources(run: HydraulicResults) -> list[str]:
    """The reservoirs and the wells."""
    return [*run.reservoir_ids, *compress(run.junction_ids, (run.outflow_m3s < 0).max(axis=0))]


def _joined(
    wn: WaterNetworkModel, run: HydraulicResults, is_open: Flags, nodes: list[str]
) -> set[str]:
    """The nodes that the open links join to any of these."""
    links = map(wn.get_link, compress(run.link_ids, is_open))
    graph = nx.Graph((each.start_node_name, each.end_node_name) for each in links)
    graph.add_nodes_from(nodes)
    return set[str]().union(*(nx.node_connected_component(graph, name) for name in nodes))


def _barrier(
    wn: WaterNetworkModel, run: HydraulicResults, is_open: Flags, sources: list[str], is_dry: Flags
) -> tuple[str, str] | None:
    """The id and the layer of a shut link that keeps the sources' water from a dry junction."""
    if not is_dry.any():
        return None
    wet = _joined(wn, run, is_open, sources)
    if (dry := next((n for n in compress(run.junction_ids, is_dry) if n not in wet), None)) is None:
        return None
    part, shut = _joined(wn, run, is_open, [dry]), compress(run.link_ids, ~is_open)
    for link in sorted(map(wn.get_link, shut), key=lambda each: each.link_type != "Pump"):
        if (ends := {link.start_node_name, link.end_node_name}) & part and ends & wet:
            return link.name, f"{link.link_type.lower()}s"
    return None


def _tanks(wn: WaterNetworkModel) -> Iterator[Problem]:
    for name in origin(wn).sizeless_tanks:
        yield problem("tank_sizeless", name, "reservoirs")
    for name, tank in wn.tanks():
        width_m = tank.diameter
        if tank.vol_curve_name:
            (low_m, least_m3), *_, (high_m, most_m3) = 2 * wn.get_curve(tank.vol_curve_name).points
            width_m = sqrt(4 / pi * max(most_m3 - least_m3, 0) / ((high_m - low_m) or 1))
        depth_m = tank.max_level - tank.min_level
        if width_m > _WIDEST_TANK_M or depth_m > _DEEPEST_TANK_M:
            yield problem("tank_huge", name, "tanks", width_m=width_m, depth_m=depth_m)


def _speeds(wn: WaterNetworkModel) -> Iterator[Problem]:
    for name, pump in wn.pumps():
        if pump.base_speed > _FASTEST:
            yield _too_fast(name, pump.base_speed, f"SPEED {pump.base_speed:g}")
        if pattern := pump.speed_pattern_name:
            fastest = float(max(wn.get_pattern(pattern).multipliers, default=1))
            if fastest > _FASTEST:
                yield _too_fast(name, fastest, f"PATTERN {pattern}")
    pumps = set(wn.pump_name_list)
    for control in (each for each in controls_of(wn) if each.enabled):
        for change in (*control.then, *control.otherwise):
            speed = 0 if isinstance(change.value, str) else change.value
            if change.name in pumps and speed > _FASTEST:
                lines = control_sections([control], wn, Units(wn, "LPS"))
                yield _too_fast(change.name, speed, (lines["CONTROLS"] or lines["RULES"])[0])


def _too_fast(pump: str, speed: float, text: str) -> Problem:
    return problem("speed_impossible", pump, "pumps", value=speed, text=text)


def _efficiencies(wn: WaterNetworkModel) -> Iterator[Problem]:
    for name, pump in wn.pumps():
        best = wn.options.energy.global_efficiency or 75.0
        if pump.efficiency_curve_name:
            best = max(y for _, y in wn.get_curve(pump.efficiency_curve_name).points)
        if not 1 < best <= 100:
            yield problem("efficiency_unsound", name, "pumps", value=best)
