"""Joins the parts that an end reaches within the snapping distance, and that are still apart.

Gathering ends round one junction can carry an end away from another pipe that it was near. With
this last step the parts are exactly those that the drawing gives, so a larger distance never
joins less.
"""

from __future__ import annotations

from collections.abc import Collection, Sequence

import numpy as np
import scipy  # which loads its parts as they are used
import shapely

from ..features import Feature
from .draft import ENDS, SAME_PLACE_M, Draft, Graph

Cuts = dict[int, list[tuple[float, Feature]]]  # by pipe: how far along it, and the node there


def is_inside(along_m: float, line: shapely.LineString) -> bool:
    return bool(SAME_PLACE_M < along_m < line.length - SAME_PLACE_M)


def close_gaps(
    draft: Draft, pipes: Sequence[Feature], flat: np.ndarray, cuts: Cuts, named: Collection[Feature]
) -> dict[str, str]:
    """Adds to the cuts. Returns the added junctions that are to go, each with its successor."""
    graph = Graph(draft)
    parts = graph.parts()
    nodes = np.array([[graph.index.get(pipe[end], -1) for end in ENDS] for pipe in pipes])
    is_free = (nodes >= 0).all(axis=1) & np.array([pipe not in named for pipe in pipes])
    tips = np.column_stack([shapely.get_point(flat, 0), shapely.get_point(flat, -1)]).ravel()
    ends, others = shapely.STRtree(flat).query(tips, "dwithin", draft.snap_m)
    is_gap = parts[nodes.ravel()[ends]] != parts[nodes[others, 0]]
    is_gap &= is_free[ends // 2] & is_free[others]
    ends, others = ends[is_gap], others[is_gap]
    joined = scipy.cluster.hierarchy.DisjointSet(parts.tolist())
    same = scipy.cluster.hierarchy.DisjointSet()
    for on, places in cuts.items():
        for _, node in places:
            joined.merge(parts[nodes[on, 0]], parts[graph.index[node.id]])
    for gap in np.argsort(shapely.distance(tips[ends], flat[others]), kind="stable"):
        end, on = int(ends[gap]), int(others[gap])
        own, along_m = nodes.ravel()[end], flat[on].project(tips[end])
        node = graph.nodes[own]
        theirs = graph.nodes[nodes[on, int(along_m > flat[on].length / 2)]]
        is_cut = is_inside(along_m, flat[on])
        # Two nodes of the user's own that lie side by side are meant to be two.
        if (node.row and theirs.row) or not joined.merge(parts[own], parts[nodes[on, 0]]):
            continue
        if is_cut:
            cuts.setdefault(on, []).append((along_m, node))
        else:
            same.add(node)
            same.add(theirs)
            same.merge(node, theirs)
        draft.problems.append(pipes[end // 2].problem("gap_closed", other=pipes[on].id))
    successors: dict[str, str] = {}
    for group in same.subsets():
        kept = min(group, key=lambda each: (not each.row, graph.index[each.id]))
        successors |= {each.id: kept.id for each in group if each is not kept and not each.row}
    return successors
