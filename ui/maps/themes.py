"""The maps that a result can show. Each is one of its layers with one style."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from qgis.core import QgsVectorLayer

from ..result import Result, open_layer
from ..wording import tr
from . import styles


@dataclass(frozen=True)
class Theme:
    key: str
    layer: str  # in result.gpkg
    title: str
    style: Callable[[QgsVectorLayer, Result], None] | None = None
    slot: str = ""  # "junctions" or "pipes": of the themes in a slot, one shows at a time


def themes(result: Result) -> list[Theme]:
    """From the top of the legend down. The first in each slot shows first."""
    problems = Theme("problems", "problems", tr("Problems"), styles.style_problems)
    is_assumed = any(found["code"] == "assumed" for found in result.summary["problems"])
    if result.summary["command"] == "check" and not is_assumed:
        return [problems]
    is_run, is_design = "cost" in result.summary, "comparison" in result.summary

    def sites(field: str, title: str) -> Theme:
        style = partial(styles.style_candidates, field=field)
        return Theme(
            field, "candidates", title.format(currency=result.currency), style, "junctions"
        )

    def pressure(field: str, title: str) -> Theme:
        style = partial(styles.style_lowest_pressure, field=field)
        return Theme(field, "junctions", title, style, "junctions")

    nodes = [Theme("junctions", "junctions", tr("Junctions"), None, "junctions")]
    if is_design:
        nodes = [
            sites("tae", tr("TAE, {currency} a year")),
            sites("saving", tr("Saving, {currency} a year")),
            sites("tower_m", tr("Tower height")),
            sites("kwh_per_day", tr("Energy, kWh a day")),
            pressure("min_pressure_m_before", tr("Lowest pressure before")),
            pressure("min_pressure_m", tr("Lowest pressure after")),
        ]
    elif is_run:
        nodes = [pressure("min_pressure_m", tr("Lowest pressure"))]
    title = tr("Pipe changes") if is_design else tr("Pipe diameters")
    pipes = [Theme("pipes", "pipes", title, styles.style_pipes, "pipes")]
    if is_run:
        by_hour = tr("Pressure by hour"), tr("Flow by hour")
        nodes.append(
            Theme("pressures", "pressures", by_hour[0], styles.style_pressures, "junctions")
        )
        pipes.append(Theme("flows", "flows", by_hour[1], styles.style_flows, "pipes"))
    if is_assumed:
        assumed = Theme(
            "assumptions",
            "assumptions",
            tr("What was assumed"),
            styles.style_assumptions,
            "junctions",
        )
        nodes.insert(len(nodes) if is_run else 0, assumed)
    return [
        problems,
        *nodes,
        Theme("tanks", "tanks", tr("Tanks"), styles.style_tanks),
        Theme("schedule", "schedule", tr("Pump schedule"), styles.style_schedule),
        Theme("reservoirs", "reservoirs", tr("Reservoirs")),
        Theme("pumps", "pumps", tr("Pumps")),
        Theme("valves", "valves", tr("Valves")),
        *pipes,
    ]


def styled_layer(result: Result, theme: Theme) -> QgsVectorLayer | None:
    """None if it would be empty."""
    layer = open_layer(result.geopackage, theme.layer, theme.title)
    if layer is None or not layer.featureCount():
        return None
    if theme.style is None:
        styles.style_plainly(layer, theme.layer)
    else:
        theme.style(layer, result)
    return layer


def store_styles(result: Result) -> None:
    """In result.gpkg, so that it opens styled without the plugin. Safe off the main thread."""
    listed = themes(result)
    defaults = {theme.layer: theme for theme in reversed(listed)}
    defaults |= {theme.layer: theme for theme in listed if theme.key == "min_pressure_m"}
    for theme in listed:
        if (layer := styled_layer(result, theme)) is not None:
            layer.saveStyleToDatabase(theme.key, theme.title, defaults[theme.layer] is theme, "")
