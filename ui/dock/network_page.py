"""Step one: which layers are the network, and how a model is built from them."""

from __future__ import annotations

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QTimer, pyqtSignal

from ...core.spec.roles import ROLES, TABLE
from ...core.spec.settings import SETTINGS
from ..compat import RASTER_FILTER, layer_filter
from ..maps.project import RESULT_PROPERTY, source_file
from ..network import Network
from ..wording import fill, tr
from .setting_row import SettingRow
from .widgets import Fold, Page, button, down, form, label, layer_combo

_TERRAIN = "build.dem"
_FIRST = ("pipes", "junctions", "reservoirs", "pumps", "tanks", "valves", "shutoffs")


class NetworkPage(Page):
    """The page on which the layers of the network are chosen."""

    example_wanted = pyqtSignal()
    hillside_wanted = pyqtSignal()
    village_wanted = pyqtSignal()
    import_wanted = pyqtSignal()
    blank_wanted = pyqtSignal()
    mapping_wanted = pyqtSignal()
    source_wanted = pyqtSignal()
    model_wanted = pyqtSignal()

    def __init__(self, network: Network) -> None:
        super().__init__()
        self._network = network
        self.status, self.advice = label(bold=True), label(small=True)
        self.combos = {role: layer_combo() for role in dict.fromkeys([*_FIRST, *ROLES])}
        for role, combo in self.combos.items():
            combo.setFilters(layer_filter(ROLES[role].shapes))
            combo.setToolTip(f"<p>{tr(ROLES[role].help)}</p>")
            combo.activated.connect(lambda _, role=role: self._chosen(role))
        self.terrain = layer_combo()
        self.terrain.setFilters(RASTER_FILTER)
        self.terrain.activated.connect(self._terrain_chosen)
        self.rows = {
            key: SettingRow(each, network.study)
            for key, each in SETTINGS.items()
            if (each.of_layers or key == "demand.population") and key != _TERRAIN
        }
        self.example_button = button(tr("Open the example town"), self.example_wanted.emit)
        self.hillside_button = button(
            tr("Open the hillside town, with five stations"), self.hillside_wanted.emit
        )
        self.village_button = button(
            tr("Open the example of pipes alone"), self.village_wanted.emit
        )
        self.mapping_button = button(tr("Fields and units…"), self.mapping_wanted.emit)
        self.source_button = button(tr("Place the source and pump"), self.source_wanted.emit)
        self.model_button = button(tr("Save as model layers"), self.model_wanted.emit)
        self.starts = Fold(
            tr("Start from something else"),
            down(
                self.example_button,
                self.hillside_button,
                self.village_button,
                button(tr("Import an EPANET file…"), self.import_wanted.emit),
                button(tr("Create empty network layers…"), self.blank_wanted.emit),
            ),
        )
        self.building = Fold(tr("Building the model"), down(*self.rows.values(), self.model_button))
        named = {role: (tr(role.capitalize()), combo) for role, combo in self.combos.items()}
        tables = [named.pop(role) for role in ROLES if ROLES[role].shapes == (TABLE,)]
        self.fill(
            self.status,
            self.advice,
            self.starts,
            form([*named.values(), (tr(SETTINGS[_TERRAIN].label), self.terrain)]),
            self.mapping_button,
            self.source_button,
            self.building,
            Fold(tr("Patterns and other tables"), form(tables)),
            None,
        )
        self._had_pipes: bool | None = None
        self._later = QTimer(self)  # many layers come and go at once
        self._later.setSingleShot(True)
        self._later.timeout.connect(self.refresh)
        QgsProject.instance().layersAdded.connect(self._refresh_soon)
        QgsProject.instance().layersRemoved.connect(self._refresh_soon)

    def _refresh_soon(self, *_: object) -> None:
        self._later.start(0)

    def _chosen(self, role: str) -> None:
        self._network.choose(role, self.combos[role].currentLayer())
        self.refresh()

    def _terrain_chosen(self, *_: object) -> None:
        layer, study = self.terrain.currentLayer(), self._network.study
        study.terrain = "" if layer is None else layer.id()
        study.save()
        self.refresh()

    def refresh(self) -> None:
        layers, everything = self._network.layers(), QgsProject.instance().mapLayers().values()
        results = [layer for layer in everything if layer.customProperty(RESULT_PROPERTY)]
        for role, combo in self.combos.items():
            combo.setExceptedLayerList(results)
            combo.setLayer(layers.get(role))
        self.terrain.setExceptedLayerList(
            [*results, *(x for x in everything if not source_file(x))]
        )
        self.terrain.setLayer(self._network.terrain())
        for row in self.rows.values():
            row.refresh()
        has_pipes = "pipes" in layers
        for each in (self.mapping_button, self.source_button, self.model_button):
            each.setEnabled(has_pipes)
        if has_pipes != self._had_pipes:
            self.starts.setCollapsed(has_pipes)
        self._had_pipes = has_pipes
        counts = {role: max(x.featureCount(), 0) for role, x in layers.items()}
        if not has_pipes:
            text = tr("No network was found. Choose its layers below, or start from one of these.")
        elif "junctions" in layers:
            text = tr(
                "Found a network of {junctions:,} {junctions:junction|junctions} and {pipes:,} "
                "{pipes:pipe|pipes}."
            )
        else:
            text = tr(
                "Found {pipes:,} {pipes:pipe|pipes}. Junctions will be made where they end and "
                "meet."
            )
        self.status.setText(fill(text, **counts))
        self.advice.setText(" ".join(self._advice() if has_pipes else ()))
        self.advice.setVisible(bool(self.advice.text()))

    def _advice(self) -> list[str]:
        advice, layers = [], self._network.layers()
        if tool := self._network.tool():
            advice.append(tr("These are layers of {tool}.").format(tool=tool.name))
        if self._network.unconfirmed():
            advice.append(tr("The fields are a guess: check them under Fields and units."))
        if not layers.keys() & {"reservoirs", "tanks"}:
            advice.append(tr("There is no source yet: place one on the map."))
        return advice
