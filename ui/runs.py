"""The project's runs. Their files live beside the project file, so that they move with it."""

from __future__ import annotations

import json
import shutil
import uuid
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path

from qgis.core import QgsMessageLog, QgsProcessingUtils, QgsProject
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ..core.spec.commands import CHECKPOINT
from ..core.spec.declared import METHODS
from ..core.spec.scenarios import SCENARIO
from .maps import groups
from .resources import data_folder
from .result import Result
from .wording import tr

_SCOPE, _KEY = "standpipe", "runs"


@dataclass
class Run:
    """One folder of results, as the project remembers it."""

    id: str
    name: str
    folder: Path
    is_ours: bool  # we chose its folder, and so may move it
    layers: dict[str, str] = field(default_factory=dict)  # ids of the layers that it was run on
    cautions: list[str] = field(default_factory=list)  # about the state of those layers


class Runs(QObject):
    """The runs of the open project, and their groups of layers."""

    changed = pyqtSignal()
    added = pyqtSignal(object)  # a Run

    def __init__(self) -> None:
        super().__init__()
        self.all: list[Run] = []
        self._project = project = QgsProject.instance()
        self._connections = (
            (project.readProject, self._load),
            (project.cleared, self._load),
            (project.projectSaved, self._saved),
        )
        for signal, slot in self._connections:
            signal.connect(slot)
        self._load()

    def close(self) -> None:
        for signal, slot in self._connections:
            signal.disconnect(slot)

    def _load(self, *_: object) -> None:
        stored = json.loads(self._project.readEntry(_SCOPE, _KEY, "[]")[0])
        home = Path(self._project.absolutePath())
        groups.remove_scratch_layers()  # a project does not keep their features
        self.all = [Run(**each | {"folder": home / each["folder"]}) for each in stored]
        self.changed.emit()

    def _store(self) -> None:
        def portable(folder: Path) -> str:
            home = self._project.absolutePath()
            is_inside = home and folder.is_relative_to(home)
            return (folder.relative_to(home) if is_inside else folder).as_posix()

        stored = [vars(run) | {"folder": portable(run.folder)} for run in self.all]
        self._project.writeEntry(_SCOPE, _KEY, json.dumps(stored))

    def _home(self) -> Path:
        """A project that is not saved yet has no folder, so its runs wait in the profile."""
        file = self._project.absoluteFilePath()
        return Path(file).with_name(f"{Path(file).stem}_runs") if file else data_folder() / "runs"

    def new_folder(self) -> Path:
        number = len(self.all) + 1
        while (self._home() / f"run-{number}").exists():
            number += 1
        (folder := self._home() / f"run-{number}").mkdir(parents=True)
        return folder

    def cut_off(self) -> Path | None:
        """The folder of the last search that was killed before it had a result."""
        left = self._home().glob(f"run-*/{CHECKPOINT}")
        return max((each.parent for each in left), key=lambda f: f.stat().st_mtime, default=None)

    def add(
        self, folder: Path, layers: dict[str, str] | None = None, cautions: Sequence[str] = ()
    ) -> Run:
        """`layers` is given by the dock, which also chose the folder."""
        result = Result(folder)
        is_ours = layers is not None or folder.is_relative_to(QgsProcessingUtils.tempFolder())
        run = Run(
            uuid.uuid4().hex, self._name(result), folder, is_ours, layers or {}, list(cautions)
        )
        self.all.append(run)
        self._store()
        self.show(run, result)
        self.changed.emit()
        self.added.emit(run)
        return run

    def _name(self, result: Result) -> str:
        """Its question, after a number that no other run has, and any scenario that it was of."""
        command = result.summary["command"]
        method = METHODS.get(command)
        question = tr(method.question or method.title) if method else command
        taken = {run.name.partition(". ")[0] for run in self.all}
        number = next(n for n in count(len(self.all) + 1) if str(n) not in taken)
        scenario = result.settings.get(SCENARIO)
        return f"{number}. {question}" + (f" ({scenario})" if scenario else "")

    def show(self, run: Run, result: Result) -> None:
        """Put it on the map, even if its layers were removed, and hide the other runs."""
        if groups.run_group(run.id) is None:
            groups.add_result(result, run.id, run.name)
        self.show_only(run)

    def show_only(self, run: Run | None) -> None:
        for each in self.all:
            if (group := groups.run_group(each.id)) is not None:
                group.setItemVisibilityChecked(each is run)
                group.setExpanded(each is run)

    def rename(self, run: Run, name: str) -> None:
        if (group := groups.run_group(run.id)) is not None:
            group.setName(group.name().replace(run.name, name, 1))
        run.name = name
        self._store()
        self.changed.emit()

    def forget(self, run: Run) -> None:
        """Its files stay."""
        groups.remove_run(run.id)
        self.all.remove(run)
        self._store()
        self.changed.emit()

    def _saved(self) -> None:
        QTimer.singleShot(0, self._follow_project)

    def _follow_project(self) -> None:
        """After a first save or a Save As: bring the runs along, and save once more to say so."""
        if not self._project.absoluteFilePath():
            return
        before = self._project.readEntry(_SCOPE, _KEY, "[]")[0]
        for run in self.all:
            if run.is_ours and run.folder.parent != self._home() and run.folder.is_dir():
                try:
                    shutil.copytree(run.folder, folder := self.new_folder(), dirs_exist_ok=True)
                except OSError as error:  # the run stays where it is, and still opens from there
                    QgsMessageLog.logMessage(str(error), "Standpipe")
                    continue
                groups.repoint_run(run.id, folder)
                run.folder = folder
        if self.all:
            self._store()
        if self._project.readEntry(_SCOPE, _KEY, "[]")[0] != before:
            self.changed.emit()
            self._project.write()
