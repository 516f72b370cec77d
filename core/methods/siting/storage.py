"""The size of a balancing tank that is filled at a set rate, and its level through the day."""

from __future__ import annotations

from dataclasses import dataclass
from math import pi, sqrt

import numpy as np

from ...hydraulics.project import Floats

LOWEST_LEVEL_M = 0.02  # EPANET shuts a tank that touches its floor


@dataclass(frozen=True)
class Reserve:
    """What a tank keeps below the water that it balances the day with."""

    outage_hours: float
    fire_m3: float = 0.0

    def volume_m3(self, mean_m3s: float) -> float:
        # The worst outage ends just as the tank would have been lowest anyway, so it takes all that
        # the pump would have delivered meanwhile.
        return mean_m3s * self.outage_hours * 3600 + self.fire_m3


@dataclass(frozen=True)
class Storage:
    inflows_m3s: Floats  # like the levels: at the start of each step, and at the end of the day
    balancing_m3: float
    emergency_m3: float
    diameter_m: float
    levels_m: Floats

    @property
    def volume_m3(self) -> float:
        return self.balancing_m3 + self.emergency_m3


def size_storage(
    demand_m3s: Floats, step_s: int, reserve: Reserve, depth_m: float, shape: Floats | None = None
) -> Storage | None:
    """Demand, and the inflow's shape if it is not steady, have one value for each step of a day.

    None if there is nothing to store.
    """
    mean_m3s = float(demand_m3s.mean())
    inflows_m3s = mean_m3s * (np.ones(len(demand_m3s)) if shape is None else shape)
    stored_m3 = np.concatenate([[0.0], np.cumsum(inflows_m3s - demand_m3s) * step_s])
    balancing_m3, emergency_m3 = float(np.ptp(stored_m3)), reserve.volume_m3(mean_m3s)
    if mean_m3s <= 0 or balancing_m3 + emergency_m3 < mean_m3s:
        return None
    area_m2 = (balancing_m3 + emergency_m3) / depth_m
    lowest_m = max(emergency_m3 / area_m2, LOWEST_LEVEL_M)
    levels_m = lowest_m + (stored_m3 - stored_m3.min()) / area_m2
    inflows_m3s = np.append(inflows_m3s, inflows_m3s[0])
    return Storage(inflows_m3s, balancing_m3, emergency_m3, sqrt(4 * area_m2 / pi), levels_m)
