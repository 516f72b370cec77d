"""Which views a result has: those of its method, and those of every result."""

from __future__ import annotations

from typing import Any

from .declared import CAUTIONS, METHODS
from .views import Group, Instead, Map, Medium, ResultReader, Tab, View, common, costs


class DeclaredResult(ResultReader):
    """A result with its views. Of the tabs with one label, it has the first."""

    @property
    def cautions(self) -> list[str]:
        problems = (each for each in self.summary["problems"] if each["code"] in CAUTIONS)
        return [*self.reservations, *map(self.message, problems)]

    @property
    def views(self) -> list[View]:
        method = METHODS.get(self.summary["command"])  # a later release may have written it
        listed = common.OPENING, *(method.views if method else ()), costs.COSTS
        firsts: dict[object, View] = {}
        for view in (*listed, common.SHEETS, common.MAPS):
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
