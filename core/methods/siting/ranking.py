"""Tries a tank at every site of a segment."""

from __future__ import annotations

from collections.abc import Collection, Generator, Iterable, Sequence
from contextlib import closing
from dataclasses import replace
from functools import partial
from math import inf

from ...costs.prices import Cost
from ...land.plots import Land
from ...land.site import Site
from ...search.deadline import TimedMonitor
from ...search.monitor import Budget
from ...spec.problems import problem
from .land.exploring import LandExplorer
from .segment_model import SupplyScheme
from .solver_inputs import SiteDesign, moved_like
from .spreading import spread

_PROBES = 12
_LEADERS, _MOST_BATCHES = 3, 4  # that are put to every fire, until one holds
_WITHIN_REACH = 1.02  # of the cheapest so far: a way that is dearer at every probe is given up
_FIRST_PROBES, _FAR_DEARER = 4, 1.25  # where it is screened, a way that is so much dearer soon is
_FIRST_SCHEME_SHARE = 0.6  # of the time, where there is another
_BLIND_SHARE = 0.5  # of its time, after which the sites that are left are designed by their promise


class SiteRanking:
    """The best design at each site of a segment."""

    def __init__(
        self,
        schemes: Sequence[SupplyScheme],
        budget: Budget,
        monitor: TimedMonitor,
        plain_tae: float,
    ) -> None:
        """Tries the first scheme at every site, and any other too if it does well at a few.

        `plain_tae` is that of the segment with no new tank, or infinite if that will not do.
        """
        self._plain_tae = plain_tae
        self._schemes, self._budget, self._monitor = list(schemes), budget, monitor
        self._tried: list[SiteDesign] = []
        self.best: dict[str, SiteDesign] = {}  # by site

    @property
    def designed(self) -> list[SiteDesign]:
        """The best at each site, but for estimates, which cannot be built."""
        return [each for each in self.best.values() if not each.is_estimated]

    @property
    def in_order(self) -> list[SiteDesign]:
        """The design or the estimate of every site, the best first."""
        return sorted(self.best.values(), key=lambda each: each.score)

    def try_junctions(
        self, sites: Sequence[Site], land: Land, share: float, *, screening: bool
    ) -> None:
        """Designs or estimates each, within that share of the time."""
        (first, *others), monitor = self._schemes, self._monitor.within(share)
        start = first.inputs.basis.pipe_sizes.as_built
        self.best = {s.id: SiteDesign(s, start, problem("site_untried", s.id), inf) for s in sites}
        early = monitor.within(_FIRST_SCHEME_SHARE) if others else monitor
        probed = [_probes(scheme, sites, screening) for scheme in others]
        # Where all that stands has a price, a tank adds little, and a bound may spare every probe.
        is_priced = first.inputs.basis.prices.prices_existing_assets
        is_like_plain = is_priced and screening and bool(others) and self._plain_tae < inf
        count = _FIRST_PROBES if screening and not is_like_plain else 0
        known = [
            list(self._design(scheme, probes[:count], early.within(0.5)))
            for scheme, probes in zip(others, probed, strict=True)
        ]
        probed_tae = cheapest_tae(d for each in known for d in each)
        rival_tae = _FAR_DEARER * (self._plain_tae if is_like_plain else probed_tae)
        self._tried = self._try_all(first, sites, [], land, early, screening, rival_tae)
        was_hurried = not early.left_s
        for scheme, probes, designs in zip(others, probed, known, strict=True):
            least_tae = cheapest_tae(self._tried)
            is_near = (each.score[1] <= _FAR_DEARER * least_tae for each in designs)
            may_win = not screening or scheme.least_tae < _WITHIN_REACH * least_tae
            if may_win and (not designs or any(is_near)):
                designs += self._design(scheme, probes[len(designs) :], monitor)
            if least_tae == inf or cheapest_tae(designs) < _WITHIN_REACH * least_tae:
                self._tried += self._try_all(scheme, sites, designs, land, monitor, screening)
            else:
                self._schemes.remove(scheme)
        if others and was_hurried and self._schemes == [first]:  # it gets the time that is spared
            designs = [each for each in self._tried if not each.is_estimated]
            self._tried = self._try_all(first, sites, designs, land, monitor, screening, rival_tae)
        self._keep_best(self._tried)
        self._refuse(list(self.best), land)

    def _try_all(
        self,
        scheme: SupplyScheme,
        sites: Sequence[Site],
        known: list[SiteDesign],
        land: Land,
        monitor: TimedMonitor,
        screening: bool,
        rival_tae: float = inf,
    ) -> list[SiteDesign]:
        """The `known` designs, and a design or an estimate at each of the other sites."""
        designs = {each.site: each for each in known}
        is_resumed = bool(known) and scheme is self._schemes[0]
        if not (screening or is_resumed):
            rest = [sites[n] for n in spread(len(sites)) if sites[n] not in designs]
            blind, best_tae = monitor.within(_BLIND_SHARE), cheapest_tae([*self._tried, *known])
            with closing(self._design(scheme, rest, monitor)) as found:
                for design in found:
                    designs[design.site] = design
                    best_tae = min(best_tae, cheapest_tae([design]))
                    shown = best_tae if best_tae < inf else None
                    monitor.report("siting", len(designs) / len(sites), shown)
                    if not blind.left_s:
                        break
        if len(designs) < len(sites) and not monitor.is_cancelled:
            from .screening import Screening  # SciPy's sparse solvers take a while to import

            screen = Screening(
                scheme.job,
                scheme.inputs.basis,
                lambda sites: list(self._design(scheme, sites, monitor)),
                monitor,
                rival_tae=rival_tae if screening else None,
                plain_tae=self._plain_tae,
            )
            rest_of = screen.run(sites, designs, lambda site: land.refusal(site.id) is None)
            designs |= {each.site: each for each in rest_of}
        return [designs[site] for site in sites if site in designs]

    def try_other_places(self, explorer: LandExplorer, segment_id: str, offset: float) -> None:
        design = partial(self._by_each_scheme, monitor=self._monitor.within(0.5))
        self._keep_best(explorer.explore(segment_id, self._tried, design, offset))

    def keep_only(self, ids: Collection[str], land: Land) -> None:
        """Drops all but these sites, and designs those of them that were only estimated."""
        self.best = {name: design for name, design in self.best.items() if name in ids}
        sites = [each.site for each in self.best.values() if each.site and each.is_estimated]
        self._keep_best(self._by_each_scheme(sites, self._monitor))
        self._refuse([site.id for site in sites], land)

    def put_leaders_to_every_fire(self) -> None:
        """Designs the best sites for all the kept fires. The rest cost as much more as those do."""
        pairs: list[tuple[Cost, Cost]] = []
        for _ in range(_MOST_BATCHES):
            sampled = [each for each in self.designed if each.is_sampled and not each.reason]
            leaders = sorted(sampled, key=lambda each: each.score)[:_LEADERS]
            for scheme in self._schemes:
                own = [d.site for d in leaders if d.site and d.keeps_pumps == scheme.keeps_pumps]
                designs = scheme.designs(own, self._monitor, every_fire=True)
                for site, design in zip(own, designs, strict=False):
                    was, self.best[site.id] = self.best[site.id], design
                    if design.cost and was.cost and not design.reason:
                        pairs.append((design.cost, was.cost))
            if pairs:
                break
        else:
            return
        now, was_then = sorted(pairs, key=lambda pair: pair[0].tae - pair[1].tae)[len(pairs) // 2]
        for name, each in self.best.items():
            if each.cost and (each.is_sampled or each.is_estimated):
                self.best[name] = replace(each, cost=moved_like(each.cost, now, was_then))

    def _refuse(self, junctions: Iterable[str], land: Land) -> None:
        for name in junctions:
            if refusal := land.refusal(name):
                self.best[name] = replace(self.best[name], reason=refusal, shortfall=inf)

    def _keep_best(self, designs: Iterable[SiteDesign]) -> None:
        """Keeps the best design at each site. Where none works, the first scheme's says why."""
        best: dict[str, SiteDesign] = {}
        for each in designs:
            if each.site is None:
                continue
            old = best.setdefault(each.site.id, each)
            if each.reason is None and each.score < old.score:
                best[each.site.id] = each
        self.best |= best

    def _by_each_scheme(self, sites: Sequence[Site], monitor: TimedMonitor) -> list[SiteDesign]:
        return [each for scheme in self._schemes for each in self._design(scheme, sites, monitor)]

    def _design(
        self, scheme: SupplyScheme, sites: Sequence[Site], monitor: TimedMonitor
    ) -> Generator[SiteDesign, None, None]:
        with closing(scheme.designs(sites, monitor)) as designs:
            for design in designs:
                self._budget.evaluations += 1
                yield design


def _probes(scheme: SupplyScheme, sites: Sequence[Site], screening: bool) -> list[Site]:
    """The few sites that show whether a scheme is worth trying at all."""
    if screening:
        sites = [each for each in sites if not scheme.job.local.refuses(each)]
    probes = sites[:: max(1, len(sites) // _PROBES)]
    return [probes[number] for number in spread(len(probes))]


def cheapest_tae(designs: Iterable[SiteDesign]) -> float:
    """That of the cheapest that works. Infinite if none does."""
    return min((each.score[1] for each in designs if each.reason is None), default=inf)
