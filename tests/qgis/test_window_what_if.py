from pathlib import Path

import pytest
from window import launch

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def seen(tmp_path_factory, engine):
    folder, variables = tmp_path_factory.mktemp("what_if"), {"STANDPIPE_PYTHON": str(engine)}
    script = launch.HERE / "what_if.py"
    return launch.play(
        script, folder, env=variables, junction="J184", seconds=6, sites_for_a_zone=True
    )


def capacity_m3(storage):
    return sum(zone["capacity_m3"] for zone in storage["zones"])


def test_a_zone_that_lacks_storage_leads_into_siting_there(seen):
    assert seen["sited"]["settings"]["tank.zones"] == [seen["storage"]["zones"][0]["junction"]]
    assert [tank["segment"] for tank in seen["sited"]["tanks"]] == ["Works1"]


def test_a_tank_that_is_clicked_is_set_beside_the_optimisers_answer(seen):
    assert seen["edits"] == ["A tank of 600 m³ (J184)", "Demand grows by 20 %"]
    first, grown = seen["compared"]["scenarios"]
    assert (first["name"], grown["name"]) == ("Scenario 1", "Copy of Scenario 1")
    assert first["tanks"][0]["site"] == "J184"
    assert first["cost"]["tanks"] > 0
    assert set(seen["compared"]["beside"]) == {"as_is", "optimised"}
    assert (seen["clipped"], seen["out_of_reach"]) == ([], [])


def test_edits_run_in_place_and_leave_one_run_beside_any_that_was_worked_on(seen):
    assert Path(seen["kept"]).exists()
    assert (seen["stayed"], seen["runs_added"]) == (True, 1)


def test_another_question_is_asked_of_a_scenario(seen):
    added_m3 = capacity_m3(seen["storage_with_it"]) - capacity_m3(seen["storage"])
    assert added_m3 == pytest.approx(600, rel=0.02)


def test_scenarios_go_and_come_with_the_project_and_the_tool_with_the_plugin(seen):
    assert seen["reopened"] == ["Scenario 1", "Copy of Scenario 1"]
    assert (seen["drawn"], seen["tool"]) == ([0, 1], "QgsMapToolPan")
