"""Finds the parts of a network that water cannot reach. The model may have other faults."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache

import networkx as nx

from ..spec.problems import Problem, problem
from ..spec.text import listing, parse_number
from .sections import LINK_SECTIONS, NODE_SECTIONS, Sections, named_elements, split_rules, words

Names = set[tuple[str, str]]  # each is "nodes" or "links", and an id

# The sections whose lines start with an id, and what it is the id of.
_SPACES = dict.fromkeys(
    ("JUNCTIONS", "DEMANDS", "EMITTERS", "QUALITY", "SOURCES", "COORDINATES"), "nodes"
)
_SPACES |= dict.fromkeys(("RESERVOIRS", "TANKS", "MIXING"), "nodes")
_SPACES |= dict.fromkeys((*LINK_SECTIONS, "STATUS", "VERTICES", "LEAKAGE"), "links")


def flow_graph(sections: Sections) -> nx.MultiDiGraph:
    """An edge, keyed by its link, for each way in which water may ever flow."""
    status = {cells[0]: cells[-1].upper() for cells in map(words, sections["STATUS"]) if cells}
    controlled = {name for kind, name in _controlled(sections, acting=True) if kind == "links"}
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
    sections: Sections, users_ids: Mapping[tuple[str, str], str], *, drops_customers: bool = False
) -> tuple[list[Problem], Names]:
    """Also the elements of the islands that can be left out: as a rule, those with no demand."""
    layers = _node_layers(sections)
    order = {name: position for position, name in enumerate(layers)}

    @cache
    def places() -> dict[str, tuple[float, float]]:
        rows = (cells for cells in map(words, sections["COORDINATES"]) if len(cells) > 2)
        return {cells[0]: (_number(cells[1]), _number(cells[2])) for cells in rows}

    def named(kind: str, names: list[str]) -> list[str]:
        return [users_ids.get((kind, name), name) for name in names]

    def report(code: str, part: set[str], **values: str) -> Problem:
        names = sorted(part, key=order.__getitem__)
        shown = named("nodes", names)
        place = places().get(names[0])
        return problem(code, shown[0], layers[names[0]], place, nodes=listing(shown), **values)

    stores = {name for name, layer in layers.items() if layer != "junctions"}
    if not stores:
        return [problem("source_missing")] if layers else [], set()
    links = [cells[:3] for _, cells in _links(sections) if set(cells[1:3]) <= layers.keys()]
    drawn = nx.Graph((start, end) for _, start, end in links)
    drawn.add_nodes_from(layers)
    islands = [p for p in nx.connected_components(drawn) if not p & stores or len(p) == 1]
    demands = [(cells[0], cells[2]) for cells in map(words, sections["JUNCTIONS"]) if cells[2:]]
    demands += [(cells[0], cells[1]) for cells in map(words, sections["DEMANDS"]) if cells[1:]]
    customers = {name for name, demand in demands if _number(demand) > 0}
    wells = {name for name, demand in demands if _number(demand) < 0} & layers.keys()

    found: list[Problem] = []
    idle: Names = set()
    in_use = _controlled(sections) | {("nodes", name) for name in stores | wells}
    island_of = {name: number for number, island in enumerate(islands) for name in island}
    members = [{("nodes", name) for name in island} for island in islands]
    for name, start, _ in links:
        if start in island_of:
            members[island_of[start]].add(("links", name))
    for island, names in zip(islands, members, strict=True):
        if names & in_use or (island & customers and not drops_customers):
            found.append(report("cut_off", island))
        else:
            found.append(
                report("part_left_out" if island & customers else "island_left_out", island)
            )
            idle |= names
    if count := sum(("nodes", name) in idle for name in customers):
        found.append(problem("customers_left_out", count=count))

    graph = flow_graph(sections)
    fed = {node for step in nx.bfs_layers(graph, [*stores, *wells]) for node in step}
    for name, start, end, *rest in map(words, (v for v in sections["VALVES"] if words(v)[4:])):
        if rest[1].upper() == "PRV" and end in fed and start not in fed:
            found.append(
                problem("valve_reversed", named("links", [name])[0], "valves", places().get(end))
            )
    dry = drawn.subgraph(set(layers).difference(fed, *islands))
    for part in nx.connected_components(dry):
        if part & customers:
            ways_in = [name for name, start, end in links if (start in part) != (end in part)]
            found.append(report("shut_off", part, links=listing(named("links", ways_in))))
    return found, idle


def without_elements(text: str, names: Names) -> str:
    """Their lines are left blank, so that the others keep their numbers."""
    lines, space = text.split("\n"), None
    section = ""
    for index, line in enumerate(lines):
        if line.lstrip().startswith("["):
            section = line.strip()[1:].partition("]")[0].upper()
            space = _SPACES.get(section)
        elif space and (cells := words(line)) and (space, cells[0]) in names:
            lines[index] = ""
        elif section in ("TAGS", "REACTIONS", "ENERGY") and (cells := words(line))[1:]:
            is_node = cells[0].upper() in ("NODE", "TANK")
            if cells[0].upper() in ("GLOBAL", "DEMAND", "ORDER"):
                continue
            lines[index] = "" if ("nodes" if is_node else "links", cells[1]) in names else line
    return "\n".join(lines)


def _controlled(sections: Sections, *, acting: bool = False) -> Names:
    """What the controls and rules name. `acting` leaves out those that are disabled."""
    rules = (
        [cell for line in rule for cell in words(line)] for rule in split_rules(sections["RULES"])
    )
    return {
        (kind, cells[position])
        for cells in (*map(words, sections["CONTROLS"]), *rules)
        if not (acting and cells[-1].upper() == "DISABLED")
        for position, kind in named_elements(cells)
    }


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
