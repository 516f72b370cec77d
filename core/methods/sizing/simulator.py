"""A simulator whose pipes take their sizes from genes."""

from __future__ import annotations

import numpy as np

from ...hydraulics.project import Link, Time
from ...hydraulics.simulator import Simulator
from ...search.solution import Genes
from ...spec.units import DAY_S
from .problem import SizingProblem

_MOST_STEPS = 4  # times those of the network as it is: more, and a tank or a control chatters

# A pipe's index, its diameters and any roughnesses by option, and its minor loss.
_SizedPipe = tuple[int, list[float], list[float], float]


class SizingSimulator(Simulator):
    """The model with every pipe that may be laid. One that is left out is shut."""

    def __init__(self, problem: SizingProblem) -> None:
        super().__init__(problem.inp_text)
        self.patience = _MOST_STEPS * problem.steps * self.time_s(Time.HYDRAULIC_STEP) / DAY_S
        choices, minor_loss = problem.choices, self.links(Link.MINOR_LOSS)
        self._genes = np.full(len(choices.counts), -1, dtype=np.int16)
        self._pipes_of_gene: list[list[_SizedPipe]] = [[] for _ in choices.counts]
        for pipe, name in enumerate(choices.pipes):
            link, roughness = self.link_index[name], choices.roughness[pipe]
            differs = np.ptp(roughness) or self.link(link, Link.ROUGHNESS) != roughness[0]
            sizes = choices.diameters_m[pipe].tolist(), roughness.tolist() if differs else []
            self._pipes_of_gene[choices.gene_of[pipe]].append((link, *sizes, minor_loss[link]))

    def resize(self, genes: Genes) -> None:
        """Gives the pipes these sizes. It sets only those that differ from the last."""
        set_link = self.set_link
        for gene in (genes != self._genes).nonzero()[0].tolist():
            option = genes.item(gene)
            for link, diameters_m, roughness, minor_loss in self._pipes_of_gene[gene]:
                if not diameters_m[0]:
                    set_link(link, Link.STATUS_AT_START, float(option > 0))
                set_link(link, Link.DIAMETER, diameters_m[option] or diameters_m[1])
                if roughness:
                    set_link(link, Link.ROUGHNESS, roughness[option])
                if minor_loss:  # EPANET rescales it, and rounding would build up
                    set_link(link, Link.MINOR_LOSS, minor_loss)
        self._genes = genes
