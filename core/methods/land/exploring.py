"""Tries tanks away from the junctions: on the terrain, and at the analyst's own points."""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from dataclasses import replace
from itertools import count
from math import inf
from typing import Literal

import numpy as np
from scipy.spatial import KDTree

from ...costs.prices import Prices
from ...spec.problems import Problem, problem
from ...spec.text import listing
from ..siting.brief import Sited
from ..siting.site import Site
from .grid import Band, Grid, grid_over
from .plots import REFUSED_BY, Land
from .surface import Junction, Places, Surface, Tap, survey
from .town_map import TownMap

Design = Callable[[Sequence[Site]], list[Sited]]

_MINIMA = 5
_APART_M, _APART_CELLS = 150.0, 3  # nearer than the greater of these, two places are one site
_RUNNERS_UP = 6
_NEXT_TO_CELLS = 2.5


class Explorer:
    def __init__(self, land: Land, prices: Prices, tried: Collection[str] | None = None) -> None:
        """`tried` names the junctions that will be explored from, if that is not all of them."""
        self._land, self._prices, self._tried = land, prices, tried
        self._found: list[Problem] = []
        self._taken = set(land.taken_ids)
        self._bands: dict[str, Band] = {}
        self._grid: Grid | None = None
        if land.rules.ground is not None and land.study["land.reach_m"]:
            self._grid = grid_over(land.rules.ground, land.study, self._found)
        # The user's names come first, so that none of ours takes one.
        self._own_ids = [self._unused(each.id) for each in land.own_sites]
        self._found += [
            problem("own_renamed", own.id, "land.points", own.place, name=name)
            for own, name in zip(land.own_sites, self._own_ids, strict=True)
            if name != own.id
        ]
        self._own_tried: set[int] = set()

    @property
    def problems(self) -> list[Problem]:
        """Whole only after the last segment, as it names the own points that none has taken."""
        return self._found + [
            problem("own_untried", self._own_ids[number], "land.points", own.place)
            for number, own in enumerate(self._land.own_sites)
            if number not in self._own_tried
        ]

    def explore(
        self, segment_id: str, designs: Sequence[Sited], design: Design, offset: float
    ) -> list[Sited]:
        """The designs away from the junctions of one segment, given those at its junctions.

        `offset` turns the segment's TAE into the whole network's, for the surface.
        """
        land, town = self._land, self._land.town
        if town is None:
            return []
        sites = {each.site.node: each.site for each in designs if each.site is not None}
        taps = _taps(town, designs)
        own = self._own_sites(
            segment_id, town, [s for s in sites.values() if s.node in town.rows], taps
        )
        refusals = [land.refusal(name) for name in sites] + [refusal for _, refusal in own]
        codes = {each.code for each in refusals if each}
        has_room = None in refusals
        found: list[Sited] = []
        if self._grid is not None and land.rules.ground is not None:
            surface = survey(land, land.rules.ground, self._grid, taps, self._prices, self._found)
            works = np.isfinite(surface.tae)
            self._bands[segment_id] = surface.cells[works], surface.tae[works] + offset
            codes, has_room = codes | surface.refused, has_room or surface.has_room
            found += self._best_places(surface, taps, design)
        if not has_room and (keys := [key for code, key in REFUSED_BY.items() if code in codes]):
            self._found.append(problem("land_none", segment_id, "segments", found=listing(keys)))
        refused = {site.id: replace(refusal, element=site.id) for site, refusal in own if refusal}
        for each in design([site for site, _ in own]) if own else ():
            reason = refused.get(_site_id(each))
            found.append(replace(each, reason=reason, shortfall=inf) if reason else each)
        return found

    def geotiff(self) -> bytes | None:
        """A band for each segment that was explored. None with no terrain."""
        if self._grid is None or not self._bands:
            return None
        return self._grid.geotiff(self._bands, self._land.crs)

    def _best_places(self, surface: Surface, taps: Sequence[Tap], design: Design) -> list[Sited]:
        cell_m = surface.grid.cell_m
        minima = surface.minima(_MINIMA, max(_APART_M, _APART_CELLS * cell_m))
        if not minima:
            return []
        # Where flows depend on head the surface is an estimate, so a neighbour may be better.
        runners_up = surface.next_to(minima[0], _RUNNERS_UP, _NEXT_TO_CELLS * cell_m)
        names = (f"site-{number}" for number in count(1))
        ids = [self._unused(next(n for n in names if n not in self._taken)) for _ in minima]
        sites = [
            _site(name, "terrain", surface.places, index, taps[surface.tap[index]])
            for name, index in zip(
                ids + [self._unused(ids[0]) for _ in runners_up], minima + runners_up, strict=True
            )
        ]
        designs = design(sites)
        # They are all one site to the analyst, so only the best is kept, under the first's name.
        rivals = {ids[0], *(site.id for site in sites[len(ids) :])}
        winner = min(
            (d for d in designs if _site_id(d) in rivals), key=lambda d: d.score, default=None
        )
        return [
            replace(each, site=replace(each.site, id=ids[0])) if each.site.id in rivals else each
            for each in designs
            if each.site and (each.site.id not in rivals or (winner and each.site == winner.site))
        ]

    def _own_sites(
        self, segment_id: str, town: TownMap, junctions: Sequence[Site], taps: Sequence[Tap]
    ) -> list[tuple[Site, Problem | None]]:
        """Those that this segment can serve within reach, and those that it is the nearest to."""
        own_sites = self._land.own_sites
        if not own_sites or not junctions:
            return []
        xy = np.array([each.place for each in own_sites])
        ground_m, per_m2 = np.array([(each.ground_m, each.land_per_m2) for each in own_sites]).T
        places, every = Places(xy, town.flatten(xy), ground_m, per_m2), np.arange(len(xy))
        flat_m = town.flatten(town.xy)
        rows = [town.rows[each.node] for each in junctions]
        gaps_m, nearest = KDTree(flat_m[rows]).query(places.flat_m)
        rivals = [town.rows[name] for name in self._tried or town.rows if name in town.rows]
        is_nearest = gaps_m <= KDTree(flat_m[rivals]).query(places.flat_m)[0]
        # A last row that is infinite and out of reach stands for no junction at all.
        none = np.full(len(xy), inf)
        tae = np.array([*(places.tae(tap, every, self._prices) for tap in taps), none])
        runs_m = np.array([*(places.run_m(tap, every) for tap in taps), none])
        in_reach = np.where(runs_m <= self._land.study["land.reach_m"], tae, inf)
        found = []
        for number, own in enumerate(own_sites):
            if np.isfinite(in_reach[:, number]).any():
                start = taps[int(in_reach[:, number].argmin())].site
            elif not is_nearest[number]:
                continue
            elif np.isfinite(tae[:, number]).any():
                start = taps[int(tae[:, number].argmin())].site
            else:  # it will not work, and its design is to say why
                start = (
                    taps[int(runs_m[:, number].argmin())].site
                    if taps
                    else junctions[nearest[number]]
                )
            name = self._own_ids[number]
            name = self._unused(f"{name}@{segment_id}") if number in self._own_tried else name
            self._own_tried.add(number)
            junction = Junction(start, town.xy[row := town.rows[start.node]], flat_m[row])
            found.append((_site(name, "own", places, number, junction), own.refusal))
        return found

    def _unused(self, wanted: str) -> str:
        names = (f"{wanted}_{number}" if number > 1 else wanted for number in count(1))
        self._taken.add(name := next(each for each in names if each not in self._taken))
        return name


def _taps(town: TownMap, designs: Sequence[Sited]) -> list[Tap]:
    flat_m = town.flatten(town.xy)
    return [
        Tap(each.site, town.xy[row], flat_m[row], each.response)
        for each in designs
        if each.site and each.response and (row := town.rows.get(each.site.node)) is not None
    ]


def _site(
    name: str, kind: Literal["terrain", "own"], places: Places, index: int, start: Junction
) -> Site:
    x, y = places.xy[index].tolist()
    main_m = float(places.main_m(start, np.array([index]))[0])
    ground_m, per_m2 = float(places.ground_m[index]), float(places.per_m2[index])
    return Site(name, start.site.node, ground_m, per_m2, kind, main_m, (x, y))


def _site_id(design: Sited) -> str:
    return design.site.id if design.site else ""
