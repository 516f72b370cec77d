"""One round of adjusting a segment with new inlets: its flows, and its tanks' levels and sizes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import inf, pi, sqrt

import numpy as np
from wntr.network import Tank, WaterNetworkModel

from ...design.changes import Changes, NewPump, NewTank
from ...hydraulics.project import Floats
from ...hydraulics.results import HydraulicResults
from ...limits.limits import Limits
from ...segments.segments import Segment
from ...spec.units import DAY_S
from .costing import SURPLUS
from .emergencies import HeadLack
from .pipework import Pipework, SolvedInstants
from .pump import LEAST_LIFT_M
from .solver_inputs import SitingBasis, Sizes
from .storage import BELOW_LOWEST_M, LOWEST_LEVEL_M, StorageReserve
from .targets import DesignTargets

_ROOM_M = 200.0  # above and below a new tank, while its size and level are being found
_SHARED_RISE_M = 0.004  # a day, for tanks that share a zone: they never settle to the millimetre
_ABOVE_AIM_M = 0.002
_AT_AIM_M = 0.0004  # less than any aim lies inside its limit
_WORTH_LOWERING_M = 0.05
_HEADROOM_M = 0.05  # below the top of an existing tank
_AREA_SHARE = 0.003  # the freeboard takes up this much
_LEAST_M3 = 0.06
_MOST_RAISE_M = 30.0  # in one round: more comes of pipes that have yet to grow
_MOST_PATHS = 30
_OF_FILLING = 0.6  # of the loss on the way to a tank, the most that one round takes away
_FREE_ROUNDS = 3  # after these a tank only goes up, so that the rounds come to an end
_ROUNDS_PER_AIM, _COARSER = 7, 3


@dataclass(frozen=True)
class HeldZone:
    """A segment whose new pumps or valves hold its inflow."""

    nodes: frozenset[str]
    pumps: tuple[str, ...]
    valves: tuple[str, ...]
    new_tanks: tuple[str, ...]
    kept_tanks: tuple[str, ...]

    @property
    def tanks(self) -> tuple[str, ...]:
        return self.new_tanks + self.kept_tanks


def held_zones(
    wn: WaterNetworkModel, segments: Sequence[Segment], changes: Changes
) -> list[HeldZone]:
    kept = [name for name in wn.tank_name_list if name not in changes.retired_tanks]
    zones = [
        HeldZone(
            segment.nodes - segment.intake,
            tuple(pump.id for pump in changes.pumps if pump.id in segment.links),
            tuple(valve.id for valve in changes.valves if valve.pipe in segment.links),
            tuple(tank.id for tank in changes.tanks if tank.node in segment.nodes),
            tuple(name for name in kept if name in segment.nodes),
        )
        for segment in segments
    ]
    return [zone for zone in zones if zone.pumps or zone.valves]


def unbounded(changes: Changes, zones: Sequence[HeldZone]) -> Changes:
    """The changes with new tanks that never fill or empty, to show what they must hold."""
    names = {name for zone in zones for name in zone.new_tanks}
    tanks = tuple(
        replace(
            tank,
            elevation_m=tank.elevation_m - _ROOM_M,
            init_level_m=tank.init_level_m + _ROOM_M,
            max_level_m=2 * _ROOM_M,
            min_level_m=0.0,
        )
        if tank.id in names
        else tank
        for tank in changes.tanks
    )
    return replace(changes, tanks=tanks)


class ZoneBalance:
    """One round of adjustments to a design, from one run of it. `changes` are the result."""

    def __init__(
        self,
        wn: WaterNetworkModel,
        basis: SitingBasis,
        run: HydraulicResults,
        changes: Changes,
        targets: DesignTargets,
        pipework: Pipework,
        solved: SolvedInstants,
    ) -> None:
        self._wn, self._basis, self._run = wn, basis, run
        self._targets, self._pipework, self._solved = targets, pipework, solved
        self._node, self._link = pipework.project.node_index, pipework.project.link_index
        self.changes, self.has_moved = changes, False
        self.raised_m = np.zeros_like(solved.heads_m)  # what this round's changes add to the heads

    def balance(self, zone: HeldZone, round_number: int) -> None:
        nodes = np.array([self._node[name] for name in zone.nodes if name in self._node])
        self.raised_m[:, nodes] = _AT_AIM_M  # no pipe grows for so little
        if not zone.tanks:
            self._raise_outlet(zone, nodes)
            return
        mean_m3s = self._match_flows(zone, round_number)
        if zone.kept_tanks:
            self._fill_kept_tanks(zone, mean_m3s)
            return
        lack_m = min(float(self._lacks_m(zone, nodes).max()), _MOST_RAISE_M)
        self._fit_new_tanks(zone, nodes, mean_m3s, lack_m, is_early=round_number < _FREE_ROUNDS)

    def raise_for_emergencies(self, zones: Sequence[HeldZone], lacks: Sequence[HeadLack]) -> None:
        """Raises each zone's new tanks, or else its pumps' duty heads, by its greatest lack."""
        for zone in (zone for zone in zones if not zone.kept_tanks):
            own = (each.lack_m for each in lacks if self._run.node_ids[each.node] in zone.nodes)
            lack_m = min(max(own, default=0.0), _MOST_RAISE_M)
            if lack_m <= 0:
                continue
            self.has_moved = True
            for tank in self._tanks(zone):
                floor_m, tower_m = tank.elevation_m + lack_m, tank.tower_m + lack_m
                self._put(replace(tank, elevation_m=floor_m, tower_m=tower_m))
            for pump in () if zone.tanks else self._pumps(zone):
                self._put(replace(pump, least_head_m=pump.duty_head_m + lack_m))

    def lower_suctions(self, zones: Sequence[HeldZone], sizes: Sizes) -> None:
        """Widens `sizes` where a tank's filling drives water through a pump of the next zone.

        That is left to pipes only once the next zone's own tower can rise no further.
        """
        most_m = self._basis.prices.study.tank.max_tower_m - _WORTH_LOWERING_M
        heads_m = self._solved.heads_m + self.raised_m
        for zone in (z for z in zones if any(tank.tower_m > most_m for tank in self._tanks(z))):
            for name in zone.pumps:
                suction, outlet = self._pipework.project.link_ends()[self._link[name]].tolist()
                runs = self._run.pump_speed[:, self._run.pump_ids.index(name)] > 0
                lacks_m = np.where(runs, LEAST_LIFT_M + heads_m[:, suction] - heads_m[:, outlet], 0)
                if not LEAST_LIFT_M < lacks_m[row := lacks_m.argmax()] < inf:
                    continue
                feeding = (each for each in zones if self._run.node_ids[suction] in each.nodes)
                tanks = [self._node[tank] for each in feeding for tank in each.tanks]
                losses_m = self._solved.headloss_m[row]
                path = self._pipework.filling(self._solved.heads_m[row], losses_m, suction, tanks)
                gain_m = min(lacks_m[row], _OF_FILLING * losses_m[path].sum())
                if gain_m > LEAST_LIFT_M and self._pipework.widen(sizes, path, losses_m, gain_m):
                    return  # the others may draw on the same main

    def _pumps(self, zone: HeldZone) -> list[NewPump]:
        return [pump for pump in self.changes.pumps if pump.id in zone.pumps]

    def _tanks(self, zone: HeldZone) -> list[NewTank]:
        return [tank for tank in self.changes.tanks if tank.id in zone.new_tanks]

    def _put(self, new: NewPump | NewTank) -> None:
        kind = "pumps" if isinstance(new, NewPump) else "tanks"
        assets = tuple(new if old.id == new.id else old for old in getattr(self.changes, kind))
        self.changes = replace(self.changes, **{kind: assets})  # type: ignore[arg-type]

    def _lacks_m(self, zone: HeldZone, nodes: np.ndarray) -> Floats:
        """The head that the zone lacks at each instant. Negative where it could be lower."""
        heads_m, losses_m = self._solved.heads_m, self._solved.headloss_m
        lacks_m = self._targets.least_head_m[nodes] - heads_m[:, nodes]
        worst_m = lacks_m.max(axis=0)
        for column in np.argsort(-worst_m)[: min((worst_m > 0).sum(), _MOST_PATHS)].tolist():
            row = lacks_m[:, column].argmax()
            if not self._pipework.uphill(heads_m[row], losses_m[row], nodes[column])[1]:
                break
            lacks_m[:, column] = -inf  # a valve holds it, so only wider pipes help
        at_pumps_m = [
            np.where(
                self._run.pump_speed[:, column] > 0,
                LEAST_LIFT_M - self._run.pump_head_m[:, column],
                -inf,
            )
            for column in map(self._run.pump_ids.index, zone.pumps)
        ]
        return np.asarray(np.max([lacks_m.max(axis=1), *at_pumps_m], axis=0))

    def _raise_outlet(self, zone: HeldZone, nodes: np.ndarray) -> None:
        """Raises the head of the first pump of a zone with no tank. The others share the flow."""
        run, (lead, *others) = self._run, self._pumps(zone)
        steps, lacks_m = run.times_s // self._basis.step_s, np.zeros(len(lead.outlet_heads_m))
        np.maximum.at(lacks_m, steps, self._lacks_m(zone, nodes))
        raise_m = np.where(
            lacks_m > _AT_AIM_M, np.minimum(lacks_m, _MOST_RAISE_M) + _ABOVE_AIM_M, 0.0
        )
        if raise_m.any():
            self.has_moved = True
            self.raised_m[:, nodes] += raise_m[steps, None]
            self._put(replace(lead, outlet_heads_m=tuple((lead.outlet_heads_m + raise_m).tolist())))
        total_m3s = np.sum([pump.flows_m3s for pump in (lead, *others)], axis=0)
        for pump in others:
            flows_m3s = total_m3s * sum(pump.flows_m3s) / total_m3s.sum()
            if abs(flows_m3s - pump.flows_m3s).max() > 0.02 * pump.duty_flow_m3s:
                self.has_moved = True
                self._put(replace(pump, flows_m3s=tuple(flows_m3s.tolist())))

    def _match_flows(self, zone: HeldZone, round_number: int) -> float:
        """Scale the inlets so that the tanks end just fuller than they began. Returns the flow."""
        run, pumps = self._run, self._pumps(zone)
        valves = [valve for valve in self.changes.valves if valve.id in zone.valves]
        inlets = [self._link[name] for name in (*zone.pumps, *zone.valves)]
        given_m3 = float((run.durations_s @ run.link_flow_m3s[:, inlets]).sum())
        aimed_m3s = sum(np.mean(p.flows_m3s[:-1]) for p in pumps) + sum(v.flow_m3s for v in valves)
        columns = [run.tank_ids.index(name) for name in zone.tanks]
        gains_m3 = run.durations_s @ run.tank_inflow_m3s[:, columns]
        # What old pumps draw jumps with their controls, so a fine balance may never be found.
        wanted_m3 = (SURPLUS - 1) * given_m3 * _COARSER ** min(round_number // _ROUNDS_PER_AIM, 3)
        if len(columns) > 1:
            wanted_m3 += _SHARED_RISE_M * sum(map(self._area_m2, zone.tanks))
            rises_m = (run.tank_level_m[-1] - run.tank_level_m[0])[columns]
            self.has_moved |= bool(rises_m.min() < 0)
        needed_m3 = max(given_m3 - float(gains_m3.sum()) + wanted_m3, 1e-3)
        if not 0.3 * wanted_m3 <= gains_m3.sum() <= 3 * wanted_m3:
            self.has_moved = True
            # A pump gives a little more or less than it is set to, as heads drift within a step.
            is_near = abs(given_m3 / (aimed_m3s * DAY_S) - 1) < 0.1
            factor = needed_m3 / (given_m3 if is_near else aimed_m3s * DAY_S)
            for pump in pumps:
                self._put(_scaled(pump, factor))
            scaled = {
                valve.id: replace(valve, flow_m3s=valve.flow_m3s * factor) for valve in valves
            }
            all_valves = tuple(scaled.get(valve.id, valve) for valve in self.changes.valves)
            self.changes = replace(self.changes, valves=all_valves)
        return needed_m3 / DAY_S

    def _reserve(self, zone: HeldZone) -> StorageReserve:
        """What the zone's tanks must keep."""
        run, loadings = self._run, self._basis.limits.loadings
        outflow_m3s = run.outflow_m3s[:, np.isin(run.junction_ids, list(zone.nodes))].sum(axis=1)
        demand_m3s = run.period_means(outflow_m3s, np.arange(0, DAY_S + 1, self._basis.step_s))
        inlets_m3s = {pump.id: pump.duty_flow_m3s for pump in self._pumps(zone)}
        inlets_m3s |= {v.id: v.flow_m3s for v in self.changes.valves if v.id in zone.valves}
        # What the inlets give beyond the zone's own demand goes on to other segments.
        given_m3s = run.daily_mean(run.link_flow_m3s[:, [self._link[n] for n in inlets_m3s]]).sum()
        demand_m3s += max(0.0, given_m3s - demand_m3s.mean())
        return self._basis.reserve.for_zone(loadings, zone.nodes, demand_m3s, inlets_m3s)

    def _area_m2(self, name: str) -> float:
        new = {
            tank.id: tank.diameter_m for tank in self.changes.tanks
        } | self.changes.tank_diameters_m
        if name in new:
            return pi / 4 * new[name] ** 2
        tank = self._wn.get_node(name)
        held_m3 = tank.get_volume(tank.max_level) - tank.get_volume(tank.min_level)
        return float(held_m3 / max(tank.max_level - tank.min_level, LOWEST_LEVEL_M))

    def _fit_new_tanks(
        self, zone: HeldZone, nodes: np.ndarray, mean_m3s: float, lack_m: float, *, is_early: bool
    ) -> None:
        """Gives the new tanks one size and their levels. The widest swing uses the whole depth."""
        tanks, sizes, study = self._tanks(zone), self._basis.sizes, self._basis.prices.study
        heads_m = self._run.head_m[:, [self._node[tank.id] for tank in tanks]]
        area_m2, swings_m = self._area_m2(tanks[0].id), np.ptp(heads_m, axis=0)
        swing_m3 = float(swings_m.max()) * area_m2 * len(tanks)
        reserve_m3 = self._reserve(zone).volume_m3(mean_m3s, swing_m3) / len(tanks)
        needed_m3 = float(swings_m.max()) * area_m2 + reserve_m3
        size, freeboard_m = sizes.tank(max(needed_m3, _LEAST_M3)), study.tank.freeboard_m
        was = sizes.shaped(tanks[0].diameter_m, tanks[0].max_level_m - freeboard_m, needed_m3)
        if sizes.is_buildable:  # between two sizes it keeps the larger, so that the rounds end
            size = size if is_early or was.spare_m3 < 0 else was
        elif abs(size.area_m2 / area_m2 - 1) < _AREA_SHARE:
            size = was._replace(spare_m3=size.spare_m3)
        fitted_m2, reserve_m3 = size.area_m2, reserve_m3 + size.spare_m3
        depth_m, top_m = size.depth_m * (1 - sizes.headroom), size.depth_m + freeboard_m
        lowest_m = max(reserve_m3 / fitted_m2, LOWEST_LEVEL_M)
        floors_m = heads_m.min(axis=0) - lowest_m
        grounds_m = np.array([tank.elevation_m - tank.tower_m for tank in tanks])
        buried_m = float((grounds_m - floors_m).max())
        # What a tower at its limit leaves lacking is for wider pipes to give.
        most_m = study.tank.max_tower_m
        lack_m = min(lack_m, float((grounds_m + most_m - floors_m).min()) - 3 * _ABOVE_AIM_M)
        raise_m = max(lack_m + _ABOVE_AIM_M, buried_m)
        # Under a standard, it may stand so high for fires or for a week that this run lacks.
        may_lower = is_early and not study.standard.asks_anything
        may_lower |= bool((floors_m - grounds_m).max() > most_m)
        worth_m = _WORTH_LOWERING_M if (floors_m - grounds_m).max() <= most_m else 0.0
        if max(lack_m, buried_m) <= _AT_AIM_M and not (may_lower and raise_m < -worth_m):
            raise_m = 0.0
        self.has_moved |= bool(raise_m or fitted_m2 != area_m2)
        self.raised_m[:, nodes] += raise_m
        starts_m = lowest_m + (heads_m[0] - heads_m.min(axis=0)) * area_m2 / fitted_m2 + floors_m
        for i, tank in enumerate(tanks):
            floor_m = float(max(floors_m[i] + raise_m, grounds_m[i]))
            balancing_m3 = float(min(swings_m[i] * area_m2, fitted_m2 * depth_m))
            fitted = replace(
                tank,
                elevation_m=floor_m,
                tower_m=round(floor_m - float(grounds_m[i]), 9),
                diameter_m=size.diameter_m,
                max_level_m=top_m,
                init_level_m=float(min(starts_m[i] + raise_m - floor_m, top_m)),
                balancing_m3=balancing_m3,
                emergency_m3=fitted_m2 * depth_m - balancing_m3,
                min_level_m=tank.min_level_m and max(0.0, lowest_m - BELOW_LOWEST_M),
            )
            self._put(fitted)

    def _fill_kept_tanks(self, zone: HeldZone, mean_m3s: float) -> None:
        """Starts the old tanks as full as they may be, and widens the largest for its reserve."""
        run, tanks = self._run, [self._wn.get_node(name) for name in zone.kept_tanks]
        levels_m = run.tank_level_m[:, [run.tank_ids.index(name) for name in zone.kept_tanks]]
        bottoms_m = np.array([tank.min_level for tank in tanks])
        leasts_m, tops_m = np.array([level_range_m(t, self._basis.limits) for t in tanks]).T
        tops_m -= self._basis.sizes.headroom * (tops_m - bottoms_m)
        areas_m2 = np.array([self._area_m2(name) for name in zone.kept_tanks])
        raise_m = float((tops_m - levels_m.max(axis=0)).min()) - _HEADROOM_M
        is_full = raise_m < -0.9 * _HEADROOM_M  # and would have risen by more than is seen
        below_m = np.where(leasts_m > bottoms_m, leasts_m - levels_m.min(axis=0), -inf)
        if is_full and below_m.max() > 0:  # it is too small to stay above the study's reserve
            raise_m = 0.0
        elif is_full:
            raise_m = -0.2 * float((tops_m - bottoms_m).min())
        raise_m = raise_m if abs(raise_m) > _HEADROOM_M / 2 else 0.0
        starts_m = (levels_m[0] + raise_m).clip(leasts_m, tops_m)
        self.changes |= Changes(
            tank_levels_m=dict(zip(zone.kept_tanks, starts_m.tolist(), strict=True))
        )
        self.has_moved |= bool(raise_m)
        reserve_m3 = replace(self._reserve(zone), new_fire_m3=0.0).volume_m3(mean_m3s)
        short_m3 = reserve_m3 - float(((levels_m + raise_m - bottoms_m) @ areas_m2).min())
        short_m3 = short_m3 if short_m3 > 0.01 * reserve_m3 + 1 else 0.0
        below_m -= raise_m
        short_m3 = max(
            short_m3, float((below_m[below_m > 0] + _HEADROOM_M) @ areas_m2[below_m > 0])
        )
        widenable = [i for i, tank in enumerate(tanks) if tank.vol_curve is None]
        if short_m3 and widenable and not self.has_moved:
            i = max(widenable, key=lambda each: areas_m2[each])
            area_m2 = areas_m2[i] + short_m3 / max(tops_m[i] - leasts_m[i], LOWEST_LEVEL_M)
            diameter_m = self._basis.sizes.rounded_m(sqrt(4 * area_m2 / pi))
            self.changes |= Changes(tank_diameters_m={zone.kept_tanks[i]: diameter_m})
            self.has_moved = True


def level_range_m(tank: Tank, limits: Limits) -> tuple[float, float]:
    """The lowest and highest level that an old tank may have, wherever it starts."""
    bottom_m, top_m = tank.min_level, tank.max_level
    least_m = limits.levels_m(tank.name, bottom_m, top_m, top_m)[0]
    most_m = limits.levels_m(tank.name, bottom_m, bottom_m, top_m)[1]
    return max(bottom_m, least_m), min(top_m, most_m)


def _scaled(pump: NewPump, factor: float) -> NewPump:
    """The pump with its flows scaled, so that its speeds give that much more at the same heads."""
    return replace(
        pump,
        duty_flow_m3s=pump.duty_flow_m3s * factor,
        flows_m3s=tuple(flow * factor for flow in pump.flows_m3s),
        efficiency=tuple((flow * factor, percent) for flow, percent in pump.efficiency),
    )
