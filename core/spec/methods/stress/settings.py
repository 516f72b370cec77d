"""The study's table [stress]."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ...setting import SettingsTable, setting


# fmt: off
@dataclass(frozen=True)
class StressSettings(SettingsTable, name="stress", title="Stress", prefixed=True):
    """The demands, power cuts and pipe failures that are tried."""

    samples: int = setting(
        "Samples of demand", 400, "", "Half are days with demand raised, and half with it lowered.",
        kind="integer", least=4, most=100000, main=True, needs="design.rank_by_stress")
    spread: float = setting(
        "Demand changes by up to", 0.5, "share",
        "Each junction's by its own amount, which holds all day.", above=0, most=1, main=True,
        needs="design.rank_by_stress")
    outage_hours: int = setting(
        "Length of a power cut", 2, "h",
        "Every pump stops. A cut is tried from each hour of the day. 0 tries none.", kind="integer",
        most=24, main=True)
    pipes: Sequence[str] | None = setting(
        "Pipes that may fail", None, "", "Each is shut in turn for the whole day.", kind="ids",
        absent="those that carry most", picks=("pipes",))
    most_pipes: int = setting(
        "Most pipes to fail", 1000, "", "Where they are not named. 0 tries none.", kind="integer")
    raised_only: bool = setting(
        "Raised demand alone", False, "",
        "A quick test, with the network's own controls. No lowered demand, power cut or pipe "
        "failure is tried.", kind="flag")
# fmt: on
