"""Sites that were only screened are marked wherever they are shown."""

import shutil
import sqlite3
import subprocess
from contextlib import closing

import pytest
from qgis.core import QgsProject
from running import pdf_pages, result_layer, run
from window.panels import first, shown

SITING = """
import sys, pathlib, as_published, large_towns
folder = pathlib.Path(sys.argv[1])
network = large_towns.streets(size=500, hill_m=10, m_per_s=0.4).save(folder)
as_published.site(network, {"sensitivity.samples": 0, "search.workers": 1}, out=folder / "out")
"""


@pytest.fixture(scope="module")
def folder(root, engine, tmp_path_factory):
    made = tmp_path_factory.mktemp("streets")
    subprocess.run([engine, "-c", SITING, made], cwd=root / "tests/engine", check=True)
    return made / "out"


def described(page):
    """The result, the panel of its sites, and the legend of their map."""
    layer = result_layer(QgsProject.instance(), "candidates")
    return page.result, page.sites, [item.label() for item in layer.renderer().legendSymbolItems()]


def test_the_dock_the_map_and_the_report_mark_estimates(results_page, folder, tmp_path):
    result, panel, legend = described(results_page(folder))
    assert "Estimated" in legend
    assert "estimate" not in first(panel, "QLabel").text()
    rows = [row for row, site in enumerate(result.sites) if site["estimated"]]
    model = first(panel, "RowTable").model()
    assert [model.index(row, 2).data().startswith("≈") for row in (0, rows[0])] == [False, True]
    first(panel, "RowTable").selectRow(rows[0])
    assert "This is an estimate" in first(panel, "QLabel").text()
    assert not [each for each in shown(panel, "QLabel") if "must grow" in each.text()]
    path = run("report", INPUT=str(folder), OUTPUT=str(tmp_path / "a.pdf"))["OUTPUT"]
    assert f"{len(rows)} of the 500 sites were only screened" in " ".join(pdf_pages(path))


def test_a_result_without_the_field_still_opens(results_page, folder, tmp_path):
    older = shutil.copytree(folder, tmp_path / "older")
    with closing(sqlite3.connect(older / "result.gpkg")) as database:
        database.execute("ALTER TABLE candidates DROP COLUMN estimated")
    _, panel, legend = described(results_page(older))
    assert "Estimated" not in legend
    assert "tower of" in first(panel, "QLabel").text()
