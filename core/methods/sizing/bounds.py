"""The study's limits as arrays by node and link, eased for what the network inherited."""

from __future__ import annotations

from math import inf

import numpy as np

from ...hydraulics.project import Floats, Link, Node, Project
from ...limits.limits import eased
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
        most_m = eased(brief.inherited, "pressure_high", self._junctions, most_m)
        # No margin here: a junction beside its source may never be far below its limit.
        self.most_m, self.has_most = self.ground_m + most_m, bool(np.isfinite(most_m).any())
        fire_m = limits.fire.min_pressure_m if limits.fire else 0.0
        self.fire_m = eased(
            brief.inherited, "fire_pressure_low", self._junctions, fire_m + _MARGIN_M
        )
        pipes = [project.link_ids[i] for i in project.pipes]
        self.of_links: dict[Link, Floats] = {}  # only the measures that have a limit
        for measure, code, limit, scale in (
            (Link.VELOCITY, "velocity_high", limits["velocity_high"], 1.0),
            (
                Link.HEADLOSS,
                "headloss_high",
                limits.gradients_m_per_km(pipes),
                self.lengths_m[project.pipes] / 1000,
            ),
        ):
            if np.isfinite(limit).any():
                self.of_links[measure] = np.full(len(project.link_ids), inf)
                aims = eased(brief.inherited, code, pipes, limit * (1 - _MARGIN_SHARE))
                self.of_links[measure][project.pipes] = aims * scale

    def heads_needed_m(self, pressures_m: Floats, code: str) -> Floats:
        is_cut_off = [("supply_lost", name) in self._inherited for name in self._junctions]
        eased_m = eased(self._inherited, code, self._junctions, pressures_m + _MARGIN_M)
        return np.where(is_cut_off, -inf, self.ground_m + eased_m)
