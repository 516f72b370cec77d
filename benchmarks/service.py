"""Designs under the default standard, for docs/benchmarks.md: service.py FOLDER [NAME]...

FOLDER holds the public networks. A NAME is that of a network, a command or a basis, and leaves
the others out. Each design is made from the command line with no other setting, and its network.inp
is then checked in the EPANET 2.2 that WNTR bundles. Linux only, for the memory figure.
"""

from __future__ import annotations

import json
import sys
import tempfile
from collections.abc import Iterator
from itertools import product
from pathlib import Path

from main_job import TOWN, measured

import standpipe

sys.path.insert(0, str(TOWN.parents[1] / "tests" / "engine"))
import village
from service_check import serves_worse

NETWORKS = {
    "Town": TOWN,
    "Hillside": TOWN.with_name("hillside.gpkg"),
    "Village": village.EXAMPLE,
    "Net1": "net1/Net1.inp",
    "Net3": "net3/Net3.inp",
    "PA2": "pa2/PA2.INP",
    "C-Town": "ctown/CTOWN.INP",
    "ky2": "kentucky/ky2.inp",
    "ky4": "kentucky/ky4.inp",
    "ky10": "kentucky/ky10.inp",
    "Richmond": "richmond/Richmond_standard_95.inp",
}
COMMANDS = ("optimise", "size-pipes", "schedule", "station", "design")
BASES = ("new", "upgrade")
_FOR_EVERY_COMMAND = ("Town", "Hillside", "Village", "Net3", "C-Town")
_STATIONS = {"Hillside": "Works1", "Net3": "335", "C-Town": "PU1"}
_CAUSES = ("energy", "pipes", "storage", "pumps")


def cases(names: list[str]) -> Iterator[tuple[str, str, str]]:
    """The command, the basis and the network of each run."""
    kinds = (
        [each for each in kind if each in names] or kind for kind in (COMMANDS, BASES, NETWORKS)
    )
    for command, basis, name in product(*kinds):
        is_twin = (command, basis) == ("schedule", "new")  # a schedule prices only energy
        if (command == "optimise" or name in _FOR_EVERY_COMMAND) and not is_twin:
            yield command, basis, name


def row(command: str, basis: str, name: str, network: Path, scratch: Path) -> list[str]:
    if network == village.EXAMPLE:
        network = village.with_its_well(scratch)
    line = [str(Path(sys.executable).with_name("standpipe")), command, str(network)]
    line += ["--out", str(out := scratch / "out"), f"--set=finance.basis={basis}"]
    if command == "station" and name in _STATIONS:
        line.append(f"--set=station.pump={json.dumps(_STATIONS[name])}")
    status, seconds, peak_mb = measured(line)
    if status not in (0, 3):
        return [f"exit status {status}"]
    if network.suffix.lower() != ".inp":
        standpipe.convert(network, out=scratch / "came")
        network = scratch / "came/network.inp"
    summary = json.loads((out / "summary.json").read_text("utf-8"))
    findings = serves_worse(network, out / "network.inp")
    money = [summary["baseline"]["tae"], summary["cost"]["tae"]]
    money += [summary["savings"][cause] for cause in _CAUSES]
    return [
        *(f"{each:,.0f}" for each in money),
        *(summary["status"], f"{seconds:.0f} s", f"{peak_mb:.0f} MB"),
        f"{len(findings)}, such as {findings[0]}" if findings else "none",
    ]


if __name__ == "__main__":
    folder, *names = sys.argv[1:]
    heads = ["Command", "Basis", "Network", "TAE as it is", "Design"]
    heads += [*(f"Saved on {each}" for each in _CAUSES), "Status", "Time", "Memory", "Findings"]
    print("|", " | ".join(heads), "|\n" + "| --- " * len(heads) + "|")
    for case in cases(names):
        with tempfile.TemporaryDirectory() as scratch:
            cells = row(*case, Path(folder) / NETWORKS[case[-1]], Path(scratch))
        print("|", " | ".join([*case, *cells]), "|", flush=True)
