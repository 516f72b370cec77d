"""The network parameters of an algorithm: layers, or a file."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.spec.layers import DBF_SUFFIXES, LAYERS, full_field_names
from ...core.spec.text import parse_number
from ..compat import ADVANCED, SKIP_GEOMETRY_CHECKS, SOURCE_TYPES, plain
from ..maps.project import network_layers, source_file
from ..wording import tr
from .geopackage import write_layer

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
        self._sources: dict[str, Any] = {}
        self.files: set[Path] = set()  # that the layers are read from
        if self._file:
            return
        for name in LAYERS:
            if plain(parameters.get(name.upper())) in (None, ""):
                continue
            source = algorithm.parameterAsSource(parameters, name.upper(), context)
            if source is None:
                raise QgsProcessingException(algorithm.invalidSourceError(parameters, name.upper()))
            self._sources[name] = source
        if not self._sources:
            message = tr("Choose the network's layers, or a network file.")
            raise QgsProcessingException(message)
        files = {name: _file_of(algorithm, parameters, name, context) for name in self._sources}
        self.files = set(filter(None, files.values()))
        self._cut_short = {n for n, f in files.items() if f and f.suffix.lower() in DBF_SUFFIXES}
        self._add_tables(files.get("pipes"), feedback)

    def _add_tables(self, geopackage: Path | None, feedback: QgsProcessingFeedback) -> None:
        """A network's patterns and controls are easily forgotten, as they are not on the map."""
        if geopackage is None or geopackage.suffix.lower() != ".gpkg":
            return
        for name, layer in LAYERS.items():
            if layer.geometry is None and name not in self._sources:
                table = QgsVectorLayer(f"{geopackage}|layername={name}", name, "ogr")
                if table.isValid() and table.featureCount():
                    self._sources[name] = _Table(table)
                    message = tr("The {table} table is taken from {file}.")
                    feedback.pushInfo(message.format(table=name, file=geopackage.name))

    @property
    def crs(self) -> QgsCoordinateReferenceSystem:
        """The system in which the engine places the network's problems."""
        pipes = self._sources.get("pipes")
        return pipes.sourceCrs() if pipes is not None else QgsCoordinateReferenceSystem()

    def export(self, folder: Path) -> Path:
        """The path to give the engine. Unsaved edits and filters count, as on the map."""
        if self._file:
            return self._file
        path = folder / "input.gpkg"
        for name, source in self._sources.items():
            features = source.getFeatures(QgsFeatureRequest(), SKIP_GEOMETRY_CHECKS)
            straight = QgsWkbTypes.linearType(source.wkbType())
            fields = QgsFields(source.fields())
            if name in self._cut_short:
                for index, short in enumerate(fields.names()):
                    fields.rename(index, full_field_names(name).get(short.lower(), short))
            write_layer(
                path,
                name,
                fields,
                straight,
                source.sourceCrs(),
                map(_writable, features),
                row_number_field="standpipe_row",  # the user's own fid need not be unique
            )
        return path


class _Table:
    """A table's rows, read at once, in the shape of a Processing source."""

    def __init__(self, layer: QgsVectorLayer) -> None:
        fields, wkb_type, crs = layer.fields(), layer.wkbType(), layer.crs()
        features = list(layer.getFeatures())
        self.fields, self.wkbType, self.sourceCrs = lambda: fields, lambda: wkb_type, lambda: crs
        self.getFeatures = lambda *_: features


def _writable(feature: QgsFeature) -> QgsFeature:
    for index, (field, value) in enumerate(zip(feature.fields(), feature.attributes())):
        # Until it is saved, a new feature's key is a placeholder, such as "Autogenerate".
        if field.isNumeric() and not isinstance(value, (int, float)):
            is_number = isinstance(value, str) and parse_number(value) is not None
            feature.setAttribute(index, value if is_number else None)
    if feature.hasGeometry():
        geometry = feature.geometry()
        geometry.convertToStraightSegment()
        feature.setGeometry(geometry)
    return feature


def _file_of(
    algorithm: QgsProcessingAlgorithm,
    parameters: dict[str, Any],
    name: str,
    context: QgsProcessingContext,
) -> Path | None:
    given = parameters[name.upper()]
    if isinstance(given, QgsProcessingFeatureSourceDefinition):
        given = given.source
    layer = algorithm.parameterAsVectorLayer({name.upper(): given}, name.upper(), context)
    return source_file(layer) if layer else None
