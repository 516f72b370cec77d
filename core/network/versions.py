"""Pressure units, which EPANET 2.2 and 2.3 do not read alike.

2.2 takes psi in a US file, and kPa or else metres of pure water in an SI file, for emitters too.
2.3 takes any unit in any file, means metres of the liquid itself, and never has emitters in kPa.
"""

from __future__ import annotations

from math import isclose

from wntr.network import WaterNetworkModel

from ..spec.layers import PRESSURE_VALVES, US_FLOW_UNITS
from .held_controls import controls_of
from .units import Units, flow_units


def portable_units(wn: WaterNetworkModel) -> Units:
    """The model's flow units, and a pressure unit that means the same to both, if there is one."""
    usual = Units(wn, flow_units(wn))
    in_kpa = Units(wn, flow_units(wn), "KPA")
    return in_kpa if read_differently(wn, usual) and not read_differently(wn, in_kpa) else usual


def read_differently(wn: WaterNetworkModel, units: Units) -> bool:
    if units.pressure_name in ("BAR", "FEET"):  # 2.2 refuses these
        return False
    if units.flow_name in US_FLOW_UNITS:
        return units.pressure_name != "PSI" and _states_pressures(wn)
    is_kpa, is_water = units.pressure_name == "KPA", wn.options.hydraulic.specific_gravity == 1
    if (is_kpa or not is_water) and any(node.emitter_coefficient for _, node in wn.junctions()):
        return True
    return not is_kpa and not isclose(units.pressure, 1) and _states_pressures(wn)


def _states_pressures(wn: WaterNetworkModel) -> bool:
    return (
        wn.options.hydraulic.demand_model == "PDA"
        or any(valve.valve_type in PRESSURE_VALVES for _, valve in wn.valves())
        or any(each.attribute == "PRESSURE" for c in controls_of(wn) for each in c.conditions)
    )
