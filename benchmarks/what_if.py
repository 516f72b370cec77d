"""Times a what-if in the dock on ky4: from each edit to its map, and then to its proof.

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

from qgis.core import QgsApplication
from qgis.gui import QgsMapCanvas, QgsMessageBar
from qgis.PyQt.QtWidgets import QMainWindow

ROOT = Path(__file__).resolve().parents[1]
NETWORK = ROOT.parent / "shared/networks/kentucky/ky4.inp"


def seconds_until(condition: Callable[[], object], began_s: float) -> float:
    while not condition():
        QgsApplication.processEvents()
        time.sleep(0.002)
    return time.perf_counter() - began_s


def edits(x: float, y: float) -> dict[str, tuple[str, dict[str, Any]]]:
    return {
        "A tank at a point": ("tanks", {"at": [x + 300, y + 200], "volume_m3": 700}),
        "An estate": ("demands", {"at": [x, y], "homes": 400}),
        "A wider pipe": ("diameters", {"at": [x, y], "diameter_mm": 250}),
        "A tank at a junction": ("tanks", {"node": "J-456", "volume_m3": 1000}),
    }


def play(folder: Path) -> None:
    import processing

    import standpipe
    from standpipe.ui.background import BackgroundRun
    from standpipe.ui.dock.workbench import Workbench
    from standpipe.ui.loader import Loader
    from standpipe.ui.maps.groups import add_network
    from standpipe.ui.scenarios import ScenarioEdit

    (plugin := standpipe.classFactory(None)).initProcessing()
    layers = {"INPUT": str(NETWORK), "NETWORK_CRS": "EPSG:2246", "LOAD": False}
    file = processing.run("standpipe:convert", layers | {"OUTPUT": str(folder / "ky4")})
    add_network(Path(file["GEOPACKAGE"]), "ky4")
    window, canvas, bar = QMainWindow(), QgsMapCanvas(), QgsMessageBar()
    iface = SimpleNamespace(
        mainWindow=lambda: window, mapCanvas=lambda: canvas, messageBar=lambda: bar
    )
    dock = Workbench(iface, Loader())
    dock.study.set("finance.basis", "upgrade")
    at = next(dock.inputs.layers()["junctions"].getFeatures("id = 'J-456'")).geometry().asPoint()

    dock.question.questions["compare"].click()
    seconds_until(lambda: not BackgroundRun.is_any_running(), 0)
    scenarios = dock.what_if.scenarios

    def mapped_s(edit: tuple[str, dict[str, Any]]) -> float:
        began_s, old, maps = time.perf_counter(), dock.job, list[object]()
        scenarios.make(ScenarioEdit(*edit))
        seconds_until(lambda: dock.job not in (old, None), began_s)
        dock.job.sited.connect(maps.append)  # after the slot that draws it
        return seconds_until(lambda: maps, began_s)

    for name, edit in edits(at.x(), at.y()).items():
        began_s = time.perf_counter()
        first_s, proved_s = mapped_s(edit), seconds_until(lambda: dock.job is None, began_s)
        print(f"{name}: its map in {first_s:.2f} s, its proof in {proved_s:.1f} s", flush=True)
        scenarios.undo()
        seconds_until(lambda: dock.job is None, 0)
    for number, wait_s in enumerate((0, 0.2, 1, 2), 1):
        waited_s = time.perf_counter() + wait_s
        seconds_until(lambda until_s=waited_s: time.perf_counter() > until_s, 0)
        edit = "demands", {"at": [at.x(), at.y()], "homes": 100 * number}
        print(f"An edit {wait_s} s after the last map: {mapped_s(edit):.2f} s", flush=True)
    dock.shut_down()
    plugin.unload()


def main() -> None:
    with tempfile.TemporaryDirectory(prefix="qgis-") as folder:
        # Not in the profile itself, where a folder of that name takes the runs.
        (plugins := Path(folder, "plugins")).mkdir()
        (plugins / "standpipe").symlink_to(ROOT)
        python = str(ROOT / ".venv/bin/python")
        os.environ |= {"STANDPIPE_PYTHON": python, "QGIS_CUSTOM_CONFIG_PATH": folder}
        (application := QgsApplication([], True, folder)).initQgis()
        sys.path[:0] = [str(plugins), f"{application.pkgDataPath()}/python/plugins"]
        play(Path(folder))
    os._exit(0)  # QGIS crashes as its widgets are collected


if __name__ == "__main__":
    main()
