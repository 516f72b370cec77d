"""What is shown of fire flows."""

from __future__ import annotations

from dataclasses import replace

from ...views.base import Group, Tab, either
from ...views.maps import Map
from ...views.reader import ResultReader, Row
from ...views.tables import Column, Table

_FLOW = "available_fire_lps"


def _has_hydrants(result: ResultReader) -> bool:
    return bool(result.rows("hydrant_flows"))


def _limit_text(result: ResultReader, row: Row) -> str:
    if (name := row["fire_limited_by"]) is None:
        return ""
    return result.say("its own") if name == row.get("junction", row["id"]) else str(name)


def _weakest(rows: str, name: Column) -> Table:
    columns = (
        name,
        Column("Fire flow, L/s", _FLOW, 1),
        Column("Pressure with no fire, m", "peak_pressure_m", 1),
        Column("Whose pressure limits it", "fire_limited_by", text=_limit_text),
    )
    return Table("Fire flow, from the weakest", rows, columns, order=_FLOW, most=20)


def _graded(title: str, layer: str, key: str = "") -> Group:
    plain = Map(title, layer, _FLOW, key=key, zero="none", blank="Not tried")
    return either(
        lambda result: result.settings["fire.flow_lps"],
        replace(plain, limit="fire.flow_lps"),
        replace(plain, breaks=(8, 16, 32, 64, 96)),
    )


VIEWS = (
    Tab(
        "Fire flow",
        either(
            _has_hydrants,
            _weakest("hydrant_flows", Column("Hydrant", "id")),
            _weakest("junctions", Column("Junction", "id")),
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
        shows_misses=True,
    ),
    _graded("Fire flow at the hydrants", "hydrant_flows", "hydrant_flows"),
    _graded("Available fire flow", "junctions"),
)
