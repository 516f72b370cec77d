"""The report as one HTML file: what it holds, and what it does in a real browser."""

import json
import re
import shutil
import zipfile

import as_published
import pytest
from browser import chromium
from click.testing import CliRunner

import standpipe
from standpipe.core.cli.main import standpipe as command_line

ODD_ID, ODD_TITLE = "</script><b>&amp", "<img src=x onerror=document.title=1> & Co"
# A square of 1,000 by 1,000, far from the origin. A is its top left corner.
NETWORK = f"""
[JUNCTIONS]
A 10 3.217 ;Mrs Smith
{ODD_ID} 25 5
C 45 5
[RESERVOIRS]
R 60
[PIPES]
1 R A 1000 300 130
2 A {ODD_ID} 1000 200 130
3 {ODD_ID} C 1000 150 130
[COORDINATES]
R 712345 4000000
A 712345 4001000
{ODD_ID} 713345 4001000
C 713345 4000000
[OPTIONS]
Units LPS
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """With a result, and its page. The files that the study names lie in a telling folder."""
    folder = tmp_path_factory.mktemp("web") / "Ann Lee"
    folder.mkdir()
    (folder / "a.inp").write_text(NETWORK)
    (folder / "prices.csv").write_bytes(
        b"diameter_mm,cost_per_m,mat\xe9riel\n150,80,a\n300,200,b\n"
    )
    study = {"pipes.catalogue": folder / "prices.csv", "network.crs": "EPSG:32633"}
    result = as_published.simulate(folder / "a.inp", study, out=folder / "out")
    standpipe.web_page(result, folder / "page.html", title=ODD_TITLE)
    return folder


@pytest.fixture(scope="module")
def browser(tmp_path_factory):
    if not shutil.which("chromedriver") and not shutil.which("apt-get"):
        pytest.skip("Chromium is not installed")
    with chromium(tmp_path_factory.mktemp("profile")) as browser:
        yield browser


def corners(browser):
    """Where the square's top left and bottom right are in the window, as the map first shows it."""
    browser.value("canvas.scrollIntoView({block: 'center'})")
    box = browser.value("canvas.getBoundingClientRect().toJSON()")
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    half = 0.46 * min(box["width"], box["height"])
    return (x - half, y - half), (x + half, y + half)


def test_the_page_has_no_path_place_demand_or_comment_of_the_user(folder):
    page, summary = (folder / "page.html").read_text(), (folder / "out/summary.json").read_text()
    assert "Ann Lee" in json.dumps([each["message"] for each in json.loads(summary)["problems"]])
    assert "prices.csv is not UTF-8" in page
    assert not re.findall("Ann Lee|pytest|712345|4001000|3\\.217|Mrs Smith|https?:", page)


def test_the_command_line_makes_the_same_page_from_the_folder(folder):
    arguments = ["web-page", str(folder / "out"), "--title", ODD_TITLE, "--out"]
    assert CliRunner().invoke(command_line, [*arguments, str(folder / "b.html")]).exit_code == 0
    assert (folder / "b.html").read_text() == (folder / "page.html").read_text()


@pytest.mark.parametrize(
    ("results", "out", "code"),
    [
        ("out", "out/summary.json", "page_misnamed"),
        (".", "c.html", "results_unreadable"),
        ("out", "nowhere/c.html", "output_unwritable"),
    ],
)
def test_what_cannot_be_done_is_refused_and_leaves_nothing(folder, results, out, code):
    before = {path: path.stat().st_size for path in folder.rglob("*")}
    with pytest.raises(standpipe.InputError) as refusal:
        standpipe.web_page(folder / results, folder / out)
    assert [each.code for each in refusal.value.problems] == [code]
    assert {path: path.stat().st_size for path in folder.rglob("*")} == before


def test_the_map_shows_figures_pans_and_zooms_and_asks_for_nothing(browser, folder):
    browser.open(folder / "page.html")
    assert browser.text("h1") == browser.value("document.title") == ODD_TITLE
    assert browser.text("#legend").startswith("under 20 m")
    (left, top), (right, bottom) = corners(browser)
    browser.drag([(right, bottom)])
    # C is 15 m below the source, and the three pipes lose 0.16, 0.62 and 0.70 m.
    assert re.search(
        r"C\s+Ground level, m\s+45.0\s+Lowest pressure\s+13.5 m", browser.text("#figures")
    )
    browser.drag([(right, (top + bottom) / 2)])
    assert re.search(r"3\s+Length, m\s+1,000\s+Diameter, mm\s+150", browser.text("#figures"))
    browser.drag([(left + 200, top + 300), (left + 150, top + 360)])
    browser.drag([(right - 50, top + 60)])
    assert browser.text("#figures th") == ODD_ID
    browser.click("#whole")
    browser.click("#further")
    browser.drag([(right, bottom)])
    assert browser.value("figures.hidden")
    browser.type("#find", "a")
    assert browser.text("#figures th") == "A"
    browser.click("#choice option:last-child")
    assert "Source" in browser.text("#legend") and "under" not in browser.text("#legend")
    assert browser.value("document.querySelectorAll('b, img').length") == 0
    assert (browser.complaints(), browser.requests()) == ([], [(folder / "page.html").as_uri()])


def test_on_a_phone_it_fits_and_two_fingers_zoom(browser, folder):
    browser.open(folder / "page.html", 360, 740, is_phone=True)
    assert browser.value("document.documentElement.scrollWidth") == 360
    (left, top), (right, bottom) = corners(browser)
    held = right, bottom  # C stays under this finger, and the rest comes half as near
    moved = [(right - 200, bottom), (right - 150, bottom), (right - 100, bottom)]
    browser.drag([held] * 3, moved, kind="touch")
    browser.drag([((left + right) / 2, (top + bottom) / 2)], kind="touch")
    assert browser.text("#figures th") == "A"


def test_every_map_of_each_command_of_the_first_release_is_drawn(browser, root, tmp_path):
    zipfile.ZipFile(root / "tests/stored/format-1.zip").extractall(tmp_path)
    for results in sorted((tmp_path / "results").iterdir()):
        standpipe.web_page(results, path := results / "report.html")
        browser.open(path)
        show = (
            "choice.selectedIndex = n, choice.dispatchEvent(new Event('change')), legend.innerText"
        )
        legends = browser.value(f"[...choice.options].map((_, n) => ({show}))")
        assert len(legends) > 1 and all(legends) and not browser.complaints(), results.name
        assert "Limits and margins" in browser.text("body")
