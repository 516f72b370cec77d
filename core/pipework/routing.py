"""Other ways for the same water to reach the same junctions.

Wide pipes carry water more cheaply than narrow ones, so a cheap network is nearly a tree. Which
tree matters most, and no change of one pipe's size leads from one to another.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csgraph, csr_array

from ..hydraulics.project import Floats
from .layout import PipeLayout


class FlowRouter:
    """Sends flows by other ways. Reservoirs are one node; pumps, valves and tanks keep theirs."""

    def __init__(self, layout: PipeLayout) -> None:
        self._layout, self._root = layout, layout.nodes
        self._reservoirs = np.setdiff1d(np.arange(layout.junctions, layout.nodes), layout.tanks)
        self._links = layout.corridors[layout.is_pipe[layout.corridors]]
        self._ends = layout.ends[self._links]
        self._link_of = {
            frozenset(e): i for i, e in zip(self._links.tolist(), self._ends.tolist(), strict=True)
        }
        self._starts = layout.ends[:, 0].tolist()
        self._joined = self._graph(np.ones(len(self._links)), np.ones(len(self._reservoirs)))

    def along_short_ways(
        self, flows_m3s: Floats, heads_m: Floats, rng: np.random.Generator
    ) -> Floats:
        """The flows on a tree of roughly the shortest ways, where a high source reaches farther."""
        lengths_m = np.maximum(self._layout.lengths_m[self._links], 1e-3)
        weights = lengths_m * rng.lognormal(0, rng.uniform(0.1, 0.8), len(lengths_m))
        below_m = heads_m[self._reservoirs].max(initial=0) - heads_m[self._reservoirs]
        reach_m = lengths_m.mean() * np.sqrt(len(lengths_m)) * rng.random()
        starts = reach_m * (below_m / (below_m.max(initial=0) or 1) + rng.random(len(below_m)) / 2)
        graph = self._graph(weights, starts + 1e-3)
        roots = self._roots(graph, flows_m3s)
        parents = csgraph.dijkstra(graph, False, roots, True, min_only=True)[1]
        return self._balanced(flows_m3s, parents, self._links)

    def diverted(self, flows_m3s: Floats, count: int, rng: np.random.Generator) -> Floats:
        """The flows, with those of a few pipes sent round the other side of their loops."""
        for _ in range(count):
            size = abs(flows_m3s[self._links]) + 1e-9
            weights = rng.lognormal(0, 0.5, len(size)) / size
            parents = self._widest_tree(weights, flows_m3s)
            if not len(looped := self._on_a_loop(parents, rng)):
                break
            odds = 1 / np.sqrt(size[looped] + size[looped].mean() / 10)
            cut = rng.choice(looped, p=odds / odds.sum())
            weights = (
                rng.lognormal(0, 2.0, len(size)) / size * np.where(self._is_in(parents), 1e-9, 1)
            )
            weights[cut] = 1e30
            flows_m3s = self._balanced(
                flows_m3s, self._widest_tree(weights, flows_m3s), self._links[[cut]]
            )
        return flows_m3s

    def hops(self, node: int) -> Floats:
        """How many pipes lie between this node and each other."""
        return np.asarray(
            np.minimum(csgraph.dijkstra(self._joined, False, node, unweighted=True), self._root)
        )

    def _graph(self, weights: Floats, to_reservoirs: Floats) -> csr_array:
        starts = np.concatenate([self._ends[:, 0], np.full(len(to_reservoirs), self._root)])
        ends = np.concatenate([self._ends[:, 1], self._reservoirs])
        places = starts.astype(np.int32), ends.astype(np.int32)
        return csr_array((np.concatenate([weights, to_reservoirs]), places), (self._root + 1,) * 2)

    def _inflows_m3s(self, flows_m3s: Floats) -> Floats:
        """What the pipes bring to each node."""
        starts, ends = (
            np.bincount(each, flows_m3s[self._links], self._root + 1) for each in self._ends.T
        )
        return np.asarray(ends - starts)

    def _roots(self, graph: csr_array, flows_m3s: Floats) -> NDArray[np.intp]:
        """The node of each part at which most of its water enters."""
        inflows_m3s = self._inflows_m3s(flows_m3s)
        inflows_m3s[self._root] = -np.inf
        order = np.argsort(inflows_m3s, kind="stable")
        parts = csgraph.connected_components(graph, directed=False)[1]
        return order[np.unique(parts[order], return_index=True)[1]]

    def _widest_tree(self, weights: Floats, flows_m3s: Floats) -> NDArray[np.intp]:
        tree = csgraph.minimum_spanning_tree(
            self._graph(weights, np.full(len(self._reservoirs), 1e-30))
        )
        roots = self._roots(tree, flows_m3s)
        return np.asarray(csgraph.dijkstra(tree, False, roots, True, True, min_only=True)[1])

    def _is_in(self, parents: NDArray[np.intp]) -> NDArray[np.bool_]:
        starts, ends = self._ends.T
        return np.asarray((parents[starts] == ends) | (parents[ends] == starts))

    def _on_a_loop(self, parents: NDArray[np.intp], rng: np.random.Generator) -> NDArray[np.intp]:
        """The pipes of the loop that one pipe outside the tree closes."""
        if not len(chords := np.flatnonzero(~self._is_in(parents))):
            return chords
        chord, sides = rng.choice(chords), []
        for node in self._ends[chord].tolist():
            sides.append(side := set[int]())
            while (parent := int(parents[node])) >= 0 and parent != self._root:
                side.add(self._link_of[frozenset((node, parent))])
                node = parent
        return np.searchsorted(self._links, [self._links[chord], *sorted(sides[0] ^ sides[1])])

    def _balanced(
        self, flows_m3s: Floats, parents: NDArray[np.intp], emptied: NDArray[np.intp]
    ) -> Floats:
        """The flows once the tree has taken over what the emptied pipes carried."""
        flows = flows_m3s.copy()
        flows[emptied] = 0.0
        lacking = (self._inflows_m3s(flows_m3s) - self._inflows_m3s(flows)).tolist()
        above = parents.tolist()
        waiting = np.bincount(parents[parents >= 0], minlength=len(above)).tolist()
        ready = [node for node, count in enumerate(waiting) if not count]
        for node in ready:
            if (parent := above[node]) < 0 or parent == self._root:
                continue
            if flow := lacking[node]:
                link = self._link_of[frozenset((node, parent))]
                flows[link] += flow if self._starts[link] == parent else -flow
                lacking[parent] += flow
            waiting[parent] -= 1
            if not waiting[parent]:
                ready.append(parent)
        return flows
