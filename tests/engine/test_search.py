"""The Pareto filter, the population, and the search that any method may use."""

from itertools import product

import as_published
import numpy as np
import pytest
from gravity import PRICES, loss_m, saved

from standpipe.core.answer import Answer
from standpipe.core.design.changes import Changes
from standpipe.core.design_search import search_designs
from standpipe.core.methods.sizing import job
from standpipe.core.search.fronts import pareto_front, unbeaten
from standpipe.core.search.population import Population
from standpipe.core.search.solution import Solution
from standpipe.core.spec.problems import problem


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


SIZES_MM, LENGTHS_M = list(PRICES), np.array([900, 600, 300])
MAIN = """[JUNCTIONS]
A 0 0
B 0 0
C 0 30
[RESERVOIRS]
R 35
[PIPES]
0 R A 900 300 120
1 A B 600 300 120
2 B C 300 300 120
"""


def searched(folder, monkeypatch, evaluations, on_design=lambda context: None):
    """The summary of a method that only turns genes into sizes, its designs, and all it tried."""
    designs, tried = [], []

    def run(context):
        def changes_of(genes):
            tried.append(genes)
            on_design(context)
            return Changes({str(pipe): SIZES_MM[n] / 1000 for pipe, n in enumerate(genes)})

        designs.extend(search_designs(context, [5, 5, 5], changes_of, [[4, 4, 4]]))
        return Answer(problem("verdict_sound"), designs[0])

    monkeypatch.setattr(job, "run", run)
    path, settings = saved(folder, MAIN)
    result = as_published.size_pipes(path, settings | {"search.evaluations": evaluations})
    return result.summary, designs, tried


def test_a_method_that_only_turns_genes_into_changes_gets_the_cheapest(tmp_path, monkeypatch):
    sizes = np.array(list(product(PRICES, repeat=3)))
    prices = np.vectorize(PRICES.get)(sizes) @ LENGTHS_M
    summary, designs, _ = searched(tmp_path, monkeypatch, 80)
    assert summary["cost"]["pipes"] == prices[loss_m(30, sizes, LENGTHS_M).sum(1) <= 15].min()
    assert summary["feasible"] and summary["evaluations"] <= 80
    assert [each.score for each in designs] == sorted(each.score for each in designs)


def test_that_search_keeps_to_its_budget_repeats_and_stops(tmp_path, monkeypatch):
    (summary, _, tried), (*_, again) = (searched(tmp_path, monkeypatch, 10) for _ in range(2))
    assert tried == again and summary["evaluations"] == len(set(map(tuple, tried))) == 10
    summary, *_ = searched(tmp_path, monkeypatch, 80, lambda context: context.monitor.stop.set())
    assert summary["evaluations"] == 1 and summary["feasible"]
    assert "stopped" in [each["code"] for each in summary["problems"]]
