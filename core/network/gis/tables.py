"""Reads a file or folder of layers into tables with Standpipe's names and units."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from statistics import median

import pandas as pd

from ...spec.guess_fields import has_own_fields, recognise_tool
from ...spec.guess_filters import disused_values
from ...spec.layers import LINK_LAYERS, NODE_LAYERS
from ...spec.materials import ROUGHNESS_RANGES, USUAL_MANNING
from ...spec.problems import Problem, has_errors, problem
from ...spec.study import Study
from ...spec.text import listing
from ...spec.units import SYSTEMS
from .choosing import Choice, choose_fields, choose_layers
from .files import read_layer, survey_layers
from .mapped import mapped_table
from .stored_forms import Tables, append_rows, option, options_of_a_tool, restate, set_option


@dataclass(frozen=True)
class Read:
    """The user's layers as Standpipe's own tables, and how they were mapped."""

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
    system = study.network.units or (stated if stated in SYSTEMS else None)
    choice = choose_fields(layers, study.mapping, tool, system, problems)
    if has_errors(problems):
        return None
    for role, binding in choice.mapping.items():
        tables[role] = mapped_table(role, raw[role], binding, problems)
    if has_errors(problems):
        return None
    lent = borrowed["options"].to_dict("records") if borrowed else []
    append_rows(tables, "options", [row for row in lent if option(tables, row["id"]) is None])
    problems += _disused_but_read(raw, tables, choice)
    if study.network.headloss:
        set_option(tables, "Headloss", study.network.headloss)
    elif option(tables, "Headloss") is None and "pipes" not in choice.ours:
        _judge_formula(tables, problems)
    if tool and not (tool.units or system):
        flow = SYSTEMS[choice.system].units["flow"]
        problems.append(problem("units_unstated", tool.name, units=flow))
    if choice.system not in ("LPS", "SI") and option(tables, "Units") is None:
        set_option(tables, "Units", choice.system)
    _blank_out_zeros(tables, choice)
    restate(tables, raw, choice)
    for role in ("patterns", "curves", "controls"):
        if role in borrowed:
            own = set(map(str, tables[role].get("id", ()))) if role in tables else set()
            rows = [row for row in borrowed[role].to_dict("records") if row["id"] not in own]
            append_rows(tables, role, [] if role == "controls" and own else rows)
    fields = {role: listing(list(each.samples), 20) or "–" for role, each in layers.items()}
    is_own = "junctions" in layers and has_own_fields("junctions", layers["junctions"])
    return Read(tables, choice, fields, is_own)


def _judge_formula(tables: Tables, problems: list[Problem]) -> None:
    """As a Hazen-Williams C, a roughness of 0.1 would give pressures of millions of metres."""
    cells = tables["pipes"].get("roughness", ())
    values = [cell for cell in cells if isinstance(cell, float) and cell > 0]
    if not values or max(values) > ROUGHNESS_RANGES["D-W"][1]:
        return
    typical = median(values)
    if USUAL_MANNING[0] <= typical <= USUAL_MANNING[1]:
        problems.append(problem("headloss_unstated", "pipes", "pipes", value=typical))
    else:
        set_option(tables, "Headloss", "D-W")
        problems.append(problem("headloss_guessed", "pipes", "pipes", value=typical))


def _disused_but_read(raw: Tables, tables: Tables, choice: Choice) -> list[Problem]:
    found = []
    for role in (role for role in NODE_LAYERS + LINK_LAYERS if role in choice.mapping):
        kept = raw[role].loc[tables[role].index]
        found += [
            problem("features_disused", field, role, found=listing(values))
            for field, values in disused_values({name: kept[name] for name in kept}).items()
        ]
    return found


def _blank_out_zeros(tables: Tables, choice: Choice) -> None:
    """A shapefile, and many a program, writes zero for "none" in these."""
    blanks = {
        "pipes": ("length_m", "diameter_mm", "roughness"),
        "pumps": ("power_kw", "duty_flow_lps", "duty_head_m"),
    }
    for role in blanks.keys() & tables.keys() - choice.ours:
        sources = choice.mapping[role].fields
        for name in (n for n in blanks[role] if n in tables[role] and sources[n].field != n):
            cells = [cell or None for cell in tables[role][name]]
            tables[role][name] = pd.Series(cells, tables[role].index, dtype=object)
