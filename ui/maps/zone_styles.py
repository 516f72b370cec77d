"""How the zones are drawn by their storage."""

from __future__ import annotations

from qgis.core import QgsExpression, QgsVectorLayer

from ...core.spec.views.maps import Map
from ..result import Result
from .styles import style_graded
from .symbols import set_labels


def style_zones(layer: QgsVectorLayer, result: Result, theme: Map) -> None:
    """Graded, and each with its figures in words."""
    style_graded(layer, result, theme)
    for rule in layer.renderer().rootRule().children():  # neighbours may have the same colour
        rule.symbol().symbolLayer(0).setStrokeWidth(0.7)
    cases, quoted = [], QgsExpression.quotedString
    for zone in result.rows("summary.storage.zones"):
        lines = [zone["id"]]
        if zone["needed_m3"]:
            lines.append(result.say("has {held_h:.1f} h, needs {needed_h:.1f} h", **zone))
        if zone["shortfall_m3"]:
            lines.append(result.say("short by {shortfall_m3:,.0f} m³", **zone))
        text = quoted("\n".join(lines))
        cases.append(f'WHEN "id" = {quoted(zone["id"])} THEN {text}')
    set_labels(layer, f"CASE {' '.join(cases)} END", 9, bold=True)
