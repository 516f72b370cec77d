"""The one loop that steps EPANET through time, and its one rule for a cut-off junction."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from functools import cached_property
from math import inf
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..spec.problems import InputError, problem
from ..spec.text import hours_minutes
from ..spec.units import DAY_S
from .editing import EditableProject
from .energy import Bill, daily_bill, prices_at
from .project import EpanetError, Flags, Floats, Index, Link, Node, Option, Time
from .results import NO_FLOW_M3S, HeadsAndFlows, HydraulicResults

DESIGNED_SPEEDS = "standpipe_speed"  # how the name of a new pump's speed pattern begins
FULL_SPEED_RULE = "standpipe_full_speed"  # and that of the rule which speeds it up, if it has none
STANDBY_RULE = "standpipe_standby"
UNBALANCED, UNSTABLE = 1, 2  # EPANET's warnings
# Its warnings about lost supply, pumps and pressures are reported element by element instead.
WARNINGS_BY_ELEMENT = (3, 4, 6)
_PUMP_CANNOT_LIFT, _PUMP_IS_OFF, _PUMP_PAST_CURVE = 0, 2, 5
_OF_NODES = (Node.HEAD, Node.OUTFLOW, Node.WANTED_DEMAND)
_OF_LINKS = (Link.FLOW, Link.HEADLOSS, Link.VELOCITY, Link.STATUS, Link.SETTING)
_MOST_CUT_OFFS_KEPT = 1000
# No real link gains or loses this much head. One that would is choked, and counts as shut.
_ABSURD_M = 2000.0

Solve = Callable[[int], int]  # given the time, it solves that instant and returns the warning


class Simulator(EditableProject):
    """A model that is opened once, and then changed and run any number of times.

    A run raises EpanetError if it does not reach its end. It is given up once it has taken
    `patience` instants for each hydraulic step, as it does where a tank or a control chatters.
    A junction that is cut off has the head of its ground, and so a pressure of zero. So has one
    beyond a choked valve. Pipes and pumps choke only where the run `is_reported`: a search steers
    by how far too small they are.
    """

    def __init__(self, inp_text: str, patience: float = inf, *, is_reported: bool = False) -> None:
        super().__init__(inp_text)
        self.patience = patience
        self.ground_m = self.nodes(Node.ELEVATION)[: len(self.junctions)]
        self._cut_offs: dict[bytes, Flags] = {}  # by which links are open
        self._may_choke = np.ones(len(self.link_ids), np.bool_)
        self._may_choke[[*self.pipes, *self.pumps]] = is_reported
        self._any_may_choke = bool(self._may_choke.any())
        self._has_wells = bool((self.nodes(Node.BASE_DEMAND) < 0).any())
        self._tariffs: dict[int, tuple[Floats, int]] = {}  # by the run's duration
        # A design's duty pumps, which the written file tells by their rules or their patterns.
        sped_up = self.ruled_links(FULL_SPEED_RULE)
        self.duty_pumps = [p for p in self.pumps.tolist() if p in sped_up or self._has_speeds(p)]
        standbys = self.ruled_links(STANDBY_RULE)
        self.standby_controls = self.controls_on(standbys) if standbys else []
        # These two are a load case's: a run of the present instant alone, and what it switches.
        self.paused_at_s: int | None = None
        self.before_instant: Callable[[int], None] | None = None
        self.brimming: list[int] = []  # the full tanks that a load case lets take water

    def _has_speeds(self, pump: int) -> bool:
        number = int(self.link(pump, Link.SPEED_PATTERN))
        return bool(number) and self.pattern_id(number).startswith(DESIGNED_SPEEDS)

    def reconnect(self, link: int, from_node: int, to_node: int) -> None:
        super().reconnect(link, from_node, to_node)
        self._cut_offs.clear()

    def instants(self, solve: Solve | None = None) -> Iterator[tuple[int, int]]:
        """The time and EPANET's warning of each instant, which stands solved until the next."""
        if self.paused_at_s is not None:
            yield self.paused_at_s, solve(self.paused_at_s) if solve else self.solve()
            return
        duration_s, now_s, before = self.time_s(Time.DURATION), 0, self.before_instant
        left = self.patience * (duration_s // self.time_s(Time.HYDRAULIC_STEP) + 2)
        self.restart()
        try:
            while True:
                if before:
                    before(now_s)
                yield now_s, solve(now_s) if solve else self.solve()
                if not (step_s := self.advance()):
                    break
                now_s, left = now_s + step_s, left - 1
                if left < 0:
                    raise EpanetError("a tank or a control opens and closes without end")
            if now_s < duration_s:
                raise EpanetError("the run halts as unbalanced")
        except EpanetError as error:
            error.time_s = now_s
            raise

    def run_until(self, time_s: int) -> int:
        """Runs from the start, leaves that instant solved, and returns the time reached."""
        for now_s, _ in self.instants():
            if now_s >= time_s:
                break
        return now_s

    def cut_off(self, is_open: Flags | None = None) -> Flags:
        """Which junctions no open link joins to a source or a tank; by default, at present.

        EPANET still serves them, at a pressure like -2,700,000 m.
        """
        if is_open is None:
            is_open = self.links(Link.STATUS) > 0
            if self._any_may_choke:
                is_open &= ~self._is_choked(self.links(Link.HEADLOSS))
        if (key := np.packbits(is_open).tobytes()) not in self._cut_offs:
            if len(self._cut_offs) > _MOST_CUT_OFFS_KEPT:
                self._cut_offs.clear()
            parts = _parts(self.link_ends()[is_open], len(self.node_ids))
            fixed = len(self.junctions)
            self._cut_offs[key] = ~np.isin(parts[:fixed], parts[fixed:])
        return self._cut_offs[key]

    def stranded_links(self, shut: Collection[int]) -> list[int]:
        """The links that no water reaches without these.

        EPANET may fail to solve a part that is cut off, unless they are shut too.
        """
        is_open = np.ones(len(self.link_ids), np.bool_)
        is_open[list(shut)] = False
        is_dry = np.isin(self.link_ends()[:, 0], np.flatnonzero(self.cut_off(is_open)))
        return list(np.flatnonzero(is_open & is_dry).tolist())

    def _is_choked(self, headloss_m: Floats) -> Flags:
        return (abs(headloss_m) > _ABSURD_M) & self._may_choke

    def heads_m(self) -> Floats:
        """The head at every node, at the instant that stands solved."""
        heads_m = self.nodes(Node.HEAD)
        at_junctions_m = heads_m[: len(self.ground_m)]
        if np.count_nonzero(at_junctions_m < self.ground_m) or (
            self._has_wells and np.count_nonzero(at_junctions_m > self.ground_m + _ABSURD_M)
        ):
            np.copyto(at_junctions_m, self.ground_m, where=self.cut_off())
        return heads_m

    def is_off_curve(self, pump: Index) -> bool:
        state = self.link(pump, Link.PUMP_STATE)
        if state != _PUMP_CANNOT_LIFT:
            return state == _PUMP_PAST_CURVE
        # With no demand, rounding alone makes the flow negative, and EPANET says "cannot lift".
        return not (self.link(pump, Link.STATUS) and abs(self.link(pump, Link.FLOW)) < NO_FLOW_M3S)

    def run(self, solve: Solve | None = None) -> HydraulicResults:
        """All that there is to know of a run."""
        return next(self.run_in_parts(inf, solve))

    def run_in_parts(
        self, most_rows: float, solve: Solve | None = None
    ) -> Iterator[HydraulicResults]:
        """The results of a run that is too long to hold, so many instants at a time."""
        rows: list[tuple[Any, ...]] = []
        warnings: dict[int, int] = {}
        pumps, tanks = self.pumps.tolist(), self.tanks.tolist()
        for now_s, code in self.instants(solve):
            if len(rows) >= most_rows:
                yield self._results(rows, now_s, warnings)
                rows, warnings = [], {}
            if code:
                warnings.setdefault(code, now_s)
            # A search runs thousands of days, so all that can wait for the whole arrays does.
            rows.append(
                (
                    now_s,
                    *map(self.nodes, _OF_NODES),
                    *map(self.links, _OF_LINKS),
                    self.some_nodes(tanks, Node.VOLUME),
                    self.some_links(pumps, Link.POWER_KW),
                    self.some_links(pumps, Link.PUMP_STATE),
                )
            )
        yield self._results(rows, now_s, warnings)

    def _results(
        self, rows: list[tuple[Any, ...]], end_s: int, warnings: dict[int, int]
    ) -> HydraulicResults:
        tanks, pipes, pumps, count = self.tanks, self.pipes, self.pumps, len(self.junctions)
        times_s, head_m, outflow, wanted, *of_links, volume_m3, power_kw, state = map(
            np.array, zip(*rows, strict=True)
        )
        flow, headloss_m, velocity, status, setting = of_links
        elevation_m, is_open = self.nodes(Node.ELEVATION), status > 0
        cut_off = np.zeros((len(rows), count), dtype=np.bool_)
        choked: dict[str, int] = {}
        is_suspect = (head_m < elevation_m) | (head_m > elevation_m + _ABSURD_M)
        for row in np.flatnonzero(is_suspect.any(axis=1)).tolist():
            is_choked = self._is_choked(headloss_m[row])
            cut_off[row] = self.cut_off(is_open[row] & ~is_choked)
            for link in np.flatnonzero(is_choked).tolist():
                first, second = (n < count and cut_off[row, n] for n in self.link_ends()[link])
                if first != second:  # not one that merely lies among those that are cut off
                    choked.setdefault(self.link_ids[link], int(times_s[row]))
            np.copyto(head_m[row, :count], elevation_m[:count], where=cut_off[row])
        depth_m = head_m - elevation_m
        suctions, outlets = self.link_ends()[pumps].T
        forward_m = (head_m.take(suctions, 1) - head_m.take(outlets, 1)).clip(0)
        if cut_off.any():  # the head of a junction that is cut off means nothing
            is_lost = np.pad(cut_off, ((0, 0), (0, len(elevation_m) - count)))
            forward_m *= ~(is_lost.take(suctions, 1) | is_lost.take(outlets, 1))
        is_still = abs(flow.take(pumps, 1)) < NO_FLOW_M3S
        cannot_lift = (state == _PUMP_CANNOT_LIFT) & ~(is_open.take(pumps, 1) & is_still)
        *range_m, can_overflow = (
            [self.node(tank, what) for tank in tanks]
            for what in (Node.MIN_LEVEL, Node.MAX_LEVEL, Node.CAN_OVERFLOW)
        )
        return HydraulicResults(
            *self._ids,
            reservoir_ids=[self.node_ids[each] for each in self.reservoirs],
            node_ids=self.node_ids,
            link_ids=self.link_ids,
            clock_start_s=self.time_s(Time.CLOCK_START),
            times_s=times_s,
            durations_s=np.diff(times_s, append=end_s),
            warnings=warnings,
            head_m=head_m,
            link_flow_m3s=flow,
            link_is_open=is_open,
            link_setting=setting,
            pressure_m=depth_m[:, :count],
            cut_off=cut_off,
            choked=choked,
            outflow_m3s=outflow[:, :count],
            has_demand=wanted[:, :count].max(axis=0) > 0,
            wanted_m3s=wanted[:, :count].clip(0).sum(axis=1),
            source_flow_m3s=-outflow.take(self.reservoirs, 1),
            tank_level_m=depth_m.take(tanks, 1),
            tank_range_m=np.array(range_m),
            tank_volume_m3=volume_m3,
            tank_inflow_m3s=outflow.take(tanks, 1),
            tank_can_overflow=np.array(can_overflow, np.bool_),
            flow_m3s=flow.take(pipes, 1),
            velocity_m_per_s=velocity.take(pipes, 1),
            headloss_m_per_km=headloss_m.take(pipes, 1) / (self.links(Link.LENGTH)[pipes] / 1000),
            pump_flow_m3s=flow.take(pumps, 1),
            pump_head_m=-headloss_m.take(pumps, 1),
            pump_forward_m=forward_m,
            pump_speed=setting.take(pumps, 1) * (flow.take(pumps, 1) > 0),
            pump_power_kw=power_kw,
            pump_off_curve=cannot_lift | (state == _PUMP_PAST_CURVE),  # as is_off_curve has it
            pump_is_stalled=is_still & (state != _PUMP_IS_OFF) & (setting.take(pumps, 1) > 0),
            price_per_kwh=prices_at(self, times_s),
            demand_charge_per_kw=self.option(Option.DEMAND_CHARGE),
        )

    @cached_property
    def _ids(self) -> tuple[list[str], list[str], list[str], list[str]]:
        """The ids of the junctions, tanks, pipes and pumps."""
        nodes, links = self.node_ids, self.link_ids
        return (
            nodes[: len(self.junctions)],
            [nodes[i] for i in self.tanks.tolist()],
            [links[i] for i in self.pipes.tolist()],
            [links[i] for i in self.pumps.tolist()],
        )

    def run_lean(
        self,
        lost_m: Floats | None = None,
        solve: Solve | None = None,
    ) -> HeadsAndFlows | None:
        """The heads and flows of a run, or None once a junction's head is below `lost_m`.

        It reads a quarter of what `run` does, and most designs that a search tries end early.
        """
        times_s: list[int] = []
        heads, flows, power, warnings = list[Floats](), [], [], []
        count, pumps = len(self.junctions), self.pumps.tolist()
        is_billed = self.time_s(Time.DURATION) >= DAY_S
        for now_s, code in self.instants(solve):
            heads_m = self.heads_m()
            if lost_m is not None and np.count_nonzero(heads_m[:count] < lost_m):
                return None
            if code:
                warnings.append((len(heads), code, [p for p in pumps if self.is_off_curve(p)]))
            if not heads:
                first_m3 = self.nodes(Node.VOLUME)[self.tanks]
            times_s.append(now_s)
            heads.append(heads_m)
            flows.append(self.links(Link.FLOW))
            if is_billed:
                power.append(self.some_links(pumps, Link.POWER_KW))
        return HeadsAndFlows(
            np.array(times_s),
            np.subtract([*times_s[1:], now_s], times_s),
            np.array(heads),
            np.array(flows),
            np.array(power),
            np.array([first_m3, self.nodes(Node.VOLUME)[self.tanks]]),
            warnings,
        )

    def bill(self, run: HeadsAndFlows) -> Bill:
        """The bill of a lean run of a day or more."""
        if (end_s := int(run.times_s[-1])) not in self._tariffs:
            step_s = int(np.gcd(self.time_s(Time.PATTERN_STEP), self.time_s(Time.PATTERN_START)))
            self._tariffs[end_s] = prices_at(self, np.arange(0, end_s + 1, step_s)), step_s
        (prices, step_s), charge_per_kw = self._tariffs[end_s], self.option(Option.DEMAND_CHARGE)
        return daily_bill(
            run.durations_s, run.power_kw, prices[run.times_s // step_s], charge_per_kw
        )


def _parts(ends: NDArray[np.intp], count: int) -> NDArray[np.intp]:
    """By node, the first that these links join it to. SciPy would take a worker long to import."""
    parts = np.arange(count)
    while len(ends := ends[ends[:, 0] != ends[:, 1]]):
        np.minimum.at(parts, ends.max(axis=1), ends.min(axis=1))
        while (parts != (further := parts[parts])).any():
            parts = further
        ends = parts[ends]
    return parts


@contextmanager
def refusing_unsolvable() -> Iterator[None]:
    """Turns EPANET's failure into a refusal of the input. A run that stops short is no result."""
    try:
        yield
    except EpanetError as error:
        time = hours_minutes(error.time_s)
        raise InputError([problem("unsolvable", time=time, detail=str(error))]) from error


def simulate(inp_text: str, patience: float = inf) -> HydraulicResults:
    """The whole run of the text of an .inp file. Raises InputError if there is none."""
    try:
        simulator = Simulator(inp_text, patience, is_reported=True)
    except EpanetError as error:
        raise InputError([problem("inp_refused", "the model", detail=str(error))]) from error
    with simulator, refusing_unsolvable():
        return simulator.run()
