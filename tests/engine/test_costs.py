import json

import as_published
import looped
import pytest
from towns import town

from standpipe.core.costs.catalogue import Catalogue
from standpipe.core.costs.prices import Prices
from standpipe.core.hydraulics.pump_curves import duty_point, ending_at_last_point
from standpipe.core.spec.declared import METHODS
from standpipe.core.spec.settings import settings_of
from standpipe.core.spec.study import Study


# Miller-Moran, Trifunović, Kennedy and Kapelan (2023), Table 1.
@pytest.mark.parametrize(
    ("pipes", "pump", "tank", "energy", "loan", "maintenance", "tae"),
    [
        (2_434_649, 1_227_730, 0, 126_388, 319_303, 36_728, 482_419),
        (2_584_543, 907_505, 637_818, 61_326, 360_061, 36_175, 457_562),
        # The table prints 35,084 and 435,130 here, which the rates of its other two columns do not
        # give: 0.005 × 2,243,529 + 0.02 × 907,505 + 0.008 × 637,818 is 34,470, or 614 less.
        (2_243_529, 907_505, 637_818, 69_717, 330_329, 35_084 - 614, 435_130 - 614),
    ],
)
def test_nametown_costs(pipes, pump, tank, energy, loan, maintenance, tae):
    cost = Prices(Study()).yearly(
        pipes=pipes, valves=0, tanks=tank, pumps=pump, energy_per_day=energy / 365
    )
    assert (cost.loan, cost.maintenance, cost.tae) == pytest.approx((loan, maintenance, tae), abs=2)


def test_nametown_pump_prices():
    prices = Prices(Study(as_published.SETTINGS))
    assert prices.pump(540 / 3600, 80) == pytest.approx(1_227_730, abs=2)
    # The table rounds this flow to 370 m³/h.
    assert prices.pump(369.5 / 3600, 50) < 907_505 < prices.pump(370.5 / 3600, 50)


def test_a_loan_without_interest_is_repaid_evenly():
    assert Prices(Study({"finance.interest": 0, "finance.years": 25})).annuity == 0.04


def test_diameters_are_priced_between_and_beyond_the_catalogue():
    catalogue = Catalogue.of([(100, 50), (200, 90)])
    assert catalogue.cost_per_m([80, 100, 125, 200, 300]).tolist() == [50, 50, 60, 90, 135]


def test_every_coefficient_is_a_setting(tmp_path):
    network = town(shape="line", size=2, mean_lps=10)
    network.pipes["P0"][2:] = 1000, 150
    network.add("V", None, 50, 0, pipe=None)
    network.pipes["riser"] = ["J1", "T", 20, 100]
    network.junctions["J1"][0] = 50
    network.extra = ["[TANKS]\nT 80 2 0 4.1 10", "[VALVES]\nV1 J1 V 100 TCV 1"]
    (tmp_path / "pipes.csv").write_text("diameter_mm,cost_per_m\n100,40\n200,60\n")
    study = {
        "finance": {"interest": 0.1, "years": 2},
        "pipes": {"catalogue": str(tmp_path / "pipes.csv"), "maintenance": 0.01},
        "valves": {"cost_fixed": 100, "cost_per_mm": 2, "maintenance": 0.1},
        "tank": {
            "cost_fixed": 1000,
            "cost_per_m3": 10,
            "cost_per_m3_per_m": 1,
            "maintenance": 0.02,
            "freeboard_m": 0.1,
        },
        "pumps": {
            "cost_factor": 100,
            "capacity_factor": 2,
            "cost_exponent": 1,
            "maintenance": 0.05,
        },
        "energy": {"price_per_kwh": 0},
    }
    summary = as_published.simulate(network.save(tmp_path), study).summary
    # By hand: 1,000 m at 50 and 20 m at 40; 314.16 m³ at 10 + 30; a duty flow of 86.4 m³/h.
    capital = {"pipes": 50_800, "valves": 300, "tanks": 13_566.37, "pumps": 17_280}
    yearly = {"loan": 47_216.72, "maintenance": 1_673.33, "energy": 0, "tae": 48_890.05}
    assert summary["cost"] == pytest.approx(capital | yearly, abs=0.01)
    assert summary["present_cost"] == pytest.approx(81_946.37 + 1_673.33 * 1.735537, abs=0.1)
    assert "prices_indicative" not in [p["code"] for p in summary["problems"]]


BY_HEAD = {"station.head_exponent": 0.5}
PRICED = [name for name in METHODS if "finance.basis" in settings_of(name)]
BILLED = [name for name in METHODS if "finance.currency" in settings_of(name)]
STUDY = BY_HEAD | {"finance.basis": "new", "energy.efficiency": 0.7}
# The tank lasts for eight hours with no pump.
OUTAGE = {"design.loadings": [{"hours": 11, "demand": "mean", "pumps_out": ["PU"]}]}
ONE_PUMP = [{"type": "16.6 L/s at 48.3 m", "count": 1, "running": [1] * 24}]
WIDER = json.dumps({"pumps": ONE_PUMP, "tank_diameter_m": 19.8})


def run(command, network, settings, out=None):
    function = getattr(as_published, METHODS[command].identifier)
    return function(network, settings=looped.QUICK | settings, out=out)


def asset_prices(result):
    layers = (result.layers[name] for name in ("pipes", "valves", "tanks", "pumps"))
    return {row.id: row.cost for layer in layers for row in layer.itertuples()}


@pytest.mark.parametrize(
    ("settings", "price"),
    [
        ({}, 5000 * (1.8 * 79.2) ** 0.8),
        ({"station.cost_formula": "flow_and_head"}, 500 * 348.707**0.7 * 154.199**0.4),
        (BY_HEAD, 500 * 348.707**0.7 * 154.199**0.5),
        (BY_HEAD | {"station.cost_formula": "flow"}, 5000 * (1.8 * 79.2) ** 0.8),
    ],
)
def test_the_study_chooses_the_formula_for_pumps(settings, price):
    """22 L/s is 79.2 m³/h or 348.707 gallons a minute, and 47 m is 154.199 ft."""
    assert Prices(Study(as_published.SETTINGS | settings)).pump(0.022, 47) == pytest.approx(
        price, rel=1e-5
    )


def test_a_curve_keeps_its_duty_point_when_it_is_written_with_an_end():
    three = (0, 75), (0.015, 72), (0.022, 68)
    many = [(round(flow, 7), round(head, 3)) for flow, head in ending_at_last_point(three)]
    assert duty_point(three) == duty_point(many) == (0.015, 72)
    assert duty_point([*three, (0.03, 40)]) == (0.022, 68)


@pytest.fixture(scope="module")
def network(tmp_path_factory):
    return looped.written(
        tmp_path_factory.mktemp("priced"),
        ("E 11 5 D", "E 11 5 D\nV 11 1 D"),
        ("[PUMPS]", "[VALVES]\nV1 E V 100 TCV 1\n[PUMPS]"),
        ("T 1100 0", "T 1100 0\nV 750 420"),
    )


def assert_its_file_is_priced_alike(result, folder):
    again = run("simulate", folder / "network.inp", STUDY)
    assert asset_prices(again) == pytest.approx(asset_prices(result), rel=1e-5)


@pytest.mark.parametrize("command", BILLED)
def test_one_price_whichever_command_asks(network, tmp_path, command):
    as_it_is = run("simulate", network, STUDY).summary["cost"]
    result = run(command, network, STUDY, tmp_path)
    assert result.summary["baseline"]["energy"] == pytest.approx(as_it_is["energy"])
    if command in PRICED:
        assert result.summary["baseline"] == pytest.approx(as_it_is)
        assert_its_file_is_priced_alike(result, tmp_path)


@pytest.mark.parametrize(
    ("command", "settings", "bought"),
    [
        ("station", {"station.tank": "T", "station.design": WIDER}, "tanks"),
        ("design", OUTAGE | {"design.larger_tanks": [{"ids": ["T"]}]}, "tanks"),
        ("design", OUTAGE | {"design.new_tanks": [{"ids": ["E"]}]}, "tanks"),
        ("design", OUTAGE | {"design.more_pumps": [{"ids": ["PU"]}]}, "pumps"),
    ],
)
def test_what_is_bought_has_the_same_price_when_read_again(
    network, tmp_path, command, settings, bought
):
    result = run(command, network, STUDY | settings, tmp_path)
    assert result.summary[bought]
    assert_its_file_is_priced_alike(result, tmp_path)
