"""The fire-flow command: the most that each junction or hydrant can draw at the peak."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import compress
from statistics import median

import numpy as np

from ...answer import Answer, Row
from ...context import Context
from ...hydraulics.fire_flow import AvailableFlow, FireFlowSearch
from ...hydraulics.fires import Fire, Hydrants
from ...hydraulics.mishaps import Share
from ...hydraulics.simulator import Simulator
from ...limits.simulation import Simulation
from ...network.element_tables import known_ids
from ...network.origin import model_ids, origin
from ...spec.limits import MISSED
from ...spec.problems import Problem, problem
from ...spec.service import STANDARDS
from ...spec.text import hours_minutes, listing
from ...spec.units import DAY_S
from ...spec.views.reader import grouped
from .hydrants import drawn_hydrants

_MOST_M3S = 100.0  # only a junction with no pipe between it and its source could give more
_BARELY_M = 1.0
_MOST_LISTED = 10
_FIELDS = ("available_fire_lps", "fire_limited_by", "peak_pressure_m")
_FLOW = _FIELDS[0]


def run(context: Context) -> Answer:
    """The network as it is, with the fire flow of the user's hydrants or of every junction."""
    wn, fire, problems = context.network, context.study.fire, context.problems
    named = known_ids(wn, fire.nodes or (), "fire.nodes", ("junctions",), problems)
    drawn = drawn_hydrants(wn, context.study, problems)
    day, users_id = context.baseline.run, origin(wn).users_id
    chosen = {*named, *(name for each in drawn for name in each.junctions)}
    rows: dict[str, Row] = {
        each.hydrant: {
            "id": users_id("junctions", each.hydrant),
            "junction": users_id("junctions", each.hydrant),
            _FLOW: round(1000 * each.flow_m3s, 3),
            "fire_limited_by": each.limited_by and users_id("junctions", each.limited_by),
            "peak_pressure_m": round(each.still_m, 2),
        }
        for each in _available(context, chosen or set(day.junction_ids))
    }
    hydrants = [
        min((rows[name] for name in each.junctions), key=lambda row: row[_FLOW])
        | {"id": each.id, "place": each.place}
        for each in drawn
    ]
    # Nobody fights a fire from the suction of a pump, so the verdict is of the customers.
    customers = list(compress(day.junction_ids, day.has_demand)) or day.junction_ids
    counted = hydrants + [rows[name] for name in (named if chosen else customers)]
    answer = _judged(context, counted, "fire_hydrants_short" if chosen else "fire_junctions_short")
    fields = {field: {name: row[field] for name, row in rows.items()} for field in _FIELDS}
    tables = {"hydrant_flows": hydrants} if hydrants else {}
    return replace(answer, model=wn, fields={"junctions": {**fields}}, tables={**tables})


def _available(context: Context, chosen: set[str]) -> list[AvailableFlow]:
    """The flows of these junctions. What was assumed joins the problems."""
    baseline, monitor, limit_m = (
        context.baseline,
        context.monitor,
        context.study.fire.min_pressure_m,
    )
    day, users_id = baseline.run, origin(baseline.model).users_id
    is_hydrant, time_s = np.array([n in chosen for n in day.junction_ids]), day.peak_period.first_s

    def flows(simulator: Simulator, share: Share) -> Iterator[AvailableFlow]:
        hydrants = Hydrants(simulator, day.has_demand)
        search = FireFlowSearch(hydrants, Fire(), _MOST_M3S, (limit_m, limit_m))
        short = [users_id("junctions", n) for n in compress(day.junction_ids, search.is_short)]
        if short and not share.number:
            values = {"count": len(short), "limit": limit_m, "found": listing(short)}
            context.problems.append(problem("fire_pressure_lacking", "", "", None, **values))
        slow = [users_id("pumps", simulator.link_ids[pump]) for pump in hydrants.slow_pumps]
        if slow and not share.number:
            context.problems.append(problem("fire_pumps_sped_up", found=listing(slow)))
        return search.to_the_limit(is_hydrant, share)

    def report(count: int) -> None:
        monitor.cancel_if_stopped()
        monitor.report("drawing_fires", count / len(chosen))

    report(0)
    return Simulation(day, baseline.limits, baseline.inp_text).at(time_s, flows, report)


def _judged(context: Context, rows: list[Row], counting: str) -> Answer:
    """The verdict and the summary of these hydrants. `counting` is the code that counts them."""
    fire, day = context.study.fire, context.baseline.run
    needed_lps = fire.flow_lps or STANDARDS["utility"].fire_flow_lps
    weakest, time_s = min(rows, key=lambda row: row[_FLOW]), day.peak_period.first_s
    short = sum(row[_FLOW] < needed_lps for row in rows)
    spread = {"median_lps": median(row[_FLOW] for row in rows), "least_lps": weakest[_FLOW]}
    verdict = problem(
        "verdict_fire_pressure", limit=fire.min_pressure_m, name=weakest["id"], **spread
    )
    count = problem(counting, count=short, total=len(rows), limit=needed_lps)
    days, clock_s = divmod(time_s + day.clock_start_s, DAY_S)
    demand_lps = 1000 * float(day.wanted_m3s.max())
    problems = [
        problem("fire_instant", demand_lps=demand_lps, time=hours_minutes(clock_s), day=days + 1)
    ]
    by_others = (row for row in rows if row["fire_limited_by"] not in (None, row["junction"]))
    limiting = [
        {"id": name, "count": len(group), "least_lps": min(row[_FLOW] for row in group)}
        for name, group in grouped(by_others, "fire_limited_by").items()
    ]
    limiting.sort(key=lambda row: -row["count"])
    problems += _barely_served(context, limiting)
    figures = {"time_s": time_s, "count": len(rows), "needed_lps": needed_lps, "short": short}
    figures |= spread | {"limiting": limiting}
    listed = sorted(rows, key=lambda row: row[_FLOW])[:_MOST_LISTED]
    figures["weakest"] = [{key: row[key] for key in ("id", "junction", *_FIELDS)} for row in listed]
    summary: Row = {"fire_flow": figures}
    if short and fire.flow_lps:
        at = weakest["junction"], "junctions", weakest.get("place")
        problems.append(problem("fire_flow_short", *at, count=short, limit=needed_lps))
        summary |= {"feasible": False, "status": MISSED}
    return Answer(replace(verdict, sequels=(count,)), problems=problems, summary=summary)


def _barely_served(context: Context, limiting: list[Row]) -> list[Problem]:
    """A caution of the customer who limits most places, of those with almost nothing to spare."""
    day, names = context.baseline.run, model_ids(context.network, "junctions")
    pressures_m = day.pressure_m[day.times_s.searchsorted(day.peak_period.first_s)]
    by_name = dict(zip(day.junction_ids, pressures_m.tolist(), strict=True))
    return [
        problem("fire_pressure_barely", name, "junctions", value=by_name[name], count=row["count"])
        for row in limiting
        if by_name[name := names[row["id"]]] < context.study.fire.min_pressure_m + _BARELY_M
    ][:1]
