"""The one energy bill, as EPANET's energy report has it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .project import Floats, Link, Option, Project, Seconds, Time


class Bill(NamedTuple):
    """The pumps' energy on the mean day of a run."""

    kwh_per_day: float
    cost_per_day: float


def daily_bill(
    durations_s: Seconds, power_kw: Floats, price_per_kwh: Floats, charge_per_kw: float
) -> Bill:
    """The bill for the energy used, and for the peak of all the pumps together.

    The arrays are by instant and pump. The last instant ends the run, and takes no time.
    """
    hours, total_kw = durations_s * (24 / durations_s.sum()), power_kw.sum(axis=1)
    usage = hours @ (power_kw * price_per_kwh).sum(axis=1)
    return Bill(float(hours @ total_kw), float(usage + charge_per_kw * total_kw[:-1].max()))


def prices_at(project: Project, times_s: Seconds) -> Floats:
    """The price of a kWh, by time and pump. A pump's own stands in for the global one."""
    periods = (times_s + project.time_s(Time.PATTERN_START)) // project.time_s(Time.PATTERN_STEP)
    prices = np.empty((len(times_s), len(project.pumps)))
    for column, pump in enumerate(project.pumps):
        price = project.link(pump, Link.PRICE) or project.option(Option.PRICE)
        number = project.link(pump, Link.PRICE_PATTERN) or project.option(Option.PRICE_PATTERN)
        prices[:, column] = price * project.pattern(int(number)).take(periods, mode="wrap")
    return prices
