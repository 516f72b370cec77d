"""A segment's TAE with its tank in each cell of the terrain, joined to the best junction."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np
import shapely

from ....costs.prices import Prices
from ....land.ground import Ground
from ....land.plots import Land
from ....land.site import Site
from ....spec.problems import Problem
from ..tank_response import TankResponse
from .grid import Grid

_CHUNK = 2048  # places priced at once, which keeps the arrays of places × steps small
_SLACK = 1.05  # a unit of x or y is not equally long all over a town


@dataclass(frozen=True)
class MappedJunction:
    """A junction with its place, in the network's coordinates and in metres."""

    site: Site
    xy: np.ndarray
    flat_m: np.ndarray


@dataclass(frozen=True)
class Tap(MappedJunction):
    """A junction that a tank's main can start from."""

    response: TankResponse


@dataclass(frozen=True)
class Places:
    """Places for a tank, in arrays with a value for each."""

    xy: np.ndarray
    flat_m: np.ndarray
    ground_m: np.ndarray
    per_m2: np.ndarray

    def run_m(self, start: MappedJunction, chosen: np.ndarray) -> np.ndarray:
        return np.asarray(np.hypot(*(self.flat_m[chosen] - start.flat_m).T))

    def main_m(self, start: MappedJunction, chosen: np.ndarray) -> np.ndarray:
        rise_m = self.ground_m[chosen] - start.site.ground_m
        return np.asarray(np.hypot(self.run_m(start, chosen), rise_m))

    def site(
        self, name: str, kind: Literal["terrain", "own"], index: int, start: MappedJunction
    ) -> Site:
        x, y = self.xy[index].tolist()
        main_m = float(self.main_m(start, np.array([index]))[0])
        ground_m, per_m2 = float(self.ground_m[index]), float(self.per_m2[index])
        return Site(name, start.site.node, ground_m, per_m2, kind, main_m, (x, y))

    def tae(self, tap: Tap, chosen: np.ndarray, prices: Prices) -> np.ndarray:
        return np.concatenate(
            [
                tap.response.tae(prices, self.main_m(tap, i), self.ground_m[i], self.per_m2[i])
                for i in np.array_split(chosen, len(chosen) // _CHUNK + 1)
            ]
        )


@dataclass(frozen=True)
class Surface:
    """The TAE in each cell near a segment where a tank may stand."""

    grid: Grid
    cells: np.ndarray
    places: Places
    tae: np.ndarray  # infinite where no tank works
    taps: Sequence[Tap]
    tap: np.ndarray  # the index of the best
    has_room: bool  # one of them is in reach
    refused: frozenset[str]  # the codes of what rules other cells out


def survey(
    land: Land,
    ground: Ground,
    grid: Grid,
    taps: Sequence[Tap],
    prices: Prices,
    problems: list[Problem],
) -> Surface:
    reach_m = land.study.land.reach_m
    margin = _SLACK * reach_m / ground.town.unit_m
    windows = [grid.window(tap.xy, margin) for tap in taps]
    is_near = np.zeros(grid.shape, dtype=bool)
    for window in windows:
        is_near[window] = True
    cells = np.flatnonzero(is_near)
    xy = _places_in(cells, grid, land)
    ground_m = ground.levels_m(xy)
    cells, xy, ground_m = (each[~np.isnan(ground_m)] for each in (cells, xy, ground_m))
    codes = land.rules.broken(xy)[0]
    cells, xy, ground_m = (each[codes == ""] for each in (cells, xy, ground_m))
    places = Places(xy, ground.town.flatten(xy), ground_m, land.prices.at(xy, problems))

    index = np.full(grid.shape, -1, dtype=np.int32)
    index.flat[cells] = np.arange(len(cells))
    least, best, has_room = np.full(len(cells), np.inf), np.zeros(len(cells), dtype=int), False
    for number, (tap, window) in enumerate(zip(taps, windows, strict=True)):
        near = index[window][index[window] >= 0]
        near = near[places.run_m(tap, near) <= reach_m]
        if len(near):
            has_room = True
            tae = places.tae(tap, near, prices)
            is_better = tae < least[near]
            least[near[is_better]], best[near[is_better]] = tae[is_better], number
    return Surface(grid, cells, places, least, taps, best, has_room, frozenset(codes) - {""})


def _places_in(cells: np.ndarray, grid: Grid, land: Land) -> np.ndarray:
    """The cells' centres, or a point in an allowed plot that is too small to hold one."""
    xy = grid.centres(cells)
    if (allowed := land.rules.allowed) is not None and len(cells):
        plots = shapely.get_coordinates(shapely.point_on_surface(allowed.shapes))
        at = np.searchsorted(cells, homes := grid.cells(plots)).clip(max=len(cells) - 1)
        at, plots = at[cells[at] == homes], plots[cells[at] == homes]
        is_missed = ~allowed.covers(xy[at])
        xy[at[is_missed]] = plots[is_missed]
    return xy
