"""How a scenario's edits, and the limits that it misses, are drawn."""

from __future__ import annotations

from qgis.core import QgsVectorLayer

from ...core.spec.views.colours import RED
from ...core.spec.views.map_classes import symbol_scale
from ...core.spec.views.maps import Map
from ..result import Result
from .styles import diameter_label, shown_value
from .symbols import is_line, marker, set_labels
from .work_styles import style_by_looks


def style_scenario(layer: QgsVectorLayer, result: Result, theme: Map) -> None:
    def sized(field: str, decimals: int) -> str:
        figure = f"format_number({shown_value(result, field, field)}, {decimals})"
        return f"{figure} || ' {result.shown.symbol(field)}'"

    style_by_looks(layer, result, theme)
    if is_line(layer):
        set_labels(layer, diameter_label("diameter_mm", result), 8, along_lines_from=25000)
    else:
        for rule in layer.renderer().rootRule().children():
            if "'miss'" in rule.filterExpression():  # a ring, in which the change still shows
                rule.setSymbol(
                    marker("circle", "transparent", 3.4 * symbol_scale(result) + 0.6, RED)
                )
        text = f"coalesce({sized('volume_m3', 0)}, {sized('flow_lps', 1)})"
        set_labels(layer, text, 8, is_boxed=True)
