"""How long the proof of service takes, for docs/benchmarks.md: proof.py [FOLDER]

`simulate` proves each network as it is, with two workers. FOLDER holds the public networks.
"""

from __future__ import annotations

import sys
import tempfile
import time
from pathlib import Path

from main_job import TOWN

import standpipe

sys.path.insert(0, str(TOWN.parents[1] / "tests" / "engine"))
from large_towns import streets
from towns import town


def seconds(network: Path, standard: str) -> float:
    started = time.perf_counter()
    standpipe.simulate(network, {"service.standard": standard, "search.workers": 2})
    return time.perf_counter() - started


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        made = {
            "Streets, 1,000": streets(seed=11),
            "Grid, 1,000": town(size=1000, mean_lps=150),
            "Streets, 10,000": streets(size=10_000, mean_lps=300),
        }
        networks = {"Example town": TOWN}
        for folder in sys.argv[1:]:
            networks |= {n: Path(folder, f"kentucky/{n}.inp") for n in ("ky2", "ky4", "ky10")}
        networks |= {name: each.save(Path(scratch), f"{name}.inp") for name, each in made.items()}
        seconds(TOWN, "none")  # the engine's imports are not the proof's
        print("| Network | `simulate` with the proof | Without |\n| --- | --- | --- |")
        for name, network in networks.items():
            both_s = seconds(network, "utility"), seconds(network, "none")
            print("| {} | {:.1f} s | {:.1f} s |".format(name, *both_s), flush=True)
