"""The wording that the methods share. An error names its element and its remedy."""

from collections.abc import Mapping, Sequence
from math import floor
from typing import Any

from .message import ASKED, MAPPING_KEY, MORE_TIME, Messages, Remedy, Stage

SEVERITIES = (
    "error",  # the input is refused
    "violation",  # a limit is missed
    "inherited",  # a limit was missed before, cannot be cured, and is missed by no more
    "warning",
    "info",
)

INHERITED_NOTE = "This is inherited: the network came with it, and it is no worse than it was."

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
    "output_taken": "{element} holds files that the results would replace, and that are no earlier "
        "result or were edited since: {found}. Choose another folder, or move those files.",
    "output_set_aside": "The results are in {element}, as these could not be replaced: {found}. "
        "Before a run, close the program that has them open, or move them.",
    "scratch_unwritable": "{element} cannot be written in the temporary folder {folder}: {detail}. "
        "Make room there, or name another folder in the variable TMPDIR.",
    "page_misnamed": "The web page {element} must have a name that ends in .html.",
    "results_unreadable": "{element} holds no results that can be reported. Give the folder that "
        "a run wrote, such as one of simulate or optimise.",
    "output_is_input": "The results would replace the input {element}. Choose another output "
        "folder.",
    "file_too_large": "{element} holds {mb:,.0f} MB, and the limit is {most_mb:,.0f} MB. Check "
        "that it is the right file, or cut it down to one network.",
    "too_many": "{element} has {count:,} elements of one kind, and the limit is {most:,}. Cut it "
        "down to one network.",
    "too_long": "The model runs for {days:,.0f} {days:day|days} in steps of {step_s:g} s. With "
        "{count:,} elements, the limit is {most:,.1f} {most:day|days}. Shorten its duration, or "
        "lengthen its steps.",
    "layer_undecodable": "The text in {element} is not in the encoding that the file states. In "
        "QGIS, choose its true encoding in the layer's properties, and save it anew.",
    "cell_invalid": "{element}, cell {cell} is '{value}'. Make it {allowed}.",
    "cell_ambiguous": "{element}, cell {cell} is '{value}', which could be {large:g} or "
        "{small:g}. Write it as one of those.",
    "cell_unit": "{element}, cell {cell} gives the unit as '{value}'. Put the unit in the heading "
        "of its column, such as cost_per_ft, and remove this column.",
    "row_too_long": "{element}, line {line} has more values than there are headings. Write "
        "numbers with a decimal point and no thousands separator.",
    "column_ambiguous": "In {element}, several columns could be meant: {found}. Keep one.",
    "hours_incomplete": "{element} does not give each hour of the day one value. Check: {found}. "
        "Give 24 rows, or bands with the columns from_hour, to_hour and a value.",
    "hours_absent": "{element} gives no hours: the numbers under '{column}' may count periods. "
        "Give each price or factor its hours, in the columns from_hour and to_hour.",
    "days_unread": "In {element}, the column '{column}' holds some rows to certain days or "
        "seasons. Give one day's values, or for a tariff a column of prices for each day of the "
        "week.",
    "unit_doubtful": "In {element}, '{text}' leaves a unit in doubt. Give the unit in the heading "
        "of its column alone, such as {name}, with the numbers in that unit.",
    "catalogue_columns": "The pipe catalogue {element} has no header row with diameter_mm and "
        "cost_per_m, or no sizes below it. Add them.",
    "price_lists_unpaired": "The column price_list of pipes.prices names columns of "
        "pipes.price_lists. Give both, or neither.",
    "price_list_unknown": "In {element}, '{name}' must name just one column of prices. It has "
        "{found}. Correct the name in pipes.prices.",
    "price_list_short": "The price lists of {element} lack sizes of the catalogue: {found} mm. "
        "Add them.",
    "catalogue_unit": "Pipe catalogue {element}: the sizes under '{column}' could be inches or "
        "metres. Name the column diameter_in, diameter_m or diameter_mm.",
    "catalogue_repeat": "Pipe catalogue {element}, line {line}: {diameter_mm:g} mm is listed "
        "twice. Keep one price for each size.",
    "catalogue_small": "The pipe catalogue has no size of {value:g} mm or more, which a new pipe "
        "must have. Add one, lower service.min_pipe_mm, or choose the standard 'rural'.",
    "crs_unknown": "The setting {element} is '{value}', which is not a known coordinate system. "
        "Give a code such as EPSG:32633.",

    # Layers
    "layer_missing": "The network has no {element} layer, or it is empty. Add a layer named "
        "'{element}', or name yours in layers.{element}.layer. Found: {found}.",
    "layer_unknown": "The setting {element} is '{value}', which is not a layer of the network. "
        "Name one of: {found}.",
    "layer_repeated": "Several files could be the {element} layer: {found}. Keep one in the "
        "folder, or name one in layers.{element}.layer.",
    "field_missing": "Layer {layer} has no field '{element}'. Add it, or map another field, an "
        "expression or a constant to it. Its fields are: {found}.",
    "expression_invalid": "Layer {layer}: the expression for {element}, {expression}, fails: "
        "{detail}. Correct it. Put fields in double quotes, and texts in single ones.",
    "value_ambiguous": "Layer {layer}, feature {element}: {field} could be {large:g} or "
        "{small:g}. Write it as one of those.",
    "reference_unstored": "Layer {layer}, feature {element}: {field} names '{value}', which the "
        "layers of {tool} do not hold. Give the model's .inp file as network.tables, or add a "
        "table that holds it.",
    "elevation_unknown": "Nothing gives the junctions their elevations. Choose a terrain model "
        "(build.dem), or assume one level (build.elevation_m).",
    "dem_picture": "The terrain model {element} is a picture, with colours in place of heights. "
        "Choose a raster of one band.",
    "dem_misses": "The terrain model {element} has no data at {count:,} {count:node|nodes}. "
        "Check that it covers the network, and that both have the right coordinate system.",
    "point_link_loose": "Layer {layer}, feature {element} is a point that does not lie between "
        "an inlet and an outlet. Move it onto a pipe, name its nodes, or draw it as a line.",
    "shutoff_unplaced": "The shut-off valve {element} is closed, but is not on one pipe alone. "
        "Move it onto the pipe that it shuts, or filter it out.",
    "headloss_unstated": "The layers name no headloss formula, and a roughness such as {value:g} "
        "could be Darcy-Weisbach's or Manning's. Set network.headloss.",
    "mostly_cut_off": "Only {share:.0%} of the pipes' length is joined to a source. Raise "
        "network.snap_m, or close the gaps that are listed.",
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
        "{node}, is {distance_m:.2f} m away. Snap it to a node, raise network.snap_m, or switch "
        "on build.add_junctions.",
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
    "source_missing": "The network has no reservoir or tank to take water from. Add one. In the "
        "dock, press 'Place the source and pump'.",
    "cut_off": "No link joins {nodes} to a reservoir or tank. Connect this part of the network, "
        "or remove it.",
    "shut_off": "Water cannot reach {nodes}: every way in is closed or points outwards "
        "({links}). Open the link, or draw it from the source side.",
    "unsolvable": "EPANET cannot solve the network at {time} h: {detail}. Look for closed links, "
        "tiny pipes and controls that fight, or raise the option Trials.",
    "volume_curve_falls": "The volume curve '{curve}' of tank {element} does not rise with the "
        "depth. Give the volume that the tank holds at each depth, from the floor up.",
    "loss_curve_falls": "The headloss curve '{curve}' of valve {element} falls as the flow rises. "
        "Correct the curve.",
    "demand_missing": "No water is drawn from the network, so there is nothing to design for. "
        "Give the junctions their demands.",

    # Settings and tables that several methods read
    "brackets_single": "{element} is a list of tables. Put its heading in double brackets: "
        "[[{name}]].",
    "record_incomplete": "{element} needs {wanted}. Give it.",
    "record_ambiguous": "{element} has {wanted}. Keep only one.",
    "key_needed": "{element} is needed too. Give it.",
    "ids_unknown": "{element} names {assets} that the network does not have: {found}. Correct "
        "the ids.",
    "source_layer_unnamed": "The file of {element} does not hold just one layer. Add "
        "|layername= and one of these to its path: {found}.",
    "source_layer_unknown": "The path of {element} ends in '{value}', which names no layer of "
        "its file. End it in |layername= and one of: {found}.",
    "table_columns": "The table {element} has the columns {found}. It needs a header row with "
        "names from {wanted} and no others, and at least one row below it. Correct it.",
    "columns_unknown": "In {element}, these columns or their units are not understood: "
        "{found}. Remove them, or give them names from {wanted}.",
    "row_repeat": "{element}, line {line}: {name} is listed twice. Keep one of its rows.",
    "loading_differs": "{element}, cell {cell}: '{value}' differs from another row of the "
        "loading {name}. Give the figure once, or alike in all its rows.",
    "catalogue_rises": "{element}, cell {cell}: the head of pump {name} does not fall as its "
        "flow rises. Correct '{value}', or leave that row out.",
    "efficiency_impossible": "{element}, cell {cell}: an efficiency of '{value}' is over "
        "100 %, or next to nothing. Give them all as shares, or all in per cent.",
    "price_differs": "{element}, cell {cell}: '{value}' differs from another price of pump "
        "{name}. Give the price once, or alike in all its rows.",
    "name_repeated": "Two loadings are called '{element}'. Rename one.",
    "efficiencies_both": "energy.efficiency and energy.best_efficiency are both set. Keep one.",
    "fire_node_unknown": "fire.nodes names '{element}', which is not a junction. Correct "
        "the id.",
    "outages_unpaired": "tank.outage_lengths_h has {count} {count:value|values}, and "
        "tank.outages_per_year has {other}. Give one of each for each kind of outage.",
    "table_node_unknown": "The table {element} names junctions that the network does not "
        "have: {found}. Correct the ids.",
        "yield_short": "By {element}, the sources give at most {value:,.0f} m³ a day, and the "
            "demand is {demand_m3:,.0f} m³. No tank can make that up: add a source, or lower the "
            "demand.",
        "yield_short_in_hours": "By {element}, the sources give at most {value:,.0f} m³ in the "
            "hours when the pumps may run, and a day's demand is {demand_m3:,.0f} m³. Allow more "
            "hours, add a source, or draw a tank between the source and the pumps.",
        "yield_unused": "A yield is set, but the network has no reservoir. A well that is drawn "
            "as a negative demand always gives that demand. Take the yield out.",
        "horizon_alone": "demand.horizon_years needs a rate of growth. Set demand.growth too.",
        "hours_all_off": "{element} leaves no hour of the day in which a pump may run. List only "
            "the hours with no pumping.",
        "levels_crossed": "Tank {element}: the highest level allowed, {most:g} m, is below the "
            "lowest, {least:g} m. Correct schedule.tank_limits or schedule.reserve.",
        "starts_above": "Tank {element} starts at {value:.2f} m, above its highest level of "
            "{limit:g} m, and must end no lower. Lower its starting level, or raise the limit in "
            "schedule.tank_limits.",
    "pressures_crossed": "{element}: the highest pressure allowed, {most:g} m, is below the "
        "lowest, {least:g} m. Correct one of them.",
    "roughness_misfit": "{element} gives a roughness of {value:g}. The model's headloss "
        "formula is {formula}, which takes {least:g} to {most:g}. Correct the roughness.",
    "parallel_controlled": "Pipe {element} is closed, controlled or a check valve, and a "
        "parallel would lead past it. Take it out of pipes.parallel.",
}

_VIOLATIONS = {
    "minutes_unsolvable": "At one-minute steps, EPANET cannot solve the network at {time} h: "
        "{detail}.",
}

_CAUTIONS = {
    "prices_indicative": "Built-in indicative prices were used for: {assets}. Set your own "
        "before you rely on the costs.",
    "layer_troublesome": "Layer {element} was taken as the {layer}, and causes {count:,} problems. "
        "If it is no part of the model, leave it out: in a study, with layer = \"\" under "
        "[layers.{layer}].",
    "headloss_guessed": "The layers name no headloss formula, and a roughness such as {value:g} "
        "suits Darcy-Weisbach alone, so that is used. network.headloss confirms or corrects it.",
    "units_unstated": "The layers of {element} do not hold their units, and demands were read in "
        "{units}. network.units confirms or corrects that.",
    "pump_assumed": "Pump {element} has no rating, so it was sized for the peak hour: "
        "{flow_lps:.1f} L/s at {head_m:.1f} m. The costs of the network as it is rest on that.",
    "tank_sizeless": "Tank {element} has a diameter of zero or a flat volume curve, so EPANET "
        "never lets its level move. Nothing can be designed on that. Give it a diameter, even "
        "beside a curve, or make it a reservoir.",
    "tank_huge": "Tank {element} is {width_m:,.0f} m across and {depth_m:,.0f} m deep, which is "
        "implausible. Nothing can be designed on that. Check the unit of its size, or make it a "
        "reservoir.",
    "speed_impossible": "'{text}' runs pump {element} at {value:g} times its speed. That is "
        "probably per cent, hertz or rpm, and nothing can be designed on it. Write a share of "
        "full speed, such as 0.75.",
    "efficiency_unsound": "Pump {element} has an efficiency of {value:g} % at best. Nothing can be "
        "designed on that. In the model, give it in per cent, such as 75.",

    "design_refused": "A design at {tae:,.0f} {currency} a year was set aside. Its worst miss:",
    "timeline_unsolvable": "The network cannot be run for the model's whole duration "
        "({detail}). So the design is proved and written for its busiest day.",
    "design_unsolvable": "The search ended early, as EPANET could not solve one of its designs at "
        "{time} h: {detail}. A better design may exist.",
    "design_dearer": "The best design found costs {tae:,.0f} {currency} a year and cures nothing, "
        "so the network is kept as it is.",
    "search_cut_short": "The search was cut short by its time limit of {seconds:,.0f} s. A better "
        "design may exist: raise search.seconds.",
    "figures_left_out": "There was no time left to measure bursts or water age, or to prove a "
        "rival design, so some figures are left out. Raise search.seconds to have them.",
    "yield_not_busy": "The sources yield less in a day than a busy day takes. The busy week is "
        "run as if they gave enough, so the real network would run short then.",
    "link_restless": "Where the run halts, link {element} changes most from one trial to the "
        "next. Look first at it, and at the valves and pumps beside it.",
    "supply_never_open": "In the model as it is, {count:,} {count:customer is|customers are} "
        "without water, first at {time} h, as link {element} is never open. Open it, or give it "
        "a control.",
    "supply_shut": "In the model as it is, {count:,} {count:customer is|customers are} without "
        "water, first at {time} h, when link {element} is shut. Check its status and its "
        "controls.",
    "supply_backwards": "In the model as it is, {count:,} {count:customer is|customers are} "
        "without water, first at {time} h. Pump {element} is probably drawn against the flow. If "
        "so, reverse it.",
    "supply_drained": "In the model as it is, {count:,} {count:customer is|customers are} "
        "without water, first at {time} h, when tank {element} is empty. Check what fills it, "
        "and the demand.",
    "supply_weak": "In the model as it is, {count:,} {count:customer falls|customers fall} below "
        "zero pressure, first at {time} h at junction {element}. Check its elevation, the pipes "
        "to it, and the demand.",
    "customers_left_out": "{count:,} {count:junction|junctions} with demand {count:was|were} left "
        "out, as no link joins {count:it|them} to a source. Nothing is designed for "
        "{count:it|them}.",
    "stopped": "The search was stopped early. This is the best design found until then.",

    # Settings and tables that several methods read
    "stored_files_missing": "The network's own study names files that it does not hold, and "
        "they were not used: {found}. Give them again if they still apply.",
    "stored_ids_lost": "In the network's own study, {element} names what is no longer in the "
        "network, and that was left out: {found}.",
    "stored_refused": "These are not taken from a network's own study: {found}. If you want "
        "them, put them in yours.",
    "unit_assumed": "In {element}, the column {column} names no unit, and is read as {unit}. "
        "If that is wrong, put the unit in its heading.",

    # Of any design
    "cure_dearer": "The design costs {extra:,.0f} {currency} a year more than doing nothing, to "
        "meet {count:,} {count:limit|limits} that the network misses now, the worst at "
        "{element}. To keep {count:that|those} from getting worse instead, set "
        "limits.accept_existing.",
    "low_by_height": "No wider pipes can cure {count:,} {count:junction|junctions}, as "
        "{count:it stands|they stand} too high for {feeder}, which feeds {count:it|them}: "
        "{found}. {count:It|The lowest} would reach {value:.1f} m. {count:It needs|They need} a "
        "booster, or a higher supply.",
    "low_by_empty_tank": "No wider pipes can cure {count:,} {count:junction|junctions} while "
        "tank {feeder} runs empty: {found}. Check the pumps and controls that fill it.",
    "low_by_valve": "No wider pipes can cure {count:,} {count:junction|junctions}, as valve "
        "{feeder} holds {count:its|their} pressure down: {found}. {count:It|The lowest} would "
        "reach {value:.1f} m. Check its setting.",
    "low_by_pump": "No wider pipes can cure {count:,} {count:junction|junctions}, as pump "
        "{feeder} gives {count:it|them} too little head: {found}. {count:It|The lowest} would "
        "reach {value:.1f} m.",
    "cure_too_dear": "Wider pipes would cure {count:,} {count:junction|junctions} for "
        "{price:,.0f} {currency}, which is too much for the pressure that "
        "{count:it lacks|they lack} and the water that {count:it draws|they draw}: {found}. To "
        "buy that anyway, set limits.min_pressure_m.",
    "cure_harms": "Wider pipes would cure {count:,} {count:junction|junctions} for {price:,.0f} "
        "{currency}: {found}. They were left out, as the network would then serve worse "
        "elsewhere.",
    "limits_excused": "{count:,} {count:limit is|limits are} still missed, at {found}. The "
            "network came with {count:it|them}, so {count:it counts|they count} as inherited.",
        "headloss_dearer": "The design costs {extra:,.0f} {currency} a year more than doing "
            "nothing, as {count:,} {count:pipe loses|pipes lose} more than {limit:g} m/km, which "
            "no pipe whose size is chosen may. To allow that, set limits.max_headloss_m_per_km "
            "to 0.",
    "full_speed_assumed": "In a fire or under a loading, these pumps are taken to run at full "
            "speed, whatever the hour: {found}. Their controls must see to that.",
    "plant_wanted": "These pumps and tanks cannot keep to the pumping hours or the yields. Site a "
        "tank first: that sizes a pump and a tank for them together.",
    "supply_cut": "Demand depends on pressure in this model, and the design delivers "
        "{percent:.0f} % less at the peak than the network does now. For full supply, raise "
        "limits.min_pressure_m to {head_m:.0f} m.",
    "dry_features": "{count:,} {count:junction|junctions} without demand {count:is|are} below "
        "zero pressure already ({found}). That is taken as a feature of the model, such as a "
        "tank's top inlet or a stand-in elevation. If {count:it|one} is on a real main, give it "
        "a pressure in limits.nodes.",
    "dry_lower": "The design takes {count:,} {count:junction|junctions} without demand below "
        "zero pressure, or further below, most at {element}: from {before:.2f} m to {value:.2f} "
        "m. Check that {count:it is on no main|no main is among them}.",
    "valve_choked": "Valve {element} cannot pass the demand beyond it at {time} h, so the "
        "junctions there count as cut off. Check its setting.",
    "link_choked": "To pass its flow at {time} h, {element} would gain or lose kilometres of "
        "head, so the junctions beyond it count as cut off. Check its size, and the demand.",
    "emitter_backflow": "{count:,} {count:junction|junctions} with an emitter {count:falls|fall} "
        "below zero pressure ({found}). EPANET by itself would draw water in there, and so show "
        "higher pressures. None is drawn in here, as with BACKFLOW ALLOWED NO.",
}

_WARNINGS = {
    "link_misdrawn": "Layer {layer}, feature {element}: its {end} is drawn {distance_m:.0f} m "
        "from {node}, the node that it names. The name was used. Check which is right.",
    "id_renamed": "Layer {layer}: EPANET cannot hold the id '{element}', so network.inp calls it "
        "{name}.",
    "inp_old_syntax": "In {where}, EPANET 2.3 refuses '{text}', which is old syntax. It was read "
        "as EPANET 2.2 reads it, and network.inp has it in a form that both read.",
    "inp_left_out": "In {where}, '{text}' was left out: it names a file, or a run makes no use of "
        "it. Lines left out of this section: {count}.",
    "inp_line_cut": "In {where}, '{text}' is longer than EPANET reads, and its end was left out. "
        "Keep a line to 40 values and 800 characters.",
    "inp_versions_differ": "EPANET 2.2 and 2.3 take different units for the pressure settings or "
        "emitters of {element}, which has pressures in {units}. It was read as 2.3 reads it. If "
        "it was made with 2.2, check those values.",
    "diameter_unlisted": "{count} {count:pipe lies|pipes lie} outside the catalogue's "
        "{least_mm:g} mm to {most_mm:g} mm ({pipes}). A smaller one is priced as the smallest "
        "size, and a larger one in proportion to its diameter.",
    "encoding_guessed": "{element} is not UTF-8, so it was read as Windows-1252. If names look "
        "wrong, save it as UTF-8.",
    "sheet_first": "{element} has several sheets. The first, '{sheet}', was read.",
    "file_skipped": "{element} was passed over, as it cannot be read: {detail}.",
    "setting_for_layers": "The setting {element} is ignored: it applies to layers only.",

    # Guesses, repairs and assumptions that could change the answer
    "mapping_guessed": "Layer {element} was taken as the {layer}, with: {fields}. Check this "
        "guess. [layers.{layer}] in the study confirms or corrects it.",
    "layer_guessed": "Layer {element} was taken as the {layer}, and none of its fields is read. "
        "Check this guess. [layers.{layer}] in the study confirms or corrects it.",
    "features_disused": "Layer {layer} has features whose {element} is {found}, and they are in "
        "the model. If they carry no water, filter them out.",
    "households_assumed": "{count:,} {count:customer has|customers have} no use or number of "
        "people, and {count:was|each was} given {people:g} people at {use_lpd:.0f} L/d. If a "
        "field holds either, map it.",
    "district_wide": "District {element} is far larger than its pipes could serve, and all its "
        "demand was put on them. Cut it down to the area that is served.",
    "dem_unit_assumed": "The terrain model {element} does not state its unit, and was read in "
        "metres. If it is in feet, set build.height_unit.",
    "pattern_shares": "{element} adds up to a whole day, so it was read as each hour's share of "
        "the day.",
    "shutoffs_unplaced": "{count:,} open shut-off {count:valve is|valves are} not on one pipe "
        "alone, and cannot isolate a burst: {found}.",
    "diameter_nominal": "The field {element} seems to hold nominal sizes, and they are used as "
        "bores. A plastic pipe's bore is about a tenth less. Map the bore if you have it.",
    "patterns_unstored": "The layers of {element} name patterns that they do not hold ({found}), "
        "so those demands are steady. Choose a daily pattern (demand.pattern), or give the "
        "model's .inp file as network.tables.",
    "assumed": "{layer} ({count:,}): {feature}.",
    "id_numbered": "Layer {layer}: the id '{element}' is used twice, so this one is now {name}.",
    "link_short": "Layer {layer}, feature {element} has no length to speak of, and was left out.",
    "link_undrawn": "Layer {layer}, feature {element} has no geometry, and was left out.",
    "island_left_out": "No link joins {nodes} to a source. This part has no demand of its own, "
        "and was left out. Any customers near it draw from other pipes. Connect it if it belongs.",
    "part_left_out": "No link joins {nodes} to a source. This part was left out, with its demand.",
    "pipe_doubled": "Pipe {element} lies exactly on pipe {other}, and both are used. Remove one "
        "if it was drawn twice.",
    "end_near_miss": "The dead end at {element} is {distance_m:.2f} m from pipe {other}, and was "
        "not joined to it. If it should be, extend it or raise network.snap_m.",
    "source_connected": "{element} touches no pipe, so pipe {name} of {distance_m:.0f} m was "
        "added from it to {node}.",
    "head_assumed": "Source {element} has no water level, so it was given the ground's, "
        "{head_m:.1f} m. Enter the true level, as the cost of pumping depends on it.",
    "dem_gap": "The terrain model has no data at junction {element}, so its elevation was taken "
        "from its neighbours.",
    "dem_crs_assumed": "The terrain model {element} or the network has no coordinate system, so "
        "they were taken to share one.",
    "material_unknown": "These materials are not known, so their pipes have the assumed "
        "roughness: {found}. Set build.roughness, or map a roughness.",
    "demand_unknown": "Nothing gives the junctions any demand. Choose a layer of meters, buildings "
        "or population, or set demand.total_lps.",
    "demand_far": "{count:,} {count:feature|features} of layer {layer} {count:lies|lie} far from "
        "any pipe. {count:That one|One}, {element}, is {distance_m:,.0f} m away. "
        "{count:Its|Their} demand is counted: filter {count:it out if it is|out those that are} "
        "not served.",

    # Values that no real network has
    "diameter_in_metres": "{count:,} {count:pipe has|pipes have} a bore such as {value:g} mm "
        "({found}). {count:That|These} may be metres, or {count:a placeholder|placeholders}. "
        "Correct {count:it|them}, or the unit of {count:its|their} field.",
    "diameter_in_inches": "{count:,} {count:pipe has|pipes have} a bore such as {value:g} mm "
        "({found}). {count:That is|These are} probably inches. Correct {count:it|them}, or the "
        "unit of {count:its|their} field.",
    "diameter_in_mm": "{count:,} {count:pipe has|pipes have} a bore such as {value:g} mm "
        "({found}). Millimetres may have been read as inches. Check the units: an .inp file that "
        "names none is in GPM.",
    "diameter_huge": "{count:,} {count:pipe has|pipes have} a bore such as {value:g} mm "
        "({found}). That may be a mark for an unknown size. Correct or clear it.",
    "length_odd": "{count:,} {count:pipe has|pipes have} a stated length far from that of "
        "{count:its|their} line ({found}). The stated one is used. Clear it to have the line "
        "measured.",
    "head_far": "The water level of source {element} is {head_m:,.0f} m, and the ground is at "
        "about {ground_m:,.0f} m. The level may be a depth, or either may be in another unit.",
    "pattern_mean": "The multipliers of demand.pattern have a mean of {factor:.3g}, so they "
        "change the day's demand by that factor. Divide them by it, unless that is meant.",
    "price_high": "Energy costs {price:,.2f} {currency} a kWh on the mean. The prices may be in "
        "cents, or for a MWh. Correct them, or say so in their heading.",
    "roughness_formula": "{count:,} {count:pipe has|pipes have} a roughness such as {value:g} "
        "({found}). That suits the formula {other}, and the model uses {formula}. Change the "
        "formula (network.headloss, or Headloss in the model) or the values.",
    "roughness_odd": "{count:,} {count:pipe has|pipes have} a roughness such as {value:g} "
        "({found}), which is beyond what {formula} is used with. Check its unit.",
    "elevation_no_data": "{count:,} {count:junction has|junctions have} an elevation such as "
        "{value:,.0f} m ({found}). That is probably a terrain model's mark for no data. Correct "
        "or clear it.",
    "elevation_zero": "{count:,} {count:junction has|junctions have} an elevation of zero "
        "({found}), which probably stands for a blank. Enter the true {count:one|ones}, or clear "
        "{count:it|them} and choose a terrain model.",
    "coordinates_degrees": "The coordinates look like degrees, but {crs} is projected. The "
        "system is probably EPSG:4326. Assign the right one.",
    "coordinates_outside": "The network lies far outside the area that {crs} is made for. Its "
        "system is probably another, or x and y are swapped. Assign the right one.",
    "coordinates_scale": "In {crs}, the pipes are drawn {factor:,.2f} times as long as their "
        "stated lengths. The unit of either may be wrong, or the drawing is a sketch. The stated "
        "lengths are used.",
    "demand_implausible": "Demand comes to {use_lpd:,.1f} L/d for each of {people:,.0f} people. "
        "It is probably in another unit than the one it was read in. Check that unit.",
    "valve_reversed": "Water reaches PRV {element} from its outlet, so it stays shut. It is "
        "probably drawn against the flow. If so, reverse it.",
    "pump_dead_end": "Pump {element} has constant power and no tank beyond it, so its head grows "
        "without limit as demand falls. Give it a curve or a duty point.",

    # Of any design
    "week_partly": "The tariff differs by the day of the week, but less than a week is run. "
        "The yearly bill is as if every day were like those. Choose them with {element}.",
        "starts_below": "Tank {element} starts at {value:.2f} m, below its reserve of "
            "{limit:.2f} m. It is kept no lower than it starts.",
        "thm_assumed": "Trihalomethanes are indicative: they grow towards {value:g} µg/L at "
            "{rate:g} a day. Set quality.thm_potential_ug_per_l and quality.thm_growth_per_day "
            "from tests of your water.",
    "reserve_below": "The tank at {element} keeps its reserve of {volume_m3:,.0f} m³ below a "
        "level of {level_m:.2f} m. That is its MinLevel in network.inp, so that no ordinary "
        "day counts on it. Build the outlet at the floor, and set MinLevel to 0 before you run "
        "a fire or a power cut in EPANET.",
    "minutes_missed": "{count:,} of the limits {count:is|are} missed only when the model is run "
        "at one-minute steps. {count:Its|Their} figures are from that run.",
}

_NOTES = {
    "fire_flow_had": "The network gives {flow_lps:.1f} L/s there now, and must go on doing so.",
    "control_replaced": "The new controls of {element} take the place of '{control}'.",
    "old_pumps_shut": "The old pumps stay where they are, shut: {found}.",
        "trials_raised": "The option Trials is raised from {before} to {count}, so that EPANET "
            "does not halt where a pump switches. Accuracy is unchanged.",
        "chlorine_assumed": "Chlorine is taken as {value:g} mg/L at the sources, decaying at "
            "{rate:g} a day. Set quality.source_mg_per_l and quality.decay_per_day to your own.",
        "standby_kept": "{count:,} {count:pipe is|pipes are} shut all day or "
            "{count:serves|serve} an idle pump, and {count:keeps its|keep their} size ({found}). "
            "Name {count:it|them} in pipes.sized to size {count:it|them} too.",
    "demand_raised": "Demands are {value:g} times the network's own, for the peak day and any "
        "growth. The written model has that as its demand multiplier. The yearly energy bill is "
        "divided by it.",
    "busiest_day": "The design is for day {day} of the model, its busiest.",

    # How the input was read, and what was mended
    "stored_taken": "Taken from the network's own study: {found}. Your settings override these, "
        "and network.ignore_study leaves them out.",
    "tool_recognised": "These are layers of {element}, in {units} units. Not read from them: "
        "{assets}. An .inp file can give those, as network.tables.",
    "table_read": "{element} was read as: {fields}.",
    "layers_unused": "These layers were not used: {found}.",
    "features_filtered": "{count:,} {count:feature|features} of layer {layer} {count:was|were} "
        "passed over, as {count:it fails|they fail} the test {expression}.",
    "options_unread": "These options were not read: {found}.",
    "ids_made": "{count:,} {count:feature|features} of layer {layer} {count:has|have} no id, and "
        "{count:is|are} named by {count:its|their} row, such as {element}.",
    "vertex_repeated": "Layer {layer}, feature {element}: a repeated vertex was removed.",
    "pipe_exploded": "Pipe {element} has {count} separate parts, and each became a pipe.",
    "end_snapped": "Layer {layer}, feature {element}: its {end} was moved {distance_m:.2f} m, to "
        "{node}.",
    "gap_closed": "Pipe {element} ends within the snapping distance of pipe {other}, and was "
        "joined to it.",
    "pipe_split": "Pipe {element} was split at {node}. The next part is {name}.",
    "pipes_cross": "Pipes {element} and {other} cross where neither ends, and were not joined.",
    "point_link_joined": "Layer {layer}, feature {element} is a point, and now leads from {first} "
        "to {second}.",
    "shutoff_closed": "Pipe {name} is closed, as its shut-off valve {element} is.",
    "dem_read": "Elevations are from the terrain model {element}, whose unit is {unit}.",
    "demand_scaled": "The demands were multiplied by {factor:.4g}, to total {total_lps:.2f} L/s.",
    "demand_allocated": "The junctions draw {use_lps:.2f} L/s of use and {losses_lps:.2f} L/s of "
        "losses, on the mean.",

    # Of any design
    "basis_built": "The network is taken as built, as the study does not say: only what is added "
        "or replaced is priced. If it is a plan, set finance.basis to 'new'.",
    "basis_planned": "The network is taken as a plan, as no pipe has a size yet: every asset is "
        "priced. If it is built, give the pipes their sizes, or set finance.basis to 'upgrade'.",
    "control_scheduled": "The schedule of {element} takes the place of '{control}'.",
    "pattern_scheduled": "The schedule of {element} takes the place of its speed pattern "
        "{pattern}.",
    "control_dropped": "'{control}' no longer acts on {element}: the design shuts or retires "
        "it, or what the control watches, or the way past a new pump.",
    "step_shortened": "The design is simulated in steps of {minutes} minutes. In longer ones, "
        "water would swing to and fro between the new tank and the old.",
    "inflow_replaced": "The station takes the place of the inflow at junction {element}.",
    "outage_chosen": "New tanks keep {hours:g} h of emergency storage. An outage outlasts that "
        "{shortages:g} {shortages:time|times} a year.",
    "in_whole": "That is in the model's own whole run.",
    "in_forecast": "That is in a forecast week.",
    "in_quiet": "That is in a quiet week.",
    "in_busy": "That is in a busy week.",
    "in_pump_out": "That is on a day with pump {pump} out.",
    "in_pumps_out": "That is on the days with a pump out.",
    "verdict_fallback": "The best design found misses {count:,} {count:limit|limits}, so the "
        "next best that meets {count:it|them} is given, at {tae:,.0f} {currency} a year.",
    "verdict_fallback_nothing": "Change nothing. The best design found misses {count:,} "
        "{count:limit|limits} that the network keeps as it is, at {tae:,.0f} {currency} a year.",
    "verdict_unproved": "The run was stopped before its best design was proved. That design is "
        "given, and is not known to meet the standard of service.",
    "verdict_short": "It falls short of the standard of service in {count:,} "
        "{count:place|places}. The worst:",
    "verdict_existing": "It still misses {count:,} {count:limit|limits} that the network came "
            "with, by no more than before. The worst:",
    "verdict_infeasible": "No design was found that meets every limit. The nearest is given, "
        "with the {count} {count:limit|limits} that it misses.",
    "verdict_unchanged": "No design was found that meets every limit. The network is given as it "
        "is, with the {count} {count:limit|limits} that it misses.",
    "cause_incurable": "No design of this command can meet them all:",
    "pressure_out_of_reach": "No source, tank or pump of the network can give it more than "
        "{value:.1f} m.",
    "cause_not_found": "In the nearest that the search found:",
    "cause_time": "The time ran out, so one may yet exist: raise search.seconds. In the nearest "
        "so far:",
    "least_change": "The least change that would do for that limit is {element} = {value:g}.",
    "least_change_local": "The least change that would do is a booster for {found}, or a limit of "
        "{value:g} m there alone, in limits.nodes.",
    "excused_incurable": "{count:,} cannot be cured by this command.",
    "excused_not_found": "For {count:,}, no cure was found in this search.",
    "search_settled": "The search had stopped gaining, so more time is unlikely to help.",
    "checks_steadied": "The options CheckFreq and MaxCheck are set to {every} and {count}, so that "
        "EPANET settles its check valves and pumps sooner. Accuracy is unchanged.",
    "verdict_nothing": "Build nothing. Keep the network as it is, at {tae:,.0f} {currency} a "
        "year.",
}
# fmt: on

_HIGHLIGHTS = {
    "search_gaining": "The search had not stopped gaining, so more time is likely to help: raise "
    "search.seconds.",
    "standard_none": "The standard of service is 'none', which is for problems as papers state "
    "them. Nothing is proved of other days, of the fire flow that the network has, or of a "
    "failed pump.",
    "standby_priced": "The cost as it is includes {extra:,.0f} {currency} a year for {count:,} "
    "standby {count:pump|pumps} that the model does not have, so that stations are priced like "
    "for like.",
}

_TITLES = {
    "value_missing": "Layer {layer}: {field} is empty",
    "value_invalid": "Layer {layer}: {field} cannot be used",
    "value_ambiguous": "Layer {layer}: {field} can be read in two ways",
    "reference_missing": "Layer {layer}: {field} names what is not there",
    "geometry_invalid": "Layer {layer}: wrong kind of geometry",
    **dict.fromkeys(("id_repeated", "id_numbered"), "Ids that are used twice"),
    "id_renamed": "Ids that EPANET cannot hold",
    "link_dangling": "Ends that are on no node",
    "link_ambiguous": "Ends that are on two nodes",
    "link_looped": "Lines that end where they start",
    "link_misdrawn": "Ends drawn far from the node that they name",
    **dict.fromkeys(("link_short", "link_undrawn"), "Lines that were left out"),
    **dict.fromkeys(("point_link_loose", "shutoff_unplaced"), "Points that are not on one pipe"),
    **dict.fromkeys(("cut_off", "shut_off"), "Parts that water cannot reach"),
    **dict.fromkeys(("island_left_out", "part_left_out"), "Parts that were left out"),
    "pipe_doubled": "Pipes that lie on another",
    "end_near_miss": "Dead ends close to another pipe",
    "pipes_cross": "Pipes that cross and are not joined",
    **dict.fromkeys(("end_snapped", "gap_closed"), "Gaps that were closed"),
    **dict.fromkeys(("pipe_split", "pipe_exploded"), "Pipes that were split"),
    "dem_gap": "Junctions off the terrain model",
    "assumed": "Values that were assumed",
}

_WIDEST_GAP_M = 5.0  # ends that are further apart may be of two streets


def _closing_the_gaps(problems: Sequence[Mapping[str, Any]], _: object) -> float | None:
    gaps_m = (each["values"]["distance_m"] for each in problems)
    widest_m = max((gap_m for gap_m in gaps_m if gap_m < _WIDEST_GAP_M), default=None)
    return None if widest_m is None else (floor(10 * widest_m) + 1) / 10


def _unless_gaps_are_open(_: object, summary: Mapping[str, Any]) -> bool | None:
    """Closing them may join the parts, which is better than to lose their customers."""
    return None if any(each["code"] == "link_dangling" for each in summary["problems"]) else True


def _stated_pressure(_: object, summary: Mapping[str, Any]) -> Any:
    """A limit that the user states is held at any price, even where it is the default."""
    return summary.get("settings", {}).get("limits.min_pressure_m")


def _value_of(name: str) -> Any:
    return lambda problems, _: problems[0]["values"][name]


_SNAP, _MAP = Remedy("network.snap_m", _closing_the_gaps), Remedy(MAPPING_KEY)
_MAIN_PRICES = (
    *("pipes.catalogue", "tank.cost_fixed", "tank.cost_per_m3", "tank.cost_per_m3_per_m"),
    *("pumps.cost_factor", "valves.cost_fixed", "valves.cost_per_mm", "energy.price_per_kwh"),
)
_MISREAD = (
    *("field_missing", "expression_invalid", "value_invalid", "mapping_guessed"),
    *("features_disused", "households_assumed", "diameter_nominal", "diameter_in_metres"),
    *("diameter_in_inches", "diameter_in_mm", "roughness_odd", "demand_implausible"),
)
_REMEDIES = {
    **dict.fromkeys(_MISREAD, (_MAP,)),
    "value_missing": (
        _MAP,
        Remedy("build.diameter_mm", lambda own, _: ASKED if own[0]["layer"] == "pipes" else None),
    ),
    "link_dangling": (_SNAP, Remedy("build.add_junctions", True)),
    "end_near_miss": (_SNAP,),
    "cut_off": (Remedy("build.leave_out_cut_off", _unless_gaps_are_open),),
    **dict.fromkeys(("layer_troublesome", "layer_guessed"), (Remedy("layers.{layer}.layer", ""),)),
    "headloss_guessed": (Remedy("network.headloss", "D-W"),),
    "roughness_formula": (Remedy("network.headloss", _value_of("other")),),
    "prices_indicative": tuple(map(Remedy, _MAIN_PRICES)),
    "cure_dearer": (Remedy("limits.accept_existing", True),),
    "cure_too_dear": (Remedy("limits.min_pressure_m", _stated_pressure),),
    "headloss_dearer": (Remedy("limits.max_headloss_m_per_km", 0.0),),
    "least_change": (Remedy("{element}", _value_of("value")),),
    **dict.fromkeys(("search_cut_short", "search_gaining", "figures_left_out"), MORE_TIME),
    "cause_time": MORE_TIME,
}
SHARED_MESSAGES = Messages(
    _ERRORS, _VIOLATIONS, _CAUTIONS, _WARNINGS, _HIGHLIGHTS, _NOTES, _TITLES, _REMEDIES
)

# These values of a problem are English themselves, and the plugin translates them where it can:
# those among the phrases, and what a setting allows.
WORDED_VALUES = ("allowed", "assets", "detail", "end", "expected", "feature", "what")
# fmt: off
PHRASES = (
    "start", "end", "point", "unbroken line", "shorter",
    "pipes", "valves", "tanks", "pumps", "energy", "a whole hour", "text",
    "it is not text", "there is no room for it", "the results need that name",
    "it is nested too deeply", "a number of a size that a real network could have",
    "the id of a junction", "the id of a pump", "the id of a tank",
    "hours such as 17-19", "junctions", "network", "study", "it is a folder",
    "patterns", "curves", "controls", "options", "emitters", "times", "shut-off valves",
    "a number", "a number above zero", "a number, zero or more", "a whole number above zero",
    "a control that starts with LINK, or a rule that starts with RULE",
    "the run halts as unbalanced", "syntax error",
    "a tank or a control opens and closes without end", "it was stopped",
    "its results would not fit in memory",
)
# fmt: on

# Where a value came from that no layer gave.
ASSUMPTIONS = {
    "made": "added",
    "terrain": "level from terrain",
    "drawn_height": "level from Z",
    "interpolated": "level interpolated",
    "elevation": "level assumed",
    "diameter": "diameter assumed",
    "material": "roughness by material",
    "roughness": "roughness assumed",
    "customers": "demand by customers",
    "districts": "demand by population",
    "length": "demand by length",
    "losses": "losses by length",
    "duty": "duty assumed",
}

# What can be done with a segment.
ACTIONS = {
    "as_is": "As it is",
    "pipes": "Pipes only",
    "no_tank": "New pump, no tank",
    "tank": "With a tank",
    "keep": "New pump, same tanks",
    "enlarge": "Enlarged tank",
    "add": "Another tank",
    "replace": "Replaced tank",
}
DESIGN_NAMES = ACTIONS | dict.fromkeys(("design", "joined"), "The design")
DESIGN_NAMES |= {"set_aside": "Set aside"}
DESIGN_NAMES |= {"scheduled": "With a schedule", "station": "New station", "plan": "The plan"}
# The ways of working the pumps that a schedule compares.
FORM_NAMES = {"own": "Unscheduled", "timetable": "Timetable", "triggers": "Level triggers"}

COST_NAMES = {
    "pipes": "Pipes",
    "valves": "Valves",
    "tanks": "Tanks",
    "pumps": "Pumps",
    "loan": "Loan a year",
    "maintenance": "Maintenance a year",
    "energy": "Energy a year",
    "tae": "Total a year",
}

SHARED_STAGES = (
    Stage("reading", "Reading the network", 0, 3),
    Stage("searching", "Searching for a design", 3, 95),
    Stage("verifying", "Verifying the design"),  # it recurs, so it has no place on the bar
    Stage("proving", "Proving the standard of service"),
    Stage("quality", "Following age and chlorine", 88, 95),
    Stage("writing", "Writing the results", 95, 100),
)
