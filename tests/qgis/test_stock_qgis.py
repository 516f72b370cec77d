"""What a new user does, by real mouse and keys, in a QGIS that has no script of ours inside."""

import json
import shutil

import pytest
from running import pdf_pages
from window import launch
from window.desktop import HEIGHT, WIDTH, stock_qgis

DOCK = (WIDTH - 440, 90, 440, HEIGHT - 130)
BUTTONS = (WIDTH - 440, HEIGHT - 85, 440, 50)
MIDDLE = (300, 50, WIDTH - 600, HEIGHT - 100)  # where dialogs open
WELL, MAIN = (401_670, 4_430_095), (401_742, 4_430_114)


@pytest.fixture(scope="module")
def desktop(tmp_path_factory):
    """With the plugin installed from its ZIP, and the dock open."""
    with stock_qgis(tmp_path_factory.mktemp("stock")) as desktop:
        desktop.click("Plugins", (0, 0, WIDTH, 30))
        desktop.click("Manage and Install", (0, 0, 800, 200))
        desktop.click("Install from ZIP", MIDDLE)
        desktop.click("ZIP file", MIDDLE, to_the_right=150)
        desktop.type(launch.build_zip())
        desktop.press("Tab")
        desktop.click("Install Plugin", MIDDLE)
        desktop.find("Only continue", MIDDLE)
        desktop.press("alt+y")
        desktop.wait_for("profiles/default/python/plugins/standpipe/plugin.py")
        desktop.click("Close", MIDDLE)
        desktop.press("alt+p", "s", "Return")
        desktop.find("No network was found", DOCK)
        yield desktop


def install_the_engine(desktop):
    if not (desktop.folder / "profiles/default/standpipe/engine/tested").exists():
        desktop.find("The engine is not installed", MIDDLE)
        desktop.click("Install", MIDDLE)


def printed_result(desktop, name):
    """Waits for the run, and makes its PDF. Returns the summary, and the text of its first pages."""
    desktop.find("Make the PDF", BUTTONS, seconds=600)
    desktop.click("Make the PDF", BUTTONS)
    run = max(desktop.folder.glob("profiles/default/standpipe/runs/run-*"))
    desktop.wait_for(run / "report.pdf", seconds=120)
    desktop.find("The report is ready", (300, 90, 900, 120))
    desktop.screenshot(name)
    return json.loads((run / "summary.json").read_text()), " ".join(
        pdf_pages(run / "report.pdf")[:2]
    )


def test_from_the_zip_through_pipes_alone_to_the_pdf(desktop):
    desktop.click("example of pipes alone", DOCK)
    desktop.find("Found 24 pipes", DOCK)
    desktop.click("Place the source and pump", DOCK)
    for pixel in desktop.map_pixels(WELL, MAIN):
        desktop.click_at(*pixel)
    desktop.find("Water level at the source", MIDDLE)
    desktop.press("ctrl+a")
    desktop.type("550\t")
    desktop.click("Add them", MIDDLE)
    desktop.click("Next", BUTTONS)
    desktop.click("Where should a tank go", DOCK)
    desktop.click("Run", BUTTONS)
    desktop.click("Confirm", MIDDLE)
    install_the_engine(desktop)
    summary, page = printed_result(desktop, "village")
    assert summary["feasible"]
    assert summary["input"]["mapping"]["layers.pipes.diameter_mm.field"] == "DN"
    assert not [p for p in summary["problems"] if p["code"] in ("head_assumed", "mapping_guessed")]
    assert f"{summary['cost']['tae']:,.0f}" in page


def test_the_main_job_on_a_real_utilitys_layers(networks, desktop):
    folder = shutil.copytree(networks / "gis/ky4", desktop.folder / "ky4")
    files = [file for file in folder.iterdir() if "disconnected" not in file.name]
    desktop.press("ctrl+n")
    if (desktop.folder / "village.png").exists():
        desktop.click("Discard", MIDDLE)
    desktop.press("ctrl+shift+v")
    desktop.click("Vector Dataset(s)", to_the_right=250)
    desktop.type(" ".join(f'"{file}"' for file in files) + "\t")
    desktop.press("alt+a")
    desktop.click("Close")
    desktop.find("959 junctions and", DOCK)
    desktop.click("Run", BUTTONS)
    desktop.click("what is added or replaced", MIDDLE)
    desktop.click("Go on", MIDDLE)
    install_the_engine(desktop)
    summary, page = printed_result(desktop, "ky4")
    assert (summary["command"], summary["input"]["tool"]) == ("optimise", "wntr.gis")
    assert summary["settings"]["finance.basis"] == "upgrade"
    assert summary["feasible"]
    assert f"{summary['cost']['tae']:,.0f}" in page
