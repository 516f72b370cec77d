"""The pumps that a station may have: the user's catalogue, or sizes made for the network."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from wntr.network import WaterNetworkModel

from ...hydraulics.project import Floats
from ...spec.problems import InputError, Problem, problem
from ...spec.pump_catalogue import PumpType, pump_types
from ...spec.study import Study
from ...user_files import read_sheet
from .problem import SystemSurvey, along
from .pumps import as_lines, generated


def read_catalogue(study: Study, problems: list[Problem]) -> list[PumpType]:
    path = study.station.catalogue
    return (
        pump_types(sheet, problems) if path and (sheet := read_sheet(Path(path), problems)) else []
    )


def types_on_offer(
    wn: WaterNetworkModel,
    study: Study,
    catalogue: list[PumpType],
    survey: SystemSurvey,
    pushes: Floats,
    problems: list[Problem],
) -> list[PumpType]:
    flows_m3s, lifts_m = along(survey.flow_m3s, pushes), along(survey.lift_m, pushes)
    percent, most = wn.options.energy.global_efficiency, study.station.max_pumps
    flow_m3s, head_m = max(float(flows_m3s.max()), 1e-4), max(float(lifts_m.max()), 2.0)
    if not catalogue:
        problems.append(problem("pumps_generated", "station.catalogue"))
        flows = 0.4 * max(float(flows_m3s.mean()), 1e-4) / most, 4 * flow_m3s
        catalogue = generated(flows, (0.6 * head_m, 2 * head_m + 10), percent)
    else:
        heads_m = lifts_m if survey.is_direct else np.array([lifts_m.mean()])
        wanted_m3s = flows_m3s if survey.is_direct else flows_m3s.mean()
        curves = (np.array(as_lines(each.heads_m))[::-1].T for each in catalogue)
        if not any(
            (most * np.interp(heads_m, c[1], c[0], right=0) >= wanted_m3s).all() for c in curves
        ):
            values = {
                "flow_lps": 1000 * float(np.max(wanted_m3s)),
                "head_m": float(heads_m.max()),
                "count": most,
            }
            raise InputError(
                [problem("catalogue_weak", str(study.station.catalogue), "", None, **values)]
            )
    is_flat = study.energy.efficiency is not None
    return [
        each._replace(efficiencies=((each.duty[0], percent),))
        if is_flat or not each.efficiencies
        else each
        for each in catalogue
    ]
