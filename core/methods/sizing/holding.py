"""Makes sizes that hold on the design day hold in the whole proof.

A miss in another run becomes a stricter aim on the design day. But pumps that switch on tank levels
answer any change of their mains by switching at other times, and then no aim helps. So where that
fails, the pipes that tanks and pumps feel keep their sizes.
"""

from __future__ import annotations

from collections.abc import Collection, Sequence
from contextlib import closing
from dataclasses import replace
from itertools import compress
from typing import NamedTuple

import numpy as np

from ...context import Context
from ...design.verification import Assessment
from ...hydraulics.branches import pockets
from ...hydraulics.fires import KEPT
from ...hydraulics.simulator import Simulator
from ...limits.checks import excess, misses
from ...limits.limits import Miss
from ...search.solution import Genes
from ...search.workers import Job
from ...spec.limits import LIMITS
from .basis import SizingBasis
from .breeding import SizingBreeder
from .evaluator import SizingEvaluator
from .local_search import CULPRITS_SHARE
from .problem import STEERED
from .searching import SizingSearch

_MOST_ROUNDS, _MOST_RETREATS = 4, 4
_FIRST_SHARE = 0.2  # of the budget that is left, for a first design
_LATE_SHARE = 0.5  # of the budget. Past it, the next retreat is the last.
_MADE_UP, _MORE = 1.1, 0.01  # times what a run lacked, and so much more


class HeldSizes(NamedTuple):
    """A design as it was proved, and the basis with the aims that were learned on the way."""

    basis: SizingBasis
    genes: Genes
    design: Assessment | None  # None if EPANET cannot run it


def first_held(context: Context, basis: SizingBasis, starts: Sequence[Genes]) -> HeldSizes:
    """A quickly found design that passes the proof, with as many pipes and cures as let it.

    If none passes, it is the one with all of them sized.
    """
    found = first = held(context, basis, _first_genes(context, basis, starts))
    is_planned = basis.verifier.prices.prices_existing_assets
    for left in reversed(range(_MOST_RETREATS)):
        if _passes(found) or context.monitor.stopped:
            break
        is_last = not left or context.budget.spent > _LATE_SHARE
        if not is_planned:
            eased = _conceding(context, found, may_guess=True)
        else:
            eased = (
                _conceding(context, found, may_guess=False)
                if found is first and not is_last
                else None
            )
            eased = eased or _retreat(context, found, is_last=is_last)
        if eased is None:
            break
        found = held(context, eased, _first_genes(context, eased, [eased.selection.nearest]))
        if is_last and is_planned:
            break
    return found if _passes(found) else first


def held(context: Context, basis: SizingBasis, genes: Genes) -> HeldSizes:
    """These sizes, proved, and mended for as long as stricter aims may make them pass."""
    for left in reversed(range(_MOST_ROUNDS)):
        if (design := next(basis.verified([genes]), None)) is None:
            break
        design = context.prove(design, first_miss=True) if design.feasible else design
        if design.feasible or not left or context.monitor.stopped:
            break
        if not (aims := _aims(basis, genes, design)):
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
        if not basis.problem.keeps_fires or basis.problem.audited:
            return search.cheapest(search.measured(starts), part, context.monitor.part(0, 0))[
                0
            ].genes
        best = search.descended(basis.selection.closest)
        if best.shortfall and (sound := [e for e in search.measured(starts) if not e.shortfall]):
            best = search.descended(min(sound, key=lambda each: each.cost).genes)
        return best.genes


def _aims(basis: SizingBasis, genes: Genes, design: Assessment) -> dict[Miss, float]:
    """For each miss that sizes steer, the figure on the design day that would make up for it."""
    lacks: dict[Miss, float] = {}
    for each in (each for each in design.violations if each.code in STEERED):
        key = KEPT if each.values.get("name") == KEPT else each.code, each.element
        lack = abs(each.values["value"] - each.values.get("aim", each.values["limit"]))
        lacks[key] = max(_MADE_UP * lack + _MORE, lacks.get(key, 0.0))
    now, aims = _on_the_day(basis, genes, design, lacks), {}
    largest = _on_the_day(basis, basis.selection.choices.largest, basis.largest, lacks)
    for key in now.keys() & largest.keys():
        sign = LIMITS["fire_pressure_low" if key[0] == KEPT else key[0]].sign
        if basis.selection.narrows_only:  # the largest are its own, and those pass
            lacks[key] = min(lacks[key], sign * (now[key] - largest[key]) - _MORE)
        aims[key] = now[key] - sign * lacks[key]
    return aims


def _on_the_day(
    basis: SizingBasis, genes: Genes, design: Assessment, missed: Collection[Miss]
) -> dict[Miss, float]:
    """A design's figures where these misses are.

    That of a kept fire is its hydrant's own pressure, as another customer may have least that day.
    """
    figures = {code: design.worst(code) for code in {code for code, _ in missed}}
    if KEPT in figures and (fire := basis.verifier.limits.fire):
        limits = replace(basis.problem.limits, fire=fire.carrying(name for _, name in missed))
        with closing(SizingEvaluator(replace(basis.problem, limits=limits))) as evaluator:
            figures[KEPT] = evaluator.hydrant_pressures_m(genes)
    return {(code, name): figures[code][name] for code, name in missed if name in figures[code]}


def _conceding(context: Context, failed: HeldSizes, *, may_guess: bool) -> SizingBasis | None:
    """The basis with the old misses accepted that a design failed to cure, or None if none are.

    If it cured them all and failed otherwise, the guess is the worse half of them.
    """
    basis, excusable = failed.basis, context.deficiencies.excusable
    old = sorted((p for p in basis.baseline.violations if misses([p]) & excusable), key=excess)
    conceded = misses(old) & misses(failed.design.violations if failed.design else ())
    if may_guess and not conceded:
        conceded = misses(old[len(old) // 2 :])
    eased = basis.excusing(context, basis.verifier.limits.accepted | conceded)
    return eased if eased.verifier.limits.accepted > basis.verifier.limits.accepted else None


def _retreat(context: Context, failed: HeldSizes, *, is_last: bool) -> SizingBasis | None:
    """A basis that changes less than that of a design which failed, or None if there is none.

    The pipes that tanks and pumps felt most keep their sizes, and at the last all that they feel.
    At the last, or if even the design day failed, no pipe is widened, and any old miss may stay.
    """
    basis, design = failed.basis, failed.design
    selection, felt = basis.selection, _felt(basis, design)
    is_of_the_day = design is None or any("run" not in p.values for p in design.violations)
    if (is_last or is_of_the_day) and not selection.narrows_only:
        verifier = context.verifier()
        if selection.placeholders or not verifier.judge(context.baseline).feasible:
            return None
        steep = {name for code, name in verifier.limits.accepted if code == "headloss_high"}
        basis = replace(basis, selection=replace(selection, narrows_only=True), verifier=verifier)
        return basis.keeping(steep.union(felt if is_last else ()))
    names = sorted(felt, key=felt.__getitem__, reverse=True)
    so_far = np.cumsum([0, *map(felt.__getitem__, names)])
    count = len(names) if is_last else int(so_far.searchsorted(CULPRITS_SHARE * so_far[-1]))
    return basis.keeping(names[:count]) if count else None


def _felt(basis: SizingBasis, design: Assessment | None) -> dict[str, float]:
    """The sized pipes that tanks and pumps feel, with the change in the power that each wastes."""

    def wasted(each: Assessment) -> dict[str, float]:
        per_km = each.run.daily_mean(abs(each.run.flow_m3s) * each.run.headloss_m_per_km).tolist()
        pairs = zip(each.run.pipe_ids, per_km, strict=True)
        return {name: power * each.model.get_link(name).length for name, power in pairs}

    baseline = basis.baseline
    with Simulator(baseline.inp_text) as simulator:
        felt = set(compress(simulator.link_ids, ~pockets(simulator)))
    before, after = wasted(baseline), wasted(design or basis.largest)
    changed = (design or basis.largest).changes.new_links
    return {
        name: abs(after.get(name, 0.0) - before[name]) * (name in changed)
        for name in basis.selection.sized
        if name in felt
    }
