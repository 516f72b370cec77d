"""The station command: formulate, search, prove, and say what was found."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from math import inf

from ...answer import Answer
from ...context import Context
from ...design.pump_choice import read_catalogue
from ...design.verification import Assessment
from ...limits.measures import swings_m
from ...network.origin import origin
from ...search.fronts import pareto_front
from ...spec.problems import InputError, Problem, problem
from ...spec.text import listing
from .designs import StationDesign, from_text, proved, runnable
from .formulation import StationFormulation, formulate
from .results import station_summary, station_tables
from .searching import StationSearch, conceding_to, without_the_curable

_MOST_PROVED = 2  # beyond the leaders of the search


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
    formulation = without_the_curable(formulate(context, catalogue))
    context.monitor.cancel_if_stopped()
    if settings.design:
        plan = from_text(formulation.problem, settings.design)
        formulation = conceding_to(formulation, plan)
        designs = list(runnable(formulation, [plan]))
    else:
        designs = (search := StationSearch(formulation)).designs()
        formulation = search.formulation
    if not designs:
        raise InputError([problem("station_unsolvable")])
    return _answer(formulation, *_proved_front(formulation, designs))


def _leader(designs: list[StationDesign]) -> tuple[list[StationDesign], StationDesign]:
    """The front of these designs, and the cheapest that meets the limits, or else the nearest."""
    sound = (each for each in designs if each.is_sound)
    front = pareto_front(sound, lambda each: (each.design.cost.tae, each.swing_m))
    nearest = front[-1] if front else min(designs, key=lambda each: each.design.score)
    return front or [nearest], next((each for each in front if each.design.feasible), nearest)


def _proved_front(
    formulation: StationFormulation, designs: list[StationDesign]
) -> tuple[list[StationDesign], StationDesign]:
    """The designs to show, and the best of them, which is proved. None that failed is shown,
    unless all did."""
    for _ in range(_MOST_PROVED):
        leader = _leader(designs)[1]
        designs = [proved(formulation, each) if each is leader else each for each in designs]
        if not leader.is_sound:  # not even on its design day
            break
    while not (found := _leader(designs))[1].is_proved:
        designs = [each for each in designs if each is not found[1]]
    return found


def _answer(
    formulation: StationFormulation, front: list[StationDesign], best: StationDesign
) -> Answer:
    context, settings = formulation.context, formulation.context.study.station
    before_m = float(swings_m(context.baseline.run, context.limits).max(initial=0))
    is_dictated = bool(settings.design or settings.required)
    as_it_is = _as_it_is(formulation, best)
    may_keep = context.study.standard.asks_anything and formulation.location.retired_pumps
    is_kept = may_keep and as_it_is.feasible and as_it_is.score <= best.design.score
    chosen = None if is_kept and not is_dictated else best
    tables = station_tables(front, chosen)
    return Answer(
        _verdict(context, best, before_m) if chosen else _verdict_kept(as_it_is, best.design),
        best.design if chosen else as_it_is,
        list(_remarks(formulation, best, before_m, is_built=bool(chosen))),
        compared={"as_is": as_it_is, "station": best.design},
        tables={**tables},
        summary=station_summary(tables, chosen, before_m),
        may_fall_back=not is_dictated,
    )


def _as_it_is(formulation: StationFormulation, best: StationDesign) -> Assessment:
    """The network as it is, proved. If no new station serves, none cures what it misses."""
    context, verifier = formulation.context, formulation.verifier
    if not best.is_sound:
        verifier = context.verifier(
            m for m in context.deficiencies.excusable if m[0] != "swing_high"
        )
    return context.prove(verifier.judge(context.baseline))


def _remarks(
    formulation: StationFormulation, best: StationDesign, before_m: float, *, is_built: bool
) -> Iterator[Problem]:
    context, old = formulation.context, sorted(formulation.location.retired_pumps)
    if not best.design.feasible and context.budget.evaluations:
        yield problem("station_fruitless", count=context.budget.evaluations)
    if before_m <= context.limits["swing_high"] < inf:
        yield problem("swing_met", value=before_m)
    if not (is_built and old):
        return
    as_it_is = context.prove(context.baseline)
    if (extra := best.design.cost.tae - as_it_is.cost.tae) > 0 and as_it_is.feasible:
        yield problem("station_dearer", extra=extra, currency=context.study.finance.currency)
    if formulation.keeps_pumps:
        names = [origin(context.network).users_id("pumps", name) for name in old]
        shut = problem("old_pumps_shut", found=listing(names))
        yield replace(shut, sequels=(problem("how_to_retire"),))


def _verdict_kept(as_it_is: Assessment, new: Assessment) -> Problem:
    tae, currency = as_it_is.cost.tae, as_it_is.verifier.prices.study.finance.currency
    if not new.feasible:
        return problem("verdict_station_unmatched", tae=tae, currency=currency)
    return problem("verdict_station_kept", tae=tae, extra=new.cost.tae - tae, currency=currency)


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
