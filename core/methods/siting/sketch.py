"""A rough design of many sites at once, with no solver.

Moving the tank from one junction to another only adds its own flow between the two. Off the loops
that flow has one way to go. In them it is shared out as a current would be.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from ...hydraulics.friction import BORE_EXPONENT, FLOW_EXPONENT
from ...hydraulics.project import Floats, Link
from ...hydraulics.threads import side_by_side
from .circuit import Circuit
from .solver_inputs import Sizes
from .zone_model import ZoneBoundary, ZoneModel

_SHARING_EXPONENT = 1.9  # of the diameter: less than at equal loss, as narrow pipes may grow
_TELLING_M_PER_M = 1e-5  # a smaller loss says little of a pipe's roughness
_USUAL_FRICTION = 1.4e-3  # Hazen-Williams, with a coefficient of 125
_SHUT = 1e-6  # of an open link's conductance
_CELLS = 100_000  # sites × pipes worked on at once, which then fit the processor's cache


class Sketch:
    """A linear model of a design, with rows for the lowest demand and for the highest."""

    def __init__(self, zone: ZoneModel, sizes: Sizes, boundary: ZoneBoundary, foot: int) -> None:
        """Starts from a design with these sizes, whose riser stands at `foot`."""
        pipe_sizes = zone.basis.pipe_sizes
        project, links, length_m = zone.project, zone.pipework.links, zone.pipework.length_m
        flows, heads, losses, is_open = [], [], [], np.zeros(len(project.link_ids), dtype=bool)
        for case in zone.by_demand[[0, -1]].tolist():
            solved = zone.solve_to(sizes, boundary, case)
            flows.append(project.links(Link.FLOW)[links])
            heads.append(solved.heads_m[-1])
            losses.append(solved.headloss_m[-1])
            is_open |= project.links(Link.STATUS) > 0
        flows_m3s, every = np.array(flows), np.arange(len(sizes))
        slopes = np.array(losses) / length_m * is_open[links]
        friction = _friction(flows_m3s, slopes, pipe_sizes.diameters_m[every, sizes])
        per_m = friction[:, None] / pipe_sizes.diameters_m**BORE_EXPONENT

        own = pipe_sizes.diameters_m[every, pipe_sizes.as_built] ** _SHARING_EXPONENT / length_m
        conductances = np.full(len(is_open), own.max())  # valves and pumps hinder nothing
        conductances[links] = own
        conductances[~is_open] *= _SHUT
        ends = project.link_ends()
        is_fed = np.asarray(zone.lifted[ends].all(axis=1))
        self._circuit = Circuit(len(zone.lifted), ends[is_fed], conductances[is_fed], foot)
        pipes = np.flatnonzero(is_fed[links])
        self._links = (np.cumsum(is_fed) - 1)[links[pipes]]
        self._flows_m3s, self._tank_m3s = flows_m3s[:, pipes], flows_m3s[:, -1]
        self._resistances = (per_m * length_m[:, None])[pipes]
        self._capacities_m3s = _capacities_m3s(zone, per_m)[pipes]
        self._costs, self._as_built = pipe_sizes.costs[pipes], pipe_sizes.as_built[pipes]
        designed = self._resistances[np.arange(len(pipes)), sizes[pipes]]
        self._losses_m = _lost_m(self._flows_m3s, designed)
        self._heads_m, self._pump = np.array(heads), int(zone.discharges[0])
        least_m = np.where(zone.lifted, zone.targets.least_head_m, -np.inf)
        least_m[zone.behind_valves & (least_m > self._heads_m[1])] = -np.inf  # no tank helps
        self._least_m = least_m

    def figures(self, nodes: Sequence[int]) -> Floats:
        """Each site's needed head, pipe cost, and pump's head above its own in each row."""
        parts = min(len(nodes), 1 + len(nodes) * len(self._links) // _CELLS)
        return np.vstack(side_by_side(self._figures, np.array_split(np.array(nodes), parts)))

    def _figures(self, nodes: NDArray[np.intp]) -> Floats:
        pipes, as_built = np.arange(len(self._links))[:, None], self._as_built[:, None]
        shares = self._circuit.currents_to(nodes)[self._links]
        flows_m3s = self._flows_m3s[:, :, None] + self._tank_m3s[:, None, None] * shares
        most_m3s, sizes = abs(flows_m3s).max(axis=0), as_built.repeat(len(nodes), axis=1)
        over = np.nonzero(most_m3s > self._capacities_m3s[pipes, as_built])
        sizes[over] = (self._capacities_m3s[over[0]] < most_m3s[over][:, None]).sum(axis=1)
        more_m = _lost_m(flows_m3s, self._resistances[pipes, sizes]) - self._losses_m[:, :, None]
        moves_m = (self._circuit.potentials(self._links, each) for each in more_m)
        heads_m = (was[:, None] + move for was, move in zip(self._heads_m, moves_m, strict=True))
        low_m, peak_m = (each - each[nodes, np.arange(len(nodes))] for each in heads_m)
        needed_m = (self._least_m[:, None] - peak_m).max(axis=0)
        cost = self._costs[pipes, sizes].sum(axis=0)
        return np.column_stack([needed_m, cost, low_m[self._pump], peak_m[self._pump]]).round(3)


def _lost_m(flows_m3s: Floats, resistances: Floats) -> Floats:
    return resistances * flows_m3s * abs(flows_m3s) ** (FLOW_EXPONENT - 1)


def _friction(flows_m3s: Floats, slopes: Floats, diameters_m: Floats) -> Floats:
    """Each pipe's friction, as EPANET's answer shows it, whatever the formula."""
    shape = (abs(flows_m3s) ** FLOW_EXPONENT).sum(axis=0) / diameters_m**BORE_EXPONENT
    slope = slopes.sum(axis=0)
    is_telling = (slope > _TELLING_M_PER_M) & (shape > 0)
    friction: Floats = slope / np.where(is_telling, shape, 1.0)
    friction[~is_telling] = np.median(friction[is_telling]) if is_telling.any() else _USUAL_FRICTION
    return friction


def _capacities_m3s(zone: ZoneModel, per_m: Floats) -> Floats:
    """The most that each pipe may carry at each size. At its largest, anything."""
    pipe_sizes = zone.basis.pipe_sizes
    gradients, velocities = (each[:, None] for each in zone.targets.flow_limits())
    by_loss = (gradients / 1000 / per_m) ** (1 / FLOW_EXPONENT)
    most_m3s = np.minimum(by_loss, velocities * np.pi / 4 * pipe_sizes.diameters_m**2)
    return np.where(np.arange(per_m.shape[1]) < pipe_sizes.counts[:, None] - 1, most_m3s, np.inf)
