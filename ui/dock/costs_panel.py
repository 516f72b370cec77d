"""The tab of costs, which can also set two runs side by side."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtWidgets import QComboBox

from ...core.spec.text import listing
from ...core.spec.views.base import Paragraph
from ...core.spec.views.costs import COST_COLUMNS, cost_row, yearly_bars
from ...core.spec.views.tables import Cells
from ..maps.comparison import add_comparison
from ..maps.groups import remove_scratch_layers
from ..result import Refusal, Result
from ..runs import Run
from ..wording import number_text, tr
from .differences import different_settings
from .panel import Panel
from .widgets import narrow, refill


class CostsPanel(Panel):
    """Shows its views, or in their place a comparison with the run that the user chooses."""

    def __init__(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        self._others: list[Run] = []
        self.other = narrow(QComboBox(self.widget()), tr("Compare with another run"))
        self.other.hide()
        self.other.currentIndexChanged.connect(lambda _: self._other_chosen())

    def show_result(self, run: Run | None, result: Result | None) -> None:
        remove_scratch_layers("compared pipes", "compared tanks")
        self._others = [each for each in self._runs.all if each is not run]
        names = [tr("Compare with another run"), *(each.name for each in self._others)]
        refill(self.other, names, 0)
        super().show_result(run, result)

    def _other_chosen(self) -> None:
        remove_scratch_layers("compared pipes", "compared tanks")
        self._runs.show_only(self.run)
        self.refresh()

    def parts(self, result: Result) -> list[Any]:
        if self.run is None or self.other.currentIndex() < 1:
            return [self.other, *super().parts(result)] if self._others else super().parts(result)
        other = self._others[self.other.currentIndex() - 1]
        try:
            if not (second := Result(other.folder)).is_priced:
                raise Refusal(tr("This run priced nothing, so there is nothing to report."))
        except Refusal as refusal:
            return [self.other, Paragraph(str(refusal))]
        names, both = (self.run.name, other.name), (result, second)
        count = add_comparison(result, second, names)
        self._runs.show_only(None)
        heads = tr("This run"), tr("The other")  # a run's name is too long for a column
        costs = [cost_row(each, name, each.summary) for name, each in zip(heads, both)]
        rows = [[c.heading(result), *(c.cell(result, row) for row in costs)] for c in COST_COLUMNS]
        rows[0][0] = result.currency if result.currency == second.currency else ""
        return [
            self.other,
            Paragraph(tr("Pipes that differ, shown on the map: {count}.").format(count=count)),
            *yearly_bars(result, costs),
            Cells(rows + _differences(result, second)),
        ]


def _differences(first: Result, second: Result) -> list[list[str]]:
    """What the two build differently, and the settings in which they differ."""
    summaries = first.summary, second.summary
    tanks = [each["tanks"] for each in summaries]
    places = ([tank.get("site") or tank["node"] for tank in each] for each in tanks)
    towers = ([first.figure(tank, "tower_m", 1) for tank in each] for each in tanks)
    rows = [
        [tr("Site"), *(listing(each) or "–" for each in places)],
        [first.shown.words(tr("Tower, m")), *("; ".join(each) or "–" for each in towers)],
        [tr("Pipes resized"), *(number_text(each["pipes_changed"]) for each in summaries)],
    ]
    return [row for row in rows if row[1] != row[2]] + different_settings(first, second)
