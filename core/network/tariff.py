"""Writes the study's energy price and efficiency into a model, so EPANET prices it as we do."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np
from numpy.typing import ArrayLike, NDArray
from wntr.network import WaterNetworkModel

from ..hydraulics.pump_curves import flow_at_no_head_m3s
from ..spec.shared_settings import DEFAULT_PRICE_PER_KWH, WEEKDAYS
from ..spec.study import Study
from .origin import unused_name
from .timeline import add_clock_pattern, multipliers_at

J_PER_KWH = 3.6e6
_DEFAULT_EFFICIENCY_PERCENT = 75.0
_PARABOLA_POINTS = 21


def has_tariff(wn: WaterNetworkModel) -> bool:
    """A price of zero is how EPANET says that there is none."""
    return bool(wn.options.energy.global_price or any(p.energy_price for _, p in wn.pumps()))


def apply_energy_settings(
    wn: WaterNetworkModel, study: Study, by_pump: Mapping[str, Sequence[float]]
) -> None:
    energy = wn.options.energy

    def add_tariff(prices: Sequence[float]) -> str:
        first_hour = 24 * WEEKDAYS.index(study.energy.first_day)
        return add_clock_pattern(wn, "tariff", np.roll(prices, -first_hour))

    price = study.energy.price_per_kwh
    if price is not None:
        energy.global_pattern = None
        for _, pump in wn.pumps():
            pump.energy_price = pump.energy_pattern = None
        if isinstance(price, Sequence) or price < 0:  # EPANET takes that only in a pattern
            energy.global_pattern = add_tariff(np.resize(price, max(24, np.size(price))).tolist())
            price = 1.0
        energy.global_price = price / J_PER_KWH
    elif not has_tariff(wn):
        energy.global_price = DEFAULT_PRICE_PER_KWH / J_PER_KWH
    for name, prices in by_pump.items():
        pump = wn.get_link(name)
        pump.energy_price, pump.energy_pattern = 1 / J_PER_KWH, add_tariff(prices)
    if study.energy.peak_charge_per_kw is not None:
        energy.demand_charge = study.energy.peak_charge_per_kw

    if study.energy.efficiency is not None:
        energy.global_efficiency = 100 * study.energy.efficiency
        for _, pump in wn.pumps():
            pump.efficiency_curve_name = None
    if best := study.energy.best_efficiency:
        _set_parabolas(wn, 100 * best)
    energy.global_efficiency = energy.global_efficiency or _DEFAULT_EFFICIENCY_PERCENT


def _set_parabolas(wn: WaterNetworkModel, best_percent: float) -> None:
    """A pump of constant power has no end to its curve, and keeps its efficiency."""
    shares, made = np.linspace(0, 1, _PARABOLA_POINTS), dict[str, str]()
    percents = (4 * best_percent * shares * (1 - shares)).clip(1)
    for _, pump in wn.head_pumps():
        if (own := pump.pump_curve_name) not in made:
            made[own] = unused_name(f"{own}_efficiency", wn.curve_name_list)
            flows_m3s = shares * flow_at_no_head_m3s(pump.get_pump_curve().points)
            wn.add_curve(made[own], "EFFICIENCY", list(zip(flows_m3s, percents, strict=True)))
        pump.efficiency_curve_name = made[own]


def pump_prices_per_kwh(
    wn: WaterNetworkModel, name: str, times_s: ArrayLike
) -> NDArray[np.float64]:
    pump, energy = wn.get_link(name), wn.options.energy
    price: float = (pump.energy_price or energy.global_price) * J_PER_KWH
    return price * multipliers_at(wn, pump.energy_pattern or energy.global_pattern, times_s)
