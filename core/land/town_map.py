"""Where the junctions are, and how far apart places are in true metres."""

from __future__ import annotations

from dataclasses import dataclass
from math import dist

import numpy as np
from pyproj import CRS
from wntr.network import WaterNetworkModel

from ..network.gis.geometry import Plane
from ..network.origin import link_path, node_place, origin
from ..network.units import flow_units
from ..spec.display import M_PER_FT
from ..spec.problems import Problem, problem
from ..spec.units import SYSTEMS

_MOST_BEND = 1.25  # a pipe may be this much longer, or shorter, than it is drawn


@dataclass(frozen=True)
class TownMap:
    """The junctions' places, and the scale of their map."""

    rows: dict[str, int]  # of `xy`, for each junction that has a place
    xy: np.ndarray
    plane: Plane
    scale: float  # of the plane's lengths; 1 unless there is no coordinate system

    def flatten(self, xy: np.ndarray) -> np.ndarray:
        return np.asarray(self.plane.flatten(xy) * self.scale)

    @property
    def unit_m(self) -> np.ndarray:
        """The length of one unit of x and of y, in the middle of the town."""
        middle = (self.xy.min(axis=0) + self.xy.max(axis=0)) / 2
        step = 1e-3  # short in degrees, and not lost to rounding in metres
        ends = self.flatten(np.vstack([middle, middle + step * np.eye(2)]))
        return np.asarray(np.hypot(*(ends[1:] - ends[0]).T) / step)


def network_crs(wn: WaterNetworkModel) -> CRS | None:
    return CRS(wkt) if (wkt := origin(wn).crs) else None


def is_in_feet(wn: WaterNetworkModel) -> bool:
    """Whether the user gave the network's own heights in feet."""
    reading = origin(wn).reading
    return SYSTEMS[reading.system if reading.mapping else flow_units(wn)].units["length"] == "ft"


def junction_places(wn: WaterNetworkModel) -> dict[str, tuple[float, float]]:
    places = {name: place for name in wn.junction_name_list if (place := node_place(wn, name))}
    # WNTR puts a node with no coordinates at the origin.
    return {} if len(places) > 1 and len(set(places.values())) == 1 else places


def town_map(
    wn: WaterNetworkModel, crs: CRS | None, problems: list[Problem], *, measures: bool
) -> TownMap:
    """The network's map. If it `measures` mains, a guessed unit is worth a warning."""
    places = junction_places(wn)
    xy = np.array(list(places.values()))
    rows = {name: row for row, name in enumerate(places)}
    plane = Plane(crs, np.median(xy, axis=0))
    if crs is not None and plane.covers(xy):
        return TownMap(rows, xy, plane, 1.0)
    unit_m = _drawing_unit_m(wn)
    if measures:
        problems.append(problem("land_unit_assumed", "network.crs", unit_m=unit_m))
    return TownMap(rows, xy, Plane(None, xy[0]), unit_m)


def _drawing_unit_m(wn: WaterNetworkModel) -> float:
    ratios = [
        pipe.length / drawn
        for name, pipe in wn.pipes()
        if (path := link_path(wn, name)) and (drawn := sum(map(dist, path, path[1:])))
    ]
    ratio = float(np.median(ratios or [1.0]))
    return next((m for m in (1.0, M_PER_FT) if 1 / _MOST_BEND < ratio / m < _MOST_BEND), ratio)
