"""Where a tank may stand and what its plot costs, chosen from the project's layers."""

from __future__ import annotations

from collections.abc import Container

from qgis.core import QgsProject
from qgis.gui import QgsFieldComboBox
from qgis.PyQt.QtWidgets import QWidget

from ...core.spec.settings import SETTINGS
from ..compat import RASTER_FILTER, layer_filter
from ..maps.project import RESULT_PROPERTY
from ..study import ProjectStudy
from ..wording import tr
from .setting_row import SettingRow
from .widgets import across, label, layer_combo, narrow, stack

_PARCELS, _FIELD = "land.parcels", "land.price_field"
_CHOICE_WIDTH = 170


class LandForm(QWidget):
    """The settings of land, and the layer of hydrants, that the study's command takes."""

    keys = (
        *("land.dem", "land.max_slope", "land.allowed", "land.excluded", "land.points"),
        *("land.price_per_m2", _PARCELS, _FIELD, "land.price_raster", "fire.hydrants"),
    )

    def __init__(self, study: ProjectStudy) -> None:
        super().__init__()
        self._study = study
        self.combos = {key: layer_combo() for key in self.keys if SETTINGS[key].holds}
        for key, combo in self.combos.items():
            holds = SETTINGS[key].holds
            combo.setFilters(RASTER_FILTER if holds == "raster" else layer_filter((holds,)))
            combo.activated.connect(lambda _, key=key: self._chosen(key))
        self.price_field = narrow(QgsFieldComboBox())
        self.price_field.setAllowEmptyFieldName(True)
        self.price_field.activated.connect(
            lambda _: study.set(_FIELD, self.price_field.currentField() or None)
        )
        choices = self.combos | {_FIELD: self.price_field}
        self.rows = {k: SettingRow(SETTINGS[k], study) for k in self.keys if k not in choices}
        self._lines = self.rows | {key: _named(key, each) for key, each in choices.items()}
        stack(self, *(self._lines[key] for key in self.keys)).setContentsMargins(0, 0, 0, 0)
        # A list would otherwise move on to another layer, which the study knows nothing of.
        QgsProject.instance().layersRemoved.connect(self.refresh)

    def _chosen(self, key: str) -> None:
        layer, land = self.combos[key].currentLayer(), self._study.land
        if key == _PARCELS and (layer is None or layer.id() != land.get(key)):
            self._study.set(_FIELD, None)
        if layer is None:
            land.pop(key, None)
        else:
            land[key] = layer.id()
        self._study.save()
        self.refresh()

    def refresh(self, *_: object) -> None:
        layers = QgsProject.instance().mapLayers()
        results = [layer for layer in layers.values() if layer.customProperty(RESULT_PROPERTY)]
        for key, combo in self.combos.items():
            combo.setExceptedLayerList(results)
            combo.setLayer(layers.get(self._study.land.get(key)))
        parcels = layers.get(self._study.land.get(_PARCELS))
        self.price_field.setLayer(parcels)
        self.price_field.setField(self._study.settings.get(_FIELD, ""))
        self.price_field.setEnabled(parcels is not None)
        for row in self.rows.values():
            row.refresh()

    def show_only(self, keys: Container[str]) -> None:
        for key, line in self._lines.items():
            line.setVisible(key in keys)


def _named(key: str, choice: QWidget) -> QWidget:
    setting = SETTINGS[key]
    choice.setAccessibleName(tr(setting.label))
    choice.setFixedWidth(_CHOICE_WIDTH)
    row = across(label(tr(setting.label)), choice)
    blank = tr("Blank: {default}").format(default=tr(setting.absent))
    row.setToolTip(f"<p>{tr(setting.help)} {blank}.</p>")
    return row
