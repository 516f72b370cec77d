"""A real QGIS without a window, with the plugin unpacked from its ZIP into a new profile."""

import os
import sys
import zipfile
from types import SimpleNamespace

import pytest
from qgis.core import QgsApplication, QgsProject
from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip
from window import launch, processes  # noqa: F401  which marks each engine that is started


@pytest.fixture(scope="session")
def profiles(tmp_path_factory):
    folder = tmp_path_factory.mktemp("qgis")
    zipfile.ZipFile(launch.build_zip()).extractall(folder / "profiles/default/python/plugins")
    return folder


@pytest.fixture(scope="session")
def engine(root):
    return root / ".venv/bin/python"


@pytest.fixture(scope="session")
def application(profiles, engine):
    os.environ |= {"QGIS_CUSTOM_CONFIG_PATH": str(profiles), "STANDPIPE_PYTHON": str(engine)}
    application = QgsApplication([], True, str(profiles / "profiles/default"))
    application.initQgis()
    sys.path[:0] = [
        str(profiles / "profiles/default/python/plugins"),
        f"{QgsApplication.pkgDataPath()}/python/plugins",
    ]
    from processing.core.Processing import Processing

    import standpipe

    Processing.initialize()
    plugin = standpipe.classFactory(None)
    plugin.initProcessing()
    yield application
    QgsProject.instance().clear()
    plugin.unload()


@pytest.fixture
def project(application):
    QgsProject.instance().clear()
    return QgsProject.instance()


@pytest.fixture
def town(project, example_town, tmp_path):
    """A copy of the example town in the project, as parameters for an algorithm."""
    from standpipe.ui.maps.groups import add_network

    (tmp_path / "town.gpkg").write_bytes(example_town.read_bytes())
    layers = [node.layer() for node in add_network(tmp_path / "town.gpkg", "Town").findLayers()]
    return {layer.name().upper(): layer for layer in layers if layer.isSpatial()}


@pytest.fixture
def results_page(project):
    """Opens the dock's page of results on a folder, whose layers it adds to the project."""
    from standpipe.ui.dock.map_link import MapLink
    from standpipe.ui.dock.results_page import ResultsPage
    from standpipe.ui.runs import Runs
    from standpipe.ui.study import ProjectStudy

    canvas, runs = QgsMapCanvas(), Runs()
    page = ResultsPage(runs, MapLink(SimpleNamespace(mapCanvas=lambda: canvas)), ProjectStudy())

    def show(folder):
        page.select(runs.add(folder))
        return page

    yield show
    page.forget_result()
    page._link.close()  # a map tool that is still set would abort Qt as Python ends
    runs.close()
    sip.delete(page)
