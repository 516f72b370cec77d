"""Page one, and what every output says of one tank."""

import io
import json
import re
from copy import deepcopy
from dataclasses import replace

import openpyxl
import pytest
from test_needed_valves import LOW_TANK, built
from towns import town

import standpipe
from standpipe.core.design.changes import Changes
from standpipe.core.results.reader import FrameReader
from standpipe.core.results.workbook import workbook_bytes
from standpipe.core.spec.declared import RESULT_LAYERS
from standpipe.core.spec.display import Display
from standpipe.core.spec.headings import heading
from standpipe.core.spec.views.base import Medium, PageBreak, Paragraph
from standpipe.core.spec.views.brief import BRIEF
from standpipe.core.spec.views.colours import GREY, RED, shade
from standpipe.core.spec.views.estimates import adding_up, estimate
from standpipe.core.spec.views.map_classes import map_classes
from standpipe.core.spec.views.maps import Map
from standpipe.core.spec.views.tables import Cells, RowList

JARGON = re.compile(
    r"TAE|[Ss]egment|[Ss]etting|limit|headloss|\(s\)|\b[a-z]+\.[a-z_]+\b|[a-z]_[a-z]"
)


def text_of(parts):
    lines = []
    for part in parts:
        if isinstance(part, Paragraph):
            lines.append(part.text)
        elif isinstance(part, Cells):
            lines += [" | ".join(row) for row in part.rows]
    return "\n".join(lines)


def page_one(summary, layers):
    parts = FrameReader(summary, layers).parts(Medium.REPORT)
    text = text_of(parts[: [type(part) for part in parts].index(PageBreak)])
    assert not JARGON.findall(text)
    return text


def workbook(result):
    book = openpyxl.load_workbook(io.BytesIO(workbook_bytes(result.summary, result.layers)))
    return {sheet.title: list(sheet.values) for sheet in book}


@pytest.fixture(scope="module")
def added(tmp_path_factory):
    """A tank that needs a valve, on a built network."""
    return built(tmp_path_factory.mktemp("added"), Changes(tanks=(LOW_TANK,)))


@pytest.fixture(scope="module")
def sited(tmp_path_factory):
    """A plan whose tank was changed after its site was ranked."""
    path = tmp_path_factory.mktemp("sited") / "a.inp"
    path.write_text(town().text())
    study = {"finance.basis": "new", "tank.required": True, "service.standard": "rural"}
    return standpipe.site(path, study | {"search.workers": 1, "sensitivity.samples": 0})


def test_the_capital_has_the_valves_and_adds_up(added):
    cost, page = added.summary["cost"], page_one(added.summary, added.layers)
    # 8 m across and 3.95 m deep, at 150,000 and 110 a m³, and 3 more for each metre of its tower
    tank = 150_000 + 198.549 * (110 + 3 * 34.6)
    capital = f"{round(tank + cost['pipes'] + 4500, -2):,.0f}"
    assert page.startswith(f"Invest {capital} EUR in 1 new water tank and 30 m of pipework.")
    assert "1 | A new water tank of 201 m³, on a tower of 34.6 m | At junction B |" in page
    *rows, total = (int(x.replace(",", "")) for x in re.findall(r"\| ([\d,]+)$", page, re.M))
    assert sum(rows) == total and rows[0] == pytest.approx(tank, abs=100)
    assert added.layers["quantities"]["volume_m3"].max() == 201.1  # to its brim, as it is bought
    assert "3 | 1 valve | At the new tanks and pumps | 4,500" in page
    assert f"Capital in all |  | {capital}" in page and "Other" not in page
    assert f"comes to {float(format(cost['tae'] + 392.33, '.3g')):,.0f} EUR a year" in page
    reader = FrameReader(added.summary, added.layers)
    (tab,) = (tab for tab in reader.tabs if tab.label == "In brief")
    for elsewhere in (
        text_of(reader.parts(Medium.TERMINAL)),
        text_of(tab.parts(reader, Medium.DOCK)),
        dict(workbook(added)["Summary"])["In brief"],
    ):
        assert page.splitlines()[0] in elsewhere and "tower of 34.6 m" in elsewhere


def test_rounded_sums_add_up_and_none_is_lost():
    assert adding_up([333_349, 333_345, 333_340]) == [334_000, 333_000, 333_000]
    assert adding_up([25_000_100, 4_200]) == [25_000_000, 4_000]
    assert [estimate(x) for x in (1_475_150, -22_927, 421.4, 0)] == [1_480_000, -22_900, 421, 0]


def test_what_is_not_cured_has_the_places_short_of_water_for_a_fire(added):
    summary = deepcopy(added.summary)
    summary["service"]["figures"] |= {"fire_flow_lps": 32, "keep_storage": True}
    for side, served, hours in (("before", 1, 15.3), ("after", 3, 4.5)):
        figures = {"customers": 10, "fire_junctions": served, "storage_h": hours}
        summary["service"][side] = figures
    page = text_of(BRIEF.parts(FrameReader(summary, added.layers), Medium.REPORT))
    assert "for a fire: from 9 to 7." in page
    assert "no worse than before: too little water for a fire at 7 places" in page
    assert "from 15.3 to 4.5 hours. The standard asks for 3 h, and water for a fire." in page


def test_in_us_units_it_has_no_metres(added):
    summary = added.summary | {"settings": added.summary["settings"] | {"report.units": "us"}}
    page = page_one(summary, added.layers)
    assert "53,125 gal, on a tower of 113.5 ft" in page and "from 49.3 to 51.5 psi" in page, page
    assert not re.findall(r"\b(m|m³|L/s)\b", page)


def test_a_place_has_the_name_that_the_reader_knows(added):
    reader = FrameReader(added.summary, added.layers)
    reader.paths, reader.name_near = lambda row: [[(0, 0)]], lambda point: "Mill {Lane}"
    assert "| Near Mill {Lane}, at junction B |" in text_of(reader.parts(Medium.REPORT))


def test_building_nothing_and_missing_a_limit_are_said_plainly(added, tmp_path):
    nothing = built(tmp_path, Changes())
    page = page_one(nothing.summary, nothing.layers)
    assert page.startswith("Build nothing. Keep the network as it is.") and "Capital" not in page

    summary = deepcopy(added.summary) | {"status": "missed", "out_of_time": True}
    low = {"severity": "violation", "code": "pressure_low", "values": {}, "message": ""}
    summary["problems"] += [low | {"element": name} for name in "AB"]
    page = page_one(summary, added.layers)
    assert page.startswith("No design was found") and "It is not ready to build." in page
    assert "too little pressure at 2 places" in page and "Invest" not in page


def test_a_comparison_gives_each_option_its_works_price_and_outcome(tmp_path):
    tank = {"name": "Hill {tank}", "tanks": [{"node": "J7", "volume_m3": 300, "tower_m": 30}]}
    estate = {"name": "Estate", "demands": [{"node": "J8", "flow_lps": 60}]}
    study = {"scenarios": [tank, estate, {"name": "Typo", "closed": ["nothing"]}]}
    result = standpipe.compare(town().save(tmp_path), study | {"service.standard": "rural"})
    page, first = page_one(result.summary, result.layers), result.summary["scenarios"][0]
    price = first["capital"] + sum(valve["price"] for valve in first["needed_valves"])
    assert page.startswith("Only “Hill {tank}” passes the tests. “Typo” could not be tested."), page
    assert f"“Hill {{tank}}” would cost {round(price, -3):,.0f} EUR to build." in page
    assert "\nAs it is | It costs " in page
    assert "Hill {tank} | A new water tank of 300 m³, on a tower of 30.0 m" in page
    assert re.search(r"Estate \| New customers who draw 60 L/s \| 0 \| (\S+) \| \1 \| no", page)
    assert "• Estate. New: too little pressure at" in page and "| not run" in page

    _, failed, typo = result.summary["scenarios"]
    cheap = first | {"name": "Cheap", "number": 9, "extra_tae": -1000}
    many = [failed | {"number": number} for number in range(10, 17)]
    for scenarios, said in (
        ([first], "“Hill {tank}” passes the tests."),
        ([first, typo], "“Hill {tank}” passes the tests. “Typo” could not"),
        ([failed], "“Estate” does not pass"),
        (many, "None of the 7 options tested passes."),
        ([first, *many, cheap], "“Cheap” is the cheapest of the 2 options that pass"),
    ):
        page = page_one(result.summary | {"scenarios": scenarios}, result.layers)
        assert page.startswith(said)
    assert "\nCheap | " in page and "3 more options follow, of which 0 pass." in page

    standpipe.web_page(result, tmp_path / "a.html")
    data = json.loads(re.search('id="data">(.*?)</script>', (tmp_path / "a.html").read_text())[1])
    drawn = {each["title"]: each["parts"][1].get("of", ()) for each in data["maps"]}
    shown = [number >= 0 for number in drawn["Change in pressure: Estate"]]
    assert shown == (result.layers["scenario_pressures"]["scenario"] == "Estate").tolist()


def test_one_tank_has_one_height_and_one_cost_wherever_it_is_shown(sited):
    summary, reader = sited.summary, FrameReader(sited.summary, sited.layers)
    (tank,), tae = summary["tanks"], summary["cost"]["tae"]
    (first,) = sited.layers["candidates"].query("chosen == True").to_dict("records")
    assert abs(first["tae"] - tae) > 100  # or there would be nothing to get wrong
    (feature,) = sited.layers["tanks"].to_dict("records")
    assert first["tower_m"] == feature["tower_m"] == tank["tower_m"]
    assert first["diameter_m"] == feature["diameter_m"] == tank["diameter_m"]

    tower = f"{tank['tower_m']:.1f}"
    for medium in (Medium.REPORT, Medium.TERMINAL, Medium.DOCK):
        parts = reader.parts(medium)
        text = text_of(parts)
        assert set(re.findall(r"(?:tower of|with its floor) ([\d.]+) m", text)) == {tower}
        assert f"{tae:,.0f}" in text and f"{first['tae']:,.0f}" not in text
        tables = [part.rows for part in parts if isinstance(part, Cells)]
        for part in (part for part in parts if isinstance(part, RowList)):
            cells = ([column.cell(reader, row) for column in part.columns] for row in part.rows)
            tables.append([[column.label for column in part.columns], *cells])
        ((head, *rows),) = (table for table in tables if "Tower, m" in table[0])
        (row,) = (row for row in rows if row[1].removesuffix(" (built)") == tank["site"])
        assert row[head.index("Tower, m")] == tower
    head, *rows = workbook(sited)["Candidates"]
    (row,) = (dict(zip(head, row, strict=True)) for row in rows if row[0] == tank["site"])
    figures = row["Tower height, m"], row["Yearly cost, EUR"], row["Price of tanks, EUR"]
    assert figures == pytest.approx((tank["tower_m"], tae, feature["cost"]))


def test_so_has_the_best_tank_beside_building_nothing(tmp_path):
    study = {"service.standard": "rural", "search.workers": 1, "sensitivity.samples": 0}
    result = standpipe.site(town().save(tmp_path), study | {"finance.basis": "upgrade"})
    best = result.summary["best_tank"]
    reader = FrameReader(result.summary, result.layers)
    (site,) = (each for each in reader.sites if each["id"] == best["site"])
    assert not best["chosen"] and site["is_revised"]
    assert (site["tower_m"], site["tae"]) == (best["tower_m"], best["tank"]["tae"])


def test_assumptions_give_the_values_that_were_used(sited):
    text = text_of(FrameReader(sited.summary, sited.layers).parts(Medium.REPORT))
    table = text.partition("\nAssumptions\n")[2]
    for row in (
        "Life of pipes | 20 years",
        "Pump efficiency | 75 %",
        "Energy price | 0.15 per kWh",
    ):
        assert row in table
    assert not re.findall("default|, else|as the standard says|the term of", table)


def test_every_sheet_has_plain_headings(sited, added):
    for result in (sited, added):
        heads = [rows[0] for rows in workbook(result).values()]
        assert not [each for head in heads[1:] for each in head if "_" in each or each.islower()]
    for layer in RESULT_LAYERS.values():
        names = [heading(field.name, Display(), "EUR") for field in layer.fields]
        assert len(set(names)) == len(names), layer.name
    us = Display("us")
    assert heading("min_pressure_m_before", us, "$") == "Lowest pressure before, psi"
    assert heading("energy_cost_per_day", us, "$") == "Energy cost, $ a day"


def test_a_colour_means_one_thing_on_every_map(added):
    reader = FrameReader(json.loads(json.dumps(added.summary)), added.layers)
    low = Map("", "junctions", "min_pressure_m", limit="limits.min_pressure_m")
    high = replace(low, high_first=True, limit="limits.max_pressure_m")  # the standard's 70 m
    for theme, label in ((low, "under 20 m"), (high, "70 m or more")):
        missed, nearest, *rest = map_classes(reader, theme, range(5, 95))
        assert (missed.label, missed.colour, nearest.colour) == (label, RED, shade("worse", 1))
        assert RED not in [each.colour for each in rest]
    classes = map_classes(reader, replace(low, palette="change", limit=""), [-11, 0, 3])
    assert [each.label for each in classes[1:3]] == ["-5 to -1 m", "-1 to 1 m"]
    assert [each.colour for each in classes[::2]] == [
        shade("worse", 0.9),
        GREY,
        shade("better", 0.9),
    ]
