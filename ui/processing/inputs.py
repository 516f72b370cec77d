"""The network parameters of an algorithm: layers, or a file."""

from __future__ import annotations

import json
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
    QgsProcessingParameterString,
    QgsVectorLayer,
)

from ...core.spec.mapping import Binding, LayerMapping, Source, mapping_keys, read_mapping
from ...core.spec.problems import Problem
from ...core.spec.roles import ROLES, TABLE
from ...core.spec.study import flatten
from ...core.spec.text import quoted
from ..compat import ADVANCED, SOURCE_TYPES, plain
from ..maps.project import network_layers
from ..own_study import own_study
from ..result import Refusal, open_layer
from ..wording import tr, word
from .geopackage import write_study
from .snapshot import Snapshot

INPUT, MAPPING = "INPUT", "MAPPING"


def network_parameters() -> Iterator[QgsProcessingParameterDefinition]:
    found = network_layers()
    for name, role in ROLES.items():
        kinds = [SOURCE_TYPES[shape] for shape in role.shapes]
        parameter = QgsProcessingParameterFeatureSource(
            name.upper(), tr(name.capitalize()), kinds, optional=True
        )
        parameter.setHelp(tr(role.help))
        if name in found:
            parameter.setGuiDefaultValueOverride(found[name].id())
        if role.shapes == (TABLE,):
            parameter.setFlags(parameter.flags() | ADVANCED)
        yield parameter
    mapping = QgsProcessingParameterString(
        MAPPING, tr("Mapping of fields"), multiLine=True, optional=True
    )
    mapping.setHelp(
        tr("As JSON, with the keys of a study file. Blank: the study file's, or a guess.")
    )
    mapping.setFlags(mapping.flags() | ADVANCED)
    yield mapping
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
            for name in ROLES
            if not file and plain(parameters.get(name.upper())) not in (None, "")
        }
        if not (file or self._layers):
            raise Refusal(tr("Choose the network's layers, or a network file."))
        self._mapping = _read_mapping(algorithm.parameterAsString(parameters, MAPPING, context))
        self._evaluate_expressions()
        self.files = {layer.file for layer in self._layers.values() if layer.file}
        self._study: dict[str, Any] = {}
        if "pipes" in self._layers:
            self._study = own_study(self._layers["pipes"].file)
            self._add_tables(self._layers["pipes"].file, feedback)

    def _evaluate_expressions(self) -> None:
        """Here they may use all of QGIS. The engine gets each as a further field."""
        for role in self._mapping.keys() & self._layers.keys():
            binding, layer = self._mapping[role], self._layers[role]
            if binding.where:
                binding.where = quoted(layer.add_column("where", f"if({binding.where}\n, 1, NULL)"))
            numbers = {spec.name for spec in ROLES[role].fields if spec.kind != "text"}
            for name, source in binding.fields.items():
                if source.expression:
                    column = layer.add_column(name, source.expression, is_number=name in numbers)
                    binding.fields[name] = Source(column, unit=source.unit)

    def _add_tables(self, file: Path | None, feedback: QgsProcessingFeedback) -> None:
        """A network's patterns and controls are easily forgotten, as they are not on the map."""
        for name in (
            n for n, role in ROLES.items() if role.shapes == (TABLE,) and n not in self._layers
        ):
            table = _table_beside(file, name) if file else None
            if table is not None and table.featureCount():
                self._layers[name] = Snapshot(table)
                message = tr("The {table} table is taken from {file}.")
                feedback.pushInfo(message.format(table=name, file=table.name()))

    def settings(self) -> dict[str, Any]:
        """The copies bear the names of their roles, whatever a study file calls the layers."""
        names = {role: Binding(role * (role in self._layers)) for role in ROLES if self._layers}
        return dict(mapping_keys(self._mapping)) | dict(mapping_keys(names))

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
            layer.write(path, name)
        if self._study:
            write_study(path, self._study)
        return path


def _table_beside(pipes: Path, name: str) -> QgsVectorLayer | None:
    """In the same GeoPackage; or Net_Curves.dbf, beside Net_Pipes.shp."""
    if pipes.suffix.lower() == ".gpkg":
        return open_layer(pipes, name, pipes.name)
    stem, wanted = pipes.stem.lower(), ("patterns", "curves", "options")
    if name not in wanted or not stem.endswith("_pipes") or not pipes.is_file():
        return None
    files = (f for f in pipes.parent.iterdir() if f.name.lower() == f"{stem[:-5]}{name}.dbf")
    return next((QgsVectorLayer(str(file), file.name) for file in files), None)


def _read_mapping(text: str) -> LayerMapping:
    try:
        values = dict(flatten(json.loads(text or "{}")))
    except (ValueError, AttributeError) as error:
        raise Refusal(
            tr("The mapping of fields is not a JSON object: {error}").format(error=error)
        ) from error
    problems: list[Problem] = []
    mapping = read_mapping(values, problems)
    if problems:
        raise Refusal("\n".join(word(found.as_dict()) for found in problems))
    return mapping
