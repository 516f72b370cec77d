"""Reads a raster's values at places given in the network's coordinates."""

from __future__ import annotations

import re
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import scipy  # which loads its parts as they are used
from pyproj import CRS, Transformer
from pyproj.exceptions import ProjError

from ...spec.problems import InputError, problem
from ...spec.units import unit_named

_COLOUR_BANDS = 3
_TILE = 1024  # cells; a country's terrain model is read only where the network is


@dataclass(frozen=True)
class Raster:
    """Its first band. It holds no file open, and raises InputError if the file cannot be read."""

    path: Path
    crs: CRS | None
    transform: Any  # from column and row to its own coordinates
    shape: tuple[int, int]
    unit: str | None  # the length that it says its values are in
    is_picture: bool
    _move: Transformer | None  # None if it is taken to share the network's system

    @classmethod
    def open(cls, path: Path, network_crs: CRS | None) -> Raster:
        if not path.exists():
            raise InputError([problem("file_missing", str(path))])
        with _opened(path) as file:
            crs = CRS(file.crs.to_wkt()) if file.crs else None
            move = None
            if crs is not None and network_crs is not None and crs != network_crs:
                move = Transformer.from_crs(network_crs, crs, always_xy=True)
            stated = (file.units[0] or "").lower()
            unit = "ft" if re.search("f[oe]*t", stated) else unit_named(stated, "length")
            is_picture = file.count >= _COLOUR_BANDS
            return cls(path, crs, file.transform, file.shape, unit, is_picture, move)

    @property
    def is_in_network_crs(self) -> bool:
        return self._move is None

    def cells(self, xy: np.ndarray) -> np.ndarray:
        """Rows and columns, counted from its corner and not rounded."""
        x, y = xy.T
        if self._move is not None:
            # pyproj would take an array of one for a number.
            x, y = (each[:-1] for each in self._move.transform(*np.vstack([xy, [0, 0]]).T))
        a, b, c, d, e, f = (~self.transform)[:6]
        with np.errstate(invalid="ignore"):  # a place that its system cannot show is infinite
            return np.array([d * x + e * y + f, a * x + b * y + c])

    def values(self, xy: np.ndarray) -> np.ndarray:
        """Of the cell that each place is in. NaN where there is none."""
        return self.sample(
            xy, lambda grid, at: scipy.ndimage.map_coordinates(grid, at, order=0, mode="nearest")
        )

    def sample(
        self, xy: np.ndarray, pick: Callable[[np.ndarray, np.ndarray], np.ndarray]
    ) -> np.ndarray:
        """`pick` is given a tile, and rows and columns that are whole at a cell's centre."""
        cells = self.cells(xy)
        found = np.full(len(xy), np.nan)
        is_inside = ((cells >= 0) & (cells <= np.reshape(self.shape, (2, 1)))).all(axis=0)
        inside = np.flatnonzero(is_inside)
        if not len(inside):
            return found
        tiles = cells[:, inside].astype(int) // _TILE
        keys = tiles[0] * (tiles[1].max() + 1) + tiles[1]
        order = np.argsort(keys, kind="stable")
        with _opened(self.path) as file:
            for group in np.split(order, np.flatnonzero(np.diff(keys[order])) + 1):
                corner = np.maximum(tiles[:, group[0]] * _TILE - 1, 0)
                window = np.column_stack([corner, np.minimum(corner + _TILE + 2, self.shape)])
                grid = file.read(1, window=tuple(map(tuple, window.tolist())), masked=True)
                grid = grid.astype(float).filled(np.nan) * file.scales[0] + file.offsets[0]
                here = inside[group]
                found[here] = pick(grid, cells[:, here] - corner[:, None] - 0.5)
        return found


@contextmanager
def _opened(path: Path) -> Iterator[Any]:
    import rasterio  # it loads a second GDAL, which most runs do not need

    try:
        with warnings.catch_warnings(action="ignore"), rasterio.open(path) as file:
            yield file
    except (rasterio.errors.RasterioError, ProjError, IndexError) as error:
        detail = str(error.__cause__ or error).rstrip(".")
        raise InputError([problem("file_unreadable", str(path), detail=detail)]) from error
