"""Which layers each of the report's maps shows."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from qgis.core import QgsMapLayer, QgsProject, QgsRectangle, QgsVectorLayer

from ...core.spec.views.maps import SURFACE, Map, PrintedMap
from ..maps import groups
from ..maps.surface import band_shown
from ..maps.themes import in_legend_order
from ..result import Result
from .flow import Flow
from .map_frame import add_map

_ASSETS = ("retired", "tanks", "reservoirs", "pumps", "valves")
_PIPES = Map("Pipes", "pipes", style="faint", key="report pipes")
_SEGMENT_MAP_MM, _LEAST_MAP_MM, USUAL_MAP_MM, _TALLEST_MAP_MM = 92.0, 50.0, 110.0, 170.0


@dataclass
class ReportMaps:
    """The project whose layers the report's maps show."""

    project: QgsProject
    run_id: str | None = None  # whose layers in that project are used, with the user's styling
    backdrop: Sequence[QgsMapLayer] = ()

    def add(self, flow: Flow, result: Result, printed: PrintedMap) -> None:
        """Prints that map, of the whole network or of the result's segment."""
        by_key = {theme.key: theme for theme in result.maps}
        named = (by_key.get(each) if isinstance(each, str) else each for each in printed.maps)
        themes = list(filter(None, named)) or _first_map(result)
        if result.focus is not None:
            themes = [_of_segment(theme, result) for theme in themes if _has_any(result, theme)]
        made = (groups.report_layer(self.project, self.run_id, result, each) for each in themes)
        layers = [layer for layer in made if layer is not None]
        extent = result.extent if result.focus is not None else QgsRectangle()
        for layer in layers if result.focus is None else ():  # a source may stand off the pipes
            if isinstance(layer, QgsVectorLayer) and not layer.extent().isNull():
                extent.combineExtentWith(layer.extent())
        if extent.isNull():
            return
        under = list(self.backdrop)
        if under:
            under.insert(0, groups.veil_layer(self.project, self.run_id, result, extent))
        if result.focus is not None:
            height_mm = _SEGMENT_MAP_MM
        else:
            flow.need(_LEAST_MAP_MM if printed.ends_page else USUAL_MAP_MM)
            height_mm = flow.room_mm if printed.ends_page else _TALLEST_MAP_MM
        add_map(flow, result, layers, under, extent, min(height_mm, flow.room_mm))


def _first_map(result: Result) -> list[Map]:
    """The map that shows the answer, with what goes with it, the plant and the pipes."""
    first = next(theme for theme in result.maps if theme.can_be_chosen)
    shown = [x for x in result.maps if x == first or first.key in x.goes_with or x.key in _ASSETS]
    return in_legend_order(shown if first.slot == "pipes" else [*shown, _PIPES])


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
