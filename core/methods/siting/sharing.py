"""Splits a segment's new storage over several sites, adding one at a time."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from math import sqrt
from typing import Any

import networkx as nx

from ...design.changes import Changes
from ...land.site import Site
from ...spec.problems import Problem, problem
from .bench import Bench, Option, Way
from .brief import Sited

_DISTRICTS = 8  # the next tank is tried at the cheapest site of each


def shared_storage(
    bench: Bench, way: Way, options: list[Option], sited: Iterable[Sited], problems: list[Problem]
) -> list[Option]:
    """The options, with the one that has a new tank and new inlets split as the study asks."""
    held = [
        o
        for o in options
        if o.found.changes.tanks and (o.found.changes.pumps or o.found.changes.valves)
    ]
    if not held or not held[0].found.feasible:
        return options
    study, best = way.brief.terms.prices.study, held[0]
    workable = sorted(
        (d for d in sited if not d.keeps_pumps and d.reason is None), key=lambda d: d.score
    )
    sites = [each.site for each in workable if each.site]
    values: dict[str, Any] = {"count": study.tank.count, "currency": study.finance.currency}
    for _ in range(study.tank.count - 1):
        tuned = (way.tuner.tuned(_with_another(bench, best, site)) for site in _spread(best, sites))
        split = [
            bench.option(found, way.brief.terms) for found in tuned if found and found.feasible
        ]
        if not split:
            problems.append(problem("split_failed", bench.segment.id, "segments", **values))
            break
        best = min(split, key=lambda each: each.score)
    else:
        if (extra := best.cost.tae - held[0].cost.tae) > 0:
            problems.append(
                problem("split_dearer", bench.segment.id, "segments", extra=extra, **values)
            )
    return [best if each is held[0] else each for each in options]


def _spread(option: Option, sites: list[Site]) -> Iterator[Site]:
    """The first of the sites in each of a few districts, which lie as far apart as the pipes go."""
    graph = nx.MultiGraph()
    for _, link in option.found.model.links():
        graph.add_edge(link.start_node_name, link.end_node_name, weight=getattr(link, "length", 0))
    taken = {tank.node for tank in option.found.changes.tanks}
    sites, centres = [site for site in sites if site.node not in taken], set(taken)
    for _ in range(min(_DISTRICTS, len(sites))):
        distances_m = nx.multi_source_dijkstra_path_length(graph, centres)
        centres.add(max((site.node for site in sites), key=lambda node: distances_m.get(node, 0)))
    for _, district in sorted(nx.voronoi_cells(graph, centres).items()):
        yield from [site for site in sites if site.node in district][:1]


def _with_another(bench: Bench, option: Option, site: Site) -> Changes:
    """It starts at the head that its junction has, and the tanks share their volume evenly."""
    changes, run = option.found.changes, option.found.run
    first, count = changes.tanks[0], len(changes.tanks) + 1
    floor_m = float(run.head_m[0, run.node_ids.index(site.node)]) - first.init_level_m
    another = replace(
        first,
        id=bench.unused(f"TANK{count}"),
        riser_id=bench.unused(f"RISER{count}"),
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
