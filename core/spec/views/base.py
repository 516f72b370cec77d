"""What every view is, how views are grouped, and text."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from enum import Flag, auto
from typing import Any, Literal

from .reader import ResultReader

Test = Callable[[ResultReader], object]
Style = Literal[
    "title", "heading", "verdict", "lead", "strong", "body", "small", "caution", "alarm"
]


class Medium(Flag):
    """Where a view is shown."""

    TERMINAL = auto()
    DOCK = auto()
    REPORT = auto()
    WORKBOOK = auto()
    MAP = auto()
    OPERATOR = auto()  # the sheet that hangs in the pumping station
    WIDE = TERMINAL | REPORT | OPERATOR
    QGIS = DOCK | REPORT | OPERATOR | MAP
    PAGES = WIDE | DOCK
    ALL = PAGES | WORKBOOK | MAP


class View:
    """Something that is shown of a result. It makes the parts, and a renderer draws them."""

    media = Medium.PAGES

    def parts(self, result: ResultReader, medium: Medium) -> list[Any]:
        """What to draw there, in order. Nothing if the result has no data for it."""
        return list(self.make(result, medium)) if medium & self.media else []

    def make(self, result: ResultReader, medium: Medium) -> Iterable[Any]:
        yield self


@dataclass(frozen=True)
class Paragraph:
    """Finished text."""

    text: str
    style: Style = "body"


class PageBreak:
    """The end of a printed page."""


class NewPage(View):
    """Starts a page, in print."""

    media = Medium.REPORT

    def make(self, result: ResultReader, medium: Medium) -> Iterator[PageBreak]:
        yield PageBreak()


@dataclass(frozen=True)
class Text(View):
    """Fixed words, or the sentences that a function makes."""

    words: str | Callable[[ResultReader], Iterable[str]]
    style: Style = "body"
    joint: str | None = "\n"  # None makes a paragraph of each

    def make(self, result: ResultReader, medium: Medium) -> Iterator[Paragraph]:
        sentences = self.words(result) if callable(self.words) else [result.say(self.words)]
        texts = sentences if self.joint is None else [self.joint.join(sentences)]
        return (Paragraph(text, self.style) for text in texts if text)


class Group(View):
    """Views that are shown together or not at all. Its title and note need one that has data."""

    def __init__(
        self,
        *views: View,
        title: str = "",
        note: str = "",
        media: Medium = Medium.ALL,
        when: Test | None = None,
    ) -> None:
        self.views, self.title, self.note, self.media, self.when = views, title, note, media, when

    def make(self, result: ResultReader, medium: Medium) -> list[Any]:
        if self.when is not None and not self.when(result):
            return []
        parts = [part for view in self.views for part in view.parts(result, medium)]
        return titled(parts, result, medium, self.title, self.note)


class Tab(Group):
    """A tab of the dock. `panel` names one that does more than show its views."""

    def __init__(
        self,
        label: str,
        *views: View,
        when: Test | None = None,
        panel: str = "",
        shows_misses: bool = False,  # so the dock opens it, and not the list of problems
    ) -> None:
        super().__init__(*views, media=Medium.PAGES, when=when)
        self.label, self.panel, self.shows_misses = label, panel, shows_misses


class Instead(Group):
    """Views that take the place of all the others, in a medium in which they have data."""


class Each(Group):
    """Its views once for each part of a result, such as a segment or a day."""

    def __init__(
        self,
        split: Callable[[ResultReader], Iterable[ResultReader]],
        *views: View,
        on_own_page: bool = False,
    ) -> None:
        super().__init__(*views, media=Medium.PAGES)
        self.split, self.on_own_page = split, on_own_page

    def make(self, result: ResultReader, medium: Medium) -> list[Any]:
        parts: list[Any] = []
        for each in self.split(result):
            shown = super().make(each, medium)
            parts += [PageBreak(), *shown, PageBreak()] if self.on_own_page else shown
        return parts


def titled(
    parts: list[Any], result: ResultReader, medium: Medium, title: str, note: str = ""
) -> list[Any]:
    """The parts under a title. A note goes first in print, and last where room is short."""
    if not (parts and medium & Medium.PAGES):
        return parts
    heading = [Paragraph(result.label(title), "heading")] if title else []
    notes = [Paragraph(result.say(note), "small")] if note else []
    is_printed = medium & (Medium.REPORT | Medium.OPERATOR)
    return [*heading, *notes, *parts] if is_printed else [*heading, *parts, *notes]


def only(media: Medium, *views: View) -> Group:
    return Group(*views, media=media)


def when(test: Test, *views: View) -> Group:
    return Group(*views, when=test)


def either(test: Test, view: View, otherwise: View) -> Group:
    return Group(when(test, view), when(lambda result: not test(result), otherwise))
