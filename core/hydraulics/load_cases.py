"""What a model is put through besides its own run: fires, and the study's other loadings."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass

import numpy as np

from ..spec.limit_tables import Loading, SteadyRun
from ..spec.units import DAY_S
from .editing import TankShape
from .project import Flags, Floats, Link, Option, Time
from .simulator import Simulator

_LEAST_FACTOR = 1e-9  # EPANET refuses a multiplier of zero


@dataclass(frozen=True)
class Fire:
    """A flow that is drawn at one hydrant at a time."""

    flow_m3s: float
    hydrants: frozenset[str] | None  # None: every junction with demand


@dataclass(frozen=True)
class FireFlowResult:
    """The network with a fire at one hydrant."""

    hydrant: int
    lowest: int  # the junction with least pressure, of those that the limit holds at
    pressure_m: float
    head_m: Floats  # by node
    headloss_m: Floats  # by link


def fires(
    simulator: Simulator, fire: Fire, least_m: float, is_customer: Flags
) -> Iterator[FireFlowResult]:
    """A fire at each hydrant in turn, at the instant that stands solved.

    A junction that lacks `least_m` with no fire is not held to the fire's limit as well.
    """
    ground_m, count = simulator.ground_m, len(simulator.junctions)
    is_served = is_customer[:count] & (simulator.heads_m()[:count] - ground_m >= least_m)
    hydrants = np.flatnonzero(is_customer).tolist()
    if fire.hydrants is not None:
        named = (simulator.node_index.get(name, count) for name in fire.hydrants)
        hydrants = sorted(node for node in named if node < count)
    for hydrant in hydrants:
        with loaded(simulator, 1.0, {hydrant: fire.flow_m3s}):
            simulator.solve()
        head_m, is_held = simulator.heads_m(), is_served.copy()
        is_held[hydrant] = True
        pressure_m = np.where(is_held, head_m[:count] - ground_m, np.inf)
        lowest = int(pressure_m.argmin())
        headloss_m = simulator.links(Link.HEADLOSS)
        yield FireFlowResult(hydrant, lowest, pressure_m[lowest], head_m, headloss_m)


@contextmanager
def loaded(simulator: Simulator, factor: float, flows_m3s: Mapping[int, float]) -> Iterator[None]:
    """With every demand scaled, and these flows drawn on top."""
    multiplier = simulator.option(Option.DEMAND_MULTIPLIER)
    simulator.set_option(Option.DEMAND_MULTIPLIER, multiplier * max(factor, _LEAST_FACTOR))
    for junction, flow_m3s in flows_m3s.items():
        simulator.set_extra_demand(junction, flow_m3s)
    try:
        yield
    finally:
        for junction in flows_m3s:
            simulator.set_extra_demand(junction, 0.0)
        simulator.set_option(Option.DEMAND_MULTIPLIER, multiplier)


@contextmanager
def at_full_speed(simulator: Simulator, pump_ids: Collection[str], now_s: int) -> Iterator[None]:
    """With these pumps, which follow speed patterns, at full speed for the present instant."""
    pumps = [simulator.link_index[name] for name in pump_ids]
    speeds = [simulator.set_speed(pump, now_s, 1.0) for pump in pumps]
    try:
        yield
    finally:
        for pump, speed in zip(pumps, speeds, strict=True):
            simulator.set_speed(pump, now_s, speed)


def extra_flows_m3s(simulator: Simulator, loading: Loading) -> dict[int, float]:
    """The loading's flows by junction. A part of a network has only some of them."""
    index = simulator.node_index
    return {index[name]: lps / 1000 for name, lps in loading.flows_lps.items() if name in index}


def staged_shape(shape: TankShape, stage: SteadyRun) -> TankShape:
    """A tank as that loading finds it. It may then use its emergency storage."""
    start_m = {"day": shape.start_m, "full": shape.most_m, "lowest": shape.least_m}[stage.tanks]
    return shape._replace(start_m=start_m, least_m=0.0)


def set_stage(simulator: Simulator, loading: Loading, stage: SteadyRun, peak_s: int) -> None:
    """Makes the model run that loading. It is for good, so the simulator serves no other run."""
    step_s = int(np.gcd(simulator.time_s(Time.PATTERN_STEP), DAY_S))
    times_s = np.arange(0, DAY_S, step_s) if stage.is_of_mean else np.array([peak_s])
    simulator.steady_demands(times_s)
    factors = np.full(len(simulator.junctions), loading.demand_factor, float)
    flows_m3s = extra_flows_m3s(simulator, loading)
    factors[list(flows_m3s)] *= not stage.replaces_demand
    simulator.scale_demands(factors)
    for junction, flow_m3s in flows_m3s.items():
        simulator.set_extra_demand(junction, flow_m3s)
    simulator.hold_pumps(is_held=True)
    for pump in simulator.pumps.tolist():
        is_on = simulator.link_ids[pump] not in stage.pumps_out
        speed = simulator.link(pump, Link.SETTING_AT_START) or 1.0
        simulator.set_link(pump, Link.SETTING_AT_START, speed * is_on)
        simulator.set_link(pump, Link.STATUS_AT_START, float(is_on))
    for tank in simulator.tanks.tolist():
        simulator.set_shape(tank, staged_shape(simulator.shape(tank), stage))
    simulator.set_time(Time.DURATION, stage.duration_s)
