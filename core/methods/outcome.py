"""What a command found, in the form that the result files are written from."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, NamedTuple

from wntr.network import WaterNetworkModel

from ..costs.prices import Cost, Prices
from ..design.assessment import Assessment
from ..hydraulics.limits import Limits
from ..segments.segments import Partition
from ..spec.problems import Problem

if TYPE_CHECKING:  # it loads pymoo
    from .master_plan.answer import PlanAnswer
    from .scheduling.answer import Scheduling
    from .station.answer import StationAnswer
    from .stress.answer import StressAnswer


@dataclass(frozen=True)
class SegmentAnswer:
    action: str  # a key of spec.messages.ACTIONS
    verdict: Problem
    before: Cost  # its shares of the whole network's verified costs
    cost: Cost
    options: dict[
        str, tuple[bool, Cost]
    ]  # by action, as designed alone: whether feasible, and cost
    break_even: Problem | None = None


class Alternative(NamedTuple):
    design: Assessment
    resilience: float


@dataclass(frozen=True)
class Sizing:
    pipes: list[str]  # whose sizes were chosen, with those that were then left out
    resilience: float
    alternatives: list[Alternative]  # the front, cheapest first


@dataclass
class Outcome:
    verdict: Problem  # the answer, in a sentence
    model: WaterNetworkModel
    inp_text: str
    problems: list[Problem] = field(default_factory=list)
    # The rest apply only to the commands that simulate, price or design.
    design: Assessment | None = None
    limits: Limits | None = None
    prices: Prices | None = None
    baseline: Assessment | None = None
    compared: dict[str, Assessment] = field(default_factory=dict)  # by spec.messages.DESIGN_NAMES
    candidates: list[dict[str, Any]] = field(default_factory=list)  # rows, best first
    given: WaterNetworkModel | None = None  # before the study touched it, where a design is made
    evaluations: int = 0
    # Of the commands that partition: the segments, and the network that they were found in.
    partition: Partition | None = None
    partitioned: Assessment | None = None
    answers: dict[str, SegmentAnswer] = field(default_factory=dict)  # of a design, by segment
    surface: bytes | None = None  # a GeoTIFF
    sizing: Sizing | None = None
    scheduling: Scheduling | None = None
    station: StationAnswer | None = None
    plan: PlanAnswer | None = None
    stress: StressAnswer | None = None

    @property
    def chosen(self) -> str | None:
        return next((name for name, each in self.compared.items() if each is self.design), None)
