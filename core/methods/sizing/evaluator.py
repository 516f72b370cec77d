"""Tries a set of pipe sizes in EPANET as quickly as it can, and says what falls short."""

from __future__ import annotations

from dataclasses import dataclass, field
from math import inf

import numpy as np

from ...hydraulics.load_cases import extra_flows_m3s, fires, loaded
from ...hydraulics.project import EpanetError, Floats, Link, Node, Time, describe
from ...hydraulics.resilience import resilience
from ...hydraulics.results import HydraulicResults
from ...hydraulics.simulator import UNBALANCED, WARNINGS_BY_ELEMENT, Simulator
from ...limits import proof
from ...limits.checks import shortfall
from ...limits.simulation import Simulation
from ...pipework.options import Instant
from ...search.solution import Genes
from ...spec.limits import ON_THE_RUN
from ...spec.problems import InputError
from ...spec.units import DAY_S
from .bounds import SizingBounds
from .problem import SizingProblem

STEERED = ("pressure_low", "pressure_high", "headloss_high", "velocity_high")
_MOST_REMEMBERED_GENES = 200  # with more, a task too seldom comes back to a design
_MOST_STEPS = 4  # times those of the network as it is: more, and a tank or a control chatters


@dataclass(slots=True)
class SolvedSizes:
    """A design that fails early is tried no further, so it may miss more than it shows."""

    genes: Genes
    cost: float  # a year, less the worth of its resilience
    shortfall: float = 0.0
    resilience: float = 0.0
    instants: list[Instant] = field(default_factory=list)  # the peak comes first
    low: list[Instant] = field(default_factory=list)  # where pressure lacks
    high: Instant | None = None  # where there is too much
    strained: list[int] = field(default_factory=list)  # links past their headloss or velocity
    drained: list[int] = field(default_factory=list)  # tanks that end the day too low


class SizingEvaluator:
    def __init__(self, problem: SizingProblem) -> None:
        self.problem, self.simulator = problem, Simulator(problem.inp_text)
        hydraulic_steps = DAY_S // self.simulator.time_s(Time.HYDRAULIC_STEP)
        self.simulator.patience = _MOST_STEPS * problem.steps / hydraulic_steps
        self.begin(0.0)
        choices, simulator = problem.choices, self.simulator
        self.links = np.array([simulator.link_index[name] for name in choices.pipes])
        self.costs = np.zeros((len(choices.counts), choices.prices.shape[1]))  # a year, by gene
        np.add.at(
            self.costs, choices.gene_of, choices.prices * problem.prices.yearly_share("pipes")
        )
        rises = np.diff(self.costs, axis=1, append=inf)
        rises[np.arange(rises.shape[1]) >= choices.largest[:, None]] = inf
        self.steps: list[list[float]] = np.maximum(rises, 1e-9).tolist()  # to the next option
        self.bounds = SizingBounds(simulator, problem)
        self._first_cost = np.arange(len(self.costs)) * self.costs.shape[1]
        self._genes = np.full(len(self.costs), -1, dtype=np.int16)
        self._count = len(simulator.junctions)
        minor_loss = simulator.links(Link.MINOR_LOSS)
        self._pipes: list[list[tuple[int, list[float], list[float], float]]] = [
            [] for _ in self.costs
        ]
        for pipe, link in enumerate(self.links.tolist()):
            roughness = choices.roughness[pipe]
            differs = np.ptp(roughness) or simulator.link(link, Link.ROUGHNESS) != roughness[0]
            row = link, choices.diameters_m[pipe].tolist(), roughness.tolist() if differs else []
            self._pipes[choices.gene_of[pipe]].append((*row, minor_loss[link]))
        self._unsteered = proof.limited(problem.limits, ON_THE_RUN, skip=STEERED)
        self._loadings = [
            (
                each.demand_factor,
                extra_flows_m3s(simulator, each),
                self.bounds.loading_heads_m(each),
            )
            for each in problem.limits.loadings
            if not each.stage
        ]

    def begin(self, worth: float, enough: float = inf) -> None:
        """A task, in which a resilience of one is worth so much a year, up to `enough`."""
        self._enough = enough
        self.worth, self.tries, self.evaluations = worth, 0, 0
        # It remembers no further back, so that a task counts the same on any worker.
        self._known: dict[tuple[bytes, bool], SolvedSizes] = {}

    def close(self) -> None:
        self.simulator.close()

    def price(self, genes: Genes) -> float:
        """A year, without energy."""
        return float(self.costs.take(self._first_cost + genes).sum()) + self.problem.standing_cost

    def solve(self, genes: Genes, *, whole: bool = False) -> SolvedSizes:
        """`whole` goes on past the first limit that is missed."""
        self.tries += 1
        if len(self._genes) > _MOST_REMEMBERED_GENES:
            return self._solve(genes, whole=whole)
        if (state := self._known.get(key := (genes.tobytes(), whole))) is None:
            state = self._known[key] = self._solve(genes, whole=whole)
        return state

    def _solve(self, genes: Genes, *, whole: bool) -> SolvedSizes:
        self.evaluations += 1
        self._resize(genes)
        problem, state = self.problem, SolvedSizes(genes, self.price(genes))
        try:
            if problem.is_timeless and (problem.is_steady or not whole):
                self._peak(state)
            if not problem.is_steady and (whole or not state.shortfall):
                self._day(state)
            if whole or not state.shortfall:
                if self.worth or whole:
                    self._credit_resilience(state)
                if self._loadings or problem.limits.fire:
                    self._emergencies(state, whole=whole)
        except (EpanetError, InputError):
            return SolvedSizes(genes, state.cost, inf)
        if not state.shortfall < inf:  # or not a number
            return SolvedSizes(genes, self.price(genes), inf)
        return state

    def _resize(self, genes: Genes) -> None:
        set_link = self.simulator.set_link
        for gene in (genes != self._genes).nonzero()[0].tolist():
            option = genes.item(gene)
            for link, diameters_m, roughness, minor_loss in self._pipes[gene]:
                if not diameters_m[0]:
                    set_link(link, Link.STATUS_AT_START, float(option > 0))
                set_link(link, Link.DIAMETER, diameters_m[option] or diameters_m[1])
                if roughness:
                    set_link(link, Link.ROUGHNESS, roughness[option])
                if minor_loss:  # EPANET rescales it, and rounding would build up
                    set_link(link, Link.MINOR_LOSS, minor_loss)
        self._genes = genes

    def _solve_peak(self) -> int:
        self.simulator.restart()
        if self.problem.peak_s:
            self.simulator.jump_to(self.problem.peak_s)
        return self.simulator.solve()

    def _peak(self, state: SolvedSizes) -> None:
        simulator, bounds, code = self.simulator, self.bounds, self._solve_peak()
        if code and code not in WARNINGS_BY_ELEMENT:
            state.shortfall += (
                "epanet_warning",
                describe(code).lower(),
            ) not in self.problem.limits.accepted
        instant = Instant(simulator.nodes(Node.HEAD), simulator.links(Link.FLOW), bounds.least_m)
        self._hold(state, instant)
        if bounds.has_most:
            self._hold_down(state, instant, instant.heads_m[: self._count] - bounds.most_m)
        for measure, limits in bounds.of_links.items():
            self._strain(state, simulator.links(measure), limits)

    def _day(self, state: SolvedSizes) -> None:
        problem, bounds, prices = self.problem, self.bounds, self.problem.prices
        run = self.simulator.run()
        rows = zip(run.head_m, run.link_flow_m3s, strict=True)
        state.instants = [Instant(*row, bounds.least_m) for row in rows]
        heads_m = np.where(run.cut_off, np.nan, run.head_m[:, : self._count])
        lack_m = np.fmax(bounds.least_m - heads_m, 0)
        if lack_m.any():
            state.shortfall += float(lack_m.max(axis=0).sum())
            worst = state.instants[int(lack_m.max(axis=1).argmax())]
            state.low.append(
                worst._replace(least_m=np.where(lack_m.any(axis=0), bounds.least_m, -inf))
            )
        if bounds.has_most:
            excess_m = np.fmax(heads_m - bounds.most_m, 0)
            self._hold_down(
                state, state.instants[int(excess_m.max(axis=1).argmax())], excess_m.max(axis=0)
            )
        for measure, limits in bounds.of_links.items():
            self._strain(state, self._highest(run, measure), limits)
        state.instants.insert(0, state.instants.pop(run.peak))
        missed = proof.violations(Simulation(run, problem.limits), self._unsteered)
        missed = [each for each in missed if each.severity == "violation"]
        state.shortfall += shortfall(missed)
        drained = (p.element for p in missed if p.code == "tank_not_refilled")
        state.drained = [self.simulator.node_index[name] for name in drained]
        per_day = run.bill.cost_per_day + prices.co2_per_kwh * run.bill.kwh_per_day
        state.cost += per_day * prices.bill_days

    def _highest(self, run: HydraulicResults, measure: Link) -> Floats:
        values, pipes = np.zeros(len(run.link_ids)), self.simulator.pipes
        if measure is Link.VELOCITY:
            values[pipes] = run.velocity_m_per_s.max(axis=0)
        else:
            values[pipes] = run.headloss_m_per_km.max(axis=0) * self.bounds.lengths_m[pipes] / 1000
        return values

    def _hold(self, state: SolvedSizes, instant: Instant) -> None:
        state.instants.append(instant)
        lack_m = instant.least_m - instant.heads_m[: self._count]
        if not lack_m.item(lack_m.argmax()) <= 0:
            state.shortfall += float(np.maximum(lack_m, 0).sum())
            state.low.append(instant)

    def _hold_down(self, state: SolvedSizes, instant: Instant, excess_m: Floats) -> None:
        if excess_m.item(excess_m.argmax()) > 0:
            state.shortfall += float(np.maximum(excess_m, 0).sum())
            state.high = instant

    def _strain(self, state: SolvedSizes, values: Floats, limits: Floats) -> None:
        if len(links := (values > limits).nonzero()[0]):
            state.shortfall += float((values[links] / limits[links]).sum()) - len(links)
            state.strained += links.tolist()

    def _credit_resilience(self, state: SolvedSizes) -> None:
        heads_m, flows_m3s, _ = state.instants[0]
        ends = self.simulator.link_ends()
        state.resilience = resilience(heads_m, flows_m3s, ends, self.bounds.wanted_m)
        state.cost -= self.worth * min(state.resilience, self._enough)

    def _go_to_peak(self) -> None:
        if self.problem.is_timeless:
            self._solve_peak()
        else:
            self.simulator.run_until(self.problem.peak_s)

    def _emergencies(self, state: SolvedSizes, *, whole: bool) -> None:
        simulator, limits, bounds = self.simulator, self.problem.limits, self.bounds
        for factor, flows_m3s, least_m in self._loadings:
            self._go_to_peak()
            with loaded(simulator, factor, flows_m3s):
                state.shortfall += simulator.solve() == UNBALANCED
            self._hold(
                state, Instant(simulator.nodes(Node.HEAD), simulator.links(Link.FLOW), least_m)
            )
        if limits.fire is None or (state.shortfall and not whole):
            return
        self._go_to_peak()
        for each in fires(simulator, limits.fire, limits["pressure_low"], self.problem.is_customer):
            least_m = np.full(self._count, -inf)
            least_m[each.lowest] = bounds.ground_m[each.lowest] + bounds.fire_m[each.hydrant]
            self._hold(state, Instant(each.head_m, simulator.links(Link.FLOW), least_m))
