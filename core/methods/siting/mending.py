"""Mends what the proof finds in a design, by wider pipes and higher tanks."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Container, Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ...design.changes import Changes
from ...design.verification import Assessment
from ...hydraulics.friction import BORE_EXPONENT
from ...hydraulics.load_cases import LoadCase, under
from ...hydraulics.project import EpanetError, Link
from ...hydraulics.results import HydraulicResults
from ...hydraulics.simulator import Simulator
from ...limits.checks import gap
from ...limits.limits import STRAIN_CODES
from ...pipework.friction_power import most_of, power_lost
from ...spec.limits import LIMITS
from ...spec.problems import Problem
from ...spec.service import WEEKS
from .balancing import held_zones
from .design_basis import siting_basis, sizes_in
from .pipework import Pipework
from .repair import PATIENCE, by_head_m, with_diameters
from .segment_model import WholeNetwork
from .solver_inputs import Sizes
from .targets import DesignTargets

_ABOVE_AIM_M = 0.1
_BELOW_AIM_M = 0.4  # as wider pipes move the times at which level controls act
_MOST_WIDENINGS = 4
_OF_PRESSURE = ("pressure_low", "pressure_high", "loading_pressure_low")


def widened(
    whole: WholeNetwork,
    plan: Changes,
    design: Assessment,
    missed: Sequence[Problem],
    no_higher: Container[str],
) -> Changes:
    """The plan of that design, with the pipes and towers that these misses of it ask for.

    No tank is raised in the segments `no_higher`.
    """
    verifier, partition = whole.accepting(design.limits.accepted), whole.partition
    # On the model's own timeline the tanks stand otherwise at the peak, and other flows are kept.
    failed = design.whole if any("run" in each.values for each in missed) else design
    basis = siting_basis(verifier, failed.model, failed.run, None)
    basis = replace(basis, limits=replace(basis.limits, fire=failed.limits.fire))
    pipe_sizes, run = basis.pipe_sizes, failed.run
    tried = sizes_in(failed.model, pipe_sizes)
    sizes = tried.copy()
    for each in (p for p in missed if p.code in STRAIN_CODES and p.element in pipe_sizes.ids):
        sizes_m = pipe_sizes.diameters_m[pipe := pipe_sizes.ids.index(each.element)]
        exponent = BORE_EXPONENT if each.code == "headloss_high" else 2
        needed_m = sizes_m[tried[pipe]] * (each.values["value"] / each.values["limit"]) ** (
            1 / exponent
        )
        sizes[pipe] = min(max(sizes[pipe], (sizes_m < needed_m).sum()), pipe_sizes.counts[pipe] - 1)
    groups = defaultdict(list)
    for each in sorted(missed, key=gap, reverse=True):
        if each.code in _OF_PRESSURE and each.element in partition.of_node:
            groups[partition.of_node[each.element], each.code, each.values.get("run")].append(each)
    with suppress(EpanetError), Simulator(failed.inp_text, PATIENCE) as simulator:
        pipework = Pipework(simulator, basis)
        for (segment, *_), alike in groups.items():
            tanks = [n for n in run.tank_ids if n in segment.nodes]
            tanks += [tank.id for tank in plan.tanks if tank.node in segment.nodes]
            # Wider pipes change the run, so it is made with those that failed.
            pipework.resize(tried)
            case, time_s = _moment_of(alike[0], design, run)
            with under(simulator, case), under(simulator, LoadCase(instant_s=time_s)):
                _widen_for_pressure(pipework, sizes, alike, tanks)
        if any(each.code == "fire_pressure_low" for each in missed):
            pipework.resize(sizes)
            targets = DesignTargets(basis, pipework)
            free = [each for each in partition.segments if each.id not in no_higher]
            zones = held_zones(verifier.network, free, plan)
            zones = [zone for zone in zones if zone.new_tanks and not zone.kept_tanks]
            targets.grow_for_emergencies(sizes, targets.emergencies.in_run(run, []))
            lacks = targets.kept_fires.widen_in_run(run, sizes, by_head_m(run, targets, zones))
            for zone in zones:
                own_m = [each.lack_m for each in lacks if run.node_ids[each.node] in zone.nodes]
                plan = _lifted(plan, design, zone.new_tanks, max(own_m)) if own_m else plan
    grown = {
        pipe_sizes.ids[i]: float(pipe_sizes.diameters_m[i, sizes[i]])
        for i in np.flatnonzero(sizes != tried)
    }
    return with_diameters(verifier.network, basis, plan, grown) if grown else plan


def _moment_of(missed: Problem, design: Assessment, run: HydraulicResults) -> tuple[LoadCase, int]:
    """The case and the time in which that pressure came, or else its worst time in that run."""
    if design.service and (name := missed.values.get("run")) in WEEKS:
        week = design.service.plan(name)
        factors = np.full(len(run.junction_ids), week.demand_factor)
        return LoadCase(week.duration_s, week.step_s, demand_factor=factors), missed.values[
            "time_s"
        ]
    if (pump := missed.values.get("pump")) and not missed.values.get("time_s"):
        return LoadCase(links_out=[pump]), 0
    pressures_m = run.pressure_m[:, run.junction_ids.index(missed.element)]
    return LoadCase(), int(run.times_s[(LIMITS[missed.code].sign * pressures_m).argmax()])


def _widen_for_pressure(
    pipework: Pipework, sizes: Sizes, missed: Sequence[Problem], tanks: Sequence[str]
) -> None:
    """Widens `sizes` until the instant that stands solved has gained what these junctions need.

    A low one gains by the pipes that feed it, and a high one by those from it to the tanks.
    """
    simulator, sign = pipework.project, LIMITS[missed[0].code].sign
    index, first_m = simulator.node_index, simulator.heads_m()
    pipework.resize(sizes)
    for each in missed:
        node = index[each.element]
        for _ in range(_MOST_WIDENINGS):
            simulator.solve()
            heads_m, losses_m = simulator.heads_m(), simulator.links(Link.HEADLOSS)[pipework.links]
            spare_m = _BELOW_AIM_M if sign > 0 else _ABOVE_AIM_M
            gain_m = gap(each) + spare_m + sign * (heads_m[node] - first_m[node])
            if gain_m <= 0:
                break
            if sign > 0:
                path = pipework.filling(heads_m, losses_m, node, map(index.__getitem__, tanks))
            else:
                path = pipework.uphill(heads_m, losses_m, node)[0]
            if not pipework.widen(sizes, path, losses_m, gain_m):
                break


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
    wn = design.verifier.network
    narrowed = [
        n for n, m in plan.diameters_m.items() if n in links and m < wn.get_link(n).diameter
    ]
    back = {narrowed[each] for each in most_of(power_lost(design, narrowed))}
    return replace(
        plan,
        diameters_m={n: m for n, m in plan.diameters_m.items() if n not in back},
        roughnesses={n: r for n, r in plan.roughnesses.items() if n not in back},
    )
