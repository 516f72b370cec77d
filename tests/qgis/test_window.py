"""The plugin in a real QGIS window, installed from its ZIP."""

import pytest
from running import pdf_pages
from window import launch


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("window")


@pytest.fixture(scope="module")
def seen(root, folder, engine):
    network = root.parent / "shared/networks/pa2/PA2.INP"
    arguments = {"network": str(network)} if network.exists() else {}
    return launch.play(
        launch.HERE / "first_use.py",
        folder,
        env={"STANDPIPE_PYTHON": str(engine)},
        seconds=5,
        **arguments,
    )


def test_a_new_user_gets_from_the_zip_to_the_pdf(seen, folder):
    assert seen["empty"].startswith("No network was found")
    assert seen["found"] == "Found a network of 61 junctions and 74 pipes."
    summary = seen["summary"]
    assert seen["verdict"] == summary["verdict"]["message"]
    assert summary["design"] == "tank"

    maps = seen["maps"]
    assert list(maps) == [
        *("How sure?", "Saving, EUR a year", "Tower height", "Energy, kWh a day"),
        *("Lowest pressure before", "Lowest pressure after"),
        *("Pressure swing after", "Pressure swing before", "Highest pressure"),
        *("Fire flow after", "Fire flow before", "Pressure by hour"),
        *("Pipe changes", "Highest velocity", "Highest headloss"),
        *("Flow by hour", "Yearly cost, EUR"),
    ]
    assert {each["renderer"] for each in maps.values()} == {"RuleRenderer"}
    assert [name for name in maps if maps[name]["animated"]] == ["Pressure by hour", "Flow by hour"]
    legend = maps["Yearly cost, EUR"]["legend"]
    assert (legend[0], legend[1][:6], legend[-1]) == ("Chosen site", "under ", "Cannot work")
    assert maps["Lowest pressure before"]["legend"] == maps["Lowest pressure after"]["legend"]

    applied = seen["write_back"]
    assert not applied["touched_by_preview"]
    assert applied["diameters"] == applied["designed"]
    assert applied["floors"] == {"TANK": pytest.approx(summary["tanks"][0]["elevation_m"])}
    assert applied["simulated"]["cost"] == pytest.approx(summary["cost"], rel=1e-6)
    assert (applied["undone"], applied["modified"]) == (True, [])

    brief, first, *others = pdf_pages(folder / "report.pdf")
    assert f"tower of {summary['tanks'][0]['tower_m']:.1f} m" in brief and "1 New tank" in brief
    saving = summary["baseline"]["tae"] - summary["cost"]["tae"]
    for text in (seen["verdict"], f"The saving is {saving:,.0f} EUR", "Chosen site"):
        assert text in first
    for text in (
        *("Costs before and after", "The best sites", "Pipes to buy", "Through the day"),
        *("Limits and margins", "Assumptions", "Tank price, fixed part 150,000 indicative"),
        f"{summary['cost']['energy']:,.0f}",
    ):
        assert text in " ".join([first, *others])


def test_the_standard_and_its_proof_are_shown_beside_the_saving(seen, folder):
    assert "Built or planned" in seen["filled_in"]
    service = seen["summary"]["service"]
    assert len(seen["proof"][1:]) == len(service["runs"]) == 7
    assert "misses" not in [row[1] for row in seen["proof"]]
    hours = [f"{service[side]['storage_h']:.1f}" for side in ("before", "after")]
    assert ["Least storage, h", *hours] in seen["service"]
    _, first, *others = pdf_pages(folder / "report.pdf")
    assert "Standard of service: utility" in first and " → ".join(hours) in first
    assert "Fire flow to keep 32 L/s of the standard" in " ".join(others)
    (sheet,) = pdf_pages(folder / "operator.pdf")
    assert "is the standby" in sheet and "Standard of service: utility" in sheet


def test_the_window_stays_alive_and_shows_the_cost_falling(seen):
    assert seen["ticks_while_running"] > 10
    assert seen["curve"] == sorted(seen["curve"], reverse=True) != []


def test_the_table_and_the_map_are_linked_both_ways(seen):
    clicked = seen["clicked"]
    assert clicked["row"] == 20
    assert clicked["about"].startswith(f"{clicked['wanted']}: tower of")
    assert clicked["bars"][0] == [clicked["wanted"], pytest.approx(clicked["tae"])]
    assert clicked["bars"][-1] == ["As it is", pytest.approx(seen["summary"]["baseline"]["tae"])]
    assert seen["row_selects"]


def test_a_site_can_be_used_and_the_two_runs_compared(seen):
    wanted, used = seen["used_site"]
    assert used == wanted
    assert seen["compared"]["Site"] == [wanted, seen["summary"]["tanks"][0]["node"]]
    assert seen["compared"]["Junctions to try"] == [wanted, "all"]
    assert "Seed" not in seen["compared"]


def test_runs_are_there_again_when_the_projects_folder_has_moved(seen):
    again = seen["reopened"]
    designed = "Which tank and pipes should I build?"
    assert again["runs"] == [f"1. {designed}", f"2. {designed}", "3. What does it cost as it is?"]
    assert again["broken"] == []
    assert again["verdict"] == seen["verdict"]
    assert (again["settings"]["search.seconds"], again["layouts"][0]) == (5, f"1. {designed}, A4")


def test_a_real_network_runs_as_layers(networks, seen, folder):
    result = seen["real"]
    assert not seen["chosen"] and result["settings"]["finance.basis"] == "new"
    assert result["feasible"]
    assert result["service"]["standard"] == "utility"
    assert result["explained"] == 262
    assert not seen["real_has_crs"]
    assert ",000 m" not in pdf_pages(folder / "real.pdf")[0]  # its coordinates have no known scale
