"""The wording of every problem, by code. An error names its element and its remedy."""

from __future__ import annotations

SEVERITIES = (
    "error",  # the input is refused
    "violation",  # a limit is missed
    "inherited",  # a limit was missed before, cannot be cured, and is missed by no more
    "warning",
    "info",
)

INHERITED_NOTE = (
    "This is inherited: the network came with it, no tank, pump or pipe size cures it, "
    "and the design does not make it worse."
)

# fmt: off
_ERRORS = {
    # Settings and files
    "setting_unknown": "There is no setting '{element}'. Did you mean '{nearest}'?",
    "setting_invalid": "The setting {element} is {value}. Make it {allowed}.",
    "setting_malformed": "'--set {element}' has no value. Write it as table.key=VALUE.",
    "study_syntax": "The study file {element} is not valid TOML: {detail}. Correct that line. "
        "Text needs quotes, and a path needs forward slashes.",
    "file_missing": "{element} does not exist. Check the path.",
    "file_unreadable": "{element} cannot be read: {detail}. Check that it is the right file, "
        "and that you may read it.",
    "output_unwritable": "The results cannot be written to {element}: {detail}. Choose another "
        "folder, or close the program that has the file open.",
    "output_is_input": "The results would replace the input {element}. Choose another output "
        "folder.",
    "catalogue_columns": "The pipe catalogue {element} has no header row with diameter_mm and "
        "cost_per_m, or no sizes below it. Add them.",
    "catalogue_value": "Pipe catalogue {element}, line {line}: {column} is '{value}'. Write a "
        "number above zero, with no thousands separator or unit.",
    "catalogue_row": "Pipe catalogue {element}, line {line} has more values than the header has "
        "columns. Write numbers with a decimal point and no thousands separator.",
    "catalogue_repeat": "Pipe catalogue {element}, line {line}: {diameter_mm:g} mm is listed "
        "twice. Keep one price for each size.",
    "crs_unknown": "The setting {element} is '{value}', which is not a known coordinate system. "
        "Give a code such as EPSG:32633.",

    # Layers
    "layer_missing": "The network has no {element} layer, or it is empty. Add a layer named "
        "'{element}'. Found: {found}.",
    "layer_repeated": "Several files could be the {element} layer: {found}. Keep one in the "
        "folder.",
    "field_missing": "Layer {layer} has no field '{element}'. Add it, or rename one of its "
        "fields: {found}.",
    "value_missing": "Layer {layer}, feature {element}: {field} is empty. Fill it in.",
    "value_invalid": "Layer {layer}, feature {element}: {field} is '{value}'. Make it {allowed}.",
    "id_repeated": "Layer {layer}: the id '{element}' is already used in layer {other}. Give "
        "each node, and each link, an id of its own.",
    "step_repeated": "Layer {layer}: pattern '{element}' does not number its steps 1, 2, 3 and "
        "so on. Give each step one row.",
    "reference_missing": "Layer {layer}, feature {element}: {field} names '{value}', which is "
        "not in {other}. Add it there, or correct the name.",
    "geometry_invalid": "Layer {layer}, feature {element}: its geometry is {found}. Draw it as "
        "one {expected}.",
    "crs_missing": "Layer {element} has no coordinate system, so distances in metres are not "
        "known. Assign it one, or set network.crs.",
    "crs_mismatch": "The coordinates of layer {element} do not fit its coordinate system, "
        "{crs}. Assign it the right one.",
    "link_dangling": "Layer {layer}, feature {element}: its {end} is not on a node. The nearest, "
        "{node}, is {distance_m:.2f} m away. Snap it to a node, add a junction there, or raise "
        "network.snap_m.",
    "link_ambiguous": "Layer {layer}, feature {element}: its {end} is on both {node} and "
        "{other}. Name one in {field}, or remove the extra node.",
    "link_looped": "Layer {layer}, feature {element} starts and ends at node {node}. Join it to "
        "two different nodes, or remove it.",
    "pump_unrated": "Layer {layer}, feature {element}: give exactly one of curve, "
        "duty_flow_lps with duty_head_m, and power_kw.",
    "tank_levels": "Layer {layer}, feature {element}: init_level_m must lie between min_level_m "
        "and max_level_m. Correct the levels.",
    "option_unknown": "Layer {layer}: there is no option '{element}'. Did you mean '{nearest}'?",

    # The network as a whole
    "inp_line": "In {where}, EPANET refuses '{text}': {detail}. Correct or remove it.",
    "inp_refused": "EPANET refuses {element}: {detail}. Correct the model.",
    "inp_unsupported": "{element} uses {feature}, which Standpipe cannot carry. Remove it from "
        "the model, or model it another way.",
    "source_missing": "The network has no reservoir or tank to take water from. Add one.",
    "cut_off": "No link joins {nodes} to a reservoir or tank. Connect this part of the network, "
        "or remove it.",
    "shut_off": "Water cannot reach {nodes}: every way in is closed or points outwards "
        "({links}). Open the link, or draw it from the source side.",
    "unsolvable": "EPANET cannot solve the network at {time} h: {detail}. Look for closed links, "
        "tiny pipes and controls that fight, or raise the option Trials.",
    "needs_partitioning": "This network has {pumps} pump(s), {reservoirs} reservoir(s) and "
        "{tanks} tank(s). Siting needs one reservoir, one pump and no tank, so the network needs "
        "partitioning, which Standpipe cannot do yet. Cut out one pumped zone, with a reservoir "
        "at its pump's suction head, and run that.",
    "pump_bypassed": "Water can flow from the outlet of pump {element} back to the source, so "
        "the network needs partitioning, which Standpipe cannot do yet. Close the way round the "
        "pump, or give it a check valve.",
    "site_unknown": "tank.sites names '{element}', which is not a junction. Correct the id.",
    "tank_impossible": "A tank cannot fill and drain at any junction that was tried. Try others, "
        "or switch off {element}.",
    "demand_missing": "No water is drawn beyond pump {element}, so there is nothing to design "
        "for. Give the junctions their demands.",
}

_VIOLATIONS = {
    "pressure_low": "Junction {element} falls to {value:.2f} m of pressure at {time} h. The "
        "limit is {limit:g} m.",
    "supply_lost": "Junction {element} is cut off from every source at {time} h.",
    "headloss_high": "Pipe {element} loses {value:.2f} m/km at {time} h. The limit is {limit:g}.",
    "velocity_high": "Pipe {element} runs at {value:.2f} m/s at {time} h. The limit is {limit:g}.",
    "swing_high": "Pressure at junction {element} swings by {value:.2f} m. The limit is "
        "{limit:g} m.",
    "tank_not_refilled": "Tank {element} ends {value:.3f} m lower than it began.",
    "tank_unbalanced": "Tank {element} gains or loses {value:.1f} m³ that no pipe carries, as "
        "EPANET lets it run past empty or full. Use a shorter hydraulic time step.",
    "flow_unsteady": "The flow of pump {element} varies by {value:.2%} of its mean. The limit is "
        "{limit:.2%}.",
    "tower_high": "The tank at {element} needs a tower of {value:.1f} m. The limit is {limit:g} m.",
    "pump_off_curve": "Pump {element} cannot deliver its flow or head at {time} h.",
    "epanet_warning": "EPANET warns at {time} h: {element}.",
}

_WARNINGS = {
    "setting_unused": "The setting {element} is ignored: no command uses it yet.",
    "link_misdrawn": "Layer {layer}, feature {element}: its {end} is drawn {distance_m:.0f} m "
        "from {node}, the node that it names. The name was used. Check which is right.",
    "id_renamed": "Layer {layer}: EPANET cannot hold the id '{element}', so network.inp calls it "
        "{name}.",
    "control_disabled": "The disabled control '{element}' was left out.",
    "prices_indicative": "Built-in indicative prices were used for: {assets}. Set your own "
        "before you rely on the costs.",
    "diameter_unlisted": "{count} pipe(s) lie outside the catalogue's {least_mm:g} to "
        "{most_mm:g} mm ({pipes}). A smaller one is priced as the smallest size, and a larger "
        "one in proportion to its diameter.",
    "demand_flat": "Demand is the same all day, so a tank has nothing to balance. Give the "
        "junctions a daily pattern.",
    "tank_dearer": "This tank does not pay: a design without one costs {extra:,.0f} a year less.",
    "encoding_guessed": "{element} is not UTF-8, so it was read as Windows-1252. If names look "
        "wrong, save it as UTF-8.",
    "stopped": "The search was stopped early. This is the best design found until then.",
    "budget_spent": "Siting used the whole search budget, so no pipe was refined. Raise "
        "search.seconds or search.evaluations.",
}

_NOTES = {
    "control_replaced": "The speeds of the new pump {element} take the place of '{control}'.",
    "busiest_day": "The design is for day {day} of the model, its busiest.",

    # Why a tank cannot stand at a junction
    "site_upstream": "It is not fed by the pump, so a tank here would never fill.",
    "site_blocked": "A valve or closed pipe keeps a tank here from filling and draining.",
    "site_unsolved": "The flows do not settle with a tank here.",
    "site_no_volume": "Demand is steady and no emergency storage is asked for, so a tank would "
        "hold nothing.",
    "site_untried": "The search was stopped before this junction was tried.",

    # The answer in a sentence
    "verdict_tank": "Build a tank at junction {element}. The network then costs {tae:,.0f} "
        "{currency} a year, against {before:,.0f} as it is.",
    "verdict_no_tank": "A tank does not pay. With a pump of the right size and no tank, the "
        "network costs {tae:,.0f} {currency} a year, against {before:,.0f} as it is.",
    "verdict_as_is": "A tank does not pay, and nor does a new pump. Keep the network as it is, "
        "at {tae:,.0f} {currency} a year.",
    "verdict_no_site_no_tank": "No site for a tank was found that meets the limits. With a pump "
        "of the right size and no tank, the network costs {tae:,.0f} {currency} a year, against "
        "{before:,.0f} as it is.",
    "verdict_no_site_as_is": "No site for a tank was found that meets the limits. Keep the "
        "network as it is, at {tae:,.0f} {currency} a year.",
    "verdict_infeasible": "No design meets every limit. The nearest is given, with the "
        "{count} limit(s) that it misses.",
    "verdict_priced": "The network costs {tae:,.0f} {currency} a year, and misses {count} "
        "limit(s).",
    "verdict_priced_sound": "The network costs {tae:,.0f} {currency} a year, and meets every "
        "limit.",
    "verdict_sound": "The network has no errors, and meets every limit.",
    "verdict_checked": "The network has no errors, and misses {count} limit(s).",
    "verdict_converted": "Converted {nodes} nodes and {links} links.",
}
# fmt: on

MESSAGES: dict[str, tuple[str, str]] = {
    code: (severity, template)
    for severity, templates in (
        ("error", _ERRORS),
        ("violation", _VIOLATIONS),
        ("warning", _WARNINGS),
        ("info", _NOTES),
    )
    for code, template in templates.items()
}

# These values of a problem are English themselves, and the plugin translates them where it can:
# those among the phrases, and what a setting allows.
WORDED_VALUES = ("allowed", "assets", "detail", "end", "expected", "feature")
# fmt: off
PHRASES = (
    "start", "end", "point", "unbroken line", "shorter",
    "pipes", "valves", "tanks", "pumps", "energy",
    "a number", "a number above zero", "a number, zero or more", "a whole number above zero",
    "a control that starts with LINK, or a rule that starts with RULE",
    "the run halts as unbalanced", "pipe leakage ([LEAKAGE])", "a positional control valve (PCV)",
    "emitters with BACKFLOW ALLOWED NO", "a rule on SYSTEM DEMAND, FILLTIME, DRAINTIME or POWER",
)
# fmt: on

DESIGN_NAMES = {"as_is": "As it is", "no_tank": "New pump, no tank", "tank": "With a tank"}

COST_NAMES = {
    "pipes": "Pipes",
    "valves": "Valves",
    "tanks": "Tanks",
    "pumps": "Pumps",
    "loan": "Loan a year",
    "maintenance": "Maintenance a year",
    "energy": "Energy a year",
    "tae": "Total a year (TAE)",
}

STAGES = {
    "reading": "Reading the network",
    "siting": "Trying a tank at every junction",
    "refining": "Refining the pipes",
    "verifying": "Verifying the design",
    "writing": "Writing the results",
}
