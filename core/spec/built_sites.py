"""The row of a site that is built on has the figures of its tank, and not of its first design."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

SITES = "candidates"
_OF_THE_FIRST_DESIGN = (
    *("speeds", "riser_mm", "segment_tae"),
    *("pipes_changed", "changed_length_m", "new_diameters_mm"),
)
_SIZES = ("tower_m", "diameter_m", "balancing_m3", "emergency_m3", "main_m")


def built_sizes(tank: Mapping[str, Any]) -> dict[str, float]:
    """The fields of a site that a tank of the summary gives."""
    return {name: tank[name] for name in _SIZES if name in tank} | {"floor_m": tank["elevation_m"]}


def with_built_sites(
    summary: Mapping[str, Any], sites: list[dict[str, Any]]
) -> list[dict[str, Any]]:
    """The sites as they are shown: those that are built on have the sizes and costs of the design.

    Each also has `above_best_tae`, the yearly sum by which its first design is dearer than the best
    in its segment, and `is_revised`, whether the design costs other than that first one.
    """
    tanks = {tank.get("site") or tank["node"]: tank for tank in summary.get("tanks", ())}
    best = {site["segment"]: site["tae"] for site in sites if site["rank"] == 1}
    shown = []
    for site in sites:
        is_priced = site["tae"] is not None and site["segment"] in best
        row = site | {"above_best_tae": site["tae"] - best[site["segment"]] if is_priced else None}
        if site["chosen"] and site["id"] in tanks:
            cost = summary["cost"]
            row |= built_sizes(tanks[site["id"]]) | cost | {"refined_tae": cost["tae"]}
            row["saving"] = summary["baseline"]["tae"] - cost["tae"]
            row["is_revised"] = abs(cost["tae"] - (site["tae"] or 0)) >= 1
            if row["is_revised"]:
                row |= dict.fromkeys(_OF_THE_FIRST_DESIGN) | _duty(summary, site["segment"])
            if len(summary.get("segments", ())) <= 1:
                row["kwh_per_day"] = summary["energy_kwh_per_day"]
        shown.append(row)
    return shown


def _duty(summary: Mapping[str, Any], segment: str | None) -> dict[str, float | None]:
    """Of the largest new pump in that segment, if it has one."""
    pumps = (each for each in summary["pumps"] if each.get("segment", segment) == segment)
    largest = max(pumps, key=lambda pump: pump.get("duty_flow_lps", 0), default={})
    return {name: largest.get(name) for name in ("duty_flow_lps", "duty_head_m")}
