"""The sections that no hydraulic run depends on: water quality, tags, labels and the report."""

from __future__ import annotations

import io
import re
from math import isclose

import epanet
from wntr.epanet.io import InpFile
from wntr.network import WaterNetworkModel

from ..spec.text import parse_number
from .normalise import InpSource
from .origin import origin
from .sections import Sections, keyword, one_line, parse, row, words
from .toolkit import Opened
from .units import Units

# EPANET's codes
_SOURCE_KINDS = ("CONCEN", "MASS", "SETPOINT", "FLOWPACED")
_MIXING_MODELS = ("MIXED", "2COMP", "FIFO", "LIFO")
_INITIAL_QUALITY, _SOURCE_STRENGTH, _SOURCE_PATTERN, _SOURCE_KIND = 4, 5, 6, 7
_MIXING_MODEL, _MIXING_FRACTION, _TANK_BULK = 15, 22, 23
_PIPE_BULK, _PIPE_WALL = 6, 7
_LIMITING_POTENTIAL = 22

_VERBATIM = ("REPORT", "BACKDROP")  # WNTR keeps only a part of these


def read_extras(en: Opened, source: InpSource, wn: WaterNetworkModel, units: Units) -> None:
    given = source.sections
    wn.title, wn._labels = given["TITLE"], given["LABELS"]
    origin(wn).verbatim = {section: given[section] for section in _VERBATIM}
    _read_tags(source, wn)
    if given["QUALITY"] or given["SOURCES"]:
        _read_node_quality(en, wn, units)
    if given["REACTIONS"]:
        _read_reactions(en, given, wn, units)
    for index, name in en.nodes.items() if given["MIXING"] else ():
        if (tank := wn.get_node(name)).node_type == "Tank":
            tank.mixing_model = model = _MIXING_MODELS[int(en.node(index, _MIXING_MODEL))]
            tank.mixing_fraction = en.node(index, _MIXING_FRACTION) if model == "2COMP" else None


def _read_tags(source: InpSource, wn: WaterNetworkModel) -> None:
    spaces = {"NODE": wn.nodes, "LINK": wn.links}
    source.leave_out(
        "TAGS", lambda cells: len(cells) < 3 or cells[1] not in spaces.get(cells[0][:4].upper(), ())
    )
    for kind, name, tag, *_ in map(words, source.sections["TAGS"]):
        spaces[kind[:4].upper()][name].tag = tag


def _read_node_quality(en: Opened, wn: WaterNetworkModel, units: Units) -> None:
    for index, name in en.nodes.items():
        if initial := en.node(index, _INITIAL_QUALITY):
            wn.get_node(name).initial_quality = initial * units.quality
        if (code := en.get(epanet.EN_getnodevalue, index, _SOURCE_KIND)) is not None:
            kind = _SOURCE_KINDS[int(code)]
            strength = en.node(index, _SOURCE_STRENGTH) * _source_unit(kind, units)
            pattern = en.pattern_id(en.node(index, _SOURCE_PATTERN))
            wn.add_source(f"INP{index}", name, kind, strength, pattern)


def _source_unit(kind: str, units: Units) -> float:
    return units.mass_rate if kind.upper() == "MASS" else units.concentration


def _read_reactions(en: Opened, given: Sections, wn: WaterNetworkModel, units: Units) -> None:
    """EPANET tells each element's coefficient, and not which of them are the global ones."""
    lines = [cells for cells in map(words, given["REACTIONS"]) if len(cells) > 2]

    def stated(first: str, second: str = "") -> float:
        values = (c[-1] for c in reversed(lines) if keyword(c[0], first) and keyword(c[1], second))
        return parse_number(next(values, "0")) or 0.0

    reaction = wn.options.reaction
    bulk, wall, correlation = stated("GLOB", "BULK"), stated("GLOB", "WALL"), stated("ROUG")
    reaction.bulk_coeff, reaction.wall_coeff = bulk * units.bulk, wall * units.wall
    reaction.roughness_correl = correlation * units.correlation or None
    reaction.limiting_potential = en.option(_LIMITING_POTENTIAL) or None
    has_walls = any(keyword(cells[0], "WALL") for cells in lines)
    for index, name in en.links.items():
        if (pipe := wn.get_link(name)).link_type != "Pipe":
            continue
        if not isclose(own := en.link(index, _PIPE_BULK), bulk):
            pipe.bulk_coeff = own * units.bulk
        if has_walls and (not isclose(own := en.link(index, _PIPE_WALL), wall) or correlation):
            pipe.wall_coeff = own * units.wall
    for index, name in en.nodes.items():
        tank = wn.get_node(name)
        if tank.node_type == "Tank" and not isclose(own := en.node(index, _TANK_BULK), bulk):
            tank.bulk_coeff = own * units.bulk


def extra_sections(wn: WaterNetworkModel, units: Units) -> dict[str, list[str]]:
    return {
        "TITLE": [one_line(line) for line in wn.title],
        "TAGS": [
            row(kind, name, f'"{each.tag}"' if " " in str(each.tag) else each.tag)
            for kind, elements in (("NODE", wn.nodes()), ("LINK", wn.links()))
            for name, each in elements
            if each.tag
        ],
        "QUALITY": [
            row(name, node.initial_quality / units.quality)
            for name, node in wn.nodes()
            if node.initial_quality
        ],
        "SOURCES": [
            row(
                each.node_name,
                each.source_type,
                each.strength_timeseries.base_value / _source_unit(each.source_type, units),
                each.strength_timeseries.pattern_name,
            )
            for _, each in wn.sources()
        ],
        "REACTIONS": _reactions(wn, units),
        "MIXING": [
            row(name, _MIXING_MODELS[tank.mixing_model.value], tank.mixing_fraction)
            for name, tank in wn.tanks()
            if tank.mixing_model is not None
        ],
        "LABELS": list(wn._labels or ()),
        **{section: _verbatim(wn, section) for section in _VERBATIM},
    }


def _reactions(wn: WaterNetworkModel, units: Units) -> list[str]:
    reaction = wn.options.reaction
    values = [
        ("ORDER", "BULK", reaction.bulk_order, 1.0),
        ("ORDER", "TANK", reaction.tank_order, 1.0),
        ("ORDER", "WALL", reaction.wall_order, 1.0),
        ("GLOBAL", "BULK", reaction.bulk_coeff, units.bulk),
        ("GLOBAL", "WALL", reaction.wall_coeff, units.wall),
        ("LIMITING", "POTENTIAL", reaction.limiting_potential, 1.0),
        ("ROUGHNESS", "CORRELATION", reaction.roughness_correl, units.correlation),
        *(("TANK", name, tank.bulk_coeff, units.bulk) for name, tank in wn.tanks()),
        *(("BULK", name, pipe.bulk_coeff, units.bulk) for name, pipe in wn.pipes()),
        *(("WALL", name, pipe.wall_coeff, units.wall) for name, pipe in wn.pipes()),
    ]
    return [
        row(kind, name, value / unit) for kind, name, value, unit in values if value is not None
    ]


def _verbatim(wn: WaterNetworkModel, section: str) -> list[str]:
    """The lines as they were read, or WNTR's for a model that came from WNTR."""
    if section in origin(wn).verbatim:
        return list(origin(wn).verbatim[section])
    getattr(InpFile(), f"_write_{section.lower()}")(written := io.BytesIO(), wn)
    # WNTR gives the energy report the value of the status report.
    return parse(re.sub(r"(?m)^ENERGY.*", "ENERGY YES", written.getvalue().decode()))[section]
