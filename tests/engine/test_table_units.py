"""No guess rescales a number in silence."""

import csv
import io

import as_published
import pytest
from drawing import said
from hypothesis import given, settings
from hypothesis import strategies as st
from towns import town

from standpipe.core.spec.declared import METHODS
from standpipe.core.spec.hourly_tables import hourly_values
from standpipe.core.spec.limit_tables import loadings, node_limits
from standpipe.core.spec.products import catalogue_products
from standpipe.core.spec.pump_catalogue import pump_types
from standpipe.core.spec.schedule_tables import tank_limits
from standpipe.core.spec.settings import settings_of
from standpipe.core.spec.tables import Sheet

DOUBT = "unit_doubtful"


def read(reader, rows, title=None, **options):
    """What it gives, or else the code of its first error."""
    csv.writer(text := io.StringIO()).writerows([[title]] * bool(title) + rows)
    found = reader(Sheet.of_text("table.csv", text.getvalue()), problems := [], **options)
    return next((p.code for p in problems if p.severity == "error"), found)


def night_price(heading, title=None, night=8):
    rows = [["from", "to", heading], [22, 6, night], [6, 22, 2 * night]]
    found = read(hourly_values, rows, title, is_price=True)
    return found if isinstance(found, str) else pytest.approx(found[0])


def pipe_price(heading, title=None):
    found = read(catalogue_products, [["diameter_mm", heading], [150, 97], [200, 128]], title)
    return found if isinstance(found, str) else pytest.approx(found[0].cost_per_m)


@pytest.mark.parametrize(
    ("heading", "price"),
    [
        ("Precio c/IVA (€/kWh)", 8), ("Precio c/IVA", 8), ("Preço p/kWh", 8), ("R$ p/ kWh", 8),
        ("Tariff C (€/kWh)", 8), ("Price P1 €/kWh", 8), ("Price with 21 per cent VAT (€/kWh)", 8),
        ("Price (€/kWh) with 2 ct/kWh of levy", 8), ("Rate over 50 MWh a year", 8), ("C$/kWh", 8),
        ("Prix (c€/kWh)", 0.08), ("Day rate p/kWh", 0.08), ("price_p_per_kwh", 0.08), ("ct/kWh", 0.08),
        ("Price 2027 ct/kWh", 0.08), ("Price per kWh (cents)", 0.08), ("Price in cents", 0.08),
        ("Precio (céntimos de euro/kWh)", 0.08), ("cents_per_kwh", 0.08), ("Price (¢/kWh)", 0.08),
        ("price_eur_mwh", 0.008), ("Price [EUR/MWh]", 0.008), ("Spot price $ per MWh", 0.008),
        ("Price €/kWh or €/MWh", DOUBT), ("Price of option C per kWh", DOUBT), ("Price (p)", DOUBT),
        ("Price, cents included", DOUBT), ("Price of zone 1 ct/kWh", DOUBT),
    ],
)  # fmt: skip
def test_the_unit_of_a_tariff(heading, price):
    assert night_price(heading) == price


def test_one_letter_makes_no_cents_of_prices_that_cannot_be_cents():
    assert night_price("Price c/kWh", night=0.08) == DOUBT


@pytest.mark.parametrize(
    ("heading", "price"),
    [
        ("Cost per m at 1.5 m cover", 97), ("Cost at 1.5 m cover", 97), ("Preço p/m", 97),
        ("Cost per m at 5 ft depth", 97), ("Cost per m (2027, lot 100)", 97), ("Prix le ml", 97),
        ("Thousand Oaks price ($/m)", 97), ("Price of zone K €/m", 97), ("Precio c/IVA €/m", 97),
        ("Price per 6 m", 97 / 6), ("Price per linear foot", 97 / 0.3048), ("cost_ft", 97 / 0.3048),
        ("Price ($/LF) at 2 m cover", 97 / 0.3048), ("Price (thousand EUR per km)", 97),
        ("Price, 6 m", DOUBT), ("Price per pipe", DOUBT), ("Price (€/kg)", DOUBT),
        ("Price (M€/km)", DOUBT), ("Price per m or per ft", DOUBT), ("Price per 1,000 ft", DOUBT),
    ],
)  # fmt: skip
def test_the_unit_of_a_pipes_price(heading, price):
    assert pipe_price(heading) == price


@pytest.mark.parametrize(
    ("title", "heading", "price"),
    [
        ("Prices per foot", "Price", 97 / 0.3048),
        ("# All prices in $/ft", "Price", 97 / 0.3048),
        ("Prices per foot", "cost_per_m", DOUBT),
        ("Tender 12, with some items per foot", "Price", DOUBT),
        ("Tender 12, converted from rates per foot", "Price (€/m)", 97),
        ("Mains of 5 km at 1.5 m cover", "Price", 97),
    ],
)
def test_a_title_gives_a_unit_only_if_it_says_nothing_else(title, heading, price):
    assert pipe_price(heading, title) == price


WORDS = "c p k m C P IVA cent cents ct pence MWh kWh ft foot km thousand miles zone class with at of lot cover depth 2027 incl. % peak Ø"
REMARKS = st.lists(
    st.sampled_from(WORDS.split()) | st.integers(0, 3000).map(str) | st.sampled_from(["1.5", "0,8"]),
    min_size=1,
    max_size=5,
).map(" ".join)  # fmt: skip


@settings(max_examples=400, derandomize=True, deadline=None)
@given(REMARKS, REMARKS, REMARKS)
def test_words_and_numbers_in_a_title_or_beside_a_plain_unit_never_change_a_price(
    title, before, after
):
    assert night_price(f"Price {before} (€/kWh) {after}", f"Tariff book, {title}") == 8
    assert pipe_price(f"Price {before} (€/m) {after}", f"Tender, {title}") == 97
    # With no unit in the heading, a title may be a reason to refuse, but never to rescale.
    assert night_price("Price", f"Tariff book, {title}") in (8, DOUBT)
    assert pipe_price("Price", f"Tender, {title}") in (97, DOUBT)


def test_a_unit_beside_the_prices_is_not_passed_over():
    rows = [["hour", "price", "unit"], [7, 200, "€/MWh"], [22, 80, "€/MWh"]]
    assert read(hourly_values, rows, is_price=True) == "cell_unit"
    across = [["Hour", *range(24)], ["Price (€/MWh)", *[80] * 24]]
    assert read(hourly_values, across, is_price=True) == [0.08] * 24


@pytest.mark.parametrize(
    ("heading", "starts"),
    [("Periodo", [1, 2, 3]), ("Hour", [1, 2, 3]), ("Band", [1, 3, 6]), ("Month", range(1, 13))],
)
def test_numbered_periods_are_no_hours(heading, starts):
    rows = [[heading, "Precio"], *([n, 0.1] for n in starts)]
    assert read(hourly_values, rows, is_price=True) == "hours_absent"


def test_a_per_cent_in_a_remark_leaves_a_pattern_alone():
    def first(heading):
        return read(hourly_values, [["hour", heading], [0, 0.5], [12, 1.5]], is_price=False)

    assert first("Factor with 10 % losses")[0] == 0.5
    assert first("Factor (%)") == DOUBT


@pytest.mark.parametrize(
    "headings",
    [
        ("Diameter (mm)", "Inside diameter (mm)"), ("Diameter", "Internal Dia. (mm)"),
        ("OD (mm)", "ID (mm)"), ("DN", "Diámetro interior"), ("Nominal bore", "Bore"),
        ("Diamètre extérieur", "Diamètre"), ("Size", "Diameter (mm), inside"),
    ],
)  # fmt: skip
def test_of_two_diameters_the_inside_one_is_taken(headings):
    products = read(catalogue_products, [[*headings, "Price"], [180, 150, 97], [250, 200, 128]])
    assert [each.diameter_mm for each in products] == [150, 200]


def test_sizes_that_may_be_inches_are_not_taken_for_millimetres():
    assert read(catalogue_products, [["Size", "Price"], [24, 97], [36, 128]]) == "catalogue_unit"


def test_the_other_tables_heed_units_too():
    limits = [["node", "min pressure"], ["A", 40]]
    assert read(node_limits, limits, "Pressures in psi") == DOUBT
    assert read(node_limits, limits, "Limits in 2027") == {"A": {"min_pressure_m": 40}}
    pumps = [["pump", "flow_lps", "head_m", "Price (k€)"], ["A", 20, 50, 12]]
    assert read(pump_types, pumps)[0].price == 12_000


def test_the_result_says_how_each_table_was_read(tmp_path):
    tables = {
        "energy.price_per_kwh": "hour,Rate (ct/kWh)\n7,20\n22,8",
        "demand.pattern": "hour,Factor (%)\n0,50\n12,150",
        "pipes.catalogue": "Size (in),Price ($/ft)\n4,14\n12,60",
        "limits.nodes": "Junction,Min pressure (bar)\nJ3,2",
        "limits.loadings": "Case,Node,Flow (m3/h)\nfire,J3,36",
        "energy.pump_tariffs": "pump,hour,€/MWh\nPU,0,90",
    }
    for key, text in tables.items():
        (tmp_path / f"{key}.csv").write_text(text, "utf-8")
    study = {key: tmp_path / f"{key}.csv" for key in tables}
    notes = said(as_published.simulate(town().save(tmp_path), study), "table_read")
    assert {each["values"]["fields"] for each in notes} == {
        "from_hour = 'hour'; price_per_kwh = 'Rate (ct/kWh)' × 0.01",
        "from_hour = 'hour'; multiplier = 'Factor (%)' × 0.01",
        "diameter_mm = 'Size (in)' × 25.4; cost_per_m = 'Price ($/ft)' × 3.28084",
        "min_pressure_m = 'Min pressure (bar)' × 10.197; node = 'Junction'",
        "flow_lps = 'Flow (m3/h)' × 0.277778; loading = 'Case'; node = 'Node'",
        "from_hour = 'hour'; price_per_kwh = '€/MWh' × 0.001",
    }


TABLES = {
    "limits.nodes": "node,min_pressure_m\nJ3,15",
    "limits.loadings": "loading,demand_factor\nsummer,1.1",
    "energy.pump_tariffs": "pump,hour,price\nPU,0,0.1",
    "schedule.pump_limits": "pump,max_starts\nPU,6",
    "schedule.tank_limits": "tank,min_level_m\nT,0.6",
    "station.catalogue": "pump,flow_lps,head_m\nA,60,75",
}


@pytest.mark.parametrize("command", [c for c in METHODS if any(k in settings_of(c) for k in TABLES)])  # fmt: skip
def test_no_command_keeps_quiet_about_a_table_that_it_reads(tmp_path, command):
    network = town(size=4, mean_lps=30, extra=["[TANKS]\nT 100 3 0.5 6 20 0"])
    network.pipes["riser"] = ["J3", "T", 100, 250]
    study = {key: tmp_path / f"{key}.csv" for key in TABLES if key in settings_of(command)}
    for key, path in study.items():
        path.write_text(TABLES[key])
    short = {
        "search.evaluations": 3,
        "search.workers": 1,
        "stress.samples": 4,
        "quality.skip": True,
    }
    run = getattr(as_published, METHODS[command].identifier)
    notes = said(run(network.save(tmp_path), study | short), "table_read")
    assert {each["element"] for each in notes} == set(map(str, study.values()))


def test_a_footnote_is_no_loading():
    rows = [["loading", "demand_factor"], ["summer", 1.3], ["Source: the 2026 survey"]]
    assert read(loadings, rows) == "cell_invalid"


def test_an_accent_typed_as_two_characters_names_the_same_junction():
    assert list(read(node_limits, [["node", "min_pressure_m"], ["E\u0301glise", 20]])) == ["Église"]


@pytest.mark.parametrize(
    ("headings", "prices", "price"),
    [
        (["Precio potencia (€/kW día)", "Energía (€/kWh)"], [0.07, 0.19], 0.19),
        (["Tarifa TE (R$/kWh)", "TUSD (R$/kWh)", "Total (R$/kWh)"], [0.3, 0.4, 0.7], 0.7),
        (["Tarifa TE (R$/kWh)", "TUSD (R$/kWh)"], [0.3, 0.4], "column_ambiguous"),
        (["Demand rate ($/kW)"], [12], DOUBT),
        (["Days", "Price"], ["Mon-Fri", 0.2], "days_unread"),
        (["Days", "Price"], ["All", 0.2], 0.2),
    ],
)
def test_which_column_is_the_price_of_energy(headings, prices, price):
    found = read(hourly_values, [["From", "To", *headings], [0, 24, *prices]], is_price=True)
    assert found in (price, [price] * 24)


def test_bands_as_suppliers_write_them():
    def day(*bands):
        return read(hourly_values, [["From", "To", "Price"], *bands], is_price=True)

    assert day(["00:00", "06:59", 1], ["07:00", "23:59", 2]) == [1] * 7 + [2] * 17
    assert day(["00:00", "06:59", 1], ["17:00", "19:59", 2]) == "hours_incomplete"
    assert day(["00:00", "06:30", 1], ["17:00", "19:30", 2]) == "cell_invalid"
    german = [["Von", "Bis", "Preis"], ["00:00", "07:00", 1], ["17:00", "20:00", 2]]
    assert read(hourly_values, german, is_price=True) == "hours_incomplete"
    peak = read(hourly_values, [["Hours", "Price"], ["4-9 PM", 2], ["9-4 PM", 1]], is_price=True)
    assert peak == "hours_incomplete"  # the second is from 9 in the morning
    peak = read(hourly_values, [["Hours", "Price"], ["4-9 PM", 2], ["9 PM-4 PM", 1]], is_price=True)
    assert peak == [1] * 16 + [2] * 5 + [1] * 3


@pytest.mark.parametrize(
    ("headings", "cells", "product"),
    [
        (["DN", "Material cost (€/m)", "Labour (€/m)", "Total (€/m)"], [110, 20, 50, 70], (110, 70)),
        (["OD (mm)", "Wall thickness (mm)", "Price (€/m)"], [110, 10, 40], (90, 40)),
        (["DN", "Length (m)", "Price (€/m)"], [110, 6, 40], (110, 40)),
        (["DN", "Length (m)", "Price"], [110, 6, 240], DOUBT),
        (["DN", "Price each"], [110, 240], DOUBT),
    ],
)  # fmt: skip
def test_catalogues_as_suppliers_write_them(headings, cells, product):
    found = read(catalogue_products, [headings, cells])
    assert (found if isinstance(found, str) else found[0][:2]) == product


def test_a_share_is_not_taken_for_metres_and_an_unknown_column_is_named():
    assert read(tank_limits, [["Tank", "Max level (%)"], ["T", 80]]) == DOUBT
    node_limits(Sheet.of_text("a.csv", "node,min_pressure_m,zone\nA,20,x"), problems := [])
    assert "not understood: zone." in problems[0].message
