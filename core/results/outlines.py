"""An area for each segment: the ground near the network that is nearest to its pipes."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
import shapely
from pyproj import CRS
from wntr.network import WaterNetworkModel

from ..network.origin import link_path, node_place, origin

_MOST_POINTS = 6000  # along the pipes, beside the nodes
_LONE_MARGIN = {False: 10.0, True: 1e-4}  # in map units or degrees, round a network of no extent


def outlines(wn: WaterNetworkModel, segment_of_node: Mapping[str, str]) -> dict[str, Any]:
    """MultiPolygons that do not overlap. A segment that is not drawn has none."""
    places = {name: place for name in wn.node_name_list if (place := node_place(wn, name))}
    if not places:
        return {}
    is_degrees = bool(origin(wn).crs and CRS(origin(wn).crs).is_geographic)
    # Worked about the middle, for precision, and with degrees east as long as degrees north.
    middle = np.median(list(places.values()), axis=0)
    scale = np.array([max(np.cos(np.radians(middle[1])), 0.01) if is_degrees else 1.0, 1.0])
    nodes_xy = (np.array(list(places.values())) - middle) * scale
    paths = {name: path for name in wn.link_name_list if (path := link_path(wn, name))}
    lines = np.array([shapely.LineString((path - middle) * scale) for path in paths.values()])
    lengths = shapely.length(lines) if paths else np.zeros(1)
    margin = max(0.5 * np.median(lengths), np.hypot(*np.ptp(nodes_xy, axis=0)) / 100)
    margin = margin or _LONE_MARGIN[is_degrees]

    points, owners = [nodes_xy], [segment_of_node[name] for name in places]
    spacing = max(margin / 3, lengths.sum() / _MOST_POINTS)
    is_shared, lone = len(set(owners)) > 1, set(places)
    for name, line, length in zip(paths, lines, lengths, strict=False):
        link, count = wn.get_link(name), int(length / spacing)
        ends = link.start_node_name, link.end_node_name
        lone.difference_update(ends if length else ())
        if not (is_shared and count):
            continue
        shares = (np.arange(count) + 0.5) / count
        along = shapely.line_interpolate_point(line, shares, normalized=True)
        points.append(shapely.get_coordinates(along))
        owners += [segment_of_node[ends[int(share > 0.5)]] for share in shares]
    hull = _hull([*shapely.points(nodes_xy)[[name in lone for name in places]], *lines], margin)
    areas = _nearest_areas(np.vstack(points), np.array(owners), hull, grain=margin / 1000)
    return {
        name: shapely.transform(area, lambda xy: xy / scale + middle)
        for name, area in areas.items()
        if not area.is_empty
    }


def _hull(shapes: list[Any], margin: float) -> Any:
    """Grown wide and shrunk again, which closes the gaps between streets."""
    grown = shapely.buffer(shapely.simplify(shapes, margin / 10), 3 * margin, quad_segs=4)
    grown = shapely.union_all(grown)
    return grown.buffer(-2.5 * margin).buffer(0.5 * margin).simplify(margin / 30)


def _nearest_areas(xy: Any, owners: Any, hull: Any, grain: float) -> dict[str, Any]:
    xy, first = np.unique((xy / grain).round() * grain, axis=0, return_index=True)
    owners = owners[first]
    if len(set(owners)) == 1:
        return {str(owners[0]): _polygons(hull)}
    # GEOS makes faulty cells for points that lie exactly on a grid.
    xy += np.random.default_rng(0).uniform(-grain / 4, grain / 4, xy.shape)
    diagram = shapely.voronoi_polygons(shapely.multipoints(xy), extend_to=hull, ordered=True)
    cells = shapely.make_valid(shapely.get_parts(diagram))
    return {
        str(name): _polygons(shapely.union_all(cells[owners == name]).intersection(hull))
        for name in np.unique(owners)
    }


def _polygons(shape: Any) -> Any:
    return shapely.MultiPolygon([p for p in shapely.get_parts(shape) if p.geom_type == "Polygon"])


def centre(outline: Any) -> tuple[float, float]:
    """A place well inside its largest part."""
    part = max(outline.geoms, key=lambda each: each.area)
    deepest = shapely.maximum_inscribed_circle(part)
    is_deep = part.contains(part.centroid.buffer(deepest.length / 2))
    x, y = (part.centroid if is_deep else deepest).coords[0]
    return float(x), float(y)
