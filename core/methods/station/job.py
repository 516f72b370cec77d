"""The station command: formulate, search, verify, and say what was found."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from math import inf

from ...answer import Answer
from ...context import Context
from ...design.pump_choice import read_catalogue
from ...limits.checks import misses
from ...limits.measures import swings_m
from ...search.fronts import pareto_front, thinned
from ...search.genetic import evolve_on
from ...search.islands import Subproblem
from ...search.solution import Solution
from ...search.workers import Job
from ...spec.problems import InputError, Problem, problem
from .designer import StationDesigner, StationTask
from .designs import StationDesign, from_text, verified
from .evaluation import EMERGENCY_CODES
from .formulation import StationFormulation, formulate
from .island import StationIsland
from .mutation import strongest
from .operating_points import following
from .plans import StationPlan, as_plan
from .results import station_summary, station_tables

# A search that has no design by these shares of its budget concedes: first what its
# nearest design misses, and then all that is in doubt.
_PATIENCE_SHARES = (0.25, 0.4, inf)
_MOST_SHOWN = 20
_MOST_NEAREST = 3
_EFFORT = 7  # runs for each child


def run(context: Context) -> Answer:
    """The cheapest station that meets the limits, and the front of cost against swing."""
    settings = context.study.station
    catalogue = read_catalogue(context.study, context.problems)
    if settings.min_pumps > settings.max_pumps:
        context.problems.append(problem("counts_crossed"))
    if not (catalogue and all(each.price for each in catalogue)):
        context.buys("pumps")
    if settings.tank:
        context.buys("tanks")
    context.monitor.report("station")
    if not settings.design:
        context.workers.start()  # they load while the network is surveyed
    formulation = _without_the_curable(formulate(context, catalogue))
    context.monitor.cancel_if_stopped()
    if settings.design:
        plans = [from_text(formulation.problem, settings.design)]
        formulation = _conceding_to(formulation, plans[0])
    else:
        formulation, plans = _searched(formulation)
    context.monitor.report("verifying")
    return _answer(formulation, list(_verified(formulation, plans)))


def _searched(formulation: StationFormulation) -> tuple[StationFormulation, list[StationPlan]]:
    """The plans of the front, or else the nearest, and the formulation with what was conceded."""
    context = formulation.context
    budget, monitor, workers = context.budget, context.monitor, context.workers
    seed, wanted_m = context.study.search.seed, context.study.limits.max_swing_m
    may_rise = bool(formulation.problem.survey.tanks) and "tank_overfilled" not in context.limits
    mother, starts = None, list[Solution]()

    def has_spent(share: float) -> bool:
        return budget.spent >= share

    for stage, share in enumerate(_PATIENCE_SHARES if formulation.doubted or may_rise else [inf]):
        with Job(workers, StationDesigner, formulation.problem) as job:
            # One is made here, so that a stop has an answer. The earlier ones tell the stages
            # apart in a checkpoint.
            task = StationTask(mother, wanted_m or 1e9, seed, _EFFORT, is_kept=True)
            starts = [job.local.design(task), *starts]
            budget.evaluations += starts[0].evaluations
            island = partial(StationIsland, partial(has_spent, share))
            subproblem = Subproblem(wanted_m, solutions=starts, island=island, effort=_EFFORT)
            solutions = evolve_on(job, "design", subproblem, budget, seed, monitor, "station")
        if not solutions[0].shortfall or share == inf:
            break
        mother, formulation = solutions[0].genes, formulation.letting_tanks_rise()
        if stage:
            formulation = formulation.conceding(formulation.doubted)
        else:
            formulation = _conceding_to(formulation, as_plan(mother))
    if solutions[0].shortfall:
        shown = solutions[:_MOST_NEAREST]
    else:
        shown = thinned(solutions, _MOST_SHOWN, wanted_m and -wanted_m)
    return formulation, [as_plan(each.genes) for each in shown]


def _without_the_curable(formulation: StationFormulation) -> StationFormulation:
    """The formulation with no doubt of the low pressures that the strongest station cures.

    With a tank, no station can push hard all day, so that holds only for fires and loadings.
    """
    task = formulation.problem
    codes = (*EMERGENCY_CODES, "pressure_low") if task.survey.is_direct else EMERGENCY_CODES
    cured = {each for each in formulation.doubted if each[0] in codes}
    if not cured or "pressure_high" in task.limits:
        return formulation
    station, pushes = strongest(task), task.period_means(task.usual_pushes)
    plan = StationPlan(station, following(task, station, pushes + 1, 0), pushes)
    for each in _verified(formulation, [plan]):
        cured -= misses(each.design.violations)
        return replace(formulation, doubted=formulation.doubted - cured)
    return formulation


def _conceding_to(formulation: StationFormulation, nearest: StationPlan) -> StationFormulation:
    """The formulation in which the doubted misses that this plan has too are incurable."""
    designs = _verified(formulation, [nearest])
    return formulation.conceding(m for each in designs for m in misses(each.design.violations))


def _verified(
    formulation: StationFormulation, plans: Iterable[StationPlan]
) -> Iterator[StationDesign]:
    """The designs of those plans that EPANET can run."""
    for plan in plans:
        with suppress(InputError):
            yield verified(formulation, plan)


def _answer(formulation: StationFormulation, designs: list[StationDesign]) -> Answer:
    if not designs:
        raise InputError([problem("station_unsolvable")])
    context, sound = formulation.context, (each for each in designs if each.is_sound)
    front = pareto_front(sound, lambda each: (each.design.cost.tae, each.swing_m))
    nearest = front[-1] if front else min(designs, key=lambda each: each.design.score)
    chosen = next((each for each in front if each.design.feasible), nearest)
    before_m = float(swings_m(context.baseline.run, context.limits).max(initial=0))
    tables = station_tables(front, chosen)
    return Answer(
        _verdict(context, chosen, before_m),
        chosen.design,
        list(_remarks(formulation, chosen, before_m)),
        compared={"as_is": context.baseline, "station": chosen.design},
        tables={**tables},
        summary=station_summary(tables, chosen, before_m),
    )


def _remarks(
    formulation: StationFormulation, chosen: StationDesign, before_m: float
) -> Iterator[Problem]:
    context = formulation.context
    if not chosen.design.feasible and context.budget.evaluations:
        yield problem("station_fruitless", count=context.budget.evaluations)
    if before_m <= context.limits["swing_high"] < inf:
        yield problem("swing_met", value=before_m)
    extra = chosen.design.cost.tae - context.baseline.cost.tae
    if extra > 0 and context.baseline.feasible and formulation.location.retired_pumps:
        yield problem("station_dearer", extra=extra, currency=context.study.finance.currency)


def _verdict(context: Context, chosen: StationDesign, before_m: float) -> Problem:
    design, swing_m = chosen.design, chosen.swing_m
    if not chosen.is_sound:
        return problem("verdict_infeasible", count=len(design.violations))
    if not design.feasible:
        node, limit_m = chosen.node or "", context.limits["swing_high"]
        return problem("verdict_swing_unreached", node, "junctions", value=swing_m, limit=limit_m)
    pumps = design.changes.station_pumps
    return problem(
        "verdict_station_swing",
        count=len(pumps),
        price=sum(each.price for each in pumps),
        value=swing_m,
        before=before_m,
        tae=design.cost.tae,
        currency=context.study.finance.currency,
    )
