"""Reads settings from a study file and from the command line."""

from __future__ import annotations

import tomllib
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from .spec.bounds import is_too_deep
from .spec.hourly_tables import hourly_values
from .spec.patterns import SHAPES
from .spec.problems import Problem, problem
from .spec.settings import SETTINGS
from .spec.stored_study import BY_HOUR, is_path
from .spec.study import flatten
from .user_files import read_sheet, read_text, split_source

_TOO_DEEP = "it is nested too deeply"


def read_study_file(path: Path, problems: list[Problem]) -> dict[str, Any]:
    """Values by dotted key. A path among them is taken from the study file's folder."""
    try:
        values = dict(flatten(_toml(read_text(path, problems) or "")))
    except ValueError as error:
        problems.append(problem("study_syntax", str(path), detail=str(error)))
        return {}
    for key, value in values.items():
        if is_path(key, value):
            file, layer = split_source(value) if SETTINGS[key].holds else (value, "")
            values[key] = f"{path.parent / file}{layer}"
    return values


def _toml(text: str) -> dict[str, Any]:
    """Raises ValueError."""
    try:
        values = tomllib.loads(text)
    except RecursionError:
        raise ValueError(_TOO_DEEP) from None
    if is_too_deep(values):
        raise ValueError(_TOO_DEEP)
    return values


def named_files(values: Mapping[str, Any]) -> list[Path]:
    """The files that settings name, which no result may replace."""
    return [
        split_source(value)[0] if SETTINGS[key].holds else Path(value)
        for key, value in values.items()
        if is_path(key, value)
    ]


def with_hourly_tables(values: Mapping[str, Any], problems: list[Problem]) -> dict[str, Any]:
    """A tariff or pattern that is given as a file or by name becomes its 24 numbers."""
    filled = dict(values)
    for key in (key for key in values if key in SETTINGS and SETTINGS[key].kind in BY_HOUR):
        value, is_price = values[key], SETTINGS[key].kind == "tariff"
        if is_path(key, value):
            sheet = read_sheet(Path(value), problems)
            filled[key] = sheet and hourly_values(sheet, problems, is_price=is_price)
        elif isinstance(value, str) and value in SHAPES and not is_price:
            filled[key] = list(SHAPES[value])
    return filled


def read_assignments(assignments: Iterable[str], problems: list[Problem]) -> dict[str, Any]:
    """Each is table.key=VALUE, where the value is TOML or else a plain string.

    With nothing after its sign, a setting goes back to its default.
    """
    values: dict[str, Any] = {}
    for assignment in assignments:
        key, equals, text = (part.strip() for part in assignment.partition("="))
        if not equals:
            problems.append(problem("setting_malformed", assignment))
            continue
        if not text and key in SETTINGS:
            values[key] = None
            continue
        try:
            value = _toml(f"value = {text}")["value"]
        except ValueError:
            value = text
        is_text = key in SETTINGS and SETTINGS[key].kind in ("text", "path")
        values[key] = text if is_text and not isinstance(value, str) else value
    return values
