"""Adds networks, results and problems to the project, and finds them there again."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsAnnotationLayer,
    QgsAnnotationPolygonItem,
    QgsCoordinateReferenceSystem,
    QgsDataProvider,
    QgsDefaultValue,
    QgsEditorWidgetSetup,
    QgsExpression,
    QgsFeature,
    QgsFillSymbol,
    QgsGeometry,
    QgsLayerTreeGroup,
    QgsMapLayer,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.spec.commands import RESULT_GPKG, RESULT_SURFACE
from ...core.spec.layers import LAYERS
from ...core.spec.roles import automatic_id
from ...core.spec.views.maps import SURFACE, Drawing, Map
from ..result import Result, open_layer, unwritable
from ..wording import tr, word
from . import styles
from .project import RESULT_PROPERTY
from .themes import apply_style, in_legend_order, styled_layer

_RUN_PROPERTY = "standpipe/run"  # on a group, and on its layers
_THEME_PROPERTY = "standpipe/theme"
_SEGMENT_PROPERTY = "standpipe/segment"  # the one that a layer is styled for
_ALTERNATIVE = "alternative"  # the mark of the layers that show one of a front
FIRST_MAP = "first map"  # and of the one that shows the sites while a search goes on
_VEIL = "veil"
_DRAWING_ORDER = ("tanks", "reservoirs", "junctions", "pumps", "valves", "pipes")


def _add(group: QgsLayerTreeGroup, layer: QgsVectorLayer, position: int = -1) -> Any:
    QgsProject.instance().addMapLayer(layer, False)
    return group.insertLayer(position, layer)


def _network_layer(geopackage: Path, name: str) -> QgsVectorLayer | None:
    """With a form that makes it quick to draw on."""
    if (layer := open_layer(geopackage, name)) is not None:
        styles.style_plainly(layer, name)
        if name in LAYERS:
            _prepare_form(layer, name)
    return layer


def add_network(geopackage: Path, title: str) -> QgsLayerTreeGroup:
    group = QgsProject.instance().layerTreeRoot().insertGroup(0, title)
    for name in dict.fromkeys([*_DRAWING_ORDER, *LAYERS, "shutoffs"]):
        if (layer := _network_layer(geopackage, name)) is not None:
            _add(group, layer)
    return group


def add_network_layer(geopackage: Path, name: str, beside: QgsVectorLayer) -> QgsVectorLayer:
    root = QgsProject.instance().layerTreeRoot()
    neighbour, layer = root.findLayer(beside), _network_layer(geopackage, name)
    if layer is None:
        raise unwritable(geopackage)
    group = neighbour.parent() if neighbour is not None else root
    _add(group, layer, 0 if layer.isSpatial() and group is not root else -1)
    return layer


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
            next_id = f"'{automatic_id(name, '')}' || (coalesce({highest}, 0) + 1)"
            layer.setDefaultValueDefinition(index, QgsDefaultValue(next_id))


def add_result(result: Result, run_id: str, name: str) -> None:
    if any(found["code"] == "prices_indicative" for found in result.summary["problems"]):
        name = tr("{title} (indicative prices)").format(title=name)
    group = QgsProject.instance().layerTreeRoot().insertGroup(0, name)
    group.setCustomProperty(_RUN_PROPERTY, run_id)
    slots, listed = {"": group}, result.maps
    first_map = next((theme.key for theme in listed if theme.can_be_chosen), "")
    for theme in in_legend_order(listed):
        if (layer := styled_layer(result, theme)) is None:
            continue
        _mark(layer, theme, run_id)
        is_first = theme.slot not in slots
        if is_first:
            slots[theme.slot] = group.addGroup(tr(theme.slot.capitalize()))
        node = _add(slots[theme.slot], layer)
        node.setExpanded(is_first or theme.key == "outlines")
        if theme.goes_with:
            node.setItemVisibilityChecked(first_map in theme.goes_with)
    for each in slots.values():
        if each is not group:
            each.setIsMutuallyExclusive(True, 0)
        _unfold(each)


def add_if_missing(run_id: str, result: Result, theme: Map) -> None:
    """Adds a map that the user removed, or that the release which made the run did not have."""
    layers = run_layers(run_id)
    if theme.key in layers or not theme.slot:
        return
    alike = (_node(layers.get(each.key)) for each in result.maps if each.slot == theme.slot)
    sibling = next((node for node in alike if node is not None), None)
    if sibling is not None and (layer := styled_layer(result, theme)) is not None:
        _mark(layer, theme, run_id)
        _add(sibling.parent(), layer)


def _mark(layer: QgsMapLayer, theme: Map, run_id: str) -> None:
    marks = {RESULT_PROPERTY: theme.layer, _THEME_PROPERTY: theme.key, _RUN_PROPERTY: run_id}
    for key, value in marks.items():
        layer.setCustomProperty(key, value)
    if isinstance(layer, QgsVectorLayer):
        layer.setReadOnly(True)


def show_segment(run_id: str, result: Result) -> None:
    """Restyles only what was styled for another, so that the user's own styling mostly lasts."""
    layers, name = run_layers(run_id), result.focus or ""
    for theme in (each for each in result.maps if each.follows_segment):
        layer = layers.get(theme.key)
        if (
            theme.style
            and layer is not None
            and layer.customProperty(_SEGMENT_PROPERTY, "") != name
        ):
            apply_style(layer, result, theme)
            layer.setCustomProperty(_SEGMENT_PROPERTY, name)
            layer.triggerRepaint()


def segment_shown(run_id: str) -> str | None:
    layer = run_layers(run_id).get("outlines")
    return None if layer is None else layer.customProperty(_SEGMENT_PROPERTY) or None


def _unfold(node: Any) -> None:
    node.setExpanded(False)  # the legend acts on a change only
    node.setExpanded(True)


def run_group(run_id: str, within: QgsLayerTreeGroup | None = None) -> QgsLayerTreeGroup | None:
    for group in (QgsProject.instance().layerTreeRoot() if within is None else within).findGroups():
        if group.customProperty(_RUN_PROPERTY) == run_id:
            return group
        if (inner := run_group(run_id, group)) is not None:
            return inner
    return None


def run_layers(run_id: str, project: QgsProject | None = None) -> dict[str, QgsVectorLayer]:
    """By the key of their theme, wherever the user has dragged them."""
    layers = (project or QgsProject.instance()).mapLayers().values()
    ours = (layer for layer in layers if layer.customProperty(_RUN_PROPERTY) == run_id)
    return {layer.customProperty(_THEME_PROPERTY): layer for layer in ours}


def _node(layer: QgsMapLayer | None) -> Any:
    return None if layer is None else QgsProject.instance().layerTreeRoot().findLayer(layer)


def show_theme(run_id: str, key: str, is_shown: bool = True) -> None:
    if (node := _node(run_layers(run_id).get(key))) is None:
        return
    node.setItemVisibilityCheckedParentRecursive(True)
    if (slot := node.parent()).isMutuallyExclusive():
        slot.setItemVisibilityChecked(is_shown)
        slot.setExpanded(is_shown)
        for sibling in slot.children():
            sibling.setExpanded(sibling is node)
    else:
        node.setItemVisibilityChecked(is_shown)
        node.setExpanded(is_shown)


def is_showing(layer: QgsMapLayer | None) -> bool:
    return (node := _node(layer)) is not None and bool(node.isVisible())


def fold_away(layer: QgsMapLayer | None) -> None:
    """Its long legend would push a more telling one out of sight."""
    if (node := _node(layer)) is not None:
        _unfold(node)
        node.setExpanded(False)


def remove_run(run_id: str) -> None:
    QgsProject.instance().removeMapLayers([layer.id() for layer in run_layers(run_id).values()])
    if (group := run_group(run_id)) is not None:
        group.parent().removeChildNode(group)


def repoint_run(run_id: str, folder: Path) -> None:
    for layer in (each for each in run_layers(run_id).values() if each.providerType()):
        name, options = layer.customProperty(RESULT_PROPERTY), QgsDataProvider.ProviderOptions()
        source = f"{folder / RESULT_GPKG}|layername={name}"
        if name == SURFACE:
            source = str(folder / RESULT_SURFACE)
        elif subset := layer.subsetString():
            source += f"|subset={subset}"
        layer.setDataSource(source, layer.name(), layer.providerType(), options)


def report_layer(
    project: QgsProject, run_id: str | None, result: Result, theme: Map
) -> QgsMapLayer | None:
    """The run's own, with the user's restyling; or else one that stays out of the legend."""
    layer = run_layers(run_id or "", project).get(theme.key)
    if layer is None and (layer := styled_layer(result, theme)) is not None:
        _mark(layer, theme, run_id or "")
        project.addMapLayer(layer, False)
    return layer


def veil_layer(
    project: QgsProject, run_id: str | None, result: Result, extent: QgsRectangle
) -> QgsMapLayer:
    """A white wash over the user's own layers, so that their colours do not vie with the map's."""
    if (layer := run_layers(run_id or "", project).get(_VEIL)) is None:
        options = QgsAnnotationLayer.LayerOptions(project.transformContext())
        layer = QgsAnnotationLayer("", options)
        layer.setCrs(result.crs)
        sheet = QgsGeometry.fromRect(extent.buffered(2 * max(extent.width(), extent.height())))
        wash = QgsAnnotationPolygonItem(sheet.constGet().clone())
        wash.setSymbol(
            QgsFillSymbol.createSimple({"color": "255,255,255,140", "outline_style": "no"})
        )
        layer.addItem(wash)
        _mark(layer, Map("", _VEIL), run_id or "")
        project.addMapLayer(layer, False)
    return layer


def remove_scratch_layers(*marks: str) -> None:
    """With no marks, all of them."""
    marks = marks or ("refusal", "compared pipes", "compared tanks", _ALTERNATIVE, FIRST_MAP)
    layers = QgsProject.instance().mapLayers().values()
    old = [layer.id() for layer in layers if layer.customProperty(RESULT_PROPERTY) in marks]
    QgsProject.instance().removeMapLayers(old)


def add_scratch_layer(
    mark: str,
    title: str,
    geometry_type: str,
    crs: QgsCoordinateReferenceSystem,
    fields: Sequence[str],
    rows: Iterable[tuple[QgsGeometry, list[Any]]],
    style: Callable[[QgsVectorLayer], None],
) -> None:
    """Adds a layer in memory, which is removed by its mark."""
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    definition = f"{geometry_type}?" + "&".join(f"field={field}" for field in fields)
    layer = QgsVectorLayer(definition, title, "memory", options)
    layer.setCrs(crs)
    features, own = [], layer.fields()
    for geometry, attributes in rows:
        features.append(feature := QgsFeature(own))
        feature.setAttributes(attributes)
        feature.setGeometry(geometry)
    layer.dataProvider().addFeatures(features)
    layer.updateExtents()
    layer.setCustomProperty(RESULT_PROPERTY, mark)
    layer.setCustomProperty("skipMemoryLayersCheck", 1)
    style(layer)
    _unfold(_add(QgsProject.instance().layerTreeRoot(), layer, 0))


def draw_alternative(result: Result, drawings: Sequence[Drawing]) -> None:
    """Draws the chosen alternative in place of the last one."""
    remove_scratch_layers(_ALTERNATIVE)
    for drawing in drawings:
        rows = [row for row in drawing.rows(result) if not row["geometry"].isNull()]
        if rows:
            kinds = dict.fromkeys(("id", *drawing.fields), "string(0)")
            kinds |= {drawing.map.field: "double"} if drawing.map.field else {}
            add_scratch_layer(
                _ALTERNATIVE,
                drawing.title(result),
                QgsWkbTypes.displayString(rows[0]["geometry"].wkbType()),
                result.crs,
                [f"{name}:{kind}" for name, kind in kinds.items()],
                ((row["geometry"], [row[name] for name in kinds]) for row in rows),
                partial(apply_style, result=result, theme=drawing.map),
            )


def add_problems(problems: Sequence[dict[str, Any]], crs: QgsCoordinateReferenceSystem) -> None:
    """Of a refused network, which has no result files."""
    rows = (
        (
            QgsGeometry.fromPointXY(QgsPointXY(*found["place"]))
            if found["place"]
            else QgsGeometry(),
            [found["severity"], found["layer"], found["element"], word(found)],
        )
        for found in problems
    )
    fields = [f"{name}:string(0)" for name in ("severity", "layer", "element", "message")]
    title = tr("Problems to mend")
    remove_scratch_layers("refusal")
    add_scratch_layer("refusal", title, "Point", crs, fields, rows, styles.style_problems)
