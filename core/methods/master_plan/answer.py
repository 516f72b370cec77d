"""What a search for a master plan found, in the form that the results are written from."""

from __future__ import annotations

from dataclasses import dataclass, field

from ...design.verification import Assessment
from ...hydraulics.project import Floats
from ...limits.limits import Limits
from .quantities import Item
from .space import Plan


@dataclass
class PlanDesign:
    plan: Plan
    design: Assessment
    limits: Limits
    items: list[Item]
    text: str  # as design.build takes it
    figures: dict[str, float]  # by spec.settings.OBJECTIVES
    quality: dict[str, Floats] = field(default_factory=dict)  # by field, and by junction
    stressed_share: float | None = None  # of the time with violations, under raised demand


@dataclass(frozen=True)
class PlanAnswer:
    chosen: PlanDesign
    front: list[PlanDesign]  # cheapest first, and then any that miss a limit
    seeds: dict[str, float | None]  # by method: the cost of its best seed, if that was feasible
