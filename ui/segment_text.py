"""What the dock and the report say of a segment."""

from __future__ import annotations

import json

from ..core.spec.messages import ACTIONS
from .figures import Table
from .result import Result, Row
from .wording import number_text, tr, word

_LEAST_SHARE = 0.005  # of a source that is worth naming


def kind_text(segment: Row) -> str:
    if segment["excluded"]:
        return tr("Left alone")
    return tr("Pumped") if segment["kind"] == "pumped" else tr("By gravity")


def action_text(segment: Row) -> str:
    return tr("Left alone") if segment["excluded"] else tr(ACTIONS[segment["action"]])


def saving_text(segment: Row) -> str:
    before, after = segment["tae_before"], segment["tae"]
    return "" if None in (before, after) else number_text(before - after, 0)


def break_even(segment: Row) -> list[str]:
    return [word(segment["break_even"])] if segment.get("break_even") else []


def segment_table(result: Result) -> Table:
    """Short enough for the dock."""
    if result.is_design:
        rows = [[s["id"], action_text(s), saving_text(s)] for s in result.segments]
        return [[tr("Segment"), tr("Design"), tr("Saving")], *rows]
    head = tr("Segment"), tr("Supply"), tr("Demand, L/s"), tr("Storage, m³")
    rows = [
        [
            s["id"],
            kind_text(s),
            result.figure(s, "demand_lps", 1),
            result.figure(s, "storage_m3", 0),
        ]
        for s in result.segments
    ]
    return [list(map(result.shown.words, head)), *rows]


def facts(result: Result, segment: Row) -> list[str]:
    """Of the segment as it came."""
    shares = segment["source_shares"] or {}
    shares = json.loads(shares) if isinstance(shares, str) else shares
    sources = ", ".join(
        f"{name} {number_text(100 * share, 0)} %"
        for name, share in shares.items()
        if share >= _LEAST_SHARE
    )
    templates = {
        "junctions": tr("{junctions:,} junction(s) draw {demand_lps:.1f} L/s."),
        "population": tr("They serve {population:,.0f} people."),
        "delivery_lps": tr("It passes on {delivery_lps:.1f} L/s."),
        "fed_by": tr("Fed by: {fed_by}."),
        "stations": tr("Pumps: {stations}."),
        "sources": tr("Sources: {sources}."),
        "tanks": tr("Tanks: {tanks}, with {storage_m3:,.0f} m³."),
    }
    values = segment | {"sources": sources}
    return [result.fill(text, **values) for key, text in templates.items() if values[key]]


def certainty(result: Result) -> list[str]:
    """How the chosen site, or the best, fares when prices and demand are not as assumed."""
    site = result.winner
    if site is None or site["near_best"] is None:
        return []
    text = tr(
        "{id} is within 1 % of the best in {percent:.0f} % of the rankings with other prices "
        "and demands."
    )
    return [result.fill(text, id=site["id"], percent=100 * site["near_best"])]
