"""Finds the height, the first level and the pipe with which a scenario's tank fills and drains.

It is first run with no floor and no roof, which shows the heads between which it floats.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from math import floor
from typing import NamedTuple

import numpy as np
from wntr.network import WaterNetworkModel

from ...costs.prices import Prices
from ...costs.valuation import new_roughness
from ...hydraulics.load_cases import LoadCase, under
from ...hydraulics.project import EpanetError, Flags, Floats, Link
from ...hydraulics.results import HydraulicResults
from ...hydraulics.simulator import Simulator, refusing_unsolvable
from ...hydraulics.tank_guard import TankShape
from ...limits.measures import unexplained_m3
from ...network.inp import inp_text
from ...spec.units import DAY_S
from ..changes import Changes, applied

_TRIAL_S, _PATIENCE = 2 * DAY_S, 100
_ENDLESS_M = 300.0
_LEFT_SHARE = 0.25  # of its depth, which it keeps on a busy day
_FINER_STEPS_S = (900, 300)
_SLOSH_M, _SLOSHES = 0.1, 4
_LIMIT_SHARE = 0.7  # of the limits on its pipe, as the weeks of the proof ask more of that
_ROUNDS = 6


class TankWish(NamedTuple):
    """What is left open of a tank."""

    is_height_open: bool
    pipes: tuple[str, ...]  # whose one size is to be chosen
    widest_m: float  # beyond this, they would be wider than any main that feeds them


def floated(
    wn: WaterNetworkModel, changes: Changes, wishes: Sequence[TankWish], prices: Prices
) -> Changes:
    """The changes with what was left open of their tanks. Raises InputError if they cannot run."""
    text = inp_text(applied(wn, changes, []), with_map=False)
    with refusing_unsolvable(), Simulator(text, _PATIENCE) as simulator:
        trial = _HeightTrial(simulator, changes, wishes, prices)
        trial.settle()
    tanks = []
    roughness = new_roughness(wn, prices)
    for number, tank in enumerate(changes.tanks):
        floor_m = float(trial.floors_m[number])
        diameter_m = trial.diameters_m.get(tank.riser_id, tank.riser_diameter_m)
        kept_m3 = tank.balancing_m3 * min(float(trial.lowest_m[number] / trial.depths_m[number]), 1)
        tanks.append(
            replace(
                tank,
                elevation_m=floor_m,
                tower_m=round(tank.tower_m + floor_m - tank.elevation_m, 6),
                init_level_m=float(trial.first_levels_m[number]),
                balancing_m3=tank.balancing_m3 - kept_m3,
                emergency_m3=kept_m3,
                riser_diameter_m=diameter_m,
                riser_roughness=roughness.get(diameter_m, tank.riser_roughness),
            )
        )
    mains = (
        replace(each, diameter_m=size_m, roughness=roughness.get(size_m, each.roughness))
        if (size_m := trial.diameters_m.get(each.id))
        else each
        for each in changes.mains
    )
    return replace(changes, tanks=(*tanks,), mains=(*mains,), hydraulic_step_s=trial.step_s)


def _leaks(run: HydraulicResults) -> Flags:
    """Which of its tanks gain or lose water that no pipe carries."""
    gains_m3 = unexplained_m3(run.durations_s, run.tank_volume_m3, run.tank_inflow_m3s, 0.5)
    return np.asarray((gains_m3 != 0) & ~run.tank_can_overflow)


class _HeightTrial:
    """The scenario in EPANET, where its tanks are moved. Arrays have an entry for each of those."""

    def __init__(
        self, simulator: Simulator, changes: Changes, wishes: Sequence[TankWish], prices: Prices
    ) -> None:
        self._simulator, self._tanks, self._wishes = simulator, changes.tanks, wishes
        self._study, self._sizes_mm = prices.study, prices.catalogue.diameters_mm
        self._is_open = np.array([each.is_height_open for each in wishes])
        self._least_m = np.array([each.elevation_m for each in changes.tanks])
        self._columns = [simulator.node_index[each.id] for each in changes.tanks]
        self.depths_m = np.array([prices.filled_depth_m(t.max_level_m) for t in changes.tanks])
        self.floors_m = self._starts_m = self._rest_m = self.lowest_m = self._least_m
        self.diameters_m: dict[str, float] = {}
        self.step_s: int | None = None
        self._leaked: Flags = np.zeros(len(simulator.tanks), bool)  # with no new tank

    @property
    def first_levels_m(self) -> Floats:
        """Each starts at rest with the network, if that leaves it its reserve. It has no more
        water than the next day starts with."""
        rest_m, next_m = self._rest_m - self.floors_m, self._starts_m - self.floors_m
        levels_m = np.where(
            rest_m < _LEFT_SHARE * self.depths_m, next_m, np.minimum(rest_m, next_m)
        )
        return np.asarray(np.clip(levels_m, 0, self.depths_m).round(3))

    def settle(self) -> None:
        study, depths_m = self._study, self.depths_m
        with under(self._simulator, LoadCase(DAY_S, links_out=[t.riser_id for t in self._tanks])):
            without = self._simulator.run()
        self._leaked = _leaks(without)
        feet_m = without.head_m[:, [without.node_ids.index(tank.node) for tank in self._tanks]]
        self._rest_m, self._starts_m = feet_m[0], without.daily_mean(feet_m)
        run = self._steady_run(is_endless=True)
        heads_m = self._heads_m(run)[run.times_s >= DAY_S]
        self._starts_m = heads_m[0]
        highest_m = heads_m.max(axis=0) - (1 - study.tank.headroom) * depths_m
        self._move_to(np.minimum(highest_m, heads_m.min(axis=0) - _LEFT_SHARE * depths_m))
        busy = study.service.busy_factor if study.standard.weeks else 1.0
        for _ in range(_ROUNDS):
            left_m = self._heads_m(self._steady_run(busy)).min(axis=0) - self.floors_m
            self.lowest_m, before_m = left_m.clip(0), self.floors_m
            short_m = np.where(left_m > 0.01, _LEFT_SHARE * depths_m - left_m, depths_m / 2)
            self._move_to(self.floors_m - np.where(short_m > 0.05 * depths_m, short_m, 0))
            if (self.floors_m == before_m).all():
                break
        for _ in range(0 if study.standard.weeks else _ROUNDS):  # one day must then repeat
            ends_m = self._heads_m(self._run(None))[-1]
            if not (is_lower := ends_m < self.floors_m + self.first_levels_m).any():
                break
            self._starts_m = np.where(is_lower, ends_m - 0.02 * depths_m, self._starts_m)

    def _move_to(self, floors_m: Floats) -> None:
        """Those whose height is open go on a tower of whole decimetres, or on the ground."""
        towers_m = [floor(10 * each + 1e-6) / 10 for each in (floors_m - self._least_m).clip(0)]
        self.floors_m = self._least_m + self._is_open * towers_m

    def _heads_m(self, run: HydraulicResults) -> Floats:
        return run.head_m[:, self._columns]

    def _run(
        self, duration_s: int | None, factor: float = 1.0, *, is_endless: bool = False
    ) -> HydraulicResults:
        for number, tank in enumerate(self._tanks):
            floor_m, level_m = self.floors_m[number], self.first_levels_m[number]
            shape = TankShape(floor_m, level_m, 0.0, tank.max_level_m, tank.diameter_m)
            if is_endless and self._is_open[number]:
                floor_m = self._starts_m[number] - _ENDLESS_M
                shape = TankShape(floor_m, _ENDLESS_M, 0.0, 2 * _ENDLESS_M, tank.diameter_m)
            self._simulator.set_shape(self._columns[number], shape)
        with under(self._simulator, LoadCase(duration_s, self.step_s, demand_factor=factor)):
            return self._simulator.run()

    def _steady_run(self, factor: float = 1.0, *, is_endless: bool = False) -> HydraulicResults:
        """A run of two days, at steps that are short enough and with pipes that are wide enough."""
        for _ in range(_ROUNDS):
            try:
                run = self._run(_TRIAL_S, factor, is_endless=is_endless)
            except EpanetError:
                if self.step_s == _FINER_STEPS_S[-1]:
                    raise
                self.step_s = _FINER_STEPS_S[-1]
                continue
            if not (self._shorten_step(run) or self._widen(run, DAY_S * is_endless)):
                break
        return run

    def _shorten_step(self, run: HydraulicResults) -> bool:
        """Long steps send water to and fro between two tanks, and lose some at a full one."""
        moves_m = np.diff(self._heads_m(run), axis=0)
        ways = np.sign(moves_m) * (abs(moves_m) > _SLOSH_M)
        turns = ways[:-1] * ways[1:] < 0
        finer_s = [each for each in _FINER_STEPS_S if each < run.durations_s.max()]
        is_sloshing = (turns[:-1] & turns[1:]).sum(axis=0).max() >= _SLOSHES
        if not (finer_s and (is_sloshing or (_leaks(run) & ~self._leaked).any())):
            return False
        self.step_s = finer_s[0]
        return True

    def _widen(self, run: HydraulicResults, from_s: int) -> bool:
        rows = run.times_s >= from_s
        limits, simulator, before = self._study.limits, self._simulator, dict(self.diameters_m)
        for wish in (each for each in self._wishes if each.pipes):
            column, link = run.pipe_ids.index(wish.pipes[0]), simulator.link_index[wish.pipes[0]]
            steep = run.headloss_m_per_km[rows, column].max() / (
                limits.max_headloss_m_per_km or np.inf
            )
            fast = run.velocity_m_per_s[rows, column].max() / (
                limits.max_velocity_m_per_s or np.inf
            )
            more = max((steep / _LIMIT_SHARE) ** 0.2, (fast / _LIMIT_SHARE) ** 0.5)
            now_mm = round(1000 * simulator.link(link, Link.DIAMETER), 3)
            most_mm = min(
                (mm for mm in self._sizes_mm if mm >= 1000 * wish.widest_m), default=np.inf
            )
            wider_mm = [each for each in self._sizes_mm if now_mm < each <= most_mm]
            if more > 1 and wider_mm:
                size_m = next((mm for mm in wider_mm if mm >= more * now_mm), wider_mm[-1]) / 1000
                for name in wish.pipes:
                    simulator.set_link(simulator.link_index[name], Link.DIAMETER, size_m)
                    self.diameters_m[name] = size_m
        return self.diameters_m != before
