"""The views of a network's segments, for the methods that find them."""

from __future__ import annotations

import json
from collections.abc import Iterator

from ..messages import ACTIONS
from .base import Group, Medium, Tab, Text, either, only, when
from .maps import Map, PrintedMap
from .reader import ResultReader, Row
from .tables import Alternatives, Column, Worksheet

_LEAST_SHARE = 0.005  # of a source that is worth naming


def shows_segments(result: ResultReader) -> bool:
    return result.has_segments or bool(result.segments and not result.is_design)


def each_segment(result: ResultReader) -> list[ResultReader]:
    return [result.of_segment(segment["id"]) for segment in result.segments]


def supply_text(result: ResultReader, segment: Row) -> str:
    if segment["excluded"]:
        return result.say("Left alone")
    return result.say("Pumped") if segment["kind"] == "pumped" else result.say("By gravity")


def _design_text(result: ResultReader, segment: Row) -> str:
    if segment["excluded"]:
        return result.say("Left alone")
    return result.translate(ACTIONS.get(segment["action"], ""))


def _saving_text(result: ResultReader, segment: Row) -> str:
    before, after = segment["tae_before"], segment["tae"]
    return "" if None in (before, after) else result.number(before - after, 0)


def break_even(result: ResultReader) -> list[str]:
    """The energy price at which the chosen segment's tank stops paying."""
    problem = result.segment and result.segment.get("break_even")
    return [result.message(problem)] if problem else []


def facts(result: ResultReader) -> Iterator[str]:
    """Sentences on the chosen segment as it came."""
    if (segment := result.segment) is None:
        yield result.say(
            "A segment is the area that one pumping station or source feeds. Click one to go to it."
        )
        return
    shares = segment["source_shares"] or {}
    shares = json.loads(shares) if isinstance(shares, str) else shares
    sources = ", ".join(
        f"{name} {result.number(100 * share, 0)} %"
        for name, share in shares.items()
        if share >= _LEAST_SHARE
    )
    if segment["junctions"]:
        yield result.say(
            "{junctions:,} {junctions:junction draws|junctions draw} {demand_lps:.1f} L/s.",
            **segment,
        )
    if segment["population"]:
        yield result.say("They serve {population:,.0f} people.", **segment)
    if segment["delivery_lps"]:
        yield result.say("It passes on {delivery_lps:.1f} L/s.", **segment)
    if segment["fed_by"]:
        yield result.say("Fed by: {fed_by}.", **segment)
    if segment["stations"]:
        yield result.say("Pumps: {stations}.", **segment)
    if sources:
        yield result.say("Sources: {sources}.", sources=sources)
    if segment["tanks"]:
        yield result.say("Tanks: {tanks}, with {storage_m3:,.0f} m³.", **segment)


_AS_FOUND = (
    Column("Segment", "id"),
    Column("Supply", "kind", text=supply_text),
    Column("Fed by", "fed_by", media=Medium.WIDE),
    Column("Sources", "sources", media=Medium.TERMINAL),
    Column("Junctions", "junctions", 0, media=Medium.TERMINAL),
    Column("Demand, L/s", "demand_lps", 1),
    Column("Storage, m³", "storage_m3", 0),
)
_AS_DESIGNED = (
    Column("Segment", "id"),
    Column("Design", "action", text=_design_text),
    Column("Demand, L/s", "demand_lps", 1, media=Medium.REPORT),
    Column("Storage, m³", "storage_m3", 0, media=Medium.REPORT),
    Column("Yearly cost before", "tae_before", 0, media=Medium.WIDE),
    Column("Yearly cost after", "tae", 0, media=Medium.WIDE),
    Column("Saving", "tae", 0, _saving_text, media=Medium.DOCK),
)
FACTS = Text(facts, joint=" ")
SEGMENTS = Tab(
    "Segments",
    Alternatives(
        "Segments",
        "summary.segments",
        lambda result: _AS_DESIGNED if result.is_design else _AS_FOUND,
        key="segment",
    ),
    only(Medium.DOCK, FACTS),
    when=shows_segments,
    panel="segments",
)
SEGMENT_SHEETS = Group(
    Worksheet("Segments", "segments", drops_blank_fields=True), Worksheet("Feeds", "feeds")
)
SEGMENT_MAPS = when(
    shows_segments,
    Map("Segments", "junctions", "segment", "categories"),
    Map("Sources of the water", "junctions", "source", "categories"),
    Map("Feeds", "feeds", style="feeds", goes_with=("segment",)),
    either(
        lambda result: result.is_design,
        Map("Outlines", "segments", style="outlines", key="outlines"),
        Map("Outlines", "segments", style="areas", key="outlines"),
    ),
)
HOW_THEY_FEED = PrintedMap(
    (
        "feeds",
        Map("Tanks", "tanks", style="tank changes", key="report tanks"),
        "reservoirs",
        Map("Pipes", "pipes", style="faint", key="report pipes"),
        Map("Segments", "segments", style="areas", key="report"),
    )
)
