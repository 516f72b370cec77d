"""The links as an electric circuit, factorised once: a linear stand-in for the network."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import coo_array, diags_array
from scipy.sparse.linalg import splu

from ...hydraulics.project import Floats

# Of a usual link, from each node to earth, so that a part that is not joined can be solved too.
_LEAK = 1e-9


class Circuit:
    """A factorised circuit. Its arrays have a row for each node or link, and a column by case."""

    def __init__(
        self, node_count: int, ends: NDArray[np.intp], conductances: Floats, earthed: int
    ) -> None:
        links, self._count = np.arange(len(ends)), node_count
        signs = np.tile([1.0, -1.0], len(ends)), (links.repeat(2), ends.ravel())
        incidence = coo_array(signs, (len(ends), node_count)).tocsr()
        self._currents = diags_array(conductances) @ incidence
        usual = float(np.median(conductances)) if len(ends) else 1.0
        to_earth = np.full(node_count, _LEAK * usual)
        to_earth[earthed] = usual
        matrix = (incidence.T @ self._currents + diags_array(to_earth)).tocsc()
        self._solve = splu(
            matrix, "MMD_AT_PLUS_A", diag_pivot_thresh=0.0, options={"SymmetricMode": True}
        ).solve

    def raised_by(self, nodes: NDArray[np.intp]) -> Floats:
        """The potentials when a unit of current enters at each of these nodes."""
        entering = np.zeros((self._count, len(nodes)), order="F")
        entering[nodes, np.arange(len(nodes))] = 1.0
        return np.asarray(self._solve(entering))

    def currents_to(self, nodes: NDArray[np.intp]) -> Floats:
        """The currents of a unit that goes from the earthed node to each of these."""
        return np.asarray(-(self._currents @ self.raised_by(nodes)))

    def potentials(self, links: NDArray[np.intp], drops: Floats) -> Floats:
        """The potentials that best fit these drops along some links, and none along the others."""
        return np.asarray(self._solve(self._currents[links].T @ drops))
