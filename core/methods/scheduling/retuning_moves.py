"""The random steps of a search for rules on top of the present controls."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TypeVar

import numpy as np

from ...hydraulics.project import Flags, Floats
from ...search.solution import Genes
from .problem import TOO_HIGH, TOO_LOW
from .retuner import HOURS, SLOTS, ZoneMiss
from .retuning import OFF, ON, WHOLE, LevelBand, differing, stretches, without_rules

T = TypeVar("T")

_ALL_DAY, _AN_HOUR = list(range(SLOTS)), SLOTS // HOURS
_SMALL_STEPS = 10, 600  # in parts of a band


class RetuningMoves:
    """Each move returns new genes. `root` are the genes that had passed when their line began,
    and `reached_m` the levels of a run, as `RetuningProblem` gives them."""

    def __init__(
        self,
        bands: Sequence[LevelBand],
        prices: Floats,
        bills: Floats,
        ends_m: Floats,
        first_slot: int,
        rng: np.random.Generator,
    ) -> None:
        """`prices` are by slot. `bills` are what each band's link now costs, and
        `ends_m` where its tank must end."""
        self._bands, self._prices, self._first_slot, self._rng = bands, prices, first_slot, rng
        self._periods = stretches(prices.round(6).tolist())
        self._is_flat = len(self._periods) == 1
        self._sizes = np.sqrt(abs(bills) / (abs(bills).mean() or 1)) + 0.1
        self._trials, self._gains = np.ones((2, len(bands)))
        self._present = without_rules(bands)
        self._on_m, off_m = np.array([(each.on_m, each.off_m) for each in bands]).T[..., None, None]
        self._part_m = (off_m - self._on_m) / WHOLE
        self._ends = self._in_parts(ends_m[:, None, None]).ravel()

    def learn(self, number: int, *, has_gained: bool) -> None:
        """Takes the outcome of a change to that band, so that those which gain are tried more."""
        self._trials[number] += 1
        self._gains[number] += has_gained

    def acts(self, genes: Genes, before: Genes, reached_m: Floats) -> bool:
        """Whether these genes may change the run that the genes `before` had."""
        return bool((self._is_met(np.array([genes, before]), reached_m) & (genes != before)).any())

    def _is_met(self, genes: Genes, reached_m: Floats) -> Flags:
        return np.asarray((genes - self._in_parts(reached_m)) * [1, -1] > -2)

    def _in_parts(self, levels_m: Floats) -> Floats:
        return np.asarray((levels_m - self._on_m) / self._part_m)

    def _any(self, among: Sequence[T]) -> T:
        return among[int(self._rng.integers(len(among)))]

    def _any_band(self) -> int:
        chances = self._sizes * self._gains / self._trials
        return int(self._rng.choice(len(self._bands), p=chances / chances.sum()))

    def _beside(self, number: int) -> list[int]:
        """The bands on that one's tank."""
        return [n for n, each in enumerate(self._bands) if each.tank == self._bands[number].tank]

    def changed(self, genes: Genes, reached_m: Floats) -> Genes:
        """A step in search of a saving: a small one, or one that an operator would try."""
        rng, genes, number = self._rng, genes.copy(), self._any_band()
        (slots, fills), draw = self._hours_to_change(), rng.random()
        if draw < (0.92 if self._is_flat else 0.25):
            step_m = self._part_m[number].item() * np.exp(rng.uniform(*np.log(_SMALL_STEPS)))
            self._nudge(genes, number, slots, step_m if fills else -step_m, reached_m)
        elif draw < 0.65:
            self._open(genes, self._beside(number) if draw < 0.55 else range(len(genes)))
        else:
            reach = 1.0 if rng.random() < 0.5 else rng.random()
            for each in [number] if rng.random() < 0.5 else self._beside(number):
                self._push(genes, each, slots, fills, reach)
        return genes

    def _open(self, genes: Genes, among: Sequence[int]) -> None:
        """Fills in the cheapest hours, and perhaps draws down in the dearest."""
        rng, prices, bands = self._rng, self._prices, self._bands
        cheapest, *others = sorted(self._periods, key=lambda slots: prices[slots[0]])
        after_start = (self._first_slot + np.arange(SLOTS)) % SLOTS
        # What is pumped in a run's last hours is only left over.
        early = [h for h in after_start[: SLOTS // 2].tolist() if h in cheapest] or cheapest
        leads = {bands[n].tank: n for n in sorted(among, key=lambda n: bands[n].off_m)}
        filling = among if rng.random() < 0.3 else leads.values()
        steps = [(filling, self._any([early, cheapest]), True)] * (rng.random() < 0.85)
        drawing = [h for h in others if prices[h[0]] > prices.mean()] * (rng.random() < 0.6)
        drawing = others if rng.random() < 0.25 else drawing
        steps += [(among, slots, False) for slots in drawing]
        for numbers, slots, fills in steps:
            reach = 1.0 if rng.random() < 0.6 else rng.uniform(0.5, 1)
            for number in numbers:
                self._push(genes, number, slots, fills, reach)

    def scaled(self, genes: Genes, root: Genes, *, shrinks: bool) -> Genes:
        """The same change, larger or smaller. Even a hair puts the pumps in another phase."""
        rng, genes, numbers = self._rng, genes.copy(), differing(genes, root)
        factor = np.exp(rng.normal(0, rng.choice([0.06, 0.4])))
        factor = rng.uniform(0.2, 0.9) if shrinks else factor
        for number in numbers if rng.random() < 0.5 else [self._any(numbers)]:
            levels = root[number] + (genes[number] - root[number]) * factor
            least, (on, off) = self._bands[number].least, levels.round().T
            genes[number, :, OFF] = off.clip(least, WHOLE)
            genes[number, :, ON] = on.clip(0, genes[number, :, OFF] - least)
            self._restart(genes, number)
        return genes

    def narrowed(self, genes: Genes, root: Genes, reached_m: Floats) -> Genes:
        """The same, with one band changed only round an hour in which that tells.

        On other days it then acts more seldom. `reached_m` are the root's.
        """
        genes, is_met = genes.copy(), self._is_met(genes, reached_m) & (genes != root)
        if is_met.any():
            number, slot, _ = self._any(np.argwhere(is_met).tolist())
            earlier, later = (
                self._rng.geometric(self._rng.choice([0.3, 0.7]), 2).clip(max=HOURS) - 1
            )
            others = np.arange(slot + later + 1, slot - earlier + SLOTS) % SLOTS
            genes[number, others] = root[number, others]
        return genes

    def blameless(self, genes: Genes, root: Genes, misses: Sequence[ZoneMiss]) -> Genes:
        """The same, without its changes in the zones that miss a limit."""
        genes, blamed = genes.copy(), [n for each in misses for n in each.zone.feeding]
        genes[blamed] = root[blamed]
        return genes

    def edited(self, genes: Genes, root: Genes) -> Genes:
        """The same, with the change to one band left out, or one of its rules moved a little."""
        genes, numbers = genes.copy(), differing(genes, root)
        if self._rng.random() < 1 - 1 / len(numbers):
            number = self._any(numbers)
            genes[number] = root[number]
        else:
            self._edit(genes, self._any(numbers))
        return genes

    def mended(self, genes: Genes, misses: Sequence[ZoneMiss], reached_m: Floats) -> Genes:
        """A step against one of these misses, or against each."""
        rng, genes = self._rng, genes.copy()
        for missed in misses if rng.random() < 0.4 else [self._any(misses)]:
            (feeding, drawing), draw = missed.zone, rng.random()
            is_low, slots = missed.code in TOO_LOW, self._until(_AN_HOUR * (missed.hour + 1))
            ruled = differing(genes, self._present)
            own = [n for n in feeding if self._bands[n].tank == missed.element]
            if missed.code == "tank_not_refilled" and own and rng.random() < 0.6:
                self._top_up(genes, max(own, key=lambda n: self._bands[n].off_m))
            elif draw < 0.2 or not (feeding and (is_low or missed.code in TOO_HIGH)):
                if near := [n for n in ruled if n in (*feeding, *drawing)] or ruled:
                    self._edit(genes, self._any(near))
            elif draw < 0.7:  # by about what is lacking
                step_m = (min(missed.gap, 1) + 0.01) * np.exp(rng.normal(0.4, 0.7))
                is_drawing = drawing and rng.random() < 0.25
                sign, number = (1 if is_low else -1), self._any(drawing if is_drawing else feeding)
                self._nudge(
                    genes, number, slots, step_m * (-sign if is_drawing else sign), reached_m
                )
            elif draw < 0.8:  # a link that fills one tank may draw on the rest of its zone
                number = self._any([*drawing, *feeding])
                self._push(genes, number, slots, not is_low, rng.random() ** 0.5)
            else:
                reach = 1.0 if rng.random() < 0.3 else rng.random()
                for number in feeding if rng.random() < 0.4 else [self._any(feeding)]:
                    self._push(genes, number, slots, is_low, reach)
        return genes

    def _until(self, end: int) -> list[int]:
        """Some hours that end at that one, or else all."""
        count = (
            SLOTS if self._rng.random() < 0.15 else min(SLOTS, _AN_HOUR * self._rng.geometric(0.25))
        )
        return [slot % SLOTS for slot in range(end - count, end)]

    def _hours_to_change(self) -> tuple[list[int], bool]:
        """Some hours, and whether to fill in them: as a rule, if a dearer hour comes next."""
        rng, prices = self._rng, self._prices
        if self._is_flat or rng.random() < 0.2:  # less lift pays, and fewer pumps at once
            slots = (
                _ALL_DAY if rng.random() < 0.5 else self._until(_AN_HOUR * int(rng.integers(HOURS)))
            )
            return slots, rng.random() < 0.25
        slots = self._any(self._periods)
        fills = bool(prices[(slots[-1] + 1) % SLOTS] > prices[slots[0]])
        if fills and prices[slots[0]] > prices.min() and rng.random() < 0.4:
            return slots, False
        return slots if rng.random() < 0.5 else self._until(slots[-1] + 1), fills

    def _top_up(self, genes: Genes, number: int) -> None:
        """Starts a link in the run's last hours, unless its tank is above where it must end."""
        slots = (self._first_slot - 1 - np.arange(_AN_HOUR * self._rng.geometric(0.5))) % SLOTS
        gene = round(self._ends[number] + self._rng.exponential(0.1 * WHOLE))
        self._set(genes, number, slots.tolist(), ON, max(gene, genes[number, slots, ON].max()))

    def _nudge(
        self, genes: Genes, number: int, slots: list[int], step_m: float, reached_m: Floats
    ) -> None:
        """Starts a link so much higher than it now rests in these hours, or stops it lower."""
        lowest, highest = self._in_parts(reached_m + step_m)[number, slots].T
        side, gene = (ON, lowest.min()) if step_m > 0 else (OFF, highest.max())
        if np.isfinite(gene):
            self._set(genes, number, slots, side, round(gene))

    def _push(self, genes: Genes, number: int, slots: list[int], fills: bool, reach: float) -> None:
        """Raises the level for on, or lowers that for off, by that share of the room for it."""
        least, levels = self._bands[number].least, genes[number, slots]
        if fills:
            now = int(levels[:, ON].min())
            self._set(genes, number, slots, ON, round(now + reach * (WHOLE - least - now)))
        else:
            now = int(levels[:, OFF].max())
            self._set(genes, number, slots, OFF, round(now - reach * (now - least)))

    def _edit(self, genes: Genes, number: int) -> None:
        """Drops one of a band's rules, or moves its level, or its first or last hour."""
        rules = [
            (side, slots)
            for side in (ON, OFF)
            for slots in stretches(genes[number, :, side].tolist())
            if genes[number, slots[0], side] != side * WHOLE
        ]
        if not rules:
            return
        rng, (side, slots) = self._rng, self._any(rules)
        gene, draw = int(genes[number, slots[0], side]), rng.random()
        if draw < 0.2:
            gene = side * WHOLE
        elif draw < 0.55:
            gene += round(rng.normal(0, rng.choice([10, 40, 200])))
        else:
            inside, step = ((slots[0], -1), (slots[-1], 1))[rng.integers(2)]
            to, source = (inside, (inside + step) % SLOTS)[:: rng.choice([1, -1])]
            slots, gene = [to], int(genes[number, source, side])
        self._set(genes, number, slots, side, gene)

    def _set(self, genes: Genes, number: int, slots: list[int], side: int, gene: int) -> None:
        """Sets one level in these hours. The other gives way if it is too near."""
        least, (on, off) = self._bands[number].least, genes[number].T
        if side == ON:
            on[slots] = gene = min(max(gene, 0), WHOLE - least)
            off[slots] = off[slots].clip(gene + least)
        else:
            off[slots] = gene = min(max(gene, least), WHOLE)
            on[slots] = on[slots].clip(0, gene - least)
        self._restart(genes, number)

    def _restart(self, genes: Genes, number: int) -> None:
        """Gives a pump with no controls a level for on, as nothing else would start it again."""
        if (band := self._bands[number]).is_free:
            on, off = genes[number].T
            on[:] = np.where(off < WHOLE, (off - band.least).clip(1), 0)
