"""Buttons that stand in for a tab bar, as a result has more tabs than fit in one row."""

from __future__ import annotations

from math import ceil

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QButtonGroup,
    QHBoxLayout,
    QSizePolicy,
    QTabWidget,
    QToolButton,
    QWidget,
)

from .widgets import stack

_ROW_PIXELS = 380  # of the narrowest dock


class TabButtons(QWidget):
    """A button for each tab, in as few rows as will do."""

    def __init__(self, tabs: QTabWidget, before: QWidget) -> None:
        """The Tab key comes to them from the widget `before`."""
        super().__init__()
        self._before = before
        self._tabs, self._group = tabs, QButtonGroup(self)
        tabs.tabBar().hide()
        tabs.setFocusProxy(None)  # or the Tab key would stick in the hidden bar
        tabs.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._buttons: list[QToolButton] = []
        stack(self).setContentsMargins(0, 0, 0, 0)
        self.layout().setSpacing(1)
        tabs.currentChanged.connect(self._follow)

    def refresh(self) -> None:
        """After tabs were added or removed."""
        count = self._tabs.count()
        while len(self._buttons) < count:
            self._add_button()
        while (row := self.layout().takeAt(0)) is not None:
            while row.takeAt(0) is not None:
                pass
        for index, each in enumerate(self._buttons):
            each.setText(self._tabs.tabText(index))
            each.setVisible(index < count)
        for buttons in _in_rows(self._buttons[:count]):
            self.layout().addLayout(row := QHBoxLayout())
            for each in buttons:
                row.addWidget(each)
        self._follow(self._tabs.currentIndex())

    def _add_button(self) -> None:
        index, button = len(self._buttons), QToolButton(self)
        button.setCheckable(True)
        button.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        button.toggled.connect(lambda is_on: is_on and self._tabs.setCurrentIndex(index))
        self.setTabOrder(self._before, button)
        self._group.addButton(button)
        self._buttons.append(button)

    def _follow(self, index: int) -> None:
        if 0 <= index < len(self._buttons):
            self._buttons[index].setChecked(True)
            # Qt takes the others of a group out of the Tab key's way, and does not put one back.
            self._buttons[index].setFocusPolicy(Qt.FocusPolicy.TabFocus)


def _in_rows(buttons: list[QToolButton]) -> list[list[QToolButton]]:
    """Rows of about as many each."""
    rows = [buttons]
    for count in range(1, len(buttons) + 1):
        size = ceil(len(buttons) / count)
        rows = [buttons[first : first + size] for first in range(0, len(buttons), size)]
        if all(sum(each.sizeHint().width() for each in row) <= _ROW_PIXELS for row in rows):
            break
    return rows
