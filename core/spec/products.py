"""The pipes that can be bought, from the cells of a catalogue."""

from __future__ import annotations

import re
from typing import NamedTuple

from .problems import Problem, problem
from .tables import Sheet, best_columns, cell_at
from .text import id_text, listing, name_words
from .units import UNITS, split_unit, unit_named
from .vocabulary import FIELD_WORDS, PRICE_WORDS

_UNIT_WORDS = ("unit", "units", "unidad", "unidade", "unite", "ud")
_THOUSANDS = re.compile(r"\bk(?:[€$£]|eur|usd|gbp)|thousand|\bmiles de|milliers", re.IGNORECASE)
_LEAST_MAIN_MM = 15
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
    sizes = best_columns(headings, FIELD_WORDS["diameter_mm"], columns)
    others = [i for i in columns if i not in sizes and headings[i]]
    prices = best_columns(headings, PRICE_WORDS, others) or (others if len(others) == 1 else [])
    others = [i for i in others if i not in prices]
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
    unit = split_unit(headings[sizes[0]], "diameter")[1]
    per_m = _price_scale(headings[prices[0]])
    for column in best_columns(headings, _UNIT_WORDS, others):
        odd = [row for row in rows if unit_named(str(cell_at(row, column) or "m"), "length") != "m"]
        faults += [sheet.fault("cell_unit", row, column) for row in odd[:1]]
    table: dict[tuple[float, float | None], Product] = {}
    diameters = sheet.numbers(rows, sizes[0], faults, "diameter", unit)
    given = sheet.filled_numbers(rows, roughness, faults)
    for row, size, price in zip(rows, diameters, sheet.numbers(rows, prices[0], faults)):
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
    elif real_mm and (min(real_mm) < _LEAST_MAIN_MM if unit is None else max(real_mm) < 3):
        faults.append(problem("catalogue_unit", sheet.name, column=headings[sizes[0]]))
    problems += faults
    return None if faults else sorted(table.values(), key=lambda each: each[:2])


def _price_scale(heading: str) -> float:
    """What turns its prices into those of a metre: per 100 ft, k€/km."""
    words = name_words(re.sub(r"(?<=\d)(?=[^\W\d])", " ", heading))
    scale = 1000.0 if _THOUSANDS.search(heading) else 1.0
    for before, word in reversed(list(zip(["", *words], words))):
        if unit := unit_named(word, "length"):
            count = int(before) if before.isdecimal() and 0 < int(before) <= 1000 else 1
            return scale / (count * UNITS["length"][unit])
    return scale
