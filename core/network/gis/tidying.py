"""Gives every feature an id, and one point or one line. What that takes is listed."""

from __future__ import annotations

import numpy as np
import shapely

from ...spec.layers import LINK_LAYERS, NODE_LAYERS
from ...spec.roles import automatic_id
from ..features import Feature
from ..origin import namespace
from .draft import ENDS, Draft

_POINT, _LINE = 0, 1  # Shapely's codes


def name_features(draft: Draft) -> None:
    """Nothing can refer to the pipes of a bare drawing, so there a repeated id is mended too."""
    seen: set[tuple[str, str]] = set()
    for layer in (*NODE_LAYERS, *LINK_LAYERS):
        unnamed = [each for each in draft.features[layer] if each["id"] is None]
        for feature in unnamed:
            feature.id = feature.values["id"] = draft.new_id(
                layer, automatic_id(layer, feature.row)
            )
        if unnamed:
            draft.say("ids_made", unnamed[0].id, layer, count=len(unnamed))
        for feature in (
            draft.features[layer] if draft.adds_junctions and layer in LINK_LAYERS else ()
        ):
            if (namespace(layer), feature.id) in seen:
                name = draft.new_id(layer, feature.id)
                draft.problems.append(feature.problem("id_numbered", name=name))
                feature.id = feature.values["id"] = name
            seen.add((namespace(layer), feature.id))


def tidy_shapes(draft: Draft) -> np.ndarray:
    """Returns the x, y and z of every vertex that had a height."""
    heights = [np.empty((0, 3))]
    for layer in (*NODE_LAYERS, *LINK_LAYERS):
        features = list(draft.features[layer])
        shapes = np.array([each.geometry for each in features], dtype=object)
        heights.append(shapely.get_coordinates(shapes[shapely.has_z(shapes)], include_z=True))
        shapes = shapely.force_2d(shapes)
        is_plain = shapely.get_type_id(shapes) == (_POINT if layer in NODE_LAYERS else _LINE)
        for feature, shape, plain in zip(features, shapes, is_plain, strict=True):
            feature.geometry = shape
            if shape is not None and not plain:
                _take_apart(draft, feature)
        if layer in LINK_LAYERS:
            _mend_lines(draft, layer)
    return np.vstack(heights)


def _take_apart(draft: Draft, feature: Feature) -> None:
    shape = feature.geometry
    parts = [part for part in shapely.get_parts(shape) if not part.is_empty]
    kinds = {part.geom_type for part in parts}
    if len(parts) > 1 and kinds == {"LineString"}:
        parts = (
            list(shapely.get_parts(shapely.line_merge(shapely.MultiLineString(parts)))) or parts[:1]
        )
        start = shapely.get_coordinates(shape)[0]
        if len(parts) == 1 and (shapely.get_coordinates(parts[0])[-1] == start).all():
            parts = [parts[0].reverse()]  # merging may turn it round
    is_link = feature.layer in LINK_LAYERS
    allowed = {"LineString"} if is_link else {"Point"}
    allowed |= {"Point"} if feature.layer in ("pumps", "valves") else set()
    if len(parts) == 1 and kinds <= allowed:
        feature.geometry = parts[0]
    elif feature.layer == "pipes" and kinds == allowed and all(feature[end] for end in ENDS):
        feature.geometry = shapely.LineString(shapely.get_coordinates(shape))
    elif feature.layer == "pipes" and kinds == allowed:
        whole = sum(part.length for part in parts)
        lengths_m = [feature["length_m"] and feature["length_m"] * p.length / whole for p in parts]
        feature.geometry = parts[0]
        feature.values |= dict.fromkeys(ENDS) | {"length_m": lengths_m[0]}
        for part, length_m in zip(parts[1:], lengths_m[1:], strict=True):
            draft.add_part(feature, part, length_m=length_m)
        draft.problems.append(feature.problem("pipe_exploded", count=len(parts)))
    else:
        found = f"{shape.geom_type} × {len(parts)}"  # type: ignore[union-attr]
        expected = "unbroken line" if is_link else "point"
        draft.problems.append(feature.problem("geometry_invalid", found=found, expected=expected))
        feature.geometry, feature.faulty = None, True


def _mend_lines(draft: Draft, layer: str) -> None:
    """A link that names both its nodes needs no drawing, and is left as it is."""
    links = [each for each in draft.features[layer] if not all(each[end] for end in ENDS)]
    shapes = np.array([each.geometry for each in links], dtype=object)
    is_dot = (shapely.length(shapes) == 0) & (shapely.get_type_id(shapes) == _LINE)
    shapes[is_dot] = None
    tidy = shapely.remove_repeated_points(shapes)
    repeats = shapely.get_num_coordinates(shapes) > shapely.get_num_coordinates(tidy)
    gone = []
    for link, shape, dot, has_repeats in zip(links, tidy, is_dot, repeats, strict=True):
        if dot and layer != "pipes":
            link.geometry = shapely.get_point(link.geometry, 0)
        elif dot or (shape is None and not link.faulty and not any(link[end] for end in ENDS)):
            draft.problems.append(link.problem("link_short" if dot else "link_undrawn"))
            gone.append(link)
        elif has_repeats:
            link.geometry = shape
            draft.problems.append(link.problem("vertex_repeated"))
    draft.remove(layer, gone)
