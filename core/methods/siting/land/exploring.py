"""Tries tanks away from the junctions: on the terrain, and at the analyst's own points."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import count
from math import inf

import numpy as np
from scipy.spatial import KDTree

from ....costs.prices import Prices
from ....land.plots import REFUSED_BY, Land
from ....land.site import Site
from ....land.town_map import TownMap
from ....spec.problems import Problem, problem
from ....spec.text import listing
from ..solver_inputs import Design, SiteDesign
from .confirming import best_places
from .grid import Band, Grid, grid_over
from .surface import MappedJunction, Places, Surface, Tap, survey


class LandExplorer:
    """The search for sites away from the junctions, one segment after another."""

    def __init__(self, land: Land, prices: Prices, tried: Collection[str] | None = None) -> None:
        """Explores from the junctions that are `tried`, or else from all."""
        self._land, self._prices, self._tried = land, prices, tried
        self._found: list[Problem] = []
        self._taken = set(land.taken_ids)
        self._bands: dict[str, Band] = {}
        self._grid: Grid | None = None
        if land.rules.ground is not None and land.study.land.reach_m:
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
        """What it has to say. Ask after the last segment, as it names the points that none took."""
        return self._found + [
            problem("own_untried", self._own_ids[number], "land.points", own.place)
            for number, own in enumerate(self._land.own_sites)
            if number not in self._own_tried
        ]

    def explore(
        self, segment_id: str, designs: Sequence[SiteDesign], design: Design, offset: float
    ) -> list[SiteDesign]:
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
        found: list[SiteDesign] = []
        if self._grid is not None and land.rules.ground is not None:
            surface = survey(land, land.rules.ground, self._grid, taps, self._prices, self._found)
            found += self._best_places(segment_id, surface, design)
            works = np.isfinite(surface.tae)
            self._bands[segment_id] = surface.cells[works], surface.tae[works] + offset
            codes, has_room = codes | surface.refused, has_room or surface.has_room
        if not has_room and (keys := [key for code, key in REFUSED_BY.items() if code in codes]):
            self._found.append(problem("land_none", segment_id, "segments", found=listing(keys)))
        refused = {site.id: replace(refusal, element=site.id) for site, refusal in own if refusal}
        for each in design([site for site, _ in own]) if own else ():
            reason = refused.get(each.site.id) if each.site else None
            found.append(replace(each, reason=reason, shortfall=inf) if reason else each)
        return found

    def geotiff(self) -> bytes | None:
        """A band for each segment that was explored. None with no terrain."""
        if self._grid is None or not self._bands:
            return None
        return self._grid.geotiff(self._bands, self._land.crs)

    def _best_places(self, segment_id: str, surface: Surface, design: Design) -> list[SiteDesign]:
        found = []
        for number, designs in enumerate(best_places(surface, design), 1):
            name = self._unused(f"{segment_id}-site-{number}")
            found += [replace(d, site=replace(d.site, id=name)) for d in designs if d.site]
        return found

    def _own_sites(
        self, segment_id: str, town: TownMap, junctions: Sequence[Site], taps: Sequence[Tap]
    ) -> list[tuple[Site, Problem | None]]:
        """The own sites that this segment can serve within reach, or is the nearest to."""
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
        in_reach = np.where(runs_m <= self._land.study.land.reach_m, tae, inf)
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
            junction = MappedJunction(start, town.xy[row := town.rows[start.node]], flat_m[row])
            found.append((places.site(name, "own", number, junction), own.refusal))
        return found

    def _unused(self, wanted: str) -> str:
        names = (f"{wanted}_{number}" if number > 1 else wanted for number in count(1))
        self._taken.add(name := next(each for each in names if each not in self._taken))
        return name


def _taps(town: TownMap, designs: Sequence[SiteDesign]) -> list[Tap]:
    flat_m = town.flatten(town.xy)
    return [
        Tap(each.site, town.xy[row], flat_m[row], each.response)
        for each in designs
        if each.site and each.response and (row := town.rows.get(each.site.node)) is not None
    ]
