"""Step two: what the analyst wants to know."""

from __future__ import annotations

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QAbstractButton, QButtonGroup, QCheckBox, QRadioButton, QWidget

from ...core.spec.declared import METHODS
from ...core.spec.settings import settings_of
from ..segment_edits import segment_edits
from ..study import ProjectStudy
from ..wording import tr
from .widgets import Page, across, down, label

_BASIS = "finance.basis"


def _choice(control: QAbstractButton, text: str, note: str = "") -> QWidget:
    """A button's own text cannot wrap, so its words stand beside it, and can be clicked."""
    control.setAccessibleName(text)
    words = down(label(text), *([label(note, small=True)] if note else []))
    words.layout().setSpacing(0)
    words.mousePressEvent = lambda _: control.click()
    row = across(down(control, None), words)
    row.layout().setStretch(1, 1)
    return row


class QuestionPage(Page):
    """Every command that has a question is offered here."""

    changed = pyqtSignal()

    def __init__(self, study: ProjectStudy) -> None:
        super().__init__()
        self._study = study
        asked = [method for method in reversed(METHODS.values()) if method.question]
        self.questions = {method.name: QRadioButton() for method in asked}
        groups = {
            tr("Change the network"): [each.name for each in asked if each.designs],
            tr("Look at it as it is"): [each.name for each in asked if not each.designs],
        }
        self.bases = {"upgrade": QRadioButton(), "new": QRadioButton()}
        self.selected_only = QCheckBox()
        for buttons in (self.questions, self.bases):
            group = QButtonGroup(self)
            for each in buttons.values():
                group.addButton(each)
        for each in (*self.questions.values(), *self.bases.values(), self.selected_only):
            each.clicked.connect(self._answered)
        self._basis = down(
            label(tr("Is this network built already?"), bold=True),
            _choice(self.bases["upgrade"], tr("Yes"), tr("Price only what is added or replaced.")),
            _choice(
                self.bases["new"], tr("No, it is a plan"), tr("Price everything. Pipes may shrink.")
            ),
        )
        self._selection = _choice(
            self.selected_only, tr("Try only the junctions selected on the map")
        )
        self.edits = label(small=True)
        self.fill(
            *(
                down(
                    label(title, bold=True),
                    *(_choice(self.questions[n], tr(METHODS[n].question)) for n in names),
                )
                for title, names in groups.items()
            ),
            self._basis,
            self._selection,
            self.edits,
            None,
        )
        self.widget().layout().setSpacing(10)

    def _answered(self) -> None:
        study = self._study
        study.command = next(name for name, each in self.questions.items() if each.isChecked())
        study.selected_only = self.selected_only.isChecked()
        study.set(_BASIS, next(name for name, each in self.bases.items() if each.isChecked()))
        self.refresh()
        self.changed.emit()

    def refresh(self) -> None:
        study = self._study
        self.questions[study.command].setChecked(True)
        self.bases[study.settings.get(_BASIS, "upgrade")].setChecked(True)
        self.selected_only.setChecked(study.selected_only)
        self._basis.setVisible(_BASIS in settings_of(study.command))
        self._selection.setVisible("tank.sites" in settings_of(study.command))
        edits = "; ".join(edit.text for edit in segment_edits(study))
        self.edits.setText(tr("Your changes to the segments hold: {edits}.").format(edits=edits))
        self.edits.setVisible(bool(edits) and "segments.merge" in settings_of(study.command))
