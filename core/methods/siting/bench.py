"""One segment alone, with a solver for each way to design it."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import ExitStack
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import compress

import numpy as np
from wntr.network import WaterNetworkModel

from ...context import Context
from ...costs.prices import Cost
from ...costs.valuation import Valuation, value_assets
from ...design.changes import Changes, applied
from ...design.verification import Assessment, Verifier
from ...hydraulics.project import KW_PER_M3S_M, Floats
from ...limits.checks import misses
from ...limits.limits import Miss
from ...limits.proof import ON_THE_MODEL, limited
from ...network.origin import unused_name
from ...network.tariff import pump_prices_per_kwh
from ...search.monitor import Monitor
from ...search.workers import Job, Workers
from ...segments.cut_out import CutOut, Recording
from ...segments.segments import Partition, Segment
from .brief import Brief, Delivery, ResizingBrief, Sited, Terms
from .briefing import as_changes, efficiency_of, make_brief, make_resizing_brief
from .resizer import Resizer, refill_factor
from .solver import Solver
from .storage import size_storage
from .targets import STEERED
from .terms import make_terms
from .tuning import Tuner
from .zone import Supply, fed_zone, held_supply, without_tanks

_LEAST_ADDED_SHARE = 0.25  # of the storage that a segment needs: the least worth building
_KEPT_SHARE = 0.5  # of an added tank, which the old ones' swing is taken to leave in it
_SUCTION_SLACK_M = 1.0  # old pumps downstream do with this much less than they had
_SAME_M = 0.01
_OF_CUTTING = ("epanet_warning", "tank_unbalanced")  # cutting a segment out can cause these


@dataclass(frozen=True)
class Utility:
    """The whole network, and what has been decided for it so far."""

    context: Context
    recording: Recording
    partition: Partition
    incurable: frozenset[Miss] = frozenset()  # of the misses that it came with
    # Of the links into the segments that are designed: their flows by step, and the new pumps.
    flows_m3s: dict[str, Floats] = field(default_factory=dict)
    new_pumps: set[str] = field(default_factory=set)

    @property
    def workers(self) -> Workers:
        return self.context.workers

    @cached_property
    def free_pipes(self) -> frozenset[str]:
        """The pipes whose size is chosen."""
        links = {link for s in self.partition.segments if not s.is_excluded for link in s.links}
        pipes = links.intersection(self.context.network.pipe_name_list)
        return frozenset(pipes - self.context.restrictions.kept_pipes)

    @cached_property
    def verifier(self) -> Verifier:
        return self.context.verifier(self.incurable).sizing(self.free_pipes)

    @cached_property
    def baseline(self) -> Assessment:
        """The network as it is, under the limits of its designs."""
        return self.verifier.judge(self.context.baseline)

    @cached_property
    def unsteered(self) -> list[str]:
        """The limits that are on, and that only a design's full proof shows."""
        return limited(self.context.limits, ON_THE_MODEL, skip=STEERED)

    @cached_property
    def customers(self) -> frozenset[str]:
        return frozenset(compress(self.baseline.run.junction_ids, self.baseline.run.has_demand))


@dataclass(frozen=True)
class Option:
    """A design of a segment, verified alone."""

    action: str  # a key of spec.messages.ACTIONS
    found: Assessment
    cost: Cost  # with the water that it drains made good, and the energy that it passes on
    flows_m3s: dict[str, Floats]  # of its inlets, by step

    @property
    def score(self) -> tuple[float, float]:
        return self.found.score[0], self.cost.tae


@dataclass(frozen=True)
class Way:
    job: Job
    brief: Brief | ResizingBrief
    verifier: Verifier
    tuner: Tuner
    base: Changes

    def changes(self, design: Sited) -> Changes:
        return as_changes(self.verifier.network, self.brief, design, self.base)

    def proof(self, design: Sited) -> Assessment:
        """The design, verified as it stands."""
        return self.verifier.verify(self.changes(design))


class Bench(ExitStack):
    def __init__(
        self, utility: Utility, segment: Segment, monitor: Monitor, demand_factor: float = 1.0
    ) -> None:
        super().__init__()
        self.utility, self.segment, self._monitor = utility, segment, monitor
        self._demand_factor = demand_factor
        wn, segments = utility.verifier.network, utility.partition.segments
        self._label = f"_{segments.index(segment) + 1}" if len(segments) > 1 else ""
        self.tank_id, self._riser = self.unused("TANK"), self.unused("RISER")
        self.tanks = [name for name in wn.tank_name_list if name in segment.nodes]
        self._is_whole = len(segment.nodes) == wn.num_nodes
        is_same = self._is_whole and demand_factor == 1  # then a copy would only take memory
        self._cut = CutOut(segment, wn, {}, {}) if is_same else self._cut_out({})
        self._alone, self.as_is = self._as_it_is()
        run, edges_s = self.as_is.run, utility.recording.edges_s
        self.demand_m3s = run.period_means(run.outflow_m3s.clip(0).sum(axis=1), edges_s)
        self.supply = held_supply(utility.recording, segment, self._label)
        self._deliveries = tuple(self._to_new_pumps())

    def unused(self, word: str) -> str:
        wn = self.utility.verifier.network
        return unused_name(word + self._label, {*wn.node_name_list, *wn.link_name_list})

    def _cut_out(self, flows_m3s: dict[str, Floats]) -> CutOut:
        cut = self.utility.recording.cut_out(self.segment, self.utility.flows_m3s | flows_m3s)
        cut.model.options.hydraulic.demand_multiplier *= self._demand_factor
        return cut

    def _as_it_is(self) -> tuple[Verifier, Assessment]:
        """Alone it differs a little from what it is in the whole, and is not blamed for that."""
        utility, whole = self.utility, self.utility.verifier
        if len(utility.partition.segments) == 1 and self._demand_factor == 1:
            return whole, self.utility.baseline
        edges = frozenset(self._cut.model.junction_name_list) - self.utility.customers
        alone = replace(whole, network=self._cut.model, limits=replace(whole.limits, edges=edges))
        as_is = alone.verify(Changes(), other_runs=False)
        loadings = utility.recording.loadings_alone(
            whole.limits.loadings, as_is.run, self._demand_factor
        )
        alone = replace(alone, limits=replace(alone.limits, loadings=loadings))
        as_is, existing = alone.judge(as_is), dict(whole.limits.existing)
        missed_in_whole = misses(utility.baseline.problems)
        for check in as_is.checks:
            for name, value in compress(zip(check.ids, check.worst, strict=True), check.is_missed):
                # Water's quality at a suction is not recorded, so only the whole can judge that.
                is_of_cut = check.code not in STEERED and (check.code, name) not in missed_in_whole
                key = check.code, name, check.case
                if key[:2] in whole.limits.accepted or check.code in _OF_CUTTING or is_of_cut:
                    existing[key] = float(value)
        alone = replace(alone, limits=replace(alone.limits, existing=existing))
        return alone, alone.judge(as_is)

    def _to_new_pumps(self) -> Iterable[Delivery]:
        for name, (node, flow_m3s) in self._cut.draws.items():
            if name in self.utility.new_pumps and node in self._cut.model.junction_name_list:
                yield self._delivery(name, flow_m3s * self._demand_factor)

    def _delivery(self, pump: str, flow_m3s: Floats) -> Delivery:
        recording, link = self.utility.recording, self.utility.recording.wn.get_link(pump)
        efficiency = max(efficiency_of(recording.wn, link).percent) / 100
        return Delivery(
            link.start_node_name,
            np.append(recording.head_m(link.start_node_name), 0.0),
            KW_PER_M3S_M * np.append(flow_m3s, 0.0) / efficiency,
            pump_prices_per_kwh(recording.wn, pump, recording.edges_s),
        )

    def at_recorded_suctions(self, terms: Terms, supply: Supply) -> Terms:
        """New pumps are sized for the lowest suction head, but pay for the heads that it had."""
        recording, cost, kwh = self.utility.recording, 0.0, 0.0
        run, wn = self.as_is.run, recording.wn
        # A suction that is above the head that the customers need spares no more.
        served_m = (wn.get_node(n).elevation for n in self.segment.nodes & self.utility.customers)
        needed_m = max(served_m, default=np.inf) + terms.limits["pressure_low"]
        mean_m3s = np.full(len(self.demand_m3s), max(0.0, run.daily_mean(run.outflow_m3s).sum()))
        for name in supply.shares.keys() & set(run.pump_ids):
            each = self._delivery(name, supply.shares[name] * mean_m3s)
            if each.node in self._cut.suctions:
                spared_m = np.minimum(each.head_m, needed_m) - recording.lowest_head_m(each.node)
                power_kw = each.kw_per_m * spared_m.clip(0)
                cost += 24 * float((power_kw * each.price_per_kwh)[:-1].mean())
                kwh += 24 * float(power_kw[:-1].mean())
        return replace(terms, spared=(cost, kwh))

    def _relied_on_m(self, cut: CutOut) -> dict[str, float]:
        """The least heads where water crosses by links that stay as they are."""
        utility = self.utility
        return {
            node: utility.recording.lowest_head_m(node) - _SAME_M
            for name, (node, flow_m3s) in cut.draws.items()
            if name not in utility.new_pumps and flow_m3s.any()
        }

    def _terms(
        self,
        verifier: Verifier,
        wn: WaterNetworkModel,
        standing: Valuation,
        least_heads_m: dict[str, float],
    ) -> Terms:
        own = verifier.sizing(verifier.limits.sized & self.segment.links)
        terms = make_terms(own, wn, self.as_is.run, self._riser)
        capital = {
            kind: sum(getattr(standing, kind).values()) for kind in ("valves", "tanks", "pumps")
        }
        return replace(
            terms, least_heads_m=least_heads_m, deliveries=self._deliveries, standing=capital
        )

    def _tuner(self, verifier: Verifier, least_heads_m: dict[str, float]) -> Tuner:
        return Tuner(verifier, [self.segment], least_heads_m, self._monitor)

    def with_old_pumps(self) -> Way:
        wn, run, study = self._alone.network, self.as_is.run, self._alone.prices.study
        least_heads_m = {
            node: min(head_m, run.head_m[:, run.node_ids.index(node)].min()) - _SUCTION_SLACK_M
            for node, head_m in self._relied_on_m(self._cut).items()
        }
        terms = self._terms(self._alone, wn, self.as_is.assets, least_heads_m)
        needed = size_storage(self.demand_m3s, terms.step_s, terms.reserve, study.tank.depth_m)
        needed_m3 = needed.volume_m3 if needed else 0.0
        tanks = map(wn.get_node, self.tanks)
        held_m3 = sum(t.get_volume(t.max_level) - t.get_volume(t.min_level) for t in tanks)
        volume_m3 = max(needed_m3 - held_m3, _LEAST_ADDED_SHARE * needed_m3, 1.0)
        kept = self._alone.restrictions
        if kept.outage_hours or kept.fire_m3:  # the study asks that the zone always holds these
            lowest_m3 = run.tank_volume_m3.sum(axis=1).min()
            short_m3 = terms.reserve.volume_m3(float(self.demand_m3s.mean())) - lowest_m3
            volume_m3 = max(volume_m3, short_m3 / _KEPT_SHARE)
        brief = make_resizing_brief(wn, terms, self.tank_id, float(volume_m3))
        job = self.enter_context(Job(self.utility.workers, Resizer, brief))
        return Way(job, brief, self._alone, self._tuner(self._alone, least_heads_m), Changes())

    def for_new_inlets(self, supply: Supply) -> tuple[Verifier, Tuner, dict[str, float]]:
        """Each suction is at the lowest head that it had, and nothing flows past a station."""
        none: Floats = np.zeros(len(self.demand_m3s))
        cut = self._cut if self._is_whole else self._cut_out(dict.fromkeys(supply.dry_links, none))
        for name in cut.suctions:
            reservoir = cut.model.get_node(name)
            reservoir.head_pattern_name = None
            reservoir.base_head = self.utility.recording.lowest_head_m(name)
        verifier, least_heads_m = replace(self._alone, network=cut.model), self._relied_on_m(cut)
        return verifier, self._tuner(verifier, least_heads_m), least_heads_m

    def with_new_inlets(self) -> Way | None:
        """And none of its old tanks. None where they could not hold the water of the segment."""
        if self.supply is None:
            return None
        supply, run = self.supply, self.as_is.run
        verifier, tuner, least_heads_m = self.for_new_inlets(supply)
        base = without_tanks(self.utility.recording, self.segment, supply)
        wn = applied(verifier.network, base, [])
        zone = fed_zone(wn, list(supply.shares))
        if zone.has_other_heads:
            return None
        peaks = dict(zip(run.pump_ids, run.pump_flow_m3s.max(axis=0).clip(0).tolist(), strict=True))
        assets = value_assets(wn, verifier.prices, peaks, base.new_links)
        others = {name: cost for name, cost in assets.pumps.items() if name not in supply.shares}
        terms = self._terms(verifier, wn, replace(assets, pumps=others), least_heads_m)
        terms = self.at_recorded_suctions(terms, supply)
        brief = make_brief(wn, terms, supply.shares, zone, self.tank_id)
        job = self.enter_context(Job(self.utility.workers, Solver, brief))
        return Way(job, brief, verifier, tuner, base)

    def option(self, found: Assessment, terms: Terms) -> Option:
        run, changes, edges_s = found.run, found.changes, self.utility.recording.edges_s
        index = {name: i for i, name in enumerate(run.node_ids)}
        passed_on, kwh_passed_on = terms.passed_on(
            run.head_m[np.searchsorted(run.times_s, edges_s)], index
        )
        is_held = bool(changes.pumps or changes.valves)
        refilled = 1.0 if is_held else refill_factor(run)
        energy = run.bill.cost_per_day * refilled + passed_on
        cost = found.assets.yearly(
            terms.prices, energy, run.bill.kwh_per_day * refilled + kwh_passed_on
        )
        none = np.zeros(len(edges_s) - 1)
        flows_m3s = {
            name: run.period_means(run.link_flow_m3s[:, run.link_ids.index(name)], edges_s)
            if name in run.link_ids
            else none
            for feed in self.segment.inlets
            for name in feed.links
            if feed.kind != "transfer"
            or (is_held and self.supply and name in self.supply.dry_links)
        }
        return Option(action_of(changes, has_tanks=bool(self.tanks)), found, cost, flows_m3s)


def action_of(changes: Changes, *, has_tanks: bool) -> str:
    if changes.tanks:
        return "replace" if changes.retired_tanks else "add" if has_tanks else "tank"
    if changes.tank_diameters_m:
        return "enlarge"
    if changes.pumps:
        return "keep" if has_tanks else "no_tank"
    return "pipes" if changes.diameters_m else "as_is"
