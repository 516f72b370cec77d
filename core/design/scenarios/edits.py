"""One scenario's edits, as the changes of a design."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from math import hypot, inf, pi, sqrt
from statistics import median
from typing import Any

import numpy as np
import shapely
from wntr.network import WaterNetworkModel

from ...costs.prices import Prices
from ...costs.valuation import new_roughness, roughness_per_m
from ...network.demand import raised_by
from ...network.origin import origin
from ...spec.layers import LINK_LAYERS, NODE_LAYERS
from ...spec.problems import InputError, Problem, has_errors, problem
from ...spec.scenarios import SCENARIO_FIELDS
from ...spec.units import DAY_S, HOUR_S
from ..changes import Changes, NewTank
from ..extensions import NewDemand, NewMain, Place, pattern_of, uses_of
from ..plant_sizes import plant_sizes
from ..restrictions import smallest_pipe_m
from .floating import TankWish, floated
from .places import PlaceFinder

Record = Mapping[str, Any]

_NEEDS_A_MAIN_M = 200.0
_FOOT_SHARE = 0.97  # of the way to a tank: its foot is drawn apart from it
_EMPTIED_IN_S = 6 * HOUR_S  # at 1 m/s, which gives a tank's pipe its first size


def scenario_changes(
    wn: WaterNetworkModel,
    scenario: Record,
    prices: Prices,
    notes: list[Problem],
) -> Changes:
    """Its changes to that network, with its tanks at heights that work.

    Raises InputError, with every edit that cannot be made. What was assumed is added to `notes`.
    """
    edits, faults = _Edits(wn, prices, PlaceFinder(wn, prices.study, notes), notes), list[Problem]()
    # Mains come first, as a tank or an estate may stand at the end of one.
    for key, make in (
        ("mains", edits.lay),
        ("diameters", edits.resize),
        ("closed", edits.shut),
        ("closed_at", edits.shut_at),
        ("demands", edits.draw),
        ("tanks", edits.build),
    ):
        for each in scenario.get(key, ()):
            try:
                make(each)
            except InputError as error:
                faults += error.problems
    if has_errors(faults):
        raise InputError(faults)
    factor = scenario.get("demand_factor", 1)
    changes = replace(
        edits.changes,
        junctions=(*edits.places.added.values(),),
        demand_factor=None if factor == 1 else factor,
    )
    return floated(wn, changes, edits.wishes, prices) if changes.tanks else changes


def _place(point: Any) -> Place:
    return float(point[0]), float(point[1])


class _Edits:
    """Gathers the changes, an edit at a time."""

    def __init__(
        self, wn: WaterNetworkModel, prices: Prices, places: PlaceFinder, notes: list[Problem]
    ) -> None:
        self._wn, self._prices, self._study = wn, prices, prices.study
        self.places, self._notes = places, notes
        self.changes = Changes()
        self.wishes: list[TankWish] = []

    def _junction(self, name: str) -> str:
        return self.places.named(name, "scenario_no_junction", "junctions")

    def _roughness(self, record: Record, diameter_m: float) -> float | None:
        """That of a pipe that is laid, if the scenario or the study gives one."""
        scale, general = roughness_per_m(self._wn), self._study.pipes.roughness
        if "roughness" in record:
            return float(record["roughness"] / scale)
        return new_roughness(self._wn, self._prices).get(diameter_m) or (
            general and general / scale
        )

    def _laid_roughness(self, record: Record, diameter_m: float) -> float:
        usual = [pipe.roughness for _, pipe in self._wn.pipes()]
        if not (found := self._roughness(record, diameter_m) or (usual and median(usual))):
            raise InputError([problem("key_needed", "pipes.roughness")])
        return float(found)

    def resize(self, record: Record) -> None:
        places, diameter_m = self.places, record["diameter_mm"] / 1000
        if "pipe" in record:
            pipe = places.named(record["pipe"], "scenario_no_pipe", "pipes")
        else:
            pipe = places.pipe_at(_place(record["at"]))
        if self.changes.diameters_m.get(pipe, diameter_m) != diameter_m:
            raise InputError([problem("scenario_twice", origin(self._wn).users_id("pipes", pipe))])
        roughness = self._roughness(record, diameter_m)
        self.changes |= Changes({pipe: diameter_m}, {pipe: roughness} if roughness else {})

    def shut(self, name: str) -> None:
        link = self.places.named(name, "scenario_no_link", *LINK_LAYERS)
        self.changes |= Changes(closed=frozenset([link]))

    def shut_at(self, point: Any) -> None:
        self.changes |= Changes(closed=frozenset([self.places.pipe_at(_place(point))]))

    def lay(self, record: Record) -> None:
        places, path = self.places, [_place(each) for each in record.get("path", ())]
        snap_m = record.get("snap_m", SCENARIO_FIELDS["scenarios.mains"]["snap_m"].default)
        ends: list[str | Place] = []
        for key, side in (("from_node", 0), ("to_node", -1)):
            if key in record:
                ends.append(places.named(record[key], "scenario_no_node", *NODE_LAYERS))
            elif path:
                ends.append(places.node_at(point := path.pop(side), snap_m) or point)
        if len(ends) < 2 or ends[0] == ends[1]:
            raise InputError([problem("scenario_main_closed")])
        if loose := [] if str in map(type, ends) else [_place(end) for end in ends]:
            # It would carry nothing, so its nearer end goes on to the network.
            near = [places.junction_near(end) for end in loose]
            side = int(near[1][1] < near[0][1])
            path.insert(len(path) * side, loose[side])
            ends[side], gap_m = near[side]
            self._notes.append(problem("scenario_joined", near[side][0], "junctions", gap_m=gap_m))
        first, last = (
            end if isinstance(end, str) else places.add_junction(end, record.get("ground_m"))
            for end in ends
        )
        self._add_main(record, first, last, path, record["diameter_mm"] / 1000)

    def _add_main(
        self, record: Record, first: str, last: str, path: list[Place], diameter_m: float
    ) -> str:
        places = self.places
        length_m = record.get("length_m") or max(
            round(places.length_m([places.place(first), *path, places.place(last)]), 1), 0.1
        )
        name, roughness = places.new_id("new_main"), self._laid_roughness(record, diameter_m)
        main = NewMain(name, first, last, length_m, diameter_m, roughness, (*path,))
        self.changes |= Changes(mains=(main,))
        return name

    def draw(self, record: Record) -> None:
        places, use = self.places, self._study.demand
        people = record.get("people") or record.get("homes", 0) * use.people_per_customer
        flow_m3s = (record.get("flow_lps") or people * use.per_person_lpd / DAY_S) / 1000
        polygon = [_place(each) for each in record.get("polygon", ())]
        if "node" in record:
            nodes = [self._junction(record["node"])]
        elif not (nodes := places.junctions_within(polygon) if polygon else []):
            at = record.get("at") or shapely.MultiPoint(polygon).convex_hull.centroid.coords[0]
            node, gap_m = places.junction_near(_place(at))
            nodes = [node]
            if gap_m > _NEEDS_A_MAIN_M:
                self._notes.append(problem("scenario_no_main", node, "junctions", gap_m=gap_m))
        demands = (self._demand(node, flow_m3s / len(nodes)) for node in nodes)
        self.changes |= Changes(demands=(*demands,))

    def _demand(self, node: str, mean_m3s: float) -> NewDemand:
        """A junction with no pattern borrows its neighbour's, or the estate would have no peak."""
        wn, like = self._wn, node
        if node not in wn.nodes or not (uses_of(wn.get_node(node)) or self._shape(node).std()):
            like = self.places.customer_near(node) or (node if node in wn.nodes else "")
        like = like or wn.junction_name_list[0]
        if (mean := float(self._shape(like).mean())) <= 0:
            raise InputError(
                [problem("scenario_no_pattern", origin(wn).users_id("junctions", like))]
            )
        # The study's peak day raises it with the rest. The model's own multiplier does not.
        own = wn.options.hydraulic.demand_multiplier / raised_by(wn)
        return NewDemand(node, mean_m3s, mean_m3s / mean / (own or 1), like)

    def _shape(self, junction: str) -> np.ndarray:
        wn = self._wn
        name = pattern_of(wn.get_node(junction)) or wn.options.hydraulic.pattern
        values = wn.get_pattern(name).multipliers if name in wn.pattern_name_list else ()
        return np.array(values if len(values) else [1.0], float)

    def build(self, record: Record) -> None:
        places, settings, volume_m3 = self.places, self._study.tank, record["volume_m3"]
        at = _place(record["at"]) if "at" in record else None
        node = self._junction(record["node"]) if "node" in record else None
        foot = node = node or places.junction_near(_place(at))[0]
        pipe_m, pipes = self._first_size_m(record), []
        start = places.place(node)
        if at and places.length_m([start, at]) > settings.riser_length_m and start:
            # With a junction at its foot, the written file shows how high its tower is.
            foot_at = _place(np.add(start, _FOOT_SHARE * np.subtract(at, start)))
            foot = places.add_junction(at, record.get("ground_m"))
            pipes.append(self._add_main({}, node, foot, [], pipe_m))
            places.added[foot] = replace(places.added[foot], place=foot_at)
        elif node in places.added:
            at = at or places.place(node)
        depth_m = plant_sizes(self._study).tank(volume_m3 * (1 - settings.headroom)).depth_m
        tower_m, ground_m = (
            record.get("tower_m", 0.0),
            record.get("ground_m", places.ground_m(foot)),
        )
        tank = NewTank(
            places.new_id("new_tank"),
            foot,
            elevation_m=ground_m + tower_m,
            tower_m=tower_m,
            diameter_m=sqrt(4 * volume_m3 / depth_m / pi),
            max_level_m=depth_m + settings.freeboard_m,
            init_level_m=depth_m / 2,
            balancing_m3=volume_m3,
            emergency_m3=0.0,
            riser_id=places.new_id("new_riser"),
            riser_length_m=settings.riser_length_m,
            riser_diameter_m=pipe_m,
            riser_roughness=self._laid_roughness({}, pipe_m),
            site=node,
            place=at,
            land_per_m2=places.land_per_m2(node, at),
        )
        self.changes |= Changes(tanks=(tank,))
        sized = () if "diameter_mm" in record else (tank.riser_id, *pipes)
        self.wishes.append(TankWish("tower_m" not in record, sized, self._feeding_m(node)))

    def _feeding_m(self, node: str) -> float:
        """The diameter of a pipe that is as large as all of those at that junction together."""
        wn, changes = self._wn, self.changes
        old = wn.get_links_for_node(node) if node in wn.nodes else ()
        sizes_m = [
            changes.diameters_m.get(n, getattr(wn.get_link(n), "diameter", inf)) for n in old
        ]
        sizes_m += [
            each.diameter_m for each in changes.mains if node in (each.from_node, each.to_node)
        ]
        return hypot(*sizes_m)

    def _first_size_m(self, tank: Record) -> float:
        if "diameter_mm" in tank:
            return float(tank["diameter_mm"] / 1000)
        wanted_m = sqrt(4 * tank["volume_m3"] / _EMPTIED_IN_S / pi)
        widest_m = max((pipe.diameter for _, pipe in self._wn.pipes()), default=wanted_m)
        least_m = max(min(wanted_m, widest_m), smallest_pipe_m(self._study.standard))
        sizes_m = [each / 1000 for each in self._prices.catalogue.diameters_mm]
        return next((each for each in sizes_m if each >= least_m), sizes_m[-1])
