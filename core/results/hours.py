"""Writes the layers by the hour, which have most of a result's rows, without GDAL's cost for each.

GDAL writes the first hour. SQLite adds the others, which repeat its shapes.
"""

from __future__ import annotations

import sqlite3
from itertools import cycle

import numpy as np
import pandas as pd

from ..spec.declared import RESULT_LAYERS
from ..spec.text import quoted

BY_THE_HOUR = ("pressures", "flows")
UNINDEXED = {"SPATIAL_INDEX": "NO"}  # only GDAL can add rows to a layer that has an index
_HOURS = 24


def first_hour(table: pd.DataFrame) -> pd.DataFrame:
    return table.iloc[: len(table) // _HOURS]


def add_later_hours(database: sqlite3.Connection, name: str, table: pd.DataFrame) -> None:
    """Completes a layer that holds the table's first hour."""
    layer, counter = quoted(name), f"trigger_insert_feature_count_{name}"
    shapes = database.execute(" ".join(["SELECT geom, id FROM", layer, "ORDER BY fid"])).fetchall()
    if not shapes:
        return
    later = table.iloc[len(shapes) :]
    values = later[RESULT_LAYERS[name].fields[-1].name].tolist()
    starts, ends = (
        np.datetime_as_string(later[field].to_numpy()[:: len(shapes)], "ms")
        .astype(object)
        .repeat(len(shapes))
        for field in ("start", "end")
    )
    rows = (
        (*shape, start, end, value)
        for shape, start, end, value in zip(cycle(shapes), starts, ends, values)
    )
    # Counting the rows one by one would take longer than adding them.
    triggers = database.execute(
        "SELECT sql FROM sqlite_master WHERE name = ?", [counter]
    ).fetchall()
    database.execute(" ".join(["DROP TRIGGER", quoted(counter)]))
    insert = " ".join(["INSERT INTO", layer, "VALUES (NULL, ?, ?, ?, ?, ?)"])
    database.execute(
        "UPDATE gpkg_ogr_contents SET feature_count = feature_count + ? WHERE table_name = ?",
        (database.executemany(insert, rows).rowcount, name),
    )
    database.execute(*triggers[0])
