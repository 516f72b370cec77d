"""Finds a network's layers in the open project."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsMapLayer,
    QgsProject,
    QgsProviderRegistry,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QThread

from ...core.spec.layers import LAYERS

RESULT_PROPERTY = "standpipe/result"  # on a layer of results: its name in result.gpkg


def _source_parts(layer: QgsMapLayer) -> dict[str, str]:
    if layer.providerType() != "ogr":
        return {}
    return dict(QgsProviderRegistry.instance().decodeUri("ogr", layer.source()))


def source_file(layer: QgsMapLayer) -> Path | None:
    path = _source_parts(layer).get("path")
    return Path(path).resolve() if path else None


def network_layers() -> dict[str, QgsVectorLayer]:
    """By role, going by the layer's name or its name in its file. Results are not a network here.

    Where the project holds several networks, it is the one whose pipes are highest in the legend.
    """
    if QThread.currentThread() != QgsApplication.instance().thread():
        return {}
    named = [
        (role, layer)
        for node in QgsProject.instance().layerTreeRoot().findLayers()
        if isinstance(layer := node.layer(), QgsVectorLayer)
        and not layer.customProperty(RESULT_PROPERTY)
        for role in {layer.name().lower(), str(_source_parts(layer).get("layerName")).lower()}
        if role in LAYERS
    ]
    homes = [_geopackage(layer) for role, layer in named if role == "pipes"]
    others = set(homes[1:]) - set(homes[:1])
    return {role: layer for role, layer in reversed(named) if _geopackage(layer) not in others}


def _geopackage(layer: QgsVectorLayer) -> Path | None:
    path = source_file(layer)
    return path if path and path.suffix.lower() == ".gpkg" else None


def id_text(value: Any) -> str:
    """An id as the engine reads it."""
    whole = isinstance(value, float) and value.is_integer()
    return "" if value is None else str(int(value) if whole else value).strip()
