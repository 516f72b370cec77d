"""What is shown of bursts."""

from __future__ import annotations

import json
from collections.abc import Iterator
from dataclasses import replace

from ...text import listing
from ...views.base import Medium, Tab, Text, only
from ...views.common import PROBLEMS
from ...views.controls import Element, Marked, Marks, Pick
from ...views.maps import Map
from ...views.reader import ResultReader, Row
from ...views.tables import Alternatives, Column, Table, Worksheet

_MOST_VALVES = 30


def _burst_of(result: ResultReader, pipe: Element) -> Row:
    return next(row for row in result.rows("bursts") if row["id"] == pipe.row["burst"])


_PICK = Pick("burst", ("pipes",), row_of=_burst_of)


def _story(result: ResultReader) -> Iterator[str]:
    if (burst := result.choices.get(_PICK.key)) is None:
        yield result.say("Click a pipe on the map, or choose a row.")
        return
    pipes, valves, links, cut_off, low = (
        json.loads(burst[f"{each}_ids"]) for each in ("pipe", "valve", "link", "cut_off", "low")
    )
    yield result.say("━ Shut: {found:pipe|pipes} {found}.", found=listing(pipes, 4))
    if valves:
        yield result.say(
            "□ Close {found:valve|valves} {found}.", found=listing(valves, _MOST_VALVES)
        )
    if links:
        yield result.say("□ Shut off the water from {found}.", found=listing(links, _MOST_VALVES))
    if cut_off:
        yield result.say("✕ Cut off: {found}.", found=listing(cut_off, 6))
    if low:
        yield result.say("○ Left low: {found}.", found=listing(low, 6))
    if not (cut_off or low or burst["lost_lps"] is None):
        yield result.say("No customer is cut off or left low.")


def _marked(result: ResultReader) -> Marked:
    if (burst := result.choices.get(_PICK.key)) is None:
        return Marked()

    def among(field: str, *layers: str) -> list[Row]:
        ids = set(json.loads(burst[field]))
        return [row for layer in layers for row in result.rows(layer) if row["id"] in ids]

    return Marked(
        lines=among("pipe_ids", "pipes"),
        squares=[*among("valve_ids", "shutoffs"), *among("link_ids", "pipes", "pumps", "valves")],
        crosses=among("cut_off_ids", "junctions"),
        rings=among("low_ids", "junctions"),
    )


_COLUMNS = (
    Column("Pipe that fails", "id"),
    Column("Lost, %", "lost_share", 1),
    Column("Cut off", "cut_off", 0),
    Column("Left low", "low", 0),
)
_NOTE = "The counts are of junctions with demand."

VIEWS = (
    Tab(
        "Bursts",
        _PICK,
        Marks(_marked),
        only(Medium.DOCK, Alternatives("", "bursts", _COLUMNS, key=_PICK.key), Text(_story)),
        Table("The worst bursts", "bursts", _COLUMNS, _NOTE, most=20, media=Medium.WIDE),
        panel="picking",
        shows_misses=True,
    ),
    replace(PROBLEMS, goes_with=("min_pressure_m", "max_pressure_m")),  # they would hide the marks
    Worksheet("Bursts", "bursts"),
    Map(
        "Demand lost if it fails",
        "pipes",
        "burst_loss_share",
        high_first=True,
        is_share=True,
        breaks=(0.001, 0.01, 0.05, 0.2),
        blank="Not solved",
    ),
)
