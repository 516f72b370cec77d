"""How far a segment's ranking can be trusted: its sites at other prices and other demands."""

from __future__ import annotations

import gc
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from ...costs.prices import Cost
from ...hydraulics.project import EpanetError
from ...land.site import Site
from ...search.deadline import TimedMonitor
from ...spec.problems import InputError, Problem
from .segment_model import SegmentModel, SegmentOption
from .sensitivity import break_even, near_best_shares
from .solver_inputs import SiteDesign, moved_like

_MOST_REDESIGNED = 64  # sites: any that ranks lower moves with the demand as the last of these does
_MOST_OF_SCREENED = 6  # or this would take longer than the ranking did
_HEAVY_JUNCTIONS = 5000  # a model then takes tens of megabytes


def near_best(
    alone: SegmentModel, sited: Sequence[SiteDesign], monitor: TimedMonitor
) -> dict[str, float]:
    """The share of the rankings in which each site is near the best. `sited` is in order.

    It is empty if there is no time to design even the best site at the other demands.
    """
    prices = alone.whole.verifier.prices
    workable = {d.site.id: d for d in sited if d.site and d.cost and d.reason is None}
    if not (workable and prices.study.sensitivity.samples):
        return {}
    costs = {1.0: {name: each.cost for name, each in workable.items() if each.cost}}
    factors = sorted(set(prices.study.sensitivity.demand) - {1.0})
    for number, factor in enumerate(factors):
        if (timed := monitor.within(1 / (len(factors) - number))).stopped:
            return {}
        costs[factor] = {}
        with suppress(InputError, EpanetError):
            costs[factor] = _at_demand(alone, factor, list(workable.values()), timed)
        if not costs[factor] and timed.stopped:
            return {}
        if alone.whole.verifier.network.num_junctions >= _HEAVY_JUNCTIONS:
            gc.collect()  # models refer to themselves, so these would stay to the end of the run
    if monitor.is_cancelled:
        return {}
    per_kwh = prices.co2_per_kwh * prices.bill_days
    return near_best_shares(
        costs, prices, {n: d.kwh_per_day * per_kwh for n, d in workable.items()}
    )


def _at_demand(
    alone: SegmentModel, factor: float, designs: list[SiteDesign], monitor: TimedMonitor
) -> dict[str, Cost]:
    costs: dict[str, Cost] = {}
    count = _MOST_REDESIGNED
    if any(each.is_estimated for each in designs):
        count = _MOST_OF_SCREENED
    first, done = designs[:count], set[Site | None]()
    with SegmentModel(alone.whole, alone.segment, monitor, factor) as other:
        for keeps_pumps in dict.fromkeys(each.keeps_pumps for each in first):
            sites = [each.site for each in first if each.site and each.keeps_pumps == keeps_pumps]
            scheme = other.with_old_pumps() if keeps_pumps else other.with_new_inlets()
            again = list(scheme.designs(sites, monitor)) if scheme else []
            done.update(sites[: len(again) if scheme else None])
            costs |= {d.site.id: d.cost for d in again if d.site and d.cost and d.reason is None}
    moves = [(costs[d.site.id], d.cost) for d in first if d.site and d.cost and d.site.id in costs]
    for each in (each for each in designs if moves and each.site not in done):
        if each.site and each.cost:
            costs[each.site.id] = moved_like(each.cost, *moves[-1])
    return costs


def break_even_price(alone: SegmentModel, options: Sequence[SegmentOption]) -> Problem | None:
    prices, run = alone.whole.verifier.prices, alone.as_is.run
    per_kwh = prices.co2_per_kwh * prices.bill_days
    costs: dict[bool, list[Cost]] = {True: [], False: []}
    for each in (each for each in options if each.design.feasible):
        energy = each.cost.energy - each.design.run.bill.kwh_per_day * per_kwh
        costs[bool(each.design.changes.tanks)].append(replace(each.cost, energy=energy))
    if not run.pump_ids:
        return None
    price = float(run.daily_mean(run.price_per_kwh).mean())
    return break_even(
        alone.segment.id, costs[True], costs[False], price, prices.study.finance.currency
    )
