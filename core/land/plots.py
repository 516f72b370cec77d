"""Where a tank may stand, and what its land costs."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from pyproj import CRS
from wntr.network import WaterNetworkModel

from ..network.gis.rasters import Raster
from ..network.gis.terrain import open_terrain
from ..network.origin import origin
from ..spec.problems import InputError, Problem, has_errors, problem
from ..spec.study import Study
from .ground import Ground, ground_of
from .land_prices import LandPrices, priced_parcels
from .layers import LandLayer, read_land_layer
from .own_sites import OwnSite, far_points, own_levels_m
from .site import Site
from .town_map import TownMap, is_in_feet, junction_places, network_crs, town_map

_LAYER_KEYS = ("land.allowed", "land.excluded", "land.parcels", "land.points")
# Each reason why no tank may stand somewhere, and the setting that it comes from.
REFUSED_BY = {
    "site_excluded": "land.excluded",
    "site_not_allowed": "land.allowed",
    "site_steep": "land.max_slope",
}


@dataclass(frozen=True)
class LandRules:
    """The study's rules on where a tank may stand."""

    allowed: LandLayer | None = None
    excluded: LandLayer | None = None
    max_slope: float | None = None
    ground: Ground | None = None

    def broken(self, xy: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The rule that each place breaks, as a key of REFUSED_BY or a blank, and its slope."""
        codes, slopes = np.full(len(xy), "", dtype=object), np.full(len(xy), np.nan)
        if self.allowed is not None:
            codes[~self.allowed.covers(xy)] = "site_not_allowed"
        if self.excluded is not None:
            codes[self.excluded.covers(xy)] = "site_excluded"
        if self.ground is not None and self.max_slope is not None:
            is_open = codes == ""
            slopes[is_open] = self.ground.slopes(xy[is_open])
            codes[slopes > self.max_slope] = "site_steep"
        return codes, slopes

    def refusals(self, names: list[str], layer: str, xy: np.ndarray) -> list[Problem | None]:
        return [
            problem(code, name, layer, (x, y), **self._figures(code, slope)) if code else None
            for name, (x, y), code, slope in zip(names, xy.tolist(), *self.broken(xy), strict=True)
        ]

    def _figures(self, code: str, slope: float) -> dict[str, Any]:
        return {"value": float(slope), "limit": self.max_slope} if code == "site_steep" else {}


@dataclass(frozen=True)
class Land:
    """The land of one network: its rules, its prices, and the analyst's own sites."""

    study: Study
    elevations_m: dict[str, float]  # by junction
    taken_ids: frozenset[str]  # by the nodes, under the model's names and the user's
    prices: LandPrices
    rules: LandRules = field(default_factory=LandRules)
    crs: CRS | None = None
    town: TownMap | None = None  # None where no setting needs a map
    own_sites: tuple[OwnSite, ...] = ()
    per_m2: dict[str, float] = field(default_factory=dict)  # by junction
    refusals: dict[str, Problem] = field(default_factory=dict)

    def at_junction(self, name: str) -> Site:
        per_m2 = self.per_m2.get(name, self.prices.elsewhere)
        return Site(name, name, self.elevations_m[name], per_m2)

    def refusal(self, name: str) -> Problem | None:
        """Why no tank may stand at that junction."""
        return self.refusals.get(name)


def read_land(wn: WaterNetworkModel, study: Study, problems: list[Problem]) -> Land | None:
    """The study's land, or None on an error. Every fault found is added to the problems."""
    land = Land(
        study,
        {name: float(node.elevation) for name, node in wn.junctions()},
        frozenset((*wn.node_name_list, *origin(wn).ids.values())),
        LandPrices(float(study.land.price_per_m2)),
        crs=network_crs(wn),
    )
    found: list[Problem] = []
    if study.land.price_field and not study.land.parcels:
        found.append(problem("land_setting_idle", "land.price_field", other="land.parcels"))
    terrain = _terrain(wn, study, land.crs, found)
    keys = [key for key in (*_LAYER_KEYS, "land.price_raster", "land.dem") if study[key]]
    if keys and not junction_places(wn):
        found += [problem("land_unplaced", key) for key in keys]
    elif keys or terrain:
        try:
            land = _mapped(land, wn, terrain, found)
        except InputError as error:  # a raster that opens may still be cut short
            found += error.problems
    problems += found
    return None if has_errors(found) else land


def _terrain(
    wn: WaterNetworkModel, study: Study, crs: CRS | None, problems: list[Problem]
) -> Raster | None:
    has_slope = study.land.max_slope is not None
    path = Path(study.land.dem) if study.land.dem else origin(wn).reading.dem
    if path is None:
        if has_slope:
            problems.append(problem("slope_needs_terrain", "land.max_slope"))
        if study.land.cell_m:
            problems.append(problem("land_setting_idle", "land.cell_m", other="land.dem"))
    elif has_slope or study.land.reach_m or study.land.points:
        try:
            return open_terrain(path, crs, problems)
        except InputError as error:
            is_wanted = has_slope or study.land.dem or study.build.dem
            problems += error.problems if is_wanted else [problem("terrain_unused", path.name)]
    return None


def _mapped(
    land: Land, wn: WaterNetworkModel, terrain: Raster | None, problems: list[Problem]
) -> Land:
    study = land.study
    # A network with no coordinate system is taken to share its terrain's.
    crs = land.crs or (terrain.crs if terrain else None)
    town = town_map(wn, crs, problems, measures=bool(terrain or study.land.points))
    ground = ground_of(terrain, wn, town, study, problems) if terrain else None
    allowed, excluded, parcels, points = (
        read_land_layer(key, study, crs, problems) for key in _LAYER_KEYS
    )
    own_xy = shapely.get_coordinates(points.shapes if points else [])
    area = _area(town.xy, study.land.reach_m / town.unit_m)
    for layer in filter(None, (allowed, excluded, parcels)):
        if len(layer.shapes) and not shapely.intersects(layer.shapes, area).any():
            problems.append(problem("land_elsewhere", layer.key))
    area = area.union(shapely.multipoints(own_xy))
    prices = replace(
        land.prices,
        parcels=priced_parcels(parcels, study.land.price_field, area, problems)
        if parcels
        else None,
        raster=_price_raster(study, crs, town, problems),
    )
    rules = LandRules(allowed, excluded, study.land.max_slope, ground)
    names = list(town.rows)
    refusals = {r.element: r for r in rules.refusals(names, "junctions", town.xy) if r}
    if allowed or excluded:
        unplaced = (name for name in land.elevations_m if name not in town.rows)
        refusals |= {name: problem("site_unplaced", name, "junctions") for name in unplaced}
    per_m2 = dict(zip(names, prices.at(town.xy, problems).tolist(), strict=True))
    land = replace(land, prices=prices, rules=rules, town=town, per_m2=per_m2, refusals=refusals)
    if points is None:
        return land
    problems += far_points(points, town)
    unit = study.build.height_unit or ("ft" if is_in_feet(wn) else "m")
    ids = [points.ids[row] or f"own-{row + 1}" for row in points.rows]
    own_sites = map(
        OwnSite,
        ids,
        [(x, y) for x, y in own_xy.tolist()],
        own_levels_m(points, ground, unit, problems).tolist(),
        prices.at(own_xy, problems).tolist(),
        rules.refusals(ids, "candidates", own_xy),
    )
    return replace(land, own_sites=tuple(own_sites))


def _area(xy: np.ndarray, margin: np.ndarray) -> shapely.Geometry:
    return shapely.envelope(shapely.multipoints([xy.min(axis=0) - margin, xy.max(axis=0) + margin]))


def _price_raster(
    study: Study, crs: CRS | None, town: TownMap, problems: list[Problem]
) -> Raster | None:
    key = "land.price_raster"
    if not study[key]:
        return None
    raster = Raster.open(Path(study[key]), crs)
    if raster.is_picture:
        problems.append(problem("price_raster_picture", raster.path.name))
        return None
    if (raster.crs is None) != (crs is None):
        problems.append(problem("land_crs_assumed", key, name=raster.path.name))
    if np.isnan(raster.values(town.xy)).all():
        problems.append(problem("price_raster_misses", raster.path.name))
    return raster
