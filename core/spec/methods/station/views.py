"""What is shown of a station's designs, from the cheapest to the calmest."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ...limits import MET
from ...views.base import Group, Medium, Tab, Text, either, only, when
from ...views.charts import Chart, CustomChart, Lines
from ...views.common import (
    ALTERNATIVES_SHEET,
    DESIGN,
    PLAIN_PIPES,
    SWING,
    SWINGS,
    TAE,
    UNPROVED,
    has_chosen,
    has_unproved,
)
from ...views.controls import Button
from ...views.costs import is_generated, pump_types
from ...views.maps import Drawing
from ...views.reader import ResultReader, Row, grouped
from ...views.tables import Alternatives, Column, Figures, Table, Worksheet


def _plant_text(result: ResultReader, design: Row) -> str:
    lines = list(pump_types(result.choosing("alternative", design)))
    if design["tank_diameter_m"]:
        lines.append(result.say("Tank {tank_diameter_m:.1f} m across", **design))
    return "; ".join(lines)


def _extra_cost_text(result: ResultReader, design: Row) -> str:
    per_m = design["cost_per_m"]
    return "" if per_m is None else result.number(per_m / result.shown.value(1, "swing_m"), 0)


def _type_text(result: ResultReader, pump: Row) -> str:
    return result.say("indicative") if is_generated(pump) else str(pump["type"])


def _curves(result: ResultReader) -> Iterator[Lines]:
    """The curves of the pumps and the system, with a dot where the station works in each hour."""

    def point(row: Row) -> tuple[float, float]:
        shown = result.shown
        return shown.value(row["flow_lps"], "flow_lps"), shown.value(row["head_m"], "head_m")

    system = {
        "lowest": result.say("System, lowest"),
        "highest": result.say("System, highest"),
        "needed": result.say("Head needed"),
    }
    curves = grouped(result.own("station_curves"), "id")
    dots = [point(hour) for hour in result.own("station_hours") if hour["running"]]
    if curves and dots:
        flows, heads = zip(*(zip(*map(point, rows)) for rows in curves.values()))
        span = 0, max(*map(max, flows), *(flow for flow, _ in dots))
        title, names = (
            result.label("Head, m, against flow, L/s"),
            [system.get(n, n) for n in curves],
        )
        yield Lines(
            title, span, heads, result.number, False, names, own_x=flows, dots=dots, lines=13
        )


def _swings(result: ResultReader) -> list[Row]:
    places = {junction["id"]: junction["geometry"] for junction in result.rows("junctions")}
    return [row | {"geometry": places[row["id"]]} for row in result.own("station_swings")]


def _as_designed(result: ResultReader) -> Row:
    design = result.alternative
    return {"station.design": design["design"], "limits.max_swing_m": design["swing_m"] or 0.001}


_BUILT = Table(
    "The station",
    "station_pumps",
    (
        Column("Pump", "id"),
        Column("Type", "type", text=_type_text),
        Column("Duty flow, L/s", "duty_flow_lps", 1),
        Column("Duty head, m", "duty_head_m", 1),
        Column("Hours", "hours_per_day", 1),
        Column("Starts", "starts", 0),
        Column("{currency}", "cost", 0),
    ),
    media=Medium.WIDE,
)
_PUMPS = either(
    lambda result: result.alternative["chosen"],
    _BUILT,
    replace(_BUILT, title="A new station, for comparison"),
)
_STAGES = when(
    lambda result: result.own("station_stages"),
    Table(
        "Stages by flow",
        "station_stages",
        (
            Column("Above, L/s", "flow_lps", 1),
            Column("Pumps", "pumps"),
            Column("Speed", "speed", 2),
        ),
        "The clock sets the pumps for the forecast flow. Five minutes later they move to the stage "
        "for the real flow.",
        media=Medium.WIDE,
    ),
)
_FRONT = Group(
    Chart("Yearly cost, {currency}, against swing, m", "alternatives", "tae", "swing_m"),
    Alternatives(
        "",
        "alternatives",
        (
            DESIGN,
            Column("Pumps", "pump_count", text=_plant_text, media=Medium.WIDE),
            Column("Swing, m", "swing_m", 2),
            TAE,
            Column("Each m less", "swing_m", 0, _extra_cost_text),
            Column("Price of the pumps", "station_cost", 0, media=Medium.WIDE),
        ),
    ),
    Button("Build this design", _as_designed, is_enabled=has_chosen),
    Drawing(
        lambda result: result.say("Swing of design {number}", number=result.alternative["id"]),
        _swings,
        SWING,
    ),
    Group(
        Text("Each design meets every other limit.", "small"),
        media=Medium.REPORT,
        when=lambda result: result.status() == MET and not has_unproved(result),
    ),
    UNPROVED,
    only(
        Medium.TERMINAL, Text("To build another, set station.design to its design in summary.json.")
    ),
    title="Cost against swing",
    note="Swing is the range of pressure through the day, at the junction where it is greatest. "
    "The less of it, the fewer bursts.",
)
_DAY = Group(
    Group(
        CustomChart(_curves),
        note="A dot is an hour of the day. Each pump curve is named by its pumps and speed.",
    ),
    Chart("Pumps running", "station_hours", "running"),
    Chart("Pumped flow, L/s", "station_hours", "flow_lps"),
    when(
        lambda result: result.alternative["drives"], Chart("Pump speed", "station_hours", "speed")
    ),
)

VIEWS = (
    Tab(
        "Station",
        _PUMPS,
        _STAGES,
        only(Medium.REPORT, _DAY),
        only(Medium.DOCK, Text(lambda result: [_plant_text(result, result.alternative)], "strong")),
        _FRONT,
        only(Medium.DOCK, _DAY),
        when=lambda result: result.rows("alternatives"),
    ),
    Figures(
        "",
        "summary.station",
        (
            Column("Price of the station, {currency}", "station_cost", 0),
            Column("Swing before, m", "swing_m_before", 2),
            Column("Swing, m", "swing_m", 2),
        ),
        media=Medium.WORKBOOK,
    ),
    ALTERNATIVES_SHEET,
    Worksheet("Their pumps", "station_pumps"),
    Worksheet("Their hours", "station_hours"),
    SWINGS,
    PLAIN_PIPES,
)
