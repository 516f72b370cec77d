"""A timetable and the terms that it was found on, as the genes that a search passes about."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...operation.timetable import Timetable
from ...spec.units import MINUTE_S
from .brief import Brief
from .scoring import Terms

Genes = NDArray[np.int16]

_GRAIN = 1000  # of a speed, and of a leaning
_DAY = 1440


class Plan(NamedTuple):
    timetable: Timetable
    terms: Terms


def as_genes(plan: Plan) -> Genes:
    table, terms = plan.timetable.to_the_minute(), plan.terms
    changes = [
        (*divmod(time_s // MINUTE_S, _DAY), switch, round(_GRAIN * value))
        for time_s, switch, value in table.changes()
    ]
    leanings = round(_GRAIN * terms.holding), round(_GRAIN * terms.stirring)
    return np.array([*terms.shuts, *leanings, *np.ravel(changes)], np.int16)


def as_plan(genes: Genes, brief: Brief) -> Plan:
    shuts, leanings, rest = np.split(genes.astype(np.int64), np.array([0, 2]) + len(brief.stores))
    days, minutes, switches, values = rest.reshape(-1, 4).T
    times_s = (days * _DAY + minutes) * MINUTE_S
    changes = (
        (times_s[switches == s].tolist(), (values[switches == s] / _GRAIN).tolist())
        for s in range(len(brief.switches))
    )
    terms = Terms(shuts > 0, *(leanings / _GRAIN).tolist())
    return Plan(Timetable.by_link(changes, brief.horizon_s), terms)
