"""The result files, made in memory before any of them is published."""

from __future__ import annotations

import json
import sqlite3
import warnings
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

import pandas as pd
import pyogrio
from pyogrio.errors import DataLayerError, DataSourceError

from ..scratch import scratch_file, scratch_refused
from ..spec.commands import RESULT_GPKG, RESULT_INP, RESULT_SUMMARY, RESULT_SURFACE, RESULT_WORKBOOK
from ..spec.declared import RESULT_LAYERS
from ..spec.layers import LAYERS
from .hours import BY_THE_HOUR, UNINDEXED, add_later_hours, first_hour
from .ownership import fingerprints, seal
from .workbook import workbook_bytes


def result_files(
    inp_text: str,
    layers: dict[str, pd.DataFrame],
    summary: dict[str, Any],
    surface: bytes | None = None,
    more: Mapping[str, str] | None = None,
) -> dict[str, bytes]:
    files = {RESULT_WORKBOOK: workbook_bytes(summary, layers), RESULT_INP: inp_text.encode()}
    files |= {} if surface is None else {RESULT_SURFACE: surface}
    files |= {name: text.encode() for name, text in (more or {}).items()}
    files[RESULT_SUMMARY] = (json.dumps(summary, indent=1, allow_nan=False) + "\n").encode()
    with scratch_file(RESULT_GPKG) as path:
        try:
            write_geopackage(layers, path, fingerprints(files))
            with _unsynced(path) as database:
                _check_whole(layers, database)
                seal(database)
        except (DataSourceError, DataLayerError, sqlite3.Error) as error:
            # GDAL's own words are of tables that are missing, and not of why.
            raise scratch_refused(path, "there is no room for it") from error
        return files | {RESULT_GPKG: path.read_bytes()}


@contextmanager
def _unsynced(path: Path) -> Iterator[sqlite3.Connection]:
    """A scratch file, open for changes that do not wait for the disk."""
    with closing(sqlite3.connect(path)) as database, database:
        database.executescript("PRAGMA synchronous = OFF; PRAGMA journal_mode = MEMORY")
        yield database


def _check_whole(layers: dict[str, pd.DataFrame], database: sqlite3.Connection) -> None:
    """GDAL writes the last of a layer as it closes the file, and is silent if that fails."""
    counts = dict(database.execute("SELECT table_name, feature_count FROM gpkg_ogr_contents"))
    if counts != {name: len(table) for name, table in layers.items()}:
        raise sqlite3.DatabaseError("rows are missing")


@contextmanager
def gdal_options(**options: str) -> Iterator[None]:
    """A context in which GDAL has those options."""
    before = {name: pyogrio.get_gdal_config_option(name) for name in options}
    pyogrio.set_gdal_config_options(options)
    try:
        yield
    finally:
        pyogrio.set_gdal_config_options(before)


def write_geopackage(
    layers: dict[str, pd.DataFrame], path: Path, metadata: dict[str, str] | None = None
) -> None:
    # It is a scratch file, so GDAL need not wait for the disk after each layer.
    unsynced = gdal_options(OGR_SQLITE_SYNCHRONOUS="OFF", OGR_SQLITE_JOURNAL="MEMORY")
    with warnings.catch_warnings(), unsynced:
        warnings.filterwarnings("ignore", "'crs' was not provided")
        for number, (name, table) in enumerate(layers.items(), 1):
            pyogrio.write_dataframe(
                first_hour(table) if name in BY_THE_HOUR else table,
                path,
                layer=name,
                driver="GPKG",
                geometry_type=(LAYERS | RESULT_LAYERS)[name].geometry,
                dataset_metadata=metadata if number == len(layers) else None,
                dataset_options={"VERSION": "1.2"},  # older QGIS warns of any later version
                layer_options=UNINDEXED if name in BY_THE_HOUR else None,
            )
    with _unsynced(path) as database:
        for name in filter(layers.__contains__, BY_THE_HOUR):
            add_later_hours(database, name, layers[name])
