"""Which views a result has: those of its method, and those of every result."""

from __future__ import annotations

from typing import Any

from .annex import ANNEX
from .declared import CAUTIONS, METHODS
from .views import common, costs, looking, service, working
from .views.base import Group, Instead, Medium, Tab, View
from .views.maps import Map
from .views.reader import ResultReader, Row


class DeclaredResult(ResultReader):
    """A result with its views. Of the tabs with one label, it has the first."""

    @property
    def cautioning(self) -> list[Row]:
        return [each for each in self.summary["problems"] if each["code"] in CAUTIONS]

    @property
    def views(self) -> list[View]:
        method = METHODS.get(self.summary["command"])  # a later release may have written it
        listed = common.OPENING, *(method.views if method else ()), costs.COSTS, service.PROOF
        of_plant = working.WORKING, working.WORKING_SHEET, working.WORKING_TABLES
        firsts: dict[object, View] = {}
        for view in (*listed, *of_plant, looking.LOOK, ANNEX, common.SHEETS, common.MAPS):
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
        return [tab for tab in (*tabs, common.IN_BRIEF) if tab.parts(self, Medium.DOCK)]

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
    def recommends(self) -> bool:
        method = METHODS.get(self.summary["command"])
        return self.is_priced and bool(method.designs if method else self.is_design)
