"""How a schedule is drawn: pumps and tanks on the clock, and costs by pump."""

from __future__ import annotations

from qgis.core import QgsExpression, QgsVectorLayer

from ...core.spec.views.colours import BLUE, GREY, shade
from ...core.spec.views.map_classes import map_classes
from ...core.spec.views.maps import Map
from ..result import Result
from ..wording import tr
from .styles import follow_the_clock, shown_value
from .symbols import at_middle, marker, set_labels, set_rules, within

# A frame of the Temporal Controller may hold several periods. The one at its start is shown.
_IS_NOW = '"start" <= @map_start_time AND "end" > @map_start_time'
_IS_SHOWN = f"(@map_start_time IS NULL OR {_IS_NOW})"
_FULL = Map("", "levels", "full", palette="water", is_share=True, breaks=(0.2, 0.4, 0.6, 0.8))


def style_periods(layer: QgsVectorLayer, result: Result, theme: Map) -> None:
    running = f'{_IS_SHOWN} AND "flow_lps" > 0'
    set_rules(
        layer,
        [
            (tr("Running"), running, marker("diamond", BLUE, 5, "white")),
            (tr("Off"), f'{_IS_SHOWN} AND "flow_lps" <= 0', marker("diamond", "white", 4, BLUE)),
        ],
    )
    follow_the_clock(layer)
    text = QgsExpression.quotedString(result.shown.words(tr("%1: speed %2, %3 L/s")))
    flow = shown_value(result, '"flow_lps"', "flow_lps")
    values = f'"pump", format_number("speed", 2), format_number({flow}, 1)'
    set_labels(
        layer, f'CASE WHEN {_IS_NOW} AND "flow_lps" > 0 THEN format({text}, {values}) END', 8
    )


def style_levels(layer: QgsVectorLayer, result: Result, theme: Map) -> None:
    is_ours = f'"form" = {QgsExpression.quotedString(result.form)}'
    full = '"full"'
    set_rules(
        layer,
        (
            (
                x.label,
                f"{is_ours} AND {_IS_SHOWN} AND {within(full, x)}",
                marker("square", x.colour, 5.5),
            )
            for x in map_classes(result, _FULL, ())
        ),
    )
    follow_the_clock(layer)
    level = shown_value(result, '"level_m"', "level_m")
    text = f"\"id\" || ': ' || format_number({level}, 2) || ' {result.shown.symbol('level_m')}'"
    set_labels(layer, f"CASE WHEN {is_ours} AND {_IS_NOW} THEN {text} END", 8)


def style_costs(layer: QgsVectorLayer, result: Result, theme: Map) -> None:
    before, after = '"energy_cost_per_day_before"', '"energy_cost_per_day"'
    rise = f"round({after} - coalesce({before}, 0), 2)"
    classes = (
        (tr("Cheaper than before"), f"{rise} < 0", shade("better", 0.6)),
        (tr("Dearer than before"), f"{rise} > 0", shade("worse", 0.6)),
        (tr("The same"), f"{rise} = 0", GREY),
    )
    set_rules(layer, ((a, b, at_middle(marker("circle", c, 4.2))) for a, b, c in classes))
    both = " || ' → ' || ".join(f"format_number({each}, 2)" for each in (before, after))
    set_labels(layer, f"CASE WHEN {rise} <> 0 THEN \"id\" || ': ' || {both} END", 8, as_points=True)
