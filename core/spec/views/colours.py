"""The colours of the maps. Each has one meaning, and all hold up under colour blindness."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import cycle

ORANGE = "#f09a00"  # to be built or laid
BROWN = "#8a5a19"  # to be built smaller than it was drawn
RED = "#cf3a17"  # a missed limit, or a fault
YELLOW = "#f0e442"  # a warning
BLUE = "#0072b2"  # a tank, source or pump, as it is
SLATE = "#5c6975"  # a pipe, as it is
MIST = "#9fb0bf"  # and among pipes that change
INK = "#222222"  # retired, shut or singled out
GREY = "#bdbdbd"  # no value, or no change

# By the palette of a map: from the faintest to the strongest.
_RAMPS = {
    "worse": ("#dcd0e8", "#9a72b5", "#40004b"),
    "better": ("#cfe8c5", "#5aae61", "#00441b"),
    "missed": ("#f0a58e", "#e0694a", RED),
    "water": ("#a9d0ea", "#3f8fc5", "#08306b"),
}
# Paul Tol's muted colours. They only tell names apart, such as those of segments.
_DISTINCT = (
    *("#332288", "#44aa99", "#cc6677", "#ddcc77", "#88ccee"),
    *("#117733", "#aa4499", "#999933", "#882255"),
)


def shade(palette: str, strength: float) -> str:
    """The colour that lies so far along a ramp, from 0 to 1."""
    is_upper = strength > 0.5
    ends = (bytes.fromhex(each[1:]) for each in _RAMPS[palette][is_upper : is_upper + 2])
    share = 2 * strength - is_upper
    return "#" + bytes(round(a + share * (b - a)) for a, b in zip(*ends)).hex()


def distinct(names: Iterable[str]) -> dict[str, str]:
    return dict(zip(names, cycle(_DISTINCT)))
