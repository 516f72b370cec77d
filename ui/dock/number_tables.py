"""The catalogue, the tariff and the demand pattern, as tables to edit, each with a plot."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QLocale, Qt, pyqtSignal
from qgis.PyQt.QtGui import QKeySequence
from qgis.PyQt.QtWidgets import (
    QApplication,
    QCheckBox,
    QFileDialog,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from ...core.spec.display import Display
from ...core.spec.problems import Problem, worst_first
from ...core.spec.shared_settings import WEEKDAYS
from ...core.spec.tables import TABLE_SUFFIXES, Sheet
from ...core.spec.text import parse_number
from ...core.spec.views.charts import Lines
from ..engine.client import read_table
from ..engine.environment import engine_python
from ..engine.setup_dialog import with_engine
from ..wording import number_text, tr, word
from .widgets import ChartView, across, button, label, stack, tidy_table

Rows = list[list[Any]]
_NEEDED = 2  # columns
_WORDS = 3  # the column that holds text
_MOST_PROBLEMS = 5


def _parse(text: str) -> float | None:
    """A point or a comma is the decimal sign. Only in the user's own sign may 1,200 be 1.2."""
    return parse_number(text.replace(QLocale().decimalPoint(), "."))


class NumberTable(QWidget):
    """Two columns of numbers, and perhaps a third and one of text, which may be blank.

    In an hourly table, the first is the hour and is fixed.
    """

    edited = pyqtSignal(object)  # its rows, or None once it is switched off

    def __init__(
        self,
        headings: Sequence[str],
        first_rows: Callable[[], Rows],
        from_sheet: Callable[[Sheet, list[Problem]], Rows | None],
        *,
        hourly: bool,
        least: float | None,
    ) -> None:
        super().__init__()
        self._headings, self._first_rows = headings, first_rows
        self._hourly, self._least, self._from_sheet = hourly, least, from_sheet
        self._shown, self._sizes = Display(), [1.0] * _WORDS  # the rows themselves stay metric
        self._rows: Rows = []
        self.switch = QCheckBox(tr("Use my own values"))
        self.switch.clicked.connect(self._publish)
        self.table = QTableWidget(0, len(headings))
        tidy_table(self.table)
        if len(headings) > _NEEDED:
            self.table.horizontalHeader().setFont(label(small=True).font())
        self.table.setFixedHeight(9 * self.fontMetrics().height())
        self.table.itemChanged.connect(self._typed)
        self.table.installEventFilter(self)
        self.note = label(tr("You can paste from a spreadsheet."), small=True)
        self.plot = ChartView(7)
        load = button(tr("Read a CSV or xlsx file…"), self._ask_for_file)
        layout = stack(self, self.switch, self.table, load, self.note, self.plot)
        layout.setContentsMargins(0, 0, 0, 0)
        if not hourly:
            buttons = (
                button(tr("Add a size"), self._add_row),
                button(tr("Remove"), self._remove_rows),
            )
            layout.insertWidget(2, across(*buttons))

    def set_units(self, shown: Display, units: Sequence[str]) -> None:
        self._shown, self._sizes = shown, [*map(shown.size, units), 1.0]

    def _ask_for_file(self) -> None:
        kinds = " ".join(f"*{suffix}" for suffix in TABLE_SUFFIXES)
        if path := QFileDialog.getOpenFileName(self, tr("Read a CSV or xlsx file…"), "", kinds)[0]:
            self.read_file(Path(path))

    def read_file(self, path: Path) -> None:
        with_engine(self, partial(self._read, path))

    def _read(self, path: Path) -> None:
        python = engine_python()
        if python is None:
            return
        sheet, answer = read_table(python, path)
        problems: list[Problem] = []
        if sheet is not None and (rows := self._from_sheet(sheet, problems)) is not None:
            self.replace(rows)
        found = [*answer.problems, *(each.as_dict() for each in worst_first(problems))]
        self.note.setText(answer.failure or "\n".join(map(word, found[:_MOST_PROBLEMS])))

    def replace(self, rows: Rows) -> None:
        self._rows = rows
        self._changed()

    def show_rows(self, rows: Rows | None) -> None:
        """None shows the values that apply while it is switched off."""
        self.switch.setChecked(rows is not None)
        self._rows = [list(row) for row in rows or self._first_rows()]
        self._draw()

    def _draw(self) -> None:
        blanks = [None, ""][: len(self._headings) - _NEEDED]
        self._rows = [row + blanks[len(row) - _NEEDED :] for row in self._rows]
        self.table.blockSignals(True)
        self.table.setRowCount(len(self._rows))
        headings = [self._shown.words(each) for each in self._headings]
        is_crowded = len(headings) > _NEEDED
        self.table.setHorizontalHeaderLabels([h.replace(" ", "\n", is_crowded) for h in headings])
        group = QLocale().groupSeparator()
        shown = [[v and v / size for v, size in zip(row, self._sizes)] for row in self._rows]
        for row, numbers in enumerate(shown):
            texts = ["" if n is None else number_text(n).replace(group, "") for n in numbers]
            for column, text in enumerate(texts + self._rows[row][_WORDS:]):
                if self.table.item(row, column) is None:
                    self.table.setItem(row, column, QTableWidgetItem())
                item = self.table.item(row, column)
                item.setText(text)
                item.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
                if self._hourly and not column:
                    day = f"{tr(WEEKDAYS[row // 24])} " if len(shown) > 24 else ""
                    item.setText(f"{day}{row % 24}:00")
                    item.setFlags(Qt.ItemFlag.ItemIsEnabled)
        self.table.blockSignals(False)
        x, y = zip(*sorted(row[:_NEEDED] for row in shown))
        if self._hourly:
            self.plot.show_chart(Lines(headings[1], range(len(y) + 1), [y]))
        else:
            self.plot.show_chart(Lines(headings[1], x, [y], number_text))

    def _publish(self) -> None:
        self.edited.emit([list(row) for row in self._rows] if self.switch.isChecked() else None)

    def _changed(self) -> None:
        self.switch.setChecked(True)
        self._draw()
        self._publish()

    def _typed(self, item: QTableWidgetItem) -> None:
        self.enter([[item.text()]], item.row(), item.column())

    def enter(self, cells: Sequence[Sequence[str]], top: int, left: int) -> None:
        """All of it, or none."""
        rows = [list(row) for row in self._rows]
        for row, texts in enumerate(cells, top):
            if row == len(rows) and not self._hourly:
                rows.append(list(rows[-1]))
            start = 1 if self._hourly else left
            for column, text in enumerate(texts[-1:] if self._hourly else texts, start):
                is_optional = row < len(rows) and _NEEDED <= column < len(self._headings)
                if is_optional and (column == _WORDS or not text.strip()):
                    rows[row][column] = text.strip() if column == _WORDS else None
                    continue
                number = _parse(text)
                is_allowed = number is not None and (self._least is None or number >= self._least)
                if number is None or not is_allowed or row >= len(rows) or column >= len(rows[row]):
                    message = tr("'{text}' does not fit row {row}, so nothing was changed.")
                    self.note.setText(message.format(text=text[:40], row=row + 1))
                    self._draw()
                    return
                rows[row][column] = round(number * self._sizes[column], 10)
        self._rows = rows
        self.note.setText("")
        self._changed()

    def _add_row(self) -> None:
        largest = max(self._rows, key=lambda row: row[0])
        self._rows.append([round(value * 1.2) for value in largest[:_NEEDED]] + largest[_NEEDED:])
        self._changed()
        self.table.setCurrentCell(len(self._rows) - 1, 0)

    def _remove_rows(self) -> None:
        gone = {index.row() for index in self.table.selectedIndexes()}
        self._rows = [row for i, row in enumerate(self._rows) if i not in gone] or self._rows[:1]
        self._changed()

    def eventFilter(self, watched: Any, event: Any) -> bool:
        if event.type() != event.Type.KeyPress or not event.matches(QKeySequence.StandardKey.Paste):
            return False
        lines = QApplication.clipboard().text().strip().splitlines()
        cells = [re.split(r"[\t;]", line) for line in lines if line.strip()]
        if self._hourly and len(cells) == 1:  # the hours in one row
            cells = [[text] for text in cells[0]]
        self.enter(cells, max(self.table.currentRow(), 0), max(self.table.currentColumn(), 0))
        return True
