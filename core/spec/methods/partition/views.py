"""What is shown of a network's segments."""

from __future__ import annotations

from ...views.base import Each, Medium, Text, only
from ...views.common import PLAIN_PIPES
from ...views.reader import ResultReader
from ...views.segments import FACTS, SEGMENT_MAPS, SEGMENTS, each_segment, supply_text


def _heading(result: ResultReader) -> list[str]:
    segment = result.segment
    return [f"{segment['id']}: {supply_text(result, segment)}"] if segment else []


VIEWS = (
    SEGMENTS,
    only(
        Medium.REPORT,
        Each(each_segment, Text(_heading, "heading"), FACTS),
        Text(lambda result: map(result.message, result.problems("warning")), "caution", None),
    ),
    SEGMENT_MAPS,
    PLAIN_PIPES,
)
