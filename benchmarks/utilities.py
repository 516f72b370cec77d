"""Measures `optimise` on whole utilities, for docs/benchmarks.md: utilities.py FOLDER [NAME]...

FOLDER holds the public networks. Each runs from the command line with no study file, and its
network.inp is then run in the EPANET 2.2 that WNTR bundles. Linux only, for the memory figure.
"""

from __future__ import annotations

import json
import sys
import tempfile
from pathlib import Path
from typing import Any

import geopandas as gpd
from main_job import TOWN, measured

sys.path.insert(0, str(TOWN.parents[1] / "tests" / "engine"))
import epanet22

NETWORKS = {
    "Hillside": TOWN.with_name("hillside.gpkg"),
    "Net1": "net1/Net1.inp",
    "Net3": "net3/Net3.inp",
    "C-Town": "ctown/CTOWN.INP",
    "ky2": "kentucky/ky2.inp",
    "ky4": "kentucky/ky4.inp",
    "ky10": "kentucky/ky10.inp",
    "Richmond": "richmond/Richmond_standard_95.inp",
    "Net6": "net6/Net6.inp",
}
_NOISE = 0.01  # between two builds of EPANET, in m or m/km


def unreported(out: Path, summary: dict[str, Any]) -> list[str]:
    """What misses a limit in EPANET 2.2, and is not among the summary's problems."""
    run = epanet22.run(out / "network.inp")
    missed = [
        name
        for name in run.junctions
        if run.pressure[name].min() < 20 * (run.demand[name].max() > 1e-6) - _NOISE
    ]
    missed += [name for name, gradient in run.gradient.items() if gradient.max() > 10 + _NOISE]
    said = {
        p["element"] for p in summary["problems"] if p["severity"] in ("inherited", "violation")
    }
    if (
        abs(run.energy_cost_per_day - summary["energy_cost_per_day"])
        > run.energy_cost_per_day / 200
    ):
        missed.append("the energy cost")
    return [name for name in missed if name not in said]


def measure(name: str, network: Path, basis: str) -> None:
    with tempfile.TemporaryDirectory() as folder:
        command = [str(Path(sys.executable).with_name("standpipe")), "optimise", str(network)]
        command += ["--out", folder, *(["--set", "finance.basis=upgrade"] * (basis == "upgrade"))]
        status, seconds, peak_mb = measured(command)
        summary = json.loads((Path(folder) / "summary.json").read_text("utf-8"))
        candidates = gpd.read_file(Path(folder) / "result.gpkg", layer="candidates")
        missed = unreported(Path(folder), summary)
    cured = sum(p["values"]["count"] for p in summary["problems"] if p["code"] == "cure_dearer")
    print(
        f"{name}, {basis}: exit {status}, {seconds:.0f} s, {peak_mb:.0f} MB; "
        f"{summary['baseline']['tae']:,.0f} to {summary['cost']['tae']:,.0f}; "
        f"{candidates.query('feasible')['segment'].nunique()} of {len(summary['segments'])} "
        f"segments mapped; {len(summary['tanks'])} tanks; dearer for {cured} violations; "
        f"unreported in EPANET 2.2: {missed}",
        flush=True,
    )


if __name__ == "__main__":
    folder, *names = sys.argv[1:]
    for basis in ("new", "upgrade"):
        for name in names or NETWORKS:
            if (name, basis) != ("Net6", "upgrade"):
                measure(name, Path(folder) / NETWORKS[name], basis)
