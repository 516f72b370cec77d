"""The cells of the TAE surface, and its GeoTIFF."""

from __future__ import annotations

import warnings
from collections.abc import Mapping
from dataclasses import dataclass
from math import ceil, pi, sqrt

import numpy as np
from pyproj import CRS

from ....land.ground import Ground
from ....spec.problems import Problem, problem
from ....spec.study import Study

NO_DATA = -9999.0
# The most cells in the grid, and the most pairs of a junction and a cell in its reach: where the
# spacing is left to us, and where the study gives it.
_QUICK, _LARGEST = (1e6, 4e6), (16e6, 100e6)

Band = tuple[np.ndarray, np.ndarray]  # the numbers of the cells that have a value, and the values


@dataclass(frozen=True)
class Grid:
    """Cells in the network's coordinates, with north up, numbered row by row."""

    corner: np.ndarray  # x and y at the top left
    step: np.ndarray  # the change of x with each column, and of y with each row
    shape: tuple[int, int]
    cell_m: float

    def centres(self, cells: np.ndarray) -> np.ndarray:
        rows, columns = np.divmod(cells, self.shape[1])
        return np.asarray(self.corner + (np.column_stack([columns, rows]) + 0.5) * self.step)

    def cells(self, xy: np.ndarray) -> np.ndarray:
        """The cell that each place is in, or -1."""
        columns, rows = np.floor((xy - self.corner) / self.step).T
        is_in = (rows >= 0) & (rows < self.shape[0]) & (columns >= 0) & (columns < self.shape[1])
        return np.where(is_in, rows * self.shape[1] + columns, -1).astype(int)

    def window(self, place: np.ndarray, margin: np.ndarray) -> tuple[slice, slice]:
        """The rows and columns that are within a margin, in x and y, of a place."""
        at, span = (place - self.corner) / self.step, abs(margin / self.step)
        first, last = np.floor(at - span).clip(0).astype(int), np.ceil(at + span).astype(int)
        return slice(first[1], last[1]), slice(first[0], last[0])

    def geotiff(self, bands: Mapping[str, Band], crs: CRS | None) -> bytes:
        import rasterio

        (x, y), (dx, dy) = self.corner, self.step
        with warnings.catch_warnings(action="ignore"), rasterio.MemoryFile() as memory:
            with memory.open(
                driver="GTiff",
                height=self.shape[0],
                width=self.shape[1],
                count=len(bands),
                dtype="float32",
                crs=crs.to_wkt() if crs else None,
                transform=rasterio.Affine(dx, 0, x, 0, dy, y),
                nodata=NO_DATA,
                compress="deflate",
                predictor=3,
                tiled=True,
                interleave="band",
                photometric="minisblack",  # three bands are not red, green and blue
            ) as file:
                for number, (name, (cells, values)) in enumerate(bands.items(), 1):
                    band = np.full(self.shape, NO_DATA, dtype=np.float32)
                    band.flat[cells] = values
                    file.write(band, number)
                    file.set_band_description(number, name)
            return bytes(memory.read())


def grid_over(ground: Ground, study: Study, problems: list[Problem]) -> Grid:
    """A grid over all in reach of a junction, on the terrain's own cells where it can be."""
    town, raster, reach_m = ground.town, ground.raster, study.land.reach_m
    unit_m = town.unit_m
    low, high = town.xy.min(axis=0) - reach_m / unit_m, town.xy.max(axis=0) + reach_m / unit_m
    asked_m = study.land.cell_m
    most_cells, most_pairs = _LARGEST if asked_m else _QUICK
    least_m = max(
        sqrt(((high - low) * unit_m).prod() / most_cells),
        reach_m * sqrt(pi * len(town.xy) / most_pairs),
    )
    dx, shear_x, x, shear_y, dy, y = raster.transform[:6]
    is_aligned = raster.is_in_network_crs and not shear_x and not shear_y
    if asked_m:
        cell_m = max(asked_m, ceil(least_m))
        if cell_m > asked_m:
            problems.append(problem("cells_too_many", "land.cell_m", cell_m=cell_m))
        size = cell_m / unit_m
    else:
        times = ceil(least_m / ground.cell_m)
        cell_m = times * ground.cell_m
        if times > 1:
            problems.append(problem("cells_coarser", "land.cell_m", cell_m=cell_m))
        size = times * np.abs([dx, dy]) if is_aligned else cell_m / unit_m
    anchor = np.array([x, y]) if is_aligned else low
    first, last = np.floor((low - anchor) / size), np.ceil((high - anchor) / size)
    columns, rows = (last - first).astype(int).tolist()
    corner = anchor + size * [first[0], last[1]]
    return Grid(corner, size * [1, -1], (rows, columns), cell_m)
