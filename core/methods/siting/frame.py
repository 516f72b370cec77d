"""What the direct solve works on: its rig, where things are in it, and a design under way."""

from __future__ import annotations

from dataclasses import dataclass
from math import inf

import numpy as np
from numpy.typing import NDArray

from ...hydraulics.project import Floats
from ...land.site import Site
from .brief import Brief, Sizes
from .pump import LEAST_LIFT_M
from .rig import Rig
from .storage import Storage
from .targets import Targets


@dataclass
class State:
    """A design under way."""

    site: Site | None
    sizes: Sizes
    shape: Floats
    demand_m3s: Floats  # by step
    storage: Storage | None
    supply_m: Floats  # by step: the head at the top of the riser
    follows: NDArray[np.bool_]  # by loading and node: whether the head moves with the supply
    fire_supply_m: float = -inf  # what a fire needs of it at the peak, if wider pipes will not do
    highest_floor_m: float = inf

    @property
    def flows_m3s(self) -> Floats:
        return self.demand_m3s if self.storage is None else self.storage.inflows_m3s


class Frame:
    def __init__(self, brief: Brief) -> None:
        self.brief, self.terms = brief, brief.terms
        self.rig = rig = Rig(brief)
        stand_ins = [name for each in brief.inlets for name in (each.draw, each.feed)]
        self.targets = Targets(brief.terms, rig.pipework, [*stand_ins, *brief.cut_off])
        self.index = index = rig.project.node_index
        self.suctions = np.array([index[each.suction] for each in brief.inlets])
        self.discharges = np.array([index[each.discharge] for each in brief.inlets])
        self.is_pump = np.array([each.efficiency is not None for each in brief.inlets])
        self.lifted = np.isin(rig.project.node_ids, list(brief.lifted))
        self.behind_valves = np.isin(rig.project.node_ids, list(brief.behind_valves))
        self.peak = int(brief.demand_m3s.round(9).argmax())
        # Each solve starts from the last one's flows, so it helps to go by rising demand.
        self.by_demand = by_demand = np.argsort(brief.demand_m3s[rig.first_steps], kind="stable")
        self.loadings = np.arange(len(by_demand)) if brief.has_controls else by_demand
        self.extremes = self.loadings if brief.has_controls else by_demand[[0, -1]]
        self.row_of_step = np.argsort(self.loadings)[brief.loading_of_step]

    def lifts_m(self, heads_m: Floats) -> Floats:
        """By row and inlet."""
        return heads_m[:, self.discharges] - heads_m[:, self.suctions]

    def gravity_lacks_m(self, heads_m: Floats) -> Floats:
        """By step and inlet: how far a source is too low to push its flow through its valve."""
        return np.where(self.is_pump, -inf, self.lifts_m(heads_m) + LEAST_LIFT_M)

    def lacks_m(self, heads_m: Floats, follows: NDArray[np.bool_]) -> Floats:
        """By row: how much higher the supply must be. Negative where it could be lower."""
        at_nodes_m = np.where(follows, self.targets.least_head_m - heads_m, -inf)
        at_pumps_m = np.where(self.is_pump, LEAST_LIFT_M - self.lifts_m(heads_m), -inf)
        return np.asarray(np.maximum(at_nodes_m.max(axis=1), at_pumps_m.max(axis=1)))
