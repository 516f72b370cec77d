"""Finds Standpipe's layers in a GeoPackage or a folder, and reads them as tables."""

from __future__ import annotations

import io
import warnings
from collections import defaultdict
from pathlib import Path

import geopandas as gpd
import pandas as pd
import pyogrio
from pyogrio.errors import DataLayerError, DataSourceError

from ..spec.layers import DBF_SUFFIXES, LAYERS, full_field_names
from ..spec.problems import Problem, has_errors, problem
from ..spec.text import listing, read_text

LAYER_SUFFIXES = (".gpkg", ".shp", ".geojson", ".json", ".fgb", ".csv", ".dbf")


def read_layers(path: Path, problems: list[Problem]) -> dict[str, pd.DataFrame] | None:
    """Tables by layer name, with lower-case field names. None if a file cannot be read."""
    sources: dict[str, list[tuple[Path, str | None]]] = defaultdict(list)
    layers: dict[str, pd.DataFrame] = {}
    faults: list[Problem] = []
    file = path
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # GDAL's remarks on M values and file extensions
            for file in _layer_files(path):
                if file == path or file.suffix.lower() == ".gpkg":
                    names = [name for name, _ in pyogrio.list_layers(file)]
                    alone = len(names) == 1 and file.stem.lower() in LAYERS
                    for name in names:
                        sources[(file.stem if alone else name).lower()].append((file, name))
                else:
                    sources[file.stem.lower()].append((file, None))
            for name in filter(sources.__contains__, LAYERS):
                (file, layer), *others = sources[name]
                if others:
                    found = listing([each.name for each, _ in sources[name]])
                    faults.append(problem("layer_repeated", name, found=found))
                else:
                    layers[name] = _read(file, layer, name, faults)
    except (DataSourceError, DataLayerError, OSError, ValueError) as error:
        detail = str(error).partition(";")[0].replace(f"'{file}'", "it is").strip().rstrip(".")
        faults.append(problem("file_unreadable", str(file), detail=detail))
    if not has_errors(faults):
        found = listing(sorted(sources), most=20) or "no layers"
        absent = [name for name in ("junctions", "pipes") if not len(layers.get(name, ()))]
        problems.extend(problem("layer_missing", name, name, found=found) for name in absent)
    problems.extend(faults)
    return None if has_errors(faults) else layers


def _layer_files(path: Path) -> list[Path]:
    if not path.is_dir():
        return [path]
    files = sorted(file for file in path.iterdir() if file.suffix.lower() in LAYER_SUFFIXES)
    shapefiles = {file.stem for file in files if file.suffix.lower() == ".shp"}
    return [f for f in files if not (f.suffix.lower() == ".dbf" and f.stem in shapefiles)]


def _read(file: Path, layer: str | None, name: str, faults: list[Problem]) -> pd.DataFrame:
    if file.suffix.lower() == ".csv":
        text = read_text(file, faults) or "id"
        delimiter = max(",;\t", key=text.partition("\n")[0].count)
        table = pd.read_csv(
            io.StringIO(text), sep=delimiter, dtype=str, keep_default_na=False, index_col=False
        )
    else:
        table = gpd.read_file(file, layer=layer)
        # A GeoPackage may use the id as its row number, and then it is not among the fields.
        if "id" not in table and pyogrio.read_info(file, layer)["fid_column"].lower() == "id":
            table = gpd.read_file(file, layer=layer, fid_as_index=True).reset_index(names="id")
    table = table.rename(columns=lambda column: str(column).strip().lower())
    if file.suffix.lower() in DBF_SUFFIXES:
        table = table.rename(columns=full_field_names(name))
    return table.loc[:, ~table.columns.duplicated()]
