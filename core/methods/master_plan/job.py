"""The design command: prepare, seed, search, verify, and say what was found."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress

from ...answer import Answer
from ...context import Context
from ...design.study_limits import assumed_quality
from ...operation.water_quality import settled_qualities
from ...search.monitor import Cancelled
from ...spec.decisions import DECISIONS
from ...spec.problems import InputError, Problem, problem
from ...spec.units import DAY_S
from .alternatives import QUALITY_FIELDS, VerifiedPlan
from .offering import has_decisions
from .preparation import plan_problem
from .results import plan_fields, plan_summary, plan_tables
from .seeding import plain_starts, strongest
from .stages import PlanSearch
from .verifying import PlanVerifier

_LATE_SHARE, _GAIN_SHARE = 0.8, 0.01  # a search that gains so much so late was cut short


def run(context: Context) -> Answer:
    """The cheapest master plan that meets the limits, with the front of its rivals."""
    study, monitor, _ = context.study, context.monitor, context.budget  # which starts its clock
    context.buys(*_bought_unpriced(context))
    monitor.report("seeding")
    verifier = PlanVerifier(context, plan_problem(context))
    space = verifier.problem.space
    starts = plain_starts(context, space)
    if not study.design.build:
        context.workers.start()  # they load while the strongest design is run
    verifier.learn_from_strongest(space.plan(strongest(space, starts[0])))
    monitor.cancel_if_stopped()
    search = PlanSearch(verifier)
    front = search.asked_for(study.design.build) if study.design.build else search.front(starts)
    if not front:
        raise InputError([problem("plan_unsolvable")])
    if not (study.quality.skip or monitor.stopped):
        _follow_quality(context, front)
    if study.design.rank_by_stress and not monitor.stopped:
        _rank_by_stress(context, front)
    chosen, tables = front[0], plan_tables(front, context.prices)
    design, baseline = chosen.design, context.baseline
    is_as_it_is = design.changes == baseline.changes
    return Answer(
        _verdict(chosen, study.finance.currency),
        design,
        list(_remarks(context, chosen, search)),
        compared={"as_is": design} if is_as_it_is else {"as_is": baseline, "plan": design},
        tables={**tables},
        fields=plan_fields(chosen),
        summary=plan_summary(chosen, tables, search.seeds),
        may_fall_back=not study.design.build,
    )


def _bought_unpriced(context: Context) -> list[str]:
    """The kinds of asset that some decision buys, and gives no prices of its own for."""
    study, usual = context.study, [dict[str, object]()]
    pipes, new_tanks, larger, pumps = (
        study[key] if has_decisions(study) else usual for key in DECISIONS
    )
    laying = [each for each in pipes if each.get("options") != ["line"]]
    is_unpriced = {
        "pipes": any("sizes" not in each for each in (*laying, *new_tanks)),
        "tanks": any("prices" not in each for each in (*new_tanks, *larger)),
        "pumps": context.network.num_pumps and any("price" not in each for each in pumps),
    }
    return [asset for asset, is_so in is_unpriced.items() if is_so]


def _follow_quality(context: Context, front: Sequence[VerifiedPlan]) -> None:
    """Gives each plan the measures of water quality that its proof has not taken already."""
    limits = context.limits
    unlimited = [code for code in QUALITY_FIELDS if code not in limits]
    context.problems += assumed_quality(limits, context.study, unlimited)
    dosings = {"age_high": None, "chlorine_low": limits.chlorine, "thm_high": limits.thm}
    wanted = [(plan, code) for plan in front for code in dosings if code not in plan.quality]
    items = [(plan.design.inp_text, dosings[code]) for plan, code in wanted]
    results = settled_qualities(items, DAY_S, context.workers, context.monitor)
    for (plan, code), settled in zip(wanted, results, strict=True):
        if settled:
            plan.quality[code] = settled.worst


def _rank_by_stress(context: Context, front: Sequence[VerifiedPlan]) -> None:
    """Gives each plan that meets the limits its share of time with violations under stress."""
    front = [each for each in front if each.design.feasible]
    study = context.study.with_values({"stress.raised_only": True})
    for number, plan in enumerate(front):
        monitor = context.monitor.part(number / len(front), (number + 1) / len(front))
        with suppress(Cancelled):
            answer = context.ask("stress", study, monitor, plan.design.model)
            plan.stressed_share = answer.summary["stress"]["raised_violation_share"]


def _remarks(context: Context, chosen: VerifiedPlan, search: PlanSearch) -> Iterator[Problem]:
    """A caution if a longer search would be likely to do better."""
    design, budget = chosen.design, context.budget
    if not design.feasible and budget.evaluations:
        yield problem("plan_fruitless", count=budget.evaluations)
    earlier = [cost for spent, cost in search.costs if spent < _LATE_SHARE]
    is_gaining = not earlier or earlier[-1] - design.cost.tae > _GAIN_SHARE * abs(design.cost.tae)
    if design.feasible and search.costs and budget.spent >= 1 and is_gaining:
        yield problem("plan_hurried", count=budget.evaluations)


def _verdict(chosen: VerifiedPlan, currency: str) -> Problem:
    design, plan = chosen.design, chosen.plan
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
    if not chosen.items:
        code = "verdict_plan_operated" if plan.is_operated else "verdict_nothing"
        return problem(code, tae=design.cost.tae, currency=currency)
    return problem(
        "verdict_plan",
        price=sum(each.price for each in chosen.items),
        count=len(plan.works),
        tanks=len(plan.tanks) + len(plan.gains_m3),
        pumps=len(design.changes.twins),
        tae=design.cost.tae,
        currency=currency,
    )
