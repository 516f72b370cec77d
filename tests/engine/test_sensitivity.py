"""Against hand calculations. A Latin hypercube gives one range's shares to within a sample."""

import pytest

from standpipe.core.costs.prices import Prices
from standpipe.core.methods.siting.sensitivity import break_even, near_best_shares
from standpipe.core.spec.study import Study

FIXED = {f"sensitivity.{n}": (1, 1) for n in ("energy_price", "interest", "tank_cost", "demand")}
# A loan of 100 costs 10 a year.
PLAIN = {"finance.interest": 0, "finance.years": 10, "pipes.maintenance": 0, "tank.maintenance": 0}


def prices(study=None, **ranges):
    given = {f"sensitivity.{name}": value for name, value in ({"samples": 2000} | ranges).items()}
    return Prices(Study(FIXED | PLAIN | given | (study or {})))


def cost(pipes=0, tanks=0, energy=0, priced=None):
    return (priced or prices()).yearly(
        pipes=pipes, valves=0, tanks=tanks, pumps=0, energy_per_day=energy / 365
    )


def shares(**expected):
    return pytest.approx(expected, abs=0.001)


@pytest.mark.parametrize("span", [(0.5, 2), (2, 0.5)])
def test_energy_price(span):
    costs = {1.0: {"a": cost(pipes=1000), "b": cost(energy=100), "c": cost(pipes=1020)}}
    # a is near the best from 100 / 101, and b up to 1.01. c is always 2 % over a.
    expected = shares(a=(2 - 1 / 1.01) / 1.5, b=(1.01 - 0.5) / 1.5, c=0)
    assert near_best_shares(costs, prices(energy_price=span)) == expected


def test_the_price_of_co2_does_not_move_with_that_of_energy():
    costs = {1.0: {"a": cost(pipes=1000), "b": cost(energy=100)}}
    found = near_best_shares(costs, prices(energy_price=(0, 2)), co2={"b": 90})
    assert found["b"] == pytest.approx(1.1 / 2, abs=0.001)  # 90 + 10 k <= 101


def test_a_tanks_price_moves_its_upkeep_too():
    priced = prices({"tank.maintenance": 0.1}, tank_cost=(0, 2))
    costs = {1.0: {"a": cost(tanks=1000, priced=priced), "b": cost(energy=150)}}
    assert near_best_shares(costs, priced) == shares(a=151.5 / 400, b=1 - 150 / 1.01 / 400)


def test_interest_goes_through_the_annuity():
    priced = prices({"finance.interest": 0.1, "finance.years": 1}, interest=(0, 2))
    costs = {1.0: {"a": cost(pipes=100, priced=priced), "b": cost(energy=105)}}
    # Over one year, a costs 100 + 10 k.
    assert near_best_shares(costs, priced) == shares(a=0.605 / 2, b=1 - (105 / 1.01 - 100) / 20)


def test_costs_are_interpolated_in_demand():
    a = {0.8: 80, 1.0: 100, 1.2: 140}
    costs = {factor: {"a": cost(energy=a[factor]), "b": cost(energy=120)} for factor in a}
    expected = shares(a=(0.2 + 21.2 / 200) / 0.4, b=(0.2 - (120 / 1.01 - 100) / 200) / 0.4)
    assert near_best_shares(costs, prices(demand=(0.8, 1.2))) == expected


def test_a_site_that_fails_at_high_demand_leaves_those_samples_to_the_next():
    both = {"a": cost(energy=100), "b": cost(energy=200)}
    costs = {0.7: both, 1.0: both, 1.1: {"b": both["b"]}}
    assert near_best_shares(costs, prices(demand=(0.7, 1.1))) == shares(a=0.75, b=0.25)
    assert near_best_shares(costs | {1.1: {}}, prices(demand=(0.7, 1.1))) == shares(a=0.75, b=0)
    assert near_best_shares(costs, prices(samples=0)) == {}


def test_the_seed_decides_the_samples():
    costs = {1.0: {"a": cost(tanks=1000), "b": cost(energy=100)}}
    ranges = {"tank_cost": (0.5, 2), "energy_price": (0.5, 2)}
    one, again, two = (
        near_best_shares(costs, prices({"search.seed": seed}, **ranges)) for seed in (1, 1, 2)
    )
    assert one == again != two


# Each design is its yearly cost without energy, and its energy at 0.10 a kWh.
@pytest.mark.parametrize(
    ("with_tank", "without", "words"),
    [
        ([(130, 40)], [(100, 100)], "more than 0.050 EUR a kWh. The study has 0.100."),
        ([(70, 60)], [(100, 50)], "less than 0.300 EUR"),
        ([(130, 40)], [(100, 100), (210, 20)], "from 0.050 to 0.400 EUR"),
        ([(90, 50)], [(100, 50)], "at any energy price"),
        ([(100, 50)], [(100, 50)], "at no energy price"),
        ([(110, 60)], [(100, 50)], "at no energy price"),
        ([(70, 60), (120, 40)], [(100, 50)], "at any energy price"),  # below 0.3, or above 0.2
        ([(95, 60), (150, 40)], [(100, 50)], "less than 0.050 EUR"),  # or far above, from 0.5
    ],
)
def test_break_even(with_tank, without, words):
    sides = ([cost(pipes=10 * a, energy=b) for a, b in side] for side in (with_tank, without))
    assert words in break_even("S", *sides, 0.1, "EUR").message


def test_no_break_even_is_far_from_any_real_price():
    tank, none = cost(pipes=2000, energy=99.9), cost(pipes=1000, energy=100)
    assert break_even("S", [tank], [none], 0.1, "EUR") is None
    assert break_even("S", [none], [tank], 0.1, "EUR").code == "pays_always"


def test_no_break_even_without_both_sides_and_a_price():
    one = [cost(energy=1)]
    for sides_and_price in (([], one, 0.1), (one, [], 0.1), (one, one, 0)):
        assert break_even("S", *sides_and_price, "EUR") is None
