"""A study's limits as numbers, by the code of their row in the table of limits."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from math import inf
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..hydraulics.fires import KEPT, Fire
from ..hydraulics.isolation import Joints
from ..hydraulics.project import Flags, Floats
from ..hydraulics.quality import Dosing
from ..hydraulics.results import HydraulicResults
from ..spec.limit_tables import Loading
from ..spec.limits import LIMITS
from ..spec.problems import Problem

Miss = tuple[str, str]  # a limit's code, and the element that misses it
# The worst value that is accepted of each miss that the network came with. The third part of a key
# is the load case: blank for the model's own run, AT_MINUTES, or the name of a loading.
Existing = Mapping[tuple[str, str, str], float]
Aims = Mapping[str, Mapping[str, float]]  # by code and element, of a search

AT_MINUTES = "\0minutes"  # the model's own run at one-minute steps. No loading can be called so.
# The limits that more head never harms, and those that a wider pipe is meant to meet.
LOW_PRESSURE_CODES = ("pressure_low", "fire_pressure_low", "loading_pressure_low")
STRAIN_CODES = ("headloss_high", "velocity_high")
SOLVER_NOISE = 1e-3  # two solves of the same state differ by about this, in m, m/km or m/s
_CARRIED = 8  # hydrants, that a search starts with or adds at a time
USED_YIELD_SHARE = 0.99  # the most that a low tank may call for
MINUTES_SHORT_M = 0.05  # by which a tank may end lower at one-minute steps


class PumpRules(NamedTuple):
    """How one pump may be worked."""

    max_starts: float = inf  # in each 24 hours from the start of the run
    min_run_s: int = 0
    min_rest_s: int = 0
    off_hours: frozenset[int] = frozenset()  # by the clock


@dataclass(frozen=True)
class Limits:
    """All that a design is held to. It names elements by id, so it serves any changed model."""

    general: Mapping[str, float]  # by code, of the limits that are on
    local: Mapping[str, Mapping[str, float]] = field(default_factory=dict)  # by code and element
    existing: Existing = field(default_factory=dict)
    sized: frozenset[str] = frozenset()  # the pipes whose size is chosen
    is_headloss_general: bool = False  # else it holds only in those
    is_built: bool = False  # a steep pipe may then stay, but not be laid again as steep
    # In a run of several days, a tank need only regain its first level in the latter half.
    refills_in_cycles: bool = False
    holds_by_minute: bool = True  # else a schedule is held at the model's own steps alone
    edges: frozenset[str] = frozenset()  # junctions and reservoirs that stand for other segments
    min_dry_pressure_m: float = 0.0  # at junctions without demand
    # The same, by junction, where being below zero is a feature of the model.
    feature_pressures_m: Mapping[str, float] = field(default_factory=dict)
    # By junction that no sized pipe reaches: what gravity gives it, which is not too high.
    static_pressures_m: Mapping[str, float] = field(default_factory=dict)
    fire: Fire | None = None
    loadings: tuple[Loading, ...] = ()
    joints: Joints = frozenset()  # through which a burst puts more than its own pipe out
    chlorine: Dosing = field(default_factory=Dosing)
    thm: Dosing = field(default_factory=Dosing)
    off_hours: frozenset[int] = frozenset()
    local_off_hours: Mapping[str, frozenset[int]] = field(default_factory=dict)  # by pump

    def __getitem__(self, code: str) -> float:
        """The general limit. Where there is none, an infinity that every value meets."""
        return self.general.get(code, LIMITS[code].sign * inf)

    def __contains__(self, code: str) -> bool:
        """Whether that limit is on, anywhere."""
        return code in self.general or bool(self.local.get(code))

    def bounds(self, code: str, ids: Sequence[str], is_customer: ArrayLike = True) -> Floats:
        """The limit at each of these elements, or an infinity where it does not hold."""
        row = LIMITS[code]
        bounds = np.full(len(ids), self[code])
        if code == "pressure_high" and (static := self.static_pressures_m):
            bounds = np.maximum(bounds, [static.get(name, -inf) for name in ids])
        if row.at_customers:
            elsewhere: ArrayLike = (
                self.min_dry_pressure_m if code == "pressure_low" else row.sign * inf
            )
            if code == "pressure_low" and (features := self.feature_pressures_m):
                elsewhere = np.minimum(elsewhere, [features.get(name, inf) for name in ids])
            bounds = np.where(is_customer, bounds, elsewhere)
        if code == "headloss_high" and not self.is_headloss_general:
            bounds[[name not in self.sized for name in ids]] = inf
        if row.layer == "reservoirs":
            bounds[[name in self.edges for name in ids]] = inf
        if local := self.local.get(code):
            bounds[:] = [local.get(name, usual) for name, usual in zip(ids, bounds, strict=True)]
        return bounds

    def pressures_m(self, ids: Sequence[str], is_customer: ArrayLike) -> Floats:
        """Two rows: the lowest and the highest pressure that each of these junctions may have."""
        codes = "pressure_low", "pressure_high"
        return np.array([self.bounds(code, ids, is_customer) for code in codes])

    def loading_pressures_m(self, loading: Loading, ids: Sequence[str], is_served: Flags) -> Floats:
        """The lowest pressure of each junction under a loading.

        `is_served` are the customers that have their pressure on an ordinary day.
        """
        is_held = is_served | np.isin(ids, loading.named_junctions)
        least_m = self.bounds("pressure_low", ids, is_held)
        wanted_m = least_m if loading.min_pressure_m is None else loading.min_pressure_m
        return np.where(is_held, wanted_m, -inf)

    def levels_m(self, tank: str, bottom_m: float, start_m: float, top_m: float) -> Floats:
        """The lowest and highest level of a tank. Infinite where EPANET's own bound is all.

        One that starts beyond a limit is held to where it starts.
        """
        depth_m = top_m - bottom_m
        reserve_m = bottom_m + self.general.get("level_low", 0) * depth_m
        least_m = min(self.local.get("level_low", {}).get(tank, reserve_m), start_m)
        most_m = top_m - self.general.get("level_high", 0) * depth_m
        most_m = min(most_m, self.local.get("level_high", {}).get(tank, inf))
        return np.array(
            [
                least_m if least_m > bottom_m else -inf,
                max(most_m, start_m) if most_m < top_m else inf,
            ]
        )

    def pump_rules(self, pump: str) -> PumpRules:
        starts, run_minutes, rest_minutes = (
            self.bounds(code, [pump]).item() for code in ("starts_many", "run_short", "rest_short")
        )
        hours = self.local_off_hours.get(pump, self.off_hours)
        return PumpRules(
            starts, 60 * int(max(run_minutes, 0)), 60 * int(max(rest_minutes, 0)), hours
        )

    def with_pumps_like(self, likeness: Mapping[str, str]) -> Limits:
        """The same limits, with each of these new pumps held to the rules of the one named."""
        local = {code: dict(by_id) for code, by_id in self.local.items()}
        hours = dict(self.local_off_hours)
        for new, old in likeness.items():
            for code in (c for c in local if LIMITS[c].layer == "pumps" and old in local[c]):
                local[code][new] = local[code][old]
            if old in hours:
                hours[new] = hours[old]
        return replace(self, local=local, local_off_hours=hours)

    def with_station(self, old: Collection[str], like: str | None, new: Sequence[str]) -> Limits:
        """The same limits for a station whose `old` pumps give way to `new` ones, largest first.

        They have the rules of the pump `like`. A loading that takes out some of the old pumps
        takes out as many of the new, and one that takes out all of them takes out all.
        """

        def renewed(loading: Loading) -> Loading:
            if not (stage := loading.stage) or not (count := len({*old} & {*stage.pumps_out})):
                return loading
            out = new if count == len(old) else new[:count]
            return replace(loading, stage=replace(stage, pumps_out=(*stage.pumps_out, *out)))

        limits = self.with_pumps_like(dict.fromkeys(new, like) if like else {})
        return replace(limits, loadings=tuple(map(renewed, self.loadings)))

    def sizing(self, pipes: Iterable[str]) -> Limits:
        """The same limits, with these as the pipes whose size is chosen."""
        return replace(self, sized=frozenset(pipes))

    def carrying(self, missed: Iterable[Problem] = (), most: int = _CARRIED) -> Limits:
        """The same limits for a search, which tries the kept fire flows of a few hydrants only.

        It gains the `most` that are worst among `missed`. With none carried or missed, it starts
        with those at which the network had least to spare, from all over it.
        """
        if (fire := self.fire) is None or not fire.kept:
            return self
        carried = fire.carried or frozenset()
        failed = (p for p in missed if p.severity == "violation" and p.values.get("name") == KEPT)
        worst = sorted(failed, key=lambda each: each.values["value"])
        names = [p.element for p in worst if p.code == "fire_pressure_low"]
        if not names and fire.carried is None:
            names = fire.tightest(most)
        return replace(self, fire=fire.carrying([n for n in names if n not in carried][:most]))

    def fire_aim_m(self, hydrant: str, case: str, margin_m: float) -> float:
        """The pressure that a search aims at in that fire, or the value of an accepted miss."""
        before = self.existing_value("fire_pressure_low", hydrant, case)
        least_m = self.local.get("fire_pressure_low", {}).get(hydrant, self["fire_pressure_low"])
        return least_m + margin_m if before is None else before - SOLVER_NOISE / 2

    def tightened(self, aims: Aims) -> Limits:
        """The same limits for a search, which aims at these figures where they are the stricter."""
        local, existing = dict(self.local), dict(self.existing)
        for code in (each for each in aims if each in self):
            sign, given = LIMITS[code].sign, local.get(code, {})
            local[code] = {**given} | {
                name: aim
                for name, aim in aims[code].items()
                if sign * aim < sign * given.get(name, self[code])
            }
        for (code, name, case), value in self.existing.items():
            if (aim := aims.get(code, {}).get(name)) is not None:
                sign = LIMITS[code].sign
                existing[code, name, case] = sign * min(sign * aim, sign * value)
        return replace(self, local=local, existing=existing)

    def unexcused(self, new_links: Iterable[str]) -> set[Miss]:
        """The old misses that links which are bought may not keep, though they have old ids."""
        codes = ("pump_off_curve", "headloss_high") if self.is_built else ("pump_off_curve",)
        return {(code, name) for name in new_links for code in codes}

    def is_customer(self, run: HydraulicResults) -> Flags:
        """Whether each junction is one."""
        if not self.edges:
            return run.has_demand
        return np.logical_and(run.has_demand, [n not in self.edges for n in run.junction_ids])

    @cached_property
    def accepted(self) -> frozenset[Miss]:
        """The misses that the network came with, and that may stay if they grow no worse."""
        return frozenset((code, element) for code, element, _ in self.existing)

    def existing_value(self, code: str, element: str, case: str = "") -> float | None:
        """The worst value that is accepted of that miss, or None if it is not accepted."""
        value = self.existing.get((code, element, case))
        if value is None and case == AT_MINUTES:
            value = self.existing.get((code, element, ""))
            if value is not None and code == "tank_not_refilled":
                value += MINUTES_SHORT_M
        return value

    def aims(
        self, code: str, ids: Sequence[str], is_customer: ArrayLike = True, case: str = ""
    ) -> Floats:
        """The limit at each of these elements, or the value of an accepted miss."""
        return self.eased(code, ids, self.bounds(code, ids, is_customer), case)

    def eased(self, code: str, ids: Sequence[str], aims: ArrayLike, case: str = "") -> Floats:
        """What a search aims at by element: `aims`, or the value of an accepted miss."""
        if not self.existing:
            return np.full(len(ids), aims, float)
        before = np.array([self.existing_value(code, name, case) for name in ids], float)
        return np.where(np.isnan(before), aims, before + LIMITS[code].sign * SOLVER_NOISE / 2)
