"""Guesses where each of Standpipe's fields stands in a user's layer, and in what unit."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from statistics import median
from typing import Any

from .guess_filters import VALVE_TYPES, guess_filter, is_disused, position_fields, shutoff_filter
from .layers import DBF_NAME_LENGTH, LINK_LAYERS, NODE_LAYERS, Field
from .mapping import Binding, Source
from .numbers import read_column
from .roles import ROLES
from .text import name_words, quoted
from .tools import TOOLS, Tool
from .units import SYSTEMS, UNITS, likely_diameter_unit, quantity_of, split_unit, unit_named
from .vocabulary import (
    FIELD_WORDS,
    INSIDE,
    OTHER_FIELD_WORDS,
    choice_named,
    diameter_side,
    parted,
    rank,
)

SAMPLE_ROWS = 500
_ENGLISH_DIAMETERS = ("diameter", "size", "dia", "bore")
# Words for these are so common in other names that only the whole name counts.
_WHOLE_NAME_ONLY = ("length_m", "from_node", "to_node", "x", "y")
_COMMON_NAMES = ("id", "status", "comment")
_LEAST_SETTING_M = 10  # a valve set lower is set in bar
# A household uses about 0.005 L/s, which is 0.4 m³ a day, 13 a month and 160 a year.
_HOUSEHOLD_UNITS = ((0.08, "L/s"), (2.5, "m3/d"), (50, "m3/month"), (float("inf"), "m3/year"))


@dataclass(frozen=True, eq=False)
class LayerSurvey:
    """A first look at a layer."""

    name: str
    shape: str
    count: int
    samples: Mapping[str, Sequence[Any]]  # by field: the values of the first rows, less blanks
    home: str = ""  # a file that holds several layers
    other_name: str = ""  # its name in that file

    @property
    def names(self) -> list[str]:
        return [name.strip().lower() for name in (self.name, self.other_name) if name]

    def field(self, names: str) -> str | None:
        """The first of a/b/c that it has, in any letter case, whole or cut short."""
        known = {each.strip().lower(): each for each in reversed(list(self.samples))}
        wanted = [names.strip().lower(), *names.lower().split("/")]
        forms = (*wanted, *(name[:DBF_NAME_LENGTH] for name in wanted))
        return next((known[form] for form in forms if form in known), None)

    def numbers(self, field: str) -> list[float]:
        readings = read_column(self.samples[field], "diameter")
        return [each for each in readings if isinstance(each, float) and each > 0]


def has_own_fields(role: str, survey: LayerSurvey) -> bool:
    telling = {"pipes": "diameter_mm", "junctions": "elevation_m"}[role]
    return survey.field(telling) is not None


def recognise_tool(pipes: LayerSurvey) -> Tool | None:
    if has_own_fields("pipes", pipes):
        return None
    matches = (t for t in TOOLS if any(all(map(pipes.field, f.split())) for f in t.fingerprints))
    return next(matches, None)


def guess_system(pipes: LayerSurvey, tool: Tool | None) -> str:
    """The key in SYSTEMS of the units that the fields do not name themselves."""
    if tool and tool.units:
        return tool.units
    source = guess_fields("pipes", pipes, tool).fields.get("diameter_mm")
    if source is None or not source.field or has_own_fields("pipes", pipes):
        return "LPS"
    if tool:
        return {"in": "GPM", "m": "SI", "mm": "LPS"}[
            likely_diameter_unit(pipes.numbers(source.field))
        ]
    # Much of Latin America has inches for diameters, and metres for all else.
    is_english = any(word in _ENGLISH_DIAMETERS for word in parted(name_words(source.field)))
    return "GPM" if source.unit == "in" and is_english else "LPS"


def is_ours(role: str, survey: LayerSurvey) -> bool:
    """It has Standpipe's own fields, and so its units, whatever the other layers have."""
    needed = [each.name for each in ROLES[role].fields if each.required]
    if role == "pumps":
        needed += ["duty_flow_lps", "power_kw"]
    return bool(needed) and all(map(survey.field, needed))


def guess_fields(role: str, survey: LayerSurvey, tool: Tool | None, system: str = "LPS") -> Binding:
    if role == "shutoffs":
        return _shutoffs(survey)
    fields = {each.name: each for each in ROLES[role].fields}
    own = {name: Source(found) for name in fields if (found := survey.field(name))}
    if is_ours(role, survey):
        return Binding(survey.name, None, own)
    if tool and role in tool.fields:
        # Write-back adds fields under our names, which hold our units.
        theirs = dict(_by_tool(role, survey, tool, system))
        return Binding(survey.name, _expression(tool.where, survey), own | theirs)
    # Anyone's layer may have a status, a comment or an empty id, which are not ours.
    own = {
        n: s for n, s in own.items() if n not in _COMMON_NAMES or _is_meant(role, fields[n], survey)
    }
    own |= _by_words(role, survey, [f for name, f in fields.items() if name not in own], own)
    kinds = own["type"].field if role == "valves" and "type" in own else None
    where = guess_filter(survey.samples, kinds) if role in NODE_LAYERS + LINK_LAYERS else None
    with_units = {name: with_unit(role, name, own[name], survey, system) for name in own}
    if (
        role == "valves"
        and not kinds
        and (kind := choice_named(survey.name.rstrip("s"), VALVE_TYPES))
    ):
        with_units["type"] = Source(value=kind)
    return Binding(survey.name, where, with_units)


def _shutoffs(survey: LayerSurvey) -> Binding:
    valves = guess_fields("valves", survey, None).fields
    fields = {"id": valves["id"]} if "id" in valves else {}
    fields |= {name: Source(field) for name, field in position_fields(survey.samples).items()}
    kinds = valves["type"].field if "type" in valves else None
    return Binding(survey.name, shutoff_filter(survey.samples, kinds), fields)


def _is_meant(role: str, spec: Field, survey: LayerSurvey) -> bool:
    cells = survey.samples[survey.field(spec.name) or ""]
    if spec.name == "id" and len(set(map(str, cells))) > 1:
        return True  # any repeats in it are faults to report
    return spec.name != "comment" and _suits(role, spec, cells)


def _by_tool(
    role: str, survey: LayerSurvey, tool: Tool, system: str
) -> Iterator[tuple[str, Source]]:
    shared = "nodes" if role in NODE_LAYERS else "links" if role in LINK_LAYERS else ""
    templates = tool.fields.get(shared, {}) | tool.fields[role]
    for name in (each.name for each in ROLES[role].fields if each.name in templates):
        quantity = quantity_of(name)
        unit = _foreign(SYSTEMS[system].units[quantity], quantity) if quantity else None
        if "{" not in templates[name]:
            if field := survey.field(templates[name]):
                yield name, Source(field, unit=unit)
        elif expression := _expression(templates[name], survey):
            yield name, Source(expression=expression, unit=unit)


def _expression(template: str, survey: LayerSurvey) -> str | None:
    """None if the layer has none of its fields."""
    fields = {names: survey.field(names) for names in re.findall(r"\{(.*?)\}", template)}
    if not any(fields.values()):
        return None
    return re.sub(r"\{(.*?)\}", lambda m: quoted(f) if (f := fields[m[1]]) else "NULL", template)


def _foreign(unit: str, quantity: str) -> str | None:
    return None if unit == next(iter(UNITS[quantity])) else unit


def _by_words(
    role: str, survey: LayerSurvey, wanted: Sequence[Field], own: Mapping[str, Source]
) -> dict[str, Source]:
    pairs = []
    for order, spec in enumerate(wanted):
        for field in survey.samples:
            words, unit = split_unit(field, quantity_of(spec.name))
            nearness = rank(words, FIELD_WORDS.get(spec.name, ()))
            if (
                nearness is None
                and spec.name == "demand_lps"
                and (unit or unit_named(field, "flow"))
            ):
                nearness = (4, 0)  # whatever it is called, it is a flow
            if spec.name == "diameter_mm" and diameter_side(words, unit) == INSIDE:
                nearness = (-1, nearness[0] if nearness else 0)
            if any(word in OTHER_FIELD_WORDS for word in parted(words)):
                continue
            if nearness is None or (nearness[0] and spec.name in _WHOLE_NAME_ONLY):
                continue
            if _suits(role, spec, survey.samples[field]):
                year = max(map(int, re.findall(r"(?:19|20)\d\d", field)), default=0)
                pairs.append((nearness, order, -year, spec.name, field))
    found: dict[str, Source] = {}
    taken = {source.field for source in own.values()}
    for *_, name, field in sorted(pairs):
        if name not in found and field not in taken:
            found[name] = Source(field)
            taken.add(field)
    return found


def _suits(role: str, spec: Field, cells: Sequence[Any]) -> bool:
    if spec.name == "id":
        return bool(cells) and (role not in NODE_LAYERS + LINK_LAYERS or _are_distinct(cells))
    if spec.choices:
        choices = (*spec.choices, "active") if spec.name == "status" else spec.choices
        known = [choice_named(str(c), choices) is not None for c in cells if not is_disused(c)]
        return any(known) if spec.name == "type" else bool(known) and all(known)
    if spec.name == "year_laid":
        return any(re.search(r"(18|19|20)\d\d", str(cell)) for cell in cells)
    if spec.kind == "text":
        return bool(cells)
    numbers = read_column(cells, quantity_of(spec.name))
    return 2 * sum(number is not None for number in numbers) > len(cells)


def _are_distinct(cells: Sequence[Any]) -> bool:
    """Near enough: the name of a street is no id, and one slip does not spoil a real one."""
    return len(set(map(str, cells))) > 0.9 * len(cells)


def with_unit(role: str, name: str, source: Source, survey: LayerSurvey, system: str) -> Source:
    """A field with the unit that its name gives, or else that its values or the system suggest."""
    quantity, field = quantity_of(name), source.field or ""
    if quantity is None or (name != "setting" and field.strip().lower() == name):
        return source
    # What a shapefile leaves of diameter_mm is diameter_m.
    is_cut = name != "setting" and field == survey.field(name)
    if is_cut and quantity != "diameter":
        return source
    unit = None if is_cut else split_unit(field, quantity)[1]
    unit = unit or (unit_named(field, quantity) if quantity == "flow" else None)
    if unit is None and quantity == "diameter":
        unit = likely_diameter_unit(survey.numbers(field))
    elif unit is None and (role, quantity) == ("customers", "flow") and system != "GPM":
        typical = median(survey.numbers(field) or [0])
        unit = next(each for most, each in _HOUSEHOLD_UNITS if typical < most)
    elif unit is None and quantity == "pressure" and system != "GPM":
        unit = "bar" if 0 < median(survey.numbers(field) or [0]) < _LEAST_SETTING_M else None
    return Source(field, unit=_foreign(unit or SYSTEMS[system].units[quantity], quantity))
