"""Pipe sizes and their prices."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..spec.problems import Problem
from ..spec.products import Product, catalogue_products
from ..spec.shared_settings import BUILT_IN_CATALOGUE
from ..user_files import read_sheet

_SAME_MM = 1e-4


@dataclass(frozen=True)
class Catalogue:
    """The pipes that can be bought."""

    products: tuple[Product, ...]  # by rising diameter, and the cheapest of each first
    has_none: bool = False  # it lists a free pipe of no size

    @classmethod
    def of(cls, rows: Iterable[tuple[float, float] | Product]) -> Catalogue:
        products = [Product(*row) for row in rows]
        real = tuple(each for each in products if each.diameter_mm)
        return cls(real, len(real) < len(products))

    @cached_property
    def cheapest(self) -> dict[float, Product]:
        """The cheapest product of each diameter."""
        return dict(sorted({each.diameter_mm: each for each in reversed(self.products)}.items()))

    @property
    def diameters_mm(self) -> tuple[float, ...]:
        return tuple(self.cheapest)

    def cost_per_m(self, diameter_mm: ArrayLike) -> NDArray[np.float64]:
        """The price of a metre, interpolated. Past the largest size it grows with the diameter."""
        diameter_mm = np.asarray(diameter_mm, dtype=float)
        oversize = np.maximum(np.divide(diameter_mm, self.diameters_mm[-1]), 1)
        costs = [each.cost_per_m for each in self.cheapest.values()]
        return np.asarray(np.interp(diameter_mm, self.diameters_mm, costs) * oversize)

    def product(self, diameter_mm: float, roughness: float) -> Product | None:
        """What a pipe is made of: of its size, the one of its roughness, or else the cheapest."""
        of_size = [p for p in self.products if abs(p.diameter_mm - diameter_mm) < _SAME_MM]
        same = (p for p in of_size if p.roughness and abs(p.roughness / roughness - 1) < 1e-6)
        unstated = (p for p in of_size if p.roughness is None)
        return next(same, None) or next(unstated, None) or next(iter(of_size), None)


BUILT_IN = Catalogue.of(BUILT_IN_CATALOGUE.items())


def read_catalogue(path: Path, problems: list[Problem]) -> Catalogue | None:
    """The catalogue in that file, or None, with the problems, if it is unusable."""
    sheet = read_sheet(path, problems)
    products = None if sheet is None else catalogue_products(sheet, problems)
    return None if products is None else Catalogue.of(products)
