"""What the solver is given, and what it returns. Both cross between processes, without WNTR."""

from __future__ import annotations

from dataclasses import dataclass
from math import inf

import numpy as np
from numpy.typing import NDArray

from ...costs.prices import Cost, Prices
from ...hydraulics.limits import Inherited, Limits
from ...hydraulics.project import Floats
from ...spec.problems import Problem
from .pump import Duty, Efficiency
from .storage import Storage

Sizes = NDArray[np.int16]  # for each pipe, and last the riser: a rung of its ladder


@dataclass(frozen=True)
class Ladders:
    """The diameters that each pipe may take, rising. A row is padded with its last rung."""

    ids: list[str]  # the riser is last
    diameters_m: Floats
    costs: Floats  # of the whole pipe
    rungs: NDArray[np.intp]
    as_built: Sizes


@dataclass(frozen=True)
class Brief:
    """The design day, with the pump replaced by a fixed flow and the tank by a fixed head."""

    inp_text: str
    pump: str
    suction: str
    discharge: str
    draw: str  # a junction whose demand takes the pump's flow from its suction
    feed: str  # one whose negative demand gives that flow to its discharge
    tank: str  # a reservoir, on the riser
    lifted: frozenset[str]  # the junctions that the pump feeds
    behind_valves: frozenset[str]  # those of them whose head a valve may hold
    customers: frozenset[str]
    depends_on_head: bool
    has_controls: bool
    step_s: int
    # These have a value for each step and one more, as EPANET also solves the day's last instant.
    demand_m3s: Floats
    loading_of_step: NDArray[np.intp]  # steps with the same demands share a loading
    price_per_kwh: Floats
    demand_charge_per_kw: float
    specific_gravity: float
    efficiency: Efficiency
    ladders: Ladders
    new_roughness: float | None
    valve_cost: float
    limits: Limits
    inherited: Inherited
    prices: Prices


@dataclass(frozen=True)
class Sited:
    """A design with a tank at `site`, or with no tank if that is None."""

    site: str | None
    sizes: Sizes
    reason: Problem | None = None  # why it cannot work
    shortfall: float = 0.0
    cost: Cost | None = None  # None if it could not even be solved, and then so are the rest
    duty: Duty | None = None
    kwh_per_day: float = 0.0
    storage: Storage | None = None
    floor_m: float = 0.0
    tower_m: float = 0.0

    @property
    def score(self) -> tuple[float, float]:
        return (self.shortfall, self.cost.tae) if self.cost else (inf, inf)
