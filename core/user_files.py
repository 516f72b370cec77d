"""Opens a user's file as text, or as a sheet of cells."""

from __future__ import annotations

import os
import re
import sqlite3
import unicodedata
import warnings
import zipfile
from contextlib import closing
from pathlib import Path
from typing import Any
from urllib.parse import quote

import chardet

from .spec.bounds import MOST_TABLE_BYTES, is_too_large
from .spec.problems import Problem, problem
from .spec.result_layers import STORED_STUDY
from .spec.stored_study import TABLE_MARK, csv_rows, stored_sheet, stored_values
from .spec.tables import Sheet

_MOST_SETTINGS = 1000
_MOST_COLUMNS = 500  # a formatted sheet claims all 16,384
# Given every code page to choose from, a short table's € or ç would come out as another letter.
_ENCODINGS = ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")
_PLAIN_TEXT = re.compile(rb"[ -~\t\r\n]+")


def split_source(source: str) -> tuple[Path, str]:
    """The file of "file.gpkg|layername=x", and all that follows it."""
    file, bar, options = source.partition("|")
    return Path(file), bar + options


def read_text(
    path: Path, problems: list[Problem], most_bytes: int = MOST_TABLE_BYTES
) -> str | None:
    """The text of a user's file, whichever way Notepad or a spreadsheet saved it."""
    try:
        if is_too_large(path, path.stat().st_size, most_bytes, problems):
            return None
        data = path.read_bytes().rstrip(b"\x1a")
    except FileNotFoundError:
        problems.append(problem("file_missing", str(path)))
        return None
    except OSError as error:
        problems.append(problem("file_unreadable", str(path), detail=error.strerror))
        return None
    encoding: str | None = "ascii"
    if not _PLAIN_TEXT.fullmatch(data):  # most files are, and chardet is slow to start
        found = chardet.detect(data, include_encodings=_ENCODINGS, max_bytes=most_bytes)
        encoding = found["encoding"]
    if encoding is None:
        problems.append(problem("file_unreadable", str(path), detail="it is not text"))
        return None
    if not (encoding.lower().startswith("utf") or data.isascii()):
        problems.append(problem("encoding_guessed", path.name))
    text = data.decode(encoding, "backslashreplace")  # so ids in another code page stay distinct
    text = unicodedata.normalize("NFC", text)  # a Mac may save é as two characters
    return text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\0")


def read_sheet(path: Path, problems: list[Problem]) -> Sheet | None:
    """Of a workbook, the first sheet that holds anything. A stored study may hold the table."""
    holder, is_stored, key = str(path).rpartition(TABLE_MARK)
    if is_stored:
        if (sheet := stored_sheet(read_stored_study(Path(holder), problems).get(key))) is None:
            problems.append(problem("file_missing", str(path)))
        return sheet
    if path.suffix.lower() != ".xlsx" or not path.is_file():
        text = read_text(path, problems)
        return None if text is None else Sheet.of_text(str(path), text)
    import openpyxl  # most runs read no workbook

    try:
        with zipfile.ZipFile(path) as archive:
            unpacked = sum(each.file_size for each in archive.infolist())
        if is_too_large(path, unpacked, MOST_TABLE_BYTES, problems):
            return None
        with warnings.catch_warnings(), path.open("rb") as file:
            warnings.simplefilter("ignore")  # of styles and extensions, which hold no numbers
            sheets = [
                (each.title, Sheet.of_cells(str(path), _cells(each)))
                for each in openpyxl.load_workbook(file, read_only=True, data_only=True).worksheets
            ]
    except Exception as error:  # openpyxl raises every kind
        problems.append(problem("file_unreadable", str(path), detail=str(error)))
        return None
    used = [(title, sheet) for title, sheet in sheets if sheet.rows]
    if len(used) > 1:
        problems.append(problem("sheet_first", str(path), sheet=used[0][0]))
    return used[0][1] if used else Sheet(str(path), [])


def read_stored_study(file: Path, problems: list[Problem]) -> dict[str, Any]:
    """The values of the study that a GeoPackage or a CSV file holds, if it holds one."""
    try:
        if not file.is_file():
            return {}
        return stored_values(csv_rows(file) if file.suffix == ".csv" else _study_rows(file))
    except (OSError, ValueError, sqlite3.Error) as error:
        problems.append(problem("file_unreadable", str(file), detail=str(error)))
        return {}


def _study_rows(geopackage: Path) -> list[Any]:
    with geopackage.open("rb") as file:
        if file.read(6) != b"SQLite":  # the reader of layers says what is wrong with it
            return []
    # With no journal it is read as it lies, which leaves none behind and needs no right to write.
    mode = "mode=ro" if Path(f"{geopackage}-wal").exists() else "immutable=1"
    path = re.sub("^(?!/)", "/", geopackage.absolute().as_posix())  # before a drive's letter
    with closing(
        sqlite3.connect(f"file://{quote(os.fsencode(path), '/:')}?{mode}", uri=True)
    ) as database:
        tables = database.execute("SELECT name FROM sqlite_master WHERE type = 'table'")
        if (STORED_STUDY.name,) not in tables.fetchall():  # a view could run without end
            return []
        rows = database.execute(" ".join(["SELECT id, value FROM", STORED_STUDY.name]))
        return rows.fetchmany(_MOST_SETTINGS)


def _cells(worksheet: Any) -> list[list[object]]:
    worksheet.reset_dimensions()
    return [
        [_plain(cell) for cell in row[:_MOST_COLUMNS]]
        for row in worksheet.iter_rows(values_only=True)
    ]


def _plain(cell: object) -> object:
    if seconds := getattr(cell, "total_seconds", None):  # 24:00 is a duration
        return seconds() / 3600
    return cell if cell is None or isinstance(cell, (int, float, str)) else str(cell)
