"""The plugin in a real QGIS window, installed from its ZIP, with an engine that it builds itself."""

import json
from pathlib import Path

import pytest
from window import launch


@pytest.fixture(scope="module")
def first_use(root, tmp_path_factory):
    network = root.parent / "shared/networks/pa2/PA2.INP"
    arguments = {"network": str(network)} if network.exists() else {}
    folder = tmp_path_factory.mktemp("window")
    return launch.play(launch.HERE / "first_use.py", folder, seconds=4, **arguments)


def summary(result):
    return json.loads(Path(result["folder"], "summary.json").read_text())


def test_a_new_user_gets_from_the_zip_to_a_map(first_use):
    assert first_use["setup"] == "The engine is ready: it passed a test solve."
    town = first_use["town"]
    assert {"TAE, EUR a year", "Tanks", "Pump schedule", "Pipes: diameter"} <= set(town["layers"])
    assert (town["site_legend"][0], town["site_legend"][-1]) == ("Chosen site", "Cannot work")
    assert summary(town)["verdict"]["message"] in town["messages"]


def test_the_window_stays_alive_while_the_engine_works(first_use):
    assert first_use["ticks_while_running"] > 10


def test_a_real_network_runs_as_layers(networks, first_use):
    result = summary(first_use["real"])
    assert result["feasible"]
    assert result["cost"]["tae"] < result["baseline"]["tae"]
    assert first_use["real"]["explained"] == 262
