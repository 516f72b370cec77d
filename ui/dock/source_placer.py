"""Two clicks and a small form, which give a network its source and its pump."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingException,
)
from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtWidgets import QWidget

from ...core.spec.roles import automatic_id
from ...core.spec.setting import Setting
from ..lifetime import open_dialog
from ..maps.groups import add_network_layer
from ..network import Network
from ..processing.geopackage import create_layer
from ..resources import new_file
from ..study import ProjectStudy
from ..wording import tr
from .figures_dialog import FiguresDialog
from .map_link import MapLink
from .snapping import Snapping


class SourceDialog(FiguresDialog):
    """Asks for the figures of a new source."""

    def __init__(self, study: ProjectStudy, parent: QWidget) -> None:
        sized = tr("sized for the peak hour")
        asked = (
            Setting(key, name, None, unit, name, least=least, absent=absent)
            for key, name, unit, least, absent in (
                ("head_m", tr("Water level at the source"), "m", -500, tr("that of the ground")),
                ("duty_flow_lps", tr("The pump's duty flow"), "L/s", 0, sized),
                ("duty_head_m", tr("The pump's duty head"), "m", 0, sized),
            )
        )
        about = tr("They go into two new layers. Leave what you do not know at its default.")
        title = tr("Place the source and pump")
        super().__init__(study, parent, title, about, tr("Add them"), asked)

    def fault(self) -> str:
        is_whole = bool(self.figures.get("duty_flow_lps")) == bool(self.figures.get("duty_head_m"))
        return "" if is_whole else tr("Give the pump both a flow and a head, or neither.")


class SourcePlacer(QObject):
    """Adds a source where the user clicks on the map."""

    prompted = pyqtSignal(str)  # blank once there is nothing more to click
    failed = pyqtSignal(str)
    placed = pyqtSignal()

    def __init__(self, iface: Any, network: Network) -> None:
        super().__init__()
        self._iface, self._network = iface, network
        self.link = MapLink(iface)
        self.link.clicked.connect(self._clicked)
        self.link.tool.deactivated.connect(self._given_up)
        self._source: QgsPointXY | None = None

    def start(self) -> None:
        if (pipes := self._network.layers().get("pipes")) is not None:
            self._source, self.link.crs = None, pipes.crs()
            self.link.start_picking()
            self.prompted.emit(tr("Click on the map where the water comes from."))

    def _given_up(self) -> None:
        self.link.clear()
        self.prompted.emit("")

    def _clicked(self, point: QgsPointXY, reach: float) -> None:
        layers = self._network.layers()
        if "pipes" not in layers:
            self._iface.mapCanvas().unsetMapTool(self.link.tool)
        elif self._source is None:
            self._source = QgsPointXY(point)
            self.link.mark(point)
            self.prompted.emit(tr("Now click where the pump feeds the network."))
        elif (outlet := self._outlet(point, reach)) is None:
            self.prompted.emit(tr("Nothing to feed is there. Click nearer a junction or a pipe."))
        else:
            source = self._source
            self._iface.mapCanvas().unsetMapTool(self.link.tool)
            dialog = SourceDialog(self._network.study, self._iface.mainWindow())
            # Not sooner, or the end of this click would pan the map.
            dialog.finished.connect(lambda _: self._iface.actionPan().trigger())
            dialog.accepted.connect(lambda: self._add(source, outlet, dialog.figures))
            open_dialog(dialog)

    def _outlet(self, point: QgsPointXY, reach: float) -> QgsPointXY | None:
        """A junction, where there are any. Else the end of a pipe, or else any place on one."""
        hit = (snapping := Snapping(self._network)).node(point, reach)
        if hit is None and "junctions" not in self._network.layers():
            hit = snapping.pipe(point, reach)
        return hit.place if hit else None

    def _add(self, source: QgsPointXY, outlet: QgsPointXY, values: dict[str, Any]) -> None:
        pipes = self._network.layers().get("pipes")
        if pipes is None:
            return
        drawn = {
            "reservoirs": QgsGeometry.fromPointXY(source),
            "pumps": QgsGeometry.fromPolylineXY([source, outlet]),
        }
        try:
            path: Path = new_file("source.gpkg")
            for role in drawn:
                create_layer(path, role, pipes.crs())
        except (OSError, QgsProcessingException) as error:
            self.failed.emit(str(error))
            return
        for role, shape in drawn.items():
            layer = add_network_layer(path, role, beside=pipes)
            feature = QgsFeature(layer.fields())
            feature.setGeometry(shape)
            for key in layer.fields().names():
                feature[key] = automatic_id(role, 1) if key == "id" else values.get(key)
            layer.dataProvider().addFeature(feature)
            layer.updateExtents()
            layer.triggerRepaint()
            self._network.choose(role, layer)
        self.placed.emit()
