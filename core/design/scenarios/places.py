"""Finds what a scenario names or points at."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

import numpy as np
import shapely
from wntr.network import WaterNetworkModel

from ...land.plots import Land, read_land
from ...land.town_map import TownMap, junction_places, network_crs, town_map
from ...network.origin import link_path, model_ids, node_place, origin, unused_name
from ...spec.problems import InputError, Problem, problem
from ...spec.study import Study
from ..extensions import NewJunction, Place, uses_of

_FAR_M, _OFF_A_PIPE_M, _ON_A_JUNCTION_M = 10_000.0, 200.0, 10.0


class PlaceFinder:
    """The network's map, with the junctions that one scenario has added to it so far.

    Its methods raise InputError where there is no such thing.
    """

    def __init__(self, wn: WaterNetworkModel, study: Study, notes: list[Problem]) -> None:
        self._wn, self._study, self._notes = wn, study, notes
        self._doubts: list[Problem] = []  # of the map's scale, which matter once a main is measured
        self.added: dict[str, NewJunction] = {}
        self._taken = {*wn.node_name_list, *wn.link_name_list, *origin(wn).ids.values()}

    @cached_property
    def _land(self) -> Land:
        found: list[Problem] = []
        if (land := read_land(self._wn, self._study, found)) is None:
            raise InputError(found)
        self._notes += [each for each in found if each.severity == "warning"]
        return land

    @cached_property
    def _town(self) -> TownMap:
        if not junction_places(self._wn):
            raise InputError([problem("scenario_unplaced")])
        return town_map(self._wn, network_crs(self._wn), self._doubts, measures=True)

    @cached_property
    def _flat_m(self) -> np.ndarray:
        return self._town.flatten(self._town.xy)

    @cached_property
    def _of_plant(self) -> set[str]:
        """The junctions at pumps and valves, from which no customer is served."""
        links = (link for _, link in (*self._wn.pumps(), *self._wn.valves()))
        return {end for link in links for end in (link.start_node_name, link.end_node_name)}

    def new_id(self, wanted: str) -> str:
        self._taken.add(name := unused_name(wanted, self._taken))
        return name

    def named(self, name: str, code: str, *layers: str) -> str:
        """The model's name for one of the user's ids. `code` says that there is none."""
        if (found := model_ids(self._wn, *layers).get(name)) is None:
            raise InputError([problem(code, name)])
        return found

    def place(self, node: str) -> Place | None:
        return self.added[node].place if node in self.added else node_place(self._wn, node)

    def ground_m(self, junction: str) -> float:
        if junction in self.added:
            return self.added[junction].elevation_m
        return float(self._wn.get_node(junction).elevation)

    def length_m(self, path: Sequence[Place | None]) -> float:
        if None in path:
            raise InputError([problem("scenario_unplaced")])
        steps_m = np.diff(self._town.flatten(np.array(path, float)), axis=0)
        self._notes += [each for each in self._doubts if each not in self._notes]
        return float(np.hypot(*steps_m.T).sum())

    def _gaps_m(self, at: Place, others: Sequence[str] = ()) -> dict[str, float]:
        """How far each junction is from there, and each of these other nodes."""
        more = {n: place for n in (*self.added, *others) if (place := self.place(n))}
        flat_m = self._town.flatten(np.array([at, *more.values()], float))
        gaps_m = np.hypot(*(np.vstack([self._flat_m, flat_m[1:]]) - flat_m[0]).T)
        if not gaps_m.min() < _FAR_M:  # nor is it where metres are taken for degrees
            raise InputError([problem("scenario_far", x=at[0], y=at[1])])
        return dict(zip([*self._town.rows, *more], gaps_m.tolist(), strict=True))

    def node_at(self, at: Place, within_m: float) -> str | None:
        """The nearest node of any kind, if it is that near."""
        gaps_m = self._gaps_m(at, [*self._wn.tank_name_list, *self._wn.reservoir_name_list])
        name = min(gaps_m, key=gaps_m.__getitem__)
        return name if gaps_m[name] <= within_m else None

    def junction_near(self, at: Place) -> tuple[str, float]:
        """The junction from which that place is served, and how far it is."""
        gaps_m = self._gaps_m(at)

        def rank(name: str) -> tuple[bool, float]:
            return name in self._of_plant and gaps_m[name] > _ON_A_JUNCTION_M, gaps_m[name]

        return (name := min(gaps_m, key=rank)), gaps_m[name]

    def junctions_within(self, polygon: Sequence[Place]) -> list[str]:
        names = [*self._town.rows, *self.added]
        xy = np.vstack([self._town.xy, *(each.place for each in self.added.values())])
        is_in = shapely.intersects_xy(shapely.make_valid(shapely.Polygon(polygon)), *xy.T)
        return [n for n in np.compress(is_in, names).tolist() if n not in self._of_plant]

    def customer_near(self, junction: str) -> str | None:
        """The nearest junction with demand; without a map, the first."""
        customers = [name for name, each in self._wn.junctions() if uses_of(each)]
        if (at := self.place(junction)) and junction_places(self._wn):
            gaps_m = self._gaps_m(at)
            customers.sort(key=lambda name: gaps_m.get(name, np.inf))
        return next(iter(customers), None)

    def pipe_at(self, at: Place) -> str:
        self._gaps_m(at)
        names, lines = self._pipes
        gaps_m = shapely.distance(lines, shapely.points(self._town.flatten(np.array([at], float))))
        if not gaps_m.min(initial=np.inf) <= _OFF_A_PIPE_M:
            raise InputError([problem("scenario_off_pipes", x=at[0], y=at[1], most=_OFF_A_PIPE_M)])
        return names[int(gaps_m.argmin())]

    @cached_property
    def _pipes(self) -> tuple[list[str], np.ndarray]:
        paths = {n: path for n in self._wn.pipe_name_list if (path := link_path(self._wn, n))}
        xy = np.array([each[:2] for path in paths.values() for each in path], float).reshape(-1, 2)
        owners = np.repeat(np.arange(len(paths)), [len(path) for path in paths.values()])
        return list(paths), shapely.linestrings(self._town.flatten(xy), indices=owners)

    def add_junction(self, at: Place, ground_m: float | None) -> str:
        """A new junction there, at that level, else the terrain's, else its neighbour's."""
        gaps_m, name = self._gaps_m(at), self.new_id("new_junction")
        if ground_m is None and (terrain := self._land.rules.ground) is not None:
            ground_m = float(terrain.levels_m(np.array([at], float))[0])
        if ground_m is None or np.isnan(ground_m):
            ground_m = self.ground_m(min(gaps_m, key=gaps_m.__getitem__))
            self._notes.append(problem("scenario_ground", name, "", at, ground_m=ground_m))
        self.added[name] = NewJunction(name, at, ground_m)
        return name

    def land_per_m2(self, junction: str, at: Place | None) -> float:
        if at is None:
            return self._land.at_junction(junction).land_per_m2
        return float(self._land.prices.at(np.array([at], float), self._notes)[0])
