"""The published pipe-sizing problems, read from FOLDER/pipe-sizing.csv, and a check of a design."""

from __future__ import annotations

import csv
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import wntr

import standpipe

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests" / "engine"))
import epanet22
from as_published import SETTINGS as AS_PUBLISHED

_VELOCITIES = {"modena": 2.0, "pescara": 2.0, "fossolo": 1.0}
_NEW_YORK_DUPLICATES = [str(number) for number in range(101, 122)]
_M_PER = {"in": 0.0254, "mm": 0.001, "ft": 0.3048, "m": 1.0}


def _rows(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


@dataclass
class Record:
    name: str
    file: Path
    min_pressure_m: float
    best_known: float

    @property
    def prices(self) -> dict[float, float]:
        """A metre, by diameter in m."""
        rows = _rows(self.file.with_name("costs.csv"))
        size, price = rows[0]
        per_size, per_price = (_M_PER[each.rpartition("_")[2]] for each in (size, price))
        return {float(row[size]) * per_size: float(row[price]) / per_price for row in rows}

    @property
    def table(self) -> Path | None:
        found = (self.file.with_name(name) for name in ("min-head.csv", "max-pressure.csv"))
        return next(filter(Path.exists, found), None)

    @property
    def settings(self) -> dict[str, Any]:
        given = AS_PUBLISHED | {
            "pipes.catalogue": str(self.file.with_name("costs.csv")),
            "pipes.sized": _NEW_YORK_DUPLICATES if self.name == "nyt" else None,
            "limits.min_pressure_m": self.min_pressure_m,
            "limits.max_headloss_m_per_km": 0,
            "limits.max_velocity_m_per_s": _VELOCITIES.get(self.name),
            "limits.nodes": self.table and str(self.table),
        }
        return {key: value for key, value in given.items() if value is not None}

    def _sized(self, wn: Any) -> list[Any]:
        wanted = self.settings.get("pipes.sized", wn.pipe_name_list)
        return [pipe for name, pipe in wn.pipes() if name in wanted]

    def at_its_largest(self) -> Any:
        """So that no search starts from a published design."""
        wn = standpipe.convert(self.file).network  # WNTR cannot read them all
        for pipe in self._sized(wn):
            pipe.diameter = max(self.prices)
        return wn

    def checked_cost(self, written: Path) -> float:
        """Of a written design, priced here and run in EPANET 2.2. It must meet every limit."""
        wn, run = wntr.network.WaterNetworkModel(str(written)), epanet22.run(written)
        own = {row["node"]: row for row in (_rows(self.table) if self.table else ())}
        for name, junction in wn.junctions():
            limits, pressure_m = own.get(name, {}), run.pressure[name]
            least_m = self.min_pressure_m * (run.demand[name].max() > 0)
            if "min_head_ft" in limits:
                least_m = float(limits["min_head_ft"]) * _M_PER["ft"] - junction.elevation
            assert pressure_m.min() >= least_m, name
            assert pressure_m.max() <= float(limits.get("max_pressure_m", "inf")) + 1e-4, name
        for name in wn.pipe_name_list:
            velocity = run.velocity[name].max()
            assert velocity <= _VELOCITIES.get(self.name, float("inf")), name
        prices = {round(size, 6): price for size, price in self.prices.items()}
        return sum(prices[round(pipe.diameter, 6)] * pipe.length for pipe in self._sized(wn))


def records(folder: Path) -> dict[str, Record]:
    return {
        row["network"]: Record(
            row["network"],
            folder.resolve() / row["file"],
            float(row["min_pressure_m"]),
            float(row["best_known_cost"]),
        )
        for row in _rows(folder / "pipe-sizing.csv")
    }
