"""The row of a site that is built on has the figures of its tank, and not of its first design."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

SITES = "candidates"
_OF_THE_FIRST_DESIGN = (
    *("speeds", "riser_mm", "segment_tae", "kwh_per_day"),
    *("pipes_changed", "changed_length_m", "new_diameters_mm"),
)
_SIZES = ("tower_m", "diameter_m", "balancing_m3", "emergency_m3", "main_m")


def built_sizes(tank: Mapping[str, Any]) -> dict[str, float]:
    """The fields of a site that a tank of the summary gives."""
    return {name: tank[name] for name in _SIZES if name in tank} | {"floor_m": tank["elevation_m"]}


def with_built_sites(
    summary: Mapping[str, Any], sites: list[dict[str, Any]]
) -> list[dict[str, Any]]:
    """The sites as they are shown. One with a tank in the design, or in a rival, has its figures.

    Each also has `above_best_tae`, the yearly sum by which its first design is dearer than the best
    in its segment, and `is_revised`, whether that design costs other than the first one.
    """
    shown_tae = (summary.get("best_tank") or {}).get("tank", {}).get("tae")
    rivals = sorted(
        summary.get("comparison", {}).values(),
        key=lambda each: (each["cost"]["tae"] != shown_tae, each["cost"]["tae"]),
    )
    designed = {
        tank.get("site") or tank["node"]: (tank, design)
        for design in reversed([summary, *rivals])
        for tank in design.get("tanks", ())
        if tank.get("change", "new") == "new"
    }
    best = {site["segment"]: site["tae"] for site in sites if site["rank"] == 1}
    shown = []
    for site in sites:
        is_priced = site["tae"] is not None and site["segment"] in best
        row = site | {"above_best_tae": site["tae"] - best[site["segment"]] if is_priced else None}
        if site["id"] in designed and (site["chosen"] or is_priced):
            tank, design = designed[site["id"]]
            cost = design["cost"]
            row |= built_sizes(tank) | cost | {"refined_tae": cost["tae"]}
            row["saving"] = summary["baseline"]["tae"] - cost["tae"]
            row["is_revised"] = abs(cost["tae"] - (site["tae"] or 0)) >= 1
            if row["is_revised"]:
                row |= dict.fromkeys(_OF_THE_FIRST_DESIGN) | _duty(design, site["segment"])
        shown.append(row)
    return shown


def _duty(design: Mapping[str, Any], segment: str | None) -> dict[str, float | None]:
    """Of the largest new pump in that segment, if it has one."""
    pumps = (each for each in design["pumps"] if each.get("segment", segment) == segment)
    largest: Mapping[str, Any] = max(
        pumps, key=lambda pump: pump.get("duty_flow_lps", 0), default={}
    )
    return {name: largest.get(name) for name in ("duty_flow_lps", "duty_head_m")}
