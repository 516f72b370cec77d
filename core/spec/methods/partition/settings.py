"""The study's table [segments]."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ...setting import SettingsTable, setting


# fmt: off
@dataclass(frozen=True)
class SegmentSettings(SettingsTable, name="segments", title="Segments"):
    """The user's changes to the segments that are found."""

    merge: Sequence[str] = setting(
        "Segments to merge", (), "",
        "Each joins the segment that feeds it most. Its pumps then stay as they are.", kind="ids")
    split: Sequence[str] = setting(
        "Links to split at", (), "", "Pipes or valves that together cut a segment in two.",
        kind="ids")
    exclude: Sequence[str] = setting(
        "Segments to leave alone", (), "",
        "Nothing in them is changed, and the limits that they miss already are inherited.",
        kind="ids")
# fmt: on
