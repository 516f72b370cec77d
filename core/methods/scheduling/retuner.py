"""What a worker does with rules on top of the present controls: rehearses a run of the proof."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from contextlib import ExitStack, suppress
from dataclasses import dataclass, replace
from math import inf, log1p
from typing import NamedTuple

import numpy as np

from ...hydraulics.project import EpanetError, Flags, Floats, Node, Time
from ...hydraulics.results import NO_FLOW_M3S, HeadsAndFlows, HydraulicResults, is_running
from ...hydraulics.simulator import Simulator
from ...limits.checks import Check
from ...limits.limits import Limits
from ...limits.minutes import run_by_minute
from ...limits.proof import ON_THE_MODEL, limited, measure
from ...limits.pumping import PUMPING_CODES, all_starts
from ...limits.simulation import Simulation
from ...service.runs import WEEK_S, ServiceRun, made
from ...spec.limits import LIMITS
from ...spec.problems import InputError
from ...spec.units import DAY_S, HOUR_S, MINUTE_S
from .carried_water import LEAST_SAVING, FairCost
from .problem import TOO_HIGH, TOO_LOW

# The runs that are no weeks. The first two are the model's own: at a glance, and in full.
GLANCE, OWN, MINUTES, FIRES = "glance", "own", "minutes", "fires"
_AT_A_GLANCE = ("pressure_low", "pressure_high", "level_low", "tank_not_refilled", *PUMPING_CODES)
HOURS, SLOTS, SLOT_S = 24, 48, HOUR_S // 2  # a rule holds in whole slots of the clock's day
_PATIENCE = 30
# A shorter run is priced over this long, as one day shows only where in their cycles tanks began.
_PRICED_S = 4 * DAY_S
_FELT_M, _M_A_BILL = 0.1, 20.0  # a bill that is 5 % too high weighs as a metre of pressure does
_HOPELESS = 3.5  # with misses that weigh more, a run is not made longer
_NO_CHANGE = 1e-6  # of the bill
_OPENING_INSTANTS, _INSTANTS_A_FIRE = 100, 2  # what else takes as long as so many instants


class ZoneBands(NamedTuple):
    """The numbers of the bands whose links bring water to a zone, and of those that draw on it."""

    feeding: tuple[int, ...] = ()
    drawing: tuple[int, ...] = ()


class ZoneMiss(NamedTuple):
    """The worst miss of one limit in one zone."""

    code: str
    element: str = ""
    zone: ZoneBands = ZoneBands()
    hour: int = 0  # by the clock
    gap: float = 0.0


def weight(misses: Iterable[ZoneMiss]) -> float:
    """How hard these are to mend. A slight one weighs a half."""
    return sum(1 + log1p(each.gap / _FELT_M) for each in misses) / 2


class Rehearsal(NamedTuple):
    """What one run showed of some rules. Costs are what they add to the bill, as a share of it."""

    misses: tuple[ZoneMiss, ...] = ()
    work: int = 0  # in instants
    cost: float = inf  # of the glance and the forecast week
    own_cost: float = inf  # of the own run alone, at a glance
    starts: float = 0.0  # a day, likewise
    reached_m: Floats | None = None  # likewise: see `RetuningProblem.reached_m`


BROKEN = Rehearsal((ZoneMiss("run_unfinished", gap=inf),), _OPENING_INSTANTS)


@dataclass(frozen=True, eq=False)
class RetuningProblem:
    """What a worker must know to try such rules. Its limits accept what the proof would."""

    text: str  # the model under its present controls
    watches: tuple[tuple[str, str], ...]  # by band: its link and its tank
    zones: Mapping[tuple[bool, str], ZoneBands]  # by whether it is a pump, and its id
    clock_start_s: int
    horizon_s: int
    limits: Limits
    weeks: Mapping[str, tuple[ServiceRun, Limits]]
    has_demand: Flags
    fair_cost: FairCost
    week_costs: Floats | None  # of the present controls, unless their week breaks off

    def reached_m(self, run: HydraulicResults) -> Floats:
        """By band and slot: the lowest level at which its link rests in that hour, and the highest
        at which it works. Only a rule between the two changes that run."""
        hours = (run.times_s[:-1] + self.clock_start_s) // HOUR_S % HOURS
        reached_m = np.tile([inf, -inf], (len(self.watches), HOURS, 1))
        for (link, tank), (lowest_m, highest_m) in zip(
            self.watches, reached_m.transpose(0, 2, 1), strict=True
        ):
            is_on = abs(run.link_flow_m3s[:-1, run.link_ids.index(link)]) > NO_FLOW_M3S
            level_m = run.tank_level_m[:, run.tank_ids.index(tank)]
            for at_an_end_m in (level_m[:-1], level_m[1:]):
                np.minimum.at(lowest_m, hours[~is_on], at_an_end_m[~is_on])
                np.maximum.at(highest_m, hours[is_on], at_an_end_m[is_on])
        return reached_m.repeat(SLOTS // HOURS, axis=1)

    def starts(self, run: HydraulicResults) -> float:
        """Of all the pumps, in a day."""
        return all_starts(run.times_s, is_running(run.pump_flow_m3s)) * DAY_S / self.horizon_s

    def by_zone(self, missed: Iterable[tuple[str, str, int, float]]) -> tuple[ZoneMiss, ...]:
        """The worst in each zone of these misses: a code, an element, a time and a gap."""
        worst: dict[tuple[str, ZoneBands], ZoneMiss] = {}
        for code, name, time_s, gap in missed:
            is_pump = code in LIMITS and LIMITS[code].layer == "pumps"
            zone = self.zones.get((is_pump, name), ZoneBands())
            gap *= code in (*TOO_LOW, *TOO_HIGH)  # the size of any other is no guide
            if (code, zone) not in worst or gap > worst[code, zone].gap:
                time_s = self.horizon_s - 1 if code == "tank_not_refilled" else time_s
                hour = (time_s + self.clock_start_s) // HOUR_S % HOURS
                worst[code, zone] = ZoneMiss(code, name, zone, hour, gap)
        return tuple(worst.values())


def _beyond(checks: Iterable[Check], limits: Limits) -> Iterator[tuple[str, str, int, float]]:
    """The misses that these limits do not accept. Hundreds may be, so none becomes a problem."""
    for check in (each for each in checks if each.is_missed.any()):
        columns, sign = np.flatnonzero(check.is_missed), LIMITS[check.code].sign
        ids = [check.ids[each] for each in columns.tolist()]
        aims = limits.eased(check.code, ids, check.bounds[columns], check.case)
        gaps = (sign * (check.worst[columns] - aims)).tolist()
        for name, time_s, gap in zip(ids, check.missed_at_s, gaps, strict=True):
            if gap > 0:
                yield check.code, name, int(time_s), gap


def _dearer(cost: float) -> tuple[ZoneMiss, ...]:
    """The miss of a run that saves too little, if it does."""
    return (ZoneMiss("dearer", gap=_FELT_M + _M_A_BILL * max(cost, 0)),) * (
        cost > -1.1 * LEAST_SAVING
    )


class Retuner:
    """A worker's trials of rules."""

    def __init__(self, problem: RetuningProblem) -> None:
        self._problem = problem
        lengths_s = {problem.horizon_s, max(problem.horizon_s, _PRICED_S)}
        with Simulator(problem.text, _PATIENCE, is_reported=True) as simulator:
            self._start = replace(next(simulator.run_in_parts(1)), has_demand=problem.has_demand)
            self._present = {each: self._lean(simulator, each)[1] for each in lengths_s}

    def close(self) -> None:
        """It holds nothing open."""

    def rehearsed(self, name: str, sections: str, hydrants: frozenset[str]) -> Rehearsal:
        """That run of the model with these sections added. Its own run tries these hydrants."""
        problem = self._problem
        text, limits = problem.text.replace("[END]", f"{sections}\n[END]"), problem.limits
        try:
            if name in problem.weeks:
                return self._of_week(name, text)
            if name == MINUTES:
                return self._by_minute(Simulation(self._start, limits, text))
            with Simulator(text, _PATIENCE, is_reported=True) as simulator:
                if name == GLANCE:
                    return self._glanced(simulator)
                if name == OWN:
                    limits = replace(limits, fire=limits.fire and limits.fire.carrying(hydrants))
                simulation = Simulation(simulator.run(), limits, text, simulator)
                return self._of_own_run(simulation) if name == OWN else self._fires(simulation)
        except (EpanetError, InputError):
            return BROKEN

    def _misses(self, checks: Iterable[Check], limits: Limits) -> tuple[ZoneMiss, ...]:
        return self._problem.by_zone(_beyond(checks, limits))

    def _glanced(self, simulator: Simulator) -> Rehearsal:
        """What the heads and flows of the own run show, in half the time that all of it takes."""
        problem, limits, horizon_s = self._problem, self._problem.limits, self._problem.horizon_s
        lean, costs = self._lean(simulator, horizon_s)
        if lean is None:
            return BROKEN
        depth_m, count = lean.heads_m - simulator.nodes(Node.ELEVATION), len(simulator.junctions)
        run = replace(
            self._start,
            times_s=lean.times_s,
            pressure_m=depth_m[:, :count],
            cut_off=depth_m[:, :count] == 0,
            tank_level_m=depth_m[:, simulator.tanks],
            link_flow_m3s=lean.flows_m3s,
            pump_flow_m3s=lean.flows_m3s[:, simulator.pumps],
        )
        cost, work = float((costs - self._present[horizon_s]).max()), len(run.times_s) // 2
        checks = measure(Simulation(run, limits), (each for each in _AT_A_GLANCE if each in limits))
        misses = self._misses(checks, limits) + _dearer(cost)
        own_cost = cost
        if horizon_s < _PRICED_S and (abs(cost) < _NO_CHANGE or weight(misses) > _HOPELESS):
            cost *= horizon_s / _PRICED_S
        elif horizon_s < _PRICED_S and np.isfinite(present := self._present[_PRICED_S][1]):
            most = inf if misses else cost * horizon_s / WEEK_S  # so that its week is tried
            cost = min(float(self._lean(simulator, _PRICED_S)[1][1] - present), most)
            work += work * _PRICED_S // horizon_s
        work += _OPENING_INSTANTS
        return Rehearsal(misses, work, cost, own_cost, problem.starts(run), problem.reached_m(run))

    def _lean(self, simulator: Simulator, length_s: int) -> tuple[HeadsAndFlows | None, Floats]:
        """A run that long and its two costs, which are infinite if it breaks off."""
        with suppress(EpanetError), ExitStack() as undo:
            simulator.change_time(Time.DURATION, length_s, undo)
            if run := simulator.run_lean():
                passed_m3, ends = run.durations_s @ run.flows_m3s, simulator.link_ends()
                piped_m3 = [passed_m3 @ (ends == tank) @ [-1, 1] for tank in simulator.tanks]
                gain_m3 = np.minimum(run.volumes_m3[1] - run.volumes_m3[0], piped_m3)
                return run, self._problem.fair_cost.costs(simulator.bill(run), gain_m3, length_s)
        return None, np.full(2, inf)

    def _of_own_run(self, simulation: Simulation) -> Rehearsal:
        run, limits = simulation.run, simulation.limits
        misses = self._misses(measure(simulation, limited(limits, ON_THE_MODEL)), limits)
        misses += _dearer(float(self._problem.fair_cost.excess(run).max()))
        return Rehearsal(misses, 3 * len(run.times_s) // 2 + _OPENING_INSTANTS)

    def _of_week(self, name: str, text: str) -> Rehearsal:
        problem, (plan, limits) = self._problem, self._problem.weeks[name]
        week, cost = made(text, limits, problem.has_demand, plan), inf
        if week.halt or not week.bill:
            return BROKEN
        misses = self._misses(week.checks, limits)
        if name == "forecast" and problem.week_costs is not None:
            costs = problem.fair_cost.costs(week.bill, week.tank_gain_m3, WEEK_S)
            cost = float((costs - problem.week_costs).max())
            misses += _dearer(cost)
        return Rehearsal(misses, len(week.levels_m) + _OPENING_INSTANTS, cost)

    def _by_minute(self, simulation: Simulation) -> Rehearsal:
        if (minutes := run_by_minute(simulation)).halt:
            return BROKEN
        work = self._problem.horizon_s // MINUTE_S
        return Rehearsal(self._misses(minutes.checks, simulation.limits), work)

    def _fires(self, simulation: Simulation) -> Rehearsal:
        limits, checks = simulation.limits, measure(simulation, ["fire_pressure_low"])
        work = len(simulation.run.times_s) + _INSTANTS_A_FIRE * sum(len(c.ids) for c in checks)
        return Rehearsal(self._misses(checks, limits), work)
