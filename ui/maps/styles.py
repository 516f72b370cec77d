"""How each layer of a network or a result is drawn."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsExpression, QgsSingleSymbolRenderer, QgsVectorLayer

from ..compat import TEMPORAL_START_AND_END
from ..resources import tr
from .classes import number_text, round_breaks
from .symbols import (
    BLUE,
    GREY,
    INK,
    ORANGE,
    RED,
    SKY,
    SLATE,
    Rule,
    line,
    marker,
    ramp_colours,
    ranges,
    set_labels,
    set_rules,
    values_of,
)

_CLASSES = 6
_MOST_LISTED_SIZES = 12
_THINNEST_MM, _THICKEST_MM = 0.25, 1.5


def style_plainly(layer: QgsVectorLayer, name: str) -> None:
    symbols = {
        "junctions": lambda: marker("circle", "white", 1.8, SLATE),
        "reservoirs": lambda: marker("triangle", BLUE, 5),
        "tanks": lambda: marker("square", BLUE, 4, "white"),
        "pipes": lambda: line(SLATE, 0.5),
        "pumps": lambda: line(RED, 1.4),
        "valves": lambda: line("#cc79a7", 1.4),
    }
    if name in symbols:
        layer.setRenderer(QgsSingleSymbolRenderer(symbols[name]()))


def _graded(layer: QgsVectorLayer, field: str, unit: str = "") -> Iterator[Rule]:
    classes = list(ranges(field, round_breaks(values_of(layer, field), _CLASSES), unit))
    for position, ((label, expression), colour) in enumerate(
        zip(classes, ramp_colours(len(classes)))
    ):
        yield label, expression, marker("circle", colour, 3.8 - 0.24 * position)


def style_candidates(layer: QgsVectorLayer, summary: dict[str, Any]) -> None:
    has_tank = bool(summary["tanks"])
    winner = '"chosen"' if has_tank else '"rank" = 1'
    label = tr("Chosen site") if has_tank else tr("Best site, not chosen")
    set_rules(
        layer,
        [
            (label, winner, marker("star", RED, 8, "white")),
            *_graded(layer, "tae"),
            (tr("Cannot work"), 'NOT "feasible"', marker("circle", GREY, 2.2, "#808080")),
        ],
    )
    set_labels(layer, f'CASE WHEN {winner} THEN "id" END', 10)


def style_pressures(layer: QgsVectorLayer, summary: dict[str, Any]) -> None:
    set_rules(layer, _graded(layer, "min_pressure_m", " m"))


def style_pipes(layer: QgsVectorLayer, summary: dict[str, Any]) -> None:
    """Width shows the diameter, and a coloured casing the pipes that change."""
    diameters = values_of(layer, "diameter_mm")
    sizes = sorted(set(diameters))
    if len(sizes) <= _MOST_LISTED_SIZES:
        classes = [(f"{number_text(size, 0)} mm", f'"diameter_mm" = {size}') for size in sizes]
    else:
        classes = list(ranges("diameter_mm", round_breaks(sizes, _CLASSES), " mm"))
    step_mm = (_THICKEST_MM - _THINNEST_MM) / max(len(classes) - 1, 4)
    rules = [(*each, line(SLATE, _THINNEST_MM + i * step_mm)) for i, each in enumerate(classes)]
    changes = set(values_of(layer, "change")) if "cost" in summary else set()
    casings = (
        (tr("Enlarged or new"), ("enlarged", "new"), ORANGE),
        (tr("Reduced"), ("reduced",), SKY),
    )
    for label, kinds, colour in casings:
        if changes.intersection(kinds):
            listed = ", ".join(map(QgsExpression.quotedString, kinds))
            rules.append((label, f'"change" IN ({listed})', line(colour, 2.4)))
    set_rules(layer, rules)
    text = 'round("diameter_mm")'
    if changes:
        before = "round(\"diameter_mm_before\") || ' → '"
        text = (
            f"CASE WHEN \"change\" IN ('enlarged', 'reduced') THEN {before} ELSE '' END || {text}"
        )
    set_labels(layer, text, 8, along_lines_from=5000)


def style_tanks(layer: QgsVectorLayer, summary: dict[str, Any]) -> None:
    style_plainly(layer, "tanks")
    if summary.get("tanks"):
        volume = 'format_number("balancing_m3" + "emergency_m3", 0)'
        text = QgsExpression.quotedString(tr("%1 m³\ntower %2 m"))
        set_labels(layer, f'format({text}, {volume}, format_number("tower_m", 1))')


def style_schedule(layer: QgsVectorLayer, summary: dict[str, Any]) -> None:
    """The periods lie on top of one another, until the Temporal Controller picks one."""
    layer.setRenderer(QgsSingleSymbolRenderer(marker("diamond", "white", 4, RED)))
    temporal = layer.temporalProperties()
    temporal.setMode(TEMPORAL_START_AND_END)
    temporal.setStartField("start")
    temporal.setEndField("end")
    temporal.setIsActive(True)
    text = QgsExpression.quotedString(tr("%1: speed %2, %3 L/s"))
    values = (
        'format_date("start", \'HH:mm\'), format_number("speed", 2), format_number("flow_lps", 1)'
    )
    is_current = '"start" <= @map_start_time AND "end" > @map_start_time'
    set_labels(layer, f"CASE WHEN {is_current} THEN format({text}, {values}) END")


def style_problems(layer: QgsVectorLayer, summary: dict[str, Any] | None = None) -> None:
    serious = "\"severity\" IN ('error', 'violation')"
    set_rules(
        layer,
        [
            (tr("Error or missed limit"), serious, marker("cross_fill", RED, 4.5, "white")),
            (tr("Warning or note"), f"NOT {serious}", marker("triangle", ORANGE, 3, INK)),
        ],
    )
    layer.setDisplayExpression('"message"')
