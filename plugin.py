"""The plugin as QGIS sees it: a Processing provider, a menu and a toolbar button."""

from __future__ import annotations

import html
import shutil
from collections.abc import Callable
from typing import Any

from qgis.core import Qgis, QgsApplication, QgsLayerTreeGroup, QgsProject, QgsRectangle
from qgis.PyQt.QtCore import QSize, QTimer
from qgis.PyQt.QtWidgets import QAction

from .ui.engine.environment import engine_python
from .ui.engine.setup_dialog import SetupDialog
from .ui.processing.provider import Provider
from .ui.resources import EXAMPLE_TOWN, data_folder, icon, tr

_MENU = "&Standpipe"


class Plugin:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._provider: Any = None
        self._actions: list[QAction] = []
        self._dialog: Any = None

    def initProcessing(self) -> None:
        if self._provider is None:
            self._provider = Provider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()
        self._provider.loader.loaded.connect(self._show)
        main = self._add_action("optimise", tr("Site a tank and refine the pipes…"), self._optimise)
        main.setIcon(icon())
        self._iface.addToolBarIcon(main)
        self._add_action("example", tr("Open the example town"), self._open_example)
        self._add_action("new", tr("Create empty network layers…"), lambda: self._ask("newlayers"))
        self._add_action("setup", tr("Set up the engine…"), self._set_up)

    def unload(self) -> None:
        for action in self._actions:
            self._iface.removePluginMenu(_MENU, action)
            self._iface.removeToolBarIcon(action)
            action.deleteLater()
        self._actions.clear()
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None

    def _add_action(self, name: str, text: str, slot: Callable[[], object]) -> QAction:
        action = QAction(text, self._iface.mainWindow())
        action.setObjectName(f"standpipe_{name}")
        action.triggered.connect(lambda: slot())
        self._iface.addPluginToMenu(_MENU, action)
        self._actions.append(action)
        return action

    def _set_up(self) -> SetupDialog:
        dialog = SetupDialog(self._iface.mainWindow())
        dialog.open()
        return dialog

    def _optimise(self) -> None:
        if engine_python():
            self._ask("optimise")
        else:
            self._set_up().accepted.connect(lambda: self._ask("optimise"))

    def _ask(self, algorithm: str) -> None:
        import processing

        self._dialog = processing.createAlgorithmDialog(f"standpipe:{algorithm}")
        self._dialog.resize(self._dialog.size().expandedTo(QSize(860, 640)))
        self._dialog.show()

    def _open_example(self) -> None:
        # A copy, which the user may edit, and which outlives an upgrade of the plugin.
        copy = data_folder() / EXAMPLE_TOWN.name
        if not copy.exists():
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(EXAMPLE_TOWN, copy)
        self._provider.loader.network_ready.emit(str(copy), tr("Example town"))

    def _show(self, group: QgsLayerTreeGroup, summary: dict[str, Any]) -> None:
        if summary:
            level = Qgis.MessageLevel.Success if summary["feasible"] else Qgis.MessageLevel.Warning
            text = html.escape(summary["verdict"]["message"])
            self._iface.messageBar().pushMessage("Standpipe", text, level, 0)
        layer_ids = group.findLayerIds()
        # Later, as a new project takes its coordinate system from its first layer in the meantime.
        QTimer.singleShot(50, lambda: self._zoom_to(layer_ids))

    def _zoom_to(self, layer_ids: list[str]) -> None:
        canvas, extent = self._iface.mapCanvas(), QgsRectangle()
        for layer in filter(None, map(QgsProject.instance().mapLayer, layer_ids)):
            if layer.isSpatial() and not layer.extent().isEmpty():
                shown = canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
                extent.combineExtentWith(shown)
        if not extent.isEmpty():
            extent.scale(1.25)
            canvas.setExtent(extent)
            canvas.refresh()
