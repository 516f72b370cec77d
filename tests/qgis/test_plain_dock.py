"""Problems by kind, the search of the settings, the list of stations, and comparing runs."""

import json
import shutil
from functools import partial
from pathlib import Path
from types import SimpleNamespace

import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsRectangle
from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip
from running import DEFAULTS, X, Y, memory, run


@pytest.fixture
def settings(project):
    from standpipe.ui.dock.settings_page import SettingsPage
    from standpipe.ui.network import Network
    from standpipe.ui.study import ProjectStudy

    network = Network(ProjectStudy())
    page = SettingsPage(network, list)
    page.show()
    page.refresh()
    yield SimpleNamespace(page=page, network=network, study=network.study)
    sip.delete(page)


def showing(page):
    return [key for key, row in page.rows.items() if row.isVisible()]


def test_a_search_finds_folded_settings_and_leaves_the_page_as_it_was(settings):
    page, before = settings.page, showing(settings.page)
    page.search.setText("tank PRICES")
    assert showing(page)[:3] == ["tank.cost_fixed", "tank.cost_per_m3", "tank.cost_per_m3_per_m"]
    page.search.setText("snap")
    assert showing(page) == ["network.snap_m"]
    page.search.setText("length of a power cut")
    assert not showing(page) and "Only other questions use: Length of a" in page.found.text()
    page.show_only(["tank.depth_m"])
    assert showing(page) == ["tank.depth_m"]
    page.search.clear()
    assert showing(page) == before and "tank.depth_m" not in before


def test_stations_are_listed_with_the_pumps_that_stand_side_by_side(settings, project):
    def line(*xy):
        return "LineString ({} {}, {} {})".format(*xy)

    headers = [(line(0, 0, 0, 5), "in"), (line(9, 0, 9, 5), "out"), (line(9, 0, 900, 0), "main")]
    pumps = [(line(0, 0, 9, 0), "A"), (line(900, 0, 909, 0), "Hill"), (line(0, 5, 9, 5), "B")]
    project.addMapLayer(memory("pipes", "LineString", "id:string", *headers))
    project.addMapLayer(memory("pumps", "LineString", "id:string", *pumps))
    settings.study.command = "station"
    settings.study.set("station.pump", "B")
    settings.page.refresh()
    box = settings.page.rows["station.pump"].field
    assert [box.itemText(n) for n in range(box.count())] == ["default", "A + B", "Hill"]
    assert (box.currentText(), settings.study.settings["station.pump"]) == ("A + B", "B")
    box.setCurrentIndex(2)
    assert settings.study.settings["station.pump"] == "Hill"


def test_thousands_of_problems_are_one_card_with_a_remedy_that_can_be_undone(settings):
    from standpipe.core.spec.problems import problem
    from standpipe.ui.dock.map_link import MapLink
    from standpipe.ui.dock.problem_list import ProblemList
    from standpipe.ui.dock.remedies import Remedies

    gap = {"end": "end", "node": "J", "distance_m": 0.75}
    problems = [
        problem("link_dangling", f"<b>{n}", "pipes", (X + n, Y + n), **gap).as_dict()
        for n in range(3000)
    ]
    canvas, crs = QgsMapCanvas(), QgsCoordinateReferenceSystem("EPSG:32633")
    canvas.setDestinationCrs(crs)
    told, runs = [], []
    remedies = Remedies(settings.network, lambda *said: told.append(said), settings.page.can_show)
    listed = ProblemList(MapLink(SimpleNamespace(mapCanvas=lambda: canvas)))
    listed.show_problems(
        problems, crs, partial(remedies.offers, "check", lambda: runs.append(1), {})
    )
    (card,) = listed.cards
    assert card.heading.text() == "Ends that are on no node (3,000)"
    card.all_button.click()
    assert canvas.extent().contains(QgsRectangle(X, Y, X + 2999, Y + 2999))
    card.chooser.setCurrentIndex(41)
    assert "feature <b>41:" in card.text.text()
    assert canvas.center().distance(X + 41, Y + 41) < 1

    settings.study.set("network.snap_m", 0.2)
    card.remedy_buttons[0].click()
    assert (settings.study.settings["network.snap_m"], runs) == (0.8, [1])
    text, _, undo = told[0]
    assert text == "Done: Set “Snapping distance” to 0.8 m."
    undo.click()
    assert settings.study.settings["network.snap_m"] == 0.2
    sip.delete(listed)


def test_runs_are_named_by_their_question_and_differ_only_in_what_counts(
    town, tmp_path, results_page
):
    from standpipe.ui.dock.differences import different_settings
    from standpipe.ui.result import Result

    folder = Path(run("simulate", **town, **DEFAULTS, LOAD=False)["SUMMARY"]).parent
    assert results_page(folder).run.name.startswith("1. What does it cost")

    def having(name, settings):
        copy = shutil.copytree(folder, tmp_path / name)
        summary = json.loads((copy / "summary.json").read_text())
        summary["settings"] |= settings
        (copy / "summary.json").write_text(json.dumps(summary))
        return Result(copy)

    for name, text in (("a.csv", "1"), ("copy.csv", "1"), ("b.csv", "2")):
        (tmp_path / name).write_text(text)
    common = {"energy.price_per_kwh": 0.2}
    first = having("first", common | {"limits.nodes": str(tmp_path / "a.csv"), "search.seed": 4})
    alike = {
        "limits.nodes": str(tmp_path / "copy.csv"),
        "energy.price_per_kwh": [0.2] * 24,
        "service.fire_flow_lps": 32,
        "demand.peak_day_factor": 1,
        "report.units": "us",
    }
    assert different_settings(first, having("alike", common | alike)) == []
    unlike = {"limits.nodes": str(tmp_path / "b.csv"), "service.fire_flow_lps": 16}
    assert different_settings(first, having("unlike", common | unlike)) == [
        ["Limits by junction", "a.csv", "b.csv"],
        ["Fire flow to keep", "32 L/s", "16 L/s"],
    ]
