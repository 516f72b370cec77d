"""Step three: the few settings that matter, with the rest folded away or found by a search."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from pathlib import Path

from qgis.core import QgsProcessingException
from qgis.gui import QgsFilterLineEdit
from qgis.PyQt.QtWidgets import QComboBox, QFileDialog, QWidget

from ...core.spec.decisions import FIELDS
from ...core.spec.declared import METHODS
from ...core.spec.display import UNITS_KEY, display_of
from ...core.spec.hourly_tables import hourly_values
from ...core.spec.method import Method
from ...core.spec.patterns import SHAPE_NAMES, SHAPES, USUAL_SHAPE
from ...core.spec.problems import Problem
from ...core.spec.products import catalogue_products
from ...core.spec.setting import PRICES, Setting
from ...core.spec.settings import SETTINGS, settings_of, table_of
from ...core.spec.shared_settings import BUILT_IN_CATALOGUE, DEFAULT_PRICE_PER_KWH
from ...core.spec.tables import Sheet
from ...core.spec.text import listing, name_words
from ..compat import plain
from ..network import Network
from ..result import Refusal, unwritable
from ..wording import tr
from .decisions_form import DecisionsForm
from .land_form import LandForm
from .number_tables import NumberTable, Rows
from .plant_lists import plant_list
from .setting_row import SettingRow
from .widgets import Fold, Page, button, chain_tabs, down, label

_PRICE, _PATTERN, _CATALOGUE = "energy.price_per_kwh", "demand.pattern", "pipes.catalogue"


def _hour_rows(values: Iterable[float]) -> Rows:
    return [[hour, value] for hour, value in enumerate(values)]


def _by_hour(sheet: Sheet, problems: list[Problem], *, is_price: bool) -> Rows | None:
    values = hourly_values(sheet, problems, is_price=is_price)
    return None if values is None else _hour_rows(values)


def catalogue_rows(sheet: Sheet, problems: list[Problem]) -> Rows | None:
    products = catalogue_products(sheet, problems)
    return None if products is None else [list(each) for each in products]


class SettingsPage(Page):
    """The settings that the study's command takes, arranged as its declaration asks."""

    def __init__(self, network: Network, selected: Callable[..., list[str]]) -> None:
        super().__init__()
        self._network, self._study = network, network.study
        self.land, self.decisions = LandForm(self._study), DecisionsForm(self._study, selected)
        self.rows = {
            key: SettingRow(each, self._study, partial(plant_list, network))
            for key, each in SETTINGS.items()
            if each.has_row
            and not (each.of_layers and each.holds)
            and key not in (_PATTERN, _CATALOGUE, *FIELDS, *self.land.keys)
        }
        for row in self.rows.values():
            row.offer_selection(selected)
        self.rows[UNITS_KEY].field.currentIndexChanged.connect(lambda _: self.refresh())
        for flag in {each.needs for each in SETTINGS.values() if each.needs}:
            self.rows[flag].field.toggled.connect(lambda _: self.refresh())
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
        settings = [row.setting for row in self.rows.values()]
        self._first, self._main = down(), down()
        titles_of_folds = dict.fromkeys([PRICES, *(each.fold for each in settings if each.fold)])
        self._in_folds = {title: down() for title in titles_of_folds}
        self.row_folds = {title: Fold(tr(title), box) for title, box in self._in_folds.items()}
        titles_of_tables = dict.fromkeys(table_of(each).TITLE for each in settings)
        self._groups = {title: down(label(tr(title), bold=True)) for title in titles_of_tables}
        self._rest = down(*self._groups.values())
        self.others = Fold(tr("All other settings"), self._rest)
        self._note = label(small=True)
        self.search, self.found = QgsFilterLineEdit(), label(small=True)
        self.search.setShowSearchIcon(True)
        self.search.setPlaceholderText(tr("Search the settings"))
        self.search.setAccessibleName(tr("Search the settings"))
        self.search.textChanged.connect(self._searched)
        self._wanted: set[str] | None = None  # the keys that the search has found
        self._were_folded: dict[Fold, bool] = {}  # before it
        self._export_button = button(tr("Export the study…"), self._export)
        of_plant, *other_folds = self.row_folds.values()
        of_pipes, *by_hour = self.folds.values()
        below = *by_hour, *other_folds, self.land_fold, self.others
        self._all_folds = of_plant, of_pipes, *below
        self._heading = label(tr("Main settings"), bold=True)
        top = self.search, self.found, of_plant, of_pipes, self._heading, self._first, self._main
        self.fill(*top, *below, self._export_button, self._note, None)
        self._arrange(METHODS[self._study.command])

    def _shape_chosen(self, index: int) -> None:
        if index:
            self.tables[_PATTERN].replace(_hour_rows(SHAPES[self.shapes.itemData(index)]))

    def _built_in(self) -> Rows:
        return [[size, cost] for size, cost in BUILT_IN_CATALOGUE.items()]

    def _flat_tariff(self) -> Rows:
        price = self._study.settings.get(_PRICE, DEFAULT_PRICE_PER_KWH)
        return _hour_rows([price] * 24)

    def _own_pattern(self) -> Rows:
        """To start from: the network's first pattern of 24 steps, if it has one."""
        layers = self._network.layers()
        if "pipes" in layers and "junctions" not in layers:
            return _hour_rows(SHAPES[USUAL_SHAPE])
        layer = layers.get("patterns")
        if layer is not None and {"id", "step", "multiplier"} <= set(layer.fields().names()):
            rows = [
                [plain(f[n]) for n in ("id", "step", "multiplier")] for f in layer.getFeatures()
            ]
            rows = [row for row in rows if all(isinstance(cell, (int, float)) for cell in row[1:])]
            for name, count in Counter(row[0] for row in rows).items():
                if count == 24:
                    steps = sorted(row[1:] for row in rows if row[0] == name)
                    return _hour_rows(factor for _, factor in steps)
        return _hour_rows([1.0] * 24)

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
            self._note.setText(str(unwritable(path)))

    def _box_for(self, setting: Setting, method: Method) -> QWidget:
        if setting.of_layers:
            return self._groups[table_of(setting).TITLE]
        if setting.fold:
            return self._in_folds[setting.fold]
        if setting.key == method.first and setting.key not in self.tables:
            return self._first
        return self._main if method.unfolds(setting) else self._groups[table_of(setting).TITLE]

    def _arrange(self, method: Method) -> None:
        """Moves each row to where the method wants it. The tab key follows them."""
        self._arranged_for = method
        for row in self.rows.values():
            self._box_for(row.setting, method).layout().addWidget(row)
        (self._first if method.first in FIELDS else self._rest).layout().addWidget(self.decisions)
        if method.first in self.folds:
            self.folds[method.first].setCollapsed(False)
        chain_tabs(self.widget())

    def _applies(self, setting: Setting) -> bool:
        """Those of the page Network, and those that a flag switches off, show only in a search."""
        taken = settings_of(self._study.command)
        if self._wanted is not None:
            return setting.key in taken and setting.key in self._wanted
        is_off = setting.needs in taken and setting.needs not in self._study.settings
        return setting.key in taken and not (is_off or setting.of_layers)

    def can_show(self, key: str) -> bool:
        return key in (*self.rows, *self.tables, *self.land.keys, *FIELDS)

    def show_only(self, keys: Sequence[str]) -> None:
        """As if a search had found just those."""
        self.search.setText(", ".join(tr(SETTINGS[key].label) for key in keys))
        self.search.setCursorPosition(0)
        self._wanted = set(keys)
        self._show_what_applies()

    def _searched(self, text: str) -> None:
        self._wanted = None
        if name_words(text):
            self._were_folded = self._were_folded or {f: f.isCollapsed() for f in self._all_folds}
            self._wanted = set(filter(self.can_show, settings_found(text)))
        for fold, was_folded in self._were_folded.items():
            fold.setCollapsed(was_folded and self._wanted is None)
        if self._wanted is None:
            self._were_folded = {}
        self._show_what_applies()

    def _show_what_applies(self) -> None:
        keys = {key for key, each in SETTINGS.items() if self._applies(each)}
        is_search = self._wanted is not None
        for key, row in self.rows.items():
            row.setVisible(key in keys)
            row.explain(is_search and key in keys)
        shown = {row.parentWidget() for key, row in self.rows.items() if key in keys}
        self.decisions.setVisible(decides := not keys.isdisjoint(FIELDS))
        shown |= {self.decisions.parentWidget()} if decides else set()
        for box in (self._first, self._main, *self._groups.values()):
            box.setVisible(box in shown)
        self._heading.setVisible(not shown.isdisjoint([self._first, self._main]))
        for title, fold in self.row_folds.items():
            fold.setVisible(self._in_folds[title] in shown)
        self.others.setVisible(not shown.isdisjoint([self._rest, *self._groups.values()]))
        for key, fold in self.folds.items():
            fold.setVisible(key in keys)
        self.land.show_only(keys)
        self.land_fold.setTitle(tr("Hydrants") if "fire.hydrants" in keys else tr("Land"))
        self.land_fold.setVisible(not keys.isdisjoint(self.land.keys))
        self._export_button.setVisible(not is_search)
        idle = [
            tr(SETTINGS[key].label) for key in SETTINGS if key in (self._wanted or set()) - keys
        ]
        notes = [tr("No setting of this question matches.")] if is_search and not keys else []
        if idle:
            notes.append(tr("Only other questions use: {names}.").format(names=listing(idle, 4)))
        self.found.setText(" ".join(notes))
        self.found.setVisible(bool(notes))

    def refresh(self) -> None:
        study = self._study
        method, taken = METHODS[study.command], settings_of(study.command)
        if method is not self._arranged_for:
            self._arrange(method)
        for key, row in self.rows.items():
            row.refresh()
            if key in taken and self.isVisible():
                row.list_choices()
        self.decisions.refresh()
        self.land.refresh()
        self.tables[_CATALOGUE].set_units(display_of(study.settings), ("mm", "per m"))
        for key, table in self.tables.items():
            hourly = study.settings.get(key)
            by_hour = _hour_rows(hourly) if isinstance(hourly, list) else None
            table.show_rows(study.catalogue if key == _CATALOGUE else by_hour)
        self._show_what_applies()


def settings_found(text: str) -> list[str]:
    """The keys of the settings that have the start of every word, in the user's language.

    Only if no name has them all is the help searched too, as it mentions much else.
    """
    wanted = name_words(text)

    def has_all(*texts: str) -> bool:
        own = name_words(" ".join(texts))
        return all(
            any(each.startswith(word.removesuffix("s") or word) for each in own) for word in wanted
        )

    names = {key: [key, tr(each.label), tr(table_of(each).TITLE)] for key, each in SETTINGS.items()}
    names[_CATALOGUE].append(tr("Pipe sizes and prices"))
    return [key for key in names if has_all(*names[key])] or [
        key for key in names if has_all(*names[key], tr(SETTINGS[key].help))
    ]
