"""Runs a day with each new pump's speed set as its drive would set it: to hold a flow or a head."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...design.changes import NewPump
from ...hydraulics.project import Link, Node
from ...hydraulics.pump_curves import speeds_for
from ...hydraulics.results import HydraulicResults
from ...hydraulics.simulator import Simulator

_MOST_TRIES = 12  # at one step
_CLOSE_SHARE = 2e-5  # of the duty flow
_CLOSE_M = 2e-4
_SPEEDS = 0.05, 2.0  # above 1, the pump is then sized anew


class SpeedDrives:
    """The speed controls of the new pumps in an open model."""

    def __init__(self, project: Simulator, pumps: Sequence[NewPump], step_s: int) -> None:
        """Takes pumps whose patterns have a speed for every step, and one for the day's end."""
        self._project, self._step_s = project, step_s
        self._links = np.array([project.link_index[pump.id] for pump in pumps], dtype=int)
        self._suctions, self._outlets = project.link_ends()[self._links].T
        self._duty_m3s = np.array([pump.duty_flow_m3s for pump in pumps])
        self._duty_m = np.array([pump.duty_head_m for pump in pumps])
        self._holds_head = np.array([bool(pump.outlet_heads_m) for pump in pumps], dtype=bool)
        self._aims = np.array([pump.outlet_heads_m or pump.flows_m3s for pump in pumps]).T
        self._slopes = np.zeros(len(pumps))  # of each one's system curve, in m for each m³/s

    def run(self) -> HydraulicResults:
        return self._project.run(self._solve)

    def _solve(self, time_s: int) -> int:
        """Solves an instant, and sets the speeds if it begins a step. They hold for all of it."""
        project, warning = self._project, self._project.solve()
        if time_s % self._step_s or not len(self._links):
            return warning
        aims, last = self._aims[time_s // self._step_s], None
        for _ in range(_MOST_TRIES):
            flows_m3s, heads_m = project.links(Link.FLOW)[self._links], project.nodes(Node.HEAD)
            lifts_m = heads_m[self._outlets] - heads_m[self._suctions]
            more_m3s = np.where(self._holds_head, 0.0, aims - flows_m3s)
            more_m = np.where(self._holds_head, aims - heads_m[self._outlets], 0.0)
            if (abs(more_m3s) <= _CLOSE_SHARE * self._duty_m3s).all() and abs(
                more_m
            ).max() <= _CLOSE_M:
                break
            if last is not None:
                moved_m3s = flows_m3s - last[0]
                has_moved = abs(moved_m3s) > 50 * _CLOSE_SHARE * self._duty_m3s
                slopes = (lifts_m - last[1]) / np.where(has_moved, moved_m3s, 1.0)
                slopes = slopes.clip(0, 2 * self._duty_m / self._duty_m3s)
                self._slopes = np.where(has_moved, (self._slopes + slopes) / 2, self._slopes)
            last = flows_m3s, lifts_m
            wanted_m = (lifts_m + more_m + self._slopes * more_m3s).clip(0)
            shares = (flows_m3s + more_m3s).clip(0) / self._duty_m3s
            speeds = speeds_for(shares, wanted_m / self._duty_m).clip(*_SPEEDS)
            speeds *= self._holds_head | (aims > 0)
            for link, speed in zip(self._links.tolist(), speeds.tolist(), strict=True):
                project.set_speed(link, time_s, speed)
            warning = project.solve()
        return warning
