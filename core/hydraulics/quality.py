"""The age of the water, by EPANET's own transport, on a day that repeats."""

from __future__ import annotations

import epanet
import numpy as np
from numpy.typing import NDArray

from ..spec.problems import InputError, problem
from ..spec.text import hours_minutes
from ..spec.units import DAY_S
from .project import EpanetError, Floats, Link, Node, Project, Time

MOST_DAYS = 45
# The age has settled once no customer's has risen by this share, for this many days on end.
_SETTLED_SHARE, _SETTLED_DAYS = 0.002, 3
# Parcels of water that differ by less are mixed. Any finer, and slow pipes hold millions of them.
_STEP_S, _TOLERANCE_H = 900, 0.5
# EPANET's codes
_AGE, _TOLERANCE, _QUALITY_STEP, _QUALITY_NOW, _CONTROL_COUNT = 2, 2, 2, 12, 5
_INITIAL_QUALITY, _QUALITY, _MIN_LEVEL, _MAX_LEVEL = 4, 12, 20, 21
_LEVEL_CONTROLS = (0, 1)


def oldest_water_h(inp_text: str) -> Floats:
    """For each junction, in EPANET's order. Where no water moves, it is as old as the run."""
    with _Ageing(inp_text) as project:
        oldest_h, calm_days = np.zeros(len(project.junctions)), 0
        for _ in range(MOST_DAYS):
            day_h, has_demand = project.run_day()
            has_risen = (day_h > oldest_h * (1 + _SETTLED_SHARE) + 0.01) & has_demand
            oldest_h = np.maximum(oldest_h, day_h)
            calm_days = 0 if has_risen.any() else calm_days + 1
            if calm_days == _SETTLED_DAYS:
                break
        return oldest_h


class _Ageing(Project):
    """Each day starts the clock again, so patterns and timers repeat whatever their length.

    The water stays where it is: in the pipes, and at its level in the tanks. Hydraulics and
    transport step together, so EPANET needs no scratch file.
    """

    def __init__(self, inp_text: str) -> None:
        super().__init__(inp_text)
        self._call(epanet.EN_setqualtype, _AGE, "", "", "")
        self._call(epanet.EN_setoption, _TOLERANCE, _TOLERANCE_H)
        self._call(epanet.EN_settimeparam, Time.DURATION.value, DAY_S)
        self._call(epanet.EN_settimeparam, _QUALITY_STEP, _STEP_S)
        for number in range(1, len(self.node_ids) + 1):
            self._call(epanet.EN_setnodevalue, number, _INITIAL_QUALITY, 0.0)
        numbers = range(1, self._call(epanet.EN_getcount, _CONTROL_COUNT) + 1)
        controls = (epanet.EN_getcontrol(self._handle, number)[1:3] for number in numbers)
        switched = {link - 1 for kind, link in controls if kind in _LEVEL_CONTROLS}
        self._on_levels = sorted(switched.intersection(self.pumps.tolist()))
        self._elapsed_s = 0
        self.restart()
        self._call(epanet.EN_openQ)
        self._call(epanet.EN_initQ, 0)

    def close(self) -> None:
        if self._handle:
            epanet.EN_closeQ(self._handle)
        super().close()

    def run_day(self) -> tuple[Floats, NDArray[np.bool_]]:
        """The greatest age at each junction, and whether it draws water."""
        ages_h, demands, step_s = [], [], 1
        while step_s:
            try:
                self.solve()
                self._call(epanet.EN_runQ)
            except EpanetError as error:
                time = hours_minutes(self._elapsed_s)
                raise InputError([problem("unsolvable", time=time, detail=str(error))]) from error
            ages_h.append(self._call(epanet.EN_getnodevalues, _QUALITY))
            demands.append(self.nodes(Node.OUTFLOW))
            step_s = self.advance()
            self._call(epanet.EN_nextQ)
            self._elapsed_s += step_s
        self._turn_back_the_clock()
        return np.max(ages_h, axis=0)[self.junctions], np.max(demands, axis=0)[self.junctions] > 0

    def _turn_back_the_clock(self) -> None:
        speeds = (self.links(Link.SETTING) * self.links(Link.STATUS).clip(0, 1))[self._on_levels]
        for tank in self.tanks.tolist():
            head, floor, least, most = (
                self._call(epanet.EN_getnodevalue, tank + 1, code)
                for code in (Node.HEAD.value[0], Node.ELEVATION.value[0], _MIN_LEVEL, _MAX_LEVEL)
            )
            if most - least > 1e-6:  # EPANET refuses a level that rounding puts past a bound
                level = min(max(head - floor, least + 1e-9), most - 1e-9)
                self._call(epanet.EN_setnodevalue, tank + 1, Node.LEVEL.value[0], level)
        self.restart()
        self._call(epanet.EN_settimeparam, _QUALITY_NOW, 0)
        # Between its two levels, a pump goes on doing what it did.
        for pump, speed in zip(self._on_levels, speeds, strict=True):
            self.set_link(pump, Link.SETTING, speed)
