"""What the search for pipe sizes is given. It crosses between processes, without WNTR."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ...costs.prices import Prices
from ...limits.limits import Existing, Limits
from ...pipework.options import Choices


@dataclass(frozen=True)
class Brief:
    inp_text: str  # with every pipe that may be laid
    choices: Choices
    limits: Limits
    inherited: Existing
    prices: Prices
    standing_cost: float  # a year, of all that no choice changes
    is_customer: NDArray[np.bool_]  # by junction
    peak_s: int
    steps: int  # that the day takes
    work: int  # the links that one evaluation solves, over all its instants
    is_timeless: bool  # with no tank and no control, any instant can be solved alone
    is_steady: bool  # and every instant is the same, with no energy to price
