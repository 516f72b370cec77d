"""The one place where a design is verified and priced: from the very text that will be written."""

from __future__ import annotations

from collections.abc import Container
from dataclasses import dataclass, field
from itertools import compress
from math import inf, pi

from wntr.network import WaterNetworkModel

from ..costs.prices import Cost, Prices
from ..costs.valuation import Valuation, tank_price, tower_m, value_assets
from ..hydraulics.fire import fires_at_peak
from ..hydraulics.limits import Inherited, Limits, mark_inherited, shortfall, violation, violations
from ..hydraulics.loadings import loading_margins
from ..hydraulics.project import EpanetError, Project
from ..hydraulics.quality import oldest_water_h
from ..hydraulics.simulation import Run, simulate, unsolvable
from ..network.inp import inp_text
from ..network.origin import origin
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
    # By junction, where the study limits them.
    fire_pressure_m: dict[str, float] = field(default_factory=dict)
    age_h: dict[str, float] = field(default_factory=dict)
    loadings: dict[str, list[Problem]] = field(default_factory=dict)  # see loading_margins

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
        known = {origin(wn).users_id("junctions", name): name for name in wn.junction_name_list}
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

    def assess(self, changes: Changes) -> Assessment:
        notes: list[Problem] = []
        model = applied(self.network, changes, notes)
        text = inp_text(model)
        run = simulate(text)
        fire_m, age_h = self._fire_pressures_m(text, run, changes), self._ages_h(text, run)
        loadings = self._loadings(text, run)
        short = (
            p for each in loadings.values() for p in each if p.values["value"] < p.values["limit"]
        )
        missed = self.missed(run, changes, fire_m, age_h) + mark_inherited(short, self.inherited)
        peaks = dict(zip(run.pump_ids, run.pump_flow_m3s.max(axis=0).clip(0).tolist(), strict=True))
        tanks = self._tank_prices(model, changes)
        assets = value_assets(model, self.prices, peaks, changes.new_links, tanks)
        cost = assets.yearly(self.prices, run.energy_cost_per_day, run.kwh_per_day)
        problems = missed + notes
        return Assessment(
            changes, model, text, run, problems, assets, cost, fire_m, age_h, loadings
        )

    def missed(
        self, run: Run, changes: Changes, fire_m: dict[str, float], age_h: dict[str, float]
    ) -> list[Problem]:
        limits, most_m = self.limits, self.prices.study["tank.max_tower_m"]
        found = [
            violation("tower_high", tank.node, "junctions", tank.tower_m, most_m)
            for tank in changes.tanks
            if tank.tower_m > most_m
        ]
        found += violations(run, limits, [pump.id for pump in changes.pumps if pump.is_steady])
        least_m = limits.fire.min_pressure_m if limits.fire else 0.0
        found += [
            violation("fire_pressure_low", name, "junctions", pressure_m, least_m)
            for name, pressure_m in fire_m.items()
            if pressure_m < least_m
        ]
        found += [
            violation("age_high", name, "junctions", hours, limits.max_age_h)
            for name, hours in age_h.items()
            if hours > limits.max_age_h
        ]
        # A new pump has the old one's id, and none of its excuses.
        excuses = {("pump_off_curve", pump.id) for pump in changes.pumps}
        return mark_inherited(found, {k: v for k, v in self.inherited.items() if k not in excuses})

    def _fire_pressures_m(self, text: str, run: Run, changes: Changes) -> dict[str, float]:
        if self.limits.fire is None:
            return {}
        with Project(text) as project:
            burning = fires_at_peak(project, run, self.limits, [pump.id for pump in changes.pumps])
            try:
                return {project.node_ids[each.hydrant]: float(each.pressure_m) for each in burning}
            except EpanetError as error:
                raise unsolvable(0, str(error)) from error

    def _loadings(self, text: str, run: Run) -> dict[str, list[Problem]]:
        if not self.limits.loadings:
            return {}
        with Project(text) as project:
            try:
                return loading_margins(project, run, self.limits, self.inherited)
            except EpanetError as error:
                raise unsolvable(int(run.times_s[run.peak]), str(error)) from error

    def _ages_h(self, text: str, run: Run) -> dict[str, float]:
        if self.limits.max_age_h == inf:
            return {}
        ages = zip(run.junction_ids, oldest_water_h(text).tolist(), strict=True)
        return dict(compress(ages, self.limits.is_customer(run)))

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
