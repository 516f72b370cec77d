"""Designs to start from: the network as it is, and those of the other methods."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np

from ...answer import Answer
from ...context import Context
from ...design.changes import Changes, applied
from ...hydraulics.friction import conveyance
from ...hydraulics.project import EpanetError
from ...limits.limits import Limits
from ...limits.proof import limited
from ...network.origin import origin
from ...operation.triggers import control_levels
from ...search.monitor import Cancelled, Monitor
from ...search.solution import Genes
from ...spec.limits import Scope
from ...spec.problems import InputError
from ...spec.study import Study
from .offers import TOP_OFFSETS_M
from .pump_groups import follow
from .rating import STEERED
from .space import LEVELS, DesignSpace
from .verifying import PlanVerifier

_HIGH_LEVELS = round(0.75 * LEVELS), round(0.95 * LEVELS)
_STAGGER = LEVELS // 8  # each pump of a group starts at a lower level than the one before
_MOST_SHARE = 0.3  # of the budget
# The ratings that the budget must hold for a method to be asked, and its own evaluations.
_SIZING, _SITING, _SCHEDULING = (1500, 600), (3000, 1), (5000, 40)
_PROVED_SIZING = (400, 100)
_BEST_SITES = 3
# Settings of this search, which would misdirect another.
_LEFT_OUT = ("design.", "search.", "pipes.sized", "tank.sites")
# A seed is only polished, and the plan that comes of it is proved.
_UNPROVED = dict.fromkeys(("service.weeks", "service.standby", "service.keep_storage"), False)

SeedMethod = Callable[[Genes], Iterator[Genes]]


def plain_starts(context: Context, space: DesignSpace) -> list[Genes]:
    """The network with its tanks kept high, and then as it is in each form, its own form last."""
    parts = space.parts(genes := np.zeros_like(space.tops))
    for number, offer in enumerate(space.offers.pipes):
        if not offer.works[0].kind:
            carried = offer.carried(offer.present)
            parts.pipes[number] = space.carried[number].searchsorted(0.999 * carried)
    parts.tanks[:] = space.parts(space.tops).tanks // 2
    parts.tanks[:, 0], parts.form[0] = 0, len(space.forms) - 1
    follow(space, genes, context.baseline.run)
    for row, (link, group) in zip(parts.triggers, space.watching, strict=True):
        for tank, is_stop, level_m in control_levels(context.network, space.links[link].id):
            if tank == group.tank:
                row[int(is_stop)] = group.level_gene(level_m)
    starts = [_pumping(space, genes), *_for_short_hours(context, space, genes), genes]
    if len(space.forms) > 1:
        starts.append(genes.copy())
        space.parts(starts[-1]).form[0] = 0
    return [space.tidy(each) for each in starts]


def _for_short_hours(context: Context, space: DesignSpace, genes: Genes) -> Iterator[Genes]:
    """Where power is rationed, each number of added pumps at work with much storage, as neither
    helps without the other."""
    tops = space.parts(space.tops)
    for count in range(tops.pumps.max(initial=0) + 1) if space.unpowered else ():
        parts = space.parts(start := _pumping(space, genes))
        parts.pumps[:], parts.growths[:] = count, tops.growths
        if not context.network.num_tanks:
            parts.tanks[:1, 0], parts.tanks[:1, 1] = 1, tops.tanks[:1, 1]
        yield start


def strongest(space: DesignSpace, genes: Genes) -> Genes:
    """That design with the largest pipes, and the tanks kept high."""
    space.parts(genes := _pumping(space, genes)).pipes[:] = space.parts(space.tops).pipes
    return space.tidy(genes)


def _pumping(space: DesignSpace, genes: Genes) -> Genes:
    """That design with the tanks kept high."""
    parts, tops = space.parts(genes := genes.copy()), space.parts(space.tops)
    parts.timetable[:] = tops.timetable
    for row, (link, group) in zip(parts.triggers, space.watching, strict=True):
        lower = _STAGGER * min(place := group.links.index(link), 3)
        row[:] = *np.subtract(_HIGH_LEVELS, lower), place == 0
    return genes


def _for_seeds(limits: Limits) -> Limits:
    """The limits less those that take long runs of their own. Polishing mends a seed for them.

    One method alone can seldom meet them, and would spend its few evaluations in trying.
    """
    at_peak = tuple(each for each in limits.loadings if each.stage is None)
    slow = limited(limits, [Scope.OTHER_RUNS], skip=STEERED)
    if not at_peak:
        slow.append("loading_pressure_low")
    general = {code: bound for code, bound in limits.general.items() if code not in slow}
    return replace(limits, general=general, loadings=at_peak)


class PlanSeeder:
    """Asks sizing, siting and scheduling for designs to start from."""

    def __init__(self, verifier: PlanVerifier) -> None:
        self._verifier, self._context = verifier, verifier.context
        self._space = verifier.problem.space

    def methods(self, ratings: float) -> dict[str, SeedMethod]:
        """The methods that have something to decide, and for which so many ratings leave room."""
        offers = self._space.offers
        wanted = (
            ("sizing", self._sized, offers.pipes, _SIZING),
            ("siting", self._sited, offers.tanks, _SITING),
            ("scheduling", self._scheduled, self._space.groups, _SCHEDULING),
        )
        return {name: m for name, m, work, (least, _) in wanted if work and ratings >= least}

    def seeds(self, method: SeedMethod, genes: Genes) -> list[Genes]:
        """What a method makes of that design. None if time is short, or it refuses the network."""
        if self._context.budget.spent < _MOST_SHARE and not self._context.monitor.stopped:
            with suppress(InputError, EpanetError, Cancelled):
                return [self._space.tidy(each) for each in method(genes.copy())]
        return []

    def proved_sizes(self, as_it_is: Genes, ratings: float) -> list[Genes]:
        """A planned network with the pipes that sizing has proved to the standard.

        A rating knows nothing of the weeks, so this is a surer start than any that it polishes.
        """
        context = self._context
        is_planned = context.prices.prices_existing_assets and context.stand_in == Changes()
        is_wanted = is_planned and context.study.standard.asks_anything and self._space.offers.pipes
        if not is_wanted or ratings < _PROVED_SIZING[0] or self._space.forms[0]:
            return []
        with suppress(InputError, EpanetError, Cancelled):
            return [self._space.tidy(each) for each in self._sized(as_it_is.copy(), is_proved=True)]
        return []

    def _ask(
        self, command: str, genes: Genes | None, evaluations: int, more: dict[str, Any]
    ) -> Answer:
        """That method's answer for a design; or with none, its proved one for the network."""
        context, budget = self._context, self._context.budget
        given = {k: v for k, v in context.study.given.items() if not k.startswith(_LEFT_OUT)}
        given |= {"search.evaluations": evaluations, "search.workers": 1, **more}
        if budget.max_seconds:
            given["search.seconds"] = _MOST_SHARE / 6 * budget.max_seconds
        given["search.seed"] = context.study.search.seed
        monitor, wn, limits = Monitor(stop=context.monitor.stop), None, None
        if genes is not None:
            changes = self._verifier.changes(self._space.plan(genes))
            wn = applied(context.network, replace(changes, hydraulic_step_s=None), [])
            limits = _for_seeds(context.limits.tightened(self._verifier.problem.aims))
            given |= _UNPROVED
        answer = context.ask(command, Study(given), monitor, wn, limits)
        budget.evaluations += min(answer.evaluations, evaluations)
        return answer

    def _users_ids(self, layer: str, names: Iterable[str]) -> list[str]:
        return [origin(self._context.network).users_id(layer, name) for name in names]

    def _sized(self, genes: Genes, *, is_proved: bool = False) -> Iterator[Genes]:
        space, rungs = self._space, self._space.parts(genes).pipes
        rungs[:] = space.parts(plain_starts(self._context, space)[0]).pipes
        more = {"pipes.sized": self._users_ids("pipes", (each.id for each in space.offers.pipes))}
        start, evaluations = (None, _PROVED_SIZING[1]) if is_proved else (genes, _SIZING[1])
        if (design := self._ask("size-pipes", start, evaluations, more).design) is None:
            return
        for number, offer in enumerate(space.offers.pipes):
            pipe = design.model.get_link(offer.id)
            carried = conveyance(offer.formula, pipe.diameter, pipe.roughness)
            rungs[number] = space.carried[number].searchsorted(0.999 * carried)
        yield genes

    def _sited(self, genes: Genes) -> Iterator[Genes]:
        offer, tanks = self._space.offers.tanks[0], self._space.parts(genes).tanks
        tanks[:, 0] = 0
        sites = self._users_ids("junctions", offer.sites)
        more = {"tank.sites": sites, "sensitivity.samples": 0, "land.reach_m": 0}
        rows = self._ask("site", genes, _SITING[1], more).tables["candidates"]
        workable = (row for row in rows if row.get("floor_m") and row["site"] in offer.sites)
        for row in sorted(workable, key=lambda row: row.get("tae") or np.inf)[:_BEST_SITES]:
            volume_m3 = row["balancing_m3"] + row["emergency_m3"]
            tanks[0, 0] = offer.sites.index(row["site"]) + 1
            tanks[0, 1] = abs(np.log(np.divide(offer.volumes_m3, volume_m3))).argmin()
            levels = range(len(offer.floors_m or TOP_OFFSETS_M))
            floors_m = [offer.sited([*tanks[0, :4].tolist(), n, 0]).floor_m for n in levels]
            tanks[0, 4] = abs(np.subtract(floors_m, row["floor_m"])).argmin()
            yield genes.copy()

    def _scheduled(self, genes: Genes) -> Iterator[Genes]:
        space = self._space
        space.parts(genes).form[0] = len(space.forms) - 1
        absent = space.absent(space.parts(genes))
        pumps = (each.id for each in space.links if each.is_pump and each.id not in absent)
        more = {"schedule.pumps": self._users_ids("pumps", pumps), "schedule.method": "ielgp"}
        answer = self._ask("schedule", genes, _SCHEDULING[1], more | {"quality.skip": True})
        if answer.design:
            follow(space, genes, answer.design.run)
            yield genes
