"""What is shown of sized pipes, and of the front of cost against resilience."""

from __future__ import annotations

from dataclasses import replace

from ...views.base import Group, Medium, Tab, Text, only, when
from ...views.charts import Chart
from ...views.common import (
    ALTERNATIVES_SHEET,
    DAY,
    DESIGN,
    PIPE_CHANGES,
    TAE,
    design_title,
    has_chosen,
)
from ...views.controls import Button
from ...views.costs import COSTS, MEETS_LIMITS, PURCHASES
from ...views.maps import Drawing, Map
from ...views.reader import ResultReader, Row
from ...views.tables import Alternatives, Column, Figures, Worksheet


def _pipes(result: ResultReader) -> list[Row]:
    """The sized pipes of the chosen design, and the pipes that no design sizes."""
    sized = {pipe["id"] for pipe in result.rows("alternative_pipes")}
    others = (pipe for pipe in result.rows("pipes") if pipe["id"] not in sized)
    return [*result.own("alternative_pipes"), *others]


def _as_resilient(result: ResultReader) -> Row:
    return {"pipes.min_resilience": max(result.alternative["resilience"], 0.001)}


def _of_the_whole(result: ResultReader) -> list[str]:
    if (count := len(result.rows("front"))) <= len(result.rows("alternatives")):
        return []
    return [result.say("These are a few of {count:,} designs. The workbook has all.", count=count)]


_DIAMETERS = Map(
    "Pipe diameters", "pipes", "diameter_mm", "diameters", "diameters", palette="water"
)
_FRONT = Group(
    Chart("Yearly cost, {currency}, against resilience", "alternatives", "tae", "resilience"),
    Alternatives(
        "",
        "alternatives",
        (
            DESIGN,
            TAE,
            Column("Pipes", "pipes", 0, media=Medium.TERMINAL),
            Column("Resilience", "resilience", 3),
            Column("Pressure, m", "min_pressure_m", 1),
            replace(MEETS_LIMITS, media=Medium.WIDE),
        ),
    ),
    Text(_of_the_whole),
    Button("Design for this resilience", _as_resilient, is_enabled=has_chosen),
    Drawing(design_title, _pipes, _DIAMETERS),
    only(Medium.TERMINAL, Text("To build another, set pipes.min_resilience to its resilience.")),
    title="Cost against resilience",
    note="Resilience is the share of the spare pressure that reaches the customers at the peak, "
    "and is not lost in the pipes. With more, the network copes better with growth or a burst. "
    "The pressure is the lowest of the day.",
)

VIEWS = (
    COSTS,
    Tab("Resilience", _FRONT, when=lambda result: result.rows("alternatives")),
    PURCHASES,
    DAY,
    Figures(
        "",
        "summary.sizing",
        (
            Column("Price of the sized pipes, {currency}", "cost", 0),
            Column("Resilience", "resilience", 3),
        ),
        media=Medium.WORKBOOK,
    ),
    ALTERNATIVES_SHEET,
    Worksheet("Their pipes", "alternative_pipes"),
    Worksheet("Whole front", "front", ("id", "tae", "cost", "resilience")),
    # Where all is new, nearly every pipe changes, and that says little.
    when(lambda result: result.settings["finance.basis"] != "new", PIPE_CHANGES),
    _DIAMETERS,
)
