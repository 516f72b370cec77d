"""Finds the parts of a network that water cannot reach. The model may have other faults."""

from __future__ import annotations

from collections.abc import Mapping

import networkx as nx

from ..spec.problems import Problem, problem
from ..spec.text import listing, parse_number
from .sections import LINK_SECTIONS, NODE_SECTIONS, Sections, named_elements, words


def flow_graph(sections: Sections) -> nx.MultiDiGraph:
    """An edge, keyed by its link, for each way in which water may ever flow."""
    status = {cells[0]: cells[-1].upper() for cells in map(words, sections["STATUS"]) if cells}
    controlled = {
        cells[position]
        for cells in map(words, sections["CONTROLS"] + sections["RULES"])
        for position, kind in named_elements(cells)
        if kind == "links"
    }
    graph = nx.MultiDiGraph()
    graph.add_nodes_from(_node_layers(sections))
    for section, (name, start, end, *rest) in _links(sections):
        flags = {word.upper() for word in rest} | {status.get(name, "")}
        if "CLOSED" in flags and name not in controlled and "PATTERN" not in flags:
            continue
        graph.add_edge(start, end, key=name)
        regulates = flags & {"PRV", "PSV"} and "OPEN" not in flags
        if section != "PUMPS" and "CV" not in flags and not regulates:
            graph.add_edge(end, start, key=name)
    return graph


def unreachable_parts(
    sections: Sections, users_ids: Mapping[tuple[str, str], str] | None = None
) -> list[Problem]:
    layers = _node_layers(sections)
    places = {
        cells[0]: (x, y)
        for cells in map(words, sections["COORDINATES"])
        if len(cells) > 2 and (x := _number(cells[1]), y := _number(cells[2]))
    }
    order = {name: position for position, name in enumerate(layers)}

    def named(kind: str, names: list[str]) -> list[str]:
        return [(users_ids or {}).get((kind, name), name) for name in names]

    def report(code: str, part: set[str], **values: str) -> Problem:
        names = sorted(part, key=order.__getitem__)
        shown = named("nodes", names)
        place = places.get(names[0])
        return problem(code, shown[0], layers[names[0]], place, nodes=listing(shown), **values)

    stores = {name for name, layer in layers.items() if layer != "junctions"}
    if not stores:
        return [problem("source_missing")] if layers else []
    links = [cells[:3] for _, cells in _links(sections) if set(cells[1:3]) <= layers.keys()]
    drawn = nx.Graph((start, end) for _, start, end in links)
    drawn.add_nodes_from(layers)
    islands = [p for p in nx.connected_components(drawn) if not p & stores or len(p) == 1]
    found = [report("cut_off", island) for island in islands]

    demands = [(cells[0], cells[2]) for cells in map(words, sections["JUNCTIONS"]) if cells[2:]]
    demands += [(cells[0], cells[1]) for cells in map(words, sections["DEMANDS"]) if cells[1:]]
    customers = {name for name, demand in demands if _number(demand) > 0}
    wells = {name for name, demand in demands if _number(demand) < 0} & layers.keys()
    fed = {node for step in nx.bfs_layers(flow_graph(sections), [*stores, *wells]) for node in step}
    dry = drawn.subgraph(set(layers).difference(fed, *islands))
    for part in nx.connected_components(dry):
        if part & customers:
            ways_in = [name for name, start, end in links if (start in part) != (end in part)]
            found.append(report("shut_off", part, links=listing(named("links", ways_in))))
    return found


def _number(text: str) -> float:
    return parse_number(text) or 0.0


def _node_layers(sections: Sections) -> dict[str, str]:
    return {
        cells[0]: section.lower()
        for section in NODE_SECTIONS
        for cells in map(words, sections[section])
        if cells
    }


def _links(sections: Sections) -> list[tuple[str, list[str]]]:
    return [
        (section, cells)
        for section in LINK_SECTIONS
        for cells in map(words, sections[section])
        if len(cells) >= 3
    ]
