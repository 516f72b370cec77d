"""Solves single instants, to learn what another mode or another level would do."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ...hydraulics.project import EpanetError, Flags, Floats, Node
from .brief import Brief
from .rig import Readings, Rig

_NUDGE_M = 0.05
_FULL_M = 1e-4
_UNSOLVED_FAULTS = 5.0
_STEEPEST = 1.5  # metres of pressure for a metre of level. More is a valve that changed its state


class Place(NamedTuple):
    """An instant of a run, without its mode."""

    time_s: int
    level_m: Floats
    others: Floats


class Slopes(NamedTuple):
    """For a cubic metre more in each tank, which is the last axis."""

    inflow_m3s: Floats
    power_kw: Floats
    gauged: Floats


class Probe:
    def __init__(self, brief: Brief) -> None:
        self._brief, self._rig = brief, Rig(brief, brief.bare_text)
        self._deepened_m, self._tops_m = brief.by_store("deepened_m"), brief.by_store("top_m")
        self._bottoms_m = brief.by_store("bottom_m")
        self._lowest_m = self._bottoms_m - self._deepened_m / 2
        self._highest_m, self._shuts = self._tops_m, np.ones(len(brief.stores), bool)
        self._is_pipe = np.isin(self._rig.others, self._rig.project.pipes)

    def close(self) -> None:
        self._rig.close()

    def reset(self, shuts: Flags) -> None:
        """What follows then depends on nothing that went before."""
        for node, store in zip(self._rig.tanks, self._brief.stores, strict=True):
            middle_m = (store.bottom_m + store.top_m) / 2
            self._rig.project.set_node(node, Node.LEVEL, store.deepened_m + middle_m)
        self._rig.let_shut(shuts)
        self._rig.project.restart()
        brims_m = self._brief.by_store("brim_m")
        self._shuts, self._highest_m = shuts, np.where(shuts, self._tops_m, brims_m)

    def is_full(self, level_m: Floats) -> Flags:
        return self._shuts & (level_m > self._tops_m - _FULL_M)

    def _set_level(self, store: int, level_m: float) -> None:
        node, project = self._rig.tanks[store], self._rig.project
        if level_m > self._highest_m[store] - _FULL_M:
            level_m = self._highest_m[store]  # the very number at which EPANET shuts it
        level_m = max(level_m, self._lowest_m[store] + 1e-9)
        project.set_node(node, Node.LEVEL, level_m + self._deepened_m[store])

    def _go_to(self, place: Place) -> None:
        project = self._rig.project
        project.jump_to(place.time_s)
        for store, level_m in enumerate(place.level_m.tolist()):
            self._set_level(store, level_m)
        states = place.others.reshape(2, -1).T.tolist()
        for link, is_pipe, (status, setting) in zip(
            self._rig.others, self._is_pipe, states, strict=True
        ):
            project.switch(
                link, setting if setting and not is_pipe else "OPEN" if status else "CLOSED"
            )

    def _set_mode(self, mode: Floats) -> None:
        rig = self._rig
        for switch, link, value in zip(self._brief.switches, rig.links, mode.tolist(), strict=True):
            rig.project.switch(link, switch.command(value))

    def _solved(self, mode: Floats) -> tuple[Any, ...]:
        """After a far jump EPANET can leave a pump stalled that would run. Once more, then."""
        instant = self._rig.solved()
        if self._rig.is_troubled(instant):
            self._set_mode(0 * mode)
            self._set_mode(mode)
            return self._rig.solved()
        return instant

    def modes(self, place: Place, modes: Floats) -> Readings | None:
        """A mode that EPANET cannot solve reads as another, with faults. None if it solves none."""
        instants: list[tuple[Any, ...] | None] = []
        self._go_to(place)
        for mode in modes:
            self._set_mode(mode)
            try:
                instants.append(self._solved(mode))
            except EpanetError:
                instants.append(None)
                self._rig.project.restart()
                self._go_to(place)
        if (solved := next(filter(None, instants), None)) is None:
            return None
        read = self._rig.readings([each or solved for each in instants])
        read.faults[[each is None for each in instants]] = _UNSOLVED_FAULTS
        return read

    def slopes(self, place: Place, mode: Floats) -> Slopes | None:
        place = place._replace(level_m=place.level_m.clip(self._bottoms_m, self._tops_m))
        self._go_to(place)
        self._set_mode(mode)
        # A tank that is shut stays so, and one that is nearly empty is not to become so.
        nudges_m = np.where(place.level_m - self._bottoms_m > 2 * _NUDGE_M, -_NUDGE_M, _NUDGE_M)
        is_free = ~self.is_full(place.level_m) & (place.level_m > self._lowest_m + _FULL_M)
        try:
            self._rig.project.solve()  # a second solve settles what the model's accuracy leaves
            instants = [self._solved(mode)]
            for store, level_m in enumerate(place.level_m.tolist()):
                if is_free[store]:  # each is added to the last, which halves the solves
                    self._set_level(store, level_m + nudges_m[store])
                instants.append(self._rig.solved() if is_free[store] else instants[-1])
        except EpanetError:
            self._rig.project.restart()
            return None
        read, nudges_m3 = self._rig.readings(instants), nudges_m * self._brief.areas_m2
        gauged = np.diff(read.gauged, axis=0).T.clip(-_STEEPEST * _NUDGE_M, _STEEPEST * _NUDGE_M)
        inflow, power = (np.diff(each, axis=0).T for each in (read.inflow_m3s, read.power_kw))
        return Slopes(inflow / nudges_m3, power / nudges_m3, gauged / nudges_m3)
