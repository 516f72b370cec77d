"""Colours, symbols, labels and rules, from which the styles are put together."""

from __future__ import annotations

from collections.abc import Iterable
from math import isfinite
from typing import Any

from qgis.core import (
    QgsGeometryGeneratorSymbolLayer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsRuleBasedRenderer,
    QgsSimpleLineCallout,
    QgsSymbol,
    QgsTextBackgroundSettings,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtCore import QSizeF
from qgis.PyQt.QtGui import QColor

from ...core.spec.views.colours import INK, SLATE
from ...core.spec.views.map_classes import MapClass
from ..compat import LABEL_ALONG_LINE, LINE_GEOMETRY, POINT_GEOMETRY, POLYGON_GEOMETRY, plain

_MOST_OBSTACLES = 30  # among more, a label would find no place
Rule = tuple[str, str, QgsSymbol]  # its label, its filter and its symbol


def is_line(layer: QgsVectorLayer) -> bool:
    return bool(layer.geometryType() == LINE_GEOMETRY)


def dot(colour: str, size_mm: float) -> QgsMarkerSymbol:
    """A small one has no outline, which would be all that showed of it."""
    symbol = marker("circle", colour, size_mm, SLATE if size_mm >= 1.6 else "transparent")
    symbol.symbolLayer(0).setStrokeWidth(0.12)
    return symbol


def marker(shape: str, colour: str, size_mm: float, outline: str = INK) -> QgsMarkerSymbol:
    properties = {"name": shape, "color": colour, "size": str(size_mm), "outline_color": outline}
    return QgsMarkerSymbol.createSimple(properties | {"outline_width": "0.25"})


def line(colour: str, width_mm: float, pen: str = "solid") -> QgsLineSymbol:
    properties = {"color": colour, "width": str(width_mm), "capstyle": "round"}
    return QgsLineSymbol.createSimple(properties | {"joinstyle": "round", "line_style": pen})


def at_middle(symbol: QgsMarkerSymbol) -> QgsLineSymbol:
    """For a link that is too short to be seen as a line."""
    # A marker line is not drawn where the link is shorter than a pixel.
    part = QgsGeometryGeneratorSymbolLayer.create(
        {"geometryModifier": "centroid($geometry)", "SymbolType": "Marker"}
    )
    part.setSubSymbol(symbol)
    (whole := QgsLineSymbol()).changeSymbolLayer(0, part)
    return whole


def values_of(layer: QgsVectorLayer, field: str) -> list[Any]:
    values = (plain(feature[field]) for feature in layer.getFeatures())
    return [value for value in values if value is not None]


def within(value: str, span: MapClass) -> str:
    """The filter for a class, of a field or any other expression."""
    bounds = ((">=", span.low), ("<", span.high))
    tests = [f"{value} {sign} {bound}" for sign, bound in bounds if isfinite(bound)]
    return " AND ".join(tests) or f"{value} IS NOT NULL"


def set_rules(layer: QgsVectorLayer, rules: Iterable[Rule]) -> None:
    """The legend lists the rules in this order, and the first is drawn on top."""
    root, listed = QgsRuleBasedRenderer.Rule(None), list(rules)
    for position, (label, expression, symbol) in enumerate(listed):
        for part in symbol.symbolLayers():
            part.setRenderingPass(len(listed) - position)
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, filterExp=expression, label=label))
    layer.setRenderer(QgsRuleBasedRenderer(root))


def repel_labels(layer: QgsVectorLayer) -> None:
    """Keeps other layers' labels off the features of one that has none, if those are few."""
    if layer.featureCount() <= _MOST_OBSTACLES:
        settings = QgsPalLayerSettings()
        settings.drawLabels = False
        settings.obstacleSettings().setIsObstacle(True)
        layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
        layer.setLabelsEnabled(True)


def set_labels(
    layer: QgsVectorLayer,
    expression: str,
    size: float = 9,
    *,
    along_lines_from: int = 0,
    bold: bool = False,
    as_points: bool = False,
    is_boxed: bool = False,
    margin_mm: float = 0.7,
) -> None:
    """With a map scale, they show only from there inwards, or they would bury the map."""
    halo = QgsTextBufferSettings()
    halo.setEnabled(True)
    halo.setSize(0.9)
    text = QgsTextFormat()
    if bold:
        (font := text.font()).setBold(True)
        text.setFont(font)
    text.setSize(size)
    text.setColor(QColor(INK))
    settings = QgsPalLayerSettings()
    if is_boxed:
        box, leader = QgsTextBackgroundSettings(), QgsSimpleLineCallout()
        box.setEnabled(True)
        box.setSize(QSizeF(margin_mm, 0.25))
        box.setFillColor(QColor("white"))
        box.setStrokeColor(QColor(INK))
        box.setStrokeWidth(0.15)
        text.setBackground(box)
        leader.setEnabled(True)
        settings.setCallout(leader)
    else:
        text.setBuffer(halo)
    settings.fieldName, settings.isExpression = expression, True
    settings.setFormat(text)
    if as_points:
        halfway = "line_interpolate_point($geometry, length($geometry) / 2)"
        settings.geometryGenerator, settings.geometryGeneratorEnabled = halfway, True
        settings.geometryGeneratorType = POINT_GEOMETRY
        settings.dist, settings.priority = 3.5, 9
    elif layer.geometryType() == LINE_GEOMETRY:
        settings.placement = LABEL_ALONG_LINE
        settings.scaleVisibility, settings.minimumScale = bool(along_lines_from), along_lines_from
    elif layer.geometryType() == POLYGON_GEOMETRY:
        # The centroid of a polygon that curls round another lies in that other.
        deepest = "pole_of_inaccessibility($geometry, sqrt(area($geometry)) / 50)"
        settings.geometryGenerator, settings.geometryGeneratorEnabled = deepest, True
        settings.geometryGeneratorType = POINT_GEOMETRY
        settings.dist, settings.priority = 2, 10
    else:
        settings.dist, settings.priority = 3.5, 9
    if is_boxed:
        settings.dist = 3.5
        settings.obstacleSettings().setIsObstacle(layer.featureCount() <= _MOST_OBSTACLES)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
