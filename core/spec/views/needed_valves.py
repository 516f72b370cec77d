"""The views of the valves that a design's new plant relies on."""

from __future__ import annotations

from collections.abc import Iterator

from .base import Medium
from .reader import ResultReader, Row
from .tables import Column, Table, Worksheet

_ROWS = "summary.needed_valves"
_KINDS = {
    "altitude": "Two-way altitude valve",
    "shut_off": "Actuated shut-off valve",
    "control": "Actuated control valve",
    "non_return": "Non-return valve",
}


def _place(result: ResultReader, valve: Row) -> str:
    return result.say("On {link}, at {node}", **valve)


def _setting(result: ResultReader, valve: Row) -> str:
    if valve["kind"] == "altitude":
        return result.say("Shuts at a level of {level_m:.2f} m.", **valve)
    if valve["kind"] == "non_return":
        return result.say("Takes the place of the bypass's controls.")
    text = result.say("Shuts when the pump stops, against up to {head_m:.1f} m.", **valve)
    if valve["kind"] == "control":
        more = result.say(
            "Throttles where water outruns the pump, to {flow_lps:.1f} L/s at most.", **valve
        )
        return f"{text} {more}"
    return text


def valves_on_top(result: ResultReader) -> Iterator[str]:
    """A sentence on what they add to the cost, in the chosen segment or in all."""
    if valves := result.own(_ROWS):
        yield result.say(
            "Valves to add: {count}. They come on top of the costs shown, at {price:,.0f} "
            "{currency}, or {tae:,.0f} a year.",
            count=len(valves),
            **{key: sum(each[key] for each in valves) for key in ("price", "tae")},
        )
    if valves and result.focus is None:
        total = result.summary["cost"]["tae"] + sum(each["tae"] for each in valves)
        yield result.say(
            "With them, the network costs {total:,.0f} {currency} a year.", total=total
        )


NEEDED_VALVES = Table(
    "Valves to add",
    _ROWS,
    (
        Column("Valve", "kind", names=_KINDS),
        Column("Place", "link", text=_place),
        Column("How it is set", "level_m", text=_setting),
        Column("Diameter, mm", "diameter_mm", 0),
        Column("{currency}", "price", 0),
    ),
    note="The design works only with these valves, whose work EPANET does unasked. Their prices "
    "come on top of the costs in the tables, and are indicative unless you set those of valves.",
    media=Medium.PAGES,
)
NEEDED_VALVES_SHEET = Worksheet("Valves to add, on top of costs", _ROWS)
