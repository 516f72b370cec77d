"""Looking at the water: the tab that plots what is clicked, and the maps of what strains pipes."""

from __future__ import annotations

from collections.abc import Iterator
from math import ceil, floor
from typing import Any

from ..layers import LINK_LAYERS, NODE_LAYERS
from .base import Group, Medium, Tab, Text, either, only
from .charts import CustomChart, Plot
from .controls import Dropdown, Marked, Marks, Pick
from .maps import Map
from .reader import ResultReader
from .sections import Route, long_section, shortest_route
from .series import Traces, day_in_words, day_plot

PLOTTED = Pick("plotted", (*NODE_LAYERS, *LINK_LAYERS, "retired"))
SECTION_ENDS = Pick("section_ends", NODE_LAYERS, count=2)
_MODE = Dropdown(
    "What a click on the map does",
    "look",
    lambda result: [(result.say("Plot the day"), "day"), (result.say("Long section"), "section")],
)


def _hours(result: ResultReader) -> list[tuple[str, Any]]:
    hours = Traces(result).hours
    whole = range(ceil(hours[0]), floor(hours[-1]) + 1) if hours else range(0)
    words = (
        result.say("day {day}, {time}", day=hour // 24 + 1, time=f"{hour % 24}:00")
        if whole[-1] > 24
        else f"{hour}:00"
        for hour in whole
    )
    return [(result.say("Lowest to highest"), None), *zip(words, whole)]


_HOUR = Dropdown("The time of the section", "section_hour", _hours)


def _plot(result: ResultReader) -> Iterator[Plot]:
    for element in PLOTTED.chosen(result):
        yield from day_plot(result, element)


def _about_the_plot(result: ResultReader) -> Iterator[str]:
    if not (chosen := PLOTTED.chosen(result)):
        yield result.say("Click a junction, tank, pipe, pump or valve on the map.")
    for element in chosen:
        yield from day_in_words(result, element)


def _plotted(result: ResultReader) -> Marked:
    chosen = PLOTTED.chosen(result)
    return Marked(
        lines=[each.row for each in chosen if each.layer in LINK_LAYERS],
        rings=[each.row for each in chosen if each.layer != "pipes"],
    )


def _route(result: ResultReader) -> Route | None:
    ends = [each.row["id"] for each in SECTION_ENDS.chosen(result)]
    return shortest_route(result, *ends) if len(ends) == 2 else None


def _section(result: ResultReader) -> Iterator[Plot]:
    if (route := _route(result)) and route.distances_m[-1]:
        yield long_section(result, route, _HOUR.chosen(result))


def _about_the_section(result: ResultReader) -> Iterator[str]:
    if len(ends := SECTION_ENDS.chosen(result)) == 1:
        yield result.say("It begins at {name}. Click where it ends.", name=ends[0].row["id"])
    elif not ends:
        yield result.say("Click the node where the section begins.")
    elif not ((route := _route(result)) and route.distances_m[-1]):
        yield result.say("No pipe leads from the one to the other. Click two other nodes.")


def _along_the_section(result: ResultReader) -> Marked:
    links = route.links if (route := _route(result)) else []
    return Marked([each.row for each in links], [each.row for each in SECTION_ENDS.chosen(result)])


LOOK = Tab(
    "Look",
    only(
        Medium.DOCK,
        _MODE,
        either(
            lambda result: _MODE.chosen(result) == "day",
            Group(PLOTTED, Marks(_plotted), CustomChart(_plot), Text(_about_the_plot, joint=" ")),
            Group(
                _HOUR,
                SECTION_ENDS,
                Marks(_along_the_section),
                CustomChart(_section),
                Text(_about_the_section),
            ),
        ),
    ),
    when=lambda result: result.has_run,
    panel="look",
)


def _highest(title: str, layer: str, field: str) -> Map:
    return Map(title, layer, field, high_first=True, limit=f"limits.{field}")


HIGHEST_PRESSURE = _highest("Highest pressure", "junctions", "max_pressure_m")
STRAINS = Group(
    _highest("Highest velocity", "pipes", "max_velocity_m_per_s"),
    _highest("Highest headloss", "pipes", "max_headloss_m_per_km"),
)
