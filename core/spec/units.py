"""The units that users' data may come in. A field's quantity shows in the end of its name."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import median

from .display import L_PER_GAL, M_PER_FT, M_PER_PSI
from .text import name_words
from .vocabulary import is_known

MINUTE_S = 60
DAY_S = 86400
HOUR_S = 3600

# The size of each unit, in the first, which is Standpipe's own.
UNITS: dict[str, dict[str, float]] = {
    "length": {"m": 1, "ft": M_PER_FT, "km": 1000, "cm": 0.01},
    "diameter": {"mm": 1, "in": 25.4, "m": 1000, "cm": 10, "ft": 304.8},
    "flow": {
        "L/s": 1,
        "L/min": 1 / 60,
        "L/h": 1 / 3600,
        "L/d": 1 / DAY_S,
        "m3/s": 1000,
        "m3/h": 1 / 3.6,
        "m3/d": 1000 / DAY_S,
        "m3/month": 12_000 / 365 / DAY_S,
        "m3/2months": 6000 / 365 / DAY_S,
        "m3/quarter": 4000 / 365 / DAY_S,
        "m3/year": 1000 / 365 / DAY_S,
        "ML/d": 1e6 / DAY_S,
        "gpm": L_PER_GAL / 60,
        "gpd": L_PER_GAL / DAY_S,
        "gal/month": 12 * L_PER_GAL / 365 / DAY_S,
        "gal/year": L_PER_GAL / 365 / DAY_S,
        "ccf/month": 1_200_000 * M_PER_FT**3 / 365 / DAY_S,
        "MGD": 1e6 * L_PER_GAL / DAY_S,
        "IMGD": 4.54609e6 / DAY_S,
        "cfs": 1000 * M_PER_FT**3,
        "AFD": 43_560_000 * M_PER_FT**3 / DAY_S,
    },
    "power": {"kW": 1, "W": 0.001, "hp": 0.7457, "CV": 0.7355},
    "volume": {"m3": 1, "ft3": M_PER_FT**3, "gal": L_PER_GAL / 1000},
    "pressure": {
        "m": 1,
        "psi": M_PER_PSI,
        "bar": 10.197,
        "kPa": 0.10197,
        "ft": M_PER_FT,
        "MPa": 101.97,
        "kgf/cm2": 10,
    },
}
_ENDINGS = {"_mm": "diameter", "_m": "length", "_lps": "flow", "_kw": "power", "_m3": "volume"}

# Other ways to write a unit, in a name or after a number. Spaces and slashes do not count.
_SPELLINGS = {
    "m": "metre metres meter meters metro metros ml mca mce msnm ngf",
    "mm": "millimetre millimetres millimeter millimeters milimetros",
    "ft": "feet foot pies lf",
    "in": "inch inches pulg pulgada pulgadas plg pol polegadas pouce pouces",
    "L/s": "lps lsec lseg",
    "L/min": "lpm",
    "L/h": "lph",
    "L/d": "lpd lday ldia lj ljour",
    "m3/s": "cms",
    "m3/h": "cmh m3hr m3hour m3hora",
    "kgf/cm2": "kgcm2",
    "m3/d": "cmd m3day m3dia m3j m3jour",
    "m3/month": "m3mes m3mois klmonth month monthly mes mensual mensal mensuel",
    "m3/2months": "bimestral bimestre bimonthly",
    "m3/quarter": "trimestral trimestre trimestriel quarterly",
    "gpd": "galday",
    "gal/month": "monthlygal",
    "gal/year": "annualgal galyr",
    "ccf/month": "ccf hcf",
    "m3/year": "m3y m3yr m3a m3an m3ano klyear annualkl annualm3 "
    "year annual an ano anual annuel annuelle",
}
_TRUNK_INCHES, _WIDEST_INCHES = (24, 30, 36, 42, 48, 54), 72
_BRACKETS = re.compile(r"[(\[]([^()\[\]]+)[)\]]")
_IN = ("in", "en", "em")


def quantity_of(field: str) -> str | None:
    if field == "setting":  # of a valve; an FCV's follows the flow unit of the layers
        return "pressure"
    return next((kind for ending, kind in _ENDINGS.items() if field.endswith(ending)), None)


def unit_named(text: str, quantity: str) -> str | None:
    """The unit of this quantity that the text spells, however it is written."""
    wanted = "".join(name_words({'"': "in", "″": "in", "'": "ft"}.get(text.strip(), text)))
    for unit in UNITS[quantity]:
        if wanted in ("".join(name_words(unit)), *_SPELLINGS.get(unit, "").split()):
            return unit
    return None


def split_unit(name: str, quantity: str | None) -> tuple[list[str], str | None]:
    """The words of a name such as DEBIT_M3_H, and the unit at its end or in its brackets."""
    for bracket in _BRACKETS.finditer(name) if quantity else ():
        if unit := unit_named(bracket[1], quantity or ""):
            return name_words(name.replace(bracket[0], " ")), unit
    words = name_words(name)
    if quantity and words:
        words[-1:] = _with_unit_apart(words[-1], quantity)
    for start in range(1, len(words)) if quantity else ():
        if unit := unit_named("".join(words[start:]), quantity or ""):
            stem = words[:start]
            return stem[:-1] if len(stem) > 1 and stem[-1] in _IN else stem, unit
    return words, None


def _with_unit_apart(word: str, quantity: str) -> list[str]:
    """Of a word such as elevft. One letter is no unit, as many a word ends in m."""
    cuts = () if is_known(word) else range(3, len(word) - 1)
    pairs = ([word[:cut], word[cut:]] for cut in cuts)
    return next((p for p in pairs if unit_named(p[1], quantity) and is_known(p[0])), [word])


def units_stated(title: str, quantity: str) -> set[str]:
    """Those of this quantity that a title gives in brackets, or after "in"."""
    texts = _BRACKETS.findall(title) + re.findall(rf"(?i)\b(?:{'|'.join(_IN)}) ([\w/³]+)", title)
    return {unit for text in texts if (unit := unit_named(text, quantity))}


def likely_diameter_unit(sizes: Sequence[float]) -> str:
    """Judged by the sizes alone: 4, 6 and 12 are inches."""
    typical = median(sizes) if sizes else 100
    # Only a size that no small metric pipe has tells 36 inches from 36 mm.
    is_trunk = max(sizes, default=100) <= _WIDEST_INCHES and any(s in _TRUNK_INCHES for s in sizes)
    return "m" if typical < 0.7 else "in" if typical <= 20 or is_trunk else "mm"


def unit_size(quantity: str | None, unit: str | None) -> float:
    """In Standpipe's own unit, which None stands for."""
    return UNITS[quantity][unit] if quantity and unit else 1.0


@dataclass(frozen=True)
class System:
    """The units that go with one of EPANET's flow units."""

    units: dict[str, str]  # by quantity
    roughness_mm: float  # the size of its unit of Darcy-Weisbach roughness

    def size(self, quantity: str) -> float:
        return UNITS[quantity][self.units[quantity]]


_METRIC = {"length": "m", "diameter": "mm", "power": "kW", "volume": "m3", "pressure": "m"}
_US = {"length": "ft", "diameter": "in", "power": "hp", "volume": "ft3", "pressure": "psi"}
_METRIC_FLOWS = {"LPS": "L/s", "LPM": "L/min", "MLD": "ML/d", "CMH": "m3/h", "CMD": "m3/d"}
_US_FLOWS = {"GPM": "gpm", "CFS": "cfs", "MGD": "MGD", "IMGD": "IMGD", "AFD": "AFD"}
SYSTEMS = {
    **{name: System(_METRIC | {"flow": flow}, 1) for name, flow in _METRIC_FLOWS.items()},
    "CMS": System(_METRIC | {"flow": "m3/s"}, 1),
    **{name: System(_US | {"flow": flow}, M_PER_FT) for name, flow in _US_FLOWS.items()},
    "SI": System(_METRIC | {"diameter": "m", "power": "W", "flow": "m3/s"}, 1000),
}
