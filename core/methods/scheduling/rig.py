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
    Seconds,
    Time,
    describe,
)
from ...hydraulics.results import NO_FLOW_M3S
from ...hydraulics.simulator import WARNINGS_BY_ELEMENT, Simulator
from ...limits.limits import AT_MINUTES
from ...operation.timetable import Timetable
from ...spec.units import MINUTE_S
from .brief import Brief

_CANNOT_LIFT, _HELD_SHUT, _RUNNING, _PAST_CURVE = 0, 1, 3, 5  # EPANET's states of a pump
_MOST_STEPS = 12  # times those that a run needs. More, and a tank opens and shuts without end
_BLOCK = 256  # instants
CUT_OFF_M = -1e6  # what is gauged at a customer who is cut off, so that any limit is missed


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
        self.brief, self.project = brief, Simulator(text)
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
        self._pipe_km = project.links(Link.LENGTH)[project.pipes] / 1000
        self._pipe_ids = [project.link_ids[i] for i in project.pipes]
        self._of_pipes = {
            code: what
            for code, what in (("velocity_high", Link.VELOCITY), ("headloss_high", Link.HEADLOSS))
            if np.isfinite(brief.limits.bounds(code, self._pipe_ids)).any()
        }
        self.bounds, self.minute_bounds = self._bounds(""), self._bounds(AT_MINUTES)
        accepted = brief.limits.accepted
        self._may_leave_curve = np.array(
            [("pump_off_curve", name) in accepted for name in brief.pump_ids], bool
        )
        self._is_switched = np.isin(self.pumps, self.links)
        self._let_by = {0, *WARNINGS_BY_ELEMENT} | {
            code
            for code in (1, 2, 5)
            # Whether a hard instant balances is luck, which only the true model can tell.
            if ("epanet_warning", describe(code).lower()) in accepted or (code < 5 and not is_real)
        }

    def close(self) -> None:
        self.project.close()

    def text(self) -> str:
        """The model as it was last loaded, at its own length of step."""
        self.project.set_time(Time.HYDRAULIC_STEP, self._step_s)
        return self.project.text()

    def _bounds(self, case: str) -> Floats:
        """Two rows: the least and the most of each thing that is gauged."""
        limits, is_customer = self.brief.limits, self.brief.is_customer
        ids = self.project.node_ids[: len(is_customer)]

        def aims(code: str, names: Sequence[str]) -> Floats:
            return limits.eased(code, names, limits.bounds(code, names, is_customer), case)

        least_m = aims("pressure_low", ids)
        least_m[[("supply_lost", name) in limits.accepted for name in ids]] = -inf
        of_pipes = [aims(code, self._pipe_ids) for code in self._of_pipes]
        most = np.concatenate([aims("pressure_high", ids), *of_pipes])
        return np.array([np.pad(least_m, (0, len(most) - len(ids)), constant_values=-inf), most])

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

    def solve(self, _: int = 0) -> int:
        """Solves the present instant, and returns EPANET's warning."""
        project = self.project
        code = project.solve()
        if len(self._shuts):
            is_late = project.nodes(Node.HEAD)[self.tanks] > self._tops_m
            # Rounding on a volume curve can leave a full tank a hair too low for EPANET to shut it.
            if (
                is_late.any()
                and (
                    late := np.flatnonzero(
                        is_late & (project.nodes(Node.OUTFLOW)[self.tanks] > NO_FLOW_M3S)
                    )
                ).size
            ):
                for j in late:
                    store, self._has_moved = self.brief.stores[j], True
                    project.set_node(self.tanks[j], Node.LEVEL, store.deepened_m + store.top_m)
                return project.solve()
        return code

    def solved(self) -> tuple[Any, ...]:
        """Solves the present instant, and reads it."""
        return self._read(self.solve())

    def _read(self, code: int) -> tuple[Any, ...]:
        """The raw values of the instant that stands solved. `readings` makes sense of many."""
        project = self.project
        return (
            project.heads_m(),
            project.nodes(Node.OUTFLOW)[self.tanks],
            project.some_links(self.pumps, Link.POWER_KW),
            project.some_links(self.pumps, Link.FLOW),
            project.some_links(self.pumps, Link.PUMP_STATE),
            code not in self._let_by,
            self.others
            and project.some_links(self.others, Link.STATUS)
            + project.some_links(self.others, Link.SETTING),
            *(project.links(what)[project.pipes] for what in self._of_pipes.values()),
        )

    def is_troubled(self, instant: tuple[Any, ...]) -> bool:
        return _HELD_SHUT in instant[4]

    def readings(self, instants: Sequence[tuple[Any, ...]]) -> Readings:
        head_m, inflow, power_kw, flow, state, warned, others, *of_pipes = map(
            np.array, zip(*instants, strict=True)
        )
        is_off_curve = np.isin(state, (_CANNOT_LIFT, _PAST_CURVE)) & ~self._may_leave_curve
        is_stalled = (state == _HELD_SHUT) | ((state == _RUNNING) & (flow < NO_FLOW_M3S))
        faults = (is_off_curve | (is_stalled & self._is_switched)).sum(axis=1) + 1.0 * warned
        if "headloss_high" in self._of_pipes:
            of_pipes[-1] /= self._pipe_km
        pressure_m = head_m[:, : len(self.brief.is_customer)] - self.project.ground_m
        pressure_m[(pressure_m == 0) & self.brief.is_customer] = CUT_OFF_M
        gauged = np.hstack([pressure_m, *of_pipes])
        level_m = head_m[:, self.tanks] - self._floors_m
        return Readings(level_m, inflow, power_kw, flow, faults, gauged, others)

    def _blocks(self, step_s: int) -> Iterator[tuple[Seconds, Readings]]:
        """A run at steps of that length, a block of instants at a time."""
        project, horizon_s = self.project, self.brief.horizon_s
        self.runs, self.halted_s = self.runs + 1, None
        if self._has_moved:
            self.let_shut(self._shuts)
        project.set_time(Time.HYDRAULIC_STEP, step_s)
        steps = horizon_s // step_s + 2
        project.patience = _MOST_STEPS * (1 + len(self.brief.edges_s) * len(self.links) / steps)
        times_s, instants = list[int](), list[tuple[Any, ...]]()
        try:
            for now_s, code in project.instants(self.solve):
                if len(instants) == _BLOCK:
                    yield np.array(times_s), self.readings(instants)
                    times_s, instants = [], []
                times_s.append(now_s)
                instants.append(self._read(code))
        except EpanetError as error:
            self.halted_s = error.time_s
            raise
        yield np.array(times_s), self.readings(instants)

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
