"""Step two: what the analyst wants to know."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from qgis.PyQt.QtCore import QPoint, QTimer, pyqtSignal
from qgis.PyQt.QtGui import QHideEvent, QShowEvent
from qgis.PyQt.QtWidgets import (
    QAbstractButton,
    QButtonGroup,
    QCheckBox,
    QComboBox,
    QDialog,
    QFrame,
    QRadioButton,
    QWidget,
)

from ...core.spec.declared import METHODS
from ...core.spec.method import PURPOSES
from ...core.spec.scenarios import SCENARIO, SCENARIOS, scenario_names
from ...core.spec.settings import SETTINGS, settings_of
from ...core.spec.views.colours import RED
from ..scenarios import WHAT_IF
from ..segment_edits import segment_edits
from ..study import BASIS_KEY, ProjectStudy
from ..wording import choice_text, tr
from .widgets import Page, across, chain_tabs, down, go_or_cancel, label, narrow, refill, stack

_STANDARD = SETTINGS["service.standard"]


def _choice(control: QAbstractButton, text: str, *notes: QWidget) -> QWidget:
    """A button's own text cannot wrap, so its words stand beside it, and can be clicked."""
    control.setAccessibleName(text)
    words = down(label(text), *notes)
    words.layout().setSpacing(0)
    words.mousePressEvent = lambda _: control.click()
    row = across(down(control, None), words)
    row.layout().setStretch(1, 1)
    return row


def _section(title: str, *widgets: QWidget) -> QWidget:
    box = down(label(title, bold=True), *widgets)
    box.layout().setSpacing(1)
    return box


def _exclusive(owner: QWidget, buttons: Iterable[QRadioButton]) -> None:
    group = QButtonGroup(owner)
    for each in buttons:
        group.addButton(each)


def _what_is_priced(basis: str | None) -> str:
    return {
        "upgrade": tr("Price only what is added or replaced."),
        "new": tr("Price everything. Pipes may shrink."),
    }.get(basis or "", "")


def _what_it_keeps(standard: str) -> str:
    return {
        "utility": tr("A design must stand busy and quiet weeks, a failed pump and a fire."),
        "rural": tr("A design must stand busy and quiet weeks, and a failed pump."),
        "none": tr("For study only: a design may fail on any other day, or in a fire."),
    }[standard]


class BasisDialog(QDialog):
    """Asks whether the network is built, where a run needs to know and nobody has said."""

    def __init__(self, study: ProjectStudy, then: Callable[[], None], parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Built or planned"))
        self.setMinimumWidth(380)
        self.bases = {"upgrade": QRadioButton(), "new": QRadioButton()}
        buttons, self.go_button = go_or_cancel(self, tr("Go on"), self.accept)
        self.go_button.setEnabled(False)
        for each in self.bases.values():
            each.toggled.connect(lambda _: self.go_button.setEnabled(True))

        def answered() -> None:
            study.set(BASIS_KEY, next(n for n, each in self.bases.items() if each.isChecked()))
            then()

        self.accepted.connect(answered)
        texts = {"upgrade": tr("Yes"), "new": tr("No, it is a plan")}
        choices = (
            _choice(each, texts[name], label(_what_is_priced(name), small=True))
            for name, each in self.bases.items()
        )
        _exclusive(self, self.bases.values())
        stack(self, label(tr("Is this network built already?"), bold=True), *choices, buttons)


class QuestionPage(Page):
    """Every command that has a question is offered here."""

    changed = pyqtSignal()
    refreshed = pyqtSignal()
    showing = pyqtSignal(bool)

    def __init__(self, study: ProjectStudy, what_if: QWidget | None = None) -> None:
        """`what_if` shows under the question about scenarios, while that is chosen."""
        super().__init__()
        self._study, self._what_if = study, down(what_if)
        asked = [method for method in reversed(METHODS.values()) if method.question]
        self.questions = {method.name: QRadioButton() for method in asked}
        groups = {
            tr(title): names
            for purpose, title in PURPOSES.items()
            if (names := [each.name for each in asked if each.purpose == purpose])
        }
        self.bases = {"upgrade": QRadioButton(), "new": QRadioButton()}
        self.selected_only = QCheckBox()
        self._helps = {method.name: label(tr(method.help), small=True) for method in asked}
        rows = {
            name: _choice(each, tr(METHODS[name].question), self._helps[name])
            for name, each in self.questions.items()
        }
        for name, row in rows.items():
            row.setToolTip(f"<p>{tr(METHODS[name].help)}</p>")
        rows[WHAT_IF] = self._what_if_row = down(rows[WHAT_IF], self._what_if)
        self.scenario = narrow(QComboBox(), tr("Ask it of"))
        self.scenario.activated.connect(self._ask_of)
        self._subject = across(label(tr("Ask it of"), bold=True), self.scenario)
        self._subject.layout().setStretch(1, 1)
        _exclusive(self, self.questions.values())
        for each in (*self.questions.values(), self.selected_only):
            each.clicked.connect(self._answered)
        for name, each in self.bases.items():
            each.clicked.connect(lambda _, name=name: self._set(BASIS_KEY, name))
        self._basis_note = label(small=True)
        self.bases["upgrade"].setText(tr("Yes"))
        self.bases["new"].setText(tr("No, it is a plan"))
        self._basis = _section(
            tr("Is this network built already?"),
            across(*self.bases.values(), None),
            self._basis_note,
        )
        _exclusive(self._basis, self.bases.values())
        self.standard = narrow(QComboBox(), tr(_STANDARD.label))
        self.standard.addItems(list(map(choice_text, _STANDARD.choices)))
        self.standard.activated.connect(lambda n: self._set(_STANDARD.key, _STANDARD.choices[n]))
        self._keeps, self.adopted = label(small=True), label(small=True)
        self._service = _section(tr(_STANDARD.label), self.standard, self._keeps)
        self._selection = _choice(
            self.selected_only, tr("Try only the junctions selected on the map")
        )
        self.edits = label(small=True)
        rule = QFrame()
        rule.setFrameShape(QFrame.Shape.HLine)
        rule.setFrameShadow(QFrame.Shadow.Sunken)
        self.fill(
            self._subject,
            *(_section(title, *map(rows.__getitem__, names)) for title, names in groups.items()),
            rule,
            self._basis,
            self._service,
            self.adopted,
            self._selection,
            self.edits,
            None,
        )
        self.widget().layout().setSpacing(6)
        chain_tabs(self.widget())

    def _answered(self) -> None:
        study = self._study
        study.command = next(name for name, each in self.questions.items() if each.isChecked())
        study.selected_only = self.selected_only.isChecked()
        study.save()
        self.refresh()
        self.changed.emit()
        if study.command == WHAT_IF:  # once the page has made room for it
            QTimer.singleShot(0, self._show_what_if)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self.showing.emit(True)

    def hideEvent(self, event: QHideEvent) -> None:
        super().hideEvent(event)
        self.showing.emit(False)

    def _show_what_if(self) -> None:
        self.verticalScrollBar().setValue(self._what_if_row.mapTo(self.widget(), QPoint()).y())

    def _ask_of(self, index: int) -> None:
        self._study.set(SCENARIO, self.scenario.itemText(index) if index else None)
        self.refresh()

    def _set(self, key: str, value: str) -> None:
        self._study.set(key, None if value == SETTINGS[key].default else value)
        self.refresh()

    def refresh(self) -> None:
        study, taken = self._study, settings_of(self._study.command)
        self.questions[study.command].setChecked(True)
        for name, text in self._helps.items():
            text.setVisible(name == study.command != WHAT_IF)
        scenarios = scenario_names(study.settings.get(SCENARIOS, ()))
        asked = study.settings.get(SCENARIO)
        row = scenarios.index(asked) + 1 if asked in scenarios else 0
        refill(self.scenario, [tr("The network as it is"), *scenarios], row)
        self._subject.setVisible(bool(scenarios) and study.command != WHAT_IF)
        self._what_if.setVisible(study.command == WHAT_IF)
        self._basis_note.setText(_what_is_priced(study.settings.get(BASIS_KEY)))
        self._basis_note.setVisible(BASIS_KEY in study.settings)
        for name, each in self.bases.items():
            each.group().setExclusive(False)  # or the last answer could not be taken back
            each.setChecked(name == study.settings.get(BASIS_KEY))
            each.group().setExclusive(True)
        standard = study.settings.get(_STANDARD.key, _STANDARD.default)
        self.standard.setCurrentIndex(_STANDARD.choices.index(standard))
        self._keeps.setText(_what_it_keeps(standard))
        self._keeps.setStyleSheet(f"color: {RED}" if standard == "none" else "")
        self._service.setVisible(_STANDARD.key in taken)
        names = ", ".join(tr(taken[key].label) for key in study.still_adopted() if key in taken)
        filled_in = tr("Filled in from the network's own study: {settings}.")
        self.adopted.setText(filled_in.format(settings=names))
        self.adopted.setVisible(bool(names))
        self.selected_only.setChecked(study.selected_only)
        self._basis.setVisible(BASIS_KEY in taken)
        self._selection.setVisible("tank.sites" in taken)
        edits = "; ".join(edit.text for edit in segment_edits(study))
        self.edits.setText(tr("Your changes to the segments hold: {edits}.").format(edits=edits))
        self.edits.setVisible(bool(edits) and "segments.merge" in taken)
        self.refreshed.emit()
