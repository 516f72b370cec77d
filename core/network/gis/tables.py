"""Reads a file or folder of layers into tables with Standpipe's names and units."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from ...spec.guess_fields import has_own_fields, recognise_tool
from ...spec.problems import Problem, has_errors
from ...spec.study import Study
from ...spec.text import listing
from ...spec.units import SYSTEMS
from .choosing import Choice, choose_fields, choose_layers
from .files import read_layer, survey_layers
from .mapped import mapped_table
from .stored_forms import Tables, append_rows, option, options_of_a_tool, restate, set_option


@dataclass(frozen=True)
class Read:
    tables: Tables
    choice: Choice
    fields: dict[str, str]  # by role, the list of the fields that the user's layer has
    has_own_junctions: bool


def read_tables(path: Path, study: Study, borrowed: Tables, problems: list[Problem]) -> Read | None:
    """`borrowed` are another model's tables, in our units, for those that the layers lack."""
    surveys = survey_layers(path, problems)
    layers = {} if has_errors(problems) else choose_layers(surveys, study.mapping, problems)
    if has_errors(problems):
        return None
    opened = {role: read_layer(survey, role, problems) for role, survey in layers.items()}
    raw = {role: table for role, table in opened.items() if table is not None}
    if has_errors(problems):
        return None
    tables: Tables = {}
    tool = recognise_tool(layers["pipes"])
    if (
        "options" in raw
        and tool
        and not layers["options"].field("id")
        and len(raw["options"].columns) > 1
    ):
        layers.pop("options")
        options = options_of_a_tool(raw.pop("options"), problems)
        append_rows(tables, "options", [{"id": k, "value": v} for k, v in options.items()])
    stated = option(tables, "Units") or option(borrowed, "Units") or ""
    stated = stated.upper() if tool and not tool.units else ""
    system = study["network.units"] or (stated if stated in SYSTEMS else None)
    choice = choose_fields(layers, study.mapping, system, problems)
    if has_errors(problems):
        return None
    for role, binding in choice.mapping.items():
        tables[role] = mapped_table(role, raw[role], binding, problems)
    if has_errors(problems):
        return None
    lent = borrowed["options"].to_dict("records") if borrowed else []
    append_rows(tables, "options", [row for row in lent if option(tables, row["id"]) is None])
    if study["network.headloss"]:
        set_option(tables, "Headloss", study["network.headloss"])
    if choice.system not in ("LPS", "SI") and option(tables, "Units") is None:
        set_option(tables, "Units", choice.system)
    if tool:
        _blank_out_zeros(tables)
    restate(tables, raw, choice)
    for role in ("patterns", "curves", "controls"):
        if role in borrowed:
            own = set(map(str, tables[role].get("id", ()))) if role in tables else set()
            rows = [row for row in borrowed[role].to_dict("records") if row["id"] not in own]
            append_rows(tables, role, [] if role == "controls" and own else rows)
    fields = {role: listing(list(each.samples), 20) or "–" for role, each in layers.items()}
    is_own = "junctions" in layers and has_own_fields("junctions", layers["junctions"])
    return Read(tables, choice, fields, is_own)


def _blank_out_zeros(tables: Tables) -> None:
    """Other programs write zero for "none" in these."""
    for role, name in (("pumps", "power_kw"), ("pipes", "length_m")):
        if role in tables and name in tables[role]:
            cells = [cell or None for cell in tables[role][name]]
            tables[role][name] = pd.Series(cells, tables[role].index, dtype=object)
