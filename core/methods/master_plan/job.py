"""The design command: set up, seed, search, verify, and say what was found."""

from __future__ import annotations

from collections.abc import Sequence

from wntr.network import WaterNetworkModel

from ...answer import Outcome
from ...costs.prices import Prices
from ...design.pricing import prepare_for_pricing
from ...design.remarks import cure_dearer, excused, supply_cut
from ...network.copying import copied
from ...operation.water_quality import followed
from ...search.monitor import Budget, Cancelled, Monitor
from ...search.workers import Workers
from ...spec.decisions import DECISIONS
from ...spec.problems import InputError, Problem, problem
from ...spec.units import DAY_S
from .answer import PlanAnswer, PlanDesign
from .briefing import QUALITY_DAYS, Setup, set_up
from .inheriting import beside_the_strongest
from .offering import has_decisions
from .seeding import plain_starts, strongest
from .stages import Stages

_LATE_SHARE, _GAIN_SHARE = 0.8, 0.01  # a search that gains so much so late was cut short


def design_plan(wn: WaterNetworkModel, prices: Prices, monitor: Monitor) -> Outcome:
    study, given, budget = prices.study, copied(wn), Budget(prices.study)
    problems = prepare_for_pricing(wn, prices, designing=False, unpriced=_unpriced(wn, prices))
    monitor.report("seeding")
    with Workers(study.search.workers, study.search.scheduler) as workers:
        setup = set_up(wn, prices, problems)
        space, starts = setup.brief.space, plain_starts(setup)
        if not study.design.build:
            workers.start()  # they load while the strongest design is run
        setup = beside_the_strongest(setup, space.plan(strongest(space, starts[0])))
        if monitor.stopped:
            raise Cancelled
        search = Stages(setup, workers, budget, monitor)
        front = search.asked_for(study.design.build) if study.design.build else search.front(starts)
        if not front:
            raise InputError([problem("plan_unsolvable")])
        setup = search.setup
        if not (study.quality.skip or monitor.stopped):
            _follow_quality(front, workers, monitor)
        if study.design.rank_by_stress and not monitor.stopped:
            _rank_by_stress(front, prices, workers, monitor)
    design, baseline = front[0].design, setup.baseline
    problems += [*_remarks(front[0], search, budget), *supply_cut(baseline, design)]
    problems += [problem("stopped")] * monitor.stopped + workers.problems
    is_as_it_is = design.changes == baseline.changes
    return Outcome(
        verdict=_verdict(front[0], setup),
        model=design.model,
        inp_text=design.inp_text,
        problems=design.problems + problems,
        design=design,
        limits=front[0].limits,
        prices=prices,
        baseline=baseline,
        compared={"as_is": design} if is_as_it_is else {"as_is": baseline, "plan": design},
        given=given,
        evaluations=budget.evaluations,
        plan=PlanAnswer(front[0], front, search.seeds),
    )


def _unpriced(wn: WaterNetworkModel, prices: Prices) -> list[str]:
    """The kinds of asset that some decision buys at built-in prices."""
    pipes, new_tanks, larger, pumps = (
        prices.study[key] if has_decisions(prices) else [dict[str, object]()] for key in DECISIONS
    )
    laying = [each for each in pipes if each.get("options") != ["line"]]
    is_unpriced = {
        "pipes": any("sizes" not in each for each in (*laying, *new_tanks)),
        "tanks": any("prices" not in each for each in (*new_tanks, *larger)),
        "pumps": wn.num_pumps and any("price" not in each for each in pumps),
    }
    return [asset for asset in prices.indicative() if is_unpriced.get(asset)]


def _follow_quality(front: Sequence[PlanDesign], workers: Workers, monitor: Monitor) -> None:
    limits = front[0].limits
    kinds = {"age_h": None, "chlorine_mg_per_l": limits.dosing, "thm_ug_per_l": limits.thm}
    items = [(each.design.inp_text, own, QUALITY_DAYS) for each in front for own in kinds.values()]
    found = iter(followed(items, DAY_S, workers, monitor))
    for each in front:
        each.quality = {name: own.worst for name in kinds if (own := next(found))}


def _rank_by_stress(
    front: Sequence[PlanDesign], prices: Prices, workers: Workers, monitor: Monitor
) -> None:
    from ..stress.job import share_under_raised_demand

    front = [each for each in front if each.design.feasible]
    for number, each in enumerate(front):
        part = monitor.part(number / len(front), (number + 1) / len(front))
        each.stressed_share = share_under_raised_demand(
            each.design, each.limits, prices.study, workers, part
        )


def _remarks(chosen: PlanDesign, search: Stages, budget: Budget) -> list[Problem]:
    design, study = chosen.design, search.setup.verifier.prices.study
    found = excused(design, study, "plan_excused")
    if not design.feasible and budget.evaluations:
        found.append(problem("plan_fruitless", count=budget.evaluations))
    baseline = search.setup.baseline
    extra, is_whole = design.cost.tae - baseline.cost.tae, not baseline.changes.prices
    if design.feasible and baseline.violations and extra >= 1 and is_whole and budget.evaluations:
        found.append(cure_dearer(baseline.violations, extra, study.finance.currency))
    earlier = [cost for spent, cost in search.costs if spent < _LATE_SHARE]
    is_gaining = not earlier or earlier[-1] - design.cost.tae > _GAIN_SHARE * abs(design.cost.tae)
    if design.feasible and search.costs and budget.spent >= 1 and is_gaining:
        found.append(problem("plan_hurried", count=budget.evaluations))
    return found


def _verdict(chosen: PlanDesign, setup: Setup) -> Problem:
    design, plan = chosen.design, chosen.plan
    figures = {"tae": design.cost.tae, "currency": setup.verifier.prices.study.finance.currency}
    if not design.feasible:
        codes = {
            "pressure_low": "verdict_day_missed",
            "loading_pressure_low": "verdict_loading_missed",
        }
        low = [each for each in design.violations if each.code in codes]
        if not low:
            return problem("verdict_infeasible", count=len(design.violations))
        worst = max(low, key=lambda each: each.values["limit"] - each.values["value"])
        return problem(codes[worst.code], worst.element, worst.layer, None, **worst.values)
    if not design.changes.prices:
        code = "verdict_plan_operated" if plan.is_operated else "verdict_nothing"
        return problem(code, "", "", None, **figures)
    price = sum(each.price for each in chosen.items)
    counts = {
        "count": len(plan.works),
        "tanks": len(plan.tanks) + len(plan.gains_m3),
        "pumps": len(design.changes.twins),
    }
    return problem("verdict_plan", "", "", None, price=price, **counts, **figures)
