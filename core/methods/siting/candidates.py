"""Each junction's design as a row of the candidates table."""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping
from dataclasses import asdict
from typing import Any

from wntr.network import WaterNetworkModel

from ...network.origin import located, origin
from ..assessment import Assessment
from .brief import Brief, Sited
from .briefing import resized_pipes


def candidate_rows(
    brief: Brief,
    designs: Iterable[Sited],
    baseline: Assessment,
    refined: Mapping[str | None, float],
) -> list[dict[str, Any]]:
    """Workable sites come first, by rank. Only they have a TAE, so no map shows a false one."""
    wn = baseline.model
    rows = []
    for rank, design in enumerate(sorted(designs, key=lambda each: each.score), 1):
        row = {"id": design.site, "feasible": design.reason is None, **_sizing(wn, brief, design)}
        if design.reason is not None:
            reason = located(design.reason, wn)
            row |= {"reason": reason.message, "reason_code": reason.code}
            row["reason_problem"] = json.dumps(reason.as_dict())
        elif design.cost is not None:
            saving = baseline.cost.tae - design.cost.tae
            row |= {"rank": rank, "saving": saving, **asdict(design.cost)}
        rows.append(row | {"refined_tae": refined.get(design.site)})
    return rows


def _sizing(wn: WaterNetworkModel, brief: Brief, design: Sited) -> dict[str, Any]:
    duty, storage = design.duty, design.storage
    if duty is None or storage is None:
        return {}
    resized = resized_pipes(brief, design)
    new_mm = {origin(wn).users_id("pipes", n): round(d * 1000, 3) for n, d in resized.items()}
    return {
        "tower_m": design.tower_m,
        "floor_m": design.floor_m,
        "diameter_m": storage.diameter_m,
        "balancing_m3": storage.balancing_m3,
        "emergency_m3": storage.emergency_m3,
        "duty_flow_lps": duty.flow_m3s * 1000,
        "duty_head_m": duty.head_m,
        "kwh_per_day": design.kwh_per_day,
        "riser_mm": float(brief.ladders.diameters_m[-1, design.sizes[-1]]) * 1000,
        "pipes_changed": len(resized),
        "changed_length_m": sum(wn.get_link(name).length for name in resized),
        "new_diameters_mm": json.dumps(new_mm, ensure_ascii=False),
        "speeds": json.dumps(duty.speeds[:-1].round(4).tolist()),
        "levels_m": json.dumps(storage.levels_m.round(3).tolist()),
    }
