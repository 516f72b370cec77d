"""The stages of the search for a master plan: seeds, a try at curing old faults, and the front."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import closing

from ...search.genetic import restored, stored
from ...search.islands import Trial
from ...search.monitor import Budget, Monitor, Progress
from ...search.workers import Job, Workers
from .answer import PlanDesign
from .briefing import Key, Setup
from .fronts import shown_front, verified
from .inheriting import doubted, uncured
from .polishing import Order, Polisher
from .searching import Course, effort_of, ratings_in, searched, submitted
from .seeding import Seeder
from .space import Genes
from .texts import from_text

_STRICT_SHARE = 0.25  # of the budget, before what the nearest design still misses is inherited
_ORDERS = 4
_PREPARED = "master plan"  # in a checkpoint


class Stages:
    def __init__(self, setup: Setup, workers: Workers, budget: Budget, monitor: Monitor) -> None:
        self.setup, self._workers, self._budget, self._monitor = setup, workers, budget, monitor
        self._study = setup.verifier.prices.study
        self._effort = effort_of(setup.brief, budget, workers)
        self.seeds: dict[str, float | None] = {}
        self.costs: list[tuple[float, float]] = []  # the share of the budget, and the best by then

    def asked_for(self, text: str) -> list[PlanDesign]:
        setup = self.setup
        plan, is_excused = from_text(setup.verifier.network, setup.brief.space, text)
        if is_excused:
            self.setup = setup.excusing(uncured(setup, plan))
        return list(filter(None, [verified(self.setup, plan, is_excused=is_excused)]))

    def front(self, starts: list[Genes]) -> list[PlanDesign]:
        """The last of `starts` is the nearest to the network as it is."""
        trials, keys = self._resumed() or self._prepared(starts)
        if checkpoint := self._monitor.checkpoint:
            spent = self._budget.evaluations, self._budget.seconds
            state = [stored(trials), sorted(keys), spent, self.seeds]
            checkpoint.save(_PREPARED, lambda: state, now=True)
        if trials:
            with Job(self._workers, Polisher, self.setup.brief) as job:
                trials = self._searched(job, trials, 1.0)
        if trials and trials[0].shortfall and (left := doubted(self.setup)):
            self.setup, keys = self.setup.excusing(left), keys | left
        as_it_is = self.setup.brief.space.plan(starts[-1])
        return shown_front(self.setup, trials, as_it_is, self._monitor, is_excused=bool(keys))

    def _resumed(self) -> tuple[list[Trial], set[Key]] | None:
        """Seeding goes by the clock, so a search that was killed could not repeat it."""
        checkpoint = self._monitor.checkpoint
        if checkpoint is None or (saved := checkpoint.load(_PREPARED)) is None:
            return None
        trials, listed, spent, self.seeds = saved
        self._budget.charge(*spent)
        self.setup = self.setup.excusing(keys := {(code, name) for code, name in listed})
        return restored(trials), keys

    def _prepared(self, starts: list[Genes]) -> tuple[list[Trial], set[Key]]:
        """Designs to search from, and what more has come to be inherited."""
        with Job(self._workers, Polisher, self.setup.brief) as job:
            trials = self._seeded(job, starts)
            if not (trials and trials[0].shortfall and doubted(self.setup)):
                return trials, set()
            trials = self._searched(job, trials, _STRICT_SHARE)
        nearest = self.setup.brief.space.plan(trials[0].genes)
        if not (trials[0].shortfall and (keys := uncured(self.setup, nearest))):
            return trials, set()
        self.setup = self.setup.excusing(keys)
        with Job(self._workers, Polisher, self.setup.brief) as job:
            return self._polished(job, [trials[0].genes, *starts], 1) or trials, keys

    def _polished(self, job: Job, designs: Sequence[Genes], effort: int) -> list[Trial]:
        """From the best. The first is rated even after a stop, so that there is an answer."""
        effort = max(1, self._budget.allows(effort * len(designs)) // len(designs))
        orders = [Order(genes, None, self._study.search.seed, effort) for genes in designs]
        with closing(submitted(job, orders, self._monitor)) as results:
            found = list(results) or [Trial(*job.local.polish(orders[0]._replace(effort=1)))]
        self._budget.evaluations += sum(each.evaluations for each in found)
        return sorted((each for each in found if each.aims), key=lambda each: each.score)

    def _seeded(self, job: Job, starts: list[Genes]) -> list[Trial]:
        """Each seed is polished before it is judged."""
        setup, trials = self.setup, self._polished(job, starts, self._effort)
        ratings = ratings_in(setup.brief, self._budget, self._workers)
        for name, method in Seeder(setup, self._budget, ratings, self._monitor).methods.items():
            if trials and (seeds := method(trials[0].genes)):
                found = self._polished(job, seeds, self._effort // 2)
                self.seeds[name] = found[0].cost if found and not found[0].shortfall else None
                trials = sorted([*trials, *found], key=lambda each: each.score)
        return trials

    def _searched(self, job: Job, trials: list[Trial], share: float) -> list[Trial]:
        study, monitor, part = self._study, self._monitor, self._budget.part(share)

        def listen(now: Progress) -> None:
            self.costs += [(self._budget.spent, now.best_tae)] if now.best_tae is not None else []
            monitor.report(now.stage, now.done * share, now.best_tae)

        # With a limit on evaluations, a batch must not depend on the number of workers.
        orders = _ORDERS if part.max_evaluations is not None else max(2, self._workers.count)
        course = Course(self.setup.brief.space, study.design.objectives, part, orders)
        own = Monitor(listen, monitor.stop, monitor.checkpoint if share == 1 else None)
        found = searched(job, course, trials, self._effort, study.search.seed, own)
        self._budget.evaluations += part.evaluations
        return found
