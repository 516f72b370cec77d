"""Finds the node at each end of each line, and makes junctions where that is allowed."""

from __future__ import annotations

import numpy as np
import shapely
from scipy.spatial import KDTree

from ...spec.problems import problem
from ..features import Feature
from .draft import ENDS, SAME_PLACE_M, Draft

_END_WORDS = ("start", "end")
_MISDRAWN_M = 10.0


def drawn_lines(links: list[Feature]) -> list[Feature]:
    shapes = np.array([link.geometry for link in links], dtype=object)
    return [
        link for link, kind in zip(links, shapely.get_type_id(shapes), strict=True) if kind == 1
    ]


def placed(draft: Draft) -> tuple[list[Feature], np.ndarray]:
    """The nodes that have a place, and those places in metres."""
    nodes = [node for node in draft.nodes if node.geometry is not None]
    xy = shapely.get_coordinates(np.array([node.geometry for node in nodes], dtype=object))
    return nodes, draft.plane.flatten(xy)


class _Ends:
    """End 2 × i is the start of line i, and the next is its end."""

    def __init__(self, draft: Draft) -> None:
        self.lines = drawn_lines(draft.links)
        shapes = np.array([line.geometry for line in self.lines], dtype=object)
        both = np.column_stack([shapely.get_point(shapes, 0), shapely.get_point(shapes, -1)])
        self.xy = shapely.get_coordinates(both.ravel())
        self.flat = draft.plane.flatten(self.xy)

    def names(self) -> list[str | None]:
        return [line[field] for line in self.lines for field in ENDS]

    def join(self, end: int, node: Feature) -> None:
        self.lines[end // 2].values[ENDS[end % 2]] = node.id

    def report(self, draft: Draft, code: str, end: int, **values: object) -> None:
        line, (x, y) = self.lines[end // 2], self.xy[end].tolist()
        word = _END_WORDS[end % 2]
        draft.problems.append(problem(code, line.id, line.layer, (x, y), end=word, **values))


def snap_ends(draft: Draft) -> None:
    ends = _Ends(draft)
    if not ends.lines:
        return
    _follow_names(draft, ends)
    loose = np.flatnonzero([name is None for name in ends.names()])
    nodes, node_xy = placed(draft)
    if len(loose) and nodes:
        loose = _join_nearest(draft, ends, loose, nodes, node_xy)
    if len(loose) and draft.adds_junctions:
        _make_junctions(draft, ends, loose)


def _follow_names(draft: Draft, ends: _Ends) -> None:
    nodes, node_xy = placed(draft)
    index = {node.id: position for position, node in enumerate(nodes)}
    named = np.vstack([node_xy, [np.nan, np.nan]])[[index.get(n or "", -1) for n in ends.names()]]
    swapped = np.arange(len(named)) ^ 1

    def gaps_m(order: np.ndarray) -> np.ndarray:
        return np.asarray(np.nan_to_num(np.hypot(*(ends.flat[order] - named).T)))

    straight = np.arange(len(named))
    is_turned = gaps_m(swapped).reshape(-1, 2).sum(1) < gaps_m(straight).reshape(-1, 2).sum(1)
    for position in np.flatnonzero(is_turned):  # it is drawn from its second node to its first
        ends.lines[position].geometry = shapely.reverse(ends.lines[position].geometry)
    order = np.where(np.repeat(is_turned, 2), swapped, straight)
    gap_m, ends.xy, ends.flat = gaps_m(order), ends.xy[order], ends.flat[order]
    names = ends.names()
    is_misdrawn = (gap_m > max(draft.snap_m, _MISDRAWN_M)) & draft.plane.is_known
    for end in np.flatnonzero(is_misdrawn).tolist():
        ends.report(draft, "link_misdrawn", end, node=names[end], distance_m=float(gap_m[end]))
    known = {node.id for node in draft.nodes}
    for end, name in enumerate(names) if draft.adds_junctions else ():
        if name is not None and name not in known:
            known.add(draft.add_junction(shapely.Point(ends.xy[end]), name).id)


def _join_nearest(
    draft: Draft, ends: _Ends, loose: np.ndarray, nodes: list[Feature], node_xy: np.ndarray
) -> np.ndarray:
    """Returns the ends that are still loose."""
    distances_m, nearest = KDTree(node_xy).query(ends.flat[loose], k=2)
    reach_m = np.full(len(loose), draft.snap_m)
    if draft.tool and draft.tool.snap_share:
        lengths_m = shapely.length(draft.plane.flat([ends.lines[e // 2].geometry for e in loose]))
        reach_m = np.maximum(reach_m, draft.tool.snap_share * lengths_m)
    is_near = distances_m[:, 0] <= reach_m
    rows = zip(loose.tolist(), distances_m.tolist(), nearest.tolist(), is_near, strict=True)
    for end, (distance_m, next_m), (first, second), near in rows:
        node = nodes[first]
        if not near and draft.adds_junctions:
            continue
        if not near and not draft.plane.is_known:
            draft.say("crs_missing", "pipes", "pipes")
        elif not near:
            ends.report(draft, "link_dangling", end, node=node.id, distance_m=distance_m)
        elif next_m - distance_m <= SAME_PLACE_M and nodes[second].id != node.id:
            pair = sorted((first, second))
            values = {"node": nodes[pair[0]].id, "other": nodes[pair[1]].id, "field": ENDS[end % 2]}
            ends.report(draft, "link_ambiguous", end, **values)
        else:
            ends.join(end, node)
            if distance_m > SAME_PLACE_M and draft.plane.is_known:
                ends.report(draft, "end_snapped", end, node=node.id, distance_m=distance_m)
    return np.asarray(loose[~is_near])


def _make_junctions(draft: Draft, ends: _Ends, loose: np.ndarray) -> None:
    """The place where most ends meet gathers those around it. Gathering neighbours of neighbours
    would shrink a bend of many short pieces to one point."""
    places, first, place_of, counts = np.unique(
        ends.flat[loose], axis=0, return_index=True, return_inverse=True, return_counts=True
    )
    leader = np.arange(len(places))
    tree = KDTree(places)
    crowded = np.unique(tree.query_pairs(draft.snap_m, output_type="ndarray"))
    settled: set[int] = set()
    for place in sorted(crowded.tolist(), key=lambda each: (-counts[each], first[each])):
        if place not in settled:
            around = set(tree.query_ball_point(places[place], draft.snap_m)) - settled
            leader[list(around)] = place
            settled |= around
    moved_m = np.hypot(*(places - places[leader]).T)
    points = shapely.points(ends.xy[loose[first]])
    junctions: dict[int, Feature] = {}
    for end, place in zip(loose.tolist(), place_of.ravel().tolist(), strict=True):
        if (chief := int(leader[place])) not in junctions:
            junctions[chief] = draft.add_junction(points[chief])
        ends.join(end, junctions[chief])
        if moved_m[place] > SAME_PLACE_M:
            values = {"node": junctions[chief].id, "distance_m": float(moved_m[place])}
            ends.report(draft, "end_snapped", end, **values)
