"""Sites that were only screened are marked wherever they are shown."""

import shutil
import sqlite3
import subprocess
from contextlib import closing

import pytest
from qgis.gui import QgsMapCanvas
from running import pdf_pages, run

SITING = """
import sys, pathlib, standpipe, large_towns
folder = pathlib.Path(sys.argv[1])
network = large_towns.streets(size=500, hill_m=10, m_per_s=0.4).save(folder)
standpipe.site(network, {"sensitivity.samples": 0, "search.workers": 1}, out=folder / "out")
"""


class Window:
    def __init__(self):
        self._canvas = QgsMapCanvas()

    def mapCanvas(self):
        return self._canvas


@pytest.fixture(scope="module")
def folder(root, engine, tmp_path_factory):
    made = tmp_path_factory.mktemp("streets")
    subprocess.run([engine, "-c", SITING, made], cwd=root / "tests/engine", check=True)
    return made / "out"


def shown(folder):
    """The result, the panel of its sites, and the legend of their map."""
    from standpipe.ui.dock.map_link import MapLink
    from standpipe.ui.dock.sites_panel import SitesPanel
    from standpipe.ui.maps.site_styles import style_candidates
    from standpipe.ui.result import Result, open_layer

    result, panel = Result(folder), SitesPanel(MapLink(Window()))
    panel.show_result(result, [])
    layer = open_layer(result.geopackage, "candidates")
    style_candidates(layer, result, "tae")
    return result, panel, [item.label() for item in layer.renderer().legendSymbolItems()]


def test_the_dock_the_map_and_the_report_mark_estimates(project, folder, tmp_path):
    result, panel, legend = shown(folder)
    assert "Estimated" in legend
    assert "estimate" not in panel.about.text()
    rows = [row for row, site in enumerate(result.sites) if site["estimated"]]
    model = panel.table.model()
    assert [model.index(row, 2).data().startswith("≈") for row in (0, rows[0])] == [False, True]
    panel.table.selectRow(rows[0])
    assert "This is an estimate" in panel.about.text() and not panel.pipes.text()
    path = run("report", INPUT=str(folder), OUTPUT=str(tmp_path / "a.pdf"))["OUTPUT"]
    assert f"{len(rows)} of the 500 sites were only screened" in " ".join(pdf_pages(path))


def test_a_result_without_the_field_still_opens(project, folder, tmp_path):
    older = shutil.copytree(folder, tmp_path / "older")
    with closing(sqlite3.connect(older / "result.gpkg")) as database:
        database.execute("ALTER TABLE candidates DROP COLUMN estimated")
    _, panel, legend = shown(older)
    assert "Estimated" not in legend
    assert "tower of" in panel.about.text()
