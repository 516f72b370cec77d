"""The plugin as QGIS sees it: a Processing provider, a menu, a toolbar button and a dock."""

from __future__ import annotations

import html
from collections.abc import Callable
from typing import Any

from qgis.core import Qgis, QgsApplication, QgsProject
from qgis.PyQt.QtCore import QCoreApplication, Qt, QTimer
from qgis.PyQt.QtWidgets import QAction

from .core.spec.limits import MET
from .ui.background import BackgroundRun
from .ui.engine.environment import engine_python
from .ui.engine.warm import close_engines, warm_up
from .ui.lifetime import open_dialog
from .ui.maps.groups import run_layers
from .ui.processing.provider import Provider
from .ui.resources import icon
from .ui.result import Result
from .ui.runs import Run
from .ui.wording import install_translator, tr

_MENU = "&Standpipe"


class Plugin:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._translator = install_translator()
        self._provider: Any = None
        self._actions: list[QAction] = []
        self.dock: Any = None  # made when it is first asked for, to keep QGIS's start quick

    def initProcessing(self) -> None:
        if self._provider is None:
            self._provider = Provider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()
        loader = self._provider.loader
        loader.network_loaded.connect(lambda group: self._zoom_soon(group.findLayerIds()))
        loader.runs.added.connect(self._announce)
        main = self._add_action("open", tr("Open Standpipe"), self._open_dock)
        main.setIcon(icon())
        self._iface.addToolBarIcon(main)
        self._add_action("setup", tr("Set up the engine…"), self._set_up)

    def unload(self) -> None:
        if self.dock is not None:
            self.dock.shut_down()
            self._iface.removeDockWidget(self.dock)
            self.dock.deleteLater()
            self.dock = None
        BackgroundRun.end_all()
        close_engines()
        for action in self._actions:
            self._iface.removePluginMenu(_MENU, action)
            self._iface.removeToolBarIcon(action)
            action.deleteLater()
        self._actions.clear()
        if self._provider is not None:
            self._provider.loader.runs.close()
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
        if self._translator is not None:
            QCoreApplication.removeTranslator(self._translator)

    def _add_action(self, name: str, text: str, slot: Callable[[], object]) -> QAction:
        action = QAction(text, self._iface.mainWindow())
        action.setObjectName(f"standpipe_{name}")
        action.triggered.connect(lambda: slot())
        self._iface.addPluginToMenu(_MENU, action)
        self._actions.append(action)
        return action

    def _open_dock(self) -> None:
        from .ui.dock.workbench import Workbench

        if self.dock is None:
            self.dock = Workbench(self._iface, self._provider.loader)
            self._iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.dock)
        self.dock.setUserVisible(True)
        warm_up(engine_python())

    def _set_up(self) -> None:
        from .ui.engine.setup_dialog import SetupDialog

        open_dialog(SetupDialog(self._iface.mainWindow()))

    def _announce(self, run: Run) -> None:
        """The dock shows its own runs, on a map that the user has already framed."""
        if not run.layers:
            self._zoom_soon([layer.id() for layer in run_layers(run.id).values()])
        if self.dock is None or not self.dock.isVisible():
            result = Result(run.folder)
            is_good = result.status() == MET
            level = Qgis.MessageLevel.Success if is_good else Qgis.MessageLevel.Warning
            text = html.escape(" ".join([result.verdict, *result.reservations]))
            self._iface.messageBar().pushMessage("Standpipe", text, level, 0)

    def _zoom_soon(self, layer_ids: list[str]) -> None:
        """Not at once, as a new project takes its coordinate system from its first layer."""
        from .ui.dock.map_link import zoom_to_layers

        def zoom() -> None:
            layers = map(QgsProject.instance().mapLayer, layer_ids)
            zoom_to_layers(self._iface.mapCanvas(), [each for each in layers if each is not None])

        QTimer.singleShot(50, zoom)
