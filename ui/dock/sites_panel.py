"""The tab of the ranked sites, linked both ways with the map."""

from __future__ import annotations

import json
from typing import Any

from qgis.core import QgsPointXY, QgsProject, QgsVectorLayer

from ...core.spec.views.costs import best_site
from ...core.spec.views.reader import Row
from ..maps import groups
from ..result import Result
from ..runs import Run
from .map_link import MapLink
from .panel import Panel

_CHOICE = "candidate"  # the key of the tab's list


class SitesPanel(Panel):
    """Marks the chosen site on the map, and chooses the one that is picked or selected there."""

    def __init__(self, *arguments: Any, link: MapLink) -> None:
        super().__init__(*arguments)
        self._link = link
        self._layer_ids: list[str] = []  # of the layers that show the sites
        self._is_selecting = False
        self.action_wanted.connect(lambda _: link.start_picking())

    def show_result(self, run: Run | None, result: Result | None) -> None:
        for layer in self._layers():
            layer.selectionChanged.disconnect(self._selected_on_map)
        layers = groups.run_layers(run.id) if run else {}
        keys = (each.key for each in (result.maps if result else ()) if each.layer == "candidates")
        self._layer_ids = [layers[key].id() for key in keys if key in layers]
        for layer in self._layers():
            layer.selectionChanged.connect(self._selected_on_map)
        self._link.clear()
        super().show_result(run, result)

    def chosen_row(self, result: Result, key: str) -> Row | None:
        """It starts on the best site, without yet marking the map."""
        return result.choices.get(key) or best_site(result) or next(iter(result.sites), None)

    def choose(self, key: str, choice: Any) -> None:
        super().choose(key, choice)
        if self.result is None or choice is None or choice["geometry"].isNull():
            return
        self._is_selecting = True
        for layer in self._layers():
            layer.selectByIds([choice["fid"]])
        self._is_selecting = False
        growing = json.loads(choice["new_diameters_mm"] or "{}")
        pipes = [pipe["geometry"] for pipe in self.result.rows("pipes") if pipe["id"] in growing]
        self._link.crs = self.result.crs
        self._link.mark(choice["geometry"].asPoint(), pipes)

    def _layers(self) -> list[QgsVectorLayer]:
        layers = map(QgsProject.instance().mapLayer, self._layer_ids)
        return [layer for layer in layers if layer is not None]

    def pick(self, point: QgsPointXY, reach: float) -> None:
        def distance(site: Row) -> float:
            return float(point.distance(site["geometry"].asPoint()))

        sites = self.result.sites if self.result else ()
        nearest = min((s for s in sites if not s["geometry"].isNull()), key=distance, default=None)
        if nearest is not None and distance(nearest) <= reach:
            self.choose(_CHOICE, nearest)

    def _selected_on_map(self, selected: list[int], *_: object) -> None:
        if self.result is not None and len(selected) == 1 and not self._is_selecting:
            for site in (each for each in self.result.sites if each["fid"] == selected[0]):
                self.choose(_CHOICE, site)
