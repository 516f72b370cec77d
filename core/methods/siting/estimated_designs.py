"""Estimates in the form of designs, so that they are ranked, mapped and priced like any other."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from math import inf

import numpy as np

from ...costs.prices import Cost, Prices
from ...limits.checks import shortfall, violation
from ...spec.problems import problem
from .estimates import Estimates
from .solver_inputs import SiteDesign
from .tank_response import TankResponse


def estimated_designs(estimates: Estimates) -> Iterator[SiteDesign]:
    """A design for each site that has none, with the tank of the nearest that has."""
    survey, priced = estimates.survey, estimates.priced
    prices, sizes = survey.basis.prices, survey.basis.pipe_sizes.as_built
    nearest, responses = survey.kriging.nearest(np.array(list(priced))), _responses(estimates)
    kwh_per_day = estimates.of({n: d.kwh_per_day for n, d in priced.items()}).value.clip(0)
    energy = estimates.of({n: d.cost.energy for n, d in priced.items() if d.cost}).value
    for number, site in enumerate(survey.sites):
        like = priced[nearest[number]]
        if number in estimates.designs or like.cost is None:
            continue
        parts = (float(each[number]) for each in (estimates.tae.value, estimates.tanks, energy))
        floor_m = float(estimates.floor_m[number])
        design = SiteDesign(
            site,
            sizes,
            cost=_split(prices, like.cost, *parts),
            kwh_per_day=float(kwh_per_day[number]),
            storage=like.storage,
            floor_m=floor_m,
            tower_m=floor_m - site.ground_m,
            response=responses.get(number),
            keeps_pumps=like.keeps_pumps,
            is_estimated=True,
        )
        yield _judged(design, estimates, number)


def _split(prices: Prices, like: Cost, tae: float, tanks: float, energy: float) -> Cost:
    """A TAE in parts. The pipes take what is left of it, or else the energy gives way."""
    others = {"valves": like.valves, "tanks": tanks, "pumps": like.pumps}
    left = tae - prices.yearly(pipes=0.0, **others, energy_per_day=0.0).tae
    pipes = max(0.0, left - energy) / prices.yearly_share("pipes")
    return prices.yearly(pipes=pipes, **others, energy_per_day=min(energy, left) / prices.bill_days)


def _responses(estimates: Estimates) -> dict[int, TankResponse]:
    """Each site's response: the nearest design's, at this one's heads and cost."""
    survey, needed_m = estimates.survey, estimates.needed_m.value
    known = {number: each.response for number, each in estimates.priced.items() if each.response}
    if not known:
        return {}
    lowest = {number: each.at_least_floor() for number, each in known.items()}
    figures = np.column_stack([needed_m, survey.figures[:, 1:]])
    tae = survey.kriging.estimate({n: each.tae_less_tank for n, each in lowest.items()}, figures)
    responses = {}
    for number, nearest in enumerate(survey.kriging.nearest(np.array(list(known))).tolist()):
        like = lowest[nearest]
        raised_m = needed_m[number] - like.least_floor_m
        responses[number] = replace(
            like,
            tae_less_tank=float(tae.value[number]),
            head_m=like.head_m + raised_m,
            needed_m=like.needed_m + raised_m,
        )
    return responses


def _judged(design: SiteDesign, estimates: Estimates, number: int) -> SiteDesign:
    if not (estimates.is_too_low[number] or estimates.failure.value[number] >= 0.5):
        return design
    node, needed_m = estimates.survey.sites[number].node, float(estimates.needed_m.value[number])
    tower_m = needed_m - float(estimates.ground_m[number])
    most_m = estimates.survey.basis.prices.study.tank.max_tower_m
    reasons = {each.reason.code for each in estimates.designs.values() if each.reason}
    if not (estimates.is_too_low[number] or (tower_m > most_m and "tower_high" in reasons)):
        reason = problem("site_unlikely", node, "junctions")
        return replace(design, reason=reason, shortfall=inf, cost=None, response=None)
    reason = violation("tower_high", node, tower_m, most_m)
    design = replace(design, floor_m=needed_m, tower_m=tower_m)
    return replace(design, reason=reason, shortfall=shortfall([reason]))
