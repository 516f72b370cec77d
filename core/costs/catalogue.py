"""Pipe sizes and their prices."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..spec.problems import Problem
from ..spec.settings import BUILT_IN_CATALOGUE
from ..spec.tables import catalogue_rows
from ..table_files import read_sheet


@dataclass(frozen=True)
class Catalogue:
    diameters_mm: tuple[float, ...]  # rising
    costs_per_m: tuple[float, ...]

    def cost_per_m(self, diameter_mm: ArrayLike) -> NDArray[np.float64]:
        """Interpolated between sizes. Past the largest, in proportion to the diameter."""
        diameter_mm = np.asarray(diameter_mm, dtype=float)
        oversize = np.maximum(np.divide(diameter_mm, self.diameters_mm[-1]), 1)
        return np.asarray(np.interp(diameter_mm, self.diameters_mm, self.costs_per_m) * oversize)


BUILT_IN = Catalogue(tuple(BUILT_IN_CATALOGUE), tuple(BUILT_IN_CATALOGUE.values()))


def read_catalogue(path: Path, problems: list[Problem]) -> Catalogue | None:
    """None, with the problems, if it is unusable."""
    sheet = read_sheet(path, problems)
    rows = None if sheet is None else catalogue_rows(sheet, problems)
    return None if rows is None else Catalogue(*zip(*rows, strict=True))
