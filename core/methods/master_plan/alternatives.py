"""Picks the designs of a front that are shown, and verifies each from its own written model."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, suppress
from dataclasses import dataclass, replace

import numpy as np

from ...design.verification import Assessment
from ...hydraulics.project import Floats
from ...hydraulics.quality import settled_quality
from ...search.fronts import pareto_front, spread_out
from ...search.solution import Solution
from ...spec.problems import InputError
from ...spec.service import RUNS
from .day_misses import PlanLayout
from .objectives import OF_RUNS, minimised, of_costs
from .plan_text import as_text
from .problem import PlanProblem
from .proposals import Proposal
from .quantities import BillItem, items_of
from .rating import PlanRejected, PlanSimulator
from .searching import OF_MISSES
from .space import MasterPlan
from .verifying import PlanVerifier

# The limits on water quality, and the fields that show what they measure.
QUALITY_FIELDS = {
    "age_high": "age_h",
    "chlorine_low": "chlorine_mg_per_l",
    "thm_high": "thm_ug_per_l",
}

_MOST_SHOWN, _MOST_MISSING, _MOST_TRIED = 10, 2, 6
_PATIENCE = 10_000  # it has been run already, so it does end
_LITTLE_SHARE, _MUCH_SHARE = 0.01, 0.2
_SAME_SHARE = 1e-3  # of an objective: no one would pay for less


@dataclass(eq=False)
class VerifiedPlan:
    """A plan with its proof, its bill of quantities and its figures."""

    plan: MasterPlan
    design: Assessment
    items: list[BillItem]
    text: str  # as design.build takes it
    figures: dict[str, float]  # by objective. It lacks those of a run that EPANET cannot make
    quality: dict[str, Floats]  # by the code of its limit, and by junction
    is_proved: bool  # else it was run on its design day alone
    stressed_share: float | None = None  # of the time with violations, under raised demand

    def has(self, names: Iterable[str]) -> bool:
        """Whether these objectives could be measured."""
        return self.figures.keys() >= set(names)

    def objectives(self, names: Iterable[str]) -> list[float]:
        """Its values of these objectives, of which less is better."""
        return [minimised(name, self.figures[name]) for name in names]


def _unbeaten(solutions: Iterable[Solution]) -> list[Solution]:
    """The solutions that no other beats in all the objectives, in the order of their scores."""
    front = pareto_front(solutions, lambda each: each.objectives, relative=_SAME_SHARE)
    return sorted(front, key=lambda each: each.score)


def _spread(solutions: Sequence[Solution], count: int) -> list[Solution]:
    """So many solutions: the first, and then each time the farthest from those taken."""
    if not solutions:
        return []
    values = np.array([each.objectives for each in solutions])
    values = (values - values.min(axis=0)) / (np.ptp(values, axis=0) + 1e-12)
    return [solutions[n] for n in sorted(spread_out(values, [0], count))]


def _is_overpaid(dearer: VerifiedPlan, before: VerifiedPlan, names: Sequence[str]) -> bool:
    """Whether it costs much more for next to nothing."""
    pairs = zip(dearer.objectives(names), before.objectives(names), strict=True)
    gains = (old - new > _LITTLE_SHARE * abs(old) for new, old in pairs)
    extra = dearer.design.cost.tae - before.design.cost.tae
    return extra > _MUCH_SHARE * abs(before.design.cost.tae) > 0 and not any(gains)


def verified(
    verifier: PlanVerifier, plan: MasterPlan, *, is_excused: bool, proves: bool = False
) -> VerifiedPlan | None:
    """The plan as its written model gives it, or None if EPANET cannot run that.

    Unless it `proves`, that is on the design day alone.
    """
    with suppress(InputError):
        design = verifier.context.prove(verifier.verify(plan), RUNS if proves else ())
        return described(verifier, plan, design, is_excused=is_excused, proves=proves)
    return None


def described(
    verifier: PlanVerifier, plan: MasterPlan, design: Assessment, *, is_excused: bool, proves: bool
) -> VerifiedPlan:
    """The plan with the figures, the bill and the text of its assessment."""
    context, prices = verifier.context, verifier.context.prices
    figures = of_costs(design.cost, prices.co2_t(design.bill.kwh_per_day))
    quality = {each.code: each.worst for each in design.checks if each.code in QUALITY_FIELDS}
    with suppress(InputError, PlanRejected):
        figures |= _figures_of_runs(verifier.problem, plan, design)
        if "age" in prices.study.design.objectives:
            if "age_high" not in quality:
                quality["age_high"] = settled_quality(design.inp_text).worst
            figures["age"] = float(quality["age_high"][design.run.has_demand].max())
    items = list(items_of(plan, design, context.baseline))
    text = as_text(context.network, plan, is_excused=is_excused)
    is_proved = proves or not context.study.standard.asks_anything
    return VerifiedPlan(plan, design, items, text, figures, quality, is_proved)


def _figures_of_runs(
    problem: PlanProblem, plan: MasterPlan, design: Assessment
) -> dict[str, float]:
    """The objectives that a rating measures, but for the age. Raises PlanRejected."""
    limits, run = problem.limits, design.run
    if plan.changes is not None:  # it may have other junctions and pumps
        limits, demands_m3s = design.limits, run.mean_demand_m3s * run.has_demand
        problem = replace(problem, is_customer=run.has_demand, demands_m3s=demands_m3s)
    if plan.is_uncut:
        problem = replace(problem, peak_s=run.peak_s, peak_period=run.peak_period)
    problem = replace(problem, aims={}, limits=replace(limits, fire=None))  # no figure has fires
    with closing(PlanSimulator(problem, design.inp_text, _PATIENCE)) as simulator:
        rating = simulator.rate(PlanLayout(simulator.day.tanks))
        return {n: measure(simulator, rating) for n, measure in OF_RUNS.items() if n != "age"}


def shown_front(
    verifier: PlanVerifier,
    solutions: Sequence[Solution],
    as_it_is: MasterPlan,
    passed: Sequence[MasterPlan] | None,
    proposal: Proposal | None,
    *,
    is_excused: bool,
) -> list[VerifiedPlan]:
    """The designs to show, from the cheapest that meets the limits. Failing that, the nearest.

    Under a standard, only a plan that has `passed` its proof may be the first, or the `proposal`.
    """
    context, space = verifier.context, verifier.problem.space
    monitor, names = context.monitor, context.study.design.objectives
    unique = {space.key(each.genes): each for each in solutions if each.objectives}
    ranked = sorted(unique.values(), key=lambda each: each.score)
    done: dict[bytes, VerifiedPlan | None] = {}

    def checked(wanted: Sequence[Solution]) -> Iterator[VerifiedPlan]:
        for each in wanted:
            if (key := each.genes.tobytes()) not in done:
                if (done or passed is not None) and context.budget.is_late:
                    continue
                monitor.report("verifying", len(done) / (_MOST_SHOWN + _MOST_MISSING))
                done[key] = verified(verifier, space.plan(each.genes), is_excused=is_excused)
            yield from filter(None, [done[key]])

    def proved(plan: MasterPlan) -> VerifiedPlan | None:
        return verified(verifier, plan, is_excused=is_excused, proves=True)

    if passed is None:
        sound_one = next((v for v in checked(ranked[:_MOST_TRIED]) if v.design.feasible), None)
        leaders = [sound_one] if sound_one else list(filter(None, done.values()))
    else:
        # With none that passed, the nearest has its proof, if there is a use or time for it.
        is_wanted = not (proposal or verifier.as_it_is().feasible) or not (
            context.budget.is_late or (proposal and proposal.design.feasible)
        )
        plans = passed or [space.plan(s.genes) for s in ranked[:1] if is_wanted]
        leaders = list(filter(None, map(proved, plans)))
    # As it is, it may meet its limits by less than the search's margin.
    baseline = context.verifier(verifier.problem.limits.accepted).judge(context.baseline)
    missed, tae = score = context.prove(baseline).score
    is_rival = baseline.feasible and all(score < each.design.score for each in leaders)
    if passed is not None and space.forms == (True,):  # it asks for new controls, but no works
        is_rival &= not any(each.design.feasible and not each.items for each in leaders)
    elif passed is not None and as_it_is == MasterPlan() and not missed:
        # No one would change what works for so little.
        leaders = [v for v in leaders if v.design.cost.tae < tae - _SAME_SHARE * abs(tae)]
    if is_rival or not leaders:
        leaders += filter(None, [proved(as_it_is)])
    cheapest = min(leaders, key=lambda each: each.design.score, default=None)
    if proposal and (cheapest is None or proposal.rank < verifier.rank(cheapest.design)):
        cheapest = described(verifier, *proposal[:2], is_excused=True, proves=True)
    if cheapest is None:
        return []
    if monitor.stopped or not (cheapest.design.feasible and cheapest.has(names)):
        return [cheapest]
    sound = _spread(_unbeaten(each for each in ranked if not each.shortfall), _MOST_SHOWN)
    rivals = [cheapest, *(e for e in checked(sound) if e.design.feasible and e.has(names))]
    if passed is not None or proposal:  # any that is cheaper has failed, or cures less
        rivals[1:] = (each for each in rivals[1:] if each.design.score > cheapest.design.score)
    rivals = pareto_front(rivals, lambda each: each.objectives(names), relative=_SAME_SHARE)
    others = (each for each in rivals if each is not cheapest)
    shown = sorted([cheapest, *others], key=lambda each: each.design.cost.tae)[:_MOST_SHOWN]
    while len(shown) > 1 and _is_overpaid(shown[-1], shown[-2], names):
        shown.pop()
    if any(name in OF_MISSES for name in names):
        tae = shown[0].design.cost.tae
        cheaper = [each for each in _unbeaten(ranked) if each.shortfall and each.cost < tae]
        shown += [each for each in checked(cheaper[:_MOST_MISSING]) if not each.design.feasible]
    return shown
