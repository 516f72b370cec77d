"""The views of what a design spends on the misses that a built network came with."""

from __future__ import annotations

from ..text import listing
from .base import Medium
from .reader import ResultReader, Row
from .tables import Column, Table, Worksheet

_MOST_NAMED = 4


def _named(field: str, label: str) -> Column:
    def text(_: ResultReader, cure: Row) -> str:
        return listing((cure[field] or "").split(", "), _MOST_NAMED)

    return Column(label, field, text=text, media=Medium.WIDE)


CURES = Table(
    "What the cures cost",
    "summary.cures",
    (
        Column("Worst at", "element"),
        _named("works", "Works"),
        _named("customer_ids", "Helps"),
        Column("Customers", "customers", 0),
        Column("{currency}", "price", 0),
        Column("{currency} a year", "tae", 0),
    ),
    note="Each line has all that is bought in one pressure zone, and the junctions with "
    "demand that then meet a limit which they miss now.",
    media=Medium.PAGES,
)
CURES_SHEET = Worksheet("Cures", "cures")
