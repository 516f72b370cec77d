"""The dock maps the sites while the search goes on, and leaves nothing of that behind."""

import shutil
from types import SimpleNamespace

import pytest
from qgis.gui import QgsMapCanvas, QgsMessageBar
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QMainWindow
from running import result_layer, wait_until
from window.processes import engines, kill_engine

SETTINGS = {"finance.basis": "new", "service.standard": "none", "sensitivity.samples": 0}


@pytest.fixture
def example():
    return "town"


@pytest.fixture
def dock(project, root, example, tmp_path):
    """A dock whose long search on an example is under way."""
    from standpipe.ui.background import BackgroundRun
    from standpipe.ui.dock.workbench import Workbench
    from standpipe.ui.loader import Loader
    from standpipe.ui.maps.groups import add_network

    add_network(shutil.copyfile(root / f"examples/{example}.gpkg", tmp_path / "a.gpkg"), example)
    window, canvas, bar = QMainWindow(), QgsMapCanvas(), QgsMessageBar()
    iface = SimpleNamespace(
        mainWindow=lambda: window, mapCanvas=lambda: canvas, messageBar=lambda: bar
    )
    dock = Workbench(iface, loader := Loader())
    parameters, settings = dock.inputs.for_a_run()
    settings |= SETTINGS | {"search.seconds": 3600, "search.workers": 1}
    dock._start("optimise", parameters, settings, lambda folder: loader.runs.add(folder))
    wait_until(lambda: first_maps(project) or dock.job is None)
    yield dock
    dock.shut_down()
    BackgroundRun.end_all()
    loader.runs.close()
    for each in (window, canvas, bar, loader):  # or they would outlive QGIS
        sip.delete(each)


def first_maps(project):
    layers = project.mapLayers().values()
    return [each for each in layers if each.customProperty("standpipe/result") == "first map"]


def drawn(layer):
    """Each site's place and TAE, and the legend."""
    sites = {f["id"]: (f.geometry().asWkt(3), f["tae"] or None) for f in layer.getFeatures()}
    return sites, [item.label() for item in layer.renderer().legendSymbolItems()]


def test_the_result_takes_the_place_of_a_map_that_is_like_it(dock, project):
    (pipes,) = project.mapLayersByName("pipes")
    (layer,) = first_maps(project)
    assert (layer.name(), layer.crs()) == ("Yearly cost, EUR (so far)", pipes.crs())
    sites, legend = drawn(layer)
    assert len(sites) == 61 and legend[0] == "Best site so far"
    dock.running.stop_button.click()
    wait_until(lambda: dock.job is None)
    assert not first_maps(project)
    final_sites, final_legend = drawn(result_layer(project, "candidates"))
    assert (final_sites, final_legend[1:]) == (sites, legend[1:])


@pytest.mark.parametrize("example", ["hillside"])
def test_several_segments_are_mapped_by_shares_and_a_run_that_is_given_up_leaves_nothing(
    dock, project
):
    (layer,) = first_maps(project)
    assert layer.name() == "Dearer than the best (so far)"
    dock._abandon_job()
    assert not first_maps(project)


def test_an_engine_that_dies_twice_leaves_no_map(dock, project):
    assert first_maps(project)
    first = kill_engine()
    wait_until(lambda: engines().keys() - first)
    kill_engine()
    wait_until(lambda: dock.job is None)
    assert "stopped without an answer" in dock.running.stage.text() and not first_maps(project)
