"""How a scenario's edits, and the limits that it misses, are drawn."""

from __future__ import annotations

from qgis.core import QgsVectorLayer

from ...core.spec.views.colours import INK, ORANGE, RED
from ...core.spec.views.maps import Map
from ..result import Result
from ..wording import tr
from .styles import diameter_label, shown_value
from .symbols import is_line, line, marker, set_labels, set_rules, values_of


def style_scenario(layer: QgsVectorLayer, result: Result, theme: Map) -> None:
    def sized(field: str, decimals: int) -> str:
        figure = f"format_number({shown_value(result, field, field)}, {decimals})"
        return f"{figure} || ' {result.shown.symbol(field)}'"

    if is_line(layer):
        kinds = {
            "main": (tr("New pipe"), line(ORANGE, 1.6)),
            "resized": (tr("Resized pipe"), line(ORANGE, 1.6, "dash")),
            "closed": (tr("Shut"), line(INK, 1.6)),
        }
        set_labels(layer, diameter_label("diameter_mm", result), 8, along_lines_from=25000)
    else:
        (cross := marker("cross2", INK, 3.6)).symbolLayer(0).setStrokeWidth(0.7)
        kinds = {
            "miss": (tr("Missed limit"), marker("circle", RED, 1.6, "white")),
            "demand": (tr("New demand"), marker("diamond", ORANGE, 4.5)),
            "valve": (tr("Valve"), marker("circle", ORANGE, 3.5)),
            "pump": (tr("Pump"), marker("circle", ORANGE, 4.5)),
            "tank": (tr("Tank"), marker("square", ORANGE, 5)),
            "closed": (tr("Shut"), cross),
            "retired": (tr("Retired"), cross.clone()),
        }
        set_labels(layer, f"coalesce({sized('volume_m3', 0)}, {sized('flow_lps', 1)})", 9)
    used = set(values_of(layer, "kind"))
    set_rules(
        layer,
        (
            (label, f"\"kind\" = '{kind}'", symbol)
            for kind, (label, symbol) in kinds.items()
            if kind in used
        ),
    )
