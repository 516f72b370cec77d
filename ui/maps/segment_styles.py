"""How segments, the feeds between them and the reach of each source are drawn."""

from __future__ import annotations

from qgis.core import (
    QgsEllipseSymbolLayer,
    QgsExpression,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsProperty,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)

from ...core.spec.views.colours import BLUE, GREY, INK, ORANGE, SLATE, distinct
from ...core.spec.views.map_classes import named_colours, symbol_scale
from ...core.spec.views.maps import Map
from ..compat import FILL_COLOUR
from ..result import Result
from ..wording import tr
from .styles import casings, in_segment, shown_value
from .symbols import dot, line, marker, set_labels, set_rules

_FILL_ALPHA = 55
_LEAST_FLOW_LPS = 0.005


def style_segments(layer: QgsVectorLayer, result: Result, theme: Map, *, is_filled: bool) -> None:
    """Unfilled, they frame a map of something else. The result's own segment stands out."""
    cases = " ".join(
        f"WHEN \"id\" = {QgsExpression.quotedString(name)} THEN '{colour}'"
        for name, colour in distinct(each["id"] for each in result.segments).items()
    )
    fill = f"set_color_part(CASE {cases} END, 'alpha', {_FILL_ALPHA})"
    chosen = QgsExpression.quotedString(result.segment["id"]) if result.segment else "NULL"
    rules = []
    for label, kind, outline in (
        (tr("Pumped"), "pumped", "solid"),
        (tr("By gravity"), "gravity", "dash"),
    ):
        if any(each["kind"] == kind for each in result.segments):
            symbol = _area("transparent", "solid", SLATE, 0.25, outline)
            if is_filled:
                symbol.symbolLayer(0).setDataDefinedProperty(
                    FILL_COLOUR, QgsProperty.fromExpression(fill)
                )
            rules.append((label, f"\"kind\" = '{kind}'", symbol))
    if any(each["excluded"] for each in result.segments):
        rules.append((tr("Left alone"), '"excluded"', _area("#808080", "b_diagonal", GREY, 0)))
    if result.segment and result.has_segments:
        rules.insert(0, (tr("This segment"), f'"id" = {chosen}', _area(INK, "no", INK, 0.6)))
    set_rules(layer, rules)
    set_labels(layer, '"id"', 10, bold=True)


def _area(
    colour: str, brush: str, outline: str, width_mm: float, pen: str = "solid"
) -> QgsFillSymbol:
    properties = {"color": colour, "style": brush, "outline_color": outline, "joinstyle": "round"}
    return QgsFillSymbol.createSimple(
        properties | {"outline_width": str(width_mm), "outline_style": pen}
    )


def _arrow(colour: str, width_mm: float, pen: str) -> QgsLineSymbol:
    size = {"symbol_width": str(1.8 + 2 * width_mm), "symbol_height": str(3.2 + 3 * width_mm)}
    point = QgsEllipseSymbolLayer.create(
        size | {"symbol_name": "triangle", "angle": "90", "color": colour, "outline_style": "no"}
    )
    head = QgsMarkerLineSymbolLayer.create({"placement": "lastvertex", "rotate": "1"})
    head.subSymbol().changeSymbolLayer(0, point)  # a symbol made from a list would not own it
    head.setOffsetAlongLine(2.5)  # clear of the arrows that start there
    (arrow := line(colour, width_mm, pen)).appendSymbolLayer(head)
    return arrow


def style_feeds(layer: QgsVectorLayer, result: Result, theme: Map) -> None:
    is_open = f'"flow_lps" >= {_LEAST_FLOW_LPS}'
    feeds = result.rows("feeds")
    kinds = {feed["kind"] for feed in feeds if feed["flow_lps"] >= _LEAST_FLOW_LPS}
    rules = [
        (label, f"{is_open} AND \"kind\" = '{kind}'", _arrow(colour, width_mm, pen))
        for kind, label, colour, width_mm, pen in (
            ("station", tr("Pumping station"), BLUE, 0.7, "solid"),
            ("main", tr("Gravity main"), SLATE, 0.7, "solid"),
            ("transfer", tr("Bypass or return"), INK, 0.3, "dash"),
        )
        if kind in kinds
    ]
    if any(feed["flow_lps"] < _LEAST_FLOW_LPS for feed in feeds):
        rules.append((tr("No flow"), f"NOT {is_open}", line("#808080", 0.3, "dot")))
    set_rules(layer, rules)
    flow = f"""format_number({shown_value(result, '"flow_lps"', "flow_lps")}, 1)"""
    text = f"{flow} || ' {result.shown.symbol('flow_lps')}'"
    set_labels(layer, f"CASE WHEN {is_open} THEN {text} END", 8)


def style_categories(layer: QgsVectorLayer, result: Result, theme: Map) -> None:
    """Points by a field of text, the commonest first. Segments get their outlines' colours."""
    field, size_mm = theme.field, 2.4 * symbol_scale(result)
    rules = [
        (name, f'"{field}" = {QgsExpression.quotedString(name)}', dot(colour, size_mm))
        for name, colour in named_colours(result, theme).items()
    ]
    if not all(row[field] for row in result.rows(theme.layer)):
        unfed = marker("circle", "white", size_mm, SLATE)
        rules.append((tr("none"), f"coalesce(\"{field}\", '') = ''", unfed))
    set_rules(layer, rules)


def style_own_pipes(layer: QgsVectorLayer, result: Result, theme: Map) -> None:
    """For a segment's page: its pipes and their changes, and the others faintly."""
    here = in_segment(result)
    rules = [
        (tr("Of this segment"), f"{here}TRUE", line(SLATE, 0.3)),
        *((label, here + test, symbol) for label, test, symbol in casings(result, 1.2)),
        (tr("Of other segments"), "TRUE", line(GREY, 0.25)),
    ]
    set_rules(layer, rules)


def style_faintly(layer: QgsVectorLayer, result: Result, theme: Map) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(line("#8a949e", 0.25)))


def style_tank_changes(layer: QgsVectorLayer, result: Result, theme: Map) -> None:
    changes = {row.get("change") for row in result.rows("tanks")}
    built, rules = "coalesce(\"change\", '') IN ('new', 'enlarged')", []
    if changes & {"new", "enlarged"}:
        rules.append((tr("Enlarged or new"), built, marker("square", ORANGE, 4.6)))
    if changes - {"new", "enlarged"}:
        kept = f"NOT {built}" if rules else "TRUE"
        rules.append((tr("As it is"), kept, marker("square", BLUE, 3, "white")))
    set_rules(layer, rules)
