"""A deep copy of a model, several times sooner than `copy.deepcopy` makes it."""

from __future__ import annotations

from collections import OrderedDict
from copy import deepcopy
from itertools import chain
from typing import Any

from wntr.network import LinkStatus, WaterNetworkModel, elements, model
from wntr.utils.ordered_set import OrderedSet

from .origin import Origin

_FIXED = frozenset((type(None), bool, int, float, str, LinkStatus))
# What a large model mostly consists of. All that each of these holds is in its attributes.
_PLAIN = frozenset(
    (
        WaterNetworkModel,
        model.NodeRegistry,
        model.LinkRegistry,
        model.PatternRegistry,
        model.CurveRegistry,
        elements.Junction,
        elements.Pipe,
        elements.Demands,
        elements.TimeSeries,
        OrderedSet,
        Origin,
    )
)


def copied(wn: WaterNetworkModel) -> WaterNetworkModel:
    return _copy(wn, {})


def _copy(old: Any, copies: dict[int, Any]) -> Any:
    """`copies` is by id, and shared with `deepcopy`, which does all that is rare."""
    if (new := copies.get(id(old))) is not None:
        return new
    kind = type(old)
    if kind is tuple and _FIXED.issuperset(map(type, old)):
        return old
    if kind is list:
        new = copies[id(old)] = []
        if {tuple}.issuperset(map(type, old)) and _FIXED.issuperset(map(type, chain(*old))):
            new += old  # such as a pipe's vertices
            return new
        new += [each if type(each) in _FIXED else _copy(each, copies) for each in old]
        return new
    if kind in _PLAIN:
        new = copies[id(old)] = object.__new__(kind)
        items = new.__dict__ = vars(old).copy()
    elif kind is OrderedDict or kind is dict:  # its keys are names
        new = items = copies[id(old)] = old.copy()
    else:
        return deepcopy(old, copies)
    for key, value in items.items():
        if type(value) not in _FIXED:
            known = copies.get(id(value))  # as most are, which spares a call
            items[key] = _copy(value, copies) if known is None else known
    return new
