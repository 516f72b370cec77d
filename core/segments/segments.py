"""What a partition is made of. Every id is the model's own."""

from __future__ import annotations

from collections.abc import Container
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

NO_FEED_M3S = 1e-6

# A station is one or more pumps side by side. A main feeds a segment by gravity. A transfer is a
# check valve, PRV or closable link that leads past a station or back against it, or a shut link
# between two segments that each have a supply.
FeedKind = Literal["station", "main", "transfer"]


@dataclass(frozen=True)
class Feed:
    """A way by which water enters a segment."""

    kind: FeedKind
    links: tuple[str, ...]  # the one that carries most comes first
    upstream: str  # a segment; the same as downstream if it draws on that segment's own intake
    downstream: str
    flow_m3s: float  # the day's mean, as it is

    @property
    def is_supply(self) -> bool:
        """Whether it brings water. A transfer that carries nothing only marks a boundary."""
        return self.kind != "transfer" or self.flow_m3s >= NO_FEED_M3S


@dataclass(frozen=True)
class Segment:
    """A part of the network that is designed by itself."""

    id: str
    nodes: frozenset[str]
    links: frozenset[str]  # with those of its inlets
    intake: frozenset[str]  # its nodes before its stations: a source that serves no one else
    inlets: tuple[Feed, ...]  # the largest first
    outlets: tuple[Feed, ...]  # into other segments
    boosters: tuple[str, ...]  # pumps inside it, at which it is not cut
    is_excluded: bool = False

    @property
    def stations(self) -> list[Feed]:
        return [feed for feed in self.inlets if feed.kind == "station"]

    @property
    def is_pumped(self) -> bool:
        return bool(self.stations or self.boosters)


@dataclass(frozen=True)
class Partition:
    """All the segments of a network."""

    segments: tuple[Segment, ...]  # each comes before those that feed it

    def excluding(self, names: Container[str]) -> Partition:
        """The same, with those segments left alone too."""
        return Partition(
            tuple(replace(s, is_excluded=s.is_excluded or s.id in names) for s in self.segments)
        )

    @cached_property
    def of_node(self) -> dict[str, Segment]:
        return {node: segment for segment in self.segments for node in segment.nodes}

    @cached_property
    def of_link(self) -> dict[str, Segment]:
        return {link: segment for segment in self.segments for link in segment.links}
