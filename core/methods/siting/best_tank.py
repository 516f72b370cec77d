"""The best tank for a built network, beside building nothing: what it costs, and what it buys."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from math import pi

from ...answer import Answer, Row
from ...design.verification import Assessment
from ...limits.checks import excess
from ...network.origin import located, origin
from ...service.storage import storage_hours
from ...spec.problems import Problem, problem
from ...spec.text import listing
from .segment_model import WholeNetwork
from .segment_study import SegmentFindings

_BOUGHT = ("storage_h", "min_pressure_m", "kwh_per_day")


def with_best_tank(
    answer: Answer, compared: Mapping[str, Assessment], why_none: Sequence[Problem]
) -> Answer:
    """The answer with the key `best_tank`, and a sentence on that tank if it is not built."""
    design, as_is = answer.design, compared["as_is"]
    if not (design and as_is.limits.is_built and as_is.service):
        return answer
    with_tanks = (each for each in (design, *compared.values()) if each.changes.tanks)
    best = min(with_tanks, key=lambda each: (each is not design, each.score), default=None)
    if best is None:
        is_late = any(each.code == "tank_lacked_time" for each in why_none)
        return _followed_by(answer, *([] if is_late else [problem("best_tank_none")]), *why_none)
    tanks, users_id = best.changes.tanks, origin(best.model).users_id
    prices = best.verifier.prices
    record: Row = {
        "site": ", ".join(users_id("junctions", tank.site) for tank in tanks),
        "volume_m3": sum(
            pi / 4 * t.diameter_m**2 * prices.filled_depth_m(t.max_level_m) for t in tanks
        ),
        "tower_m": max(tank.tower_m for tank in tanks),
        "chosen": best is design,
        "nothing": _figures(as_is),
        "tank": _figures(best),
    }
    answer = replace(answer, summary=answer.summary | {"best_tank": record})
    if best is design:
        return answer
    if not best.feasible:
        worst = located(max(best.violations, key=excess), best.model)
        return _followed_by(answer, problem("best_tank_missed", site=record["site"]), worst)
    before, after = _figures(design), record["tank"]  # as both have the cures, if there are any
    values = {f"{key}_before": before[key] for key in _BOUGHT} | {k: after[k] for k in _BOUGHT}
    values |= {"site": record["site"], "extra": after["tae"] - before["tae"]}
    values["currency"] = prices.study.finance.currency
    said = [problem("best_tank", "", "", None, **values)]
    if retired := sorted(
        origin(as_is.model).users_id("tanks", n) for n in best.changes.retired_tanks
    ):
        said.append(problem("best_tank_replaces", tanks=listing(retired)))
    return _followed_by(answer, *said)


def why_no_tank(whole: WholeNetwork, studied: Iterable[SegmentFindings]) -> list[Problem]:
    """Why no tank is shown: for lack of time, or else the commonest reason, at its nearest site."""
    wn, by_code, is_open = whole.verifier.network, defaultdict(list), False
    for each in studied:
        is_open |= any(r["feasible"] or r["reason_code"] == "site_untried" for r in each.rows)
        for site, reason in each.reasons.items():
            by_code[reason.code].append((site, reason))
    if is_open and (whole.context.budget.is_cut_short or whole.context.monitor.stopped):
        return [problem("tank_lacked_time")]
    by_code.pop("site_unlikely", None)  # which is only that of its neighbours
    if is_open or not by_code:
        return []
    site, reason = max(by_code.values(), key=len)[0]
    site = origin(wn).users_id("junctions", site)
    return [problem("tank_fails_as", site=site), located(reason, wn)]


def _followed_by(answer: Answer, *sequels: Problem) -> Answer:
    verdict = answer.verdict
    return replace(answer, verdict=replace(verdict, sequels=(*verdict.sequels, *sequels)))


def _figures(design: Assessment) -> Row:
    cost = design.cost
    return {
        "status": design.status,
        "capital": cost.pipes + cost.valves + cost.tanks + cost.pumps,
        "tae": cost.tae,
        "storage_h": (design.service and storage_hours(design.service.storage)) or 0.0,
        "min_pressure_m": design.whole.run.lowest_pressure_m,
        "kwh_per_day": design.bill.kwh_per_day,
    }
