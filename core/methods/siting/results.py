"""The answer of site and optimise: its verdicts, its tables, and what else its reader must know."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ...answer import Answer, Row
from ...costs.prices import Cost, Prices
from ...curing.reasons import why_left
from ...design.changes import Changes
from ...design.plant_sizes import MOST_TURNOVER_DAYS, turnover_days
from ...design.remarks import of_new_plant
from ...design.restrictions import placeholders
from ...design.verification import Assessment
from ...network.origin import origin
from ...results.segments import SegmentAnswer, with_segments
from ...segments.segments import NO_FEED_M3S, Partition, Segment
from ...spec.problems import Problem, problem
from ...spec.text import listing
from .best_tank import why_no_tank, with_best_tank
from .segment_model import WholeNetwork, action_of
from .segment_study import SegmentFindings
from .sensitivity import pays_now


@dataclass(frozen=True)
class SitingFindings:
    """All that siting found, from which the answer is written."""

    whole: WholeNetwork
    partition: Partition  # as the study has it, whichever segments failed
    studied: dict[str, SegmentFindings]  # by segment
    compared: dict[str, Assessment]
    design: Assessment
    problems: list[Problem]
    surface: bytes | None


def as_answer(findings: SitingFindings) -> Answer:
    """The findings with a verdict on the whole and on each segment, and the table of sites."""
    whole, studied, design = findings.whole, findings.studied, findings.design
    segments, as_is = whole.partition.segments, findings.compared["as_is"]
    answers = {s.id: segment_answer(as_is, s, studied[s.id], design) for s in segments}
    for segment in segments:
        if _is_belied(answers[segment.id].break_even, segment, findings):
            answers[segment.id] = replace(answers[segment.id], break_even=None)
    of_segments = (
        each
        for name, own in studied.items()
        for each in own.problems
        if each.code != "split_dearer" or answers[name].action in ("tank", "replace")
    )
    left = why_left(whole.cures.reasons, design) if whole.cures else ()
    why_none = why_no_tank(whole, studied.values())
    answer = Answer(
        verdict(whole, findings.compared, design, answers, why_none),
        design,
        [*findings.problems, *of_segments, *remarks(whole, design), *left],
        findings.compared,
        tables={"candidates": list(_candidates(findings, answers))},
        surface=findings.surface,
        instead=lambda rival: as_answer(replace(findings, design=rival)),
        may_fall_back=not whole.context.study.tank.required,
    )
    answer, context = with_best_tank(answer, findings.compared, why_none), whole.context
    return with_segments(answer, findings.partition, context.baseline, context.study, answers)


def _is_belied(even: Problem | None, segment: Segment, findings: SitingFindings) -> bool:
    """Whether the proved designs contradict a break-even, which is from before the proof."""
    tanks: list[Cost] = []
    rivals: list[Cost] = []
    for each in (each for each in findings.compared.values() if each.feasible):
        side = tanks if changes_in(each.changes, segment).tanks else rivals
        side.append(segment_cost(each, segment, findings.whole.verifier.prices))
    if not (even and tanks and rivals):
        return False
    saves_energy = min(each.energy for each in tanks) <= min(each.energy for each in rivals)
    if even.code in ("pays_above", "pays_always") and not saves_energy:
        return True
    if min(each.tae for each in tanks) > min(each.tae for each in rivals):
        return pays_now(even)
    return not (pays_now(even) or findings.whole.context.study.tank.required)


def _candidates(findings: SitingFindings, answers: Mapping[str, SegmentAnswer]) -> Iterator[Row]:
    """The rows of all the segments' sites, with the chosen ones marked."""
    chosen = {tank.site for tank in findings.design.changes.tanks}
    for row in (row for each in findings.studied.values() for row in each.rows):
        marks: Row = {"chosen": row["site"] in chosen}
        # The verified figure, in place of the search's. Joining moves costs between segments.
        if marks["chosen"] and "refined_tae" in row and len(answers) == 1:
            marks["refined_tae"] = findings.design.cost.tae
        yield row | marks


def changes_in(changes: Changes, segment: Segment) -> Changes:
    nodes, links = segment.nodes, segment.links
    pumps = tuple(pump for pump in changes.pumps if pump.old in links)
    return Changes(
        diameters_m={name: m for name, m in changes.diameters_m.items() if name in links},
        tanks=tuple(tank for tank in changes.tanks if tank.node in nodes),
        pumps=pumps,
        twins=tuple(twin for twin in changes.twins if any(twin.beside == p.id for p in pumps)),
        valves=tuple(valve for valve in changes.valves if valve.pipe in links),
        retired_tanks=changes.retired_tanks & nodes,
        tank_diameters_m={name: m for name, m in changes.tank_diameters_m.items() if name in nodes},
    )


def segment_cost(design: Assessment, segment: Segment, prices: Prices) -> Cost:
    """A segment's share of the design's cost, with what is built in it."""
    own = changes_in(design.changes, segment)
    nodes = segment.nodes | {tank.id for tank in own.tanks}
    return design.cost_of(prices, nodes, segment.links | own.new_links)


def segment_answer(
    as_is: Assessment, segment: Segment, studied: SegmentFindings, design: Assessment
) -> SegmentAnswer:
    wn, prices = as_is.verifier.network, as_is.verifier.prices
    own, users_id = changes_in(design.changes, segment), origin(wn).users_id
    before = as_is.cost_of(prices, segment.nodes, segment.links)
    cost = segment_cost(design, segment, prices)
    action = action_of(own, has_tanks=not segment.nodes.isdisjoint(wn.tank_name_list))
    verdict = problem(
        f"segment_{action}",
        segment.id,
        "segments",
        tae=cost.tae,
        before=before.tae,
        currency=prices.study.finance.currency,
        count=len(own.diameters_m),
        site=listing([users_id("junctions", tank.site) for tank in own.tanks]),
        tanks=listing(
            [users_id("tanks", n) for n in sorted({*own.retired_tanks, *own.tank_diameters_m})]
        ),
    )
    options = {each.action: (each.design.feasible, each.cost) for each in studied.options}
    return SegmentAnswer(action, verdict, before, cost, options, studied.break_even)


def verdict(
    whole: WholeNetwork,
    compared: Mapping[str, Assessment],
    design: Assessment,
    answers: Mapping[str, SegmentAnswer],
    why_none: Sequence[Problem],
) -> Problem:
    if not design.feasible:
        return problem("verdict_infeasible", count=len(design.violations))
    wn, tanks = whole.verifier.network, design.changes.tanks
    values: dict[str, Any] = {"tae": design.cost.tae, "before": compared["as_is"].cost.tae}
    values["currency"] = whole.verifier.prices.study.finance.currency
    changed = [each for each in answers.values() if each.action != "as_is"]
    is_unsized = not design.changes.diameters_m.keys().isdisjoint(placeholders(wn))
    if is_unsized and design.changes.is_of_pipes_alone:  # so it has no cost as it is
        return problem("verdict_laid", count=design.changes.pipes_laid, **values)
    if len(answers) == 1 and wn.num_pumps and not wn.num_tanks:
        (only,) = answers.values()
        if len(tanks) == 1 and tanks[0].place is None:
            return problem("verdict_tank", tanks[0].node, "junctions", **values)
        if only.action == "no_tank" or (only.action == "as_is" and not whole.keeps_pumps):
            has_site = "tank" in compared and compared["tank"].feasible
            said = problem(f"verdict_{'' if has_site else 'no_site_'}{only.action}", **values)
            is_told = has_site or whole.context.limits.is_built
            return said if is_told else replace(said, sequels=tuple(why_none))
    if not changed:
        is_scheduled = design.changes.operation is not None
        return problem("verdict_only_schedule" if is_scheduled else "verdict_nothing", **values)
    if len(answers) == 1:
        return changed[0].verdict
    changes = design.changes
    values |= {"pipes": len(changes.diameters_m), "pumps": len(changes.pumps) + len(changes.twins)}
    values["tanks"] = len(tanks) + len(changes.tank_diameters_m)
    return problem("verdict_joined", count=len(changed), total=len(answers), **values)


def remarks(whole: WholeNetwork, design: Assessment) -> Iterator[Problem]:
    wn, before = whole.verifier.network, whole.baseline.run
    study = whole.context.study
    of_node, pumps = whole.partition.of_node, design.changes.pumps
    yield from of_new_plant(whole.baseline, design)
    for tank in (each for each in design.changes.tanks if each.shut_m is not None):
        if turnover_days(design.run, tank.id, whole.baseline.run, tank.node) > MOST_TURNOVER_DAYS:
            yield problem("tank_stale", tank.node, "junctions", limit=MOST_TURNOVER_DAYS)
    if study.energy.shift_pumping:
        steady = {whole.partition.of_link[pump.old].id for pump in pumps if pump.is_steady}
        built = {of_node[tank.node].id for tank in design.changes.tanks}
        yield from (problem("shift_idle", name, "segments") for name in sorted(steady & built))
    lowest = zip(before.junction_ids, before.daily_mean(before.outflow_m3s), strict=True)
    wells = {
        whole.partition.of_node[name].id for name, flow_m3s in lowest if flow_m3s < -NO_FEED_M3S
    }
    yield from (problem("wells_unpriced", name, "segments") for name in sorted(wells))
    if not (wn.num_pumps or wn.num_tanks) and any(
        p.code == "pressure_low" for p in design.problems
    ):
        yield problem("pump_missing")
