"""Each site's design as a row of the candidates table."""

from __future__ import annotations

import json
from collections.abc import Callable, Container, Mapping, Sequence
from dataclasses import asdict, replace

from wntr.network import WaterNetworkModel

from ...answer import Row
from ...land.site import Site
from ...network.origin import located, node_place, origin
from ...segments.segments import Segment
from ...spec.problems import Problem, problem
from .bench import Bench, Utility, Way
from .brief import Sited, Terms


def candidate_rows(
    bench: Bench,
    designs: Sequence[Sited],
    way_of: Callable[[Sited], Way],
    refined: Mapping[str, float],
    near_best: Mapping[str, float],
) -> list[Row]:
    """`designs` is in rank order. Only workable sites have a TAE, so no map shows a false one."""
    wn, segment, prices = (
        bench.utility.verifier.network,
        bench.segment,
        bench.utility.verifier.prices,
    )
    whole = asdict(bench.utility.baseline.cost)
    own = asdict(bench.utility.baseline.cost_of(prices, segment.nodes, segment.links))
    rest = {name: whole[name] - own[name] for name in whole}  # the other segments, as they are
    rows = []
    for rank, design in enumerate(designs, 1):
        if (site := design.site) is None:
            continue
        row = _place(wn, segment, site) | _sizing(wn, way_of(design).brief.terms, design)
        row["action"] = "tank" if not bench.tanks else "add" if design.keeps_pumps else "replace"
        row["estimated"] = design.is_estimated
        if design.reason is not None:
            row |= _reason(bench.utility, design.reason)
        elif design.cost is not None:
            row |= {name: cost + rest[name] for name, cost in asdict(design.cost).items()}
            row |= {"rank": rank, "feasible": True, "saving": own["tae"] - design.cost.tae}
            row |= {"segment_tae": design.cost.tae, "near_best": near_best.get(site.id)}
            row["above_best"] = (design.cost.tae - designs[0].score[1]) / abs(designs[0].score[1])
        if site.id in refined:
            row["refined_tae"] = refined[site.id] + rest["tae"]
        rows.append(row)
    return rows


def idle_rows(utility: Utility, segment: Segment, wanted: Container[str] | None) -> list[Row]:
    """Of a segment that is not designed."""
    wn = utility.verifier.network
    return [
        _place(wn, segment, Site(name, name, junction.elevation))
        | _reason(utility, problem("site_left_alone", name, "junctions"))
        for name, junction in wn.junctions()
        if name in segment.nodes and (wanted is None or name in wanted)
    ]


def _place(wn: WaterNetworkModel, segment: Segment, site: Site) -> Row:
    node = origin(wn).users_id("junctions", site.node)
    return {
        "id": node if site.kind == "junction" else site.id,
        "site": site.id,
        "place": site.place or node_place(wn, site.node),
        "segment": segment.id,
        "estimated": False,
        "kind": site.kind,
        "node": node,
        "main_m": site.main_m,
        "ground_m": site.ground_m,
    }


def _reason(utility: Utility, found: Problem) -> Row:
    wn, study = utility.verifier.network, utility.context.study
    reason = replace(located(found, wn), units=study.report.units)
    return {
        "feasible": False,
        "reason": reason.message,
        "reason_code": reason.code,
        "reason_problem": json.dumps(reason.as_dict()),
    }


def _sizing(wn: WaterNetworkModel, terms: Terms, design: Sited) -> Row:
    storage, site = design.storage, design.site
    if design.cost is None or storage is None or site is None:
        return {}
    row: Row = {
        "tower_m": design.tower_m,
        "floor_m": design.floor_m,
        "diameter_m": storage.diameter_m,
        "balancing_m3": storage.balancing_m3,
        "emergency_m3": storage.emergency_m3,
        "land": terms.prices.plot(storage.diameter_m, site.land_per_m2),
        "kwh_per_day": design.kwh_per_day,
    }
    if design.is_estimated:
        return row
    resized = terms.ladders.resized(design.sizes)
    new_mm = {origin(wn).users_id("pipes", n): round(d * 1000, 3) for n, d in resized.items()}
    row |= {
        "riser_mm": float(terms.ladders.diameters_m[-1, design.sizes[-1]]) * 1000,
        "pipes_changed": len(resized),
        "changed_length_m": sum(wn.get_link(name).length for name in resized),
        "new_diameters_mm": json.dumps(new_mm, ensure_ascii=False),
        "levels_m": json.dumps(storage.levels_m.round(3).tolist()),
    }
    for duty in [each for each in design.duties if each.head_m][:1]:  # of the largest station
        row |= {"duty_flow_lps": duty.flow_m3s * 1000, "duty_head_m": duty.head_m}
        row["speeds"] = json.dumps(duty.speeds[:-1].round(4).tolist())
    return row
