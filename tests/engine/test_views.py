"""What the terminal and the workbook make of the declared views."""

import ast
import io
import json
import zipfile
from types import SimpleNamespace

import as_published
import openpyxl
import pyogrio
import pytest

import standpipe
from standpipe.core.cli.terminal import Terminal
from standpipe.core.results.reader import FrameReader
from standpipe.core.results.workbook import workbook_bytes
from standpipe.core.spec.annex import margins
from standpipe.core.spec.declared import METHODS
from standpipe.core.spec.view_texts import view_texts, view_titles
from standpipe.core.spec.views.base import Medium
from standpipe.core.spec.views.tables import Column, Figures, Table


@pytest.fixture(scope="module")
def stored(root, tmp_path_factory):
    """Reads a result of release 0.1.0, by its command."""
    folder = tmp_path_factory.mktemp("stored")
    zipfile.ZipFile(root / "tests/stored/format-1.zip").extractall(folder)

    def read(command):
        path = folder / "results" / command / "result.gpkg"
        layers = {n: pyogrio.read_dataframe(path, layer=n) for n, _ in pyogrio.list_layers(path)}
        summary = json.loads(path.with_name("summary.json").read_text("utf-8"))
        return SimpleNamespace(summary=summary, layers=layers)

    return read


def printed(result, capsys):
    """The terminal's lines, with single spaces."""
    Terminal().done(result, None)
    return [" ".join(line.split()) for line in capsys.readouterr().out.splitlines()]


def sheets(result):
    book = openpyxl.load_workbook(io.BytesIO(workbook_bytes(result.summary, result.layers)))
    return {sheet.title: list(sheet.values) for sheet in book}


def test_the_terminal_gives_the_speed_of_a_triggered_pump(stored, capsys):
    result = stored("schedule")
    result.summary["schedule"]["form"] = "triggers"
    result.layers["triggers"]["speed"] = 0.85
    assert any(line.startswith("Lift (85 %) ") for line in printed(result, capsys))


@pytest.mark.parametrize(
    ("changes", "answer"),
    [
        ({}, "except existing misses"),  # as release 0.1.0 left it, with one inherited miss
        ({"problems": []}, "yes"),
        ({"feasible": False}, "no"),
        ({"problems": [], "status": "met_except_existing"}, "except existing misses"),
    ],
)
def test_each_of_the_three_outcomes_has_its_own_words(stored, capsys, changes, answer):
    result = stored("design")
    result.summary |= changes
    result.summary["comparison"]["plan"] |= changes
    (line,) = (each for each in printed(result, capsys) if each.startswith("Meets every limit"))
    book = sheets(result)
    assert line.endswith(f" {answer}")
    assert dict(book["Summary"])["Meets every limit"] == book["Costs"][-1][2] == answer


def test_a_table_is_sorted_cut_and_converted_and_needs_data(stored):
    result = stored("simulate")
    result.summary["settings"]["report.units"] = "us"
    reader, lowest_m = FrameReader(**vars(result)), result.layers["junctions"]["min_pressure_m"]
    columns = Column("Junction", "id"), Column("Lowest, m", "min_pressure_m", 1)
    table = Table("", "junctions", columns, order="-min_pressure_m", most=1)
    cells, more = table.parts(reader, Medium.TERMINAL)
    assert [row[1] for row in cells.rows] == ["Lowest, psi", f"{lowest_m.max() * 1.4216:.1f}"]
    assert more.text == f"{len(lowest_m) - 1} more are listed in the workbook."
    absent = Table("None", "junctions", (columns[0], Column("Age, h", "age_h", 1)))
    assert absent.parts(reader, Medium.TERMINAL) == absent.parts(reader, Medium.WORKBOOK) == []


def test_the_texts_of_views_are_listed_for_translators_and_the_manual():
    texts = view_texts()
    assert {"Bill of quantities", "Plain iELGP", "Ordinary day", "Winner, {id}"} <= set(texts)
    assert "Their pumps" not in texts  # the workbook is in English
    assert view_titles(METHODS["stress"])["Tabs"] == ["Stress"]
    assert "Pump schedule" in view_titles(METHODS["optimise"])["Maps"]


def test_the_plugin_names_no_command(root):
    named = {}
    for path in (root / "plugin.py", *(root / "ui").rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Constant) and node.value in tuple(METHODS):
                named.setdefault(path.name, set()).add(node.value)
            if isinstance(node, ast.ImportFrom) and ".spec.methods." in f".{node.module}":
                named.setdefault(path.name, set()).update(each.name for each in node.names)
    assert named == {
        "costs_panel.py": {"site"},  # a field of a tank
        "segment_styles.py": {"station"},  # a kind of feed
    }


def test_a_margin_of_an_older_result_has_the_sense_of_its_limit(stored):
    reader = FrameReader(**vars(stored("simulate")))
    reader.summary["limits"] = [
        {"setting": "limits.min_pressure_m", "limit": 20, "worst": 25, "element": "A"},
        {"setting": "limits.max_pressure_m", "limit": 20, "worst": 25, "element": "A"},
    ]
    reader.summary["feasible"] = False
    assert [(each.spare, each.status) for each in margins(reader)] == [(5, "met"), (-5, "missed")]


def test_a_tanks_reserve_is_shown_as_a_level_and_not_as_a_share(root):
    study = {"schedule.reserve": 0.5, "report.units": "us"}
    result = as_published.simulate(root / "tests/qgis/two_zones.inp", study)
    (entry,) = (each for each in result.summary["limits"] if each["code"] == "level_low")
    shown = dict(sheets(result)["Summary"])["Lowest level in a tank"]
    assert shown.startswith(f"{entry['worst'] / 0.3048:.2f} ft at {entry['element']}")


def test_figures_show_one_record_of_the_summary(stored):
    result = stored("station")
    view = Figures("", "summary.station", (Column("Swing, m", "swing_m", 1),))
    (cells,) = view.parts(FrameReader(**vars(result)), Medium.DOCK)
    swing_m = result.summary["station"]["swing_m"]
    assert cells.rows == [["Swing, m"], [f"{swing_m:.1f}"]]
    assert dict(sheets(result)["Summary"])["Swing, m"] == pytest.approx(swing_m)
    assert view.parts(FrameReader(**vars(stored("simulate"))), Medium.DOCK) == []


def test_service_stands_beside_the_saving_and_a_lack_is_never_a_pass(example_town, capsys):
    result = standpipe.simulate(example_town)
    after = result.summary["service"]["after"]
    lines, book = printed(result, capsys), sheets(result)
    assert "Standard of service: utility, with fire flow." in lines
    assert dict(book["Summary"])["Standard"] in lines
    assert f"Least fire flow, L/s {after['least_fire_lps']:.1f}" in lines
    assert dict(zip(*book["How it serves"], strict=True))["Storage, h"] == 0  # it has no tank
    assert "Any one pump out falls short" in lines  # nor a second pump
    assert "Fire flow" in [each.title for each in FrameReader(result.summary, result.layers).maps]

    result.summary["design"] = "tank"
    result.summary["service"]["before"] = after | {"min_pressure_m": 12.34}
    result.summary["service"]["runs"][-1]["status"] = "missed"
    reader = FrameReader(result.summary, result.layers)
    page = " ".join(getattr(part, "text", "") for part in reader.parts(Medium.REPORT))
    assert f"Lowest pressure 12.3 → {after['min_pressure_m']:.1f} m." in " ".join(page.split())
    assert "It misses a limit in: Storage kept." in page
    assert {"Fire flow before", "Fire flow after"} < {each.title for each in reader.maps}


def test_no_standard_and_a_changed_one_are_both_said(example_town, capsys):
    result = as_published.simulate(example_town)
    assert "Standard of service: none, the design day alone." in printed(result, capsys)
    assert not {"How it serves", "The proof"} & set(sheets(result))
    result = standpipe.simulate(example_town, {"service.weeks": False})
    assert dict(sheets(result)["Summary"])["Standard"].endswith("figures are your own.")
