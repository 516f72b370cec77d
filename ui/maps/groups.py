"""Adds a network, a result or a list of problems to the project."""

from __future__ import annotations

import json
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDefaultValue,
    QgsEditorWidgetSetup,
    QgsExpression,
    QgsFeature,
    QgsGeometry,
    QgsLayerTreeGroup,
    QgsPointXY,
    QgsProject,
    QgsVectorLayer,
)

from ...core.spec.commands import RESULT_GPKG, RESULT_SUMMARY
from ...core.spec.layers import LAYERS
from ..resources import tr
from . import styles
from .project import RESULT_PROPERTY

_DRAWING_ORDER = ("tanks", "reservoirs", "junctions", "pumps", "valves", "pipes")
_ID_PREFIXES = {"junctions": "J", "reservoirs": "R", "tanks": "T", "pipes": "P", "pumps": "PU"}

Style = Callable[[QgsVectorLayer, dict[str, Any]], None]


def open_layer(geopackage: Path, name: str, title: str) -> QgsVectorLayer | None:
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True  # an .inp file has none, and asking for each layer is no help
    layer = QgsVectorLayer(f"{geopackage}|layername={name}", title, "ogr", options)
    return layer if layer.isValid() else None


def _add(group: QgsLayerTreeGroup, layer: QgsVectorLayer) -> Any:
    QgsProject.instance().addMapLayer(layer, False)
    return group.addLayer(layer)


def _new_group(title: str) -> QgsLayerTreeGroup:
    root = QgsProject.instance().layerTreeRoot()
    name, number = title, 1
    while root.findGroup(name):
        number += 1
        name = f"{title} ({number})"
    return root.insertGroup(0, name)


def add_network(geopackage: Path, title: str) -> QgsLayerTreeGroup:
    """With forms that make it quick to draw on."""
    group = _new_group(title)
    for name in dict.fromkeys([*_DRAWING_ORDER, *LAYERS]):
        if (layer := open_layer(geopackage, name, name)) is not None:
            styles.style_plainly(layer, name)
            _prepare_form(layer, name)
            _add(group, layer)
    return group


def _prepare_form(layer: QgsVectorLayer, name: str) -> None:
    layer.setEditorWidgetSetup(layer.fields().indexOf("fid"), QgsEditorWidgetSetup("Hidden", {}))
    for field in LAYERS[name].fields:
        index = layer.fields().indexOf(field.name)
        if index < 0:
            continue
        if field.choices:
            choices = {"map": [{choice: choice} for choice in field.choices]}
            layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("ValueMap", choices))
        if field.default is not None:
            default = QgsDefaultValue(QgsExpression.quotedValue(field.default))
            layer.setDefaultValueDefinition(index, default)
        elif field.name == "id" and LAYERS[name].geometry:
            highest = "maximum(to_int(nullif(regexp_substr(\"id\", '[0-9]{1,9}$'), '')))"
            next_id = f"'{_ID_PREFIXES.get(name, 'V')}' || (coalesce({highest}, 0) + 1)"
            layer.setDefaultValueDefinition(index, QgsDefaultValue(next_id))


def _result_layers(summary: dict[str, Any]) -> list[tuple[str, str, Style | None]]:
    """Each layer's name in the file, its title and its style, from the top of the legend down."""
    problems = ("problems", tr("Problems"), styles.style_problems)
    if summary["command"] == "check":
        return [problems]
    if "comparison" in summary:
        title = tr("TAE, {currency} a year").format(currency=summary["currency"])
        nodes: tuple[str, str, Style | None] = ("candidates", title, styles.style_candidates)
    elif "cost" in summary:
        nodes = ("junctions", tr("Lowest pressure"), styles.style_pressures)
    else:
        nodes = ("junctions", tr("Junctions"), None)
    return [
        problems,
        nodes,
        ("tanks", tr("Tanks"), styles.style_tanks),
        ("schedule", tr("Pump schedule"), styles.style_schedule),
        ("reservoirs", tr("Reservoirs"), None),
        ("pumps", tr("Pumps"), None),
        ("valves", tr("Valves"), None),
        ("pipes", tr("Pipes: diameter"), styles.style_pipes),
    ]


def add_result(folder: Path) -> tuple[QgsLayerTreeGroup, dict[str, Any]]:
    summary = json.loads((folder / RESULT_SUMMARY).read_text("utf-8"))
    title = tr(summary["command"].capitalize())
    if any(found["code"] == "prices_indicative" for found in summary["problems"]):
        title = tr("{title} (indicative prices)").format(title=title)
    group = _new_group(title)
    for name, title, style in _result_layers(summary):
        layer = open_layer(folder / RESULT_GPKG, name, title)
        if layer is None or (not layer.featureCount() and summary["command"] != "check"):
            continue
        if style is None:
            styles.style_plainly(layer, name)
        else:
            style(layer, summary)
        layer.setCustomProperty(RESULT_PROPERTY, name)
        _add(group, layer).setExpanded(name != "problems")
    group.setExpanded(False)  # the legend acts on a change only
    group.setExpanded(True)
    return group, summary


def add_problems(problems: Sequence[dict[str, Any]], crs: QgsCoordinateReferenceSystem) -> None:
    """Of a refused network, which has no result files. They replace those of the last refusal."""
    project = QgsProject.instance()
    for old in list(project.mapLayers().values()):
        if old.customProperty(RESULT_PROPERTY) == "refusal":
            project.removeMapLayer(old)
    fields = ("severity", "layer", "element", "message")
    definition = "Point?" + "&".join(f"field={name}:string(0)" for name in fields)
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(definition, tr("Problems to mend"), "memory", options)
    layer.setCrs(crs)
    for found in problems:
        feature = QgsFeature(layer.fields())
        feature.setAttributes([found[name] for name in fields])
        if found["place"]:
            feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(*found["place"])))
        layer.dataProvider().addFeature(feature)
    layer.updateExtents()
    styles.style_problems(layer)
    layer.setCustomProperty(RESULT_PROPERTY, "refusal")
    layer.setCustomProperty("skipMemoryLayersCheck", 1)
    project.addMapLayer(layer, False)
    project.layerTreeRoot().insertLayer(0, layer)
