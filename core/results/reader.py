"""A result in the engine's memory, as the views read it."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Literal

import pandas as pd

from ..spec.shown import DeclaredResult
from ..spec.views.reader import Point, Row, paths_of


def records(table: pd.DataFrame) -> list[Row]:
    """The rows in Python's own types, with None for a blank."""
    cells, fields = pd.DataFrame(table).astype(object).to_numpy(copy=True), list(table.columns)
    cells[pd.isna(cells)] = None
    return [dict(zip(fields, row, strict=True)) for row in cells.tolist()]


class FrameReader(DeclaredResult):
    """Reads the layers from their data frames."""

    def __init__(self, summary: dict[str, Any], layers: Mapping[str, pd.DataFrame]) -> None:
        super().__init__(summary)
        self.layers = layers

    def read_layer(self, name: str) -> list[Row]:
        return records(self.layers[name]) if name in self.layers else []

    def paths(self, row: Row) -> list[list[Point]]:
        return paths_of(row["geometry"].__geo_interface__) if row["geometry"] else []

    @property
    def map_units(self) -> Literal["", "degrees", "projected"]:
        crs = self.layers["pipes"].crs
        return (
            "" if not crs or crs.is_engineering else "degrees" if crs.is_geographic else "projected"
        )
