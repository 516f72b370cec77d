"""A station and how it is worked, as a design and as the genes that a search passes about."""

from __future__ import annotations

from itertools import product
from math import ceil
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...hydraulics.project import Floats
from ...search.solution import Genes
from .problem import StationProblem

Modes = NDArray[np.int64]  # rows of how many of each type run, and their speed in per cent

FULL_SPEED = 100
_PUSH_GRAIN = 1000


class Station(NamedTuple):
    """What is bought: one or two types of pump, any drives, and a size of tank."""

    types: tuple[int, int]  # the second counts only if there are any of it
    counts: tuple[int, int]  # of duty pumps
    has_drives: bool
    tank_option: int

    @property
    def pumps(self) -> list[int]:
        """The type of each duty pump."""
        return [
            kind for kind, count in zip(self.types, self.counts, strict=True) for _ in range(count)
        ]

    def bought(self, problem: StationProblem) -> list[int]:
        """The type of each duty pump, and then of any standby, which is like the largest."""
        largest = max(self.pumps, key=lambda kind: problem.duties[kind].prod())
        return [*self.pumps, largest] if problem.has_standby else self.pumps

    def pump_prices(self, problem: StationProblem) -> Floats:
        """The price of each pump that is bought, with its drive."""
        return np.asarray(problem.prices[int(self.has_drives), self.bought(problem)])

    def modes(self, problem: StationProblem) -> Modes:
        """Every way to work it. The first is off."""
        slowest = ceil(FULL_SPEED * problem.min_speed - 1e-9) if self.has_drives else FULL_SPEED
        running = list(product(*(range(count + 1) for count in self.counts)))[1:]
        speeds = range(slowest, FULL_SPEED + 1)
        return np.array([(0, 0, FULL_SPEED), *((*n, speed) for n in running for speed in speeds)])


class StationPlan(NamedTuple):
    """A station, and how it is worked through the day."""

    station: Station
    modes: Modes  # by period
    pushes: Floats  # by period: how hard it then pushes. Another station starts from these

    @property
    def speeds(self) -> Floats:
        """The speeds by duty pump and period. The first of a type starts first, and stops last."""
        turns = [
            (kind, turn) for kind, count in enumerate(self.station.counts) for turn in range(count)
        ]
        return np.array(
            [(self.modes[:, kind] > turn) * self.modes[:, 2] / FULL_SPEED for kind, turn in turns]
        )


def as_genes(plan: StationPlan) -> Genes:
    """The plan in one row: six genes for the station, and then four for each period."""
    (types, counts, *rest), pushes = plan.station, (plan.pushes * _PUSH_GRAIN).round()
    return np.array(
        [*types, *counts, *rest, *np.column_stack([plan.modes, pushes]).ravel()], np.int16
    )


def as_plan(genes: Genes) -> StationPlan:
    """The plan that these genes stand for."""
    first, second, many, few, has_drives, tank_option = genes[:6].tolist()
    rows = genes[6:].astype(np.int64).reshape(-1, 4)
    station = Station((first, second), (many, few), bool(has_drives), tank_option)
    return StationPlan(station, rows[:, :3], rows[:, 3] / _PUSH_GRAIN)
