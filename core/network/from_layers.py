"""Checked features as the sections of an .inp file, in litres a second and metres."""

from __future__ import annotations

import re
from collections import defaultdict

import numpy as np
import shapely

from ..spec.layers import FLOW_UNITS, LINK_LAYERS, NODE_LAYERS, OPTIONS
from ..spec.problems import Problem
from ..spec.text import nearest
from .features import Feature, Features, missing_reference
from .origin import epanet_id, namespace, unused_name
from .sections import Sections, commented, named_elements, one_line, words

_CLAUSE_STARTS = ("IF", "AND", "OR", "THEN", "ELSE", "PRIORITY", "DISABLED")
_OPTION_NAMES = {name.lower(): name for name in OPTIONS}


def _squeezed(text: str) -> str:
    return " ".join(text.split())


class Translation:
    """`sections` is the model. It is also built for faulty features, to look for cut-off parts."""

    def __init__(self, features: Features, problems: list[Problem]) -> None:
        self.sections: Sections = defaultdict(list)
        self.flow_units = "LPS"
        self._features, self._problems = features, problems
        self._names: dict[str, dict[str, str]] = defaultdict(dict)
        self._choose_names()
        self._add("OPTIONS", "Units", "LPS")
        self._add("TIMES", "Duration", "24:00")
        self._add_patterns()
        writers = {
            "junctions": self._add_junction,
            "reservoirs": self._add_reservoir,
            "tanks": self._add_tank,
            "pipes": self._add_pipe,
            "pumps": self._add_pump,
            "valves": self._add_valve,
            "demands": self._add_demand,
            "controls": self._add_control,
            "options": self._add_option,
            "extras": self._add_extra,
        }
        for layer, write in writers.items():
            for feature in features[layer]:
                write(feature)
        self._add_vertices()
        for point in sorted(features["curves"], key=lambda each: (each.id, each["x"] or 0)):
            name = self._name("curves", point.id)
            self._add("CURVES", name, point["x"], point["y"], point["type"])

    @property
    def users_ids(self) -> dict[tuple[str, str], str]:
        return {
            (space, name): given
            for space, names in self._names.items()
            for given, name in names.items()
            if name != given
        }

    def _choose_names(self) -> None:
        named = [
            f for n in (*NODE_LAYERS, *LINK_LAYERS, "patterns", "curves") for f in self._features[n]
        ]
        taken: dict[str, set[str]] = defaultdict(set)
        for feature in named:
            taken[namespace(feature.layer)].add(feature.id)
        for feature in named:
            space = namespace(feature.layer)
            if feature.id in self._names[space]:
                continue
            name = epanet_id(feature.id)
            if name != feature.id:
                name = unused_name(name, taken[space])
                taken[space].add(name)
                if feature["id"] is not None:
                    self._problems.append(feature.problem("id_renamed", name=name))
            self._names[space][feature.id] = name

    def _name(self, space: str, given: str | None) -> str | None:
        return self._names[space].get(given) if given else None

    def _add(self, section: str, *cells: object, comment: str | None = None) -> None:
        line = " ".join([str(cell) for cell in cells if cell is not None])  # with every digit
        self.sections[section].append(commented(line, comment))

    def _add_node(self, node: Feature, *cells: object) -> str | None:
        name = self._name("nodes", node.id)
        self._add(node.layer.upper(), name, *cells, comment=node["comment"])
        if place := node.place:
            self._add("COORDINATES", name, *place)
        return name

    def _add_junction(self, junction: Feature) -> None:
        name = self._add_node(junction, junction["elevation_m"])
        self._add_demand(junction)
        if junction["emitter"]:
            self._add("EMITTERS", name, junction["emitter"])

    def _add_demand(self, demand: Feature) -> None:
        name, pattern = self._name("nodes", demand.id), self._name("patterns", demand["pattern"])
        self._add("DEMANDS", name, demand["demand_lps"], pattern, comment=demand["category"])

    def _add_reservoir(self, reservoir: Feature) -> None:
        self._add_node(reservoir, reservoir["head_m"], self._name("patterns", reservoir["pattern"]))

    def _add_tank(self, tank: Feature) -> None:
        if (
            not tank.faulty
            and not tank["min_level_m"] <= tank["init_level_m"] <= tank["max_level_m"]
        ):
            self._problems.append(tank.problem("tank_levels"))
        if tank["diameter_m"] == 0 and tank["volume_curve"] is None:
            values = {"field": "diameter_m", "value": "0", "allowed": "a number above zero"}
            self._problems.append(tank.problem("value_invalid", **values))
        levels_m = (
            tank[f"{each}_m"] for each in ("elevation", "init_level", "min_level", "max_level")
        )
        # Beside a volume curve the diameter has no effect, but with none EPANET sees a reservoir.
        size = tank["diameter_m"] or 1.0, tank["min_volume_m3"]
        curve = self._name("curves", tank["volume_curve"]) or "*"
        self._add_node(tank, *levels_m, *size, curve, tank["overflow"])

    def _add_link(self, link: Feature, *cells: object) -> str | None:
        name = self._name("links", link.id)
        ends = [self._name("nodes", link[field]) for field in ("from_node", "to_node")]
        if None not in ends:
            self._add(link.layer.upper(), name, *ends, *cells, comment=link["comment"])
        return name

    def _add_vertices(self) -> None:
        links = [link for layer in LINK_LAYERS for link in self._features[layer]]
        lines = np.array([link.geometry for link in links], dtype=object)
        places, owners = shapely.get_coordinates(lines, return_index=True)
        inner = np.flatnonzero(owners[:-2] == owners[2:]) + 1
        for owner, place in zip(owners[inner].tolist(), places[inner].tolist(), strict=True):
            self._add("VERTICES", self._name("links", links[owner].id), *place)

    def _add_pipe(self, pipe: Feature) -> None:
        fields = ("length_m", "diameter_mm", "roughness", "minor_loss", "status")
        name = self._add_link(pipe, *[pipe[field] for field in fields])
        leakage = pipe["leak_area_mm2"] or 0.0, pipe["leak_expansion"] or 0.0
        if any(leakage):
            self._add("LEAKAGE", name, *leakage)

    def _add_pump(self, pump: Feature) -> None:
        duty = pump["duty_flow_lps"], pump["duty_head_m"]
        ratings = [pump["curve"], pump["power_kw"], any(duty)]
        if not pump.faulty and (sum(map(bool, ratings)) != 1 or any(duty) != all(duty)):
            self._problems.append(pump.problem("pump_unrated"))
        curve = self._name("curves", pump["curve"])
        if all(duty):
            curve = unused_name(
                f"{self._name('links', pump.id)}_duty", self._names["curves"].values()
            )
            self._names["curves"].setdefault(curve, curve)
            self._add("CURVES", curve, *duty)
        keywords = {
            "HEAD": curve,
            "POWER": pump["power_kw"],
            "SPEED": pump["speed"],
            "PATTERN": self._name("patterns", pump["pattern"]),
        }
        cells = [cell for pair in keywords.items() if pair[1] is not None for cell in pair]
        name = self._add_link(pump, *cells)
        if pump["status"] == "closed":
            self._add("STATUS", name, "CLOSED")
        energy = {
            "EFFIC": self._name("curves", pump["efficiency_curve"]),
            "PRICE": pump["price_per_kwh"],
            "PATTERN": self._name("patterns", pump["price_pattern"]),
        }
        for keyword, value in energy.items():
            if value:
                self._add("ENERGY", "PUMP", name, keyword, value)

    def _add_valve(self, valve: Feature) -> None:
        field = "curve" if valve["type"] == "GPV" else "setting"
        if valve[field] is None and not valve.faulty:
            self._problems.append(valve.problem("value_missing", field=field))
        curve, minor_loss = self._name("curves", valve["curve"]), valve["minor_loss"]
        ending = {
            "GPV": (curve, minor_loss),
            "PCV": (valve["setting"], minor_loss, curve),
        }.get(valve["type"], (valve["setting"], minor_loss))
        name = self._add_link(valve, valve["diameter_mm"], valve["type"], *ending)
        if valve["status"] in ("open", "closed"):
            self._add("STATUS", name, valve["status"])

    def _add_patterns(self) -> None:
        patterns: dict[str, list[Feature]] = defaultdict(list)
        for step in self._features["patterns"]:
            patterns[step.id].append(step)
        for name, steps in patterns.items():
            if any(step.faulty for step in steps):
                continue
            steps.sort(key=lambda step: step["step"])
            if [step["step"] for step in steps] != list(range(1, len(steps) + 1)):
                self._problems.append(steps[0].problem("step_repeated"))
            for step in steps:
                self._add("PATTERNS", self._name("patterns", name), step["multiplier"])

    def _add_control(self, control: Feature) -> None:
        cells = [cell for line in (control["text"] or "").splitlines() for cell in words(line)]
        names = dict(named_elements(cells))
        for position, space in names.items():
            name = self._name(space, cells[position])
            if name is None:
                self._problems.append(missing_reference(control, "text", cells[position], space))
            cells[position] = name or cells[position]
        keyword = cells[0].upper() if cells else ""
        if keyword == "RULE":
            starts = [
                position
                for position, cell in enumerate(cells)
                if position > 1 and position not in names and cell.upper() in _CLAUSE_STARTS
            ]
            for start, end in zip([0, *starts], [*starts, len(cells)], strict=True):
                self.sections["RULES"].append(" ".join(cells[start:end]))
        elif names.get(1) == "links":
            self.sections["CONTROLS"].append(" ".join(cells))
        elif not control.faulty:
            allowed = "a control that starts with LINK, or a rule that starts with RULE"
            values = {"field": "text", "value": _squeezed(control["text"]), "allowed": allowed}
            self._problems.append(control.problem("value_invalid", **values))

    def _add_option(self, option: Feature) -> None:
        name = _OPTION_NAMES.get(_squeezed(option.id.replace("_", " ")).lower())
        if option.faulty:
            return
        value = _squeezed(option["value"])
        if name is None:
            suggestion = nearest(option.id, OPTIONS)
            self._problems.append(option.problem("option_unknown", nearest=suggestion))
        elif name == "Units" and value.upper() in FLOW_UNITS:
            self.flow_units = value.upper()
        elif name == "Units":
            values = {
                "field": "value",
                "value": value,
                "allowed": "one of " + ", ".join(FLOW_UNITS),
            }
            self._problems.append(option.problem("value_invalid", **values))
        elif name.endswith("Pattern") and value not in self._names["patterns"]:
            self._problems.append(missing_reference(option, "value", value, "patterns"))
        else:
            is_pattern = name.endswith("Pattern")
            self._add(OPTIONS[name], name, self._name("patterns", value) if is_pattern else value)

    def _add_extra(self, extra: Feature) -> None:
        if not extra.faulty:
            # A leading bracket would open a section of its own.
            self.sections[extra["id"]].append(re.sub(r"^\[", "([", one_line(extra["text"])))
