"""What a search for a schedule found, in the form that the results are written from."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from ...design.verification import Assessment
from .carried_water import CarriedWater
from .freshness import ScheduleQuality


class PeriodTrigger(NamedTuple):
    """The levels at which one link is switched in one tariff period."""

    link: str
    tank: str
    period: int  # from 1, the cheapest
    windows_s: list[tuple[int, int]]  # from the midnight before the run starts
    on_below_m: float | None  # None: it may not run then
    off_above_m: float | None
    speed: float


@dataclass
class OperatingForm:
    """One way of working the pumps, verified from its own model."""

    design: Assessment
    carried: CarriedWater
    quality: ScheduleQuality | None = None
    triggers: list[PeriodTrigger] = field(default_factory=list)


class StageResult(NamedTuple):
    """What the method had reached by the end of one of its parts."""

    energy_cost_per_day: float | None  # None: nothing that EPANET can run
    feasible: bool
    iterations: int
    seconds: float
    has_agreed: bool | None = None  # of iELGP


@dataclass
class ScheduleForms:
    """Every form that a search found, and which of them is the answer."""

    links: list[str]
    forms: dict[str, OperatingForm]  # by spec.messages.FORM_NAMES
    chosen: str
    parts: dict[str, StageResult]  # by spec.messages.PART_NAMES
    is_daily: bool  # the timetable is the same on every day
    front: list[OperatingForm] = field(default_factory=list)  # of cost against age, cheapest first
