import json
import re
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from qgis.core import (
    QgsLayoutItemLabel,
    QgsProcessingException,
    QgsVectorLayer,
)
from running import X, Y, memory, pdf_pages, run, summary


@pytest.fixture(scope="module")
def design(application, example_town, tmp_path_factory):
    folder = str(tmp_path_factory.mktemp("design"))
    return run(
        "optimise", INPUT=str(example_town), SEARCH_EVALUATIONS=600, LOAD=False, OUTPUT=folder
    )


@pytest.mark.parametrize(("paper", "points"), [(0, "595 x 842"), (1, "612 x 792")])
def test_long_tables_run_on_and_lose_no_row(project, design, tmp_path, paper, points):
    path = run("report", INPUT=design["OUTPUT"], PAPER=paper, OUTPUT=str(tmp_path / "a.pdf"))[
        "OUTPUT"
    ]
    assert points in subprocess.check_output(["pdfinfo", path], text=True)
    pages = pdf_pages(path)
    pipes = QgsVectorLayer(f"{design['GEOPACKAGE']}|layername=pipes")
    rows = [
        f"{f['id']} {f['length_m']:,.0f} {f['diameter_mm_before']:.0f} {f['diameter_mm']:.0f} "
        for f in pipes.getFeatures("change IN ('enlarged', 'reduced')")
    ]
    assert len(rows) == summary(design)["pipes_changed"] > 30
    assert not [row for row in rows if row not in " ".join(pages)]
    assert sum("Before, mm After, mm" in page for page in pages) >= 2
    assert "Seed 1" in " ".join(pages)
    assert all(page.endswith(f"{n} / {len(pages)}") for n, page in enumerate(pages, 1))
    assert not project.mapLayers()


def test_the_analysts_edits_to_the_layout_reach_the_next_pdf(project, design, tmp_path):
    parameters = {"INPUT": design["OUTPUT"], "KEEP": True, "OUTPUT": str(tmp_path / "a.pdf")}
    layout = project.layoutManager().layoutByName(run("report", **parameters)["LAYOUT"])
    assert layout.itemById("north arrow").linkedMap() == layout.itemById("map")
    labels = (item for item in layout.items() if isinstance(item, QgsLayoutItemLabel))
    next(each for each in labels if each.text() == "Water network study").setText("For the council")
    before = pdf_pages(run("report", **parameters)["OUTPUT"])
    assert before[0].startswith("For the council")
    assert re.search(r"0 \d00 [\d,]+00 m", before[0])
    assert project.write(str(tmp_path / "town.qgz")) and project.read(str(tmp_path / "town.qgz"))
    after = pdf_pages(run("report", **parameters)["OUTPUT"])
    # A label on the map that is level with a line of the legend is read before it or after it.
    assert [sorted(page.split()) for page in after] == [sorted(page.split()) for page in before]


def test_what_cannot_be_printed_is_refused_in_words(project, design, example_town, tmp_path):
    with pytest.raises(QgsProcessingException, match="holds no results"):
        run("report", INPUT=str(tmp_path))
    with pytest.raises(QgsProcessingException, match="priced nothing"):
        run("report", INPUT=run("check", INPUT=str(example_town), LOAD=False)["OUTPUT"])
    (tmp_path / "taken.pdf").mkdir()
    with pytest.raises(QgsProcessingException, match="cannot be written"):
        run("report", INPUT=design["OUTPUT"], OUTPUT=str(tmp_path / "taken.pdf"))


def test_the_geopackage_opens_styled_without_the_plugin(design):
    sites = QgsVectorLayer(f"{design['GEOPACKAGE']}|layername=candidates")
    legend = [item.label() for item in sites.renderer().legendSymbolItems()]
    assert (legend[0], legend[1], legend[-1]) == ("Chosen site", "under 426,000", "Cannot work")
    assert {"tae", "saving", "tower_m", "kwh_per_day"} <= set(sites.listStylesInDatabase()[2])


def test_a_coordinate_system_outlives_the_thread_that_styled_a_result(project, engine, tmp_path):
    from standpipe.ui.maps.themes import store_styles
    from standpipe.ui.result import Result

    network = Path(__file__).with_name("two_zones.inp")
    command = [engine.with_name("standpipe"), "partition", network, "--out", tmp_path]
    subprocess.run([*command, "--set", "network.crs=+proj=tmerc +lon_0=12.34"], check=True)
    with ThreadPoolExecutor() as pool:
        pool.submit(store_styles, Result(tmp_path)).result()
        held = Result(tmp_path).crs
    path = run("report", INPUT=str(tmp_path), OUTPUT=str(tmp_path / "a.pdf"))["OUTPUT"]
    assert "2 segments" in pdf_pages(path)[0]
    assert "12.34" in held.toWkt()


def test_the_users_roads_name_the_place_and_lie_under_both_maps(project, design, tmp_path):
    tanks = QgsVectorLayer(f"{design['GEOPACKAGE']}|layername=tanks")
    tank = next(tanks.getFeatures()).geometry().asPoint()
    x, y = tank.x() - X, tank.y() - Y
    road = f"LINESTRING({x - 100} {y + 20}, {x + 100} {y + 20})"
    house = f"POLYGON(({x} {y}, {x + 9} {y}, {x + 9} {y + 9}, {x} {y}))"
    roads = memory("Roads", "LineString", "name:string", (road, "<b>Mill</b> [% 1 %] Lane"))
    houses = memory("Buildings", "Polygon", "name:string street:string", (house, "Smith", "1 Elm"))
    hidden = memory("Streets", "LineString", "name:string", (road.replace("20", "10"), "Hidden"))
    project.addMapLayers([roads, houses, hidden])
    project.layerTreeRoot().findLayer(hidden).setItemVisibilityChecked(False)

    outputs = run("report", INPUT=design["OUTPUT"], KEEP=True, OUTPUT=str(tmp_path / "a.pdf"))
    assert "Near <b>Mill</b> [% 1 %] Lane" in pdf_pages(outputs["OUTPUT"])[0]
    shown = project.layoutManager().layoutByName(outputs["LAYOUT"]).itemById("map").layers()
    assert set(shown[-2:]) == {roads, houses} and hidden not in shown

    path = tmp_path / "a.html"
    run("webpage", INPUT=design["OUTPUT"], OUTPUT=str(path))
    page = path.read_text()
    data = json.loads(re.search('id="data">(.*?)</script>', page)[1])
    assert sorted((is_area, len(paths)) for is_area, paths in data["backdrop"]) == [(0, 1), (1, 1)]
    assert "Near &lt;b&gt;Mill" in page and not re.findall("Smith|Elm|Hidden", page)
    run("webpage", INPUT=design["OUTPUT"], BACKDROP=False, OUTPUT=str(path))
    assert '"backdrop":[]' in path.read_text() and "Mill" not in path.read_text()
