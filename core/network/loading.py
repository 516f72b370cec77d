"""Any network that a user gives, as a checked model of our own."""

from __future__ import annotations

from copy import deepcopy
from pathlib import Path

from pyproj import CRS
from pyproj.exceptions import CRSError
from wntr.network import WaterNetworkModel

from ..spec.problems import Problem, has_errors, problem
from ..spec.study import Study
from ..spec.text import read_text
from .connectivity import unreachable_parts
from .features import read_features
from .from_layers import Translation
from .geometry import connect_links, to_one_crs
from .inp import inp_text, model_from_text, set_flow_units
from .layer_files import read_layers
from .origin import origin, set_origin
from .sections import parse, render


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
    elif source.suffix.lower() == ".inp" and not source.is_dir():
        text = read_text(source, found)
        wn = None if text is None else _from_text(text, source.name, found, numbered=True)
    else:
        wn = _from_layers(source, crs, study["network.snap_m"], found)
    problems.extend(found)
    if wn is None or has_errors(found):
        return None
    if crs is not None and origin(wn).crs is None:
        origin(wn).crs = crs.to_wkt()
    return wn


def _stated_crs(study: Study, problems: list[Problem]) -> CRS | None:
    stated = study["network.crs"]
    try:
        return CRS.from_user_input(stated) if stated else None
    except CRSError:
        problems.append(problem("crs_unknown", "network.crs", value=stated))
        return None


def _from_text(
    text: str, name: str, problems: list[Problem], *, numbered: bool
) -> WaterNetworkModel | None:
    problems.extend(unreachable_parts(parse(text)))
    return model_from_text(text, name, problems, numbered=numbered)


def _from_model(given: WaterNetworkModel, problems: list[Problem]) -> WaterNetworkModel | None:
    """Through its own text, which checks it as any file is checked, and leaves it untouched."""
    if any(getattr(node, "_leak", False) for _, node in given.nodes()):
        problems.append(problem("inp_unsupported", "The model", feature="WNTR's leaks"))
    given = deepcopy(given)
    wn = _from_text(inp_text(given), "the model", problems, numbered=False)
    if wn is not None:
        set_origin(wn, origin(given))
    return wn


def _from_layers(
    path: Path, stated_crs: CRS | None, snap_m: float, problems: list[Problem]
) -> WaterNetworkModel | None:
    tables = read_layers(path, problems)
    if tables is None:
        return None
    crs = to_one_crs(tables, stated_crs, problems)
    features = read_features(tables, problems)
    # Without a layer, its ids or its place, every link would be reported as loose.
    unusable = ("layer_missing", "crs_mismatch")
    if any(p.code in unusable or (p.code, p.element) == ("field_missing", "id") for p in problems):
        return None
    connect_links(features, crs, snap_m, problems)
    translation = Translation(features, problems)
    problems.extend(unreachable_parts(translation.sections, translation.users_ids))
    if has_errors(problems):
        return None
    wn = model_from_text(render(translation.sections), "the layers", problems)
    if wn is not None:
        set_flow_units(wn, translation.flow_units)
        origin(wn).crs = crs.to_wkt() if crs else None
        origin(wn).ids = translation.users_ids
    return wn
