import pytest

from standpipe.core.costs.outages import emergency_hours
from standpipe.core.costs.prices import Prices
from standpipe.core.spec.problems import InputError
from standpipe.core.spec.study import checked_study


def study(settings):
    problems = []
    checked = checked_study(settings, problems)
    assert not problems
    return checked


def energy_a_year(settings):
    capital = dict.fromkeys(("pipes", "valves", "tanks", "pumps"), 0)
    return Prices(study(settings)).yearly(**capital, energy_per_day=10, kwh_per_day=100).energy


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        ({}, 3650),
        ({"demand.seasons": [1, 0.5, *[1] * 10]}, 10 * (365 - 14)),
        # Bills of 1 and 1.2 at 10 % are worth 1/1.1 + 1.2/1.21, as are two of 2.3/2.1.
        ({"demand.growth": 0.2, "finance.years": 2, "finance.interest": 0.1}, 3650 * 2.3 / 2.1),
        ({"demand.growth": -0.1, "finance.years": 3, "finance.interest": 0}, 3650 * 2.71 / 3),
        ({"demand.growth": 0.2, "finance.years": 1}, 3650),
        # 100 kWh emit 50 kg, which cost 4.
        ({"energy.co2_price_per_t": 80, "energy.co2_kg_per_kwh": 0.5}, 365 * 14),
    ],
)
def test_seasons_growth_and_co2_are_in_the_bill(settings, expected):
    assert energy_a_year(settings) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("accepted", "hours", "shortages"),
    [(0, 24, 0), (0.1, 8, 0.1), (0.29, 8, 0.1), (0.3, 2, 0.3), (7, 0, 6.3)],
)
def test_emergency_storage_outlasts_all_but_the_rare_outages(accepted, hours, shortages):
    outages = {"tank.outage_lengths_h": [8, 2, 24], "tank.outages_per_year": [0.2, 6, 0.1]}
    notes = []
    assert emergency_hours(study(outages | {"tank.shortages_per_year": accepted}), notes) == hours
    assert [note.values for note in notes] == [
        {"hours": hours, "shortages": pytest.approx(shortages)}
    ]


def test_without_outages_the_emergency_storage_is_as_given():
    assert emergency_hours(study({"tank.outage_hours": 5}), notes := []) == 5
    assert not notes


def test_outages_without_their_frequencies_are_refused():
    with pytest.raises(InputError, match=r"has 2 values, and tank.outages_per_year has 0"):
        emergency_hours(study({"tank.outage_lengths_h": [2, 8]}), [])
