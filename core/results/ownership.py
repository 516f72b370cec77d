"""Tells an earlier result, which a run may replace, from the user's own files.

A result's GeoPackage holds, in its metadata, a fingerprint of each file as it was written.
"""

from __future__ import annotations

import hashlib
import json
import marshal
import re
import sqlite3
from collections.abc import Iterable, Mapping
from contextlib import closing
from pathlib import Path
from typing import Any

from ..spec.commands import (
    ALL_RESULT_FILES,
    RESULT_FILES,
    RESULT_GPKG,
    RESULT_SUMMARY,
    SCENARIO_FILE,
)
from ..spec.declared import RESULT_LAYERS
from ..spec.layers import LAYERS
from ..spec.text import quoted

_PENDING = "fingerprint-to-come"
_BY_VALUE = 2  # the last version of marshal in which equal rows are always equal bytes
_MARK = re.compile(r'key="standpipe_sha256_([^"]+)">(\w+)<')
_LAYERS = "SELECT table_name FROM gpkg_contents WHERE table_name != 'layer_styles' ORDER BY 1"


def fingerprints(files: Mapping[str, bytes]) -> dict[str, str]:
    """The metadata for the GeoPackage. Its own fingerprint is left to `seal`."""
    digests = {name: hashlib.sha256(data).hexdigest() for name, data in files.items()}
    return {f"standpipe_sha256_{n}": d for n, d in (digests | {RESULT_GPKG: _PENDING}).items()}


def seal(database: sqlite3.Connection) -> None:
    """Puts in the GeoPackage its own fingerprint. Raises sqlite3.Error if it is cut short."""
    update = "UPDATE gpkg_metadata SET metadata = replace(metadata, ?, ?)"
    if not database.execute(update, (_PENDING, rows_digest(database))).rowcount:
        raise sqlite3.DatabaseError("it has no metadata")


def _summary(folder: Path) -> dict[str, Any]:
    """That of the result in the folder. Empty if it holds none."""
    try:
        summary = json.loads((folder / RESULT_SUMMARY).read_bytes())
    except (FileNotFoundError, IsADirectoryError, NotADirectoryError, ValueError, RecursionError):
        return {}
    is_ours = isinstance(summary, dict) and {"format", "command", "verdict"} <= summary.keys()
    return summary if is_ours else {}


def scenario_files(folder: Path) -> list[str]:
    """Those of the result in the folder. Its summary can name no other file."""
    listed = _summary(folder).get("files")
    names = listed if isinstance(listed, list) else []
    return [name for name in names if isinstance(name, str) and SCENARIO_FILE.fullmatch(name)]


def users_files(folder: Path, wanted: Iterable[str] = ()) -> list[str]:
    """The files that bear a result's name, or one that is `wanted` for a new result, and that no
    run wrote or that were edited since."""
    earlier = scenario_files(folder)
    names = dict.fromkeys([*ALL_RESULT_FILES, *earlier, *wanted])
    present = [name for name in names if (folder / name).exists()]
    if not (summary := _summary(folder)):
        return present
    edited = _edited(folder, present) if RESULT_GPKG in present else set()
    written = (*RESULT_FILES, summary.get("surface"), *earlier)
    return [name for name in present if name not in written or name in edited]


def _edited(folder: Path, names: Iterable[str]) -> set[str]:
    try:
        with closing(sqlite3.connect(folder / RESULT_GPKG)) as database:
            layers = {name for (name,) in database.execute(_LAYERS)}
            tables = {name for (name,) in database.execute("SELECT name FROM sqlite_master")}
            rows = "gpkg_metadata" in tables and database.execute("SELECT * FROM gpkg_metadata")
            marks = dict(_MARK.findall(str(list(rows or ()))))
            if RESULT_GPKG not in marks:  # as in release 0.1.0
                is_ours = "problems" in layers and layers <= {*LAYERS, *RESULT_LAYERS}
                return set() if is_ours else {RESULT_GPKG}
            edited = set() if marks.pop(RESULT_GPKG) == rows_digest(database) else {RESULT_GPKG}
    except sqlite3.Error:  # a broken file holds nobody's work
        return set()
    files = (folder / name for name in names if name in marks)
    return edited | {
        file.name
        for file in files
        if file.is_file() and hashlib.sha256(file.read_bytes()).hexdigest() != marks[file.name]
    }


def rows_digest(database: sqlite3.Connection) -> str:
    """A fingerprint of the rows, as QGIS changes the bytes when it only opens or styles it."""
    digest = hashlib.sha256()
    for (layer,) in database.execute(_LAYERS).fetchall():
        digest.update(layer.encode())
        rows = database.execute(" ".join(["SELECT * FROM", quoted(layer)]))
        while batch := rows.fetchmany(10_000):
            digest.update(marshal.dumps(batch, _BY_VALUE))
    return digest.hexdigest()
