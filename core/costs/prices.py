"""What assets cost to buy, and what a network costs a year."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from ..spec.display import L_PER_GAL, M_PER_FT
from ..spec.study import Study
from .catalogue import BUILT_IN, Catalogue

_MONTH_DAYS = (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)

# An asset's prices count as the user's own once any of these settings is given.
_PRICE_SETTINGS = {
    "pipes": ("pipes.catalogue",),
    "valves": ("valves.cost_fixed", "valves.cost_per_mm"),
    "tanks": ("tank.cost_fixed", "tank.cost_per_m3", "tank.cost_per_m3_per_m"),
    "pumps": ("pumps.cost_factor",),
}


@dataclass(frozen=True)
class Cost:
    """The first four are capital, and the rest are yearly."""

    pipes: float
    valves: float
    tanks: float
    pumps: float
    loan: float
    maintenance: float
    energy: float
    tae: float


@dataclass(frozen=True)
class Prices:
    study: Study
    catalogue: Catalogue = BUILT_IN

    @property
    def prices_existing_assets(self) -> bool:
        return bool(self.study.finance.basis == "new")

    @property
    def annuity(self) -> float:
        """The yearly repayment on a loan of one."""
        rate, years = self.study.finance.interest, self.study.finance.years
        return float(rate / (1 - (1 + rate) ** -years) if rate > 1e-9 else 1 / years)

    def valve(self, diameter_mm: float) -> float:
        study = self.study
        return float(study.valves.cost_fixed + study.valves.cost_per_mm * diameter_mm)

    def yearly_share(self, table: str) -> float:
        """The loan and upkeep of an asset, as a share of its price. `table` is the study's."""
        return float(self.annuity + self.study[f"{table}.maintenance"])

    @cached_property
    def bill_days(self) -> float:
        """How many of the design day's energy bills make a year's.

        With growth, that is the level yearly sum which is worth as much as the growing bills.
        """
        study = self.study
        seasons = study.demand.seasons or [1.0] * len(_MONTH_DAYS)
        days = float(sum(share * days for share, days in zip(seasons, _MONTH_DAYS, strict=True)))
        if not (growth := study.demand.growth):
            return days
        rate, years = study.finance.interest, range(study.finance.years)
        present = sum((1 + growth) ** year / (1 + rate) ** (year + 1) for year in years)
        return float(days * present * self.annuity)

    @property
    def co2_per_kwh(self) -> float:
        study = self.study
        return float(study.energy.co2_price_per_t * study.energy.co2_kg_per_kwh / 1000)

    def co2_t(self, kwh_per_day: float) -> float:
        """In a year."""
        return float(kwh_per_day * self.bill_days * self.study.energy.co2_kg_per_kwh / 1000)

    def plot(self, diameter_m: float, price_per_m2: Any) -> Any:
        """The land under a tank. Like `tank`, it takes one figure or an array of them."""
        return (diameter_m + 2 * self.study.land.margin_m) ** 2 * price_per_m2

    def tank(self, volume_m3: float, tower_m: Any) -> Any:
        study = self.study
        per_m3 = study.tank.cost_per_m3 + study.tank.cost_per_m3_per_m * tower_m
        return study.tank.cost_fixed + volume_m3 * per_m3

    def pump(self, duty_flow_m3s: float) -> float:
        study = self.study
        capacity_m3h = study.pumps.capacity_factor * duty_flow_m3s * 3600
        return float(study.pumps.cost_factor * capacity_m3h**study.pumps.cost_exponent)

    def station_pump(self, duty_flow_m3s: float, duty_head_m: float) -> float:
        """One pump of a station that is designed, where no catalogue gives its price."""
        study = self.study
        if study.station.cost_formula == "flow":
            return self.pump(duty_flow_m3s)
        flow_gpm, head_ft = 60_000 * duty_flow_m3s / L_PER_GAL, duty_head_m / M_PER_FT
        size = flow_gpm**study.station.flow_exponent * head_ft**study.station.head_exponent
        return float(study.station.cost_factor * size)

    def yearly(
        self,
        *,
        pipes: float,
        valves: float,
        tanks: float,
        pumps: float,
        energy_per_day: float,
        kwh_per_day: float = 0.0,
    ) -> Cost:
        study = self.study
        loan = self.annuity * (pipes + valves + tanks + pumps)
        maintenance = (
            pipes * study.pipes.maintenance
            + valves * study.valves.maintenance
            + tanks * study.tank.maintenance
            + pumps * study.pumps.maintenance
        )
        energy = (energy_per_day + self.co2_per_kwh * kwh_per_day) * self.bill_days
        tae = loan + maintenance + energy
        return Cost(pipes, valves, tanks, pumps, loan, maintenance, energy, tae)

    def present_cost(self, cost: Cost) -> float:
        """Capital, plus the running costs discounted over the term of the loan."""
        return cost.tae / self.annuity

    def indicative(self) -> list[str]:
        """The kinds of asset that are priced by built-in figures."""
        return [
            asset
            for asset, keys in _PRICE_SETTINGS.items()
            if not any(key in self.study.given for key in keys)
        ]
