"""The wording of what is said of a design of segments. See messages."""

from __future__ import annotations

# fmt: off
BY_SEVERITY: dict[str, dict[str, str]] = {
    "error": {
        "fire_node_unknown": "fire.nodes names '{element}', which is not a junction. Correct "
            "the id.",
        "outages_unpaired": "tank.outage_lengths_h has {count} value(s), and tank.outages_per_year "
            "has {other}. Give one of each for each kind of outage.",
    },
    "violation": {
        "fire_pressure_low": "A fire at junction {element} leaves {value:.2f} m of pressure. The "
            "limit is {limit:g} m.",
        "age_high": "Water at junction {element} is up to {value:.1f} h old. The limit is "
            "{limit:g} h.",
    },
    "warning": {
    },
    "info": {
        "outage_chosen": "New tanks keep {hours:g} h of emergency storage. An outage outlasts that "
            "{shortages:g} time(s) a year.",

        # The answer for a segment. Its figures are the segment's share of the verified design.
        "segment_as_is": "Segment {element}: build nothing. It costs {tae:,.0f} {currency} a year.",
        "segment_pipes": "Segment {element}: build no tank, keep the pumps, and resize {count} "
            "pipe(s). It then costs {tae:,.0f} {currency} a year, against {before:,.0f}.",
        "segment_no_tank": "Segment {element}: build no tank, and size the pumps and pipes to "
            "suit. It then costs {tae:,.0f} {currency} a year, against {before:,.0f}.",
        "segment_tank": "Segment {element}: build a tank at {site}. It then costs {tae:,.0f} "
            "{currency} a year, against {before:,.0f}.",
        "segment_keep": "Segment {element}: keep its tanks, and fill them at a steady rate. It "
            "then costs {tae:,.0f} {currency} a year, against {before:,.0f}.",
        "segment_enlarge": "Segment {element}: enlarge tank {tanks}. It then costs {tae:,.0f} "
            "{currency} a year, against {before:,.0f}.",
        "segment_add": "Segment {element}: add a tank at {site}. It then costs {tae:,.0f} "
            "{currency} a year, against {before:,.0f}.",
        "segment_replace": "Segment {element}: build a tank at {site} in place of {tanks}. It then "
            "costs {tae:,.0f} {currency} a year, against {before:,.0f}.",
        "verdict_joined": "Change {count} of {total} segment(s), with {tanks} new or enlarged "
            "tank(s). The network then costs {tae:,.0f} {currency} a year, against {before:,.0f} "
            "as it is.",
        "verdict_nothing": "Build nothing. Keep the network as it is, at {tae:,.0f} {currency} a "
            "year.",

        # How the best tank compares with the best design without one, as energy's price moves
        "pays_above": "Segment {element}: the tank pays while energy costs more than "
            "{price:.3f} {currency} a kWh. The study has {now:.3f}.",
        "pays_below": "Segment {element}: the tank pays while energy costs less than "
            "{price:.3f} {currency} a kWh. The study has {now:.3f}.",
        "pays_between": "Segment {element}: the tank pays while energy costs from {price:.3f} to "
            "{most:.3f} {currency} a kWh. The study has {now:.3f}.",
        "pays_always": "Segment {element}: the tank pays at any energy price.",
        "pays_never": "Segment {element}: a new tank pays at no energy price.",
    },
}
# fmt: on
