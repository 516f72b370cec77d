"""Rates a design under the day and its loadings, by lean pressure-driven runs.

Each miss is a share from 0 to 1, of a pressure, a tank's depth or the day. They are added with
no weights. A rating ends as soon as they pass what the search would keep.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import replace
from math import inf
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...hydraulics.fires import Fire, fires
from ...hydraulics.load_cases import extra_flows_m3s, loading_case, set_stage, under
from ...hydraulics.project import EpanetError, Floats, Link, Node, Time, describe
from ...hydraulics.results import HeadsAndFlows, is_running
from ...hydraulics.simulator import UNBALANCED, WARNINGS_BY_ELEMENT, Simulator
from ...limits.limits import AT_MINUTES, MINUTES_SHORT_M, SOLVER_NOISE
from ...limits.measures import unexplained_m3
from ...limits.proof import ON_THE_MODEL, limited, measure
from ...limits.pumping import PUMPING_CODES, Pumping
from ...limits.simulation import Simulation
from ...operation.plant import clearance_m
from ...spec.limit_tables import Loading
from ...spec.limits import LIMITS, ON_THE_RUN
from ...spec.problems import InputError
from ...spec.units import DAY_S, MINUTE_S
from .problem import PlanProblem

# The limits that every rating measures, from the heads and flows alone: whole results take four
# times as long to read. Any other is put to the designs that meet all of these.
STEERED = (
    *("pressure_low", "supply_lost", "pressure_high", "swing_high"),
    *("headloss_high", "velocity_high", "fire_pressure_low", "loading_pressure_low"),
    *("tank_not_refilled", "tank_unbalanced", "level_low", "level_high"),
    *("pump_off_curve", "epanet_warning", *PUMPING_CODES),
    "flow_unsteady",  # holds only of a pump that is meant to be steady, and no plan builds one
)

_MARGIN_M = 0.002  # the written model has none of the shut links that stand for what is not built
_MARGIN_SHARE = 1e-3
_OTHER_RUNS_MARGIN_SHARE = 0.01  # water quality moves by so much with the length of a step
_PATIENCE = 12
_FULL_SHORT_M = 0.002  # at one-minute steps, a tank that starts full must end full
_BELOW_START_M = 0.02  # a tank that starts under what it should keep may fall so much
_WATER_SHARE = 0.8  # of what the final check lets a tank gain or lose unexplained
_INWARDS = np.array([-1.0, 1.0])  # the sign of a link's flow into its first and second node


class PlanLayout(NamedTuple):
    """Which elements of the open model a design has."""

    tanks: NDArray[np.intp]  # the nodes of those that stand, old or new
    sites: Mapping[int, str] = {}  # by the node of each new one
    laid: Sequence[int] = ()  # the links that are new
    unbuilt: Callable[[], Collection[str]] = tuple  # the ids of what is only shut off
    spared: Sequence[Sequence[int]] = ()  # sets of pumps that may never all run at once
    timed_tanks: Collection[int] = ()  # the nodes of those that a timetable fills


class HeadDeficit(NamedTuple):
    """A node that lacks head, and the flows that left it so."""

    node: int
    lack_m: float
    heads_m: Floats
    flows_m3s: Floats


class CaseRun(NamedTuple):
    """The run of the day or of a loading, and the head that each junction needs in it."""

    run: HeadsAndFlows
    needs_m: Floats
    demands_m3s: Floats


class Rating(NamedTuple):
    """How far a design is from its limits, and the runs that showed it."""

    shortfall: float
    runs: list[CaseRun]  # the day is the last
    deficits: list[HeadDeficit]
    tanks: NDArray[np.intp]  # as in its layout


class PlanRejected(Exception):
    """The design is worse than any that would be kept, or EPANET cannot run it."""


class PlanSimulator:
    """One model, open once for the day and once for each loading that is run apart."""

    def __init__(self, problem: PlanProblem, text: str, patience: int = _PATIENCE) -> None:
        self.problem, self.day = problem, Simulator(text, patience)
        limits, day = problem.limits.tightened(problem.aims), self.day
        is_customer = problem.is_customer
        self.failed_hydrants: set[str] = set()  # which are carried too, until it is cleared
        self._limits, self._ids = limits, day.node_ids[: len(day.junctions)]
        self._pipe_ids = [day.link_ids[each] for each in day.pipes.tolist()]
        self._pump_ids = [day.link_ids[each] for each in day.pumps.tolist()]
        self._scale_m = max(limits["pressure_low"], 1)
        self.unsteered = limited(limits, ON_THE_MODEL, skip=STEERED)
        if limits.thm.potential <= limits["thm_high"] < inf:  # they never grow so far
            self.unsteered.remove("thm_high")
        self._has_pump_rules = any(code in limits for code in PUMPING_CODES)
        self._pressure_bounds = {
            code: limits.bounds(code, self._ids, is_customer)
            for code in ("pressure_high", "swing_high")
            if code in limits
        }
        # A junction that is cut off has the head of its ground, and one without demand may be.
        least_m = limits.bounds("pressure_low", self._ids, is_customer)
        least_m += _MARGIN_M * (least_m > 0)
        self._needs_m = {
            case: day.ground_m + limits.eased("pressure_low", self._ids, least_m, case)
            for case in ("", AT_MINUTES)
        }
        self._unsupplied = np.flatnonzero(
            [("supply_lost", n) in limits.accepted for n in self._ids]
        )
        self.staged, self._of_staged, self._at_peak = [], [], []
        for loading in limits.loadings:
            if loading.stage is None:
                self._at_peak.append((loading, self._loading_needs_m(loading)))
                continue
            self.staged.append((simulator := Simulator(text), loading.stage))
            set_stage(simulator, loading, problem.peak_s)
            demands_m3s = problem.demands_m3s * loading.demand_factor
            for junction, flow_m3s in extra_flows_m3s(day, loading).items():
                demands_m3s[junction] += flow_m3s
            self._of_staged.append((self._loading_needs_m(loading), demands_m3s))
        self._deficits: list[HeadDeficit] = []
        self._sum, self._bar, self._case = 0.0, inf, ""

    def _loading_needs_m(self, loading: Loading) -> Floats:
        """The head that each junction needs under a loading."""
        limits, ids = self.problem.limits, self._ids
        is_low = np.array([("pressure_low", name) in limits.accepted for name in ids])
        is_served = self.problem.is_customer & ~is_low
        is_served[self._unsupplied] = False
        least_m = limits.loading_pressures_m(loading, ids, is_served)
        eased_m = limits.eased("loading_pressure_low", ids, least_m + _MARGIN_M, loading.name)
        return self.day.ground_m + np.where(least_m > -inf, eased_m, -inf)

    def close(self) -> None:
        for simulator in (self.day, *(each for each, _ in self.staged)):
            simulator.close()

    def rate(
        self,
        layout: PlanLayout,
        bar: float = inf,
        *,
        by_minute: bool = False,
        prepare: Callable[[Simulator], None] = lambda _: None,
    ) -> Rating:
        """The rating of the design. Raises PlanRejected once its shortfall passes `bar`.

        `by_minute` is for a design that passed without it. Each simulator is given to `prepare`
        just before it is run, as most never are.
        """
        self._sum, self._bar, self._deficits = 0.0, bar, []
        self._case = AT_MINUTES if by_minute else ""
        try:
            runs, of_day = [], (self._needs_m[self._case], self.problem.demands_m3s)
            simulators = [*(each for each, _ in self.staged), self.day]
            for simulator, needs in zip(simulators, [*self._of_staged, of_day], strict=True):
                prepare(simulator)
                runs.append(self._run_case(simulator, *needs))
            run = runs[-1].run
            self._add(self._of_tanks(run, layout) + self._of_pumps(run))
            for pumps in layout.spared:
                self._add(float(run.shares @ is_running(run.flows_m3s[:, pumps]).all(axis=1)))
            self._add(self._of_pressures(run) + self._of_pipes(run, layout.laid))
            is_as_written = not by_minute or self.problem.written_step_s <= MINUTE_S
            if is_as_written and (self._limits.fire or self._at_peak):
                self._add_peak_cases(run)
        except (EpanetError, InputError) as error:
            raise PlanRejected from error
        return Rating(self._sum, runs, self._deficits, layout.tanks)

    def _add(self, share: float) -> None:
        self._sum += share
        if not self._sum <= self._bar:
            raise PlanRejected

    def _run_case(self, simulator: Simulator, needs_m: Floats, demands_m3s: Floats) -> CaseRun:
        """Runs the day or a loading, and adds its lack of pressure.

        Where every junction has its head, the run is the same as a demand-driven one.
        """
        lowest_m = (needs_m - simulator.ground_m)[(demands_m3s > 0) & (needs_m > -inf)]
        is_driven = not self._case and self._bar > 0
        simulator.drive_by_pressure(0.97 * lowest_m.min(initial=1e3) if is_driven else None)
        simulator.set_time(Time.HYDRAULIC_STEP, MINUTE_S if self._case else self.problem.step_s)
        lost_m = None
        if (left := self._bar - self._sum) < 1:
            lost_m = needs_m - self._scale_m * left / (1 - left)
            lost_m[self._unsupplied] = -inf
        if (run := simulator.run_lean(lost_m)) is None:
            raise PlanRejected
        self._add_lack(run.heads_m, run.flows_m3s, needs_m, run.shares)
        if simulator is not self.day:
            self._add(float(any(code == UNBALANCED for _, code, _ in run.warnings)))
        return CaseRun(run, needs_m, demands_m3s)

    def _add_lack(
        self, heads_m: Floats, flows_m3s: Floats, needs_m: Floats, shares: Floats
    ) -> None:
        """Adds the worst lack of head and the mean one. None counts as much as being cut off."""
        ground_m, lack_m = self.day.ground_m, needs_m - heads_m[:, : len(needs_m)]
        for node in self._unsupplied.tolist():
            lack_m[heads_m[:, node] == ground_m[node], node] = 0
        if (worst_m := lack_m.max(axis=0)).max() <= 0:
            return
        lacking = np.flatnonzero(worst_m > 0)
        short_m = lack_m[:, lacking].clip(0)
        is_cut_off = (heads_m[:, lacking] == ground_m[lacking]) & (short_m > 0)
        parts = np.where(is_cut_off, 1.0, short_m / (short_m + self._scale_m))
        self._add(float(parts.max() + shares @ parts.sum(axis=1) / len(needs_m)))
        ranked = lacking[np.argsort(-worst_m[lacking], kind="stable")].tolist()
        for node in ranked[:: 1 + len(ranked) // 4]:
            row = lack_m[:, node].argmax()
            self._deficits.append(
                HeadDeficit(node, worst_m.item(node), heads_m[row], flows_m3s[row])
            )

    def _accepted(self, code: str, name: str, otherwise: float) -> float:
        """The worst value that is accepted of an old miss in the present case, if it is one."""
        value = self._limits.existing_value(code, name, self._case)
        return otherwise if value is None else value

    def _of_tanks(self, run: HeadsAndFlows, layout: PlanLayout) -> float:
        """The mean of the tanks' misses, and any lack of emergency storage."""
        day, total, ends = self.day, 0.0, self.day.link_ends()
        inflows_m3s = {}
        for node in layout.tanks.tolist():
            inflows_m3s[node] = inflow_m3s = run.flows_m3s @ ((ends == node) @ _INWARDS)
            lack_m, misses = self._of_levels(run, node, layout)
            volumes_m3 = run.volumes_m3[:, day.tanks.searchsorted(node)]
            gain_m3 = float(unexplained_m3(run.durations_s, volumes_m3, inflow_m3s, _WATER_SHARE))
            if gain_m3 < 0 and (self._case or day.node(node, Node.CAN_OVERFLOW)):
                gain_m3 = 0.0
            if abs(gain_m3) > self._accepted("tank_unbalanced", day.node_ids[node], 0):
                misses += abs(gain_m3) / (1 + run.durations_s @ abs(inflow_m3s) + abs(gain_m3))
            if lack_m:
                self._note_unfilled(run, node, lack_m, inflow_m3s)
            total += misses / len(layout.tanks)
        if self.problem.zones:
            total += self._of_storage(run, layout, inflows_m3s)
        return float(total)

    def _note_unfilled(
        self, run: HeadsAndFlows, tank: int, lack_m: float, inflow_m3s: Floats
    ) -> None:
        row = inflow_m3s.argmax()
        self._deficits.append(HeadDeficit(tank, lack_m, run.heads_m[row], run.flows_m3s[row]))

    def _of_levels(self, run: HeadsAndFlows, tank: int, layout: PlanLayout) -> tuple[float, float]:
        """The metres that a tank lacks, at the day's end or of its reserve, and its miss."""
        name, shape = self.day.node_ids[tank], self.day.shape(tank)
        level_m, may_fall_m = run.heads_m[:, tank] - shape.floor_m, 0.0
        if self._case and self.problem.written_step_s > MINUTE_S:
            is_full = shape.start_m > shape.most_m - _FULL_SHORT_M
            may_fall_m = _FULL_SHORT_M if is_full else 0.9 * MINUTES_SHORT_M
        may_fall_m = max(may_fall_m, self._limits["tank_not_refilled"])
        may_fall_m = self._accepted("tank_not_refilled", name, may_fall_m) + SOLVER_NOISE / 2
        least_m, most_m = self._limits.levels_m(name, shape.least_m, shape.start_m, shape.most_m)
        least_m = self._accepted("level_low", name, least_m) - SOLVER_NOISE / 2
        most_m = self._accepted("level_high", name, most_m) + SOLVER_NOISE / 2
        room_m = 2 * clearance_m(shape.most_m - shape.least_m) * self.problem.is_overridden
        kept_m = self.problem.kept_levels_m.get(name, -inf)
        if room_m and (tank in layout.sites or tank in layout.timed_tanks):
            kept_m = max(kept_m, shape.least_m + room_m)
        if room_m and tank in layout.timed_tanks:
            most_m = min(most_m, max(shape.most_m - room_m, shape.start_m + SOLVER_NOISE))
        if kept_m > shape.least_m:
            least_m = max(least_m, min(kept_m, shape.start_m - _BELOW_START_M))
        lack_m = max(level_m[0] - level_m[-1] - may_fall_m, 0) + max(least_m - level_m.min(), 0)
        miss = (lack_m + max(level_m.max() - most_m, 0)) / max(shape.most_m - shape.least_m, 0.1)
        if least_m > -inf or most_m < inf:  # at its floor or its brim, a level tells no more
            miss += run.shares @ ((level_m < least_m) | (level_m > most_m))
        return lack_m, miss

    def _of_storage(
        self, run: HeadsAndFlows, layout: PlanLayout, inflows_m3s: Mapping[int, Floats]
    ) -> float:
        """The share of its zone's emergency storage that each new tank leaves wanting."""
        day, total = self.day, 0.0
        for new, site in layout.sites.items():
            nodes, reserve_m3 = self.problem.zones[site]
            tanks = [n for n in inflows_m3s if layout.sites.get(n, day.node_ids[n]) in nodes]
            gains_m3 = np.cumsum(run.durations_s * sum(inflows_m3s[each] for each in tanks))
            held_m3 = run.volumes_m3[0, day.tanks.searchsorted(tanks)].sum() + gains_m3.min(
                initial=0
            )
            if held_m3 < reserve_m3:
                total += 1 - max(held_m3, 0) / reserve_m3
                self._note_unfilled(run, new, 0.0, inflows_m3s[new])
        return total

    def _of_pumps(self, run: HeadsAndFlows) -> float:
        """The share of the day with a warning, and the mean miss of the pumps' rules."""
        limits, ids, total = self._limits, self.day.link_ids, 0.0
        for row, code, pumps in run.warnings:
            missed = [("pump_off_curve", ids[pump]) for pump in pumps]
            if code not in WARNINGS_BY_ELEMENT:
                missed.append(("epanet_warning", describe(code).lower()))
            if any(limits.existing_value(*each, self._case) is None for each in missed):
                total += max(run.durations_s[row], MINUTE_S) / DAY_S
        if not self._has_pump_rules:
            return total
        is_on = is_running(run.flows_m3s[:, self.day.pumps])
        pumping = Pumping(self._pump_ids, run.times_s, is_on, self.day.time_s(Time.CLOCK_START))
        for rule in (each for each in PUMPING_CODES if each in limits):
            for each in replace(pumping.check(rule, limits), case=self._case).violations(limits):
                if each.severity == "violation":
                    value, limit = each.values["value"], each.values["limit"]
                    whole = 24 if rule == "run_forbidden" else max(value, limit)
                    total += abs(value - limit) / whole / len(self._pump_ids)
        return total

    def _shares(
        self,
        code: str,
        ids: Sequence[str],
        worst: Floats,
        bounds: Floats,
        margin: float = _MARGIN_SHARE,
        case: str | None = None,
    ) -> Floats:
        """How far each element's worst value is past its bound, as a share of the larger."""
        sign, case = LIMITS[code].sign, self._case if case is None else case
        aims = self._limits.eased(code, ids, bounds * (1 - sign * margin), case)
        is_past = (sign * worst > sign * aims) & np.isfinite(bounds)
        shares, worst, aims = np.zeros(len(ids)), worst[is_past], aims[is_past]
        shares[is_past] = np.minimum(abs(worst - aims) / np.maximum(abs(worst), abs(aims)), 1)
        return shares

    def _of_pressures(self, run: HeadsAndFlows) -> float:
        """The worst misses of the highest pressure and of the swing."""
        # A standard holds every customer, and some have only a centimetre to spare as it is.
        total, most_m = 0.0, self.problem.prices.study.standard.max_pressure_m
        margin = _MARGIN_M / most_m if most_m else _MARGIN_SHARE
        for code, bounds in self._pressure_bounds.items():
            heads_m = run.heads_m[:, : len(self._ids)]
            below_m = heads_m.min(axis=0) if code == "swing_high" else self.day.ground_m
            worst_m = heads_m.max(axis=0) - below_m
            total += self._shares(code, self._ids, worst_m, bounds, margin).max()
        return total

    def _of_pipes(self, run: HeadsAndFlows, laid: Sequence[int]) -> float:
        """The worst miss of the velocity, and the mean miss of the headloss."""
        limits, day, total = self._limits, self.day, 0.0
        if (code := "velocity_high") in limits:
            areas_m2 = np.pi / 4 * day.links(Link.DIAMETER)[day.pipes] ** 2
            fastest = abs(run.flows_m3s[:, day.pipes]).max(axis=0) / areas_m2
            bounds = limits.bounds(code, self._pipe_ids)
            total += self._shares(code, self._pipe_ids, fastest, bounds).max(initial=0)
        held = day.pipes.tolist() if limits.is_headloss_general else laid
        if (code := "headloss_high") in limits and held:
            first, second = day.link_ends()[held].T
            lost_m = abs(run.heads_m[:, first] - run.heads_m[:, second])
            lost_m *= abs(run.flows_m3s[:, held]) > 1e-6  # across a shut pipe, nothing is lost
            steepest = 1000 * lost_m.max(axis=0) / day.links(Link.LENGTH)[held]
            ids, aims = [day.link_ids[each] for each in held], limits.local.get(code, {})
            bounds = np.array([aims.get(name, limits[code]) for name in ids])
            total += self._shares(code, ids, steepest, bounds).mean()
        return total

    def _add_peak_cases(self, run: HeadsAndFlows) -> None:
        """Adds the fires and loadings that are laid on the day's peak.

        The shared checks give only pressures, and the search needs the flows to mend a miss.
        """
        limits, day, problem = self._limits, self.day, self.problem
        customers_m = run.heads_m[:, np.flatnonzero(problem.is_customer)]
        peak_s = problem.peak_period.hardest_s(run.times_s, customers_m)

        def add(needs_m: Floats) -> None:
            self._add_lack(day.heads_m()[None], day.links(Link.FLOW)[None], needs_m, np.ones(1))

        def burn(every: Fire, time_s: int) -> None:
            day.run_until(time_s)
            for fire in fires(day, every, problem.limits["pressure_low"], problem.is_customer):
                aim_m = limits.fire_aim_m(name := self._ids[fire.hydrant], fire.case, _MARGIN_M)
                if fire.pressure_m < aim_m:
                    self.failed_hydrants.add(name)
                    needs_m = np.full(len(self._ids), -inf)
                    needs_m[fire.lowest] = day.ground_m[fire.lowest] + aim_m
                    add(needs_m)

        day.drive_by_pressure(None)
        if limits.fire:
            few, first_s = limits.fire.carrying(self.failed_hydrants), problem.peak_period.first_s
            for time_s, part in few.by_time(first_s, peak_s).items():
                burn(part, time_s)
            others = frozenset(each.hydrant for each in few.kept) - (few.carried or set())
            if others and not self._sum:  # it would lead, and only then are those worth a try
                burn(replace(few, flow_m3s=0.0, hydrants=frozenset(), carried=others), first_s)
        for loading, needs_m in self._at_peak:
            with under(day, loading_case(day, loading, peak_s)):
                self._add(float(day.solve() == UNBALANCED))
                add(needs_m)

    def as_written(self, step_s: int) -> Simulator:
        """The day's simulator, driven by demand as the written model is, and with this step."""
        self.day.drive_by_pressure(None)
        self.day.set_time(Time.HYDRAULIC_STEP, step_s)
        return self.day

    def unsteered_shortfall(self, layout: PlanLayout) -> float:
        """The sum of the worst misses of every other limit that is on, by the shared checks."""
        limits = self._limits.sizing(self.day.link_ids[each] for each in layout.laid)
        on_the_run = [code for code in self.unsteered if LIMITS[code].scope in ON_THE_RUN]
        unbuilt, total = set(layout.unbuilt()), 0.0
        cases = ("", self.problem.step_s, self.unsteered), (AT_MINUTES, MINUTE_S, on_the_run)
        for case, step_s, codes in (each for each in cases if each[2]):
            day = self.as_written(step_s)
            simulation = Simulation(day.run(), limits, simulator=day, is_by_minute=bool(case))
            for check in measure(simulation, codes):
                margin = 0.0 if check.code in on_the_run else _OTHER_RUNS_MARGIN_SHARE
                shares = self._shares(
                    check.code, check.ids, check.worst, check.bounds, margin, check.case or case
                )
                total += shares[[n not in unbuilt for n in check.ids]].max(initial=0)
        return float(total)
