"""What new plant can do about the misses of a design's proof."""

from __future__ import annotations

from math import inf, sqrt

import numpy as np

from ...design.reacting import PressureTrigger
from ...design.verification import Assessment
from ...hydraulics.pump_curves import as_lines
from ...hydraulics.simulator import Simulator
from ...limits.checks import aim, gap
from ...spec.problems import Problem
from ...spec.study import Study
from ...spec.units import DAY_S
from .balancing import HeldZone
from .tuning import ABOVE_LIMIT_M, MOST_RAISE_M, SpeedTuner, lacks_by_step

_MOST_TRIES = 4
_NEARER = 0.9  # a cure that leaves more than this share of a miss is no cure for it
_MORE_FLOW, _MORE_VOLUME, _MORE_SPARE_M = 1.1, 0.1, 4.0
_MOST_TOWER_M = 3.0  # a greater lack is for pipes to give
_CLEAR_M = 1.5
_STEADIER = 0.85
_BELOW_CEILING_M = 0.3
_SLOWEST = 0.2


class Strengthening:
    """Raises the allowances of zones, for as long as that brings their misses nearer."""

    def __init__(self, study: Study) -> None:
        self._study = study
        self._gaps: dict[tuple[HeldZone, str, str], list[float]] = {}

    def cures(self, proved: Assessment, tuner: SpeedTuner) -> bool:
        """Whether any allowance has risen. `tuner` is the one that made this design."""
        found: dict[tuple[HeldZone, str, str], list[Problem]] = {}
        for missed in proved.violations:
            if zone := _zone_of(missed, proved, tuner):
                found.setdefault((zone, missed.code, missed.values.get("run", "day")), []).append(
                    missed
                )
        # A tank that runs dry takes pressures with it.
        dry = {(zone, run) for zone, code, run in found if code == "tank_dry"}
        # A new standby may cure all that the old one missed, but a little more tower costs less.
        renewed = {
            zone
            for (zone, code, run), misses in found.items()
            if (run == "pump_out" or code == "pump_stalled") and _has_old_standby(proved, zone)
            if not (code == "pressure_low" and zone.new_tanks)
            or max(map(gap, misses)) > _MOST_TOWER_M
            or len(self._gaps.get((zone, code, run), ())) > 1
        }
        for zone in renewed:
            tuner.zones[zone].needs_twin = True
        has_risen = bool(renewed)
        for key, misses in found.items():
            zone, code, run = key
            if (run == "pump_out" and renewed) or (code == "pressure_low" and (zone, run) in dry):
                continue
            worst, gaps = max(misses, key=gap), self._gaps.setdefault(key, [])
            # The first cure is not judged, as the next may be of another kind.
            if len(gaps) < _MOST_TRIES and gap(worst) < _NEARER * min(gaps[1:], default=inf):
                gaps.append(gap(worst))
                has_risen |= self._cure(proved, tuner, zone, worst, misses)
        return has_risen

    def _cure(
        self,
        proved: Assessment,
        tuner: SpeedTuner,
        zone: HeldZone,
        worst: Problem,
        misses: list[Problem],
    ) -> bool:
        allowance = tuner.zones[zone]
        tanks = [tank for tank in proved.changes.tanks if tank.id in zone.tanks]
        own = _pumps_of(proved, zone)
        may_rescue = worst.values.get("pump") in own and zone.tanks and not allowance.rescue
        is_eased = any(each.easings for each in proved.changes.controls if each.link in own)
        run = worst.values.get("run")
        is_week = run in ("whole", "forecast", "quiet", "busy")
        match worst.code:
            case "pressure_low" if may_rescue and (rescue := _rescue(proved, misses)):
                allowance.rescue = rescue
            case "pressure_low" | "loading_pressure_low" if tanks and gap(worst) < _MOST_TOWER_M:
                for tank in tanks:
                    floor_m = tank.elevation_m + gap(worst) + ABOVE_LIMIT_M
                    floors_m = allowance.least_floors_m
                    floors_m[tank.id] = max(floor_m, floors_m.get(tank.id, -inf))
            case "pressure_low" if not zone.tanks:
                self._speed_up(proved, tuner, zone, misses)
            case "pressure_low" | "headloss_high" if zone.tanks and is_week and not is_eased:
                allowance.eases = True  # the pumps may have stopped
                return bool(zone.pumps)
            case "pressure_high" if is_week and (zone.tanks or run == "quiet"):
                allowance.ceilings = _ceilings(proved, tuner, zone, worst)
                return bool(allowance.ceilings)
            case "flow_unsteady":
                allowance.steadier *= _STEADIER
            case "storage_lost" | "reserve_short" if tanks:
                allowance.more_m3 += gap(worst)
            case "tank_dry" | "station_short" | "storage_lost" | "level_low" if run:
                allowance.more_flow *= 1.0 if _is_held_to_yield(proved, own) else _MORE_FLOW
                allowance.more_m3 += _MORE_VOLUME * sum(
                    t.balancing_m3 + t.emergency_m3 for t in tanks
                )
            case "pump_stalled" | "pump_off_curve" if run:
                allowance.spare_m = 2 * allowance.spare_m + _MORE_SPARE_M
            case _:
                return False
        return True

    def _speed_up(
        self, proved: Assessment, tuner: SpeedTuner, zone: HeldZone, misses: list[Problem]
    ) -> None:
        """Raises the lifts of a zone with no tank, in each hour in which any day falls short."""
        aims_m = {each.element: aim(each) for each in misses}
        least_m = np.array([aims_m.get(name, -inf) for name in proved.run.junction_ids])
        factor = self._study.service.busy_factor if misses[0].values.get("run") == "busy" else 1.0
        with Simulator(proved.inp_text) as simulator:
            lacks_m = lacks_by_step(simulator, least_m, [zone], 7 * DAY_S, factor)[zone]
        raise_m = np.where(lacks_m > -ABOVE_LIMIT_M, lacks_m + 2 * ABOVE_LIMIT_M, 0.0)
        least_lifts_m = tuner.zones[zone].least_lifts_m
        for name in zone.pumps:
            column = tuner.run.pump_ids.index(name)
            given_m = tuner.run.pump_head_m[tuner.rows, column]
            raised_m = np.where(raise_m > 0, given_m + raise_m.clip(0, MOST_RAISE_M), 0.0)
            least_lifts_m[name] = np.maximum(
                raised_m, least_lifts_m.get(name, tuner.pumps[name].lifts_m)
            )


def is_past_plant(proved: Assessment, missed: Problem) -> bool:
    """Whether a tank must serve alone on quiet days, though pumps ease, and lacks much pressure."""
    is_low = missed.code == "pressure_low" and missed.values.get("run") == "quiet"
    is_eased = any(each.easings for each in proved.changes.controls)
    return is_low and is_eased and gap(missed) >= _MOST_TOWER_M


def _pumps_of(proved: Assessment, zone: HeldZone) -> set[str]:
    """The ids of the zone's stations' pumps in the design, old and new."""
    duty = {pump.id for pump in proved.changes.pumps if pump.old in zone.pumps}
    return {*zone.pumps, *duty, *(twin.id for twin in proved.changes.twins if twin.beside in duty)}


def _zone_of(missed: Problem, proved: Assessment, tuner: SpeedTuner) -> HeldZone | None:
    """The zone of a pump that is out and has an old standby, or else that of the element."""
    for zone in tuner.zones:
        if missed.values.get("pump") in _pumps_of(proved, zone) and _has_old_standby(proved, zone):
            return zone
    for zone in tuner.zones:
        own = _pumps_of(proved, zone) if missed.layer == "pumps" else {*zone.nodes, *zone.tanks}
        if missed.element in own:
            return zone
    return None


def _has_old_standby(proved: Assessment, zone: HeldZone) -> bool:
    return any(each.relieves and each.link in zone.pumps for each in proved.changes.controls)


def _is_held_to_yield(proved: Assessment, pumps: set[str]) -> bool:
    """Whether a yield keeps these from full speed, so that larger ones would give no more."""
    duty = [c for c in proved.changes.controls if c.link in pumps and c.tanks and not c.relieves]
    return bool(duty) and all(each.full_speed < 1 or not each.has_low_level for each in duty)


def _rescue(proved: Assessment, misses: list[Problem]) -> PressureTrigger | None:
    """The pressure that shows a tank to be serving alone, and to fail at it."""
    lowest_m = dict(zip(proved.run.junction_ids, proved.run.pressure_m.min(axis=0), strict=True))
    for missed in sorted(misses, key=gap, reverse=True):
        # A pump that works must keep it well above, or the standby would start on busy days.
        if lowest_m[missed.element] > aim(missed) + _CLEAR_M:
            return PressureTrigger(missed.element, round(aim(missed) + 2 * ABOVE_LIMIT_M, 2))
    return None


def _ceilings(
    proved: Assessment, tuner: SpeedTuner, zone: HeldZone, worst: Problem
) -> dict[str, PressureTrigger]:
    """The pressure at which each of the zone's pumps slows down, and to what speed."""
    before, run = tuner.zones[zone].ceilings, proved.run
    # It must not act on the planned day, on which it would leave others short.
    usual_m = float(run.pressure_m[:, run.junction_ids.index(worst.element)].max())
    at_m = round(max(aim(worst) - _BELOW_CEILING_M, (usual_m + aim(worst)) / 2), 2)
    # A control sets a pump that has stopped too, so the tanks alone must give less.
    ground_m = proved.model.get_node(worst.element).elevation
    tops_m = (t.elevation + t.max_level for t in map(proved.model.get_node, zone.tanks))
    if usual_m >= at_m or max(tops_m, default=-inf) >= ground_m + at_m:
        return {}
    ceilings = {}
    for pump in map(tuner.pumps.__getitem__, zone.pumps):
        if zone.tanks:
            slower = tuner.eased_speed(zone, pump)
        else:
            speed = float(pump.speeds[worst.values["time_s"] % DAY_S * len(pump.speeds) // DAY_S])
            speed = min(speed, before[pump.plan.id].speed) if before else speed
            less = (gap(worst) + 2 * _BELOW_CEILING_M) / as_lines(pump.rated.heads_m)[0][1]
            slower = round(sqrt(max(speed**2 - less, _SLOWEST**2)), 3)
        ceilings[pump.plan.id] = PressureTrigger(worst.element, at_m, slower)
    return ceilings
