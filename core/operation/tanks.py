"""The tanks as a search sees them, and a model in which they neither fill nor empty."""

from __future__ import annotations

from dataclasses import replace
from math import inf, pi
from typing import Any

import numpy as np
from wntr.network import WaterNetworkModel

from ..hydraulics.project import Floats
from ..network.copying import copied
from ..network.element_tables import read_by_element
from ..network.held_controls import controls_of, set_controls
from ..network.origin import unused_name
from ..spec.problems import Problem, problem
from ..spec.schedule_tables import tank_limits
from ..spec.study import Study
from .plant import OperatedTank

# Below each tank, and above it, is added a part so wide that heads stay near the true ones.
_ADDED_M, _WIDER = 3.0, 40.0
_AT_M = 1e-6
_INSIDE_M = 0.01  # EPANET refuses a level that rounding puts off its curve


def stores_of(
    wn: WaterNetworkModel, study: Study, problems: list[Problem]
) -> tuple[OperatedTank, ...]:
    rows = read_by_element(wn, study.schedule.tank_limits, "tanks", tank_limits, problems)
    stores = []
    for name, tank in wn.tanks():
        own, depth_m = rows.get(name, {}), tank.max_level - tank.min_level
        if not (tank.diameter or tank.vol_curve_name):
            continue  # to EPANET, a reservoir
        least_m = own.get("min_level_m", tank.min_level + study.schedule.reserve * depth_m)
        least_m = max(least_m, tank.min_level)
        most_m = min(own.get("max_level_m", inf), tank.max_level)
        if least_m > most_m:
            problems.append(problem("levels_crossed", name, "tanks", least=least_m, most=most_m))
        elif tank.init_level > most_m + _AT_M:
            problems.append(
                problem("starts_above", name, "tanks", value=tank.init_level, limit=most_m)
            )
        elif tank.init_level < least_m - _AT_M:
            problems.append(
                problem("starts_below", name, "tanks", value=tank.init_level, limit=least_m)
            )
            least_m = tank.init_level
        stores.append(
            OperatedTank(
                name,
                tank.elevation,
                *_volume_table(wn, tank),
                start_m=tank.init_level,
                bottom_m=tank.min_level,
                top_m=tank.max_level,
                least_m=least_m,
                most_m=most_m,
                end_m=tank.init_level,
                # One that starts empty may stay so, and must then close as the real one does.
                deepened_m=_ADDED_M if tank.init_level > tank.min_level + _AT_M else 0.0,
                overflows=bool(tank.overflow),
                movement_per_m3=own.get(
                    "movement_cost_per_m3", study.schedule.movement_cost_per_m3
                ),
            )
        )
    return tuple(stores)


def level_limits(
    stores: tuple[OperatedTank, ...], headroom: float = 0.0
) -> dict[str, tuple[float, float]]:
    """The least and the most. There is none where EPANET's own bound is all."""
    limits_m = {}
    for each in stores:
        most_m = min(each.most_m, each.top_m - headroom * (each.top_m - each.bottom_m))
        limits_m[each.id] = (
            each.least_m if each.least_m > each.bottom_m else -inf,
            max(most_m, each.start_m) if most_m < each.top_m else inf,
        )
    return limits_m


def _volume_table(wn: WaterNetworkModel, tank: Any) -> tuple[Floats, Floats]:
    levels_m = np.array([tank.min_level, max(tank.max_level, tank.min_level + _AT_M)])
    volumes_m3 = pi / 4 * tank.diameter**2 * levels_m
    if tank.vol_curve_name:
        curve = np.array(wn.get_curve(tank.vol_curve_name).points, float).T
        levels_m = np.unique([*levels_m, *curve[0].clip(*levels_m)])
        volumes_m3 = np.interp(levels_m, *curve)
    area_m2 = max(np.ptp(volumes_m3) / np.ptp(levels_m), _AT_M)
    added_m3 = _WIDER * area_m2 * max(_ADDED_M, np.ptp(levels_m))
    return (
        np.array([levels_m[0] - _ADDED_M, *levels_m, levels_m[-1] + _ADDED_M]),
        np.array([volumes_m3[0] - added_m3, *volumes_m3, volumes_m3[-1] + added_m3]),
    )


def deepened(wn: WaterNetworkModel, stores: tuple[OperatedTank, ...]) -> WaterNetworkModel:
    """A copy. Within a tank's true levels it runs as the model does."""
    wn, added_m = copied(wn), {store.id: store.deepened_m for store in stores}
    wn.options.hydraulic.unbalanced, wn.options.hydraulic.unbalanced_value = "CONTINUE", 10
    for store in stores:
        tank, lower_m = wn.get_node(store.id), store.deepened_m
        tank.max_level = store.levels_m[-1] + lower_m - _INSIDE_M
        tank.init_level += lower_m
        tank.min_level += _INSIDE_M * bool(lower_m)
        tank.elevation -= lower_m
        points = np.column_stack([store.levels_m + lower_m, store.volumes_m3 - store.volumes_m3[0]])
        points = points if lower_m else points[1:]
        name = unused_name("standpipe_deep", wn.curve_name_list)
        wn.add_curve(name, "VOLUME", [tuple(each) for each in points.tolist()])
        tank.vol_curve_name, tank.diameter = name, tank.diameter or 1.0
    set_controls(
        wn,
        [
            control.with_conditions(
                {
                    each: replace(each, value=float(each.value) + added_m.get(each.name, 0.0))
                    for each in control.conditions
                    if each.space == "NODE" and each.attribute in ("LEVEL", "PRESSURE")
                }
            )
            for control in controls_of(wn)
        ],
    )
    return wn
