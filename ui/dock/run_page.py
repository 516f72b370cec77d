"""Step four: a run under way, or why the last one did not finish."""

from __future__ import annotations

import time
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QProgressBar

from ...core.spec.views.charts import Lines
from ..background import BackgroundRun
from ..wording import number_text, tr
from .map_link import MapLink
from .problem_list import Offers, ProblemList
from .widgets import ChartView, Page, button, label


class RunPage(Page):
    """The page that shows the progress of a run, or why it was refused."""

    stop_wanted = pyqtSignal()

    def __init__(self, link: MapLink) -> None:
        super().__init__()
        self.stage = label(bold=True)
        self.bar, self.curve, self.problems = QProgressBar(), ChartView(13), ProblemList(link)
        self.stop_button = button(tr("Stop and keep the best"), self._stop)
        self._seconds: list[float] = []
        self._costs: list[float] = []
        self._started, self._currency = 0.0, ""
        shown = self.stage, self.bar, self.stop_button, self.curve, self.problems
        self.fill(*shown, None)
        self.widget().layout().setStretchFactor(self.problems, 100)
        self.reset()

    def reset(self, message: str = "") -> None:
        self.stage.setText(message or tr("Nothing is running."))
        for widget in (self.bar, self.stop_button, self.curve, self.problems):
            widget.hide()

    def follow(self, run: BackgroundRun, currency: str) -> None:
        self.reset(tr("Starting the engine"))
        self._seconds, self._costs = [], []
        self._started, self._currency = time.monotonic(), currency
        self.bar.setValue(0)
        self.stop_button.setEnabled(True)
        self.bar.show()
        self.stop_button.show()
        run.progressed.connect(self.bar.setValue)
        run.described.connect(self.stage.setText)
        run.feedback.improved.connect(self._improved)

    def finish(self, message: str) -> None:
        self.stage.setText(message)
        self.bar.hide()
        self.stop_button.hide()

    def show_problems(
        self,
        problems: list[dict[str, Any]],
        crs: QgsCoordinateReferenceSystem,
        offers: Offers | None = None,
    ) -> None:
        self.problems.show_problems(problems, crs, offers)
        self.problems.setVisible(bool(problems))

    def _improved(self, tae: float, is_estimate: bool) -> None:
        self._seconds.append(time.monotonic() - self._started)
        self._costs.append(tae)
        title = tr("Best so far: {amount} a year")
        if is_estimate:
            title = tr("About {amount} a year, if it passes the proof")
        title = title.format(amount=f"{number_text(tae, 0)} {self._currency}")
        self.curve.show_chart(
            Lines(
                title,
                self._seconds,
                [self._costs],
                lambda s: f"{number_text(s)} s",
                from_zero=False,
            )
        )

    def _stop(self) -> None:
        self.stop_button.setEnabled(False)
        self.stop_wanted.emit()
