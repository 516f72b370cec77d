"""The day that a model is run for, and the steps into which it is cut."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace
from math import gcd
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from wntr.network import WaterNetworkModel

from ..spec.limit_tables import Loading
from ..spec.problems import Problem, problem
from ..spec.text import hours_minutes
from ..spec.units import DAY_S, HOUR_S
from .controls import Control
from .held_controls import controls_of, set_controls
from .origin import unused_name

# A design's pump speed changes at every step, so the steps are no shorter than they need be.
_FINEST_HYDRAULIC_STEP_S = 900
# EPANET's default. Looser, a tank misses its level; much tighter, rounding in short idle pipes can
# keep a real network from ever balancing.
_DESIGN_ACCURACY = 1e-3
# By so much another day's peak must pass the design day's to count: in all, and in one pattern.
_HIGHER_IN_ALL, _HIGHER_IN_PART = 0.001, 0.1


def run_at_least_a_day(wn: WaterNetworkModel) -> None:
    wn.options.time.duration = max(int(wn.options.time.duration), DAY_S)


def keep_design_day(wn: WaterNetworkModel, problems: list[Problem]) -> list[Loading]:
    """Makes the model run its busiest day alone, with one pattern step to each hydraulic step.

    Returns the peaks of its other days that this one does not cover, as loadings on its own peak.
    """
    times = wn.options.time
    step_s = whole_hour_step_s(wn)
    if times.hydraulic_timestep < step_s:
        is_fine = times.hydraulic_timestep < 2 * _FINEST_HYDRAULIC_STEP_S
        step_s = gcd(step_s, _FINEST_HYDRAULIC_STEP_S * (1 if is_fine else 2))
    shorten_pattern_step(wn, step_s)
    day, days = 0, int(times.duration) // DAY_S
    if days > 1:
        volumes = total_demand_m3s(wn, np.arange(0, days * DAY_S, step_s)).reshape(days, -1).sum(1)
        day = int(np.argmax(volumes >= volumes.max() - 1e-9 * abs(volumes.max())))
        problems.append(problem("busiest_day", day=day + 1))
    peaks = _other_peaks(wn, day, step_s) if times.duration > DAY_S else []
    _start_later(wn, day * DAY_S)
    times.duration = DAY_S
    times.hydraulic_timestep = times.report_timestep = step_s
    times.report_start = 0
    times.statistic = "NONE"
    wn.options.hydraulic.accuracy = min(wn.options.hydraulic.accuracy, _DESIGN_ACCURACY)
    return peaks


def _other_peaks(wn: WaterNetworkModel, day: int, step_s: int) -> list[Loading]:
    """The instants of other days at which the whole demand, or one pattern's, is higher."""
    times_s = np.arange(0, int(wn.options.time.duration), step_s)
    is_of_day = times_s // DAY_S == day
    bases_m3s = {name: base for name, base in base_demands_m3s(wn).items() if base > 0}
    by_pattern = [base * multipliers_at(wn, name, times_s) for name, base in bases_m3s.items()]
    total_m3s = sum(by_pattern, np.zeros(len(times_s)))
    peak = int(np.where(is_of_day, total_m3s, -np.inf).argmax())
    margins = [(total_m3s, _HIGHER_IN_ALL), *((each, _HIGHER_IN_PART) for each in by_pattern)]
    steps = [peak]
    for demand_m3s, margin in margins:
        covered_m3s = max(demand_m3s[is_of_day].max(), demand_m3s[steps].max())
        if demand_m3s.max() > (1 + margin) * covered_m3s > 0:
            steps.append(int(demand_m3s.argmax()))

    def loading(step: int) -> Loading:
        factor = float(total_m3s[step] / total_m3s[peak])
        pairs = (
            (n, total_demand_m3s(wn, times_s[[step, peak]], [n])) for n in wn.junction_name_list
        )
        more_lps = {name: 1000 * float(then - factor * now) for name, (then, now) in pairs}
        flows_lps = {name: lps for name, lps in more_lps.items() if abs(lps) > 1e-9}
        name = f"{hours_minutes(times_s[step])} h"
        return Loading(name, factor, flows_lps, is_models_own=True)

    return [loading(step) for step in steps[1:]]


def start_day_at(wn: WaterNetworkModel, hour: int) -> None:
    """The next time that the clock shows it. Patterns and controls keep to the clock."""
    times = wn.options.time
    _start_later(wn, (hour * HOUR_S - int(times.start_clocktime)) % DAY_S)
    times.start_clocktime = hour * HOUR_S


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
    """Add a pattern of hourly values that follow the clock from the first day's midnight."""
    shorten_pattern_step(wn, step_s := whole_hour_step_s(wn))
    clock_s = np.arange(0, np.size(by_hour) * HOUR_S, step_s) + int(wn.options.time.start_clocktime)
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


def system_demand_m3s(wn: WaterNetworkModel, times_s: ArrayLike) -> NDArray[np.float64]:
    """What EPANET's rules know by that name: all the demands that are outflows at the time."""
    options = wn.options.hydraulic
    bases: dict[tuple[str | None, bool], float] = defaultdict(float)
    for _, junction in wn.junctions():
        for demand in junction.demand_timeseries_list:
            pattern = demand.pattern.name if demand.pattern else options.pattern
            bases[pattern, demand.base_value > 0] += demand.base_value * options.demand_multiplier
    total = np.zeros(np.shape(times_s))
    for (pattern, _), base in bases.items():
        total += (base * multipliers_at(wn, pattern, times_s)).clip(0)
    return total


def _start_later(wn: WaterNetworkModel, shift_s: int) -> None:
    if not shift_s:
        return
    wn.options.time.pattern_start += shift_s

    def due_s(control: Control) -> float:
        return float(control.conditions[0].value)

    def shifted(control: Control) -> Control:
        timers = (each for each in control.conditions if each.attribute == "TIME")
        return control.with_conditions(
            {each: replace(each, value=max(0.0, float(each.value) - shift_s)) for each in timers}
        )

    controls = controls_of(wn)
    timers = [c for c in controls if not c.is_rule and c.conditions[0].attribute == "TIME"]
    past = sorted((c for c in timers if c.enabled and due_s(c) <= shift_s), key=due_s)
    latest = {control.then[0].name: control for control in past}  # of a link's, only it counts
    overtaken = set(past) - set(latest.values())
    set_controls(wn, [shifted(control) for control in controls if control not in overtaken])
