"""Views that only the dock has, as the user works them."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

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
