"""Reads an earlier result, to set it beside the scenarios. Its cost and status are its own."""

from __future__ import annotations

import json
from collections.abc import Iterator
from math import isclose, pi
from pathlib import Path
from typing import Any

import pyogrio
import shapely
from pyogrio.errors import DataLayerError, DataSourceError

from ...answer import Row
from ...context import Context
from ...hydraulics.simulator import simulate
from ...spec.commands import RESULT_GPKG, RESULT_INP, RESULT_SUMMARY
from ...spec.finance import ASSET_TABLES
from ...spec.limits import LIMITS
from ...spec.method import LIMIT_SETTINGS, PRICE_SETTINGS
from ...spec.problems import InputError, Problem, problem
from ...spec.settings import settings_named
from ...spec.text import listing
from ...spec.views.reader import ResultReader
from .trial import Trial

_KEPT_KEYS = ("tanks", "pumps", "valves", "pipes_changed", "needed_valves")
_OF_A_ZONE = ("tank.zones", "service.keep_storage")  # the first implies the second
_SAME_SHARE = 0.02  # of the cost of the network as it is, which a design runs at other steps


def earlier_trial(context: Context, path: Path) -> Trial:
    """Raises InputError if there is no such result."""
    folder = path.parent if path.is_file() else path
    try:
        summary = json.loads((folder / RESULT_SUMMARY).read_bytes())
        text = (folder / RESULT_INP).read_text("utf-8")
        missed = [
            Problem("violation", p["code"], p["element"], p["layer"], p["values"], p["place"])
            for p in summary["problems"]
            if p["severity"] == "violation" and p["code"] in LIMITS
        ]
        more = {key: summary[key] for key in _KEPT_KEYS if key in summary}
        more["storage_h"] = ResultReader(summary).record("summary.service.after.storage_h")
        works = list(_works(context, folder / RESULT_GPKG, summary))
        by_id = {each["id"]: each for each in works if each["kind"] == "tank"}
        more["tanks"] = [by_id.get(each["id"], {}) | each for each in summary["tanks"]]
        said, status = list(_differences(context, summary)), ResultReader(summary).status()
        cost = {key: float(summary["cost"][key]) for key in vars(context.baseline.cost)}
    except InputError:
        raise
    except (OSError, ValueError, KeyError, TypeError, DataSourceError, DataLayerError) as error:
        raise InputError([problem("compared_unreadable", str(path))]) from error
    return Trial("", said, text, simulate(text), works, status, cost, missed, more=more)


def _differences(context: Context, summary: dict[str, Any]) -> Iterator[Problem]:
    theirs, study = summary["settings"], context.study
    found = [
        key
        for key, setting in settings_named([*LIMIT_SETTINGS, *PRICE_SETTINGS, "scenario"]).items()
        if key in theirs
        and setting.kind != "path"  # of a copy, perhaps
        and theirs[key] != json.loads(json.dumps(study[key]))
    ]
    if "tank.zones" in found and theirs["tank.zones"]:
        found = [key for key in found if key not in _OF_A_ZONE]
        yield problem("compared_for_zone")
    was, now = summary["baseline"]["tae"], context.baseline.cost.tae
    if found or not isclose(was, now, rel_tol=_SAME_SHARE):
        found = found or [f"{was:,.0f} ≠ {now:,.0f} {study.finance.currency}"]
        yield problem("compared_differs", found=listing(found))


def _works(context: Context, geopackage: Path, summary: dict[str, Any]) -> Iterator[Row]:
    """The rows that `work_rows` would give, from the result's own layers."""
    prices = context.prices
    for layer in ("tanks", "pumps", "valves", "pipes"):
        changed = pyogrio.read_dataframe(geopackage, layer=layer, where="change <> 'kept'")
        for each in changed.to_dict("records"):
            points = shapely.get_coordinates(each["geometry"]).tolist()
            tae = each["cost"] * prices.yearly_share(ASSET_TABLES[layer])
            row = {"id": each["id"], "kind": layer[:-1], "cost": each["cost"], "tae": tae}
            if layer == "pipes":
                row |= {key: each[key] for key in ("diameter_mm", "length_m")}
                row |= {"kind": "main" if each["change"] == "new" else "resized"}
                if each["diameter_mm_before"] > 0:
                    row["diameter_mm_before"] = each["diameter_mm_before"]
                yield row | {"path": points or None}
                continue
            if layer == "tanks":
                depth_m = prices.filled_depth_m(each["max_level_m"])
                row["volume_m3"] = round(pi / 4 * each["diameter_m"] ** 2 * depth_m, 3)
                row["tower_m"] = each["tower_m"]
            yield row | {"place": points[0] if points else None}
    if summary.get("retired"):
        for each in pyogrio.read_dataframe(geopackage, layer="retired").to_dict("records"):
            if each["layer"] in ("tanks", "pumps"):
                points = shapely.get_coordinates(each["geometry"]).tolist()
                yield {"id": each["id"], "kind": "retired", "place": points[0] if points else None}
