"""Small steps from a design: mend what it misses, trim what it can spare, and trade the two."""

from __future__ import annotations

from math import inf, log

import numpy as np

from ...pipework.layout import PipeLayout
from ...search.random_stream import RandomStream
from .evaluator import SizingEvaluator, SolvedSizes
from .repair import PipeRepair

_TRADE_REPAIRS = 4
_WIDENED_SHARE = 0.5  # of the steps down, where a wider pipe can pay: in energy or in resilience
_STRAIN_HARM = 1000.0


class SizingLocalSearch:
    """It lasts for one task, and ends when the evaluator has counted `until` tries."""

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
        """The nearest to its limits that it comes, for no more than `allowance` a year."""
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

    def trimmed(self, state: SolvedSizes) -> SolvedSizes:
        """Step pipes down, in ever larger batches for as long as that goes well."""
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
        """Step one pipe down, and mend with others. Early on, a dearer design may be taken too.

        `warmth` says by how much, as a share of a typical step.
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
