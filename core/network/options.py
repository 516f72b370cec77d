"""The sections [OPTIONS], [TIMES] and [ENERGY]: from EPANET into a model, and out of it as text."""

from __future__ import annotations

import warnings

import epanet
from wntr.network import WaterNetworkModel

from .origin import origin, unused_name
from .sections import Sections, clock_text, keyword, row, words
from .toolkit import Opened
from .units import Units, has_least_pressure_range

# In the order of EPANET's codes.
_FLOW_UNITS = ("CFS", "GPM", "MGD", "IMGD", "AFD", "LPS", "LPM", "MLD", "CMH", "CMD", "CMS")
_PRESSURE_UNITS = ("PSI", "KPA", "METERS", "BAR", "FEET")
_FORMULAS = ("H-W", "D-W", "C-M")
_STATISTICS = ("NONE", "AVERAGED", "MINIMUM", "MAXIMUM", "RANGE")
_QUALITIES = ("NONE", "CHEMICAL", "AGE", "TRACE")

# By keyword: WNTR's group and attribute, and EPANET's code.
_NUMBERS = {
    "SPECIFIC GRAVITY": ("hydraulic", "specific_gravity", 12),
    "VISCOSITY": ("hydraulic", "viscosity", 13),
    "TRIALS": ("hydraulic", "trials", 0),
    "ACCURACY": ("hydraulic", "accuracy", 1),
    "CHECKFREQ": ("hydraulic", "checkfreq", 15),
    "MAXCHECK": ("hydraulic", "maxcheck", 16),
    "DAMPLIMIT": ("hydraulic", "damplimit", 17),
    "DEMAND MULTIPLIER": ("hydraulic", "demand_multiplier", 4),
    "EMITTER EXPONENT": ("hydraulic", "emitter_exponent", 3),
    "DIFFUSIVITY": ("quality", "diffusivity", 18),
    "TOLERANCE": ("quality", "tolerance", 2),
}
# WNTR's attribute is the keyword in lower case.
_TIMES = {
    "DURATION": 0,
    "HYDRAULIC TIMESTEP": 1,
    "QUALITY TIMESTEP": 2,
    "PATTERN TIMESTEP": 3,
    "PATTERN START": 4,
    "REPORT TIMESTEP": 5,
    "REPORT START": 6,
    "START CLOCKTIME": 10,
    "RULE TIMESTEP": 7,
}
_TOLERANCES = ("HTOL", "QTOL", "RQTOL")  # EPANET takes them in feet, whatever the file's units
_HEAD_ERROR, _FLOW_CHANGE, _FORMULA, _STATISTIC = 5, 6, 7, 8
_EFFICIENCY, _PRICE, _PRICE_PATTERN, _DEMAND_CHARGE, _UNBALANCED = 8, 9, 10, 11, 14
_BULK_ORDER, _WALL_ORDER, _TANK_ORDER = 19, 20, 21
_DEFAULT_PATTERN, _BACKFLOW, _PRESSURE = 23, 24, 25


def read_options(en: Opened, given: Sections, wn: WaterNetworkModel) -> Units:
    """The options come first, as the file's units depend on them."""
    options, hydraulic = wn.options, wn.options.hydraulic
    flow = _FLOW_UNITS[en.get(epanet.EN_getflowunits)]
    origin(wn).is_cms = flow == "CMS"
    hydraulic.inpfile_units = "LPS" if flow == "CMS" else flow
    with warnings.catch_warnings(action="ignore"):  # that roughness is not converted; there is none
        hydraulic.headloss = _FORMULAS[int(en.option(_FORMULA))]
    for group, attribute, code in _NUMBERS.values():
        setattr(getattr(options, group), attribute, en.option(code))
    for name, code in _TIMES.items():
        setattr(options.time, _attribute(name), en.get(epanet.EN_gettimeparam, code))
    options.time.statistic = _STATISTICS[en.get(epanet.EN_gettimeparam, _STATISTIC)]
    extra_trials = int(en.option(_UNBALANCED))
    hydraulic.unbalanced = "STOP" if extra_trials < 0 else "CONTINUE"
    hydraulic.unbalanced_value = extra_trials if extra_trials > 0 else None
    hydraulic.pattern = en.pattern_id(en.option(_DEFAULT_PATTERN))
    origin(wn).emitter_backflow = bool(en.option(_BACKFLOW))
    origin(wn).tolerances = {
        name: cells[1]
        for cells in map(words, given["OPTIONS"])
        for name in _TOLERANCES
        if keyword(cells[0], name) and cells[1:]
    }
    _read_quality(en, wn)

    units = Units(wn, flow, _PRESSURE_UNITS[int(en.option(_PRESSURE))])
    hydraulic.headerror = en.option(_HEAD_ERROR) * units.head_error
    hydraulic.flowchange = en.option(_FLOW_CHANGE) * units.flow_change
    is_pda, least, required, hydraulic.pressure_exponent = en.get(epanet.EN_getdemandmodel)
    hydraulic.demand_model = "PDA" if is_pda else "DDA"
    hydraulic.minimum_pressure = least * units.pressure
    hydraulic.required_pressure = required * units.pressure
    options.energy.global_efficiency = en.option(_EFFICIENCY)
    options.energy.global_price = en.option(_PRICE) * units.price
    options.energy.global_pattern = en.pattern_id(en.option(_PRICE_PATTERN))
    options.energy.demand_charge = en.option(_DEMAND_CHARGE)
    return units


def _read_quality(en: Opened, wn: WaterNetworkModel) -> None:
    quality, reaction = wn.options.quality, wn.options.reaction
    kind, name, mass_units, node = en.get(epanet.EN_getqualinfo)
    quality.parameter = _QUALITIES[kind]
    if quality.parameter == "CHEMICAL":
        quality.chemical_name, quality.inpfile_units = name, mass_units
    elif quality.parameter == "TRACE":
        quality.trace_node = en.nodes[node]
    reaction.bulk_order, reaction.wall_order = en.option(_BULK_ORDER), en.option(_WALL_ORDER)
    reaction.tank_order = en.option(_TANK_ORDER)


def pin_default_pattern(wn: WaterNetworkModel) -> None:
    """With no default named, a pattern called 1 would become it, where EPANET took none."""
    if wn.options.hydraulic.pattern is None and "1" in wn.pattern_name_list:
        wn.options.hydraulic.pattern = unused_name("constant", wn.pattern_name_list)
        wn.add_pattern(wn.options.hydraulic.pattern, [1.0])


def _attribute(name: str) -> str:
    return name.lower().replace(" ", "_")


def option_sections(wn: WaterNetworkModel, units: Units) -> dict[str, list[str]]:
    """A line that only EPANET 2.3 reads is written only if it is not the default."""
    times, energy = wn.options.time, wn.options.energy
    time_values = {
        # WNTR's own simulator can report at "ALL" steps.
        name: clock_text(times.hydraulic_timestep if isinstance(value, str) else value)
        for name in _TIMES
        for value in [getattr(times, _attribute(name))]
    }
    energy_values = {
        "GLOBAL EFFICIENCY": energy.global_efficiency,
        "GLOBAL PRICE": (energy.global_price or 0.0) / units.price,
        "GLOBAL PATTERN": energy.global_pattern,
        "DEMAND CHARGE": energy.demand_charge,
    }
    sections = {
        "ENERGY": energy_values,
        "TIMES": time_values | {"STATISTIC": times.statistic},
        "OPTIONS": _option_values(wn, units),
    }
    return {
        section: [row(name.ljust(20), value) for name, value in values.items() if value is not None]
        for section, values in sections.items()
    }


def _option_values(wn: WaterNetworkModel, units: Units) -> dict[str, object]:
    hydraulic, quality, patterns = wn.options.hydraulic, wn.options.quality, wn.pattern_name_list
    is_pda = hydraulic.demand_model == "PDA"
    is_least_range = has_least_pressure_range(wn, units)  # rounding could make EPANET refuse it
    has_pressures = is_pda or hydraulic.minimum_pressure or not is_least_range
    numbers = {
        name: getattr(getattr(wn.options, group), attribute)
        for name, (group, attribute, _) in _NUMBERS.items()
    }
    parameter = quality.parameter.upper()
    return {
        "UNITS": units.flow_name,
        "PRESSURE": None if units.pressure_name in ("PSI", "METERS") else units.pressure_name,
        "HEADLOSS": hydraulic.headloss,
        **numbers,
        "HEADERROR": hydraulic.headerror / units.head_error or None,
        "FLOWCHANGE": hydraulic.flowchange / units.flow_change or None,
        **origin(wn).tolerances,
        "UNBALANCED": f"{hydraulic.unbalanced} {hydraulic.unbalanced_value or ''}",
        "PATTERN": hydraulic.pattern if hydraulic.pattern in patterns or "1" in patterns else None,
        "DEMAND MODEL": "PDA" if is_pda else None,
        "MINIMUM PRESSURE": hydraulic.minimum_pressure / units.pressure if has_pressures else None,
        "REQUIRED PRESSURE": None
        if is_least_range
        else hydraulic.required_pressure / units.pressure,
        "PRESSURE EXPONENT": hydraulic.pressure_exponent if has_pressures else None,
        "BACKFLOW ALLOWED": None if origin(wn).emitter_backflow else "NO",
        "QUALITY": {
            "CHEMICAL": f"{quality.chemical_name} {quality.inpfile_units}",
            "TRACE": f"TRACE {quality.trace_node}",
        }.get(parameter, parameter),
    }
