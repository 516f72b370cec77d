"""What all of Standpipe's algorithms share."""

from __future__ import annotations

from qgis.core import QgsProcessingAlgorithm, QgsProcessingParameterBoolean
from qgis.PyQt.QtGui import QIcon

from ..resources import icon, tr


class Algorithm(QgsProcessingAlgorithm):
    OUTPUT = "OUTPUT"
    LOAD = "LOAD"

    def createInstance(self) -> Algorithm:
        return type(self)()

    def icon(self) -> QIcon:
        return icon()

    def add_load_parameter(self) -> None:
        self.addParameter(QgsProcessingParameterBoolean(self.LOAD, tr("Add to the map"), True))
