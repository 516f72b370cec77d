"""A search for any method that can turn genes into changes. Slow, but it holds every limit."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from math import inf

import numpy as np

from .context import Context
from .design.changes import Changes
from .design.verification import Assessment, Verifier
from .search.genetic import evolve
from .search.islands import Subproblem
from .search.solution import Genes, Solutions, as_solutions
from .spec.problems import InputError

_MOST_RETURNED = 5


def search_designs(
    context: Context,
    choices: Sequence[int],
    changes_of: Callable[[list[int]], Changes],
    starts: Iterable[Sequence[int]] = (),
    verifier: Verifier | None = None,
) -> list[Assessment]:
    """The few best designs: the cheapest that meets the limits first, or else the nearest.

    Gene `n` counts from zero to below `choices[n]`, and neighbouring values should be alike. The
    `starts`, by default all zeros, are tried whatever the budget. Every design is verified, by
    default with any old miss accepted that may be, and each that takes the lead is proved to the
    standard of service. Raises InputError if EPANET can run none.
    """
    verifier = verifier or context.verifier()
    budget, monitor, refusals = context.budget, context.monitor, list[InputError]()
    scores: dict[bytes, tuple[float, float]] = {}

    def verified(genes: Genes) -> Assessment | None:
        try:
            return verifier.verify(changes_of(genes.tolist()))
        except InputError as refusal:
            refusals[:] = [refusal]
            return None

    def score(design: Assessment) -> tuple[float, float]:
        """By the price of its design day, which is all that is known of most."""
        if design.feasible and design.score < min(scores.values(), default=(inf, inf)):
            return context.prove(design, first_miss=True).score[0], design.cost.tae
        return design.score

    def scored(genes: Genes) -> tuple[float, float, Genes, int]:
        if is_new := (key := genes.tobytes()) not in scores:
            scores[key] = score(design) if (design := verified(genes)) else (inf, inf)
        return *scores[key], genes, int(is_new)

    def evaluate(_: object, children: Sequence[Genes]) -> Solutions:
        return as_solutions(scored(genes) for genes in children if not monitor.stopped)

    monitor.report("searching")
    firsts = np.array([*starts] or [[0] * len(choices)], np.int16)
    subproblem = Subproblem(None, np.array(choices))
    subproblem.keep(list(as_solutions(scored(genes) for genes in firsts)))
    budget.evaluations += len(scores)
    evolve([subproblem], evaluate, budget, context.study.search.seed, monitor, "searching")
    best = (verified(each.genes) for each in subproblem.solutions[:_MOST_RETURNED])
    if not (designs := [context.prove(each, first_miss=True) for each in best if each]):
        raise refusals[0]
    return sorted(designs, key=lambda each: each.score)
