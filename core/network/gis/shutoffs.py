"""Finds the pipe that each shut-off valve is on, and closes it if the valve is closed."""

from __future__ import annotations

from collections import Counter, defaultdict

import numpy as np
import shapely

from ...spec.guess_filters import is_closed
from ...spec.text import listing
from ..features import Feature
from ..reading import Shutoff
from .draft import ENDS, SAME_PLACE_M, Draft, Graph
from .snapping import drawn_lines


def place_shutoffs(draft: Draft) -> None:
    """No water is drawn along a pipe, so closing all of it is the same as closing its valve."""
    valves = [each for each in draft.features["shutoffs"] if each.geometry]
    pipes = drawn_lines(draft.features["pipes"])
    if not valves or not pipes:
        return
    points = draft.plane.flat([shapely.Point(valve.place) for valve in valves])
    lines = draft.plane.flat([pipe.geometry for pipe in pipes])
    near: dict[int, list[int]] = defaultdict(list)
    reach_m = max(draft.snap_m, SAME_PLACE_M)
    for at, on in shapely.STRtree(lines).query(points, "dwithin", reach_m).T.tolist():
        near[at].append(on)
    graph = Graph(draft)
    dead_ends = {graph.nodes[i].id for i in np.flatnonzero(graph.degrees == 1)}
    dead_ends -= {each.id for each in draft.nodes if each.layer != "junctions"}
    nodes, seen = {each.id: each for each in graph.nodes}, Counter[str]()
    placed, unplaced = list[tuple[tuple[bool, float], Shutoff]](), list[str]()
    for at, valve in enumerate(valves):
        is_open = not (valve["is_open"] == "no" or is_closed(valve["status"]))
        gaps_m = {on: lines[on].distance(points[at]) for on in near[at]}
        under = sorted(on for on in gaps_m if gaps_m[on] <= min(gaps_m.values()) + SAME_PLACE_M)
        if len(under) not in (1, 2) or not _are_in_line([pipes[on] for on in under]):
            if is_open:
                unplaced.append(valve.id)
            else:
                draft.problems.append(valve.problem("shutoff_unplaced"))
            continue
        pipe, line = pipes[under[0]], lines[under[0]]
        along_m, ends = line.project(points[at]), _drawn_ends(pipe, nodes)
        gap_m, node = min(
            zip((along_m, line.length - along_m), ends, strict=True), key=lambda e: e[0]
        )
        if not is_open:
            if node in dead_ends and gap_m <= reach_m:  # a washout, which ends its pipe
                continue
            pipe.values["status"] = "closed"
            draft.problems.append(valve.problem("shutoff_closed", name=pipe.id))
        seen[valve.id] += 1
        name = valve.id if seen[valve.id] == 1 else f"{valve.id} ({seen[valve.id]})"
        placed.append(((not is_open, -gap_m), Shutoff(name, pipe.id, node, valve.place, is_open)))
    # Of two at one end of a pipe, the last counts: a closed one, or else the nearer to the node.
    draft.shutoffs = [each for _, each in sorted(placed, key=lambda pair: pair[0])]
    if unplaced:
        draft.say("shutoffs_unplaced", count=len(unplaced), found=listing(unplaced))


def _are_in_line(pipes: list[Feature]) -> bool:
    return bool(set.intersection(*({pipe[end] for end in ENDS} for pipe in pipes)))


def _drawn_ends(pipe: Feature, nodes: dict[str, Feature]) -> list[str]:
    """Its nodes in the order of its line, which may be drawn from the second to the first."""
    ends = [pipe[end] for end in ENDS]
    first = nodes[ends[0]].geometry if ends[0] in nodes else None
    from_start, from_end = shapely.distance(shapely.get_point(pipe.geometry, [0, -1]), first)
    return ends[::-1] if from_end < from_start else ends
