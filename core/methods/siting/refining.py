"""The genetic search over pipe sizes, from the best few designs."""

from __future__ import annotations

from collections.abc import Sequence
from zlib import crc32

from ...land.site import Site
from ...search.genetic import evolve
from ...search.islands import Subproblem
from ...search.monitor import Budget, Monitor
from ...search.solution import Solution, Solutions, as_solutions
from ...search.workers import Job
from .brief import Sited, Sizes, Terms
from .lost import lost_trial
from .solver import Solver

# Pipes that are sized so that none loses more than one of these, in m/km, make good first designs:
# from cheap pipes under a tall tower, to wide pipes under a low one.
_FIRST_GRADIENTS = (40.0, 20.0, 10.0, 7.0, 5.0, 3.5, 2.5, 1.7, 1.0, 0.5)
_TREES = 4  # first designs whose water takes new routes
_REDRAWN_ONE_IN = 16  # of the children
_WITHIN_REACH = (
    1.05  # of the leader's cost: a dearer design that is slow to try is not searched from
)

Start = tuple[Job, Terms, Sited]


def refine(
    starts: Sequence[Start], budget: Budget, monitor: Monitor, *, from_gradients: bool = True
) -> list[Sited]:
    """The best design found from each start."""
    seed = starts[0][1].prices.study.search.seed

    def evaluate(
        label: tuple[Job, Site | None], batch: Sequence[Sizes], gradients: Sequence[float] = ()
    ) -> Solutions:
        job, site = label
        count = len(batch) // _REDRAWN_ONE_IN * (isinstance(job.local, Solver) and not gradients)
        slow = redraw(label, batch[:count], afresh=False)
        items = [(site, sizes, *gradients[i : i + 1]) for i, sizes in enumerate(batch[count:])]
        return as_solutions(slow, job.submit("trial", items, monitor, lost_trial))

    def redraw(
        label: tuple[Job, Site | None], batch: Sequence[Sizes], *, afresh: bool
    ) -> Solutions:
        job, site = label
        items = [
            (site, sizes, crc32(sizes.tobytes(), seed + i), afresh) for i, sizes in enumerate(batch)
        ]
        return job.submit("redrawn", items, monitor, lost_trial)

    subproblems = []
    for job, terms, start in starts:
        limit = terms.limits["headloss_high"]
        gradients = sorted({min(gradient, limit) for gradient in _FIRST_GRADIENTS}, reverse=True)
        count = len(gradients) if budget.is_default else budget.allows(len(gradients))
        count *= from_gradients
        budget.evaluations += count
        solutions = [
            Solution(*start.score, start.sizes),
            *evaluate((job, start.site), [start.sizes] * count, gradients),
        ]
        if from_gradients and not start.keeps_pumps:
            budget.evaluations += (count := budget.allows(_TREES))
            first = min(solutions, key=lambda each: each.score).genes
            solutions += as_solutions(redraw((job, start.site), [first] * count, afresh=True))
        choices = terms.ladders.rungs.copy()
        if start.site is None:
            choices[-1] = 1  # there is no riser to size
        solutions.sort(key=lambda each: each.score)
        subproblems.append(Subproblem((job, start.site), choices, solutions))
    best = min(each.solutions[0].score for each in subproblems)
    running = [
        each
        for each, (_, _, start) in zip(subproblems, starts, strict=True)
        if not start.keeps_pumps or each.solutions[0].score <= (best[0], best[1] * _WITHIN_REACH)
    ]
    evolve(running, evaluate, budget, seed, monitor)
    return [
        each.label[0].local.design(each.label[1], each.solutions[0].genes) for each in subproblems
    ]
