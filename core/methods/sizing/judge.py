"""Tries a set of pipe sizes in EPANET as quickly as it can, and says what falls short."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from math import inf

import numpy as np

from ...hydraulics.load_cases import extra_flows_m3s, fires, least_pressures_m, loaded
from ...hydraulics.project import EpanetError, Floats, Link, Node, Project, describe
from ...hydraulics.resilience import resilience
from ...hydraulics.results import HydraulicResults, run_project, run_until
from ...hydraulics.simulator import UNBALANCED, WARNINGS_BY_ELEMENT
from ...limits.checks import shortfall
from ...limits.limits import mark_inherited, violations
from ...pipework.options import Genes, Instant
from ...spec.problems import InputError
from .bounds import Bounds
from .brief import Brief

_MOST_REMEMBERED_GENES = 200  # with more, a task too seldom comes back to a design
_MOST_STEPS = (
    4  # times those of the network as it is: beyond that, a tank or a control is chattering
)


@dataclass(slots=True)
class State:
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


class Judge:
    def __init__(self, brief: Brief) -> None:
        self.brief, self.project = brief, Project(brief.inp_text)
        self.begin(0.0)
        choices, project = brief.choices, self.project
        self.links = np.array([project.link_index[name] for name in choices.pipes])
        self.costs = np.zeros((len(choices.counts), choices.prices.shape[1]))  # a year, by gene
        np.add.at(self.costs, choices.gene_of, choices.prices * brief.prices.yearly_share("pipes"))
        rises = np.diff(self.costs, axis=1, append=inf)
        rises[np.arange(rises.shape[1]) >= choices.largest[:, None]] = inf
        self.steps: list[list[float]] = np.maximum(rises, 1e-9).tolist()  # to the next option
        self.bounds = Bounds(project, brief)
        self._first_cost = np.arange(len(self.costs)) * self.costs.shape[1]
        self._genes = np.full(len(self.costs), -1, dtype=np.int16)
        self._count = len(project.junctions)
        minor_loss = project.links(Link.MINOR_LOSS)
        self._pipes: list[list[tuple[int, list[float], list[float], float]]] = [
            [] for _ in self.costs
        ]
        for pipe, link in enumerate(self.links.tolist()):
            roughness = choices.roughness[pipe]
            differs = np.ptp(roughness) or project.link(link, Link.ROUGHNESS) != roughness[0]
            row = link, choices.diameters_m[pipe].tolist(), roughness.tolist() * bool(differs)
            self._pipes[choices.gene_of[pipe]].append((*row, minor_loss[link]))
        # What the bounds do not see to is left to the check that verifies a design.
        self._other_limits = replace(
            brief.limits,
            min_pressure_m=-inf,
            max_pressure_m=inf,
            min_pressures_m={},
            max_pressures_m={},
            max_headloss_m_per_km=inf,
            max_velocity_m_per_s=inf,
        )
        self._loadings = [
            (
                each.demand_factor,
                extra_flows_m3s(project, each),
                self.bounds.heads_needed_m(
                    least_pressures_m(
                        project, each, brief.limits, brief.is_customer, brief.inherited
                    ),
                    "loading_pressure_low",
                ),
            )
            for each in brief.limits.loadings
        ]

    def begin(self, worth: float, enough: float = inf) -> None:
        """A task, in which a resilience of one is worth so much a year, up to `enough`."""
        self._enough = enough
        self.worth, self.tries, self.evaluations = worth, 0, 0
        # It remembers no further back, so that a task counts the same on any worker.
        self._known: dict[tuple[bytes, bool], State] = {}

    def close(self) -> None:
        self.project.close()

    def price(self, genes: Genes) -> float:
        """A year, without energy."""
        return float(self.costs.take(self._first_cost + genes).sum()) + self.brief.standing_cost

    def solve(self, genes: Genes, *, whole: bool = False) -> State:
        """`whole` goes on past the first limit that is missed."""
        self.tries += 1
        if len(self._genes) > _MOST_REMEMBERED_GENES:
            return self._solve(genes, whole=whole)
        if (state := self._known.get(key := (genes.tobytes(), whole))) is None:
            state = self._known[key] = self._solve(genes, whole=whole)
        return state

    def _solve(self, genes: Genes, *, whole: bool) -> State:
        self.evaluations += 1
        self._resize(genes)
        brief, state = self.brief, State(genes, self.price(genes))
        try:
            if brief.is_timeless and (brief.is_steady or not whole):
                self._peak(state)
            if not brief.is_steady and (whole or not state.shortfall):
                self._day(state)
            if whole or not state.shortfall:
                if self.worth or whole:
                    self._credit_resilience(state)
                if self._loadings or brief.limits.fire:
                    self._emergencies(state, whole=whole)
        except (EpanetError, InputError):
            return State(genes, state.cost, inf)
        if not state.shortfall < inf:  # or not a number
            return State(genes, self.price(genes), inf)
        return state

    def _resize(self, genes: Genes) -> None:
        set_link = self.project.set_link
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
        self.project.restart()
        if self.brief.peak_s:
            self.project.jump_to(self.brief.peak_s)
        return self.project.solve()

    def _peak(self, state: State) -> None:
        project, bounds, code = self.project, self.bounds, self._solve_peak()
        if code and code not in WARNINGS_BY_ELEMENT:
            state.shortfall += (
                "epanet_warning",
                describe(code).lower(),
            ) not in self.brief.inherited
        instant = Instant(project.nodes(Node.HEAD), project.links(Link.FLOW), bounds.least_m)
        self._hold(state, instant)
        if bounds.has_most:
            self._hold_down(state, instant, instant.heads_m[: self._count] - bounds.most_m)
        for measure, limits in bounds.of_links.items():
            self._strain(state, project.links(measure), limits)

    def _day(self, state: State) -> None:
        brief, bounds, prices = self.brief, self.bounds, self.brief.prices
        run = run_project(self.project, most_steps=_MOST_STEPS * brief.steps)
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
        others = (p for p in violations(run, self._other_limits) if p.code != "pressure_low")
        missed = [p for p in mark_inherited(others, brief.inherited) if p.severity == "violation"]
        state.shortfall += shortfall(missed)
        drained = (p.element for p in missed if p.code == "tank_not_refilled")
        state.drained = [self.project.node_index[name] for name in drained]
        per_day = run.bill.cost_per_day + prices.co2_per_kwh * run.bill.kwh_per_day
        state.cost += per_day * prices.bill_days

    def _highest(self, run: HydraulicResults, measure: Link) -> Floats:
        values, pipes = np.zeros(len(run.link_ids)), self.project.pipes
        if measure is Link.VELOCITY:
            values[pipes] = run.velocity_m_per_s.max(axis=0)
        else:
            values[pipes] = run.headloss_m_per_km.max(axis=0) * self.bounds.lengths_m[pipes] / 1000
        return values

    def _hold(self, state: State, instant: Instant) -> None:
        state.instants.append(instant)
        lack_m = instant.least_m - instant.heads_m[: self._count]
        if not lack_m.item(lack_m.argmax()) <= 0:
            state.shortfall += float(np.maximum(lack_m, 0).sum())
            state.low.append(instant)

    def _hold_down(self, state: State, instant: Instant, excess_m: Floats) -> None:
        if excess_m.item(excess_m.argmax()) > 0:
            state.shortfall += float(np.maximum(excess_m, 0).sum())
            state.high = instant

    def _strain(self, state: State, values: Floats, limits: Floats) -> None:
        if len(links := (values > limits).nonzero()[0]):
            state.shortfall += float((values[links] / limits[links]).sum()) - len(links)
            state.strained += links.tolist()

    def _credit_resilience(self, state: State) -> None:
        heads_m, flows_m3s, _ = state.instants[0]
        ends = self.project.link_ends()
        state.resilience = resilience(heads_m, flows_m3s, ends, self.bounds.wanted_m)
        state.cost -= self.worth * min(state.resilience, self._enough)

    def _go_to_peak(self) -> None:
        if self.brief.is_timeless:
            self._solve_peak()
        else:
            run_until(self.project, self.brief.peak_s)

    def _emergencies(self, state: State, *, whole: bool) -> None:
        project, limits, bounds = self.project, self.brief.limits, self.bounds
        for factor, flows_m3s, least_m in self._loadings:
            self._go_to_peak()
            with loaded(project, factor, flows_m3s):
                state.shortfall += project.solve() == UNBALANCED
            self._hold(state, Instant(project.nodes(Node.HEAD), project.links(Link.FLOW), least_m))
        if limits.fire is None or (state.shortfall and not whole):
            return
        self._go_to_peak()
        for each in fires(project, limits.fire, limits["pressure_low"], bounds.is_customer):
            least_m = np.full(self._count, -inf)
            least_m[each.lowest] = bounds.ground_m[each.lowest] + bounds.fire_m[each.hydrant]
            self._hold(state, Instant(each.head_m, project.links(Link.FLOW), least_m))
