"""Mends a design that misses its limits, by widening the pipes that help most for their price."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from math import inf

import numpy as np

from ...hydraulics.project import Floats
from ...pipework.layout import PipeLayout
from ...pipework.options import Instant
from ...search.random_stream import RandomStream
from ...search.solution import Genes
from .evaluator import SizingEvaluator, SolvedSizes

_WORK_PER_FAULT = 1000  # the slower a solve, the more faults are mended before the next
_FAVOUR = 0.5  # offers differ by up to this share at random, so that no two repairs are alike
_OWN_SHARE = 0.7  # of the strained pipes are widened themselves, and the rest relieved by others


class PipeRepair:
    """One round of changes to a solved design. The `spared` gene is left as it is."""

    def __init__(
        self,
        evaluator: SizingEvaluator,
        layout: PipeLayout,
        random: RandomStream,
        state: SolvedSizes,
        allowance: float,
        spared: int | None,
    ) -> None:
        self._evaluator, self._layout, self._random, self._state = evaluator, layout, random, state
        self._steps, self._allowance, self._spared = evaluator.steps, allowance, spared
        self.genes: Genes = state.genes.copy()
        self.spent = 0.0  # a year
        self._is_changed = False

    def attempt(self) -> bool:
        """Makes the changes, and returns whether it found any within its allowance."""
        state = self._state
        self._widen_each(map(self._easing, state.strained))
        is_hurried = self._evaluator.problem.work > _WORK_PER_FAULT and self._spared is None
        if is_hurried and state.strained:
            self._hurry()
        if is_hurried or not self._is_changed:
            for instant, nodes in self._lacking():
                for node in nodes:
                    self._raise(instant, node)
        if state.drained:
            self._widen_each(map(self._filling, state.drained))
        if state.high is not None and not (self._is_changed or state.low):
            self._lower(state.high)
        return self._is_changed and self.spent <= self._allowance

    def _hurry(self) -> None:
        """Takes strained pipes at once to the size that their flows need.

        Between two tanks, a wider pipe only carries more. So one that is at its largest already has
        another on its way narrowed.
        """
        layout, state = self._layout, self._state
        needed = layout.smallest_allowed(
            layout.losses_m(state.genes, layout.busiest(state.instants))
        )
        wanted = layout.choices.at_least(needed * np.isin(layout.links, state.strained))
        while len(short := np.flatnonzero(wanted > self.genes)):
            self._widen_each(short.tolist())
        tops = layout.choices.largest
        stuck = [
            k
            for k in state.strained
            if all(state.genes[g] == tops[g] for g, _ in layout.reliefs[k])
        ]
        if stuck:
            link = self._random.one_of(stuck)
            instant = max(state.instants, key=lambda each: abs(each.flows_m3s[link]))
            side = self._random.one_of([1, -1])  # above it, or below
            node = layout.ends.item(link, int(side * instant.flows_m3s[link] < 0))
            self._narrow_on_way(side * instant.flows_m3s, node)

    def _widen_each(self, genes: Iterable[int | None]) -> None:
        for gene in dict.fromkeys(genes):
            if gene is not None:
                self._widen(gene)

    def _widen(self, gene: int) -> None:
        self.spent += self._steps[gene][self.genes.item(gene)]
        self.genes[gene] += 1
        self._is_changed = True

    def _can_widen(self, gene: int) -> bool:
        return gene != self._spared and self._steps[gene][self.genes.item(gene)] < inf

    def _lacking(self) -> Iterator[tuple[Instant, list[int]]]:
        low, most = self._state.low, 1 + self._evaluator.problem.work // _WORK_PER_FAULT
        for instant in low if len(low) <= most else self._random.some_of(low, most):
            lack_m = instant.least_m - instant.heads_m[: self._layout.junctions]
            nodes = [int(lack_m.argmax())]
            if (more := most // len(low) - 1) > 0 and self._allowance == inf:
                others = np.flatnonzero(lack_m > 0).tolist()
                nodes += self._random.some_of(others, more)
            yield instant, nodes

    def _easing(self, link: int) -> int | None:
        """The gene to step up for a strained pipe: its own, or one on another way to its end."""
        layout, random = self._layout, self._random.share
        its_genes = [gene for gene, _ in layout.reliefs[link] if self._can_widen(gene)]
        if its_genes and (self._spared is None or random() < _OWN_SHARE):
            return self._random.one_of(its_genes)
        instant = self._state.instants[0]
        flows = instant.flows_m3s.copy()
        node, flows[link] = layout.ends.item(link, int(flows[link] > 0)), 0.0
        other = self._narrowest(instant, flows, node)
        return its_genes[0] if other is None and its_genes else other

    def _filling(self, tank: int) -> int | None:
        """The gene to step up for a tank that ends the day too low."""
        inflow = (self._layout.ends == tank) @ [-1.0, 1.0]
        instant = max(self._state.instants, key=lambda each: each.flows_m3s @ inflow)
        return self._narrowest(instant, instant.flows_m3s, tank)

    def _narrowest(self, instant: Instant, flows_m3s: Floats, node: int) -> int | None:
        """One of the genes on a way to the node that would spare most head for their price."""
        layout, random, best, most = self._layout, self._random.share, None, 0.0
        for link, above, below in layout.upstream(node, flows_m3s, random):
            for gene, relief in layout.reliefs[link]:
                option = self.genes.item(gene)
                gain_m = (instant.heads_m.item(above) - instant.heads_m.item(below)) * relief[
                    option
                ]
                value = gain_m / self._steps[gene][option] * random()
                if value > most and gene != self._spared:
                    best, most = gene, value
        return best

    def _raise(self, instant: Instant, node: int) -> None:
        """Widens pipes on one way to the node, until it would have its head at the same flows."""
        head_m, steps, random = instant.heads_m.item, self._steps, self._random.share
        options, reliefs, spared = self.genes.tolist(), self._layout.reliefs, self._spared
        lack_m, left = instant.least_m.item(node) - head_m(node), self._allowance - self.spent
        path = self._layout.upstream(node, instant.flows_m3s, random)
        offers = [
            (gene, relief, head_m(above) - head_m(below), option, 1 + _FAVOUR * random())
            for link, above, below in path
            for gene, relief in reliefs[link]
            if steps[gene][option := options[gene]] <= left and gene != spared
        ]
        for number in range(len(offers)) if self._is_changed else ():
            gene, relief, loss_m, option, favour = offers[number]
            for taken in range(self._state.genes.item(gene), option):  # for another node
                lack_m -= loss_m * relief[taken]
                loss_m *= 1 - relief[taken]
            offers[number] = gene, relief, loss_m, option, favour
        while lack_m > 0 and self.spent <= self._allowance:
            best, most = -1, 0.0
            for number, (gene, relief, loss_m, option, favour) in enumerate(offers):
                gain_m = loss_m * relief[option]
                value = (gain_m if gain_m < lack_m else lack_m) * favour / steps[gene][option]
                if value > most:
                    best, most = number, value
            if best < 0:
                return
            gene, relief, loss_m, option, favour = offers[best]
            offers[best] = gene, relief, loss_m * (1 - relief[option]), option + 1, favour
            lack_m -= loss_m * relief[option]
            if self.genes.item(gene) == option:  # or else another pipe of its group has paid for it
                self._widen(gene)

    def _lower(self, instant: Instant) -> None:
        """Narrows a pipe on a way to the junction that is farthest above its limit."""
        layout = self._layout
        node = int((instant.heads_m[: layout.junctions] - self._evaluator.bounds.most_m).argmax())
        self._narrow_on_way(instant.flows_m3s, node)

    def _narrow_on_way(self, flows_m3s: Floats, node: int) -> None:
        layout = self._layout
        path = layout.upstream(node, flows_m3s, self._random.share)
        genes = (gene for link, _, _ in path for gene, _ in layout.reliefs[link])
        if able := [gene for gene in genes if self.genes.item(gene) and gene != self._spared]:
            self.genes[gene := self._random.one_of(able)] -= 1
            self.spent -= self._steps[gene][self.genes.item(gene)]
            self._is_changed = True
