"""What land costs: by parcel, else by raster, else the study's one price."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import numpy as np
import shapely

from ..network.gis.rasters import Raster
from ..spec.display import M_PER_FT
from ..spec.layers import DBF_NAME_LENGTH
from ..spec.problems import Problem, has_errors, problem
from ..spec.text import listing, name_words
from ..spec.vocabulary import PRICE_WORDS, rank
from .layers import LandLayer, cells_of

_VALUE_WORDS = ("landvalue", "value", "valor", "valeur")  # less sure than a price
# The areas that the end of a field's name may give, in m².
_AREAS_M2 = {
    **dict.fromkeys(("m2", "sqm"), 1.0),
    **dict.fromkeys(("ft2", "sqft", "sf"), M_PER_FT**2),
    **dict.fromkeys(("ha", "hectare", "hectarea"), 10_000.0),
    **dict.fromkeys(("acre", "ac"), 43_560 * M_PER_FT**2),
}
_PER_M2 = re.compile(r"\s*(/|per|por|par)\s*m[2²]\s*$", re.IGNORECASE)


@dataclass(frozen=True)
class Parcels:
    """Polygons that each have a price per m²."""

    layer: LandLayer  # only those with a price
    per_m2: np.ndarray  # for each of its shapes


@dataclass(frozen=True)
class LandPrices:
    """The sources of the price of land."""

    elsewhere: float
    parcels: Parcels | None = None
    raster: Raster | None = None

    def at(self, xy: np.ndarray, problems: list[Problem]) -> np.ndarray:
        """The price per m² at each place. A doubt is added only if it bears on one of them."""
        per_m2 = np.full(len(xy), np.nan)
        if self.parcels is not None:
            polygons, places = self.parcels.layer.holding(xy)
            np.fmax.at(per_m2, places, self.parcels.per_m2[polygons])
            problems += _overlap(self.parcels, xy, per_m2, polygons, places)
        if self.raster is not None:
            is_open = np.isnan(per_m2)
            per_m2[is_open] = self.raster.values(xy[is_open])
            if (per_m2 < 0).any():
                problems.append(problem("price_raster_negative", self.raster.path.name))
        return np.where(np.isfinite(per_m2) & (per_m2 >= 0), per_m2, self.elsewhere)


def _overlap(
    parcels: Parcels, xy: np.ndarray, per_m2: np.ndarray, polygons: np.ndarray, places: np.ndarray
) -> list[Problem]:
    layer = parcels.layer
    is_cheaper = parcels.per_m2[polygons] < per_m2[places]
    # A place on the edge that two parcels share is no overlap.
    is_cheaper[is_cheaper] = shapely.contains_xy(
        layer.shapes[polygons[is_cheaper]], *xy[places[is_cheaper]].T
    )
    if not is_cheaper.any():
        return []
    rows = np.unique(layer.rows[polygons[places == places[is_cheaper][0]]])
    return [problem("parcels_overlap", layer.key, found=listing([layer.name(r) for r in rows]))]


def priced_parcels(
    layer: LandLayer, named: str | None, area: shapely.Polygon, problems: list[Problem]
) -> Parcels | None:
    """The parcels in `area`, so that a slip at the far end of a cadastre stops nothing."""
    field = _price_field(layer, named, problems)
    if field is None:
        return None
    layer = _only(layer, shapely.intersects(layer.shapes, area))
    cells = [_PER_M2.sub("", c) if isinstance(c, str) else c for c in cells_of(layer.table, field)]
    found: list[Problem] = []
    unit = _area_unit(field)
    per_m2 = layer.numbers(field, cells, found, least=0) / _AREAS_M2[unit or "m2"]
    problems += found
    if has_errors(found):
        return None
    if unit is None and named is None:
        problems.append(problem("price_field_guessed", layer.key, field=field))
    is_blank = np.isnan(per_m2)
    if names := [layer.name(row) for row in np.unique(layer.rows[is_blank])]:
        problems.append(
            problem("parcels_unpriced", layer.key, count=len(names), found=listing(names))
        )
    return Parcels(_only(layer, ~is_blank), per_m2[~is_blank])


def _only(layer: LandLayer, is_kept: np.ndarray) -> LandLayer:
    return replace(layer, shapes=layer.shapes[is_kept], rows=layer.rows[is_kept])


def _area_unit(field: str) -> str | None:
    words = name_words(field)
    endings = ("".join(words[start:]) for start in range(len(words)))
    return next((ending for ending in endings if ending in _AREAS_M2), None)


def _price_field(layer: LandLayer, named: str | None, problems: list[Problem]) -> str | None:
    fields, found = layer.fields, listing(layer.fields, 20) or "–"
    if named is not None:
        by_lower = {name.strip().lower(): name for name in fields}
        wanted = named.strip().lower()
        field = by_lower.get(wanted) or by_lower.get(wanted[:DBF_NAME_LENGTH])
        if field is None:
            problems.append(
                problem("price_field_unknown", "land.price_field", value=named, found=found)
            )
        return field
    for known in (PRICE_WORDS, _VALUE_WORDS):
        alike = [name for name in fields if rank(name_words(name), known)]
        alike = [name for name in alike if _area_unit(name)] or alike
        if len(alike) == 1:
            return alike[0]
        if alike:
            break
    problems.append(problem("price_field_unclear", layer.key, found=found))
    return None
