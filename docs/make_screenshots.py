"""Takes the manual's pictures from a real QGIS window, by playing a new user's first minutes.

make_screenshots.py [SCRIPT]... takes only those of the scripts that are named below.
"""

from __future__ import annotations

import subprocess
import sys
import tempfile
from pathlib import Path

from PIL import Image

DOCS = Path(__file__).resolve().parent
sys.path.insert(0, str(DOCS.parent / "tests" / "qgis"))

from window import launch  # noqa: E402

# Each script's search time, and the pictures that are kept of it.
SCRIPTS = {
    "tutorial": (None, ("section", "storage", "own_tank", "page_one")),
    "first_use": (30, ("map",)),
    "sizing": (30, ("which_pipes", "front")),
    "scheduling": (20, ("schedule",)),
    "station": (20, ("station",)),
    "master_plan": (20, ("compared", "stress")),
}
_PRINTED = "page_one"  # the picture that is of the script's PDF, and not of its window


def take(script: str, folder: Path) -> None:
    seconds, names = SCRIPTS[script]
    launch.play(
        launch.HERE / f"{script}.py",
        folder,
        env={"STANDPIPE_PYTHON": sys.executable},
        seconds=seconds,
        keeps_standard=True,
        pictures=names,
    )
    if _PRINTED in names:
        command = ["pdftoppm", "-png", "-singlefile", "-r", "80"]
        subprocess.run([*command, folder / "report.pdf", folder / _PRINTED], check=True)
    for name in names:
        picture = Image.open(folder / f"{name}.png").convert("RGB")
        # This method keeps a colour that only a legend has.
        small = picture.quantize(method=Image.Quantize.MAXCOVERAGE, kmeans=1)
        small.save(DOCS / "images" / f"{name}.png", optimize=True)


if __name__ == "__main__":
    # Not among the system's temporary files, where QGIS puts a warning on every layer.
    (build := DOCS.parent / "build").mkdir(exist_ok=True)
    for each in sys.argv[1:] or SCRIPTS:
        with tempfile.TemporaryDirectory(dir=build) as scratch:
            take(each, Path(scratch))
