"""A folder of results, as the interface reads it."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Mapping
from copy import copy
from math import inf
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsRectangle, QgsVectorLayer
from qgis.PyQt.QtCore import QDate, QDateTime

from ..core.spec.commands import RESULT_FORMAT, RESULT_GPKG, RESULT_SUMMARY, RESULT_SURFACE
from ..core.spec.declared import CAUTIONS, RESULT_LAYERS
from ..core.spec.display import Display, display_of
from .compat import plain
from .wording import fill, number_text, tr, word

Row = dict[str, Any]
_FIRST_DAY = QDate(2000, 1, 1)


class Refusal(Exception):
    """Something that cannot be done, in words for the user."""


def open_layer(geopackage: Path, name: str, title: str = "") -> QgsVectorLayer | None:
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True  # an .inp file has none, and asking for each layer is no help
    layer = QgsVectorLayer(f"{geopackage}|layername={name}", title or name, "ogr", options)
    wkt = layer.crs().toWkt()
    if not wkt or wkt.startswith(("LOCAL_CS", "ENGCRS")):
        # So a GeoPackage says that it has none. As a project's system, it can crash QGIS 3.22.
        layer.setCrs(QgsCoordinateReferenceSystem())
    return layer if layer.isValid() else None


class Result:
    """Of the whole network; or, from of_segment(), as one of its segments sees it."""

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
        self.segments: list[Row] = self.summary.get("segments", [])
        self.segment = self.segments[0] if len(self.segments) == 1 else None

    @property
    def has_segments(self) -> bool:
        """With one only, a design is shown with no word of segments."""
        return len(self.segments) > 1

    @property
    def is_design(self) -> bool:
        return "comparison" in self.summary

    @property
    def is_printable(self) -> bool:
        return "cost" in self.summary or bool(self.segments)

    def of_segment(self, name: str | None) -> Result:
        view = copy(self)
        if self.has_segments:
            view.segment = next((each for each in self.segments if each["id"] == name), None)
        return view

    @property
    def focus(self) -> str | None:
        """The segment that is singled out from others."""
        return self.segment["id"] if self.segment and self.has_segments else None

    def own(self, rows: Iterable[Row]) -> list[Row]:
        """Those that belong to that segment, or all."""
        return [row for row in rows if self.focus is None or row["segment"] == self.focus]

    @property
    def sites(self) -> list[Row]:
        """By rank. Of several segments, the best of each come first."""
        return sorted(self.own(self.rows("candidates")), key=lambda site: site["rank"] or inf)

    @property
    def retired(self) -> list[Row]:
        """What the design does without. A tank and a pump may share an id."""
        gone: list[Row] = self.summary.get("retired", [])
        if self.segment is None or not self.has_segments:
            return gone
        came_with = {
            layer: re.split(r", | \+ ", self.segment[field] or "")
            for layer, field in (("tanks", "tanks"), ("pumps", "stations"))
        }
        return [each for each in gone if each["id"] in came_with.get(each["layer"], ())]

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

    def rows(self, name: str) -> list[Row]:
        """Each with its `geometry`. None at all if there is no such layer."""
        if name not in self._rows:
            layer = open_layer(self.geopackage, name)
            names = layer.fields().names() if layer is not None else []
            declared = RESULT_LAYERS[name].fields if name in RESULT_LAYERS else ()
            blank = dict.fromkeys(field.name for field in declared)  # an older run has fewer
            self._rows[name] = [
                blank
                | dict(zip(names, map(plain, feature.attributes())), geometry=feature.geometry())
                for feature in (layer.getFeatures() if layer is not None else ())
            ]
        return self._rows[name]

    def of_alternative(self, name: str, row: int) -> list[Row]:
        """The rows of that layer that belong to this row of the alternatives."""
        design = self.rows("alternatives")[row]["id"]
        return [each for each in self.rows(name) if each["alternative"] == design]

    @property
    def crs(self) -> QgsCoordinateReferenceSystem:
        pipes = open_layer(self.geopackage, "pipes")
        return pipes.crs() if pipes is not None else QgsCoordinateReferenceSystem()

    @property
    def verdict(self) -> str:
        if self.segment and self.has_segments and self.is_design:
            return word(self.segment["verdict"])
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
        workable = [site for site in self.sites if site["feasible"]]
        return next(
            (site for site in workable if site["chosen"]), workable[0] if workable else None
        )

    @property
    def form(self) -> str | None:
        """How the pumps are worked, if they were scheduled."""
        return self.summary["schedule"]["form"] if "schedule" in self.summary else None

    @property
    def changes_anything(self) -> bool:
        return self.summary.get("design", "as_is") != "as_is" or self.form not in (None, "own")

    def day_hours(self) -> list[float]:
        """The clock hour at which each period of the schedule starts, and the last one ends."""
        schedule = self.rows("schedule")
        rows = [row for row in schedule if row["pump"] == schedule[0]["pump"]]
        return [hour_of(rows[0]["start"]), *(hour_of(row["end"]) for row in rows)] if rows else []


def hour_of(time: QDateTime) -> float:
    """Counted from the midnight before the run starts."""
    return float(24 * _FIRST_DAY.daysTo(time.date()) + time.time().msecsSinceStartOfDay() / 3.6e6)


def reason_text(site: Mapping[str, Any]) -> str:
    return word(json.loads(site["reason_problem"])) if site["reason_problem"] else ""


def marked(site: Mapping[str, Any], figure: str) -> str:
    """With a sign before it if the site was only screened."""
    return f"≈ {figure}" if figure and site["estimated"] else figure
