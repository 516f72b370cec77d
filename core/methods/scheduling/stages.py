"""The stages of a search for a schedule, and each one's share of the budget."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from dataclasses import replace

import numpy as np

from ...context import Context
from ...design.changes import Changes
from ...design.operation import Operation, Override
from ...design.verification import Assessment
from ...limits.checks import misses
from ...limits.limits import SOLVER_NOISE, Miss
from ...search.monitor import Budget
from ...search.solution import Genes, Solution
from ...search.workers import Job
from ...spec.problems import InputError
from ...spec.units import DAY_S
from .carried_water import carried
from .coupling import LARGE_WORK
from .deficiencies import accepting
from .evaluator import OperatingStrategy
from .forms import OperatingForm, ScheduleForms, StageResult
from .founders import first_starts
from .freshness import leaning_trials
from .genes import ScheduleCandidate, as_candidate, as_genes
from .guards import first_upset, guarded
from .ielgp import Ielgp, step_edges_s
from .network import ScheduledNetwork
from .ranking import ranked
from .search import ScheduleSearch
from .tightening import tightened
from .timetable_optimiser import ScheduleTask, TimetableOptimiser
from .trigger_search import find_triggers
from .triggers import TriggerLayout
from .writing import period_rules, period_triggers

# Shares of what is left of the budget, in the order in which they are taken.
_IELGP_SHARE, _FIRST_SHARE, _CURE_SHARE = 0.08, 0.88, 0.3
_TIMETABLE_SHARES = {"timetable": 0.85, "triggers": 0.3}
_FRESHNESS_SHARE = 0.4
_MOST_ITERATIONS = 5000
_MOST_VERIFIED = 4
# Searches for what the proof found missed. Each takes that share of the budget, on top of it.
_MOST_MENDS, _MEND_SHARE = 4, 0.5
_MOST_GUARDINGS, _WORSE = 6, 2.0  # guards that miss by so many times more work against each other
_MENDS = ("mend", "mix")
_UNTRIED = 1e8  # the shortfall of a timetable that was not judged by the present limits


def _part(
    design: Assessment | None, runs: int, seconds: float, has_agreed: bool | None = None
) -> StageResult:
    cost = design.run.bill.cost_per_day if design else None
    return StageResult(cost, bool(design and design.feasible), runs, seconds, has_agreed)


class ScheduleStages:
    """The search from first to last: iELGP, first timetables, evolution and triggers."""

    def __init__(self, context: Context, network: ScheduledNetwork) -> None:
        self.network, self._context, self._study = network, context, context.study
        self._workers, self._budget = context.workers, context.budget
        self._monitor = context.monitor
        self._parts: dict[str, StageResult] = {}
        self._plain: list[Solution] = []  # iELGP's timetable, if it happens to meet every limit
        self._timetables: list[Assessment] = []  # the leaders that were put to the proof
        problem, run = network.problem, network.baseline.run
        highest_m = [run.tank_level_m[:, run.tank_ids.index(s.id)].max() for s in problem.tanks]
        self._does_shut = problem.may_shut & (highest_m > problem.by_tank("top_m") - SOLVER_NOISE)

    def plain(self) -> ScheduleForms:
        """The present controls, and the timetable of iELGP alone."""
        with closing(TimetableOptimiser(self.network.problem)) as optimiser:
            design = self._ielgp(optimiser, self._budget.part(1.0))
        if (
            design
            and design.changes.operation
            and (self._study.standard.weeks or not design.minutes)
        ):
            design = self.network.verified(design.changes.operation)
        return self._answer({"timetable": self._form(design)} if design else {})

    def full(self, doubted: frozenset[Miss]) -> ScheduleForms:
        """Every form. `doubted` are the accepted misses that a search may yet cure."""
        budget, monitor, study = self._budget, self._monitor, self._study
        founders = self._founded()
        # A cure of a limit that is not steered by is among the founders, if anywhere.
        has_time = budget.spent < 0.5 or self.network.problem.unsteered
        if doubted and has_time and not (monitor.stopped or founders[0].shortfall):
            founders = self._cured(founders, doubted)
        if study.standard.asks_anything:  # so that the search does not polish what would fail
            founders = self._upheld(founders)
        share, has_front = _TIMETABLE_SHARES[study.schedule.form], study.schedule.freshness
        with self._search() as search:
            with budget.spending(share * (1 - _FRESHNESS_SHARE if has_front else 1)) as part:
                solutions = search.evolved(founders, part, monitor, "scheduling", founders)
            runs, seconds = budget.evaluations, budget.seconds
            fresher, triggers = [], None
            if has_front and not monitor.stopped:
                of_the_rest = _FRESHNESS_SHARE / (1 - share * (1 - _FRESHNESS_SHARE)) * share
                with budget.spending(of_the_rest) as part:
                    fresher = leaning_trials(search, solutions[0], part, monitor)
            best = as_candidate(solutions[0].genes, self.network.problem)
            if not monitor.stopped:
                with budget.spending(1.0) as part:
                    triggers = find_triggers(self.network, search, best, part, monitor)
        monitor.report("verifying")
        forms = {}
        if not (self._timetables and np.array_equal(solutions[0].genes, founders[0].genes)):
            self._upheld(solutions)
        if design := self._first_to_pass(self._timetables):
            forms["timetable"] = self._form(design)
        self._parts["search"] = _part(design, runs, seconds)
        if triggers and (form := self._upheld_triggers(triggers, best)):
            forms["triggers"] = form
        answer = self._answer(forms)
        if has_front and design:
            others = self._verified(self._timed(t.genes) for t in fresher if not t.shortfall)
            front = [self._form(each) for each in (design, *others) if each.feasible]
            answer.front = [each for each in front if each.design.feasible]
        return answer

    @contextmanager
    def _search(self) -> Iterator[ScheduleSearch]:
        with Job(self._workers, TimetableOptimiser, self.network.problem) as job:
            yield ScheduleSearch(job, self.network.problem, self._study.search.seed)

    @contextmanager
    def _on_top(self) -> Iterator[None]:
        """A context whose time is not taken from the search's."""
        began_s = self._budget.seconds
        yield
        self._budget.charge(0, began_s - self._budget.seconds)

    def _upheld(self, solutions: list[Solution]) -> list[Solution]:
        """The timetables to go on from, once their leader passes the proof or cannot be mended."""
        # The default time does not see a large network's first timetables to their end.
        is_large = self.network.problem.work > LARGE_WORK
        is_short_of_time = is_large and self._budget.is_default and self._study.standard.weeks
        with self._on_top():
            while design := self._best(self._timed(t.genes) for t in solutions):
                self._timetables.append(design)
                turn = len(self._timetables)
                is_hurried = is_short_of_time and solutions[0].shortfall and not design.feasible
                is_over = turn > _MOST_MENDS or self._monitor.stopped
                if is_over or not (self._has_tightened(design) or is_hurried):
                    break
                genes, part = solutions[0].genes, self._mending_budget()
                # A new mix of a large network takes minutes, and loses what has passed so far.
                ways = _MENDS[:1] if is_large and not solutions[0].shortfall else _MENDS
                with self._search() as search:
                    tasks = [ScheduleTask(w, genes, genes, 2 * turn, search.effort) for w in ways]
                    mended = list(search.submit(tasks, part, self._monitor))
                untried = (each._replace(shortfall=_UNTRIED) for each in solutions)
                solutions = sorted([*mended, *untried], key=lambda each: each.score)
        return solutions

    def _mending_budget(self) -> Budget:
        """What one search for a mend may take. By default, only its number of runs bounds it."""
        budget = Budget(self._study).part(_MEND_SHARE)
        budget.max_seconds = None if budget.is_default else budget.max_seconds
        return budget

    def _upheld_triggers(
        self, found: tuple[TriggerLayout, Sequence[Solution]], best: ScheduleCandidate
    ) -> OperatingForm | None:
        """The triggers as a form. If they were asked for, what they miss in the proof is mended."""
        form = self._triggered(*found)
        for _ in range(_MOST_MENDS * (self._study.schedule.form == "triggers")):
            if not (form and self._has_tightened(form.design)):
                break
            with self._search() as search:
                part = Budget(self._study).part(_MEND_SHARE)
                again = find_triggers(self.network, search, best, part, self._monitor)
            form = (again and self._triggered(*again)) or form
        return form

    def _has_tightened(self, design: Assessment) -> bool:
        """Carries what a design missed into the search's bounds, if that may yet pay."""
        own = self.network.baseline
        is_dearer = own.feasible and design.cost.energy >= own.cost.energy
        if design.feasible or is_dearer or self._monitor.stopped:
            return False
        network = tightened(self.network, design)
        self.network = network or self.network
        return network is not None

    def _first_to_pass(self, designs: Sequence[Assessment]) -> Assessment | None:
        """The cheapest that also passes at one-minute steps, or else the nearest."""
        proved = []
        for design in sorted(designs, key=ranked):
            proved.append(self._proved(self.network.verifier.judge(design, by_minute=True)))
            if proved[-1].feasible or not design.feasible:
                break
        return min(proved, key=ranked, default=None)

    def _proved(self, design: Assessment) -> Assessment:
        """The design after the whole proof, unless it misses a limit without."""
        return self._context.prove(design) if design.feasible else design

    def _founded(self) -> list[Solution]:
        """The first timetables, best first."""
        network, budget, seed = self.network, self._budget, self._study.search.seed
        starts = list(first_starts(network.problem, network.present, self._does_shut))
        is_large = network.problem.work > LARGE_WORK  # so that its first timetables may need it all
        with Job(self._workers, TimetableOptimiser, network.problem) as job:
            search = ScheduleSearch(job, network.problem, seed)
            part = budget.part(1.0 if is_large else _FIRST_SHARE)
            seeds = 2 * np.random.default_rng(seed).integers(2**30, size=len(starts))
            effort = max(1, min(search.effort, part.allows(2**30) // len(starts)))
            tasks = [
                ScheduleTask(way, g, g, int(s), effort)
                for (way, g), s in zip(starts, seeds, strict=True)
            ]
            solutions: list[Solution] = []
            with closing(search.submit(tasks, part, self._monitor)) as results:
                self._ielgp(job.local, budget.part(_IELGP_SHARE))  # meanwhile
                for solution in results:
                    solutions.append(solution)
                    self._monitor.report("programming", len(solutions) / len(tasks))
        budget.evaluations += (runs := sum(each.evaluations for each in solutions))
        seconds = budget.seconds
        solutions = sorted(
            (t for t in (*solutions, *self._plain) if t.shortfall < 1e9),
            key=lambda each: each.score,
        )
        design = self._glanced(self._timed(solutions[0].genes)) if solutions else None
        part_done = _part(design, runs, seconds)
        self._parts["programme"] = part_done._replace(
            feasible=part_done.feasible and not solutions[0].shortfall
        )
        return [*solutions, Solution(_UNTRIED, network.baseline.cost.energy, starts[0][1])]

    def _cured(self, founders: list[Solution], doubted: frozenset[Miss]) -> list[Solution]:
        """The timetables to go on from, after a short search for a cure of the doubted misses.

        What it cures is no longer accepted.
        """
        strict, part = self._held_to(doubted).problem, self._budget.part(_CURE_SHARE)
        with Job(self._workers, TimetableOptimiser, strict) as job:
            search = ScheduleSearch(job, strict, self._study.search.seed)
            genes, effort = founders[0].genes, min(search.effort, part.allows(2**30) // 2)
            tasks = [ScheduleTask(way, genes, genes, 0, effort) for way in _MENDS if effort]
            if strict.unsteered:  # those that were made for such limits, as they are
                tasks += [ScheduleTask("mend", t.genes, t.genes, 0, 4) for t in founders[1:-1]]
            solutions = sorted(search.submit(tasks, part, self._monitor), key=lambda t: t.score)
        self._budget.evaluations += sum(each.evaluations for each in solutions)
        for solution in solutions:
            for design in self._verified([self._timed(solution.genes)]):
                cured = doubted - misses(design.problems)
                if cured and (network := self._held_to(cured)).verifier.judge(design).feasible:
                    self.network = network
                    others = (each._replace(shortfall=_UNTRIED) for each in founders)
                    return [solution._replace(shortfall=0.0), *others]
        return founders

    def _held_to(self, cured: frozenset[Miss]) -> ScheduledNetwork:
        """The network with these of its misses no longer accepted."""
        return accepting(self._context, self.network, self.network.problem.limits.accepted - cured)

    def _ielgp(self, optimiser: TimetableOptimiser, budget: Budget) -> Assessment | None:
        network, evaluator = self.network, optimiser.evaluator(OperatingStrategy(self._does_shut))
        if (start := evaluator.run(network.present)) is None:
            self._parts["ielgp"] = _part(None, 0, 0.0, has_agreed=False)
            return None
        method = Ielgp(
            evaluator, start, step_edges_s(network.problem, self._study.schedule.steps_h)
        )
        while method.iterate() and method.iterations < _MOST_ITERATIONS:
            budget.evaluations = method.iterations
            self._monitor.report(
                "programming", budget.spent if self._study.schedule.method == "ielgp" else 0
            )
            if budget.spent >= 1 or self._monitor.stopped:
                break
        self._budget.evaluations += method.iterations
        seconds, latest = budget.seconds, method.latest
        design = self._glanced(network.timed(latest.timetable)) if latest else None
        if design and design.feasible:
            design = network.verifier.verify(design.changes)
        if latest and design and design.feasible:
            genes = as_genes(ScheduleCandidate(latest.timetable, evaluator.strategy))
            self._plain = [Solution(0.0, design.cost.energy, genes)]
        self._parts["ielgp"] = _part(
            design, method.iterations, seconds, has_agreed=method.has_agreed
        )
        return design

    def _glanced(self, operation: Operation) -> Assessment | None:
        try:
            return self.network.verifier.verify(Changes(operation=operation), by_minute=False)
        except InputError:
            return None

    def _timed(self, genes: Genes) -> Operation:
        return self.network.timed(as_candidate(genes, self.network.problem).timetable)

    def _verified(
        self, operations: Iterable[Operation], *, by_minute: bool = True
    ) -> Iterator[Assessment]:
        for operation in operations:
            with suppress(InputError):  # EPANET cannot run it
                yield self.network.verified(operation, by_minute=by_minute)

    def _best(self, operations: Iterable[Operation]) -> Assessment | None:
        """The first that meets its own run's limits, proved; or else the nearest of a few."""
        rivals = []
        by_minute = not self._study.standard.asks_anything  # or it waits for the last choice
        for operation in operations:
            for design in self._verified([operation], by_minute=by_minute):
                if design.feasible:
                    return self._guarded(operation, design)
                rivals.append(design)
            if len(rivals) == _MOST_VERIFIED:
                break
        return min(rivals, key=ranked, default=None)

    def _guarded(self, operation: Operation, design: Assessment) -> Assessment:
        """The design after the proof, with guards on any pressures that it misses on other days."""
        tried, guards, upset = [self._context.prove(design)], list[Override](), set[str]()
        with suppress(InputError):
            for _ in range(_MOST_GUARDINGS):
                more = [e for e in guarded(self.network, tried[-1], guards) if e.link not in upset]
                if more == guards or self._monitor.stopped:
                    break
                again = self.network.verified(operation, more, by_minute=False)
                if not again.feasible:
                    upset |= first_upset(self.network, design, again)
                    continue
                tried.append(self._context.prove(again))
                guards = more
                if tried[-1].score[0] > _WORSE * tried[0].score[0]:
                    break
        return min(tried, key=lambda each: each.score[0])

    def _triggered(
        self, layout: TriggerLayout, solutions: Sequence[Solution]
    ) -> OperatingForm | None:
        network, problem = self.network, self.network.problem
        tried = solutions[: 1 if solutions[0].shortfall else _MOST_VERIFIED]
        forms = []
        for genes in (each.genes for each in tried):
            operation = network.with_standby(period_rules(network.free, problem, layout, genes))
            for design in self._verified([operation]):
                triggers = list(period_triggers(problem, layout, genes))
                forms.append(replace(self._form(design), triggers=triggers))
            # The next is much like it, and so would fail the proof too.
            if forms and all("run" in each.values for each in forms[-1].design.violations):
                break
        return min(forms, key=lambda each: ranked(each.design), default=None)

    def _form(self, design: Assessment) -> OperatingForm:
        """That design as a form. None is shown as meeting the limits without the whole proof."""
        return OperatingForm(self._proved(design), carried(self.network.problem, design.run))

    def _answer(self, forms: dict[str, OperatingForm]) -> ScheduleForms:
        links = [each.id for each in (*self.network.problem.links, *self.network.standby)]
        forms = {"own": self._form(self.network.baseline)} | forms
        return ScheduleForms(
            links, forms, "own", self._parts, self.network.problem.horizon_s == DAY_S
        )
