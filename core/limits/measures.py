"""One measuring function for each row of spec.limits, under the name of its code."""

from __future__ import annotations

from collections.abc import Iterator
from math import inf

import numpy as np

from ..hydraulics.project import Flags, Floats, Seconds, describe
from ..hydraulics.quality import Dosing, settled_quality
from ..hydraulics.results import NO_FLOW_M3S, HydraulicResults
from ..hydraulics.simulator import WARNINGS_BY_ELEMENT
from ..spec.limits import LIMITS
from ..spec.units import DAY_S, HOUR_S, MINUTE_S
from .bursts import burst_loss_high  # noqa: F401  a row too
from .checks import Check
from .emergencies import fire_pressure_low, loading_pressure_low  # noqa: F401  rows too
from .limits import MINUTES_SHORT_M, SOLVER_NOISE, Limits
from .pumping import Pumping
from .simulation import Simulation

_UNEXPLAINED_SHARE = 0.005  # of the water that a tank passes
_AT_END_M = 0.01  # a tank that is this near its bottom is dry, and this near its top is full


def pressure_low(simulation: Simulation) -> Iterator[Check]:
    run = simulation.run
    yield simulation.check("pressure_low", np.where(run.cut_off, inf, run.pressure_m))


def pressure_high(simulation: Simulation) -> Iterator[Check]:
    yield simulation.check("pressure_high", simulation.run.pressure_m)


def supply_lost(simulation: Simulation) -> Iterator[Check]:
    run = simulation.run
    yield simulation.check("supply_lost", 1.0 * run.cut_off, np.where(run.has_demand, 0, inf))


def headloss_high(simulation: Simulation) -> Iterator[Check]:
    yield simulation.check("headloss_high", simulation.run.headloss_m_per_km)


def velocity_high(simulation: Simulation) -> Iterator[Check]:
    yield simulation.check("velocity_high", simulation.run.velocity_m_per_s)


def pump_off_curve(simulation: Simulation) -> Iterator[Check]:
    yield simulation.check("pump_off_curve", 1.0 * simulation.run.pump_off_curve)


def epanet_warning(simulation: Simulation) -> Iterator[Check]:
    for code, time_s in simulation.run.warnings.items():
        if code not in WARNINGS_BY_ELEMENT:
            warning = describe(code).lower()
            yield Check("epanet_warning", [warning], np.ones((1, 1)), np.zeros(1), time_s)


def swing_high(simulation: Simulation) -> Iterator[Check]:
    yield simulation.check("swing_high", swings_m(simulation.run, simulation.limits))


def tank_not_refilled(simulation: Simulation) -> Iterator[Check]:
    levels_m, times_s = simulation.run.tank_level_m, simulation.run.times_s
    falls_m = levels_m[0] - levels_m[-1]
    noise_m = MINUTES_SHORT_M if simulation.is_by_minute else SOLVER_NOISE
    if simulation.limits.refills_in_cycles and times_s[-1] > DAY_S:
        falls_m = levels_m[0] - levels_m[2 * times_s >= times_s[-1]].max(axis=0)
        noise_m = MINUTES_SHORT_M
    yield simulation.check("tank_not_refilled", np.where(falls_m > noise_m, falls_m, 0.0))


def tank_overfilled(simulation: Simulation) -> Iterator[Check]:
    levels_m = simulation.run.tank_level_m
    yield simulation.check("tank_overfilled", levels_m[-1] - levels_m[0])


def tank_unbalanced(simulation: Simulation) -> Iterator[Check]:
    run = simulation.run
    gains_m3 = unexplained_m3(run.durations_s, run.tank_volume_m3, run.tank_inflow_m3s)
    # At one-minute steps EPANET spills some water at any tank that shuts, which helps no one.
    may_spill = run.tank_can_overflow | (run.durations_s.max() <= MINUTE_S)
    yield simulation.check("tank_unbalanced", np.where(may_spill, gains_m3.clip(0), abs(gains_m3)))


def level_low(simulation: Simulation) -> Iterator[Check]:
    yield simulation.check("level_low", simulation.run.tank_level_m, _levels_m(simulation)[0])


def level_high(simulation: Simulation) -> Iterator[Check]:
    yield simulation.check("level_high", simulation.run.tank_level_m, _levels_m(simulation)[1])


def flow_unsteady(simulation: Simulation) -> Iterator[Check]:
    if pumps := list(simulation.steady_pumps):
        deviations = np.array([[flow_deviation(simulation.run, pump) for pump in pumps]])
        bounds = simulation.limits.bounds("flow_unsteady", pumps)
        yield Check("flow_unsteady", pumps, deviations, bounds)


def starts_many(simulation: Simulation) -> Iterator[Check]:
    yield _pumping(simulation).check("starts_many", simulation.limits)


def run_short(simulation: Simulation) -> Iterator[Check]:
    yield _pumping(simulation).check("run_short", simulation.limits)


def rest_short(simulation: Simulation) -> Iterator[Check]:
    yield _pumping(simulation).check("rest_short", simulation.limits)


def run_forbidden(simulation: Simulation) -> Iterator[Check]:
    yield _pumping(simulation).check("run_forbidden", simulation.limits)


def source_flow_high(simulation: Simulation) -> Iterator[Check]:
    yield simulation.check("source_flow_high", 1000 * simulation.run.source_flow_m3s)


def source_volume_high(simulation: Simulation) -> Iterator[Check]:
    run = simulation.run
    days_s = np.arange(run.times_s[0], run.times_s[-1] + DAY_S + 1, DAY_S)
    means_m3s = [run.period_means(each, days_s) for each in run.source_flow_m3s.clip(0).T]
    given_m3 = DAY_S * np.reshape(means_m3s, (-1, len(days_s) - 1)).T
    bounds = simulation.limits.bounds("source_volume_high", run.reservoir_ids)
    yield Check("source_volume_high", run.reservoir_ids, given_m3, bounds, days_s[:-1, None])


def tank_dry(simulation: Simulation) -> Iterator[Check]:
    run = simulation.run
    is_empty = run.tank_level_m < run.tank_range_m[0] + _AT_END_M
    yield _hours("tank_dry", run, is_empty & (run.tank_inflow_m3s < NO_FLOW_M3S))


def tank_spills(simulation: Simulation) -> Iterator[Check]:
    run = simulation.run
    is_full = run.tank_can_overflow & (run.tank_level_m > run.tank_range_m[1] - _AT_END_M / 10)
    yield _hours("tank_spills", run, is_full & (run.tank_inflow_m3s > NO_FLOW_M3S))


def pump_stalled(simulation: Simulation) -> Iterator[Check]:
    yield _hours("pump_stalled", simulation.run, simulation.run.pump_is_stalled)


def age_high(simulation: Simulation) -> Iterator[Check]:
    yield simulation.check("age_high", _settled(simulation, None))


def chlorine_low(simulation: Simulation) -> Iterator[Check]:
    yield simulation.check("chlorine_low", _settled(simulation, simulation.limits.chlorine))


def thm_high(simulation: Simulation) -> Iterator[Check]:
    yield simulation.check("thm_high", _settled(simulation, simulation.limits.thm))


def _pumping(simulation: Simulation) -> Pumping:
    return Pumping.of(simulation.run, simulation.has_open_ends)


def _hours(code: str, run: HydraulicResults, is_so: Flags) -> Check:
    """For how long each element is in a state that it should never be in, and from when."""
    hours, ids = run.durations_s @ is_so / HOUR_S, run.ids(LIMITS[code].layer)
    return Check(code, ids, hours[None], np.zeros(len(ids)), run.times_s[is_so.argmax(axis=0)])


def _settled(simulation: Simulation, dosing: Dosing | None) -> Floats:
    """The worst quality at each junction, once the run has repeated until it settles."""
    return settled_quality(simulation.text(), int(simulation.run.times_s[-1]), dosing).worst


def _levels_m(simulation: Simulation) -> Floats:
    """Two rows: the lowest and the highest level that each tank may have."""
    run = simulation.run
    tanks = zip(
        run.tank_ids, run.tank_range_m[0], run.tank_level_m[0], run.tank_range_m[1], strict=True
    )
    return np.reshape([simulation.limits.levels_m(*each) for each in tanks], (-1, 2)).T


def swings_m(run: HydraulicResults, limits: Limits) -> Floats:
    """The range of each junction's pressure, or zero if it has no customers."""
    return np.asarray(np.ptp(run.pressure_m, axis=0) * limits.is_customer(run))


def unexplained_m3(
    durations_s: Seconds, volume_m3: Floats, inflow_m3s: Floats, share: float = 1.0
) -> Floats:
    """What each tank gains that no pipe brings. Zero within this `share` of what is let by."""
    gain_m3 = volume_m3[-1] - volume_m3[0] - durations_s @ inflow_m3s
    let_by_m3 = np.maximum(1.0, _UNEXPLAINED_SHARE * (durations_s @ abs(inflow_m3s)))
    return np.where(abs(gain_m3) > share * let_by_m3, gain_m3, 0.0)


def flow_deviation(run: HydraulicResults, pump: str) -> float:
    """The standard deviation of a pump's flow, as a share of the mean."""
    flow = run.pump_flow_m3s[:, run.pump_ids.index(pump)]
    mean = float(run.daily_mean(flow))
    return float(np.sqrt(run.daily_mean((flow - mean) ** 2))) / mean if mean > 0 else 1.0
