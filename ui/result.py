"""A folder of results, as the interface reads it."""

from __future__ import annotations

import json
from collections.abc import Callable, Mapping
from datetime import datetime
from functools import cached_property
from pathlib import Path
from typing import Any, Literal

from qgis.core import QgsCoordinateReferenceSystem, QgsRectangle, QgsVectorLayer
from qgis.PyQt.QtCore import QDateTime

from ..core.spec.commands import RESULT_FORMAT, RESULT_GPKG, RESULT_SUMMARY, RESULT_SURFACE
from ..core.spec.declared import RESULT_LAYERS
from ..core.spec.shown import DeclaredResult
from ..core.spec.views.reader import Point, ResultReader, Row, paths_of
from .compat import plain
from .wording import fill, number_text, tr, word


class Refusal(Exception):
    """Something that cannot be done, in words for the user."""


def unwritable(path: Path) -> Refusal:
    message = tr("{path} cannot be written. Close it if it is open, or choose another place.")
    return Refusal(message.format(path=path))


def open_layer(geopackage: Path, name: str, title: str = "") -> QgsVectorLayer | None:
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True  # an .inp file has none, and asking for each layer is no help
    layer = QgsVectorLayer(f"{geopackage}|layername={name}", title or name, "ogr", options)
    wkt = layer.crs().toWkt()
    if not wkt or wkt.startswith(("LOCAL_CS", "ENGCRS")):
        # So a GeoPackage says that it has none. As a project's system, it can crash QGIS 3.22.
        layer.setCrs(QgsCoordinateReferenceSystem())
    return layer if layer.isValid() else None


class LocalReader(ResultReader):
    """Writes in the user's language and numbers."""

    def translate(self, text: str) -> str:
        return tr(text)

    def number(self, value: float, decimals: int | None = None) -> str:
        return number_text(value, decimals)

    def fill(self, template: str, values: Mapping[str, Any]) -> str:
        return fill(template, **values)

    def message(self, problem: Mapping[str, Any]) -> str:
        return word(problem)


class Result(LocalReader, DeclaredResult):
    """Reads a folder's files, and writes in the user's language."""

    place_names: Callable[[Point], str] | None = None  # a report takes them from the user's layers

    def __init__(self, folder: Path) -> None:
        self.folder, self.geopackage = folder, folder / RESULT_GPKG
        try:
            summary = json.loads((folder / RESULT_SUMMARY).read_text("utf-8"))
            is_readable = summary["format"] <= RESULT_FORMAT and self.geopackage.is_file()
        except (OSError, ValueError, KeyError, TypeError):
            is_readable = False
        if not is_readable:
            message = tr("{folder} holds no results that can be read. Put them back, or run again.")
            raise Refusal(message.format(folder=folder))
        super().__init__(summary)

    def read_layer(self, name: str) -> list[Row]:
        if (layer := open_layer(self.geopackage, name)) is None:
            return []
        names, declared = layer.fields().names(), RESULT_LAYERS.get(name)
        blank = dict.fromkeys(each.name for each in declared.fields) if declared else {}
        return [  # an older run has fewer fields
            blank | dict(zip(names, map(_cell, feature.attributes())), geometry=feature.geometry())
            for feature in layer.getFeatures()
        ]

    def place(self, row: Row) -> str:
        return str(row["geometry"].asWkt())

    def paths(self, row: Row) -> list[list[Point]]:
        return paths_of(json.loads(row["geometry"].asJson()) or {})

    @cached_property
    def map_units(self) -> Literal["", "degrees", "projected"]:
        crs = self.crs
        return "" if not crs.isValid() else "degrees" if crs.isGeographic() else "projected"

    def name_near(self, point: Point) -> str:
        return self.place_names(point) if self.place_names else ""

    @property
    def crs(self) -> QgsCoordinateReferenceSystem:
        pipes = open_layer(self.geopackage, "pipes")
        return pipes.crs() if pipes is not None else QgsCoordinateReferenceSystem()

    @property
    def extent(self) -> QgsRectangle:
        """Of that segment or of all, with the sites that lie outside. Null with no coordinates."""
        extent = QgsRectangle()
        outlines = (row for row in self.rows("segments") if self.focus in (None, row["id"]))
        for shape in (row["geometry"] for row in (*outlines, *self.sites)):
            if not shape.isEmpty():
                extent.combineExtentWith(shape.boundingBox())
        return extent

    @property
    def surface(self) -> Path | None:
        path = self.folder / RESULT_SURFACE
        return path if self.summary.get("surface") and path.is_file() else None


def _cell(value: Any) -> Any:
    """An attribute as Python has it. A time is the clock's, whatever zone it is marked with."""
    if isinstance(value, QDateTime) and value.isValid():
        return datetime.combine(value.date().toPyDate(), value.time().toPyTime())
    return plain(value)
