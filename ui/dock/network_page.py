"""Step one: which layers are the network."""

from __future__ import annotations

from qgis.core import QgsLayerTreeGroup, QgsProject, QgsVectorLayer
from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt.QtCore import QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QFormLayout, QWidget

from ...core.spec.layers import LAYERS
from ..compat import LAYER_FILTERS
from ..maps.project import RESULT_PROPERTY, network_layers
from ..result import Refusal
from ..study import ProjectStudy
from ..wording import number_text, tr
from .widgets import Fold, Page, button, label


class NetworkPage(Page):
    example_wanted = pyqtSignal()
    import_wanted = pyqtSignal()
    blank_wanted = pyqtSignal()

    def __init__(self, study: ProjectStudy) -> None:
        super().__init__()
        self._study = study
        self.status = label(bold=True)
        self.combos: dict[str, QgsMapLayerComboBox] = {}
        on_map, tables = QWidget(), QWidget()
        forms = QFormLayout(on_map), QFormLayout(tables)
        for role, layer in LAYERS.items():
            self.combos[role] = combo = QgsMapLayerComboBox()
            combo.setFilters(LAYER_FILTERS[layer.geometry])
            combo.setAllowEmptyLayer(True)
            combo.setSizeAdjustPolicy(
                QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
            )
            combo.activated.connect(lambda _, role=role: self._chosen(role))
            forms[layer.geometry is None].addRow(tr(role.capitalize()), combo)
        for form in forms:
            form.setContentsMargins(0, 0, 0, 0)
        self.example_button = button(tr("Open the example town"), self.example_wanted.emit)
        self.fill(
            self.status,
            self.example_button,
            button(tr("Import an EPANET file…"), self.import_wanted.emit),
            button(tr("Create empty network layers…"), self.blank_wanted.emit),
            on_map,
            Fold(tr("Patterns and other tables"), tables),
            None,
        )
        self._later = QTimer(self)  # many layers come and go at once
        self._later.setSingleShot(True)
        self._later.timeout.connect(self.refresh)
        QgsProject.instance().layersAdded.connect(self._refresh_soon)
        QgsProject.instance().layersRemoved.connect(self._refresh_soon)

    def _refresh_soon(self, *_: object) -> None:
        self._later.start(0)

    def _chosen(self, role: str) -> None:
        layer = self.combos[role].currentLayer()
        self._study.layers[role] = layer.id() if layer is not None else ""
        self._study.save()
        self.refresh()

    def use(self, layers: dict[str, QgsVectorLayer]) -> None:
        """These and no others, even if they are later renamed."""
        self._study.layers = {r: layers[r].id() if r in layers else "" for r in LAYERS}
        self._study.save()
        self.refresh()

    def use_group(self, group: QgsLayerTreeGroup) -> None:
        self.use({node.name(): node.layer() for node in group.findLayers()})

    def layers(self) -> dict[str, QgsVectorLayer]:
        """The user's choices, and for the other roles, or where a layer has gone, our guess."""
        project, found = QgsProject.instance(), network_layers()
        for role, layer_id in self._study.layers.items():
            if not layer_id:
                found.pop(role, None)
            elif (layer := project.mapLayer(layer_id)) is not None:
                found[role] = layer
        return found

    def checked_layers(self) -> dict[str, QgsVectorLayer]:
        layers = self.layers()
        for role in ("junctions", "pipes"):
            if role not in layers:
                message = tr("There is no layer for: {role}. Choose one under Network.")
                raise Refusal(message.format(role=tr(role.capitalize())))
        for layer in layers.values():
            if not layer.isValid():
                message = tr("The data of layer {layer} cannot be found. Repair its data source.")
                raise Refusal(message.format(layer=layer.name()))
        return layers

    def cautions(self) -> list[str]:
        filtered = tr("Layer {layer} is filtered. Only the features that it shows are used.")
        edited = tr("Layer {layer} has unsaved edits. They are used.")
        gone = tr("The layer for {role} is no longer in the project, so none is used.")
        layers, chosen = self.layers(), self._study.layers
        lost = [r for r in LAYERS if chosen.get(r) and r not in layers and LAYERS[r].geometry]
        return [gone.format(role=tr(role.capitalize())) for role in lost] + [
            text.format(layer=layer.name())
            for layer in layers.values()
            for text, applies in ((filtered, layer.subsetString()), (edited, layer.isModified()))
            if applies
        ]

    def refresh(self) -> None:
        layers, everything = self.layers(), QgsProject.instance().mapLayers().values()
        results = [layer for layer in everything if layer.customProperty(RESULT_PROPERTY)]
        for role, combo in self.combos.items():
            combo.setExceptedLayerList(results)
            combo.setLayer(layers.get(role))
        if "junctions" in layers and "pipes" in layers:
            counts = {
                r: number_text(max(layers[r].featureCount(), 0)) for r in ("junctions", "pipes")
            }
            text = tr("Found a network of {junctions} junctions and {pipes} pipes.").format(
                **counts
            )
        else:
            text = tr("No network was found. Choose its layers below, or start from one of these.")
        self.status.setText(text)
