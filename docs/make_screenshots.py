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
    "first_use": (30, ("question", "map", "site", "compare", "report")),
    "raw_data": (0, ("village", "mapping", "village_map", "assumed")),
    "hillside": (60, ("segments", "all_segments", "segment", "near_best", "segment_page")),
    "sizing": (30, ("which_pipes", "front")),
    "scheduling": (20, ("schedule",)),
    "station": (20, ("station",)),
    "master_plan": (20, ("compared", "stress")),
}
# Pictures that are the first page of a PDF that starts with these words.
PAGES = {"report": ("report.pdf", ""), "segment_page": ("run/report.pdf", "Segment Heights")}


def print_page(folder: Path, name: str) -> None:
    file, start = PAGES[name]
    pages = subprocess.check_output(["pdftotext", folder / file, "-"], text=True).split("\f")
    number = next(n for n, page in enumerate(pages, 1) if page.startswith(start))
    command = ["pdftoppm", "-png", "-singlefile", "-r", "70", "-f", str(number)]
    subprocess.run([*command, folder / file, folder / name], check=True)


def take(script: str) -> None:
    seconds, names = SCRIPTS[script]
    # Not among the system's temporary files, where QGIS puts a warning on every layer.
    (build := DOCS.parent / "build").mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory(dir=build) as folder:
        variables = {"STANDPIPE_PYTHON": sys.executable}
        launch.play(
            launch.HERE / f"{script}.py",
            folder,
            env=variables,
            seconds=seconds,
            keeps_standard=True,
        )
        for name in names:
            if name in PAGES:
                print_page(Path(folder), name)
            picture = Image.open(Path(folder, f"{name}.png")).convert("RGB")
            small = picture.quantize(kmeans=1)
            small.save(DOCS / "images" / f"{name}.png", optimize=True)


if __name__ == "__main__":
    for each in sys.argv[1:] or SCRIPTS:
        take(each)
