"""The map tool that gives an edit of a scenario its place."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsGeometry, QgsPointXY
from qgis.gui import QgsMapTool, QgsRubberBand
from qgis.PyQt.QtCore import QPoint, Qt, pyqtSignal

from ...core.spec.views.colours import ORANGE
from ..compat import LINE_GEOMETRY, POINT_GEOMETRY
from ..network import Network
from ..scenarios import SHUT, ScenarioEdit, Scenarios
from ..wording import tr
from .map_link import CLICK_PIXELS
from .scenario_edits import ON_THE_SPOT, pipe_of
from .scenario_sketch import new_band
from .snapping import Snapping, ends_of, well_inside

_OF_PIPES = ("diameters", SHUT)
_DECIMALS = 8  # a millimetre, in degrees


def first_prompt(kind: str) -> str:
    return {
        "tanks": tr("Click where the tank stands."),
        "mains": tr("Click along the main, from a junction. Right-click to end it."),
        "diameters": tr("Click the pipe to resize."),
        SHUT: tr("Click the pipe to shut."),
        "demands": tr("Click one point, or the estate's corners. Then right-click."),
    }[kind]


class ScenarioTool(QgsMapTool):
    """Escape drops what is half drawn. With nothing drawn, it or a right click ends the tool."""

    placed = pyqtSignal(object)  # a ScenarioEdit, which lacks its figures
    prompted = pyqtSignal(str)
    dismissed = pyqtSignal()

    def __init__(self, canvas: Any, network: Network, scenarios: Scenarios) -> None:
        super().__init__(canvas)
        self._canvas, self._network, self._scenarios = canvas, network, scenarios
        self.kind = "tanks"
        self._points: list[QgsPointXY] = []  # in the system of the pipes
        self._line = new_band(canvas, LINE_GEOMETRY, ORANGE, 3)
        self._dots = new_band(canvas, POINT_GEOMETRY, ORANGE, 2, QgsRubberBand.IconType.ICON_BOX)
        self.setCursor(Qt.CursorShape.CrossCursor)

    def start(self, kind: str) -> None:
        self.kind = kind
        self._canvas.setMapTool(self)
        self._canvas.setFocus()  # for Escape
        self._begin_again()

    def close(self) -> None:
        self._canvas.unsetMapTool(self)
        for band in (self._line, self._dots):
            self._canvas.scene().removeItem(band)

    def deactivate(self) -> None:
        self._begin_again()
        super().deactivate()

    def _begin_again(self) -> None:
        self._points = []
        self._line.reset(LINE_GEOMETRY)
        self._dots.reset(POINT_GEOMETRY)
        self.prompted.emit(first_prompt(self.kind))

    def keyPressEvent(self, event: Any) -> None:
        if event.key() == Qt.Key.Key_Escape and self._points:
            self._begin_again()
        elif event.key() == Qt.Key.Key_Escape:
            self.dismissed.emit()

    def canvasMoveEvent(self, event: Any) -> None:
        """Shows what a click would take."""
        if (pipes := self._network.layers().get("pipes")) is None:
            return
        (point, reach), snapping = self._where(event, pipes), Snapping(self._network)
        self._line.reset(LINE_GEOMETRY)
        self._dots.reset(POINT_GEOMETRY)
        if self.kind in _OF_PIPES:
            if pipe := snapping.pipe(point, reach):
                self._line.addGeometry(pipe.feature.geometry(), pipes.crs())
            return
        node = self._node(snapping, point, reach)
        if node is not None:
            self._dots.addGeometry(QgsGeometry.fromPointXY(node), pipes.crs())
        if self._points:
            line = [*self._points, point if node is None else node]
            line += self._points[:1] * (self.kind == "demands")
            self._line.addGeometry(QgsGeometry.fromPolylineXY(line), pipes.crs())

    def canvasReleaseEvent(self, event: Any) -> None:
        pipes, is_right = self._network.layers().get("pipes"), Qt.MouseButton.RightButton
        if pipes is None or (event.button() == is_right and not self._points):
            self.dismissed.emit()
            return
        (point, reach), snapping = self._where(event, pipes), Snapping(self._network)
        if event.button() == is_right:
            self._end_main(snapping, reach) if self.kind == "mains" else self._end_estate()
        elif event.button() != Qt.MouseButton.LeftButton:
            return
        elif self.kind in _OF_PIPES:
            self._take_pipe(snapping, point, reach)
        else:
            node = self._node(snapping, point, reach)
            if (point := point if node is None else node) not in self._points[-1:]:
                self._points.append(point)
            if self.kind == "tanks":
                self._place({"at": _stored(point)})

    def _where(self, event: Any, pipes: Any) -> tuple[QgsPointXY, float]:
        """The pointer's place, and how near to it a feature must be."""
        here = self.toLayerCoordinates(pipes, event.pos())
        beside = self.toLayerCoordinates(pipes, event.pos() + QPoint(CLICK_PIXELS, 0))
        return here, here.distance(beside)

    def _edits(self) -> list[ScenarioEdit]:
        return self._scenarios.edits(self._scenarios.name)

    def _node(self, snapping: Snapping, point: QgsPointXY, reach: float) -> QgsPointXY | None:
        """The nearest node, or end of a main that was drawn. An estate's corners are free."""
        if self.kind == "demands" and self._points:
            return None
        roles = ("junctions", "tanks", "reservoirs") if self.kind == "mains" else ("junctions",)
        paths = (each.record["path"] for each in self._edits() if each.kind == "mains")
        places = [QgsPointXY(*path[i]) for path in paths for i in (0, -1)]
        places += [hit.place] if (hit := snapping.node(point, reach, roles)) else []
        near = (each for each in places if point.distance(each) <= reach)
        return min(near, key=point.distance, default=None)

    def _take_pipe(self, snapping: Snapping, point: QgsPointXY, reach: float) -> None:
        if (pipe := snapping.pipe(point, reach)) is None:
            self.prompted.emit(tr("No pipe is there. Click nearer to one."))
            return
        own = (each for each in self._edits() if each.kind == self.kind)
        for edit in own if "junctions" in self._network.layers() else ():
            if (was := pipe_of(edit, snapping)) and was.feature.id() == pipe.feature.id():
                self.placed.emit(edit)  # it is changed, and not made twice
                return
        self._place({"at": _stored(well_inside(pipe))})

    def _end_main(self, snapping: Snapping, reach: float) -> None:
        """An end that lies on a pipe goes on to that pipe's nearer end, to be joined there."""
        if len(path := list(self._points)) < 2:
            self.prompted.emit(tr("A main needs two points. Click another, or press Escape."))
            return
        is_joined = False
        for _ in ("last", "first"):
            if self._node(snapping, path[-1], ON_THE_SPOT) is not None:
                is_joined = True
            elif pipe := snapping.pipe(path[-1], reach / 2):
                path.append(min(ends_of(pipe.feature.geometry()), key=path[-1].distance))
                is_joined = True
            path.reverse()
        if is_joined:
            self._place({"path": list(map(_stored, path))})
        else:
            self.prompted.emit(tr("The main joins nothing. End it at a junction, or press Escape."))

    def _end_estate(self) -> None:
        corners = list(map(_stored, self._points))
        if len(corners) == 1:
            self._place({"at": corners[0]})
        elif len(corners) > 2 and QgsGeometry.fromPolygonXY([self._points]).isGeosValid():
            self._place({"polygon": corners})
        else:
            self.prompted.emit(
                tr("An area needs three corners, and sides that do not cross. Escape starts again.")
            )

    def _place(self, record: dict[str, Any]) -> None:
        self._begin_again()
        self.placed.emit(ScenarioEdit(self.kind, record))


def _stored(point: QgsPointXY) -> list[float]:
    return [round(point.x(), _DECIMALS), round(point.y(), _DECIMALS)]
