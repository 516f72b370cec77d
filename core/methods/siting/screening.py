"""Finds the best of many sites by designing a few, and estimates the others.

Each round designs the sites most likely to beat the best so far. Rounds have a fixed size, so the
result is the same at any number of workers.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from math import inf

import numpy as np
from numpy.typing import NDArray

from ...land.site import Site
from ...search.deadline import TimedMonitor
from ...search.monitor import Monitor
from ...search.workers import Job
from .estimated_designs import estimated_designs
from .estimates import Estimates, SiteSurvey
from .kriging import Indexes, Kriging
from .resizer import Resizer
from .solver_inputs import Design, SiteDesign, SitingBasis
from .spreading import spread

_PROBES = 24  # spread over the network, before anything is estimated
_ROUND, _FEWEST_PRICED = 8, 3
_MOST_IN_DOUBT, _MOST_SLOW_IN_DOUBT = 200, 48  # designs, after which only the leaders are
_UNBUILT = 1.05  # times the cost with no new tank: a dearer tank is only shown
_LEADERS = 10  # the sites that rank this high are always designed
_DOUBT = 3.0  # standard deviations by which an estimate may be too high
_TOLERANCE = 5e-4  # of the TAE: a site that could save no more is not worth its design
_SKETCHED_AT_ONCE = 1000


class Screening:
    """The rounds of designs that find the best of one scheme's sites."""

    def __init__(
        self,
        job: Job,
        basis: SitingBasis,
        design: Design,
        monitor: TimedMonitor,
        *,
        rival_tae: float | None,
        plain_tae: float,
    ) -> None:
        """A site that is dearer than `rival_tae` is not worth a design. With None, all are.

        `plain_tae` is that of the segment with no new tank, or infinite if that will not do.
        """
        self._job, self._basis, self._design, self._monitor = job, basis, design, monitor
        self._rival_tae, self._plain_tae = rival_tae, plain_tae
        self._leaders = max(_LEADERS, basis.prices.study.search.sites)
        self._sites: Sequence[Site] = ()
        self._designs: dict[int, SiteDesign] = {}

    def run(
        self,
        sites: Sequence[Site],
        known: Mapping[Site | None, SiteDesign],
        is_allowed: Callable[[Site], bool],
    ) -> list[SiteDesign]:
        """A design or an estimate for each. After a stop, or with no design, some have neither."""
        evaluator = self._job.local
        is_refused = [evaluator.refuses(site) for site in sites]
        refused = self._design(
            [s for s, no in zip(sites, is_refused, strict=True) if no and s not in known]
        )
        self._sites = sites = [s for s, no in zip(sites, is_refused, strict=True) if not no]
        self._designs = {n: known[site] for n, site in enumerate(sites) if site in known}
        if len(self._designs) == len(sites):
            return refused
        if len(sites) <= 2 * _PROBES:
            self._rival_tae = None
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
        count = len(self._designs)  # how many will do is not known
        done = count / (len(self._sites) if self._rival_tae is None else count + _PROBES)
        self._monitor.report("siting", done, min(workable, default=None))

    def _probe(self, tour: Indexes) -> None:
        """Designs sites along the tour until some have a cost to estimate from."""
        tour = tour[~np.isin(tour, list(self._designs))]
        step = max(1, len(tour) // max(_PROBES - len(self._designs), _ROUND))
        # Of sites that are all to be designed, time is short, and a few must do.
        enough = _ROUND if self._rival_tae is not None else _FEWEST_PRICED
        for number, first in enumerate(np.roll(np.arange(step), -(step // 2))):
            has_enough = sum(bool(each.cost) for each in self._designs.values()) >= enough
            if (has_enough and (number or self._rival_tae is None)) or self._monitor.stopped:
                return
            self._add(tour[first::step][spread(len(tour[first::step]))])

    def _survey(self, kriging: Kriging) -> SiteSurvey | None:
        """The sketch of every site. None if there is nothing to estimate, or to estimate from."""
        priced = [each for each in self._designs.values() if each.cost]
        if self._monitor.is_cancelled or not priced or len(self._designs) == len(self._sites):
            return None
        like = min(priced, key=lambda each: each.score)
        nodes, size = [site.node for site in self._sites], _SKETCHED_AT_ONCE
        items = [(like, nodes[first : first + size]) for first in range(0, len(nodes), size)]
        # It is made however late it is, as it is all that most sites will get.
        if len(items) == 1:  # a worker would first have to import SciPy
            figures = [self._job.local.sketch(*items[0])]
        else:
            figures = list(self._job.submit("sketch", items, Monitor(stop=self._monitor.stop)))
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
        rival_tae = inf if self._rival_tae is None else self._rival_tae
        leads &= tae.value <= rival_tae
        if (best_tae := min([*known, rival_tae])) < inf:
            behind = (tae.value - best_tae + _TOLERANCE * abs(best_tae)) / tae.error
            is_open &= (behind < _DOUBT) & (failure.value - _DOUBT * failure.error < 0.5)
            behind += _DOUBT * failure.value.clip(0, 1)
        else:  # any that works will do
            behind = failure.value - failure.error.clip(max=1)
        wanted = np.flatnonzero(leads | (is_open & self._may_doubt(min(known, default=0.0))))
        if self._rival_tae is None and not len(wanted):
            wanted = np.setdiff1d(np.arange(len(behind)), list(self._designs))
        return wanted[np.argsort(behind[wanted], kind="stable")]

    def _may_doubt(self, best_tae: float) -> bool:
        """Whether sites that only might be the best are still designed."""
        # A tank that floats on old ones takes days to try, and costs much the same anywhere.
        is_slow = isinstance(self._job.local, Resizer)
        is_unlikely = self._basis.limits.is_built or best_tae > _UNBUILT * self._plain_tae
        return len(self._designs) < (
            _MOST_SLOW_IN_DOUBT if is_slow and is_unlikely else _MOST_IN_DOUBT
        )
