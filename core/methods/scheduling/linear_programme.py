"""A linear programme, put together block by block and solved by HiGHS."""

from __future__ import annotations

from math import inf
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import coo_array

from ...hydraulics.project import Floats

Indexes = NDArray[np.intp]

_NEGLIGIBLE = 1e-9
_GAP, _MOST_NODES = 1e-3, 50


class LinearProgramme:
    """Variables and rows, which are added in blocks of any shape."""

    def __init__(self) -> None:
        self.prices, self.lowest, self.highest = np.zeros(0), np.zeros(0), np.zeros(0)
        self._is_whole = np.zeros(0, bool)
        self._entries: list[list[Any]] = []
        self._limits: list[Floats] = []
        self._rows = 0

    def variables(
        self,
        prices: ArrayLike,
        lowest: ArrayLike = 0,
        highest: ArrayLike = inf,
        *,
        whole: bool = False,
    ) -> Indexes:
        """Adds a variable for each price, and returns their numbers in the same shape."""
        shape, first = np.shape(prices), len(self.prices)
        self.prices = np.append(self.prices, prices)
        self.lowest = np.append(self.lowest, np.broadcast_to(lowest, shape))
        self.highest = np.append(self.highest, np.broadcast_to(highest, shape))
        self._is_whole = np.append(self._is_whole, np.full(shape, whole))
        return np.arange(first, len(self.prices)).reshape(shape)

    def rows(self, least: ArrayLike, most: ArrayLike = inf) -> Indexes:
        """Adds rows with these bounds, and returns their numbers."""
        least, most = np.broadcast_arrays(least, most)
        self._limits.append(np.array([least.ravel(), most.ravel()], dtype=float))
        self._rows += least.size
        return np.arange(self._rows - least.size, self._rows).reshape(least.shape)

    def put(self, rows: ArrayLike, variables: ArrayLike, factors: ArrayLike = 1.0) -> None:
        """Puts factors into rows. The three are broadcast, and factors at one place add up."""
        rows, variables, factors = np.broadcast_arrays(rows, variables, factors)
        counts = abs(factors) > _NEGLIGIBLE
        self._entries.append([rows[counts], variables[counts], factors[counts].astype(float)])

    def solve(self, *, is_dense: bool = False) -> Floats | None:
        """The values of the variables, or None if there are none.

        A limit on nodes, and none on time, lets a seed repeat.
        """
        constraints = []
        if self._rows:
            rows, columns, factors = map(np.concatenate, zip(*self._entries, strict=True))
            places = rows.astype(np.int32), columns.astype(np.int32)
            matrix = coo_array((factors, places), (self._rows, len(self.prices)))
            constraints = [LinearConstraint(matrix.tocsc(), *np.hstack(self._limits))]
        result = milp(
            self.prices,
            integrality=self._is_whole,
            constraints=constraints,
            bounds=Bounds(self.lowest, self.highest),
            options={"node_limit": _MOST_NODES, "presolve": not is_dense, "mip_rel_gap": _GAP},
        )
        return None if result.x is None else np.asarray(result.x)
