"""One setting as a row of a form, with its unit and its default."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.gui import QgsCheckableComboBox, QgsDoubleSpinBox, QgsFileWidget
from qgis.PyQt.QtCore import QLocale
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QHBoxLayout, QLineEdit, QWidget

from ...core.spec.display import display_of
from ...core.spec.problems import Problem
from ...core.spec.setting import Setting, allowed_text
from ...core.spec.setting_words import shown_per_stored
from ...core.spec.study import checked_value
from ...core.spec.views.colours import RED
from ..setting_text import typed_groups, typed_ids, typed_numbers, typed_pairs
from ..setting_values import unit_text, value_text
from ..study import ProjectStudy
from ..wording import choice_text, number_text, tr
from .plant_lists import LISTED
from .widgets import down, label, tool_button

_FIELD_WIDTH = 130
_TICK_WIDTH = 20
_LARGEST = 1e9
_LISTS = {"numbers": typed_numbers, "ids": typed_ids, "groups": typed_groups, "pairs": typed_pairs}


def _typed(value: Any) -> str:
    """As it would be typed. Three decimals could be read back as thousands, so there are four."""
    if isinstance(value, list):
        return ", ".join(value) if isinstance(value[0], str) else " ".join(map(_typed, value))
    if isinstance(value, str):
        return value
    text = number_text(value).replace(QLocale().groupSeparator(), "")
    return f"{text}0" if text[-4:-3] == "," else text


class _Number(QgsDoubleSpinBox):
    def textFromValue(self, value: float) -> str:
        return number_text(value).replace(self.locale().groupSeparator(), "")


class SettingRow(QWidget):
    """A label and a field that edit one setting of a study."""

    def __init__(
        self,
        setting: Setting,
        study: ProjectStudy,
        plant: Callable[[str], list[list[str]]] | None = None,
    ) -> None:
        """`plant` lists the stations or the tanks, for a setting that names one."""
        super().__init__()
        self.setting, self._study = setting, study
        self._plant = plant if setting.kind == "text" and {*setting.picks} & {*LISTED} else None
        self._groups: list[list[str]] = []  # what it listed last
        self.field = self._make_field()
        self.field.setFixedWidth(_FIELD_WIDTH)
        self.name, self.note, self._help = label(), label(small=True), label(small=True)
        self._help.hide()
        words = down(self.name, self.note, self._help)
        words.layout().setSpacing(0)
        self.setToolTip(f"<p>{tr(setting.help)}</p>")
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(words, 1)
        layout.addWidget(self.field)

    def offer_selection(self, selected: Callable[..., list[str]]) -> None:
        """Adds a button that fills in the ids of selected features, if the setting picks any.

        `selected` gives those of the layers that it is passed. Of groups, each press adds one.
        """
        if not self.setting.picks:
            return

        def take() -> None:
            if not (ids := selected(*self.setting.picks)):
                self.note.setText(tr("Select them on the map first."))
                return
            groups = self._study.settings.get(self.setting.key) or []
            self._store({"groups": [*groups, ids], "text": ids[0]}.get(self.setting.kind, ids))
            self.refresh()

        self.pick_button = tool_button(
            "mActionSelectRectangle.svg", tr("Take what is selected on the map")
        )
        self.pick_button.clicked.connect(take)
        self.layout().insertWidget(1, self.pick_button)
        if self._plant is None:
            self.field.setMaxLength(2**31 - 1)

    def explain(self, is_wanted: bool) -> None:
        """Shows its help, which is otherwise only a tooltip."""
        self._help.setText(tr(self.setting.help) if is_wanted else "")
        self._help.setVisible(is_wanted)

    def list_choices(self) -> None:
        """Reads the layers, which is too slow for every refresh."""
        if self._plant is not None:
            self._groups = self._plant(self.setting.picks[0])
            self.refresh()

    def _show_choices(self, value: str | None) -> None:
        """An id that the layers do not have stays listed, so that the list hides no setting."""
        is_listed = value is None or any(value in group for group in self._groups)
        groups = self._groups if is_listed else [*self._groups, [str(value)]]
        self.field.clear()
        self.field.addItem(tr("default"), None)
        for group in groups:
            self.field.addItem(" + ".join(group), group[0])
        self.field.setCurrentIndex(next((n for n, ids in enumerate(groups, 1) if value in ids), 0))
        self.field.view().setMinimumWidth(self.field.view().sizeHintForColumn(0) + _TICK_WIDTH)

    @property
    def _scale(self) -> float:
        return shown_per_stored(self.setting, display_of(self._study.settings))

    @property
    def _is_a_tick(self) -> bool:
        """A flag with no default has a third state, and so is chosen from a list."""
        return self.setting.kind == "flag" and self.setting.default is not None

    def _make_field(self) -> Any:
        setting = self.setting
        if self._is_a_tick:
            box = QCheckBox()
            box.toggled.connect(self._store)
            return box
        if self._plant is not None:
            listed = QComboBox()
            listed.currentIndexChanged.connect(lambda _: self._store(listed.currentData()))
            return listed
        if setting.kind == "text":
            line = QLineEdit()
            line.setPlaceholderText(setting.default or "")
            line.textChanged.connect(lambda text: self._store(text.strip() or None))
            return line
        if setting.kind in _LISTS:
            line = QLineEdit()
            line.textChanged.connect(self._store_list)
            return line
        if setting.kind == "path":
            file = QgsFileWidget()
            if setting.is_written:
                file.setStorageMode(QgsFileWidget.StorageMode.SaveFile)
                file.setConfirmOverwrite(False)
            file.fileChanged.connect(lambda path: self._store(path.replace("\\", "/") or None))
            return file
        if setting.kind == "words":
            ticks = QgsCheckableComboBox()
            ticks.addItems(list(map(choice_text, setting.choices)))
            ticks.view().setMinimumWidth(ticks.view().sizeHintForColumn(0) + 2 * _TICK_WIDTH)
            ticks.checkedItemsChanged.connect(self._store_words)
            return ticks
        if setting.kind in ("choice", "flag"):
            combo = QComboBox()
            if setting.default is None:
                combo.addItem(tr("default"), None)
            for choice in setting.choices:
                combo.addItem(choice_text(choice), choice)
            if setting.kind == "flag":
                combo.addItem(tr("yes"), True)
                combo.addItem(tr("no"), False)
            combo.currentIndexChanged.connect(lambda _: self._store(combo.currentData()))
            return combo
        number = _Number()
        number.setDecimals(0 if setting.kind == "integer" else 4)
        number.setKeyboardTracking(False)
        if setting.default is None:  # the lowest value is no use, so it stands for none
            number.setSpecialValueText(tr("default"))
        number.valueChanged.connect(self._store_number)
        return number

    def _store_number(self, shown: float) -> None:
        value = round(shown) if self.setting.kind == "integer" else round(shown / self._scale, 10)
        self._store(
            None if self.setting.default is None and shown == self.field.minimum() else value
        )

    def _store_list(self, text: str) -> None:
        self._store(self._scaled(_LISTS[self.setting.kind](text), -1) if text.strip() else None)

    def _scaled(self, values: Any, power: int) -> list[Any]:
        """From what is stored to what is shown, or with -1 back."""
        scale = self._scale**power
        return [round(v * scale, 6) if isinstance(v, (int, float)) else v for v in values]

    def _store_words(self, texts: list[str]) -> None:
        words = tuple(each for each in self.setting.choices if choice_text(each) in texts)
        self._store(list(words) if words and words != self.setting.default else None)

    def _show_note(self) -> None:
        """The default; or what is wrong with a list, which no field can rule out."""
        setting, settings = self.setting, self._study.settings
        problems: list[Problem] = []
        if setting.kind in _LISTS and setting.key in settings:
            checked_value(setting, settings[setting.key], setting.key, problems)
        default = value_text(setting, setting.default, display_of(settings))
        if setting.kind == "words" and setting.key in settings:  # the field is too narrow for them
            self.note.setText(value_text(setting, settings[setting.key], display_of(settings)))
            self.note.show()
            return
        self.note.setText(
            tr("It must be {allowed}, with ; between.").format(allowed=tr(allowed_text(setting)))
            if problems
            else tr("Default: {value}").format(value=default)
        )
        if setting.key in self._study.still_adopted():
            self.note.setText(tr("From the network's own study"))
        is_in_the_field = setting.default is not None and setting.kind not in _LISTS
        self.note.setVisible(setting.key in settings or not is_in_the_field)
        self.note.setStyleSheet(f"color: {RED}" if problems else "")

    def _store(self, value: Any) -> None:
        self._study.set(self.setting.key, None if value == self.setting.default else value)
        self._show_note()

    def refresh(self) -> None:
        setting, shown = self.setting, display_of(self._study.settings)
        unit = unit_text(setting, shown)
        self.name.setText(tr(setting.label) + (f", {unit}" if unit else ""))
        self._show_note()
        self.field.setAccessibleName(self.name.text())
        value = self._study.settings.get(setting.key)
        self.field.blockSignals(True)
        if self._is_a_tick:
            self.field.setChecked(bool(value))
        elif self._plant is not None:
            self._show_choices(value)
        elif setting.kind == "text":
            self.field.setText(value or "")
        elif setting.kind in _LISTS:
            self.field.setText("; ".join(map(_typed, self._scaled(value or (), 1))))
        elif setting.kind == "words":
            self.field.deselectAllOptions()
            self.field.setCheckedItems(list(map(choice_text, value or setting.default)))
        elif setting.kind == "path":
            self.field.setFilePath(value or "")
        elif setting.kind in ("choice", "flag"):
            chosen = setting.default if value is None else value
            self.field.setCurrentIndex(max(self.field.findData(chosen), 0))
        else:
            self._show_number(value)
        self.field.blockSignals(False)

    def _show_number(self, value: Any) -> None:
        setting, scale = self.setting, self._scale
        least = setting.least or 0
        least = min(least, 0) if setting.default is None else least
        is_fine = setting.kind == "tariff" or 0 < (setting.default or 0) * scale < 1
        self.field.setSingleStep(0.01 if is_fine else 1)
        self.field.setRange(least * scale, (setting.most or _LARGEST) * scale)
        unset = least if setting.default is None else setting.default
        self.field.setClearValue(unset * scale)
        self.field.setEnabled(not isinstance(value, list))  # an hourly tariff is in use
        self.field.setValue((value if isinstance(value, (int, float)) else unset) * scale)
