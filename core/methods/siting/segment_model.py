"""One segment alone, with a solver for each way to design it."""

from __future__ import annotations

from collections.abc import Generator, Iterable, Sequence
from contextlib import ExitStack, closing
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import compress

import numpy as np
from wntr.network import WaterNetworkModel

from ...context import Context
from ...costs.prices import Cost
from ...costs.valuation import Valuation, value_assets
from ...curing.steps import Cures
from ...design.changes import Changes, applied
from ...design.plant_sizes import has_rules
from ...design.station_prices import price_pumps
from ...design.verification import Assessment, Verifier
from ...hydraulics.fires import KEPT
from ...hydraulics.project import KW_PER_M3S_M, Floats
from ...land.site import Site
from ...limits.checks import misses
from ...limits.limits import Miss
from ...limits.proof import ON_THE_MODEL, limited
from ...network.origin import origin, unused_name
from ...network.tariff import pump_prices_per_kwh
from ...search.deadline import TimedMonitor
from ...search.monitor import Monitor
from ...search.workers import Job, Workers
from ...segments.cut_out import CutOut, Recording
from ...segments.segments import Partition, Segment
from ...spec.problems import InputError, problem
from .design_basis import siting_basis
from .failed_evaluation import lost_design
from .repair import DesignRepair
from .resizer import Resizer, refill_factor
from .solver import DirectSolver
from .solver_inputs import Delivery, NewInletsProblem, ResizingProblem, SiteDesign, SitingBasis
from .solver_models import as_changes, efficiency_of, new_inlets_problem, resizing_problem
from .storage import size_storage
from .targets import STEERED
from .yields import within_yields
from .zone import HeldSupply, blocked_sites, fed_zone, held_supply, without_tanks

_LEAST_ADDED_SHARE = 0.25  # of the storage that a segment needs: the least worth building
_KEPT_SHARE = 0.5  # of an added tank, which the old ones' swing is taken to leave in it
_SUCTION_SLACK_M = 1.0  # old pumps downstream do with this much less than they had
_SAME_M = 0.01
_OF_CUTTING = ("epanet_warning", "tank_unbalanced")  # cutting a segment out can cause these


@dataclass(frozen=True)
class WholeNetwork:
    """The whole network, and what has been decided for it so far."""

    context: Context
    recording: Recording
    partition: Partition
    incurable: frozenset[Miss] = frozenset()  # of the misses that it came with
    # Of the links into the segments that are designed: their flows by step, and the new pumps.
    flows_m3s: dict[str, Floats] = field(default_factory=dict)
    new_pumps: set[str] = field(default_factory=set)
    cures: Cures | None = None  # of a built network's low pressures, by pipes alone

    @property
    def workers(self) -> Workers:
        return self.context.workers

    @property
    def is_proved(self) -> bool:
        """Whether its designs are equipped, and held to more than their day."""
        return self.context.study.standard.asks_anything or has_rules(self.context.study)

    @property
    def keeps_pumps(self) -> bool:
        """Whether the old pumps must stay. One that came with no rating is not yet bought."""
        study, wn = self.context.study, self.context.network
        is_bought = study.pumps.existing or not origin(wn).reading.has_unsized_pump
        return bool(is_bought) and study.existing("pumps") == "keep"

    @property
    def keeps_tanks(self) -> bool:
        return self.context.study.existing("tank") == "keep"

    @cached_property
    def free_pipes(self) -> frozenset[str]:
        """The pipes whose size is chosen."""
        links = {link for s in self.partition.segments if not s.is_excluded for link in s.links}
        pipes = links.intersection(self.context.network.pipe_name_list)
        return frozenset(pipes - self.context.restrictions.kept_pipes)

    @cached_property
    def verifier(self) -> Verifier:
        return self.accepting(self.incurable)

    def accepting(self, incurable: Iterable[Miss]) -> Verifier:
        """The verifier of plans that cannot cure those misses. Any free pipe may be sized."""
        verifier = self.context.verifier(incurable).sizing(self.free_pipes)
        if not self.sizes_only_what_it_lays:
            return verifier
        steep = {("headloss_high", name, ""): np.inf for name in self.free_pipes}
        limits = replace(verifier.limits, existing={**verifier.limits.existing, **steep})
        return replace(verifier, limits=limits)

    @property
    def sizes_only_what_it_lays(self) -> bool:
        """Whether the rule for headloss leaves alone the pipes that are in the ground."""
        return self.context.limits.is_built and not self.context.limits.is_headloss_general

    @cached_property
    def baseline(self) -> Assessment:
        """The network as it is, under the limits of its designs."""
        return self.verifier.judge(self.context.baseline)

    @cached_property
    def unsteered(self) -> list[str]:
        """The limits that are on, and that only a design's full proof shows."""
        return limited(self.context.limits, ON_THE_MODEL, skip=STEERED)

    @cached_property
    def quiet_highest_m(self) -> dict[str, float]:
        """The highest pressure of each junction in a quiet week as it is, if that is proved."""
        if not (self.context.study.standard.weeks and "pressure_high" in self.context.limits):
            return {}
        return self.context.service.run("quiet").worst("pressure_high")

    @cached_property
    def customers(self) -> frozenset[str]:
        return frozenset(compress(self.baseline.run.junction_ids, self.baseline.run.has_demand))


@dataclass(frozen=True)
class SegmentOption:
    """A design of a segment, verified alone."""

    action: str  # a key of spec.messages.ACTIONS
    design: Assessment
    cost: Cost  # with the water that it drains made good, and the energy that it passes on
    flows_m3s: dict[str, Floats]  # of its inlets, by step

    @property
    def score(self) -> tuple[float, float]:
        return self.design.score[0], self.cost.tae


@dataclass(frozen=True)
class SupplyScheme:
    """A way to supply a segment, by its old pumps or by new inlets, with its solver."""

    job: Job
    inputs: NewInletsProblem | ResizingProblem
    verifier: Verifier
    repair: DesignRepair
    base: Changes

    @property
    def keeps_pumps(self) -> bool:
        return isinstance(self.inputs, ResizingProblem)

    @property
    def least_tae(self) -> float:
        """A bound on its `designs`: what stands, with energy for nothing. Their pipes only grow."""
        basis = self.inputs.basis
        if basis.deliveries or any(basis.spared):  # it may then save energy outside the segment
            return -np.inf
        costs, as_built = basis.pipe_sizes.costs, basis.pipe_sizes.as_built
        is_narrower = np.arange(costs.shape[1]) < as_built[:, None]
        cheapest = np.where(is_narrower, np.inf, costs).argmin(axis=1).astype(as_built.dtype)
        return basis.cost(cheapest, None, energy_per_day=0.0, kwh_per_day=0.0).tae

    def designs(
        self, sites: Sequence[Site], monitor: TimedMonitor, *, every_fire: bool = False
    ) -> Generator[SiteDesign, None, None]:
        """The designs at these sites, in order, until the monitor stops."""
        basis = self.inputs.basis
        # A cluster's machines have other clocks. They are only not waited for.
        ends_s = np.inf if basis.prices.study.search.scheduler else monitor.ends_s
        items = [(site, basis.pipe_sizes.as_built, np.inf, every_fire, ends_s) for site in sites]
        with closing(self.job.submit("timed", items, monitor, lost_design)) as designs:
            for design in designs:
                if design is not None:
                    yield design
                elif monitor.stopped:
                    return

    def changes(self, design: SiteDesign) -> Changes:
        """What the design does, once it has been put to every fire."""
        if design.is_sampled:
            design = self.job.local.design(design.site, design.sizes)
            if design.cost is None:
                raise InputError([problem("unsolvable", time="0:00", detail="in a fire")])
        return as_changes(self.verifier.network, self.inputs, design, self.base)

    def proof(self, design: SiteDesign) -> Assessment:
        """The design, verified as it stands."""
        return self.verifier.verify(self.changes(design))


class SegmentModel(ExitStack):
    """A segment cut out of the network. Its solvers close with it."""

    def __init__(
        self, whole: WholeNetwork, segment: Segment, monitor: Monitor, demand_factor: float = 1.0
    ) -> None:
        super().__init__()
        self.whole, self.segment, self._monitor = whole, segment, monitor
        self._demand_factor = demand_factor
        wn, segments = whole.verifier.network, whole.partition.segments
        self._label = f"_{segments.index(segment) + 1}" if len(segments) > 1 else ""
        self.tank_id, self._riser = self.unused("TANK"), self.unused("RISER")
        self.tanks = [name for name in wn.tank_name_list if name in segment.nodes]
        self._is_whole = len(segment.nodes) == wn.num_nodes
        is_same = self._is_whole and demand_factor == 1  # then a copy would only take memory
        self._cut = CutOut(segment, wn, {}, {}) if is_same else self._cut_out({})
        self._verifier, self.as_is = self._as_it_is()
        run, edges_s = self.as_is.run, whole.recording.edges_s
        self.demand_m3s = run.period_means(run.outflow_m3s.clip(0).sum(axis=1), edges_s)
        supply, mean_m3s = (
            held_supply(whole.recording, segment, self._label),
            self.demand_m3s.mean(),
        )
        self.supply = supply and within_yields(supply, wn, whole.verifier.limits, segment, mean_m3s)
        self._deliveries = tuple(self._to_new_pumps())

    @property
    def needs_too_tall_a_tower(self) -> bool:
        """Whether at every junction, a tank beside the old ones would stand higher than it may."""
        run, tank = self.as_is.run, self.whole.context.study.tank
        is_own = np.isin(run.junction_ids, list(self.segment.nodes))
        return bool((run.pressure_m.min(axis=0)[is_own] - tank.depth_m > tank.max_tower_m).all())

    def unused(self, word: str) -> str:
        wn = self.whole.verifier.network
        return unused_name(word + self._label, {*wn.node_name_list, *wn.link_name_list})

    def _cut_out(self, flows_m3s: dict[str, Floats]) -> CutOut:
        cut = self.whole.recording.cut_out(self.segment, self.whole.flows_m3s | flows_m3s)
        cut.model.options.hydraulic.demand_multiplier *= self._demand_factor
        return cut

    def _as_it_is(self) -> tuple[Verifier, Assessment]:
        """The segment's verifier and baseline. It is not blamed for what cutting it out does."""
        whole, of_whole = self.whole, self.whole.verifier
        if len(whole.partition.segments) == 1 and self._demand_factor == 1:
            return of_whole, self.whole.baseline
        edges = frozenset(self._cut.model.junction_name_list) - self.whole.customers
        edges |= self._cut.suctions.keys() - set(of_whole.network.reservoir_name_list)
        verifier = replace(
            of_whole, network=self._cut.model, limits=replace(of_whole.limits, edges=edges)
        )
        as_is = verifier.verify(Changes(), other_runs=False)
        loadings = whole.recording.loadings_alone(
            of_whole.limits.loadings, as_is.run, self._demand_factor
        )
        verifier = replace(verifier, limits=replace(verifier.limits, loadings=loadings))
        as_is, existing = verifier.judge(as_is), dict(of_whole.limits.existing)
        missed_in_whole = misses(whole.baseline.problems)
        for check in as_is.checks:
            for name, value in compress(zip(check.ids, check.worst, strict=True), check.is_missed):
                # Water's quality at a suction is not recorded, so only the whole can judge that.
                is_of_cut = check.code not in STEERED and (check.code, name) not in missed_in_whole
                is_of_cut |= check.case == KEPT  # in the whole, a fire draws on its neighbours too
                key = check.code, name, check.case
                if key[:2] in of_whole.limits.accepted or check.code in _OF_CUTTING or is_of_cut:
                    existing[key] = np.inf if existing.get(key) == np.inf else float(value)
        verifier = replace(verifier, limits=replace(verifier.limits, existing=existing))
        return verifier, verifier.judge(as_is)

    def _to_new_pumps(self) -> Iterable[Delivery]:
        for name, (node, flow_m3s) in self._cut.draws.items():
            if name in self.whole.new_pumps and node in self._cut.model.junction_name_list:
                yield self._delivery(name, flow_m3s * self._demand_factor)

    def _delivery(self, pump: str, flow_m3s: Floats) -> Delivery:
        recording, link = self.whole.recording, self.whole.recording.wn.get_link(pump)
        efficiency = max(efficiency_of(recording.wn, link).percent) / 100
        return Delivery(
            link.start_node_name,
            np.append(recording.head_m(link.start_node_name), 0.0),
            KW_PER_M3S_M * np.append(flow_m3s, 0.0) / efficiency,
            pump_prices_per_kwh(recording.wn, pump, recording.edges_s),
        )

    def at_recorded_suctions(self, basis: SitingBasis, supply: HeldSupply) -> SitingBasis:
        """The basis with new pumps, sized for the lowest suction, billed at the recorded one."""
        recording, cost, kwh = self.whole.recording, 0.0, 0.0
        run, wn = self.as_is.run, recording.wn
        # A suction that is above the head that the customers need spares no more.
        served_m = (wn.get_node(n).elevation for n in self.segment.nodes & self.whole.customers)
        needed_m = max(served_m, default=np.inf) + basis.limits["pressure_low"]
        mean_m3s = np.full(len(self.demand_m3s), max(0.0, run.daily_mean(run.outflow_m3s).sum()))
        for name in supply.shares.keys() & set(run.pump_ids):
            each = self._delivery(name, supply.shares[name] * mean_m3s)
            if each.node in self._cut.suctions:
                spared_m = np.minimum(each.head_m, needed_m) - recording.lowest_head_m(each.node)
                power_kw = each.kw_per_m * spared_m.clip(0)
                cost += 24 * float((power_kw * each.price_per_kwh)[:-1].mean())
                kwh += 24 * float(power_kw[:-1].mean())
        return replace(basis, spared=(cost, kwh))

    def least_energy_per_day(self, mean_m3s: float) -> float:
        """What new pumps must at least pay a day, to fill the old tanks with that mean flow."""
        recording, cost = self.whole.recording, 0.0
        if self.supply is None or self.segment.boosters:
            return cost
        floor_m = min(recording.wn.get_node(name).elevation for name in self.tanks)
        for name, share in self.supply.shares.items():
            each = self._delivery(name, np.full(len(self.demand_m3s), share * mean_m3s))
            outlet = recording.wn.get_link(name).end_node_name
            lift_m = min(floor_m, recording.lowest_head_m(outlet)) - each.head_m.max()
            cost += 24 * each.kw_per_m[0] * max(0.0, lift_m) * each.price_per_kwh.min()
        return float(cost)

    def _relied_on_m(self, cut: CutOut) -> dict[str, float]:
        """The least heads where water crosses by links that stay as they are."""
        whole = self.whole
        return {
            node: whole.recording.lowest_head_m(node) - _SAME_M
            for name, (node, flow_m3s) in cut.draws.items()
            if name not in whole.new_pumps and flow_m3s.any()
        }

    def _basis(
        self,
        verifier: Verifier,
        wn: WaterNetworkModel,
        standing: Valuation,
        least_heads_m: dict[str, float],
    ) -> SitingBasis:
        own = verifier.sizing(verifier.limits.sized & self.segment.links)
        basis = siting_basis(own, wn, self.as_is.run, self._riser)
        capital = {
            kind: sum(getattr(standing, kind).values()) for kind in ("valves", "tanks", "pumps")
        }
        return replace(
            basis,
            quiet_highest_m=self.whole.quiet_highest_m,
            has_old_standby=self.whole.keeps_pumps and not verifier.prices.prices_existing_assets,
            least_heads_m=least_heads_m,
            deliveries=self._deliveries,
            standing=capital,
        )

    def _repair(self, verifier: Verifier, least_heads_m: dict[str, float]) -> DesignRepair:
        budget = self.whole.context.budget
        return DesignRepair(verifier, [self.segment], least_heads_m, self._monitor, budget)

    def with_old_pumps(self) -> SupplyScheme:
        wn, run = self._verifier.network, self.as_is.run
        least_heads_m = {
            node: min(head_m, run.head_m[:, run.node_ids.index(node)].min()) - _SUCTION_SLACK_M
            for node, head_m in self._relied_on_m(self._cut).items()
        }
        basis = self._basis(self._verifier, wn, self.as_is.assets, least_heads_m)
        needed = size_storage(self.demand_m3s, basis.step_s, basis.reserve, basis.sizes)
        needed_m3 = needed.volume_m3 if needed else 0.0
        tanks = map(wn.get_node, self.tanks)
        held_m3 = sum(t.get_volume(t.max_level) - t.get_volume(t.min_level) for t in tanks)
        volume_m3 = max(needed_m3 - held_m3, _LEAST_ADDED_SHARE * needed_m3, 1.0)
        kept = self._verifier.restrictions
        if kept.outage_hours or kept.fire_m3:  # the study asks that the zone always holds these
            lowest_m3 = run.tank_volume_m3.sum(axis=1).min()
            short_m3 = basis.reserve.volume_m3(float(self.demand_m3s.mean())) - lowest_m3
            volume_m3 = max(volume_m3, short_m3 / _KEPT_SHARE)
        for zone in self.whole.context.prover.reserved if basis.prices.study.tank.zones else ():
            if not zone.head.isdisjoint(self.segment.nodes):
                volume_m3 = max(volume_m3, zone.shortfall_m3 / _KEPT_SHARE)
        inputs = resizing_problem(wn, basis, self.tank_id, float(volume_m3))
        job = self.enter_context(Job(self.whole.workers, Resizer, inputs))
        return SupplyScheme(
            job, inputs, self._verifier, self._repair(self._verifier, least_heads_m), Changes()
        )

    def for_new_inlets(self, supply: HeldSupply) -> tuple[Verifier, DesignRepair, dict[str, float]]:
        """The verifier, repair and least heads with suctions at their lowest and no bypass."""
        none: Floats = np.zeros(len(self.demand_m3s))
        cut = self._cut if self._is_whole else self._cut_out(dict.fromkeys(supply.dry_links, none))
        for name in cut.suctions:
            reservoir = cut.model.get_node(name)
            reservoir.head_pattern_name = None
            reservoir.base_head = self.whole.recording.lowest_head_m(name)
        verifier, least_heads_m = replace(self._verifier, network=cut.model), self._relied_on_m(cut)
        return verifier, self._repair(verifier, least_heads_m), least_heads_m

    def with_new_inlets(self) -> SupplyScheme | None:
        """The scheme with new inlets and no old tanks. None if they cannot hold the water."""
        if self.supply is None:
            return None
        supply, run = self.supply, self.as_is.run
        verifier, repair, least_heads_m = self.for_new_inlets(supply)
        base = without_tanks(self.whole.recording, self.segment, supply)
        wn = applied(verifier.network, base, [])
        zone = fed_zone(wn, list(supply.shares))
        if zone.has_other_heads:
            return None
        pumps = price_pumps(wn, run, verifier.prices, base.new_links)
        assets = value_assets(wn, verifier.prices, pumps, base.new_links)
        others = {name: cost for name, cost in assets.pumps.items() if name not in supply.shares}
        basis = self._basis(verifier, wn, replace(assets, pumps=others), least_heads_m)
        basis = self.at_recorded_suctions(basis, supply)
        inputs = new_inlets_problem(wn, basis, supply.shares, zone, self.tank_id)
        if (zone.behind_valves or inputs.boosters) and not zone.has_bypass:
            inputs = replace(inputs, blocked=self._blocked(wn, inputs))
        job = self.enter_context(Job(self.whole.workers, DirectSolver, inputs))
        return SupplyScheme(job, inputs, verifier, repair, base)

    def _blocked(self, wn: WaterNetworkModel, inputs: NewInletsProblem) -> frozenset[str]:
        """The sites that cannot work, by what is drawn as it is, emitters and all."""
        run = self.as_is.run
        rows = run.times_s.searchsorted(self.whole.recording.edges_s[:-1])
        pairs = zip(run.junction_ids, run.outflow_m3s[rows].T, strict=True)
        drawn_m3s = {name: flow_m3s for name, flow_m3s in pairs if name in inputs.lifted}
        mean_m3s = max(self.demand_m3s.mean(), inputs.demand_m3s.mean())
        return blocked_sites(wn, drawn_m3s, [mean_m3s * each for each in inputs.shapes])

    def option(self, design: Assessment, basis: SitingBasis) -> SegmentOption:
        run, changes, edges_s = design.run, design.changes, self.whole.recording.edges_s
        index = {name: i for i, name in enumerate(run.node_ids)}
        passed_on, kwh_passed_on = basis.passed_on(
            run.head_m[np.searchsorted(run.times_s, edges_s)], index
        )
        is_held = bool(changes.pumps or changes.valves)
        refilled = 1.0 if is_held else refill_factor(run)
        energy = run.bill.cost_per_day * refilled + passed_on
        assets = design.assets
        if self.whole.is_proved:  # so that it is compared at the price that it will have
            stations = {
                pump.id: basis.station(
                    pump.duty_flow_m3s, pump.duty_head_m, fills_tank=bool(run.tank_ids)
                )
                for pump in changes.pumps
            }
            assets = replace(assets, pumps={**assets.pumps, **stations})
        cost = assets.yearly(basis.prices, energy, run.bill.kwh_per_day * refilled + kwh_passed_on)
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
        return SegmentOption(
            action_of(changes, has_tanks=bool(self.tanks)), design, cost, flows_m3s
        )


def action_of(changes: Changes, *, has_tanks: bool) -> str:
    if changes.tanks:
        return "replace" if changes.retired_tanks else "add" if has_tanks else "tank"
    if changes.tank_diameters_m:
        return "enlarge"
    if changes.pumps:
        return "keep" if has_tanks else "no_tank"
    return "pipes" if changes.diameters_m else "as_is"
