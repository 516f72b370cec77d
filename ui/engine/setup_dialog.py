"""One click to set up the engine."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QLabel,
    QMenu,
    QPlainTextEdit,
    QProgressBar,
    QVBoxLayout,
    QWidget,
)

from ..background import BackgroundRun
from ..lifetime import open_dialog
from ..resources import data_folder
from ..wording import tr
from .environment import engine_python, is_orphaned, is_outdated, remove


class SetupDialog(QDialog):
    """It is accepted when the user closes it with a working engine."""

    def __init__(self, parent: QWidget, *, closes_when_ready: bool = False) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Set up the Standpipe engine"))
        self.setMinimumWidth(560)
        self._closes_when_ready = closes_when_ready
        self._run: BackgroundRun | None = None
        about = QLabel(
            tr(
                "Standpipe does its sums outside QGIS, in a Python environment of its own. "
                "Installing it needs the internet, a minute or two, and about 700 MB in {folder}."
            ).format(folder=data_folder())
        )
        self.status = QLabel()
        for label in (about, self.status):
            label.setTextFormat(Qt.TextFormat.PlainText)
            label.setWordWrap(True)
        self.bar = QProgressBar()
        self.bar.setValue(0)
        self.details = QPlainTextEdit()
        self.details.setReadOnly(True)
        self.details.hide()
        buttons = QDialogButtonBox()
        role = QDialogButtonBox.ButtonRole
        self.install_button = buttons.addButton(tr("Install"), role.ActionRole)
        self.other_button = buttons.addButton(tr("Other ways"), role.ResetRole)
        self.other_button.setMenu(menu := QMenu(self))
        menu.addAction(tr("Install offline, from a folder of wheels…"), self._choose_wheels)
        menu.addAction(tr("Use my own Python…"), self._choose_python)
        menu.addAction(tr("Remove the engine"), self._remove)
        self.close_button = buttons.addButton(tr("Close"), role.RejectRole)
        self.install_button.setDefault(True)
        self.install_button.clicked.connect(lambda: self.start({}))
        self.close_button.clicked.connect(self.reject)
        layout = QVBoxLayout(self)
        for widget in (about, self.bar, self.status, self.details, buttons):
            layout.addWidget(widget)
        self._describe()

    def _describe(self) -> None:
        is_ready = engine_python() is not None
        self.install_button.setText(tr("Repair") if is_ready else tr("Install"))
        if is_ready:
            self.status.setText(tr("The engine is ready."))
        elif is_orphaned():
            self.status.setText(
                tr("The engine's Python is gone, as after an update of QGIS. Install it again.")
            )
        elif is_outdated():
            self.status.setText(
                tr("The engine is incomplete, or from another release. Install it again.")
            )
        else:
            self.status.setText(tr("The engine is not installed."))

    def _remove(self) -> None:
        remove()
        self.bar.setValue(0)
        self._describe()

    def _choose_wheels(self) -> None:
        if folder := QFileDialog.getExistingDirectory(
            self, tr("Folder of wheels, to install offline")
        ):
            self.start({"WHEELS": folder})

    def _choose_python(self) -> None:
        # An environment's python is a link, and what it points to has none of its packages.
        path, _ = QFileDialog.getOpenFileName(
            self,
            tr("Choose the python program of your environment"),
            options=QFileDialog.Option.DontResolveSymlinks,
        )
        if path:
            self.start({"PYTHON": path})

    def start(self, parameters: dict[str, Any]) -> None:
        self._run = BackgroundRun("standpipe:setupengine", parameters)
        self._run.progressed.connect(self.bar.setValue)
        self._run.described.connect(self.status.setText)
        self._run.ended.connect(self._ended)
        self._show_running(True)
        self.details.hide()
        self._run.start()

    def _show_running(self, running: bool) -> None:
        self.install_button.setEnabled(not running)
        self.other_button.setEnabled(not running)
        self.close_button.setText(tr("Cancel") if running else tr("Close"))

    def _ended(self, results: dict[str, Any], error: str) -> None:
        self._run = None
        self._show_running(False)
        self.bar.setValue(100 if results else 0)
        if results:
            self.status.setText(tr("The engine is ready: it passed a test solve."))
            self.close_button.setDefault(True)
            if self._closes_when_ready:
                self.accept()
        else:
            remedy, _, details = error.partition("\n")
            self.status.setText(f"{tr('The engine was not set up.')} {remedy}".strip())
            self.details.setPlainText(details)
            self.details.setVisible(bool(details))

    def reject(self) -> None:
        if self._run is not None:
            self._run.cancel()
        else:
            self.done(1 if engine_python() else 0)


def with_engine(parent: QWidget, then: Callable[[], None]) -> None:
    """At once, or after the user has set the engine up."""
    if engine_python():
        then()
    else:
        dialog = SetupDialog(parent, closes_when_ready=True)
        dialog.accepted.connect(then)
        open_dialog(dialog)
