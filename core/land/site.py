"""A place for a tank."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Site:
    """Where a tank would stand, and the junction that it would be joined to."""

    id: str  # of one at a junction, the junction's
    node: str  # the junction that it is joined to
    ground_m: float
    land_per_m2: float = 0.0
    kind: Literal["junction", "terrain", "own"] = "junction"
    main_m: float = 0.0  # laid to it, on top of the riser's length
    place: tuple[float, float] | None = None  # in the network's coordinates; None at a junction
