"""New pumps that take over the old ones' own controls. They serve where no day's plan can.

A plan by the clock moves the cycle of every tank beyond the station, and the standard lets few
pressures change. Pumps that start and stop as the old ones did leave all that as it was.
"""

from __future__ import annotations

import json
from collections.abc import Iterator
from dataclasses import replace
from math import inf, log
from typing import NamedTuple

import numpy as np

from ...context import Context
from ...costs.valuation import pump_rating
from ...design.changes import Changes
from ...design.new_station import StationPump
from ...design.plant_sizes import plant_sizes
from ...design.pump_choice import most_pumps, type_price, with_efficiencies
from ...design.taking_over import Takeover
from ...design.verification import Verifier
from ...hydraulics.pump_curves import (
    Point,
    as_lines,
    duty_point,
    ending_at_last_point,
    flow_at_no_head_m3s,
)
from ...hydraulics.results import is_running
from ...network.origin import origin
from ...network.stations import pumps_with_drives
from ...spec.problems import InputError, problem
from ...spec.pump_catalogue import Curve, PumpType
from ...spec.service import RUNS, WEEKS
from .curves import curves_of
from .designs import StationDesign, described
from .location import new_pump_ids, standby_id, without_the_old
from .offer import best_percent, generated
from .reacting import FAILED_SHARE, pressure_trigger
from .throttling import is_flattered

_KEY = "own_controls"  # of the text of such a design
_MOST_SPLIT = 3
_IDLE_M3 = 0.1
_SMALLER = (1.0, 0.85, 0.7, 0.55)
_MOST_FAILURES = 2
_SMALLER_SHARE = 0.35  # of the time that is left
_FEWEST_PROOFS = 5  # with time for fewer, the surest comes first
_NEAR = 0.06  # a catalogue's pumps give the same flow if they are within this share of it
_POWER_SHARES = (0.7, 1.0, 1.4)  # of its flow, at which a constant power is drawn


class Succession(NamedTuple):
    """How the old pumps are replaced."""

    # Of the flow that each gave, as the new duty. None: the new ones have the old ones' curves.
    share: float | None
    is_split: bool = True  # several smaller pumps may stand for each, so the standby is smaller
    has_reserves: bool = False  # those that run only in the standard's weeks are replaced too
    is_by_hand: bool = False  # the standby has no controls


_SUREST = Succession(None, is_split=False, has_reserves=True)
_SAFE = (
    Succession(None),
    _SUREST,
    Succession(1.0, has_reserves=True),
    Succession(1.0, is_split=False, has_reserves=True),
    _SUREST._replace(is_by_hand=True),
    Succession(1.15, has_reserves=True),
    Succession(0.85, has_reserves=True),
)


def succession_of(text: str) -> Succession | None:
    """The succession that the text of a design describes, if it is one."""
    if _KEY not in text:
        return None
    try:
        found = Succession(**json.loads(text)[_KEY])
        if found.share is not None and not 0 < found.share < inf:
            raise ValueError(text)
    except (ValueError, KeyError, TypeError) as error:
        raise InputError([problem("design_unknown", "station.design")]) from error
    return found


class Successors:
    """Designs and proves the successors of one station. `verifier` says what they may inherit."""

    def __init__(
        self, context: Context, location: Changes, catalogue: list[PumpType], verifier: Verifier
    ) -> None:
        self._context, self._location, self._verifier = context, location, verifier
        self._wn, self._run = context.network, context.service.whole.run
        self._catalogue = with_efficiencies(catalogue, context.network, context.study)
        self._is_flat = is_flattered(context.baseline, location.retired_pumps)
        self._tried: list[Changes] = []
        flows_m3s = dict(zip(self._run.pump_ids, self._run.pump_flow_m3s.T, strict=True))
        self._flows_m3s = {name: flows_m3s[name] for name in sorted(location.retired_pumps)}
        outlet = location.station.outlet if location.station else ""
        # With no tank, these depend on the pumps alone.
        self._customers = [
            name
            for zone in context.service.storage
            if outlet in zone.nodes and not zone.tanks
            for name in zone.demands_m3s
        ]

    def designs(self) -> list[StationDesign]:
        """Those that were proved: a safe one, and then smaller ones while they pass."""
        context, found = self._context, list[StationDesign]()
        budget, monitor = context.budget, context.monitor
        is_required = context.study.station.required
        is_hurried = budget.left_s < _FEWEST_PROOFS * context.prover.seconds
        for each in (_SUREST, *_SAFE) if is_hurried and not self._customers else _SAFE:
            if monitor.stopped or (budget.is_late and (found or not is_required)):
                budget.cut_short()
                return found
            found += self.proved(each)
            if found and found[-1].is_sound:
                break
        else:
            return found
        part, failures = budget.part(_SMALLER_SHARE), 0
        for share in () if self._customers else _SMALLER:
            if monitor.stopped or part.left_s < context.prover.seconds:
                break
            least = min(each.design.cost.tae for each in found if each.is_sound)
            found += (new := list(self.proved(Succession(share), least)))
            if (failures := failures + any(not d.is_sound for d in new)) == _MOST_FAILURES:
                break
        return found

    def proved(self, succession: Succession, most_tae: float = inf) -> Iterator[StationDesign]:
        """Its design, unless the study allows none, it was tried, or it costs more than that."""
        context = self._context
        if (changes := self._changes(succession)) is None or changes in self._tried:
            return
        self._tried.append(changes)
        try:
            design = context.prove(self._verifier.verify(changes), runs=())
        except InputError:
            return
        if design.cost.tae >= most_tae:
            return
        text = json.dumps({_KEY: succession._asdict()}, separators=(",", ":"))
        duty = changes.station_pumps[: -1 if context.prices.has_standby else None]
        station = described(design, text, dict(curves_of(duty)))
        design = context.prove(design, RUNS if station.is_sound else (), first_miss=True)
        yield station._replace(design=design, is_proved=True)

    def _changes(self, succession: Succession) -> Changes | None:
        context, location = self._context, self._location
        settings, prices = context.study.station, context.prices
        old = self._duty_pumps(has_reserves=succession.has_reserves)
        has_speeds = not pumps_with_drives(self._wn).isdisjoint(old)
        if has_speeds and settings.drives == "never":
            return None
        if not (location.station and (kinds := self._cheapest(old, succession))):
            return None
        has_drive, ids = has_speeds or settings.drives == "always", new_pump_ids(self._wn)

        def pump(name: str, kind: PumpType, like: str) -> StationPump:
            price, is_copy = type_price(kind, prices), succession.share is None
            heads_m = kind.heads_m if is_copy else ending_at_last_point(kind.heads_m)
            price = prices.with_drive(price) if has_drive else price
            figures = duty_point(kind.heads_m), heads_m, kind.efficiencies, (), price, has_drive
            power_w, count = None, sum(each == like for each, _ in kinds)
            if is_copy and (was := self._wn.get_link(like)).pump_type == "POWER":
                power_w = was.power / count
            return StationPump(name, kind.name, *figures, like, power_w)

        pumps = [pump(next(ids), kind, name) for name, kind in kinds]
        successors = {name: tuple(p.id for p in pumps if p.like == name) for name in old}
        takeover = Takeover(successors, tuple(name for name in self._flows_m3s if name not in old))
        if prices.has_standby:
            largest = max(pumps, key=lambda each: each.duty[0] * each.duty[1])
            pumps.append(replace(largest, id=standby_id(self._wn)))
            if not succession.is_by_hand:
                takeover = self._with_standby(takeover, pumps)
        station = replace(location.station, pumps=tuple(pumps), takeover=takeover)
        ends = {
            n for p in map(self._wn.get_link, old) for n in (p.start_node_name, p.end_node_name)
        }
        changes = replace(location, station=station, stranded=location.stranded - ends)
        return without_the_old(changes, context.study)

    def _with_standby(self, takeover: Takeover, pumps: list[StationPump]) -> Takeover:
        run, busy_factor = self._run, self._context.study.service.busy_factor
        falls = -np.diff(run.tank_level_m, axis=0) / run.durations_s[:-1, None].clip(1)
        fastest = (1.2 * busy_factor * falls.max(axis=0, initial=0)).tolist()
        seen_m3s = (
            q[is_running(q)].min(initial=inf) / len(pumps) for q in self._flows_m3s.values()
        )
        least_m3s = min(*seen_m3s, *(each.duty[0] for each in pumps))
        return replace(
            takeover,
            standby=pumps[-1].id,
            least_flow_m3s=float(f"{FAILED_SHARE * least_m3s:.2g}"),
            falls_m_per_s=dict(zip(run.tank_ids, fastest, strict=True)),
            low=pressure_trigger(self._verifier.limits, self._customers, run),
        )

    def _duty_pumps(self, *, has_reserves: bool) -> list[str]:
        """The old pumps that run, from the one that runs longest. If none does, the one named."""
        context, station = self._context, self._location.station
        hours = {n: self._run.durations_s @ is_running(q) for n, q in self._flows_m3s.items()}
        weeks = WEEKS if has_reserves and context.study.standard.weeks else ()
        pumped = [context.service.run(week).pumped_m3 for week in weeks]
        used = [n for n in hours if hours[n] or any(m3.get(n, 0) > _IDLE_M3 for m3 in pumped)]
        named = [station.like] if station and station.like else []
        return sorted(used, key=lambda name: -hours[name]) or named

    def _cheapest(self, old: list[str], succession: Succession) -> list[tuple[str, PumpType]]:
        """Each new duty pump, as the old one that it follows and its type. None may be allowed."""
        study, prices = self._context.study, self._context.prices
        settings, least_m3s = study.station, plant_sizes(study).least_pump_m3s
        most_sizes = settings.sizes if "station.sizes" in study.given else inf
        fewest = -(-settings.min_pumps // len(old))
        # With no tank, two are enough that a failure does not cut the customers off.
        most = max(fewest, (2 if self._customers else _MOST_SPLIT) * succession.is_split)
        options = []
        for count in range(fewest, min(most, most_pumps(study, len(old)) // len(old)) + 1):
            found = [self._type(name, old, succession.share, count) for name in old]
            types = [each for each, _ in filter(None, found)]
            if len(types) < len(old) or len({each.heads_m for each in types}) > most_sizes:
                continue
            if self._catalogue or min(duty_point(t.heads_m)[0] for t in types) >= least_m3s:
                each_price = [type_price(each, prices) for each in types]
                price = count * sum(each_price) + prices.has_standby * max(each_price)
                misfit = max(gap for _, gap in filter(None, found))
                kinds = [pair for pair in zip(old, types, strict=True) for _ in range(count)]
                options.append(((max(misfit, _NEAR), price), kinds))
        return min(options, key=lambda each: each[0])[1] if options else []

    def _type(
        self, name: str, old: list[str], share: float | None, count: int
    ) -> tuple[PumpType, float] | None:
        """The type of which so many stand for that pump, and the share by which their flow errs."""
        if share is None:
            return None if self._catalogue or not (kind := self._copy(name, count)) else (kind, 0.0)
        alike = [each for each in old if self._curve(each) == self._curve(name)]
        flow_m3s, head_m = self._duty(alike, share)
        if min(flow_m3s, head_m) <= 0:
            return None
        if not self._catalogue:
            least_m3s = plant_sizes(self._context.study).least_pump_m3s * (count == 1)
            flow_m3s, head_m = (
                float(f"{v:.3g}") for v in (max(flow_m3s / count, least_m3s), head_m)
            )
            kind = generated(flow_m3s, head_m, best_percent(self._wn, study := self._context.study))
            return with_efficiencies([kind], self._wn, study, is_flat=self._is_flat)[0], 0.0

        def misfit(kind: PumpType) -> float:
            flows_m3s, heads_m = np.array(as_lines(kind.heads_m))[::-1].T
            given_m3s = count * np.interp(head_m, heads_m, flows_m3s, 0, 0)
            return abs(log(given_m3s / flow_m3s)) if given_m3s else inf

        prices = self._context.prices
        kind = min(self._catalogue, key=lambda t: (max(misfit(t), _NEAR), type_price(t, prices)))
        return (kind, misfit(kind)) if misfit(kind) < inf else None

    def _duty(self, pumps: list[str], share: float) -> Point:
        """Where those pumps work at full speed; or would, with that share of their flow."""
        run = self._run
        columns = [run.pump_ids.index(name) for name in pumps]
        flows_m3s, speeds = run.pump_flow_m3s[:, columns], run.pump_speed[:, columns].clip(0.1)
        pumped_m3 = run.durations_s[:, None] * flows_m3s * is_running(flows_m3s)
        if not pumped_m3.any():
            flow_m3s, head_m = pump_rating(self._wn.get_link(pumps[0]), 0.0)
            return share * flow_m3s, head_m
        flow_m3s = float(np.average(flows_m3s / speeds, weights=pumped_m3))
        head_m = float(np.average(run.pump_head_m[:, columns] / speeds**2, weights=pumped_m3))
        # Only the part of the head that is friction changes with the flow.
        pump = self._wn.get_link(pumps[0])
        ends = [run.node_ids.index(n) for n in (pump.start_node_name, pump.end_node_name)]
        is_resting = ~is_running(np.array([*self._flows_m3s.values()])).any(axis=0)
        lifts_m = np.diff(run.head_m[is_resting][:, ends], axis=1)
        static_m = float(np.clip(lifts_m.mean(), 0, head_m)) if lifts_m.size else head_m
        return share * flow_m3s, static_m + (head_m - static_m) * share**2

    def _curve(self, name: str) -> Curve:
        """An old pump's curve. That of a constant power is drawn about its rating."""
        pump = self._wn.get_link(name)
        if pump.pump_type == "HEAD":
            return tuple(map(tuple, pump.get_pump_curve().points))
        flow_m3s, head_m = pump_rating(pump, float(self._flows_m3s[name].max()))
        return tuple((flow_m3s * n, head_m / n) for n in _POWER_SHARES) if head_m else ()

    def _copy(self, name: str, count: int) -> PumpType | None:
        """The type of which so many give just what that pump does."""
        wn, service = self._wn, self._context.service
        if not (points := self._curve(name)):
            return None
        is_off_curve = service.whole.worst("pump_off_curve").get(name)
        if self._context.study.standard.weeks:
            is_off_curve = is_off_curve or service.run("forecast").worst("pump_off_curve").get(name)
        if is_off_curve and ending_at_last_point(points) == points and len(points) > 1:
            points = (*points[:-1], (flow_at_no_head_m3s(points), 0.0))  # as EPANET runs it on
        pump = wn.get_link(name)
        percents = pump.efficiency_curve.points if pump.efficiency_curve_name else ()
        heads_m, efficiencies = (
            tuple((flow_m3s / count, value) for flow_m3s, value in each)
            for each in (points, percents)
        )
        flow_m3s, head_m = duty_point(heads_m)
        is_alike = (
            each
            for each in self._flows_m3s
            if self._curve(each) == self._curve(name)
            and wn.get_link(each).efficiency_curve_name == pump.efficiency_curve_name
        )
        like = origin(wn).users_id("pumps", next(is_alike))
        kind = PumpType(
            f"{1000 * flow_m3s:.3g} L/s at {head_m:.3g} m, as {like}", heads_m, efficiencies
        )
        return with_efficiencies([kind], wn, self._context.study)[0]
