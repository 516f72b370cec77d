"""Compiles a study's limits for one network, and says what is wrong with them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Container, Iterable, Iterator
from dataclasses import replace
from math import ceil, inf
from pathlib import Path

import networkx as nx
from wntr.network import WaterNetworkModel

from ..hydraulics.fires import Fire
from ..hydraulics.quality import Dosing
from ..limits.limits import SOLVER_NOISE, Limits
from ..network.element_tables import known_ids, read_by_element, unknown_in_table
from ..network.origin import model_ids
from ..network.shutoffs import open_joints
from ..spec.decisions import LOADINGS, filled, record_name
from ..spec.limit_tables import Loading, SteadyRun, loadings, node_limits
from ..spec.limits import LIMITS, Scope
from ..spec.problems import Problem, problem
from ..spec.schedule_tables import pump_limits, tank_limits
from ..spec.shared_settings import DEFAULT_CHLORINE_MG_PER_L, DEFAULT_DECAY_PER_DAY
from ..spec.study import Study
from ..spec.tables import hours_of
from ..spec.text import name_words
from ..user_files import read_sheet
from .restrictions import placeholders
from .sources import with_yields

Local = dict[str, dict[str, float]]  # by code and element

_AT_M = 1e-6
_OFF_AT_ZERO = ("headloss_high", "level_low", "level_high", "run_short", "rest_short")
_OF_A_PUMP = {
    "starts_many": "max_starts",
    "run_short": "min_run_minutes",
    "rest_short": "min_rest_minutes",
}


def compile_limits(
    wn: WaterNetworkModel, study: Study, taken: Container[str], problems: list[Problem]
) -> Limits:
    """The limits of those settings that are `taken`. Every fault is added to the problems."""
    general = {code: 0.0 for code, row in LIMITS.items() if not row.setting}
    for code, row in LIMITS.items():
        if row.scope == Scope.SERVICE:
            continue
        value = study[row.setting] if row.setting in taken or row.scope == Scope.CHOICE else None
        if isinstance(value, int | float) and (value or code not in _OFF_AT_ZERO):
            general[code] = float(value)
    general.pop("tank_overfilled", None)
    if "limits.max_flow_deviation" in taken:
        general["flow_unsteady"] = study.flow_deviation
    if "station.tank_end_m" in study.given:
        general["tank_not_refilled"] = general["tank_overfilled"] = study.station.tank_end_m
    if (fire := _fire(wn, study, problems)) is None:
        general.pop("fire_pressure_low", None)
    limits = Limits(
        general,
        _by_junction(wn, study, problems) | _by_tank(wn, study, problems),
        is_headloss_general="limits.max_headloss_m_per_km" in study.given,
        min_dry_pressure_m=-inf if study.schedule.free_dry_junctions else 0.0,
        holds_by_minute=study.schedule.minute_check or "schedule.minute_check" not in taken,
        fire=fire,
        joints=open_joints(wn),
        chlorine=_chlorine(wn, study, problems),
        thm=Dosing(
            0.0, study.quality.thm_growth_per_day, potential=study.quality.thm_potential_ug_per_l
        ),
    )
    limits = with_yields(_with_pump_rules(limits, wn, study, problems), wn, study, problems)
    limits = _with_ceiling(limits, wn, study.standard.max_pressure_m)
    problems += _crossed(limits, wn)
    problems += assumed_quality(limits, study, [code for code in LIMITS if code in limits])
    return with_loadings(limits, _loadings(wn, study, problems))


def _with_ceiling(limits: Limits, wn: WaterNetworkModel, most_m: float) -> Limits:
    """With the standard's highest pressure, unless the study has its own or asks for as much."""
    if "pressure_high" in limits.general or most_m <= max(limits["pressure_low"], 0):
        return limits
    free = {
        name: inf for name, least_m in limits.local["pressure_low"].items() if least_m >= most_m
    }
    local = {**limits.local, "pressure_high": free | {**limits.local["pressure_high"]}}
    general = {**limits.general, "pressure_high": most_m}
    return replace(limits, general=general, local=local, static_pressures_m=_static_m(wn))


def _static_m(wn: WaterNetworkModel) -> dict[str, float]:
    """The pressure that the sources give by gravity, where only pipes with no size lead.

    Such a junction has no pressure yet that a design could be no worse than, and no size lowers
    this one.
    """
    if not (unsized := set(placeholders(wn))):
        return {}
    pipes, sized = nx.Graph(), nx.Graph()
    for graph in (pipes, sized):
        graph.add_nodes_from(wn.node_name_list)
    for name, link in wn.links():
        for graph in [pipes] * (link.link_type == "Pipe") + [sized] * (name not in unsized):
            graph.add_edge(link.start_node_name, link.end_node_name)
    heads_m = {name: source.base_head for name, source in wn.reservoirs()}
    heads_m |= {name: tank.elevation + tank.max_level for name, tank in wn.tanks()}
    fed = set(heads_m).union(*(nx.node_connected_component(sized, name) for name in heads_m))
    return {
        name: heads_m[source] - wn.get_node(name).elevation + SOLVER_NOISE
        for source in sorted(heads_m, key=heads_m.__getitem__)
        for name in nx.node_connected_component(pipes, source) - fed
    }


def with_loadings(limits: Limits, more: Iterable[Loading]) -> Limits:
    """The same limits, to be held under these loadings too."""
    if not (every := (*limits.loadings, *more)):
        return limits
    return replace(limits, loadings=every, general={**limits.general, "loading_pressure_low": 0.0})


def assumed_quality(limits: Limits, study: Study, codes: Container[str]) -> Iterator[Problem]:
    """What is assumed of chlorine and of trihalomethanes, if those codes are to be measured."""
    chlorine, quality = limits.chlorine, study.quality
    given = quality.source_mg_per_l, quality.decay_per_day
    if "chlorine_low" in codes and (chlorine.source_mg_per_l, chlorine.decay_per_day) != given:
        values = {"value": chlorine.source_mg_per_l, "rate": chlorine.decay_per_day}
        yield problem("chlorine_assumed", "", "", None, **values)
    if "thm_high" in codes and not any(key.startswith("quality.thm_") for key in study.given):
        yield problem("thm_assumed", value=limits.thm.potential, rate=limits.thm.decay_per_day)


def _fire(wn: WaterNetworkModel, study: Study, problems: list[Problem]) -> Fire | None:
    known, named = model_ids(wn, "junctions"), study.fire.nodes or ()
    problems += [problem("fire_node_unknown", name) for name in named if name not in known]
    hydrants = frozenset(known[name] for name in named if name in known) if named else None
    return Fire(study.fire.flow_lps / 1000, hydrants) if study.fire.flow_lps else None


def _chlorine(wn: WaterNetworkModel, study: Study, problems: list[Problem]) -> Dosing:
    """The study's dosing. What it leaves out is the model's, if that follows chlorine."""
    options, quality = wn.options.quality, study.quality
    is_chemical = options.parameter.upper() == "CHEMICAL"
    is_modelled = is_chemical and any(
        word in ("cl", "cl2") or word.startswith(("chlor", "clor"))
        for word in name_words(str(options.chemical_name))
    )
    boosters = known_ids(wn, quality.boosters, "quality.boosters", ("junctions", "tanks"), problems)
    source, decay = quality.source_mg_per_l, quality.decay_per_day
    if (source is None and (boosters or not is_modelled)) or (decay is None and not is_modelled):
        source = source or DEFAULT_CHLORINE_MG_PER_L
        decay = DEFAULT_DECAY_PER_DAY if decay is None else decay
    unit = 0.001 if is_chemical and options.inpfile_units.lower() == "ug/l" else 1.0
    counted = quality.counted_mg_per_l
    return Dosing(source, decay, tuple(boosters), counted, unit, quality.wall_m_per_day)


def _by_junction(wn: WaterNetworkModel, study: Study, problems: list[Problem]) -> Local:
    local: Local = {"pressure_low": {}, "pressure_high": {}}
    if (path := study.limits.nodes) and (sheet := read_sheet(Path(path), problems)):
        rows, known = node_limits(sheet, problems), model_ids(wn, "junctions")
        problems += _unknown(path, rows, known)
        for name in (name for name in rows if name in known):
            figures, ground_m = rows[name], wn.get_node(known[name]).elevation
            for side, pick, code in (("min", max, "pressure_low"), ("max", min, "pressure_high")):
                given = [figures.get(f"{side}_pressure_m"), figures.get(f"{side}_head_m")]
                pairs = zip(given, (0.0, ground_m), strict=True)
                if pressures_m := [each - below for each, below in pairs if each is not None]:
                    local[code][known[name]] = pick(pressures_m)
    return local


def _by_tank(wn: WaterNetworkModel, study: Study, problems: list[Problem]) -> Local:
    rows = read_by_element(wn, study.schedule.tank_limits, "tanks", tank_limits, problems)
    for name, tank in wn.tanks():
        row, start_m = rows.get(name, {}), tank.init_level
        reserve_m = tank.min_level + study.schedule.reserve * (tank.max_level - tank.min_level)
        least_m = max(row.get("min_level_m", reserve_m), tank.min_level)
        most_m = min(row.get("max_level_m", inf), tank.max_level)
        if least_m > most_m:
            problems.append(problem("levels_crossed", name, "tanks", least=least_m, most=most_m))
        elif start_m > most_m + _AT_M:
            problems.append(problem("starts_above", name, "tanks", value=start_m, limit=most_m))
        elif start_m < least_m - _AT_M:
            problems.append(problem("starts_below", name, "tanks", value=start_m, limit=least_m))
    columns = {"level_low": "min_level_m", "level_high": "max_level_m"}
    return {
        code: {name: row[column] for name, row in rows.items() if column in row}
        for code, column in columns.items()
    }


def _with_pump_rules(
    limits: Limits, wn: WaterNetworkModel, study: Study, problems: list[Problem]
) -> Limits:
    """The general rules hold for the pumps that the study has scheduled; by default, for all."""
    schedule, hours = study.schedule, study.schedule.off_hours or ()
    if odd := [hour for hour in hours if hour % 1]:
        values = {"value": repr(odd[0]), "allowed": "a whole hour"}
        problems.append(problem("setting_invalid", "schedule.off_hours", "", None, **values))
    rows = read_by_element(wn, schedule.pump_limits, "pumps", pump_limits, problems)
    known = model_ids(wn, "pumps")
    scheduled = known if schedule.pumps is None else (*schedule.pumps, *schedule.links)
    exempt = [name for theirs, name in known.items() if theirs not in scheduled]
    local = {
        code: {name: LIMITS[code].sign * inf for name in exempt if code in limits}
        | {name: float(ceil(row[column])) for name, row in rows.items() if column in row}
        for code, column in _OF_A_PUMP.items()
    }
    local_hours = dict.fromkeys(exempt, frozenset[int]())
    local_hours |= {n: frozenset(r["off_hours"]) for n, r in rows.items() if "off_hours" in r}
    if unpowered := _unpowered_hours(study, problems):  # by name, so that no miss is inherited
        usual = frozenset(map(int, hours))
        local_hours = {name: local_hours.get(name, usual) | unpowered for name in known.values()}
        hours = (*hours, *unpowered)
    general = {**limits.general}
    if hours or any(local_hours.values()):
        general["run_forbidden"] = 0.0
    limits = replace(
        limits,
        general=general,
        local={**limits.local, **local},
        off_hours=frozenset(map(int, hours)),
        local_off_hours=local_hours,
    )
    # One pump may be kept at rest, as a standby is.
    ruled = [limits.pump_rules(name) for name in known.values() if name not in exempt]
    if ruled and all(len(each.off_hours) == 24 for each in ruled):
        key = "schedule.off_hours" if len(limits.off_hours) == 24 else "schedule.pump_limits"
        problems.append(problem("hours_all_off", key))
    return limits


def _unpowered_hours(study: Study, problems: list[Problem]) -> frozenset[int]:
    """The hours in which no pump at all can run."""
    if (text := study.energy.pumping_hours) is None:
        return frozenset()
    if (hours := hours_of(text)) is None:
        values = {"value": repr(text), "allowed": "hours such as 17-19"}
        problems.append(problem("setting_invalid", "energy.pumping_hours", "", None, **values))
    return frozenset(range(24)).difference(hours or range(24))


def _loadings(wn: WaterNetworkModel, study: Study, problems: list[Problem]) -> list[Loading]:
    listed: list[Loading] = []
    if (path := study.limits.loadings) and (sheet := read_sheet(Path(path), problems)):
        listed, known = loadings(sheet, problems), model_ids(wn, "junctions")
        problems += _unknown(path, (name for each in listed for name in each.flows_lps), known)
        for each in listed:
            each.flows_lps = {known[n]: lps for n, lps in each.flows_lps.items() if n in known}
    listed += _staged(wn, study, problems)
    counts = Counter(each.name for each in listed)
    problems += [problem("name_repeated", name) for name, count in counts.items() if count > 1]
    return listed


def _staged(wn: WaterNetworkModel, study: Study, problems: list[Problem]) -> Iterator[Loading]:
    for number, given in enumerate(study.design.loadings, 1):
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
            study.fire.min_pressure_m if least_m is None and nodes else least_m,
            SteadyRun(
                round(3600 * own["hours"]),
                own["demand"] == "mean",
                own["replaces_demand"],
                tuple(pumps),
                own["tanks"],
            ),
        )


def _unknown(path: str, names: Iterable[str], known: dict[str, str]) -> list[Problem]:
    unknown = list(dict.fromkeys(name for name in names if name not in known))
    return [unknown_in_table("table_node_unknown", path, unknown)] if unknown else []


def _crossed(limits: Limits, wn: WaterNetworkModel) -> Iterator[Problem]:
    """An error wherever the highest pressure is below the lowest."""
    if limits["pressure_high"] < limits["pressure_low"]:
        values = {"least": limits["pressure_low"], "most": limits["pressure_high"]}
        yield problem("pressures_crossed", "limits.max_pressure_m", "", None, **values)
        return
    ids = sorted({*limits.local["pressure_low"], *limits.local["pressure_high"]})
    draws = [any(d.base_value > 0 for d in wn.get_node(n).demand_timeseries_list) for n in ids]
    for name, (least_m, most_m) in zip(ids, limits.pressures_m(ids, draws).T.tolist(), strict=True):
        if most_m < least_m:
            yield problem("pressures_crossed", name, "junctions", least=least_m, most=most_m)
