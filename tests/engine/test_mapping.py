import as_published
import pandas as pd
import pytest
from drawing import by_id, by_place, lines, points, refusal, said, save

import standpipe
from standpipe.core.network.gis.expressions import evaluate
from standpipe.core.network.gis.sql import ExpressionError

PLACES = (0, 0), (600, 0), (600, 500)
PATHS = [(-20, 0), (0, 0)], [(0, 0), (600, 0)], [(600, 0), (600, 500)]


def network(names, node_fields, pipe_fields, source_fields):
    layers = (
        points(*PLACES, **node_fields),
        lines(*PATHS, **pipe_fields),
        points((-20, 0), **source_fields),
    )
    return dict(zip(names, layers, strict=True))


def spanish(**pipe_fields):
    nodes = {"CODIGO": list("ABC"), "cota": [10, 12, 15], "Demanda": [0, 5, 2.5]}
    pipes = {"CODIGO": ["a", "b", "c"], "diam": [254, 152.4, 101.6], "Rugosidad": 120} | pipe_fields
    return network(
        ("Nudos", "Tuberías", "embalses"), nodes, pipes, {"Nombre": ["R"], "nivel": [60]}
    )


@pytest.mark.parametrize(
    "layers",
    [
        spanish(id=0, status="In service", comment="x" * 2000, ESTADO="bueno", Shape_Leng=0.004, CALLE="Mayor"),
        network(
            ("nœuds", "Canalisations AEP", "captages"),
            {"nom": list("ABC"), "altitude": ["10", "12,0", "15"], "débit_m3h": [0, 18, 9]},
            {"ident": ["a", "b", "c"], "DN": ["DN254", "152,4 mm", "101.6"], "rugosité": 120},
            {"nom": ["R"], "charge": [60]},
        ),
        network(
            ("nós", "rede", "manancial"),
            {"nome": list("ABC"), "cota_terreno": [10, 12, 15], "vazão (L/min)": [0, 300, 150]},
            {"cod": ["a", "b", "c"], "diâmetro": [0.254, 0.1524, 0.1016], "C": 120, "situação": "aberto"},
            {"nome": ["R"], "nível": [60]},
        ),
        network(
            ("layer1", "wMain", "Source"),
            {"FacilityID": list("ABC"), "Elev": [z / 0.3048 for z in (10, 12, 15)], "Demand": [0, 79.2516, 39.6258]},
            {"FacilityID": ["a", "b", "c"], "Diameter": [10, 6, 4], "C_Factor": 120},
            {"Name": ["R"], "HGL": [60 / 0.3048]},
        ),
    ],
    ids=["es", "fr", "pt", "us"],
)  # fmt: skip
def test_layers_fields_and_units_are_guessed_and_the_guess_is_shown(tmp_path, layers):
    result = standpipe.convert(save(layers, tmp_path))
    assert by_id(result, "pipes", "diameter_mm") == pytest.approx(
        {"a": 254, "b": 152.4, "c": 101.6}
    )
    assert by_id(result, "pipes", "length_m")["b"] == pytest.approx(600.24, abs=0.01)
    assert by_id(result, "junctions", "elevation_m") == pytest.approx({"A": 10, "B": 12, "C": 15})
    assert by_id(result, "junctions", "demand_lps") == pytest.approx(
        {"A": 0, "B": 5, "C": 2.5}, rel=1e-5
    )
    assert by_id(result, "reservoirs", "head_m") == pytest.approx({"R": 60})
    assert {found["layer"] for found in said(result, "mapping_guessed")} == {
        "junctions",
        "pipes",
        "reservoirs",
    }

    confirmed = standpipe.convert(tmp_path / "network.gpkg", result.summary["input"]["mapping"])
    assert not said(confirmed, "mapping_guessed")
    assert confirmed.layers["pipes"].equals(result.layers["pipes"])


def test_the_study_overrides_the_guess(tmp_path):
    layers = spanish(bore=[10, 6, 4], pared=[4.0, 1.2, 0.8], dueño=["ayto", "ayto", "ayto"])
    layers["obras"] = layers["Tuberías"].assign(dueño=["ayto", "ayto", "privado"])
    (tmp_path / "study.toml").write_text(
        """[layers.pipes]
        layer = "obras"
        where = "\\"dueño\\" = 'ayto' OR bore = 4"
        diameter_mm = { expression = 'diam - 2 * "pared"' }
        roughness = 95
        status = { value = "cv" }
        [layers.junctions]
        elevation_m.unit = "ft"
        demand_lps = { field = "DEMANDA", unit = "m³/h" }
        id = ""
        """,
        "utf-8",
    )
    result = standpipe.convert(save(layers, tmp_path), tmp_path / "study.toml")
    assert by_id(result, "pipes", "diameter_mm") == pytest.approx({"a": 246, "b": 150, "c": 100})
    assert {*result.layers["pipes"][["roughness", "status"]].to_numpy().ravel()} == {95, "cv"}
    assert by_id(result, "junctions", "elevation_m")["J1"] == pytest.approx(3.048)
    assert by_id(result, "junctions", "demand_lps")["J2"] == pytest.approx(5 / 3.6)
    assert "Tuberías" in said(result, "layers_unused")[0]["message"]


@pytest.mark.parametrize(
    ("key", "value", "code", "words"),
    [
        ("layers.pipes.diamter_mm", "diam", "setting_unknown", "'layers.pipes.diameter_mm'"),
        ("layers.pipes.diameter_mm", "DN", "field_missing", "no field 'DN'"),
        ("layers.pipes.diameter_mm.unit", "cubits", "setting_invalid", "one of mm, in"),
        ("layers.pipes.diameter_mm.expression", '"DN" * 2', "expression_invalid", "no such column: DN"),
        ("layers.pipes.layer", "mains", "layer_unknown", "Tuberías"),
        ("layers.pipes.roughness", "CODIGO", "value_invalid", "CODIGO is 'c'"),
    ],
)  # fmt: skip
def test_a_wrong_mapping_is_named(tmp_path, key, value, code, words):
    assert words in refusal(save(spanish(), tmp_path), **{key: value})[code]


def test_an_ambiguous_number_names_its_feature_its_field_and_the_choice(tmp_path):
    errors = refusal(save(spanish(diam=["250", "1,200", "100"]), tmp_path))
    assert list(errors.values()) == [
        "Layer pipes, feature b: diam could be 1200 or 1.2. Write it as one of those."
    ]


def test_expressions_mean_what_they_do_in_qgis():
    table = pd.DataFrame({"a b": [1, 2], 'it\'s "x"': ["PVC 90", None]})
    assert evaluate('"A B" / 4', table) == [0.25, 0.5]
    assert evaluate("""if("a b" > 1, 'a/b', left("it's ""x""\", 3))""", table) == ["PVC", "a/b"]
    assert evaluate("""to_real(regexp_substr("it's ""x""\", '(\\\\d+)'))""", table) == [90, None]


@pytest.mark.parametrize(
    "expression",
    ["1); DROP TABLE rows; --", "(SELECT name FROM sqlite_master)", "$length", "WITH RECURSIVE n AS (SELECT 1 UNION ALL SELECT 1 FROM n) SELECT count(*) FROM n"],
)  # fmt: skip
def test_an_expression_can_only_compute_a_value(expression):
    with pytest.raises(ExpressionError):
        evaluate(expression, pd.DataFrame({"a": [1, 2]}))


def test_ids_that_went_through_a_number_still_match(tmp_path):
    layers = spanish(desde=["R", "809.0", "810"], hasta=[809.0, 810.0, 811.0])
    layers["Nudos"] = layers["Nudos"].assign(CODIGO=[809.0, 810.0, 811.0], patron=[None, 67, 67])
    layers["patterns"] = pd.DataFrame({"id": "067", "hour": [1, 0], "factor": [1.5, 0.5]})
    result = standpipe.convert(save(layers, tmp_path))
    assert by_id(result, "pipes", "from_node") == {"a": "R", "b": "809", "c": "810"}
    assert by_id(result, "junctions", "pattern")["810"] == "067"
    assert result.network.get_pattern("067").multipliers.tolist() == [0.5, 1.5]


def test_a_point_prv_with_its_fields_in_any_order_among_shut_off_valves(tmp_path):
    layers = spanish()
    layers["válvulas"] = points(
        (600, 200), (300, 0), presion_bar=[2, None], tipo=["VRP", "compuerta"], nombre=["V", "G"]
    )
    result = as_published.simulate(save(layers, tmp_path))
    assert by_id(result, "valves", "diameter_mm") == {"V": 101.6}
    # The valve stands 13.2 m up, two fifths of the way from B to C. 2 bar is 20.39 m.
    assert by_id(result, "junctions", "elevation_m")["V_out"] == pytest.approx(13.2)
    assert by_id(result, "junctions", "max_pressure_m")["V_out"] == pytest.approx(20.39, abs=0.01)
    assert said(result, "features_filtered")[0]["values"]["count"] == 1


def test_a_french_reservoir_is_a_tank(tmp_path):
    layers = spanish()
    layers["réservoirs"] = points(
        (600, 500), nom=["T"], radier=[50], niveau_ini=[2], niveau_max=[4], diametre=[12]
    )
    layers["Nudos"] = layers["Nudos"].head(2)
    assert by_id(standpipe.convert(save(layers, tmp_path)), "tanks", "diameter_m") == {"T": 12}


def test_two_equally_good_layers_are_not_guessed_between(tmp_path):
    layers = spanish()
    layers["conduites"] = layers["Tuberías"]
    assert "conduites" in refusal(save(layers, tmp_path))["layer_repeated"]


def read_from(tmp_path, layers):
    result = standpipe.convert(save(layers, tmp_path), {"build.elevation_m": 10})
    return result, result.summary["input"]["mapping"]


def bare(**pipe_fields):
    pipes = lines(*PATHS, **{"id": list("abc"), "diam": 100} | pipe_fields)
    return {"water_mains": pipes, "source": points((-20, 0), head=[60])}


def test_layers_of_other_networks_are_passed_over(tmp_path):
    others = {
        "sewer_mains": lines(*PATHS, diam=300, material="PVC"),
        "hydrants": points((5, 5), elevation=10, flow=17),
        "pozos": points((9, 9), cota_tapa=10),
    }
    _, mapping = read_from(tmp_path, bare() | others)
    assert {v for k, v in mapping.items() if k.endswith(".layer")} == {"water_mains", "source"}


def test_abandoned_pipes_are_left_out_and_closed_ones_stay_closed(tmp_path):
    layers = bare(STATUS=["In service", None, "Closed"])
    layers["water_mains"].loc[3] = layers["water_mains"].loc[1]
    layers["water_mains"].loc[3, ["id", "STATUS"]] = "d", "Abandoned in 1990"
    layers["water_mains"] = layers["water_mains"].set_crs(32633, allow_override=True)
    result, _ = read_from(tmp_path, layers)
    assert by_id(result, "pipes", "status") == {"a": "open", "b": "open", "c": "closed"}
    study = {"build.elevation_m": 10, "layers.pipes.where": "", "layers.pipes.status": ""}
    kept = standpipe.convert(tmp_path / "network.gpkg", study)
    assert "Abandoned in 1990" in said(kept, "features_disused")[0]["message"]


@pytest.mark.parametrize(
    ("cells", "sizes_mm"),
    [
        (['1 1/2"', '3/4"', '2½"'], [38.1, 19.05, 63.5]),
        ([36, 42, 48], [914.4, 1066.8, 1219.2]),
        ([25, 32, 40], [25, 32, 40]),
    ],
)
def test_sizes_in_inches_and_in_millimetres_are_told_apart(tmp_path, cells, sizes_mm):
    result, _ = read_from(tmp_path, bare(diam=cells))
    assert result.layers["pipes"]["diameter_mm"].tolist() == pytest.approx(sizes_mm)


@pytest.mark.parametrize(
    ("fields", "litres_a_day"),
    [
        ({"M3_YEAR": 365}, 1000),
        ({"AVG_GPD": 100}, 378.54),
        ({"USAGE_CCF": 10}, 930.97),
        ({"CONSUMO_BIMESTRAL": 36.5}, 600),
        ({"DENS_POB": 50, "POB_2000": 7, "POB_2020": 4}, 600),
        ({"POP_FEMALE": 1, "TOTPOP": 2}, 300),
    ],
)
def test_use_and_people_under_their_usual_names(tmp_path, fields, litres_a_day):
    result, _ = read_from(tmp_path, bare() | {"meters": points((600, 400), **fields)})
    assert result.layers["junctions"]["demand_lps"].sum() * 86400 == pytest.approx(
        litres_a_day, rel=1e-4
    )


def test_a_layer_of_prvs_set_in_bar_and_a_pump_with_its_motor(tmp_path):
    pump = points((-20, 0), caudal=5, AMT=30, potencia=7.5)
    result, _ = read_from(tmp_path, bare() | {"PRVs": points((300, 0), consigna=3), "bombas": pump})
    assert by_id(result, "valves", "setting") == {"V1": pytest.approx(30.59, abs=0.01)}
    assert result.layers["curves"][["x", "y"]].to_numpy().tolist() == [[5, 30]]


def test_zeros_are_blanks_and_one_bad_cell_is_one_error(tmp_path):
    path = save(bare(diam=[100, 0, 100], length=[0, 0, 5000]), tmp_path)
    assert list(refusal(path, **{"build.elevation_m": 10})) == ["value_missing"]
    result = standpipe.convert(path, {"build.elevation_m": 10, "build.diameter_mm": 80})
    assert by_id(result, "pipes", "diameter_mm")["b"] == 80
    assert "(c)" in said(result, "length_odd")[0]["message"]


def test_a_point_beside_plain_hundreds_may_mark_thousands(tmp_path):
    layers = spanish()
    layers["Nudos"]["cota"] = ["980", "1.204", "995"]
    assert "could be 1204 or 1.204" in refusal(save(layers, tmp_path))["value_ambiguous"]


def test_meters_in_a_csv_file_of_degrees(tmp_path):
    save(bare(), tmp_path)
    place = points((600, 480)).to_crs(4326).geometry[0]
    (tmp_path / "meters.csv").write_text(f"lat,lon,demand_lps\n{place.y},{place.x},2.5\n")
    result = standpipe.convert(tmp_path, {"build.elevation_m": 10})
    assert by_place(result, "demand_lps")[600, 500] == 2.5
