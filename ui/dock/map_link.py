"""The dock's hand on the map: marks, zooming, picking a site, and the clock."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsDateTimeRange,
    QgsGeometry,
    QgsInterval,
    QgsMapLayer,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
)
from qgis.gui import QgsMapToolEmitPoint, QgsRubberBand, QgsVertexMarker
from qgis.PyQt.QtCore import QDateTime, QObject, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QDockWidget

from ..compat import ANIMATED, HOURS, LINE_GEOMETRY, NOT_ANIMATED

_MARK = "#e6007e"
_CLICK_PIXELS = 14
_CLOSE_UP_SCALE = 2500
_CLOSE_UP_SHARE = 0.15  # of the whole map


class MapLink(QObject):
    """The dock's hold on the map: its marks, its clicks, its extent and its clock."""

    clicked = pyqtSignal(QgsPointXY, float)  # in `crs`, with how near a feature must be

    def __init__(self, iface: Any) -> None:
        super().__init__()
        self._iface, self._canvas = iface, iface.mapCanvas()
        self.crs = QgsCoordinateReferenceSystem()  # of everything that it is given
        self.tool = QgsMapToolEmitPoint(self._canvas)
        self.tool.canvasClicked.connect(self._clicked)
        self._ring = QgsVertexMarker(self._canvas)
        self._ring.setIconType(QgsVertexMarker.IconType.ICON_CIRCLE)
        self._ring.setIconSize(26)
        self._ring.setPenWidth(3)
        self._ring.setColor(QColor(_MARK))
        self.band = QgsRubberBand(self._canvas, LINE_GEOMETRY)
        self.band.setColor(QColor(_MARK))
        self.band.setWidth(3)
        self.band.setIconSize(7)
        self._runs_clock = False
        self._opened: tuple[QDockWidget, list[QDockWidget], list[int]] | None = None
        self.clear()

    def close(self) -> None:
        self.stop_clock()
        self._canvas.unsetMapTool(self.tool)
        for item in (self._ring, self.band):
            self._canvas.scene().removeItem(item)

    def clear(self) -> None:
        self._ring.hide()
        self.band.reset(LINE_GEOMETRY)

    def start_picking(self) -> None:
        self._canvas.setMapTool(self.tool)

    def _transform(self) -> QgsCoordinateTransform:
        shown = self._canvas.mapSettings().destinationCrs()
        return QgsCoordinateTransform(self.crs, shown, QgsProject.instance())

    def _clicked(self, point: QgsPointXY, _: object) -> None:
        shown = self._canvas.mapSettings().destinationCrs()
        back = QgsCoordinateTransform(shown, self.crs, QgsProject.instance())
        beside = QgsPointXY(point.x() + _CLICK_PIXELS * self._canvas.mapUnitsPerPixel(), point.y())
        try:
            here = back.transform(point)
            self.clicked.emit(here, here.distance(back.transform(beside)))
        except QgsCsException:  # far outside the network's system, so on no site
            return

    def mark(
        self, place: QgsPointXY, lines: Iterable[QgsGeometry] = (), *, zoom: bool = False
    ) -> None:
        self.clear()
        try:
            centre = self._transform().transform(place)
        except QgsCsException:
            return
        self._ring.setCenter(centre)
        self._ring.show()
        for line in lines:
            self.band.addGeometry(line, self.crs)
        if zoom or not self._canvas.extent().contains(centre):
            self._canvas.setCenter(centre)
            if zoom and self.crs.isValid():
                self._canvas.zoomScale(min(self._canvas.scale(), _CLOSE_UP_SCALE))
            elif zoom:  # with no coordinate system, a scale means nothing
                shown, whole = self._canvas.extent(), self._canvas.fullExtent()
                wanted = _CLOSE_UP_SHARE * max(whole.width(), whole.height())
                if 0 < wanted < shown.width():
                    self._canvas.zoomByFactor(wanted / shown.width())
            self._canvas.refresh()

    def mark_all(self, places: list[QgsPointXY]) -> None:
        """Marks them, and brings them all into view."""
        points = QgsGeometry.fromMultiPointXY(places)
        if points.boundingBox().width() or points.boundingBox().height():
            box = points.boundingBox()
            self.frame(box.buffered(0.01 * max(box.width(), box.height())), self.crs)
            self.clear()
            self.band.setToGeometry(points, self.crs)
        else:
            self.mark(places[0], zoom=True)

    def frame(self, extent: QgsRectangle, crs: QgsCoordinateReferenceSystem) -> None:
        self.crs = crs
        if not extent.isEmpty():
            with suppress(QgsCsException):
                self._canvas.setExtent(self._transform().transformBoundingBox(extent).scaled(1.2))
                self._canvas.refresh()

    def run_clock(self, start: QDateTime, end: QDateTime, step_h: float) -> None:
        controller = self._canvas.temporalController()
        controller.setTemporalExtents(QgsDateTimeRange(start, end))
        controller.setFrameDuration(QgsInterval(step_h, HOURS))
        controller.setNavigationMode(ANIMATED)
        controller.rewindToStart()
        self._runs_clock = True
        window = self._iface.mainWindow()
        panel = window.findChild(QDockWidget, "Temporal Controller")
        if panel is not None and not panel.isVisible():
            docks = [dock for dock in window.findChildren(QDockWidget) if dock.isVisible()]
            self._opened = panel, docks, [dock.width() for dock in docks]
            panel.show()

    def stop_clock(self) -> None:
        if self._runs_clock:
            self._canvas.temporalController().setNavigationMode(NOT_ANIMATED)
            self._runs_clock = False
        if self._opened is not None:  # on a small screen, it squeezed the legend
            panel, docks, widths = self._opened
            panel.hide()
            self._iface.mainWindow().resizeDocks(docks, widths, Qt.Orientation.Horizontal)
            self._opened = None


def zoom_to_layers(canvas: Any, layers: Iterable[QgsMapLayer]) -> None:
    extent = QgsRectangle()
    for layer in layers:
        if layer.isSpatial() and not layer.extent().isEmpty():
            extent.combineExtentWith(
                canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
            )
    if not extent.isEmpty():
        extent.scale(1.25)
        canvas.setExtent(extent)
        canvas.refresh()
