"""Times `standpipe convert` on a city of bare pipes, buildings and terrain, at two sizes."""

from __future__ import annotations

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import geopandas as gpd
import numpy as np
import rasterio
import shapely

CRS, CORNER, BLOCK_M = "EPSG:32633", np.array([500_000.0, 5_000_000.0]), 80.0


def draw_city(folder: Path, pipes: int) -> None:
    """A grid of bent pipes. Some miss their corners, and one street in ten is one long line."""
    rng, side = np.random.default_rng(1), round((pipes / 2) ** 0.5) + 6
    corners = np.mgrid[:side, :side].reshape(2, -1).T * BLOCK_M
    last_m = (side - 1) * BLOCK_M
    is_main = corners[:, 1] % (10 * BLOCK_M) == 0
    east, north = corners[(corners[:, 0] < last_m) & ~is_main], corners[corners[:, 1] < last_m]
    starts = np.vstack([east, north])
    ends = np.vstack([east + np.array([BLOCK_M, 0]), north + np.array([0, BLOCK_M])])
    ends += rng.uniform(-0.15, 0.15, ends.shape) * (rng.random((len(ends), 1)) < 0.1)
    bends = (starts + ends) / 2 + rng.uniform(-4, 4, ends.shape)
    mains = [
        shapely.LineString(CORNER + np.array([(0, y), (last_m, y)]))
        for y in np.unique(corners[is_main, 1])
    ]
    lines = [*mains, *shapely.linestrings(CORNER + np.stack([starts, bends, ends], axis=1))][:pipes]
    fields = {
        "DN": rng.choice([100, 150, 200, 300], len(lines)),
        "material": rng.choice(["PVC", "DI", "CI"], len(lines)),
        "year": rng.integers(1950, 2020, len(lines)),
    }
    gpd.GeoDataFrame(fields, geometry=lines, crs=CRS).to_file(folder / "mains.gpkg")
    x, y = (CORNER + rng.uniform(0, last_m, (2 * pipes, 2))).T
    houses = {"residents": rng.integers(1, 7, len(x)), "geometry": shapely.box(x, y, x + 10, y + 8)}
    gpd.GeoDataFrame(houses, crs=CRS).to_file(folder / "buildings.gpkg")
    source = {"head": [150.0], "geometry": [shapely.Point(CORNER)]}
    gpd.GeoDataFrame(source, crs=CRS).to_file(folder / "source.gpkg")
    cells = int(last_m / 10) + 20
    levels = (50 + np.add.outer(np.arange(cells), np.arange(cells)) / 100).astype("float32")
    grid = rasterio.Affine(10, 0, CORNER[0] - 100, 0, -10, CORNER[1] + last_m + 100)
    with rasterio.open(
        folder / "dem.tif", "w", "GTiff", cells, cells, 1, CRS, grid, "float32"
    ) as dem:
        dem.write(levels, 1)


def measure(pipes: int) -> float:
    with tempfile.TemporaryDirectory() as folder:
        (city := Path(folder, "city")).mkdir()
        draw_city(city, pipes)
        command = [Path(sys.executable).with_name("standpipe"), "convert", city, "--out", folder]
        began = time.perf_counter()
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - began
        if status:
            raise RuntimeError("the city was refused")
        summary = json.loads(Path(folder, "summary.json").read_text())
    print(
        f"{pipes:,} pipes and {2 * pipes:,} buildings: {seconds:.1f} s, {summary['seconds']:.1f} s "
        f"of it after start-up; {usage.ru_maxrss / 1024:,.0f} MB. {summary['verdict']['message']}"
    )
    return float(summary["seconds"])


if __name__ == "__main__":
    small_s, large_s = measure(10_000), measure(100_000)
    print(f"Ten times the size takes {large_s / small_s:.1f} times as long")
