"""When to pump, where energy is cheaper at some hours: a larger pump and tank against the bill."""

from __future__ import annotations

from itertools import pairwise
from math import inf

import numpy as np
from scipy.optimize import linprog

from ...costs.prices import Prices
from ...hydraulics.project import KW_PER_M3S_M, Floats

LEAST_SHARE = 0.2  # of its peak flow, at which a pump still runs
# Peak flows, as multiples of the mean. The pump's price is taken as straight between them.
_PEAKS = np.geomspace(1, 8, 11)
_MOST_LEVELS = 6
_ENOUGH = 0.95  # of the greatest saving: no more levels of flow are added for the rest
_LEAST_SAVING = 1e-4  # as a share of what steady pumping costs


def cheap_hours_shape(
    demand_m3s: Floats,
    price_per_kwh: Floats,
    step_s: int,
    lift_m: float,
    efficiency: float,
    prices: Prices,
    steady: Floats | None = None,
) -> Floats | None:
    """The pumped flow in each step of a day, as a multiple of its mean. None if steady is best.

    `steady` is the flow to beat, and has none in the steps in which no pump may run.
    The lift is taken not to depend on the flow, so the caller must price the design that results.
    """
    if demand_m3s.mean() <= 0 or lift_m <= 0 or not np.ptp(price_per_kwh):
        return None
    steady = np.ones(len(demand_m3s)) if steady is None else steady
    day = _PumpingDay(demand_m3s, price_per_kwh, step_s, lift_m, efficiency, prices)
    ideal = day.cheapest(np.eye(len(steady))[:, steady > 0], 0, steady)
    ideal_saving = day.cost(steady) - day.cost(ideal)
    best, best_saving = None, _LEAST_SAVING * abs(day.cost(steady))
    if ideal_saving <= best_saving:
        return None
    shares = ideal / ideal.max()
    for count in range(1, _MOST_LEVELS + 1):
        # Steps of like flow now share one. A trickle is tried both as a stop and as a run.
        for stop_share in (LEAST_SHARE / 2, 1e-6):
            levels = np.ceil(shares * count - 1e-6).clip(1) * (shares > stop_share)
            groups = levels[:, None] == np.unique(levels[levels > 0])
            shape = day.cheapest(1.0 * groups, LEAST_SHARE, steady)
            if (saving := day.cost(steady) - day.cost(shape)) > best_saving:
                best, best_saving = shape, saving
        if best_saving >= _ENOUGH * ideal_saving:
            break
    return best


class _PumpingDay:
    """Yearly costs, of flows that are multiples of the mean demand."""

    def __init__(
        self,
        demand_m3s: Floats,
        price: Floats,
        step_s: int,
        lift_m: float,
        efficiency: float,
        prices: Prices,
    ) -> None:
        self._mean_m3s, self._prices = float(demand_m3s.mean()), prices
        self._lift_m, kw_per_m3s = lift_m, KW_PER_M3S_M * lift_m / efficiency
        self._drawn = np.cumsum(demand_m3s) / self._mean_m3s
        step_m3 = self._mean_m3s * step_s
        self._energy = (price + prices.co2_per_kwh) * kw_per_m3s * step_m3 / 3600 * prices.bill_days
        self._storage = prices.yearly_share("tank") * (prices.tank(step_m3, 0) - prices.tank(0, 0))

    def _pump(self, peak: float) -> float:
        price = self._prices.station(peak * self._mean_m3s, self._lift_m)
        return self._prices.yearly_share("pumps") * price

    def cost(self, shape: Floats) -> float:
        balancing = np.ptp(np.cumsum(shape) - self._drawn)
        return float(self._energy @ shape + self._storage * balancing + self._pump(shape.max()))

    def cheapest(self, groups: Floats, least_share: float, steady: Floats) -> Floats:
        """The cheapest flows, or else `steady`.

        `groups` has a column for each set of steps that share a flow. Other steps have none.
        The unknowns are those flows, their peak, and the most and the least that is in store.
        """
        steps, count = groups.shape
        pumped, each = np.cumsum(groups, axis=0), np.eye(count)
        rows = np.block(
            [
                [pumped, np.tile([0, -1, 0], (steps, 1))],
                [-pumped, np.tile([0, 0, 1], (steps, 1))],
                [each, np.tile([-1, 0, 0], (count, 1))],
                [-each, np.tile([least_share, 0, 0], (count, 1))],
            ]
        )
        limits = np.concatenate([self._drawn, -self._drawn, np.zeros(2 * count)])
        whole_day = [[*pumped[-1], 0, 0, 0]]
        shapes = [steady]
        for low, high in pairwise(_PEAKS):
            slope = (self._pump(high) - self._pump(low)) / (high - low)
            costs = [*self._energy @ groups, slope, self._storage, -self._storage]
            bounds = [*[(0, inf)] * count, (low, high), (-inf, inf), (-inf, inf)]
            solved = linprog(costs, rows, limits, whole_day, [steps], bounds, method="highs")
            if solved.success:
                shape = groups @ solved.x[:count].clip(0)
                shapes.append(shape / shape.mean())
        return min(shapes, key=self.cost)
