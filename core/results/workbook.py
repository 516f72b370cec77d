"""report.xlsx, from the summary and the result layers."""

from __future__ import annotations

import io
import json
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from typing import Any

import pandas as pd
import xlsxwriter

from ..spec.declared import CAUTIONS
from ..spec.display import Display, display_of, unit_of
from ..spec.messages import COST_NAMES, DESIGN_NAMES, PART_NAMES
from ..spec.methods.stress.layers import STRESS_FIELDS
from ..spec.setting import shown_unit
from ..spec.settings import SETTINGS
from ..spec.units import DAY_S

Row = Sequence[Any]

_WIDEST_COLUMN = 90
# Users' text stays text, even when it looks like a formula, a number or a link.
_OPTIONS = {"strings_to_formulas": False, "strings_to_urls": False, "in_memory": True}
_SHEETS = {
    "Candidates": ("candidates", None),
    "Changed pipes": (
        "pipes",
        ["id", "change", "length_m", "diameter_mm_before", "diameter_mm", "new_material", "cost"],
    ),
    "Alternatives": ("alternatives", None),
    "Their pipes": ("alternative_pipes", None),
    "Their pumps": ("station_pumps", None),
    "Their hours": ("station_hours", None),
    "Their plant": ("alternative_plant", None),
    "Their controls": ("alternative_controls", None),
    "Quantities": ("quantities", None),
    "Margins": ("margins", None),
    "Stress": ("stress", None),
    "Power cuts": ("power_cuts", None),
    "Operations": ("operations", None),
    "Timetable": ("timetable", None),
    "Triggers": ("triggers", None),
    "Schedule": ("schedule", None),
}
_WEAK = (("Weak junctions", "junctions", "low_chance"), ("Critical pipes", "pipes", "criticality"))


def workbook_bytes(summary: dict[str, Any], layers: dict[str, pd.DataFrame]) -> bytes:
    shown = display_of(summary["settings"])
    sheets: dict[str, Iterable[Row]] = {"Summary": _summary_rows(summary, shown)}
    if "cost" in summary:
        sheets["Costs"] = _cost_rows(summary)
        for title, (layer, columns) in _SHEETS.items():
            if layer in layers:
                table = layers[layer]
                table = table[table["change"] != "kept"] if "change" in table else table
                table = table.dropna(axis=1, how="all") if layer == "alternatives" else table
                sheets[title] = _table_rows(table[columns] if columns else table, shown)
    if schedule := summary.get("schedule"):
        sheets["Pumps"] = _table_rows(pd.DataFrame(schedule["pumps"]), shown)
        parts = [{"part": PART_NAMES[name]} | part for name, part in schedule["parts"].items()]
        sheets["Method"] = _table_rows(pd.DataFrame(parts), shown)
    for title, layer, first in _WEAK if "stress" in summary else ():
        table = layers[layer][["id", *(field.name for field in STRESS_FIELDS[layer])]]
        sheets[title] = _table_rows(
            table.dropna(subset=first).sort_values(first, ascending=False), shown
        )
    if "segments" in layers:
        sheets["Segments"] = _table_rows(layers["segments"].dropna(axis=1, how="all"), shown)
        sheets["Feeds"] = _table_rows(layers["feeds"], shown)
    sheets["Problems"] = _table_rows(layers["problems"].drop(columns="id"), shown)
    sheets["Settings"] = _setting_rows(summary, shown)

    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, _OPTIONS) as book:
        for title, rows in sheets.items():
            _add_sheet(book, title, list(rows))
    return buffer.getvalue()


def _add_sheet(book: Any, title: str, rows: list[Row]) -> None:
    sheet = book.add_worksheet(title)
    head = book.add_format({"bold": True, "bg_color": "#DDE7F0", "bottom": 1})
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
            widths[column] = max(widths[column], len(cell) + 2 if isinstance(cell, str) else 12)
    for column, width in enumerate(widths):
        sheet.set_column(column, column, min(width, _WIDEST_COLUMN if len(widths) < 9 else 30))
    sheet.freeze_panes(1, 1)
    sheet.set_landscape()
    sheet.fit_to_pages(1 if len(widths) < 12 else 0, 0)


def _table_rows(table: pd.DataFrame, shown: Display) -> Iterator[Row]:
    table = pd.DataFrame(table.drop(columns=["geometry", "reason_problem"], errors="ignore"))
    for name in filter(unit_of, table.columns) if shown.is_us else ():
        table[name] = [_converted(cell, name, shown) for cell in table[name]]
    yield list(map(shown.field, table.columns))
    yield from table.to_dict("split")["data"]


def _converted(cell: Any, name: str, shown: Display) -> Any:
    """A cell may hold several figures, as JSON."""
    if not isinstance(cell, str):
        return cell if pd.isna(cell) else shown.value(cell, name)

    def convert(digits: str) -> float:
        return round(shown.value(float(digits), name), 3)

    return json.dumps(json.loads(cell, parse_float=convert, parse_int=convert), ensure_ascii=False)


def _summary_rows(summary: dict[str, Any], shown: Display) -> Iterator[Row]:
    yield f"Standpipe {summary['version']}", summary["command"]
    yield "Answer", summary["verdict"]["message"]
    yield from (("Caution", p["message"]) for p in summary["problems"] if p["code"] in CAUTIONS)
    yield "Meets every limit", summary["feasible"]
    if "cost" in summary:
        money = summary["currency"]
        yield f"TAE, {money} a year", summary["cost"]["tae"]
        yield f"TAE as it is, {money} a year", summary["baseline"]["tae"]
        yield f"Present cost, {money}", summary["present_cost"]
        yield f"Energy, {money} a day", summary["energy_cost_per_day"]
        yield "Energy, kWh a day", summary["energy_kwh_per_day"]
        yield "Pipes laid or resized", summary["pipes_changed"]
        if sizing := summary.get("sizing"):
            yield f"Price of the sized pipes, {money}", sizing["cost"]
            yield "Resilience", sizing["resilience"]
        if station := summary.get("station"):
            yield f"Price of the station, {money}", station["station_cost"]
            for name in ("swing_m_before", "swing_m"):
                yield shown.field(name), shown.value(station[name], name)
        for kind in ("tanks", "pumps", "valves"):
            for asset in summary[kind]:
                for name, value in asset.items():
                    figure = shown.value(value, name) if unit_of(name) else value
                    yield f"New {kind[:-1]}: {shown.field(name)}", figure
        yield from (
            (f"Retired {each['layer'][:-1]}", each["id"]) for each in summary.get("retired", ())
        )
    for found in filter(None, (each.get("break_even") for each in summary.get("segments", ()))):
        yield "Break-even", found["message"]
    for each in summary.get("limits", ()):
        setting = SETTINGS[each["setting"]]
        size, unit = shown.size(shown_unit(setting)), shown.words(setting.unit, setting.key)
        limit = "no limit" if each["limit"] is None else f"limit {each['limit'] / size:.4g}"
        yield setting.label, f"{each['worst'] / size:.2f} {unit} at {each['element']} ({limit})"
    yield "Designs tried", summary["evaluations"]
    yield "Seconds", summary["seconds"]


def _cost_rows(summary: dict[str, Any]) -> Iterator[Row]:
    columns = {"Before": summary["baseline"], "After": summary["cost"]}
    compared = summary.get("comparison", {})
    others = {DESIGN_NAMES[name]: each for name, each in compared.items()}
    columns |= {name: each["cost"] for name, each in others.items()}
    yield summary["currency"], *columns
    for key, label in COST_NAMES.items():
        yield label, *(cost[key] for cost in columns.values())
    if compared:
        feasible = (each["feasible"] for each in others.values())
        yield "Meets every limit", compared["as_is"]["feasible"], summary["feasible"], *feasible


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
