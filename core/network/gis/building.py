"""The steps from a user's layers to whole features, in their order."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, replace
from itertools import compress
from pathlib import Path

import numpy as np
import shapely
from pyproj import CRS

from ...spec.messages import ASSUMPTIONS
from ...spec.problems import Problem, problem
from ...spec.roles import ROLES
from ...spec.study import Study
from ...spec.text import listing
from ...spec.units import SYSTEMS
from ..features import (
    Features,
    blank_feature,
    check_ids,
    missing_reference,
    read_features,
    report_blanks,
    unresolved_references,
)
from ..reading import Reading
from . import filling, splitting
from .allocation import allocate, people_by_junction
from .draft import ENDS, Draft, Graph
from .files import lone_raster
from .geometry import Plane, to_one_crs
from .point_links import join_point_links, seat_point_links, take_drawn_links
from .shutoffs import place_shutoffs
from .snapping import snap_ends
from .stored_forms import Tables, convert_valve_setting, option
from .tables import Read, read_tables
from .terrain import fill_elevations
from .tidying import name_features, tidy_shapes

# These rest on no data at all, and so are warnings. The other assumptions are notes.
_DOUBTFUL = ("elevation", "diameter", "roughness")


@dataclass(frozen=True)
class Built:
    """The finished features of a model, and how they were read."""

    features: Features
    crs: CRS | None
    reading: Reading
    daily_pattern: str | None  # it is to be given the study's daily shape
    guessed: dict[str, str]  # by role, the names of the layers that only a guess makes ours


def build(
    path: Path, study: Study, stated_crs: CRS | None, borrowed: Tables, problems: list[Problem]
) -> Built | None:
    """None if the layers are too broken to look any further. Else it may still have errors."""
    read = read_tables(path, study, borrowed, problems)
    if read is None:
        return None
    tables, tool = read.tables, read.choice.tool
    crs = to_one_crs(tables, stated_crs, problems)
    # Without a layer's place, every link would be reported as loose.
    if any(found.code == "crs_mismatch" for found in problems):
        return None
    features = {role: read_features(role, tables.get(role), problems) for role in ROLES}
    drawn = [each.geometry for each in features["pipes"] if each.geometry is not None]
    centre = shapely.get_coordinates(drawn[0])[0] if drawn else np.zeros(2)
    adds = not features["junctions"] or study.build.add_junctions or bool(tool and tool.omits_nodes)
    draft = Draft(
        features, study, tool, Plane(crs, centre), problems, adds, not read.has_own_junctions
    )
    _restate_valves(draft, read)
    heights = _join_up(draft)
    if not features["pipes"]:  # none had a line
        draft.say("layer_missing", "pipes", "pipes", found="–")
        return None
    dem = Path(study.build.dem) if study.build.dem else lone_raster(path)
    fill_elevations(
        draft, dem, crs, heights, is_us=SYSTEMS[read.choice.system].units["length"] == "ft"
    )
    filling.fill_valves(draft)
    filling.lay_check_valves(draft)
    filling.fill_pipes(draft, (option(tables, "Headloss") or "H-W").upper())
    is_unsized = filling.rate_pumps(draft)
    _check_references(draft)
    daily = allocate(draft)
    _check_complete(draft, read)
    reading = Reading(
        read.choice.mapping,
        tool.name if tool else None,
        read.choice.system,
        draft.is_rebuilt,
        _assumptions(draft),
        is_unsized,
        people=people_by_junction(draft),
        dem=dem,
        shutoffs=tuple(draft.shutoffs),
    )
    foreign = () if tool else read.choice.mapping.keys() - read.choice.ours
    guessed = {role: read.choice.mapping[role].layer or role for role in foreign}
    return Built(features, crs, reading, daily, guessed)


def _restate_valves(draft: Draft, read: Read) -> None:
    system = SYSTEMS["LPS" if "valves" in read.choice.ours else read.choice.system]
    for valve in draft.features["valves"]:
        if valve["setting"] is not None:
            unit = read.choice.mapping["valves"].fields["setting"].unit
            valve.values["setting"] = convert_valve_setting(
                valve["type"], valve["setting"], unit, system
            )
    # In a layer that has no field of its own for it, a valve that is "open" regulates.
    source = (
        read.choice.mapping["valves"].fields.get("status") if draft.features["valves"] else None
    )
    if source and not draft.tool and (source.field or "status").lower() != "status":
        for valve in (each for each in draft.features["valves"] if each["status"] == "open"):
            valve.values["status"] = "active"


def _join_up(draft: Draft) -> np.ndarray:
    take_drawn_links(draft)
    name_features(draft)
    check_ids(draft.features, draft.problems)
    unresolved_references(draft.features)  # for the names that it corrects
    heights = tidy_shapes(draft)
    named = {link for link in draft.links if all(link[end] for end in ENDS)}
    seats = seat_point_links(draft)
    snap_ends(draft)
    splitting.split_at_nodes(draft, named & set(draft.features["pipes"]))
    splitting.mend_loops(draft, named)
    splitting.measure(draft)
    join_point_links(draft, seats)
    place_shutoffs(draft)
    if draft.adds_junctions:
        splitting.report_unjoined(draft)
        _check_most_is_fed(draft)
    for link in (each for each in draft.links if each.geometry is None and not each.faulty):
        blank = [name for name in (*ENDS, "length_m") if link.values.get(name, "") is None]
        draft.problems += [link.problem("value_missing", field=name) for name in blank]
    return heights


def _check_most_is_fed(draft: Draft) -> None:
    """Islands are left out, which would be no help if they were the network."""
    graph = Graph(draft)
    is_fed = graph.is_fed()
    share = graph.lengths_m[is_fed[graph.ends[:, 0]]].sum() / (graph.lengths_m.sum() or 1)
    if is_fed.any() and graph.links and share < 0.5:
        draft.say("mostly_cut_off", share=float(share))


def _check_references(draft: Draft) -> None:
    unstored: dict[str, None] = {}
    for feature, spec in unresolved_references(draft.features):
        name = feature[spec.name]
        is_demand = feature.layer in ("junctions", "demands", "customers")
        if draft.tool and spec.refers_to == "patterns" and is_demand:
            unstored[name] = None
        elif draft.tool and spec.refers_to in ("patterns", "curves"):
            values = {"field": spec.name, "value": name, "tool": draft.tool.name}
            draft.problems.append(feature.problem("reference_unstored", **values))
        else:
            draft.problems.append(missing_reference(feature, spec.name, name, spec.refers_to))
    draft.features["patterns"] += [
        blank_feature("patterns", name, None, step=1.0, multiplier=1.0) for name in unstored
    ]
    if unstored and draft.tool and draft.study.demand.pattern is None:
        draft.say("patterns_unstored", draft.tool.name, found=listing(list(unstored)))
    if draft.tool:  # EPANET's own files name a default pattern that need not exist
        patterns = {each.id for each in draft.features["patterns"]}
        options = draft.features["options"]
        draft.remove(
            "options", [o for o in options if o.id == "Pattern" and o["value"] not in patterns]
        )


def _check_complete(draft: Draft, read: Read) -> None:
    present = {role: list(table.columns) for role, table in read.tables.items()}
    present["junctions"] = present.get("junctions", ["elevation_m"])
    draft.problems += report_blanks(draft.features, present, read.fields)
    demands = draft.features["junctions"] + draft.features["demands"]
    if "demand_lps" not in present["junctions"] and not any(each["demand_lps"] for each in demands):
        if read.has_own_junctions:
            draft.say("field_missing", "demand_lps", "junctions", found=read.fields["junctions"])
        else:
            draft.say("demand_unknown")


def _assumptions(draft: Draft) -> tuple[tuple[str, str, object, tuple[str, ...]], ...]:
    if not any(each.assumed for each in (*draft.nodes, *draft.links)):
        return ()
    graph = Graph(draft)  # islands will be left out
    is_fed = graph.is_fed()
    fed = (*compress(graph.nodes, is_fed), *compress(graph.links, is_fed[graph.ends[:, 0]]))
    features = [each for each in fed if each.assumed]
    counts = Counter((each.layer, basis) for each in features for basis in each.assumed)
    for (layer, basis), count in counts.items():
        note = problem("assumed", basis, layer, count=count, feature=ASSUMPTIONS[basis])
        draft.problems.append(note if basis in _DOUBTFUL else replace(note, severity="info"))
    shapes = np.array([each.geometry for each in features], dtype=object)
    is_line = shapely.get_type_id(shapes) == 1
    shapes[is_line] = shapely.line_interpolate_point(shapes[is_line], 0.5, normalized=True)
    return tuple(
        (each.layer, each.id, point, each.assumed)
        for each, point in zip(features, shapes, strict=True)
    )
