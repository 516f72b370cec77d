"""The segments as a list, with the means to merge, split or exclude them."""

from __future__ import annotations

from functools import partial

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import (
    QPushButton,
)

from ..result import Result
from ..segment_edits import EXCLUDE, MERGE, SegmentEdit, segment_edits
from ..segment_text import facts, segment_table
from ..study import ProjectStudy
from ..wording import tr
from .widgets import Page, RowTable, across, button, down, label


class SegmentsPanel(Page):
    chosen = pyqtSignal(int)  # a row
    edit_wanted = pyqtSignal(object)  # a SegmentEdit
    undo_wanted = pyqtSignal(object)
    split_wanted = pyqtSignal()
    design_wanted = pyqtSignal()

    def __init__(self, study: ProjectStudy) -> None:
        super().__init__()
        self._study, self._segment = study, ""
        self.table = RowTable(tr("Segments"), most_rows=7)
        self.table.itemSelectionChanged.connect(self._selected)
        self.about = label()
        self.merge_button = button(tr("Merge upstream"), partial(self._edit, MERGE))
        self.merge_button.setToolTip(tr("Join it to the segment that feeds it most."))
        self.exclude_button = button(tr("Leave alone"), partial(self._edit, EXCLUDE))
        self.exclude_button.setToolTip(tr("A design will change nothing in it."))
        self.split_button = button(tr("Split at the selected pipes"), self.split_wanted.emit)
        self.design_button = button(tr("Site tanks in these segments…"), self.design_wanted.emit)
        self.undo_buttons: list[QPushButton] = []
        self._edits = down()
        self.fill(
            self.table,
            self.about,
            across(self.merge_button, self.exclude_button),
            self.split_button,
            self._edits,
            self.design_button,
            None,
        )

    def _selected(self) -> None:
        if (row := self.table.selected_row()) is not None:
            self.chosen.emit(row)

    def _edit(self, key: str) -> None:
        self.edit_wanted.emit(SegmentEdit(key, (self._segment,)))

    def show_result(self, result: Result) -> None:
        self.table.show_rows(segment_table(result), text_columns=2)
        self.design_button.setVisible(not result.is_design)
        self.show_edits()

    def show_segment(self, result: Result) -> None:
        segment = result.segment
        self._segment = segment["id"] if segment else ""
        self.table.blockSignals(True)
        if segment:
            self.table.selectRow(result.segments.index(segment))
        else:
            self.table.clearSelection()
        self.table.blockSignals(False)
        self.about.setText(
            " ".join(facts(result, segment)) if segment else tr("Click a segment to go to it.")
        )
        self.merge_button.setEnabled(bool(segment and segment["fed_by"]))
        self.exclude_button.setEnabled(bool(segment and not segment["excluded"]))

    def show_edits(self) -> None:
        """Those of the study, which hold for the next run."""
        layout = self._edits.layout()
        while layout.count():
            old = layout.takeAt(0).widget()
            old.hide()
            old.deleteLater()
        self.undo_buttons = []
        for edit in segment_edits(self._study):
            self.undo_buttons.append(button(tr("Undo"), partial(self.undo_wanted.emit, edit)))
            row = across(label(edit.text), self.undo_buttons[-1])
            row.layout().setStretch(0, 1)
            layout.addWidget(row)
        for before, after in zip([self.split_button, *self.undo_buttons], self.undo_buttons):
            self.setTabOrder(before, after)
