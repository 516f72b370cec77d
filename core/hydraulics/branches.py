"""How the nodes hang from the sources and tanks: their order, and which have one way in."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from .project import Flags, Floats, Project


class Branches:
    """A walk along the open links, depth first, from all the sources and tanks as one node."""

    def __init__(self, project: Project, is_open: Flags) -> None:
        from scipy.sparse import coo_array, csgraph  # which most workers never need

        root = len(project.junctions)
        ends = np.minimum(project.link_ends(), root)
        graph = coo_array((np.ones(is_open.sum()), ends[is_open].T), (root + 1, root + 1))
        order, self.parents = csgraph.depth_first_order(graph, root, directed=False)
        self.order: list[int] = order[1:].tolist()  # the junctions that water reaches
        rank = np.full(root + 1, -1)
        rank[order] = np.arange(len(order))
        above, below = np.take_along_axis(ends, rank[ends].argsort(axis=1), 1).T
        self.below: NDArray[np.intp] = below  # by link, the end that is reached later
        self.rank: NDArray[np.intp] = rank[below]  # by link, how late that is
        # In such a walk, every link leads from a node to one that it was reached through.
        leaving = np.bincount(below, is_open, root + 1) - np.bincount(above, is_open, root + 1)
        is_alone = (self.beyond(leaving[:root]) == 1)[np.minimum(below, root - 1)]
        # By link: whether it is the only way to the junctions beyond it.
        self.is_bridge: Flags = is_open & is_alone & (self.parents[below] == above)

    def beyond(self, values: NDArray[Any]) -> Floats:
        """By junction, the sum of its value and those of all that are reached through it."""
        sums, parents = [*values.tolist(), 0.0], self.parents.tolist()
        for node in reversed(self.order):
            sums[parents[node]] += sums[node]
        return np.array(sums[:-1])


def pockets(project: Project) -> Flags:
    """By link: whether it is, or is beyond, the only way to a part that has no pump.

    The size of such a pipe changes nothing in the rest of the network.
    """
    branches, count = (
        Branches(project, np.ones(len(project.link_ids), np.bool_)),
        len(project.junctions),
    )
    has_pump = branches.beyond(np.isin(range(count), project.link_ends()[project.pumps]) * 1) > 0
    mouths, is_inside = branches.below[branches.is_bridge], np.zeros(count + 1, np.bool_)
    is_inside[mouths] = ~has_pump[mouths]
    for node in branches.order:
        is_inside[node] |= is_inside[branches.parents[node]]
    return is_inside[branches.below]
