"""The algorithm that creates empty layers to draw a network on."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingException,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFileDestination,
)

from ...core.spec.layers import LAYERS
from ..wording import tr
from .base import Algorithm
from .geopackage import create_layer


class NewLayers(Algorithm):
    """The algorithm that creates empty network layers."""

    CRS = "CRS"

    def name(self) -> str:
        return "newlayers"

    def displayName(self) -> str:
        return tr("Create empty network layers")

    def shortHelpString(self) -> str:
        return tr(
            "Creates a GeoPackage with Standpipe's layers and fields. Draw junctions and a "
            "reservoir, then pipes and a pump with snapping on. End nodes and lengths may stay "
            "blank: they are taken from the lines."
        )

    def initAlgorithm(self, config: Any = None) -> None:
        self.addParameter(
            QgsProcessingParameterCrs(self.CRS, tr("Coordinate system"), "ProjectCrs")
        )
        self.add_load_parameter()
        self.addParameter(
            QgsProcessingParameterFileDestination(
                self.OUTPUT, tr("New file"), "GeoPackage (*.gpkg)"
            )
        )

    def work(self, parameters: dict[str, Any], context: Any, feedback: Any) -> Any:
        path = Path(self.parameterAsFileOutput(parameters, self.OUTPUT, context)).with_suffix(
            ".gpkg"
        )
        crs = self.parameterAsCrs(parameters, self.CRS, context)
        if path.exists():
            message = tr("{path} exists already, and may hold a network. Choose a new name.")
            raise QgsProcessingException(message.format(path=path))
        if not crs.isValid():
            raise QgsProcessingException(
                tr("Choose a coordinate system, so that pipes have a length.")
            )
        for name in LAYERS:
            create_layer(path, name, crs)
        if context.project() and self.parameterAsBoolean(parameters, self.LOAD, context):
            self._loader.network_ready.emit(str(path), path.stem)
        return {self.OUTPUT: str(path)}
