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
        "source_low": "With a tank at {element}, the source is {value:.1f} m too low to fill it by "
            "gravity.",
        "age_high": "Water at junction {element} is up to {value:.1f} h old. The limit is "
            "{limit:g} h.",
    },
    "warning": {
        "segment_failed": "Segment {element} cannot be simulated alone, so it is left as it was. "
            "Merge it with the segment that feeds it (segments.merge), to have it designed there.",
        "budget_short": "Siting used the whole of the usual search time, so some pipes were only "
            "sized by their headloss. Raise search.seconds for a cheaper design.",
        "segment_reverted": "Segment {element}: its cheapest design does not hold once the "
            "segments are joined, so the next that does was taken.",
        "pressure_raised": "The design raises the highest pressure at {count:,} junction(s) with "
            "demand, most at {element}: from {before:.0f} m to {value:.0f} m. Check that the pipes "
            "can bear it, or keep the existing tanks (tank.existing).",
        "cure_dearer": "The design costs {extra:,.0f} {currency} a year more than doing nothing, "
            "to meet {count:,} limit(s) that the network misses now, the worst at {element}. To "
            "keep those from getting worse instead, set limits.accept_existing.",
        "tank_tiny": "The tank at {element} holds only {volume_m3:.1f} m³. For so little, a "
            "pressure vessel may serve better. Or merge its segment (segments.merge).",
        "split_failed": "Segment {element}: no {count} sites were found that can share its "
            "storage, so it has fewer.",
        "split_dearer": "Segment {element}: {count} tanks cost {extra:,.0f} a year more than one.",
    },
    "info": {
        "control_dropped": "'{control}' no longer acts on {element}: the design retires it, or "
            "what the control watches, or the way past a new pump.",
        "start_level": "Tank {element} starts the design day at {value:.2f} m in place of "
            "{before:.2f} m, so that it ends the day no lower.",
        "shift_idle": "Segment {element}: pumping in cheap hours does not pay for the larger pump "
            "and tank, so its flow is steady.",
        "step_shortened": "The design is simulated in steps of {minutes} minutes. In longer ones, "
            "water would swing to and fro between the new tank and the old.",
        "tank_kept": "Segment {element}: a new tank cannot take the place of the existing ones, as "
            "not all of its water comes through pumps or mains that can be held steady.",
        "wells_unpriced": "Segment {element} has wells, written as negative demands. They keep "
            "their flows, and their energy is not priced.",
        "site_too_high": "The ground is above the level at which a tank here would fill.",
        "site_unlikely": "A tank fails at the sites near it that were designed.",
        "site_left_alone": "Its segment is left alone, or draws no water.",
        "outage_chosen": "New tanks keep {hours:g} h of emergency storage. An outage outlasts that "
            "{shortages:g} time(s) a year.",

        # The answer for a segment. Its figures are the segment's share of the verified design.
        "segment_as_is": "Segment {element}: build nothing. It costs {tae:,.0f} {currency} a year.",
        "segment_pipes": "Segment {element}: build no tank, and only resize {count} "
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
        "segment_replace": "Segment {element}: build a tank at {site} in place of tank(s) {tanks}. "
            "It then costs {tae:,.0f} {currency} a year, against {before:,.0f}.",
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
