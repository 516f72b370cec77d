"""All that a worker needs to search for a master plan."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from ...costs.prices import Cost, Prices
from ...hydraulics.project import Flags, Floats
from ...hydraulics.results import PeakPeriod
from ...limits.limits import Aims, Limits
from ...spec.units import MINUTE_S
from .space import DesignSpace


class StorageZone(NamedTuple):
    """The nodes that pipes alone join, and the water that their tanks must keep if one is new."""

    nodes: frozenset[str]
    reserve_m3: float


@dataclass(frozen=True, eq=False)
class PlanProblem:
    """The designs that are allowed, and what they are priced by and held to."""

    space: DesignSpace
    prices: Prices
    limits: Limits
    texts: dict[bool, str]  # by form: a model with all that may be built
    standing: Cost  # the capital of what is not decided on
    is_customer: Flags
    demands_m3s: Floats  # by junction, the day's mean
    zones: Mapping[str, StorageZone]  # by site. Empty if the study asks for no emergency storage.
    peak_s: int
    peak_period: PeakPeriod
    step_s: int  # of the design day, and of the search
    model_step_s: int  # of the network as it was given
    rating_s: float  # what a rating takes on a usual machine, by the size of the network
    # What the standard of service adds. By default that is nothing.
    aims: Aims = field(default_factory=dict)
    kept_levels_m: Mapping[str, float] = field(default_factory=dict)  # by tank
    timed_tanks: tuple[
        str, ...
    ] = ()  # of the old ones, those that only timetables keep from filling
    is_overridden: bool = False  # a timetable is, by levels for which its tanks must leave room

    @property
    def written_step_s(self) -> int:
        """The step at which a design is written and priced: the model's own, if that is finer.

        An accepted miss was measured at the design day's step, and can be compared only there.
        """
        if self.limits.existing:
            return self.step_s
        return min(self.step_s, max(self.model_step_s, MINUTE_S))
