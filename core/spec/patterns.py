"""Indicative shapes of a day's demand, by clock hour from midnight. Each has a mean of one."""

from __future__ import annotations

LOSSES = "losses"  # the category of demand that stays the same all day

# fmt: off
SHAPES = {
    "town": (0.45, 0.4, 0.35, 0.35, 0.4, 0.6, 1.15, 1.7, 1.55, 1.25, 1.1, 1.05,
             1.15, 1.15, 1.0, 0.95, 1.05, 1.3, 1.6, 1.65, 1.4, 1.05, 0.8, 0.55),
    "village": (0.2, 0.15, 0.15, 0.15, 0.25, 0.7, 1.8, 2.5, 1.7, 1.1, 0.9, 1.0,
                1.4, 1.2, 0.8, 0.7, 0.9, 1.5, 2.3, 1.9, 1.2, 0.8, 0.45, 0.25),
    "workday": (0.25,) * 7 + (1.75,) * 12 + (0.25,) * 5,
    "steady": (1.0,) * 24,
}
# fmt: on
USUAL_SHAPE = "town"
SHAPE_NAMES = {
    "town": "A town's homes",
    "village": "A village's homes",
    "workday": "Shops and workplaces",
    "steady": "The same all day",
}
