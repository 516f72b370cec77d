"""A master plan and a stress test, as tables for a person at a terminal."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from rich.table import Table
from rich.text import Text

from ..spec.display import display_of
from ..spec.messages import FORM_NAMES
from ..spec.methods.master_plan.messages import WORKS
from ..spec.methods.stress.messages import STRESS_CASES
from ..spec.plan_figures import front_columns, stress_rows
from .tables import table_of

_MOST_LISTED = 5


def _number(value: float, decimals: int) -> str:
    return f"{value:,.{decimals}f}"


def plan_tables(summary: dict[str, Any]) -> Iterator[Table]:
    plan, shown = summary["plan"], display_of(summary["settings"])

    def figure(row: dict[str, Any], key: str, decimals: int) -> str:
        return "" if row.get(key) is None else _number(shown.value(row[key], key), decimals)

    if plan["quantities"]:
        sizes = map(shown.words, ("Diameter, mm", "Length, m", "Volume, m³"))
        table = table_of("Quantities", "Number", *sizes, summary["currency"])
        keys = "count", "diameter_mm", "length_m", "volume_m3", "cost"
        for row in plan["quantities"]:
            table.add_row(WORKS[row["work"]], *(figure(row, key, 0) for key in keys))
        yield table
    if plan["controls"]:
        table = table_of("Link", "Runs")
        for row in plan["controls"]:
            text = row.get("hours") or "never"
            if row.get("tank"):
                on, off = (figure(row, key, 2) for key in ("on_below_m", "off_above_m"))
                text = f"from {on} to {off} {shown.symbol('level_m')} in tank {row['tank']}"
            table.add_row(Text(row["id"]), Text(text))
        yield table
    head = (shown.words(each, "pressure") for each in ("Pressure, m", "Limit, m", "Margin, m"))
    table = table_of("Loading", "Junction", *head)
    for row in plan["margins"]:
        cells = (figure(row, k, 2) for k in ("pressure_m", "min_pressure_m", "pressure_margin_m"))
        table.add_row(Text(row["loading"] or "Ordinary day"), Text(row["id"]), *cells)
    yield table
    columns = front_columns(summary)
    table = table_of("Design", *(each.label for each in columns), "Meets the limits")
    for row in summary["alternatives"]:
        cells = (each.text(row, _number) for each in columns)
        table.add_row(
            row["id"] + " (built)" * row["chosen"], *cells, "yes" if row["feasible"] else "no"
        )
    if len(summary["alternatives"]) > 1:
        table.caption = "To build another, set design.build to its design in summary.json."
    yield table


def stress_tables(summary: dict[str, Any]) -> Iterator[Table]:
    stress, shown = summary["stress"], display_of(summary["settings"])
    forms = list(dict.fromkeys(row["form"] for row in stress["figures"]))
    for case, title in STRESS_CASES.items():
        table = table_of(title, *(FORM_NAMES[f] if f != "own" else "As it is" for f in forms))
        for label, *cells in stress_rows(summary, case, _number):
            table.add_row(shown.words(label), *cells)
        table.caption = "± gives the 95 % confidence interval." if case == "lowered" else None
        yield table
    if stress["junctions"]:
        table = table_of("Junction", "Chance of low pressure", "95 % interval")
        for row in stress["junctions"][:_MOST_LISTED]:
            interval = f"{row['low_chance_least']:.0%} to {row['low_chance_most']:.0%}"
            table.add_row(Text(row["id"]), f"{row['low_chance']:.0%}", interval)
        yield table
    if cuts := [row for row in stress["power_cuts"] if row["unserved_m3"] is not None]:
        worst = max(cuts, key=lambda row: (round(row["unserved_m3"]), row["deficit_m3"]))
        head = map(shown.words, ("Not delivered, m³", "Tank deficit, m³"))
        table = table_of("Worst power cut", *head, "More junctions low")
        volumes = (f"{shown.value(worst[key], key):,.0f}" for key in ("unserved_m3", "deficit_m3"))
        table.add_row(f"from {worst['id']}", *volumes, str(worst["junctions_low"]))
        yield table
    if stress["pipes"]:
        table = table_of("Pipe that fails", "Demand lost", "More junctions low")
        for row in stress["pipes"][:_MOST_LISTED]:
            table.add_row(Text(row["id"]), f"{row['criticality']:.1%}", str(row["junctions_low"]))
        yield table
