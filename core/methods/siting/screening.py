"""Finds the best of many sites by designing a few, and estimates the others.

Each round designs the sites most likely to beat the best so far. Rounds have a fixed size, so the
result is the same at any number of workers.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from math import inf

import numpy as np
from numpy.typing import NDArray

from ...land.site import Site
from ...search.monitor import Monitor
from ...search.workers import Job
from .estimated_designs import estimated_designs
from .estimates import Estimates, SiteSurvey
from .kriging import Indexes, Kriging
from .resizer import Resizer
from .solver_inputs import Design, SiteDesign, SitingBasis

_PROBES = 24  # spread over the network, before anything is estimated
_ROUND = 8
_MOST_IN_DOUBT, _MOST_SLOW_IN_DOUBT = 200, 48  # designs, after which only the leaders are
_LEADERS = 10  # the sites that rank this high are always designed
_DOUBT = 3.0  # standard deviations by which an estimate may be too high
_TOLERANCE = 5e-4  # of the TAE: a site that could save no more is not worth its design
_SKETCHED_AT_ONCE = 1000


class Screening:
    """The rounds of designs that find the best of one scheme's sites."""

    def __init__(self, job: Job, basis: SitingBasis, design: Design, monitor: Monitor) -> None:
        self._job, self._basis, self._design, self._monitor = job, basis, design, monitor
        self._leaders = max(_LEADERS, basis.prices.study.search.sites)
        # A tank that floats on old ones takes a day to try, and costs much the same anywhere.
        is_slow = basis.limits.is_built and isinstance(job.local, Resizer)
        self._most_in_doubt = _MOST_SLOW_IN_DOUBT if is_slow else _MOST_IN_DOUBT
        self._sites: Sequence[Site] = ()
        self._designs: dict[int, SiteDesign] = {}

    def run(self, sites: Sequence[Site], is_allowed: Callable[[Site], bool]) -> list[SiteDesign]:
        """A design or an estimate for each. After a stop, some may have neither."""
        evaluator = self._job.local
        is_refused = [evaluator.refuses(site) for site in sites]
        refused = self._design([s for s, no in zip(sites, is_refused, strict=True) if no])
        self._sites = sites = [s for s, no in zip(sites, is_refused, strict=True) if not no]
        if len(sites) <= 2 * _PROBES:
            return refused + self._design(sites)
        layout = evaluator.layout()
        kriging = Kriging(layout, np.array([layout.index[site.node] for site in sites]))
        allowed = np.array([is_allowed(site) for site in sites])
        self._probe(kriging.tour())
        if (survey := self._survey(kriging)) is None:
            return [*refused, *self._designs.values()]
        while True:
            estimates = Estimates(survey, self._designs)
            rivals = self._rivals(estimates, allowed)
            if not len(rivals) or self._monitor.stopped:
                return [*refused, *self._designs.values(), *estimated_designs(estimates)]
            self._add(rivals[:_ROUND])

    def _add(self, numbers: Indexes) -> None:
        designs = self._design([self._sites[number] for number in numbers])
        self._designs.update(zip(numbers.tolist(), designs, strict=False))
        workable = (each.score[1] for each in self._designs.values() if each.reason is None)
        done = len(self._designs) / (len(self._designs) + _PROBES)  # how many will do is not known
        self._monitor.report("siting", done, min(workable, default=None))

    def _probe(self, tour: Indexes) -> None:
        """Designs sites along the tour until some have a cost to estimate from."""
        step = len(tour) // _PROBES
        for first in np.roll(np.arange(step), -(step // 2)):
            self._add(tour[first::step])
            if self._monitor.stopped or sum(bool(d.cost) for d in self._designs.values()) >= _ROUND:
                return

    def _survey(self, kriging: Kriging) -> SiteSurvey | None:
        """The sketch of every site. None if nothing is left to estimate, or after a stop."""
        if self._monitor.stopped or len(self._designs) == len(self._sites):
            return None
        like = min((d for d in self._designs.values() if d.cost), key=lambda each: each.score)
        nodes, size = [site.node for site in self._sites], _SKETCHED_AT_ONCE
        items = [(like, nodes[first : first + size]) for first in range(0, len(nodes), size)]
        figures = list(self._job.submit("sketch", items, self._monitor))
        if len(figures) < len(items):
            return None
        least_m = self._job.local.least_floor_m(like)
        return SiteSurvey(self._sites, self._basis, kriging, np.vstack(figures), least_m)

    def _rivals(self, estimates: Estimates, is_allowed: NDArray[np.bool_]) -> Indexes:
        """The sites that are still worth a design, the likeliest first."""
        tae, failure = estimates.tae, estimates.failure
        is_open = is_allowed & ~estimates.is_hopeless
        is_open[list(self._designs)] = False
        works = is_open & ~estimates.is_too_low & (failure.value < 0.5)
        known = sorted(
            d.score[1] for n, d in self._designs.items() if d.reason is None and is_allowed[n]
        )
        ranked = np.sort([*known, *tae.value[works], *[inf] * self._leaders])
        leads = works & (tae.value <= ranked[self._leaders - 1])
        if known:
            behind = (tae.value - known[0] + _TOLERANCE * abs(known[0])) / tae.error
            is_open &= (behind < _DOUBT) & (failure.value - _DOUBT * failure.error < 0.5)
            behind += _DOUBT * failure.value.clip(0, 1)
        else:  # any that works will do
            behind = failure.value - failure.error.clip(max=1)
        wanted = np.flatnonzero(leads | (is_open & (len(self._designs) < self._most_in_doubt)))
        return wanted[np.argsort(behind[wanted], kind="stable")]
