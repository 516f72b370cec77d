"""Estimates in the form of designs, so that they are ranked, mapped and priced like any other."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from math import inf

import numpy as np

from ...costs.prices import Cost, Prices
from ...hydraulics.limits import shortfall, violation
from ...spec.problems import problem
from .brief import Sited
from .estimates import Estimates
from .site import Response


def estimated_designs(estimates: Estimates) -> Iterator[Sited]:
    """For each site that was not designed. Each takes its tank from the nearest that was."""
    survey, priced = estimates.survey, estimates.priced
    prices, sizes = survey.terms.prices, survey.terms.ladders.as_built
    models = {number: each for number, each in priced.items() if each.response} or priced
    nearest = survey.kriging.nearest(np.array(list(models)))
    kwh_per_day = estimates.of({n: d.kwh_per_day for n, d in priced.items()}).value.clip(0)
    energy = estimates.of({n: d.cost.energy for n, d in priced.items() if d.cost}).value
    for number, site in enumerate(survey.sites):
        like = models[nearest[number]]
        if number in estimates.designs or like.cost is None:
            continue
        parts = (float(each[number]) for each in (estimates.tae.value, estimates.tanks, energy))
        floor_m = float(estimates.floor_m[number])
        design = Sited(
            site,
            sizes,
            cost=_split(prices, like.cost, *parts),
            kwh_per_day=float(kwh_per_day[number]),
            storage=like.storage,
            floor_m=floor_m,
            tower_m=floor_m - site.ground_m,
            keeps_pumps=like.keeps_pumps,
            is_estimated=True,
        )
        yield _judged(
            replace(design, response=_response(estimates, number, design, like)), estimates, number
        )


def _split(prices: Prices, like: Cost, tae: float, tanks: float, energy: float) -> Cost:
    """The pipes take what is left of the TAE, or else the energy gives way."""
    others = {"valves": like.valves, "tanks": tanks, "pumps": like.pumps}
    left = tae - prices.yearly(pipes=0.0, **others, energy_per_day=0.0).tae
    pipes = max(0.0, left - energy) / prices.yearly_share("pipes")
    return prices.yearly(pipes=pipes, **others, energy_per_day=min(energy, left) / prices.bill_days)


def _response(estimates: Estimates, number: int, design: Sited, like: Sited) -> Response | None:
    """That of `like`, at this site's heads. From it the terrain around is estimated."""
    if like.response is None or design.cost is None:
        return None
    was, prices = like.response, estimates.survey.terms.prices
    raised_m = estimates.needed_m.value[number] - was.least_floor_m
    return replace(
        was,
        tae_less_tank=design.cost.tae - prices.yearly_share("tank") * design.cost.tanks,
        head_m=design.floor_m + was.above_floor_m,
        needed_m=was.needed_m + raised_m,
    )


def _judged(design: Sited, estimates: Estimates, number: int) -> Sited:
    if not (estimates.is_too_low[number] or estimates.failure.value[number] >= 0.5):
        return design
    node, needed_m = estimates.survey.sites[number].node, float(estimates.needed_m.value[number])
    tower_m = needed_m - float(estimates.ground_m[number])
    most_m = estimates.survey.terms.prices.study["tank.max_tower_m"]
    if tower_m <= most_m:
        reason = problem("site_unlikely", node, "junctions")
        return replace(design, reason=reason, shortfall=inf, cost=None, response=None)
    reason = violation("tower_high", node, "junctions", tower_m, most_m)
    design = replace(design, floor_m=needed_m, tower_m=tower_m)
    return replace(design, reason=reason, shortfall=shortfall([reason]))
