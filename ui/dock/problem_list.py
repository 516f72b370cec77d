"""Problems by kind. Each kind shows one at a time, so that thousands cost no more than ten."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QComboBox, QFrame, QLabel, QStyle, QWidget

from ...core.spec.declared import CAUTIONS
from ...core.spec.problem_kinds import ProblemKind, kinds_of
from ..wording import fill, number_text, say, tr, word
from .map_link import MapLink
from .remedies import Offer
from .widgets import Fold, Page, across, button, chain_tabs, down, label, narrow, stack, tool_button

Offers = Callable[[ProblemKind], Sequence[Offer]]
_PIXMAPS = QStyle.StandardPixmap
_ICONS = {
    **dict.fromkeys(("error", "violation"), _PIXMAPS.SP_MessageBoxCritical),
    "info": _PIXMAPS.SP_MessageBoxInformation,
}
_ICON_PIXELS = 16


class _Chooser(QComboBox):
    def wheelEvent(self, event: Any) -> None:
        event.ignore()  # the wheel scrolls the list, and must not move the map


class KindCard(QFrame):
    """One kind of problem: its count, the one that is chosen, and its remedies."""

    def __init__(
        self, kind: ProblemKind, mark: Callable[[list[QgsPointXY]], None], offers: Sequence[Offer]
    ) -> None:
        super().__init__()
        self.kind, self._mark = kind, mark
        self.has_a_change = any(each.is_a_change for each in offers)
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self.heading, self.text = label(kind.heading(say), bold=True), label(word(kind.problems[0]))
        self.chooser = narrow(_Chooser(), tr("Problems"))
        self.zoom_button = tool_button("mActionZoomToSelected.svg", tr("Show it on the map"))
        self.zoom_button.clicked.connect(self.zoom)
        self.all_button = button(tr("Show all"), partial(self._show, kind.problems))
        self.all_button.setToolTip(tr("Show them all on the map"))
        self.remedy_buttons = [button(each.button, each.act) for each in offers]
        has_places, count = any(each["place"] for each in kind.problems), len(kind.problems)
        icon = QLabel()
        picture = self.style().standardIcon(
            _ICONS.get(kind.severity, _PIXMAPS.SP_MessageBoxWarning)
        )
        icon.setPixmap(picture.pixmap(_ICON_PIXELS))
        words = down(*([self.heading] if self.heading.text() else []), self.text)
        words.layout().setSpacing(0)
        zoom = [down(self.zoom_button, None)] if has_places else []
        rows = [_stretched(1, down(icon, None), words, *zoom)]
        if count > 1:
            rows.append(_stretched(1, *self._pager(), *([self.all_button] if has_places else [])))
        for offer, action in zip(offers, self.remedy_buttons):
            rows.append(_stretched(0, label(offer.text, small=True), action))
        layout = stack(self, *rows)
        layout.setContentsMargins(4, 4, 4, 4)
        layout.setSpacing(3)

    def _pager(self) -> list[QWidget]:
        problems, total = self.kind.problems, number_text(len(self.kind.problems))
        self.chooser.addItems(
            [
                " · ".join(filter(None, (f"{number} / {total}", each["element"])))
                for number, each in enumerate(problems, 1)
            ]
        )
        self.chooser.view().setUniformItemSizes(True)
        self.chooser.currentIndexChanged.connect(self._chosen)
        back = tool_button("mActionArrowLeft.svg", tr("Previous"))
        on = tool_button("mActionArrowRight.svg", tr("Next"))
        back.clicked.connect(lambda: self._step(-1))
        on.clicked.connect(lambda: self._step(1))
        return [back, self.chooser, on]

    def _step(self, by: int) -> None:
        self.chooser.setCurrentIndex((self.chooser.currentIndex() + by) % self.chooser.count())

    def _chosen(self, index: int) -> None:
        self.text.setText(word(self.kind.problems[index]))
        self.zoom()

    def zoom(self) -> None:
        self._show([self.kind.problems[max(self.chooser.currentIndex(), 0)]])

    def _show(self, problems: Sequence[dict[str, Any]]) -> None:
        self._mark([QgsPointXY(*each["place"]) for each in problems if each["place"]])


def _stretched(index: int, *widgets: QWidget) -> QWidget:
    row = across(*widgets)
    row.layout().setStretch(index, 1)
    return row


class ProblemList(Page):
    """A card for each kind of problem. What needs no action is folded away."""

    def __init__(self, link: MapLink) -> None:
        super().__init__()
        self._link, self._crs = link, QgsCoordinateReferenceSystem()
        self.cards: list[KindCard] = []
        self._has_marks = False
        self.setAccessibleName(tr("Problems"))
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # the Tab key goes from it to its cards

    def show_problems(
        self,
        problems: Sequence[dict[str, Any]],
        crs: QgsCoordinateReferenceSystem,
        offers: Offers | None = None,
    ) -> None:
        self._crs = crs
        self._unmark()
        self.cards = [
            KindCard(kind, self._mark, offers(kind) if offers else ())
            for kind in kinds_of(problems)
        ]
        titles = {
            "info": tr("Notes ({count:,})"),
            "inherited": tr("Missed before too, and no worse ({count:,})"),
        }
        urgent = [
            card
            for card in self.cards
            if card.kind.severity not in titles or card.has_a_change or card.kind.code in CAUTIONS
        ]
        shown: list[QWidget] = [*urgent] or [label(tr("There is nothing to mend."))]
        for severity, title in titles.items():
            if cards := [c for c in self.cards if c.kind.severity == severity and c not in urgent]:
                count = sum(len(card.kind.problems) for card in cards)
                shown.append(Fold(fill(title, count=count), down(*cards)))
        if (old := self.takeWidget()) is not None:
            old.setParent(self)
            old.deleteLater()  # it may be one of its buttons that is being pressed
        self.fill(*shown, None)
        self.widget().layout().setContentsMargins(0, 4, 2, 4)
        chain_tabs(self)

    def hideEvent(self, event: Any) -> None:
        super().hideEvent(event)
        self._unmark()

    def _unmark(self) -> None:
        if self._has_marks:
            self._link.clear()
        self._has_marks = False

    def _mark(self, places: list[QgsPointXY]) -> None:
        self._link.crs, self._has_marks = self._crs, True
        if len(places) == 1:
            self._link.mark(places[0], zoom=True)
        elif places:
            self._link.mark_all(places)
