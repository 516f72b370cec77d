"""The storage command."""

from __future__ import annotations

from collections.abc import Iterator

from ..layers import Field, Layer
from ..message import Messages
from ..method import Method, Output
from ..service import YIELD_KEYS
from ..views.base import Medium, Tab, Text, only, when
from ..views.common import PLAIN_PIPES
from ..views.controls import Button
from ..views.maps import Map
from ..views.reader import ResultReader, Row
from ..views.tables import Alternatives, Column

STATES = {
    "no_tank": "No tank",
    "short": "Too little storage",
    "enough": "Enough storage",
    "gravity": "Fed by gravity",
}
# fmt: off
ZONES = Layer("zones", "MultiPolygon", "The zones whose customers share the same stored water.", (
    Field("id", "Named after its tanks, or else the pump or source that feeds it.", "text"),
    Field("state", ", ".join(STATES) + ".", "text"),
    Field("tanks", "Those whose water it draws.", "text"),
    Field("junction", "Its largest customer, by which tank.zones can name it.", "text"),
    Field("customers", "How many junctions with demand it has.", "integer"),
    Field("demand_lps", "Their mean demand, L/s."),
    Field("capacity_m3", "The volume of its tanks between empty and full, m³."),
    Field("held_m3", "The least that they hold together in a forecast week, m³."),
    Field("needed_m3", "Its emergency and fire reserve, m³."),
    Field("shortfall_m3", "What it lacks of that, m³."),
    Field("held_share", "What it holds, as a share of its reserve. Blank if it needs none."),
    Field("held_h", "What it holds, in hours of mean demand."),
    Field("needed_h", "Its reserve, in the same hours."),
))
_MESSAGES = Messages(
    errors={
        "zone_unknown": "tank.zones names '{element}', which is not a junction of a zone with "
            "customers. The storage command gives one for each zone.",
    },
    cautions={
        "storage_week_unfinished": "EPANET could not finish the forecast week, so the tanks may "
            "fall lower than is shown. Check the network.",
    },
    notes={
        "verdict_stored": "No tank is needed for storage: no zone lacks its reserve.",
        "verdict_stored_or_gravity": "No tank is needed for storage, so long as the sources that "
            "feed customers by gravity do not fail.",
        "verdict_zone_short": "Zone {zone} needs {shortfall_m3:,.0f} m³ more storage. Its water "
            "would last {held_h:.1f} h, and should last {needed_h:.1f} h.",
        "verdict_zones_short": "{count} zones need more storage, {total_m3:,.0f} m³ in all. Zone "
            "{zone} lacks most, {shortfall_m3:,.0f} m³: its water would last {held_h:.1f} h, and "
            "should last {needed_h:.1f} h.",
    },
)
# fmt: on
_ROWS = "summary.storage.zones"


def _zone(result: ResultReader) -> Row:
    """The one that the user has chosen, or else the one that lacks most."""
    zone: Row = result.choices.get("zone") or result.rows(_ROWS)[0]
    return zone


def _about(result: ResultReader) -> Iterator[str]:
    zone = _zone(result)
    yield result.say("Zone {id} draws {demand_lps:.1f} L/s.", **zone)
    if zone["state"] == "gravity":
        yield result.say("Its source feeds it by gravity, so a power cut does not stop its water.")
    elif zone["tanks"]:
        yield result.say(
            "Its tanks can hold {capacity_m3:,.0f} m³, and fall to {held_m3:,.0f} m³. It should "
            "keep {needed_m3:,.0f} m³.",
            **zone,
        )
    else:
        yield result.say("It has no tank, and should keep {needed_m3:,.0f} m³.", **zone)
    if zone["shortfall_m3"] and zone["capacity_m3"] > zone["needed_m3"]:
        yield result.say("They are large enough, so try keeping them fuller before you build.")


def _standard(result: ResultReader) -> Iterator[str]:
    figures = result.record("summary.storage")
    yield result.say(
        "A zone should keep {outage_h:g} h of its mean demand for a power cut.", **figures
    )
    if figures["fire_m3"]:
        yield result.say("It should also keep {fire_m3:,.0f} m³ for a fire.", **figures)
    yield result.say("What it has is counted when its tanks are at their lowest.")


def _needed_text(result: ResultReader, zone: Row) -> str:
    return (
        result.say("gravity") if zone["state"] == "gravity" else result.figure(zone, "needed_h", 1)
    )


_COLUMNS = (
    Column("Zone", "id"),
    Column("Finding", "state", names=STATES, media=Medium.WIDE | Medium.WORKBOOK),
    Column("Junction", "junction", media=Medium.TERMINAL | Medium.WORKBOOK),
    Column("Demand, L/s", "demand_lps", 1, media=Medium.REPORT | Medium.WORKBOOK),
    Column("Has, m³", "held_m3", 0, media=Medium.REPORT | Medium.WORKBOOK),
    Column("Needs, m³", "needed_m3", 0, media=Medium.REPORT | Medium.WORKBOOK),
    Column("Has, h", "held_h", 1),
    Column("Needs, h", "needed_h", 1, _needed_text),
    Column("Short by, m³", "shortfall_m3", 0),
)
_TABLE = Alternatives("Storage by zone", _ROWS, _COLUMNS, key="zone")

STORAGE = Method(
    "storage",
    "Find where storage is short",
    "Map how long the water in each zone's tanks would last, and how much more it needs.",
    "Where is a tank needed?",
    run="storage:run",
    horizon="model",
    prominence=6,
    purpose="test",
    shared=(),
    takes=(
        *("service.standard", "service.weeks", "service.fire_flow_lps", *YIELD_KEYS),
        *("fire.flow_lps", "fire.hours", "tank.outage_hours", "tank.outage_lengths_h"),
        *("tank.outages_per_year", "tank.shortages_per_year", "demand.peak_day_factor"),
        *("demand.horizon_years", "demand.growth"),
    ),
    main=("fire.hours",),
    messages=_MESSAGES,
    layers=(ZONES,),
    fields={"junctions": (Field("zone", "The id of its row in zones.", "text"),)},
    views=(
        Tab(
            "Zones",
            _TABLE,
            only(Medium.DOCK, Text(_about, joint=" ")),
            when(
                lambda result: _zone(result)["shortfall_m3"],
                Button(
                    "Site a tank in this zone",
                    lambda result: {"tank.zones": [_zone(result)["junction"]]},
                    "site",
                ),
            ),
            Text(_standard, "small", joint=" "),
        ),
        only(Medium.WORKBOOK, _TABLE),
        Map(
            "Share of the storage needed",
            ZONES.name,
            "held_share",
            "zones",
            is_share=True,
            limit=1.0,
            breaks=(1.0,),
            palette="water",
            blank="None needed",
        ),
        PLAIN_PIPES,
    ),
    outputs=(
        Output("SHORTFALL", "Storage lacking", figure=("storage", "shortfall_m3")),
        Output("ZONES", "Zones", layer="zones"),
    ),
    manual="See [where a tank is needed](storage.md).",
)
