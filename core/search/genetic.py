"""pymoo's genetic algorithm over choices from ordered lists, such as pipe sizes."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from pymoo.algorithms.soo.nonconvex.ga import GA
from pymoo.config import Config
from pymoo.core.infill import InfillCriterion
from pymoo.core.population import Population
from pymoo.core.problem import Problem
from pymoo.core.termination import NoTermination

from .monitor import Budget, Monitor

Config.warnings["not_compiled"] = False

Genes = NDArray[np.int16]

_POPULATION = 16
_OFFSPRING = 32
_CROSSOVER_SHARE = 0.7
_MEAN_MUTATIONS = 1.6
_GENES_DRAWN = 4
_UP_SHARE = 0.4
_REMEMBERED = 200_000  # designs for each island, which keeps memory flat in a long search
_BARREN_GENERATIONS = 50  # with no untried child in this many, an island has nothing left to try
# After these shares of the budget, only this share of the contenders goes on.
_HEATS = ((0.25, 0.5), (0.55, 0.0))
_FEWEST_ISLANDS = 2  # so that the workers are busy with one while the other breeds


class Trial(NamedTuple):
    """A design as it was evaluated, which may have repaired it. Lower sorts first and is better."""

    shortfall: float  # zero if it meets the limits
    cost: float
    genes: Genes

    @property
    def score(self) -> tuple[float, float]:
        return self.shortfall, self.cost


@dataclass
class Contender:
    """One of the separate problems that share a budget, such as the pipes for one tank site."""

    label: Any
    choices: NDArray[np.intp]  # how many values each gene can take
    trials: list[Trial]  # the best so far, best first


Evaluate = Callable[[Any, Sequence[Genes]], Iterator[Trial]]


class _Mating(InfillCriterion):
    """Binary tournament, uniform crossover and one-step mutation, on whole arrays at once.

    pymoo's own operators loop in Python, which takes longer than EPANET does on a small town.
    """

    def __init__(self, choices: NDArray[np.intp]) -> None:
        super().__init__()
        self._choices = choices
        self._free = np.flatnonzero(choices > 1)

    def do(
        self, problem: Any, pop: Any, n_offsprings: int, random_state: Any = None, **_: Any
    ) -> Any:
        rng, genes = random_state, np.array([each.X for each in pop])  # sorted, best first
        mothers, fathers = genes[rng.integers(len(genes), size=(2, 2, n_offsprings)).min(axis=0)]
        crossed = rng.random((n_offsprings, 1)) < _CROSSOVER_SHARE
        children = np.where(crossed & (rng.random(mothers.shape) < 0.5), fathers, mothers)
        counts = rng.geometric(1 / _MEAN_MUTATIONS, n_offsprings) * bool(len(self._free))
        rows = np.repeat(np.arange(n_offsprings), counts)
        # Most genes of a good design rest on their lowest value, where a step mostly costs. So of
        # a few genes drawn, the first that is above it mutates.
        drawn = rng.choice(self._free, (len(rows), _GENES_DRAWN))
        columns = drawn[np.arange(len(rows)), (children[rows[:, None], drawn] > 0).argmax(axis=1)]
        now, top = children[rows, columns], self._choices[columns] - 1
        up = (now == 0) | ((now < top) & (rng.random(len(rows)) < _UP_SHARE))
        children[rows, columns] = np.where(up, now + 1, now - 1)
        return Population.new(X=children)


class _Island:
    def __init__(self, contender: Contender, seed: Sequence[int]) -> None:
        self.contender = contender
        self.barren = 0
        self._tried: set[int] = set()
        self._problem = Problem(n_var=len(contender.choices), n_obj=1, n_ieq_constr=1)
        self._ga = GA(
            pop_size=_POPULATION,
            n_offsprings=_OFFSPRING,
            sampling=np.array([trial.genes for trial in contender.trials]),
            mating=_Mating(contender.choices),
            eliminate_duplicates=False,
        )
        self._ga.setup(self._problem, termination=NoTermination())
        self._ga.random_state = np.random.default_rng(seed)
        self._ga.ask()
        self.tell(contender.trials)

    def ask(self) -> list[Genes]:
        if len(self._tried) > _REMEMBERED:
            self._tried.clear()
        untried = []
        for child in self._ga.ask():
            if (key := hash(tuple(child.X.tolist()))) not in self._tried:
                self._tried.add(key)
                untried.append(child.X)
        self.barren = 0 if untried else self.barren + 1
        return untried

    def tell(self, trials: Sequence[Trial]) -> None:
        # Repair sends many children to one design, and its copies would crowd out the rest.
        present = {each.X.tobytes() for each in self._ga.pop} if self._ga.is_initialized else set()
        unique = {trial.genes.tobytes(): trial for trial in trials}
        fresh = [trial for key, trial in unique.items() if key not in present]
        if not fresh:
            return
        self._ga.tell(
            Population.new(
                X=np.array([trial.genes for trial in fresh]),
                F=np.array([[trial.cost] for trial in fresh]),
                G=np.array([[trial.shortfall] for trial in fresh]),
            )
        )
        merged = {t.genes.tobytes(): t for t in [*self.contender.trials, *fresh]}
        self.contender.trials = sorted(merged.values(), key=lambda t: t.score)[:_POPULATION]


def evolve(
    contenders: list[Contender], evaluate: Evaluate, budget: Budget, seed: int, monitor: Monitor
) -> None:
    """Improve each contender's trials. The budget goes more and more to those that lead.

    `evaluate` queues a batch and returns its results lazily, so that several are under way at
    once. They are always taken in the same order, which makes a seed repeat.
    """
    first_share = budget.spent
    running = contenders
    for heat, (until, share_kept) in enumerate((*_HEATS, (1.0, 0.0))):
        islands = [
            _Island(running[number % len(running)], (seed, heat, number))
            for number in range(max(len(running), _FEWEST_ISLANDS))
        ]
        queue: deque[tuple[_Island, Iterator[Trial]]] = deque((each, iter(())) for each in islands)
        while queue:
            island, results = queue.popleft()
            island.tell(list(results))
            best = min(each.trials[0].score for each in contenders)
            monitor.report("refining", budget.spent, None if best[0] else best[1])
            has_time = budget.spent < first_share + until * (1 - first_share)
            if has_time and not monitor.stopped and island.barren < _BARREN_GENERATIONS:
                children = island.ask()
                children = children[: budget.allows(len(children))]
                budget.evaluations += len(children)
                queue.append((island, evaluate(island.contender.label, children)))
        running = sorted(running, key=lambda each: each.trials[0].score)
        running = running[: max(1, round(len(running) * share_kept))]
