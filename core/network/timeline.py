"""The day that a model is run for, and the steps into which it is cut."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from math import gcd
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from wntr.network import SimTimeCondition, WaterNetworkModel

from ..spec.problems import Problem, problem
from .origin import unused_name

DAY_S = 86400
HOUR_S = 3600
# A design's pump speed changes at every step, so the steps are no shorter than they need be.
_FINEST_HYDRAULIC_STEP_S = 900
# EPANET's default. Looser, a tank misses its level; much tighter, rounding in short idle pipes can
# keep a real network from ever balancing.
_DESIGN_ACCURACY = 1e-3


def run_at_least_a_day(wn: WaterNetworkModel) -> None:
    wn.options.time.duration = max(int(wn.options.time.duration), DAY_S)


def keep_design_day(wn: WaterNetworkModel, problems: list[Problem]) -> None:
    """Make the model run its busiest day alone, with one pattern step to each hydraulic step."""
    times = wn.options.time
    step_s = whole_hour_step_s(wn)
    if times.hydraulic_timestep < step_s:
        is_fine = times.hydraulic_timestep < 2 * _FINEST_HYDRAULIC_STEP_S
        step_s = gcd(step_s, _FINEST_HYDRAULIC_STEP_S * (1 if is_fine else 2))
    shorten_pattern_step(wn, step_s)
    days = int(times.duration) // DAY_S
    if days > 1:
        volumes = total_demand_m3s(wn, np.arange(0, days * DAY_S, step_s)).reshape(days, -1).sum(1)
        day = int(np.argmax(volumes >= volumes.max() - 1e-9 * abs(volumes.max())))
        _start_later(wn, day * DAY_S)
        problems.append(problem("busiest_day", day=day + 1))
    times.duration = DAY_S
    times.hydraulic_timestep = times.report_timestep = step_s
    times.report_start = 0
    times.statistic = "NONE"
    wn.options.hydraulic.accuracy = min(wn.options.hydraulic.accuracy, _DESIGN_ACCURACY)


def whole_hour_step_s(wn: WaterNetworkModel) -> int:
    """The longest step that keeps every change of pattern, and every clock hour, on a step."""
    times = wn.options.time
    offsets_s = times.pattern_timestep, times.pattern_start, times.start_clocktime
    return gcd(HOUR_S, *map(int, offsets_s))


def shorten_pattern_step(wn: WaterNetworkModel, step_s: int) -> None:
    repeats = int(wn.options.time.pattern_timestep) // step_s
    for _, pattern in wn.patterns():
        pattern.multipliers = np.repeat(pattern.multipliers, repeats)
    wn.options.time.pattern_timestep = step_s


def multipliers_at(
    wn: WaterNetworkModel, name: str | None, times_s: ArrayLike
) -> NDArray[np.float64]:
    times = wn.options.time
    periods = np.add(times_s, int(times.pattern_start)) // int(times.pattern_timestep)
    values = wn.get_pattern(name).multipliers if name in wn.pattern_name_list else [1.0]
    return np.asarray(np.take(values, periods, mode="wrap"), dtype=float)


def add_pattern_from_start(wn: WaterNetworkModel, wanted: str, values: ArrayLike) -> str:
    """Add a pattern whose first value holds when the run starts, whatever Pattern Start is."""
    times = wn.options.time
    name = unused_name(wanted, wn.pattern_name_list)
    wn.add_pattern(name, np.roll(values, int(times.pattern_start // times.pattern_timestep)))
    return name


def add_clock_pattern(wn: WaterNetworkModel, wanted: str, by_hour: ArrayLike) -> str:
    """Add a pattern of 24 values that follow the clock from midnight."""
    shorten_pattern_step(wn, step_s := whole_hour_step_s(wn))
    clock_s = np.arange(0, DAY_S, step_s) + int(wn.options.time.start_clocktime)
    by_step = np.take(by_hour, clock_s // HOUR_S, mode="wrap").astype(float)
    return add_pattern_from_start(wn, wanted, by_step)


def base_demands_m3s(wn: WaterNetworkModel, junctions: Any = None) -> dict[str | None, float]:
    """The sum of the base demands on each pattern, of the named junctions or of all."""
    options = wn.options.hydraulic
    totals: dict[str | None, float] = defaultdict(float)
    for name in wn.junction_name_list if junctions is None else junctions:
        for demand in wn.get_node(name).demand_timeseries_list:
            pattern = demand.pattern.name if demand.pattern else options.pattern
            totals[pattern] += demand.base_value * options.demand_multiplier
    return totals


def total_demand_m3s(
    wn: WaterNetworkModel, times_s: ArrayLike, junctions: Any = None
) -> NDArray[np.float64]:
    total = np.zeros(np.shape(times_s))
    for pattern, base in base_demands_m3s(wn, junctions).items():
        total += base * multipliers_at(wn, pattern, times_s)
    return total


def _start_later(wn: WaterNetworkModel, shift_s: int) -> None:
    if not shift_s:
        return
    wn.options.time.pattern_start += shift_s
    last_past: dict[str, tuple[float, str]] = {}  # by link: of its past timers, the latest counts
    for name, control in list(wn.controls()):
        for condition in _timers(control.condition):
            due_s = condition._threshold
            condition._threshold = max(0, due_s - shift_s)
            if due_s <= shift_s and control.epanet_control_type.name != "rule":
                link = control.actions()[0].target()[0].name
                rival = last_past.setdefault(link, (due_s, name))
                if rival[1] != name:
                    is_later = due_s >= rival[0]
                    last_past[link] = (due_s, name) if is_later else rival
                    wn.remove_control(rival[1] if is_later else name)


def _timers(condition: Any) -> Iterator[Any]:
    if isinstance(condition, SimTimeCondition):
        yield condition
    elif hasattr(condition, "_condition_1"):
        yield from _timers(condition._condition_1)
        yield from _timers(condition._condition_2)
