"""The layers that a comparison adds to result.gpkg. Each holds all of its scenarios."""

from ...layers import Field, Layer

PRESSURES, POINTS, LINES = "scenario_pressures", "scenario_points", "scenario_lines"

# fmt: off
_OF_A_SCENARIO = (
    Field("id", "Of the element.", "text"),
    Field("scenario", "Its name. Blank for the optimiser's answer.", "text"),
    Field("number", "The scenario's place in the study. The optimiser's answer is the last.",
          "integer"),
)
_COST = Field("cost", "The price of building it.")
LAYERS = (
    Layer(PRESSURES, "Point", "The lowest pressure at each junction, in each scenario.", (
        *_OF_A_SCENARIO,
        Field("min_pressure_m", "With the scenario, m. Zero where it is cut off."),
        Field("min_pressure_m_before", "In the network as it is, m."),
        Field("pressure_change_m", "By how much the scenario raises it, m."),
    )),
    Layer(POINTS, "Point", "What each scenario does at a place, and where it misses a limit.", (
        *_OF_A_SCENARIO,
        Field("kind", "tank, pump, valve, demand, closed, retired or miss.", "text"),
        Field("volume_m3", "Of a tank, m³."),
        Field("tower_m", "Of a tank, m."),
        Field("flow_lps", "The mean demand that is added, L/s."),
        _COST,
        Field("message", "What is missed.", "text"),
    )),
    Layer(LINES, "LineString", "The pipes that each scenario lays or shuts.", (
        *_OF_A_SCENARIO,
        Field("kind", "main, resized or closed.", "text"),
        Field("diameter_mm", "Internal, mm."),
        Field("diameter_mm_before", "Of a pipe that is resized, mm."),
        Field("length_m", "In metres."),
        _COST,
    )),
)
# fmt: on
