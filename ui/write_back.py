"""Writes a design into the user's own layers, as edits that Undo reverses. It saves nothing."""

from __future__ import annotations

import json
import re
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateTransform,
    QgsFeature,
    QgsGeometry,
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerUtils,
)

from ..core.spec.guess_fields import is_ours
from ..core.spec.layers import LAYERS
from ..core.spec.mapping import Binding, read_mapping
from ..core.spec.text import listing
from ..core.spec.tools import TOOLS
from ..core.spec.units import SYSTEMS
from ..core.spec.views.reader import Row
from .layer_fields import LayerFields
from .maps.groups import add_network_layer
from .maps.project import source_file, survey
from .processing.geopackage import create_layer
from .result import Refusal, Result, open_layer
from .wording import fill, number_text, tr

_OF_ONE_FEATURE = ("change", "remove")  # these need the feature to be there, as it was
_ENDS = {"from_node", "to_node"}
_TELLING = (*_ENDS, "diameter_mm", "diameter_m", "elevation_m")


def _text(value: Any) -> str:
    return number_text(value) if isinstance(value, (int, float)) else str(value)


def _words(line: str) -> list[str]:
    """Of a line of an .inp file, where an id with spaces is in quotes."""
    return [word.strip('"') for word in re.findall(r'"[^"]*"|\S+', line)]


def _remedy() -> str:
    return tr(
        "Press Save as model layers, under Network. Run on those, and apply the design there."
    )


class WriteBack:
    """The edits that turn the user's layers into a design, to preview, apply and undo."""

    def __init__(self, result: Result, layers: dict[str, QgsVectorLayer]) -> None:
        self._result = result
        self.layers = dict(layers)  # by role; it gains those that apply() has to add
        self._edits: dict[str, list[Row]] = defaultdict(list)
        for row in result.rows("edits"):
            decoded = {name: json.loads(row[name] or "null") for name in ("before", "after")}
            self._edits[row["layer"]].append(row | decoded)
        self._input = result.summary.get("input", {})
        self._mapping = read_mapping(self._input.get("mapping", {}), [])
        if any(t.values_in_cells for t in TOOLS if t.name == self._input.get("tool")):
            self._put_values_in_cells()
        self._keep_lengths()
        self._tidy_extras()
        self._applied: list[tuple[str, int]] = []  # layer ids, and the height of their undo stacks

    def _put_values_in_cells(self) -> None:
        """As the program that made the layers expects a pump's curve and speeds."""
        if "duty_flow_lps" in self._mapping.get("pumps", Binding()).fields:
            return
        for edit in self._edits.get("pumps", ()):
            if "duty_flow_lps" not in (pump := edit["after"] or {}):
                continue
            system = SYSTEMS[self._input["units"]]
            points = [(pump.pop("duty_flow_lps"), pump.pop("duty_head_m"))]
            if name := pump["curve"]:
                points = [(r["x"], r["y"]) for r in self._result.rows("curves") if r["id"] == name]
                curves = self._edits.get("curves", [])
                curves[:] = [each for each in curves if each["element"] != name]
            flow, length = system.size("flow"), system.size("length")
            pairs = ", ".join(f"({x / flow:.10g}, {y / length:.10g})" for x, y in points)
            pump |= {"rated_by": "HEAD", "curve": f"[{pairs}]"}
            steps = [e for e in self._edits.get("patterns", ()) if e["element"] == pump["pattern"]]
            for each in steps:
                pump["pattern"] = " ".join(f"{row['multiplier']:.7g}" for row in each["after"])
                self._edits["patterns"].remove(each)
        self._edits = {role: edits for role, edits in self._edits.items() if edits}

    def _keep_lengths(self) -> None:
        """A pipe that makes way for a valve is drawn shorter, so a blank length must be stated."""
        redrawn = [
            edit
            for edit in self._edits.get("pipes", ())
            if edit["action"] == "change" and _ENDS & edit["after"].keys()
        ]
        if not redrawn or "pipes" not in self.layers:
            return
        fields = self._fields("pipes", self.layers["pipes"])
        features = fields.by_id()
        lengths_m = {row["id"]: row["length_m"] for row in self._result.rows("pipes")}
        for edit in redrawn:
            length_m = lengths_m[edit["element"]]
            if all(
                fields.is_blank(each, "length_m") for each in features[edit["element"]]
            ) and not (
                fields.is_computed("length_m", length_m) or fields.unfit("length_m", length_m)
            ):
                edit["after"]["length_m"] = length_m

    def _tidy_extras(self) -> None:
        """EPANET refuses a line on the mixing or the quality of a tank that is gone."""
        if "extras" in self._edits or "extras" not in self.layers:
            return
        edits = (edit for each in self._edits.values() for edit in each)
        gone = {edit["element"] for edit in edits if edit["action"] == "remove"}
        fields = self._fields("extras", self.layers["extras"])
        if (index := fields.index("text")) < 0:
            return
        for section, features in fields.by_id().items():
            rows = [row for row in self._result.rows("extras") if row["id"] == section.upper()]
            kept = [{"id": section, "text": row["text"]} for row in rows]
            dropped = {str(each[index]) for each in features} - {row["text"] for row in kept}
            if any(gone.intersection(_words(line)) for line in dropped):
                edit = {"layer": "extras", "element": section, "action": "replace"}
                self._edits.setdefault("extras", []).append(edit | {"before": None, "after": kept})

    def _fields(self, role: str, layer: QgsVectorLayer) -> LayerFields:
        options = {row["id"]: row["value"] for row in self._result.rows("options")}
        has_unit = options.get("Headloss") == "D-W" and not is_ours(role, survey(layer))
        roughness_mm = SYSTEMS[self._input.get("units", "LPS")].roughness_mm if has_unit else 1.0
        binding = self._mapping.get(role, Binding())
        return LayerFields(role, layer, binding, roughness_mm)

    def preview(self) -> list[list[str]]:
        """The pipes come last, as there may be hundreds."""
        rows = [[tr("Layer"), tr("Feature"), tr("Change")]]
        for role, edits in sorted(self._edits.items(), key=lambda each: each[0] == "pipes"):
            if role not in self.layers:
                rows.append(
                    [role, "", tr("Add this layer, in {file}").format(file=self._home().name)]
                )
            fields = self._fields(role, self.layers[role]) if role in self.layers else None
            name = fields.layer.name() if fields else role
            rows += [[name, edit["element"], self._describe(edit, fields)] for edit in edits]
        return rows

    def deletions(self) -> list[str]:
        """A sentence for each layer that loses features, or has rows written over."""
        said = []
        for role, edits in self._edits.items():
            if (layer := self.layers.get(role)) is None:
                continue
            text = tr("This deletes from layer {layer}: {features}.")
            lost = [edit["element"] for edit in edits if edit["action"] == "remove"]
            if LAYERS[role].geometry is None:
                text = tr("This overwrites in layer {layer}: {features}.")
                features = self._fields(role, layer).by_id()
                lost = [key for edit in edits for key in _written_over(edit, features)]
                if not any(edit["after"] for edit in edits):
                    text = tr("This deletes from layer {layer}: {features}.")
            if lost:
                said.append(text.format(layer=layer.name(), features=listing(lost, 12)))
        return said

    def _describe(self, edit: Row, fields: LayerFields | None) -> str:
        if edit["action"] == "remove" or not edit["after"]:
            return tr("Delete")
        if edit["action"] == "replace":
            if edit["layer"] == "options":
                return str(edit["after"][0]["value"])
            return fill(tr("Write {count} {count:row|rows}"), count=len(edit["after"]))
        before, after = (
            {fields.name(n): fields.theirs(n, v) for n, v in row.items()} if fields else row
            for row in (edit["before"] or {}, edit["after"] | {"id": None})
        )
        values = "; ".join(
            f"{name}: " + (f"{_text(before[name])} → " if name in before else "") + _text(value)
            for name, value in after.items()
            if value is not None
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
        gone = tr("The layers that this run was made from are no longer in the project.")
        if "pipes" not in self.layers:
            return [gone]
        if self._input.get("rebuilt"):
            text = tr("This model was built from your layers, and has parts that they have not.")
            return [f"{text} {_remedy()}"]
        for role in self._edits.keys() - self.layers.keys():
            if any(edit["action"] in _OF_ONE_FEATURE for edit in self._edits[role]):
                return [gone]
        found: list[str] = []
        for role, edits in self._edits.items():
            layer = self.layers.get(role)
            if layer is None and self._home().exists():
                layer = open_layer(self._home(), role)
            if layer is not None:
                faults = self._faults(self._fields(role, layer), edits)
                found += [text.replace("{layer}", layer.name()) for text in faults]
        return list(dict.fromkeys(found))

    def _faults(self, fields: LayerFields, edits: list[Row]) -> list[str]:
        layer = fields.layer
        if layer.readOnly() or not layer.supportsEditing():
            return [tr("Layer {layer} is read-only. Make it editable, or work on a copy.")]
        if layer.subsetString():
            return [tr("Layer {layer} is filtered. Clear its filter first.")]
        features = fields.by_id()
        for edit in edits:
            matches = features[edit["element"]]
            is_stale = edit["action"] == "add" and bool(matches)
            if edit["action"] in _OF_ONE_FEATURE:
                before = edit["before"] or {}
                if edit["action"] == "remove":  # its other values may have been filled in
                    before = {name: before[name] for name in _TELLING if name in before}
                is_stale = len(matches) != 1 or not all(
                    fields.holds(matches[0], name, value) for name, value in before.items()
                )
            if is_stale:
                text = tr(
                    "Layer {layer} has changed at {element} since this run, or the design is "
                    "already in it. Run again first."
                )
                return [text.replace("{element}", edit["element"])]
        values = dict.fromkeys(
            (name, value)
            for edit in edits
            if edit["action"] != "remove"
            for row in (edit["after"] if edit["action"] == "replace" else [edit["after"]])
            for name, value in row.items()
        )
        is_table = LAYERS[fields.role].geometry is None
        for name, value in values:
            if fields.is_computed(name, value) or (is_table and fields.index(name) < 0):
                text = tr("Layer {layer} has no field that {field} could be written to.")
                return [f"{text.replace('{field}', name)} {_remedy()}"]
        unfit = tr("Field {field} of layer {layer} cannot hold {value}. Change the field's type.")
        sizes = tr("Or run again with a catalogue of the sizes that you lay.")
        first = {name: value for name, value in reversed(values) if fields.unfit(name, value)}
        return [
            unfit.replace("{field}", fields.name(name)).replace(
                "{value}", _text(fields.theirs(name, value))
            )
            + (f" {sizes}" if name == "diameter_mm" else "")
            for name, value in first.items()
        ]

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
            fields = self._fields(role, layer)
            features = fields.by_id()
            if not (done and all(self._edit(fields, edit, features) for edit in edits)):
                layer.destroyEditCommand()
                self.undo()
                text = tr("Layer {layer} refused the edits, so none were made.")
                raise Refusal(text.format(layer=layer.name()))
            layer.endEditCommand()
            layer.triggerRepaint()
            self._applied.append((layer.id(), layer.undoStack().index()))

    def _edit(self, fields: LayerFields, edit: Row, features: dict[str, list[QgsFeature]]) -> bool:
        layer, element = fields.layer, edit["element"]
        if edit["action"] == "remove":
            return bool(layer.deleteFeature(features[element][0].id()))
        if edit["action"] == "change":
            feature, values = features[element][0], fields.attributes(edit["after"])
            if _ENDS & edit["after"].keys() and not self._redraw(fields, element, feature):
                return False
            return not values or bool(layer.changeAttributeValues(feature.id(), values))
        if edit["action"] == "add":
            return _add(layer, fields.attributes(edit["after"]), self._shape(fields, element))
        old = [each.id() for key in _written_over(edit, features) for each in features[key]]
        if old and not layer.deleteFeatures(old):
            return False
        return all(_add(layer, fields.attributes(row), QgsGeometry()) for row in edit["after"])

    def _shape(self, fields: LayerFields, element: str) -> QgsGeometry:
        rows = self._result.rows(fields.role)
        shape = QgsGeometry(next(row["geometry"] for row in rows if row["id"] == element))
        shape.transform(
            QgsCoordinateTransform(self._result.crs, fields.layer.crs(), QgsProject.instance())
        )
        return shape

    def _redraw(self, fields: LayerFields, element: str, feature: QgsFeature) -> bool:
        """A link that ends at another node must be drawn to it."""
        if (shape := self._shape(fields, element)).isNull() or not fields.layer.isSpatial():
            return True
        fitted = shape.coerceToType(fields.layer.wkbType())
        return len(fitted) == 1 and bool(fields.layer.changeGeometry(feature.id(), fitted[0]))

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


def _written_over(edit: Row, ids: Iterable[str]) -> list[str]:
    """Of a table's rows. An edit that names no element replaces them all."""
    fold = str.lower if edit["layer"] == "options" else str
    return [key for key in ids if not edit["element"] or fold(key) == fold(edit["element"])]


def _add(layer: QgsVectorLayer, attributes: dict[int, Any], geometry: QgsGeometry) -> bool:
    context = layer.createExpressionContext()
    feature = QgsVectorLayerUtils.createFeature(layer, geometry, attributes, context)
    for index, value in attributes.items():  # over any default of the layer's form
        feature[index] = value
    return -1 not in attributes and bool(
        layer.addFeatures(QgsVectorLayerUtils.makeFeatureCompatible(feature, layer))
    )
