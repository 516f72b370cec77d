"""The one place where a design is verified and priced: from the very text that will be written."""

from __future__ import annotations

from collections.abc import Container, Mapping
from dataclasses import dataclass, field, replace
from math import pi

from wntr.network import WaterNetworkModel

from ..costs.prices import Cost, Prices
from ..costs.valuation import Valuation, tank_price, tower_m, value_assets
from ..hydraulics.further import Further, further_checks
from ..hydraulics.limits import Inherited, Limits, mark_inherited, shortfall, violation, violations
from ..hydraulics.minutes import MinuteCheck, check_minutes, with_minutes
from ..hydraulics.simulation import Run, simulate
from ..network.inp import inp_text
from ..network.origin import model_ids
from ..spec.problems import InputError, Problem, problem
from ..spec.study import Study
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
    further: Further = field(default_factory=Further)
    minutes: MinuteCheck | None = None  # of a schedule
    at_own_steps: list[Problem] = field(default_factory=list)  # what it misses without that check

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

    def cost_of(self, prices: Prices, nodes: Container[str], links: Container[str]) -> Cost:
        """The share of a part. The charge on the peak is shared as the energy is."""
        run = self.run
        mine = [name in links for name in run.pump_ids]
        kwh = 24 * run.daily_mean(run.pump_power_kw)
        usage = 24 * run.daily_mean(run.pump_power_kw * run.price_per_kwh)
        charge = (run.energy_cost_per_day - usage.sum()) * kwh / (kwh.sum() or 1)
        per_day = float((usage + charge)[mine].sum())
        return self.assets.of(nodes, links).yearly(prices, per_day, float(kwh[mine].sum()))


def study_limits(wn: WaterNetworkModel, study: Study, *, sizing: bool) -> Limits:
    hydrants = None
    if named := study["fire.nodes"]:
        known = model_ids(wn, "junctions")
        if unknown := [problem("fire_node_unknown", name) for name in named if name not in known]:
            raise InputError(unknown)
        hydrants = [known[name] for name in named]
    return Limits.of(study, sizing=sizing, hydrants=hydrants)


@dataclass(frozen=True)
class Assessor:
    network: WaterNetworkModel
    prices: Prices
    limits: Limits
    inherited: Inherited = field(default_factory=dict)
    pump_prices: Mapping[str, float] = field(
        default_factory=dict
    )  # in place of the usual formula's

    def assess(self, changes: Changes, *, by_minute: bool = True) -> Assessment:
        """Only a schedule is run `by_minute`, and one that is to be returned always is."""
        notes: list[Problem] = []
        model = applied(self.network, changes, notes)
        text = inp_text(model)
        run = simulate(text)
        driven = [pump.id for pump in changes.pumps]
        driven += [pump.id for pump in changes.station_pumps if pump.speeds]
        further = further_checks(text, run, self.limits, self.inherited, driven)
        minutes = check_minutes(text, run, self.limits) if self.limits.duty and by_minute else None
        peaks = dict(zip(run.pump_ids, run.pump_flow_m3s.max(axis=0).clip(0).tolist(), strict=True))
        assets = self.valued(model, changes, peaks)
        cost = assets.yearly(self.prices, run.energy_cost_per_day, run.kwh_per_day)
        found = Assessment(changes, model, text, run, notes, assets, cost, further, minutes)
        return self.judged_again(found)

    def valued(
        self, model: WaterNetworkModel, changes: Changes, peaks_m3s: dict[str, float]
    ) -> Valuation:
        pumps = {**self.pump_prices, **{pump.id: pump.price for pump in changes.station_pumps}}
        tanks = self._tank_prices(model, changes)
        assets = value_assets(model, self.prices, peaks_m3s, changes.new_links, tanks, pumps)
        for (layer, name), price in changes.prices.items():
            getattr(assets, layer)[name] = price
        return assets

    def judged_again(self, found: Assessment) -> Assessment:
        """With no new run, as where more has come to be inherited."""
        missed = own = self.missed(found.run, found.changes, found.further)
        if found.minutes is not None:
            missed = with_minutes(own, found.minutes, self.inherited)
        notes = [p for p in found.problems if p.severity == "info"]
        return replace(found, problems=missed + notes, at_own_steps=own)

    def missed(self, run: Run, changes: Changes, further: Further) -> list[Problem]:
        limits, most_m = self.limits, self.prices.study["tank.max_tower_m"]
        found = [
            violation("tower_high", tank.node, "junctions", tank.tower_m, most_m)
            for tank in changes.tanks
            if tank.tower_m > most_m
        ]
        found += violations(run, limits, [pump.id for pump in changes.pumps if pump.is_steady])
        found += further.violations(limits)
        # A new pump has the old one's id, and none of its excuses.
        excuses = {("pump_off_curve", pump.id) for pump in changes.pumps}
        return mark_inherited(found, {k: v for k, v in self.inherited.items() if k not in excuses})

    def _tank_prices(self, model: WaterNetworkModel, changes: Changes) -> dict[str, float]:
        prices, built = self.prices, {}
        for tank in changes.tanks:
            depth_m = tank.max_level_m - prices.study["tank.freeboard_m"]
            built[tank.id] = prices.tank(pi / 4 * tank.diameter_m**2 * depth_m, tank.tower_m)
            built[tank.id] += prices.plot(tank.diameter_m, tank.land_per_m2)
        for name in () if prices.prices_existing_assets else changes.tank_diameters_m:
            # The added volume is priced as a tank of its own beside the old one.
            more = tank_price(model, name, prices) - tank_price(self.network, name, prices)
            built[name] = more + prices.tank(0, tower_m(model, name, prices.study))
        return built
