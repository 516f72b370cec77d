"""How each layer of a network or a result is drawn."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from qgis.core import QgsExpression, QgsSingleSymbolRenderer, QgsVectorLayer

from ..compat import TEMPORAL_START_AND_END
from ..result import Result
from ..wording import number_text, tr
from .classes import round_breaks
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


def _graded(
    field: str, breaks: Sequence[float], unit: str, *, high_first: bool = False
) -> Iterator[Rule]:
    """The first class is the brightest and the largest."""
    classes = list(ranges(field, breaks, unit))[:: -1 if high_first else 1]
    for position, (each, colour) in enumerate(zip(classes, ramp_colours(len(classes)))):
        yield (*each, marker("circle", colour, 3.8 - 0.24 * position))


def style_candidates(layer: QgsVectorLayer, result: Result, field: str, unit: str) -> None:
    has_tank = bool(result.summary["tanks"])
    winner = '"chosen"' if has_tank else '"rank" = 1'
    label = tr("Chosen site") if has_tank else tr("Best site, not chosen")
    sign = -1 if field == "saving" else 1
    values = [sign * site[field] for site in result.rows("candidates") if site["feasible"]]
    breaks = sorted(sign * each for each in round_breaks(values, _CLASSES))
    graded = _graded(field, breaks, unit, high_first=sign < 0)
    rules = [(label, winner, marker("star", RED, 8, "white"))] if values or has_tank else []
    if len(values) > 1:
        rules += [(text, f'"feasible" AND {test}', symbol) for text, test, symbol in graded]
    if len(values) < len(result.rows("candidates")):
        rules.append((tr("Cannot work"), 'NOT "feasible"', marker("circle", GREY, 2.2, "#808080")))
    set_rules(layer, rules)
    set_labels(layer, f'CASE WHEN {winner} THEN "id" END', 10)


def _pressure_breaks(result: Result, fields: Sequence[str]) -> list[float]:
    """One of them is the limit, and before and after share them, so the maps can be compared."""
    limit_m = result.summary["settings"]["limits.min_pressure_m"]
    values = [row[field] for row in result.rows("junctions") for field in fields]
    above = round_breaks([value for value in values if value >= limit_m], _CLASSES - 1)
    return [limit_m, *(each for each in above if each > limit_m)]


def style_lowest_pressure(layer: QgsVectorLayer, result: Result, field: str) -> None:
    breaks = _pressure_breaks(result, ("min_pressure_m", "min_pressure_m_before"))
    set_rules(layer, _graded(field, breaks, " m"))


def style_pressures(layer: QgsVectorLayer, result: Result) -> None:
    breaks = _pressure_breaks(result, ("min_pressure_m", "max_pressure_m"))
    set_rules(layer, _graded("pressure_m", breaks, " m"))
    _follow_the_clock(layer)


def style_flows(layer: QgsVectorLayer, result: Result) -> None:
    peaks_lps = [row["max_flow_lps"] for row in result.rows("pipes")]
    classes = list(ranges("flow_lps", round_breaks(peaks_lps, _CLASSES), " L/s"))
    colours = ramp_colours(len(classes) + 1)[1:]  # a thin yellow line would not show
    set_rules(
        layer,
        (
            (label, test.replace('"flow_lps"', 'abs("flow_lps")'), line(colour, 0.3 + 0.3 * i))
            for i, ((label, test), colour) in enumerate(zip(classes, colours))
        ),
    )
    set_labels(layer, 'format_number(abs("flow_lps"), 1)', 8, along_lines_from=5000)
    _follow_the_clock(layer)


def _follow_the_clock(layer: QgsVectorLayer) -> None:
    """The periods lie on top of one another, until the Temporal Controller picks one."""
    temporal = layer.temporalProperties()
    temporal.setMode(TEMPORAL_START_AND_END)
    temporal.setStartField("start")
    temporal.setEndField("end")
    temporal.setIsActive(True)


def style_pipes(layer: QgsVectorLayer, result: Result) -> None:
    """Width shows the diameter, and a coloured casing the pipes that change."""
    diameters = values_of(layer, "diameter_mm")
    sizes = sorted(set(diameters))
    if len(sizes) <= _MOST_LISTED_SIZES:
        classes = [(f"{number_text(size, 0)} mm", f'"diameter_mm" = {size}') for size in sizes]
    else:
        classes = list(ranges("diameter_mm", round_breaks(sizes, _CLASSES), " mm"))
    step_mm = (_THICKEST_MM - _THINNEST_MM) / max(len(classes) - 1, 4)
    rules = [(*each, line(SLATE, _THINNEST_MM + i * step_mm)) for i, each in enumerate(classes)]
    changes = set(values_of(layer, "change")) if "cost" in result.summary else set()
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


def style_tanks(layer: QgsVectorLayer, result: Result) -> None:
    style_plainly(layer, "tanks")
    if result.summary.get("tanks"):
        volume = 'format_number("balancing_m3" + "emergency_m3", 0)'
        text = QgsExpression.quotedString(tr("%1 m³\ntower %2 m"))
        set_labels(layer, f'format({text}, {volume}, format_number("tower_m", 1))')


def style_schedule(layer: QgsVectorLayer, result: Result) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(marker("diamond", "white", 4, RED)))
    _follow_the_clock(layer)
    text = QgsExpression.quotedString(tr("%1: speed %2, %3 L/s"))
    values = (
        'format_date("start", \'HH:mm\'), format_number("speed", 2), format_number("flow_lps", 1)'
    )
    is_current = '"start" <= @map_start_time AND "end" > @map_start_time'
    set_labels(layer, f"CASE WHEN {is_current} THEN format({text}, {values}) END")


def style_problems(layer: QgsVectorLayer, result: Result | None = None) -> None:
    serious = "\"severity\" IN ('error', 'violation')"
    set_rules(
        layer,
        [
            (tr("Error or missed limit"), serious, marker("cross_fill", RED, 4.5, "white")),
            (tr("Warning or note"), f"NOT {serious}", marker("triangle", ORANGE, 3, INK)),
        ],
    )
    layer.setDisplayExpression('"message"')
