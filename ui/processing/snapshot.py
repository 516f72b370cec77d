"""A layer as it was when a run began, with its unsaved edits and its filter, as on the map."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDistanceArea,
    QgsExpression,
    QgsFeature,
    QgsFeatureRequest,
    QgsField,
    QgsFields,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
    QgsWkbTypes,
)

from ...core.spec.text import id_text, parse_number
from ..compat import FIELD_TYPES, METRES, SKIP_GEOMETRY_CHECKS
from ..maps.project import simple, source_file
from ..result import Refusal
from ..wording import tr
from .geopackage import write_layer


class Snapshot:
    """Processing's own sources point at the layer, and crash QGIS if it is removed mid-run."""

    def __init__(self, layer: QgsVectorLayer, features: list[QgsFeature] | None = None) -> None:
        self.fields, self.crs, self.file = (
            QgsFields(layer.fields()),
            layer.crs(),
            source_file(layer),
        )
        self._wkb_type = QgsWkbTypes.linearType(layer.wkbType())
        self._source, self._features = QgsVectorLayerFeatureSource(layer), features
        self._name, self._context = layer.name(), layer.createExpressionContext()
        self._columns: list[tuple[QgsExpression, bool]] = []

    @classmethod
    def of_parameter(
        cls,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        name: str,
        context: QgsProcessingContext,
    ) -> Snapshot:
        given = parameters[name]
        is_part = isinstance(given, QgsProcessingFeatureSourceDefinition)  # such as a selection
        whole = {name: given.source if is_part else given}
        layer = algorithm.parameterAsVectorLayer(whole, name, context)
        if layer is None or not layer.isValid():
            raise Refusal(algorithm.invalidSourceError(parameters, name))
        if not is_part:
            return cls(layer)
        source = algorithm.parameterAsSource(parameters, name, context)
        return cls(layer, list(source.getFeatures(QgsFeatureRequest(), SKIP_GEOMETRY_CHECKS)))

    def add_column(self, name: str, text: str, *, is_number: bool = False) -> str:
        """Of an expression's values, as text. Returns the name that it has in the copy."""
        expression, project = QgsExpression(text), QgsProject.instance()
        ruler = QgsDistanceArea()  # so that $length and $area are true metres
        ruler.setSourceCrs(self.crs, project.transformContext())
        ruler.setEllipsoid(self.crs.ellipsoidAcronym())
        expression.setGeomCalculator(ruler)
        expression.setDistanceUnits(METRES)
        expression.prepare(self._context)
        self._check(expression)  # a field that is missing shows only now
        self._columns.append((expression, is_number))
        self.fields.append(QgsField(column := f"expression_for_{name}", FIELD_TYPES["text"]))
        return column

    def _check(self, expression: QgsExpression) -> None:
        if error := expression.parserErrorString() or expression.evalErrorString():
            text = tr("Layer {layer}: the expression {expression} fails: {error}")
            values = {"expression": expression.expression(), "error": error.strip()}
            raise Refusal(text.format(layer=self._name, **values))

    def _value(self, expression: QgsExpression, is_number: bool) -> str | None:
        value = simple(expression.evaluate(self._context))
        self._check(expression)
        if is_number and isinstance(value, float) and round(value, 3) == value:
            return f"{value:.4f}"  # with three decimals, the point could pass for a thousands mark
        return (
            None if value is None else id_text(float(value) if isinstance(value, bool) else value)
        )

    def write(self, geopackage: Path, name: str) -> None:
        # The user's own fid need not be unique, so rows are numbered in another field.
        options = "FID=standpipe_row", "SPATIAL_INDEX=NO"  # the engine reads it whole
        write_layer(
            geopackage, name, self.fields, self._wkb_type, self.crs, self._writable(), options
        )

    def write_alone(self, folder: Path) -> Path:
        """In a file that bears the layer's name, as the engine's messages will call it that."""
        name = re.sub(r"[^\w -]", "_", self._name)[:60].strip() or "layer"
        folder.mkdir(parents=True, exist_ok=True)
        (path := folder / f"{name}.gpkg").unlink(missing_ok=True)
        self.write(path, re.sub("^gpkg", "_gpkg", name))  # which the format keeps for itself
        return path

    def _writable(self) -> Iterator[QgsFeature]:
        numeric = [index for index, field in enumerate(self.fields) if field.isNumeric()]
        for feature in self._source.getFeatures() if self._features is None else self._features:
            if feature.id() < 0:  # until it is saved, its key is a word, such as "Autogenerate"
                for index in numeric:
                    if parse_number(str(feature[index])) is None:
                        feature[index] = None
            if feature.hasGeometry() and QgsWkbTypes.isCurvedType(feature.geometry().wkbType()):
                geometry = feature.geometry()
                geometry.convertToStraightSegment()
                feature.setGeometry(geometry)
            if self._columns:
                self._context.setFeature(feature)
                computed = [self._value(*column) for column in self._columns]
                feature.setAttributes([*feature.attributes(), *computed])
            yield feature
