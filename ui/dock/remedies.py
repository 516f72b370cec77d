"""What the buttons beside a problem do. They change the study, and never the user's layers."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, NamedTuple

from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.spec.display import display_of
from ...core.spec.mapping import PREFIX
from ...core.spec.message import ASKED, MAPPING_KEY
from ...core.spec.problem_kinds import ProblemKind
from ...core.spec.settings import SETTINGS, settings_of
from ..network import Network
from ..setting_values import value_text
from ..wording import tr
from .widgets import button


class Offer(NamedTuple):
    """A remedy in words, with its button."""

    text: str
    button: str
    act: Callable[[], object]
    is_a_change: bool = False  # otherwise it only leads to where the user can make one


class Remedies(QObject):
    """Offers the remedies that apply to the study, makes them, and undoes them."""

    changed = pyqtSignal()
    mapping_wanted = pyqtSignal()
    settings_wanted = pyqtSignal(list)  # their keys

    def __init__(
        self, network: Network, tell: Callable[..., None], can_show: Callable[[str], bool]
    ) -> None:
        super().__init__()
        self._network, self._study = network, network.study
        self._tell, self._can_show = tell, can_show

    def offers(
        self, command: str, run: Callable[[], None], summary: Mapping[str, Any], kind: ProblemKind
    ) -> list[Offer]:
        """For problems of that command, which `run` asks again."""
        changes: list[tuple[str, str, str, Any]] = []
        asked, others = [], []
        for key, value in kind.remedies(summary):
            if key == MAPPING_KEY:
                text = tr("Check which fields are read, and how.")
                others.append(Offer(text, tr("Fields and units…"), self.mapping_wanted.emit))
            elif key.startswith(PREFIX):
                role = key.split(".")[1]
                if role != "pipes" and (layer := self._network.layers().get(role)) is not None:
                    text = tr("Leave out layer {layer}.").format(layer=layer.name())
                    changes.append((text, "layers", role, ""))
            elif key not in settings_of(command):
                continue
            elif value is ASKED:
                asked += [key] if self._can_show(key) else []
            elif (stored := None if value is False else value) != self._study.settings.get(key):
                changes.append((self._setting_text(key, value), "settings", key, stored))
        if asked:
            text = ", ".join(tr(SETTINGS[key].label) for key in asked[:2]) + "…" * (len(asked) > 2)
            others.append(Offer(text, tr("Settings…"), partial(self.settings_wanted.emit, asked)))
        return [
            Offer(change[0], tr("Do it, and run"), partial(self._make, run, *change), True)
            for change in changes
        ] + others

    def _setting_text(self, key: str, value: Any) -> str:
        if isinstance(value, bool):
            text = tr("Switch on “{setting}”.") if value else tr("Switch off “{setting}”.")
        else:
            text = tr("Set “{setting}” to {value}.")
        shown = value_text(SETTINGS[key], value, display_of(self._study.settings))
        return text.format(setting=tr(SETTINGS[key].label), value=shown)

    def _make(self, run: Callable[[], None], text: str, part: str, key: str, value: Any) -> None:
        """`part` is the study's settings, or its choice of layers."""
        before, pipes_id = getattr(self._study, part).get(key), self._study.pipes_id

        def undo() -> None:
            action.setEnabled(False)
            if (getattr(self._study, part).get(key), self._study.pipes_id) == (value, pipes_id):
                self._put(part, key, before)

        action = button(tr("Undo"), undo)
        self._put(part, key, value)
        self._tell(tr("Done: {change}").format(change=text), True, action)
        run()

    def _put(self, part: str, key: str, value: Any) -> None:
        values = getattr(self._study, part)
        if value is None:
            values.pop(key, None)
        else:
            values[key] = value
        self._study.save()
        self.changed.emit()
