"""Tries a tank at every site of a segment."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from math import inf

from ...search.monitor import Budget, Monitor
from ...spec.problems import problem
from ..land.exploring import Explorer
from ..land.plots import Land
from .bench import Way
from .brief import Sited
from .lost import lost_design
from .site import Site

_PROBES = 12
_WITHIN_REACH = 1.02  # of the cheapest so far: a way that is dearer at every probe is given up


class Ranking:
    def __init__(self, ways: Sequence[Way], budget: Budget, monitor: Monitor) -> None:
        """The first way is tried at every site. So is another, if it does well at a few."""
        self._ways, self._budget, self._monitor = list(ways), budget, monitor
        self._tried: list[Sited] = []
        self.best: dict[str, Sited] = {}  # by site

    def try_junctions(self, sites: Sequence[Site], land: Land) -> None:
        first, *others = self._ways
        start = first.brief.terms.ladders.as_built
        self.best = {s.id: Sited(s, start, problem("site_untried", s.id), inf) for s in sites}
        self._tried += self._design(first, sites, reported=True)
        for way in others:
            least = min((each.score for each in self._tried), default=(inf, inf))
            probes = self._design(way, sites[:: max(1, len(sites) // _PROBES)])
            self._tried += probes
            if least[0] or any(each.score < (0, _WITHIN_REACH * least[1]) for each in probes):
                done = {each.site for each in probes}
                self._tried += self._design(way, [s for s in sites if s not in done], reported=True)
            else:
                self._ways.remove(way)
                self._tried = self._tried[: len(self._tried) - len(probes)]
        self._keep_best(self._tried)
        for name, design in self.best.items():
            if refusal := land.refusal(name):
                self.best[name] = replace(design, reason=refusal, shortfall=inf)

    def try_other_places(self, explorer: Explorer, segment_id: str, offset: float) -> None:
        def design(sites: Sequence[Site]) -> list[Sited]:
            return [each for way in self._ways for each in self._design(way, sites)]

        self._keep_best(explorer.explore(segment_id, self._tried, design, offset))

    def keep_only(self, ids: Collection[str]) -> None:
        self.best = {name: design for name, design in self.best.items() if name in ids}

    def _keep_best(self, designs: Iterable[Sited]) -> None:
        """Of two that cannot work, the first way's says why."""
        best: dict[str, Sited] = {}
        for each in designs:
            if each.site is None:
                continue
            old = best.setdefault(each.site.id, each)
            if each.reason is None and each.score < old.score:
                best[each.site.id] = each
        self.best |= best

    def _design(self, way: Way, sites: Sequence[Site], *, reported: bool = False) -> list[Sited]:
        start, designs = way.brief.terms.ladders.as_built, []
        best_tae = min((d.score[1] for d in self._tried if d.reason is None), default=None)
        items = [(site, start) for site in sites]
        for design in way.job.submit("design", items, self._monitor, lost_design):
            designs.append(design)
            self._budget.evaluations += 1
            if design.reason is None:
                best_tae = min(design.cost.tae, best_tae or inf)
            if reported:
                self._monitor.report("siting", len(designs) / len(sites), best_tae)
        return designs
