"""A folder of results, as the interface reads it."""

from __future__ import annotations

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsVectorLayer

from ..core.spec.commands import RESULT_FORMAT, RESULT_GPKG, RESULT_SUMMARY
from ..core.spec.display import Display, display_of
from ..core.spec.messages import CAUTIONS
from .compat import plain
from .wording import fill, number_text, tr, word

Row = dict[str, Any]


class Refusal(Exception):
    """Something that cannot be done, in words for the user."""


def open_layer(geopackage: Path, name: str, title: str = "") -> QgsVectorLayer | None:
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True  # an .inp file has none, and asking for each layer is no help
    layer = QgsVectorLayer(f"{geopackage}|layername={name}", title or name, "ogr", options)
    if layer.crs().toWkt().startswith(("LOCAL_CS", "ENGCRS")):
        # So a GeoPackage says that it has none. As a project's system, it can crash QGIS 3.22.
        layer.setCrs(QgsCoordinateReferenceSystem())
    return layer if layer.isValid() else None


class Result:
    def __init__(self, folder: Path) -> None:
        self.folder, self.geopackage = folder, folder / RESULT_GPKG
        self._rows: dict[str, list[Row]] = {}
        try:
            self.summary: dict[str, Any] = json.loads((folder / RESULT_SUMMARY).read_text("utf-8"))
            is_readable = self.summary["format"] <= RESULT_FORMAT and self.geopackage.is_file()
        except (OSError, ValueError, KeyError, TypeError):
            is_readable = False
        if not is_readable:
            message = tr("{folder} holds no results that can be read. Put them back, or run again.")
            raise Refusal(message.format(folder=folder))

    def rows(self, name: str) -> list[Row]:
        """Each with its `geometry`. None at all if there is no such layer."""
        if name not in self._rows:
            layer = open_layer(self.geopackage, name)
            names = layer.fields().names() if layer is not None else []
            self._rows[name] = [
                dict(zip(names, map(plain, feature.attributes())), geometry=feature.geometry())
                for feature in (layer.getFeatures() if layer is not None else ())
            ]
        return self._rows[name]

    @property
    def crs(self) -> QgsCoordinateReferenceSystem:
        pipes = open_layer(self.geopackage, "pipes")
        return pipes.crs() if pipes is not None else QgsCoordinateReferenceSystem()

    @property
    def verdict(self) -> str:
        return word(self.summary["verdict"])

    @property
    def cautions(self) -> list[str]:
        """What a reader of the verdict must also know."""
        return [word(found) for found in self.summary["problems"] if found["code"] in CAUTIONS]

    @property
    def shown(self) -> Display:
        return display_of(self.summary["settings"])

    def figure(self, row: Mapping[str, Any], field: str, decimals: int | None) -> str:
        """In the run's units. Inches get the decimals that they need."""
        if row[field] is None:
            return ""
        value = self.shown.value(row[field], field)
        is_inches = self.shown.symbol(field) == "in"
        return number_text(round(value, 2)) if is_inches else number_text(value, decimals)

    def fill(self, template: str, **values: Any) -> str:
        template, values = self.shown.sentence(template, values)
        return fill(template, **values)

    @property
    def currency(self) -> str:
        return str(self.summary.get("currency", ""))

    def money(self, amount: float) -> str:
        return f"{number_text(amount, 0)} {self.currency}"

    @property
    def winner(self) -> Row | None:
        """The chosen site, or else the best."""
        workable = [site for site in self.rows("candidates") if site["feasible"]]
        return next(
            (site for site in workable if site["chosen"]), workable[0] if workable else None
        )

    def day_hours(self) -> list[float]:
        """The clock hour at which each period of the schedule starts, and the last one ends."""
        rows = [r for r in self.rows("schedule") if r["pump"] == self.rows("schedule")[0]["pump"]]
        if not rows:
            return []
        first = rows[0]["start"]
        offset_s = first.time().msecsSinceStartOfDay() / 1000
        times = [first, *(row["end"] for row in rows)]
        return [(offset_s + first.secsTo(time)) / 3600 for time in times]


def reason_text(site: Mapping[str, Any]) -> str:
    return word(json.loads(site["reason_problem"])) if site["reason_problem"] else ""
