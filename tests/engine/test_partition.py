import json
import subprocess
import sys
from copy import deepcopy
from dataclasses import asdict, replace
from itertools import combinations

import as_published
import epanet22
import geopandas as gpd
import numpy as np
import openpyxl
import pyogrio
import pytest
import rasterio
import shapely
import wntr
from click.testing import CliRunner
from towns import DAILY

import standpipe
from standpipe.core.answer import Answer
from standpipe.core.cli.main import standpipe as command_line
from standpipe.core.context import Context
from standpipe.core.costs.prices import Prices
from standpipe.core.network.loading import load_network
from standpipe.core.results.segments import SegmentAnswer, with_segments
from standpipe.core.search.monitor import Monitor
from standpipe.core.segments.cutting import find_segments
from standpipe.core.spec.declared import METHODS
from standpipe.core.spec.problems import problem
from standpipe.core.spec.study import Study

PLACES = {"R": (0, 0), "A": (1, 0), "B": (2, 0), "C": (3, 0), "D": (4, 0)}
NIGHTS = " ".join("1" if hour < 5 or hour > 21 else "0" for hour in range(24))


def chain(folder, *extra, demands=(10, 0, 0, 5), places=PLACES):
    """R =Low=> A - B =High=> C - D"""
    lines = ["[JUNCTIONS]", *(f"{n} 2 {q}" for n, q in zip("ABCD", demands, strict=True))]
    lines += ["[RESERVOIRS]", "R 5", *(e for e in extra if e.startswith(("[RES", "[TANK", "[JUN")))]
    lines += ["[PIPES]", "AB A B 500 200 120", "CD C D 500 200 120"]
    lines += ["[PUMPS]", "Low R A HEAD H", "High B C HEAD H", "[CURVES]", "H 20 40"]
    lines += ["[PATTERNS]", f"nights {NIGHTS}", "[OPTIONS]", "Units LPS"]
    lines += [e for e in extra if not e.startswith(("[RES", "[TANK", "[JUN"))]
    lines += ["[COORDINATES]", *(f"{name} {x} {y}" for name, (x, y) in places.items())]
    (path := folder / "chain.inp").write_text("\n".join(lines))
    return path


def segments(result):
    return {each["id"]: each for each in result.summary["segments"]}


def notes(result):
    return {(each["code"], each["element"]) for each in result.summary["problems"]}


@pytest.fixture(scope="module")
def hillside(root):
    return root / "examples/hillside.gpkg"


@pytest.fixture(scope="module")
def found(hillside, tmp_path_factory):
    folder = tmp_path_factory.mktemp("hillside")
    return as_published.partition(hillside, {"demand.population": 41_000}, out=folder), folder


def test_the_hillside_is_what_its_script_makes(root, tmp_path):
    subprocess.run([sys.executable, root / "examples/make_hillside.py", tmp_path], check=True)
    for name in ("hillside.gpkg", "hillside_land.gpkg"):
        for layer, _ in pyogrio.list_layers(tmp_path / name):
            ours, new = (
                gpd.read_file(f / name, layer=layer) for f in (root / "examples", tmp_path)
            )
            assert ours.equals(new)
    with (
        rasterio.open(root / "examples/hillside_terrain.tif") as ours,
        rasterio.open(tmp_path / "hillside_terrain.tif") as new,
    ):
        assert (ours.read() == new.read()).all()


def test_the_hillside_meets_its_limits_as_it_is(hillside):
    assert [p["code"] for p in as_published.check(hillside).summary["problems"]] == [
        "standard_none"
    ]


def test_the_hillside_is_cut_at_its_five_stations(found):
    result, _ = found
    facts = ("kind", "fed_by", "stations", "sources", "tanks")
    assert {name: [each[f] for f in facts] for name, each in segments(result).items()} == {
        "Works1": ["pumped", "", "Works1 + Works2", "River", ""],
        "Market": ["pumped", "Works1", "Market", "River", ""],
        "Orchard": ["pumped", "Works1", "Orchard", "River", ""],
        "Heights": ["pumped", "Market", "Heights", "River", "HeightsTank"],
        "Spring": ["gravity", "", "", "Spring", ""],
        "Ridge": ["pumped", "Spring", "Ridge", "Spring", "RidgeTank"],
    }
    order = list(segments(result))
    assert order.index("Heights") < order.index("Market") < order.index("Works1")
    assert order.index("Ridge") < order.index("Spring")
    market, heights = segments(result)["Market"], segments(result)["Heights"]
    assert market["demand_lps"] == pytest.approx((52 + 12) * np.mean(DAILY), abs=0.1)
    assert market["population"] == pytest.approx(41_000 * 64 / 205, rel=0.002)
    assert heights["storage_m3"] == pytest.approx(np.pi * 7**2 * 4.7, abs=0.1)
    assert not result.summary["problems"]


def test_the_figures_are_those_of_an_independent_run(found, hillside, tmp_path):
    result, folder = found
    standpipe.convert(hillside, out=tmp_path)
    assert (folder / "network.inp").read_bytes() == (tmp_path / "network.inp").read_bytes()
    wn = wntr.network.WaterNetworkModel(str(folder / "network.inp"))
    wn.options.time.duration, wn.options.time.report_timestep = 86400, 60
    run = epanet22.by_wntr(wn)
    lowest_m = run.node["head"]["OrchardIn"].min()
    assert segments(result)["Orchard"]["suction_head_m"] == pytest.approx(lowest_m, abs=0.3)
    feeds = {each["id"]: each for each in result.summary["feeds"]}
    flow_lps = 1000 * run.link["flowrate"]["Orchard"].iloc[:-1].mean()
    assert feeds["Orchard"]["flow_lps"] == pytest.approx(flow_lps, abs=0.01)
    for name, segment in segments(result).items():
        if segment["kind"] == "pumped" and not segment["tanks"]:
            used_lps = segment["demand_lps"] + segment["delivery_lps"]
            assert feeds[name]["flow_lps"] == pytest.approx(used_lps, abs=0.01)


def assert_outlines_hold_their_junctions(layers):
    areas = layers["segments"].set_index("id").geometry
    assert areas.is_valid.all()
    assert set(areas.geom_type) == {"MultiPolygon"}
    for junction in layers["junctions"].itertuples():
        assert areas[junction.segment].contains(junction.geometry)
    for one, other in combinations(areas, 2):
        assert one.intersection(other).area < 1e-6 * one.area
    for feed in layers["feeds"].itertuples():
        start, *_, end = shapely.points(feed.geometry.coords)
        assert areas[feed.to_segment].contains(end)
        upstream = feed.from_segment if isinstance(feed.from_segment, str) else feed.to_segment
        assert areas[upstream].contains(start)


def test_the_files_show_the_segments(found):
    result, folder = found
    names = ("segments", "feeds", "junctions")
    layers = {name: gpd.read_file(folder / "result.gpkg", layer=name) for name in names}
    assert layers["segments"].crs.to_epsg() == 32751
    assert_outlines_hold_their_junctions(layers)
    summary = json.loads((folder / "summary.json").read_text())
    assert summary["segments"] == result.summary["segments"]
    sheet = openpyxl.load_workbook(folder / "report.xlsx")["Segments"]
    assert [cell.value for cell in sheet["A"]] == ["Name", *segments(result)]
    again = as_published.partition(folder / "result.gpkg")
    assert list(segments(again)) == list(segments(result))


def test_the_terminal_lists_the_segments_in_the_units_asked_for(tmp_path):
    arguments = ["partition", str(chain(tmp_path)), "--out", str(tmp_path / "out")]
    run = CliRunner().invoke(command_line, [*arguments, "--set", "report.units=us"])
    assert run.exit_code == 0
    assert "2 segments: 2 pumped and 0 fed by gravity" in run.stdout
    assert ["High", "Pumped", "Low", "R", "2", "79.3", "0"] in map(
        str.split, run.stdout.splitlines()
    )


def test_outlines_in_degrees_are_round_on_the_ground(tmp_path):
    places = {name: (10 + x / 100, 60) for name, (x, _) in PLACES.items()}
    layers = as_published.partition(
        chain(tmp_path, places=places), {"network.crs": "EPSG:4326"}
    ).layers
    assert_outlines_hold_their_junctions(layers)
    west, south, _, north = layers["segments"].total_bounds
    assert 10 - west == pytest.approx(north - south, rel=0.1)  # a degree east is half as long


@pytest.mark.parametrize(
    ("places", "drawn"),
    [({}, 0), ({"D": (5, 5)}, 1), (dict.fromkeys(PLACES, (3, 3)), 1), (PLACES, 2)],
)
def test_a_network_that_is_hardly_drawn_is_partitioned(places, drawn, tmp_path):
    result = as_published.partition(chain(tmp_path, places=places), out=tmp_path / "out")
    assert list(segments(result)) == ["High", "Low"]
    assert result.layers["segments"].geometry.notna().sum() == drawn


def test_segments_are_merged_split_and_excluded(hillside):
    study = {"merge": ["Orchard", "Ridge"], "split": ["ValleyPRV"], "exclude": ["Heights"]}
    found = segments(as_published.partition(hillside, {"segments": study}))
    assert set(found) == {"Works1", "Market", "ValleyPRV", "Heights", "Spring"}
    assert found["Works1"]["stations"] == "Works1 + Works2, Orchard"
    assert found["Works1"]["demand_lps"] == pytest.approx(95 + 9, abs=0.1)
    assert (found["ValleyPRV"]["kind"], found["ValleyPRV"]["fed_by"]) == ("gravity", "Market")
    assert found["ValleyPRV"]["demand_lps"] == pytest.approx(12, abs=0.1)
    assert [name for name, each in found.items() if each["excluded"]] == ["Heights"]


@pytest.mark.parametrize(
    ("study", "expected"),
    [
        (
            {"merge": ["Hihg", "Low"], "exclude": ["A"]},
            {("segment_unknown", "Hihg"), ("segment_unfed", "Low"), ("segment_unknown", "A")},
        ),
        ({"split": ["High", "CE"]}, {("split_unknown", "High"), ("split_unknown", "CE")}),
        ({"split": ["CD"]}, {("split_incomplete", "CD")}),
    ],
)
def test_wrong_ids_are_refused_by_name(study, expected, tmp_path):
    with pytest.raises(standpipe.InputError) as refusal:
        as_published.partition(chain(tmp_path, "[PIPES]\nCD2 C D 500 100 120"), {"segments": study})
    assert {(each.code, each.element) for each in refusal.value.problems} == expected


TANK = "[TANKS]\nT 60 5 0 10 30 0", "[PIPES]\nDT D T 100 200 120"


@pytest.mark.parametrize(
    ("extra", "demands", "ids", "expected"),
    [
        ([*TANK, "[STATUS]\nHigh Closed"], (10, 0, 0, 5), "High Low", {("pump_idle", "High")}),
        (
            ["[PUMPS]\nSpare B C HEAD H", "[STATUS]\nSpare Closed"],
            (10, 0, 0, 5),
            "High Low",
            {("pump_standby", "Spare")},
        ),
        (["[PIPES]\nDA D A 900 50 120"], (10, 0, 0, 5), "Low", {("pump_in_loop", "High")}),
        (["[PIPES]\nBC B C 9 100 120 0 CV"], (10, 0, 0, 5), "High Low", set()),
        ([], (10, 0, 0, 0), "High Low", {("segment_no_demand", "High"), ("pump_idle", "High")}),
        ([], (0, 0, 0, 5), "High Low", {("segment_transit", "Low")}),
        (["[DEMANDS]\nB -3 nights"], (10, 0, 0, 5), "High Low", {("well_nightly", "B")}),
        (
            ["[RESERVOIRS]\nS 40", "[PUMPS]\nNight S A HEAD H PATTERN nights"],
            (10, 0, 0, 5),
            "High Low",
            {("source_nightly", "S")},
        ),
        (
            ["[RESERVOIRS]\nS 40", "[PUMPS]\nNoon S A HEAD H PATTERN nights"],
            (10, 0, 0, 5),
            "High Low",
            None,
        ),
    ],
)
def test_oddities_are_explained_by_name(extra, demands, ids, expected, tmp_path):
    clock = ["[TIMES]\nStart Clocktime 12 PM"] if expected is None else []
    result = as_published.partition(chain(tmp_path, *extra, *clock, demands=demands))
    assert list(segments(result)) == ids.split()
    assert notes(result) == (expected or set())


def test_segments_that_pump_into_one_another_are_named(tmp_path):
    back = "[PUMPS]\nBack D A HEAD Small", "[CURVES]\nSmall 2 5"
    result = as_published.partition(chain(tmp_path, *back))
    assert "segments_in_loop" in dict(notes(result))
    first, second = result.summary["segments"]
    assert (first["fed_by"], second["fed_by"]) == (second["id"], first["id"])


def test_a_well_has_its_share_of_all_that_lies_downstream(tmp_path):
    result = as_published.partition(chain(tmp_path, demands=(10, -4, 0, 5)))
    assert json.loads(segments(result)["High"]["source_shares"]) == {"B": 0.8, "R": 0.2}
    assert json.loads(segments(result)["Low"]["source_shares"]) == pytest.approx(
        {"R": 11 / 15, "B": 4 / 15}, abs=1e-4
    )
    junctions = result.layers["junctions"].set_index("id")
    assert junctions.loc["D", ["source", "source_share"]].tolist() == ["B", 0.8]
    assert junctions.loc["A", ["source", "source_share"]].tolist() == ["R", 1]


def test_a_tank_is_a_source_only_if_nothing_can_fill_it(tmp_path):
    idle = as_published.partition(chain(tmp_path, *TANK, "[STATUS]\nHigh Closed"))
    assert segments(idle)["High"]["sources"] == "R"
    outlet_only = TANK[0], "[PIPES]\nTD T D 100 200 120 0 CV", "[STATUS]\nHigh Closed"
    assert segments(as_published.partition(chain(tmp_path, *outlet_only)))["High"]["sources"] == "T"


def test_shares_agree_with_the_trace_of_epanet_over_many_days(networks, tmp_path):
    """Net3's lake is pumped by day only, and three tanks mix it with the river."""
    wn = wntr.network.WaterNetworkModel(str(networks / "net3/Net3.inp"))
    for name, control in list(wn.controls()):
        if "TIME" in str(control):
            wn.remove_control(name)
    wn.add_pattern("hours", [1.0 * (1 <= hour < 15) for hour in range(24)])
    wn.get_link("10").speed_pattern_name = "hours"
    wn.options.quality.parameter, wn.options.quality.trace_node = "TRACE", "Lake"
    wn.options.time.duration, wn.options.time.report_timestep = 60 * 86400, 3600
    run = epanet22.by_wntr(wn)
    for name, tank in wn.tanks():  # the day that the run has settled into
        tank.init_level = run.node["pressure"][name].iloc[-1]
    wn.options.time.duration = 86400
    result = as_published.partition(wn)

    used = run.node["demand"][wn.junction_name_list].iloc[-24 * 10 :]
    lake = (run.node["quality"][used.columns].iloc[-24 * 10 :] / 100 * used).sum()
    shares = json.loads(result.summary["segments"][0]["source_shares"])
    assert shares["Lake"] == pytest.approx(lake.sum() / used.sum().sum(), abs=0.02)
    junctions = result.layers["junctions"].set_index("id").loc[used.columns[used.sum() > 0]]
    ours = junctions.source_share.where(junctions.source == "Lake", 1 - junctions.source_share)
    errors = abs(ours - lake / used.sum()).dropna()
    assert errors.mean() < 0.04
    assert errors.max() < 0.2  # the time of travel is left out


def test_people_are_counted_where_the_layers_put_them(tmp_path):
    places = {name: (500_000 + 500 * x, 5e6) for name, (x, _) in PLACES.items()}
    study = {"network.crs": "EPSG:32633"}
    inp = chain(tmp_path, demands=(0, 0, 0, 0), places=places)
    assert segments(as_published.partition(inp))["Low"]["population"] is None
    standpipe.convert(inp, study, out=tmp_path / "out")
    homes = gpd.GeoDataFrame(
        {"people": [300, 100], "demand_lps": [0.5, 0.5]},
        geometry=shapely.points([places["A"], places["D"]]),
        crs=32633,
    )
    homes.to_file(layers := tmp_path / "drawn.gpkg", layer="customers")
    unwanted = ["pattern", "demand_lps"]
    for name in ("junctions", "reservoirs", "pipes", "pumps", "curves"):
        table = gpd.read_file(tmp_path / "out/result.gpkg", layer=name)
        pyogrio.write_dataframe(table.drop(columns=unwanted, errors="ignore"), layers, layer=name)
    for settings, expected in (({}, [100, 300]), ({"demand.population": 800}, [200, 600])):
        found = as_published.partition(layers, settings).summary["segments"]
        assert [each["population"] for each in found] == expected


def test_a_design_has_its_answers_and_its_new_elements_their_segment(tmp_path):
    study = Study({"report.units": "us"})
    prices = Prices(study)
    wn = load_network(chain(tmp_path, *TANK), study, [])
    baseline = Context(METHODS["partition"], wn, prices, Monitor(None)).baseline
    partition, design = find_segments(baseline.model, baseline.run, study, []), deepcopy(wn)
    design.remove_link("DT")
    design.remove_node("T")
    design.add_junction("Foot", coordinates=(2, 1))
    design.add_tank("New", coordinates=(2, 2))
    design.add_pipe("Main", "B", "Foot")
    design.add_pipe("Riser", "Foot", "New")
    before, after = (
        prices.yearly(pipes=0, valves=0, tanks=0, pumps=0, energy_per_day=cost) for cost in (2, 1)
    )
    verdict = problem("segment_tank", "Low", site="B", tae=365, before=730, currency="EUR")
    designed = {"Low": SegmentAnswer("tank", verdict, before, after, {"tank": (True, after)})}

    answer = Answer(verdict, replace(baseline, model=design))
    answer = with_segments(answer, partition, baseline, study, designed)
    tanks, pipes, junctions = (answer.fields[name] for name in ("tanks", "pipes", "junctions"))
    assert tanks["segment"]["New"] == "Low"
    assert [pipes["segment"][n] for n in design.pipe_name_list] == ["Low", "High", "Low", "Low"]
    assert (junctions["segment"]["Foot"], junctions["source"]["Foot"]) == ("Low", "R")
    row = answer.tables["segments"].iloc[1]
    assert (row.action, row.verdict, row.tae_before, row.tae) == ("tank", verdict.message, 730, 365)
    high, low = answer.summary["segments"]
    assert (high["tanks"], high["action"]) == ("T", None)
    assert low["options"] == {"tank": {"feasible": True, "cost": asdict(after)}}
    assert (low["verdict"]["units"], low["baseline"]["tae"], low["break_even"]) == ("us", 730, None)
