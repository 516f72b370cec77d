"""The layer that the siting of tanks adds to result.gpkg."""

from ...layers import Field, Layer
from ...messages import COST_NAMES

_SITED_COSTS = tuple(
    Field(name, f"{label}, with the tank here. Blank where it cannot work.")
    for name, label in COST_NAMES.items()
    if name != "tae"
)


# fmt: off
LAYERS = (
    Layer("candidates", "Point", "A tank at each site, as SCOPE designs it. A chosen site has "
          "the sizes of the tank that is built.", (
        Field("id", "The junction, or the name of a site away from the junctions.", "text"),
        Field("rank", "1 is the cheapest in its segment. Blank where it cannot work.", "integer"),
        Field("tae", "Total annual expenditure with the tank here, and the other segments as "
              "they are. Blank where it cannot work."),
        Field("feasible", "Whether a tank here meets every limit.", "boolean"),
        Field("estimated", "Whether it was only screened, so that its figures and feasibility are "
              "estimates. It then has no pipe sizes or pump duty.", "boolean"),
        Field("reason", "Why it cannot work.", "text"),
        Field("reason_code", "The code of that reason.", "text"),
        Field("reason_problem", "The same as JSON, like a problem in summary.json.", "text"),
        Field("chosen", "Whether the returned design has its tank here.", "boolean"),
        Field("saving", "TAE as it is, less TAE with the tank here."),
        Field("refined_tae", "TAE after the pipes were refined, at the sites where they were."),
        Field("segment", "The segment that it serves.", "text"),
        Field("segment_tae", "That segment's own TAE with the tank here."),
        Field("above_best", "How much dearer that is than at its best site, as a share."),
        Field("near_best", "The share of the sensitivity's rankings in which it is within 1 % "
              "of the best."),
        Field("action", "tank in a segment that has none; else replace or add.", "text"),
        Field("kind", "junction, terrain for a place on the terrain model, or own.", "text"),
        Field("node", "The junction that it is joined to.", "text"),
        Field("main_m", "Length of the connecting main, without the riser, m."),
        Field("ground_m", "Ground level, m."),
        Field("land", "Price of its plot. It is part of tanks."),
        *_SITED_COSTS,
        Field("tower_m", "Tower height, m."),
        Field("floor_m", "Level of the tank's floor, m."),
        Field("diameter_m", "Tank diameter, m."),
        Field("balancing_m3", "Balancing volume, m³."),
        Field("emergency_m3", "Emergency volume, m³."),
        Field("duty_flow_lps", "The pump's duty flow, L/s."),
        Field("duty_head_m", "The pump's duty head, m."),
        Field("kwh_per_day", "Energy, kWh a day."),
        Field("riser_mm", "Riser diameter, mm."),
        Field("pipes_changed", "How many pipes must grow.", "integer"),
        Field("changed_length_m", "Their length, m."),
        Field("new_diameters_mm", "Their new diameters by id, as JSON.", "text"),
        Field("speeds", "The pump's speed in each period of the schedule, as JSON.", "text"),
        Field("levels_m", "Water depth at the start of each period, and last, as JSON.", "text"),
    )),
)
# fmt: on
