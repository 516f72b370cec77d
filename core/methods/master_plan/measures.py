"""What a design is measured by, beside its price."""

from __future__ import annotations

from collections.abc import Callable
from math import inf

import numpy as np

from ...costs.prices import Cost
from ...hydraulics.project import Floats
from ...hydraulics.resilience import resilience
from ...spec.methods.master_plan.settings import MAXIMISED
from .rating import Rated, Rater, Served

_AT_M = 1e-3
_UNKNOWN_AGE_H = 1e3  # of a design that misses its limits, which is not worth following


def _satisfaction(rater: Rater, served: Served) -> float:
    """The mean share of demand that is met, as the square root of the share of its pressure."""
    trace, ground_m = served.trace, rater.day.ground_m
    needed_m = np.maximum(served.needs_m - ground_m, 1e-9)
    met = np.sqrt(((trace.heads_m[:, : len(ground_m)] - ground_m) / needed_m).clip(0, 1))
    return float(trace.shares @ met @ served.demands_m3s / served.demands_m3s.sum())


def _fullness(rater: Rater, rated: Rated) -> Floats:
    """By instant of the day and tank: the share of its working depth that holds water."""
    shapes = np.array([rater.day.shape(each) for each in rated.tanks]).reshape(-1, 5)
    floor_m, _, least_m, most_m, _ = shapes.T
    levels_m = rated.runs[-1].trace.heads_m[:, rated.tanks] - floor_m
    return np.asarray((levels_m - least_m) / np.maximum(most_m - least_m, _AT_M))


def _performance(rater: Rater, rated: Rated, *, has_drawdown: bool) -> float:
    """Of Siew, Tanyimboh and Seyoum (2016), equations 4 and 6."""
    terms = [float(np.mean([_satisfaction(rater, each) for each in rated.runs]))]
    if len(rated.tanks):
        full = _fullness(rater, rated)
        terms.append(float(((full[-1] + _AT_M) / np.maximum(full[0], _AT_M)).clip(0, 1).mean()))
        terms += [float(np.ptp(full, axis=0).mean())] * has_drawdown
    return float(np.mean(terms))


def _violations(rater: Rater, rated: Rated) -> float:
    """Of Giustolisi, Berardi and Laucelli (2013). A tank that may shut is not overfull."""
    trace, day, full = rated.runs[-1].trace, rater.day, _fullness(rater, rated)
    columns = day.tanks.searchsorted(rated.tanks)
    short_m3 = -np.diff(trace.volumes_m3[:, columns], axis=0)[0]
    short_m3 *= full[0] - full[-1] > _AT_M
    is_low = np.vstack([t.heads_m[:, : len(m)] < m - 2 * _AT_M for t, m, _ in rated.runs])
    is_over = (full > 1 - _AT_M) & bool(rater.terms.prices.study.design.headroom)
    steps = [int(each.any(axis=1).sum()) for each in (is_low, full < _AT_M, is_over)]
    return float((1 + short_m3.sum()) * np.prod(np.add(steps, 1)))


def _resilience(rater: Rater, rated: Rated) -> float:
    (trace, needs_m, _), ends = rated.runs[-1], rater.day.link_ends()
    row = trace.times_s.searchsorted(rater.terms.peak_s)
    return resilience(
        trace.heads_m[row], trace.flows_m3s[row], ends, np.nan_to_num(needs_m, neginf=0)
    )


def _age_h(rater: Rater, rated: Rated) -> float:
    if rated.shortfall:
        return _UNKNOWN_AGE_H
    return float(rater.quality(None)[rater.terms.is_customer].max(initial=-inf))


OF_RUNS: dict[str, Callable[[Rater, Rated], float]] = {
    "resilience": _resilience,
    "age": _age_h,
    "performance": lambda rater, rated: _performance(rater, rated, has_drawdown=False),
    "drawdown": lambda rater, rated: _performance(rater, rated, has_drawdown=True),
    "violations": _violations,
}


def of_costs(cost: Cost, co2_t: float) -> dict[str, float]:
    """Capital, or for a year."""
    return {
        "cost": cost.tae,
        "pipes": cost.pipes,
        "tanks": cost.tanks,
        "pumps": cost.pumps,
        "pipes_and_pumps": cost.pipes + cost.pumps,
        "energy": cost.energy,
        "co2": co2_t,
    }


def as_aim(name: str, value: float) -> float:
    """Less is better. Violations multiply, so their logarithm spaces a front evenly."""
    return -value if name in MAXIMISED else float(np.log(value)) if name == "violations" else value
