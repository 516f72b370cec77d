"""The objectives that a design is measured by."""

from __future__ import annotations

from collections.abc import Callable
from math import inf

import numpy as np

from ...costs.prices import Cost
from ...hydraulics.project import Floats
from ...hydraulics.quality import settled_quality
from ...hydraulics.resilience import resilience
from ...spec.methods.master_plan.settings import MAXIMISED
from ...spec.units import DAY_S
from .rating import CaseRun, PlanSimulator, Rating

_AT_M = 1e-3
_SEARCHED_DAYS = 3  # to follow every design until its age settles would take ten times as long
_UNKNOWN_AGE_H = 1e3  # of a design that misses its limits, which is not worth following


def _satisfaction(simulator: PlanSimulator, case: CaseRun) -> float:
    """The mean share of demand that is met, as the square root of the share of its pressure."""
    run, ground_m = case.run, simulator.day.ground_m
    needed_m = np.maximum(case.needs_m - ground_m, 1e-9)
    met = np.sqrt(((run.heads_m[:, : len(ground_m)] - ground_m) / needed_m).clip(0, 1))
    return float(run.shares @ met @ case.demands_m3s / case.demands_m3s.sum())


def _fullness(simulator: PlanSimulator, rating: Rating) -> Floats:
    """The share of its working depth that holds water, by instant of the day and tank."""
    shapes = np.array([simulator.day.shape(each) for each in rating.tanks]).reshape(-1, 5)
    floor_m, _, least_m, most_m, _ = shapes.T
    levels_m = rating.runs[-1].run.heads_m[:, rating.tanks] - floor_m
    return np.asarray((levels_m - least_m) / np.maximum(most_m - least_m, _AT_M))


def _performance(simulator: PlanSimulator, rating: Rating, *, has_drawdown: bool) -> float:
    """The performance of Siew, Tanyimboh and Seyoum (2016), equations 4 and 6."""
    terms = [float(np.mean([_satisfaction(simulator, each) for each in rating.runs]))]
    if len(rating.tanks):
        full = _fullness(simulator, rating)
        terms.append(float(((full[-1] + _AT_M) / np.maximum(full[0], _AT_M)).clip(0, 1).mean()))
        if has_drawdown:
            terms.append(float(np.ptp(full, axis=0).mean()))
    return float(np.mean(terms))


def _violations(simulator: PlanSimulator, rating: Rating) -> float:
    """The violations of Giustolisi and others (2013). A tank that may shut is not overfull."""
    run, day, full = rating.runs[-1].run, simulator.day, _fullness(simulator, rating)
    columns = day.tanks.searchsorted(rating.tanks)
    short_m3 = -np.diff(run.volumes_m3[:, columns], axis=0)[0]
    short_m3 *= full[0] - full[-1] > _AT_M
    is_low = np.vstack([t.heads_m[:, : len(m)] < m - 2 * _AT_M for t, m, _ in rating.runs])
    is_over = (full > 1 - _AT_M) & ("level_high" in simulator.problem.limits.general)
    steps = [int(each.any(axis=1).sum()) for each in (is_low, full < _AT_M, is_over)]
    return float((1 + short_m3.sum()) * np.prod(np.add(steps, 1)))


def _resilience(simulator: PlanSimulator, rating: Rating) -> float:
    (run, needs_m, _), ends = rating.runs[-1], simulator.day.link_ends()
    row = run.times_s.searchsorted(simulator.problem.peak_s)
    return resilience(run.heads_m[row], run.flows_m3s[row], ends, np.nan_to_num(needs_m, neginf=0))


def _age_h(simulator: PlanSimulator, rating: Rating) -> float:
    """The oldest water on the third day. It only steers: what is shown has settled."""
    if rating.shortfall:
        return _UNKNOWN_AGE_H
    text = simulator.as_written(simulator.problem.step_s).text()
    ages_h = settled_quality(text, DAY_S, None, _SEARCHED_DAYS).worst
    return float(ages_h[simulator.problem.is_customer].max(initial=-inf))


OF_RUNS: dict[str, Callable[[PlanSimulator, Rating], float]] = {
    "resilience": _resilience,
    "age": _age_h,
    "performance": lambda simulator, rating: _performance(simulator, rating, has_drawdown=False),
    "drawdown": lambda simulator, rating: _performance(simulator, rating, has_drawdown=True),
    "violations": _violations,
}


def of_costs(cost: Cost, co2_t: float) -> dict[str, float]:
    """The objectives that follow from a cost: prices, and figures for a year."""
    return {
        "cost": cost.tae,
        "pipes": cost.pipes,
        "tanks": cost.tanks,
        "pumps": cost.pumps,
        "pipes_and_pumps": cost.pipes + cost.pumps,
        "energy": cost.energy,
        "co2": co2_t,
    }


def minimised(name: str, value: float) -> float:
    """An objective's value in the form of which less is better."""
    if name == "violations":  # they multiply, so their logarithm spaces a front evenly
        return float(np.log(value))
    return -value if name in MAXIMISED else value
