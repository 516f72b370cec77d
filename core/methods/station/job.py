"""The station command: set up, search, verify, and say what was found."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from math import inf

from wntr.network import WaterNetworkModel

from ...answer import Outcome
from ...costs.prices import Prices
from ...design.pricing import prepare_for_pricing
from ...design.remarks import excused, supply_cut
from ...limits.measures import swings_m
from ...network.copying import copied
from ...network.timeline import keep_design_day
from ...search.fronts import thinned
from ...search.islands import Trial
from ...search.monitor import Budget, Cancelled, Monitor
from ...search.workers import Job, Workers
from ...spec.problems import InputError, Problem, problem
from ...spec.pump_catalogue import PumpType
from .answer import StationAnswer, StationDesign
from .briefing import Setup, set_up
from .choosing import strongest
from .curves import pump_curves, system_curves
from .designer import Designer, Order
from .designs import as_changes, as_text, from_text
from .offer import read_catalogue
from .operating import following
from .plans import Plan, as_plan
from .searching import searched

# Of what is left of the budget: with no excuse, with those that the nearest needs, and with all.
_CURE_SHARES = (0.25, 0.2, 1.0)
_MOST_SHOWN = 20
_MOST_NEAREST = 3
_FIRST_EFFORT = 7


def design_station(wn: WaterNetworkModel, prices: Prices, monitor: Monitor) -> Outcome:
    study, given, budget = prices.study, copied(wn), Budget(prices.study)
    problems: list[Problem] = []
    catalogue = read_catalogue(study, problems)
    problems += prepare_for_pricing(
        wn, prices, designing=False, unpriced=_unpriced(prices, catalogue)
    )
    keep_design_day(wn, problems)
    monitor.report("station")
    with Workers(study.search.workers, study.search.scheduler) as workers:
        if not study.station.design:
            workers.start()  # they load while the network is surveyed
        setup = set_up(wn, prices, catalogue, problems)
        setup = _without_the_curable(setup)
        if monitor.stopped:
            raise Cancelled
        if study.station.design:
            plans = [from_text(setup, study.station.design)]
            setup = _with_excuses(setup, plans[0])
        else:
            setup, plans = _searched(setup, workers, budget, monitor)
    monitor.report("verifying")
    answer = _answer(setup, list(_verified(setup, plans)))
    design, baseline, wanted_m = answer.chosen.design, setup.baseline, study.limits.max_swing_m
    problems += _remarks(setup, answer, budget) + supply_cut(baseline, design)
    problems += [problem("stopped")] * monitor.stopped + workers.problems
    verdict, limits = _verdict(setup, answer), setup.verifier.limits
    if wanted_m:
        limits = replace(limits, max_swing_m=wanted_m)
        judge = replace(setup.verifier, limits=limits)
        design, baseline = judge.judge(design), judge.judge(baseline)
    return Outcome(
        verdict=verdict,
        model=design.model,
        inp_text=design.inp_text,
        problems=design.problems + problems,
        design=design,
        limits=limits,
        prices=prices,
        baseline=baseline,
        compared={"as_is": baseline, "station": design},
        given=given,
        evaluations=budget.evaluations,
        station=answer,
    )


def _unpriced(prices: Prices, catalogue: list[PumpType]) -> list[str]:
    """The kinds of asset that get built-in prices."""
    study = prices.study
    factor = "pumps.cost_factor" if study.station.cost_formula == "flow" else "station.cost_factor"
    is_priced = factor in study.given or bool(catalogue and all(each.price for each in catalogue))
    return ["pumps"] * (not is_priced) + ["tanks"] * bool(
        study.station.tank and "tanks" in prices.indicative()
    )


def _searched(
    setup: Setup, workers: Workers, budget: Budget, monitor: Monitor
) -> tuple[Setup, list[Plan]]:
    study = setup.verifier.prices.study
    seed, wanted_m = study.search.seed, study.limits.max_swing_m
    mother, trials = None, list[Trial]()
    for turn, share in enumerate(_CURE_SHARES if setup.doubted else (1.0,)):
        with Job(workers, Designer, setup.brief) as job:
            if not trials or trials[0].shortfall:  # one is made here, so that a stop has an answer
                order = Order(mother, wanted_m or 1e9, seed, _FIRST_EFFORT, is_kept=True)
                trials = [Trial(*job.local.design(order))]
                budget.evaluations += trials[0].evaluations
            # Two stages may start alike, and one would then resume from the other.
            part, saving = (
                budget.part(share),
                replace(monitor, checkpoint=None) if share < 1 else monitor,
            )
            trials = searched(job, workers, trials, wanted_m, seed, part, saving)
            budget.evaluations += part.evaluations
        if trials[0].shortfall and share < 1:
            mother = trials[0].genes
            setup = setup.excusing(setup.doubted) if turn else _with_excuses(setup, as_plan(mother))
    if trials[0].shortfall:
        return setup, [
            as_plan(each.genes) for each in trials[:_MOST_NEAREST] if len(each.genes) > 6
        ]
    return setup, [as_plan(t.genes) for t in thinned(trials, _MOST_SHOWN, wanted_m and -wanted_m)]


def _without_the_curable(setup: Setup) -> Setup:
    """A low pressure that the strongest station cures is never excused. With a tank, no station
    can push hard all day, so that holds only for fires and loadings."""
    brief = setup.brief
    codes = (
        "fire_pressure_low",
        "loading_pressure_low",
        *["pressure_low"] * brief.survey.is_direct,
    )
    keys = {key for key in setup.doubted if key[0] in codes}
    if not keys or brief.limits["pressure_high"] < inf or brief.limits.max_pressures_m:
        return setup
    station, places = strongest(brief), brief.period_means(brief.usual_places)
    for found in _verified(
        setup, [Plan(station, following(brief, station, places + 1, 0), places)]
    ):
        keys -= {(each.code, each.element) for each in found.design.violations}
        return replace(setup, doubted=setup.doubted - keys)
    return setup


def _with_excuses(setup: Setup, nearest: Plan) -> Setup:
    """What the network came with and that design does not cure is inherited."""
    missed = {
        (p.code, p.element) for each in _verified(setup, [nearest]) for p in each.design.violations
    }
    return setup.excusing(setup.doubted & missed)


def _verified(setup: Setup, plans: Iterable[Plan]) -> Iterator[StationDesign]:
    brief = setup.brief
    for plan in plans:
        with suppress(InputError):  # EPANET cannot run it
            design = setup.verifier.verify(as_changes(setup, plan), by_minute=False)
            run, curves = design.run, dict(pump_curves(brief, plan))
            swing_m = swings_m(run, setup.verifier.limits)
            most_m3s = max((each[:, 0].max() for each in curves.values()), default=0.0)
            curves = dict(system_curves(brief, run, most_m3s)) | curves
            node = run.junction_ids[swing_m.argmax()] if swing_m.any() else None
            yield StationDesign(
                design, float(swing_m.max(initial=0)), node, as_text(setup, plan), curves
            )


def _answer(setup: Setup, found: list[StationDesign]) -> StationAnswer:
    if not found:
        raise InputError([problem("station_unsolvable")])
    wanted_m = setup.verifier.prices.study.limits.max_swing_m
    front: list[StationDesign] = []
    for each in sorted(found, key=lambda each: each.design.score):
        if each.design.feasible and (not front or each.swing_m < front[-1].swing_m):
            front.append(each)
    enough = (each for each in front if wanted_m is None or each.swing_m <= wanted_m)
    chosen = next(enough, front[-1] if front else min(found, key=lambda each: each.design.score))
    before_m = float(swings_m(setup.baseline.run, setup.verifier.limits).max(initial=0))
    return StationAnswer(chosen, front, before_m)


def _remarks(setup: Setup, answer: StationAnswer, budget: Budget) -> list[Problem]:
    study, design = setup.verifier.prices.study, answer.chosen.design
    found = excused(design, study, "station_excused")
    wanted_m = study.limits.max_swing_m
    if (not design.feasible or answer.chosen.swing_m > (wanted_m or 1e9)) and budget.evaluations:
        found.append(problem("station_fruitless", count=budget.evaluations))
    if wanted_m and answer.swing_before_m <= wanted_m:
        found.append(problem("swing_met", value=answer.swing_before_m))
    extra, is_calm = (
        design.cost.tae - setup.baseline.cost.tae,
        answer.swing_before_m <= (wanted_m or inf),
    )
    if extra > 0 and is_calm and setup.baseline.feasible and setup.place.retired_pumps:
        found.append(problem("station_dearer", extra=extra, currency=study.finance.currency))
    return found


def _verdict(setup: Setup, answer: StationAnswer) -> Problem:
    study, (design, swing_m, node, *_) = setup.verifier.prices.study, answer.chosen
    if not design.feasible:
        return problem("verdict_infeasible", count=len(design.violations))
    if (wanted_m := study.limits.max_swing_m) and swing_m > wanted_m and node:
        return problem("verdict_swing_unreached", node, "junctions", value=swing_m, limit=wanted_m)
    pumps = design.changes.station_pumps
    return problem(
        "verdict_station_swing",
        count=len(pumps),
        price=sum(each.price for each in pumps),
        value=swing_m,
        before=answer.swing_before_m,
        tae=design.cost.tae,
        currency=study.finance.currency,
    )
