"""report.xlsx, from the summary and the result layers."""

from __future__ import annotations

import io
import json
import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from itertools import chain, count
from typing import Any

import pandas as pd
import xlsxwriter

from ..spec.annex import margins
from ..spec.display import Display, unit_of
from ..spec.headings import heading
from ..spec.messages import COST_NAMES
from ..spec.setting import shown_unit
from ..spec.settings import SETTINGS
from ..spec.units import DAY_S
from ..spec.views.base import Medium, Paragraph
from ..spec.views.common import PAGE_ONE
from ..spec.views.costs import capital, designs
from ..spec.views.service import standard_line
from ..spec.views.tables import Cells, Figures, Worksheet, ordered
from .reader import FrameReader

Row = Sequence[Any]

_WIDEST_COLUMN, _WIDEST_HEADING = 90, 20
# Users' text stays text, even when it looks like a formula, a number or a link.
_OPTIONS = {"strings_to_formulas": False, "strings_to_urls": False, "in_memory": True}
_LONGEST_TITLE = 31
_NOT_FOR_PEOPLE = ("geometry", "reason_problem", "is_revised", "place")
_PROBLEMS = Worksheet("Problems", "problems", ("severity", "code", "layer", "element", "message"))


def workbook_bytes(summary: dict[str, Any], layers: dict[str, pd.DataFrame]) -> bytes:
    result = FrameReader(summary, layers)
    parts = result.parts(Medium.WORKBOOK)
    figures = [part for part in parts if isinstance(part, Figures)]
    sheets: dict[str, Iterable[Row]] = {"Summary": _summary_rows(result, figures)}
    if result.is_priced:
        sheets["Costs"] = _cost_rows(result)
    for part in (*parts, _PROBLEMS):
        if isinstance(part, Worksheet) and (lines := _sheet_rows(result, part)):
            sheets[_free_title(part.title, [*sheets, "Settings"])] = lines
    sheets["Settings"] = _setting_rows(summary, result.shown)

    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, _OPTIONS) as book:
        for title, rows in sheets.items():
            _add_sheet(book, title, list(rows))
    return buffer.getvalue()


def _add_sheet(book: Any, title: str, rows: list[Row]) -> None:
    sheet = book.add_worksheet(title)
    head = book.add_format({"bold": True, "bg_color": "#DDE7F0", "bottom": 1, "text_wrap": True})
    text = book.add_format({"valign": "top", "text_wrap": title in ("Summary", "Problems")})
    side = {"valign": "top", "align": "left" if title in ("Summary", "Settings") else "right"}
    large, small = (book.add_format(side | {"num_format": n}) for n in ("#,##0", "0.00#"))
    times = [cell for cells in rows for cell in cells if isinstance(cell, datetime)]
    is_long = bool(times) and (max(times) - min(times)).total_seconds() > DAY_S
    plain = book.add_format(side)
    clock = book.add_format({"num_format": '"day "d hh:mm' if is_long else "hh:mm"})
    widths = [8] * max(map(len, rows))
    for number, cells in enumerate(rows):
        for column, cell in enumerate(cells):
            if pd.isna(cell):
                continue
            cell = ("yes" if cell else "no") if isinstance(cell, bool) else cell
            if isinstance(cell, str):
                sheet.write_string(number, column, cell, text if number else head)
            elif isinstance(cell, datetime):
                sheet.write_datetime(number, column, cell, clock)
            else:
                style = large if abs(cell) >= 1000 else plain if cell == int(cell) else small
                sheet.write_number(number, column, cell, style)
            width = len(cell) + 2 if isinstance(cell, str) else 12
            widths[column] = max(widths[column], width if number else min(width, _WIDEST_HEADING))
    for column, width in enumerate(widths):
        sheet.set_column(column, column, min(width, _WIDEST_COLUMN if len(widths) < 9 else 30))
    sheet.freeze_panes(1, 1)
    sheet.set_landscape()
    sheet.fit_to_pages(1 if len(widths) < 12 else 0, 0)


def _free_title(title: str, taken: Sequence[str]) -> str:
    """A name that Excel allows for a sheet, and that no other has."""
    stem = re.sub(r"[][:*?/\\']", " ", title)[:_LONGEST_TITLE].strip() or "Table"
    names = chain([stem], (f"{stem[: _LONGEST_TITLE - 3]} {number}" for number in count(2)))
    return next(name for name in names if name.lower() not in map(str.lower, taken))


def _sheet_rows(result: FrameReader, sheet: Worksheet) -> list[Row]:
    """The heading and the rows. A layer with no rows still has its heading."""
    rows = ordered(result.rows(sheet.rows), sheet.order)
    if rows and "feasible" in rows[0]:
        rows = [row | {"feasible": result.status_text(row)} for row in rows]
    layer = result.layers.get(sheet.rows, ()) if isinstance(sheet.rows, str) else ()
    fields = sheet.fields or dict.fromkeys(chain(layer, *rows))
    fields = [
        field
        for field in fields
        if field not in _NOT_FOR_PEOPLE
        and (not sheet.drops_blank_fields or any(row[field] is not None for row in rows))
    ]
    lines = ([_converted(row.get(field), field, result.shown) for field in fields] for row in rows)
    headings = [
        heading(field, result.shown, result.currency, has_prices="tae" in fields)
        for field in fields
    ]
    return [headings, *lines] if fields else []


def _converted(cell: Any, name: str, shown: Display) -> Any:
    """The cell in the units that are shown. It may hold several figures, as JSON."""
    if cell is None or not (shown.is_us and unit_of(name)):
        return cell
    if not isinstance(cell, str):
        return shown.value(cell, name)

    def convert(digits: str) -> float:
        return round(shown.value(float(digits), name), 3)

    return json.dumps(json.loads(cell, parse_float=convert, parse_int=convert), ensure_ascii=False)


def _summary_rows(result: FrameReader, figures: Sequence[Figures]) -> Iterator[Row]:
    summary, shown = result.summary, result.shown
    yield f"Standpipe {summary['version']}", summary["command"]
    yield "Answer", result.verdict
    yield from _brief_rows(result)
    yield from (("Caution", caution) for caution in result.cautions)
    yield "Meets every limit", result.status_text()
    yield from (("Standard", line) for line in standard_line(result))
    for view in figures:
        record = result.record(view.record)
        for column in view.columns:
            yield column.heading(result), _converted(column.value(record), column.field, shown)
    if result.is_priced:
        money = summary["currency"]
        yield from [(f"Capital, {money}", capital(summary))] * result.recommends
        yield f"TAE, {money} a year", summary["cost"]["tae"]
        yield f"TAE as it is, {money} a year", summary["baseline"]["tae"]
        yield f"Present cost, {money}", summary["present_cost"]
        yield f"Energy, {money} a day", summary["energy_cost_per_day"]
        yield "Energy, kWh a day", summary["energy_kwh_per_day"]
        yield "Pipes laid or resized", summary["pipes_changed"]
        for kind in ("tanks", "pumps", "valves"):
            for asset in summary[kind]:
                for name, value in asset.items():
                    figure = shown.value(value, name) if unit_of(name) else value
                    yield f"New {kind[:-1]}: {heading(name, shown, money)}", figure
        yield from (
            (f"Retired {each['layer'][:-1]}", each["id"]) for each in summary.get("retired", ())
        )
    for found in filter(None, (each.get("break_even") for each in result.segments)):
        yield "Break-even", found["message"]
    for each in margins(result):
        setting = each.quantity
        size, unit = shown.size(shown_unit(setting)), shown.words(setting.unit, setting.key)
        limit = "no limit" if each.limit is None else f"limit {each.limit / size:.4g}"
        yield setting.label, f"{each.worst / size:.2f} {unit} at {each.element} ({limit})"
    yield "Designs tried", summary["evaluations"]
    yield "Seconds", summary["seconds"]


def _brief_rows(result: FrameReader) -> Iterator[Row]:
    """Page one of the report, as one cell of text."""
    lines = []
    for part in PAGE_ONE.parts(result, Medium.REPORT):
        if isinstance(part, Paragraph):
            lines.append(part.text)
        elif isinstance(part, Cells):
            lines += ["  ·  ".join(filter(None, cells)) for cells in part.rows]
    if lines:
        yield "In brief", "\n".join(lines)


def _cost_rows(result: FrameReader) -> Iterator[Row]:
    summary = result.summary
    compared = designs(result) if result.is_design else []
    costs = [summary["baseline"], summary["cost"], *compared]
    yield result.currency, "Before", "After", *(design["name"] for design in compared)
    for key, label in COST_NAMES.items():
        yield label, *(cost[key] for cost in costs)
    if compared:
        judged = summary["comparison"]["as_is"], summary, *compared
        yield "Meets every limit", *map(result.status_text, judged)


def _setting_rows(summary: dict[str, Any], shown: Display) -> Iterator[Row]:
    yield "Setting", "Value", "Unit", "Meaning"
    for key, value in summary["settings"].items():
        setting = SETTINGS[key]
        value = json.dumps(value) if isinstance(value, list | tuple) else value
        if isinstance(value, int | float) and (size := shown.size(shown_unit(setting))) != 1:
            value /= size
        meaning, unit = f"{setting.label}. {setting.help}", shown.words(setting.unit, key)
        yield key, setting.absent if value is None else value, unit, meaning
    for key, value in summary.get("input", {}).get("mapping", {}).items():
        yield key, value
