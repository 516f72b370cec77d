"""The dock's hand on the map: marks, zooming, picking, and the clock."""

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
from qgis.gui import QgsMapToolEmitPoint, QgsMapToolPan, QgsRubberBand, QgsVertexMarker
from qgis.PyQt.QtCore import QDateTime, QObject, QPoint, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QApplication, QDockWidget

from ...core.spec.views.colours import INK, RED
from ...core.spec.views.controls import Marked
from ..compat import ANIMATED, HOURS, LINE_GEOMETRY, NOT_ANIMATED, POINT_GEOMETRY

_MARK = "#e6007e"
CLICK_PIXELS = 14
_CLOSE_UP_SCALE = 2500
_CLOSE_UP_SHARE = 0.15  # of the whole map


class _ClickOrPan(QgsMapToolEmitPoint):
    """A click picks, and a drag moves the map as it does with QGIS's own hand."""

    _pressed: QPoint | None = None
    _is_dragging = False

    def canvasPressEvent(self, event: Any) -> None:
        self._pressed, self._is_dragging = QPoint(event.pos()), False

    def canvasMoveEvent(self, event: Any) -> None:
        if self._pressed is not None and event.buttons() & Qt.MouseButton.LeftButton:
            moved = (event.pos() - self._pressed).manhattanLength()
            self._is_dragging |= moved >= QApplication.startDragDistance()
            if self._is_dragging:
                self.canvas().panAction(event)

    def canvasReleaseEvent(self, event: Any) -> None:
        pressed, self._pressed = self._pressed, None
        if self._is_dragging:
            self.canvas().panActionEnd(event.pos())
        elif pressed is not None:
            self.canvasClicked.emit(self.toMapCoordinates(pressed), event.button())


class MapLink(QObject):
    """The dock's hold on the map: its marks, its clicks, its extent and its clock."""

    clicked = pyqtSignal(QgsPointXY, float)  # in `crs`, with how near a feature must be

    def __init__(self, iface: Any) -> None:
        super().__init__()
        self._iface, self._canvas = iface, iface.mapCanvas()
        self.crs = QgsCoordinateReferenceSystem()  # of everything that it is given
        self.tool = _ClickOrPan(self._canvas)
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
        icons = QgsRubberBand.IconType
        self.points = {  # by their field of Marked
            "rings": self._point_band(icons.ICON_CIRCLE, _MARK, 13),
            "crosses": self._point_band(icons.ICON_X, RED, 10),
            "squares": self._point_band(icons.ICON_FULL_BOX, INK, 9),
        }
        self._runs_clock = False
        self._opened: tuple[QDockWidget, list[QDockWidget], list[int]] | None = None
        self.clear()

    def _point_band(self, icon: Any, colour: str, pixels: int) -> QgsRubberBand:
        band = QgsRubberBand(self._canvas, POINT_GEOMETRY)
        band.setIcon(icon)
        band.setIconSize(pixels)
        band.setWidth(2)
        band.setColor(QColor(colour))
        band.setFillColor(QColor("white"))
        return band

    def close(self) -> None:
        self.stop_clock()
        self._canvas.unsetMapTool(self.tool)
        for item in (self._ring, self.band, *self.points.values()):
            self._canvas.scene().removeItem(item)

    def clear(self) -> None:
        self._ring.hide()
        self.band.reset(LINE_GEOMETRY)
        for band in self.points.values():
            band.reset(POINT_GEOMETRY)

    def start_picking(self) -> None:
        self._canvas.setMapTool(self.tool)

    def offer_picking(self) -> None:
        """Takes the map's clicks, unless the user is at work with another tool."""
        if isinstance(self._canvas.mapTool(), (QgsMapToolPan, type(None))):
            self.start_picking()

    def _transform(self) -> QgsCoordinateTransform:
        shown = self._canvas.mapSettings().destinationCrs()
        return QgsCoordinateTransform(self.crs, shown, QgsProject.instance())

    def _clicked(self, point: QgsPointXY, _: object) -> None:
        shown = self._canvas.mapSettings().destinationCrs()
        back = QgsCoordinateTransform(shown, self.crs, QgsProject.instance())
        beside = QgsPointXY(point.x() + CLICK_PIXELS * self._canvas.mapUnitsPerPixel(), point.y())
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

    def show_marks(self, marked: Marked) -> None:
        """Draws them in place of the last, and brings their lines into sight."""
        self.clear()
        for kind, rows in marked._asdict().items():
            shapes = [row["geometry"] for row in rows if not row["geometry"].isNull()]
            if kind in self.points:
                shapes = list(map(middle, shapes))
            if shapes:
                band = self.points.get(kind, self.band)
                band.addGeometry(QgsGeometry.collectGeometry(shapes), self.crs)
        lines = self.band.asGeometry()
        if not (lines.isEmpty() or lines.boundingBoxIntersects(self._canvas.extent())):
            self._canvas.setCenter(lines.boundingBox().center())
            self._canvas.refresh()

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


def middle(shape: QgsGeometry) -> QgsGeometry:
    """The point that is halfway along a line. Of a point, that point."""
    return shape.interpolate(shape.length() / 2) if shape.length() > 0 else shape.centroid()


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
