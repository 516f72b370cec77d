"""Picks the designs of a front that are shown, and verifies each from its own written model."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import closing, suppress
from dataclasses import replace

import numpy as np
from pymoo.util.nds.non_dominated_sorting import NonDominatedSorting

from ...search.islands import Trial
from ...search.monitor import Monitor
from ...spec.problems import InputError
from .answer import PlanDesign
from .briefing import Setup
from .measures import OF_RUNS, as_aim, of_costs
from .quantities import items_of
from .rating import Lost, Rater
from .searching import OF_MISSES
from .space import Plan
from .texts import as_text

_MOST_SHOWN, _MOST_MISSING, _MOST_TRIED = 10, 2, 6
_PATIENCE = 10_000  # it has been run already, so it does end
_LITTLE_SHARE, _MUCH_SHARE = 0.01, 0.2
_SAME_SHARE = 1e-3  # of an aim: no one would pay for less


def _unbeaten(aims: Sequence[Sequence[float]]) -> list[int]:
    """Of those that are all but alike, only the first."""
    if not aims:
        return []
    values = np.array(aims)
    grains = np.round(values / (_SAME_SHARE * abs(values).max(axis=0) + 1e-12))
    firsts = np.sort(np.unique(grains, axis=0, return_index=True)[1])
    kept = NonDominatedSorting().do(grains[firsts], only_non_dominated_front=True)
    return sorted(firsts[kept].tolist())


def _spread(trials: Sequence[Trial], count: int) -> list[Trial]:
    """The first, and then each time the one that is farthest from those taken."""
    if not trials:
        return []
    aims = np.array([each.aims for each in trials])
    aims = (aims - aims.min(axis=0)) / (np.ptp(aims, axis=0) + 1e-12)
    taken = [0]
    while len(taken) < min(count, len(trials)):
        gaps = np.linalg.norm(aims[:, None] - aims[taken], axis=2).min(axis=1)
        taken.append(int(gaps.argmax()))
    return [trials[n] for n in sorted(set(taken))]


def _is_overpaid(dearer: PlanDesign, before: PlanDesign, names: Sequence[str]) -> bool:
    """Whether it costs much more for next to nothing."""
    aims = ([as_aim(name, each.figures[name]) for name in names] for each in (dearer, before))
    gains = (old - new > _LITTLE_SHARE * abs(old) for new, old in zip(*aims, strict=True))
    extra = dearer.design.cost.tae - before.design.cost.tae
    return extra > _MUCH_SHARE * abs(before.design.cost.tae) > 0 and not any(gains)


def verified(setup: Setup, plan: Plan, *, is_excused: bool) -> PlanDesign | None:
    """None if EPANET cannot run it."""
    with suppress(InputError, Lost):
        design, prices = setup.assess(plan), setup.verifier.prices
        limits, figures = (
            setup.limits(design.changes),
            of_costs(design.cost, prices.co2_t(design.run.bill.kwh_per_day)),
        )
        with closing(
            Rater(replace(setup.brief.terms, limits=limits), design.inp_text, _PATIENCE)
        ) as rater:
            rated = rater.rate(rater.day.tanks)._replace(shortfall=0.0)
            wanted = (n for n in OF_RUNS if n != "age" or n in prices.study.design.objectives)
            figures |= {name: OF_RUNS[name](rater, rated) for name in wanted}
        items = list(items_of(setup.brief.space.offers, plan, design.model, prices))
        text = as_text(setup.verifier.network, plan, is_excused=is_excused)
        return PlanDesign(plan, design, limits, items, text, figures)
    return None


def shown_front(
    setup: Setup, trials: Sequence[Trial], as_it_is: Plan, monitor: Monitor, *, is_excused: bool
) -> list[PlanDesign]:
    """The cheapest that meets the limits is the first. Failing that, the nearest stands alone."""
    space, names = setup.brief.space, setup.verifier.prices.study.design.objectives
    unique = {space.key(each.genes): each for each in trials if each.aims}
    ranked = sorted(unique.values(), key=lambda each: each.score)
    done: dict[bytes, PlanDesign | None] = {}

    def checked(wanted: Sequence[Trial]) -> Iterator[PlanDesign]:
        for each in wanted:
            if (key := each.genes.tobytes()) not in done:
                monitor.report("verifying", len(done) / (_MOST_SHOWN + _MOST_MISSING))
                done[key] = verified(setup, space.plan(each.genes), is_excused=is_excused)
            yield from filter(None, [done[key]])

    cheapest = next((each for each in checked(ranked[:_MOST_TRIED]) if each.design.feasible), None)
    # As it is, it may meet its limits by less than the search's margin.
    is_rival = setup.baseline.feasible and not (
        cheapest and cheapest.design.score <= setup.baseline.score
    )
    if is_rival or not any(done.values()):
        done[b""] = own = verified(setup, as_it_is, is_excused=is_excused)
        if (
            own
            and own.design.feasible
            and not (cheapest and cheapest.design.score <= own.design.score)
        ):
            cheapest = own
    if cheapest is None:
        return sorted(filter(None, done.values()), key=lambda each: each.design.score)[:1]
    if monitor.stopped:
        return [cheapest]
    front = [ranked[n] for n in _unbeaten([each.aims for each in ranked])]
    sound = [each for each in ranked if not each.shortfall]
    sound = _spread([sound[n] for n in _unbeaten([each.aims for each in sound])], _MOST_SHOWN)
    others = [each for each in checked(sound) if each.design.feasible and each is not cheapest]
    found = sorted([cheapest, *others], key=lambda each: each.design.cost.tae)
    kept = _unbeaten([[as_aim(name, each.figures[name]) for name in names] for each in found])
    found = [each for n, each in enumerate(found) if n in kept or not n][:_MOST_SHOWN]
    while len(found) > 1 and _is_overpaid(found[-1], found[-2], names):
        found.pop()
    if any(name in OF_MISSES for name in names):
        cheaper = [
            each for each in front if each.shortfall and each.cost < found[0].design.cost.tae
        ]
        found += [each for each in checked(cheaper[:_MOST_MISSING]) if not each.design.feasible]
    return found
