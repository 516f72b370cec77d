"""Which layers each of the report's maps shows."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from qgis.core import QgsMapLayer, QgsProject, QgsRectangle

from ...core.spec.views.maps import SURFACE, Map
from ..maps import groups
from ..maps.surface import band_shown
from ..maps.themes import in_legend_order
from ..result import Result
from .flow import Flow
from .map_frame import add_map

_ASSETS = ("retired", "tanks", "reservoirs", "pumps", "valves")
_SEGMENT_MAP_MM = 92


@dataclass
class ReportMaps:
    """The project whose layers the report's maps show."""

    project: QgsProject
    run_id: str | None = None  # whose layers in that project are used, with the user's styling
    backdrop: Sequence[QgsMapLayer] = ()

    def add(self, flow: Flow, result: Result, wanted: Sequence[Map | str]) -> None:
        """Prints those maps, of the whole network or of the result's segment."""
        by_key = {theme.key: theme for theme in result.maps}
        named = (by_key.get(each) if isinstance(each, str) else each for each in wanted)
        themes = list(filter(None, named)) or _first_map(result)
        if result.focus is not None:
            themes = [_of_segment(theme, result) for theme in themes if _has_any(result, theme)]
        made = (groups.report_layer(self.project, self.run_id, result, each) for each in themes)
        layers = [layer for layer in made if layer is not None]
        if result.focus is not None:
            if not result.extent.isNull():
                add_map(flow, result, layers, self.backdrop, result.extent, _SEGMENT_MAP_MM)
            return
        extent = QgsRectangle()
        for layer in layers:  # a source may stand well off the pipes
            if layer.isSpatial() and not layer.extent().isNull():
                extent.combineExtentWith(layer.extent())
        if not extent.isNull():
            flow.need(120)
            add_map(flow, result, layers, self.backdrop, extent)


def _first_map(result: Result) -> list[Map]:
    """The map that shows the answer, with what goes with it, the plant and the pipes."""
    first = next(theme for theme in result.maps if theme.can_be_chosen)
    pipes = next(theme for theme in result.maps if theme.slot == "pipes")
    return in_legend_order(
        theme
        for theme in result.maps
        if theme in (first, pipes) or first.key in theme.goes_with or theme.key in _ASSETS
    )


def _has_any(result: Result, theme: Map) -> bool:
    """Whether that map has anything to show in the result's segment."""
    if theme.layer == SURFACE:
        return band_shown(result) is not None
    if theme.style == "mains":
        return any(site["kind"] != "junction" for site in result.sites)
    return theme.layer != "candidates" or bool(result.sites)


def _of_segment(theme: Map, result: Result) -> Map:
    """The map under a key of its own, if its style is for that segment alone."""
    return replace(theme, key=f"report {theme.key} of {result.focus}") if theme.style else theme
