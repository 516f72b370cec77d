"""The pumps of the user's catalogue, as every command that buys one takes them."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from wntr.network import WaterNetworkModel

from ..costs.prices import Prices
from ..hydraulics.pump_curves import duty_point
from ..spec.problems import Problem
from ..spec.pump_catalogue import PumpType, pump_types
from ..spec.study import Study
from ..user_files import read_sheet

# A formula has no price for a pump's valves, base and panel, so it favours many small ones.
_MOST_INDICATIVE, _MOST_PUMPS = 4, 10


def most_pumps(study: Study, present: int = 0) -> int:
    """How many duty pumps a station may have, which has that many pumps now."""
    settings = study.station
    is_indicative = study.standard.asks_anything and not settings.catalogue
    usual = max(_MOST_INDICATIVE, present) if is_indicative else _MOST_PUMPS
    return int(settings.max_pumps or max(usual, settings.min_pumps))


def read_catalogue(study: Study, problems: list[Problem]) -> list[PumpType]:
    """The pumps of the user's catalogue, if the study names one."""
    path = study.station.catalogue
    return (
        pump_types(sheet, problems) if path and (sheet := read_sheet(Path(path), problems)) else []
    )


def with_efficiencies(
    types: Iterable[PumpType], wn: WaterNetworkModel, study: Study, *, is_flat: bool = False
) -> list[PumpType]:
    """The types with the model's efficiency, where they have none or one holds at every flow."""
    percent = wn.options.energy.global_efficiency
    is_flat |= study.energy.efficiency is not None
    return [
        each._replace(efficiencies=((duty_point(each.heads_m)[0], percent),))
        if is_flat or not each.efficiencies
        else each
        for each in types
    ]


def type_price(kind: PumpType, prices: Prices) -> float:
    """The price of one pump with no drive: as quoted, or else by the study's formula."""
    return kind.price or prices.pump(*duty_point(kind.heads_m))
