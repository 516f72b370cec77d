"""What can be done with a finished design: write it back, or print it."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingException, QgsProject, QgsSettings
from qgis.PyQt.QtCore import QLocale, Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QApplication, QPushButton

from ...core.spec.commands import RESULT_WORKBOOK
from ..lifetime import open_dialog
from ..network import Network
from ..result import Refusal
from ..runs import Run
from ..wording import tr
from ..write_back import WriteBack
from .apply_dialog import ApplyDialog
from .results_page import ResultsPage
from .widgets import across, button, down

_LETTER_KEY = "standpipe/letter"
_LETTER_COUNTRIES = ("US", "CA", "MX", "CL", "CO", "PH")

Tell = Callable[..., None]  # a message, whether it is good news, and perhaps a button


class Delivery:
    """The buttons and menu items that apply and print the result that is showing."""

    def __init__(self, iface: Any, results: ResultsPage, network: Network, tell: Tell) -> None:
        self._iface, self._results, self._network, self._tell = iface, results, network, tell
        self._applied: WriteBack | None = None
        self.apply_button = button(tr("Apply to my layers"), self._preview)
        self.pdf_button = button(tr("Make the PDF"), self._print)
        self.page_button = button(tr("Web page"), self._make_page)
        self.page_button.setToolTip(tr("One file with a live map, for people without QGIS"))
        self.workbook_button = button(tr("Workbook"), self._open_workbook)
        self.workbook_button.setToolTip(tr("Open every table in a spreadsheet"))
        self.buttons = down(
            across(self.pdf_button, self.page_button, self.workbook_button), self.apply_button
        )
        menu = results.menu
        menu.addSeparator()
        self.undo_action = menu.addAction(tr("Undo the applied design"), self._undo)
        self.edit_action = menu.addAction(tr("Edit the report's layout"), self._edit_layout)
        self.letter_action = menu.addAction(tr("Letter paper, not A4"))
        self.letter_action.setCheckable(True)
        is_usual = QLocale().name()[-2:] in _LETTER_COUNTRIES
        self.letter_action.setChecked(QgsSettings().value(_LETTER_KEY, is_usual, bool))
        self.letter_action.toggled.connect(lambda on: QgsSettings().setValue(_LETTER_KEY, on))
        menu.aboutToShow.connect(self.refresh)
        results.shown.connect(self.refresh)
        results.action_wanted.connect(self._act)

    def _act(self, action: str) -> None:
        if action == "sheet":
            self._print(is_sheet=True)

    def refresh(self) -> None:
        result = self._results.result
        self.apply_button.setEnabled(bool(result and result.changes_anything))
        self.workbook_button.setEnabled(result is not None)
        for control in (self.pdf_button, self.page_button, self.edit_action):
            control.setEnabled(bool(result and result.is_printable))
        self.undo_action.setEnabled(self._applied is not None and self._applied.can_undo())

    def _preview(self) -> None:
        run, result = self._results.run, self._results.result
        if run is None or result is None:
            return
        # Layers added since the run count too, such as the tanks of an earlier design.
        layers = self._network.layers()
        if run.layers and run.layers["pipes"] != (
            layers["pipes"].id() if "pipes" in layers else ""
        ):
            found = {role: QgsProject.instance().mapLayer(key) for role, key in run.layers.items()}
            layers = {role: layer for role, layer in found.items() if layer is not None}
        write_back = WriteBack(result, layers)
        if obstacles := write_back.obstacles():
            self._tell(" ".join(obstacles[:3]), False)
            return
        dialog = ApplyDialog(write_back, self._iface.mainWindow())
        dialog.accepted.connect(lambda: self._apply(write_back))
        open_dialog(dialog)

    def _apply(self, write_back: WriteBack) -> None:
        try:
            write_back.apply()
        except (Refusal, QgsProcessingException) as refusal:
            self._tell(str(refusal), False)
            return
        self._applied = write_back
        self._network.use(write_back.layers)
        self.refresh()
        self._tell(
            tr("The design is in your layers, as unsaved edits."),
            True,
            button(tr("Undo"), self._undo),
        )

    def _undo(self) -> None:
        if self._applied is not None and self._applied.can_undo():
            self._applied.undo()
            self._tell(tr("The edits were undone."), True)
        else:
            self._tell(tr("The layers have changed since. Use Undo on each layer."), False)

    def _report(self, *, is_sheet: bool = False) -> dict[str, Any] | None:
        run = self._results.run
        if run is None:
            return None
        parameters = {
            "PAPER": int(self.letter_action.isChecked()),
            "KEEP": True,
            "SHEET": is_sheet,
            "OUTPUT": str(run.folder / ("operator.pdf" if is_sheet else "report.pdf")),
        }
        return self._processed("report", run, parameters)

    def _processed(self, name: str, run: Run, parameters: dict[str, Any]) -> dict[str, Any] | None:
        """The outputs of that algorithm, or None once the user is told why there are none."""
        import processing

        of_run = {"INPUT": str(run.folder), "TITLE": QgsProject.instance().title()}
        QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
        try:
            return dict(processing.run(f"standpipe:{name}", of_run | parameters))
        except QgsProcessingException as error:
            self._tell(str(error), False)
            return None
        finally:
            QApplication.restoreOverrideCursor()

    def _print(self, *, is_sheet: bool = False) -> None:
        if outputs := self._report(is_sheet=is_sheet):
            path = Path(outputs["OUTPUT"])
            self._tell(tr("The report is ready: {path}").format(path=path), True, _opener(path))

    def _make_page(self) -> None:
        if (run := self._results.run) is not None:
            path = run.folder / "report.html"
            if self._processed("webpage", run, {"OUTPUT": str(path)}):
                self._tell(tr("The report is ready: {path}").format(path=path), True, _opener(path))

    def _open_workbook(self) -> None:
        if (run := self._results.run) is not None and not _open(run.folder / RESULT_WORKBOOK):
            text = tr("No program here opens {path}.")
            self._tell(text.format(path=run.folder / RESULT_WORKBOOK), False)

    def _edit_layout(self) -> None:
        if outputs := self._report():
            layout = QgsProject.instance().layoutManager().layoutByName(outputs["LAYOUT"])
            self._iface.openLayoutDesigner(layout)


def _open(path: Path) -> bool:
    return bool(QDesktopServices.openUrl(QUrl.fromLocalFile(str(path))))


def _opener(path: Path) -> QPushButton:
    return button(tr("Open"), lambda: _open(path))
