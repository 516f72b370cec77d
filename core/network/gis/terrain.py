"""Gives junctions their elevations, and a source with no water level that of the ground."""

from __future__ import annotations

from pathlib import Path

import numpy as np
import scipy  # which loads its parts as they are used
import shapely
from pyproj import CRS
from scipy.sparse import diags_array
from scipy.sparse.linalg import spsolve
from scipy.spatial import KDTree

from ...spec.problems import InputError, Problem, problem
from ...spec.units import UNITS
from ..features import Feature
from .draft import Draft, Graph
from .rasters import Raster

LOWEST_GROUND_M, HIGHEST_GROUND_M = -500.0, 9000.0  # beyond these, a height is a no-data mark
SEA_LEVEL_STEP_M = 30.0  # a zero so far below all that is round it is a blank


def fill_elevations(
    draft: Draft, dem: Path | None, crs: CRS | None, heights: np.ndarray, *, is_us: bool
) -> None:
    """From the terrain model; else the drawing's heights; else the neighbours; else the setting."""
    fields = {"junctions": "elevation_m", "reservoirs": "head_m"}
    stated = draft.study.build.height_unit

    def blank() -> list[Feature]:
        nodes = (node for layer in fields for node in draft.features[layer])
        return [node for node in nodes if node[fields[node.layer]] is None and not node.faulty]

    def fill(nodes: list[Feature], levels_m: np.ndarray, basis: str) -> None:
        for node, level_m in zip(nodes, levels_m.round(3).tolist(), strict=True):
            if LOWEST_GROUND_M < level_m < HIGHEST_GROUND_M:
                node.assume(basis, **{fields[node.layer]: level_m})
                if node.layer == "reservoirs":
                    draft.problems.append(node.problem("head_assumed", head_m=level_m))

    drawn = [node for node in blank() if node.geometry is not None]
    xy = shapely.get_coordinates(np.array([node.geometry for node in drawn], dtype=object))
    off_the_model: list[Feature] = []
    if drawn and dem is not None:
        sampled = _sample(draft, dem, crs, xy)
        if sampled is None:
            for node in drawn:
                node.faulty = True
            return
        levels, unit = sampled[0], stated or sampled[1]
        # Where the rest is in feet, a terrain model is as often in either unit.
        draft.say(
            "dem_unit_assumed" if is_us and not unit else "dem_read", dem.name, unit=unit or "m"
        )
        fill(drawn, levels * UNITS["length"][unit or "m"], "terrain")
        off_the_model = [node for node in drawn if node[fields[node.layer]] is None]
        if 2 * len(off_the_model) > len(draft.features["junctions"]):
            draft.say("dem_misses", dem.name, count=len(off_the_model))
            for node in off_the_model:
                node.faulty = True
            return
    elif drawn and np.nan_to_num(heights[:, 2]).any():
        gaps_m, nearest = KDTree(draft.plane.flatten(heights[:, :2])).query(draft.plane.flatten(xy))
        levels = np.where(gaps_m <= draft.snap_m, heights[nearest, 2], np.nan)
        size_m = UNITS["length"][stated or ("ft" if is_us else "m")]
        fill(drawn, np.where(levels == 0, np.nan, levels) * size_m, "drawn_height")
    # The user's own blank is an error, unless a terrain model was meant to fill it.
    _interpolate(draft, {node for node in blank() if not node.row} | set(off_the_model))
    draft.problems += [
        node.problem("dem_gap") for node in off_the_model if "interpolated" in node.assumed
    ]
    level_m = draft.study.build.elevation_m
    if level_m is None and draft.tool:
        level_m = draft.tool.blank_elevation_m
    if level_m is not None:
        fill(blank(), np.full(len(blank()), float(level_m)), "elevation")
    elif any(node.layer == "junctions" and not node.row for node in blank()):
        draft.say("elevation_unknown")
        for node in blank():
            node.faulty = node.layer == "junctions"


def _sample(
    draft: Draft, path: Path, crs: CRS | None, xy: np.ndarray
) -> tuple[np.ndarray, str | None] | None:
    """Heights, NaN where there are none; and any unit that the model states."""
    try:
        raster = open_terrain(path, crs, draft.problems)
        return terrain_heights(raster, xy), raster.unit
    except InputError as error:
        draft.problems += error.problems
        return None


def open_terrain(path: Path, crs: CRS | None, problems: list[Problem]) -> Raster:
    """Raises InputError if it is no terrain model."""
    raster = Raster.open(path, crs)
    if raster.is_picture:
        raise InputError([problem("dem_picture", path.name)])
    if raster.crs is None or crs is None:
        problems.append(problem("dem_crs_assumed", path.name))
    return raster


def terrain_heights(raster: Raster, xy: np.ndarray) -> np.ndarray:
    """Between the four nearest cells, in the raster's own unit. NaN where there are none."""
    return raster.sample(xy, _between_cells)


def _between_cells(grid: np.ndarray, at: np.ndarray) -> np.ndarray:
    has_data = (grid > LOWEST_GROUND_M) & (grid < 3.3 * HIGHEST_GROUND_M)  # it may be in feet
    if grid[has_data & (grid != 0)].min(initial=np.inf) > SEA_LEVEL_STEP_M:
        has_data &= grid != 0
    total, weight = (
        scipy.ndimage.map_coordinates(values, at, order=1, mode="nearest")
        for values in (np.where(has_data, grid, 0), has_data.astype(float))
    )
    return np.asarray(total / np.where(weight > 0.25, weight, np.nan))


def _interpolate(draft: Draft, wanted: set[Feature]) -> None:
    """Along the pipes, between the junctions that have an elevation."""
    if not wanted:
        return
    graph = Graph(draft)
    is_junction = np.array([node.layer == "junctions" for node in graph.nodes])
    levels_m = np.array([n.values.get("elevation_m") for n in graph.nodes], dtype=float)
    is_known = is_junction & ~np.isnan(levels_m)
    if not is_known.any():
        return
    parts = graph.parts()
    free = ~is_known & np.isin(parts, parts[is_known])
    weights = graph.matrix(1 / np.maximum(graph.lengths_m, 0.01))
    weights = weights + weights.T
    balance = (diags_array(weights.sum(axis=1)) - weights).tocsr()[free]
    known_m = levels_m[is_known]
    levels_m[:] = known_m.mean()  # for a part that touches none, and so will be left out
    if free.any():
        levels_m[free] = spsolve(balance[:, free].tocsc(), -balance[:, is_known] @ known_m)
    for node, level_m in zip(graph.nodes, levels_m.round(3).tolist(), strict=True):
        if node in wanted and node.layer == "junctions":
            node.assume("interpolated", elevation_m=level_m)
