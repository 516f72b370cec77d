"""Finds the segments of a network, from its links and from what they carry on the design day."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace

import networkx as nx
from networkx.utils import UnionFind
from wntr.network import WaterNetworkModel

from ..hydraulics.results import HydraulicResults
from ..network.held_controls import controls_of
from ..network.origin import model_ids, origin
from ..network.stations import stations
from ..spec.problems import InputError, Problem, problem
from ..spec.study import Study
from ..spec.text import listing
from .notes import partition_notes
from .segments import NO_FEED_M3S, Feed, FeedKind, Partition, Segment
from .tracing import is_one_way

_RETURNED_SHARE = 0.5


def find_segments(
    wn: WaterNetworkModel, run: HydraulicResults, study: Study, problems: list[Problem]
) -> Partition:
    """The partition. Raises InputError if the study names what is not there."""
    cutter = _Cutter(wn, run)
    cutter.join_pieces(cutter.named_links(study.segments.split))
    problems += [problem("pump_in_loop", name, "pumps") for name in cutter.uncut(wn.pump_name_list)]
    as_found = {segment.id: segment for segment in cutter.segments()}
    faults = _unknown(as_found, study, "segments.merge")
    for segment in (as_found[name] for name in study.segments.merge if name in as_found):
        feeds = [feed for feed in segment.inlets if feed.upstream != segment.id]
        if feeds:
            cutter.pieces.union(*cutter.ends[feeds[0].links[0]])
        else:
            faults.append(problem("segment_unfed", segment.id))
    segments = cutter.segments() if study.segments.merge else list(as_found.values())
    named = as_found | {segment.id: segment for segment in segments}
    if faults := faults + _unknown(named, study, "segments.exclude"):
        raise InputError(faults)
    excluded = {node for name in study.segments.exclude for node in named[name].nodes}
    segments = [replace(s, is_excluded=bool(s.nodes & excluded)) for s in segments]
    partition = Partition(tuple(_farthest_first(segments, problems)))
    problems += partition_notes(wn, run, partition)
    return partition


def _unknown(segments: dict[str, Segment], study: Study, key: str) -> list[Problem]:
    found = listing(sorted(segments), most=30)
    unknown = (name for name in study[key] if name not in segments)
    return [problem("segment_unknown", name, setting=key, found=found) for name in unknown]


class _Cutter:
    """A network's pieces, as they are joined into segments."""

    def __init__(self, wn: WaterNetworkModel, run: HydraulicResults) -> None:
        self._wn = wn
        means = dict(zip(run.link_ids, run.daily_mean(run.link_flow_m3s).tolist(), strict=True))
        self._flow_m3s = {name: abs(flow) for name, flow in means.items()}
        self.ends: dict[str, tuple[str, str]] = {}  # the way that the day's water goes
        for name, link in wn.links():
            ends = link.start_node_name, link.end_node_name
            self.ends[name] = ends[::-1] if means[name] < -NO_FEED_M3S else ends
        drawn = abs(run.outflow_m3s).max(axis=0) > 0
        self._in_use = {name for name, is_so in zip(run.junction_ids, drawn, strict=True) if is_so}
        self._in_use |= set(wn.tank_name_list)
        self._splits: set[str] = set()
        self.pieces = UnionFind(wn.node_name_list)

    def named_links(self, ids: Iterable[str]) -> set[str]:
        known = model_ids(self._wn, "pipes", "valves")
        if unknown := [problem("split_unknown", name) for name in ids if name not in known]:
            raise InputError(unknown)
        return {known[name] for name in ids}

    def uncut(self, links: Iterable[str]) -> list[str]:
        return [name for name in links if len(self._sides(name)) == 1]

    def _sides(self, link: str) -> frozenset[str]:
        return frozenset(self.pieces[node] for node in self.ends[link])

    def join_pieces(self, splits: set[str]) -> None:
        """Join across every link but the pumps, and those few that would undo a pump's cut."""
        wn, self._splits = self._wn, splits
        cuts = [*wn.pump_name_list, *sorted(splits)]
        switched = {
            action.name
            for control in controls_of(wn)
            for action in (*control.then, *control.otherwise)
            if control.enabled
        }
        gates, shut = [], set()
        for name, link in wn.links():
            if link.link_type == "Pump" or name in splits:
                continue
            if link.initial_status.name == "Closed" and name not in switched:
                shut.add(name)
            if is_one_way(link) or name in switched or name in shut:
                gates.append(name)
            else:
                self.pieces.union(*self.ends[name])
        # A pump's own check valve comes before its bypass, so that the cut falls at the bypass.
        beside_pumps = self._dead_ends_of_pumps()
        gates.sort(key=lambda n: (not self._sides(n) & beside_pumps, n in shut, -self._flow_m3s[n]))
        for name in gates:
            sides = self._sides(name)
            if name in shut and sides <= self._self_sufficient():
                continue
            if all(self._sides(cut) != sides for cut in cuts):
                self.pieces.union(*sides)
        # A gate that is a pump's only way out is no place for a cut, even in a loop.
        dead_ends = self._dead_ends_of_pumps() - {self.pieces[self.ends[cut][0]] for cut in cuts}
        for name in [name for name in gates if self.pieces[self.ends[name][0]] in dead_ends]:
            self.pieces.union(*self.ends[name])
        self._join_pumped_storage()
        if whole := self.uncut(sorted(splits)):
            users_id = origin(wn).users_id
            raise InputError(problem("split_incomplete", users_id("pipes", n)) for n in whole)

    def _join_pumped_storage(self) -> None:
        """Joins the two sides of a station if most of its water runs back."""
        pumps = set(self._wn.pump_name_list)
        flows_m3s: dict[tuple[bool, str, str], float] = defaultdict(float)
        for name, (start, end) in self.ends.items():
            if name not in self._splits:
                flows_m3s[name in pumps, self.pieces[start], self.pieces[end]] += self._flow_m3s[
                    name
                ]
        for (is_pumped, low, high), flow_m3s in flows_m3s.items():
            back_m3s = flows_m3s.get((False, high, low), 0.0)
            if is_pumped and back_m3s > _RETURNED_SHARE * flow_m3s > NO_FEED_M3S:
                self.pieces.union(low, high)

    def _self_sufficient(self) -> set[str]:
        """The pieces that use water, and have a source or a running pump of their own."""
        wn = self._wn
        fed = [self.ends[n][1] for n in wn.pump_name_list if self._flow_m3s[n] >= NO_FEED_M3S]
        supplied = {self.pieces[node] for node in (*fed, *wn.reservoir_name_list)}
        return supplied & {self.pieces[node] for node in self._in_use}

    def _dead_ends_of_pumps(self) -> set[str]:
        """The pieces that hold no more than a pump's pipework."""
        stores = {self.pieces[node] for node in self._in_use.union(self._wn.reservoir_name_list)}
        return {side for name in self._wn.pump_name_list for side in self._sides(name)} - stores

    def segments(self) -> list[Segment]:
        wn, pieces = self._wn, self.pieces
        feeds = list(self._feeds())
        home = {pieces[node]: pieces[node] for node in wn.node_name_list} | self._intakes(feeds)
        nodes: dict[str, list[str]] = defaultdict(list)
        for node in wn.node_name_list:
            nodes[home[pieces[node]]].append(node)
        links: dict[str, set[str]] = defaultdict(set)
        for name, (_, end) in self.ends.items():
            links[home[pieces[end]]].add(name)
        ids: dict[str, str] = {}
        for piece, members in nodes.items():
            name = self._name(piece, members, feeds)
            ids[piece] = f"{name} ({len(ids) + 1})" if name in ids.values() else name
        feeds = [
            replace(feed, upstream=ids[home[feed.upstream]], downstream=ids[home[feed.downstream]])
            for feed in feeds
        ]
        boosters = self.uncut(wn.pump_name_list)
        return [
            Segment(
                id=name,
                nodes=frozenset(nodes[piece]),
                links=frozenset(links[piece]),
                intake=frozenset(node for node in nodes[piece] if pieces[node] != piece),
                inlets=tuple(feed for feed in feeds if feed.downstream == name),
                outlets=tuple(f for f in feeds if f.upstream == name != f.downstream),
                boosters=tuple(pump for pump in boosters if pump in links[piece]),
            )
            for piece, name in ids.items()
        ]

    def _feeds(self) -> Iterator[Feed]:
        """The feeds between pieces, the largest first."""
        cut = [name for name in self.ends if len(self._sides(name)) == 2]
        pumps = [name for name in cut if self._wn.get_link(name).link_type == "Pump"]
        groups = [*self._stations(pumps), *({name} for name in cut if name not in pumps)]
        feeds = []
        for group in groups:
            links = sorted(group, key=lambda name: (-round(self._flow_m3s[name], 6), name))
            first = links[0]
            kind: FeedKind = "main" if first in self._splits else "transfer"
            upstream, downstream = (self.pieces[node] for node in self.ends[first])
            flow_m3s = sum(self._flow_m3s[name] for name in links)
            kind = "station" if first in pumps else kind
            feeds.append(Feed(kind, tuple(links), upstream, downstream, flow_m3s))
        yield from sorted(feeds, key=lambda f: (f.kind == "transfer", -f.flow_m3s, f.links))

    def _stations(self, pumps: list[str]) -> list[set[str]]:
        return [set(each) for each in stations(self._wn, pumps, set(self.uncut(self.ends)))]

    def _intakes(self, feeds: list[Feed]) -> dict[str, str]:
        """Each piece that only leads from a source to the pumps of one other, with that other."""
        served: dict[str, set[str]] = defaultdict(set)
        for feed in feeds:
            served[feed.upstream].add(feed.downstream)
        others = {feed.downstream for feed in feeds} | {self.pieces[n] for n in self._in_use}
        return {p: min(fed) for p, fed in served.items() if len(fed) == 1 and p not in others}

    def _name(self, piece: str, members: list[str], feeds: list[Feed]) -> str:
        wn, users_id = self._wn, origin(self._wn).users_id
        for feed in feeds:
            if feed.downstream == piece and feed.kind != "transfer":
                return users_id("pipes", min(feed.links))
        ranks = {"Reservoir": 0, "Tank": 1, "Junction": 2}
        return users_id("junctions", min(members, key=lambda n: ranks[wn.get_node(n).node_type]))


def _farthest_first(segments: list[Segment], problems: list[Problem]) -> Iterator[Segment]:
    by_id = {segment.id: segment for segment in segments}
    graph = nx.DiGraph()
    graph.add_nodes_from(by_id)
    graph.add_edges_from(
        (feed.downstream, feed.upstream)
        for segment in segments
        for feed in segment.outlets
        if feed.kind != "transfer" and feed.flow_m3s >= NO_FEED_M3S
    )
    loops = nx.condensation(graph)
    members = {loop: sorted(loops.nodes[loop]["members"]) for loop in loops}
    for generation in nx.topological_generations(loops):
        for names in sorted(members[loop] for loop in generation):
            if len(names) > 1:
                problems.append(problem("segments_in_loop", names[0], found=listing(names)))
            yield from (by_id[name] for name in names)
