"""The user's own layers round a network: what they show under its map, and the names they give."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from functools import cached_property

from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsMapLayer,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
    QgsSpatialIndex,
    QgsVectorLayer,
)

from ...core.spec.text import name_words
from ...core.spec.views.reader import Point, paths_of
from ...core.spec.views.works import drawn_per_m
from ...core.spec.web.map_data import Backdrop
from ..compat import LINE_GEOMETRY, POLYGON_GEOMETRY, plain
from ..maps.project import RESULT_PROPERTY, network_layers
from ..result import Result

_STREET_WORDS = {
    *("street", "road", "highway", "calle", "callejero", "via", "carretera", "rue", "route"),
    *("voie", "voirie", "rua", "logradouro", "estrada", "arruamento"),
}
_AREA_WORDS = {
    *("place", "neighbourhood", "neighborhood", "suburb", "locality", "localities", "ward"),
    *("barrio", "colonia", "localidad", "quartier", "lieu", "lieux", "bairro", "localidade"),
}
_NAME_WORDS = {"name", "fullname", "nombre", "nom", "nome"}
_STREET_REACH_M, _AREA_REACH_M = 150.0, 600.0
_MARGIN_SHARE = 0.25  # of the network's size: so far round it goes on a web page
_FINEST_SHARE = 1e-4
_MOST_POINTS = 300_000  # of a web page's backdrop, for a phone to draw it
_NOT_OF_THE_MODEL = ("customers", "districts")


class Surroundings:
    """The layers that are showing in a project, apart from results."""

    def __init__(self, project: QgsProject, result: Result, inputs: dict[str, str]) -> None:
        """`inputs` has the ids of the layers that the run read, by role, if they are known."""
        self._project, self._result, root = project, result, project.layerTreeRoot()
        self._shown = [
            layer
            for layer in root.layerOrder()
            if root.findLayer(layer).isVisible() and not layer.customProperty(RESULT_PROPERTY)
        ]
        inputs = inputs or {role: layer.id() for role, layer in network_layers().items()}
        # The network as it came would show through the design, and mislead.
        model = {key for role, key in inputs.items() if role not in _NOT_OF_THE_MODEL}
        self.layers: list[QgsMapLayer] = [x for x in self._shown if x.id() not in model]

    def name_near(self, point: Point) -> str:
        """The nearest street, or else the district. Blank if no layer names one near enough."""
        for reach_m, index, names in self._indexes:
            if found := index.nearestNeighbor(QgsPointXY(*point), 1, reach_m * self._per_m):
                return names[int(min(found))]
        return ""

    def backdrop(self) -> list[Backdrop]:
        """The shapes of the lines and polygons, from the top, without any of their fields.

        A layer that would make the page too heavy is left out whole.
        """
        drawn, points = [], 0
        for layer in _vectors(self.layers):
            if layer.geometryType() in (LINE_GEOMETRY, POLYGON_GEOMETRY):
                paths = self._paths(layer, _MOST_POINTS - points)
                points += sum(map(len, paths))
                drawn.append(Backdrop(layer.geometryType() == POLYGON_GEOMETRY, paths))
        return drawn

    def _paths(self, layer: QgsVectorLayer, most_points: int) -> list[list[Point]]:
        paths: list[list[Point]] = []
        tolerance = _FINEST_SHARE * max(self._extent.width(), self._extent.height())
        for feature in self._features(layer):
            (shape := QgsGeometry(feature.geometry())).convertToStraightSegment()
            shape = shape.clipped(self._extent).simplify(tolerance)
            paths += (own := paths_of(json.loads(shape.asJson()) or {}))
            if (most_points := most_points - sum(map(len, own))) < 0:
                return []
        return paths

    @cached_property
    def _per_m(self) -> float:
        return drawn_per_m(self._result)

    @cached_property
    def _extent(self) -> QgsRectangle:
        extent = QgsRectangle()
        for shape in (row["geometry"] for row in self._result.rows("pipes")):
            if not shape.isEmpty():
                extent.combineExtentWith(shape.boundingBox())
        margin = _MARGIN_SHARE * max(extent.width(), extent.height())
        return extent.buffered(max(margin, _STREET_REACH_M * self._per_m))

    def _features(self, layer: QgsVectorLayer) -> Iterator[QgsFeature]:
        """Those round the network, in its coordinates."""
        if self._per_m:  # else the network is not drawn
            request = QgsFeatureRequest().setFilterRect(self._extent)
            request.setDestinationCrs(self._result.crs, self._project.transformContext())
            yield from (each for each in layer.getFeatures(request) if each.hasGeometry())

    @cached_property
    def _indexes(self) -> list[tuple[float, QgsSpatialIndex, list[str]]]:
        indexes = []
        for reach_m, words in ((_STREET_REACH_M, _STREET_WORDS), (_AREA_REACH_M, _AREA_WORDS)):
            index = QgsSpatialIndex(QgsSpatialIndex.Flag.FlagStoreFeatureGeometries)
            names: list[str] = []
            for layer in _vectors(self._shown):
                # A street on a point or a polygon is somebody's address.
                may_name = words is _AREA_WORDS or layer.geometryType() == LINE_GEOMETRY
                field = _name_field(layer, words) if may_name else None
                for feature in self._features(layer) if field else ():
                    if isinstance(name := plain(feature[field]), str) and name.strip():
                        feature.setId(len(names))
                        index.addFeature(feature)
                        names.append(name.strip())
            indexes.append((reach_m, index, names))
        return indexes


def _vectors(layers: Sequence[QgsMapLayer]) -> list[QgsVectorLayer]:
    return [each for each in layers if isinstance(each, QgsVectorLayer) and each.isValid()]


def _name_field(layer: QgsVectorLayer, kinds: set[str]) -> str | None:
    """The field that names a place of that kind: "street", or "name" in a layer of roads."""
    fields = {str(name): set(name_words(name)) for name in layer.fields().names()}
    of_layer = {word.removesuffix("s") for word in name_words(layer.name())}
    # OpenStreetMap's fields "highway" and "place" give the class of a feature that has a "name".
    tags = kinds & {"highway", "place"}
    is_of_kind = bool(kinds & (of_layer | set(name_words(layer.name()))) or tags & fields.keys())
    for name, words in fields.items():
        if words & kinds and words - kinds <= _NAME_WORDS and name not in tags:
            return name
    named = (name for name, words in fields.items() if words and words <= _NAME_WORDS)
    return next(named, None) if is_of_kind else None
