"""The station command: formulate, search, prove, and say what was found."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from math import inf

from ...answer import Answer
from ...context import Context
from ...design.changes import Changes
from ...design.pump_choice import most_pumps, read_catalogue
from ...design.remarks import of_new_station
from ...design.verification import Assessment, Verifier
from ...limits.measures import swings_m
from ...network.origin import origin
from ...search.fronts import pareto_front
from ...spec.limits import LIMITS
from ...spec.problems import InputError, Problem, problem
from ...spec.pump_catalogue import PumpType
from ...spec.text import listing
from .designs import StationDesign, from_text, proved, runnable, with_system
from .formulation import StationFormulation, formulate
from .location import located_station
from .results import station_summary, station_tables
from .searching import StationSearch, conceding_to, without_the_curable
from .successors import Successors, succession_of
from .throttling import of_flat_efficiency, throttled_share

_MOST_PROVED = 2  # beyond the leaders of the search
_SAME_SHARE = 1e-4  # of the cost: a copy of the present station differs by a rounding
_LEAST_PROOFS = 2.5  # a search needs the time of so many, with its survey

Found = tuple[list[StationDesign], StationDesign]  # those to show, and the best


def run(context: Context) -> Answer:
    """The cheapest station that meets the limits, and the front of cost against swing."""
    settings = context.study.station
    catalogue = read_catalogue(context.study, context.problems)
    if settings.min_pumps > most_pumps(context.study):
        context.problems.append(problem("counts_crossed"))
    if not (catalogue and all(each.price for each in catalogue)):
        context.buys("pumps")
    if settings.tank:
        context.buys("tanks")
    context.monitor.report("station")
    if not settings.design:
        context.workers.start()  # they load while the network is surveyed
    location = located_station(
        context.network, context.study, context.baseline.run, context.problems
    )
    if not catalogue:
        context.problems.append(problem("pumps_generated", "station.catalogue"))
    found = (_as_asked if settings.design else _searched)(context, location, catalogue)
    if found:
        return _answer(context, location, *found)
    if settings.design or settings.required or not _may_keep(context, location):
        raise InputError([problem("station_unsolvable")])
    return _unmatched(context, context.prove(_lenient(context).judge(context.baseline)))


def _unmatched(context: Context, as_it_is: Assessment) -> Answer:
    """The present station, where there is no new one to show."""
    before_m = float(swings_m(context.baseline.run, context.limits).max(initial=0))
    summary = station_summary(tables := station_tables([], None), None, before_m)
    return Answer(_verdict_kept(as_it_is, None), as_it_is, tables={**tables}, summary=summary)


def _may_keep(context: Context, location: Changes) -> bool:
    """Whether the present station is a candidate."""
    return bool(context.study.standard.asks_anything and location.retired_pumps)


def _lenient(context: Context, formulation: StationFormulation | None = None) -> Verifier:
    """The verifier that lets every old miss stay, but swing and what a station was seen to cure."""
    kept = {each for each in context.deficiencies.excusable if each[0] != "swing_high"}
    if formulation:
        uncured = formulation.incurable | formulation.doubted
        kept = {each for each in kept if each in uncured or LIMITS[each[0]].layer == "tanks"}
    return context.verifier(kept)


def _as_asked(context: Context, location: Changes, catalogue: list[PumpType]) -> Found | None:
    """The design that the study names."""
    text = context.study.station.design or ""
    formulation = without_the_curable(formulate(context, location, catalogue))
    context.monitor.cancel_if_stopped()
    if succession := succession_of(text):
        successors = Successors(context, location, catalogue, _lenient(context, formulation))
        for each in successors.proved(succession) if location.retired_pumps else ():
            return [shown := with_system(formulation.problem, each)], shown
        raise InputError([problem("design_unknown", "station.design")])
    plan = from_text(formulation.problem, text)
    formulation = conceding_to(formulation, plan)
    return _proved_front(formulation, list(runnable(formulation, [plan])))


def _searched(context: Context, location: Changes, catalogue: list[PumpType]) -> Found | None:
    """The best of the stations that take over the old controls, and those with a plan of their own.

    Under a standard the first kind comes first, as it is quick and the more likely to pass.
    """
    budget, may_keep = context.budget, _may_keep(context, location)

    def taking_over() -> list[StationDesign]:
        if not location.retired_pumps:
            return []
        return Successors(context, location, catalogue, _lenient(context)).designs()

    successors = taking_over() if may_keep else []
    if successors and context.monitor.stopped:
        return _leader(successors)
    has_answer = any(each.is_sound for each in successors)
    has_answer |= may_keep and not context.study.station.required
    if has_answer and budget.left_s < _LEAST_PROOFS * context.prover.seconds:
        budget.cut_short()
        return _leader(successors) if successors else None
    try:
        formulation = without_the_curable(formulate(context, location, catalogue))
    except InputError as refusal:
        if has_answer and refusal.problems[0].code == "unsolvable":  # with the survey's pump
            return _leader(successors) if successors else None
        raise
    if not successors:
        context.monitor.cancel_if_stopped()
    designs = (search := StationSearch(formulation)).designs()
    formulation = search.formulation

    def under(verifier: Verifier) -> Iterator[StationDesign]:
        """The successors that passed, as that verifier judges them."""
        for each in (each for each in successors if each.is_sound):
            design = context.prove(verifier.judge(each.design))
            yield with_system(formulation.problem, each._replace(design=design))

    found = _proved_front(formulation, [*designs, *under(formulation.verifier)])
    if found and found[1].is_sound:
        return found
    successors = successors if may_keep else taking_over()
    sound = [each for each in under(_lenient(context, formulation)) if each.is_sound]
    if sound or not found:
        return _leader(sound or successors) if successors else None
    if successors and context.study.station.required:  # one of them may be the nearest
        nearest = _leader(successors)[1]
        return _leader([found[1], nearest._replace(design=context.prove(nearest.design))])
    return found


def _leader(designs: list[StationDesign]) -> Found:
    """The front of these designs, and the cheapest that meets the limits, or else the nearest.

    One whose pumps run far below their duty is left out, unless no other does as well.
    """
    sound = [each for each in designs if each.is_sound]
    fit = [each for each in sound if throttled_share(each.design) is None]
    if fit and any(d.design.feasible for d in fit) == any(d.design.feasible for d in sound):
        sound = fit
    front = pareto_front(sound, lambda each: (each.design.cost.tae, each.swing_m))
    nearest = front[-1] if front else min(designs, key=lambda each: each.design.score)
    return front or [nearest], next((each for each in front if each.design.feasible), nearest)


def _proved_front(formulation: StationFormulation, designs: list[StationDesign]) -> Found | None:
    """The designs to show, and the best of them, which is proved. None that failed is shown,
    unless all did."""
    context = formulation.context
    if not designs:
        return None
    for _ in range(_MOST_PROVED):
        if (leader := _leader(designs)[1]).is_proved:
            break
        if any(d.is_proved for d in designs) and context.budget.left_s < context.prover.seconds / 2:
            context.budget.cut_short()
            break
        designs = [proved(formulation, each) if each is leader else each for each in designs]
        if not leader.is_sound:  # not even on its design day
            break
    while not (found := _leader(designs))[1].is_proved:
        designs = [each for each in designs if each is not found[1]]
    return found


def _answer(
    context: Context, location: Changes, front: list[StationDesign], best: StationDesign
) -> Answer:
    settings = context.study.station
    before_m = float(swings_m(context.baseline.run, context.limits).max(initial=0))
    is_dictated = bool(settings.design or settings.required)
    # If no new station serves, none cures what the network misses.
    verifier = best.design.verifier if best.is_sound else _lenient(context)
    as_it_is, may_keep = (
        context.prove(verifier.judge(context.baseline)),
        _may_keep(context, location),
    )
    saves = best.design.feasible and best.design.cost.tae < (1 - _SAME_SHARE) * as_it_is.cost.tae
    is_kept = may_keep and as_it_is.feasible and not saves
    if may_keep and as_it_is.feasible and not is_dictated and throttled_share(best.design):
        said = list(of_flat_efficiency(context.baseline, location.retired_pumps))
        return replace(_unmatched(context, as_it_is), problems=said)

    def answer(chosen: StationDesign | None, kept: Assessment) -> Answer:
        tables = station_tables(front, chosen)
        return Answer(
            _verdict(context, best, before_m) if chosen else _verdict_kept(kept, best.design),
            best.design if chosen else kept,
            list(_remarks(context, location, best, before_m, is_built=bool(chosen))),
            compared={"as_is": kept, "station": best.design},
            tables={**tables},
            summary=station_summary(tables, chosen, before_m),
            may_fall_back=not is_dictated,
            instead=instead,
        )

    def instead(rival: Assessment) -> Answer:
        if rival.changes == best.design.changes:
            return answer(best, as_it_is)
        if best.design.feasible:  # so the runner found what the front does not show
            return _unmatched(context, rival)
        return answer(None, rival)

    return answer(None if is_kept and not is_dictated else best, as_it_is)


def _remarks(
    context: Context, location: Changes, best: StationDesign, before_m: float, *, is_built: bool
) -> Iterator[Problem]:
    old, changes = sorted(location.retired_pumps), best.design.changes
    users_id = origin(context.network).users_id
    if not best.design.feasible and context.budget.evaluations:
        yield problem("station_fruitless", count=context.budget.evaluations)
    if before_m <= context.limits["swing_high"] < inf:
        yield problem("swing_met", value=before_m)
    if is_built and (share := throttled_share(best.design)):
        yield problem("pumps_throttled", value=100 * share)
    yield from of_flat_efficiency(context.baseline, old)
    if not (is_built and old):
        return
    as_it_is = context.prove(context.baseline)
    if (extra := best.design.cost.tae - as_it_is.cost.tae) > 0 and as_it_is.feasible:
        yield problem("station_dearer", extra=extra, currency=context.study.finance.currency)
    yield from of_new_station(best.design)
    if changes.shut_pumps:
        names = [users_id("pumps", name) for name in old]
        shut = problem("old_pumps_shut", found=listing(names))
        yield replace(shut, sequels=(problem("how_to_retire"),))


def _verdict_kept(as_it_is: Assessment, new: Assessment | None) -> Problem:
    tae, currency = as_it_is.cost.tae, as_it_is.verifier.prices.study.finance.currency
    if not (new and new.feasible):
        return problem("verdict_station_unmatched", tae=tae, currency=currency)
    extra = max(new.cost.tae - tae, 0.0)
    return problem("verdict_station_kept", tae=tae, extra=extra, currency=currency)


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
