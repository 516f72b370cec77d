import datetime
import zipfile

import openpyxl
import pytest
from drawing import refusal, said
from towns import town

import standpipe
from standpipe.core.costs.catalogue import Catalogue, read_catalogue
from standpipe.core.spec.numbers import Ambiguous, read_column
from standpipe.core.spec.products import Product
from standpipe.core.study_file import with_hourly_tables

NIGHT_AND_DAY = [0.08] * 7 + [0.2] * 15 + [0.08] * 2


def workbook(path, rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.save(path)
    return path


@pytest.mark.parametrize(
    ("cell", "number"),
    [
        ("45,5", 45.5), ("€ 45.50", 45.5), ("45,50 €", 45.5), ("R$ 1.200,50", 1200.5),
        ("$1,200.50", 1200.5), ("1\u202f200", 1200), ("1'200.5", 1200.5), ("1,200,000", 1.2e6),
        ("0,125", 0.125), ("1.200", 1.2), ("12 EUR", 12), ("120 %", 1.2), ("−3", -3), ("1e-3", 0.001),
        ("1,200", Ambiguous(1200, 1.2)), ("12 m", None), ("1.2.3", None), ("12 34", None),
        ("nan", None), ("", None), ("=1+1", None),
    ],
)  # fmt: skip
def test_numbers_as_people_write_them(cell, number):
    assert read_column([cell]) == [number]


def test_a_cell_may_name_its_own_unit():
    cells = ["DN 150", "Ø90", '6"', "110 mm", "0,3 m", 4, "4 kW"]
    assert read_column(cells, "diameter", "mm") == pytest.approx(
        [150, 90, 152.4, 110, 300, 4, None]
    )


def test_a_whole_number_is_read_as_a_float_in_any_unit():
    assert type(read_column([150], "diameter", "mm")[0]) is float  # which write-back asks for


def test_only_a_neighbour_with_three_decimals_settles_a_comma():
    assert read_column(["1,250", "0,850"]) == [1.25, 0.85]
    assert read_column(["1,250", "45,5"]) == [Ambiguous(1250, 1.25), 45.5]
    assert read_column(["1.250", "45,5"], point_may_group=True) == [Ambiguous(1250, 1.25), 45.5]


@pytest.mark.parametrize(
    "data",
    [
        b"diameter_mm,cost_per_m\n101.6,45.5\n203.2,90\n",
        b"\xef\xbb\xbfCost_per_m;Diameter_mm;note\r\n90;203,2;x\r\n\r\n45,5;101,6;caf\xc3\xa9\r\n",
        "Prices for 2027\ndiameter mm\tcost per m\n101.6\t45.5\n203.2\t90".encode("utf-16"),
        "Bordereau, lot 2;;\n;;\nDiamètre (mm);Prix (€/ml);\n203,2;90,00 €;\n101,6;45,50 €;".encode("cp1252"),
        b"sep=;\nDIAMETRO_PULG;PRECIO\n8;$90\n4;$45,5\n",
        b'Size (in),Price ($/ft)\n4,13.8684\n8,"$27.432"\n',
        b"diameter_in,cost per 100 ft\n4,1386.84\n8,2743.2\n",
        "diametre_mm,prix (k€/km)\n101.6,45.5\n203.2,90".encode(),
        b'diameter,cost\n"4""",45.5\n8 in,90\n',
    ],
)  # fmt: skip
def test_a_catalogue_reads_as_spreadsheets_save_it(tmp_path, data):
    (tmp_path / "pipes.csv").write_bytes(data)
    catalogue = read_catalogue(tmp_path / "pipes.csv", [])
    assert catalogue.diameters_mm == pytest.approx((101.6, 203.2))
    assert [each.cost_per_m for each in catalogue.products] == pytest.approx((45.5, 90))


def test_a_catalogue_in_a_workbook(tmp_path):
    rows = [
        ["Tubos", 2027],
        [],
        [None, "DN", "Preço"],
        [None, 200, 1.125],
        [None, "100", "R$ 45,5"],
    ]
    assert read_catalogue(workbook(tmp_path / "a.xlsx", rows), []) == Catalogue.of(
        [(100, 45.5), (200, 1.125)]
    )


def test_every_bad_catalogue_cell_is_named(tmp_path):
    rows = ["diameter_mm,cost_per_m", "0,10", '100,"1,200"', "150,20", "150,30", "200,45,5", "250"]
    (tmp_path / "pipes.csv").write_text("\n".join(rows))
    problems = []
    assert read_catalogue(tmp_path / "pipes.csv", problems) is None
    assert {(p.code, p.values.get("cell") or p.values["line"]) for p in problems} == {
        ("cell_invalid", "A2"), ("cell_ambiguous", "B3"), ("catalogue_repeat", 5),
        ("row_too_long", 6), ("cell_invalid", "B7"),
    }  # fmt: skip
    assert any("B3 is '1,200', which could be 1200 or 1.2" in p.message for p in problems)


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("diameter,cost\n4,40\n24,300", "catalogue_unit"),
        ("diameter_mm,cost urban,cost rural\n100,40,30", "column_ambiguous"),
        ("diameter_mm,cost,unit\n100,40,ft", "cell_unit"),
        ("diameter_mm,cost\n# lot 2, 2027\n100,40\n#N/A,50", "cell_invalid"),
        ("100,40\n200,90", "catalogue_columns"),
        ("", "catalogue_columns"),
    ],
)
def test_an_unclear_catalogue_is_not_guessed_at(tmp_path, text, code):
    (tmp_path / "pipes.csv").write_text(text)
    assert read_catalogue(tmp_path / "pipes.csv", problems := []) is None
    assert [p.code for p in problems] == [code]


def test_a_free_pipe_of_no_size_stands_for_laying_none(tmp_path):
    (tmp_path / "pipes.csv").write_text("diameter_mm,cost_per_m\n0,0\n100,40")
    assert read_catalogue(tmp_path / "pipes.csv", problems := []) == Catalogue(
        (Product(100, 40),), has_none=True
    )
    assert [p.code for p in problems] == ["table_read"]


def hourly(path, key="energy.price_per_kwh"):
    values = with_hourly_tables({key: str(path)}, problems := [])
    return values[key] or [p.message for p in problems]


@pytest.mark.parametrize(
    "text",
    [
        "from_hour,to_hour,eur_per_kwh\n0,7,0.08\n7,22,0.2\n22,24,0.08",
        "Tarif heures creuses\n\nDébut;Fin;Prix (c€/kWh)\n22:00;07:00;8\n07:00;22:00;20",
        "Hours\tRate $/MWh\n7-22\t200\n22-7\t80",
        "Prices in EUR/MWh\nhour,price\n7,200\n22,80",
        "hour,Rate (¢/kWh)\n7,20\n22,8",
        "time,price\n10 pm,0.08\n7 am,0.2",
        "HORA;PRECIO\n" + "\n".join(f"{h + 1};{NIGHT_AND_DAY[h]}".replace(".", ",") for h in range(23, -1, -1)),
        "price\n" + "\n".join(map(str, NIGHT_AND_DAY)).replace(".", ","),
        "\n".join(map(str, NIGHT_AND_DAY)),
        ",".join(map(str, NIGHT_AND_DAY)),
        "\n".join(f"{hour},{price}" for hour, price in enumerate(NIGHT_AND_DAY)),
    ],
)  # fmt: skip
def test_a_tariff_in_its_usual_forms(tmp_path, text):
    (tmp_path / "tariff.csv").write_text(text, "utf-8")
    assert hourly(tmp_path / "tariff.csv") == NIGHT_AND_DAY


def test_a_pattern_of_shares_of_the_day_keeps_the_days_demand(tmp_path):
    (tmp_path / "day.csv").write_text("from,to,% of day\n0,20,2.5\n20,24,12.5")
    assert hourly(tmp_path / "day.csv", "demand.pattern") == [0.6] * 20 + [3] * 4


def test_a_pattern_in_a_workbook_with_clock_times(tmp_path):
    rows = [
        ["Hour", "Factor (%)"],
        *([datetime.time(h), 100 * v] for h, v in enumerate(NIGHT_AND_DAY)),
    ]
    assert hourly(workbook(tmp_path / "day.xlsx", rows), "demand.pattern") == NIGHT_AND_DAY


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("from,to,price\n0,7,0.08\n8,24,0.2", "Check: 7:00."),
        ("from,to,price\n0,8,0.08\n7,24,0.2", "Check: 7:00."),
        ("hour,price\n" + "\n".join(f"{h},0.1" for h in range(24) if h != 13), "Check: 13:00."),
        ("hour,price\n0,0.1\n7:30,0.2", "cell A3 is '7:30'. Make it a whole hour"),
        ("hour,summer price,winter price\n0,0.1,0.2", "summer price, winter price"),
    ],
)
def test_a_tariff_with_a_hole_is_refused(tmp_path, text, words):
    (tmp_path / "tariff.csv").write_text(text)
    assert words in hourly(tmp_path / "tariff.csv")[0]


def test_a_study_from_notepad_finds_its_tables_beside_it(tmp_path):
    (folder := tmp_path / "étude 水 2027").mkdir()
    (folder / "tarif é.csv").write_text("from;to;price\n0;7;0,08\n7;22;0,2\n22;24;0,08")
    study = '[energy]\r\nprice_per_kwh = "tarif é.csv"\r\n[demand]\r\npattern = "village"\r\n'
    (folder / "study.toml").write_bytes(study.encode("utf-8-sig"))
    summary = standpipe.simulate(town().save(folder), folder / "study.toml").summary
    assert summary["settings"]["energy.price_per_kwh"] == NIGHT_AND_DAY
    assert sum(summary["settings"]["demand.pattern"]) == pytest.approx(24)


def test_the_public_tables(networks):
    assert hourly(networks / "vanzyl/tariff.csv") == [0.0244] * 7 + [0.1194] * 17
    assert hourly(networks / "anytown/demand-pattern.csv", "demand.pattern")[:4] == [0.7] * 3 + [
        0.6
    ]
    new_york = read_catalogue(networks / "nyt/costs.csv", [])
    assert new_york.products[0][:2] == pytest.approx((914.4, 306.7585))


def test_input_past_the_limits_is_refused_unread(tmp_path):
    with (huge := tmp_path / "huge.inp").open("wb") as file:
        file.truncate(600_000_000)
    assert "600 MB, and the limit is 500 MB" in refusal(huge)["file_too_large"]
    with zipfile.ZipFile(packed := tmp_path / "a.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sheet.xml", bytes(60_000_000))
    assert set(refusal(town().save(tmp_path), **{"pipes.catalogue": packed})) == {"file_too_large"}
    (many := tmp_path / "many.inp").write_text("[JUNCTIONS]\n" + "J 0\n" * 1_000_001)
    assert "1,000,001" in refusal(many)["too_many"]
    long = town(extra=["[TIMES]\nDuration 5000 DAYS"]).save(tmp_path)
    assert "the limit is 1,100.0 days" in refusal(long)["too_long"]
    fine = town(extra=["[TIMES]\nDuration 100 DAYS\nHydraulic Timestep 1 SEC"]).save(tmp_path)
    assert "steps of 1 s" in refusal(fine)["too_long"]


def test_a_setting_for_layers_is_not_silently_lost_on_a_file(tmp_path):
    result = standpipe.convert(town().save(tmp_path), {"demand.total_lps": 5})
    assert [found["element"] for found in said(result, "setting_for_layers")] == [
        "demand.total_lps"
    ]


def test_a_weekly_tariff_has_a_column_for_each_day(tmp_path):
    days = "Sunday,Monday,Tuesday,Wednesday,Thursday,Friday,Saturday"
    rows = f"from,to,{days},Remarks\n0,7,9,1,1,1,1,1,1,night\n7,24,9,2,3,4,5,6,7,day\n"
    (path := tmp_path / "week.csv").write_text(rows)
    key, problems = "energy.price_per_kwh", []
    week = with_hourly_tables({key: str(path)}, problems)[key]
    assert {p.code for p in problems} == {"table_read"}
    assert week == [p for day in range(2, 8) for p in [1] * 7 + [day] * 17] + [9] * 24
