"""The layers and fields that a stress test adds to result.gpkg."""

from ...layers import Field, Layer
from .messages import STRESS_CASES, STRESS_FIGURES

# fmt: off
STRESS_FIELDS = {
    "junctions": (
        Field("low_chance", "The share of the days of raised demand on which it lacks pressure."),
        Field("low_chance_least", "The lower end of its 95 % confidence interval."),
        Field("low_chance_most", "The upper end."),
        Field("low_chance_other", "The same share, with the pumps worked in the other form."),
        Field("cut_chance", "The share of the power cuts in which it lacks pressure."),
    ),
    "pipes": (
        Field("criticality", "The share of the day's demand that is lost when it is shut all day, "
              "with all that its shut-off valves isolate. Blank if that was not tried, or "
              "EPANET cannot solve it."),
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
LAYERS = (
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
