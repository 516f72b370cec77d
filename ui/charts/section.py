"""Paints a long section."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFontMetricsF, QPainter, QPen, QPolygonF

from ...core.spec.views.charts import COLOURS, Fitting, LongSection
from .lines_and_bars import paint_axes, paint_heading, write

_EARTH, _NEEDED = "#b08d64", "#999999"
_ROOM_SHARE = 0.03  # under the lowest ground, and before the first node
# The outlines of a pump and of a valve, in halves of their size.
_SYMBOLS = {
    "pumps": ((-1, 1), (1, 1), (0, -1)),
    "valves": ((-1, -0.8), (1, 0.8), (1, -0.8), (-1, 0.8)),
    "reservoirs": ((-1, -1), (1, -1), (0, 1)),
}

At = Callable[[float, float], QPointF]


def _faint(colour: str, alpha: int) -> QColor:
    faint = QColor(colour)
    faint.setAlpha(alpha)
    return faint


def paint_section(chart: LongSection, painter: QPainter, area: QRectF, ink: QColor) -> None:
    painter.setPen(ink)
    coloured = list(zip(chart.grades, COLOURS))
    keys = [(grade.name, colour) for grade, colour in coloured]
    needed = [(x, y + chart.needed[1]) for x, y in chart.ground] if chart.needed else []
    keys += [(chart.needed[0], _NEEDED)] if chart.needed else []
    area = paint_heading(painter, chart.title, keys, area)
    lines = chart.ground, needed, *(each for grade in chart.grades for each in grade[1:])
    levels = [*(y for each in lines for _, y in each), *(each.top for each in chart.fittings)]
    end, room = chart.ground[-1][0], _ROOM_SHARE * (max(levels) - min(levels))
    x_range, y_range = (-_ROOM_SHARE * end, end), (min(levels) - room, max(levels))
    plot, at = paint_axes(painter, area, x_range, y_range, chart.x_text, lines_apart=1.6)

    def polygon(points: Iterable[tuple[float, float]]) -> QPolygonF:
        return QPolygonF([at(*point) for point in points])

    def fill(shape: QPolygonF, colour: QColor) -> None:
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(colour)
        painter.drawPolygon(shape)

    earth = [*(at(*point) for point in chart.ground), plot.bottomRight()]
    earth.append(QPointF(earth[0].x(), plot.bottom()))
    fill(QPolygonF(earth), _faint(_EARTH, 130))
    painter.setPen(QPen(QColor(_NEEDED), 1.2, Qt.PenStyle.DashLine))
    painter.drawPolyline(polygon(needed))
    for grade, colour in reversed(coloured):
        fill(polygon([*grade.lowest, *reversed(grade.highest)]), _faint(colour, 45))
        for points, width in ((grade.highest, 1), (grade.lowest, 2)):
            painter.setPen(QPen(QColor(colour), width))
            painter.drawPolyline(polygon(points))
    painter.setPen(ink)
    written: list[QRectF] = []
    for fitting in chart.fittings:
        _name(painter, fitting.name, _paint_fitting(fitting, painter, at), plot, written)
    painter.setBrush(Qt.BrushStyle.NoBrush)


def _paint_fitting(fitting: Fitting, painter: QPainter, at: At) -> QPointF:
    """Paints it in the pen's colour, and returns the middle of its top."""
    half = 0.35 * QFontMetricsF(painter.font()).height()
    ground, floor, top = (at(fitting.x, level) for level in fitting[3:])
    painter.drawLine(ground, floor)
    if fitting.layer == "tanks":
        painter.setBrush(_faint(COLOURS[0], 150))
        painter.drawRect(QRectF(top - QPointF(half, 1), floor + QPointF(half, 1)))
        return top
    painter.setBrush(painter.pen().color())
    painter.drawPolygon(
        QPolygonF([top + half * QPointF(*each) for each in _SYMBOLS[fitting.layer]])
    )
    return top - QPointF(0, half)


def _name(painter: QPainter, name: str, top: QPointF, plot: QRectF, written: list[QRectF]) -> None:
    """Writes a name over that point, and over any that is `written` there already."""
    metrics = QFontMetricsF(painter.font())
    name = metrics.elidedText(name, Qt.TextElideMode.ElideMiddle, plot.width() / 3)
    width, line = metrics.horizontalAdvance(name), metrics.height()
    left = min(max(top.x() - width / 2, plot.left()), plot.right() + line - width)
    boxes = (QRectF(left, top.y() - line * n, width, line * 0.9) for n in (1, 2, 3))
    if box := next((b for b in boxes if not any(map(b.intersects, written))), None):
        written.append(box)
        write(painter, name, left, box.center().y())
