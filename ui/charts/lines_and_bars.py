"""Paints lines and bars."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from math import ceil, floor

from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFontMetricsF, QPainter, QPen, QPolygonF

from ...core.spec.views.charts import COLOURS, Lines, Stacked, round_ticks
from ..wording import number_text, tr

_GAP = 5


def write(painter: QPainter, text: str, x: float, middle_y: float, anchor: float = 0) -> float:
    """`anchor` is the share of the text that lies left of x. Returns its width."""
    metrics = QFontMetricsF(painter.font())
    width = float(metrics.horizontalAdvance(text))
    baseline = middle_y + (metrics.ascent() - metrics.descent()) / 2
    painter.drawText(QPointF(x - anchor * width, baseline), text)
    return width


def _key(painter: QPainter, keys: Iterable[tuple[str, str]], area: QRectF, y: float) -> float:
    """Names with their colours, wrapped. Returns the top of the last line."""
    metrics = QFontMetricsF(painter.font())
    x, line = area.left(), metrics.height()
    for whole, colour in keys:
        name = metrics.elidedText(whole, Qt.TextElideMode.ElideMiddle, area.width() - line)
        if x > area.left() and x + line + metrics.horizontalAdvance(name) > area.right():
            x, y = area.left(), y + line
        painter.fillRect(QRectF(x, y + line * 0.2, line * 0.6, line * 0.6), QColor(colour))
        x += line * 1.5 + write(painter, name, x + line * 0.8, y + line / 2)
    return y


def clock_text(hour: float) -> str:
    return f"{round(hour) % 24}:00"


def clock_ticks(first: float, last: float, room_in_lines: float) -> list[tuple[int, str]]:
    """Hours from the first midnight, with their labels. A long run is marked by its days."""
    is_long, most = last - first > 48, room_in_lines / 2.8
    steps = (24, 48, 168, 720, 8760) if is_long else (2, 3, 6, 12, 24)
    step = next((each for each in steps if (last - first) / each <= most), steps[-1])
    return [
        (hour, tr("day {number}").format(number=hour // 24 + 1) if is_long else clock_text(hour))
        for hour in range(ceil(first / step) * step, floor(last) + 1, step)
    ]


def paint_lines(chart: Lines, painter: QPainter, area: QRectF, ink: QColor) -> list[QPointF]:
    """Paints the chart, and returns where the points of its last series are."""
    metrics = QFontMetricsF(painter.font())
    line = metrics.height()
    painter.setPen(ink)
    title = metrics.elidedText(chart.title, Qt.TextElideMode.ElideRight, area.width())
    write(painter, title, area.left(), area.top() + line / 2)
    if len(chart.names) > 1:
        keys = zip(chart.names, COLOURS)
        area = area.adjusted(0, _key(painter, keys, area, area.top() + line) - area.top(), 0, 0)
    values = [value for each in (*chart.series, [y for _, y in chart.dots]) for value in each]
    if not values or chart.x[0] == chart.x[-1]:
        return []
    low = min(0, *values) if chart.from_zero else min(values)
    y_ticks = round_ticks(low, max(values), max(2, int(area.height() / line / 3)))
    label_width = max(metrics.horizontalAdvance(number_text(tick)) for tick in y_ticks)
    plot = area.adjusted(label_width + _GAP, line * 1.8, -line * 1.3, -line * 1.4)

    def at(x: float, y: float) -> QPointF:
        across = (x - chart.x[0]) / (chart.x[-1] - chart.x[0])
        up = (y - y_ticks[0]) / (y_ticks[-1] - y_ticks[0])
        return QPointF(plot.left() + across * plot.width(), plot.bottom() - up * plot.height())

    faint = QColor(ink)
    faint.setAlpha(45)
    for tick in y_ticks:
        painter.setPen(faint)
        painter.drawLine(at(chart.x[0], tick), at(chart.x[-1], tick))
        painter.setPen(ink)
        write(painter, number_text(tick), plot.left() - _GAP, at(chart.x[0], tick).y(), 1)
    for tick, text in _x_ticks(chart, plot.width() / line):
        write(painter, text, at(tick, 0).x(), plot.bottom() + line * 0.9, 0.5)
    for number, each in enumerate(chart.series):
        xs = chart.own_x[number] if chart.own_x else chart.x
        if len(each) < len(xs):
            points = [at(x, y) for i, y in enumerate(each) for x in xs[i : i + 2]]
        else:
            points = [at(x, y) for x, y in zip(xs, each)]
        painter.setPen(QPen(QColor(COLOURS[number % len(COLOURS)]), 2))
        painter.drawPolyline(QPolygonF(points * chart.is_joined))
        for index, point in enumerate(points if chart.marked is not None else ()):
            radius = line * (0.4 if index == chart.marked else 0.1 if chart.is_joined else 0.17)
            painter.drawEllipse(point, radius, radius)
    painter.setPen(QPen(ink, 1.5))
    for dot in chart.dots:
        painter.drawEllipse(at(*dot), line * 0.13, line * 0.13)
    return points


def _x_ticks(chart: Lines, room_in_lines: float) -> Sequence[tuple[float, str]]:
    first, last = chart.x[0], chart.x[-1]
    if chart.x_text is None:
        return clock_ticks(first, last, room_in_lines)
    ticks = round_ticks(first, last, 5)
    return [(tick, chart.x_text(tick)) for tick in ticks if first <= tick <= last]


def paint_bars(chart: Stacked, painter: QPainter, area: QRectF, ink: QColor) -> None:
    metrics = QFontMetricsF(painter.font())
    line, y = metrics.height(), area.top()
    longest = max((sum(max(v, 0) for v in values) for _, values in chart.bars), default=0) or 1
    painter.setPen(ink)
    for name, values in chart.bars:
        total_width = write(painter, number_text(sum(values), 0), area.right(), y + line / 2, 1)
        room = area.width() - total_width - _GAP
        name = metrics.elidedText(name, Qt.TextElideMode.ElideMiddle, room)
        write(painter, name, area.left(), y + line / 2)
        x = area.left()
        for value, colour in zip(values, COLOURS):
            width = area.width() * max(value, 0) / longest
            painter.fillRect(QRectF(x, y + line, width, line * 0.7), QColor(colour))
            x += width
        y += line * 1.9
    keys = enumerate(zip(chart.parts, COLOURS))
    _key(painter, (key for i, key in keys if any(bar[i] for _, bar in chart.bars)), area, y)
