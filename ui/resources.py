"""Where the plugin's files are."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtGui import QIcon

ROOT = Path(__file__).absolute().parents[1]

# Each of these is listed in resources.qrc, which packaging reads.
EXAMPLE_TOWN = ROOT / "examples/town.gpkg"
EXAMPLE_HILLSIDE = ROOT / "examples/hillside.gpkg"
HILLSIDE_LAND = ROOT / "examples/hillside_land.gpkg"
HILLSIDE_TERRAIN = ROOT / "examples/hillside_terrain.tif"
EXAMPLE_VILLAGE = ROOT / "examples/village"
REQUIREMENTS = ROOT / "ui/engine/requirements.txt"
ICON = ROOT / "ui/icons/standpipe.svg"
TRANSLATIONS = {
    "es": ROOT / "i18n/standpipe_es.qm",
    "fr": ROOT / "i18n/standpipe_fr.qm",
    "pt": ROOT / "i18n/standpipe_pt.qm",
}


def icon() -> QIcon:
    return QIcon(str(ICON))


def data_folder() -> Path:
    """In the user's profile, and not in the plugin's folder, which an upgrade replaces."""
    return Path(QgsApplication.qgisSettingsDirPath(), "standpipe")


def new_file(name: str) -> Path:
    """A path that is not in use: beside the project, or in the profile until that is saved."""
    (folder := Path(QgsProject.instance().absolutePath() or data_folder())).mkdir(
        parents=True, exist_ok=True
    )
    first = folder / name
    paths = (first.with_stem(f"{first.stem}-{n}") if n > 1 else first for n in range(1, 100_000))
    return next(each for each in paths if not each.exists())
