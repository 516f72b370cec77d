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
from .briefing import Setup, with_stores
from .coupling import group_modes
from .probe import Place, Probe
from .rig import CUT_OFF_M, Rig
from .scoring import Scored, Scorer, Terms

# What working the pumps otherwise puts right, unless a run of its own shows that it cannot.
_CURABLE = (
    *(*PUMPING_CODES, "level_low", "level_high"),
    *("tank_not_refilled", "tank_unbalanced", "supply_lost"),
)
_INSTANTS = 6
_DELIVERS_M3S = 1e-4
_SHORT_SHARE = 0.002  # of a day's water


def accepting(context: Context, setup: Setup, incurable: Collection[Miss]) -> Setup:
    """The same network, allowed to keep those of these misses that the policy accepts.

    A study that accepts all of them does not ask for tanks that drain, so it keeps no others.
    """
    verifier = context.verifier(incurable)
    existing = {k: v for k, v in verifier.limits.existing.items() if k[:2] in incurable}
    verifier = replace(verifier, limits=replace(verifier.limits, existing=existing))
    brief = replace(setup.brief, limits=verifier.limits)
    return replace(setup, baseline=verifier.judge(setup.baseline), brief=brief)


def with_old_misses(context: Context, setup: Setup) -> tuple[Setup, frozenset[Miss]]:
    """The network with the misses that it came with accepted, and those a search may yet cure."""
    brief, run = setup.brief, setup.baseline.run
    doubted = {each for each in misses(setup.baseline.problems) if each[0] not in _CURABLE}
    certain: set[Miss] = set()
    with closing(Rig(brief, brief.deep_text)) as rig, closing(Probe(brief)) as probe:
        rig.let_shut(shuts := brief.by_store("may_shut") > 0)
        if present := Scorer(rig, Terms(shuts)).run(setup.own):
            probe.reset(np.zeros(len(brief.stores), bool))
            best_m, gains_m3s, most_m3s = _at_best(setup, probe, present)
            context.problems += [
                problem("pump_cannot_lift", each.id, "pumps")
                for each in brief.switches
                if each.is_pump and most_m3s[brief.pump_ids.index(each.id)] < _DELIVERS_M3S
            ]
            ids, best_m = run.junction_ids, best_m[: len(run.junction_ids)]
            is_low = best_m < brief.limits.bounds("pressure_low", ids, brief.is_customer)
            is_never_fed = run.cut_off.all(axis=0) & (best_m == CUT_OFF_M)
            certain |= {("pressure_low", name) for name in compress(ids, is_low)} & doubted
            certain |= {("supply_lost", name) for name in compress(ids, is_never_fed)}
            low_tanks = _beyond_pumps(setup, rig, gains_m3s, context.problems)
            certain |= {("tank_not_refilled", name) for name in low_tanks}
    setup = _with_lower_ends(accepting(context, setup, doubted | certain))
    if context.study.limits.accept_existing:
        return setup, frozenset()
    return setup, setup.brief.limits.accepted - certain


def _with_lower_ends(setup: Setup) -> Setup:
    """The same network, with each tank that cannot be refilled let end as low as it does now."""
    stores = []
    for store in setup.brief.stores:
        if drop_m := setup.brief.limits.existing_value("tank_not_refilled", store.id):
            # One that drains whatever is done must close when it is empty, as the real one does.
            does_empty = store.start_m - drop_m <= store.bottom_m + SOLVER_NOISE
            end_m = store.start_m - drop_m - SOLVER_NOISE / 2
            stores.append(
                replace(store, end_m=end_m, deepened_m=0.0 if does_empty else store.deepened_m)
            )
        else:
            stores.append(store)
    return setup if tuple(stores) == setup.brief.stores else with_stores(setup, tuple(stores))


def _at_best(setup: Setup, probe: Probe, own: Scored) -> tuple[Floats, Floats, Floats]:
    """Over the modes, at the start and at the hardest instants with the tanks full.

    The pressure that each junction can be sure of; by switch, the most that it adds to each tank;
    and the most that each pump delivers, then or into tanks that are low.
    """
    brief, trace = setup.brief, own.trace
    count, run = len(brief.switches), setup.baseline.run
    lowest = np.bincount(run.pressure_m.argmin(axis=0)[brief.is_customer], minlength=1)
    hardest_s = run.times_s[[run.peak, *np.argsort(-lowest, kind="stable")[:_INSTANTS]]]
    rows = (trace.times_s.searchsorted(hardest_s, "right") - 1).tolist()
    modes = [
        np.zeros(count),
        *np.diag(brief.all_on),
        brief.all_on,
        *(brief.all_on - np.diag(brief.all_on)),
    ]
    for group in brief.groups:
        for mode in group_modes(brief.switches, group):
            modes.append(np.zeros(count))
            modes[-1][list(group)] = mode
    full_m, low_m = brief.by_store("most_m") - 0.01, brief.by_store("least_m") + 0.01
    best_m, gains_m3s = (
        np.full(trace.read.gauged.shape[1], inf),
        np.zeros((count, len(brief.stores))),
    )
    most_m3s = trace.read.flow_m3s.max(axis=0)
    for row, level_m in [
        (0, trace.read.level_m[0]),
        *((row, full_m) for row in rows),
        (rows[0], low_m),
    ]:
        tried = np.array([*modes, own.timetable.at(trace.times_s[row])])
        place = Place(int(trace.times_s[row]), level_m, trace.read.others[row])
        if (read := probe.modes(place, tried)) is None:
            continue
        most_m3s = np.maximum(most_m3s, read.flow_m3s.max(axis=0))
        if level_m is not low_m:
            best_m = np.minimum(best_m, read.gauged.max(axis=0))
        if not row:
            alone, all_on, without = np.split(
                read.inflow_m3s[1 : 2 * count + 2], [count, count + 1]
            )
            gains_m3s = (alone - read.inflow_m3s[0] + all_on - without) / 2
    return best_m, gains_m3s, most_m3s


def _beyond_pumps(
    setup: Setup, rig: Rig, gains_m3s: Floats, problems: list[Problem]
) -> Iterator[str]:
    """The tanks that end low although the pumps could bring water enough.

    Where they cannot bring enough, that is no excuse. It is named instead.
    """
    brief = setup.brief
    drops_m = setup.baseline.worst("tank_not_refilled")
    for number, store in enumerate(brief.stores):
        if drops_m[store.id] <= brief.limits["tank_not_refilled"]:
            continue
        zone = next(zone for zone in brief.zones if number in zone.stores)
        is_on = gains_m3s[:, number] > -_DELIVERS_M3S
        flat_out = Timetable.of(
            np.zeros(1, np.int64), (brief.all_on * is_on)[None], brief.horizon_s
        )
        if (found := _short_flat_out(rig, flat_out, number)) is None:
            continue
        level_m = found.trace.read.level_m
        short_m3 = -np.diff(brief.volumes_m3(level_m[[0, -1]]), axis=0)[0, list(zone.stores)].sum()
        flows_m3s = found.trace.read.flow_m3s[:, rig.pump_columns(zone.fed_by)]
        is_flat_out = flows_m3s.size > 0 and (flows_m3s.max(axis=1) > _DELIVERS_M3S).all()
        if is_flat_out and short_m3 > _SHORT_SHARE * brief.usual_m3:
            problems.append(problem("pumps_short", store.id, "tanks", volume_m3=float(short_m3)))
        else:
            problems.append(problem("tank_beyond_pumps", store.id, "tanks"))
            yield store.id


def _short_flat_out(rig: Rig, flat_out: Timetable, store: int) -> Scored | None:
    """The run in which the tank still ends low. Tanks shut only in a second, slow try."""
    found, may_shut = None, rig.brief.by_store("may_shut") > 0
    for shuts in (may_shut & False, may_shut):
        rig.let_shut(shuts)
        found = Scorer(rig, Terms(shuts)).run(flat_out)
        # A tank that shuts may fall a little in its last steps, which other timing would avoid.
        late_m = found.trace.read.level_m[-3 if shuts.any() else -1 :, store] if found else [inf]
        if max(late_m) >= rig.brief.stores[store].start_m - SOLVER_NOISE:
            return None
    return found
