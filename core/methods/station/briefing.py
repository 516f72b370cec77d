"""Turns a model and a study into the brief for a search, and refuses what cannot be designed."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from itertools import compress, count, islice
from math import inf

import numpy as np
from wntr.network import WaterNetworkModel

from ...costs.prices import Prices
from ...design.changes import Changes, applied
from ...design.new_station import NewStation, StationPump
from ...design.study_limits import with_local_limits
from ...design.verification import Assessment, Verifier, study_limits
from ...hydraulics.project import EpanetError, Floats
from ...hydraulics.results import HydraulicResults, unsolvable
from ...hydraulics.simulator import simulate
from ...limits.limits import Limits
from ...limits.pumping import Duty
from ...network.inp import inp_text
from ...network.timeline import HOUR_S, total_demand_m3s
from ...operation.plant import OperatedTank
from ...operation.tanks import deepened, stores_of
from ...spec.problems import InputError, Problem, problem
from ...spec.pump_catalogue import PumpType
from ...spec.study import Study
from ...spec.units import DAY_S
from .brief import Brief, Survey, places_of
from .offer import types_on_offer
from .place import placed
from .survey import surveyed
from .tanks import resized_tank, shutting_tanks, tank_settings, with_duty

Key = tuple[str, str]

_DRIVES = {"optional": (False, True), "never": (False,), "always": (True,)}
_OF_PRESSURE = ("pressure_low", "pressure_high", "fire_pressure_low", "loading_pressure_low")
_OF_ENDS = ("tank_not_refilled", "tank_overfilled")
_SPARE_M = 0.3


@dataclass(frozen=True)
class Setup:
    verifier: Verifier  # with no limit on swing
    baseline: Assessment
    brief: Brief
    place: Changes
    tank: str | None  # whose size is chosen
    doubted: frozenset[Key]  # missed now, and excused if a short search cannot cure them

    def excusing(self, keys: Collection[Key]) -> Setup:
        values = {
            (p.code, p.element): p.values["value"]
            for p in self.baseline.problems
            if "value" in p.values
        }
        inherited = {**self.verifier.inherited, **{key: values[key] for key in keys}}
        verifier = replace(self.verifier, inherited=inherited)
        brief = replace(self.brief, inherited=inherited)
        return replace(self, verifier=verifier, baseline=verifier.judge(self.baseline), brief=brief)


def set_up(
    wn: WaterNetworkModel, prices: Prices, catalogue: list[PumpType], problems: list[Problem]
) -> Setup:
    study, run = prices.study, simulate(inp_text(wn))
    stores = stores_of(wn, study, problems)
    if study.station.min_pumps > study.station.max_pumps:
        problems.append(problem("counts_crossed"))
    try:
        place = placed(wn, study, run)
    except InputError as error:
        raise InputError([*error.problems, *problems]) from error
    limits = with_local_limits(study_limits(wn, study, sizing=False), wn, study, problems)
    free_ids = (name for n in count(1) if (name := f"station_{n}") not in wn.link_name_list)
    ids = list(islice(free_ids, study.station.max_pumps))
    survey, usual_m3s = _survey(wn, place, ids[0], run, limits, stores)
    own = tuple(each for name in survey.tanks for each in stores if each.id == name)
    shutting = shutting_tanks(own, run)
    limits = with_duty(limits, study, ids, own, run, shutting)
    old = {name: prices.station_pump(*_duty(wn, name, run)) for name in place.retired_pumps}
    verifier = Verifier(wn, prices, limits, pump_prices=old)
    baseline = verifier.verify(Changes(), by_minute=False)

    is_customer = np.isin(survey.junctions, list(compress(run.junction_ids, run.has_demand)))
    least_m = limits.pressures_m(survey.junctions, is_customer)[0]
    lowest_m = dict(zip(run.junction_ids, run.pressure_m.min(axis=0), strict=True))
    is_curable = _best_m(survey, own) >= least_m
    if survey.is_direct:
        held_m = np.where(
            is_curable,
            least_m + _SPARE_M,
            np.minimum(least_m, [lowest_m.get(name, inf) for name in survey.junctions]),
        )
        spare_m = np.where(is_customer, survey.pressure_m - held_m, inf)
        places = places_of(spare_m.min(axis=2).clip(max=1e3), np.zeros(len(survey.times_s))).clip(1)
    else:
        places = places_of(survey.flow_m3s, np.full(len(survey.times_s), usual_m3s))
    types = types_on_offer(wn, study, catalogue, survey, places, problems)
    tank = resized_tank(wn, study, survey)
    rigged = replace(place, station=_rigged(place, ids, len(survey.times_s) - 1))
    lower_m = {each.id: each.deepened_m * (each.id not in shutting) for each in own}
    duty = limits.duty or Duty()
    levels_m = {n: (a + lower_m[n], b + lower_m[n]) for n, (a, b) in duty.levels_m.items()}
    period_s, starts = HOUR_S * study.station.period_hours, study.schedule.max_starts
    brief = Brief(
        survey,
        tuple(tank_settings(verifier, rigged, survey, tank, shutting)),
        ids,
        tuple(types),
        np.array([each.price or prices.station_pump(*each.duty) for each in types]),
        counts=(study.station.min_pumps, study.station.max_pumps),
        sizes=study.station.sizes,
        drives=_DRIVES[study.station.drives],
        drive_share=study.station.drive_cost,
        min_speed=study.schedule.min_speed,
        has_standby=study.station.standby,
        max_starts=inf if starts is None else starts,
        periods=survey.times_s % DAY_S // period_s,
        usual_places=places,
        limits=replace(limits, duty=replace(duty, levels_m=levels_m)),
        inherited={},
        is_customer=is_customer,
        yearly_share=prices.yearly_share("pumps"),
        bill_days=prices.bill_days,
        co2_per_kwh=prices.co2_per_kwh,
    )
    is_far = (
        np.ptp(survey.pressure_m, axis=1).max(axis=0)
        + abs(survey.pressure_rise_m).sum(axis=1).max(axis=0)
        < _SPARE_M
    )
    incurable = {
        ("pressure_low", name) for name in compress(survey.junctions, ~is_curable | is_far)
    }
    excused, doubted = _sorted_faults(baseline, place, survey, incurable, study)
    return Setup(verifier, baseline, brief, place, tank, frozenset(doubted)).excusing(excused)


def _duty(wn: WaterNetworkModel, name: str, run: HydraulicResults) -> tuple[float, float]:
    """Of a pump that is there."""
    if (pump := wn.get_link(name)).pump_type == "HEAD":
        return PumpType(name, tuple(pump.get_pump_curve().points)).duty
    column = run.pump_ids.index(name)
    row = run.pump_flow_m3s[:, column].argmax()
    return max(run.pump_flow_m3s[row, column], 0.0), max(run.pump_head_m[row, column], 0.0)


def _rigged(place: Changes, ids: Sequence[str], steps: int) -> NewStation | None:
    """With pumps whose curves and speeds are yet to be set."""
    pumps = (
        StationPump(n, n, (0.01, 10.0), ((0.01, 10.0),), ((0.01, 75.0),), (0.0,) * steps, 0.0)
        for n in ids
    )
    return place.station and replace(place.station, pumps=tuple(pumps))


def _survey(
    wn: WaterNetworkModel,
    place: Changes,
    pump: str,
    run: HydraulicResults,
    limits: Limits,
    stores: tuple[OperatedTank, ...],
) -> tuple[Survey, float]:
    """And the flow that the station must give on average."""
    station, old = (
        place.station or NewStation("", ""),
        [run.pump_ids.index(n) for n in sorted(place.retired_pumps)],
    )
    if station.pipe:
        flow_m3s = abs(run.link_flow_m3s[:, run.link_ids.index(station.pipe)])
    elif old:
        flow_m3s = run.pump_flow_m3s[:, old].sum(axis=1)
    else:
        flow_m3s = -run.outflow_m3s[:, run.junction_ids.index(station.outlet)].clip(max=0)
    times_s = np.arange(0, DAY_S, int(wn.options.time.pattern_timestep))
    drawn_m3s = float(run.daily_mean(run.outflow_m3s.clip(0)).sum()) or float(
        total_demand_m3s(wn, times_s).mean()
    )
    usual_m3s = float(run.daily_mean(flow_m3s))
    usual_m3s = max(usual_m3s if usual_m3s > 1e-5 else drawn_m3s, 1e-4)
    short_m = np.clip(
        limits["pressure_low"] - run.pressure_m[:, run.has_demand].min(initial=inf), 0, 150
    )
    span_m = max(40.0, 1.5 * (run.pump_head_m[:, old].max(initial=0) + short_m))
    model = applied(wn, replace(place, station=_rigged(place, [pump], len(times_s))), [])
    stores = tuple(each for each in stores if each.id in model.tank_name_list)
    span_m3s = max(4.5 * usual_m3s, 1.6 * float(flow_m3s.max()))
    try:
        survey = surveyed(inp_text(deepened(model, stores)), pump, span_m3s, span_m, usual_m3s)
    except EpanetError as error:
        raise unsolvable(0, str(error)) from error
    # What the tanks lost as it is must be pumped too.
    tanks = [run.tank_ids.index(name) for name in survey.tanks]
    lost_m3s = float((run.tank_volume_m3[0] - run.tank_volume_m3[-1])[tanks].sum()) / DAY_S
    was_m3s = float(run.daily_mean(flow_m3s))
    return survey, max(was_m3s + lost_m3s, 0.2 * usual_m3s)


def _best_m(survey: Survey, own: Sequence[OperatedTank]) -> Floats:
    """The pressure that each junction could be sure of, with any push and the tanks full."""
    room_m = np.array([each.most_m - each.start_m for each in own]) * (survey.times_s > 0)[:, None]
    more_m = np.einsum("tn,tnj->tj", room_m - survey.level_m, survey.pressure_rise_m.clip(0))
    return np.asarray((survey.pressure_m.max(axis=1) + more_m).min(axis=0))


def _sorted_faults(
    baseline: Assessment, place: Changes, survey: Survey, incurable: set[Key], study: Study
) -> tuple[set[Key], set[Key]]:
    """Of what the network misses now: what no station can cure, and what one may."""
    excused, doubted = set(), set()
    for key in ((each.code, each.element) for each in baseline.violations):
        code, name = key
        if code in ("level_low", "level_high", "supply_lost") or (
            code == "pump_off_curve" and name in place.retired_pumps
        ):
            continue
        if code in (*_OF_ENDS, "tank_unbalanced") and name in survey.tanks:
            doubted |= {key} if len(survey.tanks) > 1 and code in _OF_ENDS else set()
        elif code in (*_OF_PRESSURE, "velocity_high") and not (
            key in incurable or study.limits.accept_existing
        ):
            doubted.add(key)
        else:
            excused.add(key)
    return excused, doubted
