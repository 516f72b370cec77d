"""Built or planned, and the study that a network or a result carries."""

import json
import shutil
import sqlite3
from contextlib import closing

import geopandas as gpd
import pandas as pd
import pyogrio
import pytest

import standpipe
from standpipe.core.study_file import read_assignments

ONE_DAY = {"service.standard": "none"}
HAMLET = """[JUNCTIONS]
A 10 2
B 12 3
[RESERVOIRS]
R 0
[PIPES]
P1 A B 500 {} 120
P2 A B 700 {} 120
[PUMPS]
PU R A HEAD C
[CURVES]
C 5 50
[COORDINATES]
R 0 0
A 10 0
B 500 0
[TIMES]
Duration 24:00
[OPTIONS]
Units LPS
"""


@pytest.fixture
def hamlet(tmp_path):
    (path := tmp_path / "hamlet.inp").write_text(HAMLET.format(100, 100))
    return path


def said(result, code):
    return " ".join(p["message"] for p in result.summary["problems"] if p["code"] == code)


def carrying(hamlet, **values):
    """The hamlet as a GeoPackage with that study, written as anybody might write it."""
    standpipe.convert(hamlet, out=hamlet.parent / "sent")
    path = hamlet.parent / "sent/result.gpkg"
    rows = [(key.replace("__", "."), json.dumps(value)) for key, value in values.items()]
    pyogrio.write_dataframe(pd.DataFrame(rows, columns=["id", "value"]), path, "standpipe_study")
    return path


@pytest.mark.parametrize(
    ("sizes_mm", "basis"),
    [((100, 100), "upgrade"), ((100, 1e-4), "upgrade"), ((1e-4, 1e-4), "new")],
)
def test_a_network_is_built_unless_no_pipe_has_a_size(hamlet, tmp_path, sizes_mm, basis):
    hamlet.write_text(HAMLET.format(*sizes_mm))
    study = ONE_DAY | {"search.evaluations": 20, "search.workers": 1}
    result = standpipe.size_pipes(hamlet, study, out=tmp_path / "out")
    assert result.summary["settings"]["finance.basis"] == basis
    assert said(result, "basis_planned" if basis == "new" else "basis_built")
    audit = standpipe.simulate(tmp_path / "out/result.gpkg")  # its pipes all have sizes now
    assert audit.summary["settings"]["finance.basis"] == basis


@pytest.mark.filterwarnings("ignore:'crs' was not provided")
@pytest.mark.parametrize(("blank", "basis"), [(1, "upgrade"), (2, "new")])
def test_diameters_that_were_all_assumed_make_a_plan(hamlet, blank, basis):
    pipes = gpd.read_file(path := carrying(hamlet), layer="pipes")
    pipes["diameter_mm"] = pipes["diameter_mm"].where(pipes.index >= blank)
    pyogrio.write_dataframe(pipes, path, "pipes")
    result = standpipe.simulate(path, ONE_DAY | {"build.diameter_mm": 100})
    assert result.summary["settings"]["finance.basis"] == basis


def test_the_example_town_is_a_plan_unless_the_user_says_otherwise(example_town):
    planned = standpipe.simulate(example_town, ONE_DAY)
    assert planned.summary["cost"]["pipes"] > 0
    assert "finance.basis = new" in said(planned, "stored_taken")
    for own in ({"finance.basis": "upgrade"}, {"network.ignore_study": True}):
        built = standpipe.simulate(example_town, ONE_DAY | own)
        assert built.summary["cost"]["pipes"] == 0
        assert not said(built, "stored_taken")


def test_a_result_that_is_moved_away_from_its_tables_is_audited_alike(hamlet, tmp_path):
    (private := tmp_path / "private").mkdir()
    (private / "nodes.csv").write_text("node;min_pressure_m\nB;45,5\n")
    (private / "pipes.csv").write_text("diameter_mm,cost_per_m\n100,77\n")
    study = ONE_DAY | {
        "finance.basis": "new",
        "limits.nodes": private / "nodes.csv",
        "pipes.catalogue": private / "pipes.csv",
        "energy.price_per_kwh": [0.1] * 12 + [0.3] * 12,
        "demand.pattern": [0.5] * 12 + [1.5] * 12,
        "land.excluded": private / "parks.gpkg",
        "search.workers": 1,
    }
    first = standpipe.simulate(hamlet, study, out=tmp_path / "out")
    moved = shutil.move(tmp_path / "out/result.gpkg", tmp_path / "a ? 100% #1.gpkg")
    shutil.rmtree(private)
    again = standpipe.simulate(moved, out=tmp_path / "again")
    third = standpipe.simulate(tmp_path / "again/result.gpkg")
    for each in (again, third):
        assert each.summary["cost"] == pytest.approx(first.summary["cost"])
        assert each.summary["cost"]["pipes"] == pytest.approx(1200 * 77)
        assert [each.summary["limits"][0][key] for key in ("element", "limit")] == ["B", 45.5]
    stored = first.layers["standpipe_study"]
    assert "private" not in stored.to_json()
    assert not {"search.workers", "demand.pattern"} & {*stored["id"]}
    sited = standpipe.site(moved, {"search.workers": 1})
    assert "land.excluded = parks.gpkg" in said(sited, "stored_files_missing")


def test_what_built_the_model_is_not_applied_again(hamlet, tmp_path):
    first = standpipe.convert(carrying(hamlet), {"demand.losses": 0.5}, out=tmp_path / "out")
    again = standpipe.convert(tmp_path / "out/result.gpkg")
    for each in (first, again):
        bases = (
            d.base_value for _, j in each.network.junctions() for d in j.demand_timeseries_list
        )
        assert sum(bases) == pytest.approx(0.010)


def test_a_file_that_was_sent_names_no_address_path_or_budget(hamlet, tmp_path):
    (table := tmp_path / "nodes.csv").write_text("node,min_pressure_m\nB,99\n")
    sent = {
        "search.scheduler": "no address",
        "search.checkpoint": str(tmp_path / "written"),
        "search.seconds": 1e6,
        "stress.samples": 10**9,
        "limits.nodes": str(table),
        "energy.price_per_kwh": str(table),
        "limits.from_a_later_release": 1,
    }
    path = carrying(hamlet, **sent, limits__min_pressure_m=25, service__standard="none")
    result = standpipe.simulate(path)
    words = said(result, "stored_refused") + said(result, "stored_files_missing")
    assert all(key in words for key in sent)
    assert result.summary["limits"][0]["limit"] == 25
    assert result.summary["settings"]["limits.nodes"] is None
    assert {*result.layers["standpipe_study"]["id"]} == {
        "limits.min_pressure_m",
        "service.standard",
    }


def test_ids_that_are_gone_are_left_out_and_named(hamlet):
    loadings = [{"ids": ["B"], "flow_lps": 1, "pumps_out": ["OLD"]}, {"ids": ["X"], "flow_lps": 1}]
    table = {"name": "tanks.csv", "cells": [["tank", "min_level_m"], ["T9", 1]]}
    path = carrying(hamlet, design__loadings=loadings, schedule__tank_limits=table)
    result = standpipe.simulate(path, ONE_DAY)
    assert all(name in said(result, "stored_ids_lost") for name in ("OLD", "X", "T9"))
    assert len(result.summary["settings"]["design.loadings"]) == 1


def test_a_stored_setting_that_is_wrong_is_refused_until_it_is_unset(hamlet):
    path = carrying(hamlet, fire__flow_lps="much")
    with pytest.raises(standpipe.InputError, match=r"fire\.flow_lps is 'much'"):
        standpipe.check(path, ONE_DAY)
    unset = read_assignments(["fire.flow_lps="], [])
    assert standpipe.check(path, ONE_DAY, settings=unset).summary["feasible"]


def test_a_view_is_no_study(hamlet):
    with closing(sqlite3.connect(path := carrying(hamlet))) as database:
        database.executescript(
            "DROP TABLE standpipe_study;"
            "CREATE VIEW standpipe_study AS SELECT 'finance.basis' AS id, 'new' AS value"
        )
    assert not said(standpipe.simulate(path, ONE_DAY), "stored_taken")


def test_a_folder_of_layers_carries_its_study_as_a_table(hamlet, tmp_path):
    (folder := tmp_path / "layers").mkdir()
    shutil.copy(carrying(hamlet), folder)
    (folder / "standpipe_study.csv").write_text("id;value\nlimits.min_pressure_m;25\n")
    result = standpipe.check(folder, ONE_DAY)
    assert result.summary["limits"][0]["limit"] == 25
    assert not said(result, "layers_unused")
