"""The price of each asset in a model."""

from __future__ import annotations

from collections.abc import Collection, Container, Mapping
from dataclasses import dataclass
from functools import cache
from math import pi
from typing import TYPE_CHECKING, Any

import numpy as np

from ..spec.problems import Problem, problem
from ..spec.products import Product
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
    """Capital by element id. On the upgrade basis, what stays as it is has a price of zero."""

    pipes: dict[str, float]
    valves: dict[str, float]
    tanks: dict[str, float]
    pumps: dict[str, float]

    def yearly(self, prices: Prices, energy_per_day: float, kwh_per_day: float) -> Cost:
        totals = {kind: sum(assets.values(), 0.0) for kind, assets in vars(self).items()}
        return prices.yearly(**totals, energy_per_day=energy_per_day, kwh_per_day=kwh_per_day)

    def of(self, nodes: Container[str], links: Container[str]) -> Valuation:
        def among(assets: dict[str, float], names: Container[str]) -> dict[str, float]:
            return {name: cost for name, cost in assets.items() if name in names}

        pipes, valves, pumps = (
            among(each, links) for each in (self.pipes, self.valves, self.pumps)
        )
        return Valuation(pipes, valves, among(self.tanks, nodes), pumps)


def value_assets(
    wn: WaterNetworkModel,
    prices: Prices,
    peak_flows_m3s: dict[str, float],
    new_links: Collection[str] = (),
    built_tanks: Mapping[str, float] | None = None,
    priced_pumps: Mapping[str, float] | None = None,
) -> Valuation:
    """`peak_flows_m3s` rates the constant-power pumps, which have no curve to rate them by.

    `built_tanks` prices those that are new or enlarged, as the model does not say what they took.
    """

    def charged(assets: dict[str, float], new: Collection[str]) -> dict[str, float]:
        everything = prices.prices_existing_assets
        return {name: cost if everything or name in new else 0.0 for name, cost in assets.items()}

    per_m = prices.catalogue.cost_per_m([pipe.diameter * 1000 for _, pipe in wn.pipes()])
    listed = pipe_products(wn, prices)
    pipes = {
        name: float((listed[name].cost_per_m if name in listed else cost) * pipe.length)
        for (name, pipe), cost in zip(wn.pipes(), per_m, strict=True)
    }
    valves = {name: prices.valve(valve.diameter * 1000) for name, valve in wn.valves()}
    tanks = {name: tank_price(wn, name, prices) for name in wn.tank_name_list}
    pumps = {
        name: prices.pump(duty_flow_m3s(pump) or peak_flows_m3s[name]) for name, pump in wn.pumps()
    }
    pumps |= {name: cost for name, cost in (priced_pumps or {}).items() if name in pumps}
    return Valuation(
        charged(pipes, new_links),
        charged(valves, new_links),
        charged(tanks, ()) | dict(built_tanks or {}),
        charged(pumps, new_links),
    )


def roughness_per_m(wn: WaterNetworkModel) -> float:
    """Darcy-Weisbach roughness is given in mm and held in m. The other two have no unit."""
    return 1000.0 if wn.options.hydraulic.headloss == "D-W" else 1.0


def pipe_products(wn: WaterNetworkModel, prices: Prices) -> dict[str, Product]:
    """For each pipe whose size is in the catalogue."""
    product, scale = cache(prices.catalogue.product), roughness_per_m(wn)
    found = {name: product(p.diameter * 1000, p.roughness * scale) for name, p in wn.pipes()}
    return {name: each for name, each in found.items() if each}


def tank_price(wn: WaterNetworkModel, name: str, prices: Prices) -> float:
    volume_m3 = _volume_m3(wn.get_node(name), prices)
    return float(prices.tank(volume_m3, tower_m(wn, name, prices.study)))


def tower_m(wn: WaterNetworkModel, tank: str, study: Study) -> float:
    longest_m = max(_LONGEST_RISER_M, study.tank.riser_length_m) + 0.001
    feet_m = [
        node.elevation
        for link in map(wn.get_link, wn.get_links_for_node(tank))
        if link.link_type == "Pipe" and link.length <= longest_m
        for node in (link.start_node, link.end_node)
        if node.node_type == "Junction"
    ]
    return float(max(0.0, wn.get_node(tank).elevation - max(feet_m))) if feet_m else 0.0


def _volume_m3(tank: Any, prices: Prices) -> float:
    depth_m = max(0.0, tank.max_level - prices.study.tank.freeboard_m)
    if tank.vol_curve is not None:
        return float(np.interp(depth_m, *np.transpose(tank.vol_curve.points)))
    return float(pi / 4 * tank.diameter**2 * depth_m)


def duty_flow_m3s(pump: Any) -> float | None:
    """The design point of a one- or three-point curve; of another, its most powerful point."""
    if pump.pump_type != "HEAD":
        return None
    points = pump.get_pump_curve().points
    if len(points) in (1, 3):
        return float(points[len(points) // 2][0])
    return float(max(points, key=lambda point: point[0] * point[1])[0])


def unlisted_diameters(wn: WaterNetworkModel, prices: Prices) -> list[Problem]:
    """A warning if the catalogue does not span the pipes that it has to price."""
    least_mm, most_mm = prices.catalogue.diameters_mm[0], prices.catalogue.diameters_mm[-1]
    outside = [
        name
        for name, pipe in wn.pipes()
        if not least_mm <= round(pipe.diameter * 1e3, 3) <= most_mm
    ]
    if not outside or not prices.prices_existing_assets:
        return []
    values = {"count": len(outside), "least_mm": least_mm, "most_mm": most_mm}
    return [
        problem("diameter_unlisted", outside[0], "pipes", None, pipes=listing(outside), **values)
    ]
