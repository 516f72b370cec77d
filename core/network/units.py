"""What one unit of an .inp file is worth in the model.

The model holds what WNTR means by each value, so that it is right in WNTR's own simulators. That
is SI, with pressure in metres of pure water, but for a few values that WNTR converts by halves.
"""

from __future__ import annotations

from wntr.epanet.util import FlowUnits
from wntr.network import WaterNetworkModel

from ..spec.display import M_PER_FT, M_PER_PSI
from ..spec.layers import PRESSURE_VALVES, US_FLOW_UNITS
from ..spec.units import DAY_S
from .origin import origin

_W_PER_HP = 745.699872
LEAST_PRESSURE_RANGE = 0.1  # from minimum to required pressure, in any unit; also the default


class Units:
    """Multiply a file's value by one of these to read it, and divide to write it."""

    def __init__(self, wn: WaterNetworkModel, flow: str, pressure: str | None = None) -> None:
        hydraulic, quality = wn.options.hydraulic, wn.options.quality
        is_us, gravity = flow in US_FLOW_UNITS, float(hydraulic.specific_gravity)
        self.flow_name, self.pressure_name = flow, pressure or usual_pressure_units(flow)
        self.flow = _m3s(flow)
        self.length = M_PER_FT if is_us else 1.0
        self.volume = self.length**3
        self.diameter = 0.0254 if is_us else 0.001
        self.roughness = self.length / 1000 if hydraulic.headloss == "D-W" else 1.0
        self.power = _W_PER_HP if is_us else 1000.0
        self.price = 1 / 3.6e6
        self.leak = 1 / self.length  # it is stated for 100 units of length
        self.pressure = {
            "PSI": M_PER_PSI,
            "KPA": M_PER_PSI / 6.895,
            "BAR": M_PER_PSI / 0.068948,
            "METERS": gravity,  # to EPANET 2.3 these two are heads of the liquid itself
            "FEET": gravity * M_PER_FT,
        }[self.pressure_name]

        kg = 1e-9 if "ug" in str(quality.inpfile_units).lower() else 1e-6
        self.concentration, self.mass_rate = 1000 * kg, kg / 60
        by_parameter = {"CHEMICAL": self.concentration, "AGE": 3600.0}
        self.quality = by_parameter.get(quality.parameter.upper(), 1.0)
        self.bulk = 1 / DAY_S if wn.options.reaction.bulk_order == 1 else 1.0

        # What the model holds for the rest depends on the flow units that WNTR has for it.
        own = str(hydraulic.inpfile_units).upper()
        own_length = M_PER_FT if own in US_FLOW_UNITS else 1.0
        self.head_error = self.length / own_length
        self.flow_change = self.flow / _m3s(own)
        exponent = float(hydraulic.emitter_exponent)
        self.emitter: float = self.flow / (M_PER_PSI if is_us else gravity) ** exponent
        if own in US_FLOW_UNITS:  # WNTR takes the exponent for 0.5
            self.emitter *= M_PER_PSI ** (exponent - 0.5)
        is_first_order = wn.options.reaction.wall_order == 1
        self.correlation = self.head_error if is_first_order else self.head_error**-2
        own_wall = own_length if is_first_order else kg * own_length**2
        self.wall = self.correlation * own_wall / DAY_S

    def setting(self, valve_type: str | None) -> float:
        if valve_type in PRESSURE_VALVES:
            return self.pressure
        return self.flow if valve_type == "FCV" else 1.0

    def curve(self, kind: str | None) -> tuple[float, float]:
        """Of x and y, by WNTR's name for the kind."""
        return {
            "HEAD": (self.flow, self.length),
            "HEADLOSS": (self.flow, self.length),
            "EFFICIENCY": (self.flow, 1.0),
            "VOLUME": (self.length, self.volume),
        }.get(kind or "", (1.0, 1.0))


def _m3s(flow: str) -> float:
    return 1.0 if flow == "CMS" else float(FlowUnits[flow].factor)


def usual_pressure_units(flow: str) -> str:
    return "PSI" if flow in US_FLOW_UNITS else "METERS"


def flow_units(wn: WaterNetworkModel) -> str:
    return "CMS" if origin(wn).is_cms else str(wn.options.hydraulic.inpfile_units).upper()


def has_least_pressure_range(wn: WaterNetworkModel, units: Units) -> bool:
    hydraulic = wn.options.hydraulic
    range_m = float(hydraulic.required_pressure - hydraulic.minimum_pressure)
    return range_m / units.pressure < LEAST_PRESSURE_RANGE + 1e-9


def set_flow_units(wn: WaterNetworkModel, units: str) -> None:
    """Change the units in which the model is written, and nothing that it means."""
    hydraulic, reaction = wn.options.hydraulic, wn.options.reaction
    is_least = has_least_pressure_range(wn, Units(wn, flow_units(wn)))
    before = Units(wn, "LPS")
    origin(wn).is_cms = units == "CMS"
    hydraulic.inpfile_units = "LPS" if units == "CMS" else units
    after = Units(wn, "LPS")
    for owners, attribute, scale in (
        (
            [node for _, node in wn.junctions()],
            "emitter_coefficient",
            after.emitter / before.emitter,
        ),
        ([reaction, *(pipe for _, pipe in wn.pipes())], "wall_coeff", after.wall / before.wall),
        ([reaction], "roughness_correl", after.correlation / before.correlation),
        ([hydraulic], "headerror", after.head_error / before.head_error),
        ([hydraulic], "flowchange", after.flow_change / before.flow_change),
    ):
        for owner in owners:
            if value := getattr(owner, attribute):
                setattr(owner, attribute, value * scale)
    if is_least:  # the default stays the default
        range_m = LEAST_PRESSURE_RANGE * Units(wn, units).pressure
        hydraulic.required_pressure = hydraulic.minimum_pressure + range_m
