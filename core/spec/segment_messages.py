"""The wording of the problems of partitioning. See messages."""

from __future__ import annotations

# fmt: off
BY_SEVERITY: dict[str, dict[str, str]] = {
    "error": {
        "segment_unknown": "{setting} names '{element}', which is not a segment. Name one of: "
            "{found}.",
        "segment_unfed": "segments.merge names {element}, which no other segment feeds. Name the "
            "segment downstream.",
        "split_unknown": "segments.split names '{element}', which is not a pipe or a valve. "
            "Correct the id.",
        "split_incomplete": "segments.split names {element}, but water can go round it. Name every "
            "link that crosses the line of the cut.",
    },
    "warning": {
        "pump_idle": "Pump {element} never runs on the design day, and nor does any beside it. It "
            "is left as it is. If it should run, check its status and controls.",
        "pump_in_loop": "Open pipes lead from the outlet of pump {element} back to its suction, so "
            "the network is not cut there. If they should not, close one or give it a check valve.",
        "segments_in_loop": "The segments {found} pump into one another. Each is designed for what "
            "the others take from it now.",
    },
    "info": {
    },
}
# fmt: on
