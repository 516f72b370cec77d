"""The one place where a design is verified and priced: from the very text that will be written."""

from __future__ import annotations

from dataclasses import dataclass, field

from wntr.network import WaterNetworkModel

from ..costs.prices import Cost, Prices
from ..costs.valuation import Valuation, value_assets
from ..hydraulics.limits import Inherited, Limits, mark_inherited, shortfall, violations
from ..hydraulics.simulation import Run, simulate
from ..network.inp import inp_text
from ..spec.problems import Problem
from .changes import Changes, applied


@dataclass(frozen=True)
class Assessment:
    changes: Changes
    model: WaterNetworkModel
    inp_text: str
    run: Run
    problems: list[Problem]
    assets: Valuation
    cost: Cost

    @property
    def violations(self) -> list[Problem]:
        return [found for found in self.problems if found.severity == "violation"]

    @property
    def feasible(self) -> bool:
        return not self.violations

    @property
    def score(self) -> tuple[float, float]:
        """The cheapest design that meets the limits sorts first; failing that, the nearest."""
        return shortfall(self.problems), self.cost.tae


@dataclass(frozen=True)
class Assessor:
    network: WaterNetworkModel
    prices: Prices
    limits: Limits
    inherited: Inherited = field(default_factory=dict)

    def assess(self, changes: Changes) -> Assessment:
        notes: list[Problem] = []
        model = applied(self.network, changes, notes)
        text = inp_text(model)
        run = simulate(text)
        steady = [pump.id for pump in changes.pumps if pump.is_steady]
        missed = mark_inherited(violations(run, self.limits, steady), self.inherited)
        peaks = dict(zip(run.pump_ids, run.pump_flow_m3s.max(axis=0).clip(0).tolist(), strict=True))
        new_tanks = [tank.id for tank in changes.tanks]
        assets = value_assets(model, self.prices, peaks, changes.new_links, new_tanks)
        cost = assets.yearly(self.prices, run.energy_cost_per_day)
        return Assessment(changes, model, text, run, missed + notes, assets, cost)
