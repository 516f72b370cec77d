"""The wording of what is said of scenarios."""

from ...message import Messages, Stage

STAGES = (Stage("comparing", "Proving the scenarios", 3, 95),)

# fmt: off
MESSAGES = Messages(
    errors={
        "scenario_unknown": "{element} names “{name}”, which is no scenario of the study. Its "
            "scenarios are: {found}.",
        "scenario_refused": "The scenario “{name}” cannot be made.",
        "scenario_no_junction": "There is no junction '{element}'. Correct the id.",
        "scenario_no_node": "There is no junction, tank or source '{element}'. Correct the id.",
        "scenario_no_pipe": "There is no pipe '{element}'. Correct the id.",
        "scenario_no_link": "There is no pipe, valve or pump '{element}'. Correct the id.",
        "scenario_twice": "Pipe {element} is given two sizes. Keep one.",
        "scenario_unplaced": "The network has no coordinates there. Name junctions and pipes by "
            "their ids, and give each main its length.",
        "scenario_far": "The point {x:.8g}, {y:.8g} is far from the network. Give it in the "
            "coordinates of the pipes.",
        "scenario_off_pipes": "No pipe is within {most:g} m of the point {x:.8g}, {y:.8g}. Move it "
            "on to the pipe.",
        "scenario_main_closed": "A main ends where it begins. Give it two ends.",
        "scenario_no_pattern": "The pattern of junction {element} draws no water. Put the demand "
            "at another junction.",
        "compared_unreadable": "{element} holds no priced result. Name the folder that a design "
            "was written to.",
    },
    cautions={
        "scenario_not_run": "The scenario “{name}” was not run.",
        "optimiser_not_run": "The optimiser was not run.",
        "scenario_cuts_off": "The scenario “{name}” cuts off {count:,} {count:junction|junctions} "
            "with customers: {found}.",
        "scenario_tank_high": "In the scenario “{name}”, the tank at {node} stands too high: it "
            "fills to {share:.0%} at most. Lower it, or move it to lower ground.",
        "scenario_tank_still": "In the scenario “{name}”, the tank at {node} hardly drains, so its "
            "water would go stale. Try a smaller one, another height or another place.",
        "compared_differs": "The optimiser's answer was made for another network or under other "
            "settings ({found}), so it is not like for like. Run it again.",
        "compared_for_zone": "Only the optimiser's tank had to hold its zone's full reserve. To "
            "check yours, ask of your scenario where a tank is needed.",
    },
    warnings={
        "scenario_misses": "The scenario “{name}” misses {count:,} {count:limit|limits}. "
            "The worst:",
        "scenario_note": "In the scenario “{name}”:",
        "scenario_renamed": "Two scenarios have one name, so the later is called “{name}”.",
        "scenario_ground": "No terrain gives the ground at {element}, so it is taken as that of "
            "the nearest junction, {ground_m:.1f} m. Give its ground level to be sure.",
        "scenario_joined": "A main touched no node, so it goes on for {gap_m:,.0f} m to junction "
            "{element}.",
        "scenario_no_main": "New demand is drawn at junction {element}, {gap_m:,.0f} m away. Draw "
            "a main to it, to have that run and priced.",
    },
    notes={
        "verdict_no_scenarios": "The study has no scenario to compare. The network costs "
            "{tae:,.0f} {currency} a year.",
        "verdict_scenarios": "Of the {count:,} scenarios, {passed:,} {passed:passes|pass} the "
            "proof.",
        "verdict_scenario_dearer": "“{name}” takes {capital:,.0f} {currency} to build, and costs "
            "{extra:,.0f} more a year.",
        "verdict_scenario_cheaper": "“{name}” takes {capital:,.0f} {currency} to build, and costs "
            "{extra:,.0f} less a year.",
        "verdict_scenario_dearer_unbuilt": "“{name}” builds nothing, and costs {extra:,.0f} "
            "{currency} more a year.",
        "verdict_scenario_cheaper_unbuilt": "“{name}” builds nothing, and costs {extra:,.0f} "
            "{currency} less a year.",
        "verdict_scenario_pressure": "The lowest pressure goes from {before:.1f} m to "
            "{value:.1f} m.",
        "verdict_scenario_missed": "It misses {count:,} {count:limit that is|limits that are} "
            "met today.",
        "verdict_scenario_worse": "It misses {count:,} {count:limit|limits} by more than the "
            "network does today.",
        "verdict_scenario_inherits": "It still misses {count:,} {count:limit|limits} that the "
            "network came with, by no more than before.",
        "verdict_scenario_met": "It meets every limit.",
        "verdict_scenario_not_run": "“{name}” could not be run.",
        "scenario_asked": "This is with the scenario “{name}”.",
        "scenario_on_top": "This is with the scenario “{name}”, taken as built. Its own "
            "{capital:,.0f} {currency}, or {tae:,.0f} a year, come on top of every cost here.",
    },
)
# fmt: on
