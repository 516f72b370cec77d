"""The map that is shown while a run goes on: a search's sites, or what a scenario changes."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY

from ...core.spec.declared import RESULT_LAYERS
from ...core.spec.views.base import Medium, View
from ...core.spec.views.reader import ResultReader, Row
from ..result import Result
from ..wording import tr
from .groups import FIRST_MAP, add_scratch_layer, remove_scratch_layers
from .themes import apply_style, in_legend_order

_KINDS = {"text": "string(0)", "number": "double", "integer": "integer", "boolean": "integer"}


class _SoFar(Result):
    """A result that has no files, and only some of its layers."""

    def __init__(self, summary: dict[str, Any], layers: Mapping[str, list[Row]]) -> None:
        ResultReader.__init__(self, summary)
        self._layers = layers

    def read_layer(self, name: str) -> list[Row]:
        fields = RESULT_LAYERS[name].fields if name in self._layers else ()
        blank = dict.fromkeys(each.name for each in fields)
        return [
            blank | row for row in self._layers.get(name, ()) if row.get("place") or row.get("path")
        ]

    @property
    def surface(self) -> None:
        return None


def _shape(row: Row) -> QgsGeometry:
    if row.get("path"):
        return QgsGeometry.fromPolylineXY([QgsPointXY(*each[:2]) for each in row["path"]])
    return QgsGeometry.fromPointXY(QgsPointXY(*row["place"]))


class FirstMap:
    """What one run has sent so far. It is drawn as the result will be."""

    def __init__(self, view: View) -> None:
        self._view = view
        self._sites: dict[tuple[str, str], Row] = {}

    def add(self, found: dict[str, Any]) -> None:
        """Takes whole layers, or the sites of a segment, which replace any that it had."""
        if "sites" in found:
            self._sites |= {(site["segment"], site["id"]): site for site in found["sites"]}
            segments = [{"id": name} for name in found["segments"]]
            summary = {"segments": segments, "currency": found["currency"], "settings": {}}
            result = _SoFar(summary, {"candidates": list(self._sites.values())})
        else:
            result = _SoFar(found["summary"], found["layers"])
        if not (maps := [m for m in self._view.parts(result, Medium.MAP) if result.rows(m.layer)]):
            return
        themes = [maps[0], *(each for each in maps[1:] if not each.can_be_chosen)]
        remove_scratch_layers(FIRST_MAP)
        for theme in reversed(in_legend_order(themes)):
            layer = RESULT_LAYERS[theme.layer]
            kinds = {each.name: _KINDS[each.kind] for each in layer.fields}
            rows = (
                (_shape(row), [int(row[n]) if isinstance(row[n], bool) else row[n] for n in kinds])
                for row in result.rows(theme.layer)
            )
            add_scratch_layer(
                FIRST_MAP,
                tr("{title} (so far)").format(title=theme.heading(result)),
                str(layer.geometry),
                QgsCoordinateReferenceSystem.fromWkt(found["crs"] or ""),
                [f"{name}:{kind}" for name, kind in kinds.items()],
                rows,
                partial(apply_style, result=result, theme=theme),
            )
