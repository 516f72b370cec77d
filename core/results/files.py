"""The result files, made in memory before any of them is published."""

from __future__ import annotations

import json
import tempfile
import warnings
from pathlib import Path
from typing import Any

import pandas as pd
import pyogrio

from ..spec.commands import RESULT_GPKG, RESULT_INP, RESULT_SUMMARY, RESULT_SURFACE, RESULT_WORKBOOK
from ..spec.layers import LAYERS
from ..spec.result_layers import RESULT_LAYERS
from .workbook import workbook_bytes


def result_files(
    inp_text: str,
    layers: dict[str, pd.DataFrame],
    summary: dict[str, Any],
    surface: bytes | None = None,
) -> dict[str, bytes]:
    with tempfile.TemporaryDirectory(prefix="standpipe-") as folder:
        write_geopackage(layers, path := Path(folder, RESULT_GPKG))
        geopackage = path.read_bytes()
    return {
        RESULT_GPKG: geopackage,
        RESULT_WORKBOOK: workbook_bytes(summary, layers),
        RESULT_INP: inp_text.encode(),
        RESULT_SUMMARY: (json.dumps(summary, indent=1, allow_nan=False) + "\n").encode(),
    } | ({} if surface is None else {RESULT_SURFACE: surface})


def write_geopackage(layers: dict[str, pd.DataFrame], path: Path) -> None:
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "'crs' was not provided")
        for name, table in layers.items():
            pyogrio.write_dataframe(
                table,
                path,
                layer=name,
                driver="GPKG",
                geometry_type=(LAYERS | RESULT_LAYERS)[name].geometry,
                dataset_options={"VERSION": "1.2"},  # older QGIS warns of any later version
            )
