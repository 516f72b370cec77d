"""Looks over the layers in a file or a folder, and reads those that are wanted."""

from __future__ import annotations

import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from urllib.parse import quote

import geopandas as gpd
import pandas as pd
import pyogrio
from pyogrio.errors import DataLayerError, DataSourceError
from shapely import Point

from ...spec.bounds import MOST_ELEMENTS, MOST_LAYER_BYTES, MOST_ROWS, is_too_large
from ...spec.declared import RESULT_LAYERS
from ...spec.guess_fields import SAMPLE_ROWS, LayerSurvey
from ...spec.layers import LINK_LAYERS, NODE_LAYERS
from ...spec.numbers import read_column
from ...spec.problems import Problem, has_errors, problem
from ...spec.roles import LINE, POINT, POLYGON, ROLES, TABLE
from ...spec.stored_study import STUDY_CSV
from ...spec.text import listing, name_words
from ...spec.vocabulary import is_terrain_name
from ...user_files import read_sheet, split_source

_SHEETS = (".csv", ".xlsx")
_CONTAINERS = (".gpkg", ".sqlite", ".gdb")
LAYER_SUFFIXES = (*_CONTAINERS, ".shp", ".geojson", ".json", ".fgb", ".tab", ".dbf", *_SHEETS)
RASTER_SUFFIXES = (".tif", ".tiff", ".asc", ".vrt", ".img", ".hgt")
_COORDINATES = (
    (("x", "easting", "este", "coordx"), ("y", "northing", "norte", "coordy"), None),
    (("lon", "long", "longitude", "longitud"), ("lat", "latitude", "latitud"), "EPSG:4326"),
)
_SHAPES = {"Point": POINT, "LineString": LINE, "Curve": LINE, "Polygon": POLYGON}


@dataclass(frozen=True, eq=False)
class LayerFile(LayerSurvey):
    """A layer's survey, and where it is stored."""

    file: Path = Path()
    layer: str | None = None


def survey_layers(path: Path, problems: list[Problem]) -> list[LayerFile]:
    """In a folder, a file that cannot be read is only a warning: it may be no layer at all."""
    surveys: list[LayerFile] = []
    for file in _layer_files(path):
        found: list[Problem] = []
        if not is_too_large(file, file.stat().st_size, MOST_LAYER_BYTES, found):
            with _reading(file, found):
                surveys += _survey_file(file, found)
        for each in (each for each in found if each.severity == "error"):
            detail = each.values.get("detail")
            is_stray = file != path and detail
            problems.append(problem("file_skipped", file.name, detail=detail) if is_stray else each)
    return surveys


def read_layer(survey: LayerFile, role: str, problems: list[Problem]) -> pd.DataFrame | None:
    most = MOST_ELEMENTS if role in NODE_LAYERS + LINK_LAYERS else MOST_ROWS
    if survey.count > most:
        problems.append(problem("too_many", survey.name, count=survey.count, most=most))
        return None
    with _reading(survey.file, problems):
        return _read(survey.file, survey.layer, None, problems)
    return None


def read_source(key: str, source: str, problems: list[Problem]) -> pd.DataFrame | None:
    """The one layer that the setting `key` names, in the way that QGIS names a layer."""
    file, options = split_source(source)
    found: list[Problem] = []
    table = None
    if not file.exists():
        found.append(problem("file_missing", str(file)))
    elif not is_too_large(file, file.stat().st_size, MOST_LAYER_BYTES, found):
        with _reading(file, found):
            is_sheet = file.suffix.lower() in _SHEETS
            names = [file.stem] if is_sheet else [name for name, _ in _layers_in(file)]
            layer = _named_layer(key, names, options, found)
            if layer is not None:
                table = _read(file, layer, MOST_ROWS + 1, found)
    if table is not None and len(table) > MOST_ROWS:
        found.append(problem("too_many", file.name, count=len(table), most=MOST_ROWS))
    problems += found
    return None if has_errors(found) else table


def _named_layer(key: str, names: list[str], options: str, problems: list[Problem]) -> str | None:
    names = [name for name in names if name != "layer_styles"]  # where QGIS keeps them
    if not options and len(names) == 1:
        return names[0]
    for number, name in enumerate(names):
        if options.lower() in (f"|layername={name}".lower(), f"|layerid={number}"):
            return name
    code = "source_layer_unknown" if options else "source_layer_unnamed"
    problems.append(problem(code, key, value=options[1:], found=listing(names, 20) or "–"))
    return None


def lone_raster(path: Path) -> Path | None:
    files = path.iterdir() if path.is_dir() else ()
    rasters = [file for file in files if file.suffix.lower() in RASTER_SUFFIXES]
    rasters = [file for file in rasters if is_terrain_name(file.stem)]
    return rasters[0] if len(rasters) == 1 else None


@contextmanager
def _reading(file: Path, problems: list[Problem]) -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # GDAL's remarks on M values and file extensions
            yield
    except UnicodeDecodeError:
        problems.append(problem("layer_undecodable", file.name))
    except (DataSourceError, DataLayerError, OSError, ValueError) as error:
        detail = (
            str(error)
            .partition(";")[0]
            .replace(f"'{gdal_path(file)}'", "it is")
            .strip()
            .rstrip(".")
        )
        problems.append(problem("file_unreadable", str(file), detail=detail))


def _layer_files(path: Path) -> list[Path]:
    if not path.is_dir() or path.suffix.lower() in _CONTAINERS:
        return [path]
    files = sorted(file for file in path.iterdir() if file.suffix.lower() in LAYER_SUFFIXES)
    files = [file for file in files if file.name != STUDY_CSV]
    # WNTR gives each shapefile a folder of its name.
    files += [
        own for inner in sorted(path.iterdir()) if (own := inner / f"{inner.name}.shp").is_file()
    ]
    shapefiles = {file.stem for file in files if file.suffix.lower() == ".shp"}
    return [f for f in files if not (f.suffix.lower() == ".dbf" and f.stem in shapefiles)]


def _survey_file(file: Path, problems: list[Problem]) -> Iterator[LayerFile]:
    if file.suffix.lower() in _SHEETS:
        table = _read(file, None, None, problems)
        shape = POINT if isinstance(table, gpd.GeoDataFrame) else TABLE
        yield LayerFile(file.stem, shape, len(table), _samples(table), file=file)
        return
    layers = _layers_in(file)
    for layer, kind in layers:
        if len(layers) > 1 and layer in RESULT_LAYERS and layer not in ROLES:
            continue
        table = _read(file, layer, SAMPLE_ROWS, problems)
        count = len(table)
        if count == SAMPLE_ROWS:
            count = _info(file, layer, force_feature_count=True).get("features", count)
        drawn = table.geom_type.dropna() if isinstance(table, gpd.GeoDataFrame) else ()
        kind = drawn.mode()[0] if len(drawn) else kind or ""  # type: ignore[union-attr]
        shape = next((shape for word, shape in _SHAPES.items() if word in kind), TABLE)
        name, home = (file.stem, "") if len(layers) == 1 else (layer, str(file))
        yield LayerFile(name, shape, count, _samples(table), home, layer, file, layer)


def gdal_path(file: Path) -> str:
    """A path that pyogrio passes on as it is. It would take a ! for the way into an archive."""
    path = str(file.absolute())
    if "!" not in path or re.match("[A-Za-z]:", path):
        return path
    # It leaves a path of GDAL's own alone, and this one only leads back to the file.
    return f"/vsicached?file={quote(path)}"


def _layers_in(file: Path) -> Any:
    return pyogrio.list_layers(gdal_path(file))


def _info(file: Path, layer: str | None, **options: bool) -> dict[str, Any]:
    try:
        return dict(pyogrio.read_info(gdal_path(file), layer, **options))
    except UnicodeDecodeError:  # in the file's description, which is of no use to us
        return {}


def _samples(table: pd.DataFrame) -> dict[str, list[Any]]:
    return {
        name: [cell for cell in table[name].head(SAMPLE_ROWS).dropna().tolist() if cell != ""]
        for name in table.columns
        if name != "geometry"
    }


def _read(file: Path, layer: str | None, rows: int | None, problems: list[Problem]) -> pd.DataFrame:
    if file.suffix.lower() in _SHEETS:
        return _read_sheet(file, problems)
    # A GeoPackage may use the id as its row number, and then it is not among the fields.
    key = _info(file, layer).get("fid_column", "")
    is_named = key.lower() not in ("", "fid", "ogc_fid", "objectid", "standpipe_row")
    options = {"layer": layer, "max_features": rows, "fid_as_index": is_named}
    table = pyogrio.read_dataframe(gdal_path(file), on_invalid="fix", **options)
    return table.reset_index(names=key) if is_named and key not in table else table


def _read_sheet(file: Path, problems: list[Problem]) -> pd.DataFrame:
    sheet = read_sheet(file, problems)
    if sheet is None:
        return pd.DataFrame()
    headings, rows = sheet.split()
    width = len(headings)
    cells = [(row + [""] * width)[:width] for _, row in sheet.whole_rows(rows, width, problems)]
    table = pd.DataFrame(cells, columns=headings, dtype=object)
    table = table.loc[:, ~table.columns.duplicated()]
    if not re.search("curv|courbe", file.stem.lower()):  # whose x and y are no place
        table = _with_places(table)
    table.attrs["point_may_group"] = sheet.point_may_group
    return table


def _with_places(table: pd.DataFrame) -> pd.DataFrame:
    named = {"".join(name_words(name)): name for name in table.columns}
    for easts, norths, crs in _COORDINATES:
        axes = [next((named[w] for w in words if w in named), None) for words in (easts, norths)]
        if None not in axes:
            x, y = (
                [n if isinstance(n, float) else None for n in read_column(table[a].tolist())]
                for a in axes
            )
            points = [None if None in xy else Point(xy) for xy in zip(x, y, strict=True)]
            return gpd.GeoDataFrame(table.drop(columns=axes), geometry=points, crs=crs)
    return table
