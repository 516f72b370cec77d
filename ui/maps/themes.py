"""Turns a declared map into a styled layer."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import partial
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsMapLayer

from ...core.spec.views.maps import SURFACE, Map
from ..result import Result, open_layer
from . import (
    scenario_styles,
    schedule_styles,
    segment_styles,
    site_styles,
    styles,
    surface,
    work_styles,
    zone_styles,
)

# The styles that a map can name.
STYLES: dict[str, Callable[[Any, Result, Map], None]] = {
    "areas": partial(segment_styles.style_segments, is_filled=True),
    "assumptions": styles.style_assumptions,
    "built": work_styles.style_built,
    "categories": segment_styles.style_categories,
    "diameters": styles.style_diameters,
    "faint": segment_styles.style_faintly,
    "feeds": segment_styles.style_feeds,
    "flows": styles.style_flows,
    "levels": schedule_styles.style_levels,
    "mains": site_styles.style_mains,
    "outlines": partial(segment_styles.style_segments, is_filled=False),
    "own pipes": segment_styles.style_own_pipes,
    "periods": schedule_styles.style_periods,
    "pipes": styles.style_pipes,
    "problems": lambda layer, *_: styles.style_problems(layer),
    "pump costs": schedule_styles.style_costs,
    "retired": styles.style_retired,
    "scenario works": scenario_styles.style_scenario,
    "sites": site_styles.style_candidates,
    "surface": surface.style_surface,
    "tank changes": segment_styles.style_tank_changes,
    "tanks": styles.style_tanks,
    "works": styles.style_works,
    "zones": zone_styles.style_zones,
}


def apply_style(layer: Any, result: Result, theme: Map) -> None:
    if theme.style:
        STYLES[theme.style](layer, result, theme)
    elif theme.field:
        styles.style_graded(layer, result, theme)
    else:
        styles.style_plainly(layer, theme.layer)


def in_legend_order(themes: Iterable[Map]) -> list[Map]:
    """The maps from the top down, so that none hides a smaller thing."""

    def depth(theme: Map) -> int:
        if theme.number is not None and theme.field:  # a scenario's junctions, under its works
            return 2
        if theme.goes_with and theme.layer not in ("candidates", "zones", SURFACE):
            return 1
        depths = {"problems": 0, "junctions": 2, "pipes": 4, "segments": 5, "zones": 5, SURFACE: 6}
        return depths.get(theme.slot or theme.layer, 3)

    return sorted(themes, key=depth)


def styled_layer(result: Result, theme: Map) -> QgsMapLayer | None:
    """The map as a layer, or None if it would be empty."""
    if theme.layer == SURFACE:
        layer = surface.open_surface(result, theme.heading(result))
    else:
        # Not by setSubsetString, after which QGIS 3.22 may fail to read the file's open layers.
        subset = "" if theme.number is None else f'|subset="number" = {theme.number:d}'
        layer = open_layer(
            result.geopackage, theme.layer + subset, theme.heading(result) or theme.layer
        )
    if layer is None or (theme.layer != SURFACE and not layer.featureCount()):
        return None
    apply_style(layer, result, theme)
    return layer


def store_styles(result: Result) -> None:
    """Saves them in result.gpkg, which then opens styled anywhere. Safe off the main thread."""
    listed = [theme for theme in result.maps if theme.layer != SURFACE and theme.number is None]
    defaults = {theme.layer: theme for theme in reversed(listed)}
    defaults |= {theme.layer: theme for theme in listed if theme.key == "min_pressure_m"}
    for theme in listed:
        if (layer := styled_layer(result, theme)) is not None:
            layer.saveStyleToDatabase(theme.key, layer.name(), defaults[theme.layer] is theme, "")
    # QGIS caches a coordinate system that was first read on this thread, and guts it when the
    # thread ends. A print layout that is then given it crashes QGIS.
    QgsCoordinateReferenceSystem.invalidateCache()
