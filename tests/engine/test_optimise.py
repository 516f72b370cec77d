import threading

import as_published
import epanet22
import pytest
from towns import town

from standpipe.core.spec.shared_settings import BUILT_IN_CATALOGUE


def optimise(network, evaluations, out=None, **search):
    return as_published.optimise(
        network, {"search": {"evaluations": evaluations, **search}}, out=out
    )


def test_refining_improves_on_siting_and_holds(example_town, tmp_path):
    sited = as_published.site(example_town).summary
    refined = optimise(example_town, 2500, tmp_path).summary
    assert sited["design"] == refined["design"] == "tank"
    assert refined["cost"]["tae"] < 0.975 * sited["cost"]["tae"] < 0.975 * sited["baseline"]["tae"]
    assert refined["evaluations"] == 2500
    epanet22.assert_design_holds(tmp_path, refined)


@pytest.mark.slow
def test_a_seed_repeats_at_any_number_of_workers(tmp_path):
    network = town(size=25)
    network.pipes["P2"].append("3.3")  # a minor loss, which EPANET rescales with the diameter
    path = network.save(tmp_path)
    runs = {"one": {"workers": 1}, "three": {"workers": 3}, "other": {"workers": 1, "seed": 2}}
    for name, search in runs.items():
        optimise(path, 1200, tmp_path / name, **search)
    one, three, other = ((tmp_path / name / "network.inp").read_text() for name in runs)
    assert one == three
    assert one != other


def test_the_search_finds_the_best_of_a_town_small_enough_to_enumerate(tmp_path):
    network = town(shape="line", size=4, hill_m=0, mean_lps=40)
    sizes = {150: 10, 250: 14, 400: 90}
    (tmp_path / "c.csv").write_text(
        "diameter_mm,cost_per_m\n" + "".join(f"{d},{c}\n" for d, c in sizes.items())
    )
    study = {
        "pipes.catalogue": str(tmp_path / "c.csv"),
        "limits.max_headloss_m_per_km": 0,
        "tank.max_tower_m": 0,
        "sensitivity.samples": 0,
    }
    costs = []
    for choice in ((a, b, c) for a in sizes for b in sizes for c in sizes):
        for pipe, size in zip(network.pipes.values(), choice, strict=True):
            pipe[3] = size
        compared = as_published.site(network.save(tmp_path), study).summary["comparison"]
        costs.append(compared["no_tank"]["cost"]["tae"])
    found = as_published.optimise(
        network.save(tmp_path), study | {"search.evaluations": 10**6, "search.workers": 1}
    )
    assert found.summary["cost"]["tae"] == pytest.approx(min(costs))
    assert min(costs) < costs[-1]


def test_the_search_takes_water_round_a_pipe_that_is_dear_to_lay(tmp_path):
    """In a ring, either way round will do."""
    network = town(shape="ring", size=6, mean_lps=40)
    study = {"search.evaluations": 300, "search.workers": 1, "sensitivity.samples": 0}

    def pipes(**more):
        result = as_published.optimise(network.save(tmp_path), study | more)
        return result.layers["pipes"].set_index("id"), result.summary["cost"]

    usual, _ = pipes()
    main = usual.loc[list(network.pipes), "diameter_mm"].idxmax()
    (table := tmp_path / "prices.csv").write_text(f"id,factor\n{main},20\n")
    priced, cost = pipes(**{"pipes.prices": table})
    assert priced["diameter_mm"][main] < usual["diameter_mm"][main]
    sizes_mm, lengths_m = priced["diameter_mm"].round(), priced["length_m"]
    by_pipe = sizes_mm.map(BUILT_IN_CATALOGUE) * lengths_m
    assert cost["pipes"] == pytest.approx(by_pipe.sum() + 19 * by_pipe[main], rel=1e-3)


def test_an_upgrade_prices_what_it_changes_and_shrinks_nothing(tmp_path):
    study = {"finance.basis": "upgrade", "search.evaluations": 800, "search.workers": 1}
    result = as_published.optimise(town().save(tmp_path), study, out=tmp_path / "out")
    pipes = result.layers["pipes"]
    assert "reduced" not in set(pipes["change"])
    assert (pipes["cost"] > 0).tolist() == (pipes["change"] != "kept").tolist()
    assert 0 < pipes["cost"].sum() == pytest.approx(result.summary["cost"]["pipes"])
    assert result.summary["baseline"]["pipes"] == result.summary["baseline"]["loan"] == 0
    epanet22.assert_design_holds(tmp_path / "out", result.summary)


@pytest.mark.parametrize("stage", ["siting", "refining"])
def test_a_stop_returns_the_best_so_far(example_town, tmp_path, stage):
    stop, best = threading.Event(), []

    def watch(progress):
        if progress.stage == stage and progress.best_tae:
            best.append(progress.best_tae)
            if len(best) == 10:
                stop.set()

    result = as_published.optimise(
        example_town, {"search.seconds": 3600}, out=tmp_path, progress=watch, stop=stop
    )
    assert "stopped" in [found["code"] for found in result.summary["problems"]]
    assert result.summary["cost"]["tae"] <= min(best) * 1.0001
    assert ("site_untried" in set(result.layers["candidates"]["reason_code"].dropna())) == (
        stage == "siting"
    )
    epanet22.assert_design_holds(tmp_path, result.summary)


def test_new_pipes_and_the_riser_take_the_catalogues_roughness(tmp_path):
    roughness = {80: 150, 110: 150, 160: 145, 210: 140, 310: 135, 410: 130, 610: 125}
    rows = "".join(f"{size},{size**1.4 / 12:.0f},{c}\n" for size, c in roughness.items())
    (tmp_path / "pipes.csv").write_text(f"diameter_mm,cost_per_m,roughness\n{rows}")
    settings = {
        "pipes.catalogue": tmp_path / "pipes.csv",
        "limits.max_pressure_m": 42,
        "search.evaluations": 200,
        "sensitivity.samples": 0,
        "tank.required": True,
    }
    result = as_published.optimise(town(size=9).save(tmp_path), settings, out=tmp_path / "out")
    run = epanet22.assert_design_holds(tmp_path / "out", result.summary)
    pipes = result.layers["pipes"]
    assert {"new", "reduced"} <= set(pipes["change"])
    for pipe in pipes.itertuples():
        assert pipe.roughness == (
            120 if pipe.change == "kept" else roughness[round(pipe.diameter_mm)]
        )
    assert max(run.pressure[name].max() for name in run.junctions if run.demand[name].any()) <= 42
