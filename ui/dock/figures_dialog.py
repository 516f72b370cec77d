"""A small form that asks for a few figures, in the user's units."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.PyQt.QtWidgets import QAbstractSpinBox, QDialog, QWidget

from ...core.spec.setting import Setting
from ..study import ProjectStudy
from .setting_row import SettingRow
from .widgets import go_or_cancel, label, stack


class FiguresDialog(QDialog):
    """Has a row for each setting. None of them is a setting of the study itself."""

    def __init__(
        self,
        study: ProjectStudy,
        parent: QWidget,
        title: str,
        about: str,
        go: str,
        asked: Iterable[Setting],
        given: dict[str, Any] | None = None,
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setMinimumWidth(480)
        self._answers = study.draft()
        self._answers.settings |= given or {}
        self.rows = {each.key: SettingRow(each, self._answers) for each in asked}
        self.note = label(bold=True)
        buttons, self.add_button = go_or_cancel(self, go, self._check)
        layout = stack(self, label(about), *self.rows.values(), self.note, buttons)
        for row in self.rows.values():
            row.refresh()
        self.resize(self.minimumWidth(), layout.heightForWidth(self.minimumWidth()))
        next(iter(self.rows.values())).field.setFocus()
        for number in self.findChildren(QAbstractSpinBox)[:1]:
            number.selectAll()

    @property
    def figures(self) -> dict[str, Any]:
        """By key, in metric units. One that is left blank is not there."""
        given = self._answers.settings
        values = {key: given.get(key, row.setting.default) for key, row in self.rows.items()}
        return {key: value for key, value in values.items() if value is not None}

    def fault(self) -> str:
        """What is wrong with the figures taken together, if anything."""
        return ""

    def _check(self) -> None:
        for number in self.findChildren(QAbstractSpinBox):
            number.interpretText()  # on macOS, a button does not take the focus from it
        self.note.setText(fault := self.fault())
        if not fault:
            self.accept()
