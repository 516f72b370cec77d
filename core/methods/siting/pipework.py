"""The pipes of an open EPANET project: set their sizes, move the riser, and follow them uphill."""

from __future__ import annotations

import time
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ...hydraulics.friction import BORE_EXPONENT
from ...hydraulics.project import Floats, Link
from ...hydraulics.results import HydraulicResults
from ...hydraulics.simulator import Simulator
from ...land.site import Site
from .solver_inputs import SitingBasis, Sizes

_LEVEL_M = 1e-4  # heads this close are one, as along a pipe that carries nothing
_CURABLE_SHARE = 0.95  # of the loss along a path
_OPEN_VALVE_M = 0.1  # a valve that loses more is holding the head beyond it


@dataclass(frozen=True)
class SolvedInstants:
    """The heads and losses of some instants, with a row for each."""

    heads_m: Floats
    headloss_m: Floats  # by pipe, in the order of their PipeSizes
    velocity_m_per_s: Floats | None  # only if there is a limit on it
    riser_flow_m3s: Floats  # towards the tank; only where flows depend on head
    booster_kw: Floats | None = None  # by booster, of a direct solve


@dataclass(frozen=True)
class LinkGraph:
    """The nodes that a tank could serve, and the links between them."""

    index: dict[str, int]
    ends: NDArray[np.intp]
    length_m: Floats  # zero for a pump or a valve


class Pipework:
    """The pipes of an open model, in the order of their PipeSizes."""

    def __init__(self, project: Simulator, basis: SitingBasis) -> None:
        self.project, self._basis = project, basis
        self.links = np.array([project.link_index[name] for name in basis.pipe_sizes.ids])
        self.length_m = project.links(Link.LENGTH)[self.links]
        self._minor_loss = project.links(Link.MINOR_LOSS)[self.links]
        self.roughness = self._roughness_by_size()
        self._sizes = np.full(len(self.links), -1, dtype=np.int16)
        self._foot = -1
        self.ends_s = np.inf  # by time.monotonic
        pipe_of = {link: pipe for pipe, link in enumerate(self.links.tolist())}
        passed_over = {
            *project.pumps.tolist(),
            *(self.links[-1:].tolist() if basis.pipe_sizes.has_riser else ()),
        }
        self._neighbours: dict[int, list[tuple[int, int | None]]] = defaultdict(list)
        for link, (start, end) in enumerate(project.link_ends().tolist()):
            if link not in passed_over:
                self._neighbours[start].append((end, pipe_of.get(link)))
                self._neighbours[end].append((start, pipe_of.get(link)))

    def _roughness_by_size(self) -> Floats:
        pipe_sizes, own = self._basis.pipe_sizes, self.project.links(Link.ROUGHNESS)[self.links]
        table = np.repeat(own[:, None], pipe_sizes.diameters_m.shape[1], axis=1)
        for diameter_m, roughness in self._basis.new_roughness.items():
            table[pipe_sizes.diameters_m == diameter_m] = roughness
        laid = np.arange(len(own) - pipe_sizes.has_riser)
        table[laid, pipe_sizes.as_built[laid]] = own[laid]
        return table

    def layout(self, is_served: NDArray[np.bool_]) -> LinkGraph:
        project, numbers = self.project, np.cumsum(is_served) - 1
        is_kept = np.asarray(is_served[project.link_ends()].all(axis=1))
        is_kept[self.links[-1]] = False  # the riser
        index = {name: int(numbers[i]) for i, name in enumerate(project.node_ids) if is_served[i]}
        ends = numbers[project.link_ends()[is_kept]]
        return LinkGraph(index, ends, project.links(Link.LENGTH)[is_kept])

    def move_riser(self, foot: int, tank: int, site: Site | None) -> None:
        if foot != self._foot:
            self.project.reconnect(self.links[-1], foot, tank)
            self._foot = foot
        length_m = self._basis.prices.study.tank.riser_length_m + (site.main_m if site else 0.0)
        if length_m != self.length_m[-1]:
            self.project.set_link(self.links[-1], Link.LENGTH, length_m)
            self.length_m[-1] = length_m

    def resize(self, sizes: Sizes) -> None:
        """Sets the sizes, as each round of a design does. Raises TimeoutError after `ends_s`."""
        if time.monotonic() > self.ends_s:
            raise TimeoutError
        pipe_sizes, project = self._basis.pipe_sizes, self.project
        for pipe in np.flatnonzero(sizes != self._sizes).tolist():
            link = self.links[pipe]
            project.set_link(link, Link.DIAMETER, pipe_sizes.diameters_m[pipe, sizes[pipe]])
            if self._minor_loss[pipe]:  # EPANET rescales it, and rounding would build up
                project.set_link(link, Link.MINOR_LOSS, self._minor_loss[pipe])
            if self._basis.new_roughness:
                project.set_link(link, Link.ROUGHNESS, self.roughness[pipe, sizes[pipe]])
        self._sizes = sizes.copy()

    def widen(self, sizes: Sizes, path: list[int], losses_m: Floats, gain_m: float) -> bool:
        """Resizes that path to lose so much less than it does. False if no pipes would do."""
        pipes = np.array(
            [p for p in path if sizes[p] < self._basis.pipe_sizes.counts[p] - 1], np.intp
        )
        if _CURABLE_SHARE * losses_m[pipes].sum() < gain_m:
            return False
        sizes[pipes] = self._cheapest(pipes, sizes[pipes], losses_m[pipes], gain_m)
        self.resize(sizes)
        return True

    def _cheapest(
        self, pipes: NDArray[np.intp], sizes: Sizes, losses_m: Floats, lack_m: float
    ) -> Sizes:
        """Sizes for these pipes that lose so much less, by the steps that gain most for money."""
        rows = np.arange(len(pipes))
        diameters_m, costs = (
            self._basis.pipe_sizes.diameters_m[pipes],
            self._basis.pipe_sizes.costs[pipes],
        )
        at_size_m = (
            losses_m[:, None] * (diameters_m[rows, sizes, None] / diameters_m) ** BORE_EXPONENT
        )
        while lack_m > 0:
            gains_m = at_size_m[rows, sizes, None] - at_size_m
            worth = gains_m.clip(0, lack_m) / (costs - costs[rows, sizes, None]).clip(1e-6)
            row, size = divmod(int(worth.argmax()), worth.shape[1])
            if worth[row, size] <= 0:
                break
            sizes[row], lack_m = size, lack_m - gains_m[row, size]
        return sizes

    def solved(self, run: HydraulicResults) -> SolvedInstants:
        columns = np.searchsorted(self.project.pipes, self.links)
        headloss_m = run.headloss_m_per_km[:, columns] * self.length_m / 1000
        has_limit = np.isfinite(self._basis.limits["velocity_high"])
        velocity = run.velocity_m_per_s[:, columns] if has_limit else None
        heads_m = run.head_m.copy()
        heads_m[:, self.project.junctions] += np.where(run.cut_off, np.inf, 0.0)  # no pipe helps
        return SolvedInstants(heads_m, headloss_m, velocity, run.link_flow_m3s[:, self.links[-1]])

    def uphill(self, heads_m: Floats, headloss_m: Floats, node: int) -> tuple[list[int], bool]:
        """The pipes that bring water to a node, and whether they start at a valve that holds it."""
        path: list[int] = []
        while True:
            ways = list(self._ways_up(heads_m, headloss_m, node))
            free = [(heads_m[to], to, pipe) for to, pipe, is_held in ways if not is_held]
            if not free:
                return path, bool(ways)
            _, node, pipe = max(free, key=lambda way: way[0])
            path += [] if pipe is None else [pipe]
            if node >= len(self.project.junctions):
                return path, False

    def filling(
        self, heads_m: Floats, headloss_m: Floats, node: int, tanks: Iterable[int]
    ) -> list[int]:
        """The pipes that hold a node's head up: those below it, on the way to one of these tanks.

        Of the tanks that are filling, it is the one to which most is lost.
        """
        is_below = heads_m[self.project.link_ends()[self.links]].min(axis=1) < heads_m[node]
        ways = (self.uphill(heads_m, headloss_m, tank)[0] for tank in tanks)
        paths = ([pipe for pipe in way if is_below[pipe]] for way in ways)
        return max(paths, key=lambda pipes: headloss_m[pipes].sum(), default=[])

    def _ways_up(
        self, heads_m: Floats, headloss_m: Floats, node: int
    ) -> Iterator[tuple[int, int | None, bool]]:
        level, seen, head_m = [node], {node}, heads_m[node]
        for each in level:
            for to, pipe in self._neighbours[each]:
                rise_m = heads_m[to] - head_m
                if pipe is not None and headloss_m[pipe] < rise_m / 2 - _LEVEL_M:
                    continue  # it is shut
                if _LEVEL_M < rise_m < np.inf:
                    yield to, pipe, pipe is None and rise_m > _OPEN_VALVE_M
                elif abs(rise_m) <= _LEVEL_M and to not in seen:
                    seen.add(to)
                    level.append(to)
