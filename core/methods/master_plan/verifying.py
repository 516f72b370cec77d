"""Proves a master plan, and gathers the evidence of which old misses no plan cures."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable
from dataclasses import replace
from itertools import compress

import numpy as np

from ...context import Context
from ...design.changes import Changes, applied
from ...design.operation import Operation
from ...design.verification import Assessment
from ...limits.checks import misses
from ...limits.limits import LOW_PRESSURE_CODES, Miss
from ...operation.overrides import overridden
from ...segments.cutting import find_segments
from ...spec.problems import InputError
from ...spec.study import Study
from .building import built, operation_of
from .offering import allows_any_plant
from .problem import PlanProblem
from .ranking import Ranking, kept_misses
from .restarts import pressure_starts, with_starts
from .space import MasterPlan

_MOST_KEPT = 3  # of the plans that were verified last


class PlanVerifier:
    """Verifies plans under the study's limits, less the old misses that have proved incurable.

    `problem` always has those same limits for the search, but with few hydrants.
    """

    def __init__(self, context: Context, problem: PlanProblem, preparing_s: float) -> None:
        self.context, self.problem, self._preparing_s = context, problem, preparing_s
        self._incurable, self._curable = set[Miss](), set[Miss]()
        self._last = deque[tuple[MasterPlan, Assessment]](maxlen=_MOST_KEPT)
        self.rank = Ranking(context, keeps_controls=not problem.space.forms[0])
        self.accept(())

    def seconds(self) -> float:
        """About what it takes to verify and prove one plan."""
        is_proved = self.context.study.standard.asks_anything
        return self.context.prover.seconds if is_proved else self._preparing_s

    def is_short_of(self, proofs: float) -> bool:
        """Whether the clock leaves no time for so many proofs. The result then says so."""
        if is_short := self.context.budget.left_s < proofs * self.seconds():
            self.context.budget.cut_short()
        return is_short

    def as_it_is(self) -> Assessment:
        """The proof of the network as it is, which keeps every old miss that it may."""
        return self.context.prove(self.context.verifier().judge(self.context.baseline))

    def learn_from(self, best: Assessment) -> None:
        """What a design that has passed cures is curable. What it keeps may stay, unless owed."""
        kept = kept_misses(best)
        self._curable |= self.rank.worths.keys() - kept
        self.accept(kept - self.rank.owed)

    def accept(self, incurable: Iterable[Miss]) -> None:
        """Lets designs keep these old misses too, as far as the policy allows."""
        self._incurable.update(incurable)
        self._verifier = self.context.verifier(self._incurable)
        twins = {name: o.beside for o in self.problem.space.offers.pumps for name in o.ids}
        limits = self._verifier.limits.with_pumps_like(twins)
        self.problem = replace(self.problem, limits=limits.carrying())

    def changes(self, plan: MasterPlan) -> Changes:
        """The plan as changes to the network."""
        if plan.changes is not None:
            return plan.changes
        context, problem = self.context, self.problem
        changes = built(problem.space.offers, plan, context.prices, context.baseline.assets)
        changes = replace(changes, operation=operation_of(context.network, problem.space, plan))
        if problem.written_step_s == problem.step_s or changes == Changes():
            return changes
        return replace(changes, hydraulic_step_s=problem.written_step_s)

    def verify(self, plan: MasterPlan) -> Assessment:
        """The plan's proof, at its own steps and at one-minute steps. Raises InputError."""
        if plan.changes is not None:
            return self.verify_apart(plan)
        baseline = self.context.baseline
        if known := next((design for each, design in self._last if each == plan), None):
            return known if known.verifier is self._verifier else self._verifier.judge(known)
        if (changes := self.changes(plan)) == baseline.changes:
            return self._verifier.judge(baseline)
        if self.problem.is_overridden and changes.operation:
            changes = replace(changes, operation=self._overridden(plan, changes, changes.operation))
        design = self._verifier.verify(changes, by_minute=True)
        # The step is the one that the user's model has, so there is nothing to say of it.
        design = replace(
            design, problems=[p for p in design.problems if p.code != "step_shortened"]
        )
        self._last.append((plan, design))
        return design

    def verify_apart(self, plan: MasterPlan, theirs: Assessment | None = None) -> Assessment:
        """The proof of another command's design, which keeps the old misses that it does not cure.

        The fires and loadings of `theirs`, which is that command's own, are not run again.
        """
        context = self.context.uncut if plan.is_uncut else self.context
        lenient = context.verifier()
        if plan.changes is None:
            design = lenient.judge(self.verify(plan))
        else:
            design = lenient.verify(plan.changes, other_runs=False)
            if theirs and theirs.inp_text == design.inp_text:
                design = replace(design, verifier=theirs.verifier, checks=theirs.checks)
            design = lenient.judge(design)
        return context.verifier(misses(design.problems)).judge(design)

    def _overridden(self, plan: MasterPlan, changes: Changes, operation: Operation) -> Operation:
        """The operation with levels and pressures that override its plan on other days."""
        design = self._verifier.verify(changes, by_minute=False, other_runs=False)
        wn = applied(self.context.network, replace(changes, operation=None), [])
        links, limits = self.problem.space.links, self.problem.limits
        timed = [each for each in links if each.id in plan.timetable]
        by_level = [each for each in links if each.id in plan.triggers]
        partition = find_segments(wn, design.run, Study(), [])
        starts = list(pressure_starts(design, [*timed, *by_level], partition))
        if timed:
            operation = overridden(wn, operation, timed, design.run, limits, partition, starts)
        return with_starts(wn, operation, by_level, starts)

    @property
    def excused_count(self) -> int:
        """How many of the old misses that are owed a cure the search's designs may keep."""
        return len(self.rank.owed & self._verifier.limits.accepted)

    @property
    def unaccepted(self) -> set[Miss]:
        """The old misses that may be accepted, and are not."""
        return set(self.context.deficiencies.excusable - self._verifier.limits.accepted)

    @property
    def doubted(self) -> set[Miss]:
        """The old misses that would be accepted, if no design cured them."""
        context = self.context
        excusable = misses(context.baseline.problems) & context.deficiencies.excusable
        return excusable - self._curable - self._incurable - self._verifier.limits.accepted

    def uncured_by(self, plan: MasterPlan) -> set[Miss]:
        """The doubted misses that this plan has too."""
        try:
            return self.doubted & self.context.deficiencies.uncured_by([self.verify(plan)])
        except InputError:
            return set()

    def learn_from_strongest(self, strongest: MasterPlan) -> None:
        """Settles what that plan can: what it cures is curable, and a junction that lacks its
        pressure at every instant, in it and as it is, is not. The search tries the rest."""
        context, baseline, offers = self.context, self.context.baseline, self.problem.space.offers
        is_bound = not (
            offers.tanks or offers.growths or offers.pumps or allows_any_plant(context.study)
        )
        if not (self.doubted or (is_bound and baseline.violations)):
            return
        changes = replace(self.changes(strongest), hydraulic_step_s=None)
        try:
            design = self._verifier.verify(changes, by_minute=False)
        except InputError:  # EPANET cannot run it
            return
        ids = design.run.junction_ids
        best_m = np.max([each.run.pressure_m.max(axis=0) for each in (baseline, design)], axis=0)
        is_low = best_m < design.limits.bounds("pressure_low", ids, design.run.has_demand)
        at_own_steps = baseline.verifier.judge(replace(baseline, minutes=None))
        # A cure that serves others worse shows nothing.
        harms = misses(design.violations) - misses(at_own_steps.violations)
        if not (harms and self.context.study.standard.asks_anything):
            self._curable |= misses(at_own_steps.problems) - misses(design.problems)
        self.accept(self.doubted & {("pressure_low", name) for name in compress(ids, is_low)})
        if is_bound:
            context.cannot_cure(p for p in design.problems if p.code in LOW_PRESSURE_CODES)
