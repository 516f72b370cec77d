"""A master plan's decisions and loadings. Each starts from what is selected on the map."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QListWidget,
    QMenu,
    QPushButton,
    QWidget,
)

from ...core.spec.decisions import DECISIONS, FIELDS, LAYER_OF, LOADINGS
from ...core.spec.display import UNITS_KEY, display_of
from ...core.spec.settings import SETTINGS, settings_of
from ..setting_values import record_text
from ..study import ProjectStudy
from ..wording import tr
from .setting_row import SettingRow
from .widgets import Fold, Page, across, button, down, label, stack

Selected = Callable[..., "list[str]"]

_FIRE = {"flow_lps": 30.0, "hours": 2.0, "tanks": "lowest"}  # for the user to change
_PEAK = {"demand_factor": 1.2}
_DIALOG_SIZE = 470, 560
_LINES = 8


class RecordDialog(QDialog):
    """Edits one record. It leaves the map free, so that more can be selected."""

    def __init__(self, key: str, draft: ProjectStudy, selected: Selected, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr(SETTINGS[key].label))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.rows = {name: SettingRow(each, draft) for name, each in FIELDS[key].items()}
        for row in self.rows.values():
            row.offer_selection(selected)
            row.refresh()
        rest = [row for row in self.rows.values() if not row.setting.main]
        page, choices = Page(), QDialogButtonBox.StandardButton
        page.fill(
            label(tr(SETTINGS[key].help), small=True),
            *(row for row in self.rows.values() if row.setting.main),
            *([Fold(tr("All other settings"), down(*rest))] if rest else []),
            None,
        )
        buttons = QDialogButtonBox(choices.Ok | choices.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        stack(self, page, buttons)
        self.resize(_DIALOG_SIZE[0], min(page.widget().sizeHint().height() + 110, _DIALOG_SIZE[1]))


class DecisionsForm(QWidget):
    """The list of the decisions and loadings that the study's command takes."""

    def __init__(self, study: ProjectStudy, selected: Selected) -> None:
        super().__init__()
        self._study, self._selected = study, selected
        self._listed: list[tuple[str, int]] = []  # by row: the setting, and the place in its list
        self.dialog: RecordDialog | None = None
        self.list = QListWidget()
        self.list.setWordWrap(True)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setFixedHeight(_LINES * self.fontMetrics().height())
        self.list.itemActivated.connect(lambda _: self._edit())
        self.list.currentRowChanged.connect(lambda _: self._enable())
        self.menu, add = QMenu(self), QPushButton(tr("Add"))
        titles = (
            tr("Pipes that may be changed"),
            tr("Junctions that may get a tank"),
            tr("Tanks that may be enlarged"),
            tr("Pumps that may get more beside them"),
        )
        self._decision_actions = {
            key: self.menu.addAction(title, partial(self._add, key, {}))
            for key, title in zip(DECISIONS, titles)
        }
        self.menu.addAction(tr("A fire"), partial(self._add, LOADINGS, _FIRE))
        self.menu.addAction(tr("A peak of demand"), partial(self._add, LOADINGS, _PEAK))
        add.setMenu(self.menu)
        self._buttons = button(tr("Edit…"), self._edit), button(tr("Remove"), self._remove)
        self.note = label(small=True)
        self._title = label(bold=True)
        layout = stack(self, self._title, self.note, self.list, across(add, *self._buttons))
        layout.setContentsMargins(0, 0, 0, 0)

    def _records(self, key: str) -> list[dict[str, Any]]:
        return list(self._study.settings.get(key, ()))

    def refresh(self) -> None:
        shown = display_of(self._study.settings)
        keys = [key for key in FIELDS if key in settings_of(self._study.command)]
        decides = any(key in DECISIONS for key in keys)
        for key, action in self._decision_actions.items():
            action.setVisible(key in keys)
        self._title.setText(tr("Decisions and fires") if decides else tr(SETTINGS[LOADINGS].label))
        self.list.setAccessibleName(self._title.text())
        self._listed = [(key, n) for key in keys for n in range(len(self._records(key)))]
        self.list.clear()
        for key, n in self._listed:
            text = record_text(key, self._records(key)[n], shown)
            self.list.addItem(f"{tr(SETTINGS[key].label)} {n + 1}: {text}")
        self.list.setVisible(bool(self._listed))
        note = [tr("Select features on the map, and press Add.")]
        if decides and not any(map(self._records, DECISIONS)):
            note.append(tr("With no decision, all pipes, a new tank and more pumps are tried."))
        self.note.setText(" ".join(note))
        self._enable()

    def _enable(self) -> None:
        for each in self._buttons:
            each.setEnabled(self.list.currentRow() >= 0)

    def _add(self, key: str, first: dict[str, Any]) -> None:
        ids = [] if first is _PEAK else self._selected(LAYER_OF[key])
        self._open(key, None, first | ({"ids": ids} if ids else {}))

    def _edit(self) -> None:
        key, n = self._listed[self.list.currentRow()]
        self._open(key, n, self._records(key)[n])

    def _open(self, key: str, n: int | None, record: dict[str, Any]) -> None:
        self._close()
        draft = self._study.draft()  # its settings are the record's keys, and the units to show
        draft.settings = {UNITS_KEY: display_of(draft.settings).system, **record}

        def store() -> None:
            self._store(key, n, [{k: v for k, v in draft.settings.items() if k != UNITS_KEY}])

        self.dialog = RecordDialog(key, draft, self._selected, self)
        self.dialog.accepted.connect(store)
        self.dialog.finished.connect(lambda _: setattr(self, "dialog", None))
        self.dialog.show()

    def _close(self) -> None:
        """One that is open would be left with the wrong place in its list."""
        if self.dialog is not None:
            self.dialog.reject()

    def _remove(self) -> None:
        self._close()
        key, n = self._listed[self.list.currentRow()]
        self._store(key, n, [])

    def _store(self, key: str, n: int | None, new: list[dict[str, Any]]) -> None:
        records = self._records(key)
        n = len(records) if n is None else n
        records[n : n + 1] = new
        self._study.set(key, records or None)
        self.refresh()
