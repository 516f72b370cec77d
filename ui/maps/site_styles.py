"""How the candidate sites are drawn: those of the result's segment, or all."""

from __future__ import annotations

from qgis.core import QgsExpression, QgsGeometryGeneratorSymbolLayer, QgsVectorLayer

from ...core.spec.views.colours import GREY, INK, ORANGE
from ...core.spec.views.map_classes import map_classes, symbol_scale
from ...core.spec.views.maps import Map
from ..result import Result
from ..wording import tr
from .styles import graded, in_segment
from .surface import tae_classes
from .symbols import Rule, dot, line, marker, set_labels, set_rules


def style_candidates(layer: QgsVectorLayer, result: Result, theme: Map) -> None:
    sites, here, field = result.sites, in_segment(result), theme.field
    has_tank = any(site["chosen"] for site in sites)
    winner = '"chosen"' if has_tank else '"rank" = 1'
    label = tr("Chosen site") if has_tank else tr("Best site, not chosen")
    if all(site["chosen"] is None for site in sites):
        label = tr("Best site so far")
    values = [site[field] for site in sites if site["feasible"] and site[field] is not None]
    scale = symbol_scale(result)
    rules: list[Rule] = []
    if values or has_tank:
        rules.append((label, winner, marker("star", ORANGE if has_tank else "white", 6.5)))
    if any(site["estimated"] for site in sites):  # a hole in the dot that gives its class
        rules.append((tr("Estimated"), '"estimated"', marker("circle", "white", 0.8 * scale, GREY)))
    if len(values) > 1:
        spans = tae_classes(result) if field == "tae" else map_classes(result, theme, values)
        classes = graded(layer, result, f'"{field}"', spans)
        rules += [(text, f'"feasible" AND {test}', symbol) for text, test, symbol in classes]
    if not all(site["feasible"] for site in sites):
        grey = dot(GREY, 1.8 * scale)
        rules.append((tr("Cannot work"), 'NOT "feasible"', grey))
    set_rules(layer, ((text, here + test, symbol) for text, test, symbol in rules))
    set_labels(layer, f'CASE WHEN {here}{winner} THEN "id" END', 9, is_boxed=True)


def style_mains(layer: QgsVectorLayer, result: Result, theme: Map) -> None:
    """A frame round each site that is off the network, and a line to its junction."""
    away = [site for site in result.sites if site["kind"] in ("terrain", "own")]
    nodes = {site["node"] for site in away}
    # The places are written into the style, so that it needs no other layer.
    places = ", ".join(
        f"{QgsExpression.quotedString(row['id'])}, '{row['geometry'].asWkt(8)}'"
        for row in result.rows("junctions")
        if row["id"] in nodes and not row["geometry"].isNull()
    )
    main = f'make_line($geometry, geom_from_wkt(map_get(map({places}), "node")))'
    rules = []
    for kind, label, shape, size_mm in (
        ("terrain", tr("On the terrain"), "square", 4.4),
        ("own", tr("Your own site"), "diamond", 6.2),
    ):
        if any(site["kind"] == kind for site in away):
            symbol = marker(shape, "transparent", size_mm * symbol_scale(result))
            properties = {"geometryModifier": main, "SymbolType": "Line"}
            generator = QgsGeometryGeneratorSymbolLayer.create(properties)
            generator.setSubSymbol(line(INK, 0.25, "dash"))
            symbol.insertSymbolLayer(0, generator)
            rules.append((label, f"{in_segment(result)}\"kind\" = '{kind}'", symbol))
    set_rules(layer, rules)
