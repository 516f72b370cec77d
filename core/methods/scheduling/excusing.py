"""Which of the limits that the network misses now a schedule cannot be blamed for."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from contextlib import closing
from dataclasses import replace
from math import inf

import numpy as np

from ...design.verification import Assessment
from ...hydraulics.project import Floats
from ...limits.limits import AT_MINUTES, SOLVER_NOISE, Existing
from ...limits.pumping import PUMPING_CODES
from ...operation.timetable import Timetable
from ...spec.problems import Problem, problem
from .briefing import Setup, with_stores
from .coupling import group_modes
from .probe import Place, Probe
from .rig import Rig
from .scoring import Scored, Scorer, Terms

Key = tuple[str, str]

# What working the pumps otherwise can always put right, or what no schedule may live with.
_NEVER = (
    *PUMPING_CODES,
    *("tank_not_refilled", "tank_unbalanced", "minutes_unsolvable", "supply_lost"),
)
_INSTANTS = 6
_DELIVERS_M3S = 1e-4
_SHORT_SHARE = 0.002  # of a day's water


def came_with(baseline: Assessment) -> dict[Key, float]:
    """The violations that may turn out to be inherited, with their values at both steps."""
    by_minute = baseline.minutes.missed if baseline.minutes else []
    coarse = {(p.code, p.element): p.values["value"] for p in baseline.at_own_steps}
    fine = {(p.code + AT_MINUTES, p.element): p.values["value"] for p in by_minute}
    return {k: v for k, v in (coarse | fine).items() if k[0].removesuffix(AT_MINUTES) not in _NEVER}


def excused(setup: Setup, more: Existing) -> Setup:
    inherited = {**setup.verifier.inherited, **more}
    verifier = replace(setup.verifier, inherited=inherited)
    return replace(
        setup,
        verifier=verifier,
        baseline=verifier.judge(setup.baseline),
        brief=replace(setup.brief, inherited=inherited),
    )


def held_to(setup: Setup, keys: Collection[Key]) -> Setup:
    """Without the excuses for these, at either length of step."""
    inherited = setup.verifier.inherited.items()
    kept = {k: v for k, v in inherited if (k[0].removesuffix(AT_MINUTES), k[1]) not in keys}
    return excused(replace(setup, verifier=replace(setup.verifier, inherited={})), kept)


def beyond_cure(setup: Setup, problems: list[Problem]) -> tuple[Setup, set[Key]]:
    """With all that the network came with excused, and those of them that a search may yet cure.

    What it finds to say is added to the problems.
    """
    brief, study, before = setup.brief, setup.verifier.prices.study, came_with(setup.baseline)
    rig = Rig(brief, brief.deep_text)
    with rig.project, closing(Probe(brief)) as probe:
        rig.let_shut(shuts := brief.by_store("may_shut") > 0)
        scorer = Scorer(rig, Terms(shuts))
        if (own := scorer.run(setup.own)) is None:
            return excused(setup, before), set()
        probe.reset(np.zeros(len(brief.stores), bool))
        best_m, gains_m3s, most_m3s = _at_best(setup, probe, own)
        idle = [
            switch.id
            for switch in brief.switches
            if switch.is_pump and most_m3s[brief.pump_ids.index(switch.id)] < _DELIVERS_M3S
        ]
        problems += [problem("pump_cannot_lift", name, "pumps") for name in idle]
        lower_m = dict(_beyond_pumps(setup, rig, gains_m3s, problems))

    run = setup.baseline.run
    least_m = brief.limits.pressures_m(run.junction_ids, brief.is_customer)[0]
    is_low = dict(zip(run.junction_ids, best_m[: len(least_m)] < least_m, strict=True))
    doubted = {
        (code, name)
        for code, name in before
        if not (code.endswith(AT_MINUTES) or (code == "pressure_low" and is_low[name]))
        and not (study.limits.accept_existing or (code, name) in brief.inherited)
    }
    more = before | dict(brief.inherited)
    never_fed = run.cut_off.all(axis=0) & run.has_demand & (best_m[: len(least_m)] < -100)
    more |= {("supply_lost", run.junction_ids[i]): 1.0 for i in np.flatnonzero(never_fed)}
    more |= {("tank_not_refilled", name): drop_m for name, drop_m in lower_m.items()}
    stores = tuple(
        replace(
            each,
            end_m=each.start_m - lower_m[each.id] - SOLVER_NOISE / 2,
            # One that drains whatever is done must close when it is empty, as the real one does.
            deepened_m=each.deepened_m
            * (each.start_m - lower_m[each.id] > each.bottom_m + SOLVER_NOISE),
        )
        if each.id in lower_m
        else each
        for each in brief.stores
    )
    return excused(with_stores(setup, stores) if lower_m else setup, more), doubted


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
) -> Iterator[tuple[str, float]]:
    """The tanks that end low although the pumps could bring water enough, and by how much.

    Where they cannot bring enough, that is no excuse. It is named instead.
    """
    brief = setup.brief
    drops_m = {
        p.element: p.values["value"]
        for p in setup.baseline.at_own_steps
        if p.code == "tank_not_refilled"
    }
    for number, store in enumerate(brief.stores):
        if store.id not in drops_m:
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
            yield store.id, drops_m[store.id]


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
