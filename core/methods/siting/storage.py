"""The size of a balancing tank that is filled at a steady rate, and its level through the day."""

from __future__ import annotations

from dataclasses import dataclass
from math import pi, sqrt

import numpy as np

from ...hydraulics.project import Floats

_LOWEST_LEVEL_M = 0.02  # EPANET shuts a tank that touches its floor


@dataclass(frozen=True)
class Storage:
    inflow_m3s: float
    balancing_m3: float
    emergency_m3: float
    diameter_m: float
    levels_m: Floats  # at the start of each step, and at the end of the day


def size_storage(
    demand_m3s: Floats, step_s: int, outage_hours: float, depth_m: float
) -> Storage | None:
    """`demand_m3s` has one value for each step of a day. None if there is nothing to store."""
    inflow_m3s = float(demand_m3s.mean())
    stored_m3 = np.concatenate([[0.0], np.cumsum(inflow_m3s - demand_m3s) * step_s])
    balancing_m3 = float(np.ptp(stored_m3))
    # The worst outage ends just as the tank would have been lowest anyway, so it takes all that
    # the pump would have delivered meanwhile.
    emergency_m3 = inflow_m3s * outage_hours * 3600
    if inflow_m3s <= 0 or balancing_m3 + emergency_m3 < inflow_m3s:
        return None
    area_m2 = (balancing_m3 + emergency_m3) / depth_m
    lowest_m = max(emergency_m3 / area_m2, _LOWEST_LEVEL_M)
    levels_m = lowest_m + (stored_m3 - stored_m3.min()) / area_m2
    return Storage(inflow_m3s, balancing_m3, emergency_m3, sqrt(4 * area_m2 / pi), levels_m)
