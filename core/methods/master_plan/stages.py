"""The stages of the search: seeds, a try at curing old misses, and the front."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import closing

from ...limits.limits import Miss
from ...search.genetic import evolve_on, submit_tasks
from ...search.islands import Subproblem
from ...search.monitor import Monitor, Progress
from ...search.solution import Genes, Solution, restored, stored
from ...search.workers import Job
from .alternatives import VerifiedPlan, shown_front, verified
from .local_search import PlanLocalSearch, PolishingTask
from .plan_text import from_text
from .searching import PlanIsland, SearchPolicy, effort_of, ratings_in
from .seeding import PlanSeeder
from .verifying import PlanVerifier

_STRICT_SHARE = 0.25  # of the budget, before what the nearest design still misses is inherited
_POLISHED = 4  # in a batch
_PREPARED = "master plan"  # in a checkpoint


class PlanSearch:
    """One search, from its seeds to the verified designs of its front."""

    def __init__(self, verifier: PlanVerifier) -> None:
        self._verifier, self._space, context = verifier, verifier.problem.space, verifier.context
        self._study, self._workers = context.study, context.workers
        self._budget, self._monitor = context.budget, context.monitor
        self._effort = effort_of(verifier.problem, self._budget, self._workers)
        self.seeds: dict[str, float | None] = {}  # by method: its best seed's cost, if feasible
        self.costs: list[tuple[float, float]] = []  # the share of the budget, and the best by then

    def asked_for(self, text: str) -> list[VerifiedPlan]:
        """The one design of that text, with no search."""
        verifier = self._verifier
        plan, is_excused = from_text(verifier.context.network, self._space, text)
        if is_excused:
            verifier.accept(verifier.uncured_by(plan))
        return list(filter(None, [verified(verifier, plan, is_excused=is_excused)]))

    def front(self, starts: list[Genes]) -> list[VerifiedPlan]:
        """The designs to show. The last of `starts` is the nearest to the network as it is."""
        verifier = self._verifier
        solutions, uncured = self._resumed() or self._prepared(starts)
        if checkpoint := self._monitor.checkpoint:
            spent = self._budget.evaluations, self._budget.seconds
            state = [stored(solutions), sorted(uncured), spent, self.seeds]
            checkpoint.save(_PREPARED, lambda: state, now=True)
        if solutions:
            with self._job() as job:
                solutions = self._searched(job, solutions, 1.0)
        if solutions and solutions[0].shortfall:
            verifier.accept(uncured := uncured | verifier.doubted)
        return shown_front(
            verifier, solutions, self._space.plan(starts[-1]), is_excused=bool(uncured)
        )

    def _job(self) -> Job:
        return Job(self._workers, PlanLocalSearch, self._verifier.problem)

    def _resumed(self) -> tuple[list[Solution], set[Miss]] | None:
        """What `_prepared` gave an earlier run. Seeding goes by the clock, and may not repeat."""
        checkpoint = self._monitor.checkpoint
        if checkpoint is None or (saved := checkpoint.load(_PREPARED)) is None:
            return None
        solutions, listed, spent, self.seeds = saved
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
            return self._polished(job, [solutions[0].genes, *starts], 1) or solutions, uncured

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
        seeder, solutions = PlanSeeder(self._verifier), self._polished(job, starts, self._effort)
        ratings = ratings_in(self._verifier.problem, self._budget, self._workers)
        for name, method in seeder.methods(ratings).items():
            if solutions and (seeds := seeder.seeds(method, solutions[0].genes)):
                more = self._polished(job, seeds, self._effort // 2)
                self.seeds[name] = more[0].cost if more and not more[0].shortfall else None
                solutions = sorted([*solutions, *more], key=lambda each: each.score)
        return solutions

    def _searched(self, job: Job, solutions: list[Solution], share: float) -> list[Solution]:
        """The best designs after this share of what is left of the budget, the cheapest first."""
        study, monitor, part = self._study, self._monitor, self._budget.part(share)

        def listen(now: Progress) -> None:
            if now.best_tae is not None:
                self.costs.append((self._budget.spent, now.best_tae))
            monitor.report(now.stage, now.done * share, now.best_tae)

        # With a limit on evaluations, a batch must not depend on the number of workers.
        count = _POLISHED if part.max_evaluations is not None else max(2, self._workers.count)
        policy = SearchPolicy(self._space, study.design.objectives, count)
        listening = Monitor(listen, monitor.stop, monitor.checkpoint if share == 1 else None)
        solutions = sorted(solutions, key=lambda each: each.score)
        if not monitor.stopped:
            whole = Subproblem(policy, solutions=solutions, island=PlanIsland, effort=self._effort)
            seed = study.search.seed
            solutions = evolve_on(job, "polish", whole, part, seed, listening, "planning")
        self._budget.evaluations += part.evaluations
        return solutions
