"""Tries a tank at every site of a segment."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from functools import partial
from math import inf

from ...costs.prices import Cost
from ...land.plots import Land
from ...land.site import Site
from ...search.monitor import Budget, Monitor
from ...spec.problems import problem
from .failed_evaluation import lost_design
from .land.exploring import LandExplorer
from .segment_model import SupplyScheme
from .solver_inputs import SiteDesign, moved_like

_PROBES = 12
_LEADERS, _MOST_BATCHES = 3, 4  # that are put to every fire, until one holds
_WITHIN_REACH = 1.02  # of the cheapest so far: a way that is dearer at every probe is given up


class SiteRanking:
    """The best design at each site of a segment."""

    def __init__(self, schemes: Sequence[SupplyScheme], budget: Budget, monitor: Monitor) -> None:
        """Tries the first scheme at every site, and any other too if it does well at a few."""
        self._schemes, self._budget, self._monitor = list(schemes), budget, monitor
        self._tried: list[SiteDesign] = []
        self.best: dict[str, SiteDesign] = {}  # by site

    @property
    def designed(self) -> list[SiteDesign]:
        """The best at each site, but for estimates, which cannot be built."""
        return [each for each in self.best.values() if not each.is_estimated]

    def try_junctions(self, sites: Sequence[Site], land: Land, *, screening: bool) -> None:
        def try_all(scheme: SupplyScheme, sites: Sequence[Site]) -> list[SiteDesign]:
            if not screening:
                return self._design(scheme, sites, reported=True)
            from .screening import Screening  # SciPy's sparse solvers take a while to import

            screen = Screening(
                scheme.job, scheme.inputs.basis, partial(self._design, scheme), self._monitor
            )
            return screen.run(sites, lambda site: land.refusal(site.id) is None)

        first, *others = self._schemes
        start = first.inputs.basis.pipe_sizes.as_built
        self.best = {s.id: SiteDesign(s, start, problem("site_untried", s.id), inf) for s in sites}
        self._tried += try_all(first, sites)
        for scheme in others:
            least = min((each.score for each in self._tried), default=(inf, inf))
            probes = self._design(scheme, sites[:: max(1, len(sites) // _PROBES)])
            self._tried += probes
            if least[0] or any(each.score < (0, _WITHIN_REACH * least[1]) for each in probes):
                done = {each.site for each in probes}
                self._tried += try_all(scheme, [s for s in sites if s not in done])
            else:
                self._schemes.remove(scheme)
                self._tried = self._tried[: len(self._tried) - len(probes)]
        self._keep_best(self._tried)
        self._refuse(list(self.best), land)

    def try_other_places(self, explorer: LandExplorer, segment_id: str, offset: float) -> None:
        def design(sites: Sequence[Site]) -> list[SiteDesign]:
            return [each for scheme in self._schemes for each in self._design(scheme, sites)]

        self._keep_best(explorer.explore(segment_id, self._tried, design, offset))

    def keep_only(self, ids: Collection[str], land: Land) -> None:
        """Drops all but these sites, and designs those of them that were only estimated."""
        self.best = {name: design for name, design in self.best.items() if name in ids}
        sites = [each.site for each in self.best.values() if each.site and each.is_estimated]
        self._keep_best([each for scheme in self._schemes for each in self._design(scheme, sites)])
        self._refuse([site.id for site in sites], land)

    def put_leaders_to_every_fire(self) -> None:
        """Designs the best sites for all the kept fires. The rest cost as much more as those do."""
        pairs: list[tuple[Cost, Cost]] = []
        for _ in range(_MOST_BATCHES):
            sampled = [each for each in self.designed if each.is_sampled and not each.reason]
            leaders = sorted(sampled, key=lambda each: each.score)[:_LEADERS]
            for scheme in self._schemes:
                own = [each for each in leaders if each.keeps_pumps == scheme.keeps_pumps]
                items = [(each.site, scheme.inputs.basis.pipe_sizes.as_built) for each in own]
                designs = scheme.job.submit("design", items, self._monitor, lost_design)
                for design, was in zip(designs, own, strict=False):
                    self.best[design.site.id] = design
                    pairs += [(design.cost, was.cost)] if was.cost and not design.reason else []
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

    def _design(
        self, scheme: SupplyScheme, sites: Sequence[Site], *, reported: bool = False
    ) -> list[SiteDesign]:
        start, designs = scheme.inputs.basis.pipe_sizes.as_built, []
        best_tae = min((d.score[1] for d in self._tried if d.reason is None), default=None)
        items = [(site, start) for site in sites]
        for design in scheme.job.submit("sampled", items, self._monitor, lost_design):
            designs.append(design)
            self._budget.evaluations += 1
            if design.reason is None:
                best_tae = min(design.cost.tae, best_tae or inf)
            if reported:
                self._monitor.report("siting", len(designs) / len(sites), best_tae)
        return designs
