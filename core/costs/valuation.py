"""The price of each asset in a model."""

from __future__ import annotations

from collections.abc import Collection, Container, Mapping
from dataclasses import dataclass
from functools import cache
from math import sqrt
from typing import TYPE_CHECKING, Any

import numpy as np

from ..hydraulics.project import KW_PER_M3S_M
from ..hydraulics.pump_curves import Point, duty_point
from ..spec.problems import Problem, problem
from ..spec.products import PLACEHOLDER_M, Product
from ..spec.study import Study
from ..spec.text import listing
from .prices import Cost, Prices

if TYPE_CHECKING:
    from wntr.network import WaterNetworkModel

# An .inp file does not say where the ground is under a tank. A pipe this short is taken for a
# riser, and the junction at its foot for the ground.
_LONGEST_RISER_M = 100.0


@dataclass(frozen=True)
class Valuation:
    """The price of each asset, by id. On the upgrade basis, what stays as it is has none."""

    pipes: dict[str, float]
    valves: dict[str, float]
    tanks: dict[str, float]
    pumps: dict[str, float]

    def yearly(self, prices: Prices, energy_per_day: float, kwh_per_day: float) -> Cost:
        totals = {kind: sum(assets.values(), 0.0) for kind, assets in vars(self).items()}
        return prices.yearly(**totals, energy_per_day=energy_per_day, kwh_per_day=kwh_per_day)

    def of(self, nodes: Container[str], links: Container[str]) -> Valuation:
        """The part that has these nodes and links."""

        def among(assets: dict[str, float], names: Container[str]) -> dict[str, float]:
            return {name: cost for name, cost in assets.items() if name in names}

        pipes, valves, pumps = (
            among(each, links) for each in (self.pipes, self.valves, self.pumps)
        )
        return Valuation(pipes, valves, among(self.tanks, nodes), pumps)


def value_assets(
    wn: WaterNetworkModel,
    prices: Prices,
    pumps: dict[str, float],
    new_links: Collection[str] = (),
    built_tanks: Mapping[str, float] | None = None,
    beside: Mapping[str, str] | None = None,
) -> Valuation:
    """The price of each asset, on the study's basis.

    `pumps` are priced already, by `price_pumps`, as that takes a run.
    `built_tanks` prices those that are new or enlarged, as the model does not say what they took.
    A new pipe has the prices of the one that it lies `beside`, and one with no size yet has none.
    """

    def charged(assets: dict[str, float], new: Collection[str]) -> dict[str, float]:
        everything = prices.prices_existing_assets
        return {name: cost if everything or name in new else 0.0 for name, cost in assets.items()}

    sizes_m = np.array([pipe.diameter for _, pipe in wn.pipes()])
    per_m = prices.catalogue.cost_per_m(sizes_m * 1000) * (sizes_m >= PLACEHOLDER_M)
    listed = pipe_products(wn, prices)
    pipes = {
        name: float((listed[name].cost_per_m if name in listed else cost) * pipe.length)
        for (name, pipe), cost in zip(wn.pipes(), per_m, strict=True)
    }
    for name in pipes if prices.pipe_factors else ():
        place = (beside or {}).get(name, name)
        pipes[name] *= float(prices.pipe_factor(place, wn.get_link(name).diameter * 1000))
    valves = {name: prices.valve(valve.diameter * 1000) for name, valve in wn.valves()}
    tanks = {name: tank_price(wn, name, prices) for name in wn.tank_name_list}
    return Valuation(
        charged(pipes, new_links),
        charged(valves, new_links),
        charged(tanks, ()) | dict(built_tanks or {}),
        pumps,
    )


def new_roughness(wn: WaterNetworkModel, prices: Prices) -> dict[float, float]:
    """By diameter in m, the roughness of a pipe that is laid, where the study gives one."""
    products, general = prices.catalogue.cheapest.values(), prices.study.pipes.roughness
    given = {each.diameter_mm / 1000: each.roughness or general for each in products}
    return {size_m: value / roughness_per_m(wn) for size_m, value in given.items() if value}


def roughness_per_m(wn: WaterNetworkModel) -> float:
    """The factor from a model's roughness to a catalogue's, which for Darcy-Weisbach is in mm."""
    return 1000.0 if wn.options.hydraulic.headloss == "D-W" else 1.0


def pipe_products(wn: WaterNetworkModel, prices: Prices) -> dict[str, Product]:
    """The product of each pipe whose size is in the catalogue."""
    product, scale = cache(prices.catalogue.product), roughness_per_m(wn)
    found = {name: product(p.diameter * 1000, p.roughness * scale) for name, p in wn.pipes()}
    return {name: each for name, each in found.items() if each}


def pump_rating(pump: Any, peak_flow_m3s: float) -> Point:
    """The duty point by which a pump is priced. One of constant power is rated at its peak."""
    if pump.pump_type == "HEAD":
        return duty_point(pump.get_pump_curve().points)
    return peak_flow_m3s, pump.power / 1000 / KW_PER_M3S_M / peak_flow_m3s if peak_flow_m3s else 0.0


def tank_price(wn: WaterNetworkModel, name: str, prices: Prices) -> float:
    """The price of a model's tank, as if it were built now."""
    tank, height_m = wn.get_node(name), tower_m(wn, name, prices.study)
    if tank.vol_curve is None:
        return prices.round_tank(tank.diameter, tank.max_level, height_m)
    depth_m = prices.filled_depth_m(tank.max_level)
    return float(
        prices.tank(np.interp(depth_m, *np.transpose(tank.vol_curve.points)).item(), height_m)
    )


def resized_tank_price(
    wn: WaterNetworkModel, name: str, diameter_m: float, prices: Prices
) -> float:
    """The price of a model's cylindrical tank with another diameter, on the study's basis.

    In an upgrade, the added volume is priced as a tank of its own beside the old one.
    """
    tank = wn.get_node(name)
    if not prices.prices_existing_assets:
        diameter_m = sqrt(max(diameter_m**2 - tank.diameter**2, 0))
    return prices.round_tank(diameter_m, tank.max_level, tower_m(wn, name, prices.study))


def tower_m(wn: WaterNetworkModel, tank: str, study: Study) -> float:
    """The height of a tank's floor above the ground, as far as the model shows it."""
    longest_m = max(_LONGEST_RISER_M, study.tank.riser_length_m) + 0.001
    feet_m = [
        node.elevation
        for link in map(wn.get_link, wn.get_links_for_node(tank))
        if link.link_type == "Pipe" and link.length <= longest_m
        for node in (link.start_node, link.end_node)
        if node.node_type == "Junction"
    ]
    return float(max(0.0, wn.get_node(tank).elevation - max(feet_m))) if feet_m else 0.0


def unlisted_diameters(wn: WaterNetworkModel, prices: Prices) -> list[Problem]:
    """A warning if the catalogue does not span the pipes that it has to price."""
    least_mm, most_mm = prices.catalogue.diameters_mm[0], prices.catalogue.diameters_mm[-1]
    outside = [
        name
        for name, pipe in wn.pipes()
        if pipe.diameter >= PLACEHOLDER_M
        and not least_mm <= round(pipe.diameter * 1e3, 3) <= most_mm
    ]
    if not outside or not prices.prices_existing_assets:
        return []
    values = {"count": len(outside), "least_mm": least_mm, "most_mm": most_mm}
    return [
        problem("diameter_unlisted", outside[0], "pipes", None, pipes=listing(outside), **values)
    ]
