"""The network parameters of an algorithm: layers, or a file."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
)

from ...core.spec.layers import DBF_SUFFIXES, LAYERS, full_field_names
from ..compat import ADVANCED, SOURCE_TYPES, plain
from ..maps.project import network_layers
from ..result import Refusal, open_layer
from ..wording import tr
from .snapshot import Snapshot

INPUT = "INPUT"


def network_parameters() -> Iterator[QgsProcessingParameterDefinition]:
    found = network_layers()
    for name, layer in LAYERS.items():
        parameter = QgsProcessingParameterFeatureSource(
            name.upper(), tr(name.capitalize()), [SOURCE_TYPES[layer.geometry]], optional=True
        )
        parameter.setHelp(tr(layer.help))
        if name in found:
            parameter.setGuiDefaultValueOverride(found[name].id())
        if layer.geometry is None:
            parameter.setFlags(parameter.flags() | ADVANCED)
        yield parameter
    yield QgsProcessingParameterFile(
        INPUT,
        tr("Network file, instead of layers"),
        optional=True,
        fileFilter=tr("Networks") + " (*.inp *.INP *.gpkg)",
    )


class NetworkInput:
    """Made on the main thread, where layers may be touched; exported on any."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        file = algorithm.parameterAsFile(parameters, INPUT, context)
        self._file = Path(file).absolute() if file else None
        self._layers = {
            name: Snapshot.of_parameter(algorithm, parameters, name.upper(), context)
            for name in LAYERS
            if not file and plain(parameters.get(name.upper())) not in (None, "")
        }
        if not (file or self._layers):
            raise Refusal(tr("Choose the network's layers, or a network file."))
        self.files = {layer.file for layer in self._layers.values() if layer.file}
        if "pipes" in self._layers:
            self._add_tables(self._layers["pipes"].file, feedback)

    def _add_tables(self, geopackage: Path | None, feedback: QgsProcessingFeedback) -> None:
        """A network's patterns and controls are easily forgotten, as they are not on the map."""
        if geopackage is None or geopackage.suffix.lower() != ".gpkg":
            return
        for name, layer in LAYERS.items():
            if layer.geometry is None and name not in self._layers:
                table = open_layer(geopackage, name)
                if table is not None and table.featureCount():
                    self._layers[name] = Snapshot(table)
                    message = tr("The {table} table is taken from {file}.")
                    feedback.pushInfo(message.format(table=name, file=geopackage.name))

    @property
    def crs(self) -> QgsCoordinateReferenceSystem:
        """The system in which the engine places the network's problems."""
        pipes = self._layers.get("pipes")
        return pipes.crs if pipes is not None else QgsCoordinateReferenceSystem()

    def export(self, folder: Path) -> Path:
        """The path to give the engine."""
        if self._file:
            return self._file
        path = folder / "input.gpkg"
        for name, layer in self._layers.items():
            if layer.file and layer.file.suffix.lower() in DBF_SUFFIXES:
                for index, short in enumerate(layer.fields.names()):
                    layer.fields.rename(index, full_field_names(name).get(short.lower(), short))
            layer.write(path, name)
        return path
