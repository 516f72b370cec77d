"""The study that a network carries with it, as the engine and the dock both read it.

It is a table of keys and values: a layer of a GeoPackage, or a CSV file in a folder of layers. It
may have come from anybody, so it can name no file, no address and no budget.
"""

from __future__ import annotations

import csv
import io
import json
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from .bounds import MOST_TABLE_BYTES, is_too_deep
from .method import NEW_PIPE_SETTINGS, NEW_TANK_SETTINGS
from .result_layers import STORED_STUDY
from .scenarios import ScenarioSettings
from .settings import SETTINGS, settings_named, settings_of, table_name
from .tables import TABLE_SUFFIXES, Sheet

STUDY_CSV = f"{STORED_STUDY.name}.csv"
IGNORE_KEY = "network.ignore_study"
TABLE_MARK = "|table="  # between the file that holds a table, and the key of its setting
BY_HOUR = ("tariff", "hourly")

# What the network must do, what things cost, and what may be built. Not what one run was asked.
_BEYOND_AN_AUDIT = (
    *(*NEW_PIPE_SETTINGS, *NEW_TANK_SETTINGS, "land", "quality.counted_mg_per_l"),
    *("tank.depth_m", "station.catalogue", "station.standby", "schedule.pumps", "schedule.links"),
    *("schedule.variable_speed", "schedule.min_speed", "stress.spread", "stress.outage_hours"),
)
STORABLE = {
    key: setting
    for key, setting in (settings_of("simulate") | settings_named(_BEYOND_AN_AUDIT)).items()
    if table_name(key) not in ("search", ScenarioSettings.NAME)
    and not setting.field_of
    and key not in (IGNORE_KEY, "network.crs")
}


def is_path(key: str, value: Any) -> bool:
    """Whether that value of a setting names a file."""
    kind = SETTINGS[key].kind if key in SETTINGS and isinstance(value, str) and value else None
    return kind == "path" or (kind in BY_HOUR and value.lower().endswith(TABLE_SUFFIXES))


def csv_rows(path: Path) -> list[list[str]]:
    """The rows of a folder's study, below its heading. Raises OSError or ValueError."""
    with path.open(encoding="utf-8-sig", newline="") as file:
        text = file.read(MOST_TABLE_BYTES)
    sign = ";" if ";" in text.partition("\n")[0] else ","
    try:
        rows = [[*row, ""][:2] for row in csv.reader(io.StringIO(text), delimiter=sign) if row]
    except csv.Error as error:
        raise ValueError(str(error)) from error
    return [row for row in rows if row[0].strip().lower() != "id"]


def stored_values(rows: Iterable[Any]) -> dict[str, Any]:
    """By key. A value is JSON, or else a plain text."""
    values = {}
    for key, text in ((str(key).strip(), str(text).strip()) for key, text in rows if key):
        try:
            value = json.loads(text)
        except (ValueError, RecursionError):
            value = text
        values[key] = text if is_too_deep(value) else value
    return values


def usable_settings(values: Mapping[str, Any], source: Path) -> dict[str, Any]:
    """Those that may be taken. A table that the study holds is named by its place in `source`."""
    usable = {}
    for key, value in values.items():
        if key not in STORABLE or is_path(key, value):
            continue
        setting = STORABLE[key]
        if setting.kind != "path":
            usable[key] = value
        elif not (setting.holds or setting.of_layers) and stored_sheet(value):
            usable[key] = f"{source.as_posix()}{TABLE_MARK}{key}"
    return usable


def sheet_value(sheet: Sheet) -> dict[str, Any]:
    """A table as a stored study holds it: under the name of its file, without the folder."""
    cells = [*([text] for text in sheet.comments), *(row for _, row in sheet.rows)]
    return {"name": Path(sheet.name).name, "cells": cells, "point_may_group": sheet.point_may_group}


def stored_sheet(value: Any) -> Sheet | None:
    """None if the value is no table."""
    rows = value.get("cells") if isinstance(value, dict) else None
    if not isinstance(rows, list) or not all(
        isinstance(row, list) and all(isinstance(cell, (str, int, float)) for cell in row)
        for row in rows
    ):
        return None
    return Sheet.of_cells(str(value.get("name")), rows, bool(value.get("point_may_group")))
