"""Shows what "Apply to my layers" would do, before it does it."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QDialog, QWidget

from ..wording import tr
from ..write_back import WriteBack
from .widgets import Page, TextTable, go_or_cancel, label, stack


class ApplyDialog(QDialog):
    """Shows what applying a design would change in the user's layers."""

    def __init__(self, write_back: WriteBack, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Apply to my layers"))
        self.resize(760, 480)
        self.table = TextTable()
        self.table.show_rows(write_back.preview(), text_columns=3)
        page = Page()
        page.fill(self.table, None)
        page.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        buttons, self.apply_button = go_or_cancel(self, tr("Apply"), self.accept)
        about = tr("These become unsaved edits in your layers. You can undo them until you save.")
        self.deletions = label("\n".join(write_back.deletions()), bold=True)
        stack(self, label(about), self.deletions, page, buttons)
        self.deletions.setVisible(bool(self.deletions.text()))
