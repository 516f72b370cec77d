"""The layers and fields that a master plan and a stress test add to result.gpkg."""

from __future__ import annotations

from .layers import Field, Layer
from .methods.master_plan.messages import STRESS_CASES, STRESS_FIGURES, WORKS

ALTERNATIVE = Field("alternative", "The id of the design.", "text")
_WORK = Field("work", ", ".join(WORKS) + ".", "text")

# fmt: off
# In the layer of alternatives.
PLAN_FIGURES = (
    Field("capital", "Of a master plan, as are the rest: the price of all that it buys."),
    Field("tanks", "Price of its tanks."),
    Field("pumps", "Price of its pumps."),
    Field("energy", "Energy a year."),
    Field("co2_t", "CO₂ of that energy, tonnes a year."),
    Field("performance", "The mean of demand met and of tanks refilled, from 0 to 1."),
    Field("drawdown", "The mean of those two and of the share of their depth that tanks use."),
    Field("violations", "(1 + m³ that tanks end short) × (1 + steps with low pressure) × "
          "(1 + steps with an empty tank) × (1 + steps with an overfull one)."),
    Field("starts", "Of all its pumps, in the day.", "integer"),
    Field("max_age_h", "Greatest age at a junction with demand, h."),
    Field("min_chlorine_mg_per_l", "Least chlorine at one, mg/L."),
    Field("max_thm_ug_per_l", "Most trihalomethanes at one, µg/L."),
    Field("stressed_share", "The share of the time with violations, under raised demand."),
    Field("stress_rank", "1 has least of that. Among equals, the cheaper comes first.", "integer"),
)
PLAN_FIELDS = {
    "junctions": (
        Field("age_h", "Greatest age of its water on the third day, h. Blank if it draws none."),
        Field("chlorine_mg_per_l", "Least chlorine on that day, mg/L."),
        Field("thm_ug_per_l", "Most trihalomethanes on that day, µg/L."),
    ),
}
STRESS_FIELDS = {
    "junctions": (
        Field("low_chance", "The share of the days of raised demand on which it lacks pressure."),
        Field("low_chance_least", "The lower end of its 95 % confidence interval."),
        Field("low_chance_most", "The upper end."),
        Field("low_chance_other", "The same share, with the pumps worked in the other form."),
        Field("cut_chance", "The share of the power cuts in which it lacks pressure."),
    ),
    "pipes": (
        Field("criticality", "The share of the day's demand that is lost when it is shut all day. "
              "Blank if that was not tried, or EPANET cannot solve it."),
        Field("junctions_low", "How many more junctions then lack pressure.", "integer"),
    ),
}
_FIGURES = (
    Field("violation_share", "The share of the day with low pressure or an empty tank, where the "
          "forecast has neither."),
    Field("low_pressure_share", "The share with such low pressure."),
    Field("empty_tank_share", "The share in which any tank is empty."),
    Field("deficit_m3", "What the tanks that end lower have lost, m³."),
    Field("unserved_m3", "Demand that is not delivered, m³."),
)
PLAN_LAYERS = (
    Layer("quantities", None, "The bill of quantities of each master plan.", (
        Field("id", "A running number.", "text"),
        ALTERNATIVE,
        _WORK,
        Field("diameter_mm", "Of pipes, mm."),
        Field("volume_m3", "Of a tank, or what it gains, m³."),
        Field("count", "How many there are.", "integer"),
        Field("length_m", "Of those pipes together, m."),
        Field("cost", "The price of them all."),
    )),
    Layer("alternative_plant", "Point", "The tanks and pumps that each master plan buys.", (
        Field("id", "The tank or pump.", "text"),
        ALTERNATIVE,
        _WORK,
        Field("at", "The junction of a new tank, or the pump that a new one is beside.", "text"),
        Field("volume_m3", "Of a tank, or what it gains, m³."),
        Field("diameter_m", "Of a tank, m."),
        Field("floor_m", "The level of its floor, m."),
        Field("lowest_m", "Its lowest water level on an ordinary day, m."),
        Field("highest_m", "Its highest, m."),
        Field("cost", "Its price."),
    )),
    Layer("alternative_controls", None, "How each master plan works its pumps and valves.", (
        Field("id", "The pump, valve or pipe.", "text"),
        ALTERNATIVE,
        Field("hours", "With a timetable: when it runs, by the clock.", "text"),
        Field("tank", "With triggers: the tank that it watches.", "text"),
        Field("on_below_m", "It starts or opens below this level, m."),
        Field("off_above_m", "It stops or shuts above this level, m."),
    )),
    Layer("margins", "Point", "The junction nearest to its limit, by master plan and loading.", (
        Field("id", "The junction.", "text"),
        ALTERNATIVE,
        Field("loading", "Its name. Blank for the ordinary day.", "text"),
        Field("pressure_m", "The junction's lowest pressure, at one-minute steps, m."),
        Field("min_pressure_m", "Its limit, m."),
        Field("pressure_margin_m", "What it has to spare, m. Below zero, it misses the limit."),
    )),
    Layer("stress", None, "Each figure of a stress test, over its samples.", (
        Field("id", "The figure: " + ", ".join(STRESS_FIGURES) + ".", "text"),
        Field("form", "triggers or timetable; own where there are not both.", "text"),
        Field("case", ", ".join(STRESS_CASES) + ".", "text"),
        Field("mean", "In the figure's own unit."),
        Field("least", "The lower end of the mean's 95 % confidence interval."),
        Field("most", "The upper end."),
        Field("worst", "The greatest of any sample."),
    )),
    Layer("power_cuts", None, "A power cut from each hour of the day.", (
        Field("id", "When it begins, by the clock.", "text"),
        *_FIGURES,
        Field("junctions_low", "How many more junctions lack pressure.", "integer"),
    )),
)
# fmt: on
