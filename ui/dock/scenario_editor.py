"""The scenarios, under the question "What if…?": their list, their tools and their edits."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from qgis.PyQt.QtWidgets import (
    QComboBox,
    QGridLayout,
    QInputDialog,
    QPushButton,
    QToolButton,
    QWidget,
)

from ...core.spec.display import display_of
from ...core.spec.scenarios import SCENARIO
from ...core.spec.views.base import Medium
from ...core.spec.views.tables import RowList
from ..network import Network
from ..result import Result
from ..scenarios import GROWTH, SHUT, WHAT_IF, ScenarioEdit, Scenarios
from ..wording import tr
from .scenario_edits import ask_figures, edit_text
from .scenario_sketch import ScenarioSketch
from .scenario_tool import ScenarioTool, first_prompt
from .snapping import Snapping
from .widgets import (
    TextTable,
    across,
    button,
    chain_tabs,
    down,
    label,
    narrow,
    refill,
    stack,
    tool_button,
)


def _icon_button(icon: str, name: str, slot: Callable[[], object]) -> QToolButton:
    widget = tool_button(icon, name)
    widget.setAutoRaise(True)
    widget.clicked.connect(lambda: slot())
    return widget


class ScenarioEditor(QWidget):
    """Edits the scenarios, and keeps the one that is in hand drawn on the map."""

    def __init__(self, iface: Any, network: Network) -> None:
        super().__init__()
        self._iface, self._network, self._study = iface, network, network.study
        self._canvas = canvas = iface.mapCanvas()
        self.scenarios = scenarios = Scenarios(network.study)
        self.sketch, self.tool = (
            ScenarioSketch(canvas, network),
            ScenarioTool(canvas, network, scenarios),
        )
        self._is_drawn = False
        self.box = narrow(QComboBox(), tr("Scenario"))
        self.box.activated.connect(scenarios.choose)
        self.buttons = {
            key: _icon_button(icon, name, slot)
            for key, icon, name, slot in (
                ("add", "symbologyAdd.svg", tr("Add a scenario"), scenarios.add),
                ("rename", "mActionToggleEditing.svg", tr("Rename the scenario"), self._rename),
                ("copy", "mActionEditCopy.svg", tr("Duplicate the scenario"), scenarios.duplicate),
                ("remove", "symbologyRemove.svg", tr("Remove the scenario"), scenarios.remove),
                ("undo", "mActionUndo.svg", tr("Undo"), scenarios.undo),
            )
        }
        top = across(self.box, *self.buttons.values())
        top.layout().setSpacing(0)
        top.layout().setStretch(0, 1)
        names = {
            "tanks": tr("Place a tank"),
            "mains": tr("Draw a main"),
            "diameters": tr("Resize a pipe"),
            SHUT: tr("Shut a pipe"),
            "demands": tr("Add an estate"),
            GROWTH: tr("Grow the demand"),
        }
        self.tools = {kind: button(name, partial(self._use, kind)) for kind, name in names.items()}
        grid = QGridLayout(tools := QWidget())
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(3)
        for number, (kind, each) in enumerate(self.tools.items()):
            each.setCheckable(kind != GROWTH)
            grid.addWidget(each, *divmod(number, 2))
        self.prompt, self._edits, self.rows = label(small=True), down(), list[QWidget]()
        self._edits.layout().setSpacing(0)
        self.listed: list[tuple[ScenarioEdit, str]] = []  # each edit in those rows, with its words
        self.status, self.table = label(), TextTable()
        self.optimiser_button = QPushButton(tr("Find the optimiser's answer"))
        self.results_button = QPushButton(tr("Full results"))
        ends = across(self.optimiser_button, self.results_button)
        layout = stack(self, top, tools, self.prompt, self._edits, self.status, self.table, ends)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)

        scenarios.changed.connect(self.refresh)
        self.tool.placed.connect(self._complete)
        self.tool.prompted.connect(self.prompt.setText)
        self.tool.dismissed.connect(self.put_tool_down)
        self._connections = (
            (canvas.destinationCrsChanged, self.draw),
            (canvas.mapToolSet, self._show_tool),
        )
        for signal, slot in self._connections:
            signal.connect(slot)

    def shut_down(self) -> None:
        self.put_tool_down()
        for signal, slot in self._connections:
            signal.disconnect(slot)
        self.tool.close()
        self.sketch.close()

    def put_tool_down(self) -> None:
        if self._canvas.mapTool() is self.tool:
            self._iface.actionPan().trigger()

    def hideEvent(self, event: Any) -> None:
        if not event.spontaneous():  # it is so when QGIS is only minimised
            self.put_tool_down()

    def set_drawn(self, is_drawn: bool) -> None:
        """It is drawn only beside the questions, as it would pass for a part of any result."""
        self._is_drawn = is_drawn
        self.draw()

    def draw(self) -> None:
        """The scenario that is being edited, or else the one that the question is asked of."""
        is_edited = self._study.command == WHAT_IF
        name = self.scenarios.name if is_edited else self._study.settings.get(SCENARIO, "")
        self.sketch.draw(self.scenarios.edits(name) if self._is_drawn else [])

    def refresh(self) -> None:
        scenarios, has_pipes = self.scenarios, "pipes" in self._network.layers()
        refill(self.box, scenarios.names or [tr("No scenario yet")], scenarios.index)
        for each in (self.box, *(self.buttons[key] for key in ("rename", "copy", "remove"))):
            each.setEnabled(bool(scenarios.all))
        self.buttons["undo"].setEnabled(scenarios.can_undo)
        for each in self.tools.values():
            each.setEnabled(has_pipes)
        snapping, shown = Snapping(self._network), display_of(self._study.settings)
        edits = scenarios.edits(scenarios.name)
        listed = [(each, edit_text(each, snapping, shown)) for each in edits]
        if listed != self.listed:
            for row in self.rows:
                row.hide()
                row.deleteLater()
            self.listed, self.rows = listed, [self._row(*each) for each in listed]
            for row in self.rows:
                self._edits.layout().addWidget(row)
            chain_tabs(self)
        self._show_tool()
        self.draw()

    def show_outcome(
        self, text: str, result: Result | None = None, *, can_optimise: bool = False
    ) -> None:
        """What the scenarios came to; or with no result, how far their run is."""
        parts = result.parts(Medium.DOCK) if result else []
        listed = next((each for each in parts if isinstance(each, RowList)), None)
        self.table.hide()
        if result and listed and len(listed.rows) > 1:
            cells = ([each.cell(result, row) for each in listed.columns] for row in listed.rows)
            self.table.show_rows([[each.heading(result) for each in listed.columns], *cells], 2)
            self.table.show()
        self.status.setText("\n".join([result.verdict, *result.cautions]) if result else text)
        self.status.setVisible(bool(result or text))
        self.results_button.setVisible(result is not None)
        self.optimiser_button.setVisible(result is not None and can_optimise)

    def _row(self, edit: ScenarioEdit, text: str) -> QWidget:
        change = _icon_button(
            "mActionToggleEditing.svg", tr("Change"), partial(self._complete, edit)
        )
        remove = partial(self.scenarios.take_out, edit)
        buttons = [change] * (edit.kind != SHUT)
        row = across(label(text), *buttons, _icon_button("mActionRemove.svg", tr("Remove"), remove))
        row.layout().setSpacing(0)
        row.layout().setStretch(0, 1)
        return row

    def _show_tool(self, *_: object) -> None:
        in_hand = self.tool.kind if self._canvas.mapTool() is self.tool else ""
        for kind, each in self.tools.items():
            each.setChecked(kind == in_hand)
        idle = tr("Choose a change. Your layers stay as they are.")
        if "pipes" not in self._network.layers():
            idle = tr("Choose a network first.")
        self.prompt.setText(first_prompt(in_hand) if in_hand else idle)

    def _use(self, kind: str) -> None:
        if kind == GROWTH:
            own = (e for e in self.scenarios.edits(self.scenarios.name) if e.kind == GROWTH)
            self._complete(next(own, ScenarioEdit(GROWTH, {})))
        elif self.tools[kind].isChecked():
            self.tool.start(kind)
            self._show_tool()
        else:
            self.put_tool_down()

    def _complete(self, edit: ScenarioEdit) -> None:
        if edit.kind == SHUT:
            self.scenarios.make(edit)
        else:
            ask_figures(edit, self._network, self._iface.mainWindow(), self.scenarios.make)

    def _rename(self) -> None:
        title, now = tr("Rename the scenario"), self.scenarios.name
        name, is_ok = QInputDialog.getText(self, title, tr("Name"), text=now)
        if is_ok and name.strip():
            self.scenarios.rename(name)
