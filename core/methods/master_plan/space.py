"""All the designs that a study allows, as genes, and the plan that some genes stand for."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from itertools import accumulate, pairwise
from math import inf
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ...costs.prices import Prices
from ...hydraulics.project import Floats
from ...operation.plant import LEAST_BAND, ControlledLink, LevelTrigger
from ...search.solution import Genes
from .offers import Offers, PipeWork, PlannedTank

if TYPE_CHECKING:  # workers do without WNTR
    from ...design.changes import Changes

LEVELS = 200  # steps in a tank's depth, for a trigger
_BAND_LEVELS = round(LEAST_BAND * LEVELS)
TANK_GENES = 6


class PumpGroup(NamedTuple):
    """Links that are worked together: the like pumps of a station, or one valve."""

    links: tuple[int, ...]  # those that are there come first
    tank: str | None = None  # that its triggers watch. None: it has a timetable
    range_m: tuple[float, float] = (0.0, 0.0)  # of that tank's level
    band_m: tuple[float, float] = (-inf, inf)  # its first pump starts, and all stop, within this
    has_spare: bool = False  # one of its pumps must always be free

    def level_gene(self, level_m: float) -> int:
        """The gene of a trigger that is nearest to this level of its tank."""
        return round(float(np.interp(level_m, self.range_m, (0, LEVELS))))


@dataclass(frozen=True)
class MasterPlan:
    """What one design builds and how it is worked, by the model's ids.

    With neither timetable nor triggers, the controls stay.
    """

    works: dict[str, PipeWork] = field(default_factory=dict)
    tanks: dict[str, PlannedTank] = field(default_factory=dict)
    gains_m3: dict[str, float] = field(default_factory=dict)
    pumps: dict[str, int] = field(default_factory=dict)  # how many are added beside each
    timetable: dict[str, list[int]] = field(default_factory=dict)  # by link and period: 1 or 0
    triggers: dict[str, LevelTrigger] = field(default_factory=dict)
    changes: Changes | None = None  # in place of all those: a design that no genes stand for
    is_uncut: bool = False  # those are made for all the model's days, and judged on them

    @property
    def is_operated(self) -> bool:
        return bool(self.timetable or self.triggers)


class GeneParts(NamedTuple):
    """Views of some genes, so that to change one changes those."""

    pipes: Genes
    tanks: Genes  # by offer and kind of gene
    growths: Genes
    pumps: Genes
    form: Genes  # of one gene, into `DesignSpace.forms`
    timetable: Genes  # by timed group and period: how many run
    triggers: Genes  # by watching link: on, off, and whether it starts on


@dataclass(frozen=True, eq=False)
class DesignSpace:
    """The designs that are allowed, and how genes stand for one."""

    offers: Offers
    links: tuple[ControlledLink, ...]
    groups: tuple[PumpGroup, ...]
    forms: tuple[bool, ...]  # that may be had: whether the search works the pumps
    period_s: int
    periods: int
    unpowered: tuple[int, ...] = ()  # the periods in which no pump can run

    @cached_property
    def timed(self) -> list[PumpGroup]:
        return [group for group in self.groups if group.tank is None]

    @cached_property
    def watching(self) -> list[tuple[int, PumpGroup]]:
        return [(link, group) for group in self.groups if group.tank for link in group.links]

    @cached_property
    def _bands(self) -> list[tuple[slice, int, int]]:
        """Of each group whose levels are bounded: its rows of triggers, and those bounds."""
        groups = [group for group in self.groups if group.tank]
        ends = pairwise([0, *accumulate(len(group.links) for group in groups)])
        return [
            (slice(*rows), group.level_gene(group.band_m[0]), group.level_gene(group.band_m[1]))
            for group, rows in zip(groups, ends, strict=True)
            if group.band_m[1] < inf
        ]

    @cached_property
    def _counts(self) -> list[list[int]]:
        offers = self.offers
        return [
            [len(each.ladder) for each in offers.pipes],
            [count for each in offers.tanks for count in each.counts],
            [len(each.volumes_m3) for each in offers.growths],
            [len(each.ids) + 1 for each in offers.pumps],
            [len(self.forms)],
            [len(group.links) + 1 for group in self.timed for _ in range(self.periods)],
            [LEVELS + 1, LEVELS + 1, 2] * len(self.watching),
        ]

    @cached_property
    def tops(self) -> Genes:
        """The highest value of each gene."""
        return np.array([count - 1 for part in self._counts for count in part], np.int16)

    @cached_property
    def _slices(self) -> list[slice]:
        return [slice(*ends) for ends in pairwise([0, *accumulate(map(len, self._counts))])]

    def parts(self, genes: Genes) -> GeneParts:
        pipes, tanks, growths, pumps, form, timetable, triggers = (genes[s] for s in self._slices)
        tanks, timetable = tanks.reshape(-1, TANK_GENES), timetable.reshape(-1, self.periods)
        return GeneParts(pipes, tanks, growths, pumps, form, timetable, triggers.reshape(-1, 3))

    @cached_property
    def pipe_prices(self) -> Floats:
        """The price by pipe and rung. Past its last rung, a pipe has that one's."""
        return self._by_rung([[p.price(w) for w in p.ladder] for p in self.offers.pipes])

    @cached_property
    def carried(self) -> Floats:
        """The conveyance by pipe and rung."""
        return self._by_rung([[p.carried(w) for w in p.ladder] for p in self.offers.pipes])

    def _by_rung(self, rows: list[list[float]]) -> Floats:
        width = max(map(len, rows), default=1)
        return np.array([row + row[-1:] * (width - len(row)) for row in rows]).reshape(-1, width)

    def tidy(self, genes: Genes) -> Genes:
        """The same genes, brought within their bounds and rid of what cannot be built or run."""
        np.minimum(np.maximum(genes, 0, out=genes), self.tops, out=genes)
        parts, taken = self.parts(genes), set()
        for offer, tank in zip(self.offers.tanks, parts.tanks, strict=True):
            if tank[0] and (site := offer.sites[tank[0] - 1]) in taken:
                tank[0] = 0
            elif tank[0]:
                taken.add(site)
        if not self.is_operated(parts):
            parts.pumps[:] = 0
        absent = self.absent(parts)
        for group, counts in zip(self.timed, parts.timetable, strict=True):
            present = sum(self.links[s].id not in absent for s in group.links)
            np.minimum(counts, present, out=counts)
            if self.unpowered and self.links[group.links[0]].is_pump:
                counts[list(self.unpowered)] = 0
        if self.watching:
            on, off = parts.triggers.T[:2]
            is_there = (
                [self.links[link].id not in absent for link, _ in self.watching]
                if self._bands
                else []
            )
            for rows, least, most in self._bands:
                lead = rows.start + np.where(is_there[rows], on[rows], -1).argmax()
                on[lead] = max(on[lead], least)
                np.minimum(off[rows], most, out=off[rows])
                off[lead] = max(off[lead], min(least + _BAND_LEVELS, most))
            np.maximum(off, _BAND_LEVELS, out=off)
            np.minimum(on, off - _BAND_LEVELS, out=on)
        return genes

    def is_operated(self, parts: GeneParts) -> bool:
        return self.forms[int(parts.form[0])]

    def absent(self, parts: GeneParts) -> set[str]:
        """The pumps that may be added, and are not."""
        counts = zip(self.offers.pumps, parts.pumps.tolist(), strict=True)
        return {name for offer, count in counts for name in offer.ids[count:]}

    def unbuilt(self, parts: GeneParts) -> set[str]:
        """The ids of all that may be built, and is not."""
        pipes = zip(self.offers.pipes, parts.pipes, strict=True)
        tanks = zip(self.offers.tanks, parts.tanks[:, 0], strict=True)
        return {
            *(o.parallel_id for o, rung in pipes if o.ladder[rung].kind != "parallel"),
            *(name for o, site in tanks if not site for name in (o.id, o.riser_id)),
            *self.absent(parts),
        } - {""}

    def key(self, genes: Genes) -> bytes:
        """A key that is the same for all genes of one design."""
        parts = self.parts(genes := genes.copy())
        parts.tanks[parts.tanks[:, 0] == 0] = 0
        if not self.is_operated(parts):
            parts.timetable[:] = parts.triggers[:] = 0
        elif self.watching and (absent := self.absent(parts)):
            parts.triggers[[self.links[s].id in absent for s, _ in self.watching]] = 0
        return genes.tobytes()

    def tanks(self, parts: GeneParts) -> list[PlannedTank | None]:
        pairs = zip(self.offers.tanks, parts.tanks.tolist(), strict=True)
        return [offer.tank(genes) for offer, genes in pairs]

    def capital(self, parts: GeneParts, prices: Prices) -> tuple[float, float, float]:
        """The prices of the pipes that are decided on, and of added tanks and pumps."""
        offers = self.offers
        pipes = float(self.pipe_prices[np.arange(len(parts.pipes)), parts.pipes].sum())
        tanks = sum(o.prices[n] for o, n in zip(offers.growths, parts.growths, strict=True))
        for offer, tank in zip(offers.tanks, self.tanks(parts), strict=True):
            if tank:
                pipes, tanks = pipes + tank.riser.price, tanks + offer.price(tank, prices)
        pumps = sum(o.price * n for o, n in zip(offers.pumps, parts.pumps.tolist(), strict=True))
        return pipes, tanks, pumps

    def operation(self, parts: GeneParts) -> tuple[dict[str, list[int]], dict[str, LevelTrigger]]:
        if not self.is_operated(parts):
            return {}, {}
        absent, timetable, triggers = self.absent(parts), dict[str, list[int]](), {}
        for group, counts in zip(self.timed, parts.timetable.tolist(), strict=True):
            names = (n for s in group.links if (n := self.links[s].id) not in absent)
            timetable |= {name: [int(c > i) for c in counts] for i, name in enumerate(names)}
        for (link, group), genes in zip(self.watching, parts.triggers.tolist(), strict=True):
            if (name := self.links[link].id) not in absent and group.tank:
                low_m, high_m = group.range_m
                on_m, off_m = (round(low_m + (high_m - low_m) * n / LEVELS, 3) for n in genes[:2])
                triggers[name] = LevelTrigger(group.tank, on_m, off_m, bool(genes[2]))
        return timetable, triggers

    def plan(self, genes: Genes) -> MasterPlan:
        offers, parts = self.offers, self.parts(genes)
        works = ((o.id, o.ladder[n]) for o, n in zip(offers.pipes, parts.pipes, strict=True))
        return MasterPlan(
            {name: work for name, work in works if work.kind},
            {o.id: tank for o, tank in zip(offers.tanks, self.tanks(parts), strict=True) if tank},
            {
                o.id: o.volumes_m3[n]
                for o, n in zip(offers.growths, parts.growths, strict=True)
                if n
            },
            {o.beside: int(n) for o, n in zip(offers.pumps, parts.pumps, strict=True) if n},
            *self.operation(parts),
        )
