"""How long fire-flow takes, from the start of the command to its files: fire_flow.py [FOLDER]

FOLDER holds the public networks.
"""

from __future__ import annotations

import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests" / "engine"))
from large_towns import streets
from utilities import UTILITIES, Utility


def row(name: str, network: Path, out: Path) -> str:
    command = [Path(sys.executable).with_name("standpipe"), "fire-flow", network, "--out", out]
    began_s = time.perf_counter()
    subprocess.run([*command, "--set", "search.workers=2"], check=True, capture_output=True)
    seconds = time.perf_counter() - began_s
    figures = json.loads((out / "summary.json").read_text("utf-8"))["fire_flow"]
    return f"| {name} | {seconds:.1f} s | {figures['median_lps']:.1f} L/s |"


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        made = {
            "Streets, 1,000": streets(seed=11),
            "City of ten zones, 1,400": Utility(**UTILITIES["city"]),
            "Streets, 10,000": streets(size=10_000, mean_lps=300),
        }
        networks = {"ky4": Path(sys.argv[1], "kentucky/ky4.inp")} if sys.argv[1:] else {}
        networks |= {name: each.save(Path(scratch), f"{name}.inp") for name, each in made.items()}
        print("| Network | From start to files | Median fire flow |\n| --- | --- | --- |")
        for name, network in networks.items():
            print(row(name, network, Path(scratch, name)), flush=True)
