"""Two clicks and a small form, which give a network its source and its pump."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingException,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtWidgets import QDialog, QWidget

from ...core.spec.roles import automatic_id
from ...core.spec.setting import Setting
from ..lifetime import open_dialog
from ..maps.groups import add_network_layer
from ..network import Network
from ..processing.geopackage import create_layer
from ..resources import new_file
from ..study import ProjectStudy
from ..wording import tr
from .map_link import MapLink
from .setting_row import SettingRow
from .widgets import go_or_cancel, label, stack


class SourceDialog(QDialog):
    """Asks for the figures of a new source."""

    def __init__(self, study: ProjectStudy, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Place the source and pump"))
        self.setMinimumWidth(480)
        sized = tr("sized for the peak hour")
        asked = (
            ("head_m", tr("Water level at the source"), "m", -500, tr("that of the ground")),
            ("duty_flow_lps", tr("The pump's duty flow"), "L/s", 0, sized),
            ("duty_head_m", tr("The pump's duty head"), "m", 0, sized),
        )
        self.answers = study.draft()  # as the rows are no settings of the study itself
        self.rows = {
            key: SettingRow(
                Setting(key, name, None, unit, name, least=least, absent=absent), self.answers
            )
            for key, name, unit, least, absent in asked
        }
        self.note = label(bold=True)
        buttons, self.add_button = go_or_cancel(self, tr("Add them"), self._check)
        about = label(tr("They go into two new layers. Leave what you do not know at its default."))
        layout = stack(self, about, *self.rows.values(), self.note, buttons)
        for row in self.rows.values():
            row.refresh()
        self.resize(self.minimumWidth(), layout.heightForWidth(self.minimumWidth()))

    def _check(self) -> None:
        given = self.answers.settings
        if bool(given.get("duty_flow_lps")) == bool(given.get("duty_head_m")):
            self.accept()
        else:
            self.note.setText(tr("Give the pump both a flow and a head, or neither."))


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
        elif (outlet := self._outlet(layers, point, reach)) is None:
            self.prompted.emit(tr("Nothing to feed is there. Click nearer a junction or a pipe."))
        else:
            source = self._source
            self._iface.mapCanvas().unsetMapTool(self.link.tool)
            dialog = SourceDialog(self._network.study, self._iface.mainWindow())
            # Not sooner, or the end of this click would pan the map.
            dialog.finished.connect(lambda _: self._iface.actionPan().trigger())
            dialog.accepted.connect(lambda: self._add(source, outlet, dialog.answers.settings))
            open_dialog(dialog)

    def _outlet(
        self, layers: dict[str, QgsVectorLayer], point: QgsPointXY, reach: float
    ) -> QgsPointXY | None:
        """A junction, where there are any. Else the end of a pipe, or else any place on one."""
        layer, project = layers.get("junctions", layers["pipes"]), QgsProject.instance()
        box = QgsRectangle(point, point).buffered(reach)
        request = QgsFeatureRequest().setDestinationCrs(self.link.crs, project.transformContext())
        shapes = [
            f.geometry() for f in layer.getFeatures(request.setFilterRect(box)) if f.hasGeometry()
        ]
        ends = [
            QgsPointXY(list(part.vertices())[i])
            for s in shapes
            for part in s.constParts()
            for i in (0, -1)
        ]
        on_lines = [
            shape.nearestPoint(QgsGeometry.fromPointXY(point)).asPoint() for shape in shapes
        ]
        for places in (ends, on_lines):
            nearest = min(places, key=point.distance, default=None)
            if nearest is not None and point.distance(nearest) <= reach:
                return nearest
        return None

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
