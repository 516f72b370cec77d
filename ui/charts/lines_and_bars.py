"""Paints lines and bars."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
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


def paint_heading(
    painter: QPainter, title: str, keys: Sequence[tuple[str, str]], area: QRectF
) -> QRectF:
    """Writes the title, and any names with their colours. Returns the area for `paint_axes`."""
    metrics = QFontMetricsF(painter.font())
    title = metrics.elidedText(title, Qt.TextElideMode.ElideRight, area.width())
    write(painter, title, area.left(), area.top() + metrics.height() / 2)
    last_line = _key(painter, keys, area, area.top() + metrics.height()) if keys else area.top()
    return area.adjusted(0, last_line - area.top(), 0, 0)


def paint_axes(
    painter: QPainter,
    area: QRectF,
    x_range: tuple[float, float],
    y_range: tuple[float, float],
    x_text: Callable[[float], str] | None,
    lines_apart: float = 3,
) -> tuple[QRectF, Callable[[float, float], QPointF]]:
    """Paints the scales in the pen's colour. Returns the plot, and where a point is in it.

    The levels are at least `lines_apart`, in lines of text.
    """
    metrics, ink = QFontMetricsF(painter.font()), painter.pen().color()
    line, (first, last) = metrics.height(), x_range
    y_ticks = round_ticks(*y_range, max(2, int(area.height() / line / lines_apart)))
    label_width = max(metrics.horizontalAdvance(number_text(tick)) for tick in y_ticks)
    plot = area.adjusted(label_width + _GAP, line * 1.8, -line * 1.3, -line * 1.4)

    def at(x: float, y: float) -> QPointF:
        across, up = (x - first) / (last - first), (y - y_ticks[0]) / (y_ticks[-1] - y_ticks[0])
        return QPointF(plot.left() + across * plot.width(), plot.bottom() - up * plot.height())

    faint = QColor(ink)
    faint.setAlpha(45)
    for tick in y_ticks:
        painter.setPen(faint)
        painter.drawLine(at(first, tick), at(last, tick))
        painter.setPen(ink)
        write(painter, number_text(tick), plot.left() - _GAP, at(first, tick).y(), 1)
    if x_text is None:
        x_ticks: Sequence[tuple[float, str]] = clock_ticks(first, last, plot.width() / line)
    else:
        x_ticks = [
            (tick, x_text(tick)) for tick in round_ticks(first, last, 5) if first <= tick <= last
        ]
    for tick, text in x_ticks:
        write(painter, text, at(tick, 0).x(), plot.bottom() + line * 0.9, 0.5)
    return plot, at


def paint_lines(chart: Lines, painter: QPainter, area: QRectF, ink: QColor) -> list[QPointF]:
    """Paints the chart, and returns where the points of its last series are."""
    line = QFontMetricsF(painter.font()).height()
    painter.setPen(ink)
    keys = list(zip(chart.names, COLOURS)) if len(chart.names) > 1 else []
    area = paint_heading(painter, chart.title, keys, area)
    values = [value for each in (*chart.series, [y for _, y in chart.dots]) for value in each]
    if not values or chart.x[0] == chart.x[-1]:
        return []
    low = min(0, *values) if chart.from_zero else min(values)
    _, at = paint_axes(painter, area, (chart.x[0], chart.x[-1]), (low, max(values)), chart.x_text)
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
