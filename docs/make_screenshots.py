"""Takes the manual's pictures from a real QGIS window, by playing a new user's first minutes."""

from __future__ import annotations

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

DOCS = Path(__file__).resolve().parent
sys.path.insert(0, str(DOCS.parent / "tests" / "qgis"))

from window import launch  # noqa: E402

if __name__ == "__main__":
    images, variables = DOCS / "images", {"STANDPIPE_PYTHON": sys.executable}
    # Not among the system's temporary files, where QGIS puts a warning on every layer.
    with tempfile.TemporaryDirectory(dir=DOCS) as folder:
        launch.play(launch.HERE / "first_use.py", folder, env=variables, seconds=30)
        for name in ("question", "map", "site", "compare"):
            shutil.copyfile(Path(folder, f"{name}.png"), images / f"{name}.png")
        first_page = ["pdftoppm", "-png", "-singlefile", "-r", "70"]
        subprocess.run([*first_page, Path(folder, "report.pdf"), images / "report"], check=True)
    with tempfile.TemporaryDirectory(dir=DOCS) as folder:
        launch.play(launch.HERE / "raw_data.py", folder, env=variables)
        for name in ("village", "mapping", "village_map", "assumed"):
            shutil.copyfile(Path(folder, f"{name}.png"), images / f"{name}.png")
