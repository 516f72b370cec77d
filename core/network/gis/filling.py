"""Fills in what pipes, pumps and valves leave blank, as far as the study allows."""

from __future__ import annotations

import re
from datetime import date
from functools import cache

from ...spec.layers import PUMP_RATING
from ...spec.materials import UNKNOWN_AGE_YEARS, UNKNOWN_MATERIAL, material_named
from ...spec.text import listing
from ..features import Feature, blank_feature
from .draft import ENDS, Draft

_CHECK_VALVE_M = 1.0


def fill_pipes(draft: Draft, formula: str) -> None:
    study, material_of = draft.study, cache(material_named)
    year = study.build.year or date.today().year
    last_resort = study.build.roughness
    unknown: dict[str, Feature] = {}
    for pipe in draft.features["pipes"]:
        if pipe["check_valve"] == "yes" and pipe["status"] == "open":
            pipe.values["status"] = "cv"
        if pipe.faulty:
            continue
        if pipe["diameter_mm"] is None and study.build.diameter_mm:
            pipe.assume("diameter", diameter_mm=float(study.build.diameter_mm))
        if pipe["roughness"] is not None:
            continue
        if material := material_of(pipe["material"] or ""):
            pipe.assume("material", roughness=material.roughness(formula, _age_years(pipe, year)))
        elif last_resort or draft.is_foreign or pipe["material"]:
            roughness = last_resort or UNKNOWN_MATERIAL.roughness(formula, 0)
            pipe.assume("roughness", roughness=float(roughness))
            unknown.setdefault(pipe["material"] or "", pipe)
    unknown.pop("", None)
    if unknown:
        first = next(iter(unknown.values()))
        draft.problems.append(first.problem("material_unknown", found=listing(list(unknown))))


def _age_years(pipe: Feature, year: int) -> float:
    if pipe["age_years"] is not None:
        return float(pipe["age_years"])
    laid = re.search(r"(?:18|19|20)\d\d", pipe["year_laid"] or "")
    return year - int(laid[0]) if laid else UNKNOWN_AGE_YEARS


def fill_valves(draft: Draft) -> None:
    """A valve drawn as a point is as wide as its pipe."""
    blank = [v for v in draft.features["valves"] if v["diameter_mm"] is None and not v.faulty]
    widest: dict[str, float] = {}
    for pipe in draft.features["pipes"] if blank else ():
        for end in ENDS:
            widest[pipe[end]] = max(widest.get(pipe[end], 0), pipe["diameter_mm"] or 0)
    for valve in blank:
        size_mm = max(widest.get(valve[end], 0) for end in ENDS)
        if size_mm and valve.geometry is not None and valve.geometry.geom_type == "Point":
            valve.assume("diameter", diameter_mm=size_mm)


def lay_check_valves(draft: Draft) -> None:
    """In EPANET, a check valve is a kind of pipe."""
    valves = [each for each in draft.features["valves"] if each["check_valve"] == "yes"]
    draft.remove("valves", valves)
    pipes = draft.features["pipes"] if valves else []
    at_node = {pipe[end]: pipe for pipe in pipes for end in ENDS}
    for valve in valves:
        beside = next((at_node[valve[end]] for end in ENDS if valve[end] in at_node), pipes[0])
        values = {name: valve[name] for name in (*ENDS, "diameter_mm", "minor_loss")}
        values |= {name: beside[name] for name in ("roughness", "material")}
        values |= {"length_m": _CHECK_VALVE_M, "status": "cv"}
        pipe = blank_feature("pipes", valve.id, None, **values)
        pipe.faulty, draft.is_rebuilt = valve.faulty, True
        pipes.append(pipe)


def rate_pumps(draft: Draft) -> bool:
    """Returns whether it is left to us to size the pump for the network."""
    pumps = draft.features["pumps"]
    for pump in pumps:
        has_duty = pump["duty_flow_lps"] and pump["duty_head_m"]
        if pump["rated_by"] == "POWER" or (has_duty and draft.is_foreign):
            pump.values["curve"] = None
        if pump["rated_by"] == "HEAD" or (has_duty and draft.is_foreign):
            pump.values["power_kw"] = None
    is_bare = draft.is_foreign and len(pumps) == 1 and not draft.features["tanks"]
    if not is_bare or pumps[0].faulty or any(pumps[0][name] for name in PUMP_RATING):
        return False
    pumps[0].assume("duty", duty_flow_lps=1.0, duty_head_m=1.0)
    return True
