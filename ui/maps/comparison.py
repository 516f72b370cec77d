"""Two runs on one map: the pipes that they size differently, and both their tanks."""

from __future__ import annotations

from qgis.core import QgsCoordinateTransform, QgsGeometry, QgsProject, QgsVectorLayer

from ...core.spec.views.colours import SLATE, distinct
from ..result import Result
from ..wording import tr
from .groups import add_scratch_layer, remove_scratch_layers
from .styles import diameter_label
from .symbols import line, marker, set_labels, set_rules

_FIRST, _SECOND = distinct(("first", "second")).values()


def add_comparison(first: Result, second: Result, names: tuple[str, str]) -> int:
    """It replaces the last comparison. Returns how many pipes differ."""
    to_first = QgsCoordinateTransform(second.crs, first.crs, QgsProject.instance())
    old_mm = {
        row["id"]: row["diameter_mm"] for row in first.rows("pipes") if row["change"] != "new"
    }

    def moved(geometry: QgsGeometry) -> QgsGeometry:
        (copy := QgsGeometry(geometry)).transform(to_first)
        return copy

    pipes = [
        (moved(row["geometry"]), [row["id"], old_mm[row["id"]], row["diameter_mm"]])
        for row in second.rows("pipes")
        if row["id"] in old_mm
    ]
    tanks = [(row["geometry"], [0]) for row in first.rows("tanks")]
    tanks += [(moved(row["geometry"]), [1]) for row in second.rows("tanks")]

    def style_pipes(layer: QgsVectorLayer) -> None:
        labels = [*(tr("Larger in {run}").format(run=name) for name in names), tr("The same")]
        filters = [f'"first_mm" {sign} "second_mm"' for sign in "><="]
        symbols = line(_FIRST, 1.4), line(_SECOND, 1.4), line(SLATE, 0.4)
        set_rules(layer, zip(labels, filters, symbols))
        both = " || ' / ' || ".join(
            diameter_label(name, first) for name in ("first_mm", "second_mm")
        )
        set_labels(layer, both, 8, along_lines_from=12000)

    def style_tanks(layer: QgsVectorLayer) -> None:
        symbols = marker("square", _FIRST, 4, "white"), marker("square", _SECOND, 7, "white")
        set_rules(layer, zip(names, ('"run" = 0', '"run" = 1'), symbols))

    remove_scratch_layers("compared pipes", "compared tanks")
    crs, fields = first.crs, ["id:string(0)", "first_mm:double", "second_mm:double"]
    titles = tr("Compared pipes"), tr("Compared tanks")
    add_scratch_layer("compared pipes", titles[0], "LineString", crs, fields, pipes, style_pipes)
    add_scratch_layer(
        "compared tanks", titles[1], "Point", crs, ["run:integer"], tanks, style_tanks
    )
    return sum(first_mm != second_mm for _, (_, first_mm, second_mm) in pipes)
