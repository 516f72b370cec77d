"""Readies a model to be priced, and says which of the prices are not the user's own."""

from __future__ import annotations

from collections.abc import Collection

import numpy as np
from wntr.network import WaterNetworkModel

from ..network.element_tables import read_by_element
from ..network.tariff import apply_energy_settings, has_tariff
from ..spec.problems import InputError, Problem, problem
from ..spec.schedule_tables import pump_tariffs
from ..spec.study import Study
from ..spec.units import DAY_S

_TITLE_LINE = "Priced by Standpipe, partly with built-in indicative prices."
_ASSETS = ("pipes", "valves", "tanks", "pumps", "energy")


def apply_tariffs(wn: WaterNetworkModel, study: Study, *, is_one_day: bool) -> list[Problem]:
    """Gives the model the study's tariffs and efficiencies, and returns what to say of them."""
    if study.energy.efficiency and study.energy.best_efficiency:
        raise InputError([problem("efficiencies_both")])
    warnings: list[Problem] = []
    price = study.energy.price_per_kwh
    by_pump = read_by_element(wn, study.energy.pump_tariffs, "pumps", pump_tariffs, warnings)
    if wn.num_pumps > len(by_pump) and price is None and not has_tariff(wn):
        warnings.append(problem("prices_indicative", assets="energy"))
    is_weekly = any(np.size(each or 0) > 24 for each in (price, *by_pump.values()))
    if is_weekly and (is_one_day or wn.options.time.duration < 7 * DAY_S):
        warnings.append(problem("week_partly", "energy.first_day"))
    apply_energy_settings(wn, study, by_pump)
    wn.options.report.energy = "YES"
    return warnings


def note_indicative(
    wn: WaterNetworkModel, assets: Collection[str], problems: list[Problem]
) -> None:
    """Adds these to the kinds of asset that one warning, and the model's title, call indicative."""
    wn.title = [line for line in wn.title if line != _TITLE_LINE]
    wn.title += [_TITLE_LINE] * warn_indicative(assets, problems)


def warn_indicative(assets: Collection[str], problems: list[Problem]) -> bool:
    """Adds them to that warning alone. Returns whether it names any."""
    earlier = [each for each in problems if each.code == "prices_indicative"]
    known = {*assets, *(name for each in earlier for name in each.values["assets"].split(", "))}
    problems[:] = [each for each in problems if each not in earlier]
    if known:
        names = ", ".join(name for name in _ASSETS if name in known)
        problems.append(problem("prices_indicative", assets=names))
    return bool(known)
