"""The English texts of the views, for translation."""

from __future__ import annotations

import ast
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from .method import Method
from .shown import __name__ as _SHOWN  # which imports every view
from .views import Column, Medium, View

_WORDED = ("title", "label", "note", "words", "blank", "zero")  # attributes of views and columns
_SPEAKING = ("say", "label")  # methods of a reader


def view_texts() -> list[str]:
    """The texts that QGIS shows: those that views declare, and those that their functions say."""
    package = re.escape(_SHOWN.rpartition(".")[0])
    has_views = re.compile(rf"{package}\.(views\.\w+|methods\.\w+(\.views)?)")
    texts: list[str] = []
    for module in (sys.modules[name] for name in sorted(filter(has_views.fullmatch, sys.modules))):
        texts += _declared(list(vars(module).values()))
        texts += [
            str(node.args[0].value)
            for node in ast.walk(ast.parse(Path(str(module.__file__)).read_text("utf-8")))
            if isinstance(node, ast.Call)
            and getattr(node.func, "attr", "") in _SPEAKING
            and isinstance(node.args[0], ast.Constant)
        ]
    return [text for text in dict.fromkeys(texts) if re.search(r"\w", re.sub(r"{.*?}", "", text))]


def _declared(value: Any) -> Iterator[str]:
    if isinstance(value, (tuple, list)):
        for each in value:
            yield from _declared(each)
    elif isinstance(value, Method):
        yield from _declared(value.views)
    elif isinstance(value, (View, Column)) and value.media & Medium.QGIS:
        texts = (getattr(value, name, None) for name in _WORDED)
        yield from (text for text in texts if isinstance(text, str))
        yield from (getattr(value, "names", None) or {}).values()
        yield from _declared([getattr(value, name, ()) for name in ("views", "columns", "maps")])
