"""The analyst's own points, each with its name and its ground level."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely
from scipy.spatial import KDTree

from ..network.gis.terrain import HIGHEST_GROUND_M, LOWEST_GROUND_M
from ..spec.problems import Problem, has_errors, problem
from ..spec.units import UNITS, split_unit
from ..spec.vocabulary import FIELD_WORDS, OTHER_FIELD_WORDS, rank
from .ground import Ground
from .layers import LandLayer, cells_of
from .town_map import TownMap

_FAR_M = 10_000.0


@dataclass(frozen=True)
class OwnSite:
    """A place that the analyst proposes for a tank."""

    id: str  # as the user has it, and so perhaps not unique
    place: tuple[float, float]
    ground_m: float
    land_per_m2: float
    refusal: Problem | None


def far_points(layer: LandLayer, town: TownMap) -> list[Problem]:
    """A warning of each point so far away that a slip in a coordinate is likely."""
    flat_m = town.flatten(shapely.get_coordinates(layer.shapes))
    if not np.isfinite(flat_m).all():  # metres that are taken for degrees
        return [problem("own_off_map", layer.key)]
    gaps_m = KDTree(town.flatten(town.xy)).query(flat_m)[0].tolist()
    return [
        layer.problem("own_far", row, distance_m=gap_m)
        for row, gap_m in zip(layer.rows, gaps_m, strict=True)
        if gap_m > _FAR_M
    ]


def own_levels_m(
    layer: LandLayer, ground: Ground | None, unit: str, problems: list[Problem]
) -> np.ndarray:
    """The ground levels by a field, else Z, else the terrain, in `unit` if none is named."""
    xyz = shapely.get_coordinates(layer.shapes, include_z=True)
    found: list[Problem] = []
    # A flat drawing that is saved with heights has zeros.
    drawn_m = np.where(xyz[:, 2] == 0, np.nan, xyz[:, 2]) * UNITS["length"][unit]
    levels_m = np.full(len(xyz), np.nan)
    for source_m in (_stated_m(layer, unit, found), drawn_m):
        is_level = (source_m > LOWEST_GROUND_M) & (source_m < HIGHEST_GROUND_M)
        levels_m = np.where(np.isnan(levels_m) & is_level, source_m, levels_m)
    if ground is not None:
        levels_m = np.where(np.isnan(levels_m), ground.levels_m(xyz[:, :2]), levels_m)
    if not has_errors(found):
        found += [layer.problem("own_level_unknown", row) for row in layer.rows[np.isnan(levels_m)]]
    problems += found
    return levels_m


def _stated_m(layer: LandLayer, unit: str, problems: list[Problem]) -> np.ndarray:
    alike = []
    for field in layer.fields:
        words, own_unit = split_unit(field, "length")
        nearness = rank(words, FIELD_WORDS["elevation_m"])
        if nearness and not any(word in OTHER_FIELD_WORDS for word in words):
            alike.append((nearness, field, own_unit or unit))
    if not alike:
        return np.full(len(layer.shapes), np.nan)
    _, field, unit = min(alike)
    cells = cells_of(layer.table, field)
    return layer.numbers(field, cells, problems, quantity="length", unit=unit)
