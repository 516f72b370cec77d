"""Measures `station` on Net1, and on Net2 beside the paper's designs: station.py FOLDER [NAME]...

It takes about seven minutes. Each design that is listed is run again in EPANET 2.2.
"""

from __future__ import annotations

import json
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

import standpipe

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests" / "engine"))
from station_check import assert_station_holds

Summary = dict[str, Any]

# Jung, Lansey, Choi and Kim (2016): the set-up, and each design's pumps, kW and swing in m.
_NET2 = {
    "station.node": "1",
    "station.source_head_m": 75,
    "limits.min_pressure_m": 18,  # two junctions have only 22.7 m of its 28 with the tank full
    "energy.price_per_kwh": [0.08] * 6 + [0.26] * 9 + [0.17] * 6 + [0.08] * 3,
    "energy.efficiency": 0.75,
    "finance.currency": "USD",
    "finance.basis": "upgrade",
    "pumps.maintenance": 0,
}
_USUAL = {
    "service.standard": "none",
    "finance.basis": "new",
    "station.cost_formula": "flow_and_head",
    "station.tank_end_m": 0.1,
    "search.workers": 2,
}
_PUBLISHED = ((2, 2.5, 2.51), (3, 1.4, 1.0), (5, 0.9, 0.7))
_HEADS_M = range(10, 41)  # the paper's are not given, so its pumps may have any of these
_ALIKE = {"station.sizes": 1, "station.drives": "never"}


def designed(path: Path, settings: dict[str, Any], tank: str) -> Summary:
    with tempfile.TemporaryDirectory() as scratch:
        started = time.monotonic()
        summary = standpipe.station(path, _USUAL | settings, out=scratch).summary
        summary["wall_s"] = time.monotonic() - started
        if summary["feasible"]:
            least_m = settings.get("limits.min_pressure_m", 20)
            assert_station_holds(Path(scratch), summary, [tank], least_m, fall_m=0.1)
    return summary


def pumps_text(design: Summary) -> str:
    pumps = (f"{each['count']} × {each['type']}" for each in json.loads(design["design"])["pumps"])
    return " + ".join(pumps) + (", drives" if design["drives"] else "")


def net1(folder: Path) -> None:
    print(
        "| Seed | Seconds | Swing, m | Pumps | Their price | Energy a day | Least on the front, m |"
    )
    for seed in (1, 2, 3):
        summary = designed(
            folder / "net1/Net1.inp",
            {"limits.max_swing_m": 7, "search.seed": seed, "search.seconds": 25},
            "2",
        )
        (chosen,) = (each for each in summary["alternatives"] if each["chosen"])
        before_m = summary["station"]["swing_m_before"]
        print(
            f"| {seed} | {summary['wall_s']:.0f} | {before_m:.2f} → "
            f"{chosen['swing_m']:.2f} | {pumps_text(chosen)} | {chosen['station_cost']:,.0f} | "
            f"{chosen['energy_cost_per_day']:.2f} | {summary['alternatives'][-1]['swing_m']:.2f} |"
        )


def published(path: Path, count: int, power_kw: float, swing_m: float) -> Summary:
    """That many pumps of that power, worked as well as our search can."""
    with tempfile.TemporaryDirectory() as scratch:
        rows = (f"{power_kw} kW at {m} m,{1000 * power_kw / 9.81 / m},{m}\n" for m in _HEADS_M)
        (catalogue := Path(scratch, "pumps.csv")).write_text(
            "".join(["pump,flow_lps,head_m\n", *rows])
        )
        theirs = {
            "station.min_pumps": count,
            "station.max_pumps": count,
            "station.catalogue": catalogue,
        }
        summary = designed(
            path,
            _NET2 | _ALIKE | theirs | {"limits.max_swing_m": swing_m, "search.seconds": 20},
            "26",
        )
    return dict(next(each for each in summary["alternatives"] if each["chosen"]))


def net2(folder: Path) -> None:
    path = folder / "net2/Net2.inp"
    runs = {f"seed {n}": _NET2 | {"search.seed": n} for n in (1, 2, 3)}
    runs["identical pumps, no drives"] = _NET2 | _ALIKE
    runs["28 m, or no less than now"] = _NET2 | {"limits.min_pressure_m": 28, "search.seconds": 20}
    fronts = {}
    for name, settings in runs.items():
        summary = designed(path, {"search.seconds": 45} | settings, "26")
        fronts[name] = front = summary["alternatives"]
        most_m, least_m = front[0]["swing_m"], front[-1]["swing_m"]
        print(f"{name}: {most_m} m to {least_m} m in {summary['wall_s']:.0f} s")
    print("| The paper's | Swing, m | Present cost | " + " | ".join(fronts) + " |")
    for count, power_kw, swing_m in _PUBLISHED:
        theirs, cells = published(path, count, power_kw, swing_m), []
        for name, front in fronts.items():
            limit_m = min(swing_m, theirs["swing_m"])
            if ours := next((each for each in front if each["swing_m"] <= limit_m), None):
                assert designed(path, runs[name] | {"station.design": ours["design"]}, "26")[
                    "feasible"
                ]
            cells.append(
                f"{ours['present_cost']:,.0f} at {ours['swing_m']:.2f} m ({pumps_text(ours)})"
                if ours
                else "none"
            )
        figures = f"{theirs['swing_m']:.2f}", f"{theirs['present_cost']:,.0f}"
        print(f"| {' | '.join([pumps_text(theirs), *figures, *cells])} |")


if __name__ == "__main__":
    where, *names = sys.argv[1:]
    for case in (net1, net2):
        if case.__name__ in names or not names:
            case(Path(where))
