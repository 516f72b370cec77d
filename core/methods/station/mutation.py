"""Draws a station, or changes one a little."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...hydraulics.project import Floats
from .plans import FULL_SPEED, Station, StationPlan
from .problem import StationProblem, along

_MOST_SECONDS = 2  # pumps of the second size
_HEAD_WEIGHT = 2.0  # a pump that misses the head is of less use than one that misses the flow
_DRIVE_HEADROOM = 1.06
_FEW_TYPES = 200


def _tidied(station: Station) -> Station:
    if station.counts[1] and station.types[0] != station.types[1]:
        return station
    return station._replace(types=station.types[:1] * 2, counts=(sum(station.counts), 0))


def strongest(problem: StationProblem) -> Station:
    """The station with the most pumps, of the highest head among those that have the flow."""
    flow_m3s, most = along(problem.survey.flow_m3s, problem.usual_pushes).max(), problem.counts[1]
    flows_m3s, heads_m = problem.duties.T
    kind = int(np.lexsort((flows_m3s, heads_m, (most * flows_m3s).clip(max=2 * flow_m3s)))[-1])
    return Station((kind, kind), (most, 0), problem.drives[-1], 0)


def trimmed(problem: StationProblem, plan: StationPlan) -> Iterator[StationPlan]:
    """The plan without what it never uses; then with one pump fewer, as a fire may need some."""
    station, (many, few) = plan.station, plan.modes[:, :2].max(axis=0).tolist()
    has_drives = problem.drives[0] or bool((plan.modes[:, 2] < FULL_SPEED).any())
    for first in (many, station.counts[0] - 1):
        first = min(max(first, many, 1, problem.counts[0] - few), station.counts[0])
        lean = _tidied(station._replace(counts=(first, few), has_drives=has_drives))
        if lean != station and sum(lean.counts) >= problem.counts[0]:
            yield plan._replace(station=lean)


class StationMutation:
    """The random moves of the search, on what a station buys."""

    def __init__(self, problem: StationProblem, rng: np.random.Generator) -> None:
        self._problem, self._rng = problem, rng

    def _like(self, duty: Floats, other_than: int | None = None) -> int:
        """The type that is nearest to that flow and head."""
        problem, rng = self._problem, self._rng
        gaps = abs(np.log(problem.duties / duty.clip(1e-9))) @ [1, _HEAD_WEIGHT]
        if len(gaps) < _FEW_TYPES:  # of a maker's list, the nearest may be dear, or shaped amiss
            gaps += rng.exponential(rng.choice([0.02, 0.2, 2.0], p=[0.5, 0.35, 0.15]), len(gaps))
        if other_than is not None:
            gaps[other_than] += 1e3
        return int(gaps.argmin())

    def drawn(self, pushes: Floats) -> Station:
        """A station that could push about as hard as that."""
        problem, rng, (least, most) = self._problem, self._rng, self._problem.counts
        count = min(least + int(rng.geometric(0.45)) - 1, most)
        steps = pushes[problem.periods]
        flow_m3s = along(problem.survey.flow_m3s, steps).max() * rng.lognormal(0.05, 0.22)
        head_m = along(problem.survey.lift_m, steps).max() * rng.lognormal(0, 0.08)
        kind = self._like(np.array([flow_m3s / count, head_m]))
        tank_option = int(rng.integers(len(problem.tank_options))) if rng.random() < 0.5 else 0
        return Station((kind, kind), (count, 0), bool(rng.choice(problem.drives)), tank_option)

    def changed(self, mother: StationPlan) -> Station:
        """Her station after one move or a few."""
        problem, station, (least, most) = self._problem, mother.station, self._problem.counts
        ways = {
            self._resized: 5.0 * (len(problem.types) > 1),
            self._recounted: 1.5 * (least < most),
            self._redriven: 0.7 * (len(problem.drives) > 1),
            self._paired: 1.0 * (problem.sizes > 1 and len(problem.types) > 1 and most > 1),
            self._retanked: 1.5 * (len(problem.tank_options) > 1),
        }
        odds = np.array(list(ways.values()))
        for _ in range(self._rng.geometric(0.75) if odds.any() else 0):
            station = list(ways)[self._rng.choice(len(odds), p=odds / odds.sum())](station)
        return _tidied(station)

    def stronger(self, station: Station) -> Station:
        """The station with another pump or larger ones, for a fire."""
        if sum(station.counts) < self._problem.counts[1] and self._rng.random() < 0.4:
            return station._replace(counts=(station.counts[0] + 1, station.counts[1]))
        return _tidied(self._scaled(station, 1 + self._rng.random(2) * [0.6, 0.2]))

    def _scaled(self, station: Station, factors: Floats) -> Station:
        first, second = (self._like(self._problem.duties[kind] * factors) for kind in station.types)
        return station._replace(types=(first, second))

    def _resized(self, station: Station) -> Station:
        rng, types = self._rng, list(station.types)
        which = int(rng.integers(1 + bool(station.counts[1])))
        factors = rng.lognormal(0, rng.choice([0.03, 0.08, 0.2]) * np.array([1, 0.5]))
        if rng.random() < 0.4:  # much the same curve, with its duty point elsewhere
            factors[1] = factors[0] ** (-2 / 3)
        types[which] = self._like(self._problem.duties[types[which]] * factors, types[which])
        return station._replace(types=(types[0], types[1]))

    def _recounted(self, station: Station) -> Station:
        (least, most), (many, few), rng = self._problem.counts, station.counts, self._rng
        count = int(np.clip(many + rng.choice([-1, 1]), max(1, least - few), most - few))
        factor = (many / count) ** rng.uniform(0.5, 1.1)
        kind = self._like(self._problem.duties[station.types[0]] * [factor, 1])
        return station._replace(
            types=(kind, station.types[1] if few else kind), counts=(count, few)
        )

    def _redriven(self, station: Station) -> Station:
        factor = _DRIVE_HEADROOM ** ((-1 if station.has_drives else 1) * self._rng.uniform(0, 2))
        return self._scaled(station, np.array([factor, factor]))._replace(
            has_drives=not station.has_drives
        )

    def _paired(self, station: Station) -> Station:
        problem, rng, (many, few) = self._problem, self._rng, station.counts
        count = int(rng.choice([n for n in range(_MOST_SECONDS + 1) if n != few]))
        count = min(count, problem.counts[1] - 1)
        many = int(
            np.clip(
                many - (count > few) * rng.integers(2),
                max(1, problem.counts[0] - count),
                problem.counts[1] - count,
            )
        )
        first, second = problem.duties[list(station.types)]
        whole_m3s = (first[0] * station.counts[0] + second[0] * few) * rng.lognormal(0.05, 0.1)
        share = second[0] / first[0] if few else rng.lognormal(-0.7, 0.5)
        flow_m3s = whole_m3s / (many + share * count)
        kind = self._like(np.array([flow_m3s, first[1]]))
        other = self._like(np.array([share * flow_m3s, second[1]]), kind)
        return station._replace(types=(kind, other), counts=(many, count))

    def _retanked(self, station: Station) -> Station:
        others = [n for n in range(len(self._problem.tank_options)) if n != station.tank_option]
        return station._replace(tank_option=int(self._rng.choice(others)))
