"""A network on its way from layers to a model: what the steps that mend and fill it share."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import count
from typing import Any

import numpy as np
from scipy.sparse import csgraph, csr_array
from shapely.geometry.base import BaseGeometry

from ...spec.layers import LINK_LAYERS, NODE_LAYERS
from ...spec.problems import Problem, problem
from ...spec.study import Study
from ...spec.tools import Tool
from ..features import Feature, Features, blank_feature
from ..origin import namespace
from ..reading import Shutoff
from .geometry import Plane

ENDS = ("from_node", "to_node")
SAME_PLACE_M = 0.001


@dataclass
class Draft:
    """A network's features while they are being mended and filled in."""

    features: Features
    study: Study
    tool: Tool | None
    plane: Plane
    problems: list[Problem]
    adds_junctions: bool  # a pipe may end where no junction is drawn
    is_foreign: bool  # its layers do not have our own fields, so less is asked of them
    is_rebuilt: bool = False  # the model has elements or demands that the layers have not
    shutoffs: list[Shutoff] = field(default_factory=list)
    _taken: dict[str, set[str]] = field(default_factory=dict)
    _numbers: Iterator[int] = field(default_factory=lambda: count(1))

    @property
    def snap_m(self) -> float:
        return float(self.study.network.snap_m) + 1e-9 if self.plane.is_known else 0.0

    @property
    def nodes(self) -> list[Feature]:
        return [feature for layer in NODE_LAYERS for feature in self.features[layer]]

    @property
    def links(self) -> list[Feature]:
        return [feature for layer in LINK_LAYERS for feature in self.features[layer]]

    def say(self, code: str, element: str = "", layer: str = "", **values: Any) -> None:
        self.problems.append(problem(code, element, layer, **values))

    def new_id(self, layer: str, wanted: str | None = None) -> str:
        """`wanted`, numbered if it is taken; or else the next free one of J1, J2 and so on."""
        space = namespace(layer)
        if space not in self._taken:
            alike = (each for name, each in self.features.items() if namespace(name) == space)
            self._taken[space] = {f.id for features in alike for f in features if f["id"]}
        names = (f"J{n}" for n in self._numbers)
        if wanted is not None:
            names = (f"{wanted}_{n}" if n > 1 else wanted for n in count(1))
        name = next(name for name in names if name not in self._taken[space])
        self._taken[space].add(name)
        return name

    def add(
        self, layer: str, wanted: str | None, shape: BaseGeometry | None, **values: Any
    ) -> Feature:
        feature = blank_feature(layer, self.new_id(layer, wanted), shape, **values)
        self.features[layer].append(feature)
        return feature

    def add_junction(self, place: BaseGeometry, wanted: str | None = None) -> Feature:
        self.is_rebuilt = True
        junction = self.add("junctions", wanted, place)
        junction.assume("made")
        return junction

    def add_part(self, pipe: Feature, shape: BaseGeometry, **values: Any) -> Feature:
        """A further stretch of a pipe. The first keeps the id and the minor loss."""
        self.is_rebuilt = True
        part = self.add("pipes", pipe.id, shape)
        part.values = pipe.values | {"id": part.id, "minor_loss": 0.0} | values
        part.faulty, part.assumed = pipe.faulty, pipe.assumed
        return part

    def remove(self, layer: str, gone: Sequence[Feature]) -> None:
        unwanted = set(gone)
        self.features[layer] = [each for each in self.features[layer] if each not in unwanted]


class Graph:
    """The links that have both their ends, over the nodes as they are when it is made."""

    def __init__(self, draft: Draft) -> None:
        self.nodes = draft.nodes
        self.index = {node.id: position for position, node in enumerate(self.nodes)}
        links, find = draft.links, self.index.get
        ends = np.array([[find(link.values[end], -1) for link in links] for end in ENDS], int).T
        is_whole = (ends >= 0).all(axis=1)
        self.links, self.ends = [links[i] for i in np.flatnonzero(is_whole)], ends[is_whole]
        self.lengths_m = np.array([link.values.get("length_m") or 0.01 for link in self.links])

    def matrix(self, weights: np.ndarray) -> csr_array:
        size = len(self.nodes)
        return csr_array((weights, (self.ends[:, 0], self.ends[:, 1])), shape=(size, size))

    @property
    def degrees(self) -> np.ndarray:
        return np.bincount(self.ends.ravel(), minlength=len(self.nodes))

    def parts(self) -> np.ndarray:
        return np.asarray(csgraph.connected_components(self.matrix(self.lengths_m), False)[1])

    def is_fed(self) -> np.ndarray:
        return np.asarray(np.isfinite(self.distances_m("reservoirs", "tanks")))

    def distances_m(self, *layers: str) -> np.ndarray:
        """Along the links, from each node to the nearest in these layers."""
        sources = [position for position, node in enumerate(self.nodes) if node.layer in layers]
        if not sources:
            return np.full(len(self.nodes), np.inf)
        matrix = self.matrix(self.lengths_m)
        return np.asarray(csgraph.dijkstra(matrix, False, sources, min_only=True))
