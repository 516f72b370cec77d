"""Problems as a list. Choosing one zooms to it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsPointXY
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QAbstractItemView, QListView, QListWidget, QListWidgetItem

from ..wording import tr, word
from .map_link import MapLink

_ICONS = {"error": "mIconCritical.svg", "violation": "mIconCritical.svg", "info": "mIconInfo.svg"}


class ProblemList(QListWidget):
    """A list of problems, which zooms to the one that is chosen."""

    def __init__(self, link: MapLink) -> None:
        super().__init__()
        self._link, self._crs = link, QgsCoordinateReferenceSystem()
        self._problems: Sequence[dict[str, Any]] = ()
        self.setAccessibleName(tr("Problems"))
        self.setWordWrap(True)
        self.setAlternatingRowColors(True)
        self.setResizeMode(QListView.ResizeMode.Adjust)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.currentRowChanged.connect(self._zoom)
        self.itemClicked.connect(lambda item: self._zoom(self.row(item)))

    def show_problems(
        self, problems: Sequence[dict[str, Any]], crs: QgsCoordinateReferenceSystem
    ) -> None:
        self.clear()
        # Misses that the network came with may be hundreds, and must bury nothing.
        self._problems = sorted(problems, key=lambda found: found["severity"] == "inherited")
        self._crs = crs
        for found in self._problems:
            icon = QgsApplication.getThemeIcon(_ICONS.get(found["severity"], "mIconWarning.svg"))
            self.addItem(QListWidgetItem(icon, word(found)))

    def _zoom(self, row: int) -> None:
        if 0 <= row < len(self._problems) and (place := self._problems[row]["place"]):
            self._link.crs = self._crs
            self._link.mark(QgsPointXY(*place), zoom=True)
