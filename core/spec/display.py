"""Shows metric figures in US customary units, where the study asks for that."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

UNITS_KEY = "report.units"
M_PER_FT = 0.3048
M_PER_PSI = M_PER_FT / 0.4333  # EPANET's figure
L_PER_GAL = 3.785411784
PRESSURE = "m of pressure"

# Each metric unit: its US symbol, that unit's size, and the ending of a field's name.
_US = {
    "m/km": ("ft/kft", 1.0, "_m_per_km"),
    "m/s": ("ft/s", M_PER_FT, "_m_per_s"),
    "L/s": ("gpm", L_PER_GAL / 60, "_lps"),
    "L/d": ("gpd", L_PER_GAL, "_lpd"),
    "m³": ("gal", L_PER_GAL / 1000, "_m3"),
    "mm": ("in", 25.4, "_mm"),
    "m": ("ft", M_PER_FT, "_m"),
    PRESSURE: ("psi", M_PER_PSI, "_m"),
}
_SYMBOL = r"(?<![\w'\u2019/])(m/km|m/s|L/s|L/d|m³|mm|m)(?![\w'\u2019/])"
FIGURE = re.compile(rf"\{{(\w+):([^}}]*)\}}(\s){_SYMBOL}")
_OF_PRESSURE = re.compile("pressure|swing")


def unit_of(name: str) -> str:
    """Of a field or a setting, by the end of its name. Blank if it has none."""
    stem = name.removesuffix("_before")
    unit = next((unit for unit, (_, _, ending) in _US.items() if stem.endswith(ending)), "")
    return PRESSURE if unit == "m" and _OF_PRESSURE.search(name) else unit


@dataclass(frozen=True)
class Display:
    """A system of units to show figures in: metric or us."""

    system: str = "metric"

    @property
    def is_us(self) -> bool:
        return self.system == "us"

    def size(self, unit: str) -> float:
        """Of the unit that is shown, in the metric one. That may be a rate, such as "per m³"."""
        if not self.is_us:
            return 1.0
        if unit in _US:
            return _US[unit][1]
        size = 1.0
        for symbol in re.findall(_SYMBOL, unit) if unit.startswith("per ") else ():
            size /= _US[symbol][1]
        return size

    def value(self, value: float, name: str) -> float:
        return value / self.size(unit_of(name))

    def words(self, text: str, name: str = "") -> str:
        """Our own text, in any language, with its symbols changed. `name` may mark a pressure."""
        if not self.is_us:
            return text
        return re.sub(_SYMBOL, lambda symbol: _US[_meant(symbol[1], name)][0], text)

    def symbol(self, name: str) -> str:
        return self.words(unit_of(name).removesuffix(" of pressure"), name)

    def sentence(
        self, template: str, values: Mapping[str, Any], name: str = ""
    ) -> tuple[str, dict[str, Any]]:
        """A template and its values, with every "{figure:format} unit" converted."""
        shown = dict(values)

        def convert(figure: re.Match[str]) -> str:
            key, form, space, symbol = figure.groups()
            unit = _meant(symbol, name)
            shown[key] = values[key] / _US[unit][1]
            form = ".3g" if unit == "mm" else ".4g" if form == "g" else form
            return f"{{{key}:{',.0f' if unit == 'm³' else form}}}{space}{_US[unit][0]}"

        return (FIGURE.sub(convert, template) if self.is_us else template), shown


def _meant(symbol: str, name: str) -> str:
    return PRESSURE if symbol == "m" and _OF_PRESSURE.search(name) else symbol


def display_of(settings: Mapping[str, Any]) -> Display:
    return Display(settings.get(UNITS_KEY, "metric"))
