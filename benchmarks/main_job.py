"""Measures the figures in docs/benchmarks.md: main_job.py [NETWORK]...

It takes the example town, and any further networks given. Linux only, for the memory figure.
"""

from __future__ import annotations

import os
import platform
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path
from statistics import median
from typing import Any

from records import AS_PUBLISHED

import standpipe

TOWN = Path(__file__).resolve().parents[1] / "examples" / "town.gpkg"
SEEDS = (1, 2, 3)
REPEATS = 5


def time_siting(network: Path) -> None:
    whole_s, siting_s = [], []
    for _ in range(REPEATS):
        began: dict[str, float] = {}

        def note(progress: Any, began: dict[str, float] = began) -> None:
            began.setdefault(progress.stage, time.perf_counter())

        with tempfile.TemporaryDirectory() as out:
            result = standpipe.site(network, AS_PUBLISHED, out=out, progress=note)
        whole_s.append(time.perf_counter() - began["reading"])
        siting_s.append(began["verifying"] - began["siting"])
    print(
        f"  site: {len(result.layers['candidates'])} junctions in {median(siting_s):.2f} s; "
        f"{median(whole_s):.2f} s with reading, verifying and writing (medians of {REPEATS})"
    )
    costs = {
        name: round(each["cost"]["tae"]) for name, each in result.summary["comparison"].items()
    }
    print(f"  TAE: {costs}")


def measure_refining(network: Path) -> None:
    for seed in SEEDS:
        result = standpipe.optimise(network, AS_PUBLISHED | {"search.seed": seed})
        summary, sited = result.summary, result.layers["candidates"]["tae"].min()
        with_tank = summary["comparison"]["tank"]["cost"]["tae"]
        print(
            f"  optimise, seed {seed}: with a tank {with_tank:,.0f}, "
            f"{1 - with_tank / sited:.1%} off the best sited; returns {summary['design']} at "
            f"{summary['cost']['tae']:,.0f}; {summary['evaluations']:,} designs"
        )


def resident_mb(group: int) -> float:
    """Of a whole process group. A page that its processes share is counted for each."""
    pages = 0
    for process in Path("/proc").glob("[0-9]*"):
        with suppress(OSError):
            if os.getpgid(int(process.name)) == group:
                pages += int((process / "statm").read_text().split()[1])
    return pages * os.sysconf("SC_PAGE_SIZE") / 1e6


def measured(command: list[str], cwd: Path | None = None) -> tuple[int, float, float]:
    """Its exit status, its seconds, and the most megabytes that all its processes held."""
    started, peak_mb = time.perf_counter(), 0.0
    quiet: dict[str, Any] = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    process = subprocess.Popen(command, cwd=cwd, start_new_session=True, **quiet)
    while process.poll() is None:
        peak_mb = max(peak_mb, resident_mb(process.pid))
        time.sleep(0.2)
    return process.returncode, time.perf_counter() - started, peak_mb


def measure_demo() -> None:
    status, seconds, peak_mb = measured(["make", "demo"], TOWN.parents[1])
    print(f"make demo: exit {status}, {seconds:.0f} s, {peak_mb:.0f} MB in all processes")


if __name__ == "__main__":
    print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}")
    for each in (TOWN, *map(Path, sys.argv[1:])):
        print(each.name)
        time_siting(each)
        measure_refining(each)
    measure_demo()
