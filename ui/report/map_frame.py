"""The report's map, with its legend, scale bar and north arrow."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutUtils,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayer,
    QgsRectangle,
    QgsScaleBarSettings,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QPointF, QRectF, QSizeF
from qgis.PyQt.QtGui import QColor

from ...core.spec.views.colours import GREY
from ..compat import FEET, METRES, set_legend_text
from ..maps.project import RESULT_PROPERTY
from ..result import Result
from .flow import Flow, literal, text_format

_NORTH_ARROW = (
    b'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 40">'
    b'<path d="M10 14 17 38 10 32 3 38z" fill="#1c2530"/>'
    b'<path d="M6 11V2l8 9V2" fill="none" stroke="#1c2530" stroke-width="1.6"/></svg>'
)


_OF_DOTS = ("junctions", "candidates")
_GAP_MM = 2
_LEAST_HEIGHT_MM = 50
_MARGIN_SHARE = 0.05


def _legend(flow: Flow, layers: Sequence[QgsVectorLayer]) -> QgsLayoutItemLegend:
    legend = QgsLayoutItemLegend(flow.layout)
    legend.setAutoUpdateModel(False)
    (root := legend.model().rootGroup()).clear()
    for layer in layers:
        node = root.addLayer(layer)
        node.setCustomProperty("legend/title-label", literal(layer.name()))
        if layer.customProperty(RESULT_PROPERTY) in (
            layer.name(),
            "tanks",
            "retired",
        ):  # its rules name it
            QgsLegendRenderer.setNodeLegendStyle(node, QgsLegendStyle.Style.Hidden)
    set_legend_text(legend, QgsLegendStyle.Style.Subgroup, text_format(8, bold=True))
    set_legend_text(legend, QgsLegendStyle.Style.SymbolLabel, text_format(7.5))
    legend.rstyle(QgsLegendStyle.Style.Symbol).setMargin(QgsLegendStyle.Side.Top, 1.0)
    legend.setSymbolHeight(3)
    if any(layer.customProperty(RESULT_PROPERTY) in _OF_DOTS for layer in layers):
        legend.setMinimumSymbolSize(2.2)  # which makes lines as thick
    legend.setMaximumSymbolSize(3.6)
    legend.setBoxSpace(1)
    legend.setColumnSpace(4)
    legend.setSplitLayer(True)
    legend.setBackgroundEnabled(False)
    return legend


def _size_mm(flow: Flow, legend: QgsLayoutItemLegend, columns: int) -> QSizeF:
    """Sets its columns, and returns its size with them."""
    legend.setColumnCount(columns)
    context = QgsLayoutUtils.createRenderContextForLayout(flow.layout, None)
    return QgsLegendRenderer(legend.model(), legend.legendSettings()).minimumSize(context)


def _arranged(
    flow: Flow, legend: QgsLayoutItemLegend, extent: QgsRectangle, room_mm: float
) -> tuple[QSizeF, QRectF]:
    """The map's size, and the legend's place beside it or below: whichever makes the map larger.

    The frame has all the width that is left, in which labels find room.
    """

    def scale(width_mm: float, height_mm: float) -> float:
        return float(min(width_mm / extent.width(), height_mm / extent.height()))

    across = 1 if _size_mm(flow, legend, 1).height() <= room_mm else 2
    beside = _size_mm(flow, legend, across)
    sizes = (_size_mm(flow, legend, columns) for columns in range(5, 0, -1))
    below = next((size for size in sizes if size.width() <= flow.width_mm), beside)
    narrower = flow.width_mm - beside.width() - _GAP_MM, room_mm
    lower = flow.width_mm, max(room_mm - below.height() - _GAP_MM, _LEAST_HEIGHT_MM)
    is_beside = beside.height() <= room_mm and scale(*narrower) >= scale(*lower)
    width_mm, most_height_mm = narrower if is_beside else lower
    per_unit = scale(width_mm, most_height_mm)
    height_mm = min(max(per_unit * extent.height(), _LEAST_HEIGHT_MM), most_height_mm)
    if is_beside:
        legend.setColumnCount(across)
        return QSizeF(width_mm, height_mm), QRectF(QPointF(width_mm + _GAP_MM, 0), beside)
    return QSizeF(width_mm, height_mm), QRectF(QPointF(0, height_mm + _GAP_MM), below)


def add_map(
    flow: Flow,
    result: Result,
    layers: Sequence[QgsMapLayer],
    backdrop: Sequence[QgsMapLayer],
    extent: QgsRectangle,
    room_mm: float,
) -> None:
    """`layers` run from top to bottom. The map and its legend are no taller than `room_mm`."""
    top_mm, crs, in_feet = flow.y_mm, result.crs, result.shown.is_us
    is_first = flow.layout.itemById("map") is None
    # The surface has the colours of the sites, so one legend serves both.
    legend = _legend(flow, [layer for layer in layers if isinstance(layer, QgsVectorLayer)])
    extent = extent.buffered(_MARGIN_SHARE * max(extent.width(), extent.height()) or 1)
    size, box = _arranged(flow, legend, extent, room_mm)
    map_mm = size.height()
    frame = flow.place(QgsLayoutItemMap(flow.layout), 0, top_mm, size.width(), map_mm)
    frame.setId("map" if is_first else f"map of {result.focus or 'all'}")
    frame.setFrameEnabled(True)
    frame.setFrameStrokeColor(QColor(GREY))
    frame.setCrs(crs)
    frame.setLayers([*layers, *backdrop])
    frame.setKeepLayerSet(True)
    frame.zoomToExtent(extent)
    if is_first:
        flow.layout.setReferenceMap(frame)
    legend.setLinkedMap(frame)
    flow.place(legend, box.x(), top_mm + box.y(), box.width(), box.height())

    if crs.isValid():  # without one, neither the scale nor north is known
        bar = QgsLayoutItemScaleBar(flow.layout)
        bar.setLinkedMap(frame)
        bar.setStyle("Line Ticks Up")
        bar.setUnits(FEET if in_feet else METRES)
        bar.setUnitLabel("ft" if in_feet else "m")
        bar.setNumberOfSegments(2)
        bar.setSegmentSizeMode(QgsScaleBarSettings.SegmentSizeMode.SegmentSizeFitWidth)
        bar.setMinimumBarWidth(18)
        bar.setMaximumBarWidth(42)
        bar.setHeight(1.5)
        bar.setLabelBarSpace(1)
        bar.setTextFormat(text_format(7.5))
        flow.place(bar, 1, top_mm + map_mm - 8, 48, 7)
        arrow = flow.place(flow.picture(_NORTH_ARROW), 2, top_mm + 2, 4.5, 9)
        arrow.setId("north arrow" if is_first else "")
        arrow.setLinkedMap(frame)
        arrow.setNorthMode(arrow.NorthMode.TrueNorth)
    flow.y_mm += max(map_mm, box.bottom()) + _GAP_MM
