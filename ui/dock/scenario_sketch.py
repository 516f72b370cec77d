"""A scenario's edits, drawn over the map. No layer is made or changed."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from typing import Any

from qgis.core import QgsCsException, QgsGeometry, QgsPointXY
from qgis.gui import QgsRubberBand
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from ...core.spec.views.colours import INK, ORANGE
from ..compat import LINE_GEOMETRY, POINT_GEOMETRY, POLYGON_GEOMETRY
from ..network import Network
from ..scenarios import SHUT, ScenarioEdit
from .scenario_edits import pipe_of
from .snapping import Snapping

_ICONS = QgsRubberBand.IconType
_AREA_ALPHA = 70


def new_band(canvas: Any, shape: Any, colour: str, width: int, icon: Any = None) -> QgsRubberBand:
    band = QgsRubberBand(canvas, shape)
    band.setColor(QColor(colour))
    band.setWidth(width)
    if shape == POLYGON_GEOMETRY:
        (fill := QColor(colour)).setAlpha(_AREA_ALPHA)
        band.setFillColor(fill)
    if icon is not None:
        band.setIcon(icon)
        band.setIconSize(15)
        band.setStrokeColor(QColor(INK))
    return band


class ScenarioSketch:
    """What is to be built or added is orange, and what is shut is black."""

    def __init__(self, canvas: Any, network: Network) -> None:
        self._canvas, self._network = canvas, network
        looks: dict[str, tuple[Any, ...]] = {
            "areas": (POLYGON_GEOMETRY, ORANGE, 2),
            "lines": (LINE_GEOMETRY, ORANGE, 5),
            "shut lines": (LINE_GEOMETRY, INK, 3),
            "diameters": (POINT_GEOMETRY, ORANGE, 1, _ICONS.ICON_FULL_DIAMOND),
            "demands": (POINT_GEOMETRY, ORANGE, 2, _ICONS.ICON_CIRCLE),
            "tanks": (POINT_GEOMETRY, ORANGE, 2, _ICONS.ICON_FULL_BOX),
            SHUT: (POINT_GEOMETRY, INK, 3, _ICONS.ICON_X),
        }
        self._shapes = {name: look[0] for name, look in looks.items()}
        self.bands = {name: new_band(canvas, *look) for name, look in looks.items()}
        self.bands["shut lines"].setLineStyle(Qt.PenStyle.DotLine)

    def close(self) -> None:
        for band in self.bands.values():
            self._canvas.scene().removeItem(band)

    def draw(self, edits: Sequence[ScenarioEdit]) -> None:
        for name, band in self.bands.items():
            band.reset(self._shapes[name])
        if edits and (pipes := self._network.layers().get("pipes")) is not None:
            for name, shape in self._parts(edits):
                with suppress(QgsCsException):  # it lies outside the map's system
                    self.bands[name].addGeometry(shape, pipes.crs())

    def _parts(self, edits: Iterable[ScenarioEdit]) -> Iterator[tuple[str, QgsGeometry]]:
        # A line of raw data may be several pipes of the model, of which only one is meant.
        snapping, is_model = Snapping(self._network), "junctions" in self._network.layers()
        for edit in edits:
            record = edit.record
            if is_model and (pipe := pipe_of(edit, snapping)):
                yield "shut lines" if edit.kind == SHUT else "lines", pipe.feature.geometry()
            if "at" in record:
                yield edit.kind, QgsGeometry.fromPointXY(QgsPointXY(*record["at"]))
            elif "path" in record:
                yield "lines", QgsGeometry.fromPolylineXY([QgsPointXY(*p) for p in record["path"]])
            elif "polygon" in record:
                ring = [QgsPointXY(*each) for each in record["polygon"]]
                yield "areas", QgsGeometry.fromPolygonXY([ring])
