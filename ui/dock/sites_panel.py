"""The ranked sites, linked both ways with the map, and why the chosen row costs what it does."""

from __future__ import annotations

import json
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QAbstractTableModel, QModelIndex, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QAbstractItemView, QHeaderView, QTableView

from ...core.spec.display import Display
from .. import figures
from ..result import Result, Row, marked, reason_text
from ..wording import number_text, tr
from .map_link import MapLink
from .widgets import ChartView, Page, across, button, label, tidy_table

_MOST_PIPES = 30


class _SiteModel(QAbstractTableModel):
    def __init__(self, result: Result | None) -> None:
        super().__init__()
        self._sites, self._shown = (result.sites, result.shown) if result else ([], Display())
        is_split = bool(result and result.has_segments)
        self._columns = [  # a heading, a field and its decimals
            ("#", "rank", 0),
            (tr("Site"), "id", None),
            (tr("Network TAE") if is_split else tr("TAE"), "tae", 0),
            (self._shown.words(tr("Tower, m")), "tower_m", 1),
        ]
        if result and is_split and result.focus is None:
            self._columns[-1] = tr("Segment"), "segment", None

    def rowCount(self, parent: Any = None) -> int:
        return len(self._sites)

    def columnCount(self, parent: Any = None) -> int:
        return len(self._columns)

    def headerData(
        self, section: int, orientation: Any, role: Any = Qt.ItemDataRole.DisplayRole
    ) -> Any:
        is_heading = (
            role == Qt.ItemDataRole.DisplayRole and orientation == Qt.Orientation.Horizontal
        )
        return self._columns[section][0] if is_heading else None

    def data(self, index: QModelIndex, role: Any = Qt.ItemDataRole.DisplayRole) -> Any:
        _, field, decimals = self._columns[index.column()]
        site = self._sites[index.row()]
        value = site[field]
        if role == Qt.ItemDataRole.DisplayRole:
            if value is None:
                return "–"
            if decimals is None:
                return value
            text = number_text(self._shown.value(value, field), decimals)
            return text if field == "rank" else marked(site, text)
        if role == Qt.ItemDataRole.TextAlignmentRole and decimals is not None:
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        return None


class SitesPanel(Page):
    sites_wanted = pyqtSignal(list)

    def __init__(self, link: MapLink) -> None:
        super().__init__()
        self._link, self._crs = link, QgsCoordinateReferenceSystem()
        self._result: Result | None = None
        self._sites: list[Row] = []
        self._pipes: dict[str, Row] = {}
        self._layer_ids: list[str] = []
        self._is_selecting = False
        self.table = QTableView()
        tidy_table(self.table)
        self.table.setAccessibleName(tr("Sites"))
        self.table.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.table.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.table.setFixedHeight(round(6.7 * self.fontMetrics().height()))
        self.about, self.pipes = label(), label(small=True)
        self.bars, self.level, self.speed = ChartView(8), ChartView(7), ChartView(7)
        self.use_button = button(tr("Use this site"), self._use)
        self.fill(
            self.table,
            across(button(tr("Pick on the map"), link.start_picking), self.use_button),
            self.about,
            self.bars,
            across(self.level, self.speed),
            self.pipes,
            None,
        )
        link.clicked.connect(self._pick)

    def show_result(self, result: Result | None, layers: list[QgsVectorLayer]) -> None:
        """`layers` are those that show its candidates."""
        for layer in self._layers():
            layer.selectionChanged.disconnect(self._selected_on_map)
        self._result, self._layer_ids = result, [layer.id() for layer in layers]
        self._sites = result.sites if result else []
        self._pipes = {row["id"]: row for row in result.rows("pipes")} if result else {}
        self._crs = result.crs if result else QgsCoordinateReferenceSystem()
        self._model = _SiteModel(result)
        self.table.setModel(self._model)
        self.table.horizontalHeader().setSectionResizeMode(
            0, QHeaderView.ResizeMode.ResizeToContents
        )
        self.table.selectionModel().currentRowChanged.connect(
            lambda now, _: self._chosen(now.row())
        )
        for layer in layers:
            layer.selectionChanged.connect(self._selected_on_map)
        self._link.clear()
        if result and self._sites:
            # It starts on the winner, without yet marking the map.
            row = self._sites.index(result.winner) if result.winner else 0
            self._is_selecting = True
            self.table.selectRow(row)
            self._is_selecting = False

    def _layers(self) -> list[QgsVectorLayer]:
        layers = map(QgsProject.instance().mapLayer, self._layer_ids)
        return [layer for layer in layers if layer is not None]

    def _pick(self, point: QgsPointXY, reach: float) -> None:
        placed = (
            (i, s["geometry"]) for i, s in enumerate(self._sites) if not s["geometry"].isNull()
        )
        nearest = min(((point.distance(shape.asPoint()), i) for i, shape in placed), default=None)
        if nearest and nearest[0] <= reach:
            self._go_to(nearest[1])

    def _selected_on_map(self, selected: list[int], *_: object) -> None:
        rows = [i for i, site in enumerate(self._sites) if site["fid"] in selected[:1]]
        if rows and len(selected) == 1 and not self._is_selecting:
            self._go_to(rows[0])

    def _go_to(self, row: int) -> None:
        if row == self.table.currentIndex().row():
            self._chosen(row)
        self.table.selectRow(row)

    def _chosen(self, row: int) -> None:
        if self._result is None or row < 0:
            return
        site = self._sites[row]
        new_mm = json.loads(site["new_diameters_mm"] or "{}")
        new_mm = {name: mm for name, mm in new_mm.items() if name in self._pipes}  # not retired
        self._explain(self._result.of_segment(site["segment"]), site, new_mm)
        if self._is_selecting or site["geometry"].isNull():
            return
        self._is_selecting = True
        for layer in self._layers():
            layer.selectByIds([site["fid"]])
        self._is_selecting = False
        self._link.crs = self._crs
        self._link.mark(
            site["geometry"].asPoint(), [self._pipes[name]["geometry"] for name in new_mm]
        )

    def _explain(self, result: Result, site: Row, new_mm: dict[str, float]) -> None:
        self.use_button.setEnabled(bool(site["feasible"] or site["estimated"]))
        if site["feasible"]:
            self.about.setText(" ".join(_about(result, site)))
            costs = [(site["id"], site)]
            if (winner := result.winner) is not None and winner is not site:
                name = tr("Winner, {id}") if winner["chosen"] else tr("Best site, {id}")
                costs.append((name.format(id=winner["id"]), winner))
            costs.append((tr("As it is"), result.summary["baseline"]))
            self.bars.show_chart(figures.yearly_bars(costs))
        else:
            self.about.setText(f"{site['id']}: {reason_text(site)}")
            self.bars.show_chart(None)
        if site["estimated"]:
            note = tr("This is an estimate. Use this site to have it designed in full.")
            self.about.setText(f"{self.about.text()} {note}")
        self.level.show_chart(figures.tank_levels(result, [site]))
        self.speed.show_chart(figures.pump_speeds(result, site))
        changes = [
            result.fill(
                "{id}: {diameter_mm_before:.0f} mm → {mm:.0f} mm", mm=mm, **self._pipes[name]
            )
            for name, mm in new_mm.items()
        ]
        heading = tr("Pipes that must grow: {count}").format(count=len(changes))
        more = ["…"] if len(changes) > _MOST_PIPES else []
        is_sized = site["feasible"] and not site["estimated"]
        self.pipes.setText("\n".join([heading, *changes[:_MOST_PIPES], *more]) if is_sized else "")

    def _use(self) -> None:
        """The other segments keep the sites that they have."""
        site = self._sites[self.table.currentIndex().row()]
        others = self._result.rows("candidates") if self._result else []
        kept = [s["id"] for s in others if s["chosen"] and s["segment"] != site["segment"]]
        self.sites_wanted.emit([site["id"], *kept])


def _about(result: Result, site: Row) -> list[str]:
    if site["duty_head_m"] is None:
        texts = [tr("{id}: tower of {tower_m:.1f} m.")]
    else:
        texts = [tr("{id}: tower of {tower_m:.1f} m, pump head of {duty_head_m:.1f} m.")]
    if site["action"] in ("replace", "add"):
        is_added = site["action"] == "add"
        texts.append(tr("The old tanks stay.") if is_added else tr("It replaces the old tanks."))
    if site["land"]:
        texts.append(tr("Its plot costs {land:,.0f}."))
    if site["refined_tae"] is not None and site["refined_tae"] <= site["tae"] - 1:
        texts.append(tr("With its pipes refined, the TAE falls to {refined_tae:,.0f}."))
    first, *rest = (result.fill(text, **site) for text in texts)
    return [first, *figures.main_text(result, site), *rest]
