"""Small steps from a design: mend what it misses, trim what it can spare, and trade the two."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from math import inf, log

import numpy as np
from numpy.typing import NDArray

from ...hydraulics.project import Flags, Floats
from ...pipework.layout import PipeLayout
from ...search.random_stream import RandomStream
from ...search.solution import Genes
from ...spec.problems import Problem
from .evaluator import SizingEvaluator, SolvedSizes
from .repair import PipeRepair

_TRADE_REPAIRS = 4
_WIDENED_SHARE = 0.5  # of the steps down, where a wider pipe can pay: in energy or in resilience
_MOST_MENDS = 3  # that leave more than this share of the least shortfall so far
_GAINED_SHARE = 0.9
CULPRITS_SHARE = 0.8  # of the power that a change of sizes wastes
_STRAIN_HARM = 1000.0


class SizingLocalSearch:
    """The steps of one task, which end when the evaluator has counted `until` tries."""

    def __init__(
        self, evaluator: SizingEvaluator, layout: PipeLayout, rng: np.random.Generator, until: int
    ) -> None:
        self._evaluator, self._layout, self._until = evaluator, layout, until
        self._random = RandomStream(rng)

    @property
    def left(self) -> int:
        return self._until - self._evaluator.tries

    def repaired(
        self, state: SolvedSizes, tries: int, allowance: float = inf, spared: int | None = None
    ) -> SolvedSizes:
        """The nearest to its limits that repairs bring it, for no more than `allowance` a year."""
        best = state
        for _ in range(min(tries, self.left)):
            if not state.shortfall:
                break
            repair = PipeRepair(
                self._evaluator, self._layout, self._random, state, allowance, spared
            )
            if not repair.attempt():
                break
            allowance -= repair.spent
            state = self._evaluator.solve(repair.genes)
            best = state if state.shortfall < best.shortfall else best
        return best

    def descent(self, state: SolvedSizes, spread: float) -> Iterator[SolvedSizes]:
        """The best design after each step of the fires' programme, from one that was solved whole.

        Prices are out by about `spread`, at random. The programme knows nothing of tanks and
        pumps, so where a step cannot be mended, the pipes that those felt most stay as they were.
        """
        count = len(state.genes)
        costs = self._evaluator.costs * self._random.rng.lognormal(0, spread, (count, 1))
        best, is_free, mends, share = state, np.ones(count, np.bool_), 0, 0.0
        while self.left > 0 and best.instants:
            is_mendable = mends <= _MOST_MENDS and not state.drained
            if best.shortfall:  # there is no sound design to go back to
                is_mendable = mends <= 2 * _MOST_MENDS
            genes = state.genes
            if state.instants and (is_mendable if state.shortfall else state is best):
                genes = self._stepped(state, costs, is_free)
            if (genes != state.genes).any():
                state = self._evaluator.solve(genes, whole=True)
                mends = mends + 1 if state.shortfall > _GAINED_SHARE * best.shortfall else 0
                yield (best := min(best, state, key=lambda each: (each.shortfall, each.cost)))
                continue
            share += CULPRITS_SHARE * (1 - share)
            if best.shortfall or not len(culprits := self._culprits(best, state.genes, share)):
                return
            is_free[culprits], state, mends = False, best, 0

    def _culprits(self, sound: SolvedSizes, genes: Genes, share: float) -> NDArray[np.intp]:
        """The fewest genes that waste this share of the power that is lost since a sound design."""
        layout, choices = self._layout, self._layout.choices
        flows_m3s = layout.busiest(sound.instants)
        losses_m = layout.losses_m(sound.genes, flows_m3s)
        more_m = (choices.picked(losses_m, genes) - choices.picked(losses_m, sound.genes)).clip(0)
        power = (more_m + 1e-9) * (flows_m3s[layout.corridor[layout.links]] + 1e-9)
        power *= np.where(self._evaluator.is_felt[layout.links], 1.0, 1e-9)
        by_gene = np.bincount(choices.gene_of, power) * (genes < sound.genes)
        order = np.argsort(-by_gene, kind="stable")[: np.count_nonzero(by_gene)]
        return order[: 1 + by_gene[order].cumsum().searchsorted(share * by_gene.sum())]

    def _stepped(self, state: SolvedSizes, costs: Floats, is_free: Flags) -> Genes:
        """The genes after one step: down where a sound design has head to spare, or else up."""
        from .fire_programme import FireProgramme  # SciPy loads slowly

        layout, genes = self._layout, state.genes
        if state.fires and not state.shortfall:
            losses_m = layout.losses_m(genes, layout.busiest(state.instants))
            floor = layout.choices.at_least(layout.smallest_allowed(losses_m))
            return FireProgramme(layout, state, self._evaluator.bounds.most_m).stepped(
                costs, is_free & (genes > floor)
            )
        if state.fires and (state.low or state.high):
            genes = FireProgramme(layout, state, self._evaluator.bounds.most_m).stepped(
                costs, np.zeros_like(is_free)
            )
        # The programme sees only hydrants, and repair does the rest.
        rest = state if (genes == state.genes).all() else replace(state, low=[], high=None)
        (repair := PipeRepair(self._evaluator, layout, self._random, rest, inf, None)).attempt()
        return np.where(repair.genes == state.genes, genes, repair.genes)

    def mended(self, state: SolvedSizes) -> SolvedSizes:
        """The nearest to the audited limits that it comes, by trial and error.

        Pipes on a way to what misses one step up or down, more at a time while that helps. So it
        need not know that small pipes keep water fresh, nor what any other limit wants.
        """
        random, largest = self._random, self._layout.choices.largest
        step, batch = random.one_of((-1, 1)), 1
        for _ in range(self.left):
            if not state.unmet or self.left <= 0:
                break
            genes, near = state.genes.copy(), self._genes_near(state, random.one_of(state.unmet))
            moved = random.some_of([g for g in near if 0 <= genes[g] + step <= largest[g]], batch)
            genes[moved] += step
            tried = self._evaluator.solve(genes) if moved else state
            if moved and not tried.unmet:
                tried = self.repaired(tried, _TRADE_REPAIRS, spared=moved[0])
            if tried.shortfall < state.shortfall:
                state, batch = tried, 2 * batch
            else:
                step, batch = step if batch > 1 else -step, 1
        return state

    def _genes_near(self, state: SolvedSizes, missed: Problem) -> list[int]:
        """The genes on one way that water takes to what misses a limit; failing those, all."""
        layout, simulator = self._layout, self._evaluator.simulator
        flows_m3s, links, node = state.instants[0].flows_m3s, [], None
        if missed.layer in ("pipes", "pumps"):
            links = [link := simulator.link_index[missed.element]]
            node = layout.ends.item(link, int(flows_m3s[link] < 0))
        elif missed.layer:
            node = simulator.node_index[missed.element]
        if node is not None:
            links += [leg[0] for leg in layout.upstream(node, flows_m3s, self._random.share)]
        near = dict.fromkeys(gene for link in links for gene, _ in layout.reliefs[link])
        return list(near or range(len(state.genes)))

    def trimmed(self, state: SolvedSizes) -> SolvedSizes:
        """The design with pipes stepped down, in ever larger batches while that goes well."""
        waiting, batch = self._by_promise(state) if state.instants else [], 1
        while waiting and self.left > 0:
            tried, genes = waiting[-batch:], state.genes.copy()
            genes[tried if batch > 1 else tried[0]] -= 1
            trial = self._evaluator.solve(genes, whole=bool(state.shortfall))
            if (trial.shortfall, trial.cost) < (state.shortfall, state.cost):
                del waiting[-batch:]
                waiting[:0] = [gene for gene in tried if genes.item(gene)]
                state, batch = trial, batch * 2
            elif batch > 1:
                batch = max(1, len(tried) // 4)
            else:
                waiting.pop()
        return state

    def _by_promise(self, state: SolvedSizes) -> list[int]:
        """The genes that can step down. The last saves most for the head that it would lose."""
        layout, genes, choices = self._layout, state.genes, self._layout.choices
        losses_m, lower = (
            layout.losses_m(genes, layout.busiest(state.instants)),
            np.maximum(genes - 1, 0),
        )
        more_m = choices.picked(losses_m, lower) - choices.picked(losses_m, genes)
        is_strained = layout.smallest_allowed(losses_m) > lower[choices.gene_of]
        harm = np.bincount(choices.gene_of, more_m * np.where(is_strained, _STRAIN_HARM, 1)) + 1e-6
        costs, rows = self._evaluator.costs, np.arange(len(genes))
        noise = self._random.rng.lognormal(0, 0.5, len(genes))
        order = np.argsort((costs[rows, genes] - costs[rows, lower]) / harm * noise, kind="stable")
        return list(order[genes[order] > 0].tolist())

    def traded(self, state: SolvedSizes, warmth: float) -> SolvedSizes:
        """The best design that comes of stepping one pipe down and mending with others.

        Early on a dearer design may be taken too, by `warmth` as a share of a typical step.
        """
        evaluator, steps, best, count = self._evaluator, self._evaluator.steps, state, self.left
        while self.left > 0 and (moves := self._moves(state)):
            savings = [steps[gene][state.genes.item(gene) - 1] for gene, step in moves if step < 0]
            usual = warmth * sum(savings) / (len(savings) or 1)
            for gene, step in moves:
                if (left := self.left) <= 0:
                    break
                option = state.genes.item(gene) + step
                if option < 0 or (step > 0 and steps[gene][option - 1] == inf):
                    continue  # a repair has moved it since
                genes = state.genes.copy()
                genes[gene] = option
                slack = -usual * (left / count) ** 2 * log(1 - self._random.share())
                trial = evaluator.solve(genes, whole=bool(state.shortfall))
                if trial.shortfall and not state.shortfall:
                    saved = steps[gene][option] if step < 0 else 0.0
                    trial = self.repaired(trial, _TRADE_REPAIRS, saved + slack, gene)
                if (trial.shortfall, trial.cost) < (state.shortfall, state.cost + slack):
                    state = trial
                    if (state.shortfall, state.cost) < (best.shortfall, best.cost):
                        best = state
        return best

    def _moves(self, state: SolvedSizes) -> list[tuple[int, int]]:
        evaluator = self._evaluator
        moves = [(gene, -1) for gene in state.genes.nonzero()[0].tolist()]
        if evaluator.worth or len(evaluator.simulator.pumps) or state.shortfall:
            able = (state.genes < self._layout.choices.largest).nonzero()[0].tolist()
            count = 1 + int(len(moves) * _WIDENED_SHARE)
            moves += [(gene, 1) for gene in self._random.some_of(able, count)]
        return self._random.some_of(moves, len(moves))
