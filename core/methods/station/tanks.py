"""The room in a station's tanks, and the sizes that one of them may have."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from math import sqrt

import numpy as np
from wntr.network import WaterNetworkModel

from ...design.changes import Changes, applied
from ...design.verification import Assessment
from ...hydraulics.results import HydraulicResults
from ...network.inp import inp_text
from ...operation.plant import OperatedTank
from ...operation.tanks import deepened, operated_tanks
from ...operation.triggers import control_levels
from ...spec.problems import InputError, problem
from ...spec.study import Study
from .location import named
from .problem import SystemSurvey, TankOption

_CLEAR_M = 0.005  # of a tank's ends, where EPANET would shut it
STOP_BAND = 0.06  # of a tank's depth: the least between the levels that stop and start its pumps
_TANK_FACTORS = (0.25, 0.35, 0.5, 0.7, 1.4, 2.0, 2.8, 4.0)  # of its volume


def shutting_tanks(tanks: Sequence[OperatedTank], run: HydraulicResults) -> set[str]:
    """The tanks that may fill and shut, as the lowest of several may have to and does now."""
    highest_m = dict(zip(run.tank_ids, run.tank_level_m.max(axis=0), strict=True))
    full = {t.id for t in tanks if t.may_shut and highest_m[t.id] > t.top_m - _CLEAR_M}
    return full if len(tanks) > 1 else set()


def _room_m(tank: OperatedTank, shutting: Collection[str]) -> list[float]:
    """How far a tank may fall and rise from its start, in metres of its mean area."""
    least_m = min(max(tank.least_m, tank.bottom_m + _CLEAR_M), tank.start_m)
    most_m = max(min(tank.most_m, tank.top_m - _CLEAR_M), tank.start_m)
    levels_m = least_m, tank.brim_m if tank.id in shutting else most_m
    return [(tank.volume_m3(m) - tank.volume_m3(tank.start_m)) / tank.area_m2 for m in levels_m]


def watched_tanks(wn: WaterNetworkModel, old_pumps: Iterable[str], own: Sequence[str]) -> list[str]:
    """The tank that the old controls watch, or else the widest; and any other that can spill."""
    named = [tank for pump in old_pumps for tank, *_ in control_levels(wn, pump) if tank in own]
    first = (named or sorted(own, key=lambda name: -wn.get_node(name).diameter))[:1]
    return [*first, *(name for name in own if wn.get_node(name).overflow and name not in first)]


def with_room_kept(
    option: TankOption, tanks: Sequence[str], kept_m: Mapping[str, float], watched: Collection[str]
) -> TankOption:
    """The same, with the storage that must be kept, and room at both ends for the controls."""
    bottom_m, start_m, top_m = option.levels_m
    band_m = (top_m - bottom_m) * STOP_BAND * np.isin(tanks, list(watched))
    least_m = np.maximum([kept_m.get(name, 0.0) for name in tanks], bottom_m + band_m) + band_m / 2
    most_m = np.where(band_m > 0, top_m - 1.5 * band_m, np.inf)
    room_m = (
        np.maximum(option.room_m[0], (least_m - start_m).clip(max=0)),
        np.minimum(option.room_m[1], (most_m - start_m).clip(0)),
    )
    return option._replace(room_m=np.array(room_m))


def resized_tank(wn: WaterNetworkModel, study: Study, survey: SystemSurvey) -> str | None:
    """The tank whose size is chosen. Raises InputError if it cannot be."""
    if study.station.tank is None:
        return None
    name = named(wn, study, "station.tank", "tanks")
    if name not in survey.tanks or wn.get_node(name).vol_curve_name:
        raise InputError([problem("tank_unsizable", name, "tanks")])
    return name


def tank_options(
    baseline: Assessment,
    with_pumps: Changes,
    survey: SystemSurvey,
    tank: str | None,
    shutting: Collection[str],
) -> Iterator[TankOption]:
    """The network with each size of the tank, first as it is. In an upgrade it can only grow."""
    verifier = baseline.verifier
    wn, prices = verifier.network, verifier.prices
    factors = [f for f in _TANK_FACTORS if tank and (f > 1 or prices.prices_existing_assets)]
    for factor in (None, *factors):
        diameter_m = factor and round(wn.get_node(tank).diameter * sqrt(factor), 2)
        changes = with_pumps | Changes(
            tank_diameters_m={tank: diameter_m} if tank and diameter_m else {}
        )
        model = applied(wn, changes, [])
        by_id = {each.id: each for each in operated_tanks(model, verifier.limits)}
        tanks = tuple(by_id[name] for name in survey.tanks)
        yield TankOption(
            diameter_m,
            inp_text(model),
            inp_text(deepened(model, tuple(t for t in tanks if t.id not in shutting))),
            np.reshape([(t.bottom_m, t.start_m, t.top_m) for t in tanks], (-1, 3)).T,
            np.array([each.area_m2 for each in tanks]),
            np.reshape([_room_m(each, shutting) for each in tanks], (-1, 2)).T,
            verifier.valued(model, changes, baseline.run).yearly(prices, 0, 0).tae,
        )
