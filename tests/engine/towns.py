"""Towns of many shapes, written as .inp text with no help from the engine."""

from dataclasses import dataclass, field
from math import cos, exp, hypot, pi, sin

import numpy as np

SHAPES = ("grid", "tree", "ring", "line")
PER_LPS = {"LPS": 1, "CMH": 3.6, "LPM": 60, "MLD": 0.0864, "CMD": 86.4, "CMS": 0.001}
PER_LPS |= {"GPM": 15.850323, "CFS": 0.035314667, "MGD": 0.022824465, "IMGD": 0.019005343}
PER_LPS |= {"AFD": 0.070045619}
US_UNITS = ("GPM", "CFS", "MGD", "IMGD", "AFD")
# fmt: off
DAILY = [0.4, 0.3, 0.3, 0.3, 0.4, 0.6, 1.2, 1.9, 1.5, 1.2, 1.0, 1.0,
         1.1, 1.0, 0.9, 0.9, 1.1, 1.5, 2.3, 1.7, 1.2, 1.0, 0.7, 0.5]
# fmt: on


@dataclass
class Town:
    """In m, mm and L/s. The pump PU lifts from the reservoir R to the junction J0."""

    junctions: dict  # id: [elevation, demand, pattern, x, y]
    pipes: dict  # id: [from, to, length, diameter]
    patterns: dict
    source_m: float
    duty: tuple
    units: str = "LPS"
    headloss: str = "H-W"
    suction: str = "R"
    pump_words: str = ""
    source_words: str = ""
    extra: list = field(default_factory=list)  # further sections, in the file's own units

    def text(self):
        flow, us = PER_LPS[self.units], self.units in US_UNITS
        length, bore = (1 / 0.3048, 1 / 25.4) if us else (1, 1)
        roughness = {"H-W": 120, "D-W": 0.1 * length, "C-M": 0.011}[self.headloss]
        lines = ["[JUNCTIONS]"]
        lines += [f"{n} {j[0] * length} {j[1] * flow} {j[2]}" for n, j in self.junctions.items()]
        lines += ["[RESERVOIRS]", f"R {self.source_m * length} {self.source_words}"]
        lines += [section for section in self.extra if section.startswith("[TANKS]")]
        lines += ["[PIPES]"]
        lines += [
            f"{name} {p[0]} {p[1]} {p[2] * length} {p[3] * bore} {roughness} {' '.join(p[4:])}"
            for name, p in self.pipes.items()
        ]
        lines += ["[PUMPS]", f"PU {self.suction} J0 HEAD C {self.pump_words}"]
        lines += ["[CURVES]", f"C {self.duty[0] * flow} {self.duty[1] * length}", "[PATTERNS]"]
        lines += [f"{name} {value}" for name, values in self.patterns.items() for value in values]
        lines += ["[COORDINATES]", "R -100 0"]
        lines += [f"{name} {j[3]} {j[4]}" for name, j in self.junctions.items()]
        lines += ["[TIMES]", "Duration 24:00", "[OPTIONS]", f"Units {self.units}"]
        lines += [f"Headloss {self.headloss}"]
        lines += [section for section in self.extra if not section.startswith("[TANKS]")]
        return "\n".join([*lines, "[END]", ""])

    def save(self, folder, name="town.inp"):
        (folder / name).write_text(self.text(), "utf-8")
        return folder / name

    def add(self, name, joined_to, elevation, demand, pipe=(200, 100)):
        """A junction on a pipe called P + its name. With no pipe, the caller joins it."""
        self.junctions[name] = [elevation, demand, "day", -50.0, 60.0 * len(self.junctions)]
        if pipe:
            self.pipes[f"P{name}"] = [joined_to, name, *pipe]


def town(seed=1, shape="grid", size=12, hill_m=15.0, mean_lps=90.0, **options):
    rng = np.random.default_rng(seed)
    width = round(size**0.5)
    if shape == "grid":
        places = [(250.0 * (i % width), 220.0 * (i // width)) for i in range(size)]
        edges = [(i - 1, i) for i in range(size) if i % width]
        edges += [(i - width, i) for i in range(width, size)]
    elif shape == "ring":
        angles = [2 * pi * i / size for i in range(size)]
        places = [(35 * size * (1 - cos(a)), 35 * size * sin(a)) for a in angles]
        edges = [(i, (i + 1) % size) for i in range(size)]
    else:
        edges = [(i - 1 if shape == "line" else int(rng.integers(i)), i) for i in range(1, size)]
        places = [(0.0, 0.0)]
        for parent, _ in edges:
            x, y = places[parent]
            places.append((x + rng.uniform(60, 200), y + rng.uniform(-200, 200)))
    top = places[int(rng.integers(size))]
    shares = rng.uniform(0.2, 1, size) * (rng.random(size) < 0.85)
    shares[-1] = 1
    junctions = {
        f"J{i}": [
            round(50 + hill_m * exp(-((hypot(x - top[0], y - top[1]) / 400) ** 2)), 2),
            round(mean_lps * shares[i] / shares.sum(), 4),
            "work" if i % 5 == 4 else "day",
            x,
            y,
        ]
        for i, (x, y) in enumerate(places)
    }
    pipes = {
        f"P{number}": [
            f"J{a}",
            f"J{b}",
            round(hypot(places[a][0] - places[b][0], places[a][1] - places[b][1]), 1),
            int(rng.choice([100, 150, 200, 250, 300])),
        ]
        for number, (a, b) in enumerate(edges)
    }
    patterns = {"day": list(DAILY), "work": [1.8 if 7 <= h < 19 else 0.2 for h in range(24)]}
    return Town(junctions, pipes, patterns, 45.0, (2.4 * mean_lps, 55.0 + hill_m), **options)
