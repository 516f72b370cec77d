"""The pumps that can be bought, from the cells of a catalogue."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from .limit_tables import HeadedTable
from .price_units import PUMP
from .problems import Problem, problem
from .tables import Row, Sheet, cell_at
from .units import split_unit
from .vocabulary import PRICE_WORDS

_NAME = ("pump", "model", "name", "id", "bomba", "modelo", "pompe", "modele")
_FLOW = ("flow", "q", "caudal", "debit", "vazao")
_HEAD = ("head", "h", "tdh", "totalhead", "altura", "hauteur", "hmt", "carga")
_EFFICIENCY = (
    "efficiency",
    "eff",
    "eta",
    "η",
    "rendimiento",
    "rendement",
    "rendimento",
    "eficiencia",
)
_PRICE = (*PRICE_WORDS, "eur", "usd", "gbp")
_UNUSED = ("npshr", "npsh", "power", "kw", "hp", "rpm", "speed", "impeller", "make", "manufacturer")
_MOST_SHARE = 1.5  # a column with a greater efficiency is in per cent

Curve = tuple[tuple[float, float], ...]  # against flow in m³/s


class PumpType(NamedTuple):
    """A pump that can be bought, with its curves."""

    name: str
    heads_m: Curve
    efficiencies: Curve = ()  # in per cent; none: the model's
    price: float | None = None  # none: by the cost formula


def pump_types(sheet: Sheet, problems: list[Problem]) -> list[PumpType]:
    """A row is a point of a pump's curve. With one row, that is its duty point."""
    table = HeadedTable(sheet, problems, "pump, flow_lps, head_m, efficiency, price")
    flows_lps = table.numbers("flow_lps", _FLOW, "flow")
    heads_m = table.numbers("head_m", _HEAD, "length")
    efficiencies = table.loose_numbers("efficiency", _EFFICIENCY)
    for word in _UNUSED:
        table.texts(word, (word,))
    prices, names = table.loose_numbers("price", _PRICE), table.texts("pump", _NAME)
    if not table.is_understood(is_complete={"pump", "flow_lps", "head_m"} <= set(table.columns)):
        return []
    for column, quantity, unit in (("flow_lps", "flow", "L/s"), ("head_m", "length", "m")):
        if split_unit(heading := table.heading(column), quantity)[1] is None:
            problems.append(problem("unit_assumed", sheet.name, column=heading, unit=unit))
    scale = 100 if max(efficiencies.values(), default=0) <= _MOST_SHARE else 1
    percents = {number: scale * each for number, each in efficiencies.items()}
    money = sheet.price_scale(table.heading("price"), PUMP, (), problems) if prices else 1.0
    prices = {number: money * each for number, each in prices.items()}
    table.factors |= {"efficiency": scale, "price": money}
    problems.append(table.as_read())
    rows: dict[str, list[Row]] = {}
    name = None
    for row in table.rows:
        number, name = row[0], names.get(row[0], name)  # merged cells name only their first row
        if name is None:
            table.refuse(row, "pump", "text")
        for column, values in (("flow_lps", flows_lps), ("head_m", heads_m)):
            if values.get(number, 0) < 0 or cell_at(row, table.columns[column]) == "":
                table.refuse(row, column, "a number, zero or more")
        if prices.get(number, 1) <= 0:
            table.refuse(row, "price", "a number above zero")
        is_working = flows_lps.get(number) and heads_m.get(number)  # at either end, none is useful
        if not (_MOST_SHARE if is_working else 0) <= percents.get(number, 100) <= 100:
            problems.append(sheet.fault("efficiency_impossible", row, table.columns["efficiency"]))
        if name is not None and number in flows_lps and number in heads_m:
            rows.setdefault(name, []).append(row)
    types = []
    for name, own in rows.items():
        own.sort(key=lambda row: flows_lps[row[0]])
        points = [(flows_lps[n] / 1000, heads_m[n]) for n, _ in own]
        problems += _curve_faults(table, name, own, points)
        priced = [row for row in own if row[0] in prices]
        problems += [
            sheet.fault("price_differs", row, table.columns["price"], name=name)
            for row in priced
            if prices[row[0]] != prices[priced[0][0]]
        ]
        rated = tuple((flows_lps[n] / 1000, percents[n]) for n, _ in own if percents.get(n))
        types.append(PumpType(name, tuple(points), rated, prices[priced[0][0]] if priced else None))
    return types


def _curve_faults(
    table: HeadedTable, name: str, rows: Sequence[Row], points: Sequence[tuple[float, float]]
) -> Iterator[Problem]:
    if len(points) == 1 and not all(points[0]):
        column = table.columns["head_m" if points[0][0] else "flow_lps"]
        yield table.sheet.fault("cell_invalid", rows[0], column, allowed="a number above zero")
    for row, (flow, head_m), (last_flow, last_m) in zip(rows[1:], points[1:], points):
        if flow == last_flow:
            yield problem("row_repeat", table.sheet.name, line=row[0], name=name)
        elif head_m >= last_m:
            yield table.sheet.fault("catalogue_rises", row, table.columns["head_m"], name=name)
