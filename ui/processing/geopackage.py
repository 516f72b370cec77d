"""Writes layers into a GeoPackage, for the engine to read or the user to draw on."""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsProcessingException,
    QgsVectorFileWriter,
)

from ...core.spec.layers import LAYERS
from ...core.spec.result_layers import STORED_STUDY
from ..compat import FIELD_TYPES, WKB_TYPES
from ..wording import tr


def write_layer(
    path: Path,
    name: str,
    fields: QgsFields,
    wkb_type: Any,
    crs: QgsCoordinateReferenceSystem,
    features: Iterable[QgsFeature] = (),
    layer_options: Iterable[str] = ("FID=fid",),
) -> None:
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName = "GPKG", name
    options.layerOptions = list(layer_options)
    if path.exists():
        actions = QgsVectorFileWriter.ActionOnExistingFile
        options.actionOnExistingFile = actions.CreateOrOverwriteLayer
    writer = QgsVectorFileWriter.create(
        str(path), fields, wkb_type, crs, QgsCoordinateTransformContext(), options
    )
    failed = writer.hasError() != QgsVectorFileWriter.WriterError.NoError
    failed = failed or not all(writer.addFeature(feature) for feature in features)
    error = writer.errorMessage()
    del writer  # which closes the file
    if failed:
        message = tr("The {layer} layer cannot be written to {path}: {error}")
        raise QgsProcessingException(message.format(layer=name, path=path, error=error))


def create_layer(path: Path, name: str, crs: QgsCoordinateReferenceSystem) -> None:
    """One of Standpipe's own layers, empty."""
    fields = QgsFields()
    for field in LAYERS[name].fields:
        fields.append(QgsField(field.name, FIELD_TYPES[field.kind]))
    write_layer(path, name, fields, WKB_TYPES[LAYERS[name].geometry], crs)


def write_study(path: Path, values: Mapping[str, Any]) -> None:
    """A network's own study, beside the copies of its layers."""
    fields = QgsFields()
    for field in STORED_STUDY.fields:
        fields.append(QgsField(field.name, FIELD_TYPES[field.kind]))
    rows = [QgsFeature(fields) for _ in values]
    for row, (key, value) in zip(rows, values.items()):
        row.setAttributes([key, json.dumps(value)])
    write_layer(
        path, STORED_STUDY.name, fields, WKB_TYPES[None], QgsCoordinateReferenceSystem(), rows
    )
