"""A newcomer adds a method to the plugin in two files, and changes nothing else."""

import shutil
import subprocess
import zipfile

import pytest
from qgis.core import QgsVectorLayer
from running import pdf_pages
from window import launch

DECLARATION = """
from dataclasses import dataclass

from ..layers import Field
from ..message import Messages
from ..method import Method
from ..setting import SettingsTable, setting
from ..views import Column, Map, Table


@dataclass(frozen=True)
class StoreySettings(SettingsTable, name="storeys", title="Storeys"):
    height_m: float = setting("Height of a storey", 3.0, "m", "Floor to floor.", main=True)


STOREYS = Method(
    "storeys",
    "Count the storeys",
    "Find how many storeys the pressure reaches.",
    "How high does the water reach?",
    run="storeys:run",
    tables=(StoreySettings,),
    messages=Messages(notes={"verdict_storeys": "Water reaches {least:.1f} storeys everywhere."}),
    fields={"junctions": (Field("storeys", "How many its lowest pressure reaches."),)},
    views=(
        Table(
            "Fewest storeys",
            "junctions",
            (Column("Junction", "id"), Column("Storeys", "storeys", 2)),
            order="storeys",
            most=3,
        ),
        Map("Storeys reached", "junctions", "storeys"),
    ),
)
"""
MODULE = """
from ..answer import Answer
from ..spec.methods.storeys import StoreySettings
from ..spec.problems import problem


def run(context):
    results, height_m = context.baseline.run, context.study.table(StoreySettings).height_m
    storeys = dict(zip(results.junction_ids, results.pressure_m.min(axis=0) / height_m))
    verdict = problem("verdict_storeys", least=float(min(storeys.values())))
    return Answer(verdict, context.baseline, fields={"junctions": {"storeys": storeys}})
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("new_method")


@pytest.fixture(scope="module")
def seen(folder, engine):
    plugin = shutil.copy(launch.build_zip(), folder)
    with zipfile.ZipFile(plugin, "a") as archive:
        archive.writestr("standpipe/core/spec/methods/storeys.py", DECLARATION)
        archive.writestr("standpipe/core/methods/storeys.py", MODULE)
    variables = {"STANDPIPE_PYTHON": str(engine)}
    return launch.play(launch.HERE / "new_method.py", folder, env=variables, zip=plugin)


@pytest.fixture(scope="module")
def fewest(seen):
    """The rows that the table should have, from the pressures that every result gives."""
    lowest = sorted(seen["pressures_m"].items(), key=lambda each: each[1])[:3]
    return [[name, f"{pressure_m / 4:.2f}"] for name, pressure_m in lowest]


def test_it_has_an_algorithm_a_form_a_tab_and_a_map(seen, fewest):
    assert "STOREYS_HEIGHT_M" in seen["parameters"]
    assert seen["form"] == ["Height of a storey, m", True]
    assert (seen["tab"], seen["table"]) == ("Count the storeys", [["Junction", "Storeys"], *fewest])
    assert "storeys" in seen["map"] and "min_pressure_m" not in seen["map"]
    assert seen["legend"][0].startswith("under ") and len(seen["legend"]) > 3
    assert (seen["clipped"], seen["out_of_reach"]) == ([], [])


def test_it_has_a_report_and_a_sheet(application, seen, fewest, folder):
    pages = pdf_pages(folder / "run/report.pdf")
    assert "Storeys reached" in pages[0] and seen["legend"][0] in pages[0]
    assert f"Fewest storeys Junction Storeys {' '.join(map(' '.join, fewest))}" in " ".join(pages)
    assert "Limits and margins" in " ".join(pages)
    sheet = QgsVectorLayer(f"{folder / 'run/report.xlsx'}|layername=Fewest storeys")
    assert {row[0]: 4 * row[1] for row in sheet.getFeatures()} == pytest.approx(
        seen["pressures_m"], abs=1e-3
    )


def test_it_has_a_command_that_prints_its_table(seen, fewest, folder, engine, example_town):
    program = folder / "profiles/default/python/plugins/standpipe/core/launch.py"
    arguments = "storeys", example_town, "--set", "storeys.height_m=4", "--out", folder / "out"
    said = subprocess.check_output([engine, program, *arguments], text=True)
    assert said.startswith("Water reaches")
    assert [row for row in map(str.split, said.splitlines()) if row in fewest] == fewest
