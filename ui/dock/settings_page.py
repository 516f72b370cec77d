"""Step three: the few settings that matter, with the rest folded away."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable
from functools import partial
from pathlib import Path

from qgis.core import QgsProcessingException
from qgis.PyQt.QtWidgets import QComboBox, QFileDialog

from ...core.spec.display import UNITS_KEY, display_of
from ...core.spec.hourly_tables import hourly_values
from ...core.spec.patterns import SHAPE_NAMES, SHAPES, USUAL_SHAPE
from ...core.spec.problems import Problem
from ...core.spec.products import catalogue_products
from ...core.spec.settings import SETTINGS, settings_of
from ...core.spec.shared_settings import BUILT_IN_CATALOGUE, DEFAULT_PRICE_PER_KWH
from ...core.spec.tables import Sheet
from ..compat import plain
from ..network import Network
from ..result import Refusal
from ..setting_text import table_title
from ..wording import tr
from .decisions_form import DecisionsForm
from .land_form import LandForm
from .number_tables import NumberTable, Rows
from .setting_row import SettingRow
from .widgets import Fold, Page, button, down, label

_PRICE, _PATTERN, _CATALOGUE = "energy.price_per_kwh", "demand.pattern", "pipes.catalogue"
# Settings of other kinds have a place of their own.
_IN_A_FORM = (
    *("number", "integer", "text", "tariff", "flag", "choice"),
    *("numbers", "ids", "groups", "words"),
)
_ELSEWHERE = ("finance.basis", "demand.population", "tank.sites", "station.design", "design.build")
_FILES_IN_A_FORM = (
    *("limits.nodes", "limits.loadings", "search.checkpoint"),
    *("energy.pump_tariffs", "schedule.pump_limits", "schedule.tank_limits"),
    "station.catalogue",
)
_AFTER_DESIGN = "schedule.after_design"
_RANKED = "design.rank_by_stress"
_OF_PIPES = ("pipes.sized", "pipes.fixed", "pipes.parallel", "pipes.groups")
_OF_A_NEW_STATION = ("station.pipe", "station.node", "station.source_head_m")
_SWING = "limits.max_swing_m"
# The settings that can be filled from the map, and the layers whose selection they take.
_SELECTABLE = dict.fromkeys(_OF_PIPES, ("pipes",)) | {
    "schedule.pumps": ("pumps",),
    "schedule.variable_speed": ("pumps",),
    "schedule.links": ("valves", "pipes"),
    "station.pump": ("pumps",),
    "station.pipe": ("pipes",),
    "station.node": ("junctions",),
    "station.tank": ("tanks",),
    "stress.pipes": ("pipes",),
    "fire.nodes": ("junctions",),
}


def _by_hour(sheet: Sheet, problems: list[Problem], *, is_price: bool) -> Rows | None:
    values = hourly_values(sheet, problems, is_price=is_price)
    return None if values is None else [[hour, value] for hour, value in enumerate(values)]


def catalogue_rows(sheet: Sheet, problems: list[Problem]) -> Rows | None:
    products = catalogue_products(sheet, problems)
    return None if products is None else [list(each) for each in products]


class SettingsPage(Page):
    def __init__(self, network: Network, selected: Callable[..., list[str]]) -> None:
        super().__init__()
        self._network, self._study = network, network.study
        self._command = ""  # that was last shown
        self.land, self.decisions = LandForm(self._study), DecisionsForm(self._study, selected)
        self.rows = {
            key: SettingRow(each, self._study)
            for key, each in SETTINGS.items()
            if (each.kind in _IN_A_FORM or key in _FILES_IN_A_FORM)
            and not each.of_layers
            and key not in (*_ELSEWHERE, *self.land.keys)
        }
        self.rows[UNITS_KEY].field.currentIndexChanged.connect(lambda _: self.refresh())
        for key in (_AFTER_DESIGN, _RANKED):
            self.rows[key].field.toggled.connect(lambda _: self.refresh())
        hour = tr("Hour")
        self.tables = {
            _CATALOGUE: NumberTable(
                (tr("Diameter, mm"), tr("Price per m"), tr("Roughness"), tr("Material")),
                self._built_in,
                catalogue_rows,
                hourly=False,
                least=0,
            ),
            _PRICE: NumberTable(
                (hour, tr("Price per kWh")),
                self._flat_tariff,
                partial(_by_hour, is_price=True),
                hourly=True,
                least=None,
            ),
            _PATTERN: NumberTable(
                (hour, tr("Multiplier")),
                self._own_pattern,
                partial(_by_hour, is_price=False),
                hourly=True,
                least=0,
            ),
        }
        self.shapes = QComboBox()
        self.shapes.addItem(tr("Start from a usual shape…"))
        for shape, name in SHAPE_NAMES.items():
            self.shapes.addItem(tr(name), shape)
        self.shapes.activated.connect(self._shape_chosen)
        self.tables[_PATTERN].layout().insertWidget(1, self.shapes)
        titles = (
            tr("Pipe sizes and prices"),
            tr("Energy price by hour"),
            tr("Demand through the day"),
        )
        self.folds = {key: Fold(title, self.tables[key]) for key, title in zip(self.tables, titles)}
        for key, table in self.tables.items():
            table.edited.connect(lambda rows, key=key: self._table_edited(key, rows))
        self.land_fold = Fold(tr("Land"), self.land)
        for key, roles in _SELECTABLE.items():
            self.rows[key].offer_selection(partial(selected, *roles))
        self.pipes_fold = Fold(tr("Which pipes?"), down(*(self.rows[key] for key in _OF_PIPES)))
        self.place_fold = Fold(tr("A new station"), down(*map(self.rows.get, _OF_A_NEW_STATION)))
        self.swing = SettingRow(SETTINGS[_SWING], self._study)  # for a station, the first of all
        rest = [
            row for key, row in self.rows.items() if key not in (*_OF_PIPES, *_OF_A_NEW_STATION)
        ]
        self._groups: dict[str, list[SettingRow]] = defaultdict(list)
        for row in (row for row in rest if not row.setting.main):
            self._groups[table_title(row.setting)].append(row)
        self._headings = {title: label(title, bold=True) for title in self._groups}
        grouped = (w for t, rows in self._groups.items() for w in (self._headings[t], *rows))
        self.others = Fold(tr("All other settings"), down(*grouped))
        self._note = label(small=True)
        self.fill(
            self.swing,
            self.decisions,
            *(row for row in rest if row.setting.main),
            self.place_fold,
            self.pipes_fold,
            *self.folds.values(),
            self.land_fold,
            self.others,
            button(tr("Export the study…"), self._export),
            self._note,
            None,
        )

    def _shape_chosen(self, index: int) -> None:
        if index:
            values = SHAPES[self.shapes.itemData(index)]
            self.tables[_PATTERN].replace([[hour, value] for hour, value in enumerate(values)])

    def _built_in(self) -> Rows:
        return [[size, cost] for size, cost in BUILT_IN_CATALOGUE.items()]

    def _flat_tariff(self) -> Rows:
        price = self._study.settings.get(_PRICE, DEFAULT_PRICE_PER_KWH)
        return [[hour, price] for hour in range(24)]

    def _own_pattern(self) -> Rows:
        """To start from: the network's first pattern of 24 steps, if it has one."""
        layers = self._network.layers()
        if "pipes" in layers and "junctions" not in layers:
            return [[hour, value] for hour, value in enumerate(SHAPES[USUAL_SHAPE])]
        layer = layers.get("patterns")
        if layer is not None and {"id", "step", "multiplier"} <= set(layer.fields().names()):
            rows = [
                [plain(f[n]) for n in ("id", "step", "multiplier")] for f in layer.getFeatures()
            ]
            rows = [row for row in rows if all(isinstance(cell, (int, float)) for cell in row[1:])]
            for name, count in Counter(row[0] for row in rows).items():
                if count == 24:
                    steps = sorted(row[1:] for row in rows if row[0] == name)
                    return [[hour, factor] for hour, (_, factor) in enumerate(steps)]
        return [[hour, 1.0] for hour in range(24)]

    def _table_edited(self, key: str, rows: Rows | None) -> None:
        if key == _CATALOGUE:
            self._study.catalogue = rows
            self._study.save()
        else:
            self._study.set(key, None if rows is None else [value for _, value in rows])
            self.rows[_PRICE].refresh()

    def _export(self) -> None:
        path, _ = QFileDialog.getSaveFileName(
            self, tr("Export the study…"), "study.toml", "TOML (*.toml)"
        )
        if path:
            self.export(Path(path))

    def export(self, path: Path) -> None:
        try:
            land = self._network.land_for_files(path.with_name(f"{path.stem}-land"))
            self._study.export(path, self._network.settings_for_files() | land)
            self._note.setText(tr("Saved. On the command line, give it with --config."))
        except (Refusal, QgsProcessingException) as refusal:
            self._note.setText(str(refusal))
        except OSError:
            message = tr(
                "{path} cannot be written. Close it if it is open, or choose another place."
            )
            self._note.setText(message.format(path=path))

    def _applies(self, row: SettingRow) -> bool:
        study, key = self._study, row.setting.key
        if study.command == "optimise" and key.startswith("schedule.") and key != _AFTER_DESIGN:
            return key in settings_of(study.command) and _AFTER_DESIGN in study.settings
        if study.command == "design" and key.startswith("stress."):
            return key in settings_of(study.command) and _RANKED in study.settings
        return key in settings_of(study.command) and (study.command, key) != ("station", _SWING)

    def refresh(self) -> None:
        study = self._study
        for row in self.rows.values():
            row.refresh()
            row.setVisible(self._applies(row))
        for title, rows in self._groups.items():
            self._headings[title].setVisible(any(map(self._applies, rows)))
        if study.command == "schedule" != self._command:  # there is little to gain without a tariff
            self.folds[_PRICE].setCollapsed(False)
        self._command = study.command
        self.swing.refresh()
        for widget in (self.swing, self.place_fold):
            widget.setVisible(study.command == "station")
        self.pipes_fold.setVisible("pipes.fixed" in settings_of(study.command))
        self.decisions.refresh()
        self.decisions.setVisible(study.command == "design")
        self.land.refresh()
        self.land_fold.setVisible("land.excluded" in settings_of(study.command))
        self.tables[_CATALOGUE].set_units(display_of(study.settings), ("mm", "per m"))
        for key, table in self.tables.items():
            hourly = study.settings.get(key)
            by_hour = (
                [[h, value] for h, value in enumerate(hourly)] if isinstance(hourly, list) else None
            )
            table.show_rows(study.catalogue if key == _CATALOGUE else by_hour)
            self.folds[key].setVisible(key in settings_of(study.command))
