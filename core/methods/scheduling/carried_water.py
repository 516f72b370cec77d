"""Sets a schedule beside the controls that it replaces, fairly."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...hydraulics.energy import Bill
from ...hydraulics.project import Floats
from ...hydraulics.results import HydraulicResults
from ...spec.units import DAY_S
from .problem import ScheduleProblem

LEAST_SAVING = 1e-4  # of the bill, for new controls to be had rather than the present ones


class CarriedWater(NamedTuple):
    """The water that a run takes from its tanks or leaves in them, and its worth for each day."""

    missing_m3: float
    missing_cost_per_day: float
    surplus_m3: float
    surplus_cost_per_day: float


def carried(problem: ScheduleProblem, run: HydraulicResults) -> CarriedWater:
    """The water that a run is short of or has over at its end, with its price."""
    columns = [run.tank_ids.index(each.id) for each in problem.tanks]
    gain_m3 = (run.tank_volume_m3[-1] - run.tank_volume_m3[0])[columns]
    per_day = _prices_per_m3(problem, run) * DAY_S / run.times_s[-1]
    missing_m3, surplus_m3 = (-gain_m3).clip(0), gain_m3.clip(0)
    return CarriedWater(
        *map(
            float, (missing_m3.sum(), missing_m3 @ per_day, surplus_m3.sum(), surplus_m3 @ per_day)
        )
    )


class FairCost(NamedTuple):
    """Sets any run beside that of the present controls, at one price for the water in each tank."""

    columns: list[int]  # of the problem's tanks, in a run
    per_m3: Floats
    co2_per_kwh: float
    usual_per_day: float
    present: Floats

    @classmethod
    def of(cls, problem: ScheduleProblem, present: HydraulicResults) -> FairCost:
        columns = [present.tank_ids.index(each.id) for each in problem.tanks]
        usual = problem.usual_cost * DAY_S / problem.horizon_s
        prices = _prices_per_m3(problem, present)
        cost = cls(columns, prices, problem.co2_per_kwh, usual, np.zeros(2))
        return cost._replace(present=cost.excess(present))

    def costs(self, bill: Bill, gain_m3: Floats, length_s: int) -> Floats:
        """As shares of the usual: a day's bill, and that less what a run's tanks gained."""
        paid = bill.cost_per_day + self.co2_per_kwh * bill.kwh_per_day
        worth = float(gain_m3[self.columns] @ self.per_m3) * DAY_S / length_s
        return np.asarray(np.array([paid, paid - worth]) / self.usual_per_day)

    def excess(self, run: HydraulicResults) -> Floats:
        """By how much those two costs of a run are above the present controls'."""
        costs = self.costs(run.bill, run.tank_gain_m3, int(run.times_s[-1]))
        return np.asarray(costs - self.present)


def _prices_per_m3(problem: ScheduleProblem, run: HydraulicResults) -> Floats:
    """By tank: what the run paid, on average, for a cubic metre at each station on the way to it.

    A zone that got none is charged what the dearest one paid.
    """
    paid = run.durations_s @ (run.pump_power_kw * run.price_per_kwh) / 3600
    costs = dict(zip(run.pump_ids, paid.tolist(), strict=True))
    passed_m3 = dict(
        zip(run.link_ids, abs(run.durations_s @ run.link_flow_m3s).tolist(), strict=True)
    )
    numbers = {zone.id: number for number, zone in enumerate(problem.zones)}
    mixing, paid_per_m3, is_fed = (
        np.eye(len(numbers)),
        np.zeros(len(numbers)),
        np.zeros(len(numbers), bool),
    )
    for number, zone in enumerate(problem.zones):
        if (whole_m3 := sum(passed_m3[link] for link, _ in zone.inlets)) < 1:
            continue
        is_fed[number] = True
        paid_per_m3[number] = sum(costs.get(name, 0.0) for name in zone.pumps) / whole_m3
        for link, upstream in zone.inlets:
            if upstream != zone.id:
                mixing[number, numbers[upstream]] -= passed_m3[link] / whole_m3
    prices = np.linalg.lstsq(mixing, paid_per_m3, rcond=None)[0]
    usual = problem.usual_cost * DAY_S / problem.horizon_s / problem.usual_m3
    usual = usual if run.price_per_kwh.any() else 0.0
    is_pumped = np.array([bool(zone.pumps) for zone in problem.zones])
    prices = np.where(is_fed | ~is_pumped, prices, prices.max() or usual)
    prices_by_tank = {
        tank: price
        for zone, price in zip(problem.zones, prices, strict=True)
        for tank in zone.tanks
    }
    return np.array([prices_by_tank.get(number, 0.0) for number in range(len(problem.tanks))])
