"""The front, by pymoo's NSGA-II, and beside it the cheapest designs of several kinds."""

from __future__ import annotations

from collections.abc import Sequence
from math import inf
from typing import Any, NamedTuple

import numpy as np
from pymoo.algorithms.moo.nsga2 import NSGA2, binary_tournament
from pymoo.core.infill import InfillCriterion
from pymoo.core.population import Population
from pymoo.core.problem import Problem
from pymoo.core.termination import NoTermination
from pymoo.operators.selection.tournament import TournamentSelection

from ...search.genetic import evolve
from ...search.islands import Subproblem
from ...search.monitor import Budget, Monitor
from ...search.solution import Solution, Solutions, as_solutions
from ...search.workers import Job, Workers
from .local_search import ObjectiveCap, PlanSubproblem, Polished
from .problem import PlanProblem
from .space import DesignSpace

_POPULATION, _KINDS = 48, 8
_CHEAPEST_SHARES = 0.7, 0.5  # of the polishing, while it gains and after; the rest is for the front
_END_SHARE = 0.3  # of that rest
_OFFSPRING = 4  # that are only rating, for each that is polished
_POLISHINGS = 40  # in a budget, unless each would then be too short or too long
_EFFORTS, _LONGEST_S = (50, 3000), 8.0
_IDLE_ORDERS = 12  # that count as one fruitless start
_BETTER_SHARE = 1e-4
# With one of these among the aims, a design that misses its limits competes with the rest.
OF_MISSES = ("performance", "drawdown", "violations")


class Course(NamedTuple):
    space: DesignSpace
    objectives: Sequence[str]
    budget: Budget
    orders: int  # to polish, in each batch


class _Pairing(InfillCriterion):
    """Parents, by NSGA-II's tournament. A worker breeds their child."""

    def do(self, problem: Any, pop: Any, n_offsprings: int, **more: Any) -> Any:
        pairs = TournamentSelection(binary_tournament).do(problem, pop, n_offsprings, 2, **more)
        return Population.new(X=pairs.get("X")[:, 0], father=pairs.get("X")[:, 1])


class _Island:
    """The subproblem's solutions are the cheapest of each kind, and then NSGA-II's population."""

    is_barren, fruitless = False, 0

    def __init__(
        self, subproblem: Subproblem, seed: Sequence[int], solutions: Sequence[Solution]
    ) -> None:
        self.subproblem, self._rng = subproblem, np.random.default_rng(seed)
        self._course: Course = subproblem.label
        self._is_free = any(name in OF_MISSES for name in self._course.objectives)
        self._nsga = NSGA2(
            _POPULATION,
            sampling=np.array([each.genes for each in solutions]),
            mating=_Pairing(),
            n_offsprings=self._course.orders * (1 + _OFFSPRING),
            eliminate_duplicates=False,
        )
        problem = Problem(len(solutions[0].genes), len(self._course.objectives), n_ieq_constr=1)
        self._nsga.setup(problem, termination=NoTermination())
        self._nsga.random_state = self._rng
        self._nsga.ask()
        self._cheapest: list[Solution] = []
        self._idle = 0
        self.tell(solutions)

    @property
    def _population(self) -> list[Solution]:
        return (
            [each.get("solution")[0] for each in self._nsga.pop]
            if self._nsga.is_initialized
            else []
        )

    @property
    def solutions(self) -> list[Solution]:
        return [*self._cheapest, *self._population]

    def tell(self, solutions: Sequence[Solution]) -> None:
        key, best = self._course.space.key, self._cheapest[:1]
        solutions = [each for each in solutions if each.objectives]
        known = {key(each.genes) for each in self._population}
        if fresh := [t for k, t in {key(t.genes): t for t in solutions}.items() if k not in known]:
            infills = Population.new(
                X=np.array([each.genes for each in fresh]),
                F=np.array([each.objectives for each in fresh]),
                G=np.array([[0.0 if self._is_free else each.shortfall] for each in fresh]),
            )
            for individual, solution in zip(infills, fresh, strict=True):
                individual.set("solution", [solution])
            self._nsga.tell(infills)
        self._cheapest = self._of_each_kind([*self._cheapest, *solutions])
        self.subproblem.solutions = self.solutions or self.subproblem.solutions
        if best and self._cheapest[0].score >= (
            best[0].shortfall,
            best[0].cost * (1 - _BETTER_SHARE),
        ):
            self._idle += self._course.orders
        else:
            self._idle = 0
        self.fruitless = self._idle // _IDLE_ORDERS

    def _of_each_kind(self, solutions: Sequence[Solution]) -> list[Solution]:
        """Those of a kind have their tanks at the same sites, and work on much the same pipes."""
        space, kept = self._course.space, list[Solution]()

        def is_like(one: Solution, other: Solution) -> bool:
            a, b = space.parts(one.genes), space.parts(other.genes)
            built = (a.pipes > 0).sum() + (b.pipes > 0).sum()
            is_near = ((a.pipes > 0) != (b.pipes > 0)).sum() <= 0.1 * built
            return bool(is_near and set(a.tanks[:, 0]) == set(b.tanks[:, 0]) and a.form == b.form)

        for solution in sorted(solutions, key=lambda each: each.score):
            if len(kept) < _KINDS and not any(is_like(solution, each) for each in kept):
                kept.append(solution)
        return kept

    def ask(self, allowed: int) -> tuple[list[Any], int]:
        if not self._cheapest:
            self.is_barren = True
            return [], 0
        rng, orders = self._rng, list[PlanSubproblem]()
        for number, pair in enumerate(self._nsga.ask()):
            seed, is_polished = int(rng.integers(2**32)), number < self._course.orders
            if not (effort := min(self.subproblem.effort if is_polished else 1, allowed)):
                break
            allowed -= effort
            order = PlanSubproblem(pair.X, pair.get("father"), seed, effort)
            share = _CHEAPEST_SHARES[self.fruitless > 0]
            if is_polished and (rng.random() < share or self._cheapest[0].shortfall):
                order = self._for_the_cheapest(order)
            elif is_polished:
                order = self._for_the_front(order)
            orders.append(order)
        return orders, sum(each.effort for each in orders)

    def _for_the_cheapest(self, order: PlanSubproblem) -> PlanSubproblem:
        """While the best still gains by polishing, it gets most of that."""
        rng, kinds = self._rng, self._cheapest
        if rng.random() < 0.8 * 0.7 ** (self._idle / self._course.orders):
            return order._replace(mother=kinds[0].genes, father=None)
        mother, father = (kinds[n].genes for n in rng.integers(len(kinds), size=(2, 2)).min(axis=0))
        draw = rng.random()
        if draw < 0.4 and mother is not father:
            return order._replace(mother=mother, father=father)
        return order._replace(mother=mother, father=None, is_drawn=draw > 0.7)

    def _for_the_front(self, order: PlanSubproblem) -> PlanSubproblem:
        """The cheapest design is sought that is better than one of the front in one aim."""
        rng, names = self._rng, self._course.objectives
        aims = [
            n for n, name in enumerate(names) if name not in ("cost", "performance", "violations")
        ]
        sound = [each for each in self._population if not each.shortfall] or self._cheapest[:1]
        if not aims:
            return self._for_the_cheapest(order)
        aim = int(rng.choice(aims))
        sound.sort(key=lambda each: each.objectives[aim])
        mother = sound[rng.integers(len(sound)) * (rng.random() > _END_SHARE)]
        span = max(
            sound[-1].objectives[aim] - sound[0].objectives[aim],
            0.3 * abs(mother.objectives[aim]),
            1e-9,
        )
        cap = ObjectiveCap(aim, mother.objectives[aim] - span * 0.02 ** rng.random(), span)
        return order._replace(mother=mother.genes, father=None, cap=cap)


def ratings_in(problem: PlanProblem, budget: Budget, workers: Workers) -> float:
    """With a limit on evaluations alone, it does not depend on the machine."""
    by_time = (budget.max_seconds or inf) * workers.count / problem.rating_s
    return min(budget.max_evaluations or inf, by_time)


def effort_of(problem: PlanProblem, budget: Budget, workers: Workers) -> int:
    """Of one polishing."""
    ratings, (least, most) = ratings_in(problem, budget, workers), _EFFORTS
    return max(least, int(min(ratings / _POLISHINGS, most, _LONGEST_S / problem.rating_s)))


def submitted(job: Job, orders: Sequence[PlanSubproblem], monitor: Monitor) -> Solutions:
    def lost(order: PlanSubproblem) -> Polished:
        return inf, inf, order.mother, 1, 0.0, ()

    return as_solutions(job.submit("polish", [(each,) for each in orders], monitor, lost))


def searched(
    job: Job, course: Course, starts: Sequence[Solution], effort: int, seed: int, monitor: Monitor
) -> list[Solution]:
    """The cheapest that meets the limits comes first, or else the nearest."""
    ranked = sorted(starts, key=lambda each: each.score)
    subproblem = Subproblem(course, np.zeros(0, np.intp), ranked, _Island, effort)
    if not monitor.stopped:
        evolve(
            [subproblem],
            lambda _, orders: submitted(job, orders, monitor),
            course.budget,
            seed,
            monitor,
            "planning",
        )
    return subproblem.solutions
