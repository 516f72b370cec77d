"""Reads settings from a study file and from the command line."""

from __future__ import annotations

import tomllib
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from .spec.problems import Problem, problem
from .spec.settings import SETTINGS
from .spec.study import flatten
from .spec.text import read_text


def read_study_file(path: Path, problems: list[Problem]) -> dict[str, Any]:
    """Values by dotted key. A path among them is taken from the study file's folder."""
    try:
        values = dict(flatten(tomllib.loads(read_text(path, problems) or "")))
    except tomllib.TOMLDecodeError as error:
        problems.append(problem("study_syntax", str(path), detail=str(error)))
        return {}
    for key, value in values.items():
        if key in SETTINGS and SETTINGS[key].kind == "path" and isinstance(value, str) and value:
            values[key] = str(path.parent / value)
    return values


def read_assignments(assignments: Iterable[str], problems: list[Problem]) -> dict[str, Any]:
    """Each is table.key=VALUE, where the value is TOML or else a plain string."""
    values = {}
    for assignment in assignments:
        key, equals, text = (part.strip() for part in assignment.partition("="))
        if not equals:
            problems.append(problem("setting_malformed", assignment))
            continue
        try:
            value = tomllib.loads(f"value = {text}")["value"]
        except tomllib.TOMLDecodeError:
            value = text
        is_text = key in SETTINGS and SETTINGS[key].kind in ("text", "path")
        values[key] = text if is_text and not isinstance(value, str) else value
    return values
