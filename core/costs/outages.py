"""The emergency storage that a record of outages calls for."""

from __future__ import annotations

from ..spec.problems import InputError, Problem, problem
from ..spec.study import Study


def emergency_hours(study: Study, problems: list[Problem]) -> float:
    """The hours of mean demand to store. Raises InputError if the record's lists do not pair."""
    lengths_h = study.tank.outage_lengths_h or ()
    per_year = study.tank.outages_per_year or ()
    if len(lengths_h) != len(per_year):
        raise InputError([problem("outages_unpaired", count=len(lengths_h), other=len(per_year))])
    if not lengths_h:
        return float(study.tank.outage_hours)

    def shortages(hours: float) -> float:
        outages = zip(lengths_h, per_year, strict=True)
        return float(sum(count for length_h, count in outages if length_h > hours))

    accepted = study.tank.shortages_per_year * (1 + 1e-9)  # 0.1 + 0.2 is more than 0.3
    hours = float(min(hours for hours in (0, *lengths_h) if shortages(hours) <= accepted))
    problems.append(problem("outage_chosen", hours=hours, shortages=shortages(hours)))
    return hours
