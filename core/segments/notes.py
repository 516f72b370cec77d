"""What an analyst should know of a partition before relying on it."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from wntr.network import WaterNetworkModel

from ..hydraulics.results import HydraulicResults
from ..network.origin import node_place, origin
from ..spec.problems import Problem, problem
from ..spec.units import DAY_S, HOUR_S
from .segments import NO_FEED_M3S, Partition
from .tracing import link_ends, well_flows_m3s

_DAYTIME_H = range(8, 20)
_TRICKLE = 0.01  # of a source's daily volume


def partition_notes(
    wn: WaterNetworkModel, run: HydraulicResults, partition: Partition
) -> list[Problem]:
    return [
        *_idle_pumps(wn, run, partition),
        *_segments_without_demand(wn, run, partition),
        *_night_sources(wn, run),
    ]


def _idle_pumps(
    wn: WaterNetworkModel, run: HydraulicResults, partition: Partition
) -> Iterator[Problem]:
    runs = dict(zip(run.pump_ids, run.daily_mean(run.pump_flow_m3s) >= NO_FEED_M3S, strict=True))
    for segment in partition.segments:
        for pumps in (*(s.links for s in segment.stations), *zip(segment.boosters)):
            duty = origin(wn).users_id("pumps", pumps[0])
            for name in (name for name in pumps if not runs[name]):
                if runs[pumps[0]]:
                    yield problem("pump_standby", name, "pumps", other=duty)
                else:
                    yield problem("pump_idle", name, "pumps")


def _segments_without_demand(
    wn: WaterNetworkModel, run: HydraulicResults, partition: Partition
) -> Iterator[Problem]:
    draws = run.outflow_m3s.max(axis=0) > 0
    customers = {name for name, is_so in zip(run.junction_ids, draws, strict=True) if is_so}
    for segment in partition.segments:
        if not segment.nodes & customers:
            passes_on = any(feed.flow_m3s >= NO_FEED_M3S for feed in segment.outlets)
            place = node_place(wn, min(segment.nodes - segment.intake))
            code = "segment_transit" if passes_on else "segment_no_demand"
            yield problem(code, segment.id, "segments", place)


def _night_sources(wn: WaterNetworkModel, run: HydraulicResults) -> Iterator[Problem]:
    ends, wells_m3s = link_ends(wn, run), well_flows_m3s(wn, run)
    supplies = [
        ("well_nightly", run.junction_ids[i], "junctions", wells_m3s[:, i])
        for i in np.flatnonzero(wells_m3s.any(axis=0))
    ]
    for name in wn.reservoir_name_list:
        outward = (ends == run.node_ids.index(name)) @ np.array([1.0, -1.0])
        supplies.append(("source_nightly", name, "reservoirs", run.link_flow_m3s @ outward))
    edges_s = np.arange(0, DAY_S + 1, HOUR_S // 4)
    is_day = np.isin((edges_s[:-1] + run.clock_start_s) % DAY_S // HOUR_S, _DAYTIME_H)
    for code, name, layer, flow_m3s in supplies:
        given_m3s = run.period_means(flow_m3s.clip(0), edges_s)
        if given_m3s.mean() >= NO_FEED_M3S and given_m3s[is_day].sum() < _TRICKLE * given_m3s.sum():
            yield problem(code, name, layer)
