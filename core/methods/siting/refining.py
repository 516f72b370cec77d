"""The genetic search over pipe sizes, from the best few sites."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...search.genetic import Contender, Trial, evolve
from ...search.monitor import Budget, Monitor
from ...search.workers import Workers
from .brief import Brief, Sited, Sizes

# Pipes grown from their smallest size until none loses more than one of these, in m/km, make good
# first designs: from cheap pipes under a tall tower, to wide pipes under a low one.
_FIRST_GRADIENTS = (40.0, 20.0, 10.0, 7.0, 5.0, 3.5, 2.5, 1.7, 1.0, 0.5)
_HOPELESS = 1e30  # pymoo cannot sort infinities


def refine(
    brief: Brief, starts: Sequence[Sited], workers: Workers, budget: Budget, monitor: Monitor
) -> list[Sited]:
    """The best design found from each start."""

    def evaluate(
        site: str | None, batch: Sequence[Sizes], gradients: Sequence[float] = ()
    ) -> Iterator[Trial]:
        items = [(site, sizes, *gradients[i : i + 1]) for i, sizes in enumerate(batch)]
        results = workers.submit("trial", items, monitor)
        return (Trial(min(s, _HOPELESS), min(c, _HOPELESS), sizes) for s, c, sizes in results)

    smallest = np.zeros_like(brief.ladders.as_built)
    limit = brief.limits.max_headloss_m_per_km
    gradients = sorted({min(gradient, limit) for gradient in _FIRST_GRADIENTS}, reverse=True)
    contenders = []
    for start in starts:
        count = budget.allows(len(gradients))
        budget.evaluations += count
        trials = [
            Trial(*start.score, start.sizes),
            *evaluate(start.site, [smallest] * count, gradients),
        ]
        choices = brief.ladders.rungs.copy()
        if start.site is None:
            choices[-1] = 1  # there is no riser to size
        contenders.append(Contender(start.site, choices, sorted(trials, key=lambda t: t.score)))
    evolve(contenders, evaluate, budget, brief.prices.study["search.seed"], monitor)
    return [workers.local.design(each.label, each.trials[0].genes) for each in contenders]
