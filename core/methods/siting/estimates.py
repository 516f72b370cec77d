"""What a tank would cost at every site, and whether it would work, from the designs at a few."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from math import inf

import numpy as np

from ...hydraulics.project import Floats
from ...land.site import Site
from .kriging import KrigedFigure, Kriging
from .solver_inputs import SiteDesign, SitingBasis

_SURE = 3.0  # standard deviations


@dataclass(frozen=True)
class SiteSurvey:
    """What is known of the sites without designing them."""

    sites: Sequence[Site]
    basis: SitingBasis
    kriging: Kriging
    figures: Floats  # of the sketch, a row for each site. The first is the head that it needs.
    least_floor_m: float  # that wider pipes could bring a tank down to


class Estimates:
    """The estimated figures of a tank, in arrays with a value for each site."""

    def __init__(self, survey: SiteSurvey, designs: Mapping[int, SiteDesign]) -> None:
        """Estimates from `designs`, by the number of the site. One at least has a cost."""
        self.survey, self.designs = survey, designs
        self.priced = priced = {number: each for number, each in designs.items() if each.cost}
        self.ground_m = np.array([site.ground_m for site in survey.sites])
        highest_m = self.ground_m + survey.basis.prices.study.tank.max_tower_m
        self.needed_m = needed = self._needed_floor_m()
        self.floor_m = needed.value.clip(self.ground_m, highest_m)
        self.floor_m[list(priced)] = [each.floor_m for each in priced.values()]
        saved_m = (needed.value - self.floor_m).clip(0)  # by wider pipes, under the highest tower
        self._figures = np.column_stack([self.floor_m, survey.figures[:, 1:], saved_m, saved_m**2])

        self.tanks, tank_per_m = self._tanks()
        share = survey.basis.prices.yearly_share("tank")
        rest = self.of({n: d.score[1] - share * self.tanks[n] for n, d in priced.items()})
        energy = [d.response.yearly_per_m.sum() for d in priced.values() if d.response]
        per_m = share * tank_per_m + max(energy, default=0.0)
        self.tae = KrigedFigure(
            rest.value + share * self.tanks, np.hypot(rest.error, per_m * needed.error)
        )
        # Where no pipes could bring the tower within its limit.
        self.is_too_low = np.minimum(needed.value, survey.least_floor_m) > highest_m
        self.is_hopeless = self.is_too_low & (needed.value - _SURE * needed.error > highest_m)
        self.failure = self._failure((needed.value - highest_m).clip(0))

    def of(self, values: Mapping[int, float]) -> KrigedFigure:
        """The estimate of any figure of a design, from its values by site."""
        return self.survey.kriging.estimate(values, self._figures)

    def _needed_floor_m(self) -> KrigedFigure:
        """The floor that each site needs, whatever the ground, with pipes to suit the flows."""
        floors_m = {n: d.response.least_floor_m for n, d in self.priced.items() if d.response}
        floors_m = floors_m or {number: each.floor_m for number, each in self.priced.items()}
        return self.survey.kriging.estimate(floors_m, self.survey.figures[:, :1])

    def _tanks(self) -> tuple[Floats, float]:
        """The tanks' prices with their plots, and that of a metre of tower."""
        prices = self.survey.basis.prices
        storages = (d.storage for d in sorted(self.priced.values(), key=lambda d: d.score))
        storage = next(filter(None, storages))
        plots = prices.plot(
            storage.diameter_m, np.array([s.land_per_m2 for s in self.survey.sites])
        )
        per_m = prices.tank(storage.volume_m3, 1.0) - prices.tank(storage.volume_m3, 0.0)
        return prices.tank(storage.volume_m3, self.floor_m - self.ground_m) + plots, per_m

    def _failure(self, excess_m: Floats) -> KrigedFigure:
        """The chance that a tank fails for any reason but its tower."""
        told = {n: float(d.reason is not None) for n, d in self.designs.items()}
        told = {n: fails for n, fails in told.items() if not (fails and self.is_too_low[n])}
        if not told:
            return KrigedFigure(np.zeros(len(excess_m)), np.full(len(excess_m), inf))
        return self.survey.kriging.estimate(told, excess_m[:, None])
