"""The wording of what is said of tanks and the design of segments."""

from ...message import MORE_TIME, Messages, Remedy, Stage

STAGES = (
    Stage("partitioning", "Finding the segments", 3, 5),
    Stage("siting", "Trying a tank at every junction", 5, 85),
    Stage("joining", "Joining the segments", 85, 95),
)
REFINING_STAGES = (
    Stage("partitioning", "Finding the segments", 3, 5),
    Stage("siting", "Trying a tank at every junction", 5, 20),
    Stage("joining", "Joining the segments", 20, 25),
    Stage("refining", "Refining the pipes", 25, 92),
)

# fmt: off
MESSAGES = Messages(
    errors={
        "site_unknown": "tank.sites names '{element}', which is not a junction, nor a site that "
            "was tried. Correct the id.",
        "tank_impossible": "No tank can be built at any site that was tried. Try other sites, or "
            "switch off {element}.",
        "tank_not_in_time": "No site for a tank was found in the time. Raise search.seconds, or "
            "switch off {element}.",
    },
    violations={
        "source_low": "With a tank at {element}, the source is {value:.1f} m too low to fill it by "
            "gravity.",
        "site_stale": "A tank at {element} would hardly rise and fall, so its water would not be "
            "changed in {limit:g} days.",
    },
    cautions={
        "pressure_raised": "The design raises the highest pressure at {count:,} "
            "{count:junction|junctions} with demand, most at {element}: from {before:.0f} m to "
            "{value:.0f} m. Check that the pipes can bear it, or keep the existing tanks "
            "(tank.existing).",
        "pump_unlisted": "No pump of the catalogue can give {flow_lps:,.1f} L/s at {head_m:,.1f} m "
            "and follow the day, so pump {element} is made to measure. Add pumps that can.",
        "tank_tiny": "The tank at {element} holds only {volume_m3:.1f} m³. For so little, a "
            "pressure vessel may serve better. Or merge its segment (segments.merge).",
        "tank_stale": "The tank at {element} hardly rises and falls, so its water is not changed "
            "in {limit:g} days, and may go stale. Lower the level at which the pumps start.",
        "tank_dearer": "This tank does not pay: a design without one costs {extra:,.0f} a year "
            "less.",
    },
    warnings={
        "segment_failed": "Segment {element} cannot be simulated alone, so it is left as it was. "
            "Merge it with the segment that feeds it (segments.merge), to have it designed there.",
        "segment_reverted": "Segment {element}: its cheapest design does not hold in the whole "
            "network, so the next that does was taken.",
        "split_failed": "Segment {element}: no {count} sites were found that can share its "
            "storage, so it has fewer.",
        "split_dearer": "Segment {element}: {count} tanks cost {extra:,.0f} a year more than one.",
        "pump_missing": "The network has no pump, and its source is too low to serve it. Add a "
            "pump after the source, or in the dock press 'Place the source and pump'.",
        "demand_flat": "Demand is the same all day, so a tank has nothing to balance. Give the "
            "junctions a daily pattern.",
    },
    notes={
        "start_level": "Tank {element} starts the design day at {value:.2f} m in place of "
            "{before:.2f} m, nearer to where it ends the day.",
        "altitude_valve": "The tank at {element} needs a two-way altitude valve on its riser, "
            "which shuts at a level of {level_m:.2f} m. It is in the model, and not in the price.",
        "shift_idle": "Segment {element}: pumping in cheap hours does not pay for the larger pump "
            "and tank, so its flow is steady.",
        "tank_kept": "Segment {element}: a new tank cannot take the place of the existing ones, as "
            "not all of its water comes through pumps or mains that can be held steady.",
        "wells_unpriced": "Segment {element} has wells, written as negative demands. They keep "
            "their flows, and their energy is not priced.",

        # The answer for a segment. Its figures are the segment's share of the verified design.
        "segment_as_is": "Segment {element}: build nothing. It costs {tae:,.0f} {currency} a year.",
        "segment_pipes": "Segment {element}: build no tank, and only resize {count} "
            "{count:pipe|pipes}. It then costs {tae:,.0f} {currency} a year, against "
            "{before:,.0f}.",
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
        "segment_replace": "Segment {element}: build a tank at {site} in place of "
            "{tanks:tank|tanks} {tanks}. It then costs {tae:,.0f} {currency} a year, against "
            "{before:,.0f}.",

        # How the best tank compares with the best design without one, as energy's price moves
        "pays_above": "Segment {element}: the tank pays while energy costs more than "
            "{price:.3f} {currency} a kWh. The study has {now:.3f}.",
        "pays_below": "Segment {element}: the tank pays while energy costs less than "
            "{price:.3f} {currency} a kWh. The study has {now:.3f}.",
        "pays_between": "Segment {element}: the tank pays while energy costs from {price:.3f} to "
            "{most:.3f} {currency} a kWh. The study has {now:.3f}.",
        "pays_always": "Segment {element}: the tank pays at any energy price.",
        "pays_never": "Segment {element}: a new tank pays at no energy price.",

        # Why a tank cannot stand at a junction
        "site_upstream": "It is not fed by the pump, so a tank here would never fill.",
        "site_blocked": "A valve, pump or closed pipe keeps a tank here from filling and draining.",
        "site_unsolved": "The flows do not settle with a tank here.",
        "site_no_volume": "Demand is steady and no emergency storage is asked for, so a tank would "
            "hold nothing.",
        "site_untried": "The search ended before this junction was tried.",
        "site_lost": "EPANET crashed or hung with a tank here.",
        "site_too_high": "The ground is above the level at which a tank here would fill.",
        "site_unlikely": "A tank fails at the sites near it that were designed.",
        "site_unproved": "So many cheaper sites miss a limit in the full model that this one was "
            "not tried there.",
        "site_left_alone": "Its segment is left alone, or draws no water.",

        # The answer in a sentence
        "verdict_tank": "Build a tank at junction {element}. The network then costs {tae:,.0f} "
            "{currency} a year, against {before:,.0f} as it is.",
        "verdict_no_tank": "A tank does not pay. With no tank, and the pump and pipes sized to "
            "suit, the network costs {tae:,.0f} {currency} a year, against {before:,.0f} as it is.",
        "verdict_as_is": "A tank does not pay, and nor does a new pump. Keep the network as it is, "
            "at {tae:,.0f} {currency} a year.",
        "verdict_no_site_no_tank": "No site for a tank was found that meets the limits. With no "
            "tank, and the pump and pipes sized to suit, the network costs {tae:,.0f} {currency} a "
            "year, against {before:,.0f} as it is.",
        "verdict_no_site_as_is": "No site for a tank was found that meets the limits. Keep the "
            "network as it is, at {tae:,.0f} {currency} a year.",
        "best_tank": "The best tank, at {site}, would add {extra:,.0f} {currency} a year. It would "
            "take storage from {storage_h_before:.1f} to {storage_h:.1f} h, the lowest pressure "
            "from {min_pressure_m_before:.1f} m to {min_pressure_m:.1f} m, and energy from "
            "{kwh_per_day_before:,.0f} to {kwh_per_day:,.0f} kWh a day.",
        "best_tank_replaces": "It would take the place of {tanks:tank|tanks} {tanks}, which "
            "tank.existing must allow.",
        "best_tank_missed": "No new tank was found that meets the limits. The nearest is at "
            "{site}.",
        "best_tank_none": "No site was found at which a new tank would work.",
        "tank_fails_as": "Site {site} is typical.",
        "tank_lacked_time": "The time ran out before a new tank had passed: raise search.seconds.",
        "verdict_joined": "Change {count} of {total} {total:segment|segments}, with {pipes} "
            "{pipes:pipe|pipes} in new sizes, {pumps} new {pumps:pump|pumps} and {tanks} new or "
            "enlarged {tanks:tank|tanks}. The network then costs {tae:,.0f} {currency} a year, "
            "against {before:,.0f} as it is.",
    },
    remedies={
        "tank_impossible": (Remedy("tank.required", False),),
        **dict.fromkeys(("tank_not_in_time", "tank_lacked_time"), MORE_TIME),
        "pressure_raised": (Remedy("tank.existing", "keep"),),
    },
)
# fmt: on
