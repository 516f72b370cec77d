"""Views that are maps."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from .base import Medium, View
from .reader import ResultReader, Row

SURFACE = "surface"  # stands for the TAE surface, which is a raster beside the layers
_SLOTS = {
    **dict.fromkeys(("junctions", "candidates", "pressures", "assumptions"), "junctions"),
    **dict.fromkeys(("pipes", "flows"), "pipes"),
}


@dataclass(frozen=True)
class Map(View):
    """A layer of the result in one style: graded by a field, or as ui/maps has it by name.

    Of the maps with one key, a result has the first. The first of all shows first.
    """

    title: str  # it may hold {currency}
    layer: str
    field: str = ""
    style: str = ""
    key: str = ""  # by default the field, or else the layer. QGIS projects store it
    goes_with: tuple[str, ...] = ()  # it shows only while the map with one of these keys is chosen
    note: str = ""
    of_all: str = ""  # the key of the map that takes its place when no one segment is chosen
    clock_h: float = 0  # the step with which it runs the Temporal Controller
    high_first: bool = False  # the highest values are those to look at, and not the lowest
    palette: Literal["worse", "better", "water", "change"] = "worse"  # what its strong colour means
    is_share: bool = False
    breaks: tuple[float, ...] = ()  # between the classes. By default they follow the values
    classed_by: tuple[str, ...] = ()  # each "layer.field"; by default its own, before and after
    limit: str | float = ""  # a setting or a figure. It is a break, and what misses it is red
    zero: str = ""  # the label of a class for zero
    blank: str = ""  # and of one for no value
    number: int | None = None  # it has only the rows with this in their field `number`
    subject: str = ""  # the user's own words, for {name} in its title
    media = Medium.MAP

    def __post_init__(self) -> None:
        object.__setattr__(self, "key", self.key or self.field or self.layer)
        if self.field and not (self.slot or self.goes_with):
            object.__setattr__(self, "goes_with", (self.key,))

    def has(self, row: Row) -> bool:
        """Whether that row of its layer is on it."""
        return self.number is None or row["number"] == self.number

    def heading(self, result: ResultReader) -> str:
        return result.label(self.title, name=self.subject)

    @property
    def slot(self) -> str:
        """Either "junctions" or "pipes", of whose maps one shows at a time; or blank."""
        return "" if self.goes_with else _SLOTS.get(self.layer, "")

    @property
    def can_be_chosen(self) -> bool:
        return bool(self.slot) or self.key in self.goes_with

    @property
    def follows_segment(self) -> bool:
        return self.layer in ("candidates", "segments", "tanks", "retired", SURFACE)

    def make(self, result: ResultReader, medium: Medium) -> Iterator[Map]:
        # What is classed by other layers may be huge, and has data if they have.
        layer, field = (
            self.classed_by[0].split(".") if self.classed_by else (self.layer, self.field)
        )
        if not field or any(row.get(field) is not None for row in result.rows(layer)):
            yield self


@dataclass(frozen=True)
class Drawing(View):
    """Rows that the dock draws in place of the result, while an alternative is chosen."""

    title: Callable[[ResultReader], str]
    rows: Callable[[ResultReader], list[Row]]  # each with a `geometry`
    map: Map  # whose style it takes
    fields: tuple[str, ...] = ()  # of text, beside the id and the map's own
    media = Medium.DOCK


@dataclass(frozen=True)
class PrintedMap(View):
    """A map in the report. A key stands for that map of the result; none, for its first."""

    maps: Sequence[Map | str] = ()  # from the top down
    explain: Callable[[ResultReader], Iterable[str]] | None = None  # makes its caption
    caption: str = ""
    ends_page: bool = False  # it takes the room that is left on its page
    segment: str | None = None  # the one that is chosen where it stands
    media = Medium.REPORT

    def make(self, result: ResultReader, medium: Medium) -> Iterator[PrintedMap]:
        caption = " ".join(self.explain(result)) if self.explain else ""
        yield replace(self, caption=caption, segment=result.focus)
