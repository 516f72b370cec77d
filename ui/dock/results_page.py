"""Step five: a run's answer, its maps, sites, costs and problems."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import QgsPointXY
from qgis.PyQt.QtCore import QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QInputDialog,
    QLabel,
    QMenu,
    QTabWidget,
    QToolButton,
    QWidget,
)

from ...core.spec.declared import CAUTIONS
from ...core.spec.limits import MISSED
from ...core.spec.problem_kinds import kinds_of
from ...core.spec.views.base import Medium, Tab
from ...core.spec.views.common import MORE_CAUTIONS
from ...core.spec.views.maps import SURFACE, Map
from ...core.spec.views.segments import break_even
from ...core.spec.views.service import standard_line
from ..maps import groups
from ..maps.surface import band_shown, bands
from ..result import Refusal, Result
from ..runs import Run, Runs
from ..study import ProjectStudy
from ..wording import fill, number_text, tr
from .costs_panel import CostsPanel
from .map_link import MapLink
from .panel import Panel
from .picking_panel import PickingPanel
from .problem_list import Offers, ProblemList
from .segments_panel import SegmentsPanel
from .sites_panel import SitesPanel
from .tab_buttons import TabButtons
from .widgets import across, label, narrow, refill, stack, tool_button

_MOST_CAUTIONS = 2  # above the tabs. More would crowd them out.


class ResultsPage(QWidget):
    """Chooses a run, a map and a segment, and has a panel for each of the result's tabs."""

    shown = pyqtSignal()
    run_wanted = pyqtSignal(str, dict)  # a command, and settings over the study's
    action_wanted = pyqtSignal(str)

    def __init__(self, runs: Runs, link: MapLink, study: ProjectStudy) -> None:
        super().__init__()
        self._runs, self._link = runs, link
        self.run: Run | None = None
        self.result: Result | None = None
        self._themes: list[Map] = []
        self.offers_for: Callable[[Run, Result], Offers | None] = lambda *_: None
        self.run_box, self.map_box = narrow(QComboBox(), tr("Runs")), narrow(QComboBox(), tr("Map"))
        self.segment_box = narrow(QComboBox(), tr("Segment: the area that one station feeds"))
        self.segment_box.currentIndexChanged.connect(self._segment_chosen)
        self.run_box.currentIndexChanged.connect(lambda index: self.select(runs.all[index]))
        self.map_box.currentIndexChanged.connect(self._show_map)
        self.menu = QMenu(self)
        self.menu.addAction(tr("Rename the run…"), self._rename)
        self.menu.addAction(tr("Open its folder"), self._open_folder)
        self.menu.addAction(
            tr("Remove it from the project"), lambda: self.run and runs.forget(self.run)
        )
        more = tool_button("mActionOptions.svg", tr("More"))
        more.setMenu(self.menu)
        more.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self._top = across(self.run_box, more)
        self._shown = across(QLabel(tr("Map")), self.map_box, self.segment_box)
        self._shown.layout().setStretch(1, 3)
        self._shown.layout().setStretch(2, 2)
        self.verdict, self.reasons, self.caution = (
            label(bold=True),
            label(),
            label(small=True),
        )
        self.map_note, self.problems = label(small=True), ProblemList(link)
        self.panels: dict[str, Panel] = {}  # those of this result, by their English labels
        self.tabs = QTabWidget()
        self.tabs.currentChanged.connect(lambda _: self._leave_panels())
        self.tabs.setDocumentMode(True)
        self.tab_buttons = TabButtons(self.tabs, self.segment_box)
        self.tabs.addTab(self.problems, "")  # now, which settles the order of the Tab key
        home = runs, self.tabs.tabBar()
        self.segments = SegmentsPanel(*home, study=study)
        self.segments.segment_chosen.connect(self.segment_box.setCurrentText)
        self.sites, self.costs = SitesPanel(*home, link=link), CostsPanel(*home)
        self.look = PickingPanel(*home, link=link)
        link.clicked.connect(self._map_clicked)
        self.tabs.currentChanged.connect(lambda _: self._make_room())
        # The panels that a tab can name. Any other tab gets a plain one, by its label.
        self._made: dict[str, Panel] = {
            "segments": self.segments,
            "sites": self.sites,
            "costs": self.costs,
            "look": self.look,
            "picking": PickingPanel(*home, link=link),
        }
        for panel in self._made.values():
            self._adopt(panel)
        above = self._top, self.verdict, self.reasons, self.caution, self._shown, self.map_note
        layout = stack(self, *above, self.tab_buttons, self.tabs, None)
        layout.setContentsMargins(6, 6, 6, 0)
        layout.setSpacing(3)
        layout.setStretchFactor(self.tabs, 100)

    def refresh(self) -> None:
        """After the list of runs has changed. The map stays as it is."""
        runs = self._runs.all
        kept = next((run for run in runs if self.run and run.id == self.run.id), None)
        on_map = [r for r in runs if (g := groups.run_group(r.id)) is not None and g.isVisible()]
        self.select(kept or next(reversed(on_map or runs), None), changing_map=False)

    def forget_result(self) -> None:
        for panel in self.panels.values():
            panel.show_result(None, None)
        self.result, self.panels = None, {}

    def select(self, run: Run | None, *, changing_map: bool = True) -> None:
        self.forget_result()
        self.run = run
        self.verdict.setText(tr("There are no results yet. Press Run."))
        try:
            if run is not None:
                shown = None if changing_map else groups.segment_shown(run.id)
                self.result = Result(run.folder).of_segment(shown)
        except Refusal as refusal:
            self.verdict.setText(str(refusal))
        result = self.result
        self._themes = [each for each in result.maps if each.can_be_chosen] if result else []
        first_is_pipes = bool(self._themes) and self._themes[0].slot == "pipes"
        self._themes.sort(key=lambda theme: (theme.slot == "pipes") != first_is_pipes)
        refill(
            self.run_box,
            [each.name for each in self._runs.all],
            self._runs.all.index(run) if run else 0,
        )
        layers = groups.run_layers(run.id) if run and not changing_map else {}
        showing = (n for n, t in enumerate(self._themes) if groups.is_showing(layers.get(t.key)))
        titles = [theme.heading(result) for theme in self._themes] if result else []
        refill(self.map_box, titles, next(showing, 0))
        self._explain_map()
        names = [each["id"] for each in result.segments] if result and result.has_segments else []
        row = names.index(result.focus) + 1 if result and result.focus in names else 0
        refill(self.segment_box, [tr("Whole network"), *names], row)
        self.segment_box.setVisible(bool(names))
        self._top.setVisible(run is not None)
        self._shown.setVisible(result is not None)
        self.map_box.setEnabled(bool(self._themes))
        self.tabs.setVisible(result is not None)
        self.tab_buttons.setVisible(result is not None)
        self.caution.clear()
        self.reasons.clear()
        self.reasons.hide()
        if run and result:
            if changing_map:
                self._runs.show(run, result)
                groups.show_segment(run.id, result)
                self._show_map(0)
            self._describe(run, result)
            self._take_clicks()
        self.shown.emit()

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        self._take_clicks()

    def _take_clicks(self) -> None:
        if self.result is not None and self.isVisible() and self.look in self.panels.values():
            self._link.crs = self.result.crs
            self._link.offer_picking()

    def _map_clicked(self, point: QgsPointXY, reach: float) -> None:
        """It goes to the open tab if that takes clicks, and else plots what is there."""
        if not self.isVisible():
            return
        if isinstance(panel := self.tabs.currentWidget(), (SitesPanel, PickingPanel)):
            panel.pick(point, reach)
        elif self.look in self.panels.values() and self.look.pick(point, reach):
            self.tabs.setCurrentWidget(self.look)
        self._make_room()

    def _adopt(self, panel: Panel) -> Panel:
        self.tabs.addTab(panel, "")
        panel.run_wanted.connect(self.run_wanted)
        panel.action_wanted.connect(self.action_wanted)
        panel.map_wanted.connect(self._choose_map)
        return panel

    def _choose_map(self, key: str) -> None:
        if key in (keys := [each.key for each in self._themes]):
            self.map_box.setCurrentIndex(keys.index(key))

    def _panel(self, tab: Tab) -> Panel:
        if (name := tab.panel or tab.label) not in self._made:
            self._made[name] = self._adopt(Panel(self._runs, self.tabs.tabBar()))
        self._made[name].tab = tab
        return self._made[name]

    def _describe(self, run: Run, result: Result) -> None:
        problems, tabs = result.summary["problems"], result.of_segment(None).tabs
        offers, verdict = self.offers_for(run, result), result.summary["verdict"]
        is_remedied = offers and any(each.is_a_change for each in offers(*kinds_of([verdict])))
        self.problems.show_problems(
            [verdict, *problems] if is_remedied else problems, result.crs, offers
        )
        self.panels = {tab.label: self._panel(tab) for tab in tabs}
        self.tabs.clear()
        for name, panel in self.panels.items():
            self.tabs.addTab(panel, tr(name))
        count = sum(each["severity"] != "info" or each["code"] in CAUTIONS for each in problems)
        self.tabs.addTab(self.problems, tr("Problems ({count})").format(count=number_text(count)))
        self.tab_buttons.refresh()
        is_told = result.status() != MISSED or any(tab.shows_misses for tab in tabs)
        self.tabs.setCurrentIndex(0 if is_told else self.tabs.count() - 1)
        self._describe_segment(run, result)

    def _describe_segment(self, run: Run, result: Result) -> None:
        for panel in self.panels.values():
            panel.show_result(run, result)
        self.verdict.setText(headline := result.message(result.verdict_problem | {"sequels": ()}))
        self.reasons.setText(result.verdict.removeprefix(headline).strip())
        self.reasons.setVisible(bool(self.reasons.text()))
        notes, more = result.cautions, MORE_CAUTIONS.parts(result, Medium.DOCK)
        if more and any(panel.shows(more[0]) for panel in self.panels.values()):
            notes = notes[:1]
        if (count := len(notes) - _MOST_CAUTIONS) > 1:
            text = tr("{count} more {count:point|points} to know: see Problems.")
            notes = [*notes[:_MOST_CAUTIONS], fill(text, count=count)]
        notes = [*notes, *run.cautions]
        if result.focus and break_even(result):
            notes = [*result.reservations, *break_even(result)]
        notes = [*standard_line(result), *notes]
        self.caution.setText("\n".join(notes))
        self._make_room()

    def _make_room(self) -> None:
        """The cautions give way to a plot, which would be out of sight under a few of them."""
        is_plotting = self.tabs.currentWidget() is self.look and self.look.has_picked
        self.caution.setVisible(bool(self.caution.text()) and not is_plotting)

    def _segment_chosen(self, index: int) -> None:
        if self.run is None or self.result is None:
            return
        name = self.result.segments[index - 1]["id"] if index else None
        self.result = result = self.result.of_segment(name)
        self._runs.show(self.run, result)
        groups.show_segment(self.run.id, result)
        self._describe_segment(self.run, result)
        self._link.frame(result.extent, result.crs)
        # One segment's TAE says nothing of another's, so each view has the map that suits it.
        keys, now = [each.key for each in self._themes], self._themes[self.map_box.currentIndex()]
        of_one = (theme.key for theme in self._themes if theme.of_all == now.key)
        suited = next(of_one, "") if index else now.of_all
        self.map_box.setCurrentIndex(keys.index(suited if suited in keys else now.key))

    def _show_map(self, index: int) -> None:
        if self.run is None or self.result is None or not self._themes:
            return
        self.costs.other.setCurrentIndex(0)
        self._leave_panels()
        self._runs.show(self.run, self.result)
        chosen = self._themes[index]
        for panel in self.panels.values():
            panel.follow_map(chosen.key)
        groups.add_if_missing(self.run.id, self.result, chosen)
        self._explain_map()
        if chosen.key == SURFACE and band_shown(self.result) is None:
            self.segment_box.setCurrentText(next(iter(bands(self.result)), ""))
        firsts = {theme.slot: theme for theme in reversed(self._themes) if theme.slot}.values()
        for theme in (*firsts, chosen):
            # Coloured junctions would hide a map of the pipes.
            groups.show_theme(self.run.id, theme.key, theme.slot in ("pipes", chosen.slot))
        for theme in (each for each in self.result.maps if each.goes_with):
            groups.show_theme(self.run.id, theme.key, chosen.key in theme.goes_with)
        layers = groups.run_layers(self.run.id)
        if chosen.layer in (SURFACE, "pipes") and chosen.key != "pipes":
            groups.fold_away(layers.get("pipes"))
        if chosen.clock_h and (layer := layers.get(chosen.key)) is not None:
            start, end = (layer.fields().indexOf(name) for name in ("start", "end"))
            self._link.run_clock(layer.minimumValue(start), layer.maximumValue(end), chosen.clock_h)
        else:
            self._link.stop_clock()

    def _leave_panels(self) -> None:
        for panel in self.panels.values():
            panel.leave()

    def _explain_map(self) -> None:
        note = self._themes[self.map_box.currentIndex()].note if self._themes else ""
        self.map_note.setText(tr(note))
        self.map_note.setVisible(bool(note))

    def _rename(self) -> None:
        if self.run is not None:
            name, ok = QInputDialog.getText(
                self, tr("Rename the run…"), tr("Name"), text=self.run.name
            )
            if ok and name.strip():
                self._runs.rename(self.run, name.strip())

    def _open_folder(self) -> None:
        if self.run is not None:
            QDesktopServices.openUrl(QUrl.fromLocalFile(str(self.run.folder)))
