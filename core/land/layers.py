"""Reads a layer that a land setting names, into the network's coordinates."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
import shapely
from pyproj import CRS

from ..network.features import cell_text
from ..network.gis.files import read_source
from ..network.gis.geometry import known_crs, reprojected
from ..spec.numbers import Ambiguous, read_column
from ..spec.problems import Problem, problem
from ..spec.settings import SETTINGS
from ..spec.study import Study
from ..spec.text import listing, name_words
from ..spec.vocabulary import FIELD_WORDS, rank
from ..user_files import split_source

_DIMENSIONS = {"point": 0, "polygon": 2}
_MOST_LISTED = 10  # a wrong field would give an error for each of a town's parcels


@dataclass(frozen=True)
class LandLayer:
    """The shapes and cells of a layer that a land setting names."""

    key: str
    table: pd.DataFrame  # a row for each feature
    ids: list[str | None]  # by row
    shapes: np.ndarray  # single points, or single valid polygons
    rows: np.ndarray  # the row that each shape is a part of

    @property
    def fields(self) -> list[str]:
        return [name for name in self.table.columns if name != "geometry"]

    def name(self, row: int) -> str:
        return self.ids[row] or f"#{row + 1}"

    def problem(self, code: str, row: int, **values: Any) -> Problem:
        place = shapely.point_on_surface(self.shapes[self.rows == row][0])
        return problem(code, self.name(row), self.key, (place.x, place.y), **values)

    def numbers(
        self,
        field: str,
        cells: Sequence[Any],
        problems: list[Problem],
        *,
        quantity: str | None = None,
        unit: str | None = None,
        least: float | None = None,
    ) -> np.ndarray:
        """A number for each shape, from its row's cell. A blank is NaN; a bad cell, an error."""
        may_group = self.table.attrs.get("point_may_group", False)
        readings = read_column(cells, quantity, unit, point_may_group=may_group)
        numbers = np.full(len(cells), np.nan)
        faults = 0
        for row in np.unique(self.rows).tolist():
            reading = readings[row]
            if isinstance(reading, (int, float)) and (least is None or reading >= least):
                numbers[row] = reading
            elif (text := cell_text(cells[row])) and (faults := faults + 1) <= _MOST_LISTED:
                allowed = "a number" if least is None else "a number, zero or more"
                problems.append(
                    self.problem("value_ambiguous", row, field=field, **vars(reading))
                    if isinstance(reading, Ambiguous)
                    else self.problem(
                        "value_invalid", row, field=field, value=text, allowed=allowed
                    )
                )
        return np.asarray(numbers[self.rows])

    def holding(self, xy: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Pairs of a polygon and a place that is in it or on its edge, as two arrays of indexes."""
        polygons, places = shapely.STRtree(shapely.points(xy)).query(self.shapes, "intersects")
        return polygons, places

    def covers(self, xy: np.ndarray) -> np.ndarray:
        return np.bincount(self.holding(xy)[1], minlength=len(xy)) > 0


def read_land_layer(
    key: str, study: Study, crs: CRS | None, problems: list[Problem]
) -> LandLayer | None:
    """The layer of that setting, or None if it is absent or cannot be used at all."""
    table = read_source(key, study[key], problems) if study[key] else None
    if table is None:
        return None
    holds = SETTINGS[key].holds
    if not hasattr(table, "crs"):
        problems.append(problem(f"land_not_{holds}s", key, found=_fields_text(table)))
        return None
    table = table.reset_index(drop=True)
    is_drawn = ~(table.geometry.isna() | table.geometry.is_empty).to_numpy()
    own = known_crs(table.crs)
    if own is None or crs is None:
        if is_drawn.any() and (own or crs):
            name = split_source(study[key])[0].name
            problems.append(problem("land_crs_assumed", key, name=name))
    elif (table := reprojected(key, table, own, crs, problems)) is None:
        return None
    shapes, rows = _parts(table.geometry.to_numpy())
    is_wanted = shapely.get_dimensions(shapes) == _DIMENSIONS[holds]
    if len(wrong := np.setdiff1d(rows, rows[is_wanted])):
        kinds = listing(sorted(set(table.geom_type[wrong])))
        problems.append(problem(f"land_not_{holds}s", key, found=kinds))
        return None
    shapes, rows = shapes[is_wanted], rows[is_wanted]
    is_finite = np.isfinite(shapely.bounds(shapes)).all(axis=1)
    shapes, rows = shapes[is_finite], rows[is_finite]
    ids = _ids(table)
    if (is_invalid := ~shapely.is_valid(shapes)).any():
        names = [ids[row] or f"#{row + 1}" for row in np.unique(rows[is_invalid])]
        problems.append(problem("land_mended", key, count=len(names), found=listing(names)))
        shapes[is_invalid] = shapely.make_valid(
            shapes[is_invalid], method="structure", keep_collapsed=False
        )
        shapes, parts = _parts(shapes)
        rows = rows[parts]
    layer = LandLayer(key, table, ids, shapes, rows)
    if names := [layer.name(row) for row in np.setdiff1d(table.index, rows)]:
        code = "own_undrawn" if holds == "point" else "land_undrawn"
        problems.append(problem(code, key, count=len(names), found=listing(names)))
    elif not len(table):
        problems.append(problem("land_empty", key))
    return layer


def _fields_text(table: pd.DataFrame) -> str:
    return listing([str(name) for name in table.columns]) or "–"


def _parts(shapes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Single shapes that are not empty, and the index of the shape that each came from."""
    owners = np.arange(len(shapes))
    while (shapely.get_type_id(shapes) >= shapely.GeometryType.MULTIPOINT).any():
        shapes, parts = shapely.get_parts(shapes, return_index=True)
        owners = owners[parts]
    is_drawn = shapely.get_num_coordinates(shapes) > 0
    return shapes[is_drawn], owners[is_drawn]


def _ids(table: pd.DataFrame) -> list[str | None]:
    """The ids in the field that is named most like one, of those that hold anything."""
    ranks = {name: rank(name_words(name), (*FIELD_WORDS["id"], "site")) for name in table.columns}
    for _, name in sorted((nearness, name) for name, nearness in ranks.items() if nearness):
        if any(ids := [_on_one_line(cell_text(cell)) for cell in cells_of(table, name)]):
            return ids
    return [None] * len(table)


def _on_one_line(text: str | None) -> str | None:
    return re.sub(r"[\s\x00-\x1f]+", " ", text or "").strip() or None


def cells_of(table: pd.DataFrame, field: str) -> list[Any]:
    return [None if pd.isna(cell) is True else cell for cell in table[field].tolist()]
