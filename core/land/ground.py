"""The level and the slope of the ground, from a terrain model."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from wntr.network import WaterNetworkModel

from ..network.gis.rasters import Raster
from ..network.gis.terrain import HIGHEST_GROUND_M, terrain_heights
from ..spec.problems import Problem, problem
from ..spec.study import Study
from ..spec.text import listing
from ..spec.units import UNITS
from .town_map import TownMap, is_in_feet

_LEAST_RUN_M = 5.0  # on each side; a fine model's kerbs and ditches are no slope to a tank
_MOST_DISAGREEMENT_M = 5.0


@dataclass(frozen=True)
class Ground:
    """A terrain model laid over the network's map."""

    raster: Raster
    height_unit_m: float
    town: TownMap

    @property
    def cell_m(self) -> float:
        """The side of a square as large as one of the model's cells."""
        place = np.median(self.town.xy, axis=0)
        cells = self.raster.cells(np.vstack([place, place + np.diag(1 / self.town.unit_m)]))
        if not np.isfinite(cells).all():  # its system cannot show the town, so it has no data there
            return _LEAST_RUN_M
        return float(abs(np.linalg.det(cells[:, 1:] - cells[:, :1])) ** -0.5)

    def levels_m(self, xy: np.ndarray) -> np.ndarray:
        """The ground level at each place, or NaN where the model has no data."""
        levels_m = terrain_heights(self.raster, xy) * self.height_unit_m
        return np.where(levels_m < HIGHEST_GROUND_M, levels_m, np.nan)

    def slopes(self, xy: np.ndarray) -> np.ndarray:
        """The rise over run between the cells on either side of each place, or NaN with no data."""
        run_m = max(self.cell_m, _LEAST_RUN_M)
        steps = np.diag(run_m / self.town.unit_m)
        places = np.concatenate([xy + step for step in (np.zeros(2), *steps, *-steps)])
        levels_m = self.levels_m(places).reshape(5, -1)
        ahead, behind = levels_m[1:3] - levels_m[0], levels_m[0] - levels_m[3:]
        # At the edge of the data, one side serves for both.
        rises_m = np.where(np.isnan(ahead), behind, ahead) + np.where(
            np.isnan(behind), ahead, behind
        )
        return np.asarray(np.hypot(*rises_m) / (2 * run_m))


def ground_of(
    raster: Raster, wn: WaterNetworkModel, town: TownMap, study: Study, problems: list[Problem]
) -> Ground:
    """The ground of a terrain model, checked against the junctions' elevations."""
    name, unit = raster.path.name, study.build.height_unit or raster.unit
    if unit is None and is_in_feet(wn):
        problems.append(problem("dem_unit_assumed", name, unit="m"))
    ground = Ground(raster, UNITS["length"][unit or "m"], town)
    above_m = ground.levels_m(town.xy) - [wn.get_node(each).elevation for each in town.rows]
    if off := [each for each, row in town.rows.items() if np.isnan(above_m[row])]:
        total, found = len(town.rows), listing(off, 4)
        problems.append(problem("terrain_partial", name, count=len(off), total=total, found=found))
        if study.land.max_slope is not None:
            problems.append(problem("slope_unchecked", "land.max_slope", count=len(off)))
    if len(off) < len(town.rows):
        typical_m = float(np.nanmedian(above_m))
        if abs(typical_m) > _MOST_DISAGREEMENT_M:
            problems.append(problem("terrain_disagrees", name, difference_m=typical_m))
    return ground
