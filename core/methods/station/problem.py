"""All that a worker must know to design a station. It holds no WNTR model."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...hydraulics.project import Floats
from ...hydraulics.pump_curves import duty_point
from ...limits.limits import Limits
from ...spec.pump_catalogue import PumpType


@dataclass(frozen=True, eq=False)
class SystemSurvey:
    """How the network answers its station, whatever pumps that has.

    The first axis is the step of the day. The second is the push, from none up. A `place` is a
    fraction of the way along it. A rise is for each metre in each of the station's own tanks.
    """

    times_s: NDArray[np.int64]
    junctions: list[str]  # of the network with the station
    tanks: list[str]  # that it fills
    flow_m3s: Floats
    lift_m: Floats
    pressure_m: Floats  # the last axis is by junction
    inflow_m3s: Floats  # by tank
    others: Floats  # the other pumps' power in kW, and what it costs an hour
    level_m: Floats  # at which these were measured, above each tank's starting level
    lift_rise_m: Floats
    pressure_rise_m: Floats
    inflow_rise_m3s: Floats
    is_direct: bool  # nothing else supplies its customers, so a push changes pressure and no flow


def along(table: Floats, pushes: Floats) -> Floats:
    """The last axis of `pushes` is by step. The table's further axes follow it in the result."""
    below = np.minimum(pushes.astype(np.intp), table.shape[1] - 2)
    rows, share = (
        np.arange(len(table)),
        (pushes - below).reshape(*pushes.shape, *[1] * (table.ndim - 2)),
    )
    low = table[rows, below]
    return np.asarray(low + share * (table[rows, below + 1] - low))


def pushes_at(table: Floats, values: Floats) -> Floats:
    """By step, where a table that rises with the push has these values."""
    pushes, rising = np.arange(table.shape[1]), np.maximum.accumulate(table, axis=1)
    return np.array(
        [np.interp(each, row, pushes) for each, row in zip(values, rising, strict=True)]
    )


class TankOption(NamedTuple):
    """The network with one size of tank."""

    diameter_m: float | None  # of the tank whose size is chosen. None: as it is
    text: str  # with as many pumps as the station may have
    deepened_text: str  # the same, with tanks that go on past their ends so that a miss has a slope
    levels_m: Floats  # three rows: the bottom, start and top of each of the station's own tanks
    areas_m2: Floats  # of the station's own tanks
    room_m: Floats  # how far each may fall below its starting level, and rise above it
    fixed_tae: float  # all but the station and the energy


@dataclass(frozen=True, eq=False)
class StationProblem:
    survey: SystemSurvey
    tank_options: tuple[TankOption, ...]
    pump_ids: list[str]
    types: tuple[PumpType, ...]
    prices: Floats  # by type
    counts: tuple[int, int]  # the fewest and the most duty pumps
    sizes: int  # the most types in one station
    drives: tuple[bool, ...]  # the choices
    drive_share: float  # of the pumps' price
    min_speed: float
    has_standby: bool
    max_starts: float
    periods: NDArray[np.intp]  # of each step. Pumps switch only between two periods
    usual_pushes: Floats  # by step, that would do
    limits: Limits  # the study's, and the level below which the station's own tanks should end
    is_customer: NDArray[np.bool_]
    yearly_share: float  # of the station's price
    bill_days: float
    co2_per_kwh: float

    @cached_property
    def duties(self) -> Floats:
        """By type: flow and head."""
        return np.array([duty_point(each.heads_m) for each in self.types])

    @cached_property
    def period_steps(self) -> Floats:
        """By period and step: 1 where the step is in the period."""
        return np.asarray(1.0 * (np.unique(self.periods)[:, None] == self.periods))

    @cached_property
    def steps_s(self) -> NDArray[np.int64]:
        return np.diff(self.survey.times_s, append=self.survey.times_s[-1])

    def period_means(self, values: Floats) -> Floats:
        """The last axis is by step, and becomes by period."""
        weights = self.period_steps * self.steps_s
        return np.asarray(values @ (weights / weights.sum(axis=1, keepdims=True)).T)
