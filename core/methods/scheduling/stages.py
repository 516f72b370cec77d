"""The stages of a search for a schedule, and each one's share of the budget."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from dataclasses import replace
from math import inf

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
from .carried_water import LEAST_SAVING, carried
from .coupling import LARGE_WORK
from .deficiencies import accepting
from .evaluator import OperatingStrategy
from .forms import OperatingForm, ScheduleForms, StageResult
from .founders import first_starts
from .freshness import leaning_trials
from .genes import ScheduleCandidate, as_candidate, as_genes
from .guards import first_upset, guarded
from .ielgp import Ielgp, step_edges_s
from .mutation import has_brief_spell
from .network import ScheduledNetwork
from .ranking import ranked, saving
from .retuning import level_bands
from .retuning_search import RetuningSearch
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
# Of the time, where the present controls can be improved instead: for the first timetables and
# their mending, and for going on with them if none of those has passed.
_TRYING_SHARE, _DOUBTFUL_SHARE = 0.5, 0.2
_MOST_MENDS, _MEND_SHARE = 4, 0.4  # searches for what the proof found missed, and each one's time
_MOST_GUARDINGS, _WORSE = 6, 2.0  # guards that miss by so many times more work against each other
_PROMISING_SHARE, _ANEW_SHARE = 0.05, 0.7  # of the bill, and of the time for a second try
_MOST_PROOFS = 16  # after which nothing more is mended
_OF_BALANCE = ("tank_not_refilled", "tank_unbalanced")
_MENDS = ("mend", "mix")
_UNTRIED = 1e8  # the shortfall of a timetable that was not judged by the present limits


def _part(
    design: Assessment | None, runs: int, seconds: float, has_agreed: bool | None = None
) -> StageResult:
    cost = design.run.bill.cost_per_day if design else None
    return StageResult(cost, bool(design and design.feasible), runs, seconds, has_agreed)


class ScheduleStages:
    """The search from first to last: iELGP, first timetables, evolution and triggers."""

    def __init__(
        self, context: Context, network: ScheduledNetwork, as_it_is: ScheduledNetwork, keep_s: float
    ) -> None:
        """`as_it_is` accepts what the present controls miss. `keep_s` are left for what follows."""
        self.network, self._context, self._study = network, context, context.study
        self._as_it_is, self._keep_s, self._proofs = as_it_is, keep_s, 0
        self._may_stay = self._study.standard.weeks and as_it_is.baseline.feasible
        self.has_no_triggers = False  # as no pump that fills a tank both starts and stops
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
            design = self._ielgp(optimiser, self._share(1.0, proofs=1))
        if (
            design
            and design.changes.operation
            and (self._study.standard.weeks or not design.minutes)
        ):
            design = self.network.verified(design.changes.operation)
        return self._answer({"timetable": self._form(design)} if design else {})

    def retuned(self) -> ScheduleForms:
        """The present controls, and the same with triggers on top of them."""
        form = self._retuned()
        return self._answer({"triggers": form} if form else {})

    def full(self, doubted: frozenset[Miss]) -> ScheduleForms:
        """Every form. `doubted` are the accepted misses that a search may yet cure."""
        budget, monitor, study = self._budget, self._monitor, self._study
        may_retune = self._may_stay and bool(level_bands(self._as_it_is))
        keep_s = self._keep_s
        if may_retune and budget.left_s < inf:
            self._keep_s += (1 - _TRYING_SHARE) * self._share(1.0).left_s
        founders = self._founded()
        # A cure of a limit that is not steered by is among the founders, if anywhere.
        has_time = budget.spent < 0.5 or self.network.problem.unsteered
        if doubted and has_time and not (monitor.stopped or founders[0].shortfall):
            founders = self._cured(founders, doubted)
        if study.standard.asks_anything:  # so that the search does not polish what would fail
            founders = self._upheld(founders, is_last=False)
        has_kept_time, self._keep_s = self._keep_s > keep_s, keep_s
        if has_kept_time:
            founders = self._tried_again(founders)
        share, has_front = _TIMETABLE_SHARES[study.schedule.form], study.schedule.freshness
        if may_retune and not (has_front or any(map(self.betters, self._timetables))):
            has_passed = any(each.feasible for each in self._timetables)
            if budget.left_s < inf:
                share = min(share, _TRYING_SHARE if has_passed else _DOUBTFUL_SHARE)
        with self._search() as search:
            with self._spending(share * (1 - _FRESHNESS_SHARE if has_front else 1), 3) as part:
                solutions = search.evolved(founders, part, monitor, "scheduling", founders)
            runs, seconds, fresher = budget.evaluations, budget.seconds, []
            if has_front and not monitor.stopped:
                of_the_rest = _FRESHNESS_SHARE / (1 - share * (1 - _FRESHNESS_SHARE)) * share
                with self._spending(of_the_rest, 3) as part:
                    fresher = leaning_trials(search, solutions[0], part, monitor)
        if not (self._timetables and np.array_equal(solutions[0].genes, founders[0].genes)):
            is_hopeless = may_retune and solutions[0].shortfall and self._timetables
            self._upheld([] if is_hopeless else solutions, is_last=True)
        elif not (may_retune or any(each.feasible for each in self._timetables)):
            self._upheld(solutions, is_last=True)
        design = min(self._timetables, key=ranked, default=None)
        forms = {"timetable": self._form(design)} if design else {}
        self._parts["search"] = _part(design, runs, seconds)
        front = [forms["timetable"]] if has_front and design else []
        for other in self._verified(self._timed(t.genes) for t in fresher if not t.shortfall):
            if front and other.feasible and self._has_time():
                front.append(self._form(other))
        best, has_gained = solutions[0], bool(design and self.betters(design))
        if has_gained or not may_retune:
            is_wanted = study.schedule.form == "triggers"
            form = self._upheld_triggers(best, 0.5 if may_retune and is_wanted else 1.0)
            forms |= {"triggers": form} if form else {}
            has_gained = not is_wanted or bool(form and self.betters(form.design))
        if may_retune and not has_gained and (form := self._retuned()):
            forms["triggers"] = form
        monitor.report("verifying")
        answer = self._answer(forms)
        answer.front = [each for each in front if each.design.feasible]
        return answer

    def betters(self, design: Assessment) -> bool:
        """Whether a design passes, and is to be had rather than present controls that may stay.

        It must save, unless it cures something. To refill tanks that now drain is no cure, but the
        bill may be the higher for it if the study names the form.
        """
        if not (design.feasible and self._may_stay):
            return design.feasible
        if any(each.code not in _OF_BALANCE for each in self.network.baseline.violations):
            return True
        is_named, before = "schedule.form" in self._study.given, self._context.service
        return saving(self.network, design, before, may_refill=is_named) > LEAST_SAVING

    def _retuned(self) -> OperatingForm | None:
        if not self._has_time():
            return None
        with self._spending(1.0, proofs=1) as part:
            return RetuningSearch(self._context, self._as_it_is, part).form()

    def _share(self, share: float, proofs: float = 0) -> Budget:
        """A share of the budget that is left, once there is time for so many proofs."""
        is_timed = self._budget.left_s < inf and self._study.standard.asks_anything
        proof_s = self._context.prover.seconds if is_timed and proofs else 0.0
        return self._budget.part(share, self._keep_s + proofs * proof_s)

    @contextmanager
    def _spending(self, share: float, proofs: float) -> Iterator[Budget]:
        yield (part := self._share(share, proofs))
        self._budget.evaluations += part.evaluations

    def _has_time(self, proofs: float = 0.5) -> bool:
        """Whether a step may begin that ends in so many proofs."""
        if is_late := self._share(1.0, proofs).is_late:
            self._budget.cut_short()
        return not (is_late or self._monitor.stopped)

    def _may_mend(self, proofs: float) -> bool:
        return self._proofs < _MOST_PROOFS and self._has_time(proofs)

    @contextmanager
    def _search(self) -> Iterator[ScheduleSearch]:
        with Job(self._workers, TimetableOptimiser, self.network.problem) as job:
            yield ScheduleSearch(job, self.network.problem, self._study.search.seed)

    def _upheld(self, solutions: list[Solution], *, is_last: bool) -> list[Solution]:
        """The timetables to go on from, once their leader passes the proof or cannot be mended.

        What the search knows to be missed is left to it, unless this `is_last`.
        """
        is_first = not self._timetables and (is_last or not self._may_stay)
        has_proof = self._study.standard.asks_anything
        if has_proof and not (is_first or self._has_time()):
            return solutions
        while design := self._best(self._timed(t.genes) for t in solutions):
            self._timetables.append(design)
            turn = len(self._timetables)
            if design.feasible or turn > _MOST_MENDS or not (has_proof and self._may_mend(1.5)):
                break
            is_unfinished = is_last and solutions[0].shortfall and turn < _MOST_MENDS
            if not (self._has_tightened(design) or is_unfinished):
                break
            solutions = self._mended(solutions)
            if solutions[0].shortfall == _UNTRIED:
                break
        return solutions

    def _mended(self, solutions: list[Solution], *, is_anew: bool = False) -> list[Solution]:
        """The timetables, after their leader was searched again, or mixed anew with some noise."""
        genes = solutions[0].genes
        part = self._share(_ANEW_SHARE if is_anew else _MEND_SHARE, proofs=1)
        # A new mix of a large network takes minutes, and loses what has passed so far.
        is_large = self.network.problem.work > LARGE_WORK
        ways = _MENDS[:1] if is_large and not solutions[0].shortfall else _MENDS
        seed, ways = 2 * len(self._timetables) + is_anew, ("mix",) if is_anew else ways
        with self._search() as search:
            tasks = [ScheduleTask(way, genes, genes, seed, search.effort) for way in ways]
            mended = list(search.submit(tasks, part, self._monitor))
        untried = (each._replace(shortfall=_UNTRIED) for each in solutions)
        return sorted([*mended, *untried], key=lambda each: each.score)

    def _tried_again(self, founders: list[Solution]) -> list[Solution]:
        """The timetables, and one more if the only one that was proved would save much but failed.

        Whether an override upsets a later day is partly luck, and no tighter bound may mend that.
        """
        is_large = self.network.problem.work > LARGE_WORK
        if len(self._timetables) != 1 or founders[0].shortfall or is_large:
            return founders
        (design,), own = self._timetables, self.network.baseline
        is_promising = design.cost.energy < (1 - _PROMISING_SHARE) * own.cost.energy
        if design.feasible or not (is_promising and self._may_mend(1.5)):
            return founders
        self._has_tightened(design)
        return self._upheld(self._mended(founders, is_anew=True), is_last=False)

    def _upheld_triggers(self, timetable: Solution, share: float) -> OperatingForm | None:
        """Triggers like that timetable. If they were asked for, what they miss is mended."""
        best, form = as_candidate(timetable.genes, self.network.problem), None
        mends = _MOST_MENDS * (self._study.schedule.form == "triggers")
        has_proof = self._study.standard.asks_anything
        for turn in range(1 + mends * has_proof):
            if self._monitor.stopped or (has_proof and not self._has_time(1)):
                break
            is_timed = self._budget.left_s < inf
            part = self._share(share * (_MEND_SHARE if mends and has_proof and is_timed else 1), 1)
            if turn and (count := self._budget.max_evaluations):
                part.max_evaluations = max(1, int(_MEND_SHARE * count))
            with self._search() as search:
                found = find_triggers(self.network, search, best, part, self._monitor)
            self._budget.evaluations += 0 if turn else part.evaluations
            self.has_no_triggers = not (found or form)
            form = (found and self._triggered(*found)) or form
            if not (form and mends and self._has_tightened(form.design)):
                break
        return form

    def _has_tightened(self, design: Assessment) -> bool:
        """Carries what a design missed into the search's bounds, if that may yet pay."""
        own = self.network.baseline
        is_dearer = own.feasible and design.cost.energy >= own.cost.energy
        if design.feasible or is_dearer or not self._study.standard.asks_anything:
            return False
        network = tightened(self.network, design, self._context.service)
        self.network = network or self.network
        return network is not None

    def _proved(self, design: Assessment) -> Assessment:
        """The design after the whole proof, unless it misses a limit without."""
        self._proofs += design.feasible and design.service is None
        return self._context.prove(design) if design.feasible else design

    def _founded(self) -> list[Solution]:
        """The first timetables, best first."""
        network, budget, seed = self.network, self._budget, self._study.search.seed
        starts = list(first_starts(network.problem, network.present, self._does_shut))
        is_large = network.problem.work > LARGE_WORK  # so that its first timetables may need it all
        with Job(self._workers, TimetableOptimiser, network.problem) as job:
            search = ScheduleSearch(job, network.problem, seed)
            part = self._share(1.0 if is_large else _FIRST_SHARE, proofs=1)
            seeds = 2 * np.random.default_rng(seed).integers(2**30, size=len(starts))
            effort = max(1, min(search.effort, part.allows(2**30) // len(starts)))
            tasks = [
                ScheduleTask(way, g, g, int(s), effort)
                for (way, g), s in zip(starts, seeds, strict=True)
            ]
            solutions: list[Solution] = []
            with closing(search.submit(tasks, part, self._monitor)) as results:
                self._ielgp(job.local, self._share(_IELGP_SHARE))  # meanwhile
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
        strict, part = self._held_to(doubted).problem, self._share(_CURE_SHARE, proofs=1)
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
        is_brief = latest and has_brief_spell(network.problem, latest.timetable)
        if latest and design and design.feasible and not is_brief:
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
        by_minute = not self._study.standard.asks_anything  # or it waits for the proof
        for operation in operations:
            for design in self._verified([operation], by_minute=by_minute):
                if design.feasible:
                    return self._by_minute(self._guarded(operation, design))
                rivals.append(design)
            if len(rivals) == _MOST_VERIFIED or (rivals and not (by_minute or self._has_time())):
                break
        return min(rivals, key=ranked, default=None)

    def _by_minute(self, design: Assessment) -> Assessment:
        """A design that has passed so far, after its run at one-minute steps."""
        if design.minutes or not design.feasible:
            return design
        return self._proved(self.network.verifier.judge(design, by_minute=True))

    def _guarded(self, operation: Operation, design: Assessment) -> Assessment:
        """The design after the proof, with guards on any pressures that it misses on other days."""
        tried, guards, upset = [self._proved(design)], list[Override](), set[str]()
        with suppress(InputError):
            for _ in range(_MOST_GUARDINGS):
                more = [e for e in guarded(self.network, tried[-1], guards) if e.link not in upset]
                if more == guards or not self._may_mend(1):
                    break
                again = self.network.verified(operation, more, by_minute=False)
                if not again.feasible:
                    upset |= first_upset(self.network, design, again)
                    continue
                tried.append(self._proved(again))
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
            if forms and self._study.standard.asks_anything and not self._has_time():
                break
        return min(forms, key=lambda each: ranked(each.design), default=None)

    def _form(self, design: Assessment) -> OperatingForm:
        """That design as a form. None is shown as meeting the limits without the whole proof."""
        return OperatingForm(self._proved(design), carried(self.network.problem, design.run))

    def _answer(self, forms: dict[str, OperatingForm]) -> ScheduleForms:
        links = [each.id for each in (*self.network.problem.links, *self.network.standby)]
        own = (self._as_it_is if self._may_stay else self.network).baseline
        forms = {"own": self._form(own)} | forms
        return ScheduleForms(
            links, forms, "own", self._parts, self.network.problem.horizon_s == DAY_S
        )
