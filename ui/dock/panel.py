"""One tab of a result. It shows the tab's views, and again whenever the user chooses in them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from typing import Any

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QHBoxLayout, QPushButton, QWidget

from ...core.spec.views.base import Medium, Paragraph, Tab
from ...core.spec.views.charts import Lines
from ...core.spec.views.controls import Button, Dropdown
from ...core.spec.views.maps import Drawing
from ...core.spec.views.reader import Row
from ...core.spec.views.tables import Cells, RowList
from ..maps import groups
from ..result import Result
from ..runs import Run, Runs
from .row_table import RowTable
from .widgets import ChartView, Page, TextTable, label, narrow, refill


class Panel(Page):
    """Its widgets are reused from one showing to the next, so that the focus stays in them."""

    run_wanted = pyqtSignal(str, dict)  # a command, and settings over the study's
    action_wanted = pyqtSignal(str)
    map_wanted = pyqtSignal(str)  # the key of the map that goes with the chosen row

    def __init__(self, runs: Runs, before: QWidget) -> None:
        """The Tab key comes to it from the widget `before`."""
        super().__init__()
        self.tab, self._runs, self._before = Tab(""), runs, before
        self.run: Run | None = None
        self.result: Result | None = None
        self.widgets: list[QWidget] = []  # those that are showing, from the top
        self._pool: dict[tuple[str, int], Any] = {}  # by kind, and number among that kind
        self._parts: dict[QWidget, Any] = {}
        self._is_drawn = False
        self.fill()

    def show_result(self, run: Run | None, result: Result | None) -> None:
        self.leave()
        self.run, self.result = run, result
        self.refresh()

    def choose(self, key: str, choice: Any) -> None:
        if self.result is not None:
            self.result = self.result.choosing(key, choice)
            self.refresh()
            if isinstance(choice, dict) and "map" in choice:
                self.map_wanted.emit(choice["map"])

    def follow_map(self, key: str) -> None:
        """Chooses the row that the map with this key goes with."""
        for part in [each for each in self._parts.values() if isinstance(each, RowList)]:
            row = next((row for row in part.rows if row.get("map") == key), None)
            if row and self.result is not None and self.result.choices.get(part.key) != row:
                self.choose(part.key, row)

    def leave(self) -> None:
        """Forgets the chosen alternative, so that the map goes back to the run's own design."""
        if self._is_drawn and self.result is not None:
            self.result = self.result.choosing("other", None)
            self.choose("alternative", None)

    def parts(self, result: Result) -> list[Any]:
        """What to show. A subclass may add widgets of its own."""
        parts = self.tab.parts(result, Medium.DOCK)
        # The tab's label heads its first part, and a chart has a title of its own.
        return [
            part
            for number, (part, below) in enumerate(zip(parts, [*parts[1:], None]))
            if not (isinstance(part, Paragraph) and part.style == "heading")
            or (number and not isinstance(below, Lines))
        ]

    def shows(self, part: Any) -> bool:
        return part in self._parts.values()

    def refresh(self) -> None:
        if (result := self.result) is None:
            return
        parts = self.parts(result)
        self._draw(result, [part for part in parts if isinstance(part, Drawing)])
        counts: Counter[str] = Counter()
        self._parts = {}
        for part in (each for each in parts if not isinstance(each, Drawing)):
            kind = part.style if isinstance(part, Paragraph) else type(part).__name__
            counts[kind] += 1
            self._parts[self._widget(result, part, (kind, counts[kind]))] = part
        if list(self._parts) != self.widgets:
            self._lay_out(list(self._parts))

    def _widget(self, result: Result, part: Any, key: tuple[str, int]) -> Any:
        """The widget of that key, made to show the part."""

        def pooled(make: Callable[[], QWidget]) -> Any:
            if key not in self._pool:
                self._pool[key] = make()
                self._pool[key].setParent(self.widget())
                self._connect(self._pool[key])
            return self._pool[key]

        if isinstance(part, QWidget):
            widget = part
        elif isinstance(part, Paragraph):
            is_bold = part.style in ("heading", "strong")
            widget = pooled(lambda: label(bold=is_bold, small=part.style == "small"))
            widget.setText(part.text)
        elif isinstance(part, Cells):
            (widget := pooled(TextTable)).show_rows(part.rows, part.text_columns)
        elif isinstance(part, RowList):
            widget = pooled(lambda: RowTable(result.translate(self.tab.label)))
            widget.show_rows(result, part, self.chosen_row(result, part.key))
        elif isinstance(part, Button):
            (widget := pooled(QPushButton)).setText(result.translate(part.label))
            widget.setEnabled(bool(part.is_enabled(result)))
        elif isinstance(part, Dropdown):
            widget = narrow(pooled(QComboBox), result.translate(part.label))
            names, values = zip(*part.options(result))
            chosen = part.chosen(result)
            refill(widget, names, values.index(chosen) if chosen in values else 0)
        else:
            (widget := pooled(lambda: ChartView(8))).show_chart(part)
        return widget

    def chosen_row(self, result: Result, key: str) -> Row | None:
        """The row of that list that is selected."""
        row: Row | None = result.choices.get(key)
        return row

    def _connect(self, widget: Any) -> None:
        if isinstance(widget, RowTable):
            widget.row_chosen.connect(lambda row: self.choose(self._parts[widget].key, row))
        elif isinstance(widget, QPushButton):
            widget.clicked.connect(lambda: self._pressed(self._parts[widget]))
        elif isinstance(widget, QComboBox):
            widget.currentIndexChanged.connect(lambda n: self._dropped(self._parts[widget], n))
        elif isinstance(widget, ChartView):
            widget.point_clicked.connect(lambda n: self._clicked(self._parts[widget], n))

    def _lay_out(self, widgets: list[QWidget]) -> None:
        """Stacks the widgets, but for two buttons or dropdowns in a row, which stand abreast."""
        layout = self.widget().layout()
        while (item := layout.takeAt(0)) is not None:
            while item.layout() is not None and item.layout().takeAt(0) is not None:
                pass
        for widget in set(self.widgets) - set(widgets):
            widget.hide()
        self.widgets, row, before = widgets, None, self._before
        for widget in widgets:
            if not isinstance(self._parts[widget], (Button, Dropdown)):
                row = None
                layout.addWidget(widget)
            else:
                if row is None or row.count() == 2:
                    layout.addLayout(row := QHBoxLayout())
                row.addWidget(widget, int(isinstance(widget, QComboBox)))
            widget.show()
            for control in (widget, *widget.findChildren(QPushButton)):
                if control.focusPolicy() in (Qt.FocusPolicy.StrongFocus, Qt.FocusPolicy.WheelFocus):
                    self.setTabOrder(before, before := control)
        layout.addStretch(1)

    def _draw(self, result: Result, drawings: list[Drawing]) -> None:
        """Puts the chosen alternative on the map, in place of the run."""
        was_drawn, self._is_drawn = self._is_drawn, bool(result.choices.get("alternative"))
        if was_drawn or (self._is_drawn and drawings):
            self._runs.show_only(None if self._is_drawn and drawings else self.run)
            groups.draw_alternative(result, drawings if self._is_drawn else ())

    def _clicked(self, chart: Any, point: int) -> None:
        if chart.alternatives:
            self.choose("alternative", chart.alternatives[point])

    def _dropped(self, dropdown: Dropdown, index: int) -> None:
        if self.result is not None:
            if dropdown.picks_a_row:
                self.result = self.result.choosing("alternative", self.result.alternative)
            self.choose(dropdown.key, dropdown.options(self.result)[index][1])

    def _pressed(self, button: Button) -> None:
        if button.settings is None or self.result is None:
            self.action_wanted.emit(button.action)
            return
        settings = button.settings(self.result)
        self.leave()
        self.run_wanted.emit(button.command or self.result.summary["command"], settings)
