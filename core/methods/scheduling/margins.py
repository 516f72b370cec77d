"""The pressures and other limits that stand in the way of drawing a tank lower or filling it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...hydraulics.project import Floats
from .evaluator import EvaluatedSchedule, ScheduleEvaluator
from .probe import LevelSlopes

_FELT = 0.02  # of a metre, for a metre of level
_BY_LEVEL_M = 3.0  # a greater miss is the mode's doing, and no level mends it


class StepMargin(NamedTuple):
    """The room that is left to one limit in one step, and how the tanks change it."""

    step: int  # whose mode it is in
    instant: int  # at which it is least
    spare: float
    by_tank: Floats  # what a cubic metre more in each adds to it


def tightest(
    evaluator: ScheduleEvaluator,
    evaluated: EvaluatedSchedule,
    slopes: Sequence[LevelSlopes | None],
    reach_m3: Floats,
    aim_m: float,
) -> Iterator[StepMargin]:
    """The margin that gives way first for each step and tank, if `reach_m3` can use it up.

    `reach_m3` is by instant and tank.
    """
    gauged, last = evaluated.run.read.gauged, len(slopes) - 1
    sides = [(0, 1, gauged - evaluated.bounds[0]), (0, -1, evaluated.bounds[1] - gauged)]
    if (minutes := evaluated.minutes) is not None:  # it sees the end of each step too
        least, most = evaluator.minute_bounds(minutes)
        sides += [(1, 1, minutes.lowest - least), (1, -1, most - minutes.highest)]
    areas_m2 = evaluator.problem.areas_m2
    if not len(areas_m2):
        return
    reach_m = (reach_m3 / areas_m2).max(axis=1)
    for ahead, sign, spares in sides:
        is_near = (spares < reach_m[:, None] + aim_m) & (spares > -_BY_LEVEL_M)
        for step in np.flatnonzero(is_near.any(axis=1)).tolist():
            if (step_slopes := slopes[step]) is None:
                continue
            instant, near = min(step + ahead, last), np.flatnonzero(is_near[step])
            spare, by_tank = spares[step, near] - aim_m, sign * step_slopes.gauged[near]
            felt = abs(by_tank) * areas_m2
            tanks, most_felt = felt.argmax(axis=1), felt.max(axis=1)
            counts = (most_felt > _FELT) & (spare < abs(by_tank) @ reach_m3[instant])
            order = np.flatnonzero(counts)[(spare / most_felt.clip(_FELT))[counts].argsort()]
            for i in order[np.unique(tanks[order], return_index=True)[1]].tolist():
                yield StepMargin(step, instant, float(spare[i]), by_tank[i])
