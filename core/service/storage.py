"""The water that each zone holds for an emergency, and how much of it a design must keep."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import compress

import numpy as np
from wntr.network import WaterNetworkModel

from ..hydraulics.project import Floats
from ..hydraulics.results import HydraulicResults
from ..limits.checks import violation
from ..spec.problems import Problem
from ..spec.units import HOUR_S
from .comparing import in_run

_KEPT_SHARE = 0.98  # a pump that switches a little later leaves a tank a little lower


@dataclass(frozen=True)
class ZoneStorage:
    """The tanks of a part of the network between its pumps. Only water that can be drawn counts."""

    nodes: frozenset[str]
    tanks: tuple[str, ...]
    demands_m3s: Mapping[str, float]  # the mean of each customer
    least_m3: float  # that its tanks hold together at any time
    capacity_m3: float
    reserve_m3: float  # for an outage and a fire

    @property
    def demand_m3s(self) -> float:
        return sum(self.demands_m3s.values())

    @property
    def kept_m3(self) -> float:
        """What a design must always hold in this zone."""
        return min(self.least_m3, self.reserve_m3)


def zone_storage(
    wn: WaterNetworkModel,
    run: HydraulicResults,
    parts: Iterable[Collection[str]],
    levels_m: Floats,
    outage_hours: float,
    fire_m3: float,
) -> list[ZoneStorage]:
    """That of each part. `levels_m` are by instant and tank, of any run of the model."""
    means_m3s = zip(run.junction_ids, run.mean_demand_m3s.tolist(), strict=True)
    demands_m3s = {name: mean for name, mean in compress(means_m3s, run.has_demand) if mean > 0}
    zones = []
    for nodes in parts:
        drawn_m3s = {name: demands_m3s[name] for name in sorted(nodes) if name in demands_m3s}
        tanks, held_m3, capacity_m3 = [], np.zeros(len(levels_m)), 0.0
        for column, name in enumerate(run.tank_ids):
            if name in nodes:
                tank = wn.get_node(name)
                dead_m3 = tank.get_volume(tank.min_level)
                held_m3 += tank.get_volume(levels_m[:, column]) - dead_m3
                capacity_m3 += tank.get_volume(tank.max_level) - dead_m3
                tanks.append(name)
        reserve_m3 = HOUR_S * outage_hours * sum(drawn_m3s.values()) + fire_m3
        least_m3 = max(0.0, float(held_m3.min()))
        zones.append(
            ZoneStorage(frozenset(nodes), (*tanks,), drawn_m3s, least_m3, capacity_m3, reserve_m3)
        )
    return zones


def storage_lost(before: Sequence[ZoneStorage], after: Sequence[ZoneStorage]) -> list[Problem]:
    """The zones that hold less than their customers had, up to the reserve, or have less room.

    A design may join zones or part them, so each customer brings its share of its old zone's.
    """
    shares = {
        name: np.minimum([zone.least_m3, zone.capacity_m3], zone.reserve_m3) * m3s / total_m3s
        for zone, total_m3s in ((zone, zone.demand_m3s) for zone in before)
        for name, m3s in zone.demands_m3s.items()
    }
    old_tanks = {name: zone.tanks for zone in before for name in zone.demands_m3s}
    missed = []
    for zone in after:
        had_m3 = sum((shares[name] for name in zone.demands_m3s if name in shares), np.zeros(2))
        needs_m3 = np.minimum(had_m3, zone.reserve_m3).tolist()
        for held_m3, needed_m3 in zip((zone.least_m3, zone.capacity_m3), needs_m3, strict=True):
            if held_m3 < _KEPT_SHARE * needed_m3:
                gone = (tank for name in zone.demands_m3s for tank in old_tanks.get(name, ()))
                lost = violation("storage_lost", (*zone.tanks, *gone)[0], held_m3, needed_m3)
                missed.append(in_run(lost, "storage", aim=needed_m3))
                break
    return missed


def storage_hours(zones: Sequence[ZoneStorage]) -> float | None:
    """The least that all the zones hold, in hours of their mean demand."""
    demand_m3s = sum(zone.demand_m3s for zone in zones)
    return sum(zone.least_m3 for zone in zones) / demand_m3s / HOUR_S if zones else None
