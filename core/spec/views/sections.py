"""The long section between two nodes: its path, the ground, the hydraulic grade and the plant."""

from __future__ import annotations

import heapq
from collections import defaultdict
from collections.abc import Iterator
from itertools import accumulate
from math import inf
from typing import NamedTuple

from ..layers import LINK_LAYERS, NODE_LAYERS
from .charts import Fitting, Grade, LongSection
from .controls import Element
from .reader import ResultReader
from .series import SIDES, Traces, side_name

_SHUT_M = 1e7  # added to a closed pipe, so that a path takes it only where there is no other
_BESIDE_M = 200.0  # a tank is shown if a link no longer than this joins it to the path


class Route(NamedTuple):
    """A way through the network. It has one node more than links."""

    nodes: list[Element]
    links: list[Element]

    @property
    def distances_m(self) -> list[float]:
        return list(accumulate(map(_length_m, self.links), initial=0.0))


def _length_m(link: Element) -> float:
    return float(link.row.get("length_m") or 0.0)


def _elements(result: ResultReader, layers: tuple[str, ...]) -> Iterator[Element]:
    return (Element(layer, row) for layer in layers for row in result.rows(layer))


def shortest_route(result: ResultReader, start: str, end: str) -> Route | None:
    """The shortest way between two nodes, or None if there is none."""
    ways = defaultdict[str, list[tuple[str, float, Element]]](list)
    for link in _elements(result, LINK_LAYERS):
        first, second = link.row["from_node"], link.row["to_node"]
        is_shut = link.layer == "pipes" and link.row["status"] == "closed"
        is_shut = is_shut and (link.row.get("max_flow_lps") or 0) < 0.01  # no control opens it
        ways[first].append((second, _length_m(link) + _SHUT_M * is_shut, link))
        ways[second].append((first, _length_m(link) + _SHUT_M * is_shut, link))
    best_m, came_by, waiting = {start: 0.0}, dict[str, tuple[str, Element]](), [(0.0, start)]
    while waiting and (nearest := heapq.heappop(waiting))[1] != end:
        so_far_m, node = nearest
        for other, length_m, link in ways[node]:
            if so_far_m + length_m < best_m.get(other, inf):
                best_m[other], came_by[other] = so_far_m + length_m, (node, link)
                heapq.heappush(waiting, (best_m[other], other))
    if end not in came_by:
        return None
    names, links = [end], []
    while names[-1] != start:
        node, link = came_by[names[-1]]
        names.append(node)
        links.append(link)
    nodes = {each.row["id"]: each for each in _elements(result, NODE_LAYERS)}
    return Route([nodes[name] for name in reversed(names)], links[::-1])


def long_section(result: ResultReader, route: Route, hour: float | None) -> LongSection:
    """The section at that hour, or with the lowest and the highest grade of the run."""
    size, traces = result.shown.size("m"), Traces(result)
    x, ground_m = [each / size for each in route.distances_m], _ground_m(route)
    grades = []
    for side in SIDES if result.changes_anything or traces.of("times", "hours", SIDES[1]) else [""]:
        heads = zip(x, (_heads_m(traces, node, side, hour) for node in route.nodes))
        if known := [(at, pair) for at, pair in heads if pair]:
            lowest, highest = ([(at, pair[n] / size) for at, pair in known] for n in (0, 1))
            grades.append(Grade(side_name(result, side), lowest, highest))
    if len(grades) == 1:
        grades = [grades[0]._replace(name=result.say("Hydraulic grade"))]
    fittings = [
        Fitting(element.layer, element.row["id"], at, *(each / size for each in heights_m))
        for element, at, heights_m in _fittings(result, route, x, ground_m)
    ]
    least_m = result.settings.get("limits.min_pressure_m")
    ends = {"start": route.nodes[0].row["id"], "end": route.nodes[-1].row["id"]}
    return LongSection(
        result.label("From {start} to {end}: level and distance, m", **ends),
        result.number,
        [(at, each / size) for at, each in zip(x, ground_m)],
        grades,
        fittings,
        (result.say("Grade needed"), least_m / size) if least_m else None,
    )


def _ground_m(route: Route) -> list[float]:
    """A source has only its water level, so its ground is taken to be no higher than the next."""
    levels_m = [_own_ground_m(node) for node in route.nodes]
    return [
        min(levels_m[max(n - 1, 0) : n + 2]) if node.layer == "reservoirs" else levels_m[n]
        for n, node in enumerate(route.nodes)
    ]


def _own_ground_m(node: Element) -> float:
    if node.layer == "reservoirs":
        return float(node.row["head_m"])
    return float(node.row["elevation_m"] - (node.row.get("tower_m") or 0.0))


def _heads_m(
    traces: Traces, node: Element, side: str, hour: float | None
) -> tuple[float, float] | None:
    """The lowest and the highest head of a node, or twice that of the hour."""
    row, base_m = node.row, node.row.get("elevation_m") or 0.0
    if hour is None and node.layer == "junctions":  # which has them from every instant
        least_m, most_m = row.get(f"min_pressure_m{side}"), row.get(f"max_pressure_m{side}")
        return None if least_m is None or most_m is None else (base_m + least_m, base_m + most_m)
    if (trace := traces.of(node.layer, row["id"], side)) is None:
        return None
    values = trace.values if hour is None else [trace.at(hour)]
    return base_m + min(values), base_m + max(values)


def _fittings(
    result: ResultReader, route: Route, x: list[float], ground_m: list[float]
) -> Iterator[tuple[Element, float, tuple[float, float, float]]]:
    """Each with its distance, and the heights of its ground, its floor and its top."""
    places = {node.row["id"]: number for number, node in enumerate(route.nodes)}
    tanks = {row["id"]: Element("tanks", row) for row in result.rows("tanks")}
    at_node = {name: number for name, number in places.items() if name in tanks}
    for link in (each for each in _elements(result, LINK_LAYERS) if _length_m(each) <= _BESIDE_M):
        ends = link.row["from_node"], link.row["to_node"]
        for tank, node in (ends, ends[::-1]):
            if tank in tanks and node in places:
                at_node.setdefault(tank, places[node])
    for name, number in at_node.items():
        floor_m, depth_m = tanks[name].row["elevation_m"], tanks[name].row["max_level_m"]
        yield tanks[name], x[number], (min(ground_m[number], floor_m), floor_m, floor_m + depth_m)
    for number, node in enumerate(route.nodes):
        if node.layer == "reservoirs":
            yield node, x[number], (ground_m[number], node.row["head_m"], node.row["head_m"])
    for number, link in enumerate(route.links):
        if link.layer != "pipes":
            level_m = min(ground_m[number : number + 2])
            yield link, x[number], (level_m, level_m, level_m)
