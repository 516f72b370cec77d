"""Carries an algorithm's outputs over to the main thread, where the project may be changed.

Processing's own loading drops the outputs of a cancelled run, and ours has a design to show.
"""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsLayerTreeGroup
from qgis.PyQt.QtCore import QObject, pyqtSignal, pyqtSlot

from .maps import groups
from .runs import Runs


class Loader(QObject):
    """Adds an algorithm's outputs to the project, whichever thread emits them."""

    network_ready = pyqtSignal(str, str)  # a GeoPackage, and a title
    result_ready = pyqtSignal(str)  # a folder
    refused = pyqtSignal(list, QgsCoordinateReferenceSystem)
    network_loaded = pyqtSignal(QgsLayerTreeGroup)

    def __init__(self) -> None:
        super().__init__()
        self.runs = Runs()
        self.network_ready.connect(self._load_network)
        self.result_ready.connect(self._load_result)
        self.refused.connect(self._load_problems)

    @pyqtSlot(str, str)
    def _load_network(self, path: str, title: str) -> None:
        self.network_loaded.emit(groups.add_network(Path(path), title))

    @pyqtSlot(str)
    def _load_result(self, folder: str) -> None:
        self.runs.add(Path(folder))

    @pyqtSlot(list, QgsCoordinateReferenceSystem)
    def _load_problems(self, problems: list[Any], crs: QgsCoordinateReferenceSystem) -> None:
        groups.add_problems(problems, crs)
