"""Colours, symbols, labels and rules, from which the styles are put together."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from qgis.core import (
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsRuleBasedRenderer,
    QgsSymbol,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ...core.spec.display import Display
from ..compat import LABEL_ALONG_LINE, LINE_GEOMETRY, POINT_GEOMETRY, POLYGON_GEOMETRY, plain
from ..wording import number_text, tr

# Okabe and Ito's colours, and the viridis ramp: both hold up under colour blindness.
BLUE, SKY, ORANGE, RED = "#0072b2", "#8fcdf0", "#f0a830", "#d55e00"
INK, SLATE, GREY = "#222222", "#4d5a66", "#bdbdbd"
_VIRIDIS = ("#fde725", "#5ec962", "#21918c", "#3b528b", "#440154")
_LONG = 1e6  # two such numbers do not fit a legend

Rule = tuple[str, str, QgsSymbol]  # its label, its filter and its symbol


def ramp_colours(count: int) -> list[str]:
    """From bright to dark."""
    first, *middle, last = map(QColor, _VIRIDIS)
    stops = [QgsGradientStop(i / (len(middle) + 1), colour) for i, colour in enumerate(middle, 1)]
    ramp = QgsGradientColorRamp(first, last, False, stops)
    return [ramp.color(i / max(count - 1, 1)).name() for i in range(count)]


def marker(shape: str, colour: str, size_mm: float, outline: str = INK) -> QgsMarkerSymbol:
    properties = {"name": shape, "color": colour, "size": str(size_mm), "outline_color": outline}
    return QgsMarkerSymbol.createSimple(properties | {"outline_width": "0.25"})


def line(colour: str, width_mm: float, pen: str = "solid") -> QgsLineSymbol:
    properties = {"color": colour, "width": str(width_mm), "capstyle": "round"}
    return QgsLineSymbol.createSimple(properties | {"joinstyle": "round", "line_style": pen})


def at_middle(symbol: QgsMarkerSymbol) -> QgsLineSymbol:
    """For a link that is too short to be seen as a line."""
    part = QgsMarkerLineSymbolLayer.create({"placement": "centralpoint", "rotate": "0"})
    part.setSubSymbol(symbol)
    (whole := QgsLineSymbol()).changeSymbolLayer(0, part)
    return whole


def values_of(layer: QgsVectorLayer, field: str) -> list[Any]:
    values = (plain(feature[field]) for feature in layer.getFeatures())
    return [value for value in values if value is not None]


def _bound_text(value: float) -> str:
    return number_text(round(value, 2 if abs(value) >= 1 else 3))


def ranges(
    field: str, breaks: Sequence[float], shown: Display, *, is_share: bool = False
) -> Iterator[tuple[str, str]]:
    """The label and the filter of each class. The breaks are metric, as the field is."""
    unit = " %" if is_share else f" {shown.symbol(field)}".rstrip()
    scale = 100 if is_share else 1
    for low, high in zip([None, *breaks], [*breaks, None]):
        texts = {
            name: "" if bound is None else _bound_text(scale * shown.value(bound, field))
            for name, bound in (("low", low), ("high", high))
        }
        above = "" if low is None else f'"{field}" >= {low} AND '
        if low is None and high is None:
            yield tr("All"), f'"{field}" IS NOT NULL'
        elif low is None or (high is not None and high >= _LONG):
            yield tr("under {high}").format(**texts) + unit, above + f'"{field}" < {high}'
        elif high is None:
            yield tr("{low} or more").format(low=texts["low"] + unit), f'"{field}" >= {low}'
        else:
            label = tr("{low} to {high}").format(**texts) + unit
            yield label, above + f'"{field}" < {high}'


def set_rules(layer: QgsVectorLayer, rules: Iterable[Rule]) -> None:
    """The legend lists the rules in this order, and the first is drawn on top."""
    root, listed = QgsRuleBasedRenderer.Rule(None), list(rules)
    for position, (label, expression, symbol) in enumerate(listed):
        for part in symbol.symbolLayers():
            part.setRenderingPass(len(listed) - position)
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, filterExp=expression, label=label))
    layer.setRenderer(QgsRuleBasedRenderer(root))


def set_labels(
    layer: QgsVectorLayer,
    expression: str,
    size: float = 9,
    *,
    along_lines_from: int = 0,
    bold: bool = False,
    as_points: bool = False,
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
    text.setBuffer(halo)
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression = expression, True
    settings.setFormat(text)
    if as_points:
        settings.geometryGenerator, settings.geometryGeneratorEnabled = "centroid($geometry)", True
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
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
