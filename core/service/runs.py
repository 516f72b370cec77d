"""One run of the proof: a week, or a day with a pump out. Workers import this."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from ..hydraulics.energy import Bill
from ..hydraulics.load_cases import LoadCase, under
from ..hydraulics.project import EpanetError, Flags, Floats, Link, Node, Option, Time
from ..hydraulics.results import HydraulicResults
from ..hydraulics.simulator import UNBALANCED, UNSTABLE, Simulator, Solve
from ..hydraulics.valve_duties import ValveDuties, valve_duties
from ..limits.checks import Check, worst_by_element
from ..limits.limits import Limits
from ..limits.long_runs import LongRun, run_long
from ..limits.proof import measure
from ..limits.simulation import Simulation
from ..spec.limits import LIMITS, Scope
from ..spec.units import DAY_S, MINUTE_S

WEEK_S, STEP_S = 7 * DAY_S, 5 * MINUTE_S
STOPPED = "it was stopped"
_PATIENCE = 8
_REPEATED_M = 0.002
_EXTRA_TRIALS = 10


@dataclass(frozen=True)
class ServiceRun:
    """How a run of the proof differs from the model's own, and what is measured in it."""

    codes: tuple[str, ...]
    duration_s: int = WEEK_S
    step_s: int = STEP_S
    demand_factor: float = 1.0
    is_daily: bool = False  # every pattern and control is the same each day
    timer_period_s: int = 0  # after which controls AT TIME begin again. Zero: they do not
    pump_out: str | None = None
    relief: str | None = None  # the pump that takes over its controls


@dataclass(frozen=True)
class RunFigures:
    """What a run of the proof showed, as far as EPANET came."""

    checks: list[Check] = field(default_factory=list)
    halt: str = ""  # why it did not reach its end
    halt_s: int = 0
    is_cut_short: bool = False  # else it was made to go on, and its figures are whole
    pressures_m: tuple[float, float] | None = None  # the lowest and highest of any customer
    tank_ids: list[str] = field(default_factory=list)
    levels_m: Floats = field(default_factory=lambda: np.zeros((0, 0)))  # by instant and tank
    pumped_m3: dict[str, float] = field(default_factory=dict)
    mean_lack_m: dict[str, float] = field(default_factory=dict)  # of the customers who lack any
    bill: Bill | None = None  # of its mean day, if it was run to its end
    valve_duties: ValveDuties = field(default_factory=ValveDuties)
    tank_gain_m3: Floats = field(default_factory=lambda: np.zeros(0))

    def worst(self, code: str) -> dict[str, float]:
        """The worst value of a quantity, by element. Empty if it was not measured."""
        return worst_by_element(self.checks, code)

    @property
    def lowest_level_m(self) -> dict[str, float]:
        """By tank."""
        lowest_m = self.levels_m.min(axis=0, initial=np.inf).tolist()
        return dict(zip(self.tank_ids, lowest_m, strict=True))


def made(
    inp_text: str,
    limits: Limits,
    has_demand: Flags,
    run: ServiceRun,
    is_stopped: Callable[[], bool] = bool,
) -> RunFigures:
    """The figures of that run of a model, whose customers `has_demand` marks."""
    if is_stopped():
        return RunFigures(halt=STOPPED, is_cut_short=True)
    with _ProofSimulator(inp_text, run, is_stopped) as simulator:
        factors = np.full(len(has_demand), run.demand_factor)  # so that wells keep their flows
        case = LoadCase(
            run.duration_s,
            # With no tank, nothing changes between the model's own steps.
            run.step_s if len(simulator.tanks) else None,
            demand_factor=1.0 if run.demand_factor == 1 else factors,
            links_out=[run.pump_out] if run.pump_out else (),
        )
        at_instants = [code for code in run.codes if LIMITS[code].scope == Scope.INSTANT]
        sums_lack = run.duration_s == WEEK_S and "pressure_low" in run.codes
        with under(simulator, case):
            simulator.set_time(Time.REPORT_STEP, simulator.time_s(Time.HYDRAULIC_STEP))
            long_run = run_long(simulator, limits, has_demand, at_instants, sums_lack=sums_lack)
        return _figures(long_run, limits, run, simulator.halts)


class _ProofSimulator(Simulator):
    """A simulator that ends its run once a day has repeated the one before."""

    def __init__(self, inp_text: str, run: ServiceRun, is_stopped: Callable[[], bool]) -> None:
        super().__init__(inp_text, _PATIENCE, is_reported=True)
        self._is_daily, self._is_stopped = run.is_daily, is_stopped
        # Where the model would halt, it goes on, so that there are figures to compare with.
        self.halts = self.option(Option.EXTRA_TRIALS) < 0
        if self.halts:
            self.set_option(Option.EXTRA_TRIALS, _EXTRA_TRIALS)
        if run.pump_out and run.relief:
            self.hand_over(self.link_index[run.pump_out], self.link_index[run.relief])
        if run.timer_period_s:
            self.repeat_timers(run.timer_period_s, run.duration_s)

    def instants(self, solve: Solve | None = None) -> Iterator[tuple[int, int]]:
        last = None
        for now_s, code in super().instants(solve):
            yield now_s, code
            if self._is_stopped():
                raise EpanetError(STOPPED)
            if self._is_daily and not now_s % DAY_S:
                heads_m = self.nodes(Node.HEAD)[self.tanks]
                links = np.array([self.links(Link.STATUS), self.links(Link.SETTING)])
                is_alike = last and np.array_equal(links, last[1])
                if last and is_alike and (abs(heads_m - last[0]) < _REPEATED_M).all():
                    return
                last = heads_m, links


def _figures(long_run: LongRun, limits: Limits, plan: ServiceRun, halts: bool) -> RunFigures:
    checks, run, swing_m, error, lack_m = long_run
    halt, halt_s = (str(error), error.time_s) if error else ("", 0)
    if run is None:
        return RunFigures([], halt, halt_s, is_cut_short=True)
    unbalanced_s = [run.warnings[code] for code in (UNBALANCED, UNSTABLE) if code in run.warnings]
    if halts and unbalanced_s and not error:
        halt, halt_s = "the run halts as unbalanced", min(unbalanced_s)
    for code in (each for each in plan.codes if LIMITS[each].scope != Scope.INSTANT):
        is_of_hours = LIMITS[code].scope == Scope.SERVICE and not error
        of_week = Simulation(_whole(run, plan) if is_of_hours else run, limits, has_open_ends=True)
        found = [of_week.check(code, swing_m)] if code == "swing_high" else measure(of_week, [code])
        checks += [each.joined() for each in found]
    customers_m = run.pressure_m[:, run.has_demand]
    return RunFigures(
        checks,
        halt,
        halt_s,
        error is not None,
        (float(customers_m.min()), float(customers_m.max())) if customers_m.size else None,
        run.tank_ids,
        run.tank_level_m,
        dict(zip(run.pump_ids, (run.durations_s @ run.pump_flow_m3s).tolist(), strict=True)),
        {name: m for name, m in zip(run.junction_ids, lack_m.tolist(), strict=True) if m},
        None if error else _whole(run, plan).bill,
        valve_duties(run),
        _whole(run, plan).tank_gain_m3,
    )


def _whole(run: HydraulicResults, plan: ServiceRun) -> HydraulicResults:
    """The run with its last day weighted as all the days that would have repeated it."""
    end_s = run.times_s[-1]
    weights = 1 + (plan.duration_s - end_s) // DAY_S * (run.times_s >= end_s - DAY_S)
    return replace(run, durations_s=run.durations_s * weights)
