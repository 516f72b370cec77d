"""The examples that a project can start from, and the question that an EPANET file raises."""

from __future__ import annotations

import shutil
from collections.abc import Callable
from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsLayerTreeGroup,
    QgsMapLayer,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.gui import QgsProjectionSelectionWidget
from qgis.PyQt.QtWidgets import QDialog, QWidget

from ..maps.styles import style_plainly
from ..resources import (
    EXAMPLE_HILLSIDE,
    EXAMPLE_TOWN,
    EXAMPLE_VILLAGE,
    HILLSIDE_LAND,
    HILLSIDE_TERRAIN,
    new_file,
)
from ..wording import tr
from .widgets import go_or_cancel, label, stack


def copy_of_the_town() -> Path:
    """A copy, which the user may edit, and which outlives an upgrade of the plugin."""
    return Path(shutil.copyfile(EXAMPLE_TOWN, new_file(EXAMPLE_TOWN.name)))


def copy_of_the_hillside() -> Path:
    """A folder with its network, its land and its terrain."""
    (folder := new_file(EXAMPLE_HILLSIDE.stem)).mkdir()
    for file in (EXAMPLE_HILLSIDE, HILLSIDE_LAND, HILLSIDE_TERRAIN):
        shutil.copyfile(file, folder / file.name)
    return folder


def add_the_hillsides_land(folder: Path) -> dict[str, QgsMapLayer]:
    """Under the network, which is the first group. Returns the layers by their settings."""
    land = folder / HILLSIDE_LAND.name
    layers = {
        "land.excluded": QgsVectorLayer(f"{land}|layername=excluded", tr("No building")),
        "land.parcels": QgsVectorLayer(f"{land}|layername=parcels", tr("Parcels")),
        "land.dem": QgsRasterLayer(str(folder / HILLSIDE_TERRAIN.name), tr("Terrain")),
    }
    for key in ("land.excluded", "land.parcels"):
        style_plainly(layers[key], key)
    layers["land.dem"].renderer().setOpacity(0.15)
    project = QgsProject.instance()
    group = project.layerTreeRoot().insertGroup(1, tr("Land"))
    for layer in layers.values():
        project.addMapLayer(layer, False)
        group.addLayer(layer).setExpanded(False)
    return layers


def add_the_village() -> QgsLayerTreeGroup:
    folder = Path(shutil.copytree(EXAMPLE_VILLAGE, new_file(EXAMPLE_VILLAGE.name)))
    names = {"pipes": "tuberias", "customers": "edificios"}
    layers = {r: QgsVectorLayer(str(folder / f"{name}.shp"), name) for r, name in names.items()}
    for role, layer in layers.items():
        style_plainly(layer, role)
    terrain = QgsRasterLayer(str(folder / "terreno.tif"), "terreno")
    terrain.renderer().setOpacity(0.25)
    project = QgsProject.instance()
    group = project.layerTreeRoot().insertGroup(0, "Valmora")
    for layer in (*layers.values(), terrain):
        project.addMapLayer(layer, False)
        group.addLayer(layer).setExpanded(False)
    return group


class CrsDialog(QDialog):
    """An .inp file does not say where on Earth it is."""

    def __init__(
        self, then: Callable[[QgsCoordinateReferenceSystem], object], parent: QWidget
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Coordinate system"))
        self.setMinimumWidth(480)
        self.choice = QgsProjectionSelectionWidget()
        self.choice.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.CrsNotSet, True)
        self.choice.setNotSetText(tr("I do not know"))
        self.choice.setCrs(QgsCoordinateReferenceSystem())
        about = tr(
            "Which coordinate system is this file in? Without one, everything works, but the "
            "network will not line up with other maps."
        )
        buttons, self.import_button = go_or_cancel(self, tr("Import"), self.accept)
        self.accepted.connect(lambda: then(self.choice.crs()))
        stack(self, label(about), self.choice, buttons)
