"""How long the proof of service takes, for docs/benchmarks.md: proof.py [FOLDER]

The design widens one pipe in fifty. The runner proves it and measures its service, and does the
same for the network as it came. FOLDER holds the public networks.
"""

from __future__ import annotations

import sys
import tempfile
import time
from pathlib import Path

from main_job import TOWN

from standpipe.core.answer import Answer
from standpipe.core.context import Context
from standpipe.core.costs.prices import Prices
from standpipe.core.design.changes import Changes
from standpipe.core.network.loading import load_network
from standpipe.core.runner import run_method
from standpipe.core.search.monitor import Monitor
from standpipe.core.spec.declared import METHODS
from standpipe.core.spec.problems import problem
from standpipe.core.spec.study import Study

sys.path.insert(0, str(TOWN.parents[1] / "tests" / "engine"))
from large_towns import streets
from towns import town


class _Widening(Context):
    """A run whose method does no search."""

    def answer(self) -> Answer:
        pipes = list(self.network.pipes())[49::50]
        changes = Changes({name: pipe.diameter + 0.05 for name, pipe in pipes})
        design = self.verifier().verify(changes)
        return Answer(problem("verdict_unproved"), design, may_fall_back=False)


def seconds(network: Path, *, skips_age: bool) -> float:
    study = Study({"finance.basis": "upgrade", "search.workers": 2, "quality.skip": skips_age})
    wn = load_network(network, study, [])
    started = time.perf_counter()
    run_method(_Widening(METHODS["size-pipes"], wn, Prices(study), Monitor()))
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
        seconds(TOWN, skips_age=True)  # the engine's imports are not the proof's
        print("| Network | The proof | With water age |\n| --- | --- | --- |")
        for name, network in networks.items():
            skips = (True,) if "10,000" in name else (True, False)  # which is not aged anyway
            cells = [f"{seconds(network, skips_age=each):.1f} s" for each in skips]
            print("|", " | ".join([name, *cells]), "|", flush=True)
