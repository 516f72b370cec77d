"""The site and optimise commands: partition, design each segment, join, verify, and choose."""

from __future__ import annotations

import time
from dataclasses import replace
from functools import partial
from math import inf

import numpy as np
from numpy.typing import NDArray

from ...answer import Answer
from ...context import Context
from ...design.pump_choice import read_catalogue
from ...hydraulics.project import EpanetError
from ...land.plots import Land
from ...network.origin import model_ids
from ...search.deadline import TimedMonitor
from ...search.monitor import Budget, Monitor
from ...segments.cut_out import Recording
from ...segments.cutting import find_segments
from ...spec.problems import InputError, Problem, problem
from ...spec.shared_settings import SCREENED_FROM_JUNCTIONS
from .candidates import idle_rows
from .choosing import chosen, seconds_to_prove
from .incurable import incurable_misses, is_asked_for, with_cures
from .land.exploring import LandExplorer
from .resizer import Resizer
from .results import SitingFindings, as_answer
from .scheduling import SCHEDULING_SHARE, with_schedule
from .segment_model import SegmentModel, SegmentOption, WholeNetwork
from .segment_study import SegmentFindings, SegmentStudy, WantedSites
from .solver import DirectSolver

_WHOLE_SHARE = 0.15  # of the search, for the joined network
_TRIAL_SHARE, _FOR_EQUIPPING, _MOST_FOR_PROOF = 0.4, 0.1, 0.6  # of the time
_SURE_SHARE = 0.6  # of a segment's fair time, which those before it may not take
# However short the search, each segment has so long, within these bounds for them all.
_LEAST_EACH_S, _LEAST_S = 0.6, (3.0, 6.0)
_OF_EPANET = ("unsolvable", "inp_refused", "inp_line")


def site(context: Context) -> Answer:
    """The site command: a tank at every junction, with pipes grown to meet the limits."""
    return as_answer(_design(context, refining_share=0.0))


def optimise(context: Context) -> Answer:
    """The optimise command: the same, then a search over pipe sizes, and perhaps a schedule."""
    if context.study.schedule.after_design:
        return with_schedule(context, _design(context, 1 - SCHEDULING_SHARE))
    return as_answer(_design(context, refining_share=1.0))


def _design(context: Context, refining_share: float) -> SitingFindings:
    """The best design and its rivals. It refines pipes with that share of the search.

    Where the network misses a limit that the study sets, a first pass without refining shows
    whether any design cures that. What its nearest design still misses is then incurable.
    """
    whole = _partitioned(context)
    if any(is_asked_for(each, whole) for each in whole.baseline.violations):
        trial = _findings(whole, 0.0, is_trial=True)
        uncured = context.deficiencies.uncured_by([trial.design])
        eased = replace(whole, incurable=whole.incurable | uncured, flows_m3s={}, new_pumps=set())
        is_same = eased.verifier.limits.accepted == whole.verifier.limits.accepted
        is_final = is_same and not (refining_share or whole.is_proved)
        if context.monitor.stopped or is_final:
            return trial
        whole = eased
    return _findings(whole, refining_share)


def _findings(
    whole: WholeNetwork, refining_share: float, *, is_trial: bool = False
) -> SitingFindings:
    """Designs each segment, joins the designs, and picks the best. A trial is not proved."""
    context, problems = whole.context, list[Problem]()
    study, monitor, land = context.study, context.monitor, context.land
    wanted, partition = _wanted(whole, land), whole.partition
    monitor.cancel_if_stopped()
    share = _TRIAL_SHARE if is_trial else refining_share or 1.0
    budget = context.budget.part(share, 0.0 if is_trial else _kept_for_proof_s(whole))
    if is_trial:
        monitor = monitor.without_costs()
    elif whole.is_proved or len(partition.segments) > 1:
        monitor = monitor.estimating(_sure_tae(whole))
    studied = _study_segments(whole, wanted, budget, monitor, refining=bool(refining_share))
    ranked = _ranked(whole, studied, wanted)
    if study.tank.zones:  # the other segments get no plant, but may need pipes because of it
        recording = whole.recording
        partition = find_segments(recording.wn, recording.run, study, [])
        whole = replace(whole, partition=partition)
    whole = _leaving_alone(whole, {name for name, s in studied.items() if s.has_failed})
    refining = budget if refining_share else None
    compared, design = chosen(whole, studied, ranked, problems, refining, is_trial=is_trial)
    context.budget.evaluations += budget.evaluations
    best = min(compared.values(), key=lambda each: each.score)
    is_insisted = study.tank.required or study.existing("tank") == "replace"
    if is_insisted and design.feasible and design.cost.tae > best.cost.tae:
        problems.append(problem("tank_dearer", extra=design.cost.tae - best.cost.tae))
    problems += wanted.explorer.problems if wanted.explorer else ()
    surface = wanted.explorer.geotiff() if wanted.explorer else None
    return SitingFindings(whole, partition, studied, compared, design, problems, surface)


def _sure_tae(whole: WholeNetwork) -> float | None:
    """The most that the answer can cost: that of the network as it is, if that would do."""
    may_stay = whole.baseline.feasible and not whole.context.study.tank.required
    return whole.context.prove(whole.baseline, ()).cost.tae if may_stay else None


def _kept_for_proof_s(whole: WholeNetwork) -> float:
    """The time that siting and refining leave for proving and mending."""
    if not whole.is_proved or (left_s := whole.context.budget.left_s) == inf:
        return 0.0
    return min(seconds_to_prove(whole) + _FOR_EQUIPPING * left_s, _MOST_FOR_PROOF * left_s)


def _partitioned(context: Context) -> WholeNetwork:
    """The network in its segments, held to all that its designs may be able to cure."""
    if context.given.num_junctions >= SCREENED_FROM_JUNCTIONS:
        # No one round of screening is long enough to start them.
        context.workers.start(DirectSolver.__module__, Resizer.__module__)
    read_catalogue(context.study, context.problems)  # so that a fault in it is found at once
    context.buys("pipes", "tanks", "pumps")
    wn, run, problems = context.network, context.baseline.run, context.problems
    context.refuse_without_demand()
    demand_m3s = run.outflow_m3s[:, run.has_demand].sum(axis=1)
    if np.ptp(demand_m3s) <= 1e-6 * demand_m3s.max():
        problems.append(problem("demand_flat"))
    partition = find_segments(wn, run, context.study, problems)
    if context.study.tank.zones:
        heads = {node for zone in context.prover.reserved for node in zone.head}
        others = {each.id for each in partition.segments if each.nodes.isdisjoint(heads)}
        partition = partition.excluding(others)
    return with_cures(WholeNetwork(context, Recording(wn, run), partition))


def _wanted(whole: WholeNetwork, land: Land) -> WantedSites:
    wn, prices = whole.verifier.network, whole.verifier.prices
    tried = [n for s in whole.partition.segments if not s.is_excluded for n in s.nodes]
    explorer = LandExplorer(land, prices, sorted(tried))
    if prices.study.tank.zones and not prices.study.tank.sites:
        heads = frozenset().union(*(zone.head for zone in whole.context.prover.reserved))
        if whole.customers.intersection(tried) - heads:  # a tank behind a valve would not serve all
            return WantedSites(land, None, heads.intersection(tried, wn.junction_name_list))
    if not (named := prices.study.tank.sites):
        return WantedSites(land, explorer, None)
    known = model_ids(wn, "junctions")
    others = [name for name in named if name not in known]
    if others and land.town is None:
        raise InputError(problem("site_unknown", name) for name in others)
    return WantedSites(
        land, explorer if others else None, frozenset(known.get(n, n) for n in named)
    )


def _study_segments(
    whole: WholeNetwork, wanted: WantedSites, budget: Budget, monitor: Monitor, *, refining: bool
) -> dict[str, SegmentFindings]:
    """The findings by segment. The farthest is first, as its draw is a demand on the next."""
    segments, prices, baseline = whole.partition.segments, whole.verifier.prices, whole.baseline
    sizes = np.array([len(segment.links) * (not segment.is_excluded) for segment in segments])
    done = np.concatenate([[0], sizes.cumsum()]) / max(sizes.sum(), 1)
    is_joined = len(segments) > 1 and not whole.is_proved
    for_whole = _WHOLE_SHARE / (1 - _WHOLE_SHARE) if is_joined else 0.0
    studied, tae = {}, baseline.cost.tae
    deadlines_s = _deadlines_s(sizes, (1 - _WHOLE_SHARE * is_joined) * budget.left_s)
    for number, segment in enumerate(segments):
        is_bare = segment.nodes.isdisjoint(baseline.model.junction_name_list)
        rows = partial(idle_rows, whole, segment, wanted.ids)
        if segment.is_excluded or is_bare:
            studied[segment.id] = SegmentFindings([], rows("site_left_alone"))
            continue
        others = tae - baseline.cost_of(prices, segment.nodes, segment.links).tae
        stretch = monitor.part(done[number], done[number + 1], others)
        part = TimedMonitor(stretch, budget, deadlines_s[number])
        if number and part.stopped:
            studied[segment.id] = SegmentFindings([], rows("site_untried"))
            continue
        share = (done[number + 1] - done[number]) / (1 - done[number] + for_whole)
        try:
            with SegmentModel(whole, segment, part) as alone:
                studied[segment.id] = SegmentStudy(alone, wanted, part).run(
                    budget, share if refining else 0.0
                )
        except (InputError, EpanetError) as error:
            if isinstance(error, InputError) and error.problems[0].code not in _OF_EPANET:
                raise
            failed = [problem("segment_failed", segment.id, "segments")]
            studied[segment.id] = SegmentFindings(
                [], rows("site_left_alone"), failed, has_failed=True
            )
            continue
        best = _allowed(whole, studied[segment.id])[0]
        whole.flows_m3s.update(best.flows_m3s)
        whole.new_pumps.update(pump.id for pump in best.design.changes.pumps)
        tae = others + best.cost.tae
    return studied


def _deadlines_s(sizes: NDArray[np.int_], whole_s: float) -> list[float]:
    """When each segment of so many links must be done, by `time.monotonic`.

    A slow one may take what the others can spare, and a quick one leaves its time to the rest.
    """
    if whole_s == inf:
        return [inf] * len(sizes)
    weights = (sizes + sizes.mean()) * (sizes > 0)  # a small one also takes time to set up
    later = 1 - weights.cumsum() / max(weights.sum(), 1)
    least_s = np.clip(_LEAST_EACH_S * np.count_nonzero(sizes), *_LEAST_S)
    return list(time.monotonic() + max(whole_s, least_s) * (1 - _SURE_SHARE * later))


def _leaving_alone(whole: WholeNetwork, names: set[str]) -> WholeNetwork:
    """The network as if the study had excluded those segments."""
    if not names:
        return whole
    whole = replace(whole, partition=whole.partition.excluding(names))
    return replace(whole, incurable=whole.incurable | incurable_misses(whole))


def _allowed(whole: WholeNetwork, studied: SegmentFindings) -> list[SegmentOption]:
    study, options = whole.verifier.prices.study, studied.options
    if whole.keeps_tanks:  # a tank in place of an old one is then only shown
        options = [each for each in options if each.action != "replace"]
    with_tank = [each for each in options if each.design.changes.tanks]
    if study.tank.required and with_tank:
        return with_tank
    replaced = [each for each in with_tank if each.action == "replace"]
    return replaced if replaced and study.existing("tank") == "replace" else options


def _ranked(
    whole: WholeNetwork, studied: dict[str, SegmentFindings], wanted: WantedSites
) -> dict[str, list[SegmentOption]]:
    found = {row["site"] for each in studied.values() for row in each.rows}
    if unknown := sorted((wanted.ids or frozenset()) - found):
        raise InputError(problem("site_unknown", name) for name in unknown)
    ranked = {name: _allowed(whole, each) for name, each in studied.items()}
    has_tank = any(each.design.changes.tanks for options in ranked.values() for each in options)
    if whole.verifier.prices.study.tank.required and not has_tank:
        reasons = [
            replace(each, severity="warning")
            for s in studied.values()
            for each in s.reasons.values()
        ]
        of_land = wanted.explorer.problems if wanted.explorer else []
        reasons = [each for each in of_land if each.code == "land_none"] or reasons[:1]
        code = "tank_not_in_time" if whole.context.budget.is_cut_short else "tank_impossible"
        raise InputError([problem(code, "tank.required"), *reasons])
    return ranked
