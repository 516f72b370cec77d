"""Makes a design hold in the full model, by the paper's own way: run it, adjust it, run it again.

This repairs what joining the segments broke, and designs what no direct solve can: new pumps on
several tanks.
"""

from __future__ import annotations

from collections.abc import Container, Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np
from wntr.network import WaterNetworkModel

from ...design.changes import Changes, applied
from ...design.plant_sizes import plant_sizes
from ...design.verification import Assessment, Verifier
from ...hydraulics.project import EpanetError, Floats, Node
from ...hydraulics.results import HydraulicResults
from ...hydraulics.simulator import Simulator
from ...limits.proof import violations
from ...limits.simulation import Simulation
from ...network.inp import inp_text
from ...search.monitor import Budget, Monitor
from ...segments.segments import Segment
from ...spec.problems import InputError
from ...spec.units import DAY_S
from .balancing import HeldZone, ZoneBalance, held_zones, level_range_m, unbounded
from .design_basis import siting_basis, sizes_in
from .drives import SpeedDrives
from .pipework import Pipework
from .pump import LEAST_LIFT_M, size_pump
from .solver_inputs import SitingBasis
from .solver_models import efficiency_of, new_pump
from .targets import BY_HEAD_M, STEERED, DesignTargets

_MOST_ROUNDS = 30
PATIENCE = 100  # instants for each step, as old controls may chatter while a design is far out
_BY_HEAD_ROUNDS = 15  # after these, a head that an emergency still lacks is for pipes to give
_MOST_CHECKS = 4  # of the written model, once the adjusting has come to rest
_REPEATED_DAYS = 5
_LEVEL_STEP_M = 0.01
_STEEPER = 1.25  # times the duty head that would just do
_MOST_SPARE_M = 25.0  # of duty head, above the lift


class DesignRepair:
    """The adjustment of designs until they hold in the verifier's network."""

    def __init__(
        self,
        verifier: Verifier,
        segments: Sequence[Segment],
        least_heads_m: dict[str, float],
        monitor: Monitor,
        budget: Budget | None = None,
    ) -> None:
        self._budget = budget
        self._verifier, self._segments, self._monitor = verifier, segments, monitor
        self._least_heads_m = least_heads_m
        self._step_s = int(verifier.network.options.time.pattern_timestep)
        self._edges_s = np.arange(0, DAY_S + 1, self._step_s)

    def verified(self, changes: Changes) -> Assessment | None:
        """The design as it is if it holds, and otherwise repaired."""
        with suppress(InputError):
            proved = self._verifier.verify(changes)
            if not is_steered(proved):
                return proved
            return min(proved, self.repaired(changes) or proved, key=lambda each: each.score)
        return self.repaired(changes)

    def repaired(self, changes: Changes) -> Assessment | None:
        """The nearest to the limits that was reached. None if EPANET can solve nothing of it."""
        checked: list[Assessment] = []
        with suppress(InputError, EpanetError):
            for number in range(_MOST_ROUNDS):
                changes, has_moved = self._adjusted(changes, number)
                is_last = number == _MOST_ROUNDS - 1 or (self._monitor.stopped and number > 8)
                is_last |= bool(self._budget and self._budget.is_late and number > 1)
                if has_moved and not is_last:
                    continue
                checked.append(proved := self._verifier.verify(changes))
                if not is_steered(proved) or is_last or len(checked) == _MOST_CHECKS:
                    break
                with Simulator(proved.inp_text) as project:
                    mended, has_moved = self._mended(
                        project, proved.model, proved.run, changes, number, is_written=True
                    )
                changes = _with_steeper_pumps(mended, proved)
                if not has_moved and changes is mended:
                    break
        return min(checked, key=lambda each: each.score, default=None)

    def _adjusted(self, changes: Changes, number: int) -> tuple[Changes, bool]:
        zones = held_zones(self._verifier.network, self._segments, changes)
        count = len(self._edges_s)
        pumps = tuple(replace(p, speeds=(p.speeds * count)[:count]) for p in changes.pumps)
        model = applied(self._verifier.network, replace(unbounded(changes, zones), pumps=pumps), [])
        with Simulator(inp_text(model, with_map=False), PATIENCE) as project:
            drives = SpeedDrives(project, pumps, self._step_s)
            run = drives.run()
            for _ in range(_REPEATED_DAYS):
                if not start_as_it_ended(project, run, zones):
                    break
                run = drives.run()
            changes = self._with_pumps_sized(changes, run)
            return self._mended(project, model, run, changes, number)

    def _with_pumps_sized(self, changes: Changes, run: HydraulicResults) -> Changes:
        """The changes with each pump sized for what it did at the start of each step."""
        wn, rows, pumps = self._verifier.network, np.searchsorted(run.times_s, self._edges_s), []
        for pump in changes.pumps:
            link, is_held = wn.get_link(pump.id), not pump.outlet_heads_m
            suction, outlet = map(run.node_ids.index, (link.start_node_name, link.end_node_name))
            heads_m, flows_m3s = run.head_m[rows, outlet], np.array(pump.flows_m3s)
            duty_m3s = float(flows_m3s.max())
            if not is_held:
                heads_m = np.array(pump.outlet_heads_m)
                flows_m3s = run.pump_flow_m3s[rows, run.pump_ids.index(pump.id)].clip(0)
                duty_m3s = max(pump.duty_flow_m3s if pump.least_head_m else 1e-6, flows_m3s.max())
            lifts_m = (heads_m - run.head_m[rows, suction]).clip(LEAST_LIFT_M / 10)
            reserve = plant_sizes(self._verifier.prices.study).flow_reserve if is_held else 1.0
            duty = size_pump(
                duty_m3s, flows_m3s, lifts_m, pump.least_head_m, may_stop=is_held, reserve=reserve
            )
            purpose = {
                name: getattr(pump, name)
                for name in ("is_steady", "outlet_heads_m", "least_head_m")
            }
            sized = new_pump(pump.id, duty, efficiency_of(wn, link), **purpose)
            # A tank takes up any difference at the day's last instant, and the day then repeats.
            pumps.append(replace(sized, speeds=sized.speeds[: len(rows) - is_held]))
        return replace(changes, pumps=tuple(pumps))

    def _mended(
        self,
        project: Simulator,
        model: WaterNetworkModel,
        run: HydraulicResults,
        changes: Changes,
        round_number: int,
        *,
        is_written: bool = False,
    ) -> tuple[Changes, bool]:
        """The design after one round, and whether it moved.

        Only a model that `is_written` has the true tanks, which a staged loading needs.
        """
        verifier, wn = self._verifier, self._verifier.network
        basis = siting_basis(verifier, model, run, None)
        basis = replace(basis, least_heads_m=self._least_heads_m)
        pipework = Pipework(project, basis)
        targets, solved = DesignTargets(basis, pipework), pipework.solved(run)
        tried = sizes_in(model, basis.pipe_sizes)
        sizes = np.maximum(tried, targets.sizes_for_flow(tried, solved))
        zones = held_zones(wn, self._segments, changes)
        balance = ZoneBalance(wn, basis, run, changes, targets, pipework, solved)
        for zone in zones:
            balance.balance(zone, round_number)
        balance.lower_suctions(zones, sizes)
        if (sizes == tried).all():
            heads_m = solved.heads_m + balance.raised_m
            if (
                not targets.grow_for_pressure(sizes, heads_m, solved.headloss_m)
                and not balance.has_moved
            ):
                loadings = [each for each in basis.limits.loadings if is_written or not each.stage]
                lacks = targets.emergencies.in_run(run, loadings)
                raised = [node for zone in zones if not zone.kept_tanks for node in zone.nodes]
                may_raise = (
                    np.isin(run.node_ids, raised) if round_number < _BY_HEAD_ROUNDS else None
                )
                if not targets.grow_for_emergencies(sizes, lacks, may_raise):
                    allowed_m = by_head_m(run, targets, zones if may_raise is not None else [])
                    lacks += targets.kept_fires.widen_in_run(run, sizes, allowed_m)
                    balance.raise_for_emergencies(zones, lacks)
        changes = balance.changes
        if has_grown := bool((sizes != tried).any()):
            grown = {
                basis.pipe_sizes.ids[i]: float(basis.pipe_sizes.diameters_m[i, sizes[i]])
                for i in np.flatnonzero(sizes != tried)
            }
            return with_diameters(wn, basis, changes, grown), has_grown
        held = {tank for zone in zones for tank in zone.tanks}
        lowered = with_lower_starts(verifier, self._segments, changes, run, held)
        return lowered, balance.has_moved or lowered is not changes


def start_as_it_ended(project: Simulator, run: HydraulicResults, zones: list[HeldZone]) -> bool:
    """Starts tanks that share a zone where they ended, as they take days to settle."""
    has_moved = False
    for zone in (zone for zone in zones if len(zone.tanks) > 1):
        levels_m = run.tank_level_m[:, [run.tank_ids.index(name) for name in zone.tanks]]
        rises_m = levels_m[-1] - levels_m[0]
        if rises_m.min() < 0 and np.ptp(rises_m) > _LEVEL_STEP_M / 5:
            has_moved = True
            for name, level_m in zip(zone.tanks, levels_m[-1], strict=True):
                with suppress(EpanetError):  # rounding can put it past full or empty
                    project.set_node(project.node_index[name], Node.LEVEL, level_m)
    return has_moved


def with_lower_starts(
    verifier: Verifier,
    segments: Sequence[Segment],
    changes: Changes,
    run: HydraulicResults,
    held: Container[str],
) -> Changes:
    """The changes with tanks on level controls starting no higher than those leave them."""
    wn, new = verifier.network, {tank.id: tank for tank in changes.tanks}
    free = {node for s in segments if not s.is_excluded for node in s.nodes} | set(new)
    limits = verifier.limits
    for missed in violations(Simulation(run, limits), ["tank_not_refilled"]):
        name = missed.element
        if missed.severity != "violation" or name in held:
            continue
        allowed_m = limits.existing_value(missed.code, name) or 0.0
        start_m = float(run.tank_level_m[0, run.tank_ids.index(name)])
        least_m = (
            new[name].min_level_m if name in new else level_range_m(wn.get_node(name), limits)[0]
        )
        level_m = max(least_m, start_m - missed.values["value"] + allowed_m - _LEVEL_STEP_M)
        if name in new:
            new[name] = replace(new[name], init_level_m=level_m)
            changes = replace(changes, tanks=tuple(new.values()))
        elif name in free:
            changes = changes | Changes(tank_levels_m={name: level_m})
    return changes


def by_head_m(run: HydraulicResults, targets: DesignTargets, zones: list[HeldZone]) -> Floats:
    """By node, how much of what a kept fire lacks may be met by new tanks or pumps."""
    allowed_m, spare_m = np.zeros(len(run.node_ids)), targets.spare_head_m(run.head_m).min(axis=0)
    for zone in (zone for zone in zones if not zone.kept_tanks):
        is_inside = np.isin(run.node_ids, list(zone.nodes))
        if not zone.tanks or spare_m[is_inside].min() > 2 * BY_HEAD_M:
            allowed_m[is_inside] = BY_HEAD_M
    return allowed_m


def is_steered(design: Assessment) -> bool:
    """Whether the design misses a limit that adjusting it may cure."""
    return any(each.code in STEERED for each in design.violations)


def _with_steeper_pumps(changes: Changes, proved: Assessment) -> Changes:
    """The changes with higher duty heads for unsteady pumps, which drifts then move less."""
    pumps, run = {pump.id: pump for pump in changes.pumps}, proved.run
    for each in (each for each in proved.violations if each.code == "flow_unsteady"):
        pump = pumps[each.element]
        most_m = float(run.pump_head_m[:, run.pump_ids.index(pump.id)].max()) + _MOST_SPARE_M
        head_m = pump.duty_head_m * _STEEPER * each.values["value"] / each.values["limit"]
        if pump.least_head_m < most_m - 1:
            pumps[pump.id] = replace(pump, least_head_m=min(head_m, most_m))
    steeper = tuple(pumps.values())
    return changes if steeper == changes.pumps else replace(changes, pumps=steeper)


def with_diameters(
    wn: WaterNetworkModel, basis: SitingBasis, changes: Changes, diameters_m: dict[str, float]
) -> Changes:
    """The changes with these diameters, of any of the design's pipes and risers."""
    roughnesses = basis.roughnesses(diameters_m)
    tanks = tuple(
        replace(
            tank,
            riser_diameter_m=diameters_m.get(tank.riser_id, tank.riser_diameter_m),
            riser_roughness=roughnesses.get(tank.riser_id, tank.riser_roughness),
        )
        for tank in changes.tanks
    )
    resized = {
        name: diameter_m
        for name, diameter_m in (changes.diameters_m | diameters_m).items()
        if name in wn.links and abs(diameter_m - wn.get_link(name).diameter) > 1e-8
    }
    return replace(
        changes, tanks=tanks, diameters_m=resized, roughnesses=basis.roughnesses(resized)
    )
