"""Makes the problem of a station from a network and a study, or refuses them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import compress, islice
from math import inf

import numpy as np

from ...context import Context
from ...design.changes import Changes, applied
from ...design.new_station import NewStation, StationPump
from ...design.plant_sizes import plant_sizes
from ...design.pump_choice import most_pumps, type_price, with_efficiencies
from ...design.verification import Verifier
from ...hydraulics.project import Flags, Floats
from ...hydraulics.results import NO_FLOW_M3S
from ...hydraulics.simulator import refusing_unsolvable
from ...limits.checks import misses
from ...limits.limits import Miss
from ...limits.pumping import off_periods
from ...network.inp import inp_text
from ...network.timeline import total_demand_m3s
from ...operation.plant import OperatedTank
from ...operation.tanks import deepened, operated_tanks
from ...service.aims import kept_levels_m
from ...spec.limits import LIMITS
from ...spec.pump_catalogue import PumpType
from ...spec.units import DAY_S, HOUR_S
from .location import new_pump_ids, without_switched_bypasses
from .offer import types_on_offer
from .problem import StationProblem, SystemSurvey, pushes_at
from .survey import surveyed
from .tanks import resized_tank, shutting_tanks, tank_options, watched_tanks, with_room_kept
from .throttling import PLANNED_SHARE, is_flattered

_DRIVES = {"optional": (False, True), "never": (False,), "always": (True,)}
_SPARE_M = 0.3


@dataclass(frozen=True)
class StationFormulation:
    """The problem that the workers search, and what ties it to the network and the study."""

    context: Context
    problem: StationProblem
    location: Changes  # with a station that has no pumps yet
    tank: str | None  # whose size is chosen
    incurable: frozenset[Miss]  # of what the network misses now
    doubted: frozenset[Miss]  # the same, if a short search cannot cure them
    watched_tanks: list[str]  # whose levels override the day's plan

    @property
    def has_rules(self) -> bool:
        """Whether the station is written with controls that react."""
        standard = self.context.study.standard
        return standard.weeks or standard.standby

    @property
    def verifier(self) -> Verifier:
        return self.context.verifier(self.incurable)

    def letting_tanks_rise(self) -> StationFormulation:
        """The same, with the station's tanks free to end as high as the study's limits let them."""
        limits = self.problem.limits
        limits = replace(limits, local={**limits.local, "tank_overfilled": {}})
        return replace(self, problem=replace(self.problem, limits=limits))

    def conceding(self, uncured: Iterable[Miss]) -> StationFormulation:
        """The same, with those of the doubted misses taken for incurable."""
        conceded = replace(self, incurable=self.incurable | self.doubted.intersection(uncured))
        limits = replace(self.problem.limits, existing=conceded.verifier.limits.existing)
        return replace(conceded, problem=replace(self.problem, limits=limits))


def formulate(context: Context, location: Changes, catalogue: list[PumpType]) -> StationFormulation:
    """Surveys the network. Raises InputError if no station can be designed for it."""
    wn, prices, study, run = context.network, context.prices, context.study, context.baseline.run
    settings, location = study.station, without_switched_bypasses(wn, location)
    most = most_pumps(study, len(location.retired_pumps))
    ids = list(islice(new_pump_ids(wn), most + prices.has_standby))
    like = location.station.like if location.station else None
    limits = context.limits.with_station((), like, ids)
    rules, period_s = limits.pump_rules(ids[0]), HOUR_S * settings.period_hours
    is_off_hour = off_periods(rules.off_hours, run.clock_start_s, period_s)
    every_tank, open_share = operated_tanks(wn, limits), max(1 - is_off_hour.mean(), 0.1)
    survey, usual_m3s = _survey(context, location, ids[0], every_tank, open_share)
    periods = survey.times_s % DAY_S // period_s
    tanks = tuple(each for name in survey.tanks for each in every_tank if each.id == name)
    ends_m = dict.fromkeys(survey.tanks, settings.tank_end_m)
    limits = replace(limits, local={**limits.local, "tank_overfilled": ends_m})

    is_customer = np.isin(survey.junctions, list(compress(run.junction_ids, run.has_demand)))
    least_m = limits.pressures_m(survey.junctions, is_customer)[0]
    is_curable = (best_m := _best_pressures_m(survey, tanks)) >= least_m
    if survey.is_direct:
        lowest_m = dict(zip(run.junction_ids, run.pressure_m.min(axis=0), strict=True))
        now_m = [lowest_m.get(name, inf) for name in survey.junctions]
        held_m = np.where(is_curable, least_m + _SPARE_M, np.minimum(least_m, now_m))
        spare_m = np.where(is_customer, survey.pressure_m - held_m, inf).min(axis=2)
        pushes = pushes_at(spare_m.clip(max=1e3), np.zeros(len(survey.times_s))).clip(1)
    else:
        pushes = pushes_at(survey.flow_m3s, usual_m3s / open_share * ~is_off_hour[periods])
    present = _present_pushes(context, location, survey)
    types = types_on_offer(wn, study, catalogue, survey, pushes, present, most)
    is_flat = not catalogue and is_flattered(context.baseline, location.retired_pumps)
    types = with_efficiencies(types, wn, study, is_flat=is_flat)
    tank = resized_tank(wn, study, survey)
    with_pumps = _with_blank_pumps(location, ids, len(survey.times_s) - 1)
    shutting = shutting_tanks(tanks, run)
    options = list(tank_options(context.baseline, with_pumps, survey, tank, shutting))
    watched = watched_tanks(wn, sorted(location.retired_pumps), survey.tanks)
    if study.standard.asks_anything and tanks:
        kept_m = kept_levels_m(context.service)
        options = [with_room_kept(each, survey.tanks, kept_m, watched) for each in options]
    bare = np.array([type_price(each, prices) for each in types])
    is_alone = len(location.retired_pumps) == wn.num_pumps and not settings.node
    problem = StationProblem(
        survey,
        tuple(options),
        ids,
        location.retired_pumps,
        tuple(types),
        np.array([bare, prices.with_drive(bare)]),
        counts=(settings.min_pumps, most),
        sizes=settings.sizes,
        drives=_DRIVES[settings.drives],
        min_speed=study.schedule.min_speed,
        has_standby=prices.has_standby,
        rules=rules,
        period_s=period_s,
        periods=periods,
        is_off_hour=is_off_hour,
        usual_pushes=pushes,
        limits=limits,
        is_customer=is_customer,
        yearly_share=prices.yearly_share("pumps"),
        bill_days=prices.bill_days,
        co2_per_kwh=prices.co2_per_kwh,
        most_m3s=limits.bounds("source_flow_high", run.reservoir_ids).sum() / 1000
        if is_alone and run.reservoir_ids
        else inf,
        present_pushes=present,
        flow_reserve=plant_sizes(study).flow_reserve if study.standard.weeks and tanks else 0.0,
        least_share=PLANNED_SHARE * study.standard.asks_anything,
        starts_for_fires=not study.standard.fire_flow_lps,
    )
    incurable, doubted = _old_misses(context, survey, is_curable)
    if not survey.is_direct:  # where it is, pumps of a greater head would do
        bounds_m = dict(compress(zip(survey.junctions, best_m.tolist(), strict=True), ~is_curable))
        context.cannot_cure(
            replace(each, values={**each.values, "value": bounds_m[each.element]})
            for each in context.baseline.violations
            if each.code == "pressure_low" and each.element in bounds_m
        )
    formulation = StationFormulation(context, problem, location, tank, incurable, doubted, watched)
    return formulation.conceding(())


def _present_pushes(context: Context, location: Changes, survey: SystemSurvey) -> Floats | None:
    """The pushes that give what the old pumps do in each step, if they fill several tanks."""
    run = context.baseline.run
    flow_m3s = run.pump_flow_m3s[:, np.isin(run.pump_ids, list(location.retired_pumps))].sum(axis=1)
    if len(survey.tanks) < 2 or flow_m3s.max() <= NO_FLOW_M3S:
        return None
    means_m3s = run.period_means(flow_m3s, survey.times_s)
    return pushes_at(survey.flow_m3s, np.append(means_m3s, means_m3s[0]))


def _with_blank_pumps(location: Changes, ids: Sequence[str], steps: int) -> Changes:
    """The station with pumps whose curves and speeds are yet to be set."""
    pumps = tuple(
        StationPump(n, n, (0.01, 10.0), ((0.01, 10.0),), ((0.01, 75.0),), (0.0,) * steps, 0.0)
        for n in ids
    )
    return replace(location, station=location.station and replace(location.station, pumps=pumps))


def _survey(
    context: Context,
    location: Changes,
    pump: str,
    tanks: tuple[OperatedTank, ...],
    open_share: float,
) -> tuple[SystemSurvey, float]:
    """The survey, and the mean flow of a station that may run for that share of the day."""
    wn, run, least_m = context.network, context.baseline.run, context.limits["pressure_low"]
    station = location.station or NewStation("", "")
    old = [run.pump_ids.index(name) for name in sorted(location.retired_pumps)]
    if station.pipe:
        flow_m3s = abs(run.link_flow_m3s[:, run.link_ids.index(station.pipe)])
    elif old:
        around = [run.link_ids.index(n) for n in (*station.bypasses, *location.statuses)]
        flow_m3s = run.pump_flow_m3s[:, old].sum(axis=1) + abs(run.link_flow_m3s[:, around]).sum(1)
    else:
        flow_m3s = -run.outflow_m3s[:, run.junction_ids.index(station.outlet)].clip(max=0)
    times_s = np.arange(0, DAY_S, int(wn.options.time.pattern_timestep))
    drawn_m3s = float(run.mean_demand_m3s.sum() or total_demand_m3s(wn, times_s).mean())
    was_m3s = float(run.daily_mean(flow_m3s))
    usual_m3s = max(was_m3s if was_m3s > NO_FLOW_M3S else drawn_m3s, 1e-4)
    short_m = np.clip(least_m - run.lowest_pressure_m, 0, 150)
    span_m = max(40.0, 1.5 * (run.pump_head_m[:, old].max(initial=0) + short_m))
    span_m3s = max(4.5 * usual_m3s, 2 * usual_m3s / open_share, 1.6 * float(flow_m3s.max()))
    model = applied(wn, _with_blank_pumps(location, [pump], len(times_s)), [])
    text = inp_text(deepened(model, tuple(t for t in tanks if t.id in model.tank_name_list)))
    with refusing_unsolvable():
        survey = surveyed(text, pump, span_m3s, span_m, usual_m3s)
    # What the tanks lost as it is must be pumped too.
    columns = [run.tank_ids.index(name) for name in survey.tanks]
    lost_m3s = float((run.tank_volume_m3[0] - run.tank_volume_m3[-1])[columns].sum()) / DAY_S
    return survey, max(was_m3s + lost_m3s, 0.2 * usual_m3s)


def _best_pressures_m(survey: SystemSurvey, tanks: Sequence[OperatedTank]) -> Floats:
    """The pressure that each junction could be sure of, with any push and the tanks full."""
    room_m = np.array([t.most_m - t.start_m for t in tanks]) * (survey.times_s > 0)[:, None]
    more_m = np.einsum("tn,tnj->tj", room_m - survey.level_m, survey.pressure_rise_m.clip(0))
    return np.asarray((survey.pressure_m.max(axis=1) + more_m).min(axis=0))


def _old_misses(
    context: Context, survey: SystemSurvey, is_curable: Flags
) -> tuple[frozenset[Miss], frozenset[Miss]]:
    """Of what the network misses now: what no station can cure, and what only a search can tell."""
    reach_m = np.ptp(survey.pressure_m, axis=1).max(axis=0)
    reach_m += abs(survey.pressure_rise_m).sum(axis=1).max(axis=0)
    too_low = set(compress(survey.junctions, ~is_curable | (reach_m < _SPARE_M)))
    missed, incurable, doubted = misses(context.baseline.violations), set(), set()
    for code, name in context.deficiencies.excusable & missed:
        layer = LIMITS[code].layer
        is_of_other_plant = layer == "pumps" or (layer == "tanks" and name not in survey.tanks)
        if is_of_other_plant or (code == "pressure_low" and name in too_low):
            incurable.add((code, name))
        # Swing is an objective, and a station can hold the only tank that it fills at any level.
        elif code != "swing_high" and not (layer == "tanks" and len(survey.tanks) == 1):
            doubted.add((code, name))
    return frozenset(incurable), frozenset(doubted)
