"""Every designing command on every network, for docs/benchmarks.md: field_trial.py FOLDER [NAME]...

FOLDER holds the public networks; the examples and some generated utilities join them. A NAME is
that of a network, a command or a basis, and leaves the others out. A number is the search time.
Each design is made from the command line with no other setting, and its network.inp is then checked
in the EPANET 2.2 that WNTR bundles. Linux only, for the memory figure.
"""

from __future__ import annotations

import json
import sys
import tempfile
from collections.abc import Collection
from contextlib import suppress
from itertools import product
from pathlib import Path
from typing import Any

from main_job import TOWN, measured
from wntr.epanet.exceptions import EpanetException
from wntr.epanet.toolkit import ENepanet

import standpipe

sys.path.insert(0, str(TOWN.parents[1] / "tests" / "engine"))
import village
from service_check import Unsolvable, serves_worse
from utilities import UTILITIES, Utility

COMMANDS = ("optimise", "size-pipes", "schedule", "station", "design")
_CAUSES = ("energy", "pipes", "storage", "pumps")
_HEADS = (
    *("Network", "Command", "Basis", "Outcome", "TAE as it is", "Design"),
    *(f"Saved on {each}" for each in _CAUSES),
    *("Time", "Memory", "Serves worse"),
)
_REFUSED, _WRITTEN = 2, (0, 3, 4)  # exit statuses


def networks(folder: Path, scratch: Path) -> dict[str, Path]:
    files = [TOWN, TOWN.with_name("hillside.gpkg")]
    files += [Utility(**terms).save(scratch, f"{name}.inp") for name, terms in UTILITIES.items()]
    files += sorted(each for each in folder.glob("*/*") if each.suffix.lower() == ".inp")
    return {"village": village.with_its_well(scratch)} | {each.stem: each for each in files}


def as_it_came(network: Path, out: Path) -> Path:
    """The network's own file. Layers, and a file that EPANET 2.2 refuses, are converted."""
    with suppress(EpanetException):
        if network.suffix.lower() == ".inp":
            (epanet := ENepanet()).ENopen(str(network), str(out / "came.rpt"), "")
            epanet.ENclose()
            return network
    standpipe.convert(network, out=out / "came")
    return out / "came/network.inp"


def findings(network: Path, out: Path) -> str:
    """The ways in which the written design serves worse than the network, in a few words."""
    try:
        found = serves_worse(as_it_came(network, out), out / "network.inp")
    except (EpanetException, Unsolvable) as error:
        return f"not checked: {error}"
    return f"{len(found)}, such as {found[0]}" if found else "no"


def outcome(summary: dict[str, Any]) -> str:
    """Its status. A search that broke down and gave the network as it is counts as a failure."""
    if any(each["code"] == "design_unsolvable" for each in summary["problems"]):
        return "FAILED, in the search"
    if summary["status"] != "missed":
        return str(summary["status"])
    causes = [key.replace("_", " ") for key in ("incurable", "out_of_time") if summary.get(key)]
    return ", ".join(["missed", *causes])


def trial(network: Path, command: str, settings: dict[str, str], out: Path) -> list[str]:
    line = [str(Path(sys.executable).with_name("standpipe")), command, str(network)]
    line += ["--out", str(out), *(f"--set={key}={value}" for key, value in settings.items())]
    status, seconds, peak_mb = measured(line)
    effort = [f"{seconds:.0f} s", f"{peak_mb:.0f} MB"]
    if status not in _WRITTEN:
        return ["refused" if status == _REFUSED else f"FAILED, {status}", *[""] * 6, *effort, ""]
    summary = json.loads((out / "summary.json").read_text("utf-8"))
    money = [summary["baseline"]["tae"], summary["cost"]["tae"]]
    money += [summary["savings"][cause] for cause in _CAUSES]
    cells = [outcome(summary), *(f"{each:,.0f}" for each in money), *effort]
    return [*cells, findings(network, out)]


def main(folder: str, *names: str) -> None:
    def chosen(kind: Collection[str]) -> list[str]:
        return [each for each in kind if each in names]

    seconds = next(filter(str.isdigit, names), None)
    budget = {"search.seconds": seconds} if seconds else {}
    print("|", " | ".join(_HEADS), "|\n" + "| --- " * len(_HEADS) + "|")
    with tempfile.TemporaryDirectory() as scratch:
        files = networks(Path(folder), Path(scratch))
        bases = chosen(("new", "upgrade")) or ["default"]
        for case in product(chosen(files) or files, chosen(COMMANDS) or COMMANDS, bases):
            name, command, basis = case
            settings = budget if basis == "default" else budget | {"finance.basis": basis}
            cells = trial(files[name], command, settings, Path(scratch, "-".join(case)))
            print("|", " | ".join([*case, *cells]), "|", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
