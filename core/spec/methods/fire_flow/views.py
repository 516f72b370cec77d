"""What is shown of fire flows."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ...display import L_PER_GAL
from ...views.base import Group, Medium, Tab, Text, either, only, when
from ...views.controls import Marked, Marks, Pick
from ...views.maps import Map
from ...views.reader import ResultReader, Row
from ...views.tables import Column, Table, Worksheet

_FLOW, _LIMIT = "available_fire_lps", "fire_limited_by"
_US_BREAKS_LPS = tuple(gpm * L_PER_GAL / 60 for gpm in (100, 250, 500, 1000, 1500))
_PICK = Pick("hydrant", ("hydrant_flows", "junctions"))


def _is_its_own(row: Row) -> bool:
    return bool(row[_LIMIT] == row.get("junction", row["id"]))


def _limit_text(result: ResultReader, row: Row) -> str:
    return result.say("its own") if _is_its_own(row) else str(row[_LIMIT] or "")


def _about_the_clicked(result: ResultReader) -> Iterator[str]:
    if not (chosen := _PICK.chosen(result)):
        yield result.say("Click the map to see the flow there, and what limits it.")
    elif (row := chosen[0].row)[_FLOW] is None:
        yield result.say("No fire was tried at {name}.", name=row["id"])
    else:
        yield result.say("○ {name} gives {flow:,.1f} L/s.", name=row["id"], flow=row[_FLOW])
        if _is_its_own(row):
            yield result.say("Its own pressure limits it.")
        elif row[_LIMIT] is not None:
            yield result.say("✕ The pressure at {name} limits it.", name=row[_LIMIT])


def _marked(result: ResultReader) -> Marked:
    rows = [each.row for each in _PICK.chosen(result)]
    others = {row[_LIMIT] for row in rows if not _is_its_own(row)}
    return Marked(rings=rows, crosses=[r for r in result.rows("junctions") if r["id"] in others])


def _graded(title: str, layer: str, key: str = "") -> Group:
    plain = Map(title, layer, _FLOW, key=key, blank="Not tried")
    return either(
        lambda result: result.settings["fire.flow_lps"],
        replace(plain, limit="fire.flow_lps"),
        either(
            lambda result: result.shown.is_us,
            replace(plain, breaks=_US_BREAKS_LPS),
            replace(plain, breaks=(8, 16, 32, 64, 96)),
        ),
    )


VIEWS = (
    Tab(
        "Fire flow",
        only(Medium.DOCK, _PICK, Marks(_marked), Text(_about_the_clicked, joint=" ")),
        Table(
            "The weakest",
            "summary.fire_flow.weakest",
            (
                Column("Fire at", "id"),
                Column("Flow, L/s", _FLOW, 1),
                Column("Pressure with no fire, m", "peak_pressure_m", 1),
                Column("Whose pressure limits it", _LIMIT, text=_limit_text),
            ),
            "The workbook has them all.",
        ),
        Table(
            "Customers whose pressure limits other places",
            "summary.fire_flow.limiting",
            (
                Column("Junction", "id"),
                Column("Places that it limits", "count", 0),
                Column("The least of their flows, L/s", "least_lps", 1),
            ),
            most=10,
        ),
        panel="picking",
        shows_misses=True,
    ),
    when(lambda result: result.rows("hydrant_flows"), Worksheet("Hydrants", "hydrant_flows")),
    Worksheet("Fire flow", "junctions", ("id", _FLOW, _LIMIT, "peak_pressure_m"), _FLOW),
    Worksheet("Limiting customers", "summary.fire_flow.limiting"),
    _graded("Fire flow at the hydrants", "hydrant_flows", "hydrant_flows"),
    _graded("Available fire flow", "junctions"),
)
