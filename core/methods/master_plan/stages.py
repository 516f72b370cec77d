"""The stages of the search: seeds, a try at curing old misses, and the front."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import closing, suppress
from math import inf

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
from .proposals import Proposer
from .searching import PlanIsland, SearchPolicy, effort_of, ratings_in
from .seeding import PlanSeeder, like, plain_starts, strongest
from .space import MasterPlan
from .steering import after_failure, retreats
from .verifying import PlanVerifier

_STRICT_SHARE = 0.25  # of the budget, before what the nearest design still misses is inherited
# Under a standard, the leader is proved after each of these shares of what is left of the budget.
_ROUND_SHARES = (0.3, 0.4, 0.6, 1.0)
_ROUND_PROOFS = 4  # a round is worth its proof if it has time for so many
_SETTLED_SHARE = 0.93  # a round that spends less of its part has nothing more to try
_FRONT_PROOFS, _MOST_FRONT_SHARE = 6, 0.3  # the time kept for the front, and most of what is left
_TASK_SHARE = 0.2  # of the time of a stage: the most that one polishing may take
_WORTH_SHARE = 0.002  # of the cost: for less, a leader that failed is not mended
_MOST_REDONE = 6
_LONG_RATINGS = 20_000  # a search of so many sheds what it does not need with no trimming
_POLISHED = 4  # in a batch
_PREPARED = "master plan"  # in a checkpoint


class PlanSearch:
    """One search, from its seeds to the verified designs of its front."""

    def __init__(self, verifier: PlanVerifier, proposer: Proposer) -> None:
        self._verifier, self._space, context = verifier, verifier.problem.space, verifier.context
        self._study, self._workers = context.study, context.workers
        self._budget, self._monitor = context.budget, context.monitor
        self._effort = effort_of(verifier.problem, self._budget, self._workers)
        self._is_short = ratings_in(verifier.problem, self._budget, self._workers) < _LONG_RATINGS
        self._rounds, self._done = 0, 0.0  # how many there were, and their share of the search
        self._is_excused = False  # whether a round has let old misses stay
        self._is_settled = False  # whether the last stage ended before its part was spent
        self._proposals, self._has_asked = proposer.proposals, bool(proposer.found)
        self._starts = plain_starts(context, self._space)  # the last is the network as it is
        self._front_s = min(
            _FRONT_PROOFS * verifier.seconds(), _MOST_FRONT_SHARE * self._budget.left_s
        )
        # By method: the cost of its design, or of its best seed, if that meets the limits.
        self.seeds = {
            name: each.rank.tae if each and each.design.feasible else None
            for name, each in proposer.found.items()
        }

    def asked_for(self, text: str) -> list[VerifiedPlan]:
        """The one design of that text, with no search."""
        verifier = self._verifier
        plan, is_excused = from_text(verifier.context, self._space, text)
        if plan.changes is None:
            self._try_the_strongest()
        if is_excused:
            verifier.accept(verifier.uncured_by(plan))
        return list(filter(None, [verified(verifier, plan, is_excused=is_excused, proves=True)]))

    def front(self) -> list[VerifiedPlan]:
        """The designs to show."""
        verifier, context = self._verifier, self._verifier.context
        best = next(iter(self._proposals), None)
        known = best.design if best else verifier.as_it_is()
        if known.feasible and self._has_asked:
            verifier.learn_from(known)
        if (best or known.feasible) and verifier.is_short_of(_ROUND_PROOFS - 1):
            solutions, uncured = list[Solution](), verifier.unaccepted
            verifier.accept(uncured)
        else:
            self._try_the_strongest()
            solutions, uncured = self._resumed() or self._prepared()
        as_it_is, passed = self._space.plan(self._starts[-1]), None
        if self._study.standard.asks_anything:
            solutions, passed = self._in_rounds(solutions, self._starts[-1])
            as_it_is = MasterPlan() if context.stand_in == Changes() else as_it_is
        elif solutions:
            with self._job() as job:
                solutions = self._searched(job, solutions, 1.0, is_saved=True)
        if passed == []:  # no cure was found that serves as well
            verifier.accept(uncured := uncured | verifier.unaccepted)
        elif solutions and solutions[0].shortfall and not passed:
            verifier.accept(uncured := uncured | verifier.doubted)
        is_excused = bool(uncured) or self._has_asked or self._is_excused
        return shown_front(verifier, solutions, as_it_is, passed, best, is_excused=is_excused)

    def _try_the_strongest(self) -> None:
        genes = strongest(self._space, self._starts[0])
        self._verifier.learn_from_strongest(self._space.plan(genes))

    def _in_rounds(
        self, solutions: list[Solution], as_it_is: Genes
    ) -> tuple[list[Solution], list[MasterPlan]]:
        """The best designs, and the plans that passed the whole proof.

        Each round's leader is proved. One that fails teaches the next round what to aim at.
        """
        verifier, passed = self._verifier, list[Solution]()
        failed: tuple[Solution, Assessment] | None = None
        affordable = min(self._budget.left_s / verifier.seconds() / _ROUND_PROOFS, _ROUND_PROOFS)
        for share in _ROUND_SHARES[-max(int(affordable), 1) :] if solutions else ():
            with self._job() as job:
                solutions = self._searched(job, solutions, share, is_saved=True)
            is_settled, leader = self._is_settled, solutions[0]
            if self._may_lead(leader) and (design := self._proved(leader.genes)):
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
            if is_settled or self._monitor.stopped or self._budget.left_s < 2 * verifier.seconds():
                break
        plans = [self._space.plan(each.genes) for each in sorted(passed, key=lambda s: s.cost)[:1]]
        if failed and not self._monitor.stopped:
            bar = min((each.cost for each in passed), default=inf)
            if failed[1].cost.tae < (1 - _WORTH_SHARE) * bar:
                plans += self._mended(solutions[0], *failed, as_it_is)
        return solutions, plans

    def _may_lead(self, leader: Solution) -> bool:
        """Whether it is worth a proof: it holds its day, and no proposal is clearly better."""
        if leader.shortfall or not self._proposals or self._proposals[0].rank.shortfall:
            return not leader.shortfall
        best, verifier = self._proposals[0], self._verifier
        # A rating prices the design day, which may be dearer than the model's mean day.
        more = verifier.context.baseline.cost.tae - verifier.as_it_is().cost.tae
        is_cheaper = leader.cost - max(more, 0) < best.rank.tae
        return is_cheaper or verifier.excused_count < best.rank.owed

    def _proved(self, genes: Genes) -> Assessment | None:
        """The whole proof of a design, or None if EPANET cannot run it."""
        with suppress(InputError):
            return self._verifier.context.prove(self._verifier.verify(self._space.plan(genes)))
        return None

    def _redone(self, solutions: list[Solution], as_it_is: Genes) -> list[Solution]:
        """The leader polished under the present aims, and a few others rated anew."""
        if self._budget.is_late:
            return []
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
            if verifier.is_short_of(0.5) or self._monitor.stopped:
                break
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
        solutions, listed, (evaluations, seconds), self.seeds = saved
        self._budget.charge(evaluations, max(seconds - self._budget.seconds, 0))
        self._verifier.accept(uncured := {(code, name) for code, name in listed})
        return restored(solutions), uncured

    def _prepared(self) -> tuple[list[Solution], set[Miss]]:
        """Designs to search from, and the old misses that a short search could not cure."""
        verifier, uncured = self._verifier, set[Miss]()
        with self._job() as job:
            solutions = self._seeded(job)
            if is_doubted := solutions and solutions[0].shortfall and verifier.doubted:
                solutions = self._searched(job, solutions, _STRICT_SHARE)
        if is_doubted and solutions[0].shortfall:
            uncured = verifier.uncured_by(self._space.plan(solutions[0].genes))
        if uncured:
            verifier.accept(uncured)
            with self._job() as job:
                solutions = self._polished(job, [solutions[0].genes, *self._starts], 1) or solutions
        if checkpoint := self._monitor.checkpoint:
            spent = self._budget.evaluations, self._budget.seconds - self._budget.lent_s
            state = [stored(solutions), sorted(uncured), spent, self.seeds]
            checkpoint.save(_PREPARED, lambda: state, now=True)
        return solutions, uncured

    def _polished(self, job: Job, designs: Sequence[Genes], effort: int) -> list[Solution]:
        """These designs, polished, from the best. The first is rated even after a stop."""
        effort = max(1, self._budget.allows(effort * len(designs)) // len(designs))
        seed, seconds = self._study.search.seed, _TASK_SHARE * self._budget.left_s / len(designs)
        batch = [PolishingTask(genes, None, seed, effort, seconds=seconds) for genes in designs]
        with closing(submit_tasks(job, "polish", batch, self._monitor)) as results:
            solutions = list(results) or [job.local.polish(batch[0]._replace(effort=1))]
        self._budget.evaluations += sum(each.evaluations for each in solutions)
        return sorted((each for each in solutions if each.objectives), key=lambda each: each.score)

    def _seeded(self, job: Job) -> list[Solution]:
        """The starts, and what each other method makes of the best so far, all polished."""
        verifier, seeder = self._verifier, PlanSeeder(self._verifier)
        methods = seeder.methods(ratings_in(verifier.problem, self._budget, self._workers))
        proposed = [like(verifier.context, self._space, each.design) for each in self._proposals]
        solutions = self._polished(job, [*self._starts, *proposed], self._effort)
        for name, method in methods.items():
            if name in self.seeds:  # it has been asked for the network as it is
                continue
            if solutions and (seeds := seeder.seeds(method, solutions[0].genes)):
                more = self._polished(job, seeds, self._effort // 2)
                self.seeds[name] = more[0].cost if more and not more[0].shortfall else None
                solutions = sorted([*solutions, *more], key=lambda each: each.score)
        return solutions

    def _searched(
        self, job: Job, solutions: list[Solution], share: float, *, is_saved: bool = False
    ) -> list[Solution]:
        """The best designs after this share of what is left of the budget, the cheapest first."""
        study, monitor = self._study, self._monitor
        proof_s = self._verifier.seconds() * study.standard.asks_anything
        part = self._budget.part(share, self._front_s + proof_s)
        seed, first = study.search.seed + self._rounds, self._done
        self._rounds += is_saved
        self._done += share * (1 - first) * is_saved

        def listen(now: Progress) -> None:
            monitor.report(now.stage, first + (1 - first) * now.done * share, now.best_tae)

        # With a limit on evaluations, a batch must not depend on the number of workers.
        count = _POLISHED if part.max_evaluations is not None else max(2, self._workers.count)
        seconds = _TASK_SHARE * part.left_s
        policy = SearchPolicy(self._space, study.design.objectives, count, seconds, self._is_short)
        listening = Monitor(listen, monitor.stop, monitor.checkpoint if is_saved else None)
        solutions = sorted(solutions, key=lambda each: each.score)
        if not monitor.stopped:
            whole = Subproblem(policy, solutions=solutions, island=PlanIsland, effort=self._effort)
            solutions = evolve_on(job, "polish", whole, part, seed, listening, "planning")
        self._budget.evaluations += part.evaluations
        self._is_settled = part.spent < _SETTLED_SHARE
        return solutions
