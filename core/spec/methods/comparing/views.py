"""What is shown of scenarios: side by side, and then one at a time."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from ...limits import MET, MET_EXCEPT_EXISTING
from ...views.base import Each, Group, Medium, NewPage, Tab, Text, View, only, when
from ...views.common import PROBLEMS
from ...views.maps import Map, PrintedMap
from ...views.reader import ResultReader, Row
from ...views.tables import Alternatives, Column, Comparison, Table, Worksheet
from .layers import LINES, POINTS, PRESSURES

_KEY = "scenario"  # among the reader's choices
_ABREAST = 4  # with more, they go down the page
_KINDS = {
    **{"tank": "Tank", "main": "New pipe", "resized": "Resized pipe", "pump": "Pump"},
    **{"valve": "Valve", "demand": "New demand", "closed": "Shut", "retired": "Retired"},
}
_MOST_WORKS = 12


def _map_key(row: Row) -> str:
    return f"scenario {row['number']}"


def _tried(result: ResultReader) -> list[Row]:
    """The scenarios, and then any answer of the optimiser's."""
    rows = result.rows("summary.scenarios")
    if found := result.record("summary.beside.optimised"):
        rows = [*rows, found | {"name": result.say("The optimiser's")}]
    return [row | {"id": row["name"], "map": _map_key(row)} for row in rows]


def _compared(result: ResultReader) -> list[Row]:
    name = result.say("As it is")
    rows = [result.record("summary.beside.as_is") | {"id": name, "name": name}, *_tried(result)]
    return [row | (row["cost"] or {}) for row in rows]


def _chosen(result: ResultReader) -> Row:
    rows, number = _tried(result), result.record("summary.shown")
    shown = next((row for row in rows if row["number"] == number), rows[0] if rows else {})
    return dict(result.choices.get(_KEY) or shown)


def _status(result: ResultReader, row: Row) -> str:
    return result.status_text(row) if row["cost"] else result.say("not run")


def _in_short(result: ResultReader, row: Row) -> str:
    """The status, in so few words that the dock has room for the name."""
    if not row["cost"]:
        return result.say("not run")
    if result.status(row) == MET_EXCEPT_EXISTING:
        return result.say("no worse")
    return result.say("met") if result.status(row) == MET else result.say("missed")


def _signed(result: ResultReader, row: Row) -> str:
    extra = round(row.get("extra_tae") or 0)
    return f"{'+' * (extra > 0)}{result.number(extra, 0)}" if row["number"] and row["cost"] else ""


_NAME, _STATUS = Column("Scenario", "name"), Column("Meets every limit", "status", text=_status)
_IN_SHORT = Column("Limits", "status", text=_in_short)
_CAPITAL = Column("To build, {currency}", "capital", 0)
_EXTRA = Column("Change a year, {currency}", "extra_tae", 0, _signed)
_LOWEST = Column("Lowest pressure, m", "min_pressure_m", 1)
_FIGURES = (
    _NAME,
    _STATUS,
    Column("Limits newly missed", "misses_new", 0),
    Column("Old misses made worse", "misses_worse", 0),
    _CAPITAL,
    Column("Energy a year, {currency}", "energy", 0),
    Column("Total a year, {currency}", "tae", 0),
    _EXTRA,
    Column("Mean demand, L/s", "demand_lps", 1),
    _LOWEST,
    Column("Highest pressure, m", "max_pressure_m", 1),
    Column("Greatest fall in pressure, m", "pressure_fall_m", 1),
    Column("Greatest rise in pressure, m", "pressure_rise_m", 1),
    Column("Customers' junctions short of pressure", "low_junctions", 0),
    Column("Least storage, h", "storage_h", 1, is_optional=True),
)
_NOTE = (
    "Pressures are the customers', in the model's own run. A scenario is held to be no worse than "
    "the network is today, even where it adds demand."
)


class _SideBySide(View):
    """As many tables as it takes, each with the network as it is in its first column."""

    def make(self, result: ResultReader, medium: Medium) -> Iterator[object]:
        as_is, *rows = _compared(result)
        abreast = 1 if medium is Medium.DOCK else _ABREAST - 1
        if medium is Medium.DOCK:  # where there is room only for the chosen one
            rows = [row for row in rows if row["number"] == _chosen(result).get("number")]
        for first in range(0, len(rows) or 1, abreast):
            some = [as_is, *rows[first : first + abreast]]
            yield from Comparison("", lambda _, some=some: some, _FIGURES).parts(result, medium)  # type: ignore[misc]


def _size(result: ResultReader, work: Row) -> str:
    if work["kind"] == "tank":
        text = result.say("{volume_m3:,.0f} m³, tower {tower_m:.1f} m", **work)
        if "lowest_share" in work:
            text += result.say(", {lowest_share:.0%} to {highest_share:.0%} full", **work)
        return text
    if work.get("diameter_mm_before"):
        template = result.say("{diameter_mm_before:.0f} mm to {diameter_mm:.0f} mm", **work)
        return f"{template}, {result.say('{length_m:,.0f} m long', **work)}"
    if "diameter_mm" in work:
        return result.say("{diameter_mm:.0f} mm, {length_m:,.0f} m long", **work)
    return result.say("{flow_lps:.3g} L/s", **work) if "flow_lps" in work else ""


def _worst(result: ResultReader, miss: Row) -> str:
    return result.message(miss["worst"])


def _said(result: ResultReader) -> Iterator[str]:
    row = _chosen(result)
    yield from map(result.message, row.get("problems", ()))
    if valves := row.get("needed_valves"):
        yield result.say(
            "It needs {count} {count:valve|valves} too, for {price:,.0f} {currency} on top.",
            count=len(valves),
            price=sum(each["price"] for each in valves),
        )


def _of_all(key: str, result: ResultReader) -> list[Row]:
    return [{"scenario": row["name"]} | each for row in _tried(result) for each in row[key]]


def _misses(result: ResultReader) -> list[Row]:
    return [row | {"worst": _worst(result, row)} for row in _of_all("misses", result)]


def _works(result: ResultReader) -> list[Row]:
    return [dict.fromkeys(_WORK_FIELDS) | row for row in _of_all("works", result)]


_WORK_FIELDS = (
    *("scenario", "kind", "id", "volume_m3", "tower_m", "diameter_mm_before", "diameter_mm"),
    *("length_m", "flow_lps", "cost", "tae"),
)
_DETAILS = Group(
    Text(_said, "caution", joint=None),
    Table(
        "What it builds and changes",
        lambda result: list(_chosen(result).get("works", ())),
        (
            Column("What", "kind", names=_KINDS),
            Column("Id", "id", media=Medium.WIDE),
            Column("Size", "size", text=_size),
            Column("To build, {currency}", "cost", 0, is_optional=True),
            Column("A year, {currency}", "tae", 0, is_optional=True, media=Medium.WIDE),
        ),
        most=_MOST_WORKS,
        media=Medium.PAGES,
    ),
    Table(
        "What it misses",
        lambda result: list(_chosen(result).get("misses", ())),
        (
            Column("The worst of each kind", "worst", text=_worst),
            Column("New", "new", 0),
            Column("Worse", "worse", 0),
        ),
        "“Worse” counts those that fall short today, and would fall shorter.",
        media=Medium.PAGES,
    ),
)
_CHANGE = Map(
    "Change in pressure: {name}",
    PRESSURES,
    "pressure_change_m",
    palette="change",
    note="How each junction's lowest pressure differs from today's.",
)
_POINTS = Map("Changes: {name}", POINTS, style="scenario works")
_LINES = Map("Pipes: {name}", LINES, style="scenario works")


def _maps_of(row: Row) -> list[Map]:
    key, own = (
        row["map"],
        {"number": row["number"], "subject": row["name"], "goes_with": (row["map"],)},
    )
    return [
        replace(_CHANGE, key=key, **own),
        *(replace(each, key=f"{key} {each.layer}", **own) for each in (_POINTS, _LINES)),
    ]


class _ChangeMaps(View):
    """The maps of each scenario that was run, starting with the one that is shown."""

    media = Medium.MAP

    def make(self, result: ResultReader, medium: Medium) -> Iterator[Map]:
        shown = _chosen(result).get("number")
        for row in sorted(_tried(result), key=lambda row: row["number"] != shown):
            yield from _maps_of(row) if row["file"] else ()


class _PrintedChange(View):
    """The chosen scenario's maps, over the pipes."""

    media = Medium.REPORT

    def make(self, result: ResultReader, medium: Medium) -> list[object]:
        change, *works = (each.key for each in _maps_of(_chosen(result)))
        under = (
            Map("", layer, style="built", key=f"report works {layer}")
            for layer in ("tanks", "pumps", "valves", "reservoirs", "pipes")
        )
        return PrintedMap((*works, change, *under), ends_page=True).parts(result, medium)


def _each_scenario(result: ResultReader) -> Iterator[ResultReader]:
    return (result.choosing(_KEY, row) for row in _tried(result))


CHANGE_MAPS = _ChangeMaps()
_HEADING = Text(lambda result: [_chosen(result).get("name", "")], "heading")
_PAGE = when(lambda x: bool(_chosen(x)["file"]), NewPage(), _HEADING, _DETAILS, _PrintedChange())
VIEWS = (
    Tab(
        "Scenarios",
        only(
            Medium.DOCK,
            Alternatives("", _tried, (_NAME, _IN_SHORT, _EXTRA), key=_KEY, media=Medium.DOCK),
        ),
        Group(_SideBySide(), title="Side by side", note=_NOTE),
        only(Medium.DOCK, _DETAILS),
        only(Medium.TERMINAL, Each(_each_scenario, _HEADING, _DETAILS)),
        only(Medium.REPORT, Each(_each_scenario, _PAGE)),
        shows_misses=True,
    ),
    Tab("Costs"),  # those of the network as it is stand beside the scenarios'
    Tab("Proof"),
    Table("Scenarios", _compared, _FIGURES, media=Medium.WORKBOOK),
    Worksheet("Scenario works", _works, _WORK_FIELDS),
    Worksheet("Scenario misses", _misses, ("scenario", "new", "worse", "worst")),
    CHANGE_MAPS,
    replace(PROBLEMS, goes_with=("min_pressure_m",)),  # they are today's, and would hide the change
)
# So that their words are translated, though no list of views holds them.
WORDED = _FIGURES, _CHANGE, _POINTS, _LINES
