"""A model run again at one-minute steps, where it cannot live on the length of EPANET's."""

from __future__ import annotations

from dataclasses import dataclass, replace
from math import inf
from typing import Any

import numpy as np

from ..hydraulics.load_cases import LoadCase, under
from ..hydraulics.project import EpanetError, Floats
from ..hydraulics.simulator import Simulator
from ..spec.limits import Scope
from ..spec.problems import Problem, problem
from ..spec.text import hours_minutes
from ..spec.units import MINUTE_S
from .checks import Check
from .limits import AT_MINUTES
from .proof import limited, measure
from .simulation import Simulation

_ROWS_HELD = 240
_PATIENCE = 30
# What is kept of every instant. The rest is looked at part by part.
_KEPT = (
    *("times_s", "durations_s", "tank_level_m", "tank_volume_m3", "tank_inflow_m3s"),
    *("pump_flow_m3s", "pump_power_kw", "price_per_kwh", "source_flow_m3s"),
)


@dataclass(frozen=True)
class MinuteSteps:
    """What a run at one-minute steps showed. The figures are None if EPANET could not run it."""

    checks: list[Check]
    halt: Problem | None = None
    energy_cost_per_day: float | None = None
    most_short_m: float | None = None  # by which any tank ends lower than it began
    lowest_m: Floats | None = None  # the pressure, by junction
    lowest_level_m: Floats | None = None  # by tank


def run_by_minute(simulation: Simulation) -> MinuteSteps:
    """The checks of the limits on the run, at one-minute steps."""
    run, limits = simulation.run, simulation.limits
    worst: dict[tuple[str, ...], Check] = {}
    kept: list[list[Any]] = []
    range_m = np.full((2, len(run.junction_ids)), [[inf], [-inf]])
    with (
        Simulator(simulation.text(), _PATIENCE, is_reported=True) as simulator,
        under(simulator, LoadCase(longest_step_s=MINUTE_S)),
    ):
        try:
            for part in simulator.run_in_parts(_ROWS_HELD):
                of_part = Simulation(replace(part, has_demand=run.has_demand), limits)
                for check in measure(of_part, limited(limits, [Scope.INSTANT])):
                    key = check.code, *check.ids[:1]
                    worst[key] = worst.get(key, check).joined(check)
                kept.append([getattr(part, name) for name in _KEPT])
                range_m[0] = np.minimum(range_m[0], part.pressure_m.min(axis=0))
                range_m[1] = np.maximum(range_m[1], part.pressure_m.max(axis=0))
        except EpanetError as error:
            values = {"time": hours_minutes(error.time_s), "detail": str(error)}
            return MinuteSteps(
                [], problem("minutes_unsolvable", "", "", None, value=1, limit=0, **values)
            )
    joined: dict[str, Any] = dict(
        zip(_KEPT, map(np.concatenate, zip(*kept, strict=True)), strict=True)
    )
    whole = replace(run, pressure_m=range_m, **joined)
    of_whole = Simulation(whole, limits, is_by_minute=True)
    checks = [*worst.values(), *measure(of_whole, limited(limits, [Scope.WHOLE_RUN]))]
    short_m = float((whole.tank_level_m[0] - whole.tank_level_m[-1]).max(initial=0))
    checks = [replace(each, case=AT_MINUTES) for each in checks]
    levels_m = whole.tank_level_m.min(axis=0)
    return MinuteSteps(checks, None, whole.bill.cost_per_day, short_m, range_m[0], levels_m)
