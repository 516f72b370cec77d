"""Adds to the general limits those that the study's tables give: by junction, and by loading."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from math import inf
from pathlib import Path

from wntr.network import WaterNetworkModel

from ..hydraulics.limits import Limits
from ..network.element_tables import known_ids
from ..network.origin import located, model_ids
from ..spec.decisions import LOADINGS, filled, record_name
from ..spec.limit_tables import Loading, Stage, loadings, node_limits
from ..spec.problems import InputError, Problem, has_errors, problem
from ..spec.study import Study
from ..spec.text import listing
from ..user_files import read_sheet


def with_local_limits(
    limits: Limits,
    wn: WaterNetworkModel,
    study: Study,
    problems: list[Problem],
    *,
    is_staged: bool = False,
) -> Limits:
    """`is_staged` takes in the loadings of a master plan too."""
    known = model_ids(wn, "junctions")
    least_m: dict[str, float] = {}
    most_m: dict[str, float] = {}
    if (path := study["limits.nodes"]) and (sheet := read_sheet(Path(path), problems)):
        rows = node_limits(sheet, problems)
        problems += _unknown(path, rows, known)
        for name in (name for name in rows if name in known):
            figures, ground_m = rows[name], wn.get_node(known[name]).elevation
            for side, pick, by_node in (("min", max, least_m), ("max", min, most_m)):
                given = [figures.get(f"{side}_pressure_m"), figures.get(f"{side}_head_m")]
                pairs = zip(given, (0.0, ground_m), strict=True)
                if pressures_m := [each - below for each, below in pairs if each is not None]:
                    by_node[known[name]] = pick(pressures_m)
    extra: list[Loading] = []
    if (path := study["limits.loadings"]) and (sheet := read_sheet(Path(path), problems)):
        extra = loadings(sheet, problems)
        problems += _unknown(path, (name for each in extra for name in each.flows_lps), known)
        for each in extra:
            each.flows_lps = {known[n]: lps for n, lps in each.flows_lps.items() if n in known}
    if is_staged:
        extra += _staged(wn, study, problems)
        counts = Counter(each.name for each in extra)
        problems += [problem("name_repeated", name) for name, n in counts.items() if n > 1]
    limits = replace(
        limits,
        max_pressure_m=study["limits.max_pressure_m"] or inf,
        min_pressures_m=least_m,
        max_pressures_m=most_m,
        loadings=tuple(extra),
    )
    problems += _crossed(limits, wn)
    if has_errors(problems):
        raise InputError(located(each, wn) for each in problems)
    return limits


def _staged(wn: WaterNetworkModel, study: Study, problems: list[Problem]) -> Iterator[Loading]:
    for number, given in enumerate(study[LOADINGS], 1):
        own, name = filled(LOADINGS, given), record_name(LOADINGS, number)
        nodes = known_ids(wn, own["ids"], f"{name}.ids", ("junctions",), problems)
        pumps = known_ids(wn, own["pumps_out"], f"{name}.pumps_out", ("pumps",), problems)
        if bool(own["ids"]) != bool(own["flow_lps"]):
            problems.append(problem("key_needed", f"{name}.{'flow_lps' if own['ids'] else 'ids'}"))
        least_m = own["min_pressure_m"]
        yield Loading(
            own["name"] or str(number),
            own["demand_factor"],
            dict.fromkeys(nodes, own["flow_lps"]),
            study["fire.min_pressure_m"] if least_m is None and nodes else least_m,
            Stage(
                round(3600 * own["hours"]),
                own["demand"] == "mean",
                own["replaces_demand"],
                tuple(pumps),
                own["tanks"],
            ),
        )


def _unknown(path: str, names: Iterable[str], known: dict[str, str]) -> list[Problem]:
    unknown = list(dict.fromkeys(name for name in names if name not in known))
    return [problem("table_node_unknown", path, found=listing(unknown))] if unknown else []


def _crossed(limits: Limits, wn: WaterNetworkModel) -> Iterator[Problem]:
    if limits.max_pressure_m < limits.min_pressure_m:
        values = {"least": limits.min_pressure_m, "most": limits.max_pressure_m}
        yield problem("pressures_crossed", "limits.max_pressure_m", "", None, **values)
        return
    ids = sorted({*limits.min_pressures_m, *limits.max_pressures_m})
    draws = [any(d.base_value > 0 for d in wn.get_node(n).demand_timeseries_list) for n in ids]
    for name, (least_m, most_m) in zip(ids, limits.pressures_m(ids, draws).T.tolist(), strict=True):
        if most_m < least_m:
            yield problem("pressures_crossed", name, "junctions", least=least_m, most=most_m)
