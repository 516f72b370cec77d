"""The pipes that can be bought, from the cells of a catalogue."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from .price_units import PIPE, is_price_of, names_measure
from .problems import Problem, problem
from .tables import Sheet, best_columns, cell_at
from .text import id_text, listing, name_words
from .units import likely_diameter_unit, split_unit, unit_named, unit_size
from .vocabulary import FIELD_WORDS, INSIDE, OUTSIDE, PRICE_WORDS, diameter_side, rank

PLACEHOLDER_M = 1e-3  # no pipe is this small: a model says so of a size that is yet to be chosen
_UNIT_WORDS = ("unit", "units", "unidad", "unidade", "unite", "ud")
_LENGTH_WORDS = FIELD_WORDS["length_m"]
_WALL_WORDS = ("wall", "thickness", "espesor", "espessura", "epaisseur")
_LEAST_MAIN_MM, _WIDEST_TUNNEL_MM = 15, 12_000
_ABOVE_ZERO = "a number above zero"


class Product(NamedTuple):
    """One of no size and no price stands for laying no pipe."""

    diameter_mm: float
    cost_per_m: float
    roughness: float | None = None  # in the terms of the model's headloss formula
    material: str = ""


def catalogue_products(sheet: Sheet, problems: list[Problem]) -> list[Product] | None:
    """Smallest first. None if the catalogue is unusable."""
    faults: list[Problem] = []
    headings, rows = sheet.split()
    columns = range(len(headings))
    sizes = size_columns(headings)
    others = [i for i in columns if i not in sizes and headings[i]]
    prices = sheet.price_columns(others, PIPE) or (others if len(others) == 1 else [])
    others = [i for i in others if i not in prices and not is_price_of(headings[i], PIPE)]
    roughness, material = (
        best_columns(headings, FIELD_WORDS[name], others) for name in ("roughness", "material")
    )
    if not (sizes and prices and rows):
        problems.append(problem("catalogue_columns", sheet.name))
        return None
    for found in (sizes, prices, roughness):
        if len(found) > 1:
            names = listing([headings[i] for i in found])
            problems.append(problem("column_ambiguous", sheet.name, found=names))
            return None
    rows = sheet.whole_rows(rows, len(headings), faults)
    size_heading, price_heading = headings[sizes[0]], headings[prices[0]]
    unit = sheet.column_unit(size_heading, "diameter", "diameter_mm", faults)
    costs = sheet.numbers(rows, prices[0], faults)
    per_m = sheet.price_scale(price_heading, PIPE, costs, faults)
    if best_columns(headings, _LENGTH_WORDS, others) and not names_measure(price_heading, PIPE):
        faults.append(sheet.doubt(price_heading, PIPE.name))  # it may be that of a whole length
    for column in best_columns(headings, _UNIT_WORDS, others):
        odd = [row for row in rows if unit_named(str(cell_at(row, column) or "m"), "length") != "m"]
        faults += [sheet.fault("cell_unit", row, column) for row in odd[:1]]
    table: dict[tuple[float, float | None], Product] = {}
    diameters = sheet.numbers(rows, sizes[0], faults, "diameter", unit)
    walls = best_columns(headings, _WALL_WORDS, others)[:1] if _is_outer(size_heading) else []
    for wall in walls:
        wall_unit = split_unit(headings[wall], "diameter")[1] or unit
        pairs = zip(diameters, sheet.numbers(rows, wall, faults, "diameter", wall_unit))
        diameters = [None if d is None or w is None else d - 2 * w for d, w in pairs]
    given = sheet.filled_numbers(rows, roughness, faults)
    for row, size, price in zip(rows, diameters, costs):
        if size is None or price is None:
            continue
        key = size, _ = round(size, 9), given.get(row[0])
        if min(size, price) <= 0 and not size == price == 0:
            column = sizes[0] if size <= 0 else prices[0]
            faults.append(sheet.fault("cell_invalid", row, column, allowed=_ABOVE_ZERO))
        elif size and given.get(row[0], 1) <= 0:
            faults.append(sheet.fault("cell_invalid", row, roughness[0], allowed=_ABOVE_ZERO))
        elif key in table:
            faults.append(problem("catalogue_repeat", sheet.name, line=row[0], diameter_mm=size))
        else:
            name = id_text(cell_at(row, material[0])) if material else ""
            table[key] = Product(size, price * per_m, key[1], name)
    real_mm = [size for size, _ in table if size]
    if not real_mm and not faults:
        faults.append(problem("catalogue_columns", sheet.name))
    elif real_mm and _is_unit_doubtful(real_mm, unit):
        faults.append(problem("catalogue_unit", sheet.name, column=size_heading))
    problems += faults
    if not faults:
        read = {"diameter_mm": (size_heading, unit_size("diameter", unit))}
        for wall in walls:
            read["diameter_mm"] = f"{size_heading}' − 2 × '{headings[wall]}", read["diameter_mm"][1]
        read[PIPE.name] = price_heading, per_m
        for name, found in (("roughness", roughness), ("material", material)):
            if found:
                read[name] = headings[found[0]], 1.0
        problems.append(sheet.as_read(read))
        if diameter_side(*split_unit(size_heading, "diameter")) == OUTSIDE and not walls:
            problems.append(problem("diameter_nominal", size_heading))
    return None if faults else sorted(table.values(), key=lambda each: each[:2])


def _is_outer(heading: str) -> bool:
    """It is the outside diameter, and not a nominal one, which may be of either side."""
    words = name_words(heading)
    return diameter_side(words) == OUTSIDE and any(
        w.startswith(("od", "out", "ext")) for w in words
    )


def _is_unit_doubtful(sizes_mm: Sequence[float], unit: str | None) -> bool:
    if unit is None:
        return min(sizes_mm) < _LEAST_MAIN_MM or likely_diameter_unit(sizes_mm) != "mm"
    return not 3 <= max(sizes_mm) <= _WIDEST_TUNNEL_MM


def size_columns(headings: Sequence[str]) -> list[int]:
    """Of several diameters, the inside one, as that is what the water has."""
    columns = range(len(headings))
    stems = [split_unit(heading, "diameter") for heading in headings]
    free = [i for i in columns if rank(stems[i][0], PRICE_WORDS) is None]
    sides = {i: diameter_side(*stems[i]) for i in free}
    inside, outside = ([i for i in free if sides[i] == side] for side in (INSIDE, OUTSIDE))
    plain = [i for i in free if i not in outside]
    words = FIELD_WORDS["diameter_mm"]
    return (
        inside
        or best_columns(headings, words, plain)
        or best_columns(headings, words, outside)
        or outside
    )
