"""The stages of a search for a schedule, and each one's share of the budget."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, suppress
from dataclasses import replace

import numpy as np

from ...context import Context
from ...design.changes import Changes
from ...design.operation import Operation
from ...design.verification import Assessment
from ...limits.checks import misses
from ...limits.limits import SOLVER_NOISE, Miss
from ...operation.controls import timed
from ...operation.timetable import Timetable
from ...search.islands import Trial
from ...search.monitor import Budget
from ...search.workers import Job
from ...spec.problems import InputError
from .answer import Form, Part, Scheduling, Trigger
from .briefing import Setup
from .comparing import carried
from .coupling import LARGE_WORK
from .excusing import accepting
from .freshness import STRONG_LEANINGS, leaning_trials
from .ielgp import Ielgp, step_edges_s
from .plans import Genes, Plan, as_genes, as_plan
from .ranking import ranked
from .scheduler import Order, Scheduler
from .scoring import Terms
from .searching import Searcher
from .triggering import find_triggers
from .triggers import Shape
from .writing import triggered, windows_s

# Shares of what is left of the budget, in the order in which they are taken.
_IELGP_SHARE, _FIRST_SHARE, _CURE_SHARE = 0.08, 0.88, 0.3
_TIMETABLE_SHARES = {"timetable": 0.85, "triggers": 0.3}
_FRESHNESS_SHARE = 0.4
_FULL_LEANINGS = ((-4.0, 0.0), (-1.0, 0.0))  # which keep the tanks fuller
_MOST_ITERATIONS = 5000
_MOST_VERIFIED = 4
_UNTRIED = 1e8  # the shortfall of a timetable that was not judged by the present limits


def _part(
    design: Assessment | None, runs: int, seconds: float, has_agreed: bool | None = None
) -> Part:
    cost = design.run.bill.cost_per_day if design else None
    return Part(cost, bool(design and design.feasible), runs, seconds, has_agreed)


class Stages:
    def __init__(self, context: Context, setup: Setup) -> None:
        self.setup, self._context, self._study = setup, context, context.study
        self._workers, self._budget, self._monitor = (
            context.workers,
            context.budget,
            context.monitor,
        )
        self._parts: dict[str, Part] = {}
        self._plain: list[Trial] = []  # iELGP's timetable, if it happens to meet every limit
        brief, run = setup.brief, setup.baseline.run
        highest_m = [run.tank_level_m[:, run.tank_ids.index(s.id)].max() for s in brief.stores]
        self._may_shut = brief.by_store("may_shut") > 0
        self._does_shut = self._may_shut & (highest_m > brief.by_store("top_m") - SOLVER_NOISE)

    def plain(self) -> Scheduling:
        with closing(Scheduler(self.setup.brief)) as scheduler:
            design = self._ielgp(scheduler, self._budget.part(1.0))
        if design and not design.minutes:
            design = self.setup.verifier.verify(design.changes)
        return self._answer({"timetable": self._form(design)} if design else {})

    def full(self, doubted: frozenset[Miss]) -> Scheduling:
        budget, monitor, study = self._budget, self._monitor, self._study
        founders = self._founded()
        has_time = budget.spent < 0.5 or self.setup.brief.unsteered
        if doubted and has_time and not (monitor.stopped or founders[0].shortfall):
            founders = self._cured(founders, doubted)
        with Job(self._workers, Scheduler, self.setup.brief) as job:
            searcher = Searcher(self._workers, job, self.setup.brief, study.search.seed)
            share = _TIMETABLE_SHARES[study.schedule.form]
            has_front = study.schedule.freshness
            part = budget.part(share * (1 - _FRESHNESS_SHARE * has_front))
            trials = searcher.evolved(founders, part, monitor, "scheduling", founders)
            budget.evaluations += part.evaluations
            runs, seconds = budget.evaluations, budget.seconds
            fresher = []
            if has_front and not monitor.stopped:
                part = budget.part(_FRESHNESS_SHARE / (1 - share * (1 - _FRESHNESS_SHARE)) * share)
                fresher = leaning_trials(searcher, trials[0], part, monitor)
                budget.evaluations += part.evaluations
            part, best = budget.part(1.0), as_plan(trials[0].genes, self.setup.brief)
            triggers = (
                None
                if monitor.stopped
                else find_triggers(self.setup, searcher, best, part, monitor)
            )
            budget.evaluations += part.evaluations
        monitor.report("verifying")
        forms = {}
        if design := self._best(self._timed(each.genes) for each in trials):
            forms["timetable"] = self._form(design)
        self._parts["search"] = _part(design, runs, seconds)
        if triggers and (form := self._triggered(*triggers)):
            forms["triggers"] = form
        answer = self._answer(forms)
        if has_front and design:
            others = self._verified(self._timed(t.genes) for t in fresher if not t.shortfall)
            answer.front = [self._form(each) for each in (design, *others) if each.feasible]
        return answer

    def _founded(self) -> list[Trial]:
        """The first timetables, best first."""
        setup, budget, seed = self.setup, self._budget, self._study.search.seed
        own = [as_genes(Plan(setup.own, Terms(each))) for each in (self._does_shut, self._may_shut)]
        starts = [("mix", own[0]), ("mend", own[0]), ("polish", own[1]), ("mix", own[1])]
        is_large = setup.brief.work > LARGE_WORK  # so that its first timetables may need it all
        del starts[3 if is_large else 4 :]
        if not all(each.rules.max_starts for each in setup.brief.switches):  # so it never stops
            flat_out = Timetable.of(
                np.zeros(1, np.int64), setup.brief.all_on[None], setup.brief.horizon_s
            )
            starts.append(("polish", as_genes(Plan(flat_out, Terms(self._may_shut)))))
        leanings: tuple[tuple[float, float], ...] = (
            STRONG_LEANINGS if setup.brief.needs_fresh_water else ()
        )
        leanings += _FULL_LEANINGS if setup.brief.needs_full_tanks else ()
        starts += [("mix", as_genes(Plan(setup.own, Terms(self._does_shut, *e)))) for e in leanings]
        with Job(self._workers, Scheduler, setup.brief) as job:
            searcher, part = (
                Searcher(self._workers, job, setup.brief, seed),
                budget.part(1.0 if is_large else _FIRST_SHARE),
            )
            seeds = 2 * np.random.default_rng(seed).integers(2**30, size=len(starts))
            effort = max(1, min(searcher.effort, part.allows(2**30) // len(starts)))
            orders = [
                Order(way, g, g, int(s), effort) for (way, g), s in zip(starts, seeds, strict=True)
            ]
            trials: list[Trial] = []
            with closing(searcher.submit(orders, part, self._monitor)) as results:
                self._ielgp(job.local, budget.part(_IELGP_SHARE))  # meanwhile
                for trial in results:
                    trials.append(trial)
                    self._monitor.report("programming", len(trials) / len(orders))
        budget.evaluations += (runs := sum(each.evaluations for each in trials))
        seconds = budget.seconds
        trials = sorted(
            (t for t in (*trials, *self._plain) if t.shortfall < 1e9), key=lambda each: each.score
        )
        design = self._glanced(self._timed(trials[0].genes)) if trials else None
        part_done = _part(design, runs, seconds)
        self._parts["programme"] = part_done._replace(
            feasible=part_done.feasible and not trials[0].shortfall
        )
        return [*trials, Trial(_UNTRIED, setup.baseline.cost.energy, own[0])]

    def _cured(self, founders: list[Trial], doubted: frozenset[Miss]) -> list[Trial]:
        """What a short search can cure is not inherited. Returns what to go on from."""
        strict, part = self._held_to(doubted).brief, self._budget.part(_CURE_SHARE)
        with Job(self._workers, Scheduler, strict) as job:
            searcher = Searcher(self._workers, job, strict, self._study.search.seed)
            genes, effort = founders[0].genes, min(searcher.effort, part.allows(2**30) // 2)
            orders = [Order(way, genes, genes, 0, effort) for way in ("mend", "mix") if effort]
            if strict.unsteered:  # those that were made for such limits, as they are
                orders += [Order("mend", t.genes, t.genes, 0, 4) for t in founders[1:-1]]
            trials = sorted(searcher.submit(orders, part, self._monitor), key=lambda t: t.score)
        self._budget.evaluations += sum(each.evaluations for each in trials)
        for trial in trials:
            for found in self._verified([self._timed(trial.genes)]):
                cured = doubted - misses(found.problems)
                if cured and (setup := self._held_to(cured)).verifier.judge(found).feasible:
                    self.setup = setup
                    others = (each._replace(shortfall=_UNTRIED) for each in founders)
                    return [trial._replace(shortfall=0.0), *others]
        return founders

    def _held_to(self, cured: frozenset[Miss]) -> Setup:
        """The network with these of its misses no longer accepted."""
        return accepting(self._context, self.setup, self.setup.brief.limits.accepted - cured)

    def _ielgp(self, scheduler: Scheduler, budget: Budget) -> Assessment | None:
        setup, scorer = self.setup, scheduler.scorer(Terms(self._does_shut))
        if (start := scorer.run(setup.own)) is None:
            self._parts["ielgp"] = _part(None, 0, 0.0, has_agreed=False)
            return None
        method = Ielgp(scorer, start, step_edges_s(setup.brief, self._study.schedule.steps_h))
        while method.iterate() and method.iterations < _MOST_ITERATIONS:
            budget.evaluations = method.iterations
            self._monitor.report(
                "programming", budget.spent if self._study.schedule.method == "ielgp" else 0
            )
            if budget.spent >= 1 or self._monitor.stopped:
                break
        self._budget.evaluations += method.iterations
        seconds, latest = budget.seconds, method.latest
        design = (
            self._glanced(timed(setup.free, setup.brief.switches, latest.timetable))
            if latest
            else None
        )
        if design and design.feasible:
            design = setup.verifier.verify(design.changes)
        if latest and design and design.feasible:
            genes = as_genes(Plan(latest.timetable, scorer.terms))
            self._plain = [Trial(0.0, design.cost.energy, genes)]
        self._parts["ielgp"] = _part(
            design, method.iterations, seconds, has_agreed=method.has_agreed
        )
        return design

    def _glanced(self, operation: Operation) -> Assessment | None:
        try:
            return self.setup.verifier.verify(Changes(operation=operation), by_minute=False)
        except InputError:
            return None

    def _timed(self, genes: Genes) -> Operation:
        return timed(
            self.setup.free, self.setup.brief.switches, as_plan(genes, self.setup.brief).timetable
        )

    def _verified(self, operations: Iterable[Operation]) -> Iterator[Assessment]:
        for operation in operations:
            with suppress(InputError):  # EPANET cannot run it
                yield self.setup.verifier.verify(Changes(operation=operation))

    def _best(self, operations: Iterable[Operation]) -> Assessment | None:
        """The first that meets the limits, or else the nearest of the first few."""
        rivals = []
        for found in self._verified(operations):
            rivals.append(found)
            if found.feasible or len(rivals) == _MOST_VERIFIED:
                break
        return min(rivals, key=ranked, default=None)

    def _triggered(self, shape: Shape, trials: Sequence[Trial]) -> Form | None:
        setup, brief = self.setup, self.setup.brief
        tried = trials[: 1 if trials[0].shortfall else _MOST_VERIFIED]
        operations = {triggered(setup.free, brief, shape, t.genes): t.genes for t in tried}
        if (design := self._best(operations)) is None or design.changes.operation is None:
            return None
        is_daily, windows = windows_s(brief, shape)
        shift_s = 0 if is_daily else brief.clock_start_s
        levels_m = shape.levels_m(operations[design.changes.operation], brief).tolist()
        for number, period in np.argwhere(shape.is_banned(brief)):
            levels_m[number][period] = None, None
        triggers = [
            Trigger(
                brief.switches[watch.switch].id,
                brief.stores[watch.store].id,
                period + 1,
                [(begin_s + shift_s, end_s + shift_s) for begin_s, end_s in windows[period]],
                own_m[period][0],
                own_m[period][1],
                watch.value,
            )
            for watch, own_m in zip(shape.watches, levels_m, strict=True)
            for period in range(shape.count)
        ]
        return replace(self._form(design), triggers=triggers)

    def _form(self, design: Assessment) -> Form:
        return Form(design, carried(self.setup.brief, design.run))

    def _answer(self, forms: dict[str, Form]) -> Scheduling:
        links = [each.id for each in self.setup.brief.switches]
        return Scheduling(
            links, {"own": self._form(self.setup.baseline)} | forms, "own", self._parts
        )
