"""SCOPE as the paper describes it, by nested loops on the full model in EPANET 2.2.

It shares no code with the engine, and is the yardstick for the direct solve.
"""

from copy import deepcopy
from math import pi, sqrt

import epanet22
import numpy as np

CATALOGUE = {100: 70, 150: 97, 200: 128, 250: 161, 300: 196, 400: 271, 500: 353, 700: 530}


def write_catalogue(folder):
    rows = "".join(f"{size},{cost}\n" for size, cost in CATALOGUE.items())
    (folder / "pipes.csv").write_text("diameter_mm,cost_per_m\n" + rows)
    return str(folder / "pipes.csv")


def design(town, site):
    """The TAE and the tower height of a tank at the site, with the default settings."""
    town = deepcopy(town)
    town.pipes["riser"] = [site, "T", 30, 100]
    town.pump_words = "PATTERN speed"
    ground_m = town.junctions[site][0]
    demand = sum(j[1] * np.array(town.patterns[j[2]]) for j in town.junctions.values())
    floor_m = max(j[0] for j in town.junctions.values()) + 20
    heads_m = np.full(24, floor_m + 5 - town.source_m)
    given, attempts = list(town.extra), 0
    for _ in range(600):
        mean = demand.mean()
        stored_m3 = np.concatenate([[0], np.cumsum(mean - demand) * 3.6])
        volume_m3 = np.ptp(stored_m3) + 3 * 3.6 * mean
        area_m2 = volume_m3 / 6
        levels_m = (3 * 3.6 * mean + stored_m3 - stored_m3.min()) / area_m2
        town.duty = mean, heads_m.max()
        town.patterns["speed"] = np.sqrt(0.25 + 0.75 * heads_m / heads_m.max()).tolist()
        tank = f"[TANKS]\nT {floor_m - 50} {levels_m[0] + 50} 0 200 {sqrt(4 * area_m2 / pi)}"
        town.extra = [*given, tank, "[ENERGY]\nGlobal Price 0.15"]
        run = epanet22.run(town.text())
        flow = run.flow["PU"][:24]
        heads_m = (run.head["J0"] - run.head["R"] + floor_m + levels_m - run.head["T"])[:24]
        heads_m = heads_m.clip(1)
        demand = flow - run.flow["riser"][:24]
        is_steady = abs(flow / mean - 1).max() <= 0.002
        # Through pipes that are far too small the pump only creeps up to its flow; do not wait.
        if not is_steady and (attempts := attempts + 1) % 40:
            continue
        attempts = 0
        over = [name for name, gradient in run.gradient.items() if gradient.max() > 10]
        for name in over:
            town.pipes[name][3] = min(size for size in CATALOGUE if size > town.pipes[name][3])
        if not is_steady:
            continue
        lack_m = max((20 if j[1] else 0) - run.pressure[n].min() for n, j in town.junctions.items())
        shift_m = 0 if over else max(lack_m, ground_m - floor_m)
        if not over and abs(shift_m) < 0.005:
            break
        floor_m, heads_m = floor_m + shift_m, heads_m + shift_m
    else:
        raise AssertionError("the plain iteration did not settle")
    pipes = sum(CATALOGUE[pipe[3]] * pipe[2] for pipe in town.pipes.values())
    tank_cost = 150_000 + volume_m3 * (110 + 3 * (floor_m - ground_m))
    pump = 5000 * (1.8 * 3.6 * mean) ** 0.8
    upkeep = 0.005 * pipes + 0.008 * tank_cost + 0.02 * pump
    tae = 0.0871846 * (pipes + tank_cost + pump) + upkeep + 365 * run.energy_cost_per_day
    return tae, floor_m - ground_m
