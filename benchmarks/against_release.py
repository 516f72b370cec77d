"""Costs and times beside those of a release: against_release.py FOLDER [NAME]...

Each case runs from the command line with one worker and a set number of evaluations, in this
checkout and in the release at the same time, one on each core. It takes about 20 minutes, and
needs the git history. Linux only, for the processor time.
"""

from __future__ import annotations

import json
import os
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import median
from typing import Any, NamedTuple

from records import AS_PUBLISHED, records

from standpipe.core.network.inp import inp_text

ROOT = Path(__file__).resolve().parents[1]
RELEASE = "f143dca"  # 0.1.0
SEEDS = (1, 2, 3)

_NIGHT = {"energy.price_per_kwh": [0.05] * 7 + [0.15] * 17, "quality.skip": True}
_FREED = {"schedule.max_starts": 3, "schedule.free_dry_junctions": True, "quality.skip": True}
_HELD = {"schedule.free_dry_junctions": False}
_RICHMOND = _FREED | {"schedule.links": ["v1E"], "limits.min_pressure_m": 0}
_BY_HEAD = {"station.cost_formula": "flow_and_head"}
_NET2 = _BY_HEAD | {"station.node": "1", "station.source_head_m": 75, "limits.min_pressure_m": 18}


class Case(NamedTuple):
    command: str
    network: Path
    evaluations: int | None
    settings: dict[str, Any]
    study: Path | None = None


def cases(folder: Path, scratch: Path) -> dict[str, Case]:
    town, hillside = ROOT / "examples/town.gpkg", ROOT / "examples/hillside.gpkg"
    net1, net3, ky4 = (folder / n for n in ("net1/Net1.inp", "net3/Net3.inp", "kentucky/ky4.inp"))
    richmond, ctown = folder / "richmond/Richmond_standard_95.inp", folder / "ctown/CTOWN.INP"
    anytown = folder / "anytown/anytown-exeter.inp"
    sizing = {}
    for name, record in records(folder).items():
        (largest := scratch / f"{name}.inp").write_text(inp_text(record.at_its_largest()))
        sizing[name] = Case("size-pipes", largest, 40_000, record.settings)
    return sizing | {
        "town-site": Case("site", town, None, {}),
        "ky4-site": Case("site", ky4, None, {}),
        "town": Case("optimise", town, 6000, {}),
        "hillside": Case("optimise", hillside, 3000, {}),
        "net3": Case("optimise", net3, 1500, {}),
        "ctown": Case("optimise", ctown, 1500, {}),
        "vanzyl": Case("schedule", folder / "vanzyl/van_zyl.inp", 2000, _FREED),
        "vanzyl-held": Case("schedule", folder / "vanzyl/van_zyl.inp", 2000, _FREED | _HELD),
        "richmond": Case("schedule", richmond, 400, _RICHMOND),
        "net3-schedule": Case("schedule", net3, 600, _NIGHT),
        "net1-station": Case("station", net1, 2000, _BY_HEAD),
        "net2-station": Case("station", folder / "net2/Net2.inp", 2000, _NET2),
        "anytown": Case("design", anytown, 20_000, {}, ROOT / "benchmarks/studies/anytown.toml"),
        "town-plan": Case("design", town, 3000, {}, ROOT / "examples/plan.toml"),
        "net3-stress": Case("stress", net3, None, {}),
    }


def measured(tree: Path, case: Case, seed: int) -> tuple[float, float]:
    """The yearly cost, which is infinite if a limit is missed, and the processor's seconds."""
    search = {"search.workers": 1, "search.seed": seed, "search.evaluations": case.evaluations}
    values = {key: value for key, value in (case.settings | search).items() if value is not None}
    values = AS_PUBLISHED | values
    if case.study:  # it names its own basis
        del values["finance.basis"]
    if tree != ROOT:  # the release knows of no standard
        del values["service.standard"]
    command = [sys.executable, tree / "core/launch.py", case.command, case.network]
    command += ["--config", case.study] if case.study else []
    command += [f"--set={key}={json.dumps(value)}" for key, value in values.items()]
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    with tempfile.TemporaryDirectory() as out:
        with subprocess.Popen([*command, "--out", out], **quiet) as process:
            usage = os.wait4(process.pid, 0)[2]
        summary = json.loads(Path(out, "summary.json").read_text())
    tae = summary["cost"]["tae"] if summary["feasible"] else float("inf")
    return tae, usage.ru_utime + usage.ru_stime


def row(name: str, case: Case, release: Path) -> str:
    seeds = SEEDS if case.evaluations else SEEDS[:1]
    with ThreadPoolExecutor(2) as pool:
        runs = [list(pool.map(measured, (release, ROOT), [case] * 2, [s] * 2)) for s in seeds]
    cells = [name, f"`{case.command}`"]
    for tree in (0, 1):
        costs = sorted(run[tree][0] for run in runs)
        cells.append(" to ".join(dict.fromkeys(f"{c:,.0f}" for c in (costs[0], costs[-1]))))
    then_s, now_s = (median(run[tree][1] for run in runs) for tree in (0, 1))
    cells += [f"{then_s:.1f}", f"{now_s:.1f}", f"{100 * (now_s / then_s - 1):+.0f} %"]
    return f"| {' | '.join(cells)} |"


if __name__ == "__main__":
    folder, *names = sys.argv[1:]
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    print("| Case | Command | TAE of the release | TAE now | Its seconds | Now | Change |")
    print("| --- " * 7 + "|")
    with tempfile.TemporaryDirectory() as scratch:
        (release := Path(scratch, "standpipe")).mkdir()
        archive = subprocess.check_output(["git", "archive", RELEASE], cwd=ROOT)
        subprocess.run(["tar", "x"], input=archive, cwd=release, check=True)
        for tree in (release, ROOT):
            subprocess.run([sys.executable, "-m", "compileall", "-q", tree / "core"], check=True)
        for name, case in cases(Path(folder).resolve(), Path(scratch)).items():
            if name in names or not names:
                print(row(name, case, release), flush=True)
