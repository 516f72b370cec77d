"""Lays text, tables and pictures down the pages of a print layout, adding pages as they fill."""

from __future__ import annotations

import base64
import re
from collections.abc import Iterable, Sequence
from typing import Any

from qgis.core import (
    QgsLayoutFrame,
    QgsLayoutItemLabel,
    QgsLayoutItemManualTable,
    QgsLayoutItemPage,
    QgsLayoutItemPicture,
    QgsLayoutTable,
    QgsLayoutTableColumn,
    QgsLayoutTableStyle,
    QgsPrintLayout,
    QgsTableCell,
    QgsTextFormat,
)
from qgis.PyQt.QtCore import QBuffer, QDate, QLocale, QRect, QRectF, QSize, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF, QPainter
from qgis.PyQt.QtSvg import QSvgGenerator

from ...core.spec.views.charts import Plot
from ..charts import paint
from ..compat import PICTURE_SVG

MARGIN_MM = 16.0
_FOOTER_MM = 6.0
_MM_PER_POINT = 25.4 / 72
SHORT_ROWS = 10  # a table of no more is not split between pages
_MEASURING_PIXELS = 100
_CHART_PIXELS_PER_MM = 4
_INK = "#1c2530"
_BLUE, _BROWN = "#005a8c", "#a04000"
_STYLES = {  # each has a size in points, may be bold, and has a colour
    "title": (19, True, _BLUE),
    "heading": (12, True, _BLUE),
    "verdict": (12, True, _INK),
    "lead": (10.5, False, _INK),
    "strong": (9.5, True, _INK),
    "alarm": (9.5, True, _BROWN),
    "body": (9.5, False, _INK),
    "small": (8.5, False, _INK),
    "caution": (8.5, False, _BROWN),
}


def literal(text: str) -> str:
    """A label would evaluate [% ... %] and $CURRENT_DATE in a user's text."""
    return re.sub(r"\[(?=%)|\$(?=CURRENT_DATE)", lambda found: f"[%char({ord(found[0])})%]", text)


def text_format(points: float, *, bold: bool = False, colour: str = _INK) -> QgsTextFormat:
    font, style = QFont(), QgsTextFormat()
    font.setBold(bold)
    style.setFont(font)
    style.setSize(points)
    style.setColor(QColor(colour))
    return style


def _measure(style: QgsTextFormat) -> tuple[QFontMetricsF, float]:
    """The metrics of its font, and the mm that each of their pixels stands for."""
    font = style.font()
    font.setPixelSize(_MEASURING_PIXELS)
    return QFontMetricsF(font), style.size() * _MM_PER_POINT / _MEASURING_PIXELS


class Flow:
    """A print layout, and how far down its last page has been filled."""

    def __init__(self, layout: QgsPrintLayout, paper: str) -> None:
        self.layout, self._paper, self._pages = layout, paper, layout.pageCollection()
        self.new_page()
        size = self._pages.page(0).pageSize()
        self.width_mm = size.width() - 2 * MARGIN_MM
        self._bottom_mm = size.height() - MARGIN_MM - _FOOTER_MM

    def new_page(self) -> None:
        page = QgsLayoutItemPage(self.layout)
        page.setPageSize(self._paper)
        self._pages.addPage(page)
        self.page, self.y_mm = self._pages.pageCount() - 1, MARGIN_MM

    @property
    def room_mm(self) -> float:
        return float(self._bottom_mm - self.y_mm)

    @property
    def is_page_empty(self) -> bool:
        return self.y_mm <= MARGIN_MM

    def need(self, height_mm: float) -> None:
        if height_mm > self.room_mm and not self.is_page_empty:
            self.new_page()

    def place(self, item: Any, x_mm: float, y_mm: float, width_mm: float, height_mm: float) -> Any:
        """x is from the left margin, and y from the top of the current page."""
        top_mm = self._pages.page(self.page).pos().y()
        item.attemptSetSceneRect(QRectF(MARGIN_MM + x_mm, top_mm + y_mm, width_mm, height_mm))
        if item.scene() is None:
            self.layout.addLayoutItem(item)
        return item

    def _label(self, text: str, style: QgsTextFormat) -> QgsLayoutItemLabel:
        label = QgsLayoutItemLabel(self.layout)
        label.setText(text)
        label.setMargin(0)
        label.setHAlign(Qt.AlignmentFlag.AlignLeft)
        if hasattr(label, "setTextFormat"):  # from QGIS 3.24
            label.setTextFormat(style)
        else:
            font = style.font()
            font.setPointSizeF(style.size())
            label.setFont(font)
            label.setFontColor(style.color())
        return label

    def text(self, text: str, style_name: str, keep_with_mm: float = 0) -> None:
        points, bold, colour = _STYLES[style_name]
        if style_name == "heading" and not self.is_page_empty:
            self.y_mm += 3
        style = text_format(points, bold=bold, colour=colour)
        metrics, scale = _measure(style)
        # A little narrower than it is, as the layout may break a line sooner.
        box = QRectF(0, 0, 0.97 * self.width_mm / scale, 1e6)
        height_mm = metrics.boundingRect(box, Qt.TextFlag.TextWordWrap, text).height() * scale
        self.need(height_mm + keep_with_mm)
        self.place(self._label(literal(text), style), 0, self.y_mm, self.width_mm, height_mm + 1)
        self.y_mm += height_mm + (1 if style_name == "strong" else 2.2)

    def picture(self, svg: bytes) -> QgsLayoutItemPicture:
        """It is embedded, so the layout needs no file beside it."""
        picture = QgsLayoutItemPicture(self.layout)
        picture.setPicturePath("base64:" + base64.b64encode(svg).decode(), PICTURE_SVG)
        return picture

    def charts(self, charts: Sequence[Plot], height_mm: float, across: int = 1) -> None:
        width_mm = (self.width_mm - 6 * (across - 1)) / across
        for start in range(0, len(charts), across):
            self.need(height_mm)
            for column, chart in enumerate(charts[start : start + across]):
                picture = self.picture(_svg(chart, width_mm, height_mm))
                self.place(picture, column * (width_mm + 6), self.y_mm, width_mm, height_mm)
            self.y_mm += height_mm + 3

    def table(self, rows: list[list[str]], text_columns: int, *, has_total: bool = False) -> None:
        """One table item, with a frame on each page that it needs. Numbers are set right."""
        table = QgsLayoutItemManualTable.create(self.layout)
        self.layout.addMultiFrame(table)
        _dress(table)
        inner_mm = self.width_mm - len(rows[0]) * (2 * table.cellMargin() + table.gridStrokeWidth())
        widths_mm = _column_widths_mm(table, rows, inner_mm)
        left, right = Qt.AlignmentFlag.AlignLeft, Qt.AlignmentFlag.AlignRight
        sides = [left if column < text_columns else right for column in range(len(widths_mm))]
        columns = [QgsLayoutTableColumn(heading) for heading in rows[0]]
        cells = [[QgsTableCell(text) for text in row] for row in rows[1:]]
        for index, (side, width_mm) in enumerate(zip(sides, widths_mm)):
            columns[index].setHAlignment(side)
            columns[index].setWidth(width_mm)
            for row in cells:
                row[index].setHorizontalAlignment(side)
        for cell in cells[-1] if has_total else ():
            cell.setTextFormat(table.headerTextFormat())
        table.setHeaders(columns)
        table.setColumnWidths(widths_mm)
        table.setTableContents(cells)
        table.setColumns(columns)  # last, as each of the above forgets their alignment

        head_mm = _row_height_mm(table, table.headerTextFormat(), rows[0], widths_mm)
        style = table.contentTextFormat()
        body_mm = [_row_height_mm(table, style, row, widths_mm) for row in rows[1:]]
        while body_mm:
            self.need(head_mm + sum(body_mm[: 3 if len(rows) > SHORT_ROWS else None]))
            height_mm = head_mm + body_mm.pop(0) + 0.8
            while body_mm and height_mm + body_mm[0] <= self.room_mm:
                height_mm += body_mm.pop(0)
            frame = QgsLayoutFrame(self.layout, table)
            table.addFrame(frame, False)
            self.place(frame, 0, self.y_mm, self.width_mm + 1, height_mm)
            self.y_mm += height_mm + 2
        table.recalculateFrameSizes()

    def footers(self, version: str) -> None:
        date = QLocale().toString(QDate.currentDate(), QLocale.FormatType.LongFormat)
        text = f"Standpipe {version}  ·  {date}"
        style = text_format(7.5, colour="#66707a")
        for page in range(self._pages.pageCount()):
            self.page = page
            label = self._label(
                f"{literal(text)}  ·  [%@layout_page%] / [%@layout_numpages%]", style
            )
            self.place(label, 0, self._bottom_mm + 4, self.width_mm, 5)


def _dress(table: QgsLayoutItemManualTable) -> None:
    table.setIncludeTableHeader(True)
    table.setHeaderMode(QgsLayoutTable.HeaderMode.AllFrames)
    table.setHeaderHAlignment(QgsLayoutTable.HeaderHAlignment.FollowColumn)
    table.setHeaderTextFormat(text_format(8.5, bold=True))
    table.setContentTextFormat(text_format(8.5))
    table.setWrapBehavior(QgsLayoutTable.WrapBehavior.WrapText)
    table.setCellMargin(1.0)
    table.setVerticalGrid(False)
    table.setGridStrokeWidth(0.1)
    table.setGridColor(QColor("#c5ccd3"))
    shaded = QgsLayoutTableStyle()
    shaded.enabled, shaded.cellBackgroundColor = True, QColor("#e4edf4")
    table.setCellStyle(QgsLayoutTable.CellStyleGroup.HeaderRow, shaded)


def _column_widths_mm(
    table: QgsLayoutItemManualTable, rows: list[list[str]], room_mm: float
) -> list[float]:
    """Each column gets room for its longest word, and if it can for its longest cell."""
    bold, plain = _measure(table.headerTextFormat()), _measure(table.contentTextFormat())

    def widest_mm(texts: Iterable[str], font: tuple[QFontMetricsF, float] = bold) -> float:
        return float(1.08 * font[1] * max(map(font[0].horizontalAdvance, texts)))

    columns = list(zip(*rows))
    # The last row may be a total, in bold.
    longest = [max(widest_mm((each[0], each[-1])), widest_mm(each, plain)) for each in columns]
    if sum(longest) <= room_mm:
        return [each + (room_mm - sum(longest)) / len(columns) for each in longest]
    words = (widest_mm(" ".join(cells).split(" ")) for cells in columns)
    least, wanted = ([min(each, room_mm / 2) for each in widths] for widths in (words, longest))
    if sum(wanted) <= room_mm:  # a column of long text gets all that the others leave
        least, wanted = wanted, longest
    if sum(least) >= room_mm:
        return [each * room_mm / sum(least) for each in least]
    share = (room_mm - sum(least)) / (sum(wanted) - sum(least))
    return [low + share * (high - low) for low, high in zip(least, wanted)]


def _row_height_mm(
    table: QgsLayoutItemManualTable,
    style: QgsTextFormat,
    row: Sequence[str],
    widths_mm: Sequence[float],
) -> float:
    """QGIS does not tell, so this errs high: a frame too short would lose its last rows."""
    metrics, scale = _measure(style)
    lines = max(
        _line_count(metrics, text, 0.95 * width_mm / scale)
        for text, width_mm in zip(row, widths_mm)
    )
    tallest = metrics.boundingRect(QRectF(), 0, "\n".join(" " * lines)).height()
    return float((tallest - metrics.descent()) * scale + 2 * table.cellMargin() + 0.15)


def _line_count(metrics: QFontMetricsF, text: str, width: float) -> int:
    """How many lines a cell takes. QGIS breaks them at spaces only, and Qt at dashes too."""
    count, line = 1, ""
    for word in text.split(" "):
        if line and metrics.horizontalAdvance(f"{line} {word}") > width:
            count, line = count + 1, word
        else:
            line = f"{line} {word}" if line else word
        count += int(metrics.horizontalAdvance(word) // width) + word.count("\n")
    return count


def _svg(chart: Plot, width_mm: float, height_mm: float) -> bytes:
    size = QSize(round(width_mm * _CHART_PIXELS_PER_MM), round(height_mm * _CHART_PIXELS_PER_MM))
    buffer, generator, font = QBuffer(), QSvgGenerator(), QFont()
    generator.setOutputDevice(buffer)
    generator.setSize(size)
    generator.setViewBox(QRect(0, 0, size.width(), size.height()))
    font.setPixelSize(12)
    painter = QPainter(generator)
    painter.setFont(font)
    paint(chart, painter, QRectF(1, 1, size.width() - 2, size.height() - 2), QColor(_INK))
    painter.end()
    return bytes(buffer.data())
