"""The wording of what is said of segments."""

from ...message import Messages, Stage

STAGES = (Stage("partitioning", "Finding the segments", 3, 5),)

# fmt: off
MESSAGES = Messages(
    errors={
        "segment_unknown": "{setting} names '{element}', which is not a segment. Name one of: "
            "{found}.",
        "segment_unfed": "segments.merge names {element}, which no other segment feeds. Name the "
            "segment downstream.",
        "split_unknown": "segments.split names '{element}', which is not a pipe or a valve. "
            "Correct the id.",
        "split_incomplete": "segments.split names {element}, but water can go round it. Name every "
            "link that crosses the line of the cut.",
    },
    warnings={
        "pump_idle": "Pump {element} never runs on the design day, so it is left as it is. If it "
            "should run, check its status and controls.",
        "pump_in_loop": "Open pipes lead from the outlet of pump {element} back to its suction, so "
            "the network is not cut there. If they should not, close one or give it a check valve.",
        "segments_in_loop": "The segments {found} pump into one another. Each is designed for what "
            "the others take from it now.",
        "segment_no_demand": "Segment {element} has no demand and passes no water on, so there is "
            "nothing to design it for. If it has customers, give its junctions their demand.",
        "source_nightly": "Source {element} gives water only at night, and a new pump would draw "
            "on it by day too. If it must not, name its segment in segments.exclude.",
    },
    notes={
        "pump_standby": "Pump {element} never runs on the design day. It is taken as a standby "
            "in the station of {other}.",
        "segment_transit": "Segment {element} has no demand of its own. It only passes water on to "
            "other segments.",
        "well_nightly": "The well at junction {element} gives water only at night. It keeps those "
            "hours in every design.",
        "verdict_partitioned": "The network has {count} {count:segment|segments}: {pumped} "
            "pumped and {gravity} fed by gravity.",
    },
)
# fmt: on
