"""The cells of a CSV file or a worksheet, and the numbers and hours in them."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Container, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import chain, dropwhile
from math import isclose
from typing import Any

from .bounds import LARGEST_NUMBER, OF_REAL_SIZE
from .numbers import Ambiguous, read_column
from .price_units import DoubtfulUnit, Goods, is_price_of, price_scale
from .problems import Problem, problem
from .text import name_words
from .units import UNITS, split_unit, units_stated
from .vocabulary import FIELD_WORDS, PRICE_WORDS, rank

TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx")
_CLOCK = re.compile(
    r"(\d{1,2})(?:[:h]00(?::00)?|([:h]59(?::[05][09])?)|\.0|h)? ?(?:([ap])\.?m\.?)?", re.IGNORECASE
)
HOUR_WORDS = ("hour", "hours", "hora", "horas", "heure", "heures", "time", "h")
VALUE_WORDS = (*PRICE_WORDS, "kwh", "mwh", *FIELD_WORDS["multiplier"], "demand")
NODE_WORDS = ("node", "junction", "nodo", "nudo", "noeud", "no", "id")
_HEADINGS = (*HOUR_WORDS, *VALUE_WORDS, *NODE_WORDS, *chain(*FIELD_WORDS.values()))
_LOOKED_AT_LINES = 50
_MOST_TITLE_FIGURES = 3

Row = tuple[int, list[Any]]  # its number in the file, and its cells: text, or a worksheet's numbers


@dataclass(frozen=True)
class Sheet:
    """The cells of a user's CSV file or worksheet."""

    name: str
    rows: Sequence[Row]  # none is blank
    point_may_group: bool = False
    comments: Sequence[str] = ()

    @classmethod
    def of_cells(cls, name: str, rows: Any, point_may_group: bool = False) -> Sheet:
        tidy = (
            (number, [c.strip() if isinstance(c, str) else "" if c is None else c for c in cells])
            for number, cells in enumerate(rows, 1)
        )
        filled = [row for row in tidy if set(row[1]) - {""}]
        comments = [_joined(cells) for _, cells in filled if _is_comment(cells)]
        used = [row for row in filled if not _is_comment(row[1])]
        return cls(name, used, point_may_group, comments)

    @classmethod
    def of_text(cls, name: str, text: str) -> Sheet:
        lines = [line for line in text.split("\n", _LOOKED_AT_LINES)[:-1] or [text] if line.strip()]
        # A decimal comma is on as many lines as the separator, but never in the headings.
        headed = [line for line in lines if re.search(r"[^\W\d]", line)] or lines
        counts = {sign: sum(sign in line for line in lines) for sign in "\t;|"}
        sign = max(counts, key=counts.__getitem__)
        if counts[sign] * 2 < len(lines):
            is_one_column = headed is not lines and not any("," in line for line in headed)
            sign = ";" if is_one_column else ","
        try:
            rows = list(csv.reader(io.StringIO(text), delimiter=sign, skipinitialspace=True))
        except csv.Error:
            rows = []  # it is no table, as the search for its headings will say
        rows = [[] if str(row[:1]).startswith("['sep=") else row for row in rows]
        return cls.of_cells(name, rows, point_may_group=sign == ";")

    def without(self, columns: Container[int]) -> Sheet:
        """Those columns are left blank, so that the others keep their letters."""
        rows = [(n, ["" if i in columns else c for i, c in enumerate(own)]) for n, own in self.rows]
        return replace(self, rows=rows)

    def split(self) -> tuple[list[str], list[Row]]:
        """The headings, if there are any, and the rows below. What is above them is a title."""
        rows, scores = list(self.rows), {}
        is_narrow = all(_width(cells) < 2 for _, cells in rows[:_LOOKED_AT_LINES])
        figures = 0
        for index, (_, cells) in enumerate(rows[:_LOOKED_AT_LINES]):
            if any(map(_is_figure, cells)):
                figures += 1  # a title may hold a year or a date
            elif figures <= _MOST_TITLE_FIGURES and (is_narrow or _width(cells) > 1):
                known = sum(rank(name_words(str(cell)), _HEADINGS) is not None for cell in cells)
                scores[index] = known, _width(cells), index if is_narrow else -index
        if not scores:
            return [], list(dropwhile(lambda row: not any(map(_is_figure, row[1])), rows))
        head = max(scores, key=scores.__getitem__)
        return [str(cell) for cell in rows[head][1]], rows[head + 1 :]

    def titles(self) -> list[str]:
        """The lines above the headings, and the comments."""
        headings, rows = self.split()
        above = self.rows[: len(self.rows) - len(rows) - bool(headings)]
        return [*(_joined(cells) for _, cells in above), *self.comments]

    def price_columns(self, among: Sequence[int], goods: Goods) -> list[int]:
        """Those that could be meant. Of parts and their sum, that is the sum."""
        headings, rows = self.split()
        words = {i: name_words(headings[i]) for i in among if i < len(headings)}
        if own := [i for i in words if words[i] == name_words(goods.name)]:
            return own
        values = {i: read_column([cell_at(row, i) for row in rows]) for i in words}
        units = {i: is_price_of(headings[i], goods) for i in words}
        named = [i for i in words if units[i] or rank(words[i], (*PRICE_WORDS, "total"))]
        named = [i for i in named if units[i] or "(%)" not in headings[i]]
        filled = [i for i in named if any(each is not None for each in values[i])] or named
        found = [i for i in filled if units[i] is not False] or filled
        for total in (i for i in found if len(found) > 2):
            parts = zip(*(values[i] for i in found if i != total))
            if all(map(_is_sum, values[total], parts)):
                return [total]
        return found

    def price_scale(
        self, heading: str, goods: Goods, prices: Iterable[float | None], problems: list[Problem]
    ) -> float:
        """What turns the prices under this heading into Standpipe's unit."""
        try:
            return price_scale(heading, self.titles(), goods, list(filter(None, prices)))
        except DoubtfulUnit as doubt:
            problems.append(self.doubt(str(doubt), goods.name))
            return 1.0

    def column_unit(
        self, heading: str, quantity: str | None, name: str, problems: list[Problem]
    ) -> str | None:
        """The unit that the heading names. If only a title names one, the table is refused."""
        unit = split_unit(heading, quantity)[1]
        if unit is None and quantity:
            own = next(iter(UNITS[quantity]))
            titles = (each for each in self.titles() if units_stated(each, quantity) - {own})
            problems += [self.doubt(title, name) for title in titles]
        return unit

    def doubt(self, text: str, name: str) -> Problem:
        """`name` is a heading that would settle it."""
        return problem("unit_doubtful", self.name, text=text[:80], name=name)

    def as_read(self, columns: Mapping[str, tuple[str, float]]) -> Problem:
        """The note of how it was read. By our name: the user's heading, and the factor on it."""
        parts = (
            f"{name} = '{heading}'" + ("" if factor == 1 else f" × {factor:.6g}")
            for name, (heading, factor) in columns.items()
        )
        return problem("table_read", self.name, fields="; ".join(parts))

    def numbers(
        self,
        rows: Sequence[Row],
        column: int,
        problems: list[Problem],
        quantity: str | None = None,
        unit: str | None = None,
    ) -> list[float | None]:
        cells = [cell_at(row, column) for row in rows]
        numbers: list[float | None] = []
        readings = read_column(cells, quantity, unit, point_may_group=self.point_may_group)
        for row, reading in zip(rows, readings):
            if isinstance(reading, Ambiguous):
                problems.append(self.fault("cell_ambiguous", row, column, **vars(reading)))
            elif reading is None:
                problems.append(self.fault("cell_invalid", row, column, allowed="a number"))
            elif abs(reading) > LARGEST_NUMBER:
                problems.append(self.fault("cell_invalid", row, column, allowed=OF_REAL_SIZE))
            numbers.append(None if isinstance(reading, Ambiguous) else reading)
        return numbers

    def filled_numbers(
        self,
        rows: Sequence[Row],
        columns: Sequence[int],
        problems: list[Problem],
        quantity: str | None = None,
        unit: str | None = None,
    ) -> dict[int, float]:
        """Of a column that may be absent or have blanks, by the number of the row."""
        filled = [row for row in rows if columns and cell_at(row, columns[0]) != ""]
        numbers = self.numbers(filled, columns[0], problems, quantity, unit) if filled else []
        return {row[0]: each for row, each in zip(filled, numbers) if each is not None}

    def fault(self, code: str, row: Row, column: int, **values: Any) -> Problem:
        cell, value = f"{column_letters(column)}{row[0]}", str(cell_at(row, column))[:60]
        return problem(code, self.name, cell=cell, value=value, **values)

    def whole_rows(self, rows: Sequence[Row], width: int, problems: list[Problem]) -> list[Row]:
        """An unquoted decimal comma spills into a column that has no heading."""
        spilt = {number for number, cells in rows if width and _width(cells[width:])}
        problems += [problem("row_too_long", self.name, line=number) for number in sorted(spilt)]
        return [row for row in rows if row[0] not in spilt]


def _width(cells: Sequence[Any]) -> int:
    return sum(cell != "" for cell in cells)


def _is_sum(total: Any, parts: Sequence[Any]) -> bool:
    are_numbers = all(isinstance(each, float) for each in (total, *parts))
    return are_numbers and isclose(total, sum(parts), rel_tol=0.01)


def _joined(cells: Sequence[Any]) -> str:
    return " ".join(str(cell) for cell in cells if cell != "")


def column_letters(column: int) -> str:
    return (chr(64 + column // 26) if column >= 26 else "") + chr(65 + column % 26)


def _is_comment(cells: Sequence[Any]) -> bool:
    """#N/A, at the start of a row, is none."""
    return str(cells[0]).startswith("#" if _width(cells) == 1 else "# ")


def cell_at(row: Row, column: int) -> Any:
    return row[1][column] if column < len(row[1]) else ""


def _is_figure(cell: Any) -> bool:
    return read_column([cell])[0] is not None or clock_hours(cell) is not None


def best_columns(headings: Sequence[str], words: Sequence[str], among: Sequence[int]) -> list[int]:
    """The columns whose headings come nearest to one of the words."""
    ranks = {i: rank(name_words(headings[i]), words) for i in among if i < len(headings)}
    found = {i: each for i, each in ranks.items() if each is not None}
    return [i for i, each in found.items() if each == min(found.values())]


def clock_hours(cell: Any) -> list[int] | None:
    """Of a cell such as 7, 07:00, 7 pm, 22-6 or 4-9 pm. A band that ends at 6:59 ends at 7."""
    found = [_CLOCK.fullmatch(part) for part in re.split(r" ?[-–] ?", str(cell))]
    matches = [match for match in found if match and int(match[1]) <= 24]
    if len(matches) < len(found) or len(found) > 2:
        return None
    hours, halves = [int(m[1]) for m in matches], [(m[3] or "").lower() for m in matches]
    if halves[-1] and not halves[0] and hours[0] <= 12:
        is_same_half = hours[0] % 12 < hours[-1] % 12
        halves[0] = halves[-1] if is_same_half else "a" if halves[-1] == "p" else "p"
    return [
        (hour % 12 + 12 * (half == "p") if half else hour) + bool(match[2])
        for hour, half, match in zip(hours, halves, matches)
    ]


def hours_of(text: str) -> set[int] | None:
    """The clock hours in a text such as 17-19, 22-6. None if it is not one."""
    spans = [clock_hours(part) for part in re.split(r" *[,;] *|(?<=\d) +(?=\d)", text.strip())]
    if not all(spans):
        return None
    return {
        (start + step) % 24
        for start, *end in filter(None, spans)
        for step in range((end[0] - start) % 24 or 24 if end else 1)
    }
