"""Any network that a user gives, as a checked model of our own."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from pyproj import CRS
from pyproj.exceptions import CRSError
from wntr.network import WaterNetworkModel

from ..spec import bounds
from ..spec.mapping import LayerMapping, mapping_keys
from ..spec.problems import Problem, has_errors, problem
from ..spec.settings import SETTINGS
from ..spec.study import Study
from ..spec.units import DAY_S
from ..user_files import read_text
from .connectivity import unreachable_parts, without_elements
from .copying import copied
from .demand import shape_pattern
from .from_layers import Translation
from .gis.building import build
from .gis.choosing import troublesome_layers
from .gis.stored_forms import Tables
from .inp import inp_text, model_from_text
from .origin import origin, set_origin
from .sections import LINK_SECTIONS, NODE_SECTIONS, Sections, parse, render
from .to_layers import model_to_layers
from .units import set_flow_units


def load_network(
    source: WaterNetworkModel | Path, study: Study, problems: list[Problem]
) -> WaterNetworkModel | None:
    """None if the network has an error. Every fault found is added to the problems."""
    found: list[Problem] = []
    crs = _stated_crs(study, problems)
    if isinstance(source, WaterNetworkModel):
        wn = _from_model(source, found)
    elif not source.exists():
        found.append(problem("file_missing", str(source)))
        wn = None
    elif source.suffix.lower() in (".inp", ".txt") and not source.is_dir():
        wn = _from_file(source, found)
    else:
        wn = _from_layers(source, crs, study, found)
    if wn is not None:
        found += _too_long(wn)
        if not origin(wn).reading.mapping or isinstance(source, WaterNetworkModel):
            keys = [key for key in study.given if SETTINGS[key].of_layers]
            keys += [key for key, _ in mapping_keys(study.mapping)][:1]
            found += [problem("setting_for_layers", key) for key in keys]
    problems.extend(found)
    if wn is None or has_errors(found):
        return None
    if crs is not None and origin(wn).crs is None:
        origin(wn).crs = crs.to_wkt()
    return wn


def _stated_crs(study: Study, problems: list[Problem]) -> CRS | None:
    stated = study.network.crs
    try:
        return CRS.from_user_input(stated) if stated else None
    except CRSError:
        problems.append(problem("crs_unknown", "network.crs", value=stated))
        return None


def _from_file(path: Path, problems: list[Problem]) -> WaterNetworkModel | None:
    text = read_text(path, problems, bounds.MOST_NETWORK_BYTES)
    return None if text is None else _from_text(text, path.name, problems, numbered=True)


def _from_text(
    text: str, name: str, problems: list[Problem], *, numbered: bool
) -> WaterNetworkModel | None:
    sections = parse(text)
    for kind in (NODE_SECTIONS, LINK_SECTIONS):
        if (count := sum(len(sections[each]) for each in kind)) > bounds.MOST_ELEMENTS:
            problems.append(problem("too_many", name, count=count, most=bounds.MOST_ELEMENTS))
            return None
    text = _connected(text, sections, {}, problems)
    return model_from_text(text, name, problems, numbered=numbered)


def _connected(
    text: str,
    sections: Sections,
    users_ids: Mapping[tuple[str, str], str],
    problems: list[Problem],
    *,
    drops_customers: bool = False,
) -> str:
    found, islands = unreachable_parts(sections, users_ids, drops_customers=drops_customers)
    problems.extend(found)
    return without_elements(text, islands) if islands else text


def _too_long(wn: WaterNetworkModel) -> list[Problem]:
    times, elements = wn.options.time, wn.num_nodes + wn.num_links
    step_s = max(min(times.hydraulic_timestep, times.pattern_timestep, times.report_timestep), 1)
    most_s = min(bounds.MOST_DAYS * DAY_S, step_s * bounds.MOST_RESULTS // elements)
    if max(times.duration, DAY_S) <= most_s:
        return []
    values = {"days": max(times.duration / DAY_S, 1), "step_s": step_s, "most": most_s / DAY_S}
    return [problem("too_long", "Duration", "options", count=elements, **values)]


def _from_model(given: WaterNetworkModel, problems: list[Problem]) -> WaterNetworkModel | None:
    """Through its own text, which checks it as any file is checked, and leaves it untouched."""
    if any(getattr(node, "_leak", False) for _, node in given.nodes()):
        problems.append(problem("inp_unsupported", "The model", feature="WNTR's leaks"))
    given = copied(given)
    wn = _from_text(inp_text(given), "the model", problems, numbered=False)
    if wn is not None:
        set_origin(wn, origin(given))
    return wn


def _borrowed_tables(study: Study, problems: list[Problem]) -> Tables:
    if not study.network.tables:
        return {}
    wn = _from_file(Path(study.network.tables), problems)
    layers = {} if wn is None else model_to_layers(wn)
    names = ("patterns", "curves", "controls", "options")
    return {name: layers[name].astype(object) for name in names if name in layers}


def _from_layers(
    path: Path, stated_crs: CRS | None, study: Study, problems: list[Problem]
) -> WaterNetworkModel | None:
    built = build(path, study, stated_crs, _borrowed_tables(study, problems), problems)
    if built is None:
        return None
    translation = Translation(built.features, problems)
    sections, users_ids = translation.sections, translation.users_ids
    text = _connected(
        render(sections),
        sections,
        users_ids,
        problems,
        drops_customers=study.build.leave_out_cut_off,
    )
    problems[:] = [_in_users_words(found, built.reading.mapping) for found in problems]
    problems[:0] = troublesome_layers(built.guessed, problems)
    if has_errors(problems):
        return None
    wn = model_from_text(text, "the layers", problems)
    if wn is not None:
        set_flow_units(wn, translation.flow_units)
        origin(wn).crs = built.crs.to_wkt() if built.crs else None
        origin(wn).ids, origin(wn).reading = users_ids, built.reading
        if built.daily_pattern:
            shape_pattern(wn, built.daily_pattern, study)
    return wn


def _in_users_words(found: Problem, mapping: LayerMapping) -> Problem:
    """A message names the field that the user has, where it was read from one."""
    binding = mapping.get(found.layer)
    source = binding.fields.get(found.values.get("field", "")) if binding else None
    if source is None or not source.field:
        return found
    return replace(found, values={**found.values, "field": source.field})
