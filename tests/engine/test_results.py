import json
import os
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import as_published
import geopandas as gpd
import openpyxl
import pyogrio
import pytest
from result_marks import contents, marked
from towns import town

import standpipe
from standpipe.core.results import folder as publishing

FILES = ["network.inp", "report.xlsx", "result.gpkg", "summary.json"]
COSTS = {"pipes", "valves", "tanks", "pumps", "loan", "maintenance", "energy", "tae"}


@pytest.fixture(scope="module")
def out(example_town, tmp_path_factory):
    folder = tmp_path_factory.mktemp("results")
    as_published.optimise(example_town, {"search": {"evaluations": 300, "workers": 1}}, out=folder)
    return folder


@pytest.fixture(scope="module")
def summary(out):
    return json.loads((out / "summary.json").read_text())


def test_the_summary_has_the_promised_keys(out, summary):
    assert sorted(path.name for path in out.iterdir()) == FILES
    assert [summary[key] for key in ("format", "command", "feasible", "seed", "evaluations")] == [
        1,
        "optimise",
        True,
        1,
        300,
    ]
    assert set(summary["cost"]) == set(summary["baseline"]) == COSTS
    assert summary["cost"]["energy"] == pytest.approx(365 * summary["energy_cost_per_day"])
    assert summary["present_cost"] == pytest.approx(summary["cost"]["tae"] / 0.0871846, rel=1e-6)
    (tank,) = summary["tanks"]
    assert tank["emergency_m3"] == pytest.approx(3 * 360, rel=1e-3)
    volume_m3 = tank["balancing_m3"] + tank["emergency_m3"]
    assert summary["cost"]["tanks"] == pytest.approx(
        150_000 + volume_m3 * (110 + 3 * tank["tower_m"])
    )


def test_the_layers_by_the_hour_are_read_back_as_they_were_made(tmp_path):
    result = as_published.simulate(town(size=12).save(tmp_path), out=tmp_path / "out")
    for name in ("pressures", "flows"):
        made, path = result.layers[name], tmp_path / "out" / "result.gpkg"
        read = gpd.read_file(path, layer=name)
        assert pyogrio.read_info(path, layer=name)["features"] == len(made) > 24
        assert read[made.columns].to_numpy().tolist() == made.to_numpy().tolist()
        west, south, *_ = made.total_bounds
        near = gpd.read_file(path, layer=name, bbox=(west - 1, south - 1, west + 1e5, south + 1))
        assert len(near) == 24 * near["id"].nunique() > 0


def test_the_geopackage_has_before_and_after_and_a_schedule(out, summary, example_town):
    names = {name for name, _ in pyogrio.list_layers(out / "result.gpkg")}
    assert names >= {
        "junctions",
        "tanks",
        "valves",
        "patterns",
        "curves",
        "controls",
        "candidates",
        "problems",
    }
    assert all("id" in pyogrio.read_info(out / "result.gpkg", name)["fields"] for name in names)
    pipes, given = (
        gpd.read_file(p, layer="pipes").set_index("id") for p in (out / "result.gpkg", example_town)
    )
    assert pipes.crs == given.crs
    assert pipes["diameter_mm_before"].dropna().to_dict() == given["diameter_mm"].to_dict()
    assert pipes["cost"].sum() == pytest.approx(summary["cost"]["pipes"])
    schedule = gpd.read_file(out / "result.gpkg", layer="schedule")
    assert schedule["start"].dt.hour.tolist() == list(range(24))
    assert schedule["end"][:-1].tolist() == schedule["start"][1:].tolist()
    assert schedule["cost"].sum() == pytest.approx(summary["energy_cost_per_day"])


@pytest.mark.parametrize("name", ["result.gpkg", "network.inp"])
def test_a_result_is_a_network_that_costs_the_same(out, summary, name):
    again = as_published.simulate(out / name).summary
    assert again["feasible"]
    assert again["cost"] == pytest.approx(summary["cost"])


def test_every_file_says_that_prices_are_indicative(out, summary):
    assert "indicative" in (out / "network.inp").read_text()
    assert any("indicative" in found["message"] for found in summary["problems"])
    assert (
        gpd.read_file(out / "result.gpkg", layer="problems")["message"]
        .str.contains("indicative")
        .any()
    )
    sheet = openpyxl.load_workbook(out / "report.xlsx")["Summary"]
    assert any("indicative" in str(value) for _, value in sheet.values)


def test_the_workbook_agrees_with_the_summary(out, summary):
    book = openpyxl.load_workbook(out / "report.xlsx")
    assert book.sheetnames == [
        "Summary",
        "Costs",
        "Candidates",
        "Changed pipes",
        "Schedule",
        "Saving by its cause",
        "Segments",
        "Feeds",
        "Problems",
        "Settings",
    ]
    totals = next(row for row in book["Costs"].values if "Total a year" in row[0])
    assert totals[1:3] == pytest.approx((summary["baseline"]["tae"], summary["cost"]["tae"]))
    assert book["Candidates"].max_row == 62
    assert book["Changed pipes"].max_row == summary["pipes_changed"] + 2  # the header and the riser


def test_users_text_stays_text_in_the_workbook(tmp_path):
    (tmp_path / "a.inp").write_text(town().text().replace("J7", "=1+1").replace("J8", "{=2+2}"))
    as_published.site(tmp_path / "a.inp", {"finance.currency": "=NOW()"}, out=tmp_path / "out")
    book = openpyxl.load_workbook(tmp_path / "out/report.xlsx")
    cells = [cell for sheet in book for row in sheet for cell in row]
    assert {"=1+1", "{=2+2}", "=NOW()"} <= {cell.value for cell in cells}
    assert not [cell for cell in cells if cell.data_type == "f"]


def files(mark):
    return marked(FILES, mark)


@pytest.mark.parametrize("earlier", [{}, files(b"old")], ids=["new folder", "earlier results"])
@pytest.mark.parametrize("locked", FILES)
def test_a_file_that_cannot_be_replaced_leaves_all_as_it_was_and_loses_nothing(
    tmp_path, monkeypatch, earlier, locked
):
    for name, data in (earlier | {"notes.txt": b"mine"}).items():
        (tmp_path / name).write_bytes(data)
    replace = Path.replace

    def refuse(path, target):  # as Windows does for a file that another program has open
        if target.name == locked:
            raise PermissionError(13, "In use", str(path))
        return replace(path, target)

    monkeypatch.setattr(Path, "replace", refuse)
    with pytest.raises(standpipe.InputError, match=f"could not be replaced: {locked}"):
        publishing.publish(files(b"new"), tmp_path)
    assert contents(next(tmp_path.glob("new-results-*"))) == files(b"new")
    assert contents(tmp_path) == earlier | {"notes.txt": b"mine"}


def test_runs_into_one_folder_never_mix(tmp_path):
    for _ in range(10):
        with ThreadPoolExecutor(6) as pool:
            list(pool.map(lambda n: publishing.publish(files(b"%d" % n), tmp_path), range(6)))
        assert sorted(contents(tmp_path)) == FILES
        assert contents(tmp_path) in [files(b"%d" % n) for n in range(6)]


def test_what_a_killed_run_left_is_cleared_by_the_next(tmp_path, monkeypatch):
    monkeypatch.setattr(publishing, "_DEAD_AFTER_S", 0.1)
    for name in (".standpipe-ready", ".standpipe-staging-old"):
        (tmp_path / name).mkdir()
        (tmp_path / name / "summary.json").write_bytes(files(b"dead")["summary.json"])
        os.utime(tmp_path / name, (0, 0))
    publishing.publish(files(b"new"), tmp_path)
    assert contents(tmp_path) == files(b"new")
    assert sorted(path.name for path in tmp_path.iterdir()) == FILES


def test_results_do_not_replace_their_own_input(out):
    before = contents(out)
    with pytest.raises(standpipe.InputError, match="would replace the input"):
        as_published.simulate(out / "network.inp", out=out)
    assert contents(out) == before
