"""A QGIS project and results, as release 0.1.0 saved them."""

import json
import re
import zipfile

import pytest
from running import pdf_pages, run
from window import launch
from window.panels import table


@pytest.fixture(scope="module")
def stored(root, tmp_path_factory):
    folder = tmp_path_factory.mktemp("stored")
    zipfile.ZipFile(root / "tests/stored/format-1.zip").extractall(folder)
    return folder


def test_a_project_opens_whole_and_runs_again(stored, engine, tmp_path):
    variables = {"STANDPIPE_PYTHON": str(engine)}
    project = str(stored / "village.qgz")
    seen = launch.play(launch.HERE / "stored.py", tmp_path, env=variables, project=project)
    then = json.loads((stored / "village_runs/run-1/summary.json").read_text())
    assert seen["broken"] == []
    assert seen["layouts"] == ["Run 1, A4"]
    assert seen["verdict"] == then["verdict"]["message"]
    assert seen["again"]["settings"]["finance.basis"] == "new"  # as it was then, unasked
    # That takes the layers, their confirmed fields, the terrain, the catalogue and the tariff.
    assert seen["again"]["cost"] == pytest.approx(then["baseline"])


@pytest.mark.parametrize("command", ["simulate", "site", "size-pipes", "schedule", "station", "design", "stress"])  # fmt: skip
def test_a_result_is_mapped_and_printed(project, stored, tmp_path, command):
    folder = stored / "results" / command
    path = run("report", INPUT=str(folder), KEEP=True, OUTPUT=str(tmp_path / "a.pdf"))["OUTPUT"]
    verdict = json.loads((folder / "summary.json").read_text())["verdict"]["message"]
    # It is said in today's words, which may go on otherwise.
    assert re.split(r", |\(s\)", verdict)[0][:40] in " ".join(pdf_pages(path)[:2])
    assert [layer.isValid() for layer in project.mapLayers().values()].count(True) > 2
    assert all(layer.isValid() for layer in project.mapLayers().values())


def test_misses_that_a_design_inherited_are_no_plain_yes(results_page, stored, tmp_path):
    folder = stored / "results/design"
    page = results_page(folder)
    assert page.caution.text().startswith("Some limits that the network missed before are still")
    assert table(page.costs, "The plan")[-1][1:] == ["except existing misses"] * 2
    pages = pdf_pages(run("report", INPUT=str(folder), OUTPUT=str(tmp_path / "a.pdf"))["OUTPUT"])
    assert "are still missed" in pages[1] and "Not cured, and no worse" in pages[0]
    assert "Meets every limit except existing misses except existing misses" in " ".join(pages)


@pytest.mark.parametrize("units", ["metric", "us"])
def test_every_problem_that_it_could_write_can_still_be_said(application, root, units):
    """The file has each of its codes, with the values that its sentence had."""
    from standpipe.core.spec.declared import MESSAGES
    from standpipe.core.spec.problem_kinds import kinds_of
    from standpipe.ui.wording import say, word

    then = json.loads((root / "tests/stored/format-1-problems.json").read_text())
    found = {"severity": "warning", "element": "A", "layer": "pipes", "units": units}
    problems = [found | {"code": x, "values": then[x], "message": "As then."} for x in then]
    as_then = {each["code"] for each in problems if word(each) == "As then."}
    assert as_then & MESSAGES.keys() == {"verdict_joined"}  # which now counts pipes and pumps
    for kind in kinds_of(problems * 2):
        assert "{" not in kind.heading(say)
