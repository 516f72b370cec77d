"""Scenarios, against the same edits made by hand in an .inp file and run in EPANET 2.2."""

import json
import re
from math import pi

import epanet22
import looped
import numpy as np
import openpyxl
import pytest
import service_check
from click.testing import CliRunner

import standpipe
from standpipe.core.cli.main import standpipe as command_line

MEAN = 23.7 / 24  # of the town's pattern
ONE_DAY = {"service.standard": "none", "search.workers": 1}
TANK = {"name": "Tank", "tanks": [{"node": "E", "volume_m3": 100}]}
ESTATE = {"name": "Estate", "demands": [{"node": "E", "flow_lps": 2}]}
# Each scenario, and the lines of the town's file that it stands for.
BY_HAND = [
    (ESTATE, [("E 11 5 D", f"E 11 {5 + 2 / MEAN} D")]),
    ({"demands": [{"at": [990, 30], "people": 576}]}, [("C 15 4 D", f"C 15 {4 + 1 / MEAN} D")]),
    (
        {"demands": [{"polygon": [[400, -50], [1050, -50], [1050, 50], [400, 50]], "homes": 384}]},
        [("B 12 6 D", f"B 12 {6 + 1 / MEAN} D"), ("C 15 4 D", f"C 15 {4 + 1 / MEAN} D")],
    ),
    ({"demands": [{"node": "A", "flow_lps": 1}]}, [("A 10 0", f"A 10 {1 / MEAN} D")]),
    ({"demand_factor": 1.2}, [("Units LPS", "Units LPS\nDemand Multiplier 1.2")]),
    ({"diameters": [{"pipe": "P2", "diameter_mm": 250}]}, [("B C 500 150", "B C 500 250")]),
    (
        {"diameters": [{"at": [760, 10], "diameter_mm": 100, "roughness": 140}]},
        [("B C 500 150 120", "B C 500 100 140")],
    ),
    ({"closed": ["P4"]}, [("E B 500 150 120 0 Open", "E B 500 150 120 0 Closed")]),
    ({"closed_at": [[880, 200]]}, [("C E 500 150 120 0 Open", "C E 500 150 120 0 Closed")]),
    (
        {"mains": [{"from_node": "A", "to_node": "E", "diameter_mm": 100}]},
        [("[PUMPS]", "P9 A E 850 100 120 0 Open\n[PUMPS]")],
    ),
    (
        {
            "mains": [
                {"path": [[752, 401], [750, 700], [1150, 700]], "diameter_mm": 80, "ground_m": 14}
            ],
            "demands": [{"at": [1160, 690], "flow_lps": 1}],
        },
        [
            ("E 11 5 D", f"E 11 5 D\nN 14 {1 / MEAN} D"),
            ("[PUMPS]", "P9 E N 700 80 120 0 Open\n[PUMPS]"),
        ],
    ),
]


def compared(folder, *scenarios, settings=None, out=None):
    study = {"scenarios": list(scenarios), "search.workers": 1} | (settings or {})
    return standpipe.compare(looped.written(folder), study, out=out)


def said(summary, code):
    return [each["message"] for each in summary["problems"] if each["code"] == code]


def test_a_scenario_gives_the_pressures_of_the_same_edits_made_by_hand(tmp_path):
    out = tmp_path / "out"
    result = compared(tmp_path, *(each for each, _ in BY_HAND), settings=ONE_DAY, out=out)
    today, table = epanet22.run(looped.NETWORK), result.layers["scenario_pressures"]
    for row, (_, edits) in zip(result.summary["scenarios"], BY_HAND, strict=True):
        by_hand = epanet22.run(looped.written(tmp_path, *edits))
        written = epanet22.run(out / row["file"])
        customers = [name for name in by_hand.junctions if by_hand.demand[name].any()]
        lowest_m = min(by_hand.pressure[name].min() for name in customers)
        assert row["min_pressure_m"] == pytest.approx(lowest_m, abs=0.005), edits
        for each in table[table["number"] == row["number"]].itertuples():
            change_m = by_hand.pressure[each.id].min() - today.pressure[each.id].min()
            assert each.pressure_change_m == pytest.approx(change_m, abs=0.005), edits
            assert written.pressure[each.id] == pytest.approx(by_hand.pressure[each.id], abs=0.005)
    resized, main = (result.summary["scenarios"][n] for n in (5, 9))
    assert resized["cost"]["pipes"] == resized["capital"] == 500 * 161  # the built-in 250 mm
    assert main["cost"]["pipes"] == 850 * 70
    assert result.summary["scenarios"][0]["capital"] == 0


def test_a_tank_gets_a_height_at_which_it_fills_and_drains_and_is_priced_by_it(tmp_path):
    away = {"tanks": [{"at": [750, 600], "volume_m3": 100, "ground_m": 30}]}
    summary = compared(tmp_path, TANK, away, out=(out := tmp_path / "out")).summary
    for row, ground_m, pipe_m in zip(summary["scenarios"], (11, 30), (30, 230), strict=True):
        (tank,), text = row["tanks"], (out / row["file"]).read_text()
        assert pi / 4 * tank["diameter_m"] ** 2 * tank["depth_m"] == pytest.approx(100)
        assert tank["elevation_m"] == pytest.approx(ground_m + tank["tower_m"])
        assert row["cost"]["tanks"] == pytest.approx(150_000 + 100 * (110 + 3 * tank["tower_m"]))
        assert row["pipes_m"] == pytest.approx(pipe_m) and row["cost"]["pipes"] > 0
        week = epanet22.run(re.sub(r"(?im)^duration.*$", "Duration 168:00", text))
        shares = week.pressure[tank["id"]][week.times_s > 86400] / tank["depth_m"]
        assert shares.min() > 0.2 and shares.max() > 0.85 and np.ptp(shares) > 0.1
        is_worse = bool(service_check.serves_worse(tmp_path / "looped.inp", out / row["file"]))
        assert (row["status"] == "missed") == is_worse, row["misses"]


def test_a_tank_at_a_height_that_does_not_work_is_said_to(tmp_path):
    high, low = ({"tanks": [{"node": "E", "volume_m3": 100, "tower_m": m}]} for m in (49, 5))
    summary = compared(tmp_path, high | {"name": "High"}, low | {"name": "Low"}).summary
    assert [row["tanks"][0]["tower_m"] for row in summary["scenarios"]] == [49, 5]
    assert "“High”" in said(summary, "scenario_tank_high")[0]
    assert "“Low”" in said(summary, "scenario_tank_still")[0]
    assert "tank_dry" in [each["code"] for each in summary["scenarios"][0]["misses"]]


def test_new_demand_is_held_to_the_network_as_it_is_today(tmp_path):
    large = {"demands": [{"node": "E", "flow_lps": 40}]}
    limit = {"limits.min_pressure_m": 39}  # which C misses as it is
    summary = compared(tmp_path, {}, large, settings=limit).summary
    same, estate = summary["scenarios"]
    assert same["status"] == summary["status"] == "met_except_existing"
    assert same["cost"] == summary["cost"] == summary["beside"]["as_is"]["cost"]
    (low,) = (each for each in estate["misses"] if each["code"] == "pressure_low")
    assert estate["status"] == "missed" and low["new"] >= 2 and low["worse"] == 1


def test_a_scenario_that_fails_is_named_and_the_others_still_run(tmp_path):
    faulty = {
        "Typo": {"demands": [{"node": "Z", "flow_lps": 1}], "closed": ["P77"]},
        "Abroad": {"tanks": [{"at": [5e5, 4e6], "volume_m3": 50}]},
        "In a field": {"closed_at": [[0, 900]]},
        "Loop": {"mains": [{"from_node": "B", "to_node": "B", "diameter_mm": 100}]},
        "Cut": {"closed": ["P3", "P4"]},
    }
    scenarios = [{"name": name} | edits for name, edits in faulty.items()]
    summary = compared(tmp_path, *scenarios, ESTATE, settings=ONE_DAY).summary
    *failed, cut, estate = summary["scenarios"]
    assert {(row["status"], row["cost"], row["file"]) for row in failed} == {("missed", None, None)}
    reasons = said(summary, "scenario_not_run")
    assert [re.search("“(.*)”", each)[1] for each in reasons] == list(faulty)[:4]
    assert "'Z'" in reasons[0] and "'P77'" in reasons[0]
    assert said(summary, "scenario_cuts_off") == [
        "The scenario “Cut” cuts off 1 junction with customers: E."
    ]
    assert (cut["status"], cut["min_pressure_m"]) == ("missed", 0)
    assert estate["min_pressure_m"] > 30


def test_a_scenario_that_epanet_cannot_solve_is_named(tmp_path):
    fight = "LINK P6 OPEN IF NODE E BELOW 25\nLINK P6 CLOSED IF NODE E ABOVE 26\n[TIMES]"
    network = looped.written(tmp_path, ("[TIMES]", fight))
    wild = {"name": "Wild", "closed": ["P3"], "diameters": [{"pipe": "P4", "diameter_mm": 50}]}
    summary = standpipe.compare(network, ONE_DAY | {"scenarios": [wild, {}]}).summary
    assert "“Wild” was not run. EPANET cannot solve" in said(summary, "scenario_not_run")[0]
    assert summary["scenarios"][1]["cost"] == summary["cost"]


def test_a_mistyped_key_is_refused_with_its_remedy(tmp_path):
    with pytest.raises(standpipe.InputError) as refusal:
        compared(tmp_path, {"tank": []}, {"tanks": [{"node": "E"}]}, {"mains": [{"path": [1]}]})
    for words in (
        "'scenarios[1].tank'. Did you mean 'tanks'?",
        "needs volume_m3",
        "list of points",
    ):
        assert words in str(refusal.value)


def test_odd_names_stay_text_and_their_files_stay_in_the_folder(tmp_path):
    names = ["../../up", '=1+1 "{x}" [red]', "Same", "Same", "水"]
    study, out = tmp_path / "study.toml", tmp_path / "a/out"
    study.write_text("".join(f"[[scenarios]]\nname = {json.dumps(n)}\n" for n in names), "utf-8")
    arguments = ["compare", looped.written(tmp_path), "--config", study, "--out", out]
    done = CliRunner().invoke(
        command_line, [*map(str, arguments), "--set", "service.standard=none"]
    )
    assert done.exit_code == 0 and names[1] in done.output
    summary = json.loads((out / "summary.json").read_text())
    assert [row["name"] for row in summary["scenarios"]] == [*names[:3], "Same (2)", "水"]
    assert sorted(each.name for each in out.parent.rglob("scenario*")) == [
        *("scenario-1-up.inp", "scenario-2-1_1_x_red.inp", "scenario-3-same.inp"),
        *("scenario-4-same_2.inp", "scenario-5.inp"),
    ]
    cells = [c for row in openpyxl.load_workbook(out / "report.xlsx")["Scenarios"] for c in row]
    assert [c.data_type for c in cells if c.value == names[1]] == ["s"]


def test_a_later_run_removes_the_files_of_old_scenarios_but_none_of_the_users(tmp_path):
    compared(tmp_path, ESTATE, settings=ONE_DAY, out=(out := tmp_path / "out"))
    with pytest.raises(standpipe.InputError, match=r"scenario-1-estate\.inp"):
        standpipe.check(out / "scenario-1-estate.inp", out=out)
    (own := out / "scenario-1-mine.inp").write_text("mine")
    compared(tmp_path, {"name": "Other"}, settings=ONE_DAY, out=out)
    assert {each.name for each in out.glob("scen*")} == {own.name, "scenario-1-other.inp"}
    with pytest.raises(standpipe.InputError, match=own.name):
        compared(tmp_path, {"name": "Mine"}, settings=ONE_DAY, out=out)
    (out / "scenario-1-other.inp").write_text("edited")
    with pytest.raises(standpipe.InputError, match="scenario-1-other"):
        compared(tmp_path, settings=ONE_DAY, out=out)
    assert own.read_text() == "mine"


def test_the_optimisers_answer_stands_beside_the_scenarios(tmp_path):
    study = looped.QUICK | ONE_DAY | {"tank.required": True, "tank.sites": ["E"]}
    theirs = standpipe.optimise(looped.written(tmp_path), study, out=(old := tmp_path / "old"))
    for how in ({"compare.result": old}, {"compare.optimise": True}):
        summary = compared(tmp_path, TANK, settings=study | how).summary
        found = summary["beside"]["optimised"]
        assert found["cost"] == pytest.approx(theirs.summary["cost"])
        assert found["capital"] == pytest.approx(sum(list(found["cost"].values())[:4]))
        assert [each["node"] for each in found["tanks"]] == ["E"]
        assert found["file"] == "scenario-2-optimised.inp" and not said(summary, "compared_differs")
    dearer = study | {"compare.result": old / "summary.json", "tank.cost_fixed": 1}
    assert (
        "tank.cost_fixed"
        in said(compared(tmp_path, settings=dearer).summary, "compared_differs")[0]
    )
    with pytest.raises(standpipe.InputError, match="holds no priced result"):
        compared(tmp_path, settings={"compare.result": tmp_path})


def test_a_tank_that_was_sited_for_a_zone_is_said_to_be_held_to_more(tmp_path):
    standpipe.simulate(looped.written(tmp_path), ONE_DAY, out=(old := tmp_path / "old"))
    theirs = json.loads((path := old / "summary.json").read_text())
    theirs["settings"] |= {"tank.zones": ["E"], "service.keep_storage": True}
    path.write_text(json.dumps(theirs))
    summary = compared(tmp_path, settings=ONE_DAY | {"compare.result": old}).summary
    assert said(summary, "compared_for_zone")
    assert not said(summary, "compared_differs")


def test_any_question_can_be_asked_of_a_scenario(tmp_path):
    both = TANK | ESTATE
    study, network = ONE_DAY | looped.QUICK | {"scenarios": [both]}, looped.written(tmp_path)
    (row,) = standpipe.compare(network, study).summary["scenarios"]
    result = standpipe.simulate(network, study | {"scenario": "Estate"})
    summary, junctions = result.summary, result.layers["junctions"]
    assert junctions[junctions["demand_lps"] > 0]["min_pressure_m"].min() == pytest.approx(
        row["min_pressure_m"], abs=1e-3
    )
    assert summary["cost"]["tae"] + summary["scenario"]["tae"] == pytest.approx(row["cost"]["tae"])
    assert (
        f"“Estate”, taken as built. Its own {row['capital']:,.0f} EUR"
        in summary["verdict"]["message"]
    )
    planned = standpipe.simulate(network, study | {"scenario": "Estate", "finance.basis": "new"})
    tanks = planned.layers["tanks"].set_index("id")
    assert tanks["cost"]["new_tank"] == pytest.approx(row["cost"]["tanks"])
    assert planned.summary["verdict"]["message"].endswith("This is with the scenario “Estate”.")
    edits = standpipe.size_pipes(network, study | {"scenario": "Estate"}).layers["edits"]
    assert {"new_tank", "new_riser", "E"} <= set(edits["element"])
    with pytest.raises(standpipe.InputError, match="Its scenarios are: Estate"):
        standpipe.check(network, study | {"scenario": "Estat"})
    with pytest.raises(standpipe.InputError, match=r"“Cut” cannot be made\. Water cannot reach E"):
        standpipe.check(
            network, {"scenarios": [{"name": "Cut", "closed": ["P3", "P4"]}], "scenario": "Cut"}
        )


def test_the_first_map_comes_before_the_proof_and_is_that_of_the_result(tmp_path):
    heard, study = [], {"scenarios": [ESTATE, TANK], "compare.shown": "Tank"}
    result = standpipe.compare(looped.written(tmp_path), study, progress=heard.append)
    (first,) = (n for n, each in enumerate(heard) if each.first_map)
    assert "proving" not in [each.stage for each in heard[:first]]
    table, layers = result.layers["scenario_pressures"], heard[first].first_map["layers"]
    assert [each["pressure_change_m"] for each in layers["scenario_pressures"]] == list(
        table[table["scenario"] == "Tank"]["pressure_change_m"]
    )
    assert result.summary["verdict"]["message"].startswith("“Tank” takes")
