"""What a release wrote still opens. tests/stored has a ZIP for each format, as that release left it."""

import json
import shutil
import zipfile

import as_published
import pytest

import standpipe

COMMANDS = ("simulate", "site", "size-pipes", "schedule", "station", "design", "stress")


@pytest.fixture(scope="module")
def stored(root, tmp_path_factory):
    folder = tmp_path_factory.mktemp("stored")
    zipfile.ZipFile(root / "tests/stored/format-1.zip").extractall(folder)
    return folder


def summary(folder):
    return json.loads((folder / "summary.json").read_text("utf-8"))


def test_a_study_and_its_tables_give_the_same_settings_and_costs(stored):
    """They are in Windows-1252 and UTF-16, with cents, inches and psi."""
    then = summary(stored / "results/simulate")
    now = as_published.simulate(stored / "hamlet.inp", stored / "study.toml").summary
    plain = {key: v for key, v in then["settings"].items() if not str(v).endswith(".csv")}
    assert plain.items() <= json.loads(json.dumps(now["settings"])).items()
    assert now["cost"] == pytest.approx(then["cost"])
    rows = [{key: each[key] for key in then["limits"][0]} for each in now["limits"]]
    assert all(pytest.approx(each) in rows for each in then["limits"])
    assert set(then) <= set(now)


@pytest.mark.parametrize("command", COMMANDS)
@pytest.mark.parametrize("name", ["result.gpkg", "network.inp"])
def test_a_result_is_still_the_network_that_it_was(stored, command, name):
    then = summary(stored / "results" / command)
    now = as_published.simulate(stored / "results" / command / name).summary
    expected = (
        then.get("energy_cost_per_day")
        or summary(stored / "results/simulate")["energy_cost_per_day"]
    )
    assert now["energy_cost_per_day"] == pytest.approx(expected, rel=1e-3)


def test_a_result_may_be_replaced_by_a_new_one(stored, tmp_path):
    out = shutil.copytree(stored / "village_runs/run-1", tmp_path / "out")
    standpipe.convert(stored / "hamlet.inp", out=out)
    assert summary(out)["command"] == "convert"
    assert not (out / "tae.tif").exists()
