"""Times the plugin in a real QGIS window: what it adds to the start, and a click on a site.

Run as a program it starts QGIS, which then calls play() in this same file.
"""

from __future__ import annotations

import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from statistics import median
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
JUNCTIONS = 1000
STARTS = 3


def play(window: Any) -> Iterator[None]:
    import qgis.utils
    from qgis.PyQt.QtWidgets import QApplication

    if "network" not in window.job:  # it is in the profile, but not enabled
        began = time.perf_counter()
        if not (qgis.utils.loadPlugin("standpipe") and qgis.utils.startPlugin("standpipe")):
            raise RuntimeError("the plugin did not start")
        window.notes["start_s"] = time.perf_counter() - began
        return
    yield from window.install_plugin()
    dock = yield from window.open_dock()
    dock.intake.import_inp(Path(window.job["network"]))
    yield from window.until(lambda: dock.job is None)
    dock.question.questions["site"].click()
    window.longest_freeze_s = 0
    result = yield from window.run(dock)
    window.notes |= {"freeze_s": window.longest_freeze_s, "clicks_s": []}
    for site in result.rows("candidates")[::50]:
        began = time.perf_counter()
        window.click_map(site["geometry"].asPoint())
        QApplication.processEvents()  # which paints the dock
        window.notes["clicks_s"].append(time.perf_counter() - began)
        if site["id"] not in dock.results.sites.about.text():
            raise RuntimeError(f"the click on {site['id']} went astray")
        yield from window.settle(0.1)


def main() -> None:
    sys.path += [str(ROOT / "tests/qgis"), str(ROOT / "tests/engine")]
    from towns import town
    from window import launch

    variables = {"STANDPIPE_PYTHON": sys.executable}
    with tempfile.TemporaryDirectory(prefix="qgis-") as folder:
        network = town(size=JUNCTIONS, mean_lps=150).save(Path(folder))
        seen = launch.play(__file__, folder, env=variables, network=str(network))
        starts_s = [launch.play(__file__, folder)["start_s"] for _ in range(STARTS)]
    clicks_s = seen["clicks_s"]
    print(f"The plugin starts in {median(starts_s):.3f} s (median of {STARTS})")
    print(
        f"On {JUNCTIONS:,} junctions a click answers in {median(clicks_s):.3f} s, at worst "
        f"{max(clicks_s):.3f} s; loading the results holds the window for {seen['freeze_s']:.1f} s"
    )


if __name__ == "__main__":
    main()
