"""The limits on a station's tanks, and the sizes that one of them may have."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from math import sqrt

import numpy as np
from wntr.network import WaterNetworkModel

from ...design.changes import Changes, applied
from ...design.verification import Verifier
from ...hydraulics.results import HydraulicResults
from ...network.inp import inp_text
from ...operation.plant import OperatedTank
from ...operation.tanks import deepened, operated_tanks
from ...spec.problems import InputError, problem
from ...spec.study import Study
from .location import named
from .problem import SystemSurvey, TankOption

_CLEAR_M = 0.005  # of a tank's ends, where EPANET would shut it
_TANK_FACTORS = (0.25, 0.35, 0.5, 0.7, 1.4, 2.0, 2.8, 4.0)  # of its volume


def shutting_tanks(own: Sequence[OperatedTank], run: HydraulicResults) -> set[str]:
    """Of several, the lowest may have to fill and shut before the others can, as it does now."""
    highest_m = dict(zip(run.tank_ids, run.tank_level_m.max(axis=0), strict=True))
    full = {s.id for s in own if s.may_shut and highest_m[s.id] > s.top_m - _CLEAR_M}
    return full if len(own) > 1 else set()


def _room_m(store: OperatedTank, shutting: Collection[str]) -> tuple[float, float]:
    least_m = max(store.least_m, store.bottom_m + _CLEAR_M)
    if store.id in shutting:
        return min(least_m, store.start_m), store.brim_m
    return min(least_m, store.start_m), max(
        min(store.most_m, store.top_m - _CLEAR_M), store.start_m
    )


def resized_tank(wn: WaterNetworkModel, study: Study, survey: SystemSurvey) -> str | None:
    if study.station.tank is None:
        return None
    name = named(wn, study, "station.tank", "tanks")
    if name not in survey.tanks or wn.get_node(name).vol_curve_name:
        raise InputError([problem("tank_unsizable", name, "tanks")])
    return name


def tank_options(
    verifier: Verifier,
    with_pumps: Changes,
    survey: SystemSurvey,
    tank: str | None,
    shutting: Collection[str],
) -> Iterator[TankOption]:
    """The first has the tank as it is. One that is built already can only grow."""
    wn, prices = verifier.network, verifier.prices
    factors = [f for f in _TANK_FACTORS if tank and (f > 1 or prices.prices_existing_assets)]
    for factor in (None, *factors):
        diameter_m = factor and round(wn.get_node(tank).diameter * sqrt(factor), 2)
        changes = with_pumps | Changes(
            tank_diameters_m={tank: diameter_m} if tank and diameter_m else {}
        )
        model = applied(wn, changes, [])
        stores = {each.id: each for each in operated_tanks(model, verifier.limits)}
        own = tuple(stores[name] for name in survey.tanks)
        room_m = [
            [
                (s.volume_m3(level_m) - s.volume_m3(s.start_m)) / s.area_m2
                for level_m in _room_m(s, shutting)
            ]
            for s in own
        ]
        peaks_m3s = dict.fromkeys(model.pump_name_list, 0.0)
        yield TankOption(
            diameter_m,
            inp_text(model),
            inp_text(deepened(model, tuple(s for s in own if s.id not in shutting))),
            np.reshape([(s.bottom_m, s.start_m, s.top_m) for s in own], (-1, 3)).T,
            np.array([each.area_m2 for each in own]),
            np.reshape(room_m, (-1, 2)).T,
            verifier.valued(model, changes, peaks_m3s).yearly(prices, 0, 0).tae,
        )
