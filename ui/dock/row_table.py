"""A table in which one row can be chosen."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QAbstractTableModel, QModelIndex, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QAbstractItemView, QHeaderView, QTableView

from ...core.spec.views.reader import Row
from ...core.spec.views.tables import RowList
from ..result import Result
from .widgets import tidy_table

_MOST_ROWS, _ROWS_IF_MORE = 7, 5  # that show at once
_DISPLAY = Qt.ItemDataRole.DisplayRole


class _Model(QAbstractTableModel):
    """Writes a cell only when it comes into sight."""

    def __init__(self, result: Result, listed: RowList) -> None:
        super().__init__()
        self._result, self.listed = result, listed

    def is_of(self, result: Result, listed: RowList) -> bool:
        return result.summary is self._result.summary and listed == self.listed

    def rowCount(self, parent: Any = None) -> int:
        return len(self.listed.rows)

    def columnCount(self, parent: Any = None) -> int:
        return len(self.listed.columns)

    def headerData(self, section: int, orientation: Any, role: Any = _DISPLAY) -> Any:
        is_heading = role == _DISPLAY and orientation == Qt.Orientation.Horizontal
        return self.listed.columns[section].heading(self._result) if is_heading else None

    def data(self, index: QModelIndex, role: Any = _DISPLAY) -> Any:
        column = self.listed.columns[index.column()]
        if role == _DISPLAY:
            return column.cell(self._result, self.listed.rows[index.row()])
        if role == Qt.ItemDataRole.TextAlignmentRole and column.decimals is not None:
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        return None


class RowTable(QTableView):
    """Shows a list of rows, and says which one the user chooses."""

    row_chosen = pyqtSignal(object)

    def __init__(self, name: str) -> None:
        super().__init__()
        self._model: _Model | None = None
        self._is_showing = False
        tidy_table(self)
        self.setAccessibleName(name)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)

    def show_rows(self, result: Result, listed: RowList, chosen: Row | None) -> None:
        self._is_showing = True
        if self._model is None or not self._model.is_of(result, listed):
            self.setModel(model := _Model(result, listed))
            self._model, header = model, self.horizontalHeader()
            header.setResizeContentsPrecision(30)
            header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
            names = (n for n, column in enumerate(listed.columns) if column.field == "id")
            header.setSectionResizeMode(next(names, 0), QHeaderView.ResizeMode.Stretch)
            count = len(listed.rows) if len(listed.rows) <= _MOST_ROWS else _ROWS_IF_MORE
            body = count * self.verticalHeader().defaultSectionSize()
            self.setFixedHeight(body + header.sizeHint().height() + 4)
        # A row of a layer may have been copied, to be given more fields.
        numbers = (
            n for n, row in enumerate(listed.rows) if chosen and chosen.items() <= row.items()
        )
        if (number := next(numbers, None)) is None:
            self.clearSelection()
        else:
            self.selectRow(number)
        self._is_showing = False

    def selectionChanged(self, selected: Any, deselected: Any) -> None:
        super().selectionChanged(selected, deselected)
        if self._model is not None and not self._is_showing:
            rows = (self._model.listed.rows[each.row()] for each in self.selectedIndexes())
            self.row_chosen.emit(next(rows, None))
