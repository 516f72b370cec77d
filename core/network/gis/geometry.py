"""One coordinate system for all the layers, and true distances in it."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

import numpy as np
import pandas as pd
import shapely
from pyproj import CRS, Transformer
from pyproj.exceptions import ProjError

from ...spec.problems import Problem, problem
from ...spec.roles import ROLES, TABLE


def to_one_crs(
    tables: dict[str, pd.DataFrame], stated: CRS | None, problems: list[Problem]
) -> CRS | None:
    """Reproject the layers to the pipes' system, and return it. `stated` fills in where none is."""
    own = {
        name: known_crs(table.crs) or stated
        for name, table in tables.items()
        if ROLES[name].shapes != (TABLE,)
        and "geometry" in table
        and not table.geometry.isna().all()
    }
    crs = own.get("pipes") or next(filter(None, own.values()), stated)
    for name, layer_crs in own.items():
        if layer_crs is None:
            if crs is not None:
                problems.append(problem("crs_missing", name, name))
        elif (table := reprojected(name, tables[name], layer_crs, crs, problems)) is not None:
            tables[name] = table
    return crs


def reprojected(
    name: str, table: pd.DataFrame, own: CRS, wanted: CRS | None, problems: list[Problem]
) -> pd.DataFrame | None:
    """None if its coordinates cannot be in its own system."""
    stated = table.set_crs(own, allow_override=True)
    if _fits(stated):
        with suppress(ProjError):
            return table if own == wanted else stated.to_crs(wanted)
    problems.append(problem("crs_mismatch", name, name, crs=own.name))
    return None


def known_crs(crs: CRS | None) -> CRS | None:
    # A GeoPackage stores "no coordinate system" as one named "Undefined ...".
    return None if crs is None or crs.name.lower().startswith("undefined") else crs


def _fits(table: pd.DataFrame) -> bool:
    corners = table.total_bounds.reshape(2, 2)
    return not np.isfinite(corners).all() or Plane(table.crs, corners[0]).covers(corners)


class Plane:
    """Measures on the ellipsoid. In a local grid, or with no system, it measures in the plane."""

    def __init__(self, crs: CRS | None, centre: np.ndarray) -> None:
        self.is_known = crs is not None
        self._geod = crs.get_geod() if crs else None
        self._unit = crs.axis_info[0].unit_conversion_factor if crs else 1.0
        if crs and (angles := crs.geodetic_crs) is not None:
            self._to_angles = Transformer.from_crs(crs, angles, always_xy=True)
            self._unit = np.degrees(angles.axis_info[0].unit_conversion_factor)
        self._centre = np.reshape(centre, (1, 2))

    def degrees(self, xy: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        x, y = np.vstack([xy, xy[-1:]]).T  # pyproj would take an array of one for a number
        lon, lat = self._to_angles.transform(x, y)
        return lon[: len(xy)] * self._unit, lat[: len(xy)] * self._unit

    def covers(self, xy: np.ndarray) -> bool:
        if self._geod is None:
            return True
        lon, lat = self.degrees(xy)
        return bool((np.abs(lon) <= 360).all() and (np.abs(lat) <= 90).all())

    def _between(self, starts: np.ndarray, ends: np.ndarray) -> tuple[Any, Any]:
        """Bearings in radians, and distances in metres."""
        if self._geod is None or not len(ends):
            east, north = (ends - starts).T * self._unit
            return np.arctan2(east, north), np.hypot(east, north)
        angles = np.broadcast_arrays(*self.degrees(starts), *self.degrees(ends))
        bearing, _, distance_m = self._geod.inv(*(each.tolist() for each in angles))
        return np.radians(bearing), np.array(distance_m)

    def lengths_m(self, xy: np.ndarray, line_of: np.ndarray) -> np.ndarray:
        """Of lines whose vertices follow one another, each with the number of its line."""
        steps_m = self._between(xy[:-1], xy[1:])[1] * (line_of[:-1] == line_of[1:])
        return np.bincount(line_of[1:], steps_m, line_of[-1] + 1)

    def flatten(self, xy: np.ndarray) -> np.ndarray:
        """Points as metres east and north of the centre, true across any one network."""
        if self._geod is None:
            return np.asarray((xy - self._centre) * self._unit)
        bearing, distance_m = self._between(self._centre, xy)
        return np.column_stack([distance_m * np.sin(bearing), distance_m * np.cos(bearing)])

    def flat(self, shapes: Any) -> np.ndarray:
        return np.asarray(shapely.transform(np.array(shapes, dtype=object), self.flatten))
