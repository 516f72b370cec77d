"""True distances in any coordinate system, and the nodes at which each link ends."""

from __future__ import annotations

import numpy as np
import pandas as pd
import shapely
from pyproj import CRS, Transformer
from pyproj.exceptions import ProjError

from ..spec.layers import LAYERS, LINK_LAYERS, NODE_LAYERS
from ..spec.problems import Problem, problem
from .features import Feature, Features

_ENDS = (("from_node", "start", 0), ("to_node", "end", -1))
_SAME_PLACE_M = 0.001
_MISDRAWN_M = 10.0


def to_one_crs(
    tables: dict[str, pd.DataFrame], stated: CRS | None, problems: list[Problem]
) -> CRS | None:
    """Reproject the layers to the pipes' system, and return it. `stated` fills in where none is."""
    own = {
        name: _known(table.crs) or stated
        for name, table in tables.items()
        if LAYERS[name].geometry and "geometry" in table and table.geometry.notna().any()
    }
    crs = own.get("pipes") or next(filter(None, own.values()), stated)
    for name, layer_crs in own.items():
        table = tables[name].set_crs(layer_crs, allow_override=True)
        if layer_crs is None:
            if crs is not None:
                problems.append(problem("crs_missing", name, name))
        elif not _fits(table):
            problems.append(problem("crs_mismatch", name, name, crs=layer_crs.name))
            tables[name] = table.drop(columns="geometry")
        elif layer_crs != crs:
            try:
                tables[name] = table.to_crs(crs)
            except ProjError:
                problems.append(problem("crs_mismatch", name, name, crs=layer_crs.name))
    return crs


def _known(crs: CRS | None) -> CRS | None:
    # A GeoPackage stores "no coordinate system" as one named "Undefined ...".
    return None if crs is None or crs.name.lower().startswith("undefined") else crs


def _fits(table: pd.DataFrame) -> bool:
    corners = table.total_bounds.reshape(2, 2)
    return not np.isfinite(corners).all() or Ruler(table.crs).covers(corners)


class Ruler:
    """Measures on the ellipsoid. In a local grid that has none, it measures in the plane."""

    def __init__(self, crs: CRS) -> None:
        self._geod = crs.get_geod()
        self._unit = crs.axis_info[0].unit_conversion_factor
        if (angles := crs.geodetic_crs) is not None:
            self._to_angles = Transformer.from_crs(crs, angles, always_xy=True)
            self._unit = np.degrees(angles.axis_info[0].unit_conversion_factor)

    def _degrees(self, xy: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        lon, lat = self._to_angles.transform(xy[:, 0], xy[:, 1])
        return lon * self._unit, lat * self._unit

    def covers(self, xy: np.ndarray) -> bool:
        if self._geod is None:
            return True
        lon, lat = self._degrees(xy)
        return bool((np.abs(lon) <= 360).all() and (np.abs(lat) <= 90).all())

    def length_m(self, xy: np.ndarray) -> float:
        if self._geod is None:
            return float(np.hypot(*np.diff(xy, axis=0).T).sum() * self._unit)
        return float(self._geod.line_length(*self._degrees(xy)))

    def flatten(self, xy: np.ndarray) -> np.ndarray:
        """Points as metres east and north of the first, true across any one network."""
        if self._geod is None:
            return np.asarray(xy * self._unit)
        lon, lat = self._degrees(xy)
        centre = np.full_like(lon, lon[0]), np.full_like(lat, lat[0])
        bearing, _, distance_m = self._geod.inv(*centre, lon, lat, radians=False)
        angle = np.radians(bearing)
        return np.column_stack([distance_m * np.sin(angle), distance_m * np.cos(angle)])


def connect_links(
    features: Features, crs: CRS | None, snap_m: float, problems: list[Problem]
) -> None:
    """Fill in each link's blank end nodes and length from its line."""
    nodes = [f for layer in NODE_LAYERS for f in features[layer] if f.geometry is not None]
    links = [feature for layer in LINK_LAYERS for feature in features[layer]]
    drawn = [link for link in links if link.geometry is not None]
    if drawn and nodes:
        ruler = Ruler(crs) if crs else None
        _snap(drawn, nodes, ruler, snap_m, problems)
        _measure([link for link in drawn if link.layer == "pipes"], nodes, ruler, problems)
    for link in links:
        if link["from_node"] is not None and link["from_node"] == link["to_node"]:
            problems.append(link.problem("link_looped", node=link["from_node"]))
        elif link.geometry is None and not link.faulty:
            needed = ("from_node", "to_node", "length_m")
            blank = [name for name in needed if link.values.get(name, "") is None]
            problems.extend(link.problem("value_missing", field=name) for name in blank)


def _snap(
    links: list[Feature],
    nodes: list[Feature],
    ruler: Ruler | None,
    snap_m: float,
    problems: list[Problem],
) -> None:
    lines = [shapely.get_coordinates(link.geometry) for link in links]
    xy = np.vstack(
        [shapely.get_coordinates([n.geometry for n in nodes])] + [c[[0, -1]] for c in lines]
    )
    points = shapely.points(ruler.flatten(xy) if ruler else xy)
    node_points, link_ends = points[: len(nodes)], points[len(nodes) :].reshape(-1, 2)
    point_of = {node.id: point for node, point in zip(nodes, node_points, strict=True)}
    tree = shapely.STRtree(node_points)
    for link, line, ends in zip(links, lines, link_ends, strict=True):
        named = [point_of.get(link[field]) for field, _, _ in _ENDS]
        gaps_m = np.nan_to_num(shapely.distance(ends, named))
        if np.nansum(shapely.distance(ends[::-1], named)) < gaps_m.sum():
            # It is drawn from its second node to its first.
            link.geometry, line, ends = shapely.reverse(link.geometry), line[::-1], ends[::-1]
            gaps_m = np.nan_to_num(shapely.distance(ends, named))
        for (field, end, index), point, gap_m in zip(_ENDS, ends, gaps_m, strict=True):
            here = link.id, link.layer, (float(line[index, 0]), float(line[index, 1]))
            if link[field] is not None:
                if ruler and gap_m > max(snap_m, _MISDRAWN_M):
                    values = {"end": end, "node": link[field], "distance_m": float(gap_m)}
                    problems.append(problem("link_misdrawn", *here, **values))
                continue
            distance_m = float(point.distance(node_points[tree.nearest(point)]))
            near = sorted(tree.query(point, "dwithin", distance_m + _SAME_PLACE_M))
            node, *others = dict.fromkeys(nodes[i].id for i in near)
            if ruler is None and distance_m > 0:
                problems.append(problem("crs_missing", link.layer, link.layer))
            elif distance_m > snap_m + 1e-9:
                values = {"end": end, "node": node, "distance_m": distance_m}
                problems.append(problem("link_dangling", *here, **values))
            elif others:
                values = {"end": end, "node": node, "other": others[0], "field": field}
                problems.append(problem("link_ambiguous", *here, **values))
            else:
                link.values[field] = node


def _measure(
    pipes: list[Feature], nodes: list[Feature], ruler: Ruler | None, problems: list[Problem]
) -> None:
    place_of = {node.id: node.place for node in nodes}
    for pipe in pipes:
        if pipe["length_m"] is not None or pipe.faulty:
            continue
        if ruler is None:
            problems.append(problem("crs_missing", "pipes", "pipes"))
            return
        xy = shapely.get_coordinates(pipe.geometry)
        for field, _, index in _ENDS:  # as it will be written: from node to node
            xy[index] = place_of.get(pipe[field], xy[index])
        pipe.values["length_m"] = length_m = round(ruler.length_m(xy), 4)
        if length_m <= 0 and pipe["from_node"] != pipe["to_node"]:
            problems.append(pipe.problem("value_missing", field="length_m"))
