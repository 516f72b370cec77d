"""Evaluates an expression over a table's rows, in the SQL that QGIS's expressions share."""

from __future__ import annotations

import math
import re
import sqlite3
from collections.abc import Callable
from contextlib import closing
from typing import Any

import pandas as pd

from ...spec.text import parse_number

_TOKEN = re.compile(r"""'(?:[^']|'')*'|"((?:[^"]|"")*)"|(/)|\b([^\W\d]\w*)\b(\s*\()?""")


class ExpressionError(ValueError):
    pass


def _real(value: Any) -> float | None:
    return parse_number(value) if isinstance(value, str) else value


def _regexp_substr(text: Any, pattern: str) -> str | None:
    if text is None:
        return None
    match = re.search(pattern.replace("\\\\", "\\"), str(text))
    return match[min(1, match.re.groups)] if match else ""


_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "to_real": _real,
    "to_int": lambda value: None if (number := _real(value)) is None else math.floor(number + 0.5),
    "to_string": lambda value: None if value is None else str(value),
    "if": lambda test, then, otherwise: then if test else otherwise,
    "left": lambda text, count: text and str(text)[: int(count)],
    "right": lambda text, count: text and str(text)[-int(count) :],
    "regexp_substr": _regexp_substr,
}


def evaluate(expression: str, table: pd.DataFrame) -> list[Any]:
    by_lower = {str(name).lower(): name for name in table.columns if name != "geometry"}
    used: list[str] = []

    def translate(token: re.Match[str]) -> str:
        in_quotes, slash, bare, bracket = token.groups()
        if slash:
            return "* 1.0 /"  # in QGIS, 1 / 2 is a half
        if bracket:
            return f"qgis_{bare}(" if bare.lower() in _FUNCTIONS else token[0]
        name = (in_quotes or "").replace('""', '"') if bare is None else bare
        if name.lower() in by_lower:
            used.append(by_lower[name.lower()])
            return f"?{len(used)}"
        if in_quotes is not None:  # SQLite would take it for a text
            raise ExpressionError(f"no such column: {name}")
        return token[0]

    # The expression is the user's own SQL. The database is empty, and it may only compute.
    query = f"SELECT ({_TOKEN.sub(translate, expression)}\n)"
    columns = [list(map(_storable, table[name].tolist())) for name in used]
    rows = list(zip(*columns, strict=True)) if used else [()] * len(table)
    with closing(sqlite3.connect(":memory:")) as database:
        for name, function in _FUNCTIONS.items():
            database.create_function(f"qgis_{name}", -1, function)
        allowed = (sqlite3.SQLITE_SELECT, sqlite3.SQLITE_FUNCTION)
        database.set_authorizer(lambda action, *_: 0 if action in allowed else sqlite3.SQLITE_DENY)
        try:
            answers = {row: database.execute(query, row).fetchone() for row in set(rows)}
        except (sqlite3.Error, ValueError, OverflowError) as error:
            raise ExpressionError(str(error)) from error
    return [(answers[row] or (None,))[0] for row in rows]


def _storable(cell: Any) -> Any:
    if isinstance(cell, (list, dict)) or pd.isna(cell) or cell in ("", "NULL"):
        return None
    return cell if isinstance(cell, (int, float, str)) else str(cell)
