"""The user's hydrants, each with the junctions that may stand for it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
import shapely
from wntr.network import WaterNetworkModel

from ...land.layers import read_land_layer
from ...land.town_map import junction_places, network_crs, town_map
from ...network.origin import link_path
from ...spec.problems import Problem, problem
from ...spec.study import Study
from ...spec.text import listing

_KEY = "fire.hydrants"
_REACH_M = 100.0  # from a pipe
_AT_THE_END_M = 15.0  # along it


class DrawnHydrant(NamedTuple):
    """A point of the user's layer."""

    id: str
    place: tuple[float, float]
    junctions: list[str]  # the end of its pipe that it is at, or else both ends


def drawn_hydrants(
    wn: WaterNetworkModel, study: Study, problems: list[Problem]
) -> list[DrawnHydrant]:
    """Those of `fire.hydrants` that are near a pipe. With none near, that is an error."""
    crs = network_crs(wn)
    if (layer := read_land_layer(_KEY, study, crs, problems)) is None:
        return []
    junctions = junction_places(wn)
    ends = {name: (pipe.start_node_name, pipe.end_node_name) for name, pipe in wn.pipes()}
    paths = {n: link_path(wn, n) for n in ends if any(node in junctions for node in ends[n])}
    if not (names := [name for name, path in paths.items() if path]):
        problems.append(problem("land_unplaced", _KEY))
        return []
    flatten = town_map(wn, crs, problems, measures=True).flatten
    lines = shapely.transform(np.array([shapely.LineString(paths[n]) for n in names]), flatten)
    points = shapely.transform(layer.shapes, flatten)
    points[~np.isfinite(shapely.bounds(points)).all(axis=1)] = None  # metres taken for degrees
    near = shapely.STRtree(lines).query_nearest(points, _REACH_M, all_matches=False)
    hydrants = []
    for point, line in near.T.tolist():
        along_m, nodes = lines[line].project(points[point]), ends[names[line]]
        gaps_m = zip((along_m, lines[line].length - along_m), nodes, strict=True)
        (gap_m, nearest), *other = sorted(each for each in gaps_m if each[1] in junctions)
        tried = [nearest, *(node for _, node in other if gap_m > _AT_THE_END_M)]
        place = layer.shapes[point].x, layer.shapes[point].y
        hydrants.append(DrawnHydrant(layer.name(layer.rows[point]), place, tried))
    if not hydrants:
        problems.append(problem("hydrants_elsewhere", _KEY, reach=_REACH_M))
    elif far := [layer.name(row) for row in np.delete(layer.rows, near[0])]:
        problems.append(problem("hydrants_far", count=len(far), reach=_REACH_M, found=listing(far)))
    return hydrants
