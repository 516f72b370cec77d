"""The stations and the tanks of the user's layers, to choose from."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterator

from qgis.core import QgsDistanceArea, QgsFeature, QgsProject

from ...core.spec.stations import side_by_side
from ...core.spec.text import id_text
from ..compat import METRES, plain
from ..network import Network

LISTED = ("pumps", "tanks")
_DECIMALS = 6  # to which the ends of two lines must agree, in degrees or in metres


def plant_list(network: Network, role: str) -> list[list[str]]:
    """The ids of each choice: one tank, or the pumps that stand side by side."""
    if role != "pumps":
        fields = network.fields(role)
        return [[name] for name in fields.by_id()] if fields else []
    ends = {name: (start, end) for name, start, end, _ in _links(network, "pumps")}
    steps: dict[Hashable, list[tuple[Hashable, float]]] = defaultdict(list)
    for other in ("pipes", "valves") if len(ends) > 1 else ():
        for _, start, end, length_m in _links(network, other):
            steps[start].append((end, length_m))
            steps[end].append((start, length_m))
    return side_by_side(ends, steps.__getitem__)


def _links(network: Network, role: str) -> Iterator[tuple[str, Hashable, Hashable, float]]:
    """The id, the ends and the length of each. An end is a node's name, or else a place."""
    if (fields := network.fields(role)) is None:
        return
    ruler = QgsDistanceArea()
    ruler.setSourceCrs(fields.layer.crs(), QgsProject.instance().transformContext())
    named = [fields.index(name) for name in ("from_node", "to_node")]
    stated = fields.index("length_m")
    for name, (feature, *_) in fields.by_id().items():
        ends = [id_text(plain(feature[index])) for index in named if index >= 0]
        start, end = ends if len(ends) == 2 and all(ends) else _places(name, feature)
        length_m = fields.ours("length_m", feature[stated]) if stated >= 0 else None
        if length_m is None:
            length_m = ruler.convertLengthMeasurement(feature.geometry().length(), METRES)
        yield name, start, end, length_m if role == "pipes" else 0.0


def _places(name: str, feature: QgsFeature) -> tuple[Hashable, Hashable]:
    """A feature that is no line is joined to nothing, and so is a choice of its own."""
    points = [
        (round(p.x(), _DECIMALS), round(p.y(), _DECIMALS)) for p in feature.geometry().vertices()
    ]
    return (points[0], points[-1]) if len(points) > 1 else ((name, 0), (name, 1))
