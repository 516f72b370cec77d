"""Paints when each pump runs, over the price of energy."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFontMetricsF, QPainter, QPen, QPolygonF

from ...core.spec.views.charts import COLOURS, Gantt, Lane, Span
from ..wording import number_text
from .lines_and_bars import clock_ticks, write

_GAP = 5
_RUNNING, _DEAR = COLOURS[:2]


def _shown(chart: Gantt, spans: Sequence[Span]) -> list[Span]:
    cut = (Span(max(a, chart.first_h), min(b, chart.last_h), value) for a, b, value in spans)
    return [each for each in cut if each.end_h > each.start_h]


def paint_gantt(chart: Gantt, painter: QPainter, area: QRectF, ink: QColor) -> None:
    """A bar is as tall as its pump is fast. The dearer the hour, the deeper the shade behind it."""
    metrics = QFontMetricsF(painter.font())
    line = min(metrics.height(), area.height() / chart.lines)
    prices = [each.value for lane in chart.lanes for each in _shown(chart, lane.tariff)] or [0.0]
    low, high = min(prices), max(prices)
    ends = {price: number_text(float(f"{price:.3g}")) for price in (low, high)}
    names = [
        metrics.elidedText(lane.name, Qt.TextElideMode.ElideMiddle, area.width() / 4)
        for lane in chart.lanes
    ]
    left = area.left() + _GAP + max(map(metrics.horizontalAdvance, (*names, *ends.values())))
    width, strip_top = area.right() - 1.3 * line - left, area.top() + 1.7 * line
    top = strip_top + (chart.TARIFF_LINES + 0.6) * line
    bottom = top + chart.LANE_LINES * line * len(chart.lanes)

    def x(hour: float) -> float:
        return float(left + width * (hour - chart.first_h) / (chart.last_h - chart.first_h))

    def dearness(price: float) -> float:
        return (price - low) / (high - low) if high > low else 0.0

    def y(price: float) -> float:
        return float(strip_top + (chart.TARIFF_LINES - 0.3) * line * (1 - dearness(price)))

    painter.setPen(ink)
    title = metrics.elidedText(chart.title, Qt.TextElideMode.ElideRight, area.width())
    write(painter, title, area.left(), area.top() + line / 2)
    for price, text in ends.items():
        write(painter, text, left - _GAP, y(price), 1)
    for number, (lane, name) in enumerate(zip(chart.lanes, names)):
        row = QRectF(left, top + number * chart.LANE_LINES * line, width, chart.LANE_LINES * line)
        write(painter, name, left - _GAP, row.center().y(), 1)
        _paint_lane(chart, painter, lane, row, x, dearness)
    faint = QColor(ink)
    faint.setAlpha(55)
    for hour, text in clock_ticks(chart.first_h, chart.last_h, width / line):
        painter.setPen(faint)
        painter.drawLine(QPointF(x(hour), strip_top), QPointF(x(hour), bottom))
        painter.setPen(ink)
        write(painter, text, x(hour), bottom + 0.8 * line, 0.5)
    painter.setPen(QPen(QColor(_DEAR), 1.5))
    for tariff in dict.fromkeys(tuple(_shown(chart, lane.tariff)) for lane in chart.lanes):
        points = [QPointF(x(h), y(price)) for *hours, price in tariff for h in hours]
        painter.drawPolyline(QPolygonF(points))


def _paint_lane(
    chart: Gantt,
    painter: QPainter,
    lane: Lane,
    row: QRectF,
    x: Callable[[float], float],
    dearness: Callable[[float], float],
) -> None:
    shade = QColor(_DEAR)
    for start_h, end_h, price in _shown(chart, lane.tariff):
        shade.setAlphaF(0.04 + 0.3 * dearness(price))
        box = QRectF(x(start_h), row.top() + 0.5, x(end_h) - x(start_h), row.height() - 1)
        painter.fillRect(box, shade)
    for start_h, end_h, speed in _shown(chart, lane.runs):
        height = 0.7 * row.height() * min(speed, 1.3)
        width = max(x(end_h) - x(start_h), 0.7)
        painter.fillRect(
            QRectF(x(start_h), row.center().y() - height / 2, width, height), QColor(_RUNNING)
        )
