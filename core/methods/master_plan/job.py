"""The design command: prepare, seed, search, verify, and say what was found."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import groupby

from ...answer import Answer
from ...context import Context
from ...curing.reasons import why_left
from ...design.remarks import of_new_plant, of_new_station
from ...design.study_limits import assumed_quality
from ...design.verification import Assessment
from ...operation.water_quality import settled_qualities
from ...search.deadline import OVERTIME_S, TimedMonitor
from ...search.monitor import Cancelled
from ...spec.decisions import DECISIONS
from ...spec.problems import InputError, Problem, problem
from .alternatives import QUALITY_FIELDS, VerifiedPlan, described
from .offering import has_decisions
from .orders import timed_days
from .preparation import plan_problem
from .proposals import Proposer
from .results import plan_fields, plan_summary, plan_tables
from .space import MasterPlan
from .stages import PlanSearch
from .verifying import PlanVerifier

# Past the budget, the water is still followed in what the runner's figures leave of the overtime.
_CLOSING_PROOFS, _MOST_QUALITY_S = 3, 5.0


def run(context: Context) -> Answer:
    """The cheapest master plan that meets the limits, with the front of its rivals."""
    study, monitor, began_s = context.study, context.monitor, context.budget.seconds
    context.buys(*_bought_unpriced(context))
    monitor.report("seeding")
    if not study.design.build:
        context.workers.start()  # they load while the network is looked at
    planned = plan_problem(context)
    verifier = PlanVerifier(context, planned, context.budget.seconds - began_s)
    monitor.cancel_if_stopped()
    proposer = Proposer(verifier)
    if not study.design.build:
        proposer.ask_all()
    search = PlanSearch(verifier, proposer)
    front = search.asked_for(study.design.build) if study.design.build else search.front()
    if not front:
        raise InputError([problem("plan_unsolvable")])
    if not (study.quality.skip or monitor.stopped):
        _follow_quality(verifier, front)
    if study.design.rank_by_stress and not monitor.stopped:
        _rank_by_stress(context, front)
    return _answer(verifier, proposer, front, search.seeds)


def _answer(
    verifier: PlanVerifier,
    proposer: Proposer,
    front: list[VerifiedPlan],
    seeds: dict[str, float | None],
) -> Answer:
    context, study = verifier.context, verifier.context.study

    def as_it_is(design: Assessment) -> Answer:
        nothing = described(verifier, MasterPlan(), design, is_excused=True, proves=True)
        return _answer(verifier, proposer, [nothing], seeds)

    chosen, tables = front[0], plan_tables(front, context.prices)
    design, baseline = chosen.design, context.baseline
    is_as_it_is = design.changes == baseline.changes
    return Answer(
        _verdict(chosen, study.finance.currency),
        design,
        list(_remarks(verifier, design, proposer)),
        compared={"as_is": design} if is_as_it_is else {"as_is": baseline, "plan": design},
        tables={**tables},
        fields=plan_fields(chosen),
        summary=plan_summary(chosen, tables, seeds),
        is_scheduled=bool(chosen.plan.changes and design.changes.operation),
        instead=as_it_is,  # which is its only rival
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


def _follow_quality(verifier: PlanVerifier, front: Sequence[VerifiedPlan]) -> None:
    """Gives each plan the measures of water quality that its proof has not taken already."""
    context, limits = verifier.context, verifier.context.limits
    unlimited = [code for code in QUALITY_FIELDS if code not in limits]
    context.problems += assumed_quality(limits, context.study, unlimited)
    dosings = {"age_high": None, "chlorine_low": limits.chlorine, "thm_high": limits.thm}
    wanted = [(plan, code) for plan in front for code in dosings if code not in plan.quality]
    more_s = min(max(OVERTIME_S - _CLOSING_PROOFS * verifier.seconds(), 0), _MOST_QUALITY_S)
    budget = context.budget
    monitor = TimedMonitor(context.monitor.without_costs(), budget, budget.ends_s + more_s)
    for period_s, alike in groupby(wanted, lambda each: int(each[0].design.run.times_s[-1])):
        pairs = list(alike)
        items = [(plan.design.inp_text, dosings[code]) for plan, code in pairs]
        results = settled_qualities(items, period_s, context.workers, monitor)
        for (plan, code), settled in zip(pairs, results, strict=True):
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


def _remarks(verifier: PlanVerifier, design: Assessment, proposer: Proposer) -> Iterator[Problem]:
    """What its plant brings with it, and why it is no cheaper or no nearer to its limits."""
    context, rank = verifier.context, verifier.rank(design)
    changes = design.changes
    if changes.tanks or changes.controls or changes.pumps or changes.tank_levels_m:
        yield from of_new_plant(context.baseline, design)
    yield from of_new_station(design)
    if (operation := changes.operation) and not operation.links:
        yield problem("plan_on_top", count=len(operation.controls))
    if operation and (days := timed_days(operation)) > 1:
        yield problem("timetable_ends", count=days)
    if not design.feasible and context.budget.evaluations:
        yield problem("plan_fruitless", count=context.budget.evaluations)
    yield from why_left(proposer.reasons, design)
    other = min(
        (e.rank for e in proposer.proposals if e.design.feasible), key=lambda r: r.tae, default=rank
    )
    if other.tae < rank.tae and other.uncured > rank.uncured:
        figures = {"extra": rank.tae - other.tae, "count": other.uncured - rank.uncured}
        yield problem(
            "plan_cures_more", "", "", None, currency=context.study.finance.currency, **figures
        )


def _verdict(chosen: VerifiedPlan, currency: str) -> Problem:
    design, changes = chosen.design, chosen.design.changes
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
    if not (chosen.items or changes.retired_tanks or changes.retired_pipes):
        is_operated = changes.operation or changes.controls or changes.retired_pumps
        code = "verdict_plan_operated" if is_operated else "verdict_nothing"
        return problem(code, tae=design.cost.tae, currency=currency)
    return problem(
        "verdict_plan",
        price=sum(each.price for each in chosen.items),
        count=changes.pipes_laid,
        tanks=sum(each.layer == "tanks" for each in chosen.items),
        pumps=sum(each.layer == "pumps" for each in chosen.items),
        tae=design.cost.tae,
        currency=currency,
    )
