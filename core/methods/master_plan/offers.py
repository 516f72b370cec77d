"""What may be built, and at what price."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from math import floor, pi, sqrt
from typing import NamedTuple

import numpy as np

from ...costs.prices import Prices
from ...design.plant_sizes import PlantSizes
from ...hydraulics.friction import conveyance
from ...hydraulics.project import Floats
from ...hydraulics.tank_guard import TankShape

# With no floors given, the top of a new tank may be this far from the head at its junction.
TOP_OFFSETS_M = np.arange(-12.0, 13.0)


class PipeWork(NamedTuple):
    """What is done to a pipe. Of a parallel or a riser, the size is the new pipe's."""

    kind: str  # a key of spec.methods.master_plan.messages.WORKS; blank leaves it as it is
    diameter_m: float
    roughness: float
    price: float


@dataclass(frozen=True)
class PipeOffer:
    """A pipe that is decided on, and the works that may be done to it."""

    id: str
    parallel_id: str  # blank if it may have none
    present: PipeWork  # with the price that it has as it stands
    works: tuple[PipeWork, ...]
    formula: str

    def carried(self, work: PipeWork) -> float:
        """The conveyance between the pipe's ends after that work."""
        old, new = (float(conveyance(self.formula, *w[1:3])) for w in (self.present, work))
        return old + new if work.kind == "parallel" else new

    def price(self, work: PipeWork) -> float:
        """The price of that work, and of the old pipe if it stays."""
        return work.price + self.present.price if work.kind in ("parallel", "line") else work.price

    @cached_property
    def ladder(self) -> tuple[PipeWork, ...]:
        """The works than which no other carries more for less, from the cheapest."""
        rungs: list[PipeWork] = []
        for work in sorted(self.works, key=lambda w: (self.price(w), -self.carried(w))):
            if not rungs or self.carried(work) > self.carried(rungs[-1]) * (1 + 1e-6):
                rungs.append(work)
        return tuple(rungs)


class PlannedTank(NamedTuple):
    """A new tank, as a plan builds it."""

    node: str
    volume_m3: float  # to its brim
    floor_m: float
    diameter_m: float
    depth_m: float
    least_m: float
    riser: PipeWork


@dataclass(frozen=True, eq=False)
class TankOffer:
    """A tank that may be built. Its genes are site, volume, shape, emergency, floor and riser."""

    id: str
    riser_id: str
    sites: tuple[str, ...]
    grounds_m: Floats  # by site
    heads_m: Floats
    volumes_m3: tuple[float, ...]
    prices: tuple[float, ...]  # none: by the formula
    shapes: tuple[float, ...]
    emergency: tuple[float, ...]
    floors_m: tuple[float, ...]  # none: by TOP_OFFSETS_M
    risers: tuple[PipeWork, ...]
    max_tower_m: float
    start_share: float
    has_listed_volumes: bool  # else they were chosen to suit the network
    sizes: PlantSizes

    @property
    def counts(self) -> list[int]:
        """How many values each of its genes has."""
        lists = self.volumes_m3, self.shapes, self.emergency, self.floors_m or TOP_OFFSETS_M
        return [1 + len(self.sites), *map(len, lists), len(self.risers)]

    @cached_property
    def stand_in(self) -> PlannedTank:
        """The tank that stands shut in the search's model while none is built."""
        return self.sited([1, 0, 0, 0, 0, 0])

    def tank(self, genes: list[int]) -> PlannedTank | None:
        """The tank of these genes, or None if they give it no site."""
        return self.sited(genes) if genes[0] else None

    def sited(self, genes: list[int]) -> PlannedTank:
        """The tank of genes that give it a site."""
        site, volume, shape, emergency, level, riser = genes
        volume_m3, ground_m = self.volumes_m3[volume], float(self.grounds_m[site - 1])
        diameter_m = round((4 * volume_m3 * self.shapes[shape] / pi) ** (1 / 3), 2)
        diameter_m = self.sizes.rounded_m(diameter_m)
        parts = 10 if self.sizes.is_buildable else 1000  # of a metre, to which a depth is given
        depth_m = max(floor(parts * volume_m3 / (pi / 4 * diameter_m**2)), 1) / parts
        if self.floors_m:
            floor_m = self.floors_m[level]
        else:
            floor_m = round(float(self.heads_m[site - 1] + TOP_OFFSETS_M[level]) - depth_m, 2)
            if self.sizes.is_buildable:
                floor_m = ground_m + self.sizes.rounded_m(floor_m - ground_m)
        floor_m = min(max(floor_m, ground_m), ground_m + self.max_tower_m)
        least_m = round(self.emergency[emergency] * depth_m, 3)
        sizes = volume_m3, floor_m, diameter_m, depth_m, least_m
        return PlannedTank(self.sites[site - 1], *sizes, self.risers[riser])

    def shape(self, tank: PlannedTank) -> TankShape:
        start_m = tank.least_m + self.start_share * (tank.depth_m - tank.least_m)
        start_m = min(round(start_m, 3), tank.depth_m)
        return TankShape(tank.floor_m, start_m, tank.least_m, tank.depth_m, tank.diameter_m)

    def tower_m(self, tank: PlannedTank) -> float:
        return round(tank.floor_m - float(self.grounds_m[self.sites.index(tank.node)]), 6)

    def price(self, tank: PlannedTank, prices: Prices) -> float:
        if self.prices:
            return self.prices[self.volumes_m3.index(tank.volume_m3)]
        return prices.round_tank(tank.diameter_m, tank.depth_m, self.tower_m(tank))


class GrowthOffer(NamedTuple):
    """The volumes that a tank which is there may gain. The first is none."""

    id: str
    shape: TankShape
    volumes_m3: tuple[float, ...]
    prices: tuple[float, ...]
    is_quoted: bool  # the prices are the decision's own

    def price(self, volume_m3: float) -> float:
        return self.prices[self.volumes_m3.index(volume_m3)]


def widened_m(shape: TankShape, volume_m3: float) -> float:
    """The diameter at which a tank holds so much more."""
    return sqrt(shape.diameter_m**2 + 4 / pi * volume_m3 / shape.most_m)


class PumpOffer(NamedTuple):
    """The twins that a pump which is there may get."""

    beside: str
    ids: tuple[str, ...]  # of those that may be added, in their order
    price: float
    is_quoted: bool  # the price is the decision's own


class Offers(NamedTuple):
    """All that a study allows to be built."""

    pipes: tuple[PipeOffer, ...]
    tanks: tuple[TankOffer, ...]
    growths: tuple[GrowthOffer, ...]
    pumps: tuple[PumpOffer, ...]
