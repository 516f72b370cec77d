"""The tanks as a search sees them, and a model in which they neither fill nor empty."""

from __future__ import annotations

from dataclasses import replace
from math import pi
from typing import Any

import numpy as np
from wntr.network import WaterNetworkModel

from ..hydraulics.project import Floats
from ..limits.limits import Limits
from ..network.copying import copied
from ..network.held_controls import controls_of, set_controls
from ..network.origin import unused_name
from .plant import OperatedTank

# Below each tank, and above it, is added a part so wide that heads stay near the true ones.
_ADDED_M, _WIDER = 3.0, 40.0
_AT_M = 1e-6
_INSIDE_M = 0.01  # EPANET refuses a level that rounding puts off its curve


def operated_tanks(wn: WaterNetworkModel, limits: Limits) -> tuple[OperatedTank, ...]:
    """The model's tanks, each with the levels between which it must stay."""
    tanks = []
    for name, tank in wn.tanks():
        if not (tank.diameter or tank.vol_curve_name):
            continue  # to EPANET, a reservoir
        bottom_m, start_m, top_m = tank.min_level, tank.init_level, tank.max_level
        least_m, most_m = limits.levels_m(name, bottom_m, start_m, top_m).tolist()
        tanks.append(
            OperatedTank(
                name,
                tank.elevation,
                *_volume_table(wn, tank),
                start_m=start_m,
                bottom_m=bottom_m,
                top_m=top_m,
                least_m=max(least_m, bottom_m),
                most_m=min(most_m, top_m),
                end_m=start_m,
                # One that starts empty may stay so, and must then close as the real one does.
                deepened_m=_ADDED_M if start_m > bottom_m + _AT_M else 0.0,
                overflows=bool(tank.overflow),
            )
        )
    return tuple(tanks)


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


def deepened(wn: WaterNetworkModel, tanks: tuple[OperatedTank, ...]) -> WaterNetworkModel:
    """A copy whose tanks neither fill nor empty. Within their true levels it runs alike."""
    wn, added_m = copied(wn), {each.id: each.deepened_m for each in tanks}
    wn.options.hydraulic.unbalanced, wn.options.hydraulic.unbalanced_value = "CONTINUE", 10
    for operated in tanks:
        tank, lower_m = wn.get_node(operated.id), operated.deepened_m
        tank.max_level = operated.levels_m[-1] + lower_m - _INSIDE_M
        tank.init_level += lower_m
        tank.min_level += _INSIDE_M if lower_m else 0.0
        tank.elevation -= lower_m
        points = np.column_stack(
            [operated.levels_m + lower_m, operated.volumes_m3 - operated.volumes_m3[0]]
        )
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
