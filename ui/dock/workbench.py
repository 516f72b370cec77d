"""The dock itself: five steps, and the runs that lead from the first to the last."""

from __future__ import annotations

import html
import shutil
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsProject,
)
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtWidgets import QPushButton, QTabWidget, QWidget

from ...core.spec.commands import CHECKPOINT, RESULT_SUMMARY
from ...core.spec.declared import MAIN_METHOD, METHODS, MODEL_MAKER
from ...core.spec.display import UNITS_KEY
from ...core.spec.method import Method
from ...core.spec.scenarios import SCENARIO
from ...core.spec.settings import SETTINGS, method_of, settings_of
from ...core.spec.stored_study import STORABLE
from ..background import BackgroundRun
from ..engine.setup_dialog import with_engine
from ..lifetime import keep, open_dialog
from ..loader import Loader
from ..maps import groups
from ..maps.first_map import FirstMap
from ..network import Network
from ..own_study import own_study
from ..result import Refusal, Result
from ..runs import Run
from ..scenarios import WHAT_IF
from ..segment_edits import MERGE
from ..study import BASIS_KEY, ProjectStudy
from ..wording import tr
from .delivery import Delivery
from .intake import Intake
from .map_link import MapLink
from .network_page import NetworkPage
from .problem_list import Offers
from .question_page import BasisDialog, QuestionPage
from .read_ahead import read_ahead
from .remedies import Offer, Remedies
from .results_page import ResultsPage
from .resuming import offer_to_resume
from .run_page import RunPage
from .scenario_editor import ScenarioEditor
from .scenario_runs import ScenarioRuns
from .segment_editor import SegmentEditor
from .selection import selected_in_network, selected_in_run
from .settings_page import SettingsPage
from .widgets import across, button, down

_WIDTH = 400
_STUDY_FILE = "study.toml"


class Workbench(QgsDockWidget):
    """The dock, which holds the five pages and starts their runs."""

    def __init__(self, iface: Any, loader: Loader) -> None:
        super().__init__("Standpipe", iface.mainWindow())
        self.setObjectName("standpipe_dock")
        self._iface, self._loader, self._runs = iface, loader, loader.runs
        self.job: BackgroundRun | None = None
        self._folder = Path()  # of that job
        self._resumed: Path | None = None  # the folder that the next job goes on in
        self.study, self.link = ProjectStudy(), MapLink(iface)
        self.inputs = Network(self.study)
        self.what_if = ScenarioEditor(iface, self.inputs)
        self._trials = ScenarioRuns(self.what_if, self._runs, self.inputs)
        self.network = NetworkPage(self.inputs)
        self.question = QuestionPage(self.study, self.what_if)
        self.settings = SettingsPage(self.inputs, self._selected)
        self.running, self.results = (
            RunPage(self.link),
            ResultsPage(self._runs, self.link, self.study),
        )
        self.delivery = Delivery(iface, self.results, self.inputs, self._tell)
        self.intake = Intake(iface, loader, self.inputs, self.network, self._convert, self._tell)
        self.editor = SegmentEditor(
            iface, self._runs, self.results, self.inputs, self._partition, self._tell
        )
        self.remedies = Remedies(self.inputs, self._tell, self.settings.can_show)
        self.tabs = QTabWidget()
        self.tabs.setUsesScrollButtons(False)
        titles = tr("Network"), tr("Question"), tr("Settings"), tr("Progress"), tr("Results")
        pages = self.network, self.question, self.settings, self.running, self.results
        for page, title in zip(pages, titles):
            self.tabs.addTab(page, title)
        self.next_button = button(
            tr("Next"), lambda: self.tabs.setCurrentIndex(self.tabs.currentIndex() + 1)
        )
        self.run_button = button(tr("Run"), self.run)
        self._steps = across(None, self.next_button, self.run_button)
        self._endings = self.delivery.buttons
        body = down(self.tabs, self._steps, self._endings)
        body.layout().setContentsMargins(2, 2, 2, 4)
        self.setWidget(body)
        self.ensurePolished()  # as a theme makes the tabs wider
        body.setMinimumWidth(max(_WIDTH, self.tabs.tabBar().sizeHint().width() + 8))

        self.tabs.currentChanged.connect(self._turned)
        self.question.changed.connect(self.settings.refresh)
        self.intake.converted.connect(self._show_conversion)
        self.running.stop_wanted.connect(lambda: self.job and self.job.cancel())
        self.results.run_wanted.connect(self._follow_up)
        self.question.showing.connect(self.what_if.set_drawn)
        self.question.showing.connect(
            lambda is_shown: read_ahead(self.inputs) if is_shown else None
        )
        self.question.changed.connect(lambda: read_ahead(self.inputs))
        self.question.refreshed.connect(self.what_if.refresh)
        self._trials.wanted.connect(self._ask_for_scenarios)
        self.what_if.results_button.clicked.connect(self._show_scenarios)
        for method in (each for each in METHODS.values() if each.of_a_result):
            action = self.results.menu.addAction(
                tr(method.of_a_result), partial(self._ask_of_the_result, method)
            )
            self.results.shown.connect(lambda a=action: a.setEnabled(bool(self.results.result)))
        self.results.offers_for = self._offers_for
        self.remedies.changed.connect(self._turned)
        self.remedies.mapping_wanted.connect(self.network.mapping_wanted)
        self.remedies.settings_wanted.connect(self._show_settings)
        self.results.segments.design_wanted.connect(self._ask_for_a_design)
        project = QgsProject.instance()
        self._connections = (
            (project.readProject, self._project_changed),
            (project.cleared, self._project_changed),
            (self._runs.changed, self.results.refresh),
            (self._runs.added, self._show_run),
            (loader.network_loaded, self.intake.use_group),
            (loader.network_loaded, self._turned),
            (loader.network_loaded, lambda _: self.what_if.show_outcome("")),
        )
        for signal, slot in self._connections:
            signal.connect(slot)
        self._project_changed()

    def shut_down(self) -> None:
        """Before the plugin is unloaded. A run under way still writes its best design."""
        self._abandon_job()
        for signal, slot in self._connections:
            signal.disconnect(slot)
        self.results.forget_result()
        self.question.showing.disconnect()
        self.what_if.shut_down()
        self._trials.shut_down()
        self.link.close()
        self.intake.placer.link.close()

    def _abandon_job(self) -> None:
        if self.job is not None:
            self.job.abandon()
            self.job = None
            groups.remove_scratch_layers(groups.FIRST_MAP)
            self._tell(
                tr("The run was stopped. Any result is in {folder}.").format(folder=self._folder),
                False,
            )

    def _project_changed(self, *_: object) -> None:
        self._abandon_job()
        self.study.load()
        self._trials.reset()
        self.running.reset()
        for page in (self.network, self.question, self.settings, self.results):
            page.refresh()
        self.tabs.setCurrentWidget(self.results if self._runs.all else self.network)
        self._turned()

    def _turned(self, *_: object) -> None:
        with suppress(Refusal):  # a run says why
            self.inputs.adopt_own_study()
        page = self.tabs.currentWidget()
        if page in (self.network, self.question, self.settings):
            page.refresh()
        self.results.segments.refresh()
        is_ending = page is self.results and self.results.result is not None
        self._endings.setVisible(is_ending)
        self._steps.setVisible(not is_ending)
        self.next_button.setVisible(page in (self.network, self.question))
        self.run_button.setEnabled(self.job is None)

    def _tell(self, text: str, is_good: bool, action: QPushButton | None = None) -> None:
        bar = self._iface.messageBar()
        item = bar.createMessage("Standpipe", html.escape(text))
        if action is not None:
            item.layout().addWidget(action)
            keep(action)
        level = Qgis.MessageLevel.Success if is_good else Qgis.MessageLevel.Warning
        bar.pushWidget(item, level, 6 if is_good and action is None else 0)

    def _with_engine(self, then: Callable[[], None]) -> None:
        def start() -> None:
            try:
                then()
            except (Refusal, OSError) as refusal:
                self.running.reset(str(refusal))
                self.tabs.setCurrentWidget(self.running)

        if self.job is not None:
            self._tell(tr("A run is under way. Stop it, or wait for it to end."), False)
        else:
            with_engine(self._iface.mainWindow(), start)

    def run(self) -> None:
        def go(resumed: Path | None) -> None:
            self._resumed = resumed
            self._ask(self.study.command, None)

        is_search = "search.checkpoint" in settings_of(self.study.command)
        if is_search and (folder := self._runs.cut_off()):
            offer_to_resume(self, folder, go)
        else:
            go(None)

    def _ask_of_the_result(self, method: Method) -> None:
        """Under the study that it carries. One of release 0.1.0 has none, and takes the dock's."""

        def start() -> None:
            if (result := self.results.result) is None:
                return
            own = self.study.settings.items()
            settings = {k: v for k, v in own if k in SETTINGS and not SETTINGS[k].of_layers}
            if own_study(result.geopackage):
                asked = {UNITS_KEY, *(s.key for table in method.tables for s in table.declared())}
                settings = {k: v for k, v in settings.items() if k not in STORABLE or k in asked}
            parameters = {"INPUT": str(result.geopackage)}
            add = partial(self._runs.add, layers={})
            more = {SCENARIO: None}  # any is in the result already
            self._start(method.name, parameters, more, add, ProjectStudy(settings=settings))

        self._with_engine(start)

    def _offers_for(self, run: Run, result: Result) -> Offers | None:
        """No change of the study would mend a result of other layers."""
        command, pipes = result.summary["command"], self.inputs.layers().get("pipes")
        if command not in METHODS or pipes is None or run.layers.get("pipes") != pipes.id():
            return None
        again = partial(self._ask, command, None)
        return partial(self.remedies.offers, command, again, result.summary)

    def _show_settings(self, keys: list[str]) -> None:
        self.tabs.setCurrentWidget(self.settings)
        self.settings.show_only(keys)

    def _partition(self, draft: ProjectStudy, then: Callable[[], None]) -> None:
        self._ask(method_of(MERGE).name, {}, draft, then)

    def _ask_for_a_design(self) -> None:
        self.tabs.setCurrentWidget(self.question)
        self.question.questions[MAIN_METHOD.name].click()

    def _follow_up(self, command: str, more: dict[str, Any]) -> None:
        """A result's button asks of the same scenario as that result, or of none."""
        if (result := self.results.result) is not None:
            self._ask(command, {SCENARIO: result.settings.get(SCENARIO)} | more)

    def _ask_for_scenarios(self, command: str) -> None:
        self._ask(command, {SCENARIO: None})

    def _show_scenarios(self) -> None:
        if (run := self._trials.run) is not None:
            self.results.select(run)
        self.tabs.setCurrentWidget(self.results)

    def _turn_to(self, page: QWidget) -> None:
        """Not from the scenarios, which show their own progress and outcome."""
        if not (self.what_if.isVisible() and self._trials.is_comparing):
            self.tabs.setCurrentWidget(page)

    def _ask(self, command: str, more: dict[str, Any] | None, *trial: Any) -> None:
        run = partial(self._run, command, more, *trial)
        go = partial(self.intake.when_confirmed, partial(self._with_engine, run))
        self._turned()  # the network may be another by now
        is_open = BASIS_KEY in settings_of(command) and BASIS_KEY not in self.study.settings
        if is_open and self.job is None and "pipes" in self.inputs.layers():
            open_dialog(BasisDialog(self.study, go, self._iface.mainWindow()))
        else:
            go()

    def _convert(self, inputs: Callable[[], Any], then: Callable[[Path], None]) -> None:
        def start() -> None:
            parameters, settings = inputs()
            more = None if settings is None else settings | {SCENARIO: None}
            self._start(MODEL_MAKER.name, parameters, more, then)

        self._with_engine(start)

    def _show_conversion(self, problems: list[Any], crs: QgsCoordinateReferenceSystem) -> None:
        self.running.show_problems(problems, crs)
        is_quiet = all(found["severity"] == "info" for found in problems)
        self.tabs.setCurrentWidget(self.network if is_quiet else self.running)

    def _run(
        self,
        command: str,
        more: dict[str, Any] | None,
        draft: ProjectStudy | None = None,
        then: Callable[[], None] | None = None,
    ) -> None:
        """A `draft` stands in for the study, and `then` hears that it was accepted."""
        again = partial(self._ask, command, more)
        offers = None if draft else partial(self.remedies.offers, command, again)
        layers, (parameters, settings) = self.inputs.layers(), self.inputs.for_a_run()
        if more is None and self.study.selected_only and "tank.sites" in settings_of(command):
            more = {"tank.sites": self._selected_junctions()}
        settings |= self._trials.settings() if command == WHAT_IF else {}
        parameters |= self.inputs.land_parameters(command)
        cautions = self.inputs.cautions(command)
        self.inputs.use(layers)
        layer_ids = {role: layer.id() for role, layer in layers.items()}

        def add(folder: Path) -> None:
            if then is not None:
                then()
            if command == WHAT_IF:
                self._trials.make_way()
            self._runs.add(folder, layer_ids, cautions)

        self._start(command, parameters, settings | (more or {}), add, draft, offers)

    def _selected(self, *roles: str) -> list[str]:
        own = [name for role in roles for name in selected_in_network(self.inputs, role)]
        return own or [name for role in roles for name in selected_in_run(self.results.run, role)]

    def _selected_junctions(self) -> list[str]:
        """In the user's own layer, or else among the sites of the run that is showing."""
        run = self.results.run
        if ids := selected_in_network(self.inputs, "junctions") or selected_in_run(
            run, "candidates"
        ):
            return ids
        raise Refusal(
            tr("No junction is selected. Select some, or untick that choice under Question.")
        )

    def _start(
        self,
        command: str,
        parameters: dict[str, Any],
        more: dict[str, Any] | None,
        then: Callable[[Path], object],
        draft: ProjectStudy | None = None,
        offers: Callable[..., list[Offer]] | None = None,
    ) -> None:
        """`more` are settings over the study's. With None, the study is left out."""
        resumed = self._resumed if "search.checkpoint" in settings_of(command) else None
        self._folder = folder = resumed or self._runs.new_folder()
        self._resumed = None
        if more is not None:
            (draft or self.study).export(folder / _STUDY_FILE, more)
            parameters["STUDY"] = str(folder / _STUDY_FILE)
        parameters |= {"LOAD": False, "OUTPUT": str(folder)}
        self.job = job = BackgroundRun(f"standpipe:{command}", parameters)
        currency = self.study.settings.get("finance.currency", SETTINGS["finance.currency"].default)
        self.running.follow(job, currency)
        if view := METHODS[command].first_map:  # Qt would not keep a bound method's owner
            job.sited.connect(partial(FirstMap.add, FirstMap(view)))
        job.ended.connect(lambda _, error: self._ended(job, error, then, offers))
        self._trials.follow(job, command, folder)
        groups.remove_scratch_layers("refusal")
        self._turn_to(self.running)
        self._turned()
        job.start()

    def _ended(
        self,
        job: BackgroundRun,
        error: str,
        then: Callable[[Path], object],
        offers: Callable[..., list[Offer]] | None,
    ) -> None:
        self.job = None
        groups.remove_scratch_layers(groups.FIRST_MAP)
        if self._trials.is_outdated:
            shutil.rmtree(self._folder, ignore_errors=True)
            self.running.reset()
        # Processing calls a stopped run a failure, though it has a design to show.
        elif (self._folder / RESULT_SUMMARY).exists():
            self.running.finish(tr("Done."))
            then(self._folder)
        else:
            if not (self._folder / CHECKPOINT).exists():
                shutil.rmtree(self._folder, ignore_errors=True)
            self.running.finish(error or tr("Stopped before there was a result."))
            if any(p["severity"] == "error" for p in job.feedback.problems):
                problems = job.feedback.problems
                self.running.finish(tr("The run could not start. Mend these, then run again."))
                of_these = partial(offers, {"problems": problems}) if offers else None
                self.running.show_problems(problems, job.feedback.crs, of_these)
                groups.add_problems(problems, job.feedback.crs)
            self.tabs.setCurrentWidget(self.running)
        self._turned()

    def _show_run(self, run: Run) -> None:
        self.results.select(run)
        self._turn_to(self.results)
        self._turned()
        if self.results.isVisible() and (result := self.results.result):
            if result.has_segments:  # the map may have been left on one of them
                self.link.frame(result.extent, result.crs)
            if result.rows("candidates"):
                self.link.start_picking()
