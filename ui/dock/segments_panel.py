"""The tab of segments, with the means to merge, split or exclude them."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QPushButton, QWidget

from ...core.spec.views.reader import Row
from ..result import Result
from ..segment_edits import EXCLUDE, MERGE, SegmentEdit, segment_edits
from ..study import ProjectStudy
from ..wording import tr
from .panel import Panel
from .widgets import across, button, label


class SegmentsPanel(Panel):
    """Its list chooses the segment of the whole page, and its buttons ask for edits."""

    segment_chosen = pyqtSignal(str)
    edit_wanted = pyqtSignal(object)  # a SegmentEdit
    undo_wanted = pyqtSignal(object)
    split_wanted = pyqtSignal()
    design_wanted = pyqtSignal()

    def __init__(self, *arguments: Any, study: ProjectStudy) -> None:
        super().__init__(*arguments)
        self._study = study
        self.merge_button = button(tr("Merge upstream"), partial(self._edit, MERGE))
        self.merge_button.setToolTip(tr("Join it to the segment that feeds it most."))
        self.exclude_button = button(tr("Leave alone"), partial(self._edit, EXCLUDE))
        self.exclude_button.setToolTip(tr("A design will change nothing in it."))
        self.split_button = button(tr("Split at the selected pipes"), self.split_wanted.emit)
        self.design_button = button(tr("Site tanks in these segments…"), self.design_wanted.emit)
        self.undo_buttons: list[QPushButton] = []
        self._both = across(self.merge_button, self.exclude_button)
        self._edits: list[QWidget] = []

    def chosen_row(self, result: Result, key: str) -> Row | None:
        return result.segment

    def choose(self, key: str, choice: Any) -> None:
        if choice is not None:
            self.segment_chosen.emit(choice["id"])

    def parts(self, result: Result) -> list[Any]:
        """After the list come the study's edits, which hold for the next run."""
        self.merge_button.setEnabled(bool(result.segment and result.segment["fed_by"]))
        self.exclude_button.setEnabled(bool(result.segment and not result.segment["excluded"]))
        for row in self._edits:
            row.deleteLater()
        self.undo_buttons, self._edits = [], []
        for edit in segment_edits(self._study):
            self.undo_buttons.append(button(tr("Undo"), partial(self.undo_wanted.emit, edit)))
            self._edits.append(row := across(label(edit.text), self.undo_buttons[-1]))
            row.layout().setStretch(0, 1)
        design = [] if result.is_design else [self.design_button]
        return [*super().parts(result), self._both, self.split_button, *self._edits, *design]

    def _edit(self, key: str) -> None:
        if self.result is not None and self.result.segment is not None:
            self.edit_wanted.emit(SegmentEdit(key, (self.result.segment["id"],)))
