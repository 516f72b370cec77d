"""Designs the best cells of a surface in full, as it is an estimate where flows depend on head."""

from __future__ import annotations

from collections.abc import Iterable
from math import inf

import numpy as np
import scipy  # which loads its parts as they are used

from ..solver_inputs import Design, SiteDesign
from .surface import Surface

_SITES = 5
_APART_M, _APART_CELLS = 150.0, 3  # nearer than the greater of these, two places are one site
_NEXT_TO_CELLS = 2.5
_BATCH, _MOST_BATCHES = 6, 8
_SAME_SHARE = 1e-6


def best_places(surface: Surface, design: Design) -> list[list[SiteDesign]]:
    """The designs at each of a few cells that are well apart, the best first.

    Every cell that is designed gets its true TAE on the surface.
    """
    tae, estimates, designed = surface.tae, surface.tae.copy(), dict[int, list[SiteDesign]]()

    def confirm(indexes: Iterable[int]) -> None:
        fresh = {str(index): int(index) for index in indexes if index not in designed}
        designed.update({index: [] for index in fresh.values()})
        taps = {index: surface.taps[surface.tap[index]] for index in fresh.values()}
        sites = [surface.places.site(name, "terrain", i, taps[i]) for name, i in fresh.items()]
        for each in design(sites):
            if each.site is not None:
                designed[fresh[each.site.id]].append(each)
        for index in fresh.values():
            if designs := designed[index]:  # there are none after a stop
                tae[index] = min(inf if each.reason else each.score[1] for each in designs)

    if not np.isfinite(tae).any():
        return []
    hollows = _apart(surface, _cheapest_first(tae, _is_hollow(surface)))
    is_next = _distances_m(surface, hollows[0]) <= _NEXT_TO_CELLS * surface.grid.cell_m
    confirm([*hollows, *_cheapest_first(tae, is_next)[: 1 + _BATCH]])
    for _ in range(_MOST_BATCHES):
        known = list(designed)
        # Any other cell's estimate may be as far out as one of these was.
        errors = abs(tae[known] - estimates[known])
        doubt = errors[np.isfinite(errors)].max(initial=0.0)
        is_rival = tae - doubt < tae[known].min() * (1 - _SAME_SHARE)
        is_rival[known] = False
        rivals = _cheapest_first(tae, is_rival)
        if not len(rivals):
            break
        confirm(rivals[:_BATCH])
    ranked = np.array(sorted(designed, key=lambda index: tae[index]))
    return [designed[index] for index in _apart(surface, ranked)]


def _is_hollow(surface: Surface) -> np.ndarray:
    rows, columns = (each - each.min() for each in np.divmod(surface.cells, surface.grid.shape[1]))
    image = np.full((rows.max() + 1, columns.max() + 1), inf)
    image[rows, columns] = surface.tae
    return np.asarray(
        surface.tae == scipy.ndimage.minimum_filter(image, 3, mode="nearest")[rows, columns]
    )


def _cheapest_first(tae: np.ndarray, is_wanted: np.ndarray) -> np.ndarray:
    chosen = np.flatnonzero(is_wanted & np.isfinite(tae))
    return chosen[np.argsort(tae[chosen], kind="stable")]


def _apart(surface: Surface, ranked: np.ndarray) -> list[int]:
    """The first few that are not near an earlier one."""
    apart_m = max(_APART_M, _APART_CELLS * surface.grid.cell_m)
    found: list[int] = []
    while len(ranked) and len(found) < _SITES:
        found.append(int(ranked[0]))
        ranked = ranked[_distances_m(surface, found[-1])[ranked] > apart_m]
    return found


def _distances_m(surface: Surface, index: int) -> np.ndarray:
    flat_m = surface.places.flat_m
    return np.asarray(np.hypot(*(flat_m - flat_m[index]).T))
