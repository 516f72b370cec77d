"""The order in which sites are designed, so that a deadline leaves no part of town untried."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

_GOLDEN = 0.6180339887498949


def spread(count: int) -> NDArray[np.intp]:
    """The numbers below that one, in an order that lies evenly among them wherever it is cut."""
    return np.argsort(np.argsort(np.arange(count) * _GOLDEN % 1))
