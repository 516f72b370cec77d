"""The designs that trade cost for resilience. The chosen row is drawn on the map."""

from __future__ import annotations

from functools import partial

from qgis.PyQt.QtCore import pyqtSignal

from .. import figures
from ..maps import groups
from ..maps.styles import style_diameters
from ..result import Result
from ..runs import Run, Runs
from ..wording import tr
from .widgets import ChartView, Page, RowTable, button, label

_MARK = "alternative"


class FrontPanel(Page):
    design_wanted = pyqtSignal(float)  # a resilience

    def __init__(self, runs: Runs) -> None:
        super().__init__()
        self._runs = runs
        self._current: tuple[Run, Result] | None = None
        self.chart, self.table = ChartView(8), RowTable(tr("Designs"), most_rows=5)
        self.table.itemSelectionChanged.connect(self._selected)
        self.design_button = button(tr("Design for this resilience"), self._ask)
        about = label(figures.front_note(), small=True)
        self.fill(self.chart, self.table, self.design_button, about, None)

    def show_result(self, run: Run | None, result: Result | None) -> None:
        self._current = None
        groups.remove_scratch_layers(_MARK)
        if run and result and result.summary.get("alternatives"):
            self.chart.show_chart(figures.front_chart(result))
            self.table.show_rows(figures.front_table(result))
            self.table.clearSelection()
            self._current = run, result
        self.design_button.setEnabled(False)

    def leave(self) -> None:
        """The map goes back to the run's own design."""
        self.table.clearSelection()

    def _selected(self) -> None:
        if self._current is None:
            return
        (run, result), row = self._current, self.table.selected_row()
        groups.remove_scratch_layers(_MARK)
        self.design_button.setEnabled(row is not None)
        self._runs.show_only(run if row is None else None)
        self.chart.show_chart(figures.front_chart(result, row))
        if row is not None:
            name = result.summary["alternatives"][row]["id"]
            own = {p["id"]: p for p in result.rows("alternative_pipes") if p["alternative"] == name}
            sized = {pipe["id"] for pipe in result.rows("alternative_pipes")}
            pipes = [*own.values(), *(p for p in result.rows("pipes") if p["id"] not in sized)]
            groups.add_scratch_layer(
                _MARK,
                tr("Design {number}").format(number=name),
                "LineString",
                result.crs,
                ["id:string(0)", "diameter_mm:double"],
                [(pipe["geometry"], [pipe["id"], pipe["diameter_mm"]]) for pipe in pipes],
                partial(style_diameters, result=result),
            )

    def _ask(self) -> None:
        if self._current is not None and (row := self.table.selected_row()) is not None:
            resilience = self._current[1].summary["alternatives"][row]["resilience"]
            self.leave()
            self.design_wanted.emit(resilience)
