"""What a design may not do, whichever method made it, and the checks of that."""

from __future__ import annotations

from collections.abc import Container, Iterable, Iterator
from dataclasses import dataclass
from itertools import compress
from typing import TYPE_CHECKING

import networkx as nx
import numpy as np
from wntr.network import WaterNetworkModel

from ..hydraulics.results import NO_FLOW_M3S, HydraulicResults
from ..limits.checks import Check
from ..limits.limits import Limits
from ..network.held_controls import controls_of
from ..network.origin import model_ids
from ..spec.problems import InputError, problem
from ..spec.products import PLACEHOLDER_M
from ..spec.service import Standard
from ..spec.study import Study
from ..spec.units import HOUR_S
from .changes import Changes, NewTank

if TYPE_CHECKING:
    from ..land.plots import Land

_SAME_M = 1e-6
_STORED_SHARE = 0.995  # of the emergency storage, which a day's rounding may leave


@dataclass(frozen=True)
class Restrictions:
    """The restrictions on a design's choices. By default there are none."""

    fixed_pipes: frozenset[str] = frozenset()
    standby_pipes: frozenset[str] = frozenset()  # those that the study does not name to be sized
    land: Land | None = None
    # The emergency storage beside a new tank: hours of its zone's mean demand, and a fire's water.
    outage_hours: float = 0.0
    fire_m3: float = 0.0

    @property
    def kept_pipes(self) -> frozenset[str]:
        """The pipes that no design may resize or line."""
        return self.fixed_pipes | self.standby_pipes

    def checks(
        self, changes: Changes, model: WaterNetworkModel, run: HydraulicResults, limits: Limits
    ) -> Iterator[Check]:
        """The checks of a design, whose model and run these are."""
        if changed := sorted(self.kept_pipes & {*changes.diameters_m, *changes.lined}):
            yield Check("pipe_kept", changed, np.ones((1, len(changed))), np.zeros(len(changed)))
        if not (tanks := changes.tanks):
            return
        sites = [tank.site or tank.node for tank in tanks]
        towers_m = np.array([[tank.tower_m for tank in tanks]])
        yield Check("tower_high", sites, towers_m, limits.bounds("tower_high", sites))
        if self.land and (self.land.rules.allowed or self.land.rules.excluded):
            is_forbidden = np.array(
                [[self._is_forbidden(self.land, tank) for tank in tanks]], float
            )
            yield Check("land_forbidden", sites, is_forbidden, np.zeros(len(tanks)))
        if self.outage_hours or self.fire_m3:
            kept_m3, needed_m3 = np.array([self._storage_m3(t, model, run) for t in tanks]).T
            kept_m3 = np.where(
                kept_m3 < _STORED_SHARE * needed_m3, kept_m3, kept_m3.clip(needed_m3)
            )
            yield Check("storage_short", [tank.id for tank in tanks], kept_m3[None], needed_m3)

    def _is_forbidden(self, land: Land, tank: NewTank) -> bool:
        if tank.place is None:
            return land.refusal(tank.node) is not None
        return bool(land.rules.broken(np.array([tank.place]))[0][0])

    def _storage_m3(
        self, tank: NewTank, model: WaterNetworkModel, run: HydraulicResults
    ) -> tuple[float, float]:
        """The least water that the tanks of its zone hold in the run, and what they must."""
        zone, reserve_m3 = self.emergency_storage(model, run, tank.id)
        held_m3 = run.tank_volume_m3[:, np.isin(run.tank_ids, zone)].sum(axis=1).min()
        return float(held_m3), reserve_m3

    def emergency_storage(
        self, wn: WaterNetworkModel, run: HydraulicResults, node: str
    ) -> tuple[list[str], float]:
        """The nodes of that node's zone, and the m³ that its tanks must always hold."""
        shut = set(np.compress(~run.link_is_open.any(axis=0), run.link_ids))
        zone = _gravity_zone(wn, node, shut)
        # A well goes on giving water while the pumps are out.
        drawn_m3s = max(0.0, run.daily_mean(run.outflow_m3s)[np.isin(run.junction_ids, zone)].sum())
        return zone, float(HOUR_S * self.outage_hours * drawn_m3s + self.fire_m3)


def _gravity_zone(wn: WaterNetworkModel, node: str, shut: Container[str]) -> list[str]:
    """The nodes that pipes alone join to this one, without passing a source or a `shut` pipe."""
    ends = ((pipe.start_node_name, pipe.end_node_name) for n, pipe in wn.pipes() if n not in shut)
    graph = nx.Graph(ends)
    graph.remove_nodes_from(wn.reservoir_name_list)
    return list(nx.node_connected_component(graph, node)) if node in graph else [node]


def placeholders(wn: WaterNetworkModel) -> list[str]:
    """The pipes whose size is yet to be chosen."""
    return [name for name, pipe in wn.pipes() if pipe.diameter < PLACEHOLDER_M]


def smallest_pipe_m(standard: Standard, old_m: float = 0.0) -> float:
    """The least diameter of a pipe that is laid: anew, or in place of one of `old_m`."""
    least_m = standard.min_pipe_mm / 1000
    return (least_m if old_m < PLACEHOLDER_M else min(least_m, old_m)) - _SAME_M


def layable_mm(standard: Standard, sizes_mm: Iterable[float], old_m: float = 0.0) -> list[float]:
    """Those of these sizes that such a pipe may have. Raises InputError if there is none."""
    least_m = smallest_pipe_m(standard, old_m)
    if not (allowed := [each for each in sizes_mm if each / 1000 >= least_m]):
        raise InputError([problem("catalogue_small", value=round(1000 * least_m, 1))])
    return allowed


def pipes_laid(
    standard: Standard, wn: WaterNetworkModel, changes: Changes, model: WaterNetworkModel
) -> Iterator[Check]:
    """The sizes of the pipes that these changes to `wn` lay, beside the least that each may be."""
    ids = sorted(changes.new_links.intersection(model.pipe_name_list))
    if ids and standard.min_pipe_mm:
        old_m = (wn.get_link(name).diameter if name in wn.links else 0.0 for name in ids)
        least_mm = np.round([1000 * smallest_pipe_m(standard, each) for each in old_m], 2)
        laid_mm = np.round([[1000 * model.get_link(name).diameter for name in ids]], 2)
        yield Check("pipe_small", ids, laid_mm, least_mm)


def named_to_size(wn: WaterNetworkModel, study: Study) -> set[str]:
    """The pipes that the study asks by name to be sized, and those that have no size yet."""
    decided = (name for each in study.design.pipes for name in each.get("ids", ()))
    named = {*(study.pipes.sized or ()), *(n for g in study.pipes.groups for n in g), *decided}
    return {name for n, name in model_ids(wn, "pipes").items() if n in named} | {*placeholders(wn)}


def standby_pipes(wn: WaterNetworkModel, run: HydraulicResults) -> set[str]:
    """The pipes that are shut all day, and the idle links that lead from an idle pump."""
    most_m3s = dict(zip(run.pipe_ids, abs(run.flow_m3s).max(axis=0), strict=True))
    shut = {n for n, p in wn.pipes() if p.initial_status.name == "Closed" and not most_m3s.get(n)}
    is_idle = abs(run.link_flow_m3s).max(axis=0) < NO_FLOW_M3S
    idle = [wn.get_link(name) for name in compress(run.link_ids, is_idle) if name in wn.links]
    graph = nx.Graph((link.start_node_name, link.end_node_name) for link in idle)
    suctions = {link.start_node_name for link in idle if link.link_type == "Pump"}
    nodes = {node for layer in nx.bfs_layers(graph, suctions) for node in layer}
    return shut | {link.name for link in idle if link.start_node_name in nodes}


def controlled_pipes(wn: WaterNetworkModel) -> set[str]:
    """The pipes that are not simply open, or that a control speaks of."""
    clauses = (
        c for each in controls_of(wn) for c in (*each.conditions, *each.then, *each.otherwise)
    )
    words = {clause.name for clause in clauses if clause.space == "LINK"}
    return {
        name
        for name, pipe in wn.pipes()
        if name in words or pipe.check_valve or pipe.initial_status.name == "Closed"
    }
