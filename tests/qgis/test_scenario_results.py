"""A comparison of scenarios in Processing, on the map and in the dock."""

import pytest

ODD = "<b>{x}</b> 20 m"
SCENARIOS = f"""[
    {{name = "{ODD}", tanks = [{{node = "J58", volume_m3 = 800}}], closed = ["P38"]}},
    {{name = "Estate", demands = [{{node = "J40", flow_lps = 12}}]}},
    {{name = "Typo", closed = ["P999"]}},
]"""


@pytest.fixture
def page(town, results_page, tmp_path):
    import processing

    settings = {"SCENARIOS": SCENARIOS, "COMPARE_SHOWN": "Estate", "REPORT_UNITS": 1}
    out = tmp_path / "out"
    processing.run("standpipe:compare", town | settings | {"LOAD": False, "OUTPUT": str(out)})
    return results_page(out)


def showing(project):
    nodes = project.layerTreeRoot().findLayers()
    return {n.name(): n.layer() for n in nodes if n.isVisible() and ": " in n.name()}


def test_a_scenario_is_chosen_in_the_list_or_by_its_map_and_the_other_follows(page, project):
    from standpipe.ui.dock.row_table import RowTable

    assert page.verdict.text().startswith("“Estate” builds nothing")
    assert set(showing(project)) == {"Change in pressure: Estate", "Changes: Estate"}
    change = showing(project)["Change in pressure: Estate"]
    assert {each["scenario"] for each in change.getFeatures()} == {"Estate"}
    assert change.featureCount() == len(page.result.rows("junctions"))
    panel = page.panels["Scenarios"]
    (table,) = panel.findChildren(RowTable)
    table.selectRow(0)
    assert set(showing(project)) == {
        f"{k}: {ODD}" for k in ("Change in pressure", "Changes", "Pipes")
    }
    assert [each["kind"] for each in showing(project)[f"Pipes: {ODD}"].getFeatures()] == [
        "main",
        "closed",
    ]
    page.map_box.setCurrentText("Change in pressure: Estate")
    assert panel.result.choices["scenario"]["name"] == "Estate"
    table.selectRow(2)
    assert any("'P999'" in each.text() for each in panel.widgets if hasattr(each, "text"))
