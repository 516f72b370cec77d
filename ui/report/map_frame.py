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
    QgsRectangle,
    QgsScaleBarSettings,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSizeF

from ..compat import FEET, METRES, set_legend_text
from .flow import Flow, literal, text_format

_NORTH_ARROW = (
    b'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 40">'
    b'<path d="M10 14 17 38 10 32 3 38z" fill="#1c2530"/>'
    b'<path d="M6 11V2l8 9V2" fill="none" stroke="#1c2530" stroke-width="1.6"/></svg>'
)


def _legend(flow: Flow, layers: Sequence[QgsVectorLayer]) -> tuple[QgsLayoutItemLegend, QSizeF]:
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
        if size.height() <= flow.room_mm:
            break
    return legend, size


def add_map(
    flow: Flow, layers: Sequence[QgsVectorLayer], backdrop: Sequence[object], *, in_feet: bool
) -> None:
    """`layers` run from top to bottom, and end with the pipes."""
    top_mm, pipes = flow.y_mm, layers[-1]
    legend, size = _legend(flow, layers)
    legend_mm = min(size.width() + 2, flow.width_mm / 2)
    width_mm = flow.width_mm - legend_mm
    extent = QgsRectangle(pipes.extent())
    for layer in layers:  # a source may stand well off the pipes
        extent.combineExtentWith(layer.extent())
    extent.grow(0.06 * max(extent.width(), extent.height()) or 1)
    wanted_mm = width_mm * extent.height() / extent.width() + 20  # with room for the scale bar
    map_mm = min(max(wanted_mm, size.height(), 150), flow.room_mm)
    frame = flow.place(QgsLayoutItemMap(flow.layout), 0, top_mm, width_mm, map_mm)
    frame.setId("map")
    frame.setFrameEnabled(True)
    frame.setCrs(pipes.crs())
    frame.setLayers([*layers, *backdrop])
    frame.setKeepLayerSet(True)
    frame.zoomToExtent(extent)
    flow.layout.setReferenceMap(frame)
    legend.setLinkedMap(frame)
    flow.place(legend, width_mm + 2, top_mm, legend_mm - 2, map_mm)

    if pipes.crs().isValid():  # without one, neither the scale nor north is known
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
        arrow.setId("north arrow")
        arrow.setLinkedMap(frame)
        arrow.setNorthMode(arrow.NorthMode.TrueNorth)
    flow.y_mm += map_mm + 2
