"""Solves single instants, to learn what another mode or another level would do."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ...hydraulics.project import EpanetError, Flags, Floats, Node
from .problem import ScheduleProblem
from .simulator import InstantReadings, ScheduleSimulator, TimetableRun

_NUDGE_M = 0.05
_FULL_M = 1e-4
_PAST_M = 1e-7  # a level so far past the top is taken as the very top, where EPANET shuts a tank
_UNSOLVED_FAULTS = 5.0
_STEEPEST = 1.5  # metres of pressure for a metre of level. More is a valve that changed its state


class NetworkState(NamedTuple):
    """An instant of a run, without its mode."""

    time_s: int
    level_m: Floats
    others: Floats


def state_at(run: TimetableRun, row: int) -> NetworkState:
    """The state of that instant of a run."""
    return NetworkState(int(run.times_s[row]), run.read.level_m[row], run.read.others[row])


class LevelSlopes(NamedTuple):
    """What a cubic metre more in each tank changes. The tanks are the last axis."""

    inflow_m3s: Floats
    power_kw: Floats
    gauged: Floats


class InstantProbe:
    """A model with no controls, in which any mode can be solved at any instant."""

    def __init__(self, problem: ScheduleProblem) -> None:
        self._problem, self._simulator = problem, ScheduleSimulator(problem, problem.bare_text)
        self._deepened_m, self._tops_m = problem.by_tank("deepened_m"), problem.by_tank("top_m")
        self._bottoms_m = problem.by_tank("bottom_m")
        self._lowest_m = self._bottoms_m - self._deepened_m / 2
        self._highest_m, self._shuts = self._tops_m, np.ones(len(problem.tanks), bool)
        self._is_pipe = np.isin(self._simulator.others, self._simulator.epanet.pipes)

    def close(self) -> None:
        self._simulator.close()

    def reset(self, shuts: Flags) -> None:
        """Starts afresh with these tanks able to shut, so that nothing earlier matters."""
        self._simulator.let_shut(shuts)
        self._simulator.epanet.restart()
        brims_m = self._problem.by_tank("brim_m")
        self._shuts, self._highest_m = shuts, np.where(shuts, self._tops_m, brims_m)

    def is_full(self, level_m: Floats) -> Flags:
        return self._shuts & (level_m > self._tops_m - _FULL_M)

    def _set_level(self, tank: int, level_m: float) -> None:
        node, epanet = self._simulator.tank_nodes[tank], self._simulator.epanet
        if level_m > self._highest_m[tank] - _FULL_M:
            level_m = self._highest_m[tank] + _PAST_M
        level_m = max(level_m, self._lowest_m[tank] + 1e-9)
        epanet.set_node(node, Node.LEVEL, level_m + self._deepened_m[tank])

    def _go_to(self, state: NetworkState) -> None:
        epanet = self._simulator.epanet
        epanet.jump_to(state.time_s)
        for tank, level_m in enumerate(state.level_m.tolist()):
            self._set_level(tank, level_m)
        states = state.others.reshape(2, -1).T.tolist()
        for link, is_pipe, (status, setting) in zip(
            self._simulator.others, self._is_pipe, states, strict=True
        ):
            epanet.switch(
                link, setting if setting and not is_pipe else "OPEN" if status else "CLOSED"
            )

    def _set_mode(self, mode: Floats) -> None:
        simulator = self._simulator
        for link, index, value in zip(
            self._problem.links, simulator.link_indexes, mode.tolist(), strict=True
        ):
            simulator.epanet.switch(index, link.command(value))

    def _solved(self, mode: Floats) -> tuple[Any, ...]:
        """The instant, solved again if a far jump has left a pump stalled that would run."""
        instant = self._simulator.solved()
        if self._simulator.is_troubled(instant):
            self._set_mode(0 * mode)
            self._set_mode(mode)
            return self._simulator.solved()
        return instant

    def modes(self, state: NetworkState, modes: Floats) -> InstantReadings | None:
        """The readings of each mode in that state, or None if EPANET solves none.

        A mode that it cannot solve reads as another, with faults.
        """
        instants: list[tuple[Any, ...] | None] = []
        self._go_to(state)
        for mode in modes:
            self._set_mode(mode)
            try:
                instants.append(self._solved(mode))
            except EpanetError:
                instants.append(None)
                self._simulator.epanet.restart()
                self._go_to(state)
        if (solved := next(filter(None, instants), None)) is None:
            return None
        read = self._simulator.readings([each or solved for each in instants])
        read.faults[[each is None for each in instants]] = _UNSOLVED_FAULTS
        return read

    def slopes(self, state: NetworkState, mode: Floats) -> LevelSlopes | None:
        """What higher levels would do to that mode, or None if EPANET cannot solve it."""
        state = state._replace(level_m=state.level_m.clip(self._bottoms_m, self._tops_m))
        self._go_to(state)
        self._set_mode(mode)
        # A tank that is shut stays so, and one that is nearly empty is not to become so.
        nudges_m = np.where(state.level_m - self._bottoms_m > 2 * _NUDGE_M, -_NUDGE_M, _NUDGE_M)
        is_free = ~self.is_full(state.level_m) & (state.level_m > self._lowest_m + _FULL_M)
        try:
            # A second solve settles what the model's accuracy leaves.
            self._simulator.epanet.solve()
            instants = [self._solved(mode)]
            for tank, level_m in enumerate(state.level_m.tolist()):
                if is_free[tank]:  # each is added to the last, which halves the solves
                    self._set_level(tank, level_m + nudges_m[tank])
                instants.append(self._simulator.solved() if is_free[tank] else instants[-1])
        except EpanetError:
            self._simulator.epanet.restart()
            return None
        read, nudges_m3 = self._simulator.readings(instants), nudges_m * self._problem.areas_m2
        gauged = np.diff(read.gauged, axis=0).T.clip(-_STEEPEST * _NUDGE_M, _STEEPEST * _NUDGE_M)
        inflow, power = (np.diff(each, axis=0).T for each in (read.inflow_m3s, read.power_kw))
        return LevelSlopes(inflow / nudges_m3, power / nudges_m3, gauged / nudges_m3)
