"""Makes village/: Valmora, an invented village, as a utility's GIS might hold it.

There is a pipe shapefile with Spanish fields and the usual drafting faults, the buildings, and a
terrain model in another coordinate system. Nothing in it is a hydraulic model. Run it with the
engine's Python: .venv/bin/python examples/make_village.py
"""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import rasterio
import shapely
from pyproj import Transformer
from shapely import LineString, MultiLineString, affinity

CRS = "EPSG:25830"
ORIGIN = (402_000.0, 4_430_000.0)
SEED = 3
WELL = (-330.0, 95.0)  # where the tutorial puts the source


def ground_m(x: Any, y: Any) -> Any:
    hill = 26 * np.exp(-((np.hypot(x - 1080, y - 720) / 220) ** 2))
    return 560 + 0.008 * x + 0.004 * y + 1.2 * np.sin(x / 170) * np.cos(y / 140) + hill


def warp(xy: np.ndarray) -> np.ndarray:
    """Streets are never straight."""
    x, y = xy.T
    return np.column_stack([x + 0.00025 * (y - 240) ** 2, y + 28 * np.sin(x / 210)])


def mains() -> list[tuple[Any, int, str, int | None]]:
    """Each street is one line, so most pipes meet in the middle of another."""

    def street(*places: tuple[float, float]) -> LineString:
        return shapely.transform(LineString(places).segmentize(20), warp)

    high_street = street((-260, 140), (-120, 240), (0, 240), (840, 240))
    lane = list(street((840, 240), (840, 480), (900, 560), (1000, 600), (1040, 690)).coords)
    return [
        (high_street, 200, "FD", 1998),
        (street((0, 240), (0, 480), (840, 480)), 150, "FC", 1974),
        (street((0, 240), (0, 0), (720, 0)), 110, "PVC", 1989),
        (street((120, 0), (120, 240)), 90, "PVC", 1989),
        (street((120, 240), (120, 479.7)), 90, "PVC", 1991),  # it stops short
        (street((240, 0), (240, 240.3)), 80, "FG", 1956),  # it overshoots
        (street((240, 240), (240, 480)), 80, "FG", None),
        (street((360, 0), (360, 480)), 100, "FC", 1974),  # it passes under the high street
        (street((480, 0), (480, 240)), 90, "PEAD", 2011),
        (street((480, 240), (480, 480), (480, 620)), 90, "PEAD", 2011),
        (
            MultiLineString([street((600, 0), (600, 240)), street((600, 480), (600, 600))]),
            75,
            "PE",
            2004,
        ),
        (street((600, 240), (600, 480)), 90, "PVC", 1995),
        (street((720, 0), (720, 240)), 110, "PVC", 1989),
        (street((720, 240), (720, 400)), 63, "PE", 2016),
        (street((240, 0), (240, -140), (480, -140), (480, 0)), 75, "PE", 2019),
        (street((240, 480), (240, 610), (100, 640)), 63, "PE", 2008),
        (street((840, 240), (980, 200), (1060, 90)), 75, "PVC", 1995),
        (LineString(lane[:13]), 150, "FD", 2002),
        (LineString([lane[12], *lane[12:17]]), 150, "FD", 2002),  # a vertex twice
        (LineString(lane[16:23]), 150, "FD", 2002),
        (LineString(lane[22:]), 150, "FD", 2002),
        (LineString([lane[3], lane[3]]), 150, "FD", 2002),  # a slip of the mouse
        (street((-200, 480), (-120, 560)), 80, "FG", 1948),  # long since cut off
        (None, 90, "PVC", None),
    ]


def buildings(streets: list[Any], rng: np.random.Generator) -> list[dict[str, Any]]:
    everything, rows = shapely.union_all(streets), []
    for line in shapely.get_parts(streets):
        for along_m in np.arange(14, line.length - 8, 17):
            here, ahead = (np.array(line.interpolate(along_m + step).coords[0]) for step in (0, 1))
            east, north = ahead - here
            for side in (-1, 1):
                x, y = here + side * 15 * np.array([-north, east])
                house = shapely.box(x - 6, y - 4.5, x + 6, y + 4.5)
                house = affinity.rotate(house, np.arctan2(north, east), use_radians=True)
                is_central = np.hypot(x - 400, y - 250) < 260
                is_clear = everything.distance(house) > 8 and not any(
                    house.intersects(row["geometry"]) for row in rows
                )
                if x > -40 and is_clear and rng.random() < (0.95 if is_central else 0.6):
                    people = rng.integers(6, 30) if is_central else rng.integers(1, 7)
                    rows.append({"HABITANTES": people, "geometry": house})
    return rows


def write_terrain(path: Path) -> None:
    """In degrees, as downloaded terrain models are."""
    cell, to_degrees = 1 / 7200, Transformer.from_crs(CRS, 4258, always_xy=True)
    west, north = np.round(to_degrees.transform(ORIGIN[0] - 500, ORIGIN[1] + 950), 4)
    columns, rows = np.meshgrid(np.arange(165) + 0.5, np.arange(85) + 0.5)
    x, y = to_degrees.transform(west + columns * cell, north - rows * cell, direction="INVERSE")
    levels = ground_m(x - ORIGIN[0], y - ORIGIN[1]).round(1).astype("float32")
    options = {"crs": "EPSG:4258", "dtype": "float32", "nodata": -9999, "compress": "deflate"}
    grid = rasterio.Affine(cell, 0, west, 0, -cell, north)
    with rasterio.open(path, "w", "GTiff", 165, 85, 1, transform=grid, **options) as raster:
        raster.write(levels, 1)


def main(folder: Path) -> None:
    folder.mkdir(exist_ok=True)
    shapes, sizes, materials, years = zip(*mains(), strict=True)
    codes = [f"T-{number:03d}" for number in range(1, len(shapes) + 1)]
    fields = {"CODIGO": codes, "DN": sizes, "MATERIAL": materials, "ANO_INST": years}
    pipes = gpd.GeoDataFrame(fields, geometry=list(shapes)).astype({"ANO_INST": "Int32"})
    houses = gpd.GeoDataFrame(buildings(list(shapes[:17]), np.random.default_rng(SEED)))
    for name, layer in (("tuberias", pipes), ("edificios", houses)):
        layer.geometry = shapely.transform(layer.geometry, lambda xy: (xy + ORIGIN).round(3))
        options = {"DBF_DATE_LAST_UPDATE": "2026-01-01", "RESIZE": "YES"}
        layer.set_crs(CRS).to_file(folder / f"{name}.shp", layer_options=options)
    write_terrain(folder / "terreno.tif")
    (folder / "standpipe_study.csv").write_bytes(b"id,value\nfinance.basis,upgrade\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).with_name("village"))
