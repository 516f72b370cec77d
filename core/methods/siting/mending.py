"""Mends what the proof finds in a design, by wider pipes and higher tanks."""

from __future__ import annotations

from collections.abc import Container, Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ...design.changes import Changes
from ...design.verification import Assessment
from ...hydraulics.project import EpanetError
from ...hydraulics.simulator import Simulator
from ...limits.checks import excess
from ...limits.limits import STRAIN_CODES
from ...spec.problems import Problem
from .balancing import held_zones
from .design_basis import siting_basis, sizes_in
from .pipework import Pipework
from .repair import by_head_m, with_diameters
from .resizer import most_of
from .segment_model import WholeNetwork
from .targets import DesignTargets

_ABOVE_AIM_M = 0.05


def widened(
    whole: WholeNetwork, plan: Changes, design: Assessment, missed: Sequence[Problem]
) -> Changes:
    """The plan of that design, with the pipes and towers that these misses of it ask for."""
    verifier, segments = whole.accepting(design.limits.accepted), whole.partition.segments
    wn = verifier.network
    in_fires = [each for each in missed if each.code == "fire_pressure_low"]
    # On the model's own timeline the tanks stand otherwise at the peak, and other flows are kept.
    failed = design.whole if any("run" in each.values for each in in_fires) else design
    basis = siting_basis(verifier, failed.model, failed.run, None)
    basis = replace(basis, limits=replace(basis.limits, fire=failed.limits.fire))
    pipe_sizes, run = basis.pipe_sizes, failed.run
    sizes = sizes_in(failed.model, pipe_sizes)
    tried = sizes.copy()
    strained = [each.element for each in missed if each.code in STRAIN_CODES]
    sizes += np.isin(pipe_sizes.ids, strained) & (sizes < pipe_sizes.counts - 1)
    with suppress(EpanetError), Simulator(failed.inp_text) as simulator:
        pipework = Pipework(simulator, basis)
        targets, solved = DesignTargets(basis, pipework), pipework.solved(run)
        needs = []
        for each in sorted(missed, key=excess, reverse=True):
            if each.code in ("pressure_low", "loading_pressure_low"):
                row = solved.heads_m[:, node := simulator.node_index[each.element]].argmin()
                aim_m = each.values.get("aim", each.values["limit"]) + _ABOVE_AIM_M
                lack_m = aim_m - each.values["value"]
                needs.append((solved.heads_m[row], solved.headloss_m[row], [node], lack_m))
        targets.grow_paths(sizes, needs)
        if in_fires:
            zones = [z for z in held_zones(wn, segments, plan) if z.new_tanks and not z.kept_tanks]
            targets.grow_for_emergencies(sizes, targets.emergencies.in_run(run, []))
            lacks = targets.kept_fires.widen_in_run(run, sizes, by_head_m(run, targets, zones))
            for zone in zones:
                own_m = [each.lack_m for each in lacks if run.node_ids[each.node] in zone.nodes]
                plan = _lifted(plan, design, zone.new_tanks, max(own_m)) if own_m else plan
    grown = {
        pipe_sizes.ids[i]: float(pipe_sizes.diameters_m[i, sizes[i]])
        for i in np.flatnonzero(sizes != tried)
    }
    return with_diameters(wn, basis, plan, grown) if grown else plan


def _lifted(plan: Changes, design: Assessment, names: Container[str], lack_m: float) -> Changes:
    """The plan with these tanks so much higher than they stand in its design."""
    towers_m = {tank.id: tank.tower_m + lack_m + _ABOVE_AIM_M for tank in design.changes.tanks}
    tanks = (
        replace(t, elevation_m=t.elevation_m - t.tower_m + towers_m[t.id], tower_m=towers_m[t.id])
        if t.id in names
        else t
        for t in plan.tanks
    )
    return replace(plan, tanks=tuple(tanks))


def restored(plan: Changes, design: Assessment, links: Container[str]) -> Changes:
    """The plan with their old sizes for those narrowed pipes among these that lose most power."""
    wn, run = design.verifier.network, design.run
    old = {name: wn.get_link(name) for name in plan.diameters_m if name in links}
    columns = [
        column
        for column, name in enumerate(run.pipe_ids)
        if name in old and plan.diameters_m[name] < old[name].diameter
    ]
    per_km = run.daily_mean(abs(run.flow_m3s) * run.headloss_m_per_km)[columns]
    lost = per_km * [old[run.pipe_ids[column]].length for column in columns]
    back = {run.pipe_ids[columns[each]] for each in most_of(lost)}
    return replace(
        plan,
        diameters_m={n: m for n, m in plan.diameters_m.items() if n not in back},
        roughnesses={n: r for n, r in plan.roughnesses.items() if n not in back},
    )
