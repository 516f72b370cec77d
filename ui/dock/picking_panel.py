"""A tab whose views follow what the user clicks on the map, and mark it there."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsGeometry, QgsPointXY, QgsRectangle

from ...core.spec.views.controls import Element, Marked, Pick
from ..result import Result
from .map_link import MapLink, middle
from .panel import Panel

# By what share of the reach of a click each is preferred to a pipe, which runs under them all.
_PREFERRED = {"junctions": 0.35, "pumps": 0.45, "valves": 0.45, "pipes": 0.0}
_OTHERS_PREFERRED = 0.55


class PickingPanel(Panel):
    """Works the `Pick` and the `Marks` among its tab's views."""

    def __init__(self, *arguments: Any, link: MapLink) -> None:
        super().__init__(*arguments)
        self._link, self._marked = link, Marked()
        self._pick: Pick | None = None

    @property
    def has_picked(self) -> bool:
        return bool(self.result and self._pick and self.result.choices.get(self._pick.key))

    def parts(self, result: Result) -> list[Any]:
        parts = super().parts(result)
        self._pick = next((each for each in parts if isinstance(each, Pick)), None)
        self._marked = next((each for each in parts if isinstance(each, Marked)), Marked())
        return [each for each in parts if not isinstance(each, (Pick, Marked))]

    def refresh(self) -> None:
        super().refresh()
        if self.isVisible():
            self._link.show_marks(self._marked if self.result else Marked())

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        if self.result is not None and not event.spontaneous():
            self._link.crs = self.result.crs
            self._link.start_picking()
            self._link.show_marks(self._marked)

    def hideEvent(self, event: Any) -> None:
        super().hideEvent(event)
        if not event.spontaneous():
            self._link.clear()

    def pick(self, point: QgsPointXY, reach: float) -> bool:
        """Chooses what is at that place, and says whether anything was."""
        if self.result is None or self._pick is None:
            return False
        if (element := _nearest(self.result, self._pick.layers, point, reach)) is not None:
            self.choose(self._pick.key, self._pick.after(self.result, element))
        return element is not None


def _nearest(
    result: Result, layers: Sequence[str], point: QgsPointXY, reach: float
) -> Element | None:
    most = reach if "pipes" in layers else 3 * reach  # a click on a pipe then takes its end
    box, clicked = QgsRectangle(point, point).buffered(most), QgsGeometry.fromPointXY(point)

    def gap(element: Element) -> float:
        shape, preferred = element.row["geometry"], _PREFERRED.get(element.layer, _OTHERS_PREFERRED)
        # Only the middle of a pump is preferred, or its ends could never be clicked.
        return float(
            min(shape.distance(clicked), middle(shape).distance(clicked) - reach * preferred)
        )

    near = (
        Element(layer, row)
        for layer in layers
        for row in result.rows(layer)
        if row["geometry"].boundingBoxIntersects(box) and row["geometry"].distance(clicked) <= most
    )
    return min(near, key=gap, default=None)
