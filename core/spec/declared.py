"""The methods that core/spec/methods declares, and what is gathered from them all.

A declaration must not import this module, nor settings, study or problems, which do.
"""

from __future__ import annotations

import pkgutil
from collections.abc import Iterable, Iterator
from typing import TypeVar

from . import limits, methods, search_messages
from .messages import SHARED_MESSAGES, SHARED_STAGES
from .method import Method
from .result_layers import SHARED_LAYERS

_Entry = TypeVar("_Entry")


def _discover() -> Iterator[Method]:
    for module in pkgutil.iter_modules(methods.__path__, f"{methods.__name__}."):
        # Not import_module: QGIS would not see that, and would keep the module when it unloads us.
        names = vars(__import__(module.name, fromlist=["__name__"]))
        yield from (each for each in names.values() if isinstance(each, Method))


def by_name(entries: Iterable[tuple[str, _Entry]]) -> dict[str, _Entry]:
    """A dictionary of declarations. Methods may share one, but not give one name two meanings."""
    named: dict[str, _Entry] = {}
    for name, entry in entries:
        if named.setdefault(name, entry) != entry:
            raise ValueError(f"'{name}' is declared twice in core/spec, and differently")
    return named


_METHODS = sorted(_discover(), key=lambda method: method.prominence)
_WORDING = (
    SHARED_MESSAGES,
    limits.MESSAGES,
    search_messages.MESSAGES,
    *(each.messages for each in _METHODS),
)

METHODS = by_name((method.name, method) for method in _METHODS)
MAIN_METHOD = _METHODS[-1]  # what a new project asks, and what tests a new engine
MODEL_MAKER = next(each for each in _METHODS if each.makes_layers)  # of a file that is imported
# The severity and the template of each problem, by code.
MESSAGES = by_name(entry for each in _WORDING for entry in each.by_code().items())
KIND_TITLES = by_name(entry for each in _WORDING for entry in each.titles.items())
REMEDIES = by_name(entry for each in _WORDING for entry in each.remedies.items())
# The codes of what a reader of the answer must also know.
CAUTIONS = frozenset(code for each in _WORDING for code in (*each.cautions, *each.highlights))
STAGES = {
    stage.name: stage.label
    for stages in (SHARED_STAGES, *(each.stages for each in _METHODS))
    for stage in stages
}
RESULT_LAYERS = by_name(
    (layer.name, layer)
    for layers in (*(each.layers for each in _METHODS), SHARED_LAYERS)
    for layer in layers
)
