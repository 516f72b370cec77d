"""Lists the algorithms for the Processing toolbox."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ...core.spec.declared import METHODS
from ..loader import Loader
from ..resources import icon
from .command import CommandAlgorithm
from .new_layers import NewLayers
from .report import Report, WebPage
from .setup_engine import SetupEngine


class Provider(QgsProcessingProvider):
    """An algorithm for each declared method, and the plugin's own four."""

    def __init__(self) -> None:
        super().__init__()
        self.loader = Loader()

    def id(self) -> str:
        return "standpipe"

    def name(self) -> str:
        return "Standpipe"

    def icon(self) -> QIcon:
        return icon()

    def loadAlgorithms(self) -> None:
        for method in METHODS.values():
            self.addAlgorithm(CommandAlgorithm(method, self.loader))
        for algorithm in (NewLayers, Report, WebPage, SetupEngine):
            self.addAlgorithm(algorithm(self.loader))
