"""One setting as a row of a form, with its unit and its default."""

from __future__ import annotations

from typing import Any

from qgis.gui import QgsDoubleSpinBox
from qgis.PyQt.QtWidgets import QCheckBox, QHBoxLayout, QLineEdit, QWidget

from ...core.spec.settings import Setting
from ..figures import is_share, setting_text, unit_text
from ..study import ProjectStudy
from ..wording import number_text, tr
from .widgets import down, label

_FIELD_WIDTH = 130
_LARGEST = 1e9


class _Number(QgsDoubleSpinBox):
    def textFromValue(self, value: float) -> str:
        return number_text(value).replace(self.locale().groupSeparator(), "")


class SettingRow(QWidget):
    def __init__(self, setting: Setting, study: ProjectStudy) -> None:
        super().__init__()
        self.setting, self._study = setting, study
        self._scale = 100 if is_share(setting) else 1
        self.field = self._make_field()
        self.field.setFixedWidth(_FIELD_WIDTH)
        unit = unit_text(setting)
        name = tr(setting.label) + (f", {unit}" if unit else "")
        default = tr("Default: {value}").format(value=setting_text(setting.key, setting.default))
        words = down(label(name), label(default, small=True))
        words.layout().setSpacing(0)
        self.field.setAccessibleName(name)
        self.setToolTip(f"<p>{tr(setting.help)}</p>")
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(words, 1)
        layout.addWidget(self.field)

    def _make_field(self) -> Any:
        setting = self.setting
        if setting.kind == "flag":
            box = QCheckBox()
            box.toggled.connect(self._store)
            return box
        if setting.kind == "text":
            line = QLineEdit()
            line.setPlaceholderText(setting.default or "")
            line.textChanged.connect(lambda text: self._store(text.strip() or None))
            return line
        number = _Number()
        number.setDecimals(0 if setting.kind == "integer" else 4)
        number.setKeyboardTracking(False)
        is_fine = setting.kind == "tariff" or 0 < (setting.default or 0) * self._scale < 1
        number.setSingleStep(0.01 if is_fine else 1)
        number.setMaximum((setting.most or _LARGEST) * self._scale)
        if setting.default is None:  # zero is no use as a value of these, so it stands for none
            number.setSpecialValueText(tr("default"))
        else:
            number.setMinimum((setting.least or 0) * self._scale)
        number.setClearValue((setting.default or 0) * self._scale)
        number.valueChanged.connect(self._store_number)
        return number

    def _store_number(self, shown: float) -> None:
        value = round(shown) if self.setting.kind == "integer" else round(shown / self._scale, 10)
        self._store(None if self.setting.default is None and not value else value)

    def _store(self, value: Any) -> None:
        self._study.set(self.setting.key, None if value == self.setting.default else value)

    def refresh(self) -> None:
        value = self._study.settings.get(self.setting.key)
        self.field.blockSignals(True)
        if self.setting.kind == "flag":
            self.field.setChecked(bool(value))
        elif self.setting.kind == "text":
            self.field.setText(value or "")
        else:
            self.field.setEnabled(not isinstance(value, list))  # an hourly tariff is in use
            number = value if isinstance(value, (int, float)) else self.setting.default or 0
            self.field.setValue(number * self._scale)
        self.field.blockSignals(False)
