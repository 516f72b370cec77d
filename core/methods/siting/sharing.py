"""Splits a segment's new storage over several sites, adding one at a time."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from math import sqrt
from typing import Any

import networkx as nx

from ...design.changes import Changes
from ...land.site import Site
from ...search.deadline import TimedMonitor
from ...spec.problems import Problem, problem
from .segment_model import SegmentModel, SegmentOption, SupplyScheme
from .solver_inputs import SiteDesign

_DISTRICTS = 8  # the next tank is tried at the cheapest site of each


def shared_storage(
    alone: SegmentModel,
    scheme: SupplyScheme,
    options: list[SegmentOption],
    sited: Iterable[SiteDesign],
    problems: list[Problem],
    monitor: TimedMonitor,
) -> list[SegmentOption]:
    """The options, with the one that has a new tank and new inlets split as the study asks."""
    held = [
        o
        for o in options
        if o.design.changes.tanks and (o.design.changes.pumps or o.design.changes.valves)
    ]
    if not held or not held[0].design.feasible:
        return options
    study, best = scheme.inputs.basis.prices.study, held[0]
    workable = sorted(
        (d for d in sited if not d.keeps_pumps and d.reason is None), key=lambda d: d.score
    )
    sites = [each.site for each in workable if each.site]
    values: dict[str, Any] = {"count": study.tank.count, "currency": study.finance.currency}
    for _ in range(study.tank.count - 1):
        repaired = (
            scheme.repair.repaired(_with_another(alone, best, site))
            for site in _spread(best, sites)
            if not monitor.is_late
        )
        split = [
            alone.option(found, scheme.inputs.basis)
            for found in repaired
            if found and found.feasible
        ]
        if not split:
            problems.append(problem("split_failed", alone.segment.id, "segments", **values))
            break
        best = min(split, key=lambda each: each.score)
    else:
        if (extra := best.cost.tae - held[0].cost.tae) > 0:
            problems.append(
                problem("split_dearer", alone.segment.id, "segments", extra=extra, **values)
            )
    return [best if each is held[0] else each for each in options]


def _spread(option: SegmentOption, sites: list[Site]) -> Iterator[Site]:
    """The first of the sites in each of a few districts, which lie as far apart as the pipes go."""
    graph = nx.MultiGraph()
    for _, link in option.design.model.links():
        graph.add_edge(link.start_node_name, link.end_node_name, weight=getattr(link, "length", 0))
    taken = {tank.node for tank in option.design.changes.tanks}
    sites, centres = [site for site in sites if site.node not in taken], set(taken)
    for _ in range(min(_DISTRICTS, len(sites))):
        distances_m = nx.multi_source_dijkstra_path_length(graph, centres)
        centres.add(max((site.node for site in sites), key=lambda node: distances_m.get(node, 0)))
    for _, district in sorted(nx.voronoi_cells(graph, centres).items()):
        yield from [site for site in sites if site.node in district][:1]


def _with_another(alone: SegmentModel, option: SegmentOption, site: Site) -> Changes:
    """The changes with a tank at that site too, which takes an even share of the volume."""
    changes, run = option.design.changes, option.design.run
    first, count = changes.tanks[0], len(changes.tanks) + 1
    floor_m = float(run.head_m[0, run.node_ids.index(site.node)]) - first.init_level_m
    another = replace(
        first,
        id=alone.unused(f"TANK{count}"),
        riser_id=alone.unused(f"RISER{count}"),
        node=site.node,
        elevation_m=floor_m,
        tower_m=floor_m - site.ground_m,
        riser_length_m=first.riser_length_m - first.main_m + site.main_m,
        site=site.id,
        main_m=site.main_m,
        place=site.place,
        land_per_m2=site.land_per_m2,
    )
    diameter_m = first.diameter_m * sqrt((count - 1) / count)
    return replace(
        changes, tanks=tuple(replace(t, diameter_m=diameter_m) for t in (*changes.tanks, another))
    )
