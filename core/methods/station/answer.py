"""What a search for a station found, in the form that the results are written from."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from ...design.verification import Assessment
from ...hydraulics.project import Floats


class StationDesign(NamedTuple):
    design: Assessment
    swing_m: float
    node: str | None  # that sets it
    text: str  # as station.design takes it
    curves: dict[tuple[str, str], Floats]  # by kind and name: rows of flow in m³/s and head


@dataclass(frozen=True)
class StationAnswer:
    chosen: StationDesign
    front: list[StationDesign]  # cheapest first
    swing_before_m: float
