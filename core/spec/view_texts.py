"""The English texts of the views, for translation and for the manual."""

from __future__ import annotations

import ast
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from . import shown  # which imports every view
from .limits import LIMITS
from .method import Method
from .views.base import Medium, Tab, View
from .views.maps import Map
from .views.tables import Column, Table, Worksheet
from .web import page  # noqa: F401  # as its modules have texts too

_WORDED = ("title", "label", "note", "words", "blank", "zero")  # attributes of views and columns
_HOLDING = ("views", "columns", "maps")
_SPEAKING = ("say", "label")  # methods of a reader


def view_texts() -> list[str]:
    """The texts that QGIS shows: those that views declare, and those that their functions say."""
    package = re.escape(shown.__name__.rpartition(".")[0])
    has_views = re.compile(
        rf"{package}\.(shown|annex|setting_words|(views|web)\.\w+|methods\.\w+(\.views)?)"
    )
    texts: list[Any] = [row.shown_as[0] for row in LIMITS.values() if row.shown_as]
    for module in (sys.modules[name] for name in sorted(filter(has_views.fullmatch, sys.modules))):
        for view in _within(list(vars(module).values()), Medium.QGIS):
            texts += [getattr(view, name, None) for name in _WORDED]
            texts += (getattr(view, "names", None) or {}).values()
        texts += [
            node.args[0].value
            for node in ast.walk(ast.parse(Path(str(module.__file__)).read_text("utf-8")))
            if isinstance(node, ast.Call)
            and getattr(node.func, "attr", "") in _SPEAKING
            and isinstance(node.args[0], ast.Constant)
        ]
    words = (text for text in texts if isinstance(text, str))
    return [text for text in dict.fromkeys(words) if re.search(r"\w", re.sub(r"{.*?}", "", text))]


def view_titles(method: Method) -> dict[str, list[str]]:
    """The titles of the method's own tabs, maps and sheets, under those three words."""
    tabs = (v.label for v in _within(method, Medium.DOCK) if isinstance(v, Tab) and v.views)
    maps = (v.title for v in _within(method, Medium.MAP) if isinstance(v, Map) and v.can_be_chosen)
    sheets = (
        v.title for v in _within(method, Medium.WORKBOOK) if isinstance(v, (Table, Worksheet))
    )
    return {
        kind: [title.format(currency="money") for title in dict.fromkeys(titles)]
        for kind, titles in (("Tabs", tabs), ("Maps", maps), ("Sheets", sheets))
    }


def _within(value: Any, media: Medium) -> Iterator[View | Column]:
    """The views and columns that it is or holds, as far as they are shown in those media."""
    if isinstance(value, (tuple, list)):
        for each in value:
            yield from _within(each, media)
    elif isinstance(value, Method):
        yield from _within(value.views, media)
    elif isinstance(value, (View, Column)) and value.media & media:
        yield value
        yield from _within([getattr(value, name, ()) for name in _HOLDING], media)
