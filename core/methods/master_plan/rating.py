"""Rates a design under the day and its loadings, by pressure-driven runs.

Each miss is a share from 0 to 1, of a pressure, a tank's depth or the day. They are added with
no weights. A run ends as soon as they pass what the search would keep.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from math import inf
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...hydraulics.load_cases import extra_flows_m3s, fires, least_pressures_m, loaded, set_stage
from ...hydraulics.project import EpanetError, Floats, Link, Node, Time, describe
from ...hydraulics.quality import Dosing, settled_quality
from ...hydraulics.results import HeadsAndFlows, is_running, run_until
from ...hydraulics.simulator import UNBALANCED, WARNINGS_BY_ELEMENT, Simulator
from ...limits.limits import (
    AT_MINUTES,
    MINUTES_SHORT_M,
    SOLVER_NOISE,
    PumpRules,
    eased,
    mark_inherited,
)
from ...limits.measures import unexplained_m3
from ...limits.proof import limits_quality
from ...limits.pumping import pump_violations
from ...spec.problems import InputError
from ...spec.units import DAY_S, MINUTE_S
from .brief import Terms

_MARGIN_M = 0.002  # the written model has none of the shut links that stand for what is not built
_PATIENCE = 12
_MARGIN_SHARE = 1e-3
_FULL_SHORT_M = 0.002  # at one-minute steps, a tank that starts full must end full
_WATER_SHARE = 0.8  # of what the final check lets a tank gain or lose unexplained


class Fault(NamedTuple):
    """A node that lacks head, and the flows that left it so."""

    node: int
    lack_m: float
    heads_m: Floats
    flows_m3s: Floats


class Served(NamedTuple):
    """A run, and the head that each junction needs in it."""

    trace: HeadsAndFlows
    needs_m: Floats
    demands_m3s: Floats


class Rated(NamedTuple):
    shortfall: float
    runs: list[Served]  # the day is the last
    faults: list[Fault]
    tanks: NDArray[np.intp]  # the nodes of those that are built


class Lost(Exception):
    """The design is worse than any that would be kept, or EPANET cannot run it."""


class Rater:
    def __init__(self, terms: Terms, text: str, patience: int = _PATIENCE) -> None:
        self.terms, self.day = terms, Simulator(text, patience)
        limits, day = terms.limits, self.day
        self._ids = day.node_ids[: len(day.junctions)]
        self.is_fine = day.time_s(Time.HYDRAULIC_STEP) <= MINUTE_S  # as the model is written
        self._step_s, self._scale_m = terms.step_s, max(limits["pressure_low"], 1)
        self.staged, self._of_staged = [], []
        for loading, stage in ((each, each.stage) for each in limits.loadings if each.stage):
            self.staged.append((project := Simulator(text), stage))
            set_stage(project, loading, stage, terms.peak_s)
            least_m = least_pressures_m(day, loading, limits, terms.is_customer, terms.inherited)
            demands_m3s = terms.demands_m3s * loading.demand_factor
            for junction, flow_m3s in extra_flows_m3s(day, loading).items():
                demands_m3s[junction] += flow_m3s
            self._of_staged.append((day.ground_m + least_m + _MARGIN_M, demands_m3s))
        own = terms.inherited.items()
        at_minutes = {(c.removesuffix(AT_MINUTES), n): v for (c, n), v in own if AT_MINUTES in c}
        self._inherited = {False: terms.inherited, True: {**terms.inherited, **at_minutes}}
        least_m, self._most_m = limits.pressures_m(self._ids, terms.is_customer)
        # A junction that is cut off has its ground, and one without demand may be.
        least_m += _MARGIN_M * (least_m > 0)
        self._needs_m = {
            by_minute: day.ground_m + eased(inherited, "pressure_low", self._ids, least_m)
            for by_minute, inherited in self._inherited.items()
        }
        self._pipe_ids = [day.link_ids[each] for each in day.pipes.tolist()]
        self._pump_ids = [day.link_ids[each] for each in day.pumps.tolist()]
        self._has_duty = bool(limits.duty and set(limits.duty.pumps.values()) - {PumpRules()})
        self._faults: list[Fault] = []
        self._sum, self._bar, self._by_minute = 0.0, inf, False

    def close(self) -> None:
        for project in (self.day, *(each for each, _ in self.staged)):
            project.close()

    def rate(
        self,
        tanks: NDArray[np.intp],
        laid: Sequence[int] = (),
        bar: float = inf,
        *,
        by_minute: bool = False,
        prepare: Callable[[Simulator], None] = lambda _: None,
    ) -> Rated:
        """Raises Lost. `laid` are the links that the limit on headloss holds in.

        Each project is given to `prepare` just before it is run, as most never are.
        """
        self._sum, self._bar, self._by_minute, self._faults = 0.0, bar, by_minute, []
        try:
            runs, of_day = [], (self._needs_m[by_minute], self.terms.demands_m3s)
            projects = [*(each for each, _ in self.staged), self.day]
            for project, own in zip(projects, [*self._of_staged, of_day], strict=True):
                prepare(project)
                runs.append(self._serve(project, *own))
            trace = runs[-1].trace
            self._add(self._of_tanks(trace, tanks) + self._of_pumps(trace))
            self._add(self._of_pressures(trace) + self._of_pipes(trace, laid))
            if not by_minute:
                self._at_the_peak()
            elif not self._sum and limits_quality(self.terms.limits):
                self._add(self._of_quality())
        except (EpanetError, InputError) as error:
            raise Lost from error
        return Rated(self._sum, runs, self._faults, tanks)

    def _add(self, share: float) -> None:
        self._sum += share
        if not self._sum <= self._bar:
            raise Lost

    def _limit(self, code: str, ids: Sequence[str], limit: float | Floats) -> float | Floats:
        inherited = self._inherited[self._by_minute]
        return eased(inherited, code, ids, limit) if inherited else limit

    def _serve(self, project: Simulator, needs_m: Floats, demands_m3s: Floats) -> Served:
        """Where every junction has its head, the run is the same as a demand-driven one."""
        lowest_m = (needs_m - project.ground_m)[(demands_m3s > 0) & (needs_m > -inf)]
        is_driven = not self._by_minute and self._bar > 0
        project.drive_by_pressure(0.97 * lowest_m.min(initial=1e3) if is_driven else None)
        project.set_time(Time.HYDRAULIC_STEP, MINUTE_S if self._by_minute else self._step_s)
        left = self._bar - self._sum
        trace = project.trace(needs_m - self._scale_m * left / (1 - left) if left < 1 else None)
        if trace is None:
            raise Lost
        self._lack(trace.heads_m, trace.flows_m3s, needs_m, trace.shares)
        if project is not self.day:
            self._add(float(any(code == UNBALANCED for _, code, _ in trace.warnings)))
        return Served(trace, needs_m, demands_m3s)

    def _lack(self, heads_m: Floats, flows_m3s: Floats, needs_m: Floats, shares: Floats) -> None:
        """The worst lack, and the mean one. None counts as much as being cut off."""
        lack_m = needs_m - heads_m[:, : len(needs_m)]
        if (worst_m := lack_m.max(axis=0)).max() <= 0:
            return
        lacking = np.flatnonzero(worst_m > 0)
        own_m = lack_m[:, lacking].clip(0)
        is_cut_off = (heads_m[:, lacking] == self.day.ground_m[lacking]) & (own_m > 0)
        parts = np.where(is_cut_off, 1.0, own_m / (own_m + self._scale_m))
        self._add(float(parts.max() + shares @ parts.sum(axis=1) / len(needs_m)))
        ranked = lacking[np.argsort(-worst_m[lacking], kind="stable")].tolist()
        for node in ranked[:: 1 + len(ranked) // 4]:
            row = lack_m[:, node].argmax()
            self._faults.append(Fault(node, worst_m.item(node), heads_m[row], flows_m3s[row]))

    def _of_tanks(self, trace: HeadsAndFlows, tanks: NDArray[np.intp]) -> float:
        day, inherited, total = self.day, self._inherited[self._by_minute], 0.0
        ends = day.link_ends()
        for node in tanks.tolist():
            name, shape = day.node_ids[node], day.shape(node)
            level_m, depth_m = trace.heads_m[:, node] - shape.floor_m, shape.most_m - shape.least_m
            let_m = inherited.get(("tank_not_refilled", name), 0.0) + SOLVER_NOISE / 2
            if self._by_minute and not self.is_fine:
                is_full = shape.start_m > shape.most_m - _FULL_SHORT_M
                let_m += _FULL_SHORT_M if is_full else 0.9 * MINUTES_SHORT_M
            least_m, most_m = self.terms.levels_m(name, shape)
            least_m = inherited.get(("level_low", name), least_m) - SOLVER_NOISE / 2
            most_m = inherited.get(("level_high", name), most_m) + SOLVER_NOISE / 2
            lack_m = max(level_m[0] - level_m[-1] - let_m, 0) + max(least_m - level_m.min(), 0)
            misses = (lack_m + max(level_m.max() - most_m, 0)) / max(depth_m, 0.1)
            if least_m > -inf or most_m < inf:  # at its floor or its brim, a level tells no more
                misses += trace.shares @ ((level_m < least_m) | (level_m > most_m))
            inflow_m3s = trace.flows_m3s @ ((ends == node) @ _INWARDS)
            volumes_m3 = trace.volumes_m3[:, day.tanks.searchsorted(node)]
            gain_m3 = float(unexplained_m3(trace.steps_s, volumes_m3, inflow_m3s, _WATER_SHARE))
            if gain_m3 < 0 and (self._by_minute or day.node(node, Node.CAN_OVERFLOW)):
                gain_m3 = 0.0
            if abs(gain_m3) > inherited.get(("tank_unbalanced", name), 0):
                misses += abs(gain_m3) / (1 + trace.steps_s @ abs(inflow_m3s) + abs(gain_m3))
            if lack_m:
                row = inflow_m3s.argmax()
                self._faults.append(Fault(node, lack_m, trace.heads_m[row], trace.flows_m3s[row]))
            total += misses / len(tanks)
        return float(total)

    def _of_pumps(self, trace: HeadsAndFlows) -> float:
        inherited, ids, total = self._inherited[self._by_minute], self.day.link_ids, 0.0
        for row, code, pumps in trace.warnings:
            missed = [("pump_off_curve", ids[pump]) for pump in pumps]
            if code not in WARNINGS_BY_ELEMENT:
                missed.append(("epanet_warning", describe(code).lower()))
            if any(each not in inherited for each in missed):
                total += max(trace.steps_s[row], MINUTE_S) / DAY_S
        if self._has_duty and (duty := self.terms.limits.duty):
            is_on = is_running(trace.flows_m3s[:, self.day.pumps])
            start_s = self.day.time_s(Time.CLOCK_START)
            found = pump_violations(duty, self._pump_ids, trace.times_s, is_on, start_s)
            for each in mark_inherited(found, inherited):
                value, limit = each.values["value"], each.values["limit"]
                share = abs(value - limit) / max(value, limit, 24 * (each.code == "run_forbidden"))
                total += share * (each.severity == "violation") / len(self._pump_ids)
        return total

    def _over(self, code: str, ids: Sequence[str], values: Floats, limit: float | Floats) -> float:
        most = self._limit(code, ids, limit * (1 - _MARGIN_SHARE))
        return float((1 - most / np.maximum(values, 1e-9)).max(initial=0))

    def _of_pressures(self, trace: HeadsAndFlows) -> float:
        limits, total = self.terms.limits, 0.0
        if limits["swing_high"] < inf or self._most_m.min() < inf:
            pressure_m = trace.heads_m[:, : len(self._ids)] - self.day.ground_m
            swing_m = np.ptp(pressure_m, axis=0) * self.terms.is_customer
            total += self._over("swing_high", self._ids, swing_m, limits["swing_high"])
            total += self._over("pressure_high", self._ids, pressure_m.max(axis=0), self._most_m)
        return total

    def _of_pipes(self, trace: HeadsAndFlows, laid: Sequence[int]) -> float:
        limits, day, total = self.terms.limits, self.day, 0.0
        if limits["velocity_high"] < inf:
            areas_m2 = np.pi / 4 * day.links(Link.DIAMETER)[day.pipes] ** 2
            fastest = abs(trace.flows_m3s[:, day.pipes]).max(axis=0) / areas_m2
            total += self._over("velocity_high", self._pipe_ids, fastest, limits["velocity_high"])
        if limits["headloss_high"] < inf and len(laid):
            first, second = day.link_ends()[laid].T
            lost_m = abs(trace.heads_m[:, first] - trace.heads_m[:, second])
            lost_m *= abs(trace.flows_m3s[:, laid]) > 1e-6  # across a shut pipe, nothing is lost
            steepest = 1000 * lost_m.max(axis=0) / day.links(Link.LENGTH)[laid]
            most = limits["headloss_high"] * (1 - _MARGIN_SHARE)
            total += float((1 - most / np.maximum(steepest, most)).mean())
        return total

    def _at_the_peak(self) -> None:
        """The fires and loadings that are laid on the day."""
        terms, limits, day = self.terms, self.terms.limits, self.day
        loadings = [each for each in limits.loadings if each.stage is None]
        if not (limits.fire or loadings):
            return
        day.drive_by_pressure(None)

        def lack(least_m: Floats) -> None:
            heads_m, flows_m3s = day.nodes(Node.HEAD)[None], day.links(Link.FLOW)[None]
            self._lack(heads_m, flows_m3s, day.ground_m + least_m + _MARGIN_M, np.ones(1))

        run_until(day, terms.peak_s)
        is_customer = np.zeros(len(day.node_ids), bool)
        is_customer[day.junctions] = terms.is_customer
        if fire := limits.fire:
            for burning in fires(day, fire, limits["pressure_low"], is_customer):
                least_m, key = np.full(len(self._ids), -inf), [self._ids[burning.hydrant]]
                least_m[[burning.lowest]] = self._limit(
                    "fire_pressure_low", key, fire.min_pressure_m
                )
                lack(least_m)
        for loading in loadings:
            run_until(day, terms.peak_s)
            with loaded(day, loading.demand_factor, extra_flows_m3s(day, loading)):
                self._add(float(day.solve() == UNBALANCED))
            lack(least_pressures_m(day, loading, limits, terms.is_customer, terms.inherited))

    def quality(self, dosing: Dosing | None) -> Floats:
        """By junction, of the design as it stands."""
        self.day.drive_by_pressure(None)
        self.day.set_time(Time.HYDRAULIC_STEP, self._step_s)
        days = self.terms.limits.quality_days
        return settled_quality(self.day.text(), DAY_S, dosing, days).worst

    def _of_quality(self) -> float:
        limits, is_customer, total = self.terms.limits, self.terms.is_customer, 0.0
        for code, dosing, most in (
            ("age_high", None, limits["age_high"]),
            ("thm_high", limits.thm, limits["thm_high"]),
        ):
            if most < inf:
                total += self._over(code, self._ids, self.quality(dosing) * is_customer, most)
        if least := limits["chlorine_low"]:
            needed = self._limit("chlorine_low", self._ids, least * (1 + 10 * _MARGIN_SHARE))
            lack = (needed - self.quality(limits.dosing))[is_customer]
            total += float(lack.max(initial=0)) / least
        return total


_INWARDS = np.array([-1.0, 1.0])
