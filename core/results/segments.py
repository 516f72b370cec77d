"""A partition as the segments and feeds layers, as fields of the network, and in the summary.

The figures are those of the network as it came, on its design day.
"""

from __future__ import annotations

import json
from collections import deque
from collections.abc import Mapping
from dataclasses import asdict, dataclass, replace
from functools import partial
from math import dist

import geopandas as gpd
import numpy as np
import pandas as pd
from wntr.network import WaterNetworkModel

from ..answer import Answer, Row
from ..costs.prices import Cost
from ..design.verification import Assessment
from ..hydraulics.project import Floats
from ..network.origin import link_place, node_place, origin
from ..network.to_layers import typed_table
from ..segments.segments import Feed, Partition, Segment
from ..segments.tracing import link_ends, trace_sources
from ..spec.declared import RESULT_LAYERS
from ..spec.problems import Problem
from ..spec.result_layers import SEGMENT_FIELDS
from ..spec.study import Study
from .outlines import centre, outlines

_LEAST_SHARE = 0.0005  # a source that gives less is not named


@dataclass(frozen=True)
class SegmentAnswer:
    """What a design does with one segment."""

    action: str  # a key of spec.messages.ACTIONS
    verdict: Problem
    before: Cost  # its shares of the whole network's verified costs
    cost: Cost
    options: dict[str, tuple[bool, Cost]]  # by action, as designed alone: if feasible, and cost
    break_even: Problem | None = None


def with_segments(
    answer: Answer,
    partition: Partition,
    baseline: Assessment,
    study: Study,
    designed: Mapping[str, SegmentAnswer] = {},
) -> Answer:
    """The answer with the layers, fields and summary of the baseline's segments."""
    wn, crs, figures = baseline.model, origin(baseline.model).crs, _SegmentFigures(baseline, study)
    rows = [
        {"order": order}
        | figures.of_segment(segment)
        | _answer_fields(designed.get(segment.id), study)
        for order, segment in enumerate(partition.segments, 1)
    ]
    areas = outlines(wn, {node: segment.id for node, segment in partition.of_node.items()})
    shapes = gpd.GeoSeries([areas.get(segment.id) for segment in partition.segments], crs=crs)
    centres = {name: centre(area) for name, area in areas.items()}
    feeds = [feed for segment in partition.segments for feed in segment.inlets]
    layers = {
        "segments": gpd.GeoDataFrame(
            typed_table(RESULT_LAYERS["segments"].fields, rows), geometry=shapes
        ),
        "feeds": typed_table(
            RESULT_LAYERS["feeds"].fields,
            [_feed_row(wn, feed) for feed in feeds],
            [_feed_path(wn, partition, feed, centres) for feed in feeds],
            crs,
        ),
    }
    values = _element_fields(answer.design.model if answer.design else wn, partition, figures)
    fields = {
        layer: {
            each.name: {n: row[each.name] for n, row in values[layer].items()} for each in added
        }
        | answer.fields.get(layer, {})
        for layer, added in SEGMENT_FIELDS.items()
    }
    return replace(
        answer,
        tables=answer.tables | layers,
        fields=answer.fields | fields,
        summary=answer.summary | _summary(layers, designed, study),
        segment_of={node: segment.id for node, segment in partition.of_node.items()},
    )


def _summary(
    layers: Mapping[str, pd.DataFrame], designed: Mapping[str, SegmentAnswer], study: Study
) -> Row:
    segments, feeds = _records(layers["segments"]), _records(layers["feeds"])
    units = study.report.units
    for segment in segments:
        if answer := designed.get(segment["id"]):
            segment |= {
                "verdict": replace(answer.verdict, units=units).as_dict(),
                "baseline": asdict(answer.before),
                "cost": asdict(answer.cost),
                "options": {
                    action: {"feasible": bool(is_feasible), "cost": asdict(cost)}
                    for action, (is_feasible, cost) in answer.options.items()
                },
                "break_even": answer.break_even
                and replace(answer.break_even, units=units).as_dict(),
            }
    return {"segments": segments, "feeds": feeds}


def _records(table: pd.DataFrame) -> list[Row]:
    rows = pd.DataFrame(table.drop(columns="geometry")).to_dict("records")
    return [{name: None if pd.isna(cell) else cell for name, cell in row.items()} for row in rows]


class _SegmentFigures:
    """The sources, demand and people of each segment and junction."""

    def __init__(self, baseline: Assessment, study: Study) -> None:
        self._wn, self._run = wn, run = baseline.model, baseline.run
        self._trace = trace_sources(wn, run)
        self._column = {name: i for i, name in enumerate(run.node_ids)}
        self._link_column = {name: i for i, name in enumerate(run.link_ids)}
        self._ends = link_ends(wn, run)
        self._demand_m3s = np.zeros(len(run.node_ids))
        junctions = [self._column[name] for name in run.junction_ids]
        self._demand_m3s[junctions] = run.mean_demand_m3s
        self._people = self._people_by_node(study.demand.population)

    def _people_by_node(self, population: float | None) -> Floats | None:
        """The people as the layers place them, or else by demand, at the study's total."""
        known = origin(self._wn)
        ids = (known.users_id("junctions", name) for name in self._run.node_ids)
        counted = np.array([known.reading.people.get(name, 0.0) for name in ids])
        if not population:
            return counted if counted.any() else None
        weights = counted if counted.any() else self._demand_m3s
        return np.asarray(population * weights / weights.sum()) if weights.any() else None

    def of_junction(self, name: str) -> Row:
        shares = self._named(self._trace.shares[self._column[name]])
        source = next(iter(shares), None)
        return {"source": source, "source_share": shares[source] if source else None}

    def of_segment(self, segment: Segment) -> Row:
        wn, users_id = self._wn, origin(self._wn).users_id
        columns = sorted(self._column[name] for name in segment.nodes)
        nodes = [wn.get_node(self._run.node_ids[i]) for i in columns]
        tanks = [node for node in nodes if node.node_type == "Tank"]
        shares = self._named(self._mixture(segment, columns))
        upstream = (f.upstream for f in segment.inlets if f.upstream != segment.id and f.is_supply)
        suction = segment.stations and wn.get_link(segment.stations[0].links[0]).start_node_name
        stations = [*(feed.links for feed in segment.stations), *zip(segment.boosters)]
        lengths_m = (getattr(wn.get_link(name), "length", 0.0) for name in sorted(segment.links))
        return {
            "id": segment.id,
            "kind": "pumped" if segment.is_pumped else "gravity",
            "fed_by": ", ".join(dict.fromkeys(upstream)),
            "stations": ", ".join(_joined(wn, links) for links in stations),
            "sources": ", ".join(shares),
            "source_shares": json.dumps(shares, ensure_ascii=False),
            "junctions": sum(node.node_type == "Junction" for node in nodes),
            "length_m": round(sum(lengths_m), 1),
            "demand_lps": round(1000 * self._demand_m3s[columns].sum(), 3),
            "delivery_lps": round(1000 * sum(feed.flow_m3s for feed in segment.outlets), 3),
            "population": None if self._people is None else round(self._people[columns].sum()),
            "tanks": ", ".join(users_id("tanks", tank.name) for tank in tanks),
            "storage_m3": round(
                sum(t.get_volume(t.max_level) - t.get_volume(t.min_level) for t in tanks), 1
            ),
            "suction_head_m": (
                round(self._run.head_m[:, self._column[suction]].min(), 3) if suction else None
            ),
            "excluded": segment.is_excluded,
        }

    def _mixture(self, segment: Segment, columns: list[int]) -> Floats:
        """The sources' shares of the water that a segment uses and passes on, or else holds."""
        weights = np.zeros(len(self._column))
        weights[columns] = self._demand_m3s[columns] + 1e-12
        for link in (self._link_column[name] for feed in segment.outlets for name in feed.links):
            inner = next(end for end in self._ends[link] if end in columns)
            weights[inner] += abs(self._run.daily_mean(self._run.link_flow_m3s[:, link]))
        mixture = weights @ self._trace.shares
        return np.asarray(mixture / (mixture.sum() or 1))

    def _named(self, shares: Floats) -> dict[str, float]:
        users_id, sources = origin(self._wn).users_id, self._trace.sources
        return {
            users_id("reservoirs", sources[i]): round(float(shares[i]), 4)
            for i in np.argsort(-shares, kind="stable")
            if shares[i] >= _LEAST_SHARE
        }


def _answer_fields(answer: SegmentAnswer | None, study: Study) -> Row:
    if answer is None:
        return {}
    return {
        "action": answer.action,
        "verdict": replace(answer.verdict, units=study.report.units).message,
        "tae_before": answer.before.tae,
        "tae": answer.cost.tae,
    }


def _joined(wn: WaterNetworkModel, links: tuple[str, ...]) -> str:
    return " + ".join(origin(wn).users_id("pumps", name) for name in sorted(links))


def _feed_row(wn: WaterNetworkModel, feed: Feed) -> Row:
    return {
        "id": origin(wn).users_id("pumps", feed.links[0]),
        "from_segment": None if feed.upstream == feed.downstream else feed.upstream,
        "to_segment": feed.downstream,
        "kind": feed.kind,
        "links": _joined(wn, feed.links),
        "flow_lps": round(1000 * feed.flow_m3s, 3),
    }


def _feed_path(
    wn: WaterNetworkModel,
    partition: Partition,
    feed: Feed,
    centres: Mapping[str, tuple[float, float]],
) -> list[tuple[float, float]] | None:
    """A feed's arrow, by way of its link, which keeps two between the same segments apart."""
    start, way = centres.get(feed.upstream), link_place(wn, feed.links[0])
    if way and feed.upstream == feed.downstream:
        intake = partition.of_link[feed.links[0]].intake
        sources = [node_place(wn, name) for name in wn.reservoir_name_list if name in intake]
        start = min(filter(None, sources), key=partial(dist, way), default=None)
    path = [place for place in (start, way, centres.get(feed.downstream)) if place]
    return path if len(path) > 1 else None


def _element_fields(
    design: WaterNetworkModel, partition: Partition, figures: _SegmentFigures
) -> dict[str, dict[str, Row]]:
    """The fields by layer and element. What is new takes after the nearest old node."""
    like = {name: name for name in design.node_name_list if name in partition.of_node}
    graph, waiting = design.to_graph().to_undirected(as_view=True), deque(like)
    while waiting:
        node = waiting.popleft()
        for neighbour in [each for each in graph[node] if each not in like]:
            like[neighbour] = like[node]
            waiting.append(neighbour)
    nodes = {name: {"segment": partition.of_node[old].id} for name, old in like.items()}
    links = {
        name: {"segment": partition.of_link[name].id}
        if name in partition.of_link
        else nodes[link.end_node_name]
        for name, link in design.links()
    }
    junctions = {n: nodes[n] | figures.of_junction(like[n]) for n in design.junction_name_list}
    return {"junctions": junctions, "tanks": nodes, "pipes": links, "pumps": links}
