"""The Pareto filter and the population, against their definitions."""

import numpy as np
import pytest

from standpipe.core.search.fronts import pareto_front, unbeaten
from standpipe.core.search.population import Population
from standpipe.core.search.solution import Solution


def solution(number, cost, shortfall=0.0, **more):
    return Solution(shortfall, cost, np.array([number], np.int16), **more)


def numbers(solutions):
    return [each.genes.item() for each in solutions]


@pytest.mark.parametrize("objectives", [1, 2, 4])
def test_the_front_is_what_nothing_dominates(objectives):
    points = list(map(tuple, np.random.default_rng(1).integers(9, size=(60, objectives)).tolist()))
    undominated = {
        a for a in points if not any(b != a and all(np.less_equal(b, a)) for b in points)
    }
    assert pareto_front(points, tuple) == sorted(undominated)


def test_a_gain_within_the_tolerance_is_not_paid_for():
    points = [(1, 100), (2, 99.4), (3, 98.8), (4, 50)]
    assert pareto_front(points, tuple, absolute=1) == [(1, 100), (3, 98.8), (4, 50)]
    assert pareto_front(points, tuple, relative=0.02) == [(1, 100), (4, 50)]
    assert pareto_front([], tuple) == []


def test_the_cheapest_with_the_wanted_benefit_stays_however_little_it_gains():
    found = [solution(n, n, benefit=0.4999 + n / 10_000) for n in range(3)]
    found.append(solution(3, 0, shortfall=1, benefit=1))
    assert numbers(unbeaten(found, None)) == [0]
    assert numbers(unbeaten(found, 0.49995)) == [0, 1]


def test_a_population_keeps_the_cheapest_feasible_first_and_no_copies():
    population = Population(3, np.random.default_rng(1))
    population.add([solution(0, 1, shortfall=2), solution(1, 9), solution(2, 1, shortfall=1)])
    assert numbers(population.add([solution(1, 9), solution(3, 5)])) == [3]
    assert numbers(population.solutions) == [3, 1, 2]


def test_with_many_objectives_the_ends_of_the_front_come_first():
    values = [(5, 5), (2, 2), (0, 4), (4, 0), (6, 6), (-1, -1)]
    rivals = [solution(n, 0, float(n == 5), objectives=each) for n, each in enumerate(values)]
    population = Population(4, np.random.default_rng(1))
    population.add(rivals)
    assert numbers(population.solutions) == [2, 3, 1, 0]
    free = Population(1, np.random.default_rng(1), ignores_shortfall=True)
    free.add(rivals)
    assert numbers(free.solutions) == [5]
