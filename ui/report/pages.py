"""Lays a result's views out as the pages of a report."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby
from typing import Any

from qgis.core import QgsPrintLayout

from ...core.spec.views.base import Medium, PageBreak, Paragraph
from ...core.spec.views.charts import Lines, Plot
from ...core.spec.views.maps import PrintedMap
from ...core.spec.views.tables import Cells
from ..result import Result
from .flow import SHORT_ROWS, Flow
from .maps import USUAL_MAP_MM, ReportMaps

_CHART_LINE_MM = 3.8  # the height of a line of text in a chart
_DAY_MM, _CHART_MM = 40, 48
_ROW_MM = 6


def build_layout(
    maps: ReportMaps, result: Result, medium: Medium, title: str, paper: str
) -> QgsPrintLayout:
    """The report, or the operator's sheet."""
    parts = result.choosing("title", title).parts(medium)
    if medium is Medium.REPORT:
        parts = [Paragraph(title, "title"), *parts]
    # Charts of the day are small, and stand two abreast.
    blocks: list[Any] = []
    for is_small, run in groupby(parts, _is_small):
        alike = list(run)
        blocks += [alike] if is_small else alike
    flow = Flow(QgsPrintLayout(maps.project), paper)
    for number, block in enumerate(blocks):
        following = blocks[number + 1 :]
        is_last = not following or isinstance(following[0], PageBreak)
        if isinstance(block, PageBreak):
            if following and not flow.is_page_empty:
                flow.new_page()
        elif isinstance(block, Paragraph):
            is_above = block.style in ("heading", "strong", "small") and not is_last
            has_charts = is_above and block.style == "heading" and isinstance(following[0], list)
            keep_mm = _DAY_MM if has_charts else _start_mm(following) if is_above else 0
            flow.text(block.text, block.style, keep_mm)
        elif isinstance(block, Cells):
            flow.table(block.rows, block.text_columns, has_total=block.has_total)
        elif isinstance(block, PrintedMap):
            if block.caption:
                flow.text(block.caption, "small", USUAL_MAP_MM)
            maps.add(flow, result.of_segment(block.segment), block)
        elif not isinstance(block, list):
            flow.charts([block], _height_mm(block))
        elif not is_last or flow.room_mm > _DAY_MM - 3:  # they are not worth a page more
            flow.charts(block, _DAY_MM, across=2)
    flow.footers(result.summary["version"])
    return flow.layout


def _is_small(part: Any) -> bool:
    return isinstance(part, Lines) and part.x_text is None


def _height_mm(chart: Plot) -> float:
    if isinstance(chart, Lines):
        return max(_CHART_MM, 1.25 * _CHART_LINE_MM * chart.lines)
    return _CHART_LINE_MM * chart.lines


def _start_mm(blocks: Sequence[Any]) -> float:
    """The room that what follows a heading needs, for the heading not to stand alone."""
    if not blocks or isinstance(first := blocks[0], PageBreak):
        return 0
    if isinstance(first, PrintedMap):
        return 0 if first.ends_page or first.segment else USUAL_MAP_MM
    if isinstance(first, list):
        return 0 if blocks[1:] and isinstance(blocks[1], PageBreak) else _DAY_MM
    if isinstance(first, Paragraph):
        is_note = first.style != "heading" and blocks[1:] and not isinstance(blocks[1], Paragraph)
        return 8 + (_start_mm(blocks[1:]) if is_note else 0)
    if isinstance(first, Cells):
        return _ROW_MM * (len(first.rows) if len(first.rows) <= SHORT_ROWS else 4)
    return _height_mm(first)
