"""Large networks, where most sites are only estimated, against designing every site in full."""

import subprocess
import sys
import threading
from pathlib import Path

import as_published
import epanet22
import numpy as np
import pandas as pd
import pytest
from drawing import X, Y, frame
from land_maps import UTM, box, write_layer, write_raster
from large_towns import streets

from standpipe.core.methods.siting.circuit import Circuit

QUICK = {"sensitivity.samples": 0, "search.workers": 1, "network.crs": UTM, "tank.required": True}


def town():
    """Its hills are such that a tank in the low parts would need too high a tower."""
    made = streets(seed=7, size=500, loops=0.05, hill_m=38, mean_lps=40, m_per_s=0.4)
    made.patterns["day"] = [0.4] * 7 + [1.6] * 5 + [1.2] * 7 + [0.96] * 5  # few to solve
    for junction in made.junctions.values():
        junction[3:] = junction[3] + X, junction[4] + Y
    return made


def sites(result):
    return result.layers["candidates"].set_index("id")


@pytest.fixture(scope="module")
def network(tmp_path_factory):
    return town().save(tmp_path_factory.mktemp("streets"))


@pytest.fixture(scope="module")
def exhaustive(network):
    return sites(as_published.site(network, QUICK | {"search.exhaustive": True}))


@pytest.fixture(scope="module")
def screened(network):
    return as_published.site(network, QUICK, out=network.parent / "out")


def test_a_current_divides_as_by_hand():
    # From node 0 to node 2 directly, or by way of node 1 at twice the resistance. 3 is a dead end.
    circuit = Circuit(4, np.array([[0, 2], [0, 1], [1, 2], [2, 3]]), np.ones(4), earthed=0)
    currents = circuit.currents_to(np.array([2, 3])).T
    assert currents[0] == pytest.approx([2 / 3, 1 / 3, 1 / 3, 0], abs=1e-6)
    assert currents[1] == pytest.approx([2 / 3, 1 / 3, 1 / 3, 1], abs=1e-6)


def test_a_few_designs_find_the_best_site(screened, exhaustive):
    found = sites(screened)
    assert not exhaustive["estimated"].any()
    assert found["tae"].min() == pytest.approx(exhaustive["tae"].min(), rel=1e-3)
    assert screened.summary["evaluations"] == (~found["estimated"]).sum() < 100
    assert not found.query("rank <= 10")["estimated"].any()
    designed = found.index[~found["estimated"]]
    columns = ["tae", "tower_m", "feasible", "new_diameters_mm"]
    pd.testing.assert_frame_equal(found.loc[designed, columns], exhaustive.loc[designed, columns])


def test_the_other_sites_keep_close_estimates_and_no_sizes(screened, exhaustive):
    found = sites(screened).query("estimated")
    true = exhaustive.loc[found.index]
    assert 50 < true["feasible"].sum() < len(true) - 50
    assert (found["feasible"] == true["feasible"]).mean() > 0.95
    assert (found["tae"] / true["tae"] - 1).abs().quantile(0.9) < 0.01
    assert found["tae"].notna().tolist() == found["feasible"].tolist()
    assert set(found["reason_code"].dropna()) == {"tower_high"}
    works = found.query("feasible")
    assert works[["loan", "maintenance", "energy"]].sum(axis=1).tolist() == pytest.approx(
        works["tae"].tolist()
    )
    assert found[["pipes_changed", "new_diameters_mm", "speeds"]].isna().all(axis=None)


def test_the_design_holds_in_epanet_2_2(screened, network):
    run = epanet22.run(network.parent / "out/network.inp")
    assert min(run.pressure[n].min() for n in run.junctions if run.demand[n].max() > 0) >= 20
    assert max(gradient.max() for gradient in run.gradient.values()) <= 10


def test_two_workers_rank_alike_and_the_terminal_and_workbook_say_what_is_estimated(
    screened, network, tmp_path
):
    command = [Path(sys.executable).with_name("standpipe"), "site", network, "--out", tmp_path]
    command += [*as_published.ARGUMENTS, "--set", "search.workers=2"]
    said = subprocess.check_output(command, text=True)
    found = sites(screened)
    assert f"{found['estimated'].sum()} of the {len(found)} sites were only" in " ".join(
        said.split()
    )
    sheet = pd.read_excel(tmp_path / "report.xlsx", "Candidates", index_col="Name")
    assert sheet.index.tolist() == found.index.tolist()
    assert (sheet["Only estimated"] == "yes").tolist() == found["estimated"].tolist()
    costs = sheet["Yearly cost, EUR"].dropna().tolist()
    assert costs == pytest.approx(found["tae"].dropna().tolist(), 1e-6)


def test_below_500_junctions_every_site_is_designed(tmp_path):
    made = streets(size=499, loops=0, hill_m=0, mean_lps=5, m_per_s=0.2)
    made.patterns["day"] = made.patterns["work"]  # two loadings, which are soon solved
    assert not sites(as_published.site(made.save(tmp_path), QUICK))["estimated"].any()


def test_the_best_site_that_the_land_allows_is_found(network, exhaustive, tmp_path):
    banned = exhaustive.query("rank <= 40")
    plots = [box(p.x - X - 1, p.y - Y - 1, p.x - X + 1, p.y - Y + 1) for p in banned.geometry]
    layer = write_layer(tmp_path / "land.gpkg", frame(plots))
    found = sites(as_published.site(network, QUICK | {"land.excluded": layer}))
    best = found.loc[found["tae"].idxmin()]
    assert best["chosen"] and not best["estimated"]
    assert best["tae"] == pytest.approx(exhaustive.drop(banned.index)["tae"].min(), rel=1e-3)


def test_a_named_site_is_designed_in_full_beside_one_on_the_terrain(
    network, screened, exhaustive, tmp_path
):
    name = sites(screened).query("estimated and feasible").index[0]
    terrain = write_raster(tmp_path / "dem.tif", lambda x, y: 100.0, cell=100)
    study = QUICK | {"land.dem": terrain, "tank.sites": [name, "PU-site-1"]}
    found = sites(as_published.site(network, study))
    assert len(found) == 2 and not found["estimated"].any()
    assert found.loc[name, "tae"] == pytest.approx(exhaustive.loc[name, "tae"])


def test_a_stop_returns_a_site_that_was_designed(network):
    stop = threading.Event()
    result = as_published.site(
        network, QUICK, progress=lambda now: now.best_tae and stop.set(), stop=stop
    )
    found = sites(result)
    assert result.summary["feasible"] and len(found) == 500
    assert found.query("chosen")["estimated"].tolist() == [False]
