"""Which of the limits that a network misses are beyond the reach of its pipe sizes."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection
from itertools import compress

import networkx as nx

from ...design.verification import Assessment, Verifier
from ...limits.limits import Existing
from ...spec.problems import Problem
from .choosing import Selection

_OF_PRESSURE = ("pressure_low", "fire_pressure_low", "loading_pressure_low")
_OF_PIPES = ("headloss_high", "velocity_high")
# Up to this share of the junctions or pipes, misses are the odd faults of a real network. Beyond
# it, the limit or the catalogue does not suit the network, and the user should hear of that.
_ODD_SHARE = 0.5
_NEARLY = 1.1


def inherited_violations(
    baseline: Assessment, largest: Assessment, selection: Selection, verifier: Verifier
) -> Existing:
    """Those that the network came with, and that it keeps with its sized pipes at their largest.

    Pressure that is too high is not among them, as it is smaller pipes that cure it. With
    placeholders the network is yet to be designed, and no lack of capacity is an old fault.
    """
    remaining = {(each.code, each.element): each.values["value"] for each in largest.violations}
    sized, has_sizes = {*selection.pipes, *selection.parallels.values()}, not selection.placeholders
    by_name = {*verifier.limits.min_pressures_m, *verifier.limits.max_pressures_m}
    found = [p for p in baseline.violations if (p.code, p.element) in remaining]
    run, reached = baseline.run, _reached(largest, sized)
    customers = set(compress(run.junction_ids, run.has_demand))
    counts = Counter(p.code for p in found if p.layer == "pipes" or p.element in customers)
    came_with = {}
    for each in found:
        if each.code in _OF_PRESSURE:
            is_odd = each.element not in customers or (
                bool(run.tank_ids) and counts[each.code] <= _ODD_SHARE * len(customers)
            )
            is_inherited = each.element not in reached or (has_sizes and is_odd)
        elif each.code in _OF_PIPES:
            is_odd = counts[each.code] <= _ODD_SHARE * len(run.pipe_ids)
            is_inherited = each.element not in sized or (has_sizes and is_odd)
        else:
            is_inherited = each.code != "pressure_high"
        key, value = (each.code, each.element), each.values["value"]
        if each.code in _OF_PIPES and verifier.prices.prices_existing_assets:
            # In a plan it is laid anyway, so it comes as near to its limit as it can.
            value = min(value, remaining[key] * _NEARLY) if each.element in sized else value
        if is_inherited:
            came_with[key] = value
    came_with |= _too_high_for_any_pipe(baseline)
    # A limit that the study sets for one junction by name is no old fault.
    asked = {(code, name) for code in ("pressure_low", "pressure_high") for name in by_name}
    return {key: value for key, value in came_with.items() if key not in asked}


def in_doubt(inherited: Existing) -> set[tuple[str, str]]:
    """A pipe may be strained just because the others are large, as between two reservoirs."""
    return {key for key in inherited if key[0] in _OF_PIPES}


def beyond_capacity(largest: Assessment, nearest: Assessment, inherited: Existing) -> list[Problem]:
    """What the largest pipes miss, and so do the sizes nearest to the network's own.

    What the largest alone miss is their doing: they may drain a tank, or run a pump off its curve.
    """
    also = {(each.code, each.element) for each in nearest.violations} - inherited.keys()
    missed = (each for each in largest.violations if (each.code, each.element) in also)
    return [each for each in missed if each.code in (*_OF_PRESSURE, *_OF_PIPES)]


def _reached(largest: Assessment, sized: Collection[str]) -> set[str]:
    """The nodes whose water passes a sized pipe at the peak."""
    run, wn, graph = largest.run, largest.model, nx.DiGraph()
    for name, flow_m3s in zip(run.link_ids, run.link_flow_m3s[run.peak].tolist(), strict=True):
        link = wn.get_link(name)
        above, below = (link.start_node_name, link.end_node_name)[:: 1 if flow_m3s > 0 else -1]
        if flow_m3s and below not in run.tank_ids:
            graph.add_edge(0 if name in sized else above, below)
    return set(nx.descendants(graph, 0)) if 0 in graph else set()


def _too_high_for_any_pipe(baseline: Assessment) -> dict[tuple[str, str], float]:
    """At night little flows, and no pipe that serves the peak takes away the head of its source."""
    demand_m3s = baseline.run.outflow_m3s[:, baseline.run.has_demand].sum(axis=1)
    if demand_m3s.min() > 0.9 * demand_m3s.max():
        return {}
    high = (each for each in baseline.violations if each.code == "pressure_high")
    return {(each.code, each.element): each.values["value"] for each in high}
