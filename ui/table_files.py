"""Opens a CSV file or a workbook as a sheet of cells, with what QGIS has for that."""

from __future__ import annotations

import re
from pathlib import Path

from qgis.core import QgsVectorLayer

from ..core.spec.bounds import MOST_TABLE_BYTES, is_too_large
from ..core.spec.problems import Problem, problem
from ..core.spec.tables import Sheet
from ..core.spec.text import read_text
from .compat import plain


def read_sheet(path: Path, problems: list[Problem]) -> Sheet | None:
    if path.suffix.lower() != ".xlsx" or not path.is_file():
        text = read_text(path, problems)
        return None if text is None else Sheet.of_text(path.name, text)
    if is_too_large(path, path.stat().st_size, MOST_TABLE_BYTES, problems):
        return None
    layer = QgsVectorLayer(str(path), path.name, "ogr")
    if not layer.isValid():
        problems.append(problem("file_unreadable", path.name, detail="it is not a workbook"))
        return None
    # GDAL takes a first row of words for the names of the fields.
    names = ["" if re.fullmatch(r"Field\d+", name) else name for name in layer.fields().names()]
    rows = [names] * any(names) + [list(map(_cell, f.attributes())) for f in layer.getFeatures()]
    return Sheet.of_cells(path.name, rows)


def _cell(value: object) -> object:
    value = plain(value)
    return value.toString("H:mm") if hasattr(value, "addSecs") else value
