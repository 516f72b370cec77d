"""What a design would cost with its tank moved off its junction."""

from __future__ import annotations

from dataclasses import dataclass, replace
from math import inf

import numpy as np
from numpy.typing import ArrayLike

from ...costs.prices import Prices
from ...hydraulics.project import Floats


@dataclass(frozen=True)
class TankResponse:
    """How a design's cost answers to a move of its tank, which changes no flow.

    The arrays have a value for each step. Heads are those at the junction.
    """

    tae_less_tank: float  # without the tank and its plot
    volume_m3: float
    diameter_m: float
    main_cost_per_m: float
    head_m: Floats
    needed_m: Floats  # the least at which every pressure is met
    above_floor_m: Floats  # the water's depth, and the loss on the way to the tank
    loss_per_m: Floats  # in the main, towards the tank
    yearly_per_m: Floats  # what a metre more of head costs in energy
    is_floating: bool = False  # other tanks set its level, so it cannot stand any higher
    highest_m: Floats | float = inf  # the most head at which no pressure is too high

    @property
    def least_floor_m(self) -> float:
        """The lowest floor of a tank at the junction, whatever the ground."""
        return float((self.needed_m - self.above_floor_m).max())

    def at_least_floor(self) -> TankResponse:
        """The same, with its heads and their energy as they would be on that floor."""
        head_m = self.least_floor_m + self.above_floor_m
        energy = float((head_m - self.head_m) @ self.yearly_per_m)
        return replace(self, tae_less_tank=self.tae_less_tank + energy, head_m=head_m)

    def tae(
        self, prices: Prices, main_m: ArrayLike, ground_m: ArrayLike, land_per_m2: ArrayLike
    ) -> Floats:
        """The TAE at each of many places. Infinite where a tank cannot stand at its level."""
        main_m, ground_m = np.asarray(main_m, dtype=float), np.asarray(ground_m, dtype=float)
        above_floor_m = self.above_floor_m + main_m[:, None] * self.loss_per_m
        least_m = (self.needed_m - above_floor_m).max(axis=1)
        floor_m = np.maximum(least_m, ground_m)
        tower_m = floor_m - ground_m
        heads_m = floor_m[:, None] + above_floor_m
        energy = (heads_m - self.head_m) @ self.yearly_per_m
        tank = prices.tank(self.volume_m3, tower_m) + prices.plot(self.diameter_m, land_per_m2)
        capital = prices.yearly_share("tank") * tank
        capital += prices.yearly_share("pipes") * self.main_cost_per_m * main_m
        works = (tower_m <= prices.study.tank.max_tower_m) & (heads_m <= self.highest_m).all(axis=1)
        if self.is_floating:
            works &= ground_m <= least_m
        return np.where(works, self.tae_less_tank + capital + energy, np.inf)
