"""Towns like real ones, of any size: streets with some loops, mains that taper, and rough ground."""

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import dijkstra, minimum_spanning_tree
from scipy.spatial import Delaunay
from towns import DAILY, Town

SIZES_MM = np.array([50, 80, 100, 150, 200, 250, 300, 400, 500, 600, 800])


def streets(seed=1, size=1000, loops=0.15, hill_m=30.0, mean_lps=120.0, m_per_s=0.8, least_mm=80):
    """`loops` is per junction. Pipes are sized to carry the peak from the pump at `m_per_s`."""
    rng = np.random.default_rng(seed)
    side_m = 110 * size**0.5
    xy = rng.uniform(0, side_m, (size, 2))
    xy = xy[np.argsort(np.hypot(xy[:, 0], xy[:, 1] - side_m / 3))]
    corners = Delaunay(xy).simplices
    pairs = np.unique(np.sort([*corners[:, :2], *corners[:, 1:], *corners[:, ::2]]), axis=0)
    lengths_m = np.hypot(*(xy[pairs[:, 0]] - xy[pairs[:, 1]]).T) + 5
    weights = lengths_m * rng.uniform(1, 2, len(pairs))
    tree = minimum_spanning_tree(coo_array((weights, pairs.T), (size, size))).tocsr()
    is_laid = tree[pairs[:, 0], pairs[:, 1]] > 0
    spare = np.flatnonzero(~is_laid & (lengths_m < 200))
    is_laid[rng.permutation(spare)[: round(loops * size)]] = True
    pairs, lengths_m = pairs[is_laid], lengths_m[is_laid]

    ground_m = np.zeros(size)
    for top in rng.uniform(0, side_m, (6, 2)):
        spread_m = side_m * rng.uniform(0.08, 0.3)
        ground_m += rng.uniform(0.4, 1) * np.exp(-((np.hypot(*(xy - top).T) / spread_m) ** 2))
    ground_m = 50 + hill_m * (ground_m / ground_m.max() + rng.normal(0, 0.02, size))
    demand_lps = rng.lognormal(0, 0.8, size) * (rng.random(size) < 0.85)
    demand_lps *= mean_lps / demand_lps.sum()

    graph = coo_array((lengths_m, pairs.T), (size, size))
    far_m, parents = dijkstra(graph, directed=False, indices=0, return_predecessors=True)
    beyond_lps = demand_lps.copy()
    for node in np.argsort(-far_m)[:-1]:
        beyond_lps[parents[node]] += beyond_lps[node]
    pipes = {}
    for number, ((a, b), length_m) in enumerate(zip(pairs, lengths_m, strict=True)):
        flow_lps = beyond_lps[b] if parents[b] == a else beyond_lps[a] if parents[a] == b else 0
        needed_mm = max(least_mm, 1000 * (4 * 2 * flow_lps / 1000 / m_per_s / np.pi) ** 0.5)
        diameter_mm = SIZES_MM[np.searchsorted(SIZES_MM[:-1], needed_mm)]
        pipes[f"P{number}"] = [f"J{a}", f"J{b}", round(length_m, 1), diameter_mm]
    junctions = {
        f"J{i}": [round(ground_m[i], 2), round(demand_lps[i], 5), "day" if i % 5 else "work", *at]
        for i, at in enumerate(xy.round(1))
    }
    patterns = {"day": list(DAILY), "work": [1.8 if 7 <= h < 19 else 0.2 for h in range(24)]}
    return Town(junctions, pipes, patterns, 45.0, (2.4 * mean_lps, 55.0 + hill_m))
