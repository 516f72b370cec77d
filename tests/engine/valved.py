"""A ring with a spur and four shut-off valves. A pressure-reducing valve leads on to F.

          D ----V3-------- C
          |                V2
R ------- A -V1----------- B -V4---- E >- F
"""

from drawing import lines, points

PLACES = {"A": (0, 0), "B": (300, 0), "C": (300, 200), "D": (0, 200), "E": (500, 0), "F": (550, 0)}
DEMANDS_LPS = {"A": 1, "B": 3, "C": 5, "D": 2, "E": 1, "F": 1}


def layers():
    at = PLACES | {"R": (-300, 0)}
    pipes = {"main": ("RA", 200), "ab": ("AB", 150), "bc": ("BC", 150), "ad": ("AD", 150)}
    pipes |= {"dc": ("DC", 50), "be": ("EB", 100)}
    valves = {"V1": (10, 0), "V2": (300, 190), "V3": (60, 200), "V4": (310, 0), "astray": (90, 90)}
    return {
        "junctions": points(
            *PLACES.values(), id=list(PLACES), elevation_m=10.0, demand_lps=[*DEMANDS_LPS.values()]
        ),
        "reservoirs": points(at["R"], id=["R"], head_m=50.0),
        "pipes": lines(
            *([at[node] for node in ends] for ends, _ in pipes.values()),
            id=list(pipes),
            diameter_mm=[size for _, size in pipes.values()],
            roughness=120.0,
        ),
        "valves": lines([at["E"], at["F"]], id=["prv"], type="PRV", diameter_mm=100, setting=25),
        "shutoffs": points(*valves.values(), id=list(valves)),
    }
