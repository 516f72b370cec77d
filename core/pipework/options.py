"""The sizes that pipes may take, and the instants that they are sized for."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..hydraulics.project import Floats
from ..search.solution import Genes


class Instant(NamedTuple):
    """The network as it is solved at one time, in one load case."""

    heads_m: Floats
    flows_m3s: Floats
    least_m: Floats  # the head that each junction needs


@dataclass(frozen=True)
class DiameterOptions:
    """The sizes that each pipe may take. A gene picks one for a pipe, or for a group of them.

    The tables have a row for each pipe and a column for each option, by rising capacity. A row is
    padded with its last option.
    """

    pipes: list[str]
    gene_of: NDArray[np.intp]  # by pipe
    counts: NDArray[np.intp]  # of options, by gene
    diameters_m: Floats  # zero: no pipe
    roughness: Floats
    prices: Floats  # of the whole pipe

    @property
    def largest(self) -> Genes:
        return (self.counts - 1).astype(np.int16)

    def picked(self, table: Floats, genes: Genes) -> Floats:
        """The entry of a table that these genes pick, by pipe."""
        return table[np.arange(len(self.pipes)), genes[self.gene_of]]

    def at_least(self, options: NDArray[np.intp]) -> Genes:
        """The smallest genes that give each pipe its option or a larger one."""
        genes = np.zeros(len(self.counts), dtype=np.intp)
        np.maximum.at(genes, self.gene_of, options)
        return np.minimum(genes, self.counts - 1).astype(np.int16)
