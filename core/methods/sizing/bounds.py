"""The study's limits as arrays by node and link, eased for what the network inherited."""

from __future__ import annotations

from math import inf

import numpy as np
from numpy.typing import ArrayLike

from ...hydraulics.limits import SOLVER_NOISE
from ...hydraulics.project import Floats, Link, Node, Project
from .brief import Brief

# The written file is solved from other first flows, and must still meet the limits.
_MARGIN_M = 0.002
_MARGIN_SHARE = 2e-4


class Bounds:
    def __init__(self, project: Project, brief: Brief) -> None:
        limits, count = brief.limits, len(project.junctions)
        self._inherited, self._junctions = brief.inherited, project.node_ids[:count]
        self.ground_m = project.nodes(Node.ELEVATION)[:count]
        self.lengths_m = project.links(Link.LENGTH)
        self.is_customer = np.zeros(len(project.node_ids), dtype=np.bool_)
        self.is_customer[:count] = brief.is_customer
        least_m, most_m = limits.pressures_m(self._junctions, brief.is_customer)
        self.wanted_m = self.ground_m + least_m
        self.least_m = self.heads_needed_m(least_m, "pressure_low")
        most_m = self._eased(most_m, "pressure_high", self._junctions, 1)
        # No margin here: a junction beside its source may never be far below its limit.
        self.most_m, self.has_most = self.ground_m + most_m, bool(np.isfinite(most_m).any())
        fire_m = limits.fire.min_pressure_m if limits.fire else 0.0
        self.fire_m = self._eased(fire_m + _MARGIN_M, "fire_pressure_low", self._junctions, -1)
        pipes = [project.link_ids[i] for i in project.pipes]
        self.of_links: dict[Link, Floats] = {}  # only the measures that have a limit
        for measure, code, limit, scale in (
            (Link.VELOCITY, "velocity_high", limits.max_velocity_m_per_s, 1.0),
            (
                Link.HEADLOSS,
                "headloss_high",
                limits.gradients_m_per_km(pipes),
                self.lengths_m[project.pipes] / 1000,
            ),
        ):
            if np.isfinite(limit).any():
                self.of_links[measure] = np.full(len(project.link_ids), inf)
                eased = self._eased(np.multiply(limit, 1 - _MARGIN_SHARE), code, pipes, 1)
                self.of_links[measure][project.pipes] = eased * scale

    def heads_needed_m(self, pressures_m: Floats, code: str) -> Floats:
        is_cut_off = [("supply_lost", name) in self._inherited for name in self._junctions]
        eased_m = self._eased(pressures_m + _MARGIN_M, code, self._junctions, -1)
        return np.where(is_cut_off, -inf, self.ground_m + eased_m)

    def _eased(self, limit: ArrayLike, code: str, ids: list[str], worse: int) -> Floats:
        """`worse` is the sign of a change for the worse."""
        before = np.array([self._inherited.get((code, name), np.nan) for name in ids])
        return np.where(np.isnan(before), limit, before + worse * SOLVER_NOISE / 2)
