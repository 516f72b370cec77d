"""Which views a result has: those of its method, and those of every result."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, NamedTuple

from .declared import CAUTIONS, METHODS
from .limits import LIMITS, MET
from .setting import Setting
from .settings import SETTINGS
from .views import common, costs, service, working
from .views.base import Group, Instead, Medium, Tab, View
from .views.maps import Map
from .views.reader import ResultReader, Row


class LimitMargin(NamedTuple):
    """How near a result comes to one limit."""

    quantity: Setting  # which has its label and its unit
    element: str
    limit: float | None
    worst: float
    spare: float | None
    status: str


class DeclaredResult(ResultReader):
    """A result with its views. Of the tabs with one label, it has the first."""

    @property
    def cautions(self) -> list[str]:
        problems = (each for each in self.summary["problems"] if each["code"] in CAUTIONS)
        return [*self.reservations, *map(self.message, problems)]

    @property
    def views(self) -> list[View]:
        method = METHODS.get(self.summary["command"])  # a later release may have written it
        listed = common.OPENING, *(method.views if method else ()), costs.COSTS, service.PROOF
        of_plant = working.WORKING, working.WORKING_SHEET, working.WORKING_TABLES
        firsts: dict[object, View] = {}
        for view in (*listed, *of_plant, common.SHEETS, common.MAPS):
            firsts.setdefault(view.label if isinstance(view, Tab) else id(view), view)
        return list(firsts.values())

    def parts(self, medium: Medium) -> list[Any]:
        """All that is drawn in that medium, in order."""
        for view in self.views:
            if isinstance(view, Instead) and (parts := view.parts(self, medium)):
                return parts
        return Group(*self.views).parts(self, medium)

    @property
    def tabs(self) -> list[Tab]:
        """The dock's tabs that have data. Views in no tab get one, named as their method."""
        tabs = [view for view in self.views if isinstance(view, Tab)]
        if method := METHODS.get(self.summary["command"]):
            loose = (view for view in method.views if not isinstance(view, Tab))
            tabs.insert(0, Tab(method.title, *loose))
        return [tab for tab in tabs if tab.parts(self, Medium.DOCK)]

    @property
    def maps(self) -> list[Map]:
        """Its maps, starting with the one that shows the answer."""
        firsts: dict[str, Map] = {}
        for each in self.parts(Medium.MAP):
            firsts.setdefault(each.key, each)
        return list(firsts.values())

    @property
    def is_printable(self) -> bool:
        tables = Group(*(view for view in self.views if view is not common.OPENING))
        return bool(self.is_priced or tables.parts(self, Medium.REPORT))

    @property
    def margins(self) -> list[LimitMargin]:
        return [self._margin(entry) for entry in self.rows("summary.limits")]

    def _margin(self, entry: Row) -> LimitMargin:
        """That entry of the summary. One of release 0.1.0 has no code, sense or status."""
        quantity, limit, worst = SETTINGS[entry["setting"]], entry["limit"], entry["worst"]
        of_setting = (each for each in LIMITS.values() if each.setting == quantity.key)
        row = LIMITS.get(entry.get("code", "")) or next(of_setting)
        if row.shown_as is not None:
            quantity = replace(quantity, label=row.shown_as[0], unit=row.shown_as[1], kind="number")
        spare = None if limit is None else row.sign * (limit - worst)
        is_met = spare is None or round(spare, 2) >= 0
        status = entry.get("status") or (MET if is_met else self.status())
        return LimitMargin(quantity, entry["element"], limit, worst, spare, status)
