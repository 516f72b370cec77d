"""A WNTR model as the sections of an .inp file.

WNTR's own writer rounds rules, patterns, prices and pressures, and knows nothing of EPANET 2.3.
"""

from __future__ import annotations

from collections import defaultdict
from typing import Any

from wntr.network import LinkStatus, WaterNetworkModel

from .control_text import control_sections
from .extras import extra_sections
from .held_controls import controls_of
from .options import option_sections
from .origin import origin, positional
from .sections import Sections, commented, row
from .units import Units

# By WNTR's name for a kind of curve: EPANET 2.3's, which 2.2 passes over.
CURVE_TYPES = {
    "HEAD": "PUMP",
    "EFFICIENCY": "EFFICIENCY",
    "VOLUME": "VOLUME",
    "HEADLOSS": "HEADLOSS",
}


def model_sections(wn: WaterNetworkModel, units: Units, *, with_map: bool = True) -> Sections:
    sections: Sections = defaultdict(list)
    _add_nodes(sections, wn, units)
    _add_links(sections, wn, units)
    sections["PATTERNS"] = [
        row(name, *multipliers[start : start + 6])
        for name, pattern in wn.patterns()
        for multipliers in [[float(each) for each in pattern.multipliers] or [1.0]]
        for start in range(0, len(multipliers), 6)
    ]
    uses = _curve_uses(wn)
    for name, kind in curve_kinds(wn).items():
        x_unit, y_unit = units.curve(kind)
        word = None if name in uses else CURVE_TYPES.get(kind or "")  # nothing else tells its units
        points = wn.get_curve(name).points
        sections["CURVES"] += [row(name, x / x_unit, y / y_unit, word) for x, y in points]
    for more in (
        control_sections(controls_of(wn), wn, units),
        option_sections(wn, units),
        extra_sections(wn, units),
        _map_sections(wn) if with_map else {},
    ):
        for section, lines in more.items():
            sections[section] += lines
    return sections


def _curve_uses(wn: WaterNetworkModel) -> dict[str, str]:
    return {
        curve: kind
        for kind, attribute, elements in (
            ("VOLUME", "vol_curve_name", wn.tanks()),
            ("HEAD", "pump_curve_name", wn.head_pumps()),
            ("EFFICIENCY", "efficiency_curve_name", wn.pumps()),
            ("HEADLOSS", "headloss_curve_name", wn.gpvs()),
        )
        for _, element in elements
        if (curve := getattr(element, attribute))
    }


def curve_kinds(wn: WaterNetworkModel) -> dict[str, str | None]:
    uses = _curve_uses(wn)
    return {name: uses.get(name, curve.curve_type) for name, curve in wn.curves()}


def pump_speed(pump: Any) -> float:
    """WNTR keeps a speed from [STATUS] apart from the pump's own."""
    return float(pump.base_speed if pump.initial_setting in (None, 1) else pump.initial_setting)


def valve_values(
    wn: WaterNetworkModel, valve: Any, units: Units
) -> tuple[str, float | None, str | None]:
    """Its type, its setting and its curve."""
    if known := positional(wn, valve.name):
        return "PCV", known.percent_open, known.curve
    if valve.valve_type == "GPV":
        return "GPV", None, valve.headloss_curve_name
    return valve.valve_type, valve.initial_setting / units.setting(valve.valve_type), None


def _add_nodes(sections: Sections, wn: WaterNetworkModel, units: Units) -> None:
    comments, patterns = origin(wn).comments, set(wn.pattern_name_list)

    def add(section: str, name: str, *cells: object) -> None:
        sections[section].append(commented(row(name, *cells), comments.get(("nodes", name))))

    for name, junction in wn.junctions():
        demands = [
            (each.base_value / units.flow, pattern if pattern in patterns else None, each.category)
            for each in junction.demand_timeseries_list
            for pattern in [each.pattern_name]
        ]
        add(
            "JUNCTIONS",
            name,
            junction.elevation / units.length,
            *(demands[0][:2] if demands else ()),
        )
        if len(demands) > 1 or (demands and demands[0][2]):
            sections["DEMANDS"] += [commented(row(name, *each[:2]), each[2]) for each in demands]
        if junction.emitter_coefficient:
            sections["EMITTERS"].append(row(name, junction.emitter_coefficient / units.emitter))
    for name, reservoir in wn.reservoirs():
        add("RESERVOIRS", name, reservoir.base_head / units.length, reservoir.head_pattern_name)
    for name, tank in wn.tanks():
        sizes_m = tank.elevation, tank.init_level, tank.min_level, tank.max_level, tank.diameter
        ending = [tank.vol_curve_name or "*", "YES"] if tank.overflow else [tank.vol_curve_name]
        add(
            "TANKS",
            name,
            *(m / units.length for m in sizes_m),
            tank.min_vol / units.volume,
            *ending,
        )


def _add_links(sections: Sections, wn: WaterNetworkModel, units: Units) -> None:
    comments, leakage = origin(wn).comments, origin(wn).leakage

    def add(section: str, link: Any, *cells: object) -> None:
        line = row(link.name, link.start_node_name, link.end_node_name, *cells)
        sections[section].append(commented(line, comments.get(("links", link.name))))

    for name, pipe in wn.pipes():
        status = "Closed" if pipe.initial_status == LinkStatus.Closed else "Open"
        sizes = pipe.length / units.length, pipe.diameter / units.diameter
        losses = pipe.roughness / units.roughness, pipe.minor_loss
        add("PIPES", pipe, *sizes, *losses, "CV" if pipe.check_valve else status)
        if name in leakage:
            sections["LEAKAGE"].append(row(name, *(each / units.leak for each in leakage[name])))
    for name, pump in wn.pumps():
        is_head, speed = pump.pump_type == "HEAD", pump_speed(pump)
        rating = ("HEAD", pump.pump_curve_name) if is_head else ("POWER", pump.power / units.power)
        speeds = ("SPEED", speed) if speed != 1 else ()
        pattern = ("PATTERN", pump.speed_pattern_name) if pump.speed_pattern_name else ()
        add("PUMPS", pump, *rating, *speeds, *pattern)
        if pump.initial_status == LinkStatus.Closed:
            sections["STATUS"].append(row(name, "Closed"))
        energy = {
            "EFFIC": pump.efficiency_curve_name,
            "PRICE": (pump.energy_price or 0.0) / units.price,
            "PATTERN": pump.energy_pattern,
        }
        sections["ENERGY"] += [row("PUMP", name, *pair) for pair in energy.items() if pair[1]]
    for name, valve in wn.valves():
        kind, setting, curve = valve_values(wn, valve, units)
        ending = (curve, valve.minor_loss) if kind == "GPV" else (setting, valve.minor_loss, curve)
        add("VALVES", valve, valve.diameter / units.diameter, kind, *ending)
        if valve.initial_status != LinkStatus.Active:
            is_closed = valve.initial_status == LinkStatus.Closed
            sections["STATUS"].append(row(name, "Closed" if is_closed else "Open"))


def _map_sections(wn: WaterNetworkModel) -> dict[str, list[str]]:
    """Coordinates keep every digit."""
    unplaced = origin(wn).unplaced
    places = ((name, node.coordinates) for name, node in wn.nodes() if name not in unplaced)
    vertices = ((name, vertex) for name, link in wn.links() for vertex in link.vertices)
    return {
        section: [f"{name:12} {float(point[0])!r:20} {float(point[1])!r}" for name, point in points]
        for section, points in (("COORDINATES", places), ("VERTICES", vertices))
    }
