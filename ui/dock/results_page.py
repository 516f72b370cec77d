"""Step five: a run's answer, its maps, sites, costs and problems."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QInputDialog,
    QMenu,
    QTabWidget,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ..maps import groups
from ..maps.themes import Theme, themes
from ..result import Refusal, Result
from ..runs import Run, Runs
from ..wording import tr
from .costs_panel import CostsPanel
from .map_link import MapLink
from .problem_list import ProblemList
from .sites_panel import SitesPanel
from .widgets import across, label


class ResultsPage(QWidget):
    shown = pyqtSignal()

    def __init__(self, runs: Runs, link: MapLink) -> None:
        super().__init__()
        self._runs, self._link = runs, link
        self.run: Run | None = None
        self.result: Result | None = None
        self._themes: list[Theme] = []
        self.run_box, self.map_box = QComboBox(), QComboBox()
        for box, name in ((self.run_box, tr("Runs")), (self.map_box, tr("Map"))):
            box.setAccessibleName(name)
            box.setToolTip(name)
            box.setSizeAdjustPolicy(
                QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
            )
        self.run_box.currentIndexChanged.connect(lambda index: self.select(runs.all[index]))
        self.map_box.currentIndexChanged.connect(self._show_map)
        self.menu = QMenu(self)
        self.menu.addAction(tr("Rename the run…"), self._rename)
        self.menu.addAction(tr("Open its folder"), self._open_folder)
        self.menu.addAction(
            tr("Remove it from the project"), lambda: self.run and runs.forget(self.run)
        )
        more = QToolButton()
        more.setIcon(QgsApplication.getThemeIcon("mActionOptions.svg"))
        more.setToolTip(tr("More"))
        more.setAccessibleName(tr("More"))
        more.setMenu(self.menu)
        more.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self._top = across(self.run_box, self.map_box, more)
        self._top.layout().setStretch(0, 2)
        self._top.layout().setStretch(1, 3)
        self.verdict, self.caution = label(bold=True), label(small=True)
        self.sites, self.problems = SitesPanel(link), ProblemList(link)
        self.costs = CostsPanel(runs)
        self.tabs = QTabWidget()
        self.tabs.setDocumentMode(True)
        for panel, title in (
            (self.sites, tr("Sites")),
            (self.costs, tr("Costs")),
            (self.problems, ""),
        ):
            self.tabs.addTab(panel, title)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(6, 6, 6, 0)
        layout.setSpacing(3)
        for widget in (self._top, self.verdict, self.caution, self.tabs):
            layout.addWidget(widget)
        layout.setStretchFactor(self.tabs, 100)
        layout.addStretch(1)

    def refresh(self) -> None:
        """After the list of runs has changed. The map stays as it is."""
        runs = self._runs.all
        kept = next((run for run in runs if self.run and run.id == self.run.id), None)
        on_map = [r for r in runs if (g := groups.run_group(r.id)) is not None and g.isVisible()]
        self.select(kept or next(reversed(on_map or runs), None), changing_map=False)

    def select(self, run: Run | None, *, changing_map: bool = True) -> None:
        self.run, self.result = run, None
        self.verdict.setText(tr("There are no results yet. Press Run."))
        try:
            self.result = Result(run.folder) if run else None
        except Refusal as refusal:
            self.verdict.setText(str(refusal))
        result = self.result
        self._themes = [theme for theme in themes(result) if theme.slot] if result else []
        self._refill(
            self.run_box,
            [each.name for each in self._runs.all],
            self._runs.all.index(run) if run else 0,
        )
        self._refill(self.map_box, [theme.title for theme in self._themes], 0)
        self._top.setVisible(run is not None)
        self.map_box.setEnabled(bool(self._themes))
        self.tabs.setVisible(result is not None)
        self.caution.setText("\n".join([*result.cautions, *run.cautions]) if run and result else "")
        if run and result:
            if changing_map:
                self._runs.show(run, result)
                self._show_map(0)
            self._describe(run, result)
        else:
            self.sites.show_result(None, [])
        self.shown.emit()

    def _refill(self, box: QComboBox, names: list[str], index: int) -> None:
        box.blockSignals(True)
        box.clear()
        box.addItems(names)
        box.setCurrentIndex(index)
        box.blockSignals(False)

    def _describe(self, run: Run, result: Result) -> None:
        summary, layers = result.summary, groups.run_layers(run.id)
        self.verdict.setText(result.verdict)
        of_sites = [t.key for t in self._themes if t.layer == "candidates" and t.key in layers]
        self.sites.show_result(result, [layers[key] for key in of_sites])
        self.costs.show_result(run, result)
        self.problems.show_problems(summary["problems"], result.crs)
        self.tabs.setTabText(2, tr("Problems ({count})").format(count=len(summary["problems"])))
        has_content = ["comparison" in summary, "cost" in summary, True]
        for index, has in enumerate(has_content):
            self.tabs.setTabEnabled(index, has)
        self.tabs.setCurrentIndex(has_content.index(True) if summary["feasible"] else 2)

    def _show_map(self, index: int) -> None:
        if self.run is None or self.result is None or not self._themes:
            return
        self.costs.other.setCurrentIndex(0)
        self._runs.show(self.run, self.result)
        chosen = self._themes[index]
        by_hour = [theme for theme in self._themes if theme.key in ("pressures", "flows")]
        firsts = {theme.slot: theme for theme in reversed(self._themes)}.values()
        for theme in (*firsts, chosen):
            # Coloured junctions would hide a map of the pipes.
            groups.show_theme(self.run.id, theme.key, theme.slot in ("pipes", chosen.slot))
        layer = groups.run_layers(self.run.id).get(chosen.key)
        if chosen in by_hour and layer is not None:
            start = next(layer.getFeatures())["start"]
            self._link.run_clock(start, start.addDays(1))
        else:
            self._link.stop_clock()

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
