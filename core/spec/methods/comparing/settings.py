"""The study's table [compare]."""

from __future__ import annotations

from dataclasses import dataclass

from ...setting import SettingsTable, setting


# fmt: off
@dataclass(frozen=True)
class CompareSettings(SettingsTable, name="compare", title="Scenarios"):
    """What the scenarios are set beside."""

    result: str | None = setting(
        "The optimiser's answer", None, "",
        "The folder of an earlier result for this network, or a file in it.", kind="path",
        absent="none")
    optimise: bool = setting(
        "Search for the optimiser's answer", False, "",
        "Where no earlier result is named. It takes the search time.", kind="flag")
    shown: str | None = setting(
        "Scenario to show first", None, "", "It is run first, and its map opens.", kind="text",
        absent="the first", has_row=False)
# fmt: on
