"""What overrides a timetable, as an operator reads it."""

from __future__ import annotations

from .reader import ResultReader, Row
from .tables import Column, Table


def _link_text(result: ResultReader, row: Row) -> str:
    return result.say("{name} (standby)", name=row["id"]) if row["standby"] else str(row["id"])


def _watched_text(result: ResultReader, row: Row) -> str:
    if row["tank"]:
        return result.say("level of {name}", name=row["tank"])
    return result.say("pressure at {name}", name=row["junction"])


OVERRIDES = Table(
    "",
    "overrides",
    (
        Column("Pump or valve", "id", text=_link_text),
        Column("Watches", "id", text=_watched_text),
        Column("On below, m", "on_below_m", 2),
        Column("Off above, m", "off_above_m", 2),
    ),
    "Whatever the time, also switch at these levels and pressures, and leave it so until its "
    "next switching. Start no pump in hours when it may not run.",
)
