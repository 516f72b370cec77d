import zipfile

import pytest
from running import pdf_pages
from window import launch

NAMES = ["[% 1/0 %]", "<b>x</b>", "=1+1"]
pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("mishaps")


@pytest.fixture(scope="module")
def seen(folder, engine):
    return launch.play(launch.HERE / "mishaps.py", folder, env={"STANDPIPE_PYTHON": str(engine)})


@pytest.mark.parametrize(
    ("scene", "note", "words"),
    [
        ("renamed_and_filtered", "cautions", "Layer Conduites is filtered. Only"),
        ("renamed_and_filtered", "apply", "Layer Conduites is filtered. Clear"),
        ("removed", "verdict", "Build a tank"),
        ("removed", "apply", "no longer in the project"),
        ("removed", "again", "There is no layer for: Pipes"),
        ("selected_only", "none", "No junction is selected"),
        ("read_only", "apply", "Layer pumps is read-only"),
        ("read_only", "edited_since", "Layer pipes has changed"),
        ("stopped", "shown", "Build a tank"),
        ("stopped", "shown", "stopped early"),
        ("killed", "message", "The engine stopped without an answer"),
        ("killed", "earlier", "Build a tank"),
        ("no_engine", "missing", "not installed"),
        ("no_engine", "half", "incomplete"),
        ("project_closed", "messages", "The run was stopped"),
        ("unloaded", "messages", "The run was stopped"),
        ("unloaded", "reloaded", "No network was found"),
    ],
)
def test_each_mishap_gets_plain_words_and_leaves_no_worker(seen, scene, note, words):
    assert words in str(seen[scene][note])
    assert seen[scene]["workers_left"] == {}


def test_a_project_with_only_a_base_map(seen):
    assert "No network was found" in seen["base_map_only"][0]
    assert "There is no layer for: Pipes" in seen["base_map_only"][1]


def test_only_what_was_asked_for_is_used_or_changed(seen):
    assert "P10" not in seen["renamed_and_filtered"]["pipes"]
    assert sorted(seen["selected_only"]["tried"]) == ["J20", "J55"]
    assert seen["read_only"]["modified"] == ["pipes"]  # by the user
    assert seen["project_closed"]["layers"] == 0


def test_choosing_a_problem_zooms_to_it(seen):
    faults = seen["faults"]
    assert "feature P3: diameter_mm is '0'" in faults["listed"][0]
    assert (round(faults["scale"]), faults["off_centre_m"], faults["still_edited"]) == (
        2500,
        0,
        True,
    )


def test_names_appear_as_typed(seen, folder):
    assert seen["odd_names"]["table"] == NAMES
    brief, first, *others = pdf_pages(folder / "report.pdf")
    assert brief.startswith("<i>Town</i> [% 1+2 %] Build") and "junction [% 1/0 %]" in brief
    assert "Build a tank at junction [% 1/0 %]." in first
    assert first.count("[% 1/0 %]") >= 3  # one is its label on the map
    assert "Yearly cost, [% 2 %]" in first
    sites = f"{NAMES[0]} (built)", *NAMES[1:]
    assert all(f"{rank} {name} " in first + others[0] for rank, name in enumerate(sites, 1))
    with zipfile.ZipFile(folder / "report.xlsx") as workbook:
        assert b"<t>=1+1</t>" in workbook.read("xl/sharedStrings.xml")
