"""Joins the segments' designs, repairs what that breaks, and refines the pipes of the whole."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import reduce
from operator import or_

from ...design.changes import Changes
from ...design.verification import Assessment
from ...limits.checks import shortfall
from ...search.monitor import Budget, Monitor
from ...search.workers import Job
from ...segments.segments import Segment
from ...spec.problems import Problem
from .bench import Option, Utility
from .brief import Sited
from .briefing import make_resizing_brief
from .inheritance import segment_of
from .resizer import Resizer
from .terms import make_terms, sizes_in
from .tuning import Tuner, with_diameters

_MOST_ATTEMPTS = 8
_SINGLE_ATTEMPTS = 2  # one segment that fails can drag many with it, so at first it goes back alone
_SPARE = "standpipe_spare"  # the resizer's tank and riser, which stay shut


def whole_tuner(utility: Utility, monitor: Monitor) -> Tuner:
    return Tuner(utility.verifier, utility.partition.segments, {}, monitor)


def join(
    utility: Utility, ranked: Mapping[str, Sequence[Option]], monitor: Monitor
) -> tuple[Assessment | None, list[str]]:
    """Each segment's first option, or its next where that fails. Also those that went back."""
    tuner, tried = whole_tuner(utility, monitor), []
    choice = dict.fromkeys((name for name, options in ranked.items() if options), 0)

    def attempt(choice: Mapping[str, int]) -> Assessment | None:
        changes = reduce(or_, (ranked[n][i].found.changes for n, i in choice.items()), Changes())
        found = tuner.tuned(changes) if changes.pumps else tuner.verified(changes)
        if found is not None:
            tried.append((found, [name for name, number in choice.items() if number]))
        return found

    for number in range(_MOST_ATTEMPTS):
        monitor.report("joining", number / _MOST_ATTEMPTS)
        found, chosen = attempt(choice), {name: ranked[name][i] for name, i in choice.items()}
        can_go_back = [
            segment
            for segment in utility.partition.segments
            for options in [ranked.get(segment.id, ())[choice.get(segment.id, 0) :]]
            if len(options) > 1 and options[1].score[0] <= options[0].score[0]
        ]
        blamed = _blamed(utility, found, chosen, can_go_back)
        blamed = blamed[: 1 if number < _SINGLE_ATTEMPTS else None]
        if not blamed or monitor.stopped:
            break
        for segment in blamed:
            choice[segment.id] += 1
    steady = {name: _steadiest(ranked[name]) for name in choice}
    if steady != choice and not (monitor.stopped or any(each.feasible for each, _ in tried)):
        attempt(steady)
    return min(tried, key=lambda each: each[0].score, default=(None, []))


def _steadiest(options: Sequence[Option]) -> int:
    """New inlets and a new tank: a segment with those is the least moved by its neighbours."""
    held = (
        i for i, o in enumerate(options) if o.found.feasible and o.action in ("replace", "tank")
    )
    return next(held, 0)


def _blamed(
    utility: Utility, found: Assessment | None, chosen: Mapping[str, Option], among: list[Segment]
) -> list[Segment]:
    """Those that miss a limit only once joined, the worst first; or else their neighbours."""
    if found is None:
        return among[-1:]
    homes = [_home(utility, found, each) for each in found.violations]
    broken = {s.id for s in homes if s and (s.id not in chosen or chosen[s.id].found.feasible)}
    beside = [
        s for s in among if any({f.upstream, f.downstream} & broken for f in s.inlets + s.outlets)
    ]
    anywhere = among[-1:] if None in homes else []

    def guilt(segment: Segment) -> tuple[bool, float]:
        # A pump that does not give its flow upsets the segments on both its sides.
        own = [p for p, home in zip(found.violations, homes, strict=True) if home is segment]
        return any(each.layer == "pumps" for each in own), shortfall(own)

    worst = sorted(among, key=guilt, reverse=True)
    return [segment for segment in worst if segment.id in broken] or beside or anywhere


def _home(utility: Utility, found: Assessment, missed: Problem) -> Segment | None:
    for tank in found.changes.tanks:
        if missed.element in (tank.id, tank.riser_id):
            return utility.partition.of_node[tank.node]
    for valve in found.changes.valves:
        if missed.element in (valve.id, valve.junction):
            return utility.partition.of_node[valve.node]
    return segment_of(missed, utility.partition)


def refine_whole(
    utility: Utility, found: Assessment, budget: Budget, monitor: Monitor
) -> Assessment:
    """In the full model, where every trial feels every other segment."""
    from .refining import Start, refine  # pymoo takes a while to import

    wn, changes, verifier = found.model, found.changes, utility.verifier
    terms = make_terms(verifier, wn, found.run, _SPARE)
    standing = {kind: getattr(found.cost, kind) for kind in ("valves", "tanks", "pumps")}
    terms = replace(terms, standing=standing)
    brief = make_resizing_brief(wn, terms, _SPARE, 1.0, changes.pumps)

    def resized(design: Sited) -> Changes:
        rungs = zip(terms.ladders.ids[:-1], terms.ladders.diameters_m, design.sizes, strict=False)
        diameters_m = {name: float(ladder[rung]) for name, ladder, rung in rungs}
        return with_diameters(verifier.network, terms, changes, diameters_m)

    with Job(utility.workers, Resizer, brief) as job:
        start = job.local.design(None, sizes := sizes_in(wn, terms.ladders), is_strict=True)
        if start.cost is None:
            return found
        utility.workers.start()
        origin = Start(job, terms, start, lambda design: verifier.verify(resized(design)))
        (best,) = refine([origin], budget, monitor, from_gradients=False)
    if (best.sizes == sizes).all():
        return found
    return min(
        found,
        whole_tuner(utility, monitor).verified(resized(best)) or found,
        key=lambda each: each.score,
    )
