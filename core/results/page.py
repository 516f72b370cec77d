"""The web page of a result, for the command line and the API."""

from __future__ import annotations

import json
import os
from pathlib import Path
from typing import Protocol

import pandas as pd
import pyogrio
from pyogrio.errors import DataLayerError, DataSourceError

from ..scratch import reason
from ..spec.commands import RESULT_FORMAT, RESULT_GPKG, RESULT_SUMMARY
from ..spec.declared import RESULT_LAYERS
from ..spec.problems import InputError, problem
from ..spec.views.reader import Row
from ..spec.web import page
from .files import gdal_options
from .hours import BY_THE_HOUR
from .reader import FrameReader


class _InMemory(Protocol):
    """What a command of the API returns."""

    @property
    def summary(self) -> Row: ...

    @property
    def layers(self) -> dict[str, pd.DataFrame]: ...


def web_page(
    result: _InMemory | str | os.PathLike[str],
    out: str | os.PathLike[str],
    *,
    title: str = "Water network study",
) -> None:
    """Writes the report as one HTML file that opens offline, with a map that pans and zooms.

    result: what a command returned, or the folder that it wrote.
    out: the file, whose name ends in .html.

    Raises InputError if there is no result to report, or the file cannot be written.
    """
    path = Path(out)
    if path.suffix.lower() not in page.SUFFIXES:
        raise InputError([problem("page_misnamed", str(path))])
    is_folder = isinstance(result, str | os.PathLike)
    if isinstance(result, str | os.PathLike):
        reader = _stored(Path(result))
    else:
        reader = FrameReader(result.summary, result.layers)
    if reader is None or not reader.is_printable:
        raise InputError([problem("results_unreadable", str(result) if is_folder else "Result")])
    try:
        page.save_page(page.web_page(reader, title), path)
    except OSError as error:
        raise InputError([problem("output_unwritable", str(path), detail=reason(error))]) from error


def _stored(folder: Path) -> FrameReader | None:
    """None if the folder holds no result that this release can read."""
    try:
        summary = json.loads((folder / RESULT_SUMMARY).read_text("utf-8"))
        if summary["format"] > RESULT_FORMAT:
            return None
        with gdal_options(GDAL_PAM_ENABLED="NO"):  # or it would leave a file of its own there
            names = [name for name, _ in pyogrio.list_layers(folder / RESULT_GPKG)]
            # The page has no clock.
            layers = {name: _layer(folder, name) for name in names if name not in BY_THE_HOUR}
    except (OSError, ValueError, KeyError, TypeError, DataSourceError, DataLayerError):
        return None
    return FrameReader(summary, layers)


def _layer(folder: Path, name: str) -> pd.DataFrame:
    """With the fields that an older release did not write, and with true yes and no."""
    table = pyogrio.read_dataframe(folder / RESULT_GPKG, layer=name)
    for field in RESULT_LAYERS[name].fields if name in RESULT_LAYERS else ():
        if field.name not in table:
            table[field.name] = None
        elif field.kind in ("boolean", "integer"):  # one blank makes them all floats
            table[field.name] = table[field.name].astype(
                "boolean" if field.kind == "boolean" else "Int64"
            )
    return table
