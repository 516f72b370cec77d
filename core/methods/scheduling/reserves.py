"""What a schedule holds back under a standard of service: water, headroom and standby pumps."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from math import inf

from ...context import Context
from ...design.verification import Assessment
from ...hydraulics.results import NO_FLOW_M3S, is_running
from ...limits.checks import misses
from ...limits.limits import SOLVER_NOISE, Limits
from ...network.stations import stations
from ...operation.plant import OperatedTank, clearance_m
from ...segments.segments import Partition
from ...service.aims import kept_levels_m
from ...spec.study import Study
from .problem import ScheduleProblem

_ROUNDING_M = 0.01  # a control that is kept stops its tank at a level only to within this
AT_START_M = 2e-4  # a tank that is held to its first level may read so much lower


def with_reserves(limits: Limits, baseline: Assessment, study: Study) -> Limits:
    """The limits, with each tank held to the lowest level that the present controls give it.

    A reserve that the study sets, for all tanks or for one, holds instead.
    """
    if not study.standard.keep_reserve or "schedule.reserve" in study.given:
        return limits
    run, lowest_m = baseline.run, baseline.lowest_level_m
    reserves_m = dict(zip(run.tank_ids, (lowest_m - _ROUNDING_M).round(3).tolist(), strict=True))
    reserves_m |= limits.local.get("level_low", {})
    return replace(limits, local={**limits.local, "level_low": reserves_m})


def keeping_storage(context: Context) -> Limits:
    """The limits, with no tank's reserve so low that its zone would lose the storage to be kept."""
    study, wn, limits = context.study, context.network, context.limits
    is_lower = {"schedule.reserve", "schedule.tank_limits"} & study.given.keys()
    if not (study.standard.keep_storage and (is_lower or not study.standard.keep_reserve)):
        return limits
    levels_m = dict(limits.local.get("level_low", {}))
    for name, kept_m in kept_levels_m(context.service).items():
        tank = wn.get_node(name)
        least_m = limits.levels_m(name, tank.min_level, tank.init_level, tank.max_level)[0]
        levels_m[name] = max(least_m, kept_m - _ROUNDING_M)
    return replace(limits, local={**limits.local, "level_low": levels_m})


def standby_pumps(baseline: Assessment, scheduled: Sequence[str], study: Study) -> list[str]:
    """Of each station, one pump that never runs while the others do. It gets no hours.

    That is unless the study names it, or the others may not have hours enough.
    """
    run, missed = baseline.run, misses(baseline.problems)
    if not (study.standard.standby and study.standard.weeks) or study.schedule.pumps is not None:
        return []
    is_on = dict(zip(run.pump_ids, is_running(run.pump_flow_m3s[:-1]).T, strict=True))
    spares, drains = [], any(code == "tank_not_refilled" for code, _ in missed)
    for station in stations(baseline.model, [name for name in scheduled if name in is_on]):
        duty = [name for name in station if is_on[name].any()]
        idle = [name for name in station if name not in duty]
        is_short = drains and all(is_on[name].all() for name in duty)
        is_short |= any(("run_forbidden", name) in missed for name in duty)
        if duty and idle and not is_short:
            spares.append(idle[-1])
    return spares


def with_clearances(
    problem: ScheduleProblem,
    baseline: Assessment,
    filled: Mapping[str, Sequence[str]],
    partition: Partition,
) -> Iterator[OperatedTank]:
    """The tanks, with room for the overrides between their limits and what the search may use."""
    run, tripping = baseline.run, {tank for tank, _ in problem.trips_m}
    most_m = problem.limits.aims("pressure_high", run.junction_ids, problem.is_customer)
    spare_m = dict(zip(run.junction_ids, most_m - run.pressure_m.max(axis=0), strict=True))
    for number, tank in enumerate(problem.tanks):
        fillers = [link for link, tanks in filled.items() if tank.id in tanks]
        is_watched = any(filled[link][0] == tank.id for link in fillers)
        if not is_watched and (not fillers or number in tripping):
            yield tank  # other controls work it, or none
            continue
        column, room_m = run.tank_ids.index(tank.id), clearance_m(tank.top_m - tank.bottom_m)
        level_m = run.tank_level_m[:, column]
        least_m = max(tank.least_m + _ROUNDING_M, tank.bottom_m + room_m) + room_m
        least_m = max(min(least_m, tank.start_m - AT_START_M, tank.end_m), tank.least_m)
        # In a quiet week it fills to its stop, and every customer of its zone rises with it.
        rise_m = min(spare_m.get(node, inf) for node in partition.of_node[tank.id].nodes)
        full_m = min(tank.most_m, tank.top_m - room_m, level_m.max() + max(rise_m, 0))
        high_m = max(full_m - room_m, min(tank.start_m + room_m / 2, tank.most_m - SOLVER_NOISE))
        is_fed = abs(run.link_flow_m3s[:, [run.link_ids.index(n) for n in fillers]]) > NO_FLOW_M3S
        is_rising = (run.tank_inflow_m3s[:, column] > NO_FLOW_M3S) & ~is_fed.any(axis=1)
        fills_anyway = (level_m[1:] > tank.top_m - room_m)[is_rising[:-1]].any()
        if fills_anyway or high_m <= tank.start_m or not (is_watched or tank.overflows):
            high_m = tank.most_m
        yield replace(tank, least_m=least_m, most_m=float(high_m))
