"""Readies a model to be priced, and says which of the prices are not the user's own."""

from __future__ import annotations

from collections.abc import Collection

import numpy as np
from wntr.network import WaterNetworkModel

from ..costs.prices import Prices
from ..costs.valuation import unlisted_diameters
from ..network.demand import apply_demand_pattern
from ..network.element_tables import read_by_element
from ..network.tariff import apply_energy_settings, has_tariff
from ..spec.problems import InputError, Problem, problem
from ..spec.schedule_tables import pump_tariffs
from ..spec.units import DAY_S

_TITLE_LINE = "Priced by Standpipe, partly with built-in indicative prices."


def prepare_for_pricing(
    wn: WaterNetworkModel,
    prices: Prices,
    *,
    designing: bool,
    sizing_only: bool = False,
    unpriced: Collection[str] = (),
) -> list[Problem]:
    """`unpriced` are more kinds of asset that a design buys at built-in prices."""
    kept = prices.prices_existing_assets
    is_priced = {
        "pipes": designing or kept,
        "valves": kept and wn.num_valves,
        "tanks": (designing and not sizing_only) or (kept and wn.num_tanks),
        "pumps": (designing and not sizing_only) or (kept and wn.num_pumps),
    }
    indicative = [asset for asset in prices.indicative() if is_priced[asset]]
    indicative += [asset for asset in unpriced if asset not in indicative]
    warnings: list[Problem] = []
    if prices.study["energy.efficiency"] and prices.study["energy.best_efficiency"]:
        raise InputError([problem("efficiencies_both")])
    price, path = prices.study["energy.price_per_kwh"], prices.study["energy.pump_tariffs"]
    by_pump = read_by_element(wn, path, "pumps", pump_tariffs, warnings)
    if wn.num_pumps > len(by_pump) and price is None and not has_tariff(wn):
        indicative.append("energy")
    is_weekly = any(np.size(each) > 24 for each in (price, *by_pump.values()))
    if is_weekly and (designing or wn.options.time.duration < 7 * DAY_S):
        warnings.append(problem("week_partly", "energy.first_day"))
    apply_demand_pattern(wn, prices.study)
    apply_energy_settings(wn, prices.study, by_pump)
    wn.options.report.energy = "YES"
    wn.title = [line for line in wn.title if line != _TITLE_LINE]
    warnings += unlisted_diameters(wn, prices)
    if indicative:
        wn.title.append(_TITLE_LINE)
        warnings.append(problem("prices_indicative", assets=", ".join(indicative)))
    return warnings
