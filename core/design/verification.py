"""The one place where a design is proved and priced: from the very text that will be written."""

from __future__ import annotations

from collections.abc import Container, Iterable, Mapping
from dataclasses import dataclass, field, replace
from math import inf
from typing import TYPE_CHECKING

import numpy as np
from wntr.network import WaterNetworkModel

from ..costs.prices import Cost, Prices
from ..costs.valuation import Valuation, resized_tank_price, value_assets
from ..hydraulics.energy import Bill
from ..hydraulics.project import Floats
from ..hydraulics.results import HydraulicResults
from ..hydraulics.simulator import refusing_unsolvable, simulate
from ..limits.checks import Check, shortfall, worst_by_element
from ..limits.limits import Limits
from ..limits.minutes import MinuteSteps, run_by_minute
from ..limits.proof import limited, measure, violations_of
from ..limits.simulation import Simulation
from ..network.inp import inp_text
from ..spec.limits import LIMITS, MET, MET_EXCEPT_EXISTING, MISSED, ON_THE_RUN, Scope
from ..spec.problems import Problem, problem
from .changes import Changes, applied
from .restrictions import Restrictions, pipes_laid
from .run_warnings import choked_links, full_speed_assumed
from .station_prices import price_pumps

if TYPE_CHECKING:
    from ..service.service import Service


@dataclass(frozen=True)
class Assessment:
    """A design, with its proof and its price."""

    verifier: Verifier
    changes: Changes
    model: WaterNetworkModel
    inp_text: str
    run: HydraulicResults
    assets: Valuation
    cost: Cost
    checks: list[Check]  # at the model's own steps
    minutes: MinuteSteps | None
    problems: list[Problem]  # what it misses, and notes on what its changes did
    # Once it is proved to the standard. Its cost is then that of the model's whole run.
    service: Service | None = None

    @property
    def whole(self) -> Assessment:
        """The design as it is written: on the model's own timeline, if it was proved there."""
        return self.service.whole if self.service else self

    @property
    def bill(self) -> Bill:
        return self.whole.run.bill

    @property
    def limits(self) -> Limits:
        return self.verifier.limits

    @property
    def violations(self) -> list[Problem]:
        return [each for each in self.problems if each.severity == "violation"]

    @property
    def inherited(self) -> list[Problem]:
        """The accepted misses that it keeps."""
        return [each for each in self.problems if each.severity == "inherited"]

    @property
    def feasible(self) -> bool:
        return not self.violations

    @property
    def status(self) -> str:
        return status_of(self.problems)

    @property
    def score(self) -> tuple[float, float]:
        """Its place in a ranking: the cheapest that is feasible first, or else the nearest."""
        return shortfall(self.problems), self.cost.tae

    def worst(self, code: str) -> dict[str, float]:
        """The worst value of a limited quantity, by element. Empty if it was not measured."""
        return worst_by_element(self.checks, code)

    @property
    def lowest_level_m(self) -> Floats:
        """By tank, at the model's own steps and at one-minute steps, if it was run at those."""
        lowest_m: Floats = self.run.tank_level_m.min(axis=0)
        if self.minutes and self.minutes.lowest_level_m is not None:
            lowest_m = np.minimum(lowest_m, self.minutes.lowest_level_m)
        return lowest_m

    def cost_of(self, prices: Prices, nodes: Container[str], links: Container[str]) -> Cost:
        """The cost of a part. The charge on the peak is shared as the energy is."""
        run = self.whole.run
        is_inside = [name in links for name in run.pump_ids]
        kwh = 24 * run.daily_mean(run.pump_power_kw)
        usage = 24 * run.daily_mean(run.pump_power_kw * run.price_per_kwh)
        charge = (run.bill.cost_per_day - usage.sum()) * kwh / (kwh.sum() or 1)
        per_day = float((usage + charge)[is_inside].sum())
        return self.assets.of(nodes, links).yearly(prices, per_day, float(kwh[is_inside].sum()))


def status_of(problems: Iterable[Problem]) -> str:
    """The outcome that these problems amount to."""
    severities = {each.severity for each in problems}
    return (
        MISSED
        if "violation" in severities
        else MET_EXCEPT_EXISTING
        if "inherited" in severities
        else MET
    )


@dataclass(frozen=True)
class Verifier:
    """Proves and prices changes to one network."""

    network: WaterNetworkModel
    prices: Prices
    limits: Limits
    restrictions: Restrictions = field(default_factory=Restrictions)
    patience: float = inf  # with a run that chatters, as the simulator takes it

    def sizing(self, pipes: Iterable[str]) -> Verifier:
        """The same, with these as the pipes whose size is chosen, even if a design keeps it."""
        return replace(self, limits=self.limits.sizing(pipes))

    def verify(
        self,
        changes: Changes,
        *,
        by_minute: bool | None = None,
        other_runs: bool = True,
        known: Mapping[str, HydraulicResults] | None = None,
    ) -> Assessment:
        """The assessment of these changes. Raises InputError if EPANET cannot run them.

        A design that sets controls is also run at one-minute steps, unless `by_minute` says
        otherwise. Without `other_runs`, fires, loadings and water quality are left for later.
        `known` are runs that were made already, by their text.
        """
        notes: list[Problem] = []
        model = applied(self.network, changes, notes)
        text = inp_text(model)
        run = (known or {}).get(text) or simulate(text, self.patience)
        notes += [*choked_links(run), *full_speed_assumed(model, self.limits)]
        assets = self.valued(model, changes, run)
        cost = assets.yearly(self.prices, run.bill.cost_per_day, run.bill.kwh_per_day)
        design = Assessment(self, changes, model, text, run, assets, cost, [], None, notes)
        by_minute = changes.operation is not None if by_minute is None else by_minute
        return self.judge(design, by_minute=by_minute, other_runs=other_runs)

    def judge(
        self, design: Assessment, *, by_minute: bool = False, other_runs: bool = True
    ) -> Assessment:
        """The same design under these limits. No load case is run a second time."""
        changes, limits = design.changes, limits_for(self.limits, design.changes)
        steady = [pump.id for pump in changes.pumps if pump.is_steady]
        simulation = Simulation(design.run, limits, design.inp_text, steady_pumps=steady)
        shown = (code for code, row in LIMITS.items() if row.is_always_shown)
        checks = measure(simulation, dict.fromkeys([*limited(limits, ON_THE_RUN), *shown]))
        for code in limited(limits, [Scope.OTHER_RUNS]):
            earlier = [each for each in design.checks if each.code == code]
            if code == "fire_pressure_low" and design.limits.fire != limits.fire:
                earlier = []  # it was put to other fires, such as the few that a search carries
            with refusing_unsolvable():
                checks += earlier or measure(simulation, [code] if other_runs else [])
        checks += self.restrictions.checks(changes, design.model, design.run, limits)
        checks += pipes_laid(self.prices.study.standard, self.network, changes, design.model)
        by_minute &= limits.holds_by_minute
        minutes = design.minutes or (run_by_minute(simulation) if by_minute else None)
        missed = violations_of(checks, limits)
        if minutes is not None:
            missed = _with_minutes(
                missed, violations_of([*checks, *minutes.checks], limits), minutes
            )
        others = [p for p in design.problems if p.code not in (*LIMITS, *_OF_MINUTES)]
        return replace(
            design, verifier=self, checks=checks, minutes=minutes, problems=missed + others
        )

    def valued(
        self, model: WaterNetworkModel, changes: Changes, run: HydraulicResults
    ) -> Valuation:
        """The price of each asset of a model that has these changes."""
        quoted = {pump.id: pump.price for pump in changes.station_pumps}
        quoted |= {name: p for (layer, name), p in changes.prices.items() if layer == "pumps"}
        pumps = price_pumps(model, run, self.prices, changes.new_links, quoted)
        return self.valued_with(model, changes, pumps)

    def valued_with(
        self, model: WaterNetworkModel, changes: Changes, pumps: dict[str, float]
    ) -> Valuation:
        """The same, given the prices of the pumps, which alone take a run."""
        tanks = self._tank_prices(changes)
        beside = {pipe.id: pipe.beside for pipe in changes.pipes}
        assets = value_assets(model, self.prices, pumps, changes.new_links, tanks, beside)
        for (layer, name), price in changes.prices.items():
            if layer != "pumps":
                getattr(assets, layer)[name] = price
        return assets

    def _tank_prices(self, changes: Changes) -> dict[str, float]:
        """The prices of the tanks that are built or resized, with any land."""
        prices = self.prices
        return {
            name: resized_tank_price(self.network, name, diameter_m, prices)
            for name, diameter_m in changes.tank_diameters_m.items()
        } | {
            tank.id: prices.round_tank(tank.diameter_m, tank.max_level_m, tank.tower_m)
            + prices.plot(tank.diameter_m, tank.land_per_m2)
            for tank in changes.tanks
        }


def limits_for(limits: Limits, changes: Changes) -> Limits:
    """The limits as they hold for what a design adds."""
    renewed = limits.unexcused(changes.new_links)
    existing = {key: v for key, v in limits.existing.items() if key[:2] not in renewed}
    limits = replace(limits, existing=existing).sizing(limits.sized | changes.new_links)
    if station := changes.station:
        limits = limits.with_station(changes.retired_pumps, station.like, station.largest_first)
    for pump in (pump for pump in changes.pumps if not pump.speeds):  # a station of its own
        twins = [twin.id for twin in changes.twins if twin.beside == pump.id]
        limits = limits.with_station([pump.old], pump.old, [pump.id, *twins])
    return limits.with_pumps_like({twin.id: twin.beside for twin in changes.twins})


_OF_MINUTES = ("minutes_missed", "minutes_unsolvable")


def _with_minutes(
    at_own_steps: list[Problem], at_both: list[Problem], minutes: MinuteSteps
) -> list[Problem]:
    """The misses at both lengths of step, and a warning of those at one-minute steps alone."""
    at_both = [*at_both, minutes.halt] if minutes.halt else at_both
    before, after = (
        sum(p.severity == "violation" for p in each) for each in (at_own_steps, at_both)
    )
    return (
        [*at_both, problem("minutes_missed", count=after - before)] if after > before else at_both
    )
