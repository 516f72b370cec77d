"""Views that are tables."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from .base import Medium, Paragraph, View, titled
from .reader import ResultReader, Row, Source


@dataclass(frozen=True)
class Column:
    """A field under its label. A label that ends in % makes a share a percentage."""

    label: str  # its metric units are converted, and it may hold {currency}
    field: str
    decimals: int | None = None  # None for words
    text: Callable[[ResultReader, Row], str] | None = None  # writes the cell in another way
    names: Mapping[str, str] | None = None  # the words for the field's values
    blank: str = ""  # stands for no value
    media: Medium = Medium.ALL
    is_optional: bool = False  # it is left out where no row has a value

    def heading(self, result: ResultReader) -> str:
        return result.label(self.label, self.field)

    def value(self, row: Row) -> Any:
        value = row.get(self.field)
        return 100 * value if value and self.label.endswith("%") else value

    def cell(self, result: ResultReader, row: Row) -> str:
        if self.text is not None:
            return self.text(result, row)
        value = self.value(row)
        if value in (None, ""):
            return result.translate(self.blank)
        if isinstance(value, bool):
            return result.say("yes") if value else result.say("no")
        if self.decimals is not None:
            return result.figure({self.field: value}, self.field, self.decimals)
        return result.translate(self.names.get(value, value)) if self.names else str(value)


@dataclass(frozen=True)
class Cells:
    """A finished table. The first row is the heading, and numbers follow the text columns."""

    rows: list[list[str]]
    text_columns: int = 1
    has_total: bool = False  # as its last row


@dataclass(frozen=True)
class Table(View):
    """A line for each row that has a value beyond its first column. The workbook has them all."""

    title: str
    rows: Source
    columns: Sequence[Column] | Callable[[ResultReader], Sequence[Column]]
    note: str = ""
    order: str = ""  # the field to sort by, after a minus sign for the greatest first
    most: int = 300
    media: Medium = Medium.PAGES | Medium.WORKBOOK
    has_total: bool = False  # as its last row

    def contents(self, result: ResultReader, medium: Medium) -> tuple[list[Row], list[Column]]:
        """The rows and the columns that are shown there."""
        if not (rows := ordered(result.own(self.rows), self.order)):
            return [], []
        columns = [
            column
            for column in (self.columns(result) if callable(self.columns) else self.columns)
            if medium & column.media
            and (not column.is_optional or any(row.get(column.field) is not None for row in rows))
        ]
        filled = columns[1:] or columns
        if not any(column.text or column.blank for column in filled):
            rows = [row for row in rows if any(row.get(c.field) is not None for c in filled)]
        return rows, columns

    def make(self, result: ResultReader, medium: Medium) -> Sequence[Any]:
        rows, columns = self.contents(result, medium)
        if not rows:
            return []
        if medium is Medium.WORKBOOK:
            fields = tuple(dict.fromkeys(each.field for each in columns if each.field in rows[0]))
            return [Worksheet(self.title, lambda _: rows, fields)]
        parts = [self.lay_out(result, rows[: self.most], columns)]
        if (more := len(rows) - self.most) > 0:
            text = result.say("{count} more are listed in the workbook.", count=more)
            parts.append(Paragraph(text, "small"))
        return titled(parts, result, medium, self.title, self.note)

    def lay_out(self, result: ResultReader, rows: list[Row], columns: list[Column]) -> Any:
        lines = [[column.cell(result, row) for column in columns] for row in rows]
        headings = [each.heading(result) for each in columns]
        return Cells([headings, *lines], text_columns(columns), self.has_total)


class Comparison(Table):
    """A table on its side: its rows stand side by side, named by the first column."""

    def lay_out(self, result: ResultReader, rows: list[Row], columns: list[Column]) -> Cells:
        return Cells([list(line) for line in zip(*super().lay_out(result, rows, columns).rows)])


@dataclass(frozen=True)
class RowList:
    """Rows of which the user can choose one. They may be thousands, so no cell is written yet."""

    key: str
    rows: list[Row]
    columns: list[Column]


@dataclass(frozen=True)
class Alternatives(Table):
    """A table in which the dock lets the user choose a row, which the other views then follow."""

    key: str = "alternative"  # in the reader's `choices`

    def make(self, result: ResultReader, medium: Medium) -> Sequence[Any]:
        if medium is not Medium.DOCK:
            return super().make(result, medium)
        rows, columns = self.contents(result, medium)
        parts = [RowList(self.key, rows, columns)] if rows else []
        return titled(parts, result, medium, self.title, self.note)


@dataclass(frozen=True)
class Figures(View):
    """The numbers of one record of the summary. The workbook has them on its first sheet."""

    title: str
    record: str  # such as "summary.station"
    columns: Sequence[Column]
    media: Medium = Medium.PAGES | Medium.WORKBOOK

    def make(self, result: ResultReader, medium: Medium) -> Sequence[Any]:
        if not (record := result.record(self.record)):
            return []
        if medium is Medium.WORKBOOK:
            return [self]
        cells = [[each.heading(result), each.cell(result, record)] for each in self.columns]
        return titled([Cells([list(line) for line in zip(*cells)], 0)], result, medium, self.title)


@dataclass(frozen=True)
class Worksheet(View):
    """A sheet of the workbook, with these fields or all, as numbers under their own names."""

    title: str
    rows: Source
    fields: Sequence[str] = ()
    order: str = ""
    drops_blank_fields: bool = False  # for a layer whose fields serve several methods
    media = Medium.WORKBOOK


def text_columns(columns: Sequence[Column]) -> int:
    """How many columns at the left hold words."""
    numbers = (n for n, column in enumerate(columns) if n and column.decimals is not None)
    return next(numbers, len(columns))


def ordered(rows: list[Row], order: str) -> list[Row]:
    """The rows that have a value of that field, by that value. With no field, all as they are."""
    if not (field := order.removeprefix("-")):
        return rows
    filled = (row for row in rows if row.get(field) is not None)
    return sorted(filled, key=lambda row: row[field], reverse=field != order)
