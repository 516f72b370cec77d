"""Small pieces that the pages share. Users' text is never taken for markup."""

from __future__ import annotations

import html
import re
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from qgis.core import QgsApplication
from qgis.gui import QgsCollapsibleGroupBoxBasic, QgsMapLayerComboBox
from qgis.PyQt.QtCore import QPointF, QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QPainter
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QFrame,
    QHBoxLayout,
    QHeaderView,
    QLabel,
    QPushButton,
    QScrollArea,
    QTableView,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ...core.spec.views.charts import Plot
from ..charts import paint
from ..wording import tr

_SKIPPED_BY_TAB = Qt.FocusPolicy.NoFocus, Qt.FocusPolicy.ClickFocus


def label(text: str = "", *, bold: bool = False, small: bool = False) -> QLabel:
    widget = QLabel()
    widget.setTextFormat(Qt.TextFormat.PlainText)
    widget.setText(text)
    widget.setWordWrap(True)
    widget.setMinimumWidth(60)  # or one long id would widen the dock
    font = widget.font()
    font.setBold(bold)
    font.setPointSizeF(font.pointSizeF() * (0.85 if small else 1))
    widget.setFont(font)
    return widget


def button(text: str, slot: Callable[[], object]) -> QPushButton:
    widget = QPushButton(text)
    widget.clicked.connect(lambda: slot())
    return widget


def tool_button(icon: str, name: str) -> QToolButton:
    """With one of QGIS's own icons."""
    widget = QToolButton()
    widget.setIcon(QgsApplication.getThemeIcon(icon))
    widget.setToolTip(name)
    widget.setAccessibleName(name)
    return widget


def go_or_cancel(
    dialog: QDialog, text: str, go: Callable[[], object]
) -> tuple[QDialogButtonBox, QPushButton]:
    """A dialog's buttons, and the one of them that goes ahead."""
    buttons = QDialogButtonBox()
    go_button = buttons.addButton(text, QDialogButtonBox.ButtonRole.AcceptRole)
    buttons.addButton(tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole)
    buttons.accepted.connect(go)
    buttons.rejected.connect(dialog.reject)
    return buttons, go_button


def stack(owner: QWidget, *widgets: QWidget | None, kind: Any = QVBoxLayout) -> Any:
    """The owner's new layout, with the widgets in it. None stands for spare room."""
    layout = kind(owner)
    for widget in widgets:
        if widget is None:
            layout.addStretch(1)
        else:
            layout.addWidget(widget)
    return layout


def across(*widgets: QWidget | None) -> QWidget:
    stack(box := QWidget(), *widgets, kind=QHBoxLayout).setContentsMargins(0, 0, 0, 0)
    return box


def down(*widgets: QWidget | None) -> QWidget:
    stack(box := QWidget(), *widgets).setContentsMargins(0, 0, 0, 0)
    return box


def form(rows: Sequence[tuple[str | QWidget, QWidget]]) -> QWidget:
    box = QWidget()
    layout = QFormLayout(box)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setVerticalSpacing(3)
    for name, widget in rows:
        layout.addRow(name, widget)
    return box


def narrow(combo: QComboBox, name: str = "") -> Any:
    """A long item must not widen the dock."""
    combo.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    combo.setAccessibleName(name)
    combo.setToolTip(name)
    return combo


def refill(box: QComboBox, names: Sequence[str], index: int) -> None:
    """With no signal."""
    box.blockSignals(True)
    box.clear()
    box.addItems(names)
    box.setCurrentIndex(index)
    box.blockSignals(False)


def layer_combo() -> QgsMapLayerComboBox:
    combo = narrow(QgsMapLayerComboBox())
    combo.setAllowEmptyLayer(True)
    return combo


def _tab_stops(widget: QWidget) -> Iterator[QWidget]:
    """The controls within a widget that the Tab key comes to, as they are laid out."""
    if widget.focusPolicy() not in _SKIPPED_BY_TAB and widget.focusProxy() is None:
        yield widget
    children = [each for each in widget.children() if isinstance(each, QWidget)]
    if (layout := widget.layout()) is not None:
        children.sort(key=layout.indexOf)
    for child in children:
        if not child.isWindow():
            yield from _tab_stops(child)


def chain_tabs(widget: QWidget) -> None:
    """Makes the Tab key go through its controls as they are laid out, and not as they were made."""
    stops = list(_tab_stops(widget))
    for before, after in zip(stops, stops[1:]):
        widget.setTabOrder(before, after)


class Page(QScrollArea):
    """It scrolls down, and never sideways."""

    def __init__(self) -> None:
        super().__init__()
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)

    def fill(self, *widgets: QWidget | None) -> None:
        body = down(*widgets)
        body.layout().setContentsMargins(6, 6, 6, 6)
        self.setWidget(body)


class Fold(QgsCollapsibleGroupBoxBasic):
    """Folded at first. The space bar opens it, which QGIS's own does not offer."""

    def __init__(self, title: str, body: QWidget) -> None:
        super().__init__(title)
        stack(self, body).setContentsMargins(4, 8, 4, 4)
        self.setCollapsed(True)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        self.setCollapsed(self.isCollapsed())  # QGIS does not redraw one that changed while hidden

    def keyPressEvent(self, event: Any) -> None:
        if self.hasFocus() and event.key() in (Qt.Key.Key_Space, Qt.Key.Key_Return):
            self.setCollapsed(not self.isCollapsed())
        else:
            super().keyPressEvent(event)


class ChartView(QLabel):
    """A label, as that is what QGIS's themes give a colour of text."""

    point_clicked = pyqtSignal(int)

    def __init__(self, lines: float) -> None:
        """Its height is in lines of text."""
        super().__init__()
        self.chart: Plot | None = None
        self.points: list[QPointF] = []  # that can be clicked
        self._lines = lines
        font = self.font()
        font.setPointSizeF(font.pointSizeF() * 0.85)
        self.setFont(font)
        self.setFixedHeight(round(lines * self.fontMetrics().height()))

    def show_chart(self, chart: Plot | None) -> None:
        self.chart, lines = chart, (chart and chart.lines) or self._lines
        self.setFixedHeight(round(lines * self.fontMetrics().height()))
        self.setVisible(chart is not None)
        self.update()

    def mousePressEvent(self, event: Any) -> None:
        gaps = [(each - QPointF(event.pos())).manhattanLength() for each in self.points]
        if gaps and min(gaps) < 2 * self.fontMetrics().height():
            self.point_clicked.emit(gaps.index(min(gaps)))

    def paintEvent(self, event: Any) -> None:
        if self.chart is not None:
            painter = QPainter(self)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            ink = self.palette().windowText().color()
            self.points = paint(self.chart, painter, QRectF(self.rect()), ink)
            painter.end()


def tidy_table(view: QTableView) -> None:
    view.setTabKeyNavigation(False)  # so that Tab leaves it
    view.verticalHeader().hide()
    view.verticalHeader().setMinimumSectionSize(0)
    view.verticalHeader().setDefaultSectionSize(view.fontMetrics().height() + 5)
    view.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
    view.horizontalHeader().setHighlightSections(False)


class TextTable(QLabel):
    """Laid out as text, so that it wraps and nothing is cut off. The first row is the heading."""

    def __init__(self) -> None:
        super().__init__()
        self.rows: list[list[str]] = []
        self.setTextFormat(Qt.TextFormat.RichText)
        self.setWordWrap(True)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        font = self.font()
        font.setPointSizeF(font.pointSizeF() * 0.9)
        self.setFont(font)

    def show_rows(self, rows: list[list[str]], text_columns: int = 1) -> None:
        def cell(row: int, column: int) -> str:
            tag, side = "td" if row else "th", "left" if column < text_columns else "right"
            text = re.sub(r"(?<=:\d\d)–", "–&#8288;", html.escape(rows[row][column]))  # no break
            return f'<{tag} align="{side}">{text}</{tag}>'

        shade = ' bgcolor="#20808080"'  # faint, so that it suits any theme
        lines = (
            f"<tr{shade * (row % 2)}>{''.join(cell(row, c) for c in range(len(cells)))}</tr>"
            for row, cells in enumerate(rows)
        )
        self.rows = rows
        self.setText(
            f'<table width="100%" cellspacing="0" cellpadding="3">{"".join(lines)}</table>'
        )
