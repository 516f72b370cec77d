"""Where the plugin's files are, and its words in the user's language."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication
from qgis.PyQt.QtGui import QIcon

ROOT = Path(__file__).absolute().parents[1]

# Each of these is listed in resources.qrc, which packaging reads.
EXAMPLE_TOWN = ROOT / "examples/town.gpkg"
REQUIREMENTS = ROOT / "ui/engine/requirements.txt"
ICON = ROOT / "ui/icons/standpipe.svg"


def icon() -> QIcon:
    return QIcon(str(ICON))


def data_folder() -> Path:
    """In the user's profile, and not in the plugin's folder, which an upgrade replaces."""
    return Path(QgsApplication.qgisSettingsDirPath(), "standpipe")


def tr(text: str) -> str:
    return str(QCoreApplication.translate("Standpipe", text))
