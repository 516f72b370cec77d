"""The other forms in which layers hold patterns, curves and options, restated as our tables."""

from __future__ import annotations

import ast
import re
from collections.abc import Iterator
from typing import Any

import pandas as pd

from ...spec.layers import LAYERS, OPTIONS, PRESSURE_VALVES, Field
from ...spec.numbers import read_column
from ...spec.problems import Problem, problem
from ...spec.roles import ROLES
from ...spec.text import listing, name_words, parse_number
from ...spec.units import SYSTEMS, UNITS, System
from ..features import cell_text
from .choosing import Choice
from .mapped import in_our_units, plain_cells

Tables = dict[str, pd.DataFrame]

_OPTION_NAMES = {"".join(name_words(name)): name for name in OPTIONS} | {
    "patid": "Pattern",
    "defaultpattern": "Pattern",
    "demmult": "Demand Multiplier",
    "emitexp": "Emitter Exponent",
    "specgrav": "Specific Gravity",
    "maximumtrials": "Trials",
}
_LEFT_OUT = ("Quality", "Unbalanced", "Statistic")  # other programs word their values their own way
_LONGEST_CELL = 20_000


def options_of_a_tool(table: pd.DataFrame, problems: list[Problem]) -> dict[str, str]:
    """From rows that end in a key and a value, or from one row with a field for each option."""
    table = pd.DataFrame(table.drop(columns="geometry", errors="ignore"))
    if any("".join(name_words(str(name))) in _OPTION_NAMES for name in table.columns):
        pairs = [(str(name), plain_cells(table[name])[0]) for name in table.columns if len(table)]
    else:
        keys, values = (plain_cells(table[name]) for name in table.columns[:3][-2:])
        pairs = list(zip(map(str, keys), values, strict=True))
    options: dict[str, str] = {}
    unread = []
    for key, value in ((key, text) for key, cell in pairs if (text := cell_text(cell))):
        name = _OPTION_NAMES.get("".join(name_words(key)))
        if name and name not in _LEFT_OUT:
            options.setdefault(name, value)
        else:
            unread.append(key)
    if unread:
        problems.append(problem("options_unread", "options", "options", found=listing(unread, 20)))
    if (system := SYSTEMS.get(options.get("Units", "").upper())) is not None:
        for name in {"Minimum Pressure", "Required Pressure"} & options.keys():
            if (number := parse_number(options[name])) is not None:
                options[name] = repr(number * system.size("pressure"))
    return options


def option(tables: Tables, name: str) -> str | None:
    table = tables.get("options")
    rows = () if table is None or not {"id", "value"} <= set(table) else table.itertuples()
    values = [row.value for row in rows if name_words(str(row.id)) == name_words(name)]
    return cell_text(values[0]) if values else None


def set_option(tables: Tables, name: str, value: str) -> None:
    if (table := tables.get("options")) is not None and "id" in table:
        tables["options"] = table[[name_words(str(key)) != name_words(name) for key in table["id"]]]
    append_rows(tables, "options", [{"id": name, "value": value}])


def append_rows(tables: Tables, role: str, rows: list[dict[str, Any]]) -> None:
    if rows:
        parts = [tables[role]] if role in tables and len(tables[role]) else []
        tables[role] = pd.concat([*parts, pd.DataFrame(rows, dtype=object)], ignore_index=True)


def restate(tables: Tables, raw: Tables, choice: Choice) -> None:
    """`raw` has the layers as they were read, for the fields that no mapping can name."""
    if "patterns" in tables and {"id", "multiplier"} <= set(tables["patterns"]):
        _number_steps(tables, raw["patterns"], choice)
    own_curves = len(tables["curves"]) if "curves" in choice.ours else 0
    _lift_out_of_cells(tables, bool(choice.tool and choice.tool.values_in_cells))
    if "junctions" in tables:
        _further_demands(tables, raw["junctions"], choice)
    if choice.system != "LPS":
        _convert_by_meaning(tables, choice, own_curves)


def _siblings(raw: pd.DataFrame, first: str | None) -> Iterator[str]:
    """Of factor_1: factor_2, factor_3 and so on."""
    match = re.fullmatch(r"(\D+)1", first or "")
    number = 2
    while match and f"{match[1]}{number}" in raw:
        yield f"{match[1]}{number}"
        number += 1


def _number_steps(tables: Tables, raw: pd.DataFrame, choice: Choice) -> None:
    table = tables["patterns"]
    if "step" in table:
        if all(isinstance(step, float) for step in table["step"]):  # hours count from zero
            from_zero = table.groupby("id")["step"].transform("min") == 0
            table["step"] = table["step"].where(~from_zero, table["step"] + 1)
        return
    spec, source = LAYERS["patterns"].fields[-1], choice.mapping["patterns"].fields["multiplier"]
    more = [plain_cells(raw.loc[table.index, name]) for name in _siblings(raw, source.field)]
    steps: dict[Any, list[Any]] = {}
    for name, *cells in zip(table["id"], table["multiplier"], *more, strict=True):
        for cell in (cell for cell in cells if cell is not None):
            steps.setdefault(name, []).extend(cell.split() if isinstance(cell, str) else [cell])
    del tables["patterns"]
    for name, cells in steps.items():
        append_rows(tables, "patterns", _pattern_rows(name, in_our_units(cells, spec)))


def _pattern_rows(name: str, multipliers: list[Any]) -> list[dict[str, Any]]:
    return [{"id": name, "step": n, "multiplier": each} for n, each in enumerate(multipliers, 1)]


def references(tables: Tables, target: str) -> Iterator[tuple[str, Field]]:
    for role, table in tables.items():
        for spec in ROLES[role].fields:
            if spec.refers_to == target and spec.name in table:
                yield role, spec


def _lift_out_of_cells(tables: Tables, always: bool) -> None:
    """A pattern written as 1 1.2 0.8, or a curve as [(0, 50), (20, 35)], where a name belongs."""
    for target in ("patterns", "curves"):
        taken = set(map(cell_text, tables[target].get("id", ()))) if target in tables else set()
        names: dict[Any, str] = {}
        for role, spec in list(references(tables, target)):
            for cell in dict.fromkeys(tables[role][spec.name]):
                text = cell_text(cell)
                if text is None or text in taken or cell in names or len(text) > _LONGEST_CELL:
                    continue
                name = f"{target[:-1]}_{len(names) + 1}"
                while name in taken:
                    name += "_"
                is_curve = target == "curves"
                if rows := _curve_in(text, name) if is_curve else _pattern_in(text, name, always):
                    names[cell] = name
                    append_rows(tables, target, rows)
            cells = [names.get(cell, cell) for cell in tables[role][spec.name]]
            tables[role][spec.name] = pd.Series(cells, tables[role].index, dtype=object)


def _pattern_in(text: str, name: str, may_be_one: bool) -> list[dict[str, Any]]:
    numbers = read_column(text.strip("[]").replace(", ", " ").split())
    is_pattern = all(isinstance(each, float) for each in numbers)
    return _pattern_rows(name, numbers) if is_pattern and (may_be_one or len(numbers) > 1) else []


def _curve_in(text: str, name: str) -> list[dict[str, Any]]:
    try:
        points = ast.literal_eval(text) if text[0] in "[(" else ()
        points = [points] if points and isinstance(points[0], (int, float)) else points
        return [{"id": name, "x": float(x), "y": float(y)} for x, y in points]
    except (ValueError, SyntaxError, TypeError, MemoryError, RecursionError):
        return []  # it is then taken for a name, and reported as one that is missing


def _further_demands(tables: Tables, raw: pd.DataFrame, choice: Choice) -> None:
    junctions, fields = tables["junctions"], choice.mapping["junctions"].fields
    if not (choice.tool and {"id", "demand_lps"} <= fields.keys()):
        return
    spec, raw = LAYERS["demands"].fields[1], raw.loc[junctions.index]
    patterns = list(_siblings(raw, fields["pattern"].field)) if "pattern" in fields else []
    for position, name in enumerate(_siblings(raw, fields["demand_lps"].field)):
        demands = in_our_units(plain_cells(raw[name]), spec, fields["demand_lps"].unit)
        named = plain_cells(raw[patterns[position]]) if position < len(patterns) else None
        rows = [
            {"id": junction, "demand_lps": demand, "pattern": named[row] if named else None}
            for row, (junction, demand) in enumerate(zip(junctions["id"], demands, strict=True))
            if demand
        ]
        append_rows(tables, "demands", rows)


def _scale(table: pd.DataFrame, name: str, factors: Any) -> None:
    if name in table:
        factors = factors if isinstance(factors, list) else [factors] * len(table)
        pairs = zip(table[name], factors, strict=True)
        cells = [cell * factor if isinstance(cell, float) else cell for cell, factor in pairs]
        table[name] = pd.Series(cells, table.index, dtype=object)


def _convert_by_meaning(tables: Tables, choice: Choice, own_curves: int) -> None:
    """The unit of these fields depends on another value. Layers with our names have our units."""
    system = SYSTEMS[choice.system]
    flow, length = system.size("flow"), system.size("length")
    if (option(tables, "Headloss") or "").upper() == "D-W" and "pipes" not in choice.ours:
        _scale(tables["pipes"], "roughness", system.roughness_mm)
    if "junctions" in tables.keys() - choice.ours:
        exponent = parse_number(option(tables, "Emitter Exponent") or "") or 0.5
        _scale(tables["junctions"], "emitter", flow / system.size("pressure") ** exponent)
    if (curves := tables.get("curves")) is not None and "id" in curves:
        sizes = {"volume_curve": (length, system.size("volume")), "efficiency_curve": (flow, 1.0)}
        by_curve = {
            cell_text(cell): sizes.get(spec.name, (flow, length))
            for role, spec in references(tables, "curves")
            for cell in tables[role][spec.name]
        }
        factors = [by_curve.get(cell_text(name), (flow, length)) for name in curves["id"]]
        factors[:own_curves] = [(1.0, 1.0)] * own_curves
        _scale(curves, "x", [x for x, _ in factors])
        _scale(curves, "y", [y for _, y in factors])


def convert_valve_setting(kind: str, setting: float, unit: str | None, system: System) -> float:
    """It has been read as a pressure, which only some are."""
    if kind in PRESSURE_VALVES:
        return setting
    return setting / UNITS["pressure"][unit or "m"] * (system.size("flow") if kind == "FCV" else 1)
