"""Makes sizes that hold on the design day hold in the whole proof.

A miss in another run becomes a stricter aim on the design day. But pumps that switch on tank levels
answer any change of their mains by switching at other times, and then no aim helps. So where that
fails, the pipes that tanks and pumps feel keep their sizes.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...context import Context
from ...design.verification import Assessment
from ...hydraulics.branches import Branches
from ...hydraulics.simulator import Simulator
from ...limits.limits import Miss
from ...search.solution import Genes
from ...search.workers import Job
from ...spec.limits import LIMITS
from .basis import SizingBasis
from .breeding import SizingBreeder
from .problem import STEERED
from .searching import SizingSearch

_MOST_ROUNDS = 4
_FIRST_SHARE = 0.2  # of the budget that is left, for a first design
_MADE_UP, _MORE = 1.1, 0.01  # times what a run lacked, and so much more


class HeldSizes(NamedTuple):
    """A design as it was proved, and the basis with the aims that were learned on the way."""

    basis: SizingBasis
    genes: Genes
    design: Assessment | None  # None if EPANET cannot run it


def first_held(context: Context, basis: SizingBasis, starts: Sequence[Genes]) -> HeldSizes:
    """A quickly found design that passes the proof, with as many pipes sized as let it.

    If none passes, it is the one with all of them sized.
    """
    first = held(context, basis, _first_genes(context, basis, starts))
    if _passes(first) or not basis.verifier.prices.prices_existing_assets:
        return first
    for kept in _felt_by_plant(basis, first.genes):
        if context.monitor.stopped:
            break
        fewer = basis.keeping(kept)
        genes = _first_genes(context, fewer, [fewer.selection.nearest])
        if _passes(found := held(context, fewer, genes)):
            return found
    return first


def held(context: Context, basis: SizingBasis, genes: Genes) -> HeldSizes:
    """These sizes, proved, and mended for as long as stricter aims may make them pass."""
    for left in reversed(range(_MOST_ROUNDS)):
        if (design := next(basis.verified([genes]), None)) is None:
            break
        design = context.prove(design, first_miss=True) if design.feasible else design
        if design.feasible or not left or context.monitor.stopped:
            break
        if not (aims := dict(_aims(design))):
            break
        stricter = replace(basis, aims=basis.aims | aims)
        with Job(context.workers, SizingBreeder, stricter.problem) as job:
            mended = SizingSearch(context, job, stricter.problem).mended(genes)
        if mended.shortfall or (mended.genes == genes).all():
            break
        basis, genes = stricter, mended.genes
    return HeldSizes(basis, genes, design)


def _passes(found: HeldSizes) -> bool:
    return found.design is not None and found.design.feasible


def _first_genes(context: Context, basis: SizingBasis, starts: Sequence[Genes]) -> Genes:
    with (
        Job(context.workers, SizingBreeder, basis.problem) as job,
        context.budget.spending(_FIRST_SHARE) as part,
    ):
        search = SizingSearch(context, job, basis.problem)
        if basis.problem.keeps_fires:
            return search.descended(basis.selection.closest).genes
        return search.cheapest(search.measured(starts), part, context.monitor.part(0, 0))[0].genes


def _aims(design: Assessment) -> Iterator[tuple[Miss, float]]:
    """For each miss, the figure on the design day that would make up for it, the strictest last."""
    steered = [each for each in design.violations if each.code in STEERED]
    on_the_day = {code: design.worst(code) for code in {each.code for each in steered}}
    lacks = [abs(p.values["value"] - p.values.get("aim", p.values["limit"])) for p in steered]
    for lack, each in sorted(zip(lacks, steered, strict=True), key=lambda pair: pair[0]):
        if (now := on_the_day[each.code].get(each.element)) is not None:
            yield (
                (each.code, each.element),
                now - LIMITS[each.code].sign * (_MADE_UP * lack + _MORE),
            )


def _felt_by_plant(basis: SizingBasis, genes: Genes) -> Iterator[set[str]]:
    """The pipes to keep: the busier half of those that tanks and pumps feel, and then all of them.

    They do not feel one that is the only way to some customers, nor any beyond it. Pipes that have
    no size stay free, and so do those that `genes` widen to cure the network.
    """
    selection, run = basis.selection, basis.baseline.run
    with Simulator(basis.baseline.inp_text) as simulator:
        branches = Branches(simulator, np.ones(len(simulator.link_ids), np.bool_))
        is_unfelt = branches.in_pockets(simulator.link_ends()[simulator.pumps].ravel())
    free = {*selection.placeholders, *np.compress(is_unfelt, run.link_ids).tolist()}
    free.update(name for group in selection.groups for name in group)
    if any(each.code != "headloss_high" for each in basis.baseline.violations):
        is_wider = (genes > selection.nearest)[selection.choices.gene_of]
        free.update(np.compress(is_wider, selection.pipes).tolist())
    most_m3s = dict(zip(run.link_ids, abs(run.link_flow_m3s).max(axis=0).tolist(), strict=True))
    felt = sorted((n for n in selection.sized if n not in free), key=lambda n: -most_m3s.get(n, 0))
    for count in dict.fromkeys((len(felt) // 2, len(felt))):
        if 0 < count < len(selection.pipes):
            yield set(felt[:count])
