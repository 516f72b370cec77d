"""A segment's TAE with its tank in each cell of the terrain, joined to the best junction."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from scipy.ndimage import minimum_filter

from ...costs.prices import Prices
from ...spec.problems import Problem
from ..siting.site import Response, Site
from .grid import Grid
from .ground import Ground
from .plots import Land

_CHUNK = 2048  # places priced at once, which keeps the arrays of places × steps small
_SLACK = 1.05  # a unit of x or y is not equally long all over a town


@dataclass(frozen=True)
class Junction:
    site: Site
    xy: np.ndarray
    flat_m: np.ndarray


@dataclass(frozen=True)
class Tap(Junction):
    """One that a tank's main can start from."""

    response: Response


@dataclass(frozen=True)
class Places:
    xy: np.ndarray
    flat_m: np.ndarray
    ground_m: np.ndarray
    per_m2: np.ndarray

    def run_m(self, start: Junction, chosen: np.ndarray) -> np.ndarray:
        return np.asarray(np.hypot(*(self.flat_m[chosen] - start.flat_m).T))

    def main_m(self, start: Junction, chosen: np.ndarray) -> np.ndarray:
        rise_m = self.ground_m[chosen] - start.site.ground_m
        return np.asarray(np.hypot(self.run_m(start, chosen), rise_m))

    def tae(self, tap: Tap, chosen: np.ndarray, prices: Prices) -> np.ndarray:
        return np.concatenate(
            [
                tap.response.tae(prices, self.main_m(tap, i), self.ground_m[i], self.per_m2[i])
                for i in np.array_split(chosen, len(chosen) // _CHUNK + 1)
            ]
        )


@dataclass(frozen=True)
class Surface:
    """The arrays have a value for each cell near the segment where a tank may stand."""

    grid: Grid
    cells: np.ndarray
    places: Places
    tae: np.ndarray  # infinite where no tank works
    tap: np.ndarray  # the index of the best
    has_room: bool  # one of them is in reach
    refused: frozenset[str]  # the codes of what rules other cells out

    def minima(self, most: int, apart_m: float) -> list[int]:
        """The lowest cells that have no lower neighbour, and are well apart. The best is first."""
        if not len(self.cells):
            return []
        rows, columns = (each - each.min() for each in np.divmod(self.cells, self.grid.shape[1]))
        image = np.full((rows.max() + 1, columns.max() + 1), np.inf)
        image[rows, columns] = self.tae
        lowest = minimum_filter(image, 3, mode="nearest")[rows, columns]
        left = self._cheapest_first(self.tae == lowest)
        found: list[int] = []
        while len(left) and len(found) < most:
            found.append(int(left[0]))
            left = left[self._distances_m(left[0])[left] > apart_m]
        return found

    def next_to(self, index: int, most: int, within_m: float) -> list[int]:
        near = self._cheapest_first(self._distances_m(index) <= within_m)
        return [int(each) for each in near[near != index][:most]]

    def _cheapest_first(self, is_wanted: np.ndarray) -> np.ndarray:
        chosen = np.flatnonzero(is_wanted & np.isfinite(self.tae))
        return chosen[np.argsort(self.tae[chosen], kind="stable")]

    def _distances_m(self, index: int) -> np.ndarray:
        return np.asarray(np.hypot(*(self.places.flat_m - self.places.flat_m[index]).T))


def survey(
    land: Land,
    ground: Ground,
    grid: Grid,
    taps: Sequence[Tap],
    prices: Prices,
    problems: list[Problem],
) -> Surface:
    reach_m = land.study["land.reach_m"]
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
    return Surface(grid, cells, places, least, best, has_room, frozenset(codes) - {""})


def _places_in(cells: np.ndarray, grid: Grid, land: Land) -> np.ndarray:
    """Their centres. But an allowed plot that is smaller than a cell may hold no centre."""
    xy = grid.centres(cells)
    if (allowed := land.rules.allowed) is not None and len(cells):
        plots = shapely.get_coordinates(shapely.point_on_surface(allowed.shapes))
        at = np.searchsorted(cells, homes := grid.cells(plots)).clip(max=len(cells) - 1)
        at, plots = at[cells[at] == homes], plots[cells[at] == homes]
        is_missed = ~allowed.covers(xy[at])
        xy[at[is_missed]] = plots[is_missed]
    return xy
