"""Runs the scenarios after each edit, and keeps only the newest of those runs."""

from __future__ import annotations

import shutil
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...core.spec.commands import RESULT_GPKG
from ...core.spec.declared import MAIN_METHOD
from ...core.spec.scenarios import SCENARIO
from ..background import BackgroundRun
from ..network import Network
from ..result import Refusal, Result
from ..runs import Run, Runs
from ..scenarios import SHOWN_KEY, WHAT_IF
from ..wording import tr
from .scenario_editor import ScenarioEditor

# With any of these, a search for a tank answered a narrower question.
_DICTATED = (SCENARIO, "tank.sites")
_RELEASED_MS = 3000  # until the map has let go of a run's files, Windows cannot delete them


class ScenarioRuns(QObject):
    """A run gives way to the next, unless it was renamed, printed or saved with the project."""

    wanted = pyqtSignal(str)  # the command that is to be run

    def __init__(self, editor: ScenarioEditor, runs: Runs, network: Network) -> None:
        super().__init__()
        self._editor, self._runs, self._network = editor, runs, network
        self._job: BackgroundRun | None = None  # of any command
        self._command, self._is_due = "", False
        self._last: tuple[Run, str, set[object]] | None = None  # with its name and traces
        self._shown: Run | None = None
        editor.scenarios.changed.connect(self._edited)
        editor.optimiser_button.clicked.connect(lambda: self.wanted.emit(MAIN_METHOD.name))
        QgsProject.instance().projectSaved.connect(self._keep)

    def shut_down(self) -> None:
        QgsProject.instance().projectSaved.disconnect(self._keep)

    def reset(self) -> None:
        """For another project."""
        self._job, self._is_due, self._last, self._shown = None, False, None, None
        self._editor.put_tool_down()
        self._editor.scenarios.reset()
        self._editor.show_outcome("")

    @property
    def run(self) -> Run | None:
        """The one whose figures the editor shows."""
        return self._shown if self._shown in self._runs.all else None

    @property
    def is_comparing(self) -> bool:
        return self._job is not None and self._command == WHAT_IF

    @property
    def is_outdated(self) -> bool:
        """Whether the run under way is of scenarios that have changed since."""
        return self._is_due and self.is_comparing

    def settings(self) -> dict[str, Any]:
        """What a comparison takes beside the study."""
        optimised = self.optimised()
        return {
            SCENARIO: None,
            SHOWN_KEY: self._editor.scenarios.name or None,
            **({"compare.result": optimised.folder.as_posix()} if optimised else {}),
        }

    def optimised(self, *, or_for_a_zone: bool = True) -> Run | None:
        """The optimiser's latest answer for these layers, or for a zone that lacks storage."""
        layers = {role: layer.id() for role, layer in self._network.layers().items()}
        for run in (each for each in reversed(self._runs.all) if each.layers == layers):
            with suppress(Refusal):
                settings = Result(run.folder).settings
                is_of_a_zone = or_for_a_zone and settings.get("tank.zones")
                is_free = is_of_a_zone or not settings.get("tank.required")
                if "tank.sites" in settings and is_free and not any(map(settings.get, _DICTATED)):
                    return run
        return None

    def follow(self, job: BackgroundRun, command: str, folder: Path) -> None:
        """Is told of every run that the dock starts."""
        self._job, self._command = job, command
        job.ended.connect(lambda *_: self._ended(folder))
        if command == WHAT_IF:
            self._is_due = False
            self._editor.show_outcome(tr("Running…"))
            job.sited.connect(lambda _: self._mapped())

    def make_way(self) -> None:
        """Removes the last comparison, if the user has shown no sign of wanting it."""
        if self._last is not None:
            (run, name, traces), self._last = self._last, None
            if run in self._runs.all and run.name == name and _traces(run) <= traces:
                self._runs.forget(run)
                QTimer.singleShot(_RELEASED_MS, partial(shutil.rmtree, run.folder, True))

    def _keep(self) -> None:
        self._last = None

    def _mapped(self) -> None:
        self._runs.show_only(None)
        self._editor.show_outcome(tr("The map shows the change in pressure. The proof follows…"))

    def _edited(self) -> None:
        self._is_due = True
        if self._job is None:
            self._go_on()
        elif self._command == WHAT_IF:
            self._job.cancel()
        else:
            self._editor.show_outcome(tr("It is tried when the run that is under way ends."))

    def _ended(self, folder: Path) -> None:
        self._job = None
        run = next((each for each in self._runs.all if each.folder == folder), None)
        if self._command == WHAT_IF and not self._is_due:
            if run is not None:
                self._last, self._shown = (run, run.name, _traces(run)), run
            result = Result(folder) if run else None
            can_optimise = not self.optimised(or_for_a_zone=False)
            self._editor.show_outcome("", result, can_optimise=can_optimise)
        elif run is not None and self._network.study.command == WHAT_IF:
            self._is_due |= run is self.optimised()
        if self._is_due:
            self._go_on()

    def _go_on(self) -> None:
        self._is_due, scenarios = False, self._editor.scenarios
        self._editor.show_outcome("")
        if scenarios.edits(scenarios.name):
            self.wanted.emit(WHAT_IF)
        elif any(map(scenarios.edits, scenarios.names)):  # the map would be of another scenario
            self._runs.show_only(None)
        else:
            self.make_way()


def _traces(run: Run) -> set[object]:
    """Its files and the project's layouts, to which any work on it adds.

    The GeoPackage is left out, as merely to show it changes its files.
    """
    files = (each for each in run.folder.glob("*") if not each.name.startswith(RESULT_GPKG))
    layouts = QgsProject.instance().layoutManager().layouts()
    return {*((each.name, each.stat().st_mtime) for each in files), *(x.name() for x in layouts)}
