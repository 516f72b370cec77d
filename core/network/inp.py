"""The text of an .inp file to a WNTR model, and back."""

from __future__ import annotations

import re
import tempfile
import warnings
from pathlib import Path
from types import SimpleNamespace

from wntr.epanet.io import InpFile
from wntr.epanet.util import FlowUnits, HydParam, from_si
from wntr.network import WaterNetworkModel

from ..spec.layers import US_FLOW_UNITS
from ..spec.problems import Problem, problem
from .normalise import clock_text, normalise
from .origin import origin
from .sections import Sections, parse, render, row, words

# All that WNTR asks of a flow unit, for the one that it lacks.
_CMS = SimpleNamespace(name="CMS", factor=1.0, is_metric=True, is_traditional=False)
_M_PER_PSI = 0.3048 / 0.4333
_CURVE_UNITS = {
    "HEAD": (HydParam.Flow, HydParam.HydraulicHead),
    "HEADLOSS": (HydParam.Flow, HydParam.HydraulicHead),
    "EFFICIENCY": (HydParam.Flow, None),
    "VOLUME": (HydParam.Length, HydParam.Volume),
}


class _CmsReader(InpFile):
    def _read_options(self) -> None:
        super()._read_options()
        self.flow_units = _CMS


def model_from_text(
    text: str, name: str, problems: list[Problem], *, numbered: bool = False
) -> WaterNetworkModel | None:
    sections = normalise(text, name, problems, numbered=numbered)
    if sections is None:
        return None
    is_cms = ["UNITS", "CMS"] in map(words, sections["OPTIONS"])
    if is_cms:
        sections["OPTIONS"].append("UNITS LPS")
        sections["OPTIONS"].remove("UNITS CMS")
    with tempfile.TemporaryDirectory(prefix="standpipe-") as folder, warnings.catch_warnings():
        warnings.simplefilter("ignore")  # of unused curves and roughness units, both harmless here
        path = Path(folder, "network.inp")
        path.write_bytes(render(sections).encode())
        try:
            wn = (_CmsReader() if is_cms else InpFile()).read(str(path))
        except Exception as error:  # WNTR raises every kind
            detail = f"WNTR says {error.__cause__ or error!r}"
            problems.append(problem("file_unreadable", name, detail=detail))
            return None
    wn.name = wn._inpfile = None
    wn.options.hydraulic.inpfile_pressure_units = None  # they follow the flow units
    origin(wn).is_cms = is_cms
    placed = {words(line)[0] for line in sections["COORDINATES"]}
    origin(wn).unplaced = set(wn.node_name_list) - placed
    return wn


def flow_units(wn: WaterNetworkModel) -> str:
    return "CMS" if origin(wn).is_cms else str(wn.options.hydraulic.inpfile_units).upper()


def set_flow_units(wn: WaterNetworkModel, units: str) -> None:
    """Change the units in which the model is written, and nothing that it means."""
    scale = _emitter_scale(wn, units)
    for _, junction in wn.junctions():
        if junction.emitter_coefficient:
            junction.emitter_coefficient *= scale
    origin(wn).is_cms = units == "CMS"
    wn.options.hydraulic.inpfile_units = "LPS" if units == "CMS" else units


def _emitter_scale(wn: WaterNetworkModel, units: str) -> float:
    """WNTR converts an emitter between psi and metres as if its exponent were always 0.5."""
    towards_us = (units in US_FLOW_UNITS) - (flow_units(wn) in US_FLOW_UNITS)
    return float(_M_PER_PSI ** (towards_us * (wn.options.hydraulic.emitter_exponent - 0.5)))


def inp_text(wn: WaterNetworkModel) -> str:
    return render(inp_sections(wn, flow_units(wn)))


def inp_sections(wn: WaterNetworkModel, units: str) -> Sections:
    """WNTR writes the model; what it rounds or leaves out is then written again, whole."""
    writer = InpFile()
    writer.flow_units = unit = _CMS if units == "CMS" else FlowUnits[units]
    with tempfile.TemporaryDirectory(prefix="standpipe-") as folder:
        path = Path(folder, "network.inp")
        writer.write(str(path), wn, force_coordinates=True)
        sections = parse(path.read_text("utf-8"))

    def converted(value: float, quantity: HydParam | None) -> float:
        return float(value if quantity is None else from_si(unit, value, quantity))

    sections["PATTERNS"] = [
        row(name, *map(float, pattern.multipliers[start : start + 6]))
        for name, pattern in wn.patterns()
        for start in range(0, len(pattern.multipliers), 6)
    ]
    sections["CURVES"] = [
        row(name, *map(converted, point, _CURVE_UNITS.get(curve.curve_type, (None, None))))
        for name, curve in wn.curves()
        for point in curve.points
    ]
    sections["DEMANDS"] += [
        row(name, converted(demand.base_value, HydParam.Demand), demand.pattern_name or None)
        + f" ;{demand.category}"
        for name, junction in wn.junctions()
        if len(junction.demand_timeseries_list) == 1
        and (demand := junction.demand_timeseries_list[0]).category
    ]
    scale = _emitter_scale(wn, units)
    sections["EMITTERS"] = [
        row(name, float(value) * scale) for name, value in map(words, sections["EMITTERS"])
    ]
    sections["COORDINATES"] = [
        line for line in sections["COORDINATES"] if words(line)[0] not in origin(wn).unplaced
    ]
    # WNTR gives the energy report the value of the status report.
    sections["REPORT"] = [re.sub("^ENERGY.*", "ENERGY YES", line) for line in sections["REPORT"]]
    _rewrite_control_times(wn, sections)
    _rewrite_prices(wn, sections)
    return sections


def _rewrite_control_times(wn: WaterNetworkModel, sections: Sections) -> None:
    times_s = iter(
        control.condition._threshold
        for _, control in wn.controls()
        if control.epanet_control_type.name != "rule"
        and type(control.condition).__name__ in ("SimTimeCondition", "TimeOfDayCondition")
    )
    sections["CONTROLS"] = [
        re.sub(r"( AT \w*TIME) \S+$", lambda at: f"{at[1]} {clock_text(next(times_s))}", line)
        for line in sections["CONTROLS"]
    ]


def _rewrite_prices(wn: WaterNetworkModel, sections: Sections) -> None:
    per_joule: dict[tuple[str, ...], float]
    per_joule = {("GLOBAL", "PRICE"): wn.options.energy.global_price}
    per_joule |= {("PUMP", name, "PRICE"): pump.energy_price for name, pump in wn.pumps()}
    for index, line in enumerate(sections["ENERGY"]):
        key = tuple(words(line)[:-1])
        if key in per_joule:
            sections["ENERGY"][index] = row(*key, per_joule[key] * 3.6e6)
