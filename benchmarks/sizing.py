"""Measures `size-pipes` against the published records: sizing.py FOLDER [NAME]...

All seven take 82 minutes. Each design is priced and simulated again, apart from Standpipe.
"""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path
from statistics import median

from records import Record, records

import standpipe

SECONDS = {"twoloop": 10, "hanoi": 60, "nyt": 60}
LONG_S = 300


def cost_of_a_run(record: Record, seconds: int, seed: int) -> float:
    search = {"search.seconds": seconds, "search.seed": seed, "search.workers": 2}
    with tempfile.TemporaryDirectory() as out:
        result = standpipe.size_pipes(record.at_its_largest(), record.settings | search, out=out)
        cost = record.checked_cost(Path(out, "network.inp"))
    assert abs(cost / result.summary["sizing"]["cost"] - 1) < 1e-6
    print(
        f"{record.name}, seed {seed}: {cost:,.0f}, {result.summary['evaluations']:,} designs",
        file=sys.stderr,
    )
    return cost


if __name__ == "__main__":
    folder, *names = sys.argv[1:]
    print("| Network | Time | Best known | Best | Median | Worst | Median against it |")
    print("| --- " * 7 + "|")
    for name, record in records(Path(folder)).items():
        if name in names or not names:
            seconds = SECONDS.get(name, LONG_S)
            seeds = range(1, 4 if seconds > 60 else 11)
            costs = [cost_of_a_run(record, seconds, seed) for seed in seeds]
            figures = record.best_known, min(costs), median(costs), max(costs)
            cells = " | ".join(f"{each:,.0f}" for each in figures)
            gap = 100 * (round(median(costs)) / record.best_known - 1)
            print(f"| {name} | {seconds} s | {cells} | {gap:+.2f} % |", flush=True)
