"""The evidence of which of the network's present misses no schedule can cure."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from contextlib import closing
from dataclasses import replace
from itertools import compress
from math import inf

import numpy as np

from ...context import Context
from ...hydraulics.project import Floats
from ...limits.checks import misses
from ...limits.limits import SOLVER_NOISE, Miss
from ...limits.pumping import PUMPING_CODES
from ...operation.timetable import Timetable
from ...spec.problems import Problem, problem
from .coupling import group_modes
from .evaluator import EvaluatedSchedule, OperatingStrategy, ScheduleEvaluator
from .network import ScheduledNetwork, with_tanks
from .probe import InstantProbe, NetworkState
from .reserves import with_clearances
from .simulator import CUT_OFF_M, ScheduleSimulator

# What working the pumps otherwise puts right, unless a run of its own shows that it cannot.
_CURABLE = (
    *(*PUMPING_CODES, "level_low", "level_high"),
    *("tank_not_refilled", "tank_unbalanced", "supply_lost"),
)
_INSTANTS = 6
_DELIVERS_M3S = 1e-4
_SHORT_SHARE = 0.002  # of a day's water


def accepting(
    context: Context, network: ScheduledNetwork, incurable: Collection[Miss]
) -> ScheduledNetwork:
    """The same network, allowed to keep those of these misses that the policy accepts.

    The search aims to cure all others even where the study accepts them, as a schedule whose
    tanks drain cannot be repeated.
    """
    verifier = context.verifier(incurable)
    accepted = context.deficiencies.accepted(incurable).items()
    always = {key for key in context.deficiencies.always if key[0] not in _CURABLE}
    existing = {key: value for key, value in accepted if key[:2] in incurable or key in always}
    verifier = replace(verifier, limits=replace(verifier.limits, existing=existing))
    limits = replace(verifier.limits, fire=network.problem.limits.fire)  # with what it carries
    eased = replace(network.problem, limits=limits)
    return replace(network, baseline=verifier.judge(network.baseline), problem=eased)


def with_old_misses(
    context: Context, network: ScheduledNetwork
) -> tuple[ScheduledNetwork, frozenset[Miss]]:
    """The network with the misses that it came with accepted, and those a search may yet cure."""
    doubted = {each for each in misses(network.baseline.problems) if each[0] not in _CURABLE}
    with (
        closing(ScheduleSimulator(network.problem, network.problem.deep_text)) as simulator,
        closing(InstantProbe(network.problem)) as probe,
    ):
        incurable = set(_incurable(network, simulator, probe, context.problems))
    network = _with_lower_ends(accepting(context, network, doubted | incurable))
    if context.study.standard.weeks:
        network = _with_room_to_react(network)
    if context.study.limits.accept_existing:
        return network, frozenset()
    uncured = incurable | {key[:2] for key in context.deficiencies.always}
    return network, network.problem.limits.accepted - uncured


def _incurable(
    network: ScheduledNetwork,
    simulator: ScheduleSimulator,
    probe: InstantProbe,
    problems: list[Problem],
) -> Iterator[Miss]:
    """The limits that are missed whichever pumps run. It also names pumps that cannot lift."""
    run, limits, may_shut = network.baseline.run, network.problem.limits, network.problem.may_shut
    simulator.let_shut(may_shut)
    present = ScheduleEvaluator(simulator, OperatingStrategy(may_shut)).run(network.present)
    if present is None:
        return
    probe.reset(np.zeros_like(may_shut))
    best_m, gains_m3s, most_m3s = _at_best(network, probe, present)
    problems += [
        problem("pump_cannot_lift", each.id, "pumps")
        for each in network.problem.links
        if each.is_pump and most_m3s[run.pump_ids.index(each.id)] < _DELIVERS_M3S
    ]
    ids, best_m = run.junction_ids, best_m[: len(run.junction_ids)]
    is_low = best_m < limits.bounds("pressure_low", ids, network.problem.is_customer)
    is_never_fed = run.cut_off.all(axis=0) & (best_m == CUT_OFF_M)
    yield from (("pressure_low", name) for name in compress(ids, is_low))
    yield from (("supply_lost", name) for name in compress(ids, is_never_fed))
    for tank in _beyond_pumps(network, simulator, gains_m3s, problems):
        yield "tank_not_refilled", tank


def _with_lower_ends(network: ScheduledNetwork) -> ScheduledNetwork:
    """The same network, with each tank that cannot be refilled let end as low as it does now."""
    tanks = []
    for tank in network.problem.tanks:
        if drop_m := network.problem.limits.existing_value("tank_not_refilled", tank.id):
            # One that drains whatever is done must close when it is empty, as the real one does.
            does_empty = tank.start_m - drop_m <= tank.bottom_m + SOLVER_NOISE
            end_m = tank.start_m - drop_m - SOLVER_NOISE / 2
            tanks.append(
                replace(tank, end_m=end_m, deepened_m=0.0 if does_empty else tank.deepened_m)
            )
        else:
            tanks.append(tank)
    return network if tuple(tanks) == network.problem.tanks else with_tanks(network, tuple(tanks))


def _with_room_to_react(network: ScheduledNetwork) -> ScheduledNetwork:
    """The same network, whose schedules leave room for overrides and lose no water day by day."""
    tanks = tuple(
        with_clearances(network.problem, network.baseline, network.filled, network.partition)
    )
    return replace(network, problem=replace(network.problem, tanks=tanks, is_repeated=True))


def _at_best(
    network: ScheduledNetwork, probe: InstantProbe, present: EvaluatedSchedule
) -> tuple[Floats, Floats, Floats]:
    """The best that any mode does, at the start and at the hardest instants with the tanks full.

    The pressure that each junction can be sure of; by link, the most that it adds to each tank;
    and the most that each pump delivers, then or into tanks that are low.
    """
    run, baseline, all_on = present.run, network.baseline.run, network.problem.all_on
    links, tanks, count = network.problem.links, network.problem.tanks, len(all_on)
    lowest_rows = baseline.pressure_m.argmin(axis=0)[network.problem.is_customer]
    lowest = np.bincount(lowest_rows, minlength=1)
    hardest_s = baseline.times_s[[baseline.peak, *np.argsort(-lowest, kind="stable")[:_INSTANTS]]]
    if baseline.times_s[-1] > network.problem.horizon_s:  # its days are all alike
        hardest_s %= network.problem.horizon_s
    rows = (run.times_s.searchsorted(hardest_s, "right") - 1).tolist()
    modes = [np.zeros(count), *np.diag(all_on), all_on, *(all_on - np.diag(all_on))]
    for group in network.problem.groups:
        for mode in group_modes(links, group):
            modes.append(np.zeros(count))
            modes[-1][list(group)] = mode
    full_m = network.problem.by_tank("most_m") - 0.01
    low_m = network.problem.by_tank("least_m") + 0.01
    best_m, gains_m3s = np.full(run.read.gauged.shape[1], inf), np.zeros((count, len(tanks)))
    most_m3s = run.read.flow_m3s.max(axis=0)
    states = (0, run.read.level_m[0]), *((row, full_m) for row in rows), (rows[0], low_m)
    for row, level_m in states:
        tried = np.array([*modes, present.timetable.at(run.times_s[row])])
        state = NetworkState(int(run.times_s[row]), level_m, run.read.others[row])
        if (read := probe.modes(state, tried)) is None:
            continue
        most_m3s = np.maximum(most_m3s, read.flow_m3s.max(axis=0))
        if level_m is not low_m:
            best_m = np.minimum(best_m, read.gauged.max(axis=0))
        if not row:
            none, alone, every, without, _ = np.split(read.inflow_m3s, np.cumsum([1, count] * 2))
            gains_m3s = (alone - none + every - without) / 2
    return best_m, gains_m3s, most_m3s


def _beyond_pumps(
    network: ScheduledNetwork,
    simulator: ScheduleSimulator,
    gains_m3s: Floats,
    problems: list[Problem],
) -> Iterator[str]:
    """The tanks that end low although the pumps could bring water enough.

    Where they cannot bring enough, that is no excuse. It is named instead.
    """
    schedule_problem = network.problem
    drops_m = network.baseline.worst("tank_not_refilled")
    for number, tank in enumerate(schedule_problem.tanks):
        if drops_m[tank.id] <= schedule_problem.limits["tank_not_refilled"]:
            continue
        zone = next(zone for zone in schedule_problem.zones if number in zone.tanks)
        is_on = gains_m3s[:, number] > -_DELIVERS_M3S
        flat_out = Timetable.steady(schedule_problem.all_on * is_on, schedule_problem.horizon_s)
        if (evaluated := _short_flat_out(simulator, flat_out, number)) is None:
            continue
        first_m3, last_m3 = schedule_problem.volumes_m3(evaluated.run.read.level_m[[0, -1]])
        short_m3 = (first_m3 - last_m3)[list(zone.tanks)].sum()
        flows_m3s = evaluated.run.read.flow_m3s[:, simulator.pump_columns(zone.fed_by)]
        is_flat_out = flows_m3s.size > 0 and (flows_m3s.max(axis=1) > _DELIVERS_M3S).all()
        if is_flat_out and short_m3 > _SHORT_SHARE * schedule_problem.usual_m3:
            problems.append(problem("pumps_short", tank.id, "tanks", volume_m3=float(short_m3)))
        else:
            problems.append(problem("tank_beyond_pumps", tank.id, "tanks"))
            yield tank.id


def _short_flat_out(
    simulator: ScheduleSimulator, flat_out: Timetable, tank: int
) -> EvaluatedSchedule | None:
    """The run in which the tank still ends low. Tanks shut only in a second, slow try."""
    evaluated, may_shut = None, simulator.problem.may_shut
    for shuts in (np.zeros_like(may_shut), may_shut):
        simulator.let_shut(shuts)
        evaluated = ScheduleEvaluator(simulator, OperatingStrategy(shuts)).run(flat_out)
        # A tank that shuts may fall a little in its last steps, which other timing would avoid.
        late_m = (
            evaluated.run.read.level_m[-3 if shuts.any() else -1 :, tank] if evaluated else [inf]
        )
        if max(late_m) >= simulator.problem.tanks[tank].start_m - SOLVER_NOISE:
            return None
    return evaluated
