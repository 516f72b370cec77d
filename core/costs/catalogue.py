"""Pipe sizes and their prices."""

from __future__ import annotations

import csv
import re
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..spec.problems import Problem, problem
from ..spec.settings import BUILT_IN_CATALOGUE
from ..spec.text import parse_number, read_text

_COLUMNS = ("diameter_mm", "cost_per_m")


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
    """A CSV file, with any title above its header. None, with the problems, if it is unusable."""
    text = read_text(path, problems)
    if text is None:
        return None
    lines = text.split("\n")
    header = _find_header(lines)
    if header is None:
        problems.append(problem("catalogue_columns", str(path)))
        return None
    start, delimiter, names = header
    prices: dict[float, float] = {}
    faults: list[Problem] = []
    for line, text in enumerate(lines[start + 1 :], start + 2):
        cells = _cells(text, delimiter)
        if not any(cells) or cells[0].startswith("#"):
            continue
        if any(cells[len(names) :]):
            faults.append(problem("catalogue_row", str(path), line=line))
            continue
        row = dict(zip(names, cells, strict=False))
        numbers = []
        for column in _COLUMNS:
            value = row.get(column, "")
            number = _parse_cell(value, delimiter)
            if number is not None and number > 0:
                numbers.append(number)
            else:
                faults.append(
                    problem("catalogue_value", str(path), line=line, column=column, value=value)
                )
        if len(numbers) < len(_COLUMNS):
            continue
        if numbers[0] in prices:
            faults.append(problem("catalogue_repeat", str(path), line=line, diameter_mm=numbers[0]))
        prices[numbers[0]] = numbers[1]
    if not prices and not faults:
        faults.append(problem("catalogue_columns", str(path)))
    problems.extend(faults)
    sizes = tuple(sorted(prices))
    return None if faults else Catalogue(sizes, tuple(prices[size] for size in sizes))


def _cells(line: str, delimiter: str) -> list[str]:
    try:
        cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])
    except csv.Error:
        cells = [line[:80]]  # not a table's line, as the checks on its cells will say
    return [cell.strip() for cell in cells]


def _find_header(lines: list[str]) -> tuple[int, str, list[str]] | None:
    for index, line in enumerate(lines):
        for delimiter in ",;\t|":
            names = [re.sub(r"[\s-]+", "_", cell.lower()) for cell in _cells(line, delimiter)]
            if set(_COLUMNS) <= set(names):
                return index, delimiter, names
    return None


def _parse_cell(text: str, delimiter: str) -> float | None:
    # Spreadsheets write semicolons where the comma is the decimal sign, and 1.200 may be 1200.
    if delimiter == ";" and re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", text):
        return None
    return parse_number(text)
