"""One segment as a model of its own, with the rest of the network recorded at its edges."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from math import inf
from statistics import median

import numpy as np
from wntr.network import WaterNetworkModel

from ..hydraulics.project import Floats
from ..hydraulics.results import HydraulicResults
from ..network.connectivity import without_elements
from ..network.control_text import control_sections
from ..network.controls import Clause, Control, action
from ..network.copying import copied
from ..network.held_controls import controls_of
from ..network.inp import inp_sections, model_from_text
from ..network.origin import origin, set_origin, unused_name
from ..network.sections import parse, render, row, words
from ..network.timeline import add_pattern_from_start
from ..network.units import Units
from ..network.versions import portable_units
from ..spec.limit_tables import Loading
from ..spec.problems import InputError, Problem
from ..spec.units import DAY_S
from .segments import NO_FEED_M3S, Segment

EDGE = "standpipe_edge"  # the category of the demands that stand for other segments
_MORE_TRIALS = 10


@dataclass(frozen=True)
class CutOut:
    """A segment as a model of its own. Its series have a value for each pattern step."""

    segment: Segment
    model: WaterNetworkModel
    suctions: dict[str, Floats]  # the head of each reservoir that stands for a node upstream
    draws: dict[str, tuple[str, Floats]]  # by link that is not in the model: its node, its outflow


class Recording:
    """The design day of a whole network, from which its segments are cut."""

    def __init__(self, wn: WaterNetworkModel, run: HydraulicResults) -> None:
        self.wn, self.run = wn, run
        self.edges_s = np.arange(0, DAY_S + 1, int(wn.options.time.pattern_timestep))
        self._node = {name: i for i, name in enumerate(run.node_ids)}
        self._link = {name: i for i, name in enumerate(run.link_ids)}

    @cached_property
    def _text(self) -> str:
        return render(inp_sections(self.wn, "LPS"))

    @cached_property
    def _roughness(self) -> float:
        return median(float(words(line)[5]) for line in parse(self._text)["PIPES"])

    def flow_m3s(self, link: str) -> Floats:
        return self.run.period_means(self.run.link_flow_m3s[:, self._link[link]], self.edges_s)

    def head_m(self, node: str) -> Floats:
        return self.run.period_means(self.run.head_m[:, self._node[node]], self.edges_s)

    def lowest_head_m(self, node: str) -> float:
        return float(self.run.head_m[:, self._node[node]].min())

    def cut_out(self, segment: Segment, flows_m3s: Mapping[str, Floats] | None = None) -> CutOut:
        """The segment alone. `flows_m3s` replace the record, for links that were designed since."""
        wn, inside = self.wn, segment.nodes
        if len(inside) == wn.num_nodes:
            return CutOut(segment, copied(wn), {}, {})
        feeds = [*segment.inlets, *segment.outlets]
        crossing = [feed for feed in feeds if feed.upstream != feed.downstream]
        real = [
            n for f in crossing if f in segment.inlets and f.kind != "transfer" for n in f.links
        ]
        draws: dict[str, tuple[str, Floats]] = {}
        for name in (name for feed in crossing for name in feed.links if name not in real):
            link, flow = wn.get_link(name), (flows_m3s or {}).get(name, self.flow_m3s(name))
            is_out = link.start_node_name in inside
            draws[name] = (link.start_node_name, flow) if is_out else (link.end_node_name, -flow)
        suctions = {n: self.head_m(n) for name in real for n in _ends(wn, name) if n not in inside}
        model = self._model(inside, (segment.links - draws.keys()), suctions, draws)
        for name, heads_m in suctions.items():
            reservoir = model.get_node(name)
            reservoir.head_pattern_name = add_pattern_from_start(model, "suction", heads_m)
        for name, (node, flow_m3s) in draws.items():
            if node not in model.reservoir_name_list:
                tap = node if node in model.junction_name_list else _tap(wn, name)
                _add_draw(model, tap, flow_m3s)
        return CutOut(segment, model, suctions, draws)

    def loadings_alone(
        self, loadings: Sequence[Loading], alone: HydraulicResults, scale: float = 1.0
    ) -> tuple[Loading, ...]:
        """The loadings for a segment, whose own run this is, at `scale` times its demand.

        The peaks of the model's other days lie on the whole network's peak, so they are laid anew
        on the segment's. Those that ask no junction for more than another does are left out.
        """
        whole, ids = self.run, alone.junction_ids
        own = [
            i for i, name in enumerate(ids) if self._node.get(name, inf) < len(whole.junction_ids)
        ]
        columns = [self._node[ids[i]] for i in own]
        row = np.searchsorted(whole.times_s, alone.times_s[alone.peak], side="right") - 1
        then_m3s, now_m3s = scale * whole.outflow_m3s[[whole.peak, row]][:, columns]
        passed_on_m3s = alone.outflow_m3s[alone.peak, own] - now_m3s
        wanted_m3s = {
            each.name: each.demand_factor * then_m3s
            + [scale * each.flows_lps.get(ids[i], 0.0) / 1000 for i in own]
            for each in loadings
            if each.is_models_own
        }
        kept, covered = [each for each in loadings if not each.is_models_own], [now_m3s]
        for name, flows_m3s in sorted(wanted_m3s.items(), key=lambda each: -each[1].sum()):
            if now_m3s.sum() <= 0 or any((flows_m3s <= c + NO_FEED_M3S).all() for c in covered):
                continue
            covered.append(flows_m3s)
            factor = max(0.0, float(flows_m3s.sum() / now_m3s.sum()))
            more_m3s = flows_m3s + passed_on_m3s - factor * (now_m3s + passed_on_m3s)
            pairs = zip(own, more_m3s.tolist(), strict=True)
            flows_lps = {ids[i]: 1000 * m3s for i, m3s in pairs if abs(m3s) > NO_FEED_M3S}
            kept.append(Loading(name, factor, flows_lps, is_models_own=True))
        return tuple(kept)

    def _model(
        self,
        nodes: frozenset[str],
        links: frozenset[str],
        suctions: Mapping[str, Floats],
        draws: Mapping[str, tuple[str, Floats]],
    ) -> WaterNetworkModel:
        wn = self.wn
        gone = {("nodes", name) for name in wn.node_name_list if name not in nodes}
        gone |= {("links", name) for name in wn.link_name_list if name not in links}
        sections = parse(without_elements(self._text, gone))
        sections |= control_sections(list(self._controls(nodes, links)), wn, Units(wn, "LPS"))
        sections["LABELS"], sections["REPORT"] = [], []
        sections["OPTIONS"] = [o for o in sections["OPTIONS"] if words(o)[0].upper() != "QUALITY"]
        sections["RESERVOIRS"] += [row(name, 1) for name in suctions]

        def add_stub(junction: str, store: str, ground_m: float) -> None:
            sections["JUNCTIONS"].append(row(junction, ground_m))
            sections["PIPES"].append(row(junction, store, junction, 0.01, 1000, self._roughness))

        # A tank can have no demand, and EPANET lets no regulating valve touch a reservoir.
        for name, (node, _) in draws.items():
            if node in wn.tank_name_list:
                add_stub(_tap(wn, name), node, wn.get_node(node).elevation - 1)
        for number, cells in enumerate(map(words, sections["VALVES"])):
            for end in (end for end in (1, 2) if cells[end] in suctions):
                add_stub(tap := _tap(wn, cells[0]), cells[end], self.lowest_head_m(cells[end]) - 1)
                cells[end] = tap
                sections["VALVES"][number] = row(*cells)
        problems: list[Problem] = []
        model = model_from_text(render(sections), "the segment", problems)
        if model is None:
            raise InputError(problems)
        set_origin(model, origin(wn))
        # EPANET's test of balance is relative to all the flows, so a small segment can fail it
        # where the whole did not.
        model.options.hydraulic.unbalanced = "CONTINUE"
        model.options.hydraulic.unbalanced_value = _MORE_TRIALS
        return model

    def _controls(self, nodes: frozenset[str], links: frozenset[str]) -> Iterator[Control]:
        """The segment's controls. A link that something outside switches gets timers instead."""

        def is_inside(clause: Clause) -> bool:
            if clause.space == "SYSTEM":
                return clause.attribute != "DEMAND"
            return clause.name in (nodes if clause.space == "NODE" else links)

        controls = [control for control in controls_of(self.wn) if control.enabled]
        by_link: dict[str, list[Clause]] = defaultdict(list)
        for control in controls:
            for each in (*control.then, *control.otherwise):
                by_link[each.name] += control.conditions
        timed = {
            n for n, watched in by_link.items() if n in links and not all(map(is_inside, watched))
        }
        for control in controls:
            then, otherwise = (
                tuple(each for each in actions if each.name in links - timed)
                for actions in (control.then, control.otherwise)
            )
            if then or otherwise:
                then = then or (action(otherwise[0].name, "ACTIVE"),)
                yield replace(control, then=then, otherwise=otherwise)
        for name in sorted(timed):
            yield from self._timers(name)

    def _timers(self, name: str) -> Iterator[Control]:
        run, link = self.run, self.wn.get_link(name)
        is_open, settings = (
            run.link_is_open[:, self._link[name]],
            run.link_setting[:, self._link[name]],
        )
        units = portable_units(self.wn)
        last: float | str | None = None
        for time_s, is_on, setting in zip(run.times_s.tolist(), is_open, settings, strict=True):
            value: float | str = "OPEN" if is_on else "CLOSED"
            if (
                is_on
                and link.link_type != "Pipe"
                and setting
                and getattr(link, "valve_type", "") != "GPV"
            ):
                value = float(setting) * units.setting(getattr(link, "valve_type", None))
            if value != last:
                when = Clause("SYSTEM", "", "TIME", "=", float(time_s))
                yield Control(f"{name} at {time_s}", False, ((when,),), (action(name, value),))
            last = value


def _ends(wn: WaterNetworkModel, link: str) -> tuple[str, str]:
    return wn.get_link(link).start_node_name, wn.get_link(link).end_node_name


def _tap(wn: WaterNetworkModel, link: str) -> str:
    return unused_name(f"tap_{link}", {*wn.node_name_list, *wn.link_name_list})


def _add_draw(model: WaterNetworkModel, junction: str, flow_m3s: Floats) -> None:
    pattern = add_pattern_from_start(model, "edge", 1000 * flow_m3s)
    base_m3s = 0.001 / model.options.hydraulic.demand_multiplier
    model.get_node(junction).demand_timeseries_list.append((base_m3s, pattern, EDGE))
