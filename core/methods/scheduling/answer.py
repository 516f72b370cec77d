"""What a search for a schedule found, in the form that the results are written from."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from ...design.verification import Assessment
from .comparing import Carried
from .freshness import Quality


class Trigger(NamedTuple):
    link: str
    tank: str
    period: int  # from 1, the cheapest
    windows_s: list[tuple[int, int]]  # from the midnight before the run starts
    on_below_m: float | None  # None: it may not run then
    off_above_m: float | None
    speed: float


@dataclass
class Form:
    """One way of working the pumps, verified from its own model."""

    design: Assessment
    carried: Carried
    quality: Quality | None = None
    triggers: list[Trigger] = field(default_factory=list)


class Part(NamedTuple):
    """What the method had reached by the end of one of its parts."""

    energy_cost_per_day: float | None  # None: nothing that EPANET can run
    feasible: bool
    iterations: int
    seconds: float
    has_agreed: bool | None = None  # of iELGP


@dataclass
class Scheduling:
    links: list[str]
    forms: dict[str, Form]  # by spec.messages.FORM_NAMES
    chosen: str
    parts: dict[str, Part]  # by spec.messages.PART_NAMES
    front: list[Form] = field(default_factory=list)  # of cost against age, cheapest first
