"""Tariffs and limits by pump, limits by tank and yields by source, from a user's tables."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from .hourly_tables import hourly_values
from .limit_tables import LEAST_WORDS, MOST_WORDS, HeadedTable, either_way
from .problems import Problem, problem
from .tables import Sheet, best_columns, cell_at, hours_of
from .text import id_text, listing

_PUMP = ("pump", "bomba", "pompe", "id")
_TANK = ("tank", "deposito", "tanque", "reservoir", "reservatorio", "id")
_LEVEL = ("level", "nivel", "niveau")
_STARTS = ("starts", "arranques", "demarrages", "partidas")
_OFF_HOURS = ("offhours", "off", "forbidden")

Columns = Mapping[str, "tuple[Sequence[str], str | None]"]  # their words, and their quantity

_PUMP_COLUMNS: Columns = {
    "max_starts": ((*_STARTS, *either_way(MOST_WORDS, _STARTS)), None),
    "min_run_minutes": (("minrunminutes", "minrunmin"), None),
    "min_rest_minutes": (("minrestminutes", "minrestmin"), None),
}
_TANK_COLUMNS: Columns = {
    "min_level_m": (either_way(LEAST_WORDS, _LEVEL), "length"),
    "max_level_m": (either_way(MOST_WORDS, _LEVEL), "length"),
    "movement_cost_per_m3": (("movementcostperm3", "movementcost"), None),
}
_SOURCE = ("source", "reservoir", "fuente", "fonte", "captage", "id")
_SOURCE_COLUMNS: Columns = {
    "daily_yield_m3": (("dailyyield", "daily", "dailyvolume", "volume"), "volume"),
    "yield_lps": (("yield", "hourlyyield", "maxflow", "flow"), "flow"),
}


def pump_limits(sheet: Sheet, problems: list[Problem]) -> dict[str, dict[str, Any]]:
    """By pump, its figures by the names of their columns."""
    table = HeadedTable(sheet, problems, ", ".join(["pump", *_PUMP_COLUMNS, "off_hours"]))
    columns: dict[str, dict[int, Any]] = {"off_hours": {}}
    texts = table.texts("off_hours", _OFF_HOURS)
    for row in (row for row in table.rows if row[0] in texts):
        columns["off_hours"][row[0]] = hours_of(texts[row[0]])
        if columns["off_hours"][row[0]] is None:
            table.refuse(row, "off_hours", "hours such as 17-19")
    return table.by_element("pump", _PUMP, _PUMP_COLUMNS, columns, least=0)


def tank_limits(sheet: Sheet, problems: list[Problem]) -> dict[str, dict[str, Any]]:
    table = HeadedTable(sheet, problems, ", ".join(["tank", *_TANK_COLUMNS]))
    return table.by_element("tank", _TANK, _TANK_COLUMNS, {}, least=0)


def source_yields(sheet: Sheet, problems: list[Problem]) -> dict[str, dict[str, Any]]:
    table = HeadedTable(sheet, problems, ", ".join(["source", *_SOURCE_COLUMNS]))
    return table.by_element("source", _SOURCE, _SOURCE_COLUMNS, {}, least=0)


def pump_tariffs(sheet: Sheet, problems: list[Problem]) -> dict[str, list[float]]:
    """The rows of each pump are a tariff, in any of the forms that one for all may have."""
    headings, rows = sheet.split()
    found = best_columns(headings, _PUMP, range(len(headings)))
    if len(found) != 1 or not rows:
        values = {
            "found": listing([each for each in headings if each]) or "-",
            "wanted": "pump, from_hour, to_hour, price_per_kwh",
        }
        problems.append(problem("table_columns", sheet.name, "", None, **values))
        return {}
    names = {row[0]: id_text(cell_at(row, found[0])) for row in rows}
    for row in (row for row in rows if not names[row[0]]):
        problems.append(sheet.fault("cell_invalid", row, found[0], allowed="the id of a pump"))
    tariffs = {}
    for name in filter(None, dict.fromkeys(names.values())):
        own = [row for row in sheet.without(found).rows if names.get(row[0], name) == name]
        faults: list[Problem] = []
        tariffs[name] = hourly_values(replace(sheet, rows=own), faults, is_price=True) or []
        problems += [
            replace(each, element=f"{each.element} ({name})")
            if each.code == "hours_incomplete"
            else each
            for each in faults
        ]
    return tariffs
