"""How new plant is to be worked, under controls that react, as an operator reads it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from .base import Group, Instead, Medium, Tab, Text, only, when
from .controls import Button
from .overrides import OVERRIDES
from .reader import ResultReader, Row, grouped
from .service import standard_line
from .tables import Column, Table, Worksheet

_MOST_MISSES = 3


def sheet_warning(result: ResultReader) -> list[str]:
    """What heads an operator's sheet that misses limits."""
    missed = list(map(result.message, result.problems("violation")[:_MOST_MISSES]))
    return [result.say("Do not use this as it is. It misses limits:"), *missed] if missed else []


def _setting_text(result: ResultReader, band: Row) -> str:
    if band["flow_lps"]:
        return result.say("{flow_lps:.2f} L/s", **band)
    return f"{result.number(100 * band['speed'], 2)} %" if band["speed"] else result.say("Off")


def _standbys(result: ResultReader) -> Iterator[str]:
    for first, *_ in grouped(result.rows("speeds"), "id").values():
        if first["relieves"]:
            yield result.say(
                "Pump {id} is the standby. It runs when {relieves} should and does not.", **first
            )
    for row in result.rows("overrides"):
        if row["standby"] and row.get("full_below_m") is not None:
            yield result.say(
                "Pump {id} also helps when tank {tank} falls below {full_below_m:.2f} m, until it "
                "is back at {on_below_m:.2f} m.",
                **row,
            )


def _full_speeds(result: ResultReader) -> Iterator[str]:
    for valve in (row for row in result.rows("overrides") if row.get("full_flow_lps")):
        yield result.say("For valve {id}, full speed is {full_flow_lps:.2f} L/s.", **valve)
    for name, rows in grouped(result.rows("overrides"), "id").items():
        if held := [row["speed"] for row in rows if row.get("full_below_m") and row["speed"]]:
            yield result.say(
                "For pump {id}, full speed is {percent:.1f} %, to keep within the yield.",
                id=name,
                percent=100 * held[0],
            )


def _columns(result: ResultReader) -> tuple[Column, ...]:
    pump, watched, *levels = OVERRIDES.columns  # type: ignore[misc]
    return (
        *(pump, watched, *(replace(each, is_optional=True) for each in levels)),
        Column("Full speed below, m", "full_below_m", 2, is_optional=True),
        Column("Slow above, m", "slow_above_m", 2, _slow_text, is_optional=True),
    )


def _slow_text(result: ResultReader, row: Row) -> str:
    if row["slow_above_m"] is None:
        return ""
    return f"{result.figure(row, 'slow_above_m', 2)} ({result.number(100 * row['speed'], 1)} %)"


_SPEEDS = Table(
    "",
    "speeds",
    (
        Column("Pump or valve", "id"),
        Column("Hours", "hours"),
        Column("Speed or flow", "speed", text=_setting_text),
        Column("If stopped, start at", "restarts", is_optional=True),
    ),
    "While it runs, set it by the clock.",
)
_LEVELS = replace(
    OVERRIDES,
    columns=_columns,
    note="Stop it when its tank is full, and start it again at the lower level. When the tank is "
    "low, run at full speed until it is back at that level. A pump that watches a pressure keeps "
    "its new speed until the next time in the table. Start no pump in hours when it may not run.",
)
_ORDERS = Group(
    _SPEEDS, when(lambda result: not result.form, _LEVELS), Text(_full_speeds), Text(_standbys)
)
WORKING = Tab(
    "Controls",
    Button("Sheet for the operator", action="sheet"),
    Group(_ORDERS, title="How the new plant is worked", media=Medium.REPORT | Medium.OPERATOR),
    only(Medium.DOCK, _ORDERS),
    when=lambda result: result.rows("speeds"),
)
WORKING_SHEET = Instead(
    Text(lambda result: [result.choices["title"]], "title"),
    Text(sheet_warning, "alarm", " "),
    _ORDERS,
    Text(standard_line, "small"),
    media=Medium.OPERATOR,
    when=lambda result: result.rows("speeds") and not result.form,
)
WORKING_TABLES = when(
    lambda result: result.rows("speeds"),
    Worksheet("Speeds", "speeds"),
    when(lambda result: not result.form, Worksheet("Levels that switch", "overrides")),
)
