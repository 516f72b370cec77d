"""Runs a timetable in EPANET, and reads only what a search needs."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from math import inf
from typing import Any, NamedTuple

import numpy as np

from ...hydraulics.energy import prices_at
from ...hydraulics.project import (
    EpanetError,
    Flags,
    Floats,
    Link,
    Node,
    Project,
    Seconds,
    Time,
    describe,
)
from ...hydraulics.results import NO_FLOW_M3S, cut_off_junctions
from ...hydraulics.simulator import WARNINGS_BY_ELEMENT
from ...limits.limits import AT_MINUTES, eased
from ...operation.timetable import Timetable
from ...spec.units import MINUTE_S
from .brief import Brief

_CANNOT_LIFT, _HELD_SHUT, _RUNNING, _PAST_CURVE = 0, 1, 3, 5  # EPANET's states of a pump
_MOST_STEPS = 12  # times those that a run needs. More, and a tank opens and shuts without end
_BLOCK = 256  # instants


class Readings(NamedTuple):
    """Each array has a row for each instant."""

    level_m: Floats
    inflow_m3s: Floats
    power_kw: Floats
    flow_m3s: Floats  # of the pumps
    faults: Floats  # pumps that stall or run off their curves, and EPANET's warnings
    gauged: Floats  # all that has a limit: pressures, and then velocities and headlosses
    others: Floats  # the status and then the setting of each link that keeps its controls

    def row(self, index: Any) -> Readings:
        return Readings(*(each[index] for each in self))


@dataclass(frozen=True, eq=False)
class Trace:
    times_s: Seconds
    read: Readings
    prices: Floats

    @property
    def steps_s(self) -> Seconds:
        return np.diff(self.times_s, append=self.times_s[-1])


@dataclass(frozen=True, eq=False)
class Minutes:
    """A run at one-minute steps. Its extremes are for each step of the run at the model's own."""

    times_s: Seconds
    level_m: Floats
    inflow_m3s: Floats
    flow_m3s: Floats
    lowest: Floats
    highest: Floats
    faults: Floats


class Rig:
    def __init__(self, brief: Brief, text: str, *, is_real: bool = False) -> None:
        self.brief, self.project = brief, Project(text)
        project, self.runs = self.project, 0
        self.halted_s: int | None = None  # where the last run did, if it did
        self.links = [project.link_index[each.id] for each in brief.switches]
        self.others = [project.link_index[name] for name in brief.others]
        self.pumps: list[int] = project.pumps.tolist()
        self.tanks = np.array([project.node_index[each.id] for each in brief.stores], np.intp)
        self._floors_m, self._step_s = (
            brief.by_store("floor_m"),
            project.time_s(Time.HYDRAULIC_STEP),
        )
        self._shuts, self._tops_m, self._has_moved = np.zeros(0, bool), np.zeros(0), False
        self._count = len(project.junctions)
        self._ground_m = project.nodes(Node.ELEVATION)[: self._count]
        self._pipe_km = project.links(Link.LENGTH)[project.pipes] / 1000
        self._of_pipes = [
            what
            for what, limit in (
                (Link.VELOCITY, brief.limits["velocity_high"]),
                (Link.HEADLOSS, brief.limits["headloss_high"]),
            )
            if limit < inf
        ]
        self.bounds, self.minute_bounds = self._bounds(""), self._bounds(AT_MINUTES)
        self._dry = np.flatnonzero(~brief.is_customer)
        self._dry_least_m = (self._ground_m + self.bounds[0, : self._count])[self._dry]
        self._cut_off: dict[bytes, Flags] = {}
        self._is_excused = np.array(
            [("pump_off_curve", project.link_ids[i]) in brief.inherited for i in self.pumps], bool
        )
        self._is_switched = np.isin(self.pumps, self.links)
        self._let_by = {0, *WARNINGS_BY_ELEMENT} | {
            code
            for code in (1, 2, 5)
            # Whether a hard instant balances is luck, which only the true model can tell.
            if ("epanet_warning", describe(code).lower()) in brief.inherited
            or (code < 5 and not is_real)
        }

    def _bounds(self, suffix: str) -> Floats:
        """The least and the most of each thing that is gauged."""
        project, limits, inherited = self.project, self.brief.limits, self.brief.inherited
        ids, pipes = project.node_ids[: self._count], [project.link_ids[i] for i in project.pipes]

        def own(code: str, names: Sequence[str], limit: Any) -> Floats:
            return eased(inherited, code + suffix, names, eased(inherited, code, names, limit))

        least_m, most_m = limits.pressures_m(ids, self.brief.is_customer)
        least_m[[("supply_lost", name) in inherited for name in ids]] = -inf
        least, most = [own("pressure_low", ids, least_m)], [own("pressure_high", ids, most_m)]
        for what in self._of_pipes:
            least.append(np.full(len(pipes), -inf))
            most.append(
                own("velocity_high", pipes, limits["velocity_high"])
                if what is Link.VELOCITY
                else own("headloss_high", pipes, limits.gradients_m_per_km(pipes))
            )
        return np.array([np.concatenate(least), np.concatenate(most)])

    def pump_columns(self, switches: Iterable[int]) -> list[int]:
        """Where those that are pumps stand among the readings."""
        return [self.pumps.index(self.links[s]) for s in switches if self.links[s] in self.pumps]

    def let_shut(self, shuts: Flags) -> None:
        """Of a deepened model: these tanks close when they are full, and the others rise on."""
        closes = shuts & (self.brief.by_store("overflows") == 0)
        self._shuts, self._has_moved = shuts, False
        self._tops_m = np.where(closes, self._floors_m + self.brief.by_store("top_m") - 1e-9, inf)
        for store, node, shut in zip(self.brief.stores, self.tanks, shuts, strict=True):
            top_m = store.top_m if shut else store.brim_m
            if store.deepened_m or store.start_m > store.bottom_m:  # rounded as the top will be
                self.project.set_node(node, Node.MAX_LEVEL, store.deepened_m + store.brim_m)
                self.project.set_node(node, Node.LEVEL, store.deepened_m + store.start_m)
            self.project.set_node(node, Node.MAX_LEVEL, store.deepened_m + top_m)

    def load(self, timetable: Timetable, among: Flags | None = None) -> None:
        """As the written file will have it. `among` leaves the other switches to their rules."""
        switches, links = self.brief.switches, self.links
        for switch, link, value in zip(switches, links, timetable.modes[0].tolist(), strict=True):
            if switch.is_pump:
                self.project.set_link(link, Link.SETTING_AT_START, float(value > 0))
            if switch.setting is None:
                self.project.set_link(link, Link.STATUS_AT_START, float(value > 0))
        again = ((timetable.horizon_s, *each) for each in enumerate(timetable.modes[0].tolist()))
        self.project.set_timers(
            (time_s, links[s], switches[s].command(value))
            for time_s, s, value in (*timetable.changes(), *again)
            if among is None or among[s] or not time_s
        )

    def solved(self, *, is_again: bool = False) -> tuple[Any, ...]:
        """Solves the present instant. `readings` makes sense of many of these at once."""
        project = self.project
        code = project.solve()
        head_m, inflow_m3s = project.nodes(Node.HEAD), project.nodes(Node.OUTFLOW)[self.tanks]
        if (
            not is_again
            and len(self._shuts)
            and (is_late := (head_m[self.tanks] > self._tops_m) & (inflow_m3s > NO_FLOW_M3S)).any()
        ):
            # Rounding on a volume curve can leave a full tank a hair too low for EPANET to shut it.
            for j in np.flatnonzero(is_late):
                store, self._has_moved = self.brief.stores[j], True
                project.set_node(self.tanks[j], Node.LEVEL, store.deepened_m + store.top_m)
            return self.solved(is_again=True)
        if np.count_nonzero(head_m[self._dry] < self._dry_least_m):
            head_m[self._dry[self._cut_off_now()[self._dry]]] = np.nan
        return (
            head_m,
            inflow_m3s,
            project.some_links(self.pumps, Link.POWER_KW),
            project.some_links(self.pumps, Link.FLOW),
            project.some_links(self.pumps, Link.PUMP_STATE),
            code not in self._let_by,
            self.others
            and project.some_links(self.others, Link.STATUS)
            + project.some_links(self.others, Link.SETTING),
            *(project.links(what)[project.pipes] for what in self._of_pipes),
        )

    def is_troubled(self, instant: tuple[Any, ...]) -> bool:
        return _HELD_SHUT in instant[4]

    def _cut_off_now(self) -> Flags:
        is_open = self.project.links(Link.STATUS) > 0
        if (key := is_open.tobytes()) not in self._cut_off:
            self._cut_off[key] = cut_off_junctions(self.project, is_open)
        return self._cut_off[key]

    def readings(self, instants: Sequence[tuple[Any, ...]]) -> Readings:
        head_m, inflow, power_kw, flow, state, warned, others, *of_pipes = map(
            np.array, zip(*instants, strict=True)
        )
        is_off_curve = np.isin(state, (_CANNOT_LIFT, _PAST_CURVE)) & ~self._is_excused
        is_stalled = (state == _HELD_SHUT) | ((state == _RUNNING) & (flow < NO_FLOW_M3S))
        faults = (is_off_curve | (is_stalled & self._is_switched)).sum(axis=1) + 1.0 * warned
        if Link.HEADLOSS in self._of_pipes:
            of_pipes[-1] /= self._pipe_km
        # A junction that is cut off and draws nothing has no pressure to hold.
        pressure_m = np.nan_to_num(head_m[:, : self._count] - self._ground_m, nan=1.0)
        gauged = np.hstack([pressure_m, *of_pipes])
        level_m = head_m[:, self.tanks] - self._floors_m
        return Readings(level_m, inflow, power_kw, flow, faults, gauged, others)

    def _blocks(self, step_s: int) -> Iterator[tuple[Seconds, Readings]]:
        project, horizon_s = self.project, self.brief.horizon_s
        self.runs, self.halted_s = self.runs + 1, None
        if self._has_moved:
            self.let_shut(self._shuts)
        project.set_time(Time.HYDRAULIC_STEP, step_s)
        project.restart()
        left = _MOST_STEPS * (horizon_s // step_s + len(self.brief.edges_s) * len(self.links))
        now_s, step_s, times_s, instants = 0, 1, [], []
        while step_s:
            times_s.append(now_s)
            instants.append(self.solved())
            step_s = project.advance()
            now_s, left = now_s + step_s, left - 1
            if left < 0 or (not step_s and now_s < horizon_s):
                self.halted_s = times_s[-1]
                raise EpanetError("the run does not reach its end")
            if len(instants) == _BLOCK or not step_s:
                yield np.array(times_s), self.readings(instants)
                times_s, instants = [], []

    def run(self) -> Trace:
        """Raises EpanetError if it cannot be run to its end."""
        times_s, blocks = zip(*self._blocks(self._step_s), strict=True)
        read = Readings(*map(np.concatenate, zip(*blocks, strict=True)))
        whole_s = np.concatenate(times_s)
        return Trace(whole_s, read, prices_at(self.project, whole_s) + self.brief.co2_per_kwh)

    def run_minutes(self, trace: Trace) -> Minutes:
        lowest, highest = (
            np.full_like(trace.read.gauged, inf),
            np.full_like(trace.read.gauged, -inf),
        )
        faults, kept = np.zeros(len(trace.times_s)), []
        for times_s, read in self._blocks(min(MINUTE_S, self._step_s)):
            rows, firsts = np.unique(trace.times_s.searchsorted(times_s, "right") - 1, True)
            lowest[rows] = np.minimum(lowest[rows], np.minimum.reduceat(read.gauged, firsts))
            highest[rows] = np.maximum(highest[rows], np.maximum.reduceat(read.gauged, firsts))
            faults[rows] += np.add.reduceat(read.faults, firsts)
            kept.append((times_s, read.level_m, read.inflow_m3s, read.flow_m3s))
        times_s, level_m, inflow_m3s, flow_m3s = map(np.concatenate, zip(*kept, strict=True))
        return Minutes(times_s, level_m, inflow_m3s, flow_m3s, lowest, highest, faults)
