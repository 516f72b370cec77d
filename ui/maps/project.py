"""Finds a network's layers in the open project."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsFeatureRequest,
    QgsMapLayer,
    QgsProject,
    QgsProviderRegistry,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QThread

from ...core.spec.guess_fields import SAMPLE_ROWS, LayerSurvey
from ...core.spec.guess_roles import candidates
from ...core.spec.roles import LINE, POINT, POLYGON, TABLE
from ...core.spec.vocabulary import is_terrain_name
from ..compat import plain

RESULT_PROPERTY = "standpipe/result"  # on a layer of results: its name in result.gpkg
_SHAPES = {"Point": POINT, "Line": LINE, "Polygon": POLYGON}
_ON_THE_WEB = ("WFS", "OAPIF", "arcgisfeatureserver")


def _source_parts(layer: QgsMapLayer) -> dict[str, str]:
    if layer.providerType() not in ("ogr", "gdal"):
        return {}
    return dict(QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()))


def source_file(layer: QgsMapLayer) -> Path | None:
    path = _source_parts(layer).get("path")
    return Path(path).resolve() if path else None


def name_in_file(layer: QgsVectorLayer) -> str:
    """What the command line would call it."""
    file = source_file(layer)
    return _source_parts(layer).get("layerName") or (file.stem if file else layer.name())


class _Samples(Mapping[str, list[Any]]):
    """The rows are read only once a field's name has caught the eye."""

    def __init__(self, layer: QgsVectorLayer, may_read: bool) -> None:
        self._layer, self._may_read, self._names = layer, may_read, layer.fields().names()

    def __iter__(self) -> Iterator[str]:
        yield from self._names

    def __len__(self) -> int:
        return len(self._names)

    def __getitem__(self, name: str) -> list[Any]:
        return self._columns[name]

    @cached_property
    def _columns(self) -> dict[str, list[Any]]:
        request = QgsFeatureRequest().setLimit(SAMPLE_ROWS)
        rows = [f.attributes() for f in self._layer.getFeatures(request)] if self._may_read else []
        return {
            name: [cell for row in rows if (cell := simple(row[index])) not in (None, "")]
            for index, name in enumerate(self._names)
        }


def simple(value: Any) -> Any:
    """An attribute as a number, a text or None."""
    value = plain(value)
    if value is None or isinstance(value, (int, float, str)):
        return value
    return value.toString("yyyy-MM-dd") if hasattr(value, "addDays") else str(value)


def survey(layer: QgsVectorLayer, *, is_chosen: bool = True) -> LayerSurvey:
    """A server is not asked for rows merely to make a guess."""
    may_read = is_chosen or layer.providerType() not in _ON_THE_WEB
    shape = _SHAPES.get(QgsWkbTypes.geometryDisplayString(layer.geometryType()), TABLE)
    file = source_file(layer)
    home = str(file) if file and file.suffix.lower() == ".gpkg" else ""
    count = abs(layer.featureCount()) if may_read else 1  # -1 is unknown
    return LayerSurvey(
        layer.name(), shape, count, _Samples(layer, may_read), home, name_in_file(layer)
    )


def _in_the_legend(kind: Any) -> list[Any]:
    if QThread.currentThread() != QgsApplication.instance().thread():
        return []
    layers = (node.layer() for node in QgsProject.instance().layerTreeRoot().findLayers())
    return [x for x in layers if isinstance(x, kind) and not x.customProperty(RESULT_PROPERTY)]


_last_guess: dict[Any, dict[str, str]] = {}


def network_layers(
    chosen: Mapping[str, QgsVectorLayer | None] | None = None,
    among: Sequence[QgsVectorLayer] | None = None,
) -> dict[str, QgsVectorLayer]:
    """By role: those that are chosen, and a guess for the rest. Results are not a network here.

    Of layers that suit a role equally, it is the one highest in the legend.
    """
    chosen, among = chosen or {}, _in_the_legend(QgsVectorLayer) if among is None else among
    layers = {x.id(): x for x in (*among, *chosen.values()) if x is not None}
    state = (
        *((key, x.name(), x.source(), len(x.fields())) for key, x in layers.items()),
        *((role, None if x is None else x.id()) for role, x in chosen.items()),
    )
    if state not in _last_guess:
        surveys = {key: survey(layer, is_chosen=False) for key, layer in layers.items()}
        picked = {role: None if x is None else surveys[x.id()] for role, x in chosen.items()}
        ids = {each: key for key, each in surveys.items()}
        found = candidates(list(ids), picked)
        _last_guess.clear()
        _last_guess[state] = {role: ids[each[0]] for role, each in found.items() if each}
    return {role: layers[key] for role, key in _last_guess[state].items()}


def terrain_layer() -> QgsRasterLayer | None:
    """The highest raster file of one band that is named like a terrain model."""
    rasters = (x for x in _in_the_legend(QgsRasterLayer) if x.bandCount() == 1 and source_file(x))
    return next((each for each in rasters if is_terrain_name(each.name())), None)
