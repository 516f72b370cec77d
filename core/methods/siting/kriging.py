"""Estimates a figure at every site from its values at a few, and says how far out each may be.

The figure is taken to be a weighted sum of known ones, plus a rest that wanders along the pipes.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_array, csgraph

from ...hydraulics.project import Floats
from .circuit import Circuit
from .pipework import LinkGraph

Indexes = NDArray[np.intp]

_DRAWS = 96  # of the wandering, from which the errors are measured
_SHORTEST_SHARE = 0.2  # of a usual pipe: across any link a figure may change this much
_LOOSE = 1e4  # the variance of the weights, as a multiple of the wandering's
_SCATTERS = (1e-4, 0.01, 0.1, 1.0)  # the same of what a site shares with no neighbour
_LOCAL_SHARE = 0.5  # of a site's variance, this goes by the errors near it and the rest by all


@dataclass(frozen=True)
class KrigedFigure:
    """A figure at every site, with its standard deviation."""

    value: Floats
    error: Floats  # a standard deviation


class Kriging:
    """An estimator along the pipes. Its sites are numbered in the order of `nodes`."""

    def __init__(self, layout: LinkGraph, nodes: Indexes) -> None:
        count, self._nodes = len(layout.index), nodes
        usual_m = float(np.median(layout.length_m)) if layout.length_m.any() else 0.0
        lengths = layout.length_m / (usual_m or 1.0) + _SHORTEST_SHARE
        links = coo_array((lengths, layout.ends.T), (count, count))
        # Parts that no link joins are tied together, each as if by a long pipe.
        parts = csgraph.connected_components(links, directed=False)[1]
        firsts = np.unique(parts, return_index=True)[1]
        ends = np.vstack([layout.ends, np.column_stack([firsts[:-1], firsts[1:]])])
        lengths = np.append(lengths, np.full(len(firsts) - 1, count**0.5))
        self._graph = coo_array((lengths, ends.T), (count, count)).tocsr()
        self._circuit = Circuit(count, ends, 1 / lengths, int(nodes[0]))
        steps = np.random.default_rng(0).standard_normal((len(ends), _DRAWS))
        drops = steps * np.sqrt(lengths)[:, None]
        draws = self._circuit.potentials(np.arange(len(ends)), drops)[nodes]
        self._variance = max(float(draws.var(axis=0).mean()), 1e-9)
        self._draws = draws / np.sqrt(self._variance)
        self._columns: dict[int, Floats] = {}

    def tour(self) -> Indexes:
        """The sites, in an order in which each is mostly near the last."""
        tree = csgraph.minimum_spanning_tree(self._graph)
        order = csgraph.depth_first_order(tree, self._nodes[0], directed=False)[0]
        return np.argsort(np.argsort(order)[self._nodes], kind="stable")

    def nearest(self, known: Indexes) -> Indexes:
        """The nearest of these to each site."""
        site_at = np.zeros(self._graph.shape[0], dtype=np.intp)
        site_at[self._nodes[known]] = known
        sources = csgraph.dijkstra(
            self._graph, False, self._nodes[known], return_predecessors=True, min_only=True
        )[2]
        return np.asarray(site_at[sources[self._nodes]])

    def estimate(self, by_site: Mapping[int, float], figures: Floats) -> KrigedFigure:
        """The estimate from the values at some sites. `figures` has a row for every site."""
        known, values = np.array(list(by_site)), np.array(list(by_site.values()))
        spreads = figures.std(axis=0)
        # With few values, weights could be found that fit them all, and would hide the error.
        used = np.flatnonzero(spreads > 1e-6)[: len(known) // 3]
        trend = (figures[:, used] - figures[:, used].mean(axis=0)) / spreads[used]
        trend = np.column_stack([np.ones(len(trend)), trend]) * np.sqrt(_LOOSE)
        shared = self._shared(known) + trend @ trend[known].T
        scales, axes = np.linalg.eigh(shared[known])
        scales, mean = scales.clip(0), values.mean()
        along = axes.T @ (values - mean)
        free = max(1, len(known) - trend.shape[1])

        def variance(scatter: float) -> float:
            return max(float((along**2 / (scales + scatter)).sum()) / free, 1e-18)

        scatter = min(
            _SCATTERS, key=lambda each: free * np.log(variance(each)) + np.log(scales + each).sum()
        )
        inverse = (axes / (scales + scatter)) @ axes.T
        weights = shared @ inverse
        unsure = ((self._draws - weights @ self._draws[known]) ** 2).mean(axis=1)
        unsure += ((trend - weights @ trend[known]) ** 2).sum(axis=1)
        unsure += scatter * (1 + (squares := weights**2).sum(axis=1))
        # What the estimate of each known value from all the others would have missed by.
        missed = (inverse @ (values - mean)) ** 2 / inverse.diagonal()
        local = squares @ missed / squares.sum(axis=1)
        scale = _LOCAL_SHARE * local + (1 - _LOCAL_SHARE) * variance(scatter)
        return KrigedFigure(mean + weights @ (values - mean), np.sqrt(scale * unsure))

    def _shared(self, known: Indexes) -> Floats:
        """The covariance of the wandering, by site and known site."""
        if fresh := [site for site in known.tolist() if site not in self._columns]:
            columns = self._circuit.raised_by(self._nodes[fresh])[self._nodes] / self._variance
            self._columns.update(zip(fresh, columns.T, strict=True))
        return np.array([self._columns[site] for site in known.tolist()]).T
