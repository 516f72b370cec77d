"""Which pumps make one station. The engine asks it of a model, and the dock of layers."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Mapping
from heapq import heappop, heappush
from itertools import combinations, count
from typing import TypeVar

_Node = TypeVar("_Node", bound=Hashable)
_STATION_SPAN_M = 300.0  # of pipe, between the suctions of one station and between its outlets


def side_by_side(
    ends: Mapping[str, tuple[_Node, _Node]], steps: Callable[[_Node], Iterable[tuple[_Node, float]]]
) -> list[list[str]]:
    """The pumps in groups, of which a little pipe joins the suctions, and the outlets.

    `steps` gives the nodes that a pipe or a valve joins to a node, each with its length.
    """
    nearby = {node: near(node, steps) for both in ends.values() for node in both}
    group_of = {name: {name} for name in ends}
    for one, other in combinations(ends, 2):
        if all(a in nearby[b] for a, b in zip(ends[one], ends[other])):
            joined = group_of[one] | group_of[other]
            group_of.update(dict.fromkeys(joined, joined))
    groups = dict.fromkeys(map(frozenset, group_of.values()))
    return [[name for name in ends if name in group] for group in groups]


def near(start: _Node, steps: Callable[[_Node], Iterable[tuple[_Node, float]]]) -> set[_Node]:
    """The nodes that are within a station's span of that one."""
    found: set[_Node] = set()
    queue, numbers = [(0.0, 0, start)], count(1)
    while queue:
        along_m, _, node = heappop(queue)
        if along_m <= _STATION_SPAN_M and node not in found:
            found.add(node)
            for end, length_m in steps(node):
                heappush(queue, (along_m + length_m, next(numbers), end))
    return found
