"""One network, stored as each program would store it, must give the heads of its .inp file."""

import shutil

import as_published
import epanet22
import geopandas as gpd
import pandas as pd
import pyogrio
import pytest
import wntr
from drawing import X, Y, by_id, lines, points, refusal, said

import standpipe

pytestmark = pytest.mark.filterwarnings("ignore:Column names longer", "ignore:Normalized/laundered")

# In feet, inches, gallons a minute, psi and thousandths of a foot.
PLACES = {"R": (0, 0), "A": (10, 0), "B": (400, 0), "C": (410, 0), "D": (800, 0), "T": (10, 300)}
INP = """[JUNCTIONS]
A 100 0
B 110 0
C 110 0
D 60 150 day
[RESERVOIRS]
R 90
[TANKS]
T 200 10 2 20 40 0
[PIPES]
P1 A B 1300 8 0.5 0 Open
P2 C D 1280 6 0.5 2 Open
P3 A T 990 8 0.5 0 Open
[PUMPS]
PU R A HEAD c1
[VALVES]
V B C 6 PRV 30 0
[CURVES]
c1 300 130
[PATTERNS]
day 0.5 1.5 1
[TIMES]
Duration 24
[OPTIONS]
Units GPM
Headloss D-W
[COORDINATES]
""" + "".join(f"{name} {X + x} {Y + y}\n" for name, (x, y) in PLACES.items())
ENDS = {"P1": "AB", "P2": "CD", "P3": "AT", "PU": "RA", "V": "BC"}
FEET, SIZES, LOSSES, DAY = [1300, 1280, 990], [8, 6, 8], [0, 2, 0], [0.5, 1.5, 1]
PIPES = ["P1", "P2", "P3"]


def nodes(names, key, **fields):
    return points(*(PLACES[name] for name in names), **{key: list(names)}, **fields)


def links(names, key, ends=(), **fields):
    named = {field: [ENDS[name][i] for name in names] for i, field in enumerate(ends)}
    return lines(
        *([PLACES[n] for n in ENDS[name]] for name in names), **{key: names}, **named, **fields
    )


def gusnet():
    return {
        "junctions": nodes("ABCD", "name", elevation=[100, 110, 110, 60], base_demand=[None, None, None, 150], demand_pattern=[None, None, None, "0.5 1.5 1"]),
        "reservoirs": nodes("R", "name", base_head=90),
        "tanks": nodes("T", "name", elevation=200, init_level=10, min_level=2, max_level=20, tank_diameter=40),
        "pipes": links(PIPES, "name", length=FEET, diameter=SIZES, roughness=0.5, minor_loss=LOSSES, check_valve=False, initial_status="Open"),
        "pumps": links(["PU"], "name", pump_type="HEAD", pump_curve="[(300, 130)]", power=50.0),
        "valves": links(["V"], "name", valve_type="PRV", pressure_setting=30, flow_setting=7, diameter=6, valve_status="Active"),
    }, {"network.headloss": "D-W"}  # fmt: skip


def qgisred():
    demands = points(PLACES["D"], PLACES["D"], BaseDem=[100, 50], IdPattDem="day")
    return {
        "Net_Junctions": nodes("ABCD", "Id", Elevation=[100, 110, 110, 60], BaseDem=[0, 0, 0, 999], IdPattDem=None),
        "Net_Demands": demands,
        "Net_Reservoirs": nodes("R", "Id", TotalHead=90),
        "Net_Tanks": nodes("T", "Id", Elevation=200, IniLevel=10, MinLevel=2, MaxLevel=20, Diameter=40),
        "Net_Pipes": links(PIPES, "Id", Length=FEET, Diameter=SIZES, RoughCoeff=0.5, LossCoeff=LOSSES, IniStatus="OPEN"),
        "Net_Pumps": links(["PU"], "Id", IdHFCurve="c1", Power=0, Speed=1),
        "Net_Valves": links(["V"], "Id", Type="PRV", Setting=30, Diameter=6, IniStatus=None),
        "Net_Curves": pd.DataFrame({"CurveID": ["c1"], "Xvalue": 300, "Yvalue": 130}),
        "Net_Patterns": pd.DataFrame({"PatternID": "day", "Order": [1, 2, 3], "Factor": DAY}),
        "Net_Options": pd.DataFrame({"Group": "Hydraulics", "Key": ["UNITS", "HEADLOSS", "MASSUNITS"], "Value": ["GPM", "D-W", "mg/L"]}),
    }, {}  # fmt: skip


def qepanet():
    return {
        "Junctions": nodes("ABCD", "id", elev_dem=[101, 110, 110, 60], delta_z=[-1, 0, None, 0], demand=[0, 0, 0, 150], pattern=[None, None, None, "day"]),
        "Reservoirs": nodes("R", "id", elev_dem=80, delta_z=4, press_head=6),
        "Tanks": nodes("T", "id", elev_dem=150, delta_z=50, init_level=10, min_level=2, max_level=20, diameter=40),
        "Pipes": links(PIPES, "id", length=FEET, diameter=SIZES, roughness=0.5, minor_loss=LOSSES, status="Open", material="Steel"),
        "Pumps": links(["PU"], "id", param="HEAD", head="c1", power=0),
        "Valves": links(["V"], "id", type="PRV", setting="30", diameter=6, status="None"),
    }, {"network.tables": "model.inp"}  # fmt: skip


def import_inp():
    ends = ("NodeFrom", "NodeTo")
    return {
        "m_junctions": nodes("ABCD", "ID", Elevation=[100, 110, 110, 60], Demand1=[0, 0, 0, 100], Pattern1=["NULL"] * 3 + ["day"], Demand2=[0, 0, 0, 50], Pattern2=["NULL"] * 3 + ["day"]),
        "m_reservoirs": nodes("R", "ID", Head=90),
        "m_tanks": nodes("T", "ID", Elevation=200, InitLevel=10, MinLevel=2, MaxLevel=20, Diameter=40, VolumeCurve="NULL"),
        "m_pipes": links(PIPES, "ID", ends, Length=FEET, Diameter=SIZES, Roughness=0.5, MinorLoss=LOSSES, Status="Open"),
        "m_pumps": links(["PU"], "ID", ends, Power="NULL", Pattern="NULL", Curve="c1", Head1=300, Flow1=130),
        "m_valves": links(["V"], "ID", ends, Diameter=6, Type="PRV", Setting=30),
        "m_CURVES": pd.DataFrame({"Curve_ID": ["c1"], "X-Value": "300", "Y-Value": "130"}),
        "m_PATTERNS": pd.DataFrame({"Pattern_ID": "day", "Multipliers": ["0.5 1.5", "1"]}),
        "m_OPTIONS": pd.DataFrame({"Units": ["GPM"], "Headloss": "D-W", "PatID": "1"}),
    }, {}  # fmt: skip


def through_points(**fields):
    """The pipes name the valve as their node. A pipe too short to lose head leads to the pump."""
    paths = [(10, 0), (400, 0)], [(400, 0), (800, 0)], [(10, 0), (10, 300)], [(0, 0), (10, 0)]
    key, first, second, length, size, roughness, loss = fields.pop("names").split()
    ends = {first: ["PU", "V", "PU", "R"], second: ["V", "D", "T", "PU"]}
    sizes = {length: [*FEET, 0.1], size: [*SIZES, 48], roughness: 0.5, loss: [*LOSSES, 0]}
    return lines(*paths, **{key: [*PIPES, "P0"]}, **ends, **sizes, **fields)


def qwater():
    return {
        "nos": nodes("D", "DC_ID", ELEVATION=60, DEMAND=150, PATTERN="day"),
        "mananciais": nodes("R", "DC_ID", HEAD=90),
        "reservatorios": nodes("T", "DC_ID", ELEVATION=200, INITIALLEV=10, MINIMUMLEV=2, MAXIMUMLEV=20, DIAMETER=40),
        "trechos": through_points(names="DC_ID NODE1 NODE2 LENGTH DIAMETER ROUGHNESS MINORLOSS", STATUS="OPEN"),
        "bombas": points(PLACES["A"], DC_ID=["PU"], ELEVATION=100, PROPERTIES="HEAD c1"),
        "valvulas": points(PLACES["B"], DC_ID=["V"], ELEVATION=110, TYPE="PRV", SETTING="30", DIAMETER=6),
    }, {"network.tables": "model.inp"}  # fmt: skip


def giswater():
    pipes = through_points(
        names="arc_id node_1 node_2 custom_length cat_dint custom_roughness minorloss",
        arccat_id="FD_999",
        state=1,
    )
    pipes.loc[2, "node_1"] = "A"  # a shut-off valve, which is in a view of its own
    pipes.loc[0, "node_1"], pipes.loc[4] = "A", pipes.loc[3]
    pipes.loc[4, ["arc_id", "node_1", "node_2"]] = "P4", "PU", "A"
    pipes.loc[5] = pipes.loc[0]
    pipes.loc[5, ["arc_id", "state"]] = "old", 0
    return {
        "ve_inp_junction": nodes("D", "node_id", top_elev=64, depth=4, demand=150, pattern_id="day"),
        "ve_inp_reservoir": nodes("R", "node_id", head=None, top_elev=90),
        "ve_inp_tank": nodes("T", "node_id", top_elev=200, initlevel=10, minlevel=2, maxlevel=20, diameter=40),
        "ve_inp_pipe": pipes.set_crs(32633, allow_override=True),
        "ve_inp_pump": points((5, 0), node_id=["PU"], top_elev=100, curve_id="c1", to_arc="P4"),
        "ve_inp_valve": points(PLACES["B"], node_id=["V"], top_elev=110, valve_type="PRV", setting=30, to_arc="P2"),
        "inp_curve_value": pd.DataFrame({"curve_id": ["c1"], "x_value": 300, "y_value": 130}),
        "inp_pattern_value": pd.DataFrame({"pattern_id": "day", "factor_1": [0.5, 1], "factor_2": [1.5, None]}),
    }, {"network.units": "GPM", "network.headloss": "D-W"}  # fmt: skip


def assert_same_heads(folder, settings, tool):
    (inp := folder.parent / "model.inp").write_text(INP)
    settings = {key: inp if value == inp.name else value for key, value in settings.items()}
    result = standpipe.convert(folder, settings, out=folder.parent / "out")
    assert result.summary["input"]["tool"] == tool
    assert not said(result, "mapping_guessed")
    expected, found = epanet22.run(INP), epanet22.run(folder.parent / "out/network.inp")
    assert found.times_s == pytest.approx(expected.times_s, abs=2)
    for name in "DT":
        assert found.head[name] == pytest.approx(expected.head[name], abs=0.005)


@pytest.mark.parametrize("suffix", ["shp", "gpkg"])
@pytest.mark.parametrize(
    ("tool", "make"),
    [("Gusnet", gusnet), ("QGISRed", qgisred), ("QEPANET", qepanet), ("ImportEpanetInpFiles", import_inp), ("QWater", qwater), ("Giswater", giswater)],
)  # fmt: skip
def test_each_programs_layers_need_no_mapping(tmp_path, tool, make, suffix):
    (folder := tmp_path / "layers").mkdir()
    layers, settings = make()
    for name, table in layers.items():
        is_bare = suffix == "shp" and "geometry" not in table
        pyogrio.write_dataframe(table, folder / f"{name}.{'dbf' if is_bare else suffix}")
    assert_same_heads(folder, settings, tool)


@pytest.mark.parametrize(
    ("write", "as_points"), [("write_geojson", True), ("write_shapefile", False)]
)
@pytest.mark.filterwarnings("ignore:Changing the headloss", "ignore:The inplace keyword")
def test_layers_that_wntr_itself_wrote(tmp_path, write, as_points):
    (folder := tmp_path / "layers").mkdir()
    (tmp_path / "model.inp").write_text(INP)
    wn = wntr.network.WaterNetworkModel(str(tmp_path / "model.inp"))
    getattr(wntr.network, write)(wn, str(folder / "m"), "EPSG:32633", as_points, as_points)
    assert "pump_curve" in refusal(folder)["reference_unstored"]
    assert_same_heads(folder, {"network.tables": "model.inp"}, "wntr.gis")


def topology(result):
    links = pd.concat(result.layers[name] for name in ("pipes", "pumps"))
    return {(row.id, row.from_node, row.to_node) for row in links.itertuples()}


@pytest.mark.parametrize("copy", ["", "disconnected_"])
def test_ky4_as_layers_has_the_topology_of_its_file(networks, tmp_path, copy):
    for name in ("junctions", "tanks", "reservoirs", f"{copy}pipes", f"{copy}pumps"):
        shutil.copy(networks / f"gis/ky4/ky4_{name}.geojson", tmp_path)
    found, expected = standpipe.convert(tmp_path), standpipe.convert(networks / "kentucky/ky4.inp")
    assert topology(found) == topology(expected)
    for layer, field in (
        ("pipes", "diameter_mm"),
        ("junctions", "demand_lps"),
        ("pumps", "power_kw"),
    ):
        assert by_id(found, layer, field) == pytest.approx(by_id(expected, layer, field), rel=1e-4)
    assert "(1" in said(found, "patterns_unstored")[0]["message"]


def test_of_two_copies_in_one_folder_the_one_that_goes_with_the_junctions_is_read(networks):
    mapping = standpipe.convert(networks / "gis/ky4").summary["input"]["mapping"]
    assert [mapping[f"layers.{role}.layer"] for role in ("pipes", "pumps")] == [
        "ky4_pipes",
        "ky4_pumps",
    ]


def test_gusnets_own_example(networks):
    result = as_published.simulate(networks / "gis/gusnet/heights-network.gpkg")
    assert [len(result.layers[name]) for name in ("junctions", "pipes")] == [9, 9]
    assert result.layers["junctions"]["demand_lps"].sum() == 5
    assert said(result, "elevation_zero")


def test_giswaters_own_example(networks, tmp_path):
    shutil.copytree(networks / "gis/giswater", folder := tmp_path / "layers")
    assert set(refusal(folder)) == {"source_missing", "field_missing"}
    source = gpd.read_file(folder / "ws_node.gpkg").query("nodecat_id == 'TANK'")[["geometry"]]
    for name in ("source", "pump"):
        source.translate(0, 5).to_file(folder / f"{name}.gpkg")
    result = as_published.site(folder, {"build.elevation_m": 40}, out=tmp_path / "out")
    assert set(result.layers["pipes"]["diameter_mm_before"].dropna()) == {63, 110, 150}
    assert result.layers["junctions"]["demand_lps"].sum() == pytest.approx(281 * 3 * 150 / 86400)
    assert result.layers["candidates"]["tae"].notna().sum() > 100
    assert not said(result, "file_skipped")
    epanet22.assert_design_holds(tmp_path / "out", result.summary)
