"""Paints the charts, so that the dock and the report show the same ones."""

from __future__ import annotations

from qgis.PyQt.QtCore import QPointF, QRectF
from qgis.PyQt.QtGui import QColor, QPainter

from ...core.spec.views.charts import Lines, LongSection, Plot, Stacked
from .gantt import paint_gantt
from .lines_and_bars import paint_bars, paint_lines
from .section import paint_section


def paint(chart: Plot, painter: QPainter, area: QRectF, ink: QColor) -> list[QPointF]:
    """Paints the chart, and returns where the points are that can be clicked."""
    if isinstance(chart, Lines):
        return paint_lines(chart, painter, area, ink)
    if isinstance(chart, Stacked):
        paint_bars(chart, painter, area, ink)
    elif isinstance(chart, LongSection):
        paint_section(chart, painter, area, ink)
    else:
        paint_gantt(chart, painter, area, ink)
    return []
