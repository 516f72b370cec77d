"""Turns a plan, whose new pumps follow the clock, into a design that can be built and run."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from math import inf, pi

import numpy as np

from ...design.changes import Changes, NewTank, TwinPump, applied
from ...design.plant_sizes import has_rules, plant_sizes
from ...design.pump_choice import read_catalogue, with_efficiencies
from ...design.reacting import (
    STANDBY_DELAY_S,
    Band,
    Easing,
    PressureTrigger,
    PumpControl,
    TankTriggers,
    bands_of,
    standby_for,
    tank_triggers,
)
from ...design.retiring import acted_on
from ...design.verification import Assessment, Verifier
from ...design.yield_speeds import held_to_yields
from ...hydraulics.project import KW_PER_M3S_M, EpanetError
from ...hydraulics.pump_curves import duty_point, speeds_on
from ...hydraulics.results import HydraulicResults
from ...hydraulics.simulator import Simulator
from ...network.held_controls import controls_of
from ...network.inp import inp_text
from ...network.origin import unused_name
from ...network.to_sections import pump_speed
from ...segments.segments import Segment
from ...spec.problems import InputError, problem
from ...spec.units import DAY_S, HOUR_S
from .balancing import HeldZone, held_zones, level_range_m
from .repair import PATIENCE, with_lower_starts
from .strengthening import Strengthening
from .tuning import Allowance, SpeedTuner, TunedPump

_MOST_LOWERINGS = 4
_LOST_SHARE = 0.25  # of its least lift: with less at its outlet, a duty pump has failed
_FAILED_SHARE, _TRICKLE_M3S = 0.1, 1e-4  # likewise of its least flow, into a tank
_LEAST_EASING_M = 0.06
_RISE_SHARE = 0.02  # of the inflow: a smaller rise of demand is none


class Equipper:
    """Equips the plans of one design, and remembers what its proofs have shown that it needs."""

    def __init__(
        self, verifier: Verifier, segments: Sequence[Segment], *, keeps_pumps: bool = False
    ) -> None:
        self._verifier, self._segments, self._keeps_pumps = verifier, segments, keeps_pumps
        self._wn, self._study = verifier.network, verifier.prices.study
        self._sizes, self._allowances = plant_sizes(self._study), dict[HeldZone, Allowance]()
        self._catalogue = with_efficiencies(read_catalogue(self._study, []), self._wn, self._study)
        self._strengthening = Strengthening(self._study)
        self._tuner: SpeedTuner | None = None

    def equipped(self, plan: Changes) -> Assessment | None:
        """The design, verified on its day. None if EPANET cannot run it."""
        with suppress(InputError, EpanetError):
            return self._equipped(plan)
        return None

    def strengthen(self, proved: Assessment) -> bool:
        """Notes what would cure the proof's misses, for the next `equipped`. False if nothing."""
        return bool(self._tuner and self._strengthening.cures(proved, self._tuner))

    def _equipped(self, plan: Changes) -> Assessment:
        verifier, wn, self._tuner = self._verifier, self._wn, None
        zones = held_zones(wn, self._segments, plan)
        allowances = {zone: self._allowances.setdefault(zone, Allowance()) for zone in zones}
        changes = replace(plan, tanks=tuple(self._as_built(t, allowances) for t in plan.tanks))
        if not (has_rules(self._study) and (zones or plan.tanks)):
            return verifier.verify(changes)
        count = DAY_S // int(wn.options.time.pattern_timestep) + 1
        pumps = tuple(replace(pump, speeds=(pump.speeds * count)[:count]) for pump in plan.pumps)
        changes = replace(changes, pumps=pumps)
        with Simulator(inp_text(applied(wn, changes, []), with_map=False), PATIENCE) as simulator:
            self._tuner = tuner = SpeedTuner(
                verifier, simulator, changes, allowances, self._catalogue
            )
            tuner.tune()
        changes = replace(tuner.changes, pumps=()) | self._for_old_pumps(tuner, zones)
        for zone in zones:
            changes |= self._of_zone(tuner, zone)
        changes = replace(
            changes, retired_pumps=changes.retired_pumps - {c.link for c in changes.controls}
        )
        changes = self._with_altitude_valves(changes, zones)
        changes = held_to_yields(wn, changes, verifier.limits, self._study.service.busy_factor)
        held = {tank for zone in zones for tank in zone.tanks}
        design = verifier.verify(changes, other_runs=False)
        for _ in range(_MOST_LOWERINGS):  # tanks on old controls feel any change next door
            lowered = with_lower_starts(verifier, self._segments, design.changes, design.run, held)
            if lowered is design.changes:
                break
            design = verifier.verify(lowered, other_runs=False)
        design = verifier.judge(design)  # now with its fires
        unlisted = (p for p in changes.pumps if self._catalogue and not p.name)
        notes = [
            problem(
                "pump_unlisted",
                p.id,
                "pumps",
                flow_lps=1000 * p.duty_flow_m3s,
                head_m=p.duty_head_m,
            )
            for p in unlisted
        ]
        return replace(design, problems=[*design.problems, *notes])

    def _with_altitude_valves(self, changes: Changes, zones: Sequence[HeldZone]) -> Changes:
        """The changes with a valve on each new tank whose level stops nothing that fills it."""
        watched = {each.tank for control in changes.controls for each in control.tanks}
        held = {name for zone in zones for name in zone.tanks}
        freeboard_m = self._study.tank.freeboard_m
        tanks = (
            tank
            if tank.id in watched | held
            else replace(tank, shut_m=round(tank.max_level_m - freeboard_m, 2))
            for tank in changes.tanks
        )
        return replace(changes, tanks=tuple(tanks))

    def _as_built(self, tank: NewTank, allowances: dict[HeldZone, Allowance]) -> NewTank:
        """The tank on a round tower, with what its zone was found to need."""
        zone = next((each for each in allowances if tank.id in each.tanks), None)
        least_m = -inf
        if zone is not None:
            least_m = allowances[zone].least_floors_m.get(tank.id, least_m)
            if more_m3 := allowances[zone].more_m3 / len(zone.tanks):
                tank = self._widened(tank, more_m3)
        return self._sizes.lifted(tank, max(least_m - tank.elevation_m, 0.0))

    def _widened(self, tank: NewTank, more_m3: float) -> NewTank:
        """The tank with more water below that of its day, on the same floor."""
        size = self._sizes.tank(tank.balancing_m3 + tank.emergency_m3 + more_m3)
        added_m3, area_m2 = more_m3 + size.spare_m3, pi / 4 * tank.diameter_m**2
        return replace(
            tank,
            diameter_m=size.diameter_m,
            max_level_m=size.depth_m + self._study.tank.freeboard_m,
            init_level_m=(tank.init_level_m * area_m2 + added_m3) / size.area_m2,
            min_level_m=tank.min_level_m * area_m2 / size.area_m2,
            emergency_m3=tank.emergency_m3 + added_m3,
        )

    def _of_zone(self, tuner: SpeedTuner, zone: HeldZone) -> Changes:
        """The zone's new pumps, their standbys, and the controls of them and of its valves."""
        changes = Changes()
        for valve in (each for each in tuner.changes.valves if each.id in zone.valves):
            most_m3s = valve.flow_m3s * self._sizes.flow_reserve * tuner.zones[zone].more_flow
            control = PumpControl(valve.id, (Band(0, valve.flow_m3s),), full_speed=most_m3s)
            changes |= Changes(controls=(self._on_levels(control, tuner, zone),))
        for pump in map(tuner.pumps.__getitem__, zone.pumps):
            name = pump.plan.id
            high = tuner.zones[zone].ceilings.get(name)
            control = PumpControl(name, bands_of(pump.speeds, self._wn), high=high)
            if zone.tanks:
                control = self._filling(self._on_levels(control, tuner, zone), tuner, zone)
            else:
                control = replace(control, low=self._weakest(tuner.run, zone))
            changes |= self._station(tuner, zone, pump, control)
        return changes

    def _filling(self, control: PumpControl, tuner: SpeedTuner, zone: HeldZone) -> PumpControl:
        """The control of a pump on levels, with the sign of its failure, and any easing."""
        pump, run = tuner.pumps[control.link], tuner.run
        least_m3s = float(pump.flows_m3s[pump.flows_m3s > 0].min()) / pump.rated.count
        failed_m3s = max(_FAILED_SHARE * least_m3s, min(_TRICKLE_M3S, least_m3s / 4))
        control = replace(control, least_flow_m3s=float(f"{failed_m3s:.1g}"))
        given_m3s, drawn_m3s = tuner.water_m3s(zone)
        # Where the tanks never give as much as the pumps, their pipes were not sized to.
        if not (tuner.zones[zone].eases or (drawn_m3s - given_m3s).max() < given_m3s.max()):
            return control
        highest_m = dict(zip(run.tank_ids, run.tank_level_m.max(axis=0).tolist(), strict=True))
        speed = tuner.eased_speed(zone, pump)
        easings = (
            Easing(each.tank, round((highest_m[each.tank] + each.stop_m) / 2, 2), speed)
            for each in control.tanks
            if each.stop_m - highest_m[each.tank] > _LEAST_EASING_M
        )
        return replace(control, easings=tuple(easings))

    def _station(
        self, tuner: SpeedTuner, zone: HeldZone, pump: TunedPump, control: PumpControl
    ) -> Changes:
        wn, plan, rated = self._wn, pump.plan, pump.rated
        old, taken = plan.id, wn.link_name_list

        def named(word: str) -> str:
            taken.append(name := unused_name(f"{old}_{word}", taken))
            return name

        flow_m3s, head_m = duty_point(rated.heads_m)
        new = replace(
            plan,
            id=named("new") if self._keeps_pumps else old,
            beside=old if self._keeps_pumps else None,
            duty_flow_m3s=flow_m3s,
            duty_head_m=head_m,
            speeds=(),
            efficiency=rated.efficiencies,
            name=rated.name,
            heads_m=rated.heads_m,
        )
        twins = [named(f"duty_{number + 1}") for number in range(1, rated.count)]
        controls = [replace(control, link=name) for name in (new.id, *twins)]
        if self._verifier.prices.has_standby:
            is_old = self._keeps_pumps and self._may_stand_by(tuner, zone, pump)
            twins += [] if is_old else [named("standby")]
            standby = standby_for(old if is_old else twins[-1], controls, tuner.run)
            standby = standby if is_old else replace(standby, easings=control.easings)
            if not zone.tanks:
                bands = standby.bands if is_old else control.bands
                standby = replace(standby, bands=bands, low=self._lost(tuner, pump))
            elif len(standby.bands) == 1:  # a pressure would start it in hours of rest too
                standby = replace(standby, low=tuner.zones[zone].rescue)
            controls.append(standby)
        if self._keeps_pumps:
            (idle,) = (f.links for s in self._segments for f in s.stations if old in f.links)
            controls += [PumpControl(n) for n in idle if all(n != each.link for each in controls)]
        return Changes(
            pumps=(new,),
            twins=tuple(TwinPump(name, new.id) for name in twins),
            controls=tuple(controls),
            prices={("pumps", name): rated.price for name in (new.id, *twins) if rated.price},
        )

    def _may_stand_by(self, tuner: SpeedTuner, zone: HeldZone, pump: TunedPump) -> bool:
        """Whether the old pump, at full speed, gives every planned flow against its lift."""
        old, work = self._wn.get_link(pump.plan.id), tuner.work(zone, pump)
        flows_m3s, lifts_m = work.flows_m3s[work.runs], work.lifts_m[work.runs]
        if old.pump_type == "POWER":
            is_strong = (KW_PER_M3S_M * flows_m3s * lifts_m).max() <= old.power / 1000
        else:
            is_strong = speeds_on(tuple(old.get_pump_curve().points), flows_m3s, lifts_m).max() <= 1
        return bool(is_strong) and not tuner.zones[zone].needs_twin

    def _on_levels(self, control: PumpControl, tuner: SpeedTuner, zone: HeldZone) -> PumpControl:
        """The control of an inlet, with the levels of the zone's tanks and the rules on pumping."""
        run, rules = tuner.run, self._verifier.limits.pump_rules(control.link)
        columns = np.isin(run.tank_ids, zone.tanks)
        given_m3s, drawn_m3s = tuner.water_m3s(zone)
        depths_m = np.ptp(run.tank_level_m[:, columns], axis=0).clip(1e-6)
        area_m2 = float((np.ptp(run.tank_volume_m3[:, columns], axis=0) / depths_m).sum()) or inf
        # A pump starts most often where half its flow is drawn.
        run_s = max(DAY_S / 4 / max(rules.max_starts, 1), rules.min_run_s)
        cycle_m3 = float(max(run_s * given_m3s.max(), rules.min_rest_s * drawn_m3s.max()))
        fall_m = cycle_m3 / area_m2
        lower_m = tuner.zones[zone].more_m3 / area_m2
        triggers = tuple(self._triggers(run, tuner.changes, zone.tanks, fall_m, lower_m))
        # A tank alone cannot serve the peak, so a pump that has stopped starts again before each
        # rise of demand towards it.
        is_rise = drawn_m3s > np.maximum(np.roll(drawn_m3s, 1) + _RISE_SHARE * given_m3s, given_m3s)
        clock_s = (run.times_s[tuner.rows][is_rise] + run.clock_start_s) // HOUR_S * HOUR_S
        restarts_s = sorted({int(each) for each in (clock_s - STANDBY_DELAY_S) % DAY_S})
        return replace(
            control,
            tanks=triggers,
            restarts_s=() if cycle_m3 else tuple(restarts_s),
            off_hours=tuple(sorted(rules.off_hours)) if control.link in zone.pumps else (),
        )

    def _triggers(
        self,
        run: HydraulicResults,
        changes: Changes,
        tanks: Sequence[str],
        least_fall_m: float = 0.0,
        lower_m: float = 0.0,
    ) -> Iterator[TankTriggers]:
        """The levels of these tanks. One that the plan lets fill stops nothing, unless all do."""
        tops_m = {
            tank.id: tank.max_level_m - self._study.tank.freeboard_m for tank in changes.tanks
        }
        for name in set(tanks) - set(tops_m):
            tops_m[name] = level_range_m(self._wn.get_node(name), self._verifier.limits)[1]
        highest_m = dict(zip(run.tank_ids, run.tank_level_m.max(axis=0).tolist(), strict=True))
        for name in [name for name in tanks if highest_m[name] < tops_m[name] - 0.02] or tanks:
            _, stop_m, restart_m, low_m = tank_triggers(run, name, tops_m[name])
            bottom_m = run.tank_range_m[0, run.tank_ids.index(name)]
            low_m = max((low_m or 0.0) - lower_m, (bottom_m + (low_m or 0.0)) / 2)
            restart_m = max(min(restart_m, stop_m - least_fall_m), low_m + (stop_m - low_m) / 10)
            yield TankTriggers(name, stop_m, round(restart_m, 2), round(float(low_m), 2))

    def _weakest(self, run: HydraulicResults, zone: HeldZone) -> PressureTrigger:
        """The pressure at which a pump with no tank goes to full speed: less than a busy week's."""
        is_own = np.array([name in zone.nodes for name in run.junction_ids])
        is_watched = is_own & ~run.cut_off.any(axis=0)
        if (is_watched & run.has_demand).any():
            is_watched &= run.has_demand
        lowest_m = np.where(is_watched, run.pressure_m.min(axis=0), inf)
        study, column = self._study, int(lowest_m.argmin())
        fall_m = max(study.limits.min_pressure_m - study.fire.min_pressure_m, 1.0)
        low_m = min(float(lowest_m[column]), study.limits.min_pressure_m) - fall_m
        return PressureTrigger(run.junction_ids[column], round(low_m, 1))

    def _lost(self, tuner: SpeedTuner, pump: TunedPump) -> PressureTrigger | None:
        """The pressure at a station's outlet that shows its duty pump to have failed."""
        run, outlet = tuner.run, self._wn.get_link(pump.plan.id).end_node_name
        if outlet not in run.junction_ids:
            return None
        lowest_m = float(run.pressure_m[:, run.junction_ids.index(outlet)].min())
        lost_m = min((1 - _LOST_SHARE) * float(pump.lifts_m.min()), max(lowest_m / 2, 1.0))
        return PressureTrigger(outlet, round(lowest_m - lost_m, 1))

    def _for_old_pumps(self, tuner: SpeedTuner, zones: Sequence[HeldZone]) -> Changes:
        """Level controls for old pumps that have none, and whose segment gets its first tank."""
        wn, changes, controls = self._wn, tuner.changes, []
        worked = {name for control in controls_of(wn) for name in acted_on(control)}
        held = {name for zone in zones for name in zone.tanks}
        for segment in (s for s in self._segments if s.nodes.isdisjoint(wn.tank_name_list)):
            tanks = [t.id for t in changes.tanks if t.node in segment.nodes and t.id not in held]
            for name in (name for feed in segment.stations for name in feed.links if tanks):
                pump = wn.get_link(name)
                if (
                    name in worked
                    or pump.speed_pattern_name
                    or pump.initial_status.name == "Closed"
                ):
                    continue
                levels = (t._replace(low_m=None) for t in self._triggers(tuner.run, changes, tanks))
                controls.append(PumpControl(name, (Band(0, pump_speed(pump)),), tuple(levels)))
        return Changes(controls=tuple(controls))
