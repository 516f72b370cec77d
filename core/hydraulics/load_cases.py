"""What a model is put through besides its own run: other days, loadings and outages."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from itertools import compress
from math import gcd
from typing import NamedTuple

import numpy as np

from ..spec.limit_tables import Loading, SteadyRun
from ..spec.units import DAY_S
from .editing import DEMAND_DRIVEN
from .project import Floats, Link, Node, Option, Seconds, Time
from .simulator import Simulator
from .tank_guard import TankShape

_LEAST_FACTOR = 1e-9  # EPANET refuses a multiplier of zero
# A tank that is exactly full is shut, and takes no water. No loading may hold by that alone.
_BELOW_TOP_M = 0.001


class PowerCut(NamedTuple):
    """A time in which every pump stops."""

    start_s: int
    end_s: int
    speeds: Sequence[float]  # by pump, at which they come back before their controls take over


@dataclass(frozen=True, eq=False)
class LoadCase:
    """How a run differs from the model's own. It names elements by id, so it serves any design."""

    duration_s: int | None = None
    longest_step_s: int | None = None
    instant_s: int | None = None  # all of it is laid on this one instant of the model's own run
    demand_factor: float | Floats = 1.0  # of all demands; or by junction, and then not of wells
    steady_at_s: Seconds | None = None  # each demand stays at its mean over these times
    extra_flows_m3s: Mapping[str, float] = field(default_factory=dict)  # by junction
    # Below this pressure a junction gets less. But with extra flows, everything is drawn in full.
    required_m: float | None = None
    links_out: Collection[str] = ()
    power_cut: PowerCut | None = None
    stage: SteadyRun | None = None  # its tanks start as this says, and every pump stays on


@contextmanager
def under(simulator: Simulator, case: LoadCase) -> Iterator[None]:
    """Within this, every run of the simulator is of that case. Afterwards it is as it was."""
    with ExitStack() as undo:
        _impose(simulator, case, undo)
        yield


def _impose(simulator: Simulator, case: LoadCase, undo: ExitStack) -> None:
    if case.duration_s is not None:
        simulator.change_time(Time.DURATION, case.duration_s, undo)
    if case.longest_step_s is not None:
        step_s = min(case.longest_step_s, simulator.time_s(Time.HYDRAULIC_STEP))
        simulator.change_time(Time.HYDRAULIC_STEP, step_s, undo)
    if case.stage:
        _stage(simulator, case.stage, undo)
    if case.links_out:
        index = simulator.link_index
        simulator.shut([index[name] for name in case.links_out if name in index], undo)
    if case.power_cut:
        _cut_power(simulator, case.power_cut, undo)
    if case.required_m is not None:
        undo.callback(simulator.set_demand_model, simulator.demand_model)
        simulator.drive_by_pressure(case.required_m)
    if case.instant_s is not None:
        simulator.paused_at_s = simulator.run_until(case.instant_s)
        undo.callback(setattr, simulator, "paused_at_s", None)
        _brace(simulator, full_tanks(simulator), undo)
    if case.steady_at_s is not None:
        simulator.steady_demands(case.steady_at_s, undo)
    if isinstance(factor := case.demand_factor, np.ndarray):
        simulator.scale_demands(factor)
        undo.callback(simulator.scale_demands, np.ones(len(factor)))
        factor = 1.0
    _draw(simulator, factor, _by_junction(simulator, case.extra_flows_m3s), undo)


def _stage(simulator: Simulator, stage: SteadyRun, undo: ExitStack) -> None:
    simulator.hold(pumps := simulator.pumps.tolist(), undo)
    for pump in pumps:
        speed = simulator.link(pump, Link.SETTING_AT_START) or 1.0
        speed = 1.0 if pump in simulator.duty_pumps else speed
        simulator.change_link(pump, Link.STATUS_AT_START, 1.0, undo)
        simulator.change_link(pump, Link.SETTING_AT_START, speed, undo)
    for tank in simulator.tanks.tolist():
        undo.callback(simulator.set_shape, tank, shape := simulator.shape(tank))
        simulator.set_shape(tank, staged_shape(shape, stage))


def _cut_power(simulator: Simulator, cut: PowerCut, undo: ExitStack) -> None:
    pumps, held = simulator.pumps.tolist(), undo.enter_context(ExitStack())
    turns_s: list[int] = []
    # A step ends at each time of report, and so now where the power goes and where it returns.
    step_s = gcd(simulator.time_s(Time.REPORT_STEP), cut.start_s, cut.end_s)
    simulator.change_time(Time.REPORT_STEP, step_s, undo)

    def switch(now_s: int) -> None:
        if not now_s:
            held.close()
            turns_s[:] = cut.end_s, cut.start_s
        if turns_s and now_s >= turns_s[-1]:
            turns_s.pop()
            if turns_s:
                simulator.hold(pumps, held)
            else:
                held.close()
            for pump, speed in zip(pumps, cut.speeds, strict=True):
                simulator.set_link(pump, Link.SETTING, 0.0 if turns_s else speed)

    simulator.before_instant = switch
    undo.callback(setattr, simulator, "before_instant", None)


def _draw(
    simulator: Simulator, factor: float, flows_m3s: Mapping[int, float], undo: ExitStack
) -> None:
    """Scales every demand, and draws these flows on top, in full whatever the pressure."""
    if factor != 1:
        multiplier = simulator.option(Option.DEMAND_MULTIPLIER)
        undo.callback(simulator.set_option, Option.DEMAND_MULTIPLIER, multiplier)
        simulator.set_option(Option.DEMAND_MULTIPLIER, multiplier * max(factor, _LEAST_FACTOR))
    if flows_m3s and simulator.demand_model.is_by_pressure:
        undo.callback(simulator.set_demand_model, simulator.demand_model)
        simulator.set_demand_model(DEMAND_DRIVEN)
    for junction, flow_m3s in flows_m3s.items():
        undo.callback(simulator.set_extra_demand, junction, 0.0)
        simulator.set_extra_demand(junction, flow_m3s)


def full_tanks(simulator: Simulator) -> list[int]:
    """The tanks that are too full to take water at the present instant, or all but."""
    if not len(tanks := simulator.tanks):
        return []
    tops_m = simulator.nodes(Node.ELEVATION) + simulator.nodes(Node.MAX_LEVEL)
    full = tanks[(tops_m - simulator.nodes(Node.HEAD))[tanks] < _BELOW_TOP_M].tolist()
    return [tank for tank in full if not simulator.node(tank, Node.CAN_OVERFLOW)]


def _brace(simulator: Simulator, full: list[int], undo: ExitStack) -> None:
    """Readies the present instant for a fire or a loading.

    Where a new station is at work, all its duty pumps go to full speed. One that rests may have no
    power then. Full tanks take water, as they would if they were a hair lower.
    """
    simulator.suspend(simulator.standby_controls, undo)  # no design may count on its standby
    if pumps := simulator.duty_pumps:
        now_s, outlets = simulator.time_s(Time.NOW), simulator.link_ends()[pumps, 1].tolist()
        speeds = [simulator.set_speed(pump, now_s, 1.0) for pump in pumps]
        at_work = set(compress(outlets, speeds))
        for pump, outlet, speed in zip(pumps, outlets, speeds, strict=True):
            simulator.set_speed(pump, now_s, float(outlet in at_work))
            undo.callback(simulator.set_speed, pump, now_s, speed)
    undo.callback(setattr, simulator, "brimming", simulator.brimming)
    simulator.brimming = [*simulator.brimming, *full]
    for tank in full:
        undo.callback(simulator.set_node, tank, Node.CAN_OVERFLOW, 0.0)
        simulator.set_node(tank, Node.CAN_OVERFLOW, 1.0)


def loaded(
    simulator: Simulator,
    factor: float,
    flows_m3s: Mapping[int, float],
    full: list[int] | None = None,
) -> ExitStack:
    """A context in which the present instant has every demand scaled, and these flows on top.

    `full` are its full tanks, if they are known.
    """
    undo = ExitStack()
    _brace(simulator, full_tanks(simulator) if full is None else full, undo)
    _draw(simulator, factor, flows_m3s, undo)
    return undo


def loading_case(simulator: Simulator, loading: Loading, peak_s: int) -> LoadCase:
    """The case of one of the study's loadings: an instant at the peak, or its own steady run."""
    flows_m3s = {name: lps / 1000 for name, lps in loading.flows_lps.items()}
    if (stage := loading.stage) is None:
        return LoadCase(
            instant_s=peak_s,
            demand_factor=loading.demand_factor,
            extra_flows_m3s=flows_m3s,
        )
    step_s = int(np.gcd(simulator.time_s(Time.PATTERN_STEP), DAY_S))
    factors = np.full(len(simulator.junctions), loading.demand_factor, float)
    if stage.replaces_demand:
        factors[list(_by_junction(simulator, flows_m3s))] = 0.0
    return LoadCase(
        duration_s=stage.duration_s,
        demand_factor=factors,
        steady_at_s=np.arange(0, DAY_S, step_s) if stage.is_of_mean else np.array([peak_s]),
        extra_flows_m3s=flows_m3s,
        links_out=stage.pumps_out,
        stage=stage,
    )


def set_stage(simulator: Simulator, loading: Loading, peak_s: int) -> None:
    """Makes the model run that loading for good, for a search that keeps a simulator for it."""
    _impose(simulator, loading_case(simulator, loading, peak_s), ExitStack())
    simulator.usual_demand_model = simulator.demand_model


def staged_shape(shape: TankShape, stage: SteadyRun) -> TankShape:
    """A tank as that loading finds it. It may then use its emergency storage."""
    start_m = {"day": shape.start_m, "full": shape.most_m, "lowest": shape.least_m}[stage.tanks]
    return shape._replace(start_m=min(start_m, max(shape.most_m - _BELOW_TOP_M, 0.0)), least_m=0.0)


def extra_flows_m3s(simulator: Simulator, loading: Loading) -> dict[int, float]:
    """The loading's flows by junction."""
    return _by_junction(simulator, {name: lps / 1000 for name, lps in loading.flows_lps.items()})


def _by_junction(simulator: Simulator, flows_m3s: Mapping[str, float]) -> dict[int, float]:
    """The same flows by index. A part of a network has only some of their junctions."""
    index = simulator.node_index
    return {index[name]: flow for name, flow in flows_m3s.items() if name in index}
