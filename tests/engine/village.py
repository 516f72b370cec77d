"""The example village, which comes with no source, given the well and pump of the tutorial."""

import shutil
from pathlib import Path

import geopandas as gpd
import shapely

EXAMPLE = Path(__file__).resolve().parents[2] / "examples/village"


def with_its_well(folder):
    shutil.copytree(EXAMPLE, folder := folder / "village")
    for name in ("pozo", "bomba"):
        place = gpd.GeoSeries([shapely.Point(401_670, 4_430_095)], crs=25830)
        place.to_file(folder / f"{name}.gpkg")
    return folder
