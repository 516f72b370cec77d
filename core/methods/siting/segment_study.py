"""Everything that can be done with one segment: each option designed, refined and verified."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import product
from math import inf
from operator import call, is_
from typing import Any

from numpy.typing import NDArray

from ...design.changes import Changes, NewPump
from ...design.verification import Assessment
from ...hydraulics.threads import side_by_side, thread_count
from ...land.plots import Land
from ...limits.checks import excess, shortfall
from ...search.deadline import TimedMonitor
from ...search.monitor import Budget
from ...spec.problems import InputError, Problem, problem
from ...spec.shared_settings import SCREENED_FROM_JUNCTIONS
from .candidates import candidate_rows, first_map, idle_rows
from .land.exploring import LandExplorer
from .old_tanks import for_short_hours
from .pumping_hours import allowed_shape
from .rank_sensitivity import break_even_price, near_best
from .ranking import SiteRanking, cheapest_tae
from .repair import is_steered
from .segment_model import SegmentModel, SegmentOption, SupplyScheme
from .sharing import shared_storage
from .solver_inputs import SiteDesign
from .solver_models import efficiency_of

_MOST_VERIFIED = 12  # designs of one kind, before giving up on finding one that holds
_MOST_PROVED = 100  # where they miss only limits that no solver steers by
_LEAST_SCREENED = 150  # sites in a segment: of fewer, screening would spare too few
# Shares of the time that is left, each of which is for one step
_PLAIN_SHARE, _RANKING_SHARE, _RANKING_SHARE_IF_REFINED, _JUNCTIONS_SHARE = 0.3, 0.8, 0.5, 0.8
_CLOSING_SHARE = 0.35  # the most that refining leaves, to verify and to rank at other demands
_CLOSING_RANKINGS = 2.5  # that take this many times as long as the ranking
_OTHER_RANKS = (2, 6, 15)
_FIRST_LIFT_M = 30.0
_GRADIENTS_M_PER_KM = (10.0, 3.0, 1.0, 0.3, 0.1)
# The misses that pipes which lose less may cure.
_OF_NARROW_PIPES = ("pressure_low", "pressure_high", "swing_high", "site_unsolved")


@dataclass(frozen=True)
class WantedSites:
    """The sites that the study asks for."""

    land: Land
    explorer: LandExplorer | None  # None if it names junctions only
    ids: frozenset[str] | None  # None: all


@dataclass
class SegmentFindings:
    """What was found for one segment."""

    options: list[SegmentOption]  # the best first; none if the segment is left alone
    rows: list[dict[str, Any]]  # of the candidates table
    problems: list[Problem] = field(default_factory=list)
    break_even: Problem | None = None
    # By the id of each site at which a tank cannot work, the nearest to it first: why.
    reasons: dict[str, Problem] = field(default_factory=dict)
    has_failed: bool = False
    # Of a built network: tanks at lesser sites, to show if the best fails its proof.
    other_tanks: list[SegmentOption] = field(default_factory=list)


def _without_new_tank(scheme: SupplyScheme, monitor: TimedMonitor) -> SiteDesign:
    """The design with no new tank. Where growing paths falls short, all pipes lose little."""
    pipe_sizes = scheme.inputs.basis.pipe_sizes
    untried = SiteDesign(None, pipe_sizes.as_built, keeps_pumps=scheme.keeps_pumps)

    def design(start: NDArray[Any], gradient: float) -> SiteDesign:
        found: SiteDesign | None = scheme.job.local.timed(
            None, start, gradient, True, monitor.ends_s
        )
        if found is None:
            monitor.cut_short()
        return found or untried

    best = design(pipe_sizes.as_built, inf)
    # Pipes that are mere placeholders cannot be solved, so those come down from the largest.
    start = pipe_sizes.as_built if best.cost else pipe_sizes.counts - 1
    for gradient in _GRADIENTS_M_PER_KM if best.keeps_pumps else ():
        if best.reason is None or best.reason.code not in _OF_NARROW_PIPES:
            break
        best = min(best, design(start, gradient), key=lambda each: each.score)
    return best


def _verified(scheme: SupplyScheme, design: SiteDesign, *, may_repair: bool) -> Assessment | None:
    """The design in the segment's full model. None if EPANET cannot run it."""
    try:
        return (
            scheme.repair.verified(scheme.changes(design)) if may_repair else scheme.proof(design)
        )
    except InputError:
        return None


def _disqualify(
    sited: dict[str, SiteDesign], design: SiteDesign, reason: Problem, distance: float
) -> None:
    """Gives a site the reason why it fails, if this is its design in the ranking."""
    if design.site and design.reason is None and sited[design.site.id] is design:
        sited[design.site.id] = replace(design, reason=reason, shortfall=distance)


class SegmentStudy:
    """The ranking of one segment's sites, and its best design for each action."""

    def __init__(self, alone: SegmentModel, wanted: WantedSites, monitor: TimedMonitor) -> None:
        self._alone, self._wanted, self._monitor = alone, wanted, monitor
        self._study = study = alone.whole.verifier.prices.study
        self._problems: list[Problem] = []
        self._old = alone.with_old_pumps()
        self._has_demand = bool(alone.demand_m3s.any())
        wn = alone.whole.verifier.network
        self._junctions = [name for name in wn.junction_name_list if name in alone.segment.nodes]
        is_large = wn.num_junctions >= SCREENED_FROM_JUNCTIONS and not study.search.exhaustive
        self._is_screened = is_large and len(self._junctions) >= _LEAST_SCREENED
        has_customers = not alone.segment.nodes.isdisjoint(alone.whole.customers)
        # Where none can be added, the best tank to show is one in place of the old.
        is_shown = alone.whole.context.limits.is_built and "tank.existing" not in study.given
        is_shown = is_shown and alone.needs_too_tall_a_tower
        may_retire = has_customers and (is_shown or not alone.whole.keeps_tanks)
        self._new = None
        if self._has_demand and (may_retire or not alone.tanks):
            self._new = alone.with_new_inlets()
            if self._new is None and alone.tanks and not alone.whole.keeps_tanks:
                self._problems.append(problem("tank_kept", alone.segment.id, "segments"))
        self._may_keep = not (self._new and alone.tanks and study.existing("tank") == "replace")
        # Beside pumps that stay, a new one comes only with a new tank, or to meet a limit.
        self._may_renew = not (alone.whole.keeps_pumps and alone.as_is.feasible)

    def run(self, budget: Budget, refining_share: float) -> SegmentFindings:
        """The findings. `refining_share` is of the budget that is left after siting."""
        alone, study = self._alone, self._study
        monitor, started_s = self._monitor, time.monotonic()
        plain = [_without_new_tank(s, monitor.within(_PLAIN_SHARE)) for s in self._plain_schemes()]
        share = _RANKING_SHARE_IF_REFINED if refining_share else _RANKING_SHARE
        plain_tae = inf if study.tank.required else cheapest_tae(plain)
        ranking = self._rank(budget, monitor.within(share), plain_tae)
        options = [alone.option(alone.as_is, self._old.inputs.basis)]
        if alone.whole.context.monitor.listener and ranking.best:
            rows = candidate_rows(alone, options[0].cost, ranking.in_order, self._scheme_of, {}, {})
            monitor.report("siting", 1.0, None, first_map(alone.whole, rows))
        if alone.whole.unsteered and refining_share:
            self._prove_leaders(ranking)
        closing_s = _CLOSING_RANKINGS * (time.monotonic() - started_s)
        keep_s = min(closing_s, _CLOSING_SHARE * monitor.left_s)
        refined = self._refine(ranking, plain, budget, refining_share, keep_s)
        self._monitor.report("verifying")
        designs, early = [*plain, *ranking.designed, *refined], ranking.in_order
        steps: list[Callable[[], Any]] = [partial(self._best_of_each_kind, designs, ranking.best)]
        # Verifying leaves the workers idle. On the design day alone, it seldom changes the ranking.
        has_time = monitor.left_s > _CLOSING_RANKINGS * (time.monotonic() - started_s)
        if has_time and self._is_screened and thread_count() > 1 and not alone.whole.is_proved:
            steps.append(partial(near_best, alone, early, monitor))
        verified, *early_shares = side_by_side(call, steps)
        options += verified
        options += self._with_same_tanks(options)
        if study.tank.count > 1 and self._new and not monitor.is_late:
            options = shared_storage(
                alone, self._new, options, ranking.best.values(), self._problems, monitor
            )
        best: dict[str, SegmentOption] = {}
        for option in sorted(options, key=lambda each: each.score):
            best.setdefault(option.action, option)
        sited = ranking.in_order
        refined_tae = {d.site.id: d.score[1] for d in refined if d.site and d.reason is None}
        is_same = early_shares and all(map(is_, early, sited))
        shares = early_shares[0] if is_same else near_best(alone, sited, monitor)
        rows = candidate_rows(
            alone, best["as_is"].cost, sited, self._scheme_of, refined_tae, shares
        )
        if not self._has_demand:
            rows = idle_rows(alone.whole, alone.segment, self._wanted.ids, "site_left_alone")
        reasons = {each.site.id: each.reason for each in sited if each.site and each.reason}
        even = break_even_price(alone, list(best.values()))
        found = SegmentFindings(list(best.values()), rows, self._problems, even, reasons)
        return replace(found, other_tanks=self._other_tanks(sited))

    def _other_tanks(self, sited: list[SiteDesign]) -> list[SegmentOption]:
        """Some from further down the ranking, as neighbours tend to fail alike."""
        if not self._alone.whole.context.limits.is_built:
            return []
        sound = [each for each in sited if each.cost and not (each.reason or each.is_estimated)]
        others = (sound[rank] for rank in _OTHER_RANKS if rank < len(sound))
        return [
            self._alone.option(proof, self._scheme_of(each).inputs.basis)
            for each in others
            if not self._monitor.is_late
            and (proof := _verified(self._scheme_of(each), each, may_repair=False))
        ]

    def _scheme_of(self, design: SiteDesign) -> SupplyScheme:
        return self._old if design.keeps_pumps or self._new is None else self._new

    def _plain_schemes(self) -> Iterator[SupplyScheme]:
        """The schemes that need no new tank. No storage is retired with none in its place."""
        yield self._old
        if self._new and self._may_renew and not (self._alone.tanks or self._new.base.valves):
            yield self._new

    def _rank(self, budget: Budget, monitor: TimedMonitor, plain_tae: float) -> SiteRanking:
        alone, wanted = self._alone, self._wanted
        schemes = [self._new] if self._new else []
        schemes += [self._old] if not schemes or (alone.tanks and self._may_keep) else []
        ranking = SiteRanking(schemes, budget, monitor, plain_tae)
        if not self._has_demand:
            return ranking
        is_any = wanted.ids is None or wanted.explorer is not None
        names = [name for name in self._junctions if is_any or name in (wanted.ids or ())]
        self._monitor.report("siting")
        screening = is_any and self._is_screened
        sites = [wanted.land.at_junction(name) for name in names]
        ranking.try_junctions(sites, wanted.land, _JUNCTIONS_SHARE, screening=screening)
        if wanted.explorer is not None and not monitor.is_cancelled:
            baseline = alone.whole.context.prove(alone.whole.baseline, ())
            own = baseline.cost_of(
                self._old.inputs.basis.prices, alone.segment.nodes, alone.segment.links
            )
            rest = baseline.cost.tae - own.tae
            ranking.try_other_places(wanted.explorer, alone.segment.id, rest)
        if wanted.ids is not None:
            ranking.keep_only(wanted.ids, wanted.land)
        ranking.put_leaders_to_every_fire()
        return ranking

    def _prove_leaders(self, ranking: SiteRanking) -> None:
        """Goes down the ranking until enough sites hold, so that the search starts from those."""
        held: set[str] = set()
        while len(held) < self._study.search.sites and not self._monitor.stopped:
            rest = [
                d for d in ranking.designed if d.site and d.site.id not in held and not d.reason
            ]
            options = self._best_verified(rest, ranking.best)
            if not (options and options[0].design.feasible):
                return
            held.add(options[0].design.changes.tanks[-1].site)

    def _refine(
        self,
        ranking: SiteRanking,
        plain: list[SiteDesign],
        budget: Budget,
        share: float,
        keep_s: float,
    ) -> list[SiteDesign]:
        study = self._study
        if not share or self._monitor.stopped:
            return []
        if budget.spent >= 1:
            budget.cut_short()
            return []
        sited = [each for each in ranking.designed if each.shortfall < inf]
        is_slow = self._old.inputs.basis.has_many_fires and "search.sites" not in study.given
        best = sorted(sited, key=lambda each: each.score)[: 1 if is_slow else study.search.sites]
        rivals = [] if study.tank.required and best else plain
        # With no tank, a pump that is made to measure is the rival, unless the old one is free.
        if len(rivals) > 1 and (
            self._old.inputs.basis.prices.prices_existing_assets or self._alone.as_is.feasible
        ):
            # With a standby, drives and a fire to rate it for, it may be dearer than the old.
            is_dearer = self._alone.whole.is_proved and rivals[0].score < rivals[1].score
            rivals = rivals[:1] if is_dearer else rivals[1:]
        schemes = [(self._scheme_of(each), each) for each in (*best, *rivals) if each.cost]
        if not schemes:
            return []
        from .refining import SearchStart, refine  # pymoo takes a while to import

        self._alone.whole.workers.start()
        starts = [
            SearchStart(scheme.job, scheme.inputs.basis, each, scheme.proof)
            for scheme, each in schemes
        ]
        with budget.spending(share, keep_s) as part:
            return refine(starts, part, self._monitor)

    def _best_of_each_kind(
        self, designs: list[SiteDesign], sited: dict[str, SiteDesign]
    ) -> list[SegmentOption]:
        """With the old pumps and with new ones, and with a new tank and with none."""
        options = []
        for kind in product((True, False), (False, True)):
            own = [d for d in designs if (d.keeps_pumps, bool(d.site)) == kind]
            options += self._best_verified(own, sited)
        return options

    def _best_verified(
        self, designs: Iterable[SiteDesign], sited: dict[str, SiteDesign]
    ) -> list[SegmentOption]:
        """The cheapest that holds in the segment's full model, or else the nearest.

        A site whose design fails there loses its place in `sited`, and gets the reason.
        """
        tried, failures = list[SegmentOption](), 0
        solved = (each for each in designs if each.cost and each.shortfall < inf)
        for number, design in enumerate(sorted(solved, key=lambda d: d.score)):
            if failures == _MOST_VERIFIED or (tried and design.reason and number > failures):
                break
            # With no time left, only the first is verified that needs no new design.
            if (tried or failures or design.is_sampled) and self._monitor.is_late:
                continue
            if number >= _MOST_PROVED or (number >= _MOST_VERIFIED and self._monitor.stopped):
                _disqualify(sited, design, problem("site_unproved"), inf)
                continue
            scheme = self._scheme_of(design)
            if (
                proof := _verified(scheme, design, may_repair=not design.reason and failures < 2)
            ) is None:
                node = design.site.node if design.site else ""
                _disqualify(sited, design, problem("site_unsolved", node), inf)
                failures += 1
                continue
            tried.append(self._alone.option(proof, scheme.inputs.basis))
            if proof.feasible or design.reason is not None:
                break
            _disqualify(sited, design, max(proof.violations, key=excess), shortfall(proof.problems))
            failures += is_steered(proof)
        return sorted(tried, key=lambda each: each.score)[:1]

    def _with_same_tanks(self, others: list[SegmentOption]) -> list[SegmentOption]:
        """The option of new pumps on the old tanks, one of which grows if they hold too little."""
        alone, supply, basis = self._alone, self._alone.supply, self._old.inputs.basis
        may_keep = self._may_keep or all(each.action != "replace" for each in others)
        may_keep &= self._may_renew
        if not (alone.tanks and supply and self._has_demand and may_keep) or supply.changes.valves:
            return []
        run, prices = alone.as_is.run, basis.prices
        mean_m3s = float(run.daily_mean(run.outflow_m3s).sum())
        if mean_m3s <= 0 or self._monitor.stopped:
            return []
        kept = min(
            (each for each in others if not each.design.changes.pumps), key=lambda o: o.score
        )
        pumps = sum(prices.station(share * mean_m3s, 0) for share in supply.shares.values())
        least = prices.yearly(
            pipes=min(each.cost.pipes for each in others),
            valves=0.0,
            tanks=others[0].cost.tanks,
            pumps=pumps,
            energy_per_day=alone.least_energy_per_day(mean_m3s) if self._is_screened else 0.0,
        )
        if min(each.score for each in others) < (0, least.tae):
            return []  # it is dearer than another, even if its pipes lose no head
        verifier, repair, _ = alone.for_new_inlets(supply)
        wn = verifier.network
        shape = allowed_shape(wn, basis.limits, supply.shares)
        new = tuple(
            NewPump(
                name,
                duty_m3s := share * mean_m3s * float(shape.max()),
                _FIRST_LIFT_M,
                tuple((shape / shape.max()).tolist()),
                efficiency_of(wn, wn.get_link(name)).curve(duty_m3s),
                is_steady=bool(shape.all()),
                flows_m3s=tuple(share * mean_m3s * each for each in (*shape, shape[0])),
            )
            for name, share in supply.shares.items()
        )
        pipes = kept.design.changes.diameters_m if prices.prices_existing_assets else {}
        plan = supply.changes | Changes(pipes, basis.roughnesses(pipes), pumps=new)
        if self._study.energy.pumping_hours or self._study.standard.asks_anything:
            plan |= for_short_hours(wn, basis, run, alone.tanks, alone.demand_m3s, shape)
        best = repair.repaired(plan)
        return [alone.option(best, alone.at_recorded_suctions(basis, supply))] if best else []
