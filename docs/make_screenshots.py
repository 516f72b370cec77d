"""Takes the manual's pictures from a real QGIS window, by playing a new user's first minutes."""

from __future__ import annotations

import shutil
import sys
import tempfile
from pathlib import Path

DOCS = Path(__file__).resolve().parent
sys.path.insert(0, str(DOCS.parent / "tests" / "qgis"))

from window import launch  # noqa: E402

if __name__ == "__main__":
    with tempfile.TemporaryDirectory(prefix="qgis-") as folder:
        launch.play(launch.HERE / "first_use.py", folder, seconds=30)
        (DOCS / "images").mkdir(exist_ok=True)
        for name in ("dialog", "map"):
            shutil.copyfile(Path(folder, f"{name}.png"), DOCS / "images" / f"{name}.png")
