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
from math import inf
from typing import NamedTuple

import numpy as np

from ...context import Context
from ...curing.steps import Cures, cured_by_pipes
from ...design.verification import Assessment
from ...hydraulics.branches import pockets
from ...hydraulics.fires import KEPT
from ...hydraulics.simulator import Simulator
from ...limits.checks import aim, excess, misses
from ...limits.limits import Miss
from ...pipework.friction_power import most_of, power_lost
from ...search.solution import Genes
from ...search.workers import Job
from ...service.aims import day_aim
from ...spec.limits import LIMITS
from .basis import SizingBasis
from .breeding import SizingBreeder
from .evaluator import SizingEvaluator
from .local_search import CULPRITS_SHARE
from .problem import STEERED
from .searching import SizingSearch

_MOST_ROUNDS, _MOST_RETREATS = 4, 4
_FIRST_SHARE = 0.2  # of the budget that is left, for a first design
_CURING_SHARE = 0.6
_DESCENT_SHARE = 0.4  # or for one that descends by the fires' programme, and ends by itself
_LATE_SHARE = 0.5  # of the budget. Past it, the next retreat is the last.
_WITHIN = 0.01  # of what the largest pipes give
_FEW_PROOFS = 12
_PROOFS_KEPT = 2  # whose time a first design leaves, for its own and for one mending


class HeldSizes(NamedTuple):
    """A design as it was proved, and the basis with the aims that were learned on the way."""

    basis: SizingBasis
    genes: Genes
    design: Assessment | None  # None if EPANET cannot run it


def first_design(
    context: Context, basis: SizingBasis, starts: Sequence[Genes]
) -> tuple[HeldSizes, Cures | None]:
    """A design to fall back on; and of a built network, what came of curing it step by step."""
    pipes, verifier = context.study.pipes, basis.verifier
    is_free = pipes.sized is None and not (pipes.parallel or pipes.groups)
    if (safe := _safe_in_a_hurry(context, basis)) is not None:
        bold = safe if is_over(context) else _first_held(context, basis, starts)
        return min(safe, bold, key=lambda e: e.design.score if e.design else (inf, inf)), None
    if not (verifier.limits.is_built and is_free) or basis.selection.placeholders:
        return _first_held(context, basis, starts), None
    with context.budget.spending(_CURING_SHARE) as part:
        cures = cured_by_pipes(context, part)
    eased = basis.excusing(context, context.deficiencies.excusable - cures.cured)
    design = context.prove(eased.verifier.judge(cures.design))
    cured = HeldSizes(eased, basis.selection.genes_of(design.changes), design)
    # Steps mend nothing but low pressure, and all the sizes together may pass where no step did.
    settled = {("pressure_low", n) for n, why in cures.reasons.items() if why.code != "cure_harms"}
    bolder = basis.excusing(context, verifier.limits.accepted | (settled - cures.cured))
    if bolder.verifier.judge(cures.design).feasible or (design.feasible and is_over(context)):
        return cured, cures
    found = _first_held(context, bolder, [*starts, cured.genes])
    left = len(found.basis.verifier.limits.accepted)
    is_better = _passes(found) and left < len(eased.verifier.limits.accepted)
    return found if is_better or not design.feasible else cured, cures


def _safe_in_a_hurry(context: Context, basis: SizingBasis) -> HeldSizes | None:
    """Where a plan has time for few proofs: sizes that change nothing for a tank or a pump."""
    is_hurried = context.budget.left_s < _FEW_PROOFS * context.prover.seconds
    if not (is_hurried and basis.verifier.prices.prices_existing_assets) or is_over(context):
        return None
    eased = _retreat(context, HeldSizes(basis, basis.selection.nearest, None), is_last=True)
    found = eased and held(context, eased, _first_genes(context, eased, [eased.selection.nearest]))
    return found if found and _passes(found) else None


def _first_held(context: Context, basis: SizingBasis, starts: Sequence[Genes]) -> HeldSizes:
    """A quickly found design that passes the proof, with as many pipes and cures as let it.

    If none passes, it is the one with all of them sized.
    """
    found = first = held(context, basis, _first_genes(context, basis, starts))
    is_planned = basis.verifier.prices.prices_existing_assets
    for left in reversed(range(_MOST_RETREATS)):
        if _passes(found) or is_over(context):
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
        if design.feasible or not left or is_over(context):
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


def is_over(context: Context) -> bool:
    """Whether the run is stopped, or has no time to prove another design."""
    if is_late := context.budget.left_s < context.prover.seconds / 2:
        context.budget.cut_short()
    return is_late or context.monitor.stopped


def _passes(found: HeldSizes) -> bool:
    return found.design is not None and found.design.feasible


def _first_genes(context: Context, basis: SizingBasis, starts: Sequence[Genes]) -> Genes:
    budget, keep_s = context.budget, _PROOFS_KEPT * context.prover.seconds
    with Job(context.workers, SizingBreeder, basis.problem) as job:
        search = SizingSearch(context, job, basis.problem)
        if not basis.problem.keeps_fires or basis.problem.audited:
            with budget.spending(_FIRST_SHARE, keep_s) as part:
                quiet = context.monitor.part(0, 0).estimating(None)
                return search.cheapest(search.measured(starts), part, quiet)[0].genes
        part = budget.part(_DESCENT_SHARE, keep_s)
        best = search.descended(basis.selection.closest, part)
        if best.shortfall and (sound := [e for e in search.measured(starts) if not e.shortfall]):
            best = search.descended(min(sound, key=lambda each: each.cost).genes, part)
        return best.genes


def _aims(basis: SizingBasis, genes: Genes, design: Assessment) -> dict[Miss, float]:
    """For each miss that sizes steer, the figure on the design day that would make up for it."""
    missed = {
        (KEPT if each.values.get("name") == KEPT else each.code, each.element): each
        for each in sorted(design.violations, key=excess)
        if each.code in STEERED
    }
    now, aims = _on_the_day(basis, genes, design, missed), {}
    largest = _on_the_day(basis, basis.selection.choices.largest, basis.largest, missed)
    for key in now.keys() & largest.keys():
        each = missed[key]
        aims[key] = day_aim(each.code, now[key], each.values["value"], aim(each))
        if basis.selection.narrows_only:  # the largest are its own, and those pass
            sign = LIMITS[each.code].sign
            aims[key] = sign * max(sign * aims[key], sign * largest[key] + _WITHIN)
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
    names = list(felt)
    if not is_last:
        names = [names[i] for i in most_of(np.array([*felt.values()]), CULPRITS_SHARE)]
    return basis.keeping(names) if names else None


def _felt(basis: SizingBasis, design: Assessment | None) -> dict[str, float]:
    """The sized pipes that tanks and pumps feel, with the change in the power that each wastes."""
    baseline, design = basis.baseline, design or basis.largest
    with Simulator(baseline.inp_text) as simulator:
        felt = set(compress(simulator.link_ids, ~pockets(simulator)))
    names = [name for name in basis.selection.sized if name in felt]
    changed = sorted(design.changes.new_links.intersection(names, baseline.run.pipe_ids))
    moved = abs(power_lost(design, changed) - power_lost(baseline, changed))
    return dict.fromkeys(names, 0.0) | dict(zip(changed, moved.tolist(), strict=True))
