"""Turns what a schedule missed in the proof into tighter bounds on the day that is searched."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace
from itertools import compress
from math import inf

import numpy as np

from ...design.verification import Assessment
from ...operation.plant import OperatedTank, clearance_m
from ...service.service import Service
from ...spec.problems import Problem
from .network import ScheduledNetwork
from .reserves import AT_START_M

_OVERSHOOT, _BEYOND_M = 1.25, 0.05  # as another day answers less than the one that is planned
_STEP_SHARE = 0.15  # of a tank's depth, where a miss does not say by how much
_TOO_LOW = (
    *("pressure_low", "pressure_lacking", "level_low", "tank_dry", "storage_lost"),
    *("station_short", "supply_lost"),
)
_TOO_HIGH = ("pressure_high", "level_high", "tank_spills", "pump_stalled")
_BOUNDS = ("tanks", "limits", "least_m", "most_m")
_OF_PRESSURE = ("pressure_low", "pressure_high")
_UNDER_GUARD_M = 0.25  # room for a cut-out between the forecast and what is allowed


def within_quiet_week(network: ScheduledNetwork, service: Service) -> ScheduledNetwork:
    """The same network, whose forecast has no pressure that a quiet week may not have.

    Present controls start fewer pumps on quiet days, so their pressures may then be the lower.
    """
    problem, run, quiet_m = (
        network.problem,
        network.baseline.run,
        service.run("quiet").worst("pressure_high"),
    )
    allowed_m = problem.limits.bounds("pressure_high", run.junction_ids, problem.is_customer)
    allowed_m = allowed_m.clip([quiet_m.get(name, inf) for name in run.junction_ids])
    is_lower = allowed_m < run.pressure_m.max(axis=0) - _UNDER_GUARD_M
    most_m = compress(
        zip(run.junction_ids, (allowed_m - _UNDER_GUARD_M).tolist(), strict=True), is_lower
    )
    return replace(network, problem=replace(problem, most_m=dict(most_m)))


def tightened(network: ScheduledNetwork, design: Assessment) -> ScheduledNetwork | None:
    """The network to search again, so as to mend that design. None if nothing can be tightened.

    Its overrides follow the levels of its day. So fuller tanks start the pumps sooner in a busy
    week, and lower ones stop them sooner in a quiet one.
    """
    problem, run, was = network.problem, design.run, network.baseline.run
    least_m, most_m = {**problem.least_m}, {**problem.most_m}
    moves_m: dict[tuple[str, bool], float] = defaultdict(float)  # by tank, and whether upwards
    for missed in design.violations:
        if "run" not in missed.values or missed.code not in (*_TOO_LOW, *_TOO_HIGH):
            continue
        is_low, name, values = missed.code in _TOO_LOW, missed.element, missed.values
        by = _OVERSHOOT * abs(values.get("aim", values["limit"]) - values["value"])
        tanks = _tanks_of(network, missed)
        for tank in tanks:
            by_m = _STEP_SHARE * (tank.top_m - tank.bottom_m)
            if missed.code in (*_OF_PRESSURE, "level_low", "level_high"):
                by_m = min(by + _BEYOND_M, by_m)
            elif missed.code == "storage_lost":
                by_m = by / sum(each.area_m2 for each in tanks) + _BEYOND_M
            moves_m[tank.id, is_low] = max(moves_m[tank.id, is_low], by_m)
        if missed.code in _OF_PRESSURE:
            # What the present controls give is known to be within reach.
            now_m, had_m = (each.pressure_m[:, run.junction_ids.index(name)] for each in (run, was))
            if is_low and now_m.min() < had_m.min():
                wanted_m = min(now_m.min() + by + _BEYOND_M, had_m.min() - _BEYOND_M)
                least_m[name] = max(least_m.get(name, wanted_m), wanted_m)
            elif not is_low and np.ptp(had_m) > by + _UNDER_GUARD_M:
                wanted_m = min(values["aim"] - _UNDER_GUARD_M, now_m.max())
                most_m[name] = min(most_m.get(name, wanted_m), wanted_m)
    tanks = [_narrowed(t, design, moves_m[t.id, True], moves_m[t.id, False]) for t in problem.tanks]
    limits = problem.limits.carrying(design.problems)
    tighter = replace(problem, tanks=tuple(tanks), limits=limits, least_m=least_m, most_m=most_m)
    is_same = all(getattr(tighter, name) == getattr(problem, name) for name in _BOUNDS)
    return None if is_same else replace(network, problem=tighter)


def _narrowed(tank: OperatedTank, design: Assessment, up_m: float, down_m: float) -> OperatedTank:
    """The tank, kept so much inside the levels of that design as its first level allows."""
    level_m = design.run.tank_level_m[:, design.run.tank_ids.index(tank.id)]
    least_m, most_m = tank.least_m, tank.most_m
    if up_m:
        least_m = max(least_m, min(level_m.min() + up_m, tank.start_m - AT_START_M, tank.end_m))
    if down_m:
        lowest_m = tank.start_m + clearance_m(tank.top_m - tank.bottom_m) / 2
        most_m = min(most_m, max(level_m.max() - down_m, lowest_m))
    is_same = (least_m, most_m) == (tank.least_m, tank.most_m)
    return tank if is_same else replace(tank, least_m=float(least_m), most_m=float(most_m))


def _tanks_of(network: ScheduledNetwork, missed: Problem) -> list[OperatedTank]:
    """The tanks that scheduled links fill, and whose levels bear on that miss."""
    node = missed.element
    if missed.layer == "pumps":
        node = network.free.get_link(node).end_node_name
    filled = {name for tanks in network.filled.values() for name in tanks}
    near = filled.intersection(n for each in network.feeding(node) for n in each.nodes)
    return [each for each in network.problem.tanks if each.id in near]
