import json
import re
import shutil
import subprocess
from pathlib import Path

import pytest
from running import pdf_pages
from window import launch


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("raw")


@pytest.fixture(scope="module")
def seen(folder, engine, root):
    giswater = root.parent / "shared/networks/gis/giswater"
    more = {"giswater": str(giswater)} if giswater.is_dir() else {}
    variables = {"STANDPIPE_PYTHON": str(engine)}
    return launch.play(launch.HERE / "raw_data.py", folder, env=variables, **more)


def test_the_import_button_brings_in_an_epanet_file(seen):
    assert seen["imported"] == ["designed"]
    assert set(seen["diameters"]) <= set(seen["imported_pipes"])


def test_pipes_terrain_and_buildings_reach_a_tae_map(seen):
    assert seen["found"].startswith("Found 24 pipes. Junctions will be made")
    assert "There is no source yet" in seen["found"]
    guess = {name: field for name, field in seen["guess"].items() if field}
    assert guess == {
        "id": "CODIGO",
        "diameter_mm": "DN",
        "material": "MATERIAL",
        "year_laid": "ANO_INST",
    }
    assert "expression on this page fails" in seen["bad_expression"]
    assert (seen["diameters"]["T-001"], seen["diameters"]["T-003"]) == (200, 99)
    assert seen["summary"]["feasible"]
    assert not [
        found for found in seen["summary"]["problems"] if found["code"] == "mapping_guessed"
    ]
    assert seen["legend"][1].startswith("under ")
    assert {"level from terrain", "roughness by material", "demand by customers"} <= {
        *seen["assumed"]
    }
    assert seen["summary"]["design"] == "as_is"  # its own study says that it is built


def test_the_exported_study_gives_the_same_answer_on_the_command_line(seen, folder, root, engine):
    village = shutil.copytree(root / "examples/village", folder / "copy")
    source = Path(seen["source_file"])
    for file in source.parent.glob(f"{source.name}*"):  # QGIS was ended with its journal open
        shutil.copy(file, village)
    command = [engine.with_name("standpipe"), "site", village, "--config", folder / "study.toml"]
    subprocess.run([*command, "--out", folder / "out"], check=True, capture_output=True)
    summary = json.loads((folder / "out/summary.json").read_text())
    assert summary["cost"] == pytest.approx(seen["summary"]["cost"])


def test_the_saved_model_is_the_same_network_and_shows_in_us_units(seen, folder):
    assert seen["model"].startswith("Found a network of 27 junctions")
    assert seen["us_summary"]["baseline"] == pytest.approx(seen["summary"]["baseline"], rel=1e-6)
    assert seen["us_row"] == ["Lowest pressure, psi", pytest.approx(28.43, abs=0.01)]
    assert seen["us_tanks"] == ["TANK"]
    assert re.search(r"tower of [\d.]+ ft", seen["us_about"])
    legends = seen["us_legends"]
    assert (legends["pipes"][0], legends["min_pressure_m"][0]) == ("2.23 in", "under 28.43 psi")
    assert legends["flows"][0].endswith(" gpm")
    text = " ".join(pdf_pages(folder / "report.pdf"))
    assert all(words in text for words in (" gal, ", "Diameter, in", "Price per ft", "28.43 psi"))
    assert not {"m", "m,", "m.", "mm", "m³", "m³,", "L/s", "m/km", "m/s", "L/d"} & set(text.split())


def test_giswaters_layers_reach_a_tae_map(seen, networks):
    assert "layers of Giswater" in seen["giswater_found"]
    assert seen["giswater"]["feasible"]
    # On assumed flat ground the sites differ by cents, and the legend makes nothing of that.
    assert len(seen["giswater_legend"]) > 1
    assert not any("." in label for label in seen["giswater_legend"])


def test_a_utilitys_own_layers(engine, tmp_path):
    variables = {"STANDPIPE_PYTHON": str(engine)}
    seen = launch.play(launch.HERE / "real_layers.py", tmp_path, env=variables)
    assert seen["units"] == ["mm", "in"]
    assert seen["refused"]
    assert "Ends that are on no node (6)" in seen["kinds"]  # all but the two at the well
    assert "Leave out layer water_nodes." in seen["offer"]
    assert "Done: Leave out layer water_nodes." in seen["told"]
    sizes_mm, statuses = zip(*seen["pipes"], strict=True)
    assert sizes_mm == pytest.approx([101.6, 152.4, 304.8, 152.4])
    assert statuses == ("open", "open", "closed", "open")
