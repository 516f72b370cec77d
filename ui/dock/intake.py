"""What the network page's buttons do: each brings a network into the project, or readies it."""

from __future__ import annotations

import shutil
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsCoordinateReferenceSystem, QgsLayerTreeGroup, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtWidgets import QFileDialog

from ...core.spec.settings import SETTINGS
from ..lifetime import open_dialog
from ..loader import Loader
from ..maps.project import network_layers
from ..network import Network
from ..resources import EXAMPLE_HILLSIDE, new_file
from ..result import Result
from ..segment_edits import segment_edits
from ..wording import tr
from .delivery import Tell
from .mapping_dialog import MappingDialog
from .network_page import NetworkPage
from .source_placer import SourcePlacer
from .starts import (
    CrsDialog,
    add_the_hillsides_land,
    add_the_village,
    copy_of_the_hillside,
    copy_of_the_town,
)

# It is given what makes the parameters and settings, and what to do with the results' folder.
Convert = Callable[[Callable[[], Any], Callable[[Path], None]], None]


class Intake(QObject):
    """Brings a network into the project, and has its mapping confirmed."""

    converted = pyqtSignal(list, QgsCoordinateReferenceSystem)  # with its problems

    def __init__(
        self,
        iface: Any,
        loader: Loader,
        network: Network,
        page: NetworkPage,
        convert: Convert,
        tell: Tell,
    ) -> None:
        super().__init__()
        self._iface, self._loader, self._network, self._page = iface, loader, network, page
        self._convert, self._tell = convert, tell
        self.placer, self._prompt_item = SourcePlacer(iface, network), None
        page.example_wanted.connect(partial(self._open_example, self._open_town))
        page.hillside_wanted.connect(partial(self._open_example, self._open_hillside))
        page.village_wanted.connect(partial(self._open_example, self._open_village))
        page.import_wanted.connect(self._ask_for_inp)
        page.blank_wanted.connect(self._create_layers)
        page.mapping_wanted.connect(self._edit_mapping)
        page.model_wanted.connect(self._save_model)
        page.source_wanted.connect(self.placer.start)
        self.placer.prompted.connect(self._prompt)
        self.placer.failed.connect(lambda text: tell(text, False))
        self.placer.placed.connect(page.refresh)

    def _prompt(self, text: str) -> None:
        bar = self._iface.messageBar()
        if self._prompt_item in bar.items():
            bar.popWidget(self._prompt_item)
        self._prompt_item = bar.createMessage("Standpipe", text) if text else None
        if text:
            bar.pushWidget(self._prompt_item, Qgis.MessageLevel.Info, 0)

    def _open_example(self, open_it: Callable[[], None]) -> None:
        """Another network's land and segments would mean nothing to an example."""
        study = self._network.study
        study.land = {}
        study.set("land.price_field", None)
        for edit in segment_edits(study):
            edit.undo(study)
        try:
            open_it()
        except OSError as error:
            self._tell(str(error), False)

    def _open_hillside(self) -> None:
        folder = copy_of_the_hillside()
        self._loader.network_ready.emit(str(folder / EXAMPLE_HILLSIDE.name), tr("Hillside town"))
        study = self._network.study
        study.land = {key: layer.id() for key, layer in add_the_hillsides_land(folder).items()}
        study.save()

    def _open_town(self) -> None:
        self._loader.network_ready.emit(str(copy_of_the_town()), tr("Example town"))

    def _open_village(self) -> None:
        self._loader.network_loaded.emit(add_the_village())

    def use_group(self, group: QgsLayerTreeGroup) -> None:
        """Its layers are the network, and no others are."""
        layers = [node.layer() for node in group.findLayers()]
        self._network.study.terrain = None
        self._network.use(
            network_layers(among=[x for x in layers if isinstance(x, QgsVectorLayer)])
        )
        self._page.refresh()

    def _create_layers(self) -> None:
        import processing

        processing.execAlgorithmDialog("standpipe:newlayers")

    def _ask_for_inp(self) -> None:
        path, _ = QFileDialog.getOpenFileName(
            self._page, tr("Import an EPANET file…"), "", "EPANET (*.inp *.INP)"
        )
        if path:
            open_dialog(CrsDialog(partial(self.import_inp, Path(path)), self._iface.mainWindow()))

    def import_inp(self, path: Path, crs: QgsCoordinateReferenceSystem | None = None) -> None:
        parameters = {"INPUT": str(path), "NETWORK_CRS": crs}
        load = partial(self._load_model, path.stem)
        self._convert(lambda: (parameters, None), load)

    def _save_model(self) -> None:
        def load(folder: Path) -> None:
            self._load_model(tr("Model"), folder)
            for key in (key for key, each in SETTINGS.items() if each.of_layers):
                self._network.study.set(key, None)  # its effect is in the new layers
            self._page.refresh()

        self.when_confirmed(lambda: self._convert(self._network.for_a_run, load))

    def _load_model(self, name: str, folder: Path) -> None:
        result = Result(folder)
        shutil.copyfile(result.geopackage, target := new_file(f"{name}.gpkg"))
        self._loader.runs.show_only(None)
        self._loader.network_ready.emit(str(target), name)
        self.converted.emit(result.summary["problems"], result.crs)
        shutil.rmtree(folder, ignore_errors=True)

    def _edit_mapping(self, then: Callable[[], None] | None = None) -> None:
        dialog = MappingDialog(self._network, self._iface.mainWindow())
        dialog.accepted.connect(self._page.refresh)
        if then is not None:
            dialog.accepted.connect(then)
        open_dialog(dialog)

    def when_confirmed(self, then: Callable[[], None]) -> None:
        if self._network.unconfirmed():
            self._edit_mapping(then)
        else:
            then()
