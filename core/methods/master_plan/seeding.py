"""Designs to start from: the network as it is, and those of the other methods."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np
from wntr.network import WaterNetworkModel

from ...answer import Outcome
from ...costs.prices import Prices
from ...design.changes import applied
from ...hydraulics.friction import conveyance
from ...hydraulics.project import EpanetError
from ...land.plots import read_land
from ...network.origin import origin
from ...search.monitor import Budget, Cancelled, Monitor
from ...spec.problems import InputError
from ...spec.study import Study
from ..scheduling.job import schedule_pumps
from ..siting.job import design_tanks
from ..sizing.job import design_pipes
from .briefing import Setup
from .offers import TOP_OFFSETS_M
from .operating import follow, level_gene, own_levels
from .space import LEVELS, Genes, Space

_HIGH_LEVELS = round(0.75 * LEVELS), round(0.95 * LEVELS)
_STAGGER = LEVELS // 8  # each pump of a bank starts at a lower level than the one before
_MOST_SHARE = 0.3  # of the budget
# The ratings that the budget must hold for a method to be asked, and its own evaluations.
_SIZING, _SITING, _SCHEDULING = (1500, 600), (3000, 1), (5000, 40)
_BEST_SITES = 3
# The other methods know nothing of these, or would only repeat the checks of this one.
_LEFT_OUT = (
    "design.",
    "limits.max_age",
    "limits.min_chlorine",
    "search.",
    "pipes.sized",
    "tank.sites",
)


def plain_starts(setup: Setup) -> list[Genes]:
    """With the tanks kept high; and then as it is, in each form. Its own form comes last."""
    space, wn = setup.brief.space, setup.verifier.network
    own = space.parts(genes := np.zeros_like(space.tops))
    for number, offer in enumerate(space.offers.pipes):
        if not offer.works[0].kind:
            own.pipes[number] = space.carried[number].searchsorted(offer.carried(offer.own) * 0.999)
    own.tanks[:] = space.parts(space.tops).tanks // 2
    own.tanks[:, 0], own.form[0] = 0, len(space.forms) - 1
    follow(space, genes, setup.baseline.run)
    for row, (switch, bank) in zip(own.triggers, space.watching, strict=True):
        for tank, is_stop, level_m in own_levels(wn, space.switches[switch].id):
            if tank == bank.tank:
                row[int(is_stop)] = level_gene(level_m, bank.range_m)
    starts = [_pumping(space, genes), genes]
    if len(space.forms) > 1:
        starts.append(genes.copy())
        space.parts(starts[-1]).form[0] = 0
    return [space.tidy(each) for each in starts]


def strongest(space: Space, genes: Genes) -> Genes:
    """With the largest pipes, and the tanks kept high."""
    space.parts(genes := _pumping(space, genes)).pipes[:] = space.parts(space.tops).pipes
    return space.tidy(genes)


def _pumping(space: Space, genes: Genes) -> Genes:
    parts, tops = space.parts(genes := genes.copy()), space.parts(space.tops)
    parts.timetable[:] = tops.timetable
    for row, (switch, bank) in zip(parts.triggers, space.watching, strict=True):
        lower = _STAGGER * min(place := bank.switches.index(switch), 3)
        row[:] = *np.subtract(_HIGH_LEVELS, lower), place == 0
    return genes


class Seeder:
    """It asks sizing, siting and scheduling in turn, each about the best design so far."""

    def __init__(self, setup: Setup, budget: Budget, ratings: float, monitor: Monitor) -> None:
        self._setup, self._space, self._budget = setup, setup.brief.space, budget
        self._ratings, self._monitor = ratings, Monitor(stop=monitor.stop)

    @property
    def methods(self) -> dict[str, Callable[[Genes], list[Genes]]]:
        offers = self._space.offers
        wanted = (
            ("sizing", self._sized, offers.pipes, _SIZING),
            ("siting", self._sited, offers.tanks, _SITING),
            ("scheduling", self._scheduled, self._space.banks, _SCHEDULING),
        )
        return {
            name: self._guarded(method)
            for name, method, has_work, (least, _) in wanted
            if has_work and self._ratings >= least
        }

    def _guarded(
        self, method: Callable[[Genes], Iterator[Genes]]
    ) -> Callable[[Genes], list[Genes]]:
        def seeds(genes: Genes) -> list[Genes]:
            if self._budget.spent < _MOST_SHARE and not self._monitor.stopped:
                with suppress(InputError, EpanetError, Cancelled):  # it cannot take this network
                    return [self._space.tidy(each) for each in method(genes.copy())]
            return []

        return seeds

    def _ask(
        self, method: Callable[..., Outcome], genes: Genes, evaluations: int, own: dict[str, Any]
    ) -> Outcome:
        setup, prices = self._setup, self._setup.verifier.prices
        wn = applied(setup.verifier.network, setup.changes(self._space.plan(genes)), [])
        # The model has its demand and its tariff already.
        left_out = (*_LEFT_OUT, "demand.pattern", "energy.price", "energy.pump_t", "energy.best")
        given = {k: v for k, v in prices.study.given.items() if not k.startswith(left_out)}
        given |= {"search.evaluations": evaluations, "search.workers": 1, **own}
        if most_s := self._budget.max_seconds:
            given["search.seconds"] = _MOST_SHARE / 6 * most_s
        given["search.seed"] = prices.study.search.seed
        found = method(wn, replace(prices, study=Study(given)), self._monitor)
        self._budget.evaluations += min(found.evaluations, evaluations)
        return found

    def _users_ids(self, layer: str, names: Any) -> list[str]:
        return [origin(self._setup.verifier.network).users_id(layer, name) for name in names]

    def _sized(self, genes: Genes) -> Iterator[Genes]:
        space, rungs = self._space, self._space.parts(genes).pipes
        rungs[:] = space.parts(plain_starts(self._setup)[0]).pipes
        own = {"pipes.sized": self._users_ids("pipes", (each.id for each in space.offers.pipes))}
        wn = self._ask(design_pipes, genes, _SIZING[1], own).model
        for number, offer in enumerate(space.offers.pipes):
            pipe = wn.get_link(offer.id)
            carried = conveyance(offer.formula, pipe.diameter, pipe.roughness)
            rungs[number] = space.carried[number].searchsorted(0.999 * carried)
        yield genes

    def _sited(self, genes: Genes) -> Iterator[Genes]:
        def site(wn: WaterNetworkModel, prices: Prices, monitor: Monitor) -> Outcome:
            if (land := read_land(wn, prices.study, [])) is None:
                raise InputError([])
            return design_tanks(wn, prices, monitor, land=land, refining=False)

        offer, own = self._space.offers.tanks[0], self._space.parts(genes).tanks
        own[:, 0] = 0
        settings = {
            "tank.sites": self._users_ids("junctions", offer.sites),
            "sensitivity.samples": 0,
        }
        rows = self._ask(site, genes, _SITING[1], settings | {"land.reach_m": 0}).candidates
        workable = (row for row in rows if row.get("floor_m") and row["site"] in offer.sites)
        for row in sorted(workable, key=lambda row: row.get("tae") or np.inf)[:_BEST_SITES]:
            volume_m3 = row["balancing_m3"] + row["emergency_m3"]
            own[0, 0] = offer.sites.index(row["site"]) + 1
            own[0, 1] = abs(np.log(np.divide(offer.volumes_m3, volume_m3))).argmin()
            levels = range(len(offer.floors_m or TOP_OFFSETS_M))
            tanks = (offer.tank([*own[0, :4].tolist(), n, 0]) for n in levels)
            own[0, 4] = np.argmin([abs(each.floor_m - row["floor_m"]) for each in tanks if each])
            yield genes.copy()

    def _scheduled(self, genes: Genes) -> Iterator[Genes]:
        space = self._space
        space.parts(genes).form[0] = len(space.forms) - 1
        absent = space.absent(space.parts(genes))
        pumps = (each.id for each in space.switches if each.is_pump and each.id not in absent)
        own = {"schedule.pumps": self._users_ids("pumps", pumps), "quality.skip": True}
        found = self._ask(schedule_pumps, genes, _SCHEDULING[1], own | {"schedule.method": "ielgp"})
        for form in found.scheduling.forms.values() if found.scheduling else ():
            follow(space, genes, form.design.run)
            yield genes.copy()
