"""Guesses which features of a layer are no part of the working network."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

from .layers import LAYERS
from .text import name_words, quoted
from .vocabulary import DISUSED_WORDS, FIELD_WORDS, choice_named, rank

VALVE_TYPES = next(each.choices for each in LAYERS["valves"].fields if each.name == "type")

Columns = Mapping[str, Iterable[Any]]


def is_disused(cell: Any) -> bool:
    return isinstance(cell, str) and any(w in "".join(name_words(cell)) for w in DISUSED_WORDS)


def status_fields(names: Iterable[str]) -> list[str]:
    return [name for name in names if rank(name_words(name), FIELD_WORDS["status"]) is not None]


def disused_values(columns: Columns) -> dict[str, list[str]]:
    """By field, such as Abandoned and Proposed."""
    found = {name: sorted(filter(is_disused, {*columns[name]})) for name in status_fields(columns)}
    return {name: values for name, values in found.items() if values}


def guess_filter(columns: Columns, valve_type_field: str | None = None) -> str | None:
    """Shut-off valves often share a layer with the few that control something."""
    unwanted = disused_values(columns)
    if valve_type_field:
        kinds = {str(cell) for cell in columns[valve_type_field]}
        unwanted[valve_type_field] = sorted(k for k in kinds if not choice_named(k, VALVE_TYPES))
    # A backslash is an escape to QGIS, and none to SQLite. Such a value is reported instead.
    unwanted = {name: [v for v in values if "\\" not in v] for name, values in unwanted.items()}
    tests = [
        f"coalesce({quoted(name)}, '') NOT IN ({', '.join(quoted(v, chr(39)) for v in values)})"
        for name, values in unwanted.items()
        if values
    ]
    return " AND ".join(tests) or None
