"""Times a what-if in the dock on ky4: from the click on Run to its map, and then to its proof.

It runs in QGIS's Python, with no window:

    QT_QPA_PLATFORM=offscreen .venv-qgis/bin/python benchmarks/what_if.py
"""

from __future__ import annotations

import os
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from types import SimpleNamespace
from typing import Any

from qgis.core import QgsApplication, QgsProject
from qgis.gui import QgsMapCanvas, QgsMessageBar
from qgis.PyQt.QtWidgets import QMainWindow

ROOT = Path(__file__).resolve().parents[1]
NETWORK = ROOT.parent / "shared/networks/kentucky/ky4.inp"


def seconds_until(condition: Callable[[], object], began_s: float) -> float:
    while not condition():
        QgsApplication.processEvents()
        time.sleep(0.002)
    return time.perf_counter() - began_s


def scenarios(x: float, y: float) -> dict[str, dict[str, Any]]:
    return {
        "A tank at a point": {"tanks": [{"at": [x + 300, y + 200], "volume_m3": 700}]},
        "An estate": {"demands": [{"at": [x, y], "homes": 400}]},
        "A wider pipe": {"diameters": [{"at": [x, y], "diameter_mm": 250}]},
        "A tank at a junction": {"tanks": [{"node": "J-456", "volume_m3": 1000}]},
    }


def play(folder: Path) -> None:
    import processing

    import standpipe
    from standpipe.ui.dock.workbench import Workbench
    from standpipe.ui.loader import Loader
    from standpipe.ui.maps.groups import FIRST_MAP, add_network

    (plugin := standpipe.classFactory(None)).initProcessing()
    layers = {"INPUT": str(NETWORK), "NETWORK_CRS": "EPSG:2246", "LOAD": False}
    file = processing.run("standpipe:convert", layers | {"OUTPUT": str(folder / "ky4")})
    add_network(Path(file["GEOPACKAGE"]), "ky4")
    window, canvas, bar, project = (
        QMainWindow(),
        QgsMapCanvas(),
        QgsMessageBar(),
        QgsProject.instance(),
    )
    iface = SimpleNamespace(
        mainWindow=lambda: window, mapCanvas=lambda: canvas, messageBar=lambda: bar
    )
    dock = Workbench(iface, Loader())
    dock.study.command = "compare"
    dock.study.set("finance.basis", "upgrade")
    at = next(dock.inputs.layers()["junctions"].getFeatures("id = 'J-456'")).geometry().asPoint()

    def is_mapped() -> bool:
        marks = (each.customProperty("standpipe/result") for each in project.mapLayers().values())
        return FIRST_MAP in marks or dock.job is None

    for name, edits in scenarios(at.x(), at.y()).items():
        dock.study.set("scenarios", [{"name": name} | edits])
        began_s = time.perf_counter()
        dock.run()
        mapped_s = seconds_until(is_mapped, began_s)
        proved_s = seconds_until(lambda: dock.job is None, began_s)
        if name not in dock.results.verdict.text():
            raise RuntimeError(dock.running.stage.text())
        print(f"{name}: its map in {mapped_s:.2f} s, its proof in {proved_s:.1f} s", flush=True)
    dock.shut_down()
    plugin.unload()


def main() -> None:
    with tempfile.TemporaryDirectory(prefix="qgis-") as folder:
        Path(folder, "standpipe").symlink_to(ROOT)
        python = str(ROOT / ".venv/bin/python")
        os.environ |= {"STANDPIPE_PYTHON": python, "QGIS_CUSTOM_CONFIG_PATH": folder}
        (application := QgsApplication([], True, folder)).initQgis()
        sys.path[:0] = [folder, f"{application.pkgDataPath()}/python/plugins"]
        play(Path(folder))
    os._exit(0)  # QGIS crashes as its widgets are collected


if __name__ == "__main__":
    main()
