"""The text of an .inp file to a WNTR model, and back."""

from __future__ import annotations

from wntr.network import WaterNetworkModel

from ..spec.problems import Problem, problem
from .normalise import normalise
from .sections import Sections, render
from .to_model import ModelReader
from .to_sections import model_sections
from .toolkit import opened
from .units import Units
from .versions import portable_units, read_differently


def model_from_text(
    text: str, name: str, problems: list[Problem], *, numbered: bool = False
) -> WaterNetworkModel | None:
    """`numbered` says that the user has this very text, so that line numbers mean something."""
    source = normalise(text, name, problems, numbered=numbered)
    if source is None:
        return None
    with opened(source) as en:
        if en is None or source.is_refused:
            return None
        try:
            reader = ModelReader(en, source)
        except ValueError as error:  # a value that EPANET lets by, and that means nothing
            problems.append(problem("file_unreadable", name, detail=str(error)))
            return None
    if numbered and read_differently(reader.wn, reader.units):
        problems.append(problem("inp_versions_differ", name, units=reader.units.pressure_name))
    return reader.wn


def inp_text(wn: WaterNetworkModel, *, with_map: bool = True) -> str:
    """Text that is only to be run needs no map, which takes half of the time to write and read."""
    return render(model_sections(wn, portable_units(wn), with_map=with_map))


def inp_sections(wn: WaterNetworkModel, units: str, *, with_map: bool = True) -> Sections:
    """In these flow units, with pressures in psi or in metres as EPANET 2.3 reads them."""
    return model_sections(wn, Units(wn, units), with_map=with_map)
