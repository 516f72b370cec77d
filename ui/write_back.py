"""Writes a design into the user's own layers, as edits that Undo reverses. It saves nothing."""

from __future__ import annotations

import json
from collections import defaultdict
from math import isclose
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateTransform,
    QgsFeature,
    QgsField,
    QgsGeometry,
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerUtils,
)

from ..core.spec.layers import DBF_NAME_LENGTH, DBF_SUFFIXES, LAYERS
from .compat import FIELD_TYPES, plain
from .figures import Table
from .maps.groups import add_network_layer
from .maps.project import id_text, source_file
from .processing.geopackage import create_layer
from .result import Refusal, Result, Row, open_layer
from .wording import number_text, tr


def _field_name(layer: QgsVectorLayer, name: str) -> str:
    file = source_file(layer)
    return name[:DBF_NAME_LENGTH] if file and file.suffix.lower() in DBF_SUFFIXES else name


def _field_index(layer: QgsVectorLayer, name: str) -> int:
    names = [each.strip().lower() for each in layer.fields().names()]
    wanted = _field_name(layer, name)
    return names.index(wanted) if wanted in names else -1


def _text(value: Any) -> str:
    return number_text(value) if isinstance(value, (int, float)) else str(value)


class WriteBack:
    def __init__(self, result: Result, layers: dict[str, QgsVectorLayer]) -> None:
        self._result = result
        self.layers = dict(layers)  # by role; it gains those that apply() has to add
        self._edits: dict[str, list[Row]] = defaultdict(list)
        for row in result.rows("edits"):
            decoded = {name: json.loads(row[name]) for name in ("before", "after")}
            self._edits[row["layer"]].append(row | decoded)
        self._applied: list[tuple[str, int]] = []  # layer ids, and the height of their undo stacks

    def preview(self) -> Table:
        rows = [[tr("Layer"), tr("Feature"), tr("Change")]]
        for role, edits in self._edits.items():
            if role not in self.layers:
                rows.append(
                    [role, "", tr("Add this layer, in {file}").format(file=self._home().name)]
                )
            name = self.layers[role].name() if role in self.layers else role
            rows += [[name, edit["element"], self._describe(edit)] for edit in edits]
        return rows

    def _describe(self, edit: Row) -> str:
        if edit["action"] == "replace":
            if edit["layer"] == "options":
                return str(edit["after"][0]["value"])
            return tr("Write {count} row(s)").format(count=len(edit["after"]))
        before = edit["before"] or {}
        values = "; ".join(
            f"{name}: " + (f"{_text(before[name])} → " if name in before else "") + _text(value)
            for name, value in edit["after"].items()
            if value is not None and name != "id"
        )
        return tr("Add: {values}").format(values=values) if edit["action"] == "add" else values

    def _home(self) -> Path:
        """Where a layer that the user lacks is made: with the pipes, if that can be."""
        file = source_file(self.layers["pipes"])
        if file is None:
            return self._result.folder / "added.gpkg"
        return file if file.suffix.lower() == ".gpkg" else file.with_name("added.gpkg")

    def obstacles(self) -> list[str]:
        """Why it cannot be applied. Nothing is touched unless this is empty."""
        if not self._edits:
            return [tr("This run changes nothing.")]
        if not {"pipes", "pumps"} <= self.layers.keys():
            return [tr("The layers that this run was made from are no longer in the project.")]
        found: list[str] = []
        for role, edits in self._edits.items():
            layer = self.layers.get(role)
            if layer is None and self._home().exists():
                layer = open_layer(self._home(), role)
            if layer is not None:
                found += [
                    text.replace("{layer}", layer.name()) for text in self._faults(layer, edits)
                ]
        return list(dict.fromkeys(found))

    def _faults(self, layer: QgsVectorLayer, edits: list[Row]) -> list[str]:
        if layer.readOnly() or not layer.supportsEditing():
            return [tr("Layer {layer} is read-only. Make it editable, or work on a copy.")]
        if layer.subsetString():
            return [tr("Layer {layer} is filtered. Clear its filter first.")]
        features = self._by_id(layer)
        for edit in edits:
            matches = features[edit["element"]]
            is_stale = edit["action"] == "add" and bool(matches)
            if edit["action"] == "change":
                is_stale = len(matches) != 1 or not all(
                    _same(layer, matches[0], name, value) for name, value in edit["before"].items()
                )
            if is_stale:
                text = tr(
                    "Layer {layer} has changed at {element} since this run, or the design is "
                    "already in it. Run again first."
                )
                return [text.replace("{element}", edit["element"])]
        unfit = tr("Field {field} of layer {layer} cannot hold {value}. Change the field's type.")
        return [
            unfit.replace("{field}", layer.fields()[index].name()).replace("{value}", _text(value))
            for edit in edits
            for row in (edit["after"] if edit["action"] == "replace" else [edit["after"]])
            for name, value in row.items()
            if (index := _field_index(layer, name)) >= 0 and not _fits(layer.fields()[index], value)
        ]

    def _by_id(self, layer: QgsVectorLayer) -> dict[str, list[QgsFeature]]:
        index, features = _field_index(layer, "id"), defaultdict(list)
        for feature in layer.getFeatures() if index >= 0 else ():
            features[id_text(plain(feature[index]))].append(feature)
        return features

    def apply(self) -> None:
        if obstacles := self.obstacles():
            raise Refusal("\n".join(obstacles))
        for role in [role for role in self._edits if role not in self.layers]:
            home = self._home()
            if not home.exists() or open_layer(home, role) is None:
                create_layer(home, role, self.layers["pipes"].crs())
            self.layers[role] = add_network_layer(home, role, beside=self.layers["pipes"])
        for role, edits in self._edits.items():
            layer = self.layers[role]
            done = layer.isEditable() or layer.startEditing()
            layer.beginEditCommand(tr("Apply the Standpipe design"))
            features = self._by_id(layer)
            if not (done and all(self._edit(layer, role, edit, features) for edit in edits)):
                layer.destroyEditCommand()
                self.undo()
                text = tr("Layer {layer} refused the edits, so none were made.")
                raise Refusal(text.format(layer=layer.name()))
            layer.endEditCommand()
            layer.triggerRepaint()
            self._applied.append((layer.id(), layer.undoStack().index()))

    def _edit(
        self, layer: QgsVectorLayer, role: str, edit: Row, features: dict[str, list[QgsFeature]]
    ) -> bool:
        element = edit["element"]
        if edit["action"] == "change":
            values = _attributes(layer, role, edit["after"])
            return bool(layer.changeAttributeValues(features[element][0].id(), values))
        if edit["action"] == "add":
            shape = next(row["geometry"] for row in self._result.rows(role) if row["id"] == element)
            shape = QgsGeometry(shape)
            shape.transform(
                QgsCoordinateTransform(self._result.crs, layer.crs(), QgsProject.instance())
            )
            return _add(layer, _attributes(layer, role, edit["after"]), shape)
        fold = str.lower if role == "options" else str
        old = [
            f.id()
            for key, rows in features.items()
            for f in rows
            if not element or fold(key) == fold(element)
        ]
        if old and not layer.deleteFeatures(old):
            return False
        return all(
            _add(layer, _attributes(layer, role, row), QgsGeometry()) for row in edit["after"]
        )

    def can_undo(self) -> bool:
        """Only while our edit is still the last one in every layer."""
        layers = [(QgsProject.instance().mapLayer(key), height) for key, height in self._applied]
        return bool(layers) and all(
            layer is not None and layer.undoStack().index() == height for layer, height in layers
        )

    def undo(self) -> None:
        for key, _ in self._applied if self.can_undo() else ():
            layer = QgsProject.instance().mapLayer(key)
            layer.undoStack().undo()
            layer.triggerRepaint()
        self._applied.clear()


def _same(layer: QgsVectorLayer, feature: QgsFeature, name: str, value: float) -> bool:
    index = _field_index(layer, name)
    try:
        return index >= 0 and isclose(float(str(feature[index]).replace(",", ".")), value)
    except ValueError:
        return False


def _fits(field: QgsField, value: Any) -> bool:
    if value is None or not field.isNumeric():
        return not isinstance(value, str) or not 0 < field.length() < len(value)
    is_whole = not isinstance(value, str) and value == int(value)
    return is_whole or (not isinstance(value, str) and field.type() == FIELD_TYPES["number"])


def _attributes(layer: QgsVectorLayer, role: str, values: Row) -> dict[int, Any]:
    """By index. A field that the layer lacks is added, unless a blank would mean the same."""
    attributes = {}
    for field in (each for each in LAYERS[role].fields if each.name in values):
        value = values[field.name]
        if _field_index(layer, field.name) < 0:
            if value in (None, field.default):
                continue
            layer.addAttribute(QgsField(_field_name(layer, field.name), FIELD_TYPES[field.kind]))
        attributes[_field_index(layer, field.name)] = value
    return attributes


def _add(layer: QgsVectorLayer, attributes: dict[int, Any], geometry: QgsGeometry) -> bool:
    context = layer.createExpressionContext()
    feature = QgsVectorLayerUtils.createFeature(layer, geometry, attributes, context)
    for index, value in attributes.items():  # over any default of the layer's form
        feature[index] = value
    return -1 not in attributes and bool(
        layer.addFeatures(QgsVectorLayerUtils.makeFeatureCompatible(feature, layer))
    )
