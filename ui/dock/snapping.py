"""Finds the node or the pipe of the user's layers that a click means."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)

from ...core.spec.text import id_text
from ..compat import plain
from ..network import Network

_OFF_THE_END = 0.1  # of a pipe's length: at its very end, a point would be on its neighbours too


class Hit(NamedTuple):
    """A feature, and the place on it that was meant."""

    role: str
    feature: QgsFeature
    place: QgsPointXY


class Snapping:
    """Every point, and every `reach` within which it looks, is in the system of the pipes."""

    def __init__(self, network: Network) -> None:
        self._network = network
        self._layers: dict[str, QgsVectorLayer] = network.layers()

    def _near(self, role: str, point: QgsPointXY, reach: float) -> list[QgsFeature]:
        if role not in self._layers or "pipes" not in self._layers:
            return []
        crs, context = self._layers["pipes"].crs(), QgsProject.instance().transformContext()
        request = QgsFeatureRequest().setDestinationCrs(crs, context)
        request.setFilterRect(QgsRectangle(point, point).buffered(reach))
        return [each for each in self._layers[role].getFeatures(request) if each.hasGeometry()]

    def node(
        self, point: QgsPointXY, reach: float, roles: Sequence[str] = ("junctions",)
    ) -> Hit | None:
        """The nearest of those layers. With no junctions, the end of a pipe stands for one."""
        roles = [role if role in self._layers or role != "junctions" else "pipes" for role in roles]
        hits = (
            Hit(role, feature, end)
            for role in roles
            for feature in self._near(role, point, reach)
            for end in ends_of(feature.geometry())
        )
        return _nearest(hits, point, reach)

    def pipe(self, point: QgsPointXY, reach: float) -> Hit | None:
        """The nearest, with the nearest place on it."""
        clicked = QgsGeometry.fromPointXY(point)
        hits = (
            Hit("pipes", feature, feature.geometry().nearestPoint(clicked).asPoint())
            for feature in self._near("pipes", point, reach)
        )
        return _nearest(hits, point, reach)

    def name(self, hit: Hit | None) -> str:
        """Its id. Blank if its layer gives none, as the model's own is not yet known."""
        if hit is None or (fields := self._network.fields(hit.role)) is None:
            return ""
        index = fields.index("id")
        return id_text(plain(hit.feature[index])) if index >= 0 else ""


def ends_of(shape: QgsGeometry) -> list[QgsPointXY]:
    return [QgsPointXY(list(part.vertices())[i]) for part in shape.constParts() for i in (0, -1)]


def well_inside(pipe: Hit) -> QgsPointXY:
    """A place near the one that was meant, which lies on that pipe alone."""
    line = pipe.feature.geometry()
    along, margin = line.lineLocatePoint(QgsGeometry.fromPointXY(pipe.place)), _OFF_THE_END
    if line.constGet().partCount() > 1 or not line.length():
        return pipe.place
    share = min(max(along / line.length(), margin), 1 - margin)
    return line.interpolate(share * line.length()).asPoint()


def _nearest(hits: Iterable[Hit], point: QgsPointXY, reach: float) -> Hit | None:
    near = (each for each in hits if point.distance(each.place) <= reach)
    return min(near, key=lambda each: point.distance(each.place), default=None)
