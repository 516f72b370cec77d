"""The stages of the search: seeds, a try at curing old misses, and the front."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import closing, suppress
from math import inf

import numpy as np

from ...design.changes import Changes
from ...design.verification import Assessment
from ...limits.limits import Miss
from ...search.genetic import evolve_on, submit_tasks
from ...search.islands import Subproblem
from ...search.monitor import Monitor, Progress
from ...search.solution import Genes, Solution, restored, stored
from ...search.workers import Job
from ...spec.problems import InputError
from .alternatives import VerifiedPlan, shown_front, verified
from .local_search import PlanLocalSearch, PolishingTask
from .plan_text import from_text
from .searching import PlanIsland, SearchPolicy, effort_of, ratings_in
from .seeding import PlanSeeder
from .space import MasterPlan
from .steering import after_failure, retreats
from .verifying import PlanVerifier

_STRICT_SHARE = 0.25  # of the budget, before what the nearest design still misses is inherited
# Under a standard, the leader is proved after each of these shares of what is left of the budget.
_ROUND_SHARES = (0.3, 0.4, 0.6, 1.0)
_EARLY_SHARE = 0.02  # a round that leaves so much of the budget has nothing more to try
_WORTH_SHARE = 0.002  # of the cost: for less, a leader that failed is not mended
_MOST_REDONE = 6
_POLISHED = 4  # in a batch
_PREPARED = "master plan"  # in a checkpoint


class PlanSearch:
    """One search, from its seeds to the verified designs of its front."""

    def __init__(self, verifier: PlanVerifier) -> None:
        self._verifier, self._space, context = verifier, verifier.problem.space, verifier.context
        self._study, self._workers = context.study, context.workers
        self._budget, self._monitor = context.budget, context.monitor
        self._effort = effort_of(verifier.problem, self._budget, self._workers)
        self._rounds, self._done = 0, 0.0  # how many there were, and their share of the search
        self._is_excused = False  # whether a round has let old misses stay
        self._sizes: list[Genes] = []  # the design that sizing has proved, if it was asked
        self.seeds: dict[str, float | None] = {}  # by method: its best seed's cost, if feasible
        self.costs: list[tuple[float, float]] = []  # the share of the budget, and the best by then

    def asked_for(self, text: str) -> list[VerifiedPlan]:
        """The one design of that text, with no search."""
        verifier = self._verifier
        plan, is_excused = from_text(verifier.context.network, self._space, text)
        if is_excused:
            verifier.accept(verifier.uncured_by(plan))
        return list(filter(None, [verified(verifier, plan, is_excused=is_excused, proves=True)]))

    def front(self, starts: list[Genes]) -> list[VerifiedPlan]:
        """The designs to show. The last of `starts` is the nearest to the network as it is."""
        verifier = self._verifier
        solutions, uncured = self._resumed() or self._prepared(starts)
        if checkpoint := self._monitor.checkpoint:
            spent = self._budget.evaluations, self._budget.seconds
            state = [stored(solutions), sorted(uncured), spent, self.seeds]
            state += [each.tolist() for each in self._sizes]
            checkpoint.save(_PREPARED, lambda: state, now=True)
        context, as_it_is, passed = verifier.context, self._space.plan(starts[-1]), None
        if self._study.standard.asks_anything:
            solutions, passed = self._in_rounds(solutions, [*starts, *self._sizes][-1])
            as_it_is = MasterPlan() if context.stand_in == Changes() else as_it_is
        elif solutions:
            with self._job() as job:
                solutions = self._searched(job, solutions, 1.0, is_saved=True)
        if passed == []:  # no cure was found that serves as well
            verifier.accept(uncured := uncured | verifier.unaccepted)
        elif solutions and solutions[0].shortfall and not passed:
            verifier.accept(uncured := uncured | verifier.doubted)
        for genes in self._sizes:
            design = self._proved(genes)
            self.seeds["sizing"] = design.cost.tae if design and design.feasible else None
            if self.seeds["sizing"] is not None:
                passed = [*(passed or ()), self._space.plan(genes)]
        is_excused = bool(uncured) or self._is_excused
        return shown_front(verifier, solutions, as_it_is, passed, is_excused=is_excused)

    def _in_rounds(
        self, solutions: list[Solution], as_it_is: Genes
    ) -> tuple[list[Solution], list[MasterPlan]]:
        """The best designs, and the plans that passed the whole proof.

        Each round's leader is proved. One that fails teaches the next round what to aim at.
        """
        verifier, passed = self._verifier, list[Solution]()
        failed: tuple[Solution, Assessment] | None = None
        for share in _ROUND_SHARES if solutions else ():
            until = (spent := self._budget.spent) + share * (1 - spent)
            with self._job() as job:
                solutions = self._searched(job, solutions, share, is_saved=True)
            is_settled, leader = self._budget.spent < until - _EARLY_SHARE, solutions[0]
            if not leader.shortfall and (design := self._proved(leader.genes)):
                if design.feasible:
                    passed.append(leader._replace(cost=design.cost.tae))
                else:
                    failed, is_settled = (leader, design), False
                    verifier.problem = after_failure(verifier.context, verifier.problem, design)
                    solutions = self._redone([*solutions, *passed[-1:]], as_it_is) or solutions
            if not passed and (doubted := verifier.doubted):  # no cure has served as well
                verifier.accept(doubted)
                self._is_excused, is_settled = True, False
                solutions = self._redone(solutions, as_it_is) or solutions
            if is_settled or self._monitor.stopped:
                break
        plans = [self._space.plan(each.genes) for each in sorted(passed, key=lambda s: s.cost)[:1]]
        if failed and not self._monitor.stopped:
            bar = min((each.cost for each in passed), default=inf)
            if failed[1].cost.tae < (1 - _WORTH_SHARE) * bar:
                plans += self._mended(solutions[0], *failed, as_it_is)
        return solutions, plans

    def _proved(self, genes: Genes) -> Assessment | None:
        """The whole proof of a design, or None if EPANET cannot run it."""
        with suppress(InputError):
            return self._verifier.context.prove(self._verifier.verify(self._space.plan(genes)))
        return None

    def _redone(self, solutions: list[Solution], as_it_is: Genes) -> list[Solution]:
        """The leader polished under the present aims, and a few others rated anew."""
        others = [*solutions[1 :: 1 + len(solutions) // _MOST_REDONE], solutions[-1]]
        tidy = self._verifier.problem.space.tidy
        with self._job() as job:
            redone = self._polished(job, [tidy(solutions[0].genes.copy())], self._effort)
            designs = [tidy(each.copy()) for each in (*(s.genes for s in others), as_it_is)]
            return sorted([*redone, *self._polished(job, designs, 1)], key=lambda s: s.score)

    def _mended(
        self, best: Solution, leader: Solution, failed: Assessment, as_it_is: Genes
    ) -> list[MasterPlan]:
        """The first plan that passes, between a leader that failed and the network as it is."""
        verifier = self._verifier
        designs = [
            *[best.genes][: not best.shortfall],
            *retreats(self._space, leader.genes, as_it_is, failed),
        ]
        for genes in {self._space.key(each): each for each in designs}.values():
            with suppress(InputError):
                design = verifier.verify(plan := self._space.plan(genes))
                if design.feasible and verifier.context.prove(design, first_miss=True).feasible:
                    return [plan]
        return []

    def _job(self) -> Job:
        return Job(self._workers, PlanLocalSearch, self._verifier.problem)

    def _resumed(self) -> tuple[list[Solution], set[Miss]] | None:
        """What `_prepared` gave an earlier run. Seeding goes by the clock, and may not repeat."""
        checkpoint = self._monitor.checkpoint
        if checkpoint is None or (saved := checkpoint.load(_PREPARED)) is None:
            return None
        solutions, listed, spent, self.seeds, *sizes = saved
        self._sizes = [np.array(each, np.int16) for each in sizes]
        self._budget.charge(*spent)
        self._verifier.accept(uncured := {(code, name) for code, name in listed})
        return restored(solutions), uncured

    def _prepared(self, starts: list[Genes]) -> tuple[list[Solution], set[Miss]]:
        """Designs to search from, and the old misses that a short search could not cure."""
        verifier = self._verifier
        with self._job() as job:
            solutions = self._seeded(job, starts)
            if not (solutions and solutions[0].shortfall and verifier.doubted):
                return solutions, set()
            solutions = self._searched(job, solutions, _STRICT_SHARE)
        nearest = self._space.plan(solutions[0].genes)
        if not (solutions[0].shortfall and (uncured := verifier.uncured_by(nearest))):
            return solutions, set()
        verifier.accept(uncured)
        with self._job() as job:
            return self._polished(
                job, [solutions[0].genes, *starts, *self._sizes], 1
            ) or solutions, uncured

    def _polished(self, job: Job, designs: Sequence[Genes], effort: int) -> list[Solution]:
        """These designs, polished, from the best. The first is rated even after a stop."""
        effort = max(1, self._budget.allows(effort * len(designs)) // len(designs))
        batch = [PolishingTask(genes, None, self._study.search.seed, effort) for genes in designs]
        with closing(submit_tasks(job, "polish", batch, self._monitor)) as results:
            solutions = list(results) or [job.local.polish(batch[0]._replace(effort=1))]
        self._budget.evaluations += sum(each.evaluations for each in solutions)
        return sorted((each for each in solutions if each.objectives), key=lambda each: each.score)

    def _seeded(self, job: Job, starts: list[Genes]) -> list[Solution]:
        """The starts, and what each other method makes of the best so far, all polished."""
        seeder = PlanSeeder(self._verifier)
        ratings = ratings_in(self._verifier.problem, self._budget, self._workers)
        methods, self._sizes = seeder.methods(ratings), seeder.proved_sizes(starts[-1], ratings)
        if self._sizes:
            methods.pop("sizing", None)
            starts = [*starts[:-1], *self._sizes]
        solutions = self._polished(job, starts, self._effort)
        for name, method in methods.items():
            if solutions and (seeds := seeder.seeds(method, solutions[0].genes)):
                more = self._polished(job, seeds, self._effort // 2)
                self.seeds[name] = more[0].cost if more and not more[0].shortfall else None
                solutions = sorted([*solutions, *more], key=lambda each: each.score)
        return solutions

    def _searched(
        self, job: Job, solutions: list[Solution], share: float, *, is_saved: bool = False
    ) -> list[Solution]:
        """The best designs after this share of what is left of the budget, the cheapest first."""
        study, monitor, part = self._study, self._monitor, self._budget.part(share)
        seed, first = study.search.seed + self._rounds, self._done
        self._rounds += is_saved
        self._done += share * (1 - first) * is_saved

        def listen(now: Progress) -> None:
            if now.best_tae is not None:
                self.costs.append((self._budget.spent, now.best_tae))
            monitor.report(now.stage, first + (1 - first) * now.done * share, now.best_tae)

        # With a limit on evaluations, a batch must not depend on the number of workers.
        count = _POLISHED if part.max_evaluations is not None else max(2, self._workers.count)
        policy = SearchPolicy(self._space, study.design.objectives, count)
        listening = Monitor(listen, monitor.stop, monitor.checkpoint if is_saved else None)
        solutions = sorted(solutions, key=lambda each: each.score)
        if not monitor.stopped:
            whole = Subproblem(policy, solutions=solutions, island=PlanIsland, effort=self._effort)
            solutions = evolve_on(job, "polish", whole, part, seed, listening, "planning")
        self._budget.evaluations += part.evaluations
        return solutions
