"""The changes that a search or a load case makes to an open project."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

import epanet
import numpy as np
from numpy.typing import NDArray

from ..scratch import scratch_file
from ..spec.c_locale import epanet_locale
from ..spec.display import M_PER_PSI
from .project import Floats, Link, Node, Option, Project, Time

# EPANET's codes
_CONTROLS, _RULES, _BELOW, _ABOVE, _PRESSURE_DRIVEN = 5, 6, 0, 1, 1
_LEAST_REQUIRED_M = 0.2


class TankShape(NamedTuple):
    """The levels and the width of a tank. Its levels are from its floor."""

    floor_m: float
    start_m: float
    least_m: float
    most_m: float
    diameter_m: float


class EditableProject(Project):
    """A project whose tanks, controls and demands can be changed between runs."""

    def __init__(self, inp_text: str) -> None:
        super().__init__(inp_text)
        self._own_controls = range(1, self._call(epanet.EN_getcount, _CONTROLS) + 1)
        self._own_model = epanet.EN_getdemandmodel(self._handle)[1:]
        self._speed_patterns: list[float] = []

    def shape(self, tank: int) -> TankShape:
        parts = Node.ELEVATION, Node.LEVEL, Node.MIN_LEVEL, Node.MAX_LEVEL, Node.DIAMETER
        return TankShape(*(self.node(tank, each) for each in parts))

    def set_shape(self, tank: int, shape: TankShape) -> None:
        """A tank with a volume curve keeps it, and goes no lower than the curve does."""
        unit, name = self._si_per_unit["length"], ""
        floor, start, least, most, diameter = (each / unit for each in shape)
        if curve := int(self.node(tank, Node.VOLUME_CURVE)):
            name = self._call(epanet.EN_getcurveid, curve)
            lowest, highest = (
                epanet.EN_getcurvevalue(self._handle, curve, point)[1]
                for point in (1, self._call(epanet.EN_getcurvelen, curve))
            )
            least, most = max(least, lowest), min(most, highest)
        start = min(max(start, least), most)
        values = floor, start, least, most, diameter, 0.0, name
        self._call(epanet.EN_settankdata, int(tank) + 1, *values)

    def add_triggers(self, triggers: Iterable[tuple[int, int, bool, float, float | str]]) -> None:
        """Each is a link, a tank, whether above the level, the level, and a value for the link.

        They go with the timers, and the next of those replace them.
        """
        unit = self._si_per_unit["length"]
        for link, tank, is_above, level_m, value in triggers:
            kind = _ABOVE if is_above else _BELOW
            self._add_control(kind, link, value, tank + 1, level_m / unit)

    def hold_pumps(self, *, is_held: bool) -> None:
        """While they are held, no pump obeys its own controls, rules or pattern."""
        if is_held == bool(self._speed_patterns) or not len(self.pumps):
            return
        controls, rules = self._of_pumps
        for number in controls:
            self._call(epanet.EN_setcontrolenabled, number, int(not is_held))
        for number in rules:
            self._call(epanet.EN_setruleenabled, number, int(not is_held))
        own, pumps = self._speed_patterns, self.pumps.tolist()
        self._speed_patterns = self.some_links(pumps, Link.SPEED_PATTERN) if is_held else []
        for pump, pattern in zip(pumps, own or [0] * len(pumps), strict=True):
            self.set_link(pump, Link.SPEED_PATTERN, pattern)

    @cached_property
    def _of_pumps(self) -> tuple[list[int], list[int]]:
        """The numbers of the enabled controls, and of the rules, that act on one."""
        handle, pumps = self._handle, set((self.pumps + 1).tolist())

        def acted_on(rule: int) -> set[int]:
            counts = epanet.EN_getrule(handle, rule)[2:4]
            getters = zip((epanet.EN_getthenaction, epanet.EN_getelseaction), counts, strict=True)
            return {get(handle, rule, n + 1)[1] for get, count in getters for n in range(count)}

        controls = [n for n in self._own_controls if epanet.EN_getcontrol(handle, n)[2] in pumps]
        rules = range(1, self._call(epanet.EN_getcount, _RULES) + 1)
        return (
            [n for n in controls if self._call(epanet.EN_getcontrolenabled, n)],
            [n for n in rules if acted_on(n) & pumps and self._call(epanet.EN_getruleenabled, n)],
        )

    @cached_property
    def _demands(self) -> list[tuple[int, int, float, int]]:
        """Each has the numbers of its junction and of itself, its base, and its pattern."""
        usual = int(self.option(Option.DEMAND_PATTERN))
        return [
            (
                node,
                number,
                self._call(epanet.EN_getbasedemand, node, number),
                self._call(epanet.EN_getdemandpattern, node, number) or usual,
            )
            for node in (self.junctions + 1).tolist()
            for number in range(1, self._call(epanet.EN_getnumdemands, node) + 1)
        ]

    def scale_demands(self, factors: Floats) -> None:
        """By junction, from what they were at first. A well keeps its flow."""
        by_node = [0.0, *factors.tolist()]
        for node, number, base, _ in self._demands:
            if base > 0:
                epanet.EN_setbasedemand(self._handle, node, number, base * by_node[node])

    def steady_demands(self, times_s: NDArray[np.int64]) -> None:
        """Each stays for good at its mean over these times."""
        periods = (times_s + self.time_s(Time.PATTERN_START)) // self.time_s(Time.PATTERN_STEP)
        for number in {pattern for *_, pattern in self._demands} - {0}:
            mean = float(self.pattern(number).take(periods, mode="wrap").mean())
            self._call(epanet.EN_setpattern, number, [mean], 1)

    def drive_by_pressure(self, required_m: float | None) -> None:
        """Below this, a junction gets less than it wants. None, or a model that says so itself,
        leaves it as the model has it."""
        model = self._own_model
        if required_m is not None and model[0] != _PRESSURE_DRIVEN:
            required = max(required_m, _LEAST_REQUIRED_M) / (M_PER_PSI if self._is_us else 1)
            model = _PRESSURE_DRIVEN, 0.0, required, 0.5
        self._call(epanet.EN_setdemandmodel, *model)

    def text(self) -> str:
        """As it stands, to four decimals."""
        with scratch_file("network.inp") as path, epanet_locale():
            self._call(epanet.EN_saveinpfile, str(path))
            return path.read_text("utf-8")
