import json
import subprocess

import pytest
from running import pdf_pages
from window import launch

pytestmark = pytest.mark.slow

SEGMENTS = {"Works1", "Market", "Heights", "Orchard", "Spring", "Ridge"}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("hillside")


@pytest.fixture(scope="module")
def seen(folder, engine):
    variables = {"STANDPIPE_PYTHON": str(engine)}
    return launch.play(launch.HERE / "hillside.py", folder, env=variables, seconds=1)


def test_segments_are_found_merged_split_and_excluded_and_that_is_undone(seen):
    assert set(seen["found"]["segments"]) == SEGMENTS
    assert {"feeds", "outlines", "segment"} <= set(seen["found"]["map"])
    assert "32 junctions draw 24.0 L/s. Fed by: Market." in seen["facts"]
    assert set(seen["merged"]["segments"]) == SEGMENTS - {"Heights"}
    assert seen["asked_to_select"][0][0].startswith("Click each pipe")
    assert set(seen["cut"]["segments"]) == SEGMENTS - {"Heights"} | {"P131"}
    assert seen["excluded"]["settings"] == {
        "segments.merge": ["Heights"],
        "segments.split": ["P131"],
        "segments.exclude": ["Orchard"],
    }
    assert seen["undone"]["segments"] == {name: name == "Orchard" for name in SEGMENTS}
    assert seen["undone"]["runs"] == 1


def test_a_cut_that_water_can_go_round_leaves_the_study_as_it_was(seen):
    assert "names P10, but water can go round it" in seen["bad_cut"]["said"][0]
    assert seen["bad_cut"]["settings"] == seen["merged"]["settings"]


def test_the_design_heeds_the_land_and_the_segment_that_was_excluded(seen):
    summary = seen["design"]["summary"]
    assert {s["id"]: s["action"] for s in summary["segments"]}["Orchard"] == "as_is"
    assert summary["settings"]["land.excluded"].endswith("No building.gpkg")
    assert summary["settings"]["sensitivity.energy_price"] == [0.8, 3]
    assert "above_best" in seen["design"]["map"] and "surface" not in seen["design"]["map"]


def test_the_dock_and_processing_offer_every_setting(seen, application):
    from standpipe.core.spec.settings import settings_of

    wanted = set(settings_of("optimise"))
    with_a_control_of_their_own = {
        "finance.basis",
        "service.standard",
        "network.ignore_study",
        *("tank.sites", "tank.zones", "scenario", "scenarios"),
        "build.dem",
        "design.loadings",
    }
    assert wanted - set(seen["offered"]) == with_a_control_of_their_own
    algorithm = application.processingRegistry().algorithmById("standpipe:optimise")
    names = {each.name() for each in algorithm.parameterDefinitions()}
    assert {key.upper().replace(".", "_") for key in wanted} <= names


def test_a_chosen_segment_has_its_own_verdict_sites_and_surface(seen, folder):
    shown = seen["segment"]
    (own,) = (s for s in seen["design"]["summary"]["segments"] if s["id"] == shown["id"])
    assert shown["verdict"] == own["verdict"]["message"]
    assert shown["break_even"].splitlines()[1:] == [own["break_even"]["message"]]
    assert sorted(shown["rows"]) == sorted(shown["sites"])
    assert {"tae", "mains", "surface"} <= set(shown["map"])
    info = json.loads(subprocess.check_output(["gdalinfo", "-json", folder / "run/tae.tif"]))
    assert info["bands"][shown["band"] - 1]["description"] == shown["id"]
    sites, surface = shown["legends"]
    assert sites[1:-1] == surface[-len(sites) + 2 :] and len(sites) > 5
    assert "tae" not in seen["surface"] and "surface" not in seen["near_best"]
    options = own["options"] | {own["action"]: own}  # the chosen one is shown as it is built
    costs = {f"{option['cost']['tae']:,.0f}" for option in options.values()}
    assert {row[3] for row in seen["options"][1:]} == costs


def test_the_report_has_a_page_for_each_segment(seen, folder):
    _, first, *pages = pdf_pages(folder / "run/report.pdf")
    for segment in seen["design"]["summary"]["segments"]:
        assert f"{segment['tae_before']:,.0f} {segment['tae']:,.0f}" in f"{first} {pages[0]}"
        (page,) = (page for page in pages if page.startswith(f"Segment {segment['id']} "))
        assert segment["verdict"]["message"] in page
        assert ("How sure?" in page) == (segment["id"] != "Orchard")


def test_the_analyst_is_told_what_applying_would_delete(seen):
    retired = seen["design"]["summary"]["retired"]
    assert retired and all(each["id"] in seen["deletions"] for each in retired)


def test_it_fits_the_dock_and_is_there_again_in_the_saved_project(seen):
    assert (seen["clipped"], seen["out_of_reach"]) == ([], [])
    again = seen["reopened"]
    assert (again["shown"], again["broken"]) == ([seen["segment"]["id"], "How sure?"], [])
    assert "hillside_runs" in again["surface"][0]
    assert again["surface"][1] == seen["segment"]["band"]
