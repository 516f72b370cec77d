"""What the search for pipe sizes is given. It crosses between processes, without WNTR."""

from __future__ import annotations

from dataclasses import dataclass

from ...costs.prices import Prices
from ...hydraulics.project import Flags
from ...limits.limits import Limits
from ...pipework.options import DiameterOptions


@dataclass(frozen=True)
class SizingProblem:
    """The network, the sizes that its pipes may take, their prices, and the limits to aim at."""

    inp_text: str  # with every pipe that may be laid
    choices: DiameterOptions
    limits: Limits
    prices: Prices
    standing_cost: float  # a year, of all that no choice changes
    is_customer: Flags  # by junction
    peak_s: int
    steps: int  # that the day takes
    work: int  # the links that one evaluation solves, over all its instants
    is_timeless: bool  # with no tank and no control, any instant can be solved alone
    is_steady: bool  # and every instant is the same, with no energy to price
