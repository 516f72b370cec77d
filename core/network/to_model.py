"""What EPANET read, as a WNTR model."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace

import epanet
import numpy as np
from wntr.network import LinkStatus, WaterNetworkModel

from ..spec.text import parse_number
from .control_text import read_controls
from .controls import Control
from .extras import read_extras
from .held_controls import set_controls
from .normalise import InpSource
from .options import pin_default_pattern, read_options
from .origin import Positional, namespace, origin, unused_name
from .sections import LINK_SECTIONS, NODE_SECTIONS, comment, keyword, words
from .toolkit import Opened

# EPANET's codes
_JUNCTION, _RESERVOIR = 0, 1
_CHECK_VALVE, _PIPE, _PUMP = 0, 1, 2
_VALVE_TYPES = dict(enumerate(("PRV", "PSV", "PBV", "FCV", "TCV", "GPV", "PCV"), 3))
_CURVE_KINDS = {0: "VOLUME", 1: "HEAD", 2: "EFFICIENCY", 3: "HEADLOSS"}
_STATUSES = (LinkStatus.Closed, LinkStatus.Open, LinkStatus.Active)
_ELEVATION, _HEAD_PATTERN, _EMITTER, _LEVEL, _TANK_DIAMETER = 0, 2, 3, 8, 17
_VOLUME_CURVE, _MIN_LEVEL, _MAX_LEVEL, _CAN_OVERFLOW = 19, 20, 21, 26
_DIAMETER, _LENGTH, _ROUGHNESS, _MINOR_LOSS, _STATUS, _SETTING = range(6)
_SPEED_PATTERN, _HEAD_CURVE, _EFFICIENCY_CURVE, _PRICE, _PRICE_PATTERN = 15, 19, 20, 21, 22
_GPV_CURVE, _PCV_CURVE, _LEAK_AREA, _LEAK_EXPANSION = 24, 25, 26, 27

_TANK_CELLS = 5  # a line with more gives a tank's levels and diameter
_SHUT = 1e12  # a loss coefficient


class ModelReader:
    """Builds `wn`, a WNTR model, from what EPANET has read. `units` are those of the file."""

    def __init__(self, en: Opened, source: InpSource) -> None:
        self.wn = wn = WaterNetworkModel()
        self._en, self._given, self._origin = en, source.sections, origin(wn)
        self.units = read_options(en, source.sections, wn)
        self._curves: dict[tuple[str, str | None], str] = {}  # by name in the file, and by kind
        self._categories: dict[str, list[str]] = defaultdict(list)
        for line in self._given["DEMANDS"]:
            self._categories[words(line)[0]].append(comment(line))
        self._stated = {
            (namespace(section.lower()), cells[0]): cells
            for section in ("RESERVOIRS", "TANKS", "PUMPS")
            for cells in map(words, self._given[section])
        }
        self._fixed_levels: dict[str, tuple[float, bool]] = {}  # and whether it has a volume curve
        self._add_patterns()
        for index, name in en.nodes.items():
            self._add_node(index, name)
        for index, name in en.links.items():
            self._add_link(index, name)
        self._add_unused_curves()
        controls = read_controls(en, source.sections, wn, self.units)
        set_controls(wn, filter(None, map(self._at_fixed_levels, controls)))
        read_extras(en, source, wn, self.units)
        self._report_skipped(source)
        self._origin.ids = source.ids
        self._origin.comments = {
            (namespace(section.lower()), words(line)[0]): text
            for section in (*NODE_SECTIONS, *LINK_SECTIONS)
            for line in self._given[section]
            if (text := comment(line))
        }

    def _at_fixed_levels(self, control: Control) -> Control | None:
        """A tank with no diameter keeps its level, and a reservoir has none. None never acts."""
        moved = {}
        for clause in control.conditions:
            is_level = clause.space == "NODE" and clause.attribute in ("LEVEL", "PRESSURE")
            if not is_level or clause.name not in self._fixed_levels:
                continue
            level_m, has_curve = self._fixed_levels[clause.name]
            above_m = float(clause.value) - level_m
            # A simple control compares volumes, and so always acts where there are none.
            is_met = above_m >= 0 if clause.relation == "<" else above_m <= 0
            if control.is_rule:
                moved[clause] = replace(clause, value=above_m)
            elif has_curve and not is_met:
                return None
        return control.with_conditions(moved)

    def _report_skipped(self, source: InpSource) -> None:
        """EPANET passes over a line that is too short or names the wrong thing, in silence."""
        wn = self.wn
        links, junctions = set(wn.link_name_list), set(wn.junction_name_list)
        placed = set(wn.node_name_list) - self._origin.unplaced
        known = dict.fromkeys((*LINK_SECTIONS, "VERTICES"), links) | {
            "COORDINATES": placed,
            "DEMANDS": junctions,
            "EMITTERS": junctions,
            "LEAKAGE": set(wn.pipe_name_list),
        }
        for section, names in known.items():
            source.leave_out(section, lambda cells, names=names: cells[0] not in names)  # type: ignore[misc]

    def _add_patterns(self) -> None:
        en = self._en
        for index, name in en.patterns.items():
            steps = range(1, en.get(epanet.EN_getpatternlen, index) + 1)
            self.wn.add_pattern(name, [en.get(epanet.EN_getpatternvalue, index, n) for n in steps])
        pin_default_pattern(self.wn)

    def _curve(self, index: float, kind: str | None) -> str | None:
        """A curve that serves in a second way is copied, as its numbers then have other units."""
        en, given = self._en, self._en.curve_id(index)
        if given is None:
            return None
        if (given, kind) not in self._curves:
            name = given
            if given in self.wn.curve_name_list:
                taken = {*en.curves.values(), *self._curves.values()}
                name = unused_name(f"{given}_{(kind or 'valve').lower()}", taken)
            x_unit, y_unit = self.units.curve(kind)
            numbers = range(1, en.get(epanet.EN_getcurvelen, int(index)) + 1)
            points = (en.get(epanet.EN_getcurvevalue, int(index), number) for number in numbers)
            self.wn.add_curve(name, kind, [(x * x_unit, y * y_unit) for x, y in points])
            self._curves[given, kind] = name
        return self._curves[given, kind]

    def _add_unused_curves(self) -> None:
        used = set(self.wn.curve_name_list)
        for index, name in self._en.curves.items():
            if name not in used:
                self._curve(index, _CURVE_KINDS.get(self._en.get(epanet.EN_getcurvetype, index)))

    def _add_node(self, index: int, name: str) -> None:
        en = self._en
        place = en.get(epanet.EN_getcoord, index)
        if place is None:
            self._origin.unplaced.add(name)
        else:
            place = tuple(place)
        kind = en.get(epanet.EN_getnodetype, index)
        elevation_m = en.node(index, _ELEVATION) * self.units.length
        if kind == _JUNCTION:
            self._add_junction(index, name, elevation_m, place)
        elif kind == _RESERVOIR:  # as is a tank with no diameter, which has a level too
            level_m = self._level_m(index, _LEVEL)
            head_m = elevation_m + level_m
            if len(self._stated["nodes", name]) > _TANK_CELLS:
                self._origin.sizeless_tanks.append(name)
                self._fixed_levels[name] = level_m, bool(en.node(index, _VOLUME_CURVE))
            self.wn.add_reservoir(name, head_m, en.pattern_id(en.node(index, _HEAD_PATTERN)), place)
        else:
            self._add_tank(index, name, elevation_m, place)

    def _add_junction(
        self, index: int, name: str, elevation_m: float, place: tuple[float, ...] | None
    ) -> None:
        en = self._en
        (base_m3s, pattern, category), *others = [
            (
                en.get(epanet.EN_getbasedemand, index, number) * self.units.flow,
                en.pattern_id(en.get(epanet.EN_getdemandpattern, index, number)),
                text or None,  # EPANET keeps 31 bytes of it
            )
            for number, text in enumerate(self._categories.get(name, [""]), 1)
        ]
        emitter = en.node(index, _EMITTER) * self.units.emitter or None
        self.wn.nodes.add_junction(name, base_m3s, pattern, elevation_m, place, category, emitter)
        for demand in others:
            self.wn.get_node(name).add_demand(*demand)

    def _level_m(self, index: int, code: int) -> float:
        """EPANET holds a level as a head, which blurs the last digits."""
        return round(self._en.node(index, code), 10) * self.units.length

    def _add_tank(
        self, index: int, name: str, elevation_m: float, place: tuple[float, ...] | None
    ) -> None:
        en, units = self._en, self.units
        levels_m = [self._level_m(index, code) for code in (_LEVEL, _MIN_LEVEL, _MAX_LEVEL)]
        # EPANET tells what it has worked out from the levels or the curve, in place of these two.
        diameter, min_volume, *_ = map(parse_number, [*self._stated["nodes", name][5:], "0"])
        self.wn.add_tank(
            name,
            elevation_m,
            *levels_m,
            diameter=(diameter or en.node(index, _TANK_DIAMETER)) * units.length,
            min_vol=(min_volume or 0.0) * units.volume,
            overflow=bool(en.node(index, _CAN_OVERFLOW)),
            coordinates=place,
        )
        # Set apart, as WNTR would refuse a level that is past the curve by a rounding error.
        self.wn.get_node(name).vol_curve_name = self._curve(en.node(index, _VOLUME_CURVE), "VOLUME")

    def _add_link(self, index: int, name: str) -> None:
        en, units = self._en, self.units
        start, end = (en.nodes[node] for node in en.get(epanet.EN_getlinknodes, index))
        kind, status = en.get(epanet.EN_getlinktype, index), _STATUSES[int(en.link(index, _STATUS))]
        if kind in (_CHECK_VALVE, _PIPE):
            self.wn.links.add_pipe(
                name,
                start,
                end,
                en.link(index, _LENGTH) * units.length,
                en.link(index, _DIAMETER) * units.diameter,
                en.link(index, _ROUGHNESS) * units.roughness,
                en.link(index, _MINOR_LOSS),
                status,
                kind == _CHECK_VALVE,
            )
            if self._given["LEAKAGE"]:
                area, expansion = en.link(index, _LEAK_AREA), en.link(index, _LEAK_EXPANSION)
                if area or expansion:
                    self._origin.leakage[name] = area * units.leak, expansion * units.leak
        elif kind == _PUMP:
            self._add_pump(index, name, start, end, status)
        else:
            self._add_valve(index, name, start, end, status, _VALVE_TYPES[kind])
        if count := en.get(epanet.EN_getvertexcount, index):
            vertices = (en.get(epanet.EN_getvertex, index, n) for n in range(1, count + 1))
            self.wn.get_link(name).vertices = [(x, y) for x, y in vertices]

    def _add_pump(self, index: int, name: str, start: str, end: str, status: LinkStatus) -> None:
        en, cells = self._en, self._stated["links", name]

        def stated(word: str) -> float:
            pairs = zip(cells[3::2], cells[4::2], strict=False)
            return [1.0, *(float(value) for key, value in pairs if keyword(key, word))][-1]

        # The power that EPANET 2.3 tells is in horsepower or in kW, by version. To a closed pump it
        # gives no speed, and the user who opens that pump in the layers wants its own.
        curve = self._curve(en.link(index, _HEAD_CURVE), "HEAD")
        rating = ("HEAD", curve) if curve else ("POWER", stated("POWER") * self.units.power)
        speed = stated("SPEE") if status == LinkStatus.Closed else en.link(index, _SETTING)
        pattern = en.pattern_id(en.link(index, _SPEED_PATTERN))
        self.wn.add_pump(name, start, end, *rating, speed, pattern, status)
        pump = self.wn.get_link(name)
        if efficiency := self._curve(en.link(index, _EFFICIENCY_CURVE), "EFFICIENCY"):
            pump.efficiency_curve_name = efficiency
        pump.energy_price = en.link(index, _PRICE) * self.units.price or None
        pump.energy_pattern = en.pattern_id(en.link(index, _PRICE_PATTERN))

    def _add_valve(
        self, index: int, name: str, start: str, end: str, status: LinkStatus, kind: str
    ) -> None:
        en = self._en
        minor_loss, value = en.link(index, _MINOR_LOSS), en.link(index, _SETTING)
        setting: float | str | None = value * self.units.setting(kind)
        if kind == "GPV":
            setting = self._curve(en.link(index, _GPV_CURVE), "HEADLOSS")
            if setting is None:
                raise ValueError(f"the GPV {name} has no curve")
        elif kind == "PCV":
            curve = self._curve(en.link(index, _PCV_CURVE), None)
            points = self.wn.get_curve(curve).points if curve else []
            kind, setting = "TCV", _loss_coefficient(value, minor_loss, points)
            self._origin.positional[name] = Positional(value, curve, setting)
        diameter_m = en.link(index, _DIAMETER) * self.units.diameter
        self.wn.add_valve(name, start, end, diameter_m, kind, minor_loss, setting, status)


def _loss_coefficient(
    percent_open: float, when_open: float, curve: list[tuple[float, float]]
) -> float:
    """Of a PCV. Its curve gives the flow as a percentage of that through the open valve."""
    points = [(0.0, 0.0), *(point for point in curve if 0 < point[0] < 100), (100.0, 100.0)]
    share = min(1.0, float(np.interp(percent_open, *np.transpose(points))) / 100)
    return min(_SHUT, when_open / share**2) if share > 0 else _SHUT
