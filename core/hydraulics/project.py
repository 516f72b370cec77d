"""One EPANET 2.3 project, held in memory. Values are SI, and indexes count from zero."""

from __future__ import annotations

import ctypes
import os
from collections.abc import Callable, Iterable, Iterator
from enum import Enum
from functools import partial
from typing import Any, Self

import epanet
import numpy as np
from numpy.typing import NDArray

from ..scratch import scratch_file
from ..spec.c_locale import epanet_locale
from ..spec.display import M_PER_FT
from .tank_guard import TankShape, set_tank

Floats = NDArray[np.floating[Any]]
Seconds = NDArray[np.int64]
Flags = NDArray[np.bool_]
Index = int | np.integer[Any]
Points = tuple[tuple[float, float], ...]

KW_PER_HP = 0.7457
# EPANET's own flow units for one ft³/s, in the order of its codes. The first five are US units.
_FLOW_UNITS_PER_CFS = (1, 448.831, 0.64632, 0.5382, 1.9837, 28.317, 1699, 2.4466, 101.94, 2446.6)
_M3S_PER_CFS = 0.028317
_TIMER = 2
_STATUS_SETTINGS = {"OPEN": 1e10, "CLOSED": -1e10}  # how EPANET's controls tell a status
_STEADY_PATTERN = "standpipe_extra_demand"
# What EPANET's energy report takes for lifting 1 m³/s by 1 m.
KW_PER_M3S_M = KW_PER_HP / 8.814 / M_PER_FT / _M3S_PER_CFS

# epanet-plus 0.3.1 never frees the arrays that its NumPy getters return, which is gigabytes in a
# search. Its library exports EPANET's C functions, and those fill an array that we own.
_LIBRARY = ctypes.CDLL(epanet.__file__)
_GET_NODES, _GET_LINKS = _LIBRARY.EN_getnodevalues, _LIBRARY.EN_getlinkvalues
_GET_NODES.argtypes = _GET_LINKS.argtypes = [ctypes.c_void_p, ctypes.c_int, ctypes.c_void_p]
_RUN = _LIBRARY.EN_runH  # its wrapper keeps Python's other threads waiting
_RUN.argtypes = [ctypes.c_void_p, ctypes.c_void_p]
_CARRY = _LIBRARY.EN_nextQ  # likewise
_CARRY.argtypes = _RUN.argtypes
_STATISTIC = _LIBRARY.EN_getstatistic  # its wrapper takes an argument too many
_STATISTIC.argtypes = [ctypes.c_void_p, ctypes.c_int, ctypes.c_void_p]
_SET_PREMISE = _LIBRARY.EN_setpremisevalue  # its wrapper takes an argument too few
_SET_PREMISE.argtypes = [ctypes.c_void_p, ctypes.c_int, ctypes.c_int, ctypes.c_double]
# Their wrappers cut a setting down to a whole number, so that a speed of 0.93 reads as 0.
_GET_THEN, _GET_ELSE = _LIBRARY.EN_getthenaction, _LIBRARY.EN_getelseaction
_GET_THEN.argtypes = _GET_ELSE.argtypes = [
    ctypes.c_void_p,
    *[ctypes.c_int] * 2,
    *[ctypes.c_void_p] * 3,
]


class Node(Enum):
    """Properties of a node, as EPANET's code and the kind of unit."""

    ELEVATION = 0, "length"
    BASE_DEMAND = 1, "flow"
    EMITTER = 3, ""
    LEVEL = 8, "length"  # of a reservoir, its head
    OUTFLOW = 9, "flow"
    HEAD = 10, "length"
    QUALITY = 12, ""
    DIAMETER = 17, "length"
    MIN_VOLUME = 18, ""
    MIN_LEVEL = 20, "length"
    MAX_LEVEL = 21, "length"
    VOLUME = 24, "volume"
    CAN_OVERFLOW = 26, ""
    DEMAND_DEFICIT = 27, "flow"
    EMITTER_FLOW = 29, "flow"
    WANTED_DEMAND = 32, "flow"


_OF_SHAPE = Node.ELEVATION, Node.LEVEL, Node.MIN_LEVEL, Node.MAX_LEVEL, Node.DIAMETER


class Link(Enum):
    """Properties of a link, as EPANET's code and the kind of unit."""

    DIAMETER = 0, "diameter"
    LENGTH = 1, "length"
    ROUGHNESS = 2, "roughness"
    MINOR_LOSS = 3, ""
    STATUS_AT_START = 4, ""
    SETTING_AT_START = 5, ""
    FLOW = 8, "flow"
    VELOCITY = 9, "length"
    HEADLOSS = 10, "length"
    STATUS = 11, ""
    SETTING = 12, ""
    FLOW_SETTING = 12, "flow"  # of a flow control valve
    POWER_KW = 13, ""
    SPEED_PATTERN = 15, ""
    PUMP_STATE = 16, ""
    RATED_POWER = 18, ""
    HEAD_CURVE = 19, ""
    EFFICIENCY_CURVE = 20, ""
    PRICE = 21, ""
    PRICE_PATTERN = 22, ""


class Time(Enum):
    """EPANET's codes for its times."""

    DURATION = 0
    HYDRAULIC_STEP = 1
    QUALITY_STEP = 2
    PATTERN_STEP = 3
    PATTERN_START = 4
    REPORT_STEP = 5
    CLOCK_START = 10
    NOW = 11


class Option(Enum):
    """EPANET's codes for its options."""

    TRIALS = 0
    DEMAND_MULTIPLIER = 4
    HEAD_ERROR = 5  # in the file's unit of length
    FLOW_CHANGE = 6  # in the file's unit of flow
    HEADLOSS_FORMULA = 7
    PRICE = 9
    PRICE_PATTERN = 10
    DEMAND_CHARGE = 11
    SPECIFIC_GRAVITY = 12
    EXTRA_TRIALS = 14  # negative: a run halts where it is unbalanced
    DEMAND_PATTERN = 23
    EMITTER_BACKFLOW = 24
    PRESSURE_UNITS = 25


class EpanetError(RuntimeError):
    """EPANET refused a call, or could not solve the network."""

    time_s = 0  # how far into a run it had come


def describe(code: int) -> str:
    return str(epanet.EN_geterror(code)[1]).partition(": ")[2].rstrip(". ")


class Project:
    """A model that is opened once, then changed and solved any number of times in memory."""

    def __init__(self, inp_text: str) -> None:
        with epanet_locale():
            self._handle = epanet.EN_createproject()[1]
        try:
            with scratch_file("network.inp", inp_text.encode()) as path, epanet_locale():
                self._call(epanet.EN_open, str(path), os.devnull, "")
            self._read_layout()
            self._call(epanet.EN_setstatusreport, 0)
            self._call(epanet.EN_setreport, "MESSAGES NO")
            self._guard()
            self._call(epanet.EN_openH)
        except EpanetError:
            self.close()
            raise

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        if self._handle:
            epanet.EN_closeH(self._handle)
            epanet.EN_close(self._handle)
            epanet.EN_deleteproject(self._handle)
            self._handle = 0

    def _call(self, function: Callable[..., Any], *arguments: Any) -> Any:
        code, *values = function(self._handle, *arguments)
        if code > 100:
            raise EpanetError(describe(code))
        return values[0] if values else None

    def _read_layout(self) -> None:
        nodes = range(1, self._call(epanet.EN_getcount, 0) + 1)
        links = range(1, self._call(epanet.EN_getcount, 2) + 1)
        self.node_ids: list[str] = [self._call(epanet.EN_getnodeid, i) for i in nodes]
        self.link_ids: list[str] = [self._call(epanet.EN_getlinkid, i) for i in links]
        self.node_index = {name: i for i, name in enumerate(self.node_ids)}
        self.link_index = {name: i for i, name in enumerate(self.link_ids)}
        node_types = np.array([self._call(epanet.EN_getnodetype, i) for i in nodes])
        link_types = np.array([self._call(epanet.EN_getlinktype, i) for i in links])
        self.junctions = np.flatnonzero(node_types == 0)
        self.reservoirs = np.flatnonzero(node_types == 1)
        self.tanks = np.flatnonzero(node_types == 2)
        self._tanks = frozenset(self.tanks.tolist())
        self.pipes = np.flatnonzero(link_types <= 1)
        self.pumps = np.flatnonzero(link_types == 2)
        self.reducing_valves = np.flatnonzero(link_types == 3)

        units = self._call(epanet.EN_getflowunits)
        self._is_us = units < 5
        length = M_PER_FT if self._is_us else 1.0
        is_cms = units == len(_FLOW_UNITS_PER_CFS)
        is_darcy_weisbach = self.option(Option.HEADLOSS_FORMULA) == 1
        self._si_per_unit = {
            "": 1.0,
            "flow": 1.0 if is_cms else _M3S_PER_CFS / _FLOW_UNITS_PER_CFS[units],
            "length": length,
            "volume": length**3,
            "diameter": 0.0254 if self._is_us else 0.001,
            "roughness": length / 1000 if is_darcy_weisbach else 1.0,
        }
        self._ends: NDArray[np.intp] | None = None
        self._timers = list[int]()  # the numbers of the controls that were added
        self._spare_demands: dict[int, int] = {}
        self._nodes, self._links = np.empty(len(nodes)), np.empty(len(links))
        self._nodes_at, self._links_at = self._nodes.ctypes.data, self._links.ctypes.data
        self._clock = ctypes.c_long()
        self._clock_at = ctypes.addressof(self._clock)

    def _guard(self) -> None:
        """Closes the traps by which EPANET would give water or head that is not there."""
        self._may_draw_in = self.option(Option.EMITTER_BACKFLOW) and self.nodes(Node.EMITTER).any()
        for tank in self._tanks:
            self._set_tank(tank, self.shape(tank), self.node(tank, Node.MIN_VOLUME))
        # These versions turn kW into horsepower on reading, and again on opening the solver.
        if not self._is_us and epanet.EN_getversion()[1] in (20305, 20306):
            for pump in self.pumps:
                if horsepower := self.link(pump, Link.RATED_POWER):
                    self.set_link(pump, Link.RATED_POWER, horsepower * KW_PER_HP)

    def nodes(self, what: Node) -> Floats:
        code, unit = what._value_
        _GET_NODES(self._handle, code, self._nodes_at)
        return self._nodes * self._si_per_unit[unit]

    def links(self, what: Link) -> Floats:
        code, unit = what._value_
        _GET_LINKS(self._handle, code, self._links_at)
        return self._links * self._si_per_unit[unit]

    def node(self, index: Index, what: Node) -> float:
        code, unit = what._value_
        value = self._call(epanet.EN_getnodevalue, int(index) + 1, code)
        return float(value * self._si_per_unit[unit])

    def link(self, index: Index, what: Link) -> float:
        code, unit = what._value_
        value = self._call(epanet.EN_getlinkvalue, int(index) + 1, code)
        return float(value * self._si_per_unit[unit])

    def some_links(self, indexes: Iterable[int], what: Link) -> list[float]:
        """The values of these links, sooner than by `links` where they are few."""
        (code, unit), get = what._value_, epanet.EN_getlinkvalue
        size = self._si_per_unit[unit]
        return [get(self._handle, index + 1, code)[1] * size for index in indexes]

    def some_nodes(self, indexes: Iterable[int], what: Node) -> list[float]:
        """The same for nodes."""
        (code, unit), get = what._value_, epanet.EN_getnodevalue
        size = self._si_per_unit[unit]
        return [get(self._handle, index + 1, code)[1] * size for index in indexes]

    def set_node(self, index: Index, what: Node, value: float) -> None:
        """Sets a property of a node. A tank's level is both its present one and its first."""
        code, unit = what._value_
        arguments = int(index) + 1, code, value / self._si_per_unit[unit]
        if index not in self._tanks or what not in _OF_SHAPE:
            self._call(epanet.EN_setnodevalue, *arguments)
        # EPANET refuses a level that rounding puts past the tank's top or bottom.
        elif what is not Node.LEVEL or epanet.EN_setnodevalue(self._handle, *arguments)[0]:
            shape = TankShape(*(value if p is what else self.node(index, p) for p in _OF_SHAPE))
            self._set_tank(index, shape, self.node(index, Node.MIN_VOLUME))

    def shape(self, tank: Index) -> TankShape:
        return TankShape(*(self.node(tank, each) for each in _OF_SHAPE))

    def set_shape(self, tank: Index, shape: TankShape) -> None:
        """Reshapes a tank, which starts within its levels. One with a volume curve keeps it."""
        start_m = min(max(shape.start_m, shape.least_m), shape.most_m)
        self._set_tank(tank, shape._replace(start_m=start_m), 0.0)

    def _set_tank(self, tank: Index, shape: TankShape, least: float) -> None:
        if code := set_tank(self._handle, int(tank) + 1, shape, self._si_per_unit["length"], least):
            raise EpanetError(describe(code))

    def set_link(self, index: Index, what: Link, value: float) -> None:
        code, unit = what._value_
        self._call(epanet.EN_setlinkvalue, int(index) + 1, code, value / self._si_per_unit[unit])

    def link_ends(self) -> NDArray[np.intp]:
        """The first and second node of each link."""
        if self._ends is None:
            links = range(1, len(self.link_ids) + 1)
            numbers = [epanet.EN_getlinknodes(self._handle, i)[1:] for i in links]
            self._ends = np.array(numbers, dtype=np.intp) - 1
        return self._ends

    def reconnect(self, link: int, from_node: int, to_node: int) -> None:
        self._call(epanet.EN_closeH)
        self._call(epanet.EN_setlinknodes, int(link) + 1, int(from_node) + 1, int(to_node) + 1)
        self._call(epanet.EN_openH)
        self.link_ends()[link] = from_node, to_node

    def set_extra_demand(self, junction: int, flow_m3s: float) -> None:
        """Draws this on top of its demand, whatever the hour and the demand multiplier."""
        if not self._spare_demands:
            self._call(epanet.EN_addpattern, _STEADY_PATTERN)
        if junction not in self._spare_demands:
            self._call(epanet.EN_adddemand, junction + 1, 0.0, _STEADY_PATTERN, "")
            self._spare_demands[junction] = self._call(epanet.EN_getnumdemands, junction + 1)
        base = flow_m3s / self._si_per_unit["flow"] / self.option(Option.DEMAND_MULTIPLIER)
        self._call(epanet.EN_setbasedemand, junction + 1, self._spare_demands[junction], base)

    def set_speed(self, pump: int, time_s: int, speed: float) -> float:
        """Sets the period of its speed pattern that holds at this time, and returns the old.

        With no pattern, the time must be the present one.
        """
        if not (number := int(self.link(pump, Link.SPEED_PATTERN))):
            before = self.link(pump, Link.SETTING)
            self.set_link(pump, Link.SETTING, speed)
            return before
        period = (time_s + self.time_s(Time.PATTERN_START)) // self.time_s(Time.PATTERN_STEP)
        period = period % self._call(epanet.EN_getpatternlen, number) + 1
        before = float(self._call(epanet.EN_getpatternvalue, number, period))
        self._call(epanet.EN_setpatternvalue, number, period, speed)
        return before

    def set_speeds(self, pump: int, speeds: Floats) -> None:
        """Sets its whole speed pattern, for each pattern step from the start of the run."""
        first = self.time_s(Time.PATTERN_START) // self.time_s(Time.PATTERN_STEP)
        values, number = np.roll(speeds, first).tolist(), int(self.link(pump, Link.SPEED_PATTERN))
        self._call(epanet.EN_setpattern, number, values, len(values))

    def set_pump_curves(self, pumps: Iterable[tuple[int, Points, Points]]) -> None:
        """Sets each pump's own curves of head and, unless that is empty, of efficiency."""
        self._call(epanet.EN_closeH)  # it fits the curves when it opens
        for pump, heads_m, percents in pumps:
            for what, points, unit in (
                (Link.HEAD_CURVE, heads_m, "length"),
                (Link.EFFICIENCY_CURVE, percents, ""),
            ):
                if points:
                    x, y = (
                        np.array(points) / [self._si_per_unit["flow"], self._si_per_unit[unit]]
                    ).T.tolist()
                    self._call(epanet.EN_setcurve, int(self.link(pump, what)), x, y, len(x))
        self._call(epanet.EN_openH)

    def switch(self, link: int, value: float | str) -> None:
        """Sets a link for the present instant: OPEN, CLOSED, or a setting in the text's units."""
        if isinstance(value, str):
            self.set_link(link, Link.STATUS, float(value == "OPEN"))
        else:
            self.set_link(link, Link.SETTING, value)

    def set_timers(self, timers: Iterable[tuple[int, int, float | str]]) -> None:
        """Replaces the last timers. Each is a time, a link, and a value as `switch` takes it."""
        for number in reversed(self._timers):
            self._call(epanet.EN_deletecontrol, number)
        self._timers.clear()
        for time_s, link, value in timers:
            self._add_control(_TIMER, link, value, 0, float(time_s))

    def _add_control(self, kind: int, link: int, value: float | str, node: int, at: float) -> None:
        setting = _STATUS_SETTINGS[value] if isinstance(value, str) else value
        self._timers.append(self._call(epanet.EN_addcontrol, kind, link + 1, setting, node, at))

    def set_rule_level(self, rule: int, premise: int, level_m: float) -> None:
        level = level_m / self._si_per_unit["length"]
        if code := _SET_PREMISE(self._handle, rule + 1, premise + 1, level):
            raise EpanetError(describe(code))

    def _actions(self, rule: int) -> Iterator[tuple[Callable[..., Any], int, int, float]]:
        """Each action of the rule of that number: what sets it, its link, status and setting."""
        thens, elses = epanet.EN_getrule(self._handle, rule)[2:4]
        link, status, setting = ctypes.c_int(), ctypes.c_int(), ctypes.c_double()
        outputs = ctypes.byref(link), ctypes.byref(status), ctypes.byref(setting)
        for count, get, put in (
            (thens, _GET_THEN, epanet.EN_setthenaction),
            (elses, _GET_ELSE, epanet.EN_setelseaction),
        ):
            for place in range(1, count + 1):
                if code := get(self._handle, rule, place, *outputs):
                    raise EpanetError(describe(code))
                yield partial(self._call, put, rule, place), link.value, status.value, setting.value

    def is_about_to_empty(self) -> bool:
        """Whether a tank has under a second of water left, at the instant that stands solved."""
        tanks = self.tanks.tolist()
        least_m3 = np.multiply(self.some_nodes(tanks, Node.MIN_VOLUME), self._si_per_unit["volume"])
        left_m3 = self.some_nodes(tanks, Node.VOLUME) - least_m3
        return bool(((left_m3 > 0) & (left_m3 + self.some_nodes(tanks, Node.OUTFLOW) < 0)).any())

    def time_s(self, what: Time) -> int:
        return int(self._call(epanet.EN_gettimeparam, what.value))

    def set_time(self, what: Time, time_s: int) -> None:
        self._call(epanet.EN_settimeparam, what.value, time_s)

    def option(self, what: Option) -> float:
        return float(self._call(epanet.EN_getoption, what.value))

    def set_option(self, what: Option, value: float) -> None:
        self._call(epanet.EN_setoption, what.value, value)

    def pattern_id(self, number: int) -> str:
        return str(self._call(epanet.EN_getpatternid, number))

    def pattern(self, number: int) -> Floats:
        """The multipliers of EPANET's pattern `number`, where 0 is no pattern."""
        if number == 0:
            return np.ones(1)
        steps = range(1, self._call(epanet.EN_getpatternlen, number) + 1)
        return np.array([self._call(epanet.EN_getpatternvalue, number, step) for step in steps])

    def restart(self) -> None:
        """Go back to time zero and forget the last flows, so that no result depends on the last."""
        self._call(epanet.EN_initH, 10)

    def jump_to(self, time_s: int) -> None:
        """Take the demands of another time. Right only where there is no tank and no control."""
        epanet.EN_settimeparam(self._handle, 11, time_s)

    def solve(self) -> int:
        """Solve the present instant, and return EPANET's warning code or zero."""
        code = _RUN(self._handle, self._clock_at)
        if self._may_draw_in and code < 100 and self.nodes(Node.EMITTER_FLOW).min() < 0:
            # At negative pressure an emitter is a source. EPANET's own bar to that makes some
            # sound networks halt as unbalanced, so it is up only while it is needed.
            self.set_option(Option.EMITTER_BACKFLOW, 0)
            code = _RUN(self._handle, self._clock_at)
            self.set_option(Option.EMITTER_BACKFLOW, 1)
        if code > 100:
            raise EpanetError(describe(code))
        return int(code)

    def trials(self) -> int:
        """How many the last solve took."""
        _STATISTIC(self._handle, 0, ctypes.byref(count := ctypes.c_double()))
        return int(count.value)

    def carry(self) -> None:
        """Carries the water along for the step that was just taken."""
        if (code := _CARRY(self._handle, self._clock_at)) > 100:
            raise EpanetError(describe(code))

    def advance(self) -> int:
        """Step to the next event, and return the seconds that passed: zero at the end."""
        return int(self._call(epanet.EN_nextH))
