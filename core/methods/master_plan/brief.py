"""All that a worker needs to search for a master plan."""

from __future__ import annotations

from dataclasses import dataclass
from math import inf

import numpy as np
from numpy.typing import NDArray

from ...costs.prices import Cost, Prices
from ...hydraulics.editing import TankShape
from ...hydraulics.project import Floats
from ...limits.limits import Existing, Limits
from .space import Space


@dataclass(frozen=True, eq=False)
class Terms:
    """What a design is held to and measured by."""

    prices: Prices
    limits: Limits
    inherited: Existing
    is_customer: NDArray[np.bool_]
    demands_m3s: Floats  # by junction, the day's mean
    peak_s: int
    step_s: int  # of the search

    def levels_m(self, name: str, shape: TankShape) -> tuple[float, float]:
        """Between which a tank must stay through the day."""
        if self.limits.duty and name in self.limits.duty.levels_m:
            return self.limits.duty.levels_m[name]
        study, depth_m = self.prices.study, shape.most_m - shape.least_m
        reserve, room = study.schedule.reserve, study.design.headroom
        return (
            min(shape.least_m + reserve * depth_m, shape.start_m) if reserve else -inf,
            max(shape.most_m - room * depth_m, shape.start_m) if room else inf,
        )


@dataclass(frozen=True, eq=False)
class Brief:
    space: Space
    terms: Terms
    texts: dict[bool, str]  # by form: a model with all that may be built
    standing: Cost  # the capital of what is not decided on
    seconds: float  # that a rating takes on a usual machine, by the size of the network
