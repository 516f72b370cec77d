"""The study's table [design]."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ...setting import SettingsTable, setting

# What a design can be asked to make least of, or most.
OBJECTIVES = {
    "cost": "total cost",
    "pipes": "price of pipes",
    "tanks": "price of tanks",
    "pumps": "price of pumps",
    "pipes_and_pumps": "price of pipes and pumps",
    "energy": "cost of energy",
    "co2": "CO₂",
    "resilience": "resilience (spare pressure)",
    "age": "water age",
    "performance": "performance",
    "drawdown": "performance with drawdown",
    "violations": "violations",
}
MAXIMISED = ("resilience", "performance", "drawdown")


# fmt: off
@dataclass(frozen=True)
class DesignSettings(SettingsTable, name="design", title="Master plan"):
    """The decisions, loadings and objectives of a master plan."""

    objectives: Sequence[str] = setting(
        "What to trade", ("cost", "resilience"), "",
        "The result lists the designs that no other beats in all of these.", kind="words",
        choices=tuple(OBJECTIVES), main=True)
    pipes: Sequence[Mapping[str, Any]] = setting(
        "Pipes", (), "",
        "What may be done to pipes. With no decision of any kind, some are offered that suit "
        "the network.", kind="records")
    new_tanks: Sequence[Mapping[str, Any]] = setting(
        "New tanks", (), "", "Where tanks may be built, and of what sizes.", kind="records")
    larger_tanks: Sequence[Mapping[str, Any]] = setting(
        "Larger tanks", (), "", "Tanks that may be made wider.", kind="records")
    more_pumps: Sequence[Mapping[str, Any]] = setting(
        "More pumps", (), "", "Pumps that may get more of their kind beside them.", kind="records")
    loadings: Sequence[Mapping[str, Any]] = setting(
        "Fires and peaks", (), "",
        "Each is run apart from the day, with steady demand and every pump on that is in "
        "service.", kind="records")
    operation: str | None = setting(
        "How pumps are worked", None, "",
        "By a timetable, by tank-level triggers, or by the controls that they have now.",
        kind="choice", choices=("timetable", "triggers", "own"),
        absent="triggers or their own, whichever is better", main=True)
    period_hours: int = setting(
        "Periods of the timetable", 2, "h",
        "Pumps start and stop only this often, from the start of the day.", kind="integer", least=1,
        most=24)
    start_hour: int | None = setting(
        "Hour at which the day starts", None, "",
        "By the clock. The tanks must be back at their levels by then.", kind="integer", most=23,
        absent="the model's")
    start_level: float | None = setting(
        "Tanks start the day at", None, "share",
        "Of the depth between their lowest and highest levels.", most=1,
        absent="the model's levels; a new tank half way")
    headroom: float = setting(
        "Room left in each tank", 0.0, "share",
        "The share of its depth that is never filled. With 0, a tank may fill and shut.", most=1)
    rank_by_stress: bool = setting(
        "Rank the designs by stress", False, "",
        "Each design that is listed is run under raised demand, as the stress settings say.",
        kind="flag", main=True)
    build: str | None = setting(
        "Design to build", None, "",
        "The field design of one of an earlier run's alternatives. It is verified and "
        "written, with no search.", kind="text", absent="the cheapest that the search finds",
        has_row=False)
# fmt: on
