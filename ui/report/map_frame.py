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
from qgis.PyQt.QtCore import QSizeF

from ..compat import FEET, METRES, set_legend_text
from ..result import Result
from .flow import Flow, literal, text_format

_NORTH_ARROW = (
    b'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 40">'
    b'<path d="M10 14 17 38 10 32 3 38z" fill="#1c2530"/>'
    b'<path d="M6 11V2l8 9V2" fill="none" stroke="#1c2530" stroke-width="1.6"/></svg>'
)


def _legend(
    flow: Flow, layers: Sequence[QgsVectorLayer], room_mm: float
) -> tuple[QgsLayoutItemLegend, QSizeF]:
    """With its size in mm."""
    legend = QgsLayoutItemLegend(flow.layout)
    legend.setAutoUpdateModel(False)
    (root := legend.model().rootGroup()).clear()
    for layer in layers:
        root.addLayer(layer).setCustomProperty("legend/title-label", literal(layer.name()))
    set_legend_text(legend, QgsLegendStyle.Style.Subgroup, text_format(8, bold=True))
    set_legend_text(legend, QgsLegendStyle.Style.SymbolLabel, text_format(7.5))
    legend.rstyle(QgsLegendStyle.Style.Symbol).setMargin(QgsLegendStyle.Side.Top, 1.0)
    legend.setSymbolHeight(3)
    legend.setMaximumSymbolSize(4.2)
    legend.setBoxSpace(1)
    legend.setSplitLayer(True)
    legend.setBackgroundEnabled(False)
    context = QgsLayoutUtils.createRenderContextForLayout(flow.layout, None)
    for columns in (1, 2):
        legend.setColumnCount(columns)
        size = QgsLegendRenderer(legend.model(), legend.legendSettings()).minimumSize(context)
        if size.height() <= room_mm:
            break
    return legend, size


def add_map(
    flow: Flow,
    result: Result,
    layers: Sequence[QgsMapLayer],
    backdrop: Sequence[QgsMapLayer],
    extent: QgsRectangle,
    height_mm: float | None = None,
) -> None:
    """`layers` run from top to bottom. With no height, it is the main map, and takes its share."""
    top_mm, crs, in_feet = flow.y_mm, result.crs, result.shown.is_us
    # The surface has the colours of the sites, so one legend serves both.
    listed = [layer for layer in layers if isinstance(layer, QgsVectorLayer)]
    legend, size = _legend(flow, listed, flow.room_mm if height_mm is None else 1.25 * height_mm)
    legend_mm = min(size.width() + 2, flow.width_mm / 2)
    width_mm = flow.width_mm - legend_mm
    extent = extent.buffered(0.06 * max(extent.width(), extent.height()) or 1)
    wanted_mm = width_mm * extent.height() / extent.width() + 20  # with room for the scale bar
    map_mm = min(max(height_mm or max(wanted_mm, 150), size.height()), flow.room_mm)
    frame = flow.place(QgsLayoutItemMap(flow.layout), 0, top_mm, width_mm, map_mm)
    frame.setId("map" if height_mm is None else f"map of {result.focus}")
    frame.setFrameEnabled(True)
    frame.setCrs(crs)
    frame.setLayers([*layers, *backdrop])
    frame.setKeepLayerSet(True)
    frame.zoomToExtent(extent)
    if height_mm is None:
        flow.layout.setReferenceMap(frame)
    legend.setLinkedMap(frame)
    flow.place(legend, width_mm + 2, top_mm, legend_mm - 2, map_mm)

    if crs.isValid():  # without one, neither the scale nor north is known
        bar = QgsLayoutItemScaleBar(flow.layout)
        bar.setLinkedMap(frame)
        bar.setStyle("Line Ticks Up")
        bar.setUnits(FEET if in_feet else METRES)
        bar.setUnitLabel("ft" if in_feet else "m")
        bar.setNumberOfSegments(2)
        bar.setSegmentSizeMode(QgsScaleBarSettings.SegmentSizeMode.SegmentSizeFitWidth)
        bar.setMinimumBarWidth(25)
        bar.setMaximumBarWidth(55)
        bar.setHeight(1.5)
        bar.setLabelBarSpace(1)
        bar.setTextFormat(text_format(7.5))
        flow.place(bar, 3, top_mm + map_mm - 10, 60, 8)
        arrow = flow.place(flow.picture(_NORTH_ARROW), 3, top_mm + 3, 6, 12)
        arrow.setId("north arrow" if height_mm is None else "")
        arrow.setLinkedMap(frame)
        arrow.setNorthMode(arrow.NorthMode.TrueNorth)
    flow.y_mm += map_mm + 2
