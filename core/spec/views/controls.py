"""Views that only the dock has, as the user works them."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from .base import Medium, Test, View
from .reader import ResultReader, Row


@dataclass(frozen=True)
class Button(View):
    """Runs a command with `settings` over the study's, or does the dock's named `action`."""

    label: str
    settings: Callable[[ResultReader], Row] | None = None
    command: str = ""  # by default, the result's own
    action: str = ""
    is_enabled: Test = bool
    media = Medium.DOCK


@dataclass(frozen=True)
class Dropdown(View):
    """Puts one of its options in the reader's `choices`, where other views find it."""

    label: str
    key: str
    options: Callable[[ResultReader], list[tuple[str, Any]]]  # the words for each, and its value
    default: Callable[[ResultReader], Any] | None = None  # else the first
    picks_a_row: bool = False  # it is of no use until an alternative is chosen, so it chooses one
    media = Medium.DOCK

    def chosen(self, result: ResultReader) -> Any:
        if self.key in result.choices:
            return result.choices[self.key]
        return self.default(result) if self.default else self.options(result)[0][1]

    def make(self, result: ResultReader, medium: Medium) -> Iterator[Dropdown]:
        if len(self.options(result)) > 1:
            yield self


class Element(NamedTuple):
    """A node or a link of a result."""

    layer: str
    row: Row


@dataclass(frozen=True)
class Pick(View):
    """Puts what the user clicks on the map in the reader's `choices`, as a tuple of `Element`s.

    A click after the last of them begins a new tuple.
    """

    key: str
    layers: Sequence[str]
    count: int = 1
    row_of: Callable[[ResultReader, Element], Row] | None = None  # a row to choose in its place
    media = Medium.DOCK

    def after(self, result: ResultReader, clicked: Element) -> Any:
        """The choice once that is clicked."""
        if self.row_of is not None:
            return self.row_of(result, clicked)
        earlier = self.chosen(result)
        return (*earlier, clicked) if len(earlier) < self.count else (clicked,)

    def chosen(self, result: ResultReader) -> tuple[Element, ...]:
        return tuple(result.choices.get(self.key) or ())


class Marked(NamedTuple):
    """Rows that are singled out on the map, by their mark. A link's mark is at its middle."""

    lines: Sequence[Row] = ()
    rings: Sequence[Row] = ()
    squares: Sequence[Row] = ()
    crosses: Sequence[Row] = ()


@dataclass(frozen=True)
class Marks(View):
    """What is drawn over the map while its tab is open."""

    marked: Callable[[ResultReader], Marked]
    media = Medium.DOCK

    def make(self, result: ResultReader, medium: Medium) -> Iterator[Marked]:
        yield self.marked(result)
