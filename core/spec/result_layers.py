"""The layers and fields that several methods add to result.gpkg."""

from __future__ import annotations

from dataclasses import replace

from .layers import Field, Layer
from .messages import ACTIONS, ASSUMPTIONS, SEVERITIES

_COST = Field("cost", "Its price; zero on the upgrade basis if it stays as it is.")
_CHANGE = Field("change", "kept, enlarged, reduced, replaced, lined or new.", "text")
_ACTIONS = ", ".join(ACTIONS)
PERIOD = (
    Field("start", "Clock time. The first day is dated 1 January 2000.", "datetime"),
    Field("end", "Clock time.", "datetime"),
)
ALTERNATIVE = Field("alternative", "The id of the design.", "text")


def _and_before(field: Field) -> tuple[Field, Field]:
    return field, replace(field, name=f"{field.name}_before", help="The same, before.")


# fmt: off
# Added to the network's own layers. A field that ends in _before is for the network as it came.
ADDED_FIELDS = {
    "junctions": (
        *_and_before(Field("min_pressure_m", "Lowest pressure, m.")),
        *_and_before(Field("max_pressure_m", "Highest pressure, m.")),
        *_and_before(Field("swing_m", "The range of its pressure, m. Blank if it draws no water.")),
        *_and_before(Field("fire_flow_lps", "The fire flow that it can draw at the peak, up to the "
                           "standard's, L/s. Blank if it draws no water.")),
    ),
    "tanks": (
        _CHANGE,
        Field("tower_m", "Height of its floor above the ground, m."),
        Field("balancing_m3", "Volume that evens out the day, m³."),
        Field("emergency_m3", "Volume kept for an outage, m³."),
        _COST,
    ),
    "pipes": (
        _CHANGE,
        Field("diameter_mm_before", "Diameter before, mm."),
        Field("new_material", "Of a pipe that is laid, if the catalogue names one.", "text"),
        *_and_before(Field("max_flow_lps", "Highest flow, L/s.")),
        *_and_before(Field("max_velocity_m_per_s", "Highest velocity, m/s.")),
        *_and_before(Field("max_headloss_m_per_km", "Highest headloss, m/km.")),
        _COST,
    ),
    "pumps": (
        _CHANGE,
        *_and_before(Field("max_flow_lps", "Highest flow, L/s.")),
        *_and_before(Field("max_head_m", "Highest head, m.")),
        *_and_before(Field("kwh_per_day", "Energy, kWh a day.")),
        _COST,
    ),
    "valves": (_CHANGE, _COST),
}
# Added by the commands that partition.
SEGMENT_FIELDS = {
    "junctions": (
        Field("segment", "The segment that it lies in.", "text"),
        Field("source", "The source that gives most of its water.", "text"),
        Field("source_share", "The share of its water that comes from that source."),
    ),
    "tanks": (Field("segment", "The segment that it lies in.", "text"),),
    "pipes": (Field("segment", "The segment that it lies in, or leads into.", "text"),),
    "pumps": (Field("segment", "The segment that it feeds.", "text"),),
}
# Added where pumps are scheduled.
SCHEDULE_FIELDS = {
    "junctions": (
        *_and_before(Field("age_h", "Greatest age of its water, h. Blank if it draws none.")),
        *_and_before(Field("chlorine_mg_per_l", "Least chlorine, mg/L. Blank if it draws none.")),
    ),
    "pumps": (
        *_and_before(Field("energy_cost_per_day", "Its energy a day, without the peak charge.")),
        *_and_before(Field("co2_kg_per_day", "CO₂ of that energy, kg a day.")),
        *_and_before(Field("hours_per_day", "Running time, h a day.")),
        *_and_before(Field("most_starts", "Starts on the day with most.", "integer")),
    ),
}
_FORM = Field("form", "The id of its row in operations.", "text")

SEGMENT_LAYERS = (
    Layer("segments", "MultiPolygon", "The parts of the network between its pumping stations.", (
        Field("id", "Named after the pump, link or source that feeds it most.", "text"),
        Field("order", "1 is designed first: it is the farthest from the sources.", "integer"),
        Field("kind", "pumped or gravity.", "text"),
        Field("fed_by", "The segments that feed it.", "text"),
        Field("stations", "The pumps that feed it. A + joins those of one station.", "text"),
        Field("sources", "The sources of its water, the largest first.", "text"),
        Field("source_shares", "The share of its water from each, as JSON.", "text"),
        Field("junctions", "How many it has.", "integer"),
        Field("length_m", "Length of its pipes, m."),
        Field("demand_lps", "Mean demand of its own junctions, L/s."),
        Field("delivery_lps", "Mean flow on to other segments, L/s."),
        Field("population", "People served. Blank where that is not known."),
        Field("tanks", "The tanks that it came with.", "text"),
        Field("storage_m3", "Their volume between empty and full, m³."),
        Field("suction_head_m", "The lowest head at the suction of its main station, m."),
        Field("excluded", "Whether the study leaves it alone.", "boolean"),
        Field("action", f"Of a design: {_ACTIONS}.", "text"),
        Field("verdict", "That in a sentence.", "text"),
        Field("tae_before", "Its share of the TAE as it is."),
        Field("tae", "Its share of the TAE of the design."),
    )),
    Layer("feeds", "LineString", "How the segments feed one another, from centre to centre.", (
        Field("id", "The main link.", "text"),
        Field("from_segment", "Blank where it comes straight from a source.", "text"),
        Field("to_segment", "The segment that is fed.", "text"),
        Field("kind", "station; main, by gravity; or transfer, past or against a station.", "text"),
        Field("links", "Its pumps, or its pipe or valve.", "text"),
        Field("flow_lps", "Mean flow as it is, L/s."),
    )),
)
ALTERNATIVES, ALTERNATIVE_PIPES = (
    Layer("alternatives", None, "The verified front of size-pipes, station or design.", (
        Field("id", "A running number, from the cheapest.", "text"),
        Field("tae", "Total annual expenditure."),
        Field("pipes", "Price of its pipes."),
        Field("resilience", "At the peak, 0 to 1: Todini's index, or that of pipes.resilience."),
        Field("min_pressure_m", "Lowest pressure at a junction with demand, m."),
        Field("pipes_changed", "How many pipes it lays.", "integer"),
        Field("chosen", "Whether it is the returned design.", "boolean"),
        Field("feasible", "Whether it meets every limit; of a station, all but that on swing.",
              "boolean"),
        Field("proved", "Whether it was put to all that the standard of service asks. If not, "
              "feasible speaks of its design day alone.", "boolean"),
        Field("swing_m", "Of a station: the largest range of pressure at a junction, m."),
        Field("swing_node", "That junction.", "text"),
        Field("cost_per_m", "What each metre less of swing costs a year, from the design before."),
        Field("pump_count", "Its pumps, with any standby.", "integer"),
        Field("drives", "Whether they have variable-speed drives.", "boolean"),
        Field("station_cost", "Their price."),
        Field("tank_diameter_m", "Of a tank whose size changes, m."),
        Field("energy_cost_per_day", "Of all the network's pumps."),
        Field("present_cost", "Capital, plus the discounted running costs."),
        Field("design", "The whole design, as station.design or design.build takes it.", "text"),
        Field("capital", "Of a master plan, as are the rest: the price of all that it buys."),
        Field("tanks", "Price of its tanks."),
        Field("pumps", "Price of its pumps."),
        Field("energy", "Energy a year."),
        Field("co2_t", "CO₂ of that energy, tonnes a year."),
        Field("performance", "The mean of demand met and of tanks refilled, from 0 to 1."),
        Field("drawdown", "The mean of those two and of the share of their depth that tanks "
              "use."),
        Field("violations", "(1 + m³ that tanks end short) × (1 + steps with low pressure) × "
              "(1 + steps with an empty tank) × (1 + steps with an overfull one)."),
        Field("starts", "Of all its pumps, in the day.", "integer"),
        Field("max_age_h", "Greatest age at a junction with demand, h."),
        Field("min_chlorine_mg_per_l", "Least chlorine at one, mg/L."),
        Field("max_thm_ug_per_l", "Most trihalomethanes at one, µg/L."),
        Field("stressed_share", "The share of the time with violations, under raised demand."),
        Field("stress_rank", "1 has least of that. Among equals, the cheaper comes first.",
              "integer"),
    )),
    Layer("alternative_pipes", "LineString", "The sized pipes of each of those designs.", (
        Field("id", "The pipe.", "text"),
        ALTERNATIVE,
        Field("diameter_mm", "Its diameter in that design, mm."),
        Field("new_material", "If the catalogue names one.", "text"),
        Field("work", "In a master plan: lay, replace, parallel, line or riser.", "text"),
        Field("cost", "Its price."),
    )),
)
OPERATION_LAYERS = (
    Layer("operations", None, "The ways of working the pumps. Each is verified.", (
        Field("id", "own, timetable or triggers; or fresh 1, fresh 2 and so on, along the curve "
              "of cost against freshness.", "text"),
        Field("chosen", "Whether it is the one in network.inp.", "boolean"),
        Field("feasible", "Whether it meets every limit.", "boolean"),
        Field("missed", "How many it misses.", "integer"),
        Field("inherited", "How many more it misses that are inherited.", "integer"),
        Field("energy_cost_per_day", "With any charge on the peak."),
        Field("refilled_cost_per_day", "That, with the missing water priced."),
        Field("missing_m3", "What the tanks that end lower have lost, m³."),
        Field("surplus_m3", "What those that end higher have gained, m³."),
        Field("kwh_per_day", "Energy, kWh a day."),
        Field("cost_per_kwh", "The mean price that it pays."),
        Field("co2_kg_per_day", "CO₂, kg a day."),
        Field("peak_kw", "Highest power of all the pumps together, kW."),
        Field("starts", "Of all the pumps, in the whole run.", "integer"),
        Field("minutes_cost_per_day", "Its cost when it is run at one-minute steps."),
        Field("minutes_short_m", "The most that a tank then ends lower than it began, m."),
        Field("mean_age_h", "Age of the water that customers draw, h."),
        Field("max_age_h", "Greatest age at a junction with demand, h."),
        Field("mean_chlorine_mg_per_l", "Chlorine in the water that customers draw, mg/L."),
        Field("min_chlorine_mg_per_l", "Least chlorine at a junction with demand, mg/L."),
    )),
    Layer("timetable", None, "Each time that a scheduled link runs or is open.", (
        Field("id", "The pump, valve or pipe.", "text"),
        Field("layer", "Its layer.", "text"),
        _FORM,
        *PERIOD,
        Field("speed", "Of a pump: its relative speed."),
        Field("cost", "Energy cost of that run."),
    )),
    Layer("triggers", "Point", "The levels at which each link switches, by tariff period.", (
        Field("id", "The pump, valve or pipe.", "text"),
        Field("tank", "The tank that it watches.", "text"),
        Field("period", "1 is the cheapest.", "integer"),
        Field("hours", "When that is, by the clock. A number in brackets is the day.", "text"),
        Field("on_below_m", "It starts or opens below this level, m. Blank: it may not run."),
        Field("off_above_m", "It stops or shuts above this level, m."),
        Field("speed", "Of a pump: its relative speed."),
    )),
    Layer("levels", "Point", "Each tank through the run.", (
        Field("id", "The tank.", "text"),
        _FORM,
        *PERIOD,
        Field("level_m", "Its level at the start, m."),
        Field("full", "That, as a share of the depth between its lowest and highest levels."),
    )),
)
STORED_STUDY = Layer("standpipe_study", None,
    "The study that made the result. A later run takes from it what its own study leaves open.", (
    Field("id", "The key of a setting.", "text"),
    Field("value", "As JSON. A table that the setting named is held whole.", "text"),
))
# Any result may have these.
SHARED_LAYERS = (
    Layer("overrides", "Point", "The levels at which a link leaves its timetable.", (
        Field("id", "The pump, valve or pipe.", "text"),
        Field("tank", "The tank whose level it watches.", "text"),
        Field("junction", "Or else the junction whose pressure it watches.", "text"),
        Field("on_below_m", "It starts or opens below this, m. Blank: this does not start it."),
        Field("off_above_m", "It stops or shuts above this, m. Blank: this does not stop it."),
        Field("speed", "Of a pump: the relative speed at which it then runs."),
        Field("standby", "Whether the timetable never runs it.", "boolean"),
        Field("full_below_m", "A new pump goes to full speed below this, m."),
        Field("full_flow_lps", "What a new valve then passes, L/s."),
        Field("slow_above_m", "A new pump slows to that speed above this, m."),
    )),
    Layer("speeds", "Point", "How new pumps and valves are set by the clock, while they run.", (
        Field("id", "The pump or valve.", "text"),
        Field("hours", "From when until when.", "text"),
        Field("speed", "Of a pump: its relative speed. 0 is off."),
        Field("flow_lps", "Of a valve: its flow, L/s."),
        Field("restarts", "The times at which it starts again, if a full tank has stopped it.",
              "text"),
        Field("relieves", "Of a standby: the duty pumps.", "text"),
    )),
    Layer("retired", "Point", "The tanks, pumps and pipework that the design does without.", (
        Field("id", "The element.", "text"),
        Field("layer", "Its layer.", "text"),
    )),
    Layer("cures", "Point", "The works that cure a built network's misses, by pressure zone.", (
        Field("id", "A running number, from the dearest.", "text"),
        Field("limit", "The code of the worst miss that is cured.", "text"),
        Field("element", "Where that is. The point lies there.", "text"),
        Field("before", "Its value as it is, in the unit of that limit."),
        Field("misses", "How many misses are cured.", "integer"),
        Field("customers", "How many junctions with demand are helped.", "integer"),
        Field("customer_ids", "Those junctions, the worst first.", "text"),
        Field("works", "The pipes, valves, tanks and pumps that are bought in the zone.", "text"),
        Field("price", "Their price."),
        Field("tae", "Their loan and upkeep, a year."),
    )),
    Layer("schedule", "Point", "What each pump does in each period, drawn at the pump.", (
        Field("id", "The pump and the number of the period.", "text"),
        Field("pump", "The pump.", "text"),
        *PERIOD,
        Field("speed", "Mean relative speed."),
        Field("flow_lps", "Mean flow, L/s."),
        Field("head_m", "Mean head, m."),
        Field("power_kw", "Mean power, kW."),
        Field("price_per_kwh", "Mean energy price."),
        Field("cost", "Energy cost of the period."),
    )),
    Layer("pressures", "Point", "Each junction in each hour of the first day.", (
        Field("id", "The junction.", "text"), *PERIOD, Field("pressure_m", "Pressure, m."),
    )),
    Layer("flows", "LineString", "Each pipe in each hour of the first day.", (
        Field("id", "The pipe.", "text"), *PERIOD,
        Field("flow_lps", "Flow from its first node to its second, L/s."),
    )),
    Layer("series", None, "Each node and link through the run, for plots and long sections.", (
        Field("id", "The element.", "text"),
        Field("layer", "Its layer. The row of the layer 'times' has the hours from the first "
              "midnight.", "text"),
        *_and_before(Field("series", "A value for each of those times, as JSON: a junction's "
                           "pressure, a tank's level or a reservoir's head, in m; or a link's "
                           "flow, in L/s.", "text")),
    )),
    Layer("shutoffs", "Point", "The open shut-off valves, if the network came with any.", (
        Field("id", "The valve.", "text"),
        Field("pipe", "The pipe that it is on.", "text"),
        Field("node", "The end of that pipe at which it is taken to be.", "text"),
    )),
    Layer("edits", None, "What turns the input layers into the design.", (
        Field("id", "A running number.", "text"),
        Field("layer", "The layer to edit.", "text"),
        Field("element", "The id of the feature or rows. Blank: every row.", "text"),
        Field("action", "change, add, remove or replace.", "text"),
        Field("before", "The values that a changed feature had, as JSON.", "text"),
        Field("after", "The new values, or the new rows, as JSON.", "text"),
    )),
    Layer("assumptions", "Point", "Each element with a value that its layer did not give.", (
        Field("id", "The element.", "text"),
        Field("layer", "Its layer.", "text"),
        Field("assumed", "Any of " + ", ".join(ASSUMPTIONS) + ", with spaces between.", "text"),
    )),
    Layer("problems", "Point", "Everything that the run has to say, placed where it can be.", (
        Field("id", "A running number.", "text"),
        Field("severity", ", ".join(SEVERITIES) + ".", "text"),
        Field("code", "The kind of problem.", "text"),
        Field("layer", "The layer of its element.", "text"),
        Field("element", "The feature, setting or file.", "text"),
        Field("message", "What is wrong, and what to do.", "text"),
    )),
    STORED_STUDY,
)
# fmt: on
