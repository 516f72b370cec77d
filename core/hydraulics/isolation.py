"""What has to be shut to repair a pipe: all that lies between the nearest shut-off valves."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping
from typing import NamedTuple

Joints = frozenset[tuple[str, str]]  # each a pipe and a junction at its end, with no valve between


class Isolation(NamedTuple):
    """A stretch of the network that has no shut-off valve within it."""

    pipes: tuple[str, ...]
    junctions: frozenset[str]
    links: tuple[str, ...]  # that then carry nothing: its pipes, and all others at its junctions


def isolations(ends: Mapping[str, tuple[str, str]], joints: Joints) -> dict[str, Isolation]:
    """The stretch of each pipe, but for those that can be shut alone. `ends` has every link."""
    links_at, found = defaultdict[str, list[str]](list), dict[str, Isolation]()
    for link, nodes in ends.items() if joints else ():
        for node in nodes:
            links_at[node].append(link)
    for first in (link for link in ends if link not in found) if joints else ():
        pipes, junctions, waiting = {first: None}, dict[str, None](), [first]
        while waiting:
            pipe = waiting.pop()
            for node in (n for n in ends[pipe] if (pipe, n) in joints and n not in junctions):
                junctions[node] = None
                more = [n for n in links_at[node] if (n, node) in joints and n not in pipes]
                pipes |= dict.fromkeys(more)
                waiting += more
        if junctions:
            links = dict.fromkeys(link for node in junctions for link in links_at[node])
            found |= dict.fromkeys(
                pipes, Isolation(tuple(pipes), frozenset(junctions), tuple(links))
            )
    return found
