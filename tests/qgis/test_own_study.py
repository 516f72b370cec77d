"""Built or planned, the standard of service, and a network's own study, in the dock's forms."""

import shutil

import pytest
from qgis.PyQt import sip
from running import DEFAULTS, run, summary

FLAG = "service.standby"


@pytest.fixture
def forms(project):
    """The study, its network, and the dock's two pages that edit it."""
    from standpipe.ui.dock.question_page import QuestionPage
    from standpipe.ui.dock.settings_page import SettingsPage
    from standpipe.ui.network import Network
    from standpipe.ui.study import ProjectStudy

    network = Network(ProjectStudy())
    pages = QuestionPage(network.study), SettingsPage(network, list)
    yield network, *pages
    for page in pages:
        sip.delete(page)


def turn_to(forms, path):
    from standpipe.ui.maps.groups import add_network

    network, *pages = forms
    layers = [node.layer() for node in add_network(path, path.stem).findLayers()]
    network.use({layer.name().lower(): layer for layer in layers})
    network.adopt_own_study()
    for page in pages:
        page.refresh()


def answers(question):
    return [name for name, each in question.bases.items() if each.isChecked()]


def test_a_study_is_filled_in_for_its_own_network_and_no_other(forms, example_town, root, tmp_path):
    network, question, settings = forms
    question.refresh()
    question.questions["site"].click()
    assert answers(question) == []
    turn_to(forms, shutil.copyfile(example_town, tmp_path / "town.gpkg"))
    assert answers(question) == ["new"]
    assert "Built or planned" in question.adopted.text()

    (prices := tmp_path / "pipes.csv").write_text("diameter_mm,cost_per_m\n100,77\n")
    given = DEFAULTS | {"LIMITS_MIN_PRESSURE_M": 25, "PIPES_CATALOGUE": str(prices)}
    run("simulate", INPUT=str(root / "tests/qgis/two_zones.inp"), OUTPUT=str(tmp_path / "a"), LOAD=False, **given)  # fmt: skip
    turn_to(forms, tmp_path / "a/result.gpkg")
    assert answers(question) == []  # that it is built was only a guess
    assert settings.rows["limits.min_pressure_m"].field.value() == 25
    assert network.study.catalogue[0][:2] == [100, 77]
    assert network.settings()["network.ignore_study"]

    question.bases["new"].click()
    turn_to(forms, shutil.copyfile(tmp_path / "a/result.gpkg", tmp_path / "other.gpkg"))
    assert answers(question) == []
    turn_to(forms, tmp_path / "town.gpkg")
    assert (network.study.settings, network.study.catalogue) == ({"finance.basis": "new"}, None)


def test_a_figure_of_the_standard_is_on_off_or_left_to_it(forms):
    network, question, settings = forms
    settings.refresh()
    field = settings.rows[FLAG].field
    for text, stored in (("no", {FLAG: False}), ("yes", {FLAG: True}), ("default", {})):
        field.setCurrentText(text)
        settings.refresh()
        assert (field.currentText(), network.study.settings) == (text, stored)
    question.standard.activated.emit(1)
    assert network.study.settings == {"service.standard": "rural"}


def test_processing_leaves_blank_what_the_user_does(application, town):
    algorithm = application.processingRegistry().algorithmById("standpipe:simulate")
    for name in ("FINANCE_BASIS", "SERVICE_STANDARD", "SERVICE_STANDBY"):
        assert not algorithm.parameterDefinition(name).defaultValueForGui()
    settings = summary(run("simulate", **town, **DEFAULTS, SERVICE_WEEKS=0, LOAD=False))["settings"]
    assert settings["finance.basis"] == "new"  # from the study beside the layers
    assert (settings["service.weeks"], settings[FLAG]) == (False, None)
