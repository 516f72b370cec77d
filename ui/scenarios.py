"""The study's scenarios, as the dock changes them."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from copy import deepcopy
from dataclasses import dataclass
from itertools import count
from typing import Any

from qgis.PyQt.QtCore import QObject, pyqtSignal

from ..core.spec.scenarios import SCENARIO, SCENARIOS, scenario_names
from ..core.spec.settings import method_of
from .study import ProjectStudy
from .wording import fill, tr

Record = dict[str, Any]
SHOWN_KEY = "compare.shown"
WHAT_IF = method_of(SHOWN_KEY).name
GROWTH, SHUT = "demand_factor", "closed_at"
_LISTS = ("tanks", "mains", "diameters", SHUT, "demands")


@dataclass(frozen=True)
class ScenarioEdit:
    """One edit. Its record is as in the study; that of a shut pipe has `at`."""

    kind: str  # its key in the scenario
    record: Record
    number: int | None = None  # among those of its kind. None if it is yet to be made


class Scenarios(QObject):
    """Changes the scenarios in the project's study, and can take each change back."""

    changed = pyqtSignal()

    def __init__(self, study: ProjectStudy) -> None:
        super().__init__()
        self._study = study
        self.index = 0  # of the one that is being edited
        self._before: list[tuple[list[Record], str | None, int]] = []

    def reset(self) -> None:
        """For another project."""
        self.index, self._before = 0, []

    @property
    def all(self) -> list[Record]:
        return list(self._study.settings.get(SCENARIOS, ()))

    @property
    def names(self) -> list[str]:
        return scenario_names(self.all)

    @property
    def name(self) -> str:
        """That of the one that is being edited. Blank if there is none."""
        return self.names[self.index] if self.all else ""

    @property
    def can_undo(self) -> bool:
        return bool(self._before)

    def edits(self, name: str) -> list[ScenarioEdit]:
        return list(_edits(dict(zip(self.names, self.all)).get(name, {})))

    def choose(self, index: int) -> None:
        self.index = index
        self.changed.emit()

    def add(self) -> None:
        self._change(self._append)

    def duplicate(self) -> None:
        copy = {"name": tr("Copy of {name}").format(name=self.name)}
        self._change(lambda own: self._append(own, deepcopy(own[self.index]) | copy))

    def rename(self, name: str) -> None:
        others = [{"name": each} for each in self.names if each != self.name]
        name = scenario_names([*others, {"name": name}])[-1]
        asked = self._study.settings.get(SCENARIO)
        self._change(lambda own: own[self.index].update(name=name), name * (asked == self.name))

    def remove(self) -> None:
        self._change(lambda own: own.pop(self.index))

    def make(self, edit: ScenarioEdit) -> None:
        """Adds an edit, or puts it in place of the one with its number."""

        def change(own: list[Record]) -> None:
            if not own:
                self._append(own)
            scenario = own[self.index]
            if edit.kind == GROWTH:
                scenario[GROWTH] = edit.record[GROWTH]
                return
            listed = scenario.setdefault(edit.kind, [])
            at = len(listed) if edit.number is None else edit.number
            listed[at : at + 1] = [edit.record["at"] if edit.kind == SHUT else edit.record]

        self._change(change)

    def take_out(self, edit: ScenarioEdit) -> None:
        def change(own: list[Record]) -> None:
            scenario = own[self.index]
            if edit.kind != GROWTH:
                del scenario[edit.kind][edit.number]
            if edit.kind == GROWTH or not scenario[edit.kind]:
                del scenario[edit.kind]

        self._change(change)

    def undo(self) -> None:
        own, asked, self.index = self._before.pop()
        self._store(own, asked)

    def _append(self, own: list[Record], scenario: Record | None = None) -> None:
        names = (fill(tr("Scenario {number}"), number=n) for n in count(len(own) + 1))
        own.append(scenario or {"name": next(name for name in names if name not in self.names)})
        own[-1]["name"], self.index = scenario_names(own)[-1], len(own) - 1

    def _change(self, change: Callable[[list[Record]], object], asked: str = "") -> None:
        was_asked = self._study.settings.get(SCENARIO)
        self._before.append((self.all, was_asked, self.index))
        change(own := deepcopy(self.all))
        self._store(own, asked or was_asked)

    def _store(self, own: list[Record], asked: str | None) -> None:
        self._study.set(SCENARIOS, own or None)
        self._study.set(SCENARIO, asked if asked in self.names else None)
        self.index = max(0, min(self.index, len(own) - 1))
        self.changed.emit()


def _edits(scenario: Record) -> Iterator[ScenarioEdit]:
    for kind in _LISTS:
        for number, each in enumerate(scenario.get(kind, ())):
            yield ScenarioEdit(kind, {"at": each} if kind == SHUT else each, number)
    if GROWTH in scenario:
        yield ScenarioEdit(GROWTH, {GROWTH: scenario[GROWTH]}, 0)
